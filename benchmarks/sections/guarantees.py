"""Proof times, and for each domain the problems solved, in the scope and guaranteed."""

import json
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks import peers, subjects
from benchmarks.bench import Bench, Planned, Subject
from benchmarks.processes import side_by_side
from benchmarks.report import Report
from benchmarks.sections import scaling

_MOST_UNITS = 5  # for one proof
_LEAST_LIMIT = 30  # seconds, as U is tiny in a quick run
_NARROW = ("ferry", "miconic")
# Each of these must be proved, and have all its problems guaranteed.
_PROVABLE = {"ferry", "miconic", "gripper", "satellite", "transport", "rovers"}
# The series of `scaling` on which a guarantee is tested, each with its schema.
_LARGE = {"stacking, table": "table.ebpd", "transport": "demo.ebpd", "gripper": "demo.ebpd"}
_ANSWERS = (0, 1, 5)  # the exit codes for yes, no and out of time

_Row = tuple[str | float | None, ...]


def measure(bench: Bench, report: Report) -> None:
    table = report.table(
        f"U is {peers.unit(bench):.1f} s. `prove` has {_MOST_UNITS} U for each schema.",
        *("domain", "schemata", "proved", "s", "U", "problems", "solved", "in scope", "guaranteed"),
        "test / read",
    )
    wanted = [subject for subject in _subjects(bench, report) if bench.wants(subject.name)]
    for row in side_by_side(partial(_row, bench, report), wanted):
        if row:
            table.add(*row)
    table = report.table(
        "Testing a guarantee on a large generated problem:",
        *("problem", "read, s", "test, s", "test / read"),
    )
    for one in scaling.series(bench):
        for size in map(bench.size, one.large[1:] if one.name in _LARGE else ()):
            if bench.wants(one.name):
                with report.trying(label := f"{one.name}, {size:,} {one.unit}"):
                    table.add(label, *_large(bench, report, label, one, size))


def _subjects(bench: Bench, report: Report) -> Iterator[Subject]:
    with report.trying("the competitions' domains"):
        yield from subjects.competitions(bench)
        yield from (subjects.competition(bench, name, "narrow") for name in _NARROW)
    with report.trying("the authors' domains"):
        yield from (subjects.authors(bench, name) for name in ("rover", "stacking-blocks"))
    yield from (subjects.STACKING, subjects.CAFE)


def _row(bench: Bench, report: Report, subject: Subject) -> _Row:
    with report.trying(subject.name):
        name, unit, proofs = subject.name, peers.unit(bench), bench.scratch()
        schemata = sorted(bench.schemata(subject).glob("*.ebpd"))
        seconds, proved = _prove(bench, subject, schemata, proofs)
        library = ["--schemata", proofs, "--engine", "native", "--json"]
        matched = bench.command("match", subject.domain, *subject.problems, *library, once=True)
        results = json.loads(matched.expect((0, 1)).out)["results"]
        inside = sum(bool(result["schemata"]) for result in results)
        sure = {result["problem"] for result in results if result["guaranteed"]}
        planned = bench.plan(
            subject, subject.problems, "--timeout", unit + _LEAST_LIMIT, schemata=proofs
        )
        provable = name.partition(",")[0] in _PROVABLE
        if provable:
            report.at_most(f"{name}: proof, U", seconds / unit, _MOST_UNITS)
        if provable or name == "authors' rover":
            report.at_least(f"{name}: guaranteed", len(sure), len(results))
        if subject == subjects.STACKING:
            report.at_least(f"{name}: `table` is proved", int("table" in proved), 1)
        cost = None
        if sure:
            report.at_most(
                f"{name}: guaranteed, with no plan", len(sure - planned.lengths.keys()), 0
            )
            own = [result for result in planned.results if result["problem"] in sure]
            cost = _test_cost(report, name, planned._replace(results=own))
        counts = (len(results), len(planned.lengths), inside, len(sure))
        return name, len(schemata), len(proved), seconds, seconds / unit, *counts, cost
    return ()


def _prove(
    bench: Bench, subject: Subject, schemata: list[Path], folder: Path
) -> tuple[float, list[str]]:
    """The seconds and the names of those proved. Each schema ends in `folder`, proved or not."""
    seconds, proved, limit = 0.0, [], max(_LEAST_LIMIT, _MOST_UNITS * peers.unit(bench))
    for schema in schemata:
        options = ["-o", out := bench.scratch(), "--timeout", limit]
        run = bench.command("prove", subject.domain, schema, *options, limit=2 * limit, once=True)
        seconds += run.expect(_ANSWERS).seconds
        kept = next(out.glob("*.ebpd")) if run.code == 0 else schema
        (folder / schema.name).write_text(kept.read_text())
        proved += [schema.stem] * (run.code == 0)
    return seconds, proved


def _large(bench: Bench, report: Report, label: str, one: scaling.Series, size: int) -> _Row:
    subject, proofs = one.subject(), bench.scratch()
    _prove(bench, subject, [bench.schemata(subject) / _LARGE[one.name]], proofs)
    planned = bench.plan(subject, [one.problem(size)], schemata=proofs).all_solved()
    report.at_least(f"{label}: guaranteed", planned.total("guaranteed"), 1)
    return planned.phase("read"), planned.phase("guarantee"), _test_cost(report, label, planned)


def _test_cost(report: Report, name: str, planned: Planned) -> float:
    ratio = planned.phase("guarantee") / planned.phase("read")
    report.at_most(f"{name}: testing the guarantee / reading", ratio, 1)
    return ratio
