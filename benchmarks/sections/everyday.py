"""Everyday procedures, each from one demonstration: coverage, lengths and growth."""

import subprocess
import sys
from functools import partial
from pathlib import Path

from benchmarks import peers, rewriting, subjects
from benchmarks.bench import Bench, Subject
from benchmarks.report import Report

_SLOWEST, _LONGER = 0.5, 1.25  # in U, and against the generator's plans
_ROUTINES = ("barman", "heavy", "spanner", "tpp")
_SMALL, _LARGE = 100, 1_000
_SIZES = (5, 12, 35, _SMALL, _LARGE)

_Cells = tuple[float | None, ...]


def measure(bench: Bench, report: Report) -> None:
    peers.unit(bench)  # now, while nothing else runs
    small, large = bench.size(_SMALL), bench.size(_LARGE)
    table = report.table(
        f"The last two columns are for generated problems: length is over that of the generator's "
        f"plans, and growth is the time at size {large:,} over that at {small:,}.",
        *("domain", "problems", "solved", "disguised", "slowest, U", "length", "growth"),
    )
    found = subjects.data(bench, "..", "everyday").glob("*/domain.pddl")
    homes = sorted(path.parent for path in found if bench.wants(path.parent.name))
    homes += [subjects.data(bench, "routines", name) for name in filter(bench.wants, _ROUTINES)]
    for home, cells in zip(homes, bench.each(partial(_row, bench, report), homes), strict=True):
        table.add(home.name, *cells)


def _row(bench: Bench, report: Report, home: Path) -> _Cells:
    given: _Cells = (None,) * 4
    generated: _Cells = (None,) * 2
    with report.trying(home.name):
        given = _given(bench, report, _subject(bench, home))
    if (home / "make.py").is_file():
        with report.trying(f"{home.name}, generated"):
            generated = _generated(bench, report, home)
    return *given, *generated


def _given(bench: Bench, report: Report, subject: Subject) -> _Cells:
    """In a brief run the disguised problems share one process, and are not timed."""
    hidden = [bench.file(p.name, rewriting.disguised(p.read_text())) for p in subject.problems]
    given = [bench.plan(subject, [problem], once=True) for problem in subject.problems]
    batches = [hidden] if bench.brief else [[problem] for problem in hidden]
    disguised = [bench.plan(subject, batch, once=True) for batch in batches]
    solved = [sum(len(each.lengths) for each in runs) for runs in (given, disguised)]
    timed = given if bench.brief else given + disguised
    slowest = max(each.run.seconds for each in timed) / peers.unit(bench)
    report.at_least(f"{subject.name}: solved, given and disguised", sum(solved), 2 * len(given))
    report.at_most(f"{subject.name}: slowest problem, U", slowest, _SLOWEST)
    return len(given), *solved, slowest


def _generated(bench: Bench, report: Report, home: Path) -> _Cells:
    subject, small, large = _subject(bench, home), bench.size(_SMALL), bench.size(_LARGE)
    sizes = (small, large) if bench.quick or bench.brief else _SIZES
    planned = {
        size: bench.plan(subject, [bench.file("p.pddl", _made(home, size))]).all_solved()
        for size in sizes
    }
    length = sum(each.total("length") for each in planned.values())
    reference = sum(len(_made(home, size, "--plan").splitlines()) for size in sizes)
    first, last = planned[small].run, planned[large].run
    report.at_most(f"{home.name}: length / the generator's", length / reference, _LONGER)
    report.linear(home.name, first, last)
    return length / reference, last.seconds / first.seconds


def _subject(bench: Bench, home: Path) -> Subject:
    """Some problems of `fridge` need a routine that only its second demonstration shows."""
    subject = subjects.demonstrated(bench, home)
    if home.name != "fridge":
        return subject
    second = "--demo", home / "demo2.pddl", home / "demo2.plan"
    return subject._replace(lesson=(*subject.lesson, *second))


def _made(home: Path, size: int, *options: str) -> str:
    line = [sys.executable, str(home / "make.py"), str(size), "1", *options]
    return subprocess.check_output(line, text=True)
