"""Choosing an engine."""

from collections.abc import Iterable
from contextlib import suppress

from ebpd.errors import InputError, MissingComponentError, unknown
from ebpd.model.problem import Problem
from ebpd.model.structure import Structure
from ebpd.scope.engines.engine import Engine, NativeEngine

ENGINES = ("auto", "native", "tvla")
_FAR_TOO_MANY = 100_000  # facts: TVLA would take ten seconds just to read them


def choose_engine(name: str, structures: Iterable[Structure]) -> Engine:
    """`auto` is TVLA if it starts and is quick on `structures`. `tvla` never falls back."""
    if name not in ENGINES:
        raise InputError(unknown("engine", name, ENGINES))
    if name == "native":
        return NativeEngine()
    from ebpd.scope.engines.tvla_engine import TvlaEngine, is_quick

    if name == "tvla":
        return TvlaEngine()
    if is_quick(structures):
        with suppress(MissingComponentError):
            return TvlaEngine()
    return NativeEngine()


def is_surely_native(name: str, problems: Iterable[Problem]) -> bool:
    """Whether the choice is plain without the problems' structures, which are dear to build."""
    return name == "native" or (name == "auto" and sum(p.size for p in problems) > _FAR_TOO_MANY)


def tvla_is_ready() -> bool:
    """Whether TVLA and Java are installed. Neither is started."""
    from tvla_bridge import errors, locate

    with suppress(errors.MissingError):
        return bool(locate.require())
    return False
