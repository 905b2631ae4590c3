"""Where a mover can go on a battery, and come back from.

Its *base* is the nearest place with a refill. A place is within reach if the mover can arrive there
from the base with enough left to return, refilling on the way. A trip goes by way of the base, so
the mover always has enough to return, whatever trips came before.
"""

from collections.abc import Container, Iterator
from contextlib import suppress
from heapq import heappop, heappush
from itertools import count
from math import inf
from typing import NamedTuple

from ebpd.guarantees.regions import Asked, Regions
from ebpd.model.atoms import Atom, Terms
from ebpd.model.guarantee import Case
from ebpd.query.effort import ExhaustedError
from ebpd.semantics.amounts import Number, UndefinedAmountError, value_of
from ebpd.semantics.travel import Road

_EDGE = 20  # working out a move's amounts counts as examining this many facts
_Need = tuple[Number | float, bool]  # a level, and whether more than that is needed
_NOTHING: _Need = (-inf, False)


class _Move(NamedTuple):
    action: Atom
    start: str
    end: str
    floor: _Need
    cost: Number


class _Refill(NamedTuple):
    action: Atom
    level: Number


_Path = tuple[_Move | _Refill, "_Path"] | None
_Moves = dict[str, list[_Move]]
_Left = dict[str, tuple[Number, _Path]]
_Needed = dict[str, tuple[_Need, _Path]]


class _Range(NamedTuple):
    """For each place, the most that is left on coming from the base, and the least to return."""

    left: _Left
    needed: _Needed

    def has(self, place: str) -> bool:
        return place in self.left and self.returns(place, self.left[place][0])

    def returns(self, place: str, level: Number) -> bool:
        return place in self.needed and (level, False) >= self.needed[place][0]


class BatteryRanges(Regions):
    """A mover goes nowhere unless it is in one place, which its base leads back to."""

    def __init__(self, roads: list[Road], asked: Asked) -> None:
        super().__init__(roads[:1], asked)
        self._roads, self._asked = roads, asked
        self._ranges: dict[Terms, _Range] = {}

    def __contains__(self, args: object) -> bool:
        assert isinstance(args, tuple)
        mover, place = self._road.mover(args), args[self._road.place]
        return args in self._facts.facts or self._range(mover).has(place)

    def as_now(self) -> Container[Terms]:
        return self

    def shortcut(self, args: Terms) -> None:
        """Every way changes the level."""

    def route(self, args: Terms) -> Iterator[Atom]:
        if args not in self._facts.facts:
            mover = self._road.mover(args)
            (left, needed), (here,) = self._range(mover), self._places(mover)
            out = [*_steps(left[args[self._road.place]][1])]
            for step in (*_steps(needed[here][1]), *reversed(out)):
                self._effort.spent += 1
                if isinstance(step, _Move) or self._level(mover) < step.level:
                    yield step.action

    def _places(self, mover: Terms) -> list[str]:
        return [fact[self._road.place] for fact in self._facts.index(self._others).facts_at(mover)]

    def _level(self, mover: Terms) -> Number:
        road, meter = next((each, each.meter) for each in self._roads if each.meter)
        names = dict(zip(road.mover(road.here.args), mover, strict=True))
        return value_of(meter.term, names, self._asked.values)

    def _range(self, mover: Terms) -> _Range:
        if mover not in self._ranges:
            self._ranges[mover] = _Range({}, {})
            if len(places := self._places(mover)) == 1:
                with suppress(UndefinedAmountError):
                    self._ranges[mover] = self._from(places[0], self._level(mover), mover)
        return self._ranges[mover]

    def _from(self, here: str, level: Number, mover: Terms) -> _Range:
        onward, back, refills = _Moves(), _Moves(), dict[str, _Refill]()
        for start, step in self._steps_of(mover):
            if isinstance(step, _Refill):
                refills.setdefault(start, step)
            else:
                onward.setdefault(start, []).append(step)
                back.setdefault(step.end, []).append(step)
        near = self._left(here, level, onward, {})
        for base in sorted(near.keys() & refills.keys(), key=lambda p: (-near[p][0], p))[:1]:
            left = self._left(base, refills[base].level, onward, refills)
            found = _Range(left, self._needed(base, back, refills))
            if found.returns(here, level) and found.has(here):
                return found
        return _Range({}, {})

    def _steps_of(self, mover: Terms) -> Iterator[tuple[str, _Move | _Refill]]:
        """Left out are a move that gains, and a refill that some lower level would bar."""
        values = self._asked.values
        for road in self._roads:
            (name, own), meter = road.operator.head, road.meter
            case = Case(road.operator.parameters, road.conditions)
            for row in sorted(self._asked.query(case, road.mover(road.here.args), own).rows(mover)):
                self._count(_EDGE)
                action, names = Atom(name, row), dict(zip(own, row, strict=True))
                start, end = names[road.start], names[road.to]
                try:
                    amount = value_of(meter.amount, names, values) if meter else 0
                    asked = meter.bounds if meter else ()
                    bounds = [(value_of(b.amount, names, values), b.strict) for b in asked]
                except UndefinedAmountError:
                    continue
                if start != end and amount >= 0:
                    yield start, _Move(action, start, end, max([_NOTHING, *bounds]), amount)
                elif road.start == road.to and all(most >= amount for most, _ in bounds):
                    yield start, _Refill(action, amount)

    def _left(
        self, start: str, level: Number, onward: _Moves, refills: dict[str, _Refill]
    ) -> _Left:
        """Dijkstra's algorithm, but a refill makes places nearer again. Paths run backwards."""
        best: _Left = {start: (level, None)}
        queue, ties = [(-level, 0, start)], count(1)
        while queue:
            owed, _, place = heappop(queue)
            level, path = best[place]
            for move in onward.get(place, ()) if -owed == level else ():
                self._count(1)
                way: _Path = move, path
                after, known = level - move.cost, best.get(move.end)
                if (refill := refills.get(move.end)) and refill.level > after:
                    after, way = refill.level, (refill, way)
                if (level, False) >= move.floor and (known is None or after > known[0]):
                    best[move.end] = after, way
                    heappush(queue, (-after, next(ties), move.end))
        return best

    def _needed(self, base: str, back: _Moves, refills: dict[str, _Refill]) -> _Needed:
        """The same, backwards. Each path ends with the refill at the base."""
        best: _Needed = {base: (_NOTHING, (refills[base], None))}
        queue, ties = [(_NOTHING, 0, base)], count(1)
        while queue:
            queued, _, place = heappop(queue)
            need, path = best[place]
            for move in back.get(place, ()) if queued == need else ():
                self._count(1)
                way: _Path = move, path
                before = max(move.floor, (need[0] + move.cost, need[1]))
                if (refill := refills.get(move.start)) and (refill.level, False) >= before:
                    before, way = _NOTHING, (refill, way)
                if move.start not in best or before < best[move.start][0]:
                    best[move.start] = before, way
                    heappush(queue, (before, next(ties), move.start))
        return best

    def _count(self, work: int) -> None:
        self._effort.spent += work
        if self._effort.spent > self._effort.limit:
            raise ExhaustedError


def _steps(path: _Path) -> Iterator[_Move | _Refill]:
    while path:
        step, path = path
        yield step
