"""Runs a command, with its output in the files `out` and `err`: stopwatch.py LIMIT COMMAND...

It prints the exit code, the seconds by the clock and of the CPU, and the peak memory in MB.
It is a small process of its own, because a child starts with its parent's peak memory.
"""

import os
import signal
import sys
import time
from contextlib import suppress


def stop(group: int) -> None:
    with suppress(ProcessLookupError):  # it may have ended just now
        os.killpg(group, signal.SIGKILL)


if __name__ == "__main__":
    limit, *command = sys.argv[1:]
    streams = [
        (os.POSIX_SPAWN_OPEN, number, name, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600)
        for number, name in ((1, "out"), (2, "err"))
    ]
    start = time.perf_counter()
    child = os.posix_spawn(command[0], command, os.environ, file_actions=streams, setpgroup=0)
    for number in (signal.SIGALRM, signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stop(child))
    signal.setitimer(signal.ITIMER_REAL, float(limit))
    _, status, usage = os.wait4(child, 0)
    signal.setitimer(signal.ITIMER_REAL, 0)
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    clock, cpu = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
    print(os.waitstatus_to_exitcode(status), clock, cpu, megabytes)
