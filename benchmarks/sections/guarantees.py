"""What is proved, how fast and in how many lines; the problems guaranteed; the cost of the test."""

import subprocess
import sys
import time
from collections.abc import Iterator
from functools import partial
from math import log
from pathlib import Path
from typing import NamedTuple

from benchmarks import peers, subjects
from benchmarks.bench import Bench, Subject
from benchmarks.processes import side_by_side
from benchmarks.report import Report, cell
from benchmarks.sections import scaling
from ebpd import collector
from ebpd.guarantees.conditions import breaches
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.syntax import files

_MOST_UNITS, _MOST_LINES = 2, 40  # for one proof
_PATIENCE = 5  # in U: a slow proof is still measured
_LEAST_LIMIT = 30  # seconds, as U is tiny in a quick run
_SHARE = 0.9  # of a domain's problems, for the domain to count as covered
_NARROW = ("ferry", "miconic")
# Each of these must have all its problems guaranteed, by a test that takes less than reading.
_PROVABLE = {"ferry", "miconic", "gripper", "satellite", "transport", "rovers"}
# How many domains of each group must be covered.
_WANTED = {"everyday": 12, "competitions": 14, "routines": 3, "numbers and time": 7}
# The objects and the agents of the problems that are generated for each of PlanSys2's domains.
_OBJECTS, _AGENTS = (20, 30, 50, 60, 100, 100, 150, 200, 300, 400), (1, 2, 2, 3, 4, 1, 5, 4, 6, 8)
_PLANSYS2 = list(zip(_OBJECTS, _AGENTS, strict=True))
# The series of `scaling` on which a guarantee is tested, each with its schema.
_LARGE = {"stacking, table": "table.ebpd", "transport": "demo.ebpd", "gripper": "demo.ebpd"}
_SIZES = (100, 1_000, 10_000)
_LONGEST_MAKING = 15  # seconds: a generator also works out a plan, in more than linear time
_SLACK = 1.5  # over n log n
_ANSWERS = (0, 1, 5)  # the exit codes for yes, no and out of time

_Row = tuple[str | float | None, ...]


class _Proof(NamedTuple):
    """`file` is the proved schema's, if there is a proof, and `lines` are those printed for it."""

    file: Path | None
    seconds: float
    lines: int


class _Found(NamedTuple):
    cells: _Row = ()
    covered: bool = False
    proved: tuple[Path, ...] = ()


def measure(bench: Bench, report: Report) -> None:
    peers.unit(bench)  # now, while nothing else runs
    table = report.details(
        "Of several schemata, the slowest proof and the longest guarantee are given.",
        *("domain", "proved", "U", "lines", "problems", "guaranteed", "test / read"),
    )
    wanted = [each for each in _subjects(bench, report) if bench.wants(each[1].name)]
    found = side_by_side(partial(_row, bench, report), [subject for _, subject in wanted])
    for row in (each.cells for each in found if each.cells):
        table.add(*row)
    _summary(report, [(group, one) for (group, _), one in zip(wanted, found, strict=True)])
    for group, least in () if bench.only else _WANTED.items():
        covered = sum(
            one.covered for (own, _), one in zip(wanted, found, strict=True) if own == group
        )
        report.at_least(f"{group}: domains with 9 in 10 problems guaranteed", covered, least)
    table = report.table(
        "Testing a guarantee on a large generated problem:",
        *("problem", "read, s", "test, s", "test / read"),
    )
    for one in scaling.series(bench):
        for size in map(bench.size, one.large[1:] if one.name in _LARGE else ()):
            if bench.wants(one.name):
                with report.trying(label := f"{one.name}, {size:,} {one.unit}"):
                    table.add(label, *_large(bench, report, label, one, size))
    table = report.details(
        "CPU seconds to test a guarantee with stages, which are played through, on generated "
        "problems. Growth is between the last two sizes, over that of n log n.",
        *("domain", "stages", *(f"size {bench.size(size):,}" for size in _SIZES), "growth"),
    )
    for (group, subject), each in zip(wanted, found, strict=True):
        for file in each.proved if group == "everyday" else ():
            with report.trying(f"{subject.name}, generated"):
                domain = files.load_domain(str(subject.domain))
                schema = files.read_schema(file, domain)
                if stages := len(schema.guarantee.stages if schema.guarantee else ()):
                    table.add(
                        subject.name, stages, *_growth(bench, report, subject, domain, schema)
                    )


