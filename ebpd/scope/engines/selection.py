"""Choosing an engine."""

from collections.abc import Iterable
from contextlib import suppress

from ebpd.errors import InputError, MissingComponentError, unknown
from ebpd.model.structure import Structure
from ebpd.scope.engines.engine import Engine, NativeEngine


def choose_engine(name: str, structures: Iterable[Structure]) -> Engine:
    """`auto` is TVLA if it starts and is quick on `structures`. `tvla` never falls back."""
    if name not in (names := ("auto", "native", "tvla")):
        raise InputError(unknown("engine", name, names))
    if name == "native":
        return NativeEngine()
    from ebpd.scope.engines.tvla_engine import TvlaEngine, is_quick

    if name == "tvla":
        return TvlaEngine()
    if is_quick(structures):
        with suppress(MissingComponentError):
            return TvlaEngine()
    return NativeEngine()


def tvla_is_ready() -> bool:
    """Whether TVLA and Java are installed. Neither is started."""
    from tvla_bridge import errors, locate

    with suppress(errors.MissingError):
        return bool(locate.require())
    return False
