"""Another planner as a child process, with limits of time and memory."""

import signal
import subprocess
from typing import NamedTuple

from ebpd import output
from ebpd.errors import TimeLimitError
from ebpd.model.atoms import Plan
from ebpd.planning.fallback.translation import Translation
from ebpd.query.effort import Deadline
from ebpd.syntax.files import read_plan
from ebpd.syntax.printing.pddl import pddl_domain
from ebpd.syntax.printing.printer import to_text
from tvla_bridge import tether

DEFAULT_SECONDS = 300
_MEMORY_SHARE = 0.5


class ChildRun(NamedTuple):
    """The exit code, all that was printed, and the plan if it succeeded: in the user's names."""

    code: int
    log: str
    plan: Plan | None


def limited(deadline: Deadline) -> Deadline:
    return Deadline(DEFAULT_SECONDS) if deadline.seconds is None else deadline


def run(planner: str, command: list[str], translation: Translation, deadline: Deadline) -> ChildRun:
    """Run a command that solves problem.pddl of domain.pddl into the file `plan`."""
    deadline = limited(deadline)
    with tether.temporary_folder("ebpd-") as folder:
        output.write(folder / "domain.pddl", pddl_domain(translation.domain))
        output.write(folder / "problem.pddl", to_text(translation.problem))
        try:
            done = tether.run(
                command, deadline.left(), _MEMORY_SHARE, cwd=folder, stderr=subprocess.STDOUT
            )
        except subprocess.TimeoutExpired:
            raise TimeLimitError(f"{deadline.error()}, in {planner}") from None
        solved = not done.returncode and (folder / "plan").is_file()
        plan = translation.original(read_plan(folder / "plan")) if solved else None
    log = translation.in_original_names(done.stdout.decode(errors="replace"))
    return ChildRun(done.returncode, log, plan)


def killing(code: int) -> str | None:
    """The signal that an exit code tells of, in words. A driver passes on its child's code."""
    number = -code if code < 0 else 256 - code
    return f"it was killed by signal {number}" if number in signal.valid_signals() else None
