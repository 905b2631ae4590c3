"""`plan --parallel` with many robots: time, memory and makespan, beside Kairos."""

import re
from functools import partial
from itertools import permutations
from pathlib import Path
from runpy import run_path
from statistics import mean

from benchmarks import peers, subjects
from benchmarks.bench import Attempt, Bench, Planned, Subject
from benchmarks.processes import ROOT, side_by_side
from benchmarks.report import Report
from ebpd.syntax import files

_DIVISIBLE = ("patrol", "charging", "road_trip", "cooking", "temporal-elevators")
_DOMAINS = (*_DIVISIBLE, "simple", "factory")
_SHOP = "machine-shop"
# Objects and agents.
_LARGE, _TENTH, _SMALL, _MIDDLE = (20_000, 21), (2_000, 2), (100, 4), (1_000, 8)
_SEEDS = (1, 2, 3)  # for the small problems
_SHOPS = ((40, 4, 2), (100, 8, 3), (1_000, 8, 3), (5_000, 21, 8))  # parts, robots and mills
_BLOCKS, _BLOCKS_UNITS = 100_000, {"table": 1.1, "alternating-blue": 2}
_KAIROS_LIMIT = 60  # seconds
_MOST_UNITS, _LEAST_LIMIT = 3, 10  # one of our runs is stopped after so many U, or seconds
_VALUE_OF_PAIR = re.compile(r"\(= \(\S+ ([^\s()]+) ([^\s()]+)\) [\d.]+\)")


def measure(bench: Bench, report: Report) -> None:
    for part in (_large, _small, _speed_up, _shop, *[_blocks] * (not bench.brief)):
        with report.trying(part.__name__.strip("_")):
            part(bench, report)


def _large(bench: Bench, report: Report) -> None:
    unit, fleets = peers.unit(bench), _fleets(bench, _DOMAINS)
    table = report.table(
        f"{bench.size(_LARGE[0]):,} objects and {_LARGE[1]} agents. "
        f"Growth is from {bench.size(_TENTH[0]):,} objects and {_TENTH[1]} "
        f"agents. Kairos has {_kairos_limit(bench):g} s and {peers.KAIROS_MEGABYTES // 1024} GB. "
        "Its validator checks our plans, given only the distances that their steps name.",
        *("domain", "s", "U", "MB", "length", "makespan"),
        *("growth of s", "of MB", "Kairos's makespan"),
    )
    problems = {each: _problem(bench, each, *_LARGE) for each in fleets}
    theirs = side_by_side(lambda each: _kairos(bench, report, each, problems[each]), fleets)

    def row(subject: Subject) -> tuple[float, ...]:
        problem = problems[subject]
        cells: tuple[float, ...] = ()
        with report.trying(label := f"{subject.name}, {bench.size(_LARGE[0]):,} objects"):
            plan = bench.scratch() / "plan"
            ours = _ours(bench, subject, problem, "--parallel", "-o", plan)
            smaller = _problem(bench, subject, *_TENTH)
            run, tenth = ours.run, _ours(bench, subject, smaller, "--parallel", once=False).run
            cells = (
                *(run.seconds, run.seconds / unit),
                *(round(run.megabytes), ours.total("length"), _makespan(ours)),
                *(run.seconds / tenth.seconds, run.megabytes / tenth.megabytes),
            )
            report.at_most(f"{label}: U", run.seconds / unit, 1)
            report.at_most(f"{label}: MB", run.megabytes, 500)
            report.linear(f"{label}, against a tenth", tenth, run)
            accepted = peers.kairos_accepts(bench, subject, _trimmed(bench, problem, plan), plan)
            report.at_least(f"{label}: accepted by Kairos's validator", int(accepted), 1)
        return cells

    for subject, cells, peer in zip(fleets, bench.each(row, fleets), theirs, strict=True):
        if cells:
            table.add(subject.name, *cells, _cell(peer))


def _trimmed(bench: Bench, problem: Path, plan: Path) -> Path:
    """The problem without the values, such as distances, of pairs that no step names.

    With all of a large map's distances, Kairos's validator takes minutes. If the plan read a value
    that is left out, it would be rejected.
    """
    named = {pair for action in files.read_plan(plan) for pair in permutations(action.args, 2)}
    text = _VALUE_OF_PAIR.sub(lambda it: it[0] if it.groups() in named else "", problem.read_text())
    return bench.file("p.pddl", text)


