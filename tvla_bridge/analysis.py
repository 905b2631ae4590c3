"""Whole analyses. They run in a child process: TVLA may call System.exit, or never finish."""

import re
import subprocess
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from tvla_bridge import launch, tether, tvs_reader
from tvla_bridge.errors import BridgeError, MissingError, SizeLimitError, TimeLimitError
from tvla_bridge.locate import require
from tvla_bridge.scratch import STEM, scratch
from tvla_bridge.tvs import Structure

# TVLA's defaults, restated where a user's own properties could cut the fixed point short. The
# filter, no default, drops a structure as soon as focus has made the action's precondition false.
_PROPERTIES = """\
tvla.terse = false
tvla.implementation = base
tvla.engine.type = tvla
tvla.engine.actionOrder = fcpucb
tvla.engine.maxMessages = -1
tvla.engine.breakIfCoerceAfterUpdateFailed = true
tvla.focus.filterDuringFocus = true
tvla.cfg.backwardAnalysis = false
tvla.cfg.saveLocations = all
tvla.joinType = part
tvla.log.logFileName = null
tvla.tvs.enabled = true
tvla.tvs.tvla091BackwardCompatibility = true
tvla.dot.enabled = false
"""
_FINISHED = "All tasks completed"
_NO_MEMORY = "insufficient memory for the Java Runtime Environment"
# TVLA prints these and still ends as if all were well.
_TROUBLE = re.compile(r"^.*(The analysis has stopped|Illegal character|Syntax error).*$", re.M)
_ERROR = re.compile(r"^.*(Error|Exception)", re.M)


@dataclass(frozen=True)
class FixedPoint:
    """The structures at each printed location. They are parsed only when asked for."""

    texts: Mapping[str, list[str]]
    counts: Mapping[str, int]  # of every location, printed or not

    @property
    def size(self) -> int:
        return sum(self.counts.values())

    def count(self, location: str) -> int:
        return len(self.texts[location]) if location in self.texts else self.counts.get(location, 0)

    def smallest(self, location: str) -> Structure:
        """The structure with the least to say. The location must have one."""
        return tvs_reader.read(min(self.texts[location], key=len), "TVLA's answer")[0]


def analyse(program: str, structures: str, seconds: float, most: int | None = None) -> FixedPoint:
    """Run a TVP text on a TVS text, to its fixed point. No process outlives the call.

    `most` limits the structures that TVLA makes, counting each one again whenever it is widened.
    """
    properties = f"{_PROPERTIES}tvla.engine.maxStructures = {most or -1}\n"
    with scratch(tvp=program, tvs=structures, properties=properties) as folder:
        log = _run(folder, seconds)
        made = re.search(r"Total number of structures *: (\d+)", log)
        if most and not (made and int(made[1]) < most):
            raise SizeLimitError(f"TVLA made {most} structures without reaching a fixed point")
        try:
            output = (folder / "output.tvs").read_text("ascii")
        except OSError as error:
            raise BridgeError(f"TVLA left no result: {error.strerror}") from error
    sections = re.split(r'^%location "?([^\s"]+)"? = \{$', output, flags=re.M)
    texts = {
        label: re.findall(r"%n = .*?\n *\}", body, re.S)
        for label, body in zip(sections[1::2], sections[2::2], strict=True)
    }
    # A full disk truncates the output silently, so it is held to the counts in the log.
    counts = {label: int(n) for label, n in re.findall(r"(\S+):\t(\d+)\tstructures", log)}
    if not output.rstrip().endswith("}") or any(
        len(found) != counts.get(label, 0) for label, found in texts.items()
    ):
        raise BridgeError("TVLA's result is incomplete; is the temporary folder full?")
    return FixedPoint(texts, counts)


def _run(folder: Path, seconds: float) -> str:
    """What TVLA printed, if it finished."""
    tvla, java = installation = require()
    command = [str(java.executable), *launch.options(installation), f"-Dtvla.home={tvla.home}"]
    command += ["-jar", str(tvla.jars[0]), STEM, STEM, "-tvs", "output.tvs"]
    try:
        child = tether.run(command, seconds, cwd=folder, stderr=subprocess.STDOUT)
    except subprocess.TimeoutExpired:
        raise TimeLimitError(f"TVLA reached the time limit of {seconds:g} s") from None
    except OSError as error:
        raise MissingError(f"{java.executable}: cannot run: {error.strerror}") from error
    log = child.stdout.decode(errors="replace")
    if child.returncode:
        launch.try_out(installation)
    if _NO_MEMORY in log:
        raise MissingError("Java got too little memory from the system to run TVLA")
    if child.returncode < 0:
        raise BridgeError(f"TVLA was ended by signal {-child.returncode} before it finished")
    trouble = _TROUBLE.search(log)
    if trouble or child.returncode or _FINISHED not in log:
        trouble = trouble or _ERROR.search(log)
        said = log[trouble.start() :][:400] if trouble else log[-400:]
        raise BridgeError(f"TVLA failed (status {child.returncode}): {' '.join(said.split())}")
    return log
