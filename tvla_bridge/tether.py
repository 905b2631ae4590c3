"""Child processes and temporary folders that end with this process, even if it is killed.

Each has a watcher, which waits on a pipe that only this process holds open. The system closes the
pipe however the process ends. Windows has no watchers. Nothing here is particular to TVLA.
"""

import os
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from time import monotonic
from typing import Any

_END_GROUP = "import os, select; select.select([0], [], [], {seconds}); os.killpg(0, 9)"
_SPARE_SECONDS = 1  # a watcher's time limit is for when this process is suspended
# A child that is being ended may write one more file, and so foil the first try.
_REMOVE = 'read _; command -p rm -rf -- "$0" || { command -p sleep 1; command -p rm -rf -- "$0"; }'
_LIMIT_MEMORY = '[ "$(ulimit -v)" = unlimited ] && ulimit -v "$0" 2>/dev/null; exec "$@"'


@contextmanager
def temporary_folder(prefix: str) -> Iterator[Path]:
    """A new folder, which is removed on the way out or when this process dies."""
    made = tempfile.TemporaryDirectory(prefix=prefix, ignore_cleanup_errors=True)
    with made as name, _watcher(["/bin/sh", "-c", _REMOVE, name]):
        try:
            yield Path(name)
        finally:
            made.cleanup()  # while it is still watched


def run(
    command: Sequence[str],
    seconds: float,
    memory_share: float | None = None,
    input: bytes = b"",
    **options: Any,
) -> subprocess.CompletedProcess[bytes]:
    """Like `subprocess.run` with captured output, but no descendant outlives the call.

    `memory_share` is the part of the machine's memory that each process may map, unless
    `ulimit -v` has set a limit. Raises `subprocess.TimeoutExpired` after `seconds`.
    """
    if memory_share and sys.platform != "win32":
        kilobytes = memory_share * os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGESIZE") / 1024
        command = ["/bin/sh", "-c", _LIMIT_MEMORY, str(int(kilobytes)), *command]
    options = {**dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE), **options}
    end = monotonic() + seconds
    script = _END_GROUP.format(seconds=seconds + _SPARE_SECONDS)
    with (
        _watcher([sys.executable, "-I", "-S", "-c", script]) as group,
        subprocess.Popen(command, process_group=group, **options) as child,
    ):
        try:
            out, err = child.communicate(input, seconds)
        finally:
            child.kill() if group is None else _kill(group)
            child.wait()
    if child.returncode < 0 and monotonic() > end:
        raise subprocess.TimeoutExpired(command, seconds)
    return subprocess.CompletedProcess(command, child.returncode, out, err)


@contextmanager
def _watcher(command: list[str]) -> Iterator[int | None]:
    """Runs `command` in a new process group, which signals to ours miss. Gives the group's id."""
    if sys.platform == "win32":
        yield None
        return
    quiet = subprocess.DEVNULL
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=quiet, stderr=quiet, process_group=0
    ) as watcher:
        try:
            yield watcher.pid
        finally:
            _kill(watcher.pid)
            watcher.wait()


def _kill(group: int) -> None:
    with suppress(OSError):
        os.killpg(group, signal.SIGKILL)
