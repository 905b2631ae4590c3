"""JSON on standard output; notes and progress on standard error."""

import sys
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from time import monotonic
from typing import TypeVar

import click

T = TypeVar("T")

_QUIET_SECONDS = 5.0


def print_json(value: object) -> None:
    import json

    click.echo(json.dumps(value, indent=2))


def note(message: str) -> None:
    """A line on standard error, above the progress bar if there is one."""
    if bars := sys.modules.get("tqdm"):
        bars.tqdm.write(message, file=sys.stderr)
    else:
        click.echo(message, err=True)


@contextmanager
def working(name: str, activity: str) -> Iterator[None]:
    """Notes every few seconds that the work within goes on, as in `demo: still proving (5 s)`."""
    start, done = monotonic(), threading.Event()

    def report() -> None:
        with suppress(OSError):
            while not done.wait(_QUIET_SECONDS):
                note(f"{name}: still {activity} ({monotonic() - start:.0f} s)")

    reporter = threading.Thread(target=report, daemon=True)
    reporter.start()
    try:
        yield
    finally:
        done.set()
        reporter.join()


def progress(items: Iterable[T], total: int) -> Iterable[T]:
    """`items`, with a progress bar if there are several and standard error is a terminal."""
    if total < 2 or not (sys.stderr and sys.stderr.isatty()):
        return items
    from tqdm import tqdm

    return tqdm(items, total=total, unit="problem", leave=False)
