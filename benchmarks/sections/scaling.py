"""Time and memory against the size of a generated problem, beside the peers."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path
from statistics import median
from typing import NamedTuple

from benchmarks import generators, peers, subjects
from benchmarks.bench import Attempt, Bench, Planned, Subject
from benchmarks.processes import side_by_side
from benchmarks.report import Point, Report, Table

_PHASES = ("read", "match", "plan", "validate")
_MOST_UNITS = 8  # one of our runs is stopped after this many U
_LEAST_LIMIT = 10  # seconds, as U is tiny in a quick run
_TABLE = "stacking, table"
# The most U and MB for 100,000 blocks.
_LARGEST = {_TABLE: (1, 400), "stacking, alternating-blue": (2, 600)}
_ROUNDS = 7  # odd, so that a median is a ratio that was measured


class Series(NamedTuple):
    """The peers try the `shared` sizes, until they fail. We go on to the `large` ones."""

    name: str
    unit: str
    subject: Callable[[], Subject]
    problem: Callable[[int], Path]
    shared: tuple[int, ...]
    large: tuple[int, ...]


def series(bench: Bench) -> Iterator[Series]:
    def generated(kind: str) -> Callable[[int], Path]:
        return lambda size: bench.file("p.pddl", generators.GENERATORS[kind](size))

    shared: tuple[int, ...]
    large: tuple[int, ...]
    for variant, shared, large in (
        ("table", (10, 30, peers.YARDSTICK_BLOCKS), (1000, 10_000, 100_000)),
        ("alternating-blue", (10, 16, 22), (1000, 10_000, 100_000)),
        ("alternating-red", (), (1000, 10_000)),
        ("reversed", (), (1000, 10_000)),
    ):
        problem = partial(subjects.stacking, bench, variant)
        yield Series(
            f"stacking, {variant}", "blocks", lambda: subjects.STACKING, problem, shared, large
        )
    rover = partial(subjects.rover, bench)
    yield Series("rover", "images", lambda: subjects.ROVER, rover, (50, 150), (500, 5000))
    for name, kind, unit, shared, large in (
        ("blocksworld", "towers", "blocks", (10, 30, 100), (1000, 10_000)),
        ("transport", "transport", "packages", (10, 50), (500, 5000)),
        ("floortile", "floortile", "tiles", (9, 36), (1000, 10_000)),
        ("gripper", "gripper", "balls", (), (5000, 50_000)),
    ):
        subject = partial(subjects.competition, bench, name)
        yield Series(name, unit, subject, generated(kind), shared, large)
    yield Series(
        "lamps", "lamps", partial(subjects.lamps, bench), generated("lamps"), (), (20, 200)
    )


def measure(bench: Bench, report: Report) -> None:
    largest = report.table(
        f"Growth is the time over that for a tenth of the size. In the picture, the peers have "
        f"{_peer_limit(bench):.1f} s, but for the run that gives U.",
        *("problem", "s", "U", "MB", "length", "growth"),
    )
    alone = report.details(
        "Every size. The four phases are in seconds.",
        *("problem", "s", "U", *_PHASES, "MB", "states", "length"),
    )
    beside = report.details(
        "On small problems, beside the peers:",
        *("problem", "s", "MB", "length"),
        *(f"{peer} {column}" for peer in peers.PEERS for column in ("s", "MB", "length")),
    )
    for one in series(bench):
        if bench.wants(one.name):
            with report.trying(f"{one.name}, beside the peers"):
                _beside_peers(bench, report, beside, largest, one)
            with report.trying(f"{one.name}, up to {one.large[-1]:,} {one.unit}"):
                _alone(bench, report, alone, largest, one)
    if not bench.brief:
        with report.trying("by turns with lama-first"):
            _by_turns(bench, report)


def _peer_limit(bench: Bench) -> float:
    return bench.limit if bench.brief else peers.unit(bench)


def _by_turns(bench: Bench, report: Report) -> None:
    """A machine's speed drifts, so here each round has a U of its own."""
    cases = [(_TABLE, peers.YARDSTICK_BLOCKS), *((name, 100_000) for name in _LARGEST)]
    if not (cases := [case for case in cases if bench.wants(case[0])]):
        return
    makers = {one.name: one.problem for one in series(bench)}
    problems = [makers[name](bench.size(size)) for name, size in cases]
    units: list[float] = []
    times: list[list[float]] = [[] for _ in cases]
    for _ in range(1 if bench.quick else _ROUNDS):
        units.append(peers.yardstick_once(bench).run.seconds)
        for problem, own in zip(problems, times, strict=True):
            own.append(bench.plan(subjects.STACKING, [problem]).all_solved().run.seconds)
    table = report.details(
        f"By turns with lama-first, in {len(units)} rounds with a U each, from {min(units):.1f} "
        f"to {max(units):.1f} s (median {median(units):.1f} s):",
        *("problem", "median s", "median U", "least U", "most U"),
    )
    for (name, size), own in zip(cases, times, strict=True):
        ratios = [seconds / unit for seconds, unit in zip(own, units, strict=True)]
        label = f"{name}, {bench.size(size):,} blocks"
        table.add(label, median(own), median(ratios), min(ratios), max(ratios))
        _judge_headline(report, name, size, median(ratios))


