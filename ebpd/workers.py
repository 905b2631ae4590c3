"""A function mapped over items by several processes, none of which outlives the caller."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import TypeVar

A = TypeVar("A")
B = TypeVar("B")


def spread(function: Callable[[A], B], items: Sequence[A], jobs: int) -> Iterator[B | None]:
    """Results in order. An item whose process dies gives None, and the others go on."""
    context = multiprocessing.get_context("spawn")  # a running JVM does not survive a fork
    processes: list[BaseProcess] = []
    busy: dict[Connection, int] = {}
    idle: list[Connection] = []
    results: dict[int, B | None] = {}
    sent = 0
    try:
        for number in range(len(items)):
            while number not in results:
                while sent < len(items) and len(busy) < jobs:
                    if not idle:
                        ours, theirs = context.Pipe()
                        arguments = (function, theirs, gc.get_threshold())
                        processes.append(context.Process(target=_serve, args=arguments))
                        processes[-1].start()
                        theirs.close()
                        idle.append(ours)
                    busy[line := idle.pop()] = sent
                    with suppress(OSError):  # its death shows when the answer is read
                        line.send(items[sent])
                    sent += 1
                ready = wait(list(busy))
                for line in [each for each in busy if each in ready]:
                    try:
                        results[busy[line]] = line.recv()
                        idle.append(line)
                    except (EOFError, OSError):
                        results[busy[line]] = None
                    del busy[line]
            yield results.pop(number)
    finally:
        for process in processes:
            process.kill()
        for process in processes:
            process.join()


def _serve(function: Callable[[A], B], line: Connection, thresholds: tuple[int, int, int]) -> None:
    """Ctrl-C is for the parent, which then kills this process."""
    gc.set_threshold(*thresholds)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, ConnectionError):
        while True:
            line.send(function(line.recv()))


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
