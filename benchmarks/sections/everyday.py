"""Everyday procedures, each from one demonstration: coverage, lengths and growth."""

import subprocess
import sys
from pathlib import Path

from benchmarks import peers, rewriting, subjects
from benchmarks.bench import Bench, Subject
from benchmarks.report import Report

_SLOWEST, _LONGER = 0.5, 1.25  # in U, and against the generator's plans
_ROUTINES = ("barman", "heavy", "spanner", "tpp")
_SMALL, _LARGE = 100, 1_000
_SIZES = (5, 12, 35, _SMALL, _LARGE)


def measure(bench: Bench, report: Report) -> None:
    for part in (_given, _generated):
        with report.trying(part.__name__.strip("_")):
            part(bench, report)


def _given(bench: Bench, report: Report) -> None:
    unit = peers.unit(bench)
    table = report.table(
        f"Each problem as given, and with its objects renamed and its facts shuffled. "
        f"U is {unit:.1f} s.",
        *("domain", "problems", "solved", "disguised", "length", "slowest, U"),
    )
    homes = _homes(bench, "domain.pddl")
    homes += [subjects.data(bench, "routines", name) for name in filter(bench.wants, _ROUTINES)]
    for home in homes:
        with report.trying(name := home.name):
            subject = _subject(bench, home)
            hidden = [
                bench.file(p.name, rewriting.disguised(p.read_text())) for p in subject.problems
            ]
            given, disguised = (
                [bench.plan(subject, [problem], once=True) for problem in problems]
                for problems in (subject.problems, hidden)
            )
            solved = [sum(len(each.lengths) for each in runs) for runs in (given, disguised)]
            length = sum(sum(each.lengths.values()) for each in given)
            slowest = max(each.run.seconds for each in given + disguised) / unit
            table.add(name, len(given), *solved, length, slowest)
            report.at_least(f"{name}: solved, given and disguised", sum(solved), 2 * len(given))
            report.at_most(f"{name}: slowest problem, U", slowest, _SLOWEST)


def _generated(bench: Bench, report: Report) -> None:
    unit, small, large = peers.unit(bench), bench.size(_SMALL), bench.size(_LARGE)
    sizes = (small, large) if bench.quick else _SIZES
    table = report.table(
        f"Generated problems. Lengths are totals over the sizes {', '.join(map(str, sizes))}, and "
        f"the reference is the generator's plan.",
        *("domain", "length", "reference", "ratio", f"{small:,}, U", f"{large:,}, U", "growth"),
    )
    for home in _homes(bench, "make.py"):
        with report.trying(f"{home.name}, generated"):
            subject = _subject(bench, home)
            planned = {
                size: bench.plan(subject, [bench.file("p.pddl", _made(home, size))]).all_solved()
                for size in sizes
            }
            length = sum(each.total("length") for each in planned.values())
            reference = sum(len(_made(home, size, "--plan").splitlines()) for size in sizes)
            first, last = planned[small].run, planned[large].run
            times = first.seconds / unit, last.seconds / unit, last.seconds / first.seconds
            table.add(home.name, length, reference, length / reference, *times)
            report.at_most(f"{home.name}: length / the generator's", length / reference, _LONGER)
            report.linear(home.name, first, last)


def _homes(bench: Bench, file: str) -> list[Path]:
    found = subjects.data(bench, "..", "everyday").glob(f"*/{file}")
    return sorted(path.parent for path in found if bench.wants(path.parent.name))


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
