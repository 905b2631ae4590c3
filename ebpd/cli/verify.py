"""`verify`: prove properties of a schema with TVLA."""

import hashlib
from pathlib import Path
from textwrap import indent
from typing import Any, NamedTuple

import click

from ebpd import output
from ebpd.cli import exits, options
from ebpd.cli.console import note, print_json
from ebpd.cli.lookup import single
from ebpd.cli.options import PATH, domain_argument, json_option
from ebpd.errors import MissingComponentError, OutputError, count, warn
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.render.formats import scope_as
from ebpd.syntax.files import Kind, read_schema
from ebpd.syntax.printing.printer import plan_text, to_text
from ebpd.verifying.tvp_program import Inquiry
from ebpd.verifying.verification import TIME_LIMIT, Counterexample, Finding, verify

_GUESSES = (
    "These formulas are guesses from the operators, and some may be false. "
    "Give your own with --never.\n"
)


well_formed_option = click.option(
    "--well-formed",
    is_flag=True,
    help="Assume of the first state what was true of the demonstration's (its :invariants).",
)
assume_never_option = click.option(
    "--assume-never",
    metavar="FORMULA",
    multiple=True,
    help="Assume that this does not hold in the first state; may be repeated.",
)


@click.command(
    "verify",
    epilog="\b\nExample:\n  ebpd-tvla verify stacking-blocks table "
    "--never '(and (holding ?b) (ontable ?b ?t))'",
)
@domain_argument
@click.argument("path", metavar="SCHEMA", type=PATH)
@click.option(
    "--never",
    metavar="FORMULA",
    multiple=True,
    help="A conjunction of literals over the abstract predicates; may be repeated.",
)
@well_formed_option
@assume_never_option
@click.option(
    "--timeout",
    metavar="S",
    type=click.FloatRange(0, 1_000_000, min_open=True),
    default=TIME_LIMIT,
    show_default=True,
    help="The seconds that TVLA and the search for refutations may take.",
)
@options.out_dir_option(
    "The folder for drawings, and for refuting problems and plans. [default: your cache folder]"
)
@json_option
def command(
    domain: PlanningDomain,
    path: Path,
    never: tuple[str, ...],
    well_formed: bool,
    assume_never: tuple[str, ...],
    timeout: float,
    folder: Path | None,
    as_json: bool,
) -> None:
    """Prove with TVLA that a formula never holds while SCHEMA is followed, at any size.

    A formula's variables stand for any objects. One that is not proved is refuted, if a small
    problem's plan breaks it; either exits 1. With no --never, it guesses formulas from the
    operators, reports which are proved, and exits 0.
    """
    schema = read_schema(single(domain, path, Kind.SCHEMA), domain)
    result = verify(domain, schema, Inquiry(never, well_formed, assume_never), timeout)
    shelf = _Shelf(schema, folder, [Path(schema.source), *domain.files])
    entries = [_entry(finding, shelf) for finding in result.findings]
    if as_json:
        print_json(
            {
                "engine": "tvla",
                "schema": schema.name,
                "results": entries,
                "assumed": result.assumed,
                "vacuous": result.vacuous,
                "unreached": result.unreached,
                "assumptions": result.assumptions,
                "notes": result.notes,
                "structures": result.structures,
            }
        )
    else:
        lines = [line for entry in entries for line in _lines(entry)]
        lines = [_GUESSES, *lines] if lines and not never else lines
        lines = lines or ["The operators suggest no invariant; give a formula with --never."]
        lines += ["", f"Engine: tvla, with {count(result.structures, 'abstract state')}."]
        for heading, items in (("Assumptions:", result.assumptions), ("Notes:", result.notes)):
            lines += [heading, *(f"  - {item}" for item in items)] if items else []
        click.echo("\n".join(lines))
    if result.vacuous or (never and not result):
        raise SystemExit(exits.NO)


class _Shelf(NamedTuple):
    """Where the evidence goes. A file is named after its content, so no other is replaced."""

    schema: Schema
    folder: Path | None
    inputs: list[Path]

    def put(self, extension: str, text: str) -> str | None:
        from platformdirs import user_cache_path

        digest = hashlib.sha256(text.encode()).hexdigest()[:8]
        place = self.folder or user_cache_path("ebpd-tvla", appauthor=False)
        path = place / f"{output.file_name(self.schema.name)}-{digest}.{extension}"
        try:
            output.write(path, text, self.inputs)
        except OutputError as error:
            if self.folder:
                raise
            note(f"warning: {error}; choose a folder with -o")
            return None
        return str(path)


def _entry(finding: Finding, shelf: _Shelf) -> dict[str, Any]:
    entry: dict[str, Any] = {"never": str(finding.formula), "proved": finding.proved}
    entry["refuted"] = finding.refutation is not None
    if found := finding.counterexample:
        entry |= {"step": found.step, "place": found.place, "state": to_text(found.state)}
        entry |= {"drawing": shelf.put(*_picture(finding, found)), "hint": finding.hint or None}
    if run := finding.refutation:
        problem = to_text(run.problem)
        entry["refutation"] = {
            "problem": problem,
            "plan": list(map(str, run.plan)),
            "after": run.after,
            "facts": list(map(str, run.facts)),
            "problem_file": shelf.put("pddl" if run.problem.pddl_name else "ebpd", problem),
            "plan_file": shelf.put("plan", plan_text(run.plan, None)),
        }
    return entry


def _lines(entry: dict[str, Any]) -> list[str]:
    verdict = "proved" if entry["proved"] else "refuted" if entry["refuted"] else "not proved"
    details = []
    if run := entry.get("refutation"):
        when = f"after action {run['after']}" if run["after"] else "at the start"
        details += [f"{when} of the plan below: {' '.join(run['facts'])}"]
        details += [
            f"the problem: {run['problem_file'] or ''}",
            indent(run["problem"].rstrip(), "  "),
        ]
        details += [f"its plan: {run['plan_file'] or ''}", *(f"  {step}" for step in run["plan"])]
    if "place" in entry:
        details += [f"{'TVLA first finds it possible' if run else 'it may hold'} {entry['place']}"]
        details += [f"the abstract state there: {entry['drawing']}"] if entry["drawing"] else []
        details += [entry["hint"]] if entry["hint"] else []
    elif not entry["proved"]:
        details += ["the analysis is vacuous; see the notes"]
    return [f"{verdict:<12}never {entry['never']}", *(indent(text, " " * 12) for text in details)]


def _picture(finding: Finding, found: Counterexample) -> tuple[str, str]:
    from ebpd.render.structures import midway

    title = f"{finding.formula} may hold {found.place}"
    state = midway(found.state)
    try:
        return "svg", str(scope_as(state, "svg", title))
    except MissingComponentError as error:
        warn("the drawing is left as DOT text", str(error))
        return "dot", str(scope_as(state, "dot", title))
