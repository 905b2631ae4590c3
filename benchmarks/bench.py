"""The settings of a run, and this project's commands as measured processes."""

import json
import sys
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import mkdtemp
from typing import Any, NamedTuple, TypeVar
from zlib import crc32

from benchmarks.processes import ROOT, MeasurementError, Run, side_by_side, timed

_LONGEST = 120  # seconds for one command, unless its caller knows better
_REPEATS = 5

_Item = TypeVar("_Item")
_Outcome = TypeVar("_Outcome")


class Subject(NamedTuple):
    """`lesson` is what `learn` is given; with none, the domain is bundled with its schemata."""

    name: str
    domain: str | Path
    lesson: tuple[str | Path, ...] = ()
    problems: tuple[Path, ...] = ()


class Attempt(NamedTuple):
    """A peer's run on one problem. `plan` is None if it was stopped.

    Only Kairos's plans have a `makespan`. With no durations, it is their length.
    """

    run: Run
    plan: list[str] | None
    makespan: float | None = None


class Planned(NamedTuple):
    """One call of `plan --json`, with an entry of `results` for each problem."""

    run: Run
    results: list[dict[str, Any]]

    @property
    def lengths(self) -> dict[str, int]:
        return {r["problem"]: r["length"] for r in self.results if r.get("solved")}

    def total(self, key: str) -> int:
        return sum(result[key] for result in self.results)

    def phase(self, name: str) -> float:
        return float(sum(result["seconds"][name] for result in self.results))

    def all_solved(self) -> "Planned":
        for result in self.results:
            if not result.get("solved"):
                why = result.get("error") or "; ".join(result["reasons"])
                raise MeasurementError(f"no plan: {why}")
        return self


@dataclass(frozen=True)
class Bench:
    """The settings are the command line's options. `folder` is for scratch files."""

    folder: Path
    data: Path
    limit: float = 5
    patience: int = 2
    only: Sequence[str] = ()
    quick: bool = False
    brief: bool = False
    cpu: bool = False
    against: Path | None = None
    checkout: Path = ROOT
    yardstick: list[Attempt] = field(default_factory=list)  # see peers.yardstick

    def wants(self, name: str) -> bool:
        return not self.only or any(word in name for word in self.only)

    def size(self, full: int) -> int:
        """A quick run has tiny sizes, in the same order."""
        return min(full, 2 * full.bit_length()) if self.quick else full

    def each(self, job: Callable[[_Item], _Outcome], items: Iterable[_Item]) -> list[_Outcome]:
        """The outcomes in order. Each job has the machine to itself, unless the run is brief."""
        return side_by_side(job, items) if self.brief else list(map(job, items))

    def scratch(self) -> Path:
        return Path(mkdtemp(dir=self.folder))

    def file(self, name: str, text: str) -> Path:
        (path := self.scratch() / name).write_text(text)
        return path

    def command(self, *arguments: object, limit: float = _LONGEST, once: bool = False) -> Run:
        line = [sys.executable, "-m", "ebpd", *arguments]
        repeats = 1 if once or self.quick or self.brief else _REPEATS
        return timed(
            line, self.scratch(), limit, repeats=repeats, cpu=self.cpu, checkout=self.checkout
        )

    def schemata(self, subject: Subject) -> Path:
        """The folder of this checkout's schemata for the subject, learned on first use."""
        if not subject.lesson:
            return self.checkout / "domains" / subject.domain / "schemata"
        own = crc32(repr((subject.domain, subject.lesson)).encode())  # names recur between sets
        folder = self.folder / "schemata" / f"{subject.name}-{own:08x}"
        if not folder.is_dir():
            options = ["--engine", "native", "-o", folder]
            self.command("learn", subject.domain, *subject.lesson, *options, once=True).expect()
        return folder

    def plan(
        self,
        subject: Subject,
        problems: Sequence[Path],
        *options: object,
        schemata: Path | None = None,
        limit: float = _LONGEST,
        once: bool = False,
    ) -> Planned:
        """The command validates each plan itself. A problem with no plan is no error here."""
        library = ["--schemata", schemata or self.schemata(subject), "--outside-scope"]
        arguments = [subject.domain, *problems, *library, *options, "--json"]
        run = self.command("plan", *arguments, limit=limit, once=once)
        if run.code is None or not run.out:
            run.expect(())
        return Planned(run, json.loads(run.out)["results"])
