"""The process's one JVM: started on first use, and used by one caller at a time."""

import atexit
import os
import signal
import tempfile
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Generic, TypeVar

from tvla_bridge import launch
from tvla_bridge.errors import BridgeError, MissingError
from tvla_bridge.locate import Installation, require

T = TypeVar("T")

_LOCK = threading.Lock()  # TVLA keeps its vocabulary in static fields
_START_LOCK = threading.Lock()
_OWNER: list[int] = []  # the id of the process that started the JVM, once one has
_GRACE_SECONDS = 2  # for abandoned work to reach the end of a Java call, when Python exits


def start() -> None:
    """Make sure that the JVM runs and can read TVLA's input. Raises MissingError if not."""
    with _START_LOCK:
        if not _OWNER:
            _start(require())
    import jpype

    if os.getpid() not in _OWNER:
        raise MissingError("a JVM does not survive a fork; start worker processes with 'spawn'")
    if not jpype.isJVMStarted():
        raise MissingError("this process's JVM has been shut down, and Java cannot start again")
    folder = Path(tempfile.gettempdir())
    if (advice := launch.advice(folder)) and not _can_open(folder):
        raise MissingError(f"TVLA cannot read the temporary folder: {advice}; or set TMPDIR")


def _can_open(folder: Path) -> bool:
    def work() -> Iterator[bool]:
        import jpype

        yield jpype.JClass("java.io.File")(str(folder)).exists()

    return all(collect(work()))


def collect(work: Iterable[T]) -> list[T]:
    """The items of a generator that may use TVLA's classes, after `start`.

    Java code cannot be interrupted, so it runs in a thread of its own while the caller waits and
    stays open to Ctrl-C. Work that is abandoned so stops at its next item.
    """
    worker = _Worker(work)
    try:
        worker.start()
        while not worker.finished.wait(0.1):  # a signal to another thread is seen on waking
            pass
    finally:
        worker.abandoned = True
    if worker.failure:
        raise worker.failure
    return worker.items


class _Worker(threading.Thread, Generic[T]):
    def __init__(self, work: Iterable[T]) -> None:
        super().__init__(name="tvla", daemon=True)
        self._work = work
        self.items: list[T] = []
        self.failure: BaseException | None = None
        self.abandoned = False
        self.finished = threading.Event()

    def run(self) -> None:
        try:
            with _LOCK, _in_java():
                for item in self._work:
                    self.items.append(item)
                    if self.abandoned:
                        break
        except BaseException as error:
            self.failure = error
        self.finished.set()


@contextmanager
def _in_java() -> Iterator[None]:
    """What Java prints is kept off the real streams, and what it throws becomes a BridgeError."""
    import jpype

    system, io = jpype.JClass("java.lang.System"), jpype.JPackage("java").io
    printed = io.ByteArrayOutputStream()
    saved = system.out, system.err
    try:
        system.setOut(io.PrintStream(printed))
        system.setErr(system.out)
        yield
    except jpype.JException as error:
        last_lines = str(printed.toString()).strip().splitlines()[-2:]
        raise BridgeError("; ".join([f"TVLA failed: {error.toString()}", *last_lines])) from None
    finally:
        system.setOut(saved[0])
        system.setErr(saved[1])
        jpype.JClass("java.lang.Thread").detach()


@contextmanager
def _signals_held() -> Iterator[None]:
    """A Ctrl-C that arrives while JPype starts would be lost, so it waits until afterwards."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    held = {signal.SIGINT, signal.SIGTERM, signal.SIGHUP}
    before = signal.pthread_sigmask(signal.SIG_BLOCK, held)
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _start(installation: Installation) -> None:
    """A JVM that fails to start ends its process, so a child process tries first."""
    launch.try_out(installation)
    with _signals_held():
        _join_or_start(installation)
        atexit.register(_leave)  # after JPype's own hook, so that it runs first
        _OWNER.append(os.getpid())


def _join_or_start(installation: Installation) -> None:
    tvla, java = installation
    import jpype

    if jpype.isJVMStarted():  # by the program that imported this package
        for jar in tvla.jars:
            jpype.addClassPath(jar)
        return
    options = launch.options(installation, in_process=True)
    options += ["-Xrs"]  # signals stay Python's
    crash_log = Path(tempfile.gettempdir(), "hs_err_pid%p.log")  # not in the working folder
    options += [f"-XX:ErrorFile={crash_log}", "-XX:-DumpReplayDataOnError"]
    if (java.version or 0) >= 22:
        options.append("--enable-native-access=ALL-UNNAMED")
    try:
        jpype.startJVM(str(java.library), *options, classpath=tvla.jars, interrupt=False)
    except (OSError, RuntimeError, ValueError) as error:
        raise MissingError(
            f"the Java of {java.origin} ({java.library}) does not start in this process: {error}"
        ) from error


def _leave() -> None:
    """Destroying the JVM is safe under a long Java call, but hangs under JPype's class loading."""
    for thread in threading.enumerate():
        if isinstance(thread, _Worker):
            thread.join(_GRACE_SECONDS)