def _judge_headline(report: Report, name: str, size: int, units: float) -> None:
    if size == peers.YARDSTICK_BLOCKS:
        report.at_least("100 blocks: lama-first / ours", 1 / units, 40)
    else:
        report.at_most(f"{name}, {size:,} blocks: U", units, _LARGEST[name][0])


def _ours(bench: Bench, report: Report, one: Series, size: int, problem: Path) -> Planned:
    limit = max(_LEAST_LIMIT, _MOST_UNITS * peers.unit(bench))
    planned = bench.plan(one.subject(), [problem], limit=limit).all_solved()
    report.points.append(Point(_title(one), "ebpd-tvla", size, planned.run.seconds, True))
    return planned


def _title(one: Series) -> str:
    return f"{one.name} ({one.unit})"


def _summary(bench: Bench, ours: Planned) -> tuple[float, float, int, int]:
    run = ours.run
    return run.seconds, run.seconds / peers.unit(bench), round(run.megabytes), ours.total("length")


def _beside_peers(bench: Bench, report: Report, table: Table, largest: Table, one: Series) -> None:
    left = list(peers.PEERS)
    for full in one.shared[: 1 if bench.quick else None]:
        problem = one.problem(size := bench.size(full))
        label, tried = f"{one.name}, {size:,} {one.unit}", {}
        if (one.name, full) == (_TABLE, peers.YARDSTICK_BLOCKS):
            tried[peers.LAMA] = peers.yardstick(bench)
            ours = _ours(replace(bench, brief=False), report, one, size, problem)  # a median
            largest.add(label, *_summary(bench, ours), None)
            if bench.brief:
                _judge_headline(report, one.name, full, ours.run.seconds / peers.unit(bench))
        else:
            ours = _ours(bench, report, one, size, problem)
        due = [peer for peer in left if peer not in tried]
        run = partial(
            peers.attempt, bench, subject=one.subject(), problem=problem, limit=_peer_limit(bench)
        )
        tried |= zip(due, side_by_side(run, due), strict=True)
        for peer, found in tried.items():
            solved = found.plan is not None
            report.points.append(Point(_title(one), peer, size, found.run.seconds, solved))
        left = [peer for peer in tried if tried[peer].plan is not None]
        table.add(
            *(label, ours.run.seconds, round(ours.run.megabytes), ours.total("length")),
            *(value for peer in peers.PEERS for value in _cells(tried.get(peer))),
        )


def _cells(found: Attempt | None) -> tuple[str | float | None, ...]:
    if found is None:
        return None, None, None
    if found.plan is None:
        return "stopped", None, None
    return found.run.seconds, round(found.run.megabytes), len(found.plan)


def _alone(bench: Bench, report: Report, table: Table, largest: Table, one: Series) -> None:
    unit, previous = peers.unit(bench), None
    for full in one.large:
        size = bench.size(full)
        ours, label = (
            _ours(bench, report, one, size, one.problem(size)),
            f"{one.name}, {size:,} {one.unit}",
        )
        run = ours.run
        table.add(
            *(label, run.seconds, run.seconds / unit),
            *map(ours.phase, _PHASES),
            *(round(run.megabytes), ours.total("evaluated_states"), ours.total("length")),
        )
        if previous:
            report.linear(f"{label}, against a tenth", previous, run)
            if full == one.large[-1]:
                largest.add(label, *_summary(bench, ours), run.seconds / previous.seconds)
        previous = run
        if full == 100_000:
            report.at_most(f"{label}: MB", run.megabytes, _LARGEST[one.name][1])
            if bench.brief:
                _judge_headline(report, one.name, full, run.seconds / unit)
        if full in (5000, 10_000) and not one.subject().lesson:
            report.at_most(f"{label}: MB", run.megabytes, 500)
            report.at_most(
                f"{label}: planning / validating", ours.phase("plan") / ours.phase("validate"), 10
            )
