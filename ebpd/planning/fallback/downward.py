"""Fast Downward's lama-first, for problems that no schema serves.

It is under the GPL, so it is only ever run as a subprocess.
"""

import os
import signal
import subprocess
import sys
import tempfile
from contextlib import suppress
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

from ebpd import output
from ebpd.errors import InternalError, MissingComponentError, TimeLimitError
from ebpd.model.atoms import Plan
from ebpd.model.domain import Domain
from ebpd.model.problem import Problem
from ebpd.planning.fallback.aliases import Aliases
from ebpd.query.effort import Deadline
from ebpd.syntax.files import read_plan
from ebpd.syntax.pddl import pddl_domain, pddl_problem

DEFAULT_SECONDS = 300
_UNSOLVABLE = {10, 11, 12}  # the driver's exit codes for a search that ended without a plan


def lama_first() -> list[str]:
    """The command that solves problem.pddl of domain.pddl into the file `plan`."""
    spec = find_spec("up_fast_downward")
    for folder in (spec and spec.submodule_search_locations) or ():
        if (script := Path(folder, "downward", "fast-downward.py")).is_file():
            files = ["--plan-file", "plan", "domain.pddl", "problem.pddl"]
            return [sys.executable, str(script), "--alias", "lama-first", *files]
    raise MissingComponentError(
        "the fallback planner is not installed; add it with: pip install 'ebpd-tvla[fallback]'"
    )


def fast_downward(domain: Domain, problem: Problem, deadline: Deadline) -> Plan | None:
    command = lama_first()
    if deadline.seconds is None:
        deadline = Deadline(DEFAULT_SECONDS)
    aliases = Aliases(domain, problem)
    with tempfile.TemporaryDirectory(prefix="ebpd-") as name:
        folder = Path(name)
        output.write(folder / "domain.pddl", pddl_domain(aliases.domain))
        text = pddl_problem(replace(aliases.problem, pddl_name="problem"), aliases.domain)
        output.write(folder / "problem.pddl", text)
        code, log = _run(command, folder, deadline)
        if code in _UNSOLVABLE:
            return None
        if code or not (folder / "plan").is_file():
            last = "; ".join(log.strip().splitlines()[-3:])
            raise InternalError(f"{problem.source}: Fast Downward ended with code {code}: {last}")
        return tuple(map(aliases.original, read_plan(folder / "plan")))


def _run(command: list[str], folder: Path, deadline: Deadline) -> tuple[int, str]:
    """The driver has children of its own, so its whole process group is ended."""
    seconds = deadline.left()
    with subprocess.Popen(
        command,
        cwd=folder,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        start_new_session=True,
    ) as child:
        try:
            log, _ = child.communicate(timeout=seconds)
        except subprocess.TimeoutExpired:
            raise TimeLimitError(f"{deadline.error()}, in Fast Downward") from None
        finally:
            with suppress(OSError):
                os.killpg(child.pid, signal.SIGKILL) if os.name == "posix" else child.kill()
    return child.returncode, log.decode(errors="replace")