def _summary(report: Report, found: list[tuple[str, _Found]]) -> None:
    table = report.table(
        "A domain is covered if 9 in 10 of its problems are guaranteed. U and lines are the most.",
        *("domains", "covered", "U", "lines", "problems", "guaranteed", "not covered"),
    )
    for group in dict.fromkeys(group for group, one in found if group and one.cells):
        own = [one for each, one in found if each == group and one.cells]
        _, _, units, lines, problems, sure, _ = (
            [each for each in column if isinstance(each, int | float)]
            for column in zip(*(one.cells for one in own), strict=True)
        )
        left = [str(one.cells[0]) for one in own if not one.covered]
        table.add(
            *(group, f"{len(own) - len(left)} of {len(own)}", max(units), max(lines, default=None)),
            *(sum(problems), sum(sure), ", ".join(left)),
        )


def _subjects(bench: Bench, report: Report) -> Iterator[tuple[str, Subject]]:
    """Each with its group. A brief run leaves out the slowest of those that are in none."""
    with report.trying("the competitions' domains"):
        yield from (("competitions", each) for each in subjects.competitions(bench))
        yield from (("", subjects.competition(bench, name, "narrow")) for name in _NARROW)
    with report.trying("the everyday domains"):
        for make in sorted(subjects.data(bench, "..", "everyday").glob("*/make.py")):
            yield "everyday", _everyday(bench, make.parent)
    with report.trying("the routines"):
        for name in ("barman", "heavy", "spanner"):
            yield "routines", _demonstrated(bench, "routines", name)
    with report.trying("the domains with numbers or time"):
        for name in ("ferry", "transport"):
            yield "numbers and time", _demonstrated(bench, "numeric", name)
        for domain in sorted(subjects.data(bench, "plansys2").glob("*/domain.pddl")):
            subject = _demonstrated(bench, "plansys2", name := domain.parent.name)
            sizes = _PLANSYS2[: 1 if bench.quick else None] * bench.wants(subject.name)
            made = [subjects.plansys2(bench, name, *size, seed) for seed, size in enumerate(sizes)]
            yield "numbers and time", subject._replace(problems=tuple(made))
    yield "", subjects.STACKING
    if bench.brief:
        return
    with report.trying("the authors' domains"):
        yield from (("", subjects.authors(bench, name)) for name in ("rover", "stacking-blocks"))
    yield "", subjects.CAFE


def _everyday(bench: Bench, home: Path) -> Subject:
    """Some problems of `fridge` need a routine that only its second demonstration shows."""
    subject = subjects.demonstrated(bench, home)
    if home.name != "fridge":
        return subject
    second = "--demo", home / "demo2.pddl", home / "demo2.plan", "--merge"
    return subject._replace(name="fridge, merged", lesson=(*subject.lesson, *second))


def _demonstrated(bench: Bench, folder: str, name: str) -> Subject:
    subject = subjects.demonstrated(bench, subjects.data(bench, folder, name))
    return subject._replace(name=f"{folder}/{name}")


