"""JSON on standard output; notes and progress on standard error."""

import sys
from collections.abc import Iterable
from typing import TypeVar

import click

T = TypeVar("T")


def print_json(value: object) -> None:
    import json

    click.echo(json.dumps(value, indent=2))


def note(message: str) -> None:
    """A line on standard error, above the progress bar if there is one."""
    if bars := sys.modules.get("tqdm"):
        bars.tqdm.write(message, file=sys.stderr)
    else:
        click.echo(message, err=True)


def progress(items: Iterable[T], total: int) -> Iterable[T]:
    """`items`, with a progress bar if there are several and standard error is a terminal."""
    if total < 2 or not (sys.stderr and sys.stderr.isatty()):
        return items
    from tqdm import tqdm

    return tqdm(items, total=total, unit="problem", leave=False)
