"""Keeps Python's cycle collector out of the way while a large problem is read or worked on."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_MANY = 100_000


@contextmanager
def paused() -> Iterator[None]:
    """That makes millions of objects with no cycles, which it would keep rescanning."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if gc.get_count()[0] > _MANY and not gc.get_freeze_count():
            gc.freeze()  # with the next line, this makes them all old without a look at them
            gc.unfreeze()
        if enabled:
            gc.enable()
