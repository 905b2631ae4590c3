"""The other planners, on the same problems as plain PDDL. Their plans are validated here."""

import shutil
import sys
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path

import ebpd
from benchmarks import subjects
from benchmarks.bench import Attempt, Bench, Subject
from benchmarks.processes import MeasurementError, timed
from ebpd.model.timed import TimedPlan
from ebpd.planning.fallback.downward import lama_first
from ebpd.syntax import files
from ebpd.syntax.printing.pddl import pddl_domain, pddl_problem

LAMA = "lama-first"
YARDSTICK_BLOCKS = 100
_YARDSTICK_RUNS, _YARDSTICK_LIMIT = 3, 300
KAIROS_MEGABYTES = 2048
KAIROS_OUT_OF_MEMORY = 12
_KAIROS_GIVES_UP = (11, KAIROS_OUT_OF_MEMORY, 14)  # exit codes; the others are for time and no plan
_VALIDATOR_LIMIT = 300  # seconds


def _pymimir() -> list[str]:
    if find_spec("pymimir") is None:
        raise MeasurementError("pymimir is not installed; run scripts/setup dev")
    return [sys.executable, "-m", "benchmarks.mimir"]


def _kairos() -> str:
    if (program := shutil.which("kairos", path=Path(sys.executable).parent)) is None:
        raise MeasurementError("Kairos is not installed; run pip install kairos-planner")
    return program


PEERS: dict[str, Callable[[], list[str]]] = {LAMA: lama_first, "pymimir": _pymimir}


def attempt(bench: Bench, peer: str, subject: Subject, problem: Path, limit: float) -> Attempt:
    """Every problem here has a plan, so a peer that ends without one is a fault to report."""
    domain, folder = ebpd.load(subject.domain), bench.scratch()
    if problem.suffix == ".pddl":
        shutil.copyfile(subject.domain, folder / "domain.pddl")
        shutil.copyfile(problem, folder / "problem.pddl")
    else:
        (folder / "domain.pddl").write_text(pddl_domain(domain.concrete))
        read = files.read_problem(problem, domain)
        (folder / "problem.pddl").write_text(pddl_problem(read, domain.concrete))
    run = timed(PEERS[peer](), folder, limit, cpu=bench.cpu)
    if run.code is None:
        return Attempt(run, None)
    run.expect()
    if not (verdict := ebpd.validate(domain, problem, folder / "plan")):
        raise MeasurementError(f"the plan of {peer} is not valid: {verdict.fault}")
    return Attempt(run, [str(action) for action in files.read_plan(folder / "plan")])


def kairos(bench: Bench, subject: Subject, problem: Path, limit: float) -> Attempt:
    """Kairos's first plan, on one thread. `plan` is also None if it gives up.

    It counts if either validator accepts it, as Kairos rounds numbers and ours does not: for
    Kairos, a tank that is exactly at its limit may be above it.
    """
    folder = bench.scratch()
    options = ["--no-anytime", "--threads", 1, "--timeout", limit, "--memory", KAIROS_MEGABYTES]
    run = timed([_kairos(), subject.domain, problem, *options], folder, limit, cpu=bench.cpu)
    if run.code is None or run.code in _KAIROS_GIVES_UP:
        return Attempt(run, None)
    (plan := folder / "plan").write_text(run.expect().out)
    verdict = ebpd.validate(ebpd.load(subject.domain), problem, plan)
    if not verdict and not kairos_accepts(bench, subject, problem, plan):
        raise MeasurementError(f"the plan of Kairos is not valid: {verdict.fault}")
    steps = files.read_plan(plan)
    makespan = steps.makespan if isinstance(steps, TimedPlan) else len(steps)
    return Attempt(run, [str(action) for action in steps], float(makespan))


def kairos_accepts(bench: Bench, subject: Subject, problem: Path, plan: Path) -> bool:
    """The verdict of Kairos's validator."""
    command = [_kairos(), "validate", subject.domain, problem, plan]
    run = timed(command, bench.scratch(), _VALIDATOR_LIMIT)
    return "plan invalid" not in run.out + run.err and run.expect().code == 0


def yardstick_once(bench: Bench) -> Attempt:
    """lama-first on 100 blocks on the table."""
    problem = subjects.stacking(bench, "table", bench.size(YARDSTICK_BLOCKS))
    found = attempt(bench, LAMA, subjects.STACKING, problem, _YARDSTICK_LIMIT)
    found.run.expect()
    return found


def yardstick(bench: Bench) -> Attempt:
    """The median of a few runs, measured on first use. Its time is the unit U."""
    if not bench.yardstick:
        tries = [yardstick_once(bench) for _ in range(1 if bench.quick else _YARDSTICK_RUNS)]
        bench.yardstick.append(sorted(tries, key=lambda found: found.run.seconds)[len(tries) // 2])
    return bench.yardstick[0]


def unit(bench: Bench) -> float:
    return yardstick(bench).run.seconds
