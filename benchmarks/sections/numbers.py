"""Domains with numbers, each from one demonstration: time, and lengths beside Kairos's."""

from functools import partial
from pathlib import Path
from runpy import run_path

from benchmarks import generators, peers, subjects
from benchmarks.bench import Bench, Planned, Subject
from benchmarks.processes import ROOT, side_by_side
from benchmarks.report import Report

_SLOWEST, _LONGER = 0.25, 1.25  # for the published problems: in U, and against Kairos's lengths
_KAIROS_LIMIT = 30  # seconds
_OBJECTS, _FLEETS = (200, 2_000, 20_000), (1, 4)
_CAPACITIES, _ROOMS = range(3, 13), 100
_OWN, _GOALS = ("tanks", "freight", "bakery", "drones"), 1_000


def measure(bench: Bench, report: Report) -> None:
    for part in (_published, _own, _capacities, *[_batteries] * (not bench.brief)):
        with report.trying(part.__name__.strip("_")):
            part(bench, report)


def _published(bench: Bench, report: Report) -> None:
    unit = peers.unit(bench)
    table = report.table(
        f"The published problems. Kairos has {_kairos_limit(bench):g} s, and lengths are of the "
        f"problems that both solve.",
        *("domain", "problems", "solved", "slowest, U", "Kairos solves", "length / Kairos's"),
    )
    for path in sorted(subjects.data(bench, "numeric").glob("*/domain.pddl")):
        if not bench.wants(name := path.parent.name):
            continue
        subject = subjects.demonstrated(bench, path.parent)
        ours = _solved(bench, report, subject)
        report.at_least(f"{name}: solved", len(ours), len(subject.problems))
        found = side_by_side(partial(_kairos, bench, report, subject), subject.problems)
        theirs = {p: n for p, n in zip(subject.problems, found, strict=True) if n is not None}
        both = ours.keys() & theirs.keys()
        length, first = sum(ours[p].total("length") for p in both), sum(theirs[p] for p in both)
        slowest = max((planned.run.seconds / unit for planned in ours.values()), default=None)
        ratio = length / first if first else None
        table.add(name, len(found), len(ours), slowest, len(theirs), ratio)
        if slowest is not None:
            report.at_most(f"{name}: slowest solved problem, U", slowest, _SLOWEST)
        if ratio is not None:
            report.at_most(f"{name}: length / Kairos's", ratio, _LONGER)


def _batteries(bench: Bench, report: Report) -> None:
    home, unit = subjects.data(bench, "plansys2"), peers.unit(bench)
    table = report.details(
        "PlanSys2's domains with a battery or a tank:",
        *("domain", "objects", "robots", "length", "Kairos's", "s", "U", "MB"),
    )
    for name in filter(bench.wants, ("charging", "road_trip")):
        subject = subjects.demonstrated(bench, home / name)
        for size, robots in ((bench.size(n), k) for n in _OBJECTS for k in _FLEETS):
            with report.trying(f"{name}, {size} objects, {robots} robots"):
                problem = subjects.plansys2(bench, name, size, robots)
                planned = bench.plan(subject, [problem]).all_solved()
                is_small = size == bench.size(_OBJECTS[0])
                first = _kairos(bench, report, subject, problem) if is_small else None
                table.add(name, size, robots, planned.total("length"), first, *_cost(planned, unit))


def _capacities(bench: Bench, report: Report) -> None:
    size, unit = bench.size(_ROOMS), peers.unit(bench)
    table = report.details(
        f"Batteries whose levels are objects: the given problems, and {size} rooms at each "
        f"capacity from {_CAPACITIES[0]} to {_CAPACITIES[-1]}.",
        *("domain", "problems", "solved", "length", "all, U"),
    )
    for name in filter(bench.wants, ("battery", "battery-end-docked")):
        subject = subjects.demonstrated(bench, subjects.data(bench, "..", "everyday", name))
        rooms = partial(generators.rooms, size, docked=name.endswith("docked"))
        problems = [*subject.problems, *(bench.file("p.pddl", rooms(n)) for n in _CAPACITIES)]
        planned = bench.plan(subject, problems, once=True)
        solved, seconds = planned.lengths, planned.run.seconds
        table.add(name, len(problems), len(solved), sum(solved.values()), seconds / unit)
        report.at_least(f"{name}: solved", len(solved), len(problems))


def _own(bench: Bench, report: Report) -> None:
    size, unit = bench.size(_GOALS), peers.unit(bench)
    table = report.details(
        f"Domains of `tests/domains`, at {size:,} goals. The reference is the generator's plan.",
        *("domain", "length", "reference", "Kairos's", "s", "U", "MB"),
    )
    for name in filter(bench.wants, _OWN):
        with report.trying(name):
            home = ROOT / "tests" / "domains" / name
            subject, make = subjects.demonstrated(bench, home), run_path(str(home / "make.py"))
            problem = bench.file("p.pddl", make["problem"](size, 1))
            planned = bench.plan(subject, [problem]).all_solved()
            first = _kairos(bench, report, subject, problem)
            others = len(make["plan"](size, 1)), "no plan" if first is None else first
            table.add(name, planned.total("length"), *others, *_cost(planned, unit))


def _solved(bench: Bench, report: Report, subject: Subject) -> dict[Path, Planned]:
    solved = {}
    for problem in subject.problems:
        with report.trying(f"{subject.name} {problem.stem}"):
            solved[problem] = bench.plan(subject, [problem]).all_solved()
    return solved


def _kairos(bench: Bench, report: Report, subject: Subject, problem: Path) -> int | None:
    """The length of Kairos's first plan, if it has one in time."""
    with report.trying(f"Kairos on {subject.name} {problem.stem}"):
        plan = peers.kairos(bench, subject, problem, _kairos_limit(bench)).plan
        return None if plan is None else len(plan)
    return None


def _kairos_limit(bench: Bench) -> float:
    return 1 if bench.quick else bench.limit if bench.brief else _KAIROS_LIMIT


def _cost(planned: Planned, unit: float) -> tuple[float, float, int]:
    return planned.run.seconds, planned.run.seconds / unit, round(planned.run.megabytes)
