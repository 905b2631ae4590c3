"""Writing small functions as straight-line Python.

The source holds only this package's own words and numbers. Every value, and so every name from a
user's file, reaches the function as a variable of its closure.
"""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

Template = Callable[..., Callable[..., Any]]

KEPT_SOURCES = 4096  # the queries of many schemata; each takes a few kilobytes


class FunctionWriter:
    def __init__(self) -> None:
        self._values: list[object] = []
        self._lines: list[str] = []

    def constant(self, value: object) -> str:
        """The name by which the source refers to `value`."""
        self._values.append(value)
        return f"c{len(self._values) - 1}"

    def write(self, depth: int, *lines: str) -> None:
        self._lines += [" " * (depth + 1) + line for line in lines]

    def function(self, name: str) -> Callable[..., Any]:
        """The function of that name, among those written."""
        return self.template(name)(*self._values)

    def template(self, name: str) -> Template:
        """It makes that function from any constants, given in the order of their first use."""
        constants = ", ".join([f"c{number}" for number in range(len(self._values))])
        return _compiled("\n".join([f"def close({constants}):", *self._lines, f" return {name}"]))


def tuple_of(names: Iterable[str]) -> str:
    return f"({''.join([name + ',' for name in names])})"


@lru_cache(KEPT_SOURCES)
def _compiled(source: str) -> Template:
    """Functions of one shape share their source, which is compiled once."""
    namespace: dict[str, Template] = {}
    exec(source, namespace)
    return namespace["close"]
