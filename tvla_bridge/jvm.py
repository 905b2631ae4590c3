"""The process's one JVM: started on first use, and used by one caller at a time."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from tvla_bridge.errors import BridgeError, MissingError
from tvla_bridge.locate import Installation, require

T = TypeVar("T")

_LOCK = threading.Lock()  # TVLA keeps its vocabulary in static fields
_START_LOCK = threading.Lock()


def call(work: Callable[[], T]) -> T:
    """Run `work`, which may use TVLA's classes, and return its result.

    Java code cannot be interrupted, so it runs in a thread of its own while the caller waits and
    stays open to Ctrl-C. Work that is abandoned so runs on, and later calls wait for it.
    """
    with _START_LOCK:
        _start()
    outcome: Future[T] = Future()
    threading.Thread(target=_run, args=(work, outcome), name="tvla", daemon=True).start()
    while not outcome.done():
        wait([outcome], timeout=0.1)  # a signal that another thread received is seen on waking
    return outcome.result()


def _run(work: Callable[[], T], outcome: Future[T]) -> None:
    import jpype

    with _LOCK:
        system, io = jpype.JClass("java.lang.System"), jpype.JPackage("java").io
        printed = io.ByteArrayOutputStream()
        saved = system.out, system.err
        try:
            system.setOut(io.PrintStream(printed))
            system.setErr(system.out)
            result = work()
        except jpype.JException as error:
            last_lines = str(printed.toString()).strip().splitlines()[-2:]
            failure: BaseException | None = BridgeError(
                "; ".join([f"TVLA failed: {error.toString()}", *last_lines])
            )
        except BaseException as error:
            failure = error
        else:
            failure = None
        system.setOut(saved[0])
        system.setErr(saved[1])
        jpype.JClass("java.lang.Thread").detach()
    if failure is None:
        outcome.set_result(result)
    else:
        outcome.set_exception(failure)


_started: Installation | None = None


def _start() -> None:
    global _started
    if _started:
        return
    tvla, java = found = require()
    import jpype
    import jpype.config

    if jpype.isJVMStarted():  # by the program that imported this package
        for jar in tvla.jars:
            jpype.addClassPath(jar)
    else:
        options = [*java.options, "-Xrs"]  # -Xrs: signals stay Python's
        if (java.version or 0) >= 22:
            options.append("--enable-native-access=ALL-UNNAMED")
        try:
            jpype.startJVM(str(java.library), *options, classpath=tvla.jars, interrupt=False)
        except (OSError, RuntimeError) as error:
            raise MissingError(
                f"the Java of {java.origin} ({java.library}) does not start: {error}; "
                "set JAVA_HOME to a working Java"
            ) from error
        jpype.config.onexit = False  # there is nothing to save, and abandoned work may be running
    _started = found
