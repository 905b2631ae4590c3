"""With no demonstration at all: what `plan --fallback --learn` teaches itself, by lessons."""

from pathlib import Path

import ebpd
from benchmarks import peers, subjects
from benchmarks.bench import Bench, Planned, Subject
from benchmarks.report import Report
from ebpd.cli import exits
from ebpd.syntax import files

_LIMIT = 5  # U, for each planner on each problem
_MAY_FAIL = 3  # of the 9 domains
_GRACE = 30  # seconds after its own time limit, before the command is stopped


def measure(bench: Bench, report: Report) -> None:
    unit, known = peers.unit(bench), subjects.reference_lengths(bench)
    limit = bench.limit if bench.quick else _LIMIT * unit
    table = report.table(
        f"The problem with the most objects in each domain of IPC 2023, from an empty folder of "
        f"schemata.\nEach planner has {_LIMIT} U, and U is {unit:.1f} s.",
        *("domain", "problem", "objects", "ebpd-tvla, U", "lessons", "length", "best known"),
        *(f"{peers.LAMA}, U", "its length"),
    )
    domains = [s for s in subjects.competitions(bench) if str(s.problems[0]) in known]
    solved = 0
    for subject in domains:
        sizes = {problem: _objects(subject, problem) for problem in subject.problems}
        problem = max(sizes, key=sizes.__getitem__)
        ours: tuple[str | float | None, ...] = ("no plan", None, None)
        theirs: tuple[str | float | None, ...] = ("no plan", None)
        with report.trying(subject.name):
            run, (result,) = _self_taught(bench, subject, problem, limit)
            if result["solved"] and run.seconds <= limit:
                ours = run.seconds / unit, len(result["lessons"]), result["length"]
                solved += 1
        with report.trying(f"{peers.LAMA} on {subject.name}"):
            run, plan = peers.attempt(bench, peers.LAMA, subject, problem, limit)
            if plan is not None:
                theirs = run.seconds / unit, len(plan)
        table.add(subject.name, problem.stem, sizes[problem], *ours, known[str(problem)], *theirs)
    claim = f"with no demonstration: domains whose largest problem is solved in {_LIMIT} U"
    report.at_least(claim, solved, max(len(domains) - _MAY_FAIL, min(len(domains), 1)))


def _objects(subject: Subject, problem: Path) -> int:
    return len(files.read_problem(problem, ebpd.load(subject.domain)).objects)


def _self_taught(bench: Bench, subject: Subject, problem: Path, limit: float) -> Planned:
    """No plan, and none in time, are results. Any other exit code is a fault to report."""
    options = "--fallback", "--learn", "--timeout", limit
    planned = bench.plan(
        subject, [problem], *options, schemata=bench.scratch(), limit=limit + _GRACE, once=True
    )
    planned.run.expect((0, exits.NO, exits.TIME_LIMIT))
    return planned
