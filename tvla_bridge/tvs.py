"""TVLA's 3-valued structures, and writing them in its TVS format."""

from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

SUMMARY = "sm"  # the built-in predicate that is 1/2 on summary nodes


class Fact(NamedTuple):
    predicate: str
    nodes: tuple[str, ...] = ()


class Structure(NamedTuple):
    """1 on `true`, 1/2 on `unknown` and 0 elsewhere. Every name is a TVLA identifier."""

    nodes: frozenset[str]
    true: frozenset[Fact]
    unknown: frozenset[Fact] = frozenset()
    summaries: frozenset[str] = frozenset()


def arities(structures: Iterable[Structure]) -> dict[str, int]:
    """The predicates that the structures use, in order of name."""
    used = {f.predicate: len(f.nodes) for s in structures for f in s.true | s.unknown}
    return dict(sorted(used.items()))


def write(structure: Structure) -> str:
    unknown = structure.unknown | {Fact(SUMMARY, (node,)) for node in structure.summaries}
    lines = [f"%n = {_braces(sorted(structure.nodes))}", "%p = {"]
    for predicate, group in groupby(sorted(structure.true | unknown), lambda f: f.predicate):
        facts = list(group)
        if facts[0].nodes:
            value = _braces([_tuple(f.nodes) + (":1/2" if f in unknown else "") for f in facts])
        else:
            value = "1/2" if facts[0] in unknown else "1"
        lines.append(f"  {predicate} = {value}")
    return "\n".join([*lines, "}\n"])


def _tuple(nodes: tuple[str, ...]) -> str:
    return "->".join(nodes) if len(nodes) < 3 else f"({', '.join(nodes)})"


def _braces(items: list[str], a_line: int = 6) -> str:
    rows = [", ".join(items[start : start + a_line]) for start in range(0, len(items), a_line)]
    return "{" + ",\n      ".join(rows) + "}"