def _row(bench: Bench, report: Report, subject: Subject) -> _Found:
    with report.trying(name := subject.name):
        unit, folder, total = peers.unit(bench), bench.scratch(), len(subject.problems)
        schemata = sorted(bench.schemata(subject).glob("*.ebpd"))
        proofs = [_prove(bench, subject, schema, folder) for schema in schemata]
        proved = tuple(each.file for each in proofs if each.file)
        slowest = max(each.seconds for each in proofs) / unit
        lines, sure, cost = None, [], None
        if proved:
            lines = max(each.lines for each in proofs if each.file)
            report.at_most(f"{name}: proof, U", slowest, _MOST_UNITS)
            report.at_most(f"{name}: lines", lines, _MOST_LINES)
            options = "--timeout", unit + _LEAST_LIMIT
            planned = bench.plan(subject, subject.problems, *options, schemata=folder, once=True)
            if sure := [result for result in planned.results if result.get("guaranteed")]:
                own = planned._replace(results=sure).all_solved()
                cost = own.phase("guarantee") / own.phase("read")
        if name.partition(",")[0] in _PROVABLE or name == "authors' rover":
            report.at_least(f"{name}: guaranteed", len(sure), total)
            if cost is not None:
                report.at_most(f"{name}: testing the guarantee / reading", cost, 1)
        if subject == subjects.STACKING:
            report.at_least(f"{name}: schemata proved", len(proved), len(schemata))
        verdict = f"{len(proved)} of {len(schemata)}" if schemata[1:] else "yes" if proved else "no"
        cells = name, verdict, slowest, lines, total, len(sure), cost
        return _Found(cells, len(sure) >= _SHARE * total, proved)
    return _Found()


def _prove(bench: Bench, subject: Subject, schema: Path, folder: Path) -> _Proof:
    """A proved schema is put in `folder`."""
    limit = max(_LEAST_LIMIT, _PATIENCE * peers.unit(bench))
    options = ["-o", out := bench.scratch(), "--timeout", limit]
    run = bench.command("prove", subject.domain, schema, *options, limit=2 * limit, once=True)
    proved = run.expect(_ANSWERS).code == 0
    file = next(out.glob("*.ebpd")).rename(folder / schema.name) if proved else None
    return _Proof(file, run.seconds, len(run.out.splitlines()))


def _growth(
    bench: Bench, report: Report, subject: Subject, domain: PlanningDomain, schema: Schema
) -> _Row:
    """The cells are empty from the size at which the generator takes too long."""
    make = Path(subject.domain).with_name("make.py")
    cells, points, lost = list[str](), list[float](), 0
    for size in map(bench.size, _SIZES):
        line = [sys.executable, str(make), str(size), "1"]
        try:
            text = subprocess.check_output(line, text=True, timeout=_LONGEST_MAKING)
        except subprocess.TimeoutExpired:
            break
        problem = files.parse(text, "p", domain)
        assert isinstance(problem, Problem)
        with collector.paused():
            start = time.process_time()
            breach = next(breaches(domain.concrete, schema, problem), "")
            seconds = time.process_time() - start
        lost += (late := "more than linear time" in breach)
        cells.append(cell(seconds) + (", gave up" if late else ", unmet" if breach else ""))
        points += [] if breach else [seconds / (problem.size * log(problem.size))]
    report.at_most(f"{subject.name}: generated problems on which the test gives up", lost, 0)
    cells += [""] * (len(_SIZES) - len(cells))
    if len(points) < 2:
        return *cells, None
    before, after = points[-2:]
    report.at_most(f"{subject.name}: growth of the test / n log n", after / before, _SLACK)
    return *cells, after / before


def _large(bench: Bench, report: Report, label: str, one: scaling.Series, size: int) -> _Row:
    subject, proofs = one.subject(), bench.scratch()
    _prove(bench, subject, bench.schemata(subject) / _LARGE[one.name], proofs)
    planned = bench.plan(subject, [one.problem(size)], schemata=proofs).all_solved()
    read, test = planned.phase("read"), planned.phase("guarantee")
    report.at_least(f"{label}: guaranteed", planned.total("guaranteed"), 1)
    report.at_most(f"{label}: testing the guarantee / reading", test / read, 1)
    return read, test, test / read
