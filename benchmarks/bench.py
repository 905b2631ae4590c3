"""Measuring whole processes of this project and of lama-first, and validating their plans."""

import json
import os
import subprocess
import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

import ebpd
from ebpd.model.hierarchy import PlanningDomain
from ebpd.planning.fallback.downward import lama_first
from ebpd.syntax import files
from ebpd.syntax.pddl import pddl_domain, pddl_problem

_OWN_LIMIT = 600
_SHORT = 10  # a run under this many seconds is repeated, and the median counts


@dataclass(frozen=True)
class Run:
    """`length` is the total of the valid plans; it is None if the time limit was reached."""

    seconds: float
    megabytes: float
    length: int | None = None
    states: int = 0
    phases: dict[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Bench:
    folder: Path
    limit: float
    repeats: int

    def measure(self, command: Sequence[object], limit: float) -> tuple[Run, str | None]:
        """The median run and its output, which is None if it did not finish."""
        log = self.folder / "output"
        stopwatch = Path(__file__).with_name("stopwatch.py")
        line = list(map(str, [sys.executable, "-IS", stopwatch, limit, log, *command]))
        cached = {
            key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"
        }
        runs = []
        for _ in range(self.repeats):
            done = subprocess.run(
                line, cwd=self.folder, env=cached, capture_output=True, check=True
            )
            code, seconds, megabytes = map(float, done.stdout.split())
            if code and seconds < limit:
                raise RuntimeError(f"exit code {code:.0f} from {line[5:]}")
            runs.append((Run(seconds, megabytes), None if code else log.read_text()))
            if seconds > _SHORT or code:
                break
        return sorted(runs, key=lambda pair: pair[0].seconds)[len(runs) // 2]

    def command(self, *arguments: object) -> tuple[Run, str]:
        run, text = self.measure([sys.executable, "-m", "ebpd", *arguments], _OWN_LIMIT)
        if text is None:
            raise RuntimeError(f"{arguments[0]} took over {_OWN_LIMIT} s")
        return run, text

    def ours(self, domain: PlanningDomain, problems: list[Path], schemata: Path) -> Run:
        """One call of `plan` for all the problems."""
        run, text = self.command(
            "plan", domain.location, *problems, "--schemata", schemata, "--json"
        )
        phases: Counter[str] = Counter()
        length = states = 0
        for problem, result in zip(problems, json.loads(text)["results"], strict=True):
            (self.folder / "plan").write_text("\n".join(result["plan"]))
            length += self._valid_length(domain, problem)
            states += result["evaluated_states"]
            phases.update(result["seconds"])
        return replace(run, length=length, states=states, phases=dict(phases))

    def lama(self, domain: PlanningDomain, problems: list[Path]) -> Run:
        """One call for each problem, as plain PDDL."""
        runs = []
        (self.folder / "domain.pddl").write_text(pddl_domain(domain.concrete))
        for problem in problems:
            text = pddl_problem(files.read_problem(problem, domain), domain.concrete)
            (self.folder / "problem.pddl").write_text(text)
            run, log = self.measure(lama_first(), self.limit)
            if log is None:
                return run
            runs.append(replace(run, length=self._valid_length(domain, problem)))
        seconds, length = sum(r.seconds for r in runs), sum(r.length or 0 for r in runs)
        return Run(seconds, max(run.megabytes for run in runs), length)

    def _valid_length(self, domain: PlanningDomain, problem: Path) -> int:
        plan = files.read_plan(self.folder / "plan")
        (self.folder / "plan").unlink()
        if not (verdict := ebpd.validate(domain, problem, plan)):
            raise RuntimeError(f"{problem}: {verdict.fault}")
        return len(plan)
