"""The options of a JVM, and whether one can start with them here."""

import os
import subprocess
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path

from tvla_bridge import tether
from tvla_bridge.errors import MissingError
from tvla_bridge.locate import Installation
from tvla_bridge.scratch import scratch

_MEGABYTE = 2**20
# Under a limit on address space Java sizes only its heap to fit, and crashes later on what it
# maps besides: class and code space, which are set here, and a malloc arena for each thread.
_SMALL_SPACES = ["-XX:CompressedClassSpaceSize=64m", "-XX:ReservedCodeCacheSize=64m"]
_BESIDE_THE_HEAP, _SMALLEST_HEAP = 1792 * _MEGABYTE, 256 * _MEGABYTE
_TRIAL_SECONDS = 120  # a start takes a tenth of a second on an idle machine


def options(installation: Installation, in_process: bool = False) -> list[str]:
    """Raises MissingError if a limit on address space, as `ulimit -v` sets, leaves no room."""
    common = [*installation.java.options, "-XX:+DisplayVMOutputToStderr"]
    common += ["-XX:-UsePerfData"]  # a file in /tmp, which a JVM that is killed leaves behind
    limit = _address_space_limit()
    if limit is None:
        return common
    needed = _BESIDE_THE_HEAP + (_address_space_in_use() if in_process else 0)
    heap = (limit - needed) // 2  # the other half is left to Python and to Java's own growth
    if heap < _SMALLEST_HEAP:
        raise MissingError(
            f"Java cannot start: it needs {(needed + 2 * _SMALLEST_HEAP) // _MEGABYTE} MB of "
            f"address space, and the limit is {limit // _MEGABYTE} MB; raise it with 'ulimit -v'"
        )
    return [*common, *_SMALL_SPACES, f"-XX:ErgoHeapSizeLimit={heap}"]


def _address_space_limit() -> int | None:
    if sys.platform == "win32":
        return None
    import resource

    limit = resource.getrlimit(resource.RLIMIT_AS)[0]
    return None if limit == resource.RLIM_INFINITY else limit


def _address_space_in_use() -> int:
    if sys.platform != "win32":
        with suppress(OSError):
            return int(Path("/proc/self/statm").read_text().split()[0]) * os.sysconf("SC_PAGESIZE")
    return 0


def try_out(installation: Installation) -> None:
    """Raise MissingError unless a child process can start Java and load TVLA."""
    tvla, java = installation
    command = (str(java.executable), *options(installation), "--dry-run", "-jar", str(tvla.jars[0]))
    if said := _failure(command):
        raise MissingError(
            f"the Java of {java.origin} ({java.executable}) cannot start TVLA: {said}; "
            + (advice(tvla.home) or "set JAVA_HOME to a working Java")
        )


def advice(path: Path) -> str:
    """What to do about a path that Java cannot open, if its name is the likely cause."""
    if str(path).isascii():
        return ""
    return f"Java can open {path} only in a locale that has its characters, such as LC_ALL=C.UTF-8"


@cache
def _failure(command: tuple[str, ...]) -> str:
    """What a failing command printed. It runs in a temporary folder, for any crash log's sake."""
    with scratch() as folder:
        try:
            done = tether.run(command, _TRIAL_SECONDS, cwd=folder)
        except (OSError, subprocess.TimeoutExpired) as error:
            return str(error)
    said = " ".join((done.stderr + done.stdout).decode(errors="replace").split())
    return (said[:300] or f"status {done.returncode}") if done.returncode else ""
