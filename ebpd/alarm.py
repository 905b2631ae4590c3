"""Cutting work short, at a time limit or when the process is told to stop.

Both raise an exception from a signal handler. Python drops one that is raised in a destructor, and
a library may catch it, so both signals are repeated until the work has ended.
"""

import gc
import os
import signal
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from types import FrameType
from typing import TypeVar

T = TypeVar("T")

LONGEST_WAIT = 1e6  # seconds; the system's timers overflow not far above this
_RETRY_SECONDS = 0.01  # a tick that comes at a bad moment is let pass, and this soon repeated
_GRACE_SECONDS = 3  # for work that was told to stop to come back from native code

# An exception in Z3's Python layer is lost, or leaves its reference counts wrong.
_FRAGILE = ("z3.",)
# Code that changes what outlives the work: modules half imported, the parser's shared tables,
# the JVM, and a child process, which has its own time limit.
_UNINTERRUPTIBLE = (
    *_FRAGILE,
    "importlib",
    "antlr4.atn",
    "jpype",
    "tvla_bridge",
    "ebpd.planning.fallback",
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
    rung, was_collecting = False, gc.isenabled()

    def interruptible() -> T:
        return work()

    def ring(_: int, frame: FrameType | None) -> None:
        nonlocal rung
        if _may_raise(frame, interruptible, _UNINTERRUPTIBLE):
            rung = True
            raise _Rung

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
        if rung and was_collecting:
            gc.enable()  # the work may have been stopped just as it paused or resumed that


def until_stopped(work: Callable[[], T], give_up: Callable[[], object]) -> T:
    """What `work` gives, or KeyboardInterrupt after SIGINT, SIGTERM or SIGHUP.

    It takes these signals for good, but for any that is ignored, as under `nohup`. If the work
    has not ended a few seconds after one, another thread calls `give_up`.
    """
    if sys.platform == "win32":
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        return work()
    stops = {signal.SIGINT, signal.SIGTERM, signal.SIGHUP}
    stopped, ended = False, threading.Event()
    arrivals, wakeup = os.pipe()

    def interruptible() -> T:
        return work()

    def stop(_: int, frame: FrameType | None) -> None:
        nonlocal stopped
        stopped = True
        if _may_raise(frame, interruptible, _FRAGILE) and not _is_unwinding():
            raise KeyboardInterrupt

    def insist(thread: int) -> None:
        while (number := os.read(arrivals, 1)[0]) not in stops:
            pass
        end = time.monotonic() + _GRACE_SECONDS
        while not ended.wait(_RETRY_SECONDS):
            signal.pthread_kill(thread, number)
            if time.monotonic() > end:
                give_up()

    os.set_blocking(wakeup, False)
    signal.set_wakeup_fd(wakeup, warn_on_full_buffer=False)  # written even during native code
    threading.Thread(target=insist, args=[threading.get_ident()], daemon=True).start()
    for number in stops:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, stop)
    try:
        return interruptible()
    finally:
        ended.set()
        if stopped:
            raise KeyboardInterrupt


def keep_ctrl_c_from_z3() -> None:
    """Z3 takes SIGINT itself while it solves, and forgets one that comes just before its answer."""
    import z3

    with suppress(z3.Z3Exception):
        z3.set_param("ctrl_c", False)


def _may_raise(frame: FrameType | None, work: Callable[[], T], spared: tuple[str, ...]) -> bool:
    """Whether `frame` runs within `work`, and within no destructor and no `spared` module."""
    while frame and frame.f_code is not work.__code__:
        module = frame.f_globals.get("__name__", "")
        if frame.f_code.co_name == "__del__" or module.startswith(spared):
            return False
        frame = frame.f_back
    return frame is not None


def _is_unwinding() -> bool:
    """Whether the running code is cleaning up after a KeyboardInterrupt."""
    error = sys.exception()
    while error is not None and not isinstance(error, KeyboardInterrupt):
        error = error.__context__
    return error is not None
