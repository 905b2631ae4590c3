"""An audit's smallest failures as problem files, with what it takes to run them again."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ebpd import output
from ebpd.checking.audit import Audit, Trial, TrialOutcome
from ebpd.checking.guarantee_checks import Draw
from ebpd.syntax.printing.printer import plan_text, to_text

# How many members of each outcome are written, and what the file says of them.
_KEPT = {
    TrialOutcome.MISSED: (3, "It has a plan, in the .plan file beside this one."),
    TrialOutcome.UNDECIDED: (1, "Whether it has a plan is not known."),
    TrialOutcome.UNSOLVABLE: (1, "It has no plan at all."),
}


class Failures(NamedTuple):
    """`view` is a folder with the abstract view's domain and the schema, if anything failed."""

    view: Path | None
    files: dict[Path, Trial]


def write_failures(audit: Audit, folder: Path, stem: str, inputs: Sequence[Path | str]) -> Failures:
    """Write `STEM-OUTCOME-N.ebpd` for the smallest of each kind of failure, and `STEM-view/`."""
    schema = audit.view.schema
    files, texts = {}, {}
    for outcome, (number, remark) in _KEPT.items():
        for rank, trial in enumerate(audit.having(outcome)[:number], 1):
            path = folder / f"{stem}-{outcome.value}-{rank}.ebpd"
            header = [f"A member of the scope of {schema.name}, without the facts that it drops."]
            header += [*f"The schema fails: {trial.reason}".splitlines(), remark]
            files[path] = trial
            texts[path] = _commented(header) + to_text(trial.problem)
            if trial.plan is not None:
                texts[path.with_suffix(".plan")] = plan_text(trial.plan)
    if not files:
        return Failures(None, {})
    view = folder / f"{stem}-view"
    texts[view / "domain.ebpd"] = to_text(audit.view.domain)
    texts[view / "schemata" / f"{stem}.ebpd"] = to_text(schema)
    output.refuse_inputs(texts, inputs)
    for path, text in texts.items():
        output.write(path, text)
    return Failures(view, files)


def write_draw(draw: Draw, folder: Path, stem: str, inputs: Sequence[Path | str]) -> Path:
    """Write `STEM-guaranteed.ebpd`: a problem of the concrete domain that should have a plan."""
    header = f"It meets the guarantee, and yet: {draw.failure}".splitlines()
    path = folder / f"{stem}-guaranteed.ebpd"
    output.write(path, _commented(header) + to_text(draw.problem), inputs)
    return path


def _commented(lines: Sequence[str]) -> str:
    return "".join(f"; {line}\n" for line in lines)
