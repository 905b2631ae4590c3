"""How many competition problems one demonstration solves, how well and how fast."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks import peers, rewriting, subjects
from benchmarks.bench import Bench, Planned, Subject
from benchmarks.processes import MeasurementError, side_by_side
from benchmarks.report import Report, Table
from ebpd.errors import count

_GRACE = 4  # we run for this many times the limit, to tell a slow plan from none
_ONE_MAY_FAIL = {"depots", "driverlog", "elevators", "visitall"}
_SLOWEST = 0.25  # U, for a problem of IPC 2023
_FLEET = ("transport", "hard-p30", 0.1)  # the problem with most vehicles, and its U


def measure(bench: Bench, report: Report) -> None:
    domains, rivals = subjects.competitions(bench), [peers.LAMA] if bench.brief else [*peers.PEERS]
    peers.unit(bench)  # now, while nothing else runs
    ours = bench.each(partial(_ours, bench, report), domains)
    jobs = [(subject, peer) for subject in domains for peer in rivals]
    theirs = dict(zip(jobs, side_by_side(partial(_peer, bench, report), jobs), strict=True))
    hidden = side_by_side(partial(_disguised, bench, report), domains)
    table = report.table(
        f"Problems solved within {bench.limit:g} s each. A peer goes from the smallest up, and "
        f"leaves the rest untried after {count(bench.patience, 'failure')} in a row.",
        *("domain", "problems", "ebpd-tvla"),
        *(column for peer in rivals for column in (peer, "untried")),
        *("disguised", "length / best", "slowest, U"),
    )
    quality = report.details(
        f"Our plans and times, with up to {_GRACE * bench.limit:g} s a problem:",
        *("domain", "solved", "length", "best known", "slowest, s", "most MB"),
    )
    rows = []
    for subject, solved, disguised in zip(domains, ours, hidden, strict=True):
        in_time = sum(planned.run.seconds <= bench.limit for planned in solved.values())
        counts = [number for peer in rivals for number in theirs[subject, peer]]
        rows.append([len(subject.problems), in_time, *counts, disguised])
        ratios = _quality(bench, report, quality, subject, solved, disguised)
        table.add(subject.name, *rows[-1], *ratios)
    if rows:
        table.add("all", *(sum(column) for column in zip(*rows, strict=True)), None, None)
    others = report.details("From other demonstrations:", "domain", "problems", "solved", "length")
    for subject in _taught_otherwise(bench):
        with report.trying(subject.name):
            lengths = _batch(bench, subject, list(subject.problems)).lengths
            others.add(subject.name, len(subject.problems), len(lengths), sum(lengths.values()))
            report.at_least(f"{subject.name}: solved", len(lengths), len(subject.problems))


def _ours(bench: Bench, report: Report, subject: Subject) -> dict[Path, Planned]:
    """The problems solved, each by a process of its own."""
    solved, faults = {}, 0
    with report.trying(subject.name):
        bench.schemata(subject)
        for problem in subject.problems:
            planned = None
            with report.trying(f"{subject.name} {problem.stem}"):
                planned = bench.plan(subject, [problem], limit=_GRACE * bench.limit, once=True)
            if planned and planned.lengths:
                solved[problem] = planned
            faults = 0 if planned else faults + 1
            if faults == bench.patience:
                raise MeasurementError("its larger problems were not tried")
    return solved


def _peer(bench: Bench, report: Report, job: tuple[Subject, str]) -> tuple[int, int]:
    """How many problems the peer solves, and how many it is not given."""
    subject, peer = job
    solved, misses, left = 0, 0, list(subject.problems)
    while left and misses < bench.patience:
        problem, misses = left.pop(0), misses + 1
        with report.trying(f"{peer} on {subject.name} {problem.stem}"):
            if peers.attempt(bench, peer, subject, problem, bench.limit).plan is not None:
                solved, misses = solved + 1, 0
    return solved, len(left)


def _quality(
    bench: Bench,
    report: Report,
    table: Table,
    subject: Subject,
    solved: dict[Path, Planned],
    disguised: int,
) -> tuple[float | None, float | None]:
    """Judge the plans. Gives their length over the best known, and the slowest one's U."""
    name, unit = subject.name, peers.unit(bench)
    wanted = len(subject.problems) - (name in _ONE_MAY_FAIL)
    report.at_least(f"{name}: solved", len(solved), wanted)
    report.at_least(f"{name}: solved in disguise", disguised, wanted)
    if not solved:
        return None, None
    known = subjects.reference_lengths(bench)
    length = sum(planned.total("length") for planned in solved.values())
    best = sum(known.get(str(problem), 0) for problem in solved)
    slowest = max(planned.run.seconds for planned in solved.values())
    memory = round(max(planned.run.megabytes for planned in solved.values()))
    table.add(name, len(solved), length, best or None, slowest, memory)
    if best:
        report.at_most(f"{name}: length / best known", length / best, 1.25)
        report.at_most(f"{name}: slowest solved problem, U", slowest / unit, _SLOWEST)
    for problem, planned in solved.items():
        if (name, problem.stem) == _FLEET[:2]:
            report.at_most(f"{name} {problem.stem}: U", planned.run.seconds / unit, _FLEET[2])
    return length / best if best else None, slowest / unit


def _batch(bench: Bench, subject: Subject, problems: list[Path]) -> Planned:
    return bench.plan(subject, problems, "--timeout", _GRACE * bench.limit, once=True)


def _disguised(bench: Bench, report: Report, subject: Subject) -> int:
    """How many problems are solved with their objects renamed and their facts shuffled."""
    with report.trying(f"{subject.name} in disguise"):
        problems = [
            bench.file(p.name, rewriting.disguised(p.read_text())) for p in subject.problems
        ]
        return len(_batch(bench, subject, problems).lengths)
    return 0


def _taught_otherwise(bench: Bench) -> Iterator[Subject]:
    if not bench.wants("blocksworld"):
        return
    subject = subjects.competition(bench, "blocksworld")
    flag, shown, plan = subject.lesson
    found = peers.attempt(bench, peers.LAMA, subject, Path(shown), _GRACE * bench.limit)
    if found.plan is None:
        raise MeasurementError("lama-first found no plan for blocksworld's demonstration")
    detours = bench.file("demo.plan", "\n".join(found.plan))
    yield subject._replace(name="blocksworld, lama-first's plan", lesson=(flag, shown, detours))
    bare = bench.file("demo.pddl", rewriting.with_goals_of(Path(shown).read_text(), "on"))
    yield subject._replace(name="blocksworld, only `on` goals", lesson=(flag, bare, plan))
