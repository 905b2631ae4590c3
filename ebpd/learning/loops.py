"""Loop detection: adjacent repeats in a string of symbols, the longest first."""

from collections.abc import Iterator, Sequence
from heapq import heapify, heappop, heappush
from itertools import groupby
from typing import NamedTuple

from ebpd.learning.suffixes import Prefixes


class Repeat(NamedTuple):
    """`symbols[start:stop]` has this period and holds it at least twice."""

    start: int
    stop: int
    period: int


def repeats(symbols: Sequence[int]) -> Iterator[Repeat]:
    """Every repeat that cannot be extended.

    The paper compares only neighbours in the suffix array, which misses a repeat when another
    suffix sorts between its copies. Here suffixes a period apart are compared, once a period.
    """
    size = len(symbols)
    forward, backward = Prefixes(symbols), Prefixes(symbols[::-1])
    for period in range(1, size // 2 + 1):
        anchor = 0
        while anchor + period < size:
            start = anchor - backward.lcp(size - anchor, size - anchor - period) if anchor else 0
            if forward.is_cnlcp(start, start + period):
                anchor = start + forward.lcp(start, start + period)
                yield Repeat(start, anchor + period, period)
            anchor += period


def choose(symbols: Sequence[int]) -> list[Repeat]:
    """Repeats that do not overlap, in order. The longest wins, and then the shortest period."""
    heap = [(start - stop, period, start) for start, stop, period in repeats(symbols)]
    heapify(heap)
    taken, chosen = bytearray(len(symbols)), []
    while heap:
        minus_length, period, start = heappop(heap)
        stop = start - minus_length
        if taken.find(1, start, stop) < 0:
            taken[start:stop] = b"\1" * (stop - start)
            chosen.append(Repeat(start, stop, period))
        elif taken.find(0, start, stop) >= 0:
            for used, run in groupby(range(start, stop), taken.__getitem__):
                if not used and len(free := list(run)) >= 2 * period:
                    heappush(heap, (-len(free), period, free[0]))
    return sorted(chosen)


class Part(NamedTuple):
    """The positions that one routine, or one loop, of the schema stands for."""

    positions: list[int]
    is_loop: bool


def fold(
    symbols: Sequence[int], unordered: Sequence[bool], repeatable: Sequence[bool]
) -> list[Part]:
    """Split a string into loops and single routines.

    Besides the repeats, a stretch of `unordered` positions is a loop, and so is one of
    `repeatable` positions. A loop takes in a neighbour that does nothing but what it does.
    """
    labels: list[object] = ["any order" if flag else None for flag in unordered]
    for start, stop, _ in choose(symbols):
        labels[start:stop] = [label or (start, stop) for label in labels[start:stop]]
    parts = [
        Part(list(run), not isinstance(label, int))
        for label, run in groupby(range(len(symbols)), lambda i: labels[i] or i)
    ]
    parts = _absorb(parts, symbols)
    merged: list[Part] = []
    for lone, run in groupby(parts, lambda p: not p.is_loop and repeatable[p.positions[0]]):
        own = list(run)
        merged += [Part([part.positions[0] for part in own], True)] if lone else own
    return _absorb(merged, symbols)


def _absorb(parts: list[Part], symbols: Sequence[int]) -> list[Part]:
    stack: list[tuple[Part, set[int]]] = []
    for part in parts:
        own = {symbols[position] for position in part.positions}
        while stack and (
            (part.is_loop and stack[-1][1] <= own) or (stack[-1][0].is_loop and own <= stack[-1][1])
        ):
            earlier, theirs = stack.pop()
            earlier.positions.extend(part.positions)
            part, own = Part(earlier.positions, True), own | theirs
        stack.append((part, own))
    return [part for part, _ in stack]
