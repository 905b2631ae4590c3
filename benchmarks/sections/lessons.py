"""With no demonstration at all: what `plan --fallback --learn` teaches itself, by lessons."""

from functools import partial
from pathlib import Path
from typing import NamedTuple

import ebpd
from benchmarks import peers, subjects
from benchmarks.bench import Bench, Planned, Subject
from benchmarks.processes import side_by_side
from benchmarks.report import Report
from ebpd.cli import exits
from ebpd.syntax import files

_LIMIT = 5  # U, for each planner on each problem
_BRIEF_LIMIT = 15  # seconds at most, in a brief run
_MAY_FAIL = 3  # of the 9 domains
_GRACE = 30  # seconds after its own time limit, before the command is stopped
_NONE = "no plan"

_Cells = tuple[str | float | None, ...]


class _Case(NamedTuple):
    subject: Subject
    problem: Path
    objects: int


def measure(bench: Bench, report: Report) -> None:
    full = _LIMIT * peers.unit(bench)
    limit = bench.limit if bench.quick else min(full, _BRIEF_LIMIT) if bench.brief else full
    known = subjects.reference_lengths(bench)
    table = report.table(
        f"The largest problem of each domain of IPC 2023. Each planner has {limit:.0f} s.",
        *("domain", "objects", "ebpd-tvla, U", "lessons", "length / best", f"{peers.LAMA}, U"),
    )
    domains = [s for s in subjects.competitions(bench) if str(s.problems[0]) in known]
    cases = [_largest(subject) for subject in domains]
    ours = bench.each(partial(_ours, bench, report, limit), cases)
    theirs = side_by_side(partial(_theirs, bench, report, limit), cases)
    for case, own, other in zip(cases, ours, theirs, strict=True):
        table.add(case.subject.name, case.objects, *(own or (_NONE, None, None)), other)
    claim = f"with no demonstration: domains whose largest problem is solved in {_LIMIT} U"
    wanted = max(len(domains) - _MAY_FAIL, min(len(domains), 1))
    report.at_least(claim, sum(map(bool, ours)), wanted)


def _largest(subject: Subject) -> _Case:
    domain = ebpd.load(subject.domain)
    sizes = {path: len(files.read_problem(path, domain).objects) for path in subject.problems}
    problem = max(sizes, key=sizes.__getitem__)
    return _Case(subject, problem, sizes[problem])


def _ours(bench: Bench, report: Report, limit: float, case: _Case) -> _Cells:
    """Nothing if there is no plan in time."""
    with report.trying(case.subject.name):
        run, (result,) = _self_taught(bench, case.subject, case.problem, limit)
        if result.get("solved") and run.seconds <= limit:
            best = subjects.reference_lengths(bench)[str(case.problem)]
            return run.seconds / peers.unit(bench), len(result["lessons"]), result["length"] / best
    return ()


def _theirs(bench: Bench, report: Report, limit: float, case: _Case) -> str | float:
    with report.trying(f"{peers.LAMA} on {case.subject.name}"):
        run, plan, _ = peers.attempt(bench, peers.LAMA, case.subject, case.problem, limit)
        if plan is not None:
            return run.seconds / peers.unit(bench)
    return _NONE


def _self_taught(bench: Bench, subject: Subject, problem: Path, limit: float) -> Planned:
    """No plan, and none in time, are results. Any other exit code is a fault to report."""
    options = "--fallback", "--learn", "--timeout", limit
    planned = bench.plan(
        subject, [problem], *options, schemata=bench.scratch(), limit=limit + _GRACE, once=True
    )
    planned.run.expect((0, exits.NO, exits.TIME_LIMIT))
    return planned
