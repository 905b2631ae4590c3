"""Kairos's first plan, for numeric fluents and for actions that must overlap."""

import sys
from importlib.util import find_spec

from ebpd.errors import InternalError, MissingComponentError
from ebpd.model.atoms import Plan
from ebpd.model.domain import Domain
from ebpd.model.problem import Problem
from ebpd.planning.fallback import child
from ebpd.planning.fallback.translation import Translation
from ebpd.query.effort import Deadline

NAME = "Kairos"
INSTALL = "pip install 'ebpd-tvla[kairos]'"

_NO_PLAN = 10
_LAST_LINES = 6
# With one thread, the same input gives the same plan. Our time limit comes before its own.
_SCRIPT = f"""
import sys, kairos
problem = kairos.load_problem("problem.pddl", kairos.load_domain("domain.pddl"))
result = kairos.Planner().solve(problem, anytime=False, threads=1, timeout=float(sys.argv[1]) + 5)
if result.status != kairos.Status.SOLVED:
    print(*result.diagnostics, "its status is " + result.status.name, sep="\\n")
    sys.exit({_NO_PLAN} if result.status.name in ("UNSOLVABLE", "NO_PLAN_FOUND") else 1)
with open("plan", "w") as file:
    file.write(result.plan.to_string(precision=12))
"""


def is_installed() -> bool:
    """Another project's package is also called `kairos`, and has no such extension module."""
    from importlib.machinery import PathFinder

    spec = find_spec("kairos")
    folders = list((spec and spec.submodule_search_locations) or ())
    return PathFinder.find_spec("_kairos", folders) is not None


def require() -> None:
    if not is_installed():
        raise MissingComponentError(
            f"{NAME}, the fallback planner for numeric fluents, is not installed; "
            f"on Linux, add it with: {INSTALL}"
        )


def kairos(
    domain: Domain, problem: Problem, deadline: Deadline, *, overlap: bool = False
) -> Plan | None:
    """Durative actions are taken one at a time, unless they may `overlap`."""
    require()
    deadline, translation = child.limited(deadline), Translation(domain, problem, timed=overlap)
    command = [sys.executable, "-c", _SCRIPT, str(deadline.left())]
    code, log, plan = child.run(NAME, command, translation, deadline)
    if plan is None and code != _NO_PLAN:
        said = [*log.splitlines()[-_LAST_LINES:], child.killing(code)]
        cause = "\n  ".join(filter(None, said)) or "it wrote no plan"
        raise InternalError(f"{problem.source}: {NAME} ended with code {code}: {cause}")
    return plan
