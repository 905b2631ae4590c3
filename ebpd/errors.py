"""Everything that the library raises or warns about."""

import os
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from tvla_bridge import errors as bridge


class EbpdError(Exception):
    """The base of every error that the library raises on purpose."""


class InputError(EbpdError):
    """A file or an argument is wrong. The message names the file, the place and the cause."""


class OutputError(EbpdError):
    """A result could not be written. Whatever was at its path is unchanged."""


class MissingComponentError(EbpdError):
    """TVLA, Java, Graphviz or an extra is needed and is absent or damaged."""


class InternalError(EbpdError):
    """Engines disagree, or a component failed on valid input."""


class TimeLimitError(EbpdError):
    """A time limit was reached."""


class EbpdWarning(UserWarning):
    """A slip in the input that was read as meant. Warnings with one `cause` are alike."""

    def __init__(self, message: str, cause: str = "") -> None:
        super().__init__(message)
        self.cause = cause or message


def as_own(error: Exception) -> EbpdError:
    """An error that nothing foresaw is an internal fault, unless EBPD_TRACEBACK asks to see it."""
    if isinstance(error, EbpdError):
        return error
    if os.environ.get("EBPD_TRACEBACK"):
        raise error
    return InternalError(f"internal fault: {error!r}; set EBPD_TRACEBACK=1 to see where")


def warn(place: str, message: str, cause: str = "") -> None:
    warnings.warn(EbpdWarning(f"{place}: {message}", cause or message), stacklevel=2)


def unknown(kind: str, name: str, known: Iterable[str], remedy: str = "") -> str:
    """The message for an unknown name, with a known one that it may be a slip for, or `remedy`."""
    from difflib import get_close_matches

    nearest = get_close_matches(name, sorted(known), n=1, cutoff=0.65)
    advice = f"did you mean '{nearest[0]}'?" if nearest else remedy
    return f"unknown {kind} '{name}'" + (advice and f"; {advice}")


def wrong_kind(argument: str, expected: str, value: object) -> InputError:
    """The error for an argument of a public function."""
    import reprlib

    own = type(value).__module__.startswith("ebpd.")
    found = f"a value of type {type(value).__name__}" if own else reprlib.repr(value)
    return InputError(f"{argument}: expected {expected}, found {found}")


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number} {noun if number == 1 else plural or noun + 's'}"


def listing(items: Iterable[object], most: int = 5) -> str:
    """The first few items, and how many more there are."""
    texts = [str(item) for item in items]
    more = f" and {len(texts) - most} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + more


@contextmanager
def bridge_errors() -> Iterator[None]:
    """Raise the errors of `tvla_bridge` as this package's own."""
    try:
        yield
    except bridge.MissingError as error:
        raise MissingComponentError(str(error)) from error
    except bridge.TimeLimitError as error:
        raise TimeLimitError(str(error)) from error
    except (bridge.InstallError, bridge.FormatError) as error:
        raise InputError(str(error)) from error
    except bridge.BridgeError as error:
        raise InternalError(str(error)) from error
