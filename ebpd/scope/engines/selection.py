"""Choosing an engine."""

from collections.abc import Iterable

from ebpd.errors import InputError, MissingComponentError, unknown
from ebpd.model.structure import Structure
from ebpd.scope.engines.engine import Engine, NativeEngine


def choose_engine(name: str, structures: Iterable[Structure]) -> Engine:
    """`auto` is TVLA if it is ready and quick on `structures`. `tvla` never falls back."""
    if name not in (names := ("auto", "native", "tvla")):
        raise InputError(unknown("engine", name, names))
    if name == "native":
        return NativeEngine()
    from ebpd.scope.engines.tvla_engine import TvlaEngine, is_quick

    if name == "tvla":
        return TvlaEngine()
    try:
        engine = TvlaEngine()
    except MissingComponentError:
        return NativeEngine()
    return engine if is_quick(structures) else NativeEngine()


def tvla_is_ready() -> bool:
    try:
        choose_engine("tvla", ())
    except MissingComponentError:
        return False
    return True