def _small(bench: Bench, report: Report) -> None:
    seeds, fleets = _SEEDS[: 1 if bench.quick else None], _fleets(bench, _DOMAINS)
    table = report.table(
        f"Mean makespans at {bench.size(_SMALL[0])} objects and {_SMALL[1]} agents, over the seeds "
        f"from 1 to {seeds[-1]} up to the first for which Kairos has no plan. Kairos's is that of "
        "its first plan. With no durations, each action counts 1.",
        *("domain", "seeds", "ours", "Kairos's", "mean ratio"),
    )

    def compared(subject: Subject) -> list[tuple[float, float]]:
        pairs = []
        with report.trying(f"{subject.name}, beside Kairos"):
            for seed in seeds:
                problem = _problem(bench, subject, *_SMALL, seed)
                peer = _kairos(bench, report, subject, problem)
                if peer is None or peer.makespan is None:
                    break
                ours = _ours(bench, subject, problem, "--parallel")
                pairs.append((_makespan(ours), peer.makespan))
        return pairs

    ratios = []
    for subject, pairs in zip(fleets, side_by_side(compared, fleets), strict=True):
        if pairs:
            ratios.append(mean(ours / theirs for ours, theirs in pairs))
            table.add(subject.name, len(pairs), *map(mean, zip(*pairs, strict=True)), ratios[-1])
        else:
            table.add(subject.name, 0, None, "no plan", None)
    if ratios:
        report.at_most("makespan / Kairos's, mean of the domains", mean(ratios), 1.2)


def _speed_up(bench: Bench, report: Report) -> None:
    size, agents = _MIDDLE
    table = report.details(
        f"Makespans at {bench.size(size):,} objects:",
        *("domain", "1 agent, without the flag", f"{agents} agents, with it", "ratio"),
    )
    for subject in _fleets(bench, _DIVISIBLE):
        with report.trying(label := f"{subject.name}, {agents} agents / 1"):
            posed = partial(_problem, bench, subject, size)
            alone = _makespan(_ours(bench, subject, posed(1)))
            together = _makespan(_ours(bench, subject, posed(agents), "--parallel"))
            table.add(subject.name, alone, together, together / alone)
            report.at_most(f"{label}: makespan", together / alone, 0.2)


def _shop(bench: Bench, report: Report) -> None:
    home = ROOT / "domains" / _SHOP
    subject, make = subjects.demonstrated(bench, home), run_path(str(home / "make.py"))
    table = report.table(
        f"`domains/{_SHOP}`. The bound is the time of the cutting, shared evenly among the mills.",
        *("parts", "robots", "mills", "makespan", "bound", "ratio", "s"),
    )
    for full, robots, mills in _SHOPS if bench.wants(_SHOP) else ():
        parts = bench.size(full)
        with report.trying(label := f"{_SHOP}, {parts:,} parts"):
            problem = bench.file("p.pddl", make["problem"](parts, robots, mills, 1))
            ours = _ours(bench, subject, problem, "--parallel")
            makespan, bound = _makespan(ours), make["bound"](parts, mills, 1)
            table.add(parts, robots, mills, makespan, bound, makespan / bound, ours.run.seconds)
            report.at_most(f"{label}: makespan / bound", makespan / bound, 1.3)


def _blocks(bench: Bench, report: Report) -> None:
    size = bench.size(_BLOCKS)
    table = report.details(f"One hoist, {size:,} blocks, and no flag:", "problem", "s", "U", "MB")
    for variant, most in _BLOCKS_UNITS.items():
        if bench.wants(name := f"stacking, {variant}"):
            with report.trying(name):
                problem, unit = subjects.stacking(bench, variant, size), peers.unit(bench)
                run = bench.plan(subjects.STACKING, [problem], once=True).all_solved().run
                table.add(name, run.seconds, run.seconds / unit, round(run.megabytes))
                report.at_most(f"{name}, {size:,} blocks: U", run.seconds / unit, most)


def _fleets(bench: Bench, names: tuple[str, ...]) -> list[Subject]:
    homes = (subjects.data(bench, "plansys2", name) for name in names if bench.wants(name))
    return [subjects.demonstrated(bench, home) for home in homes]


def _problem(bench: Bench, subject: Subject, objects: int, agents: int, seed: int = 1) -> Path:
    return subjects.plansys2(bench, subject.name, bench.size(objects), agents, seed)


def _ours(
    bench: Bench, subject: Subject, problem: Path, *options: object, once: bool = True
) -> Planned:
    limit = max(_LEAST_LIMIT, _MOST_UNITS * peers.unit(bench))
    return bench.plan(subject, [problem], *options, limit=limit, once=once).all_solved()


def _makespan(planned: Planned) -> float:
    (result,) = planned.results
    return float(result.get("makespan", result["length"]))


def _kairos(bench: Bench, report: Report, subject: Subject, problem: Path) -> Attempt | None:
    with report.trying(f"Kairos on {subject.name}"):
        return peers.kairos(bench, subject, problem, _kairos_limit(bench))
    return None


def _kairos_limit(bench: Bench) -> float:
    return 1 if bench.quick else bench.limit if bench.brief else _KAIROS_LIMIT


def _cell(peer: Attempt | None) -> str | float | None:
    if peer is None or peer.makespan is not None:
        return peer and peer.makespan
    return "out of memory" if peer.run.code == peers.KAIROS_OUT_OF_MEMORY else "no plan"
