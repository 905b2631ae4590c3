"""This checkout against another: no slower, no problem lost, and no plan longer.

Each learns its own schemata. The two run at the same time, so that a busy machine slows both.
"""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from benchmarks import subjects
from benchmarks.bench import Bench, Subject
from benchmarks.processes import MeasurementError, side_by_side
from benchmarks.report import Report, Table
from benchmarks.sections import commands, scaling

_TIMEOUT = 20  # seconds for a problem
_NOISE = 1.1  # the ratio of two times that counts as no slower


def measure(bench: Bench, report: Report) -> None:
    assert bench.against is not None
    both = [bench, replace(bench, checkout=bench.against, folder=bench.scratch())]
    table = report.table(
        "Lengths are totals over the problems that both solve.",
        *("plan", "s", "other's s", "MB", "other's MB", "solved", "other's solved"),
        *("length", "other's length", "longer plans"),
    )
    for name, subject in _workloads(bench, report):
        with report.trying(name):
            _plans(both, report, table, name, subject)
    table = report.table("The other commands:", "command", "s", "other's s", "ratio")
    if bench.wants("validate"):
        with report.trying("validate"):
            _command(both, report, table, *commands.long_validation(bench), bound=1 / 3)
    for arguments in (commands.CHECK, ("classify", "rover", "--engine", "native")):
        if bench.wants(name := " ".join(arguments)):
            with report.trying(name):
                _command(both, report, table, name, arguments, _NOISE)
    table = report.table("Source, without the generated parsers:", "folder", "lines", "other's")
    for folder in ("ebpd", "tvla_bridge"):
        table.add(folder, *(_lines(one.checkout / folder) for one in both))


def _workloads(bench: Bench, report: Report) -> Iterator[tuple[str, Subject]]:
    for one in scaling.series(bench):
        if bench.wants(one.name) and one.name.startswith(("stacking", "rover", "gripper")):
            size = bench.size(max(size for size in one.large if size <= 10_000))
            with report.trying(name := f"{one.name}, {size:,} {one.unit}"):
                yield name, one.subject()._replace(problems=(one.problem(size),))
    sets = [subjects.STACKING, subjects.ROVER, subjects.CAFE]
    with report.trying("the authors' and the competitions' files"):
        sets += [subjects.authors(bench, name) for name in ("stacking-blocks", "rover")]
        sets += subjects.competitions(bench)
    yield from ((subject.name, subject) for subject in sets if bench.wants(subject.name))


def _plans(both: list[Bench], report: Report, table: Table, name: str, subject: Subject) -> None:
    try:
        both[1].schemata(subject)
    except MeasurementError:
        table.add(name, None, "cannot learn it", *[None] * 7)
        return
    limit = _TIMEOUT * (len(subject.problems) + 1)
    ours, other = side_by_side(
        lambda one: one.plan(subject, subject.problems, "--timeout", _TIMEOUT, limit=limit), both
    )
    new, old = ours.lengths, other.lengths
    common = new.keys() & old.keys()
    longer = sorted(Path(problem).name for problem in common if new[problem] > old[problem])
    table.add(
        *(name, ours.run.seconds, other.run.seconds),
        *(round(ours.run.megabytes), round(other.run.megabytes), len(new), len(old)),
        *(sum(new[p] for p in common), sum(old[p] for p in common), " ".join(longer)),
    )
    report.at_most(f"{name}: problems lost", len(old.keys() - new.keys()), 0)
    report.at_most(f"{name}: plans longer than the other's", len(longer), 0)
    if new.keys() == old.keys():
        report.at_most(f"{name}: time / the other's", ours.run.seconds / other.run.seconds, _NOISE)


def _command(
    both: list[Bench],
    report: Report,
    table: Table,
    name: str,
    arguments: tuple[str | Path, ...],
    bound: float,
) -> None:
    ours, other = side_by_side(lambda one: one.command(*arguments).expect().seconds, both)
    table.add(name, ours, other, ours / other)
    report.at_most(f"{name}: time / the other's", ours / other, bound)


def _lines(folder: Path) -> int:
    sources = (path for path in folder.rglob("*.py") if "_generated" not in path.parts)
    return sum(len(path.read_text().splitlines()) for path in sources)
