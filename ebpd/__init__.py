"""Learn a plan with loops, and its scope, from one demonstration; then plan at any size.

The names in `__all__` are the public API, with `ebpd.up`. Every other module is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from ebpd.errors import (
    EbpdError,
    EbpdWarning,
    InputError,
    InternalError,
    MissingComponentError,
    OutputError,
    TimeLimitError,
)
from ebpd.model import display as _display

if TYPE_CHECKING:
    from ebpd.api import (
        check,
        classify,
        execute,
        export,
        learn,
        load,
        match,
        parse,
        plan,
        problem,
        prove,
        scope,
        validate,
        verify,
    )

__all__ = [
    "EbpdError",
    "EbpdWarning",
    "InputError",
    "InternalError",
    "MissingComponentError",
    "OutputError",
    "TimeLimitError",
    "check",
    "classify",
    "execute",
    "export",
    "learn",
    "load",
    "match",
    "parse",
    "plan",
    "problem",
    "prove",
    "scope",
    "validate",
    "verify",
]

_display.VIEWS.update(
    {
        _display.TEXT: lambda value: import_module("ebpd.syntax.printing.printer").to_text(value),
        _display.PICTURE: lambda value: import_module("ebpd.render.formats").notebook_picture(
            value
        ),
    }
)


def __getattr__(name: str) -> object:
    """The functions are imported on first use, so that a command loads only what it needs."""
    if name in __all__:
        return getattr(import_module("ebpd.api"), name)
    raise AttributeError(f"module 'ebpd' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
