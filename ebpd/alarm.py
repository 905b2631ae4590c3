"""Cutting work short with a timer signal, wherever that harms nothing but the work itself."""

import signal
import threading
from collections.abc import Callable
from types import FrameType
from typing import TypeVar

T = TypeVar("T")

LONGEST_WAIT = 1e6  # seconds; the system's timers overflow not far above this
_RETRY_SECONDS = 0.01  # a tick that comes at a bad moment is let pass, and this soon repeated

# Code that changes what outlives the work: modules half imported, the parser's shared tables,
# the JVM, and a child process, which has its own time limit.
_UNINTERRUPTIBLE = (
    "importlib",
    "antlr4.atn",
    "jpype",
    "tvla_bridge",
    "ebpd.planning.fallback.downward",
)


class _Rung(BaseException):
    """No `except Exception` within the work can take this for a fault of its own."""


def within(seconds: float, work: Callable[[], T], error: Exception) -> T:
    """What `work` gives, or `error` after `seconds`. With no timer signals it is left to finish.

    The work may be stopped halfway through a change, so whatever its clean-up then raises is
    put down to the time limit too.
    """
    if threading.current_thread() is not threading.main_thread() or not hasattr(signal, "SIGALRM"):
        return work()
    rung = False

    def interruptible() -> T:
        return work()

    def ring(_: int, frame: FrameType | None) -> None:
        nonlocal rung
        while frame and not frame.f_globals.get("__name__", "").startswith(_UNINTERRUPTIBLE):
            if frame.f_code is interruptible.__code__:
                rung = True
                raise _Rung
            frame = frame.f_back

    previous = signal.signal(signal.SIGALRM, ring)
    try:
        signal.setitimer(signal.ITIMER_REAL, seconds, _RETRY_SECONDS)
        return interruptible()
    except (_Rung, Exception):
        if rung:
            raise error from None
        raise
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
