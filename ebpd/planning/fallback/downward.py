"""Fast Downward's lama-first, for problems that no schema serves.

It is under the GPL, so it is only ever run as a subprocess.
"""

import re
import sys
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from ebpd.errors import InternalError, MissingComponentError
from ebpd.model.atoms import Plan
from ebpd.model.domain import Domain
from ebpd.model.problem import Problem
from ebpd.planning.fallback import child
from ebpd.planning.fallback.translation import Translation
from ebpd.query.effort import Deadline

NAME = "Fast Downward"
_TESTED_RELEASE = 1  # of up-fast-downward; earlier ones call some solvable problems unsolvable
_INSTALL = "pip install 'ebpd-tvla[fallback]'"

# The driver's exit codes.
_UNSOLVABLE = {10, 11, 12}
_FAILURES = {
    20: "its translator ran out of memory",
    21: "its translator ran out of time",
    22: "its search ran out of memory",
    23: "its search ran out of time",
    24: "its search ran out of memory and time",
    30: "its translator failed",
    31: "its translator refused the input",
    32: "its search failed",
    33: "its search refused the input",
    34: "its search does not support the input",
}
# What the driver prints around a component's own output, and the search's progress.
_ROUTINE = re.compile(r"INFO |Driver aborting|\w+ exit code|\[t=|Peak memory|Remove inter|=*$")
_LAST_LINES = 6  # enough for the translator's trail to a parse error


def lama_first() -> list[str]:
    """The command that solves problem.pddl of domain.pddl into the file `plan`."""
    spec = find_spec("up_fast_downward")
    for folder in (spec and spec.submodule_search_locations) or ():
        if (script := Path(folder, "downward", "fast-downward.py")).is_file():
            _check_release()
            files = ["--plan-file", "plan", "domain.pddl", "problem.pddl"]
            return [sys.executable, str(script), "--alias", "lama-first", *files]
    raise MissingComponentError(f"the fallback planner is not installed; add it with: {_INSTALL}")


@cache
def _check_release() -> None:
    from importlib import metadata

    try:
        found = metadata.version("up-fast-downward")
    except metadata.PackageNotFoundError:
        found = "a copy with no version"
    if not found.startswith(f"{_TESTED_RELEASE}."):
        raise MissingComponentError(
            f"the fallback planner is tested with up-fast-downward {_TESTED_RELEASE}.x, and "
            f"{found} is installed; replace it with: {_INSTALL}"
        )


def fast_downward(domain: Domain, problem: Problem, deadline: Deadline) -> Plan | None:
    code, log, plan = child.run(NAME, lama_first(), Translation(domain, problem), deadline)
    if plan is None and code not in _UNSOLVABLE:
        raise InternalError(f"{problem.source}: {NAME} ended with code {code}: {_cause(code, log)}")
    return plan


def _cause(code: int, log: str) -> str:
    """What the exit code means, and the last words of the component that failed."""
    meaning = child.killing(code) or _FAILURES.get(code, "it wrote no plan")
    said = [line for line in map(str.strip, log.splitlines()) if not _ROUTINE.match(line)]
    return "\n  ".join([meaning, *said[-_LAST_LINES:]])
