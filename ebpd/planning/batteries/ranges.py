"""How far a mover gets on its gauge: what each action takes of it, and routes by way of refills.

A *level* is the gauge's value, signed so that more is better. Routes are searched on the static
map; whatever else a move needs, such as an open door, is seen to when it is taken.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from heapq import heappop, heappush
from math import inf
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms
from ebpd.model.domain import Operator
from ebpd.model.numeric import Comparison, is_comparison, terms_compared, terms_in
from ebpd.planning.numbers.arithmetic import UNDEFINED, CompiledUpdate
from ebpd.planning.operators import CompiledOperator, GroundAction
from ebpd.planning.world import World
from ebpd.query.effort import ExhaustedError
from ebpd.query.query import Query
from ebpd.query.relation import Picker, picker
from ebpd.semantics.gauges import Gauge
from ebpd.semantics.regression import achievers
from ebpd.semantics.travel import swaps

_MARGIN = 1e-9  # kept in hand at a strict bound, and wherever floating point may round
_PLACE = 4  # searching from a place counts as examining this many facts
_MOST_REFILLS = 1000  # in a row, to find out where they stop


class Demand(NamedTuple):
    """An action applies from the level `least` to `most`, and leaves `scale * level + shift`."""

    least: float = -inf
    most: float = inf
    scale: float = 1
    shift: float = 0

    def after(self, level: float) -> float:
        """The level that it leaves, or minus infinity if it does not apply."""
        applies = self.least <= level <= self.most and level > -inf
        return self.scale * level + self.shift if applies else -inf

    def before(self, wanted: float) -> float:
        """The least level from which it leaves the wanted one."""
        if self.scale > 0:
            return max(self.least, (wanted - self.shift) / self.scale)
        return self.least if self.shift >= wanted else inf


class Edge(NamedTuple):
    """A move or a refill. `end` is the fact that says where it leaves the mover."""

    action: GroundAction
    end: Terms
    demand: Demand


class _Moves(NamedTuple):
    """One operator's edges from a place. If it goes `anywhere`, the query is given the end too."""

    op: CompiledOperator
    query: Query
    end: Callable[[Terms], Terms]
    anywhere: bool


class _Parts(NamedTuple):
    """What an operator has to do with a gauge. `reads` are the gauge's term, then the others."""

    term: Atom | None
    conditions: list[Literal]
    updates: list[CompiledUpdate]
    reads: list[tuple[str, Picker]]


class Range:
    """The map of one gauge. A *place* is the whole fact that says where a mover is.

    It `varies` if what moves demand depends on other quantities, such as the load.
    """

    def __init__(self, world: World, gauge: Gauge) -> None:
        self._world, self.gauge = world, gauge
        self._moves: list[_Moves] = []
        self._refills: list[tuple[CompiledOperator, Query]] = []
        self._stations: list[Query] = []
        self._parts: dict[CompiledOperator, _Parts] = {}
        self._demands: dict[object, Demand] = {}  # by the operator and the values that it reads
        self._edges: dict[Terms, list[Edge]] = {}
        self._refills_at: dict[Terms, list[Edge]] = {}
        self._stations_of: dict[Terms, list[Terms]] = {}
        self._reserves: dict[Terms, float] = {}
        here, others = gauge.swap.here, world.domain.quantities - {gauge.term.name}
        own_updates = [
            u for op in world.dropped for u in op.operator.updates if u.term.name == gauge.term.name
        ]
        self.varies = any(t.name in others for t in terms_in(*(u.amount for u in own_updates)))
        for op in world.dropped:
            operator, own = op.operator, op.operator.variables
            fixed = [c for c in operator.conditions if not world.domain.can_change(c.atom.name)]
            static = world.conditions(operator.parameters, fixed)
            for old, new in (each for each in swaps(operator) if each.here.name == here.name):
                anywhere = _goes_anywhere(operator, old, new)
                query = world.query(static, own, old.args + new.args * anywhere)
                self._moves.append(_Moves(op, query, picker(new.args, own), anywhere))
            if operator in gauge.refills and (term := gauge.term_in(operator)):
                needs = [*operator.conditions, *_enabling(world, operator, gauge)]
                where = gauge.place_in(needs, term)
                fixed = [c for c in needs if not world.domain.can_change(c.atom.name)]
                static = world.conditions(operator.parameters, fixed)
                self._refills.append((op, world.query(static, own, where)))
                self._stations.append(world.query(static, where, gauge.mover(term)))

    def level(self, term: Atom) -> float:
        try:
            return float(self.gauge.sign * self._world.quantities.tables.rough[term])
        except KeyError:
            return -inf

    def demand(self, action: GroundAction) -> Demand:
        """What an action asks of its mover's level, with all other values as they are now."""
        op, args = action
        if op not in self._parts:
            self._parts[op] = self._parts_of(op.operator)
        term, conditions, updates, reads = self._parts[op]
        if not term:
            return Demand()
        rough = self._world.quantities.tables.rough
        own, *values = [rough.known((name, pick(args))) for name, pick in reads]
        if (known := self._demands.get(key := (op, own is None, *values))) is not None:
            return known
        binding = dict(zip(op.operator.variables, args, strict=True))
        if (
            any(each.updates for each in op.operator.conditional)
            and op.operator in self.gauge.refills
        ):
            return Demand(scale=0, shift=self._full(action, term.bind(binding)))
        compared = [each.bind(binding) for each in conditions]
        known = self._demands[key] = self.asked(term.bind(binding), compared, updates, args)
        return known

    def _parts_of(self, operator: Operator) -> _Parts:
        tables, name = self._world.quantities.tables, self.gauge.term.name
        term, own = (
            self.gauge.term_in(operator),
            [u for u in operator.updates if u.term.name == name],
        )
        compared = [
            c for c in operator.conditions if name in {t.name for t in terms_compared(c.atom)}
        ]
        read = [
            *(t for c in compared for t in terms_compared(c.atom)),
            *terms_in(*(u.amount for u in own)),
        ]
        reads = [
            (t.name, picker(t.args, operator.variables)) for t in dict.fromkeys([term, *read]) if t
        ]
        return _Parts(
            term, compared, [CompiledUpdate(u, operator.variables, tables) for u in own], reads
        )

    def asked(
        self,
        term: Atom,
        comparisons: list[Literal],
        updates: Sequence[CompiledUpdate] = (),
        args: Terms = (),
    ) -> Demand:
        """What ground comparisons and updates ask of a term, taking them to be linear in it."""
        quantities, sign = self._world.quantities, self.gauge.sign
        rough, least, most, gaps, results = quantities.tables.rough, -inf, inf, [], []
        try:
            now = rough[term]
            try:
                for level in (0.0, 1.0):
                    rough[term] = sign * level
                    gaps.append([quantities.difference(each.atom) for each in comparisons])
                    results.append(level + sum(sign * u.result(args) - level for u in updates))
            finally:
                rough[term] = now
        except UNDEFINED:
            return Demand(inf)
        for ((name, _), positive), low, high in zip(comparisons, *gaps, strict=True):
            assert isinstance(name, Comparison)
            if low != high and (positive or name.relation != "="):
                bound, exact = low / (low - high), (name.relation in ("<", ">")) != positive
                margin = 0 if exact and _is_round(bound) else _MARGIN
                is_floor = (name.relation[0] == ">") == (positive == (high > low))
                least = max(least, bound + margin) if is_floor or name.relation == "=" else least
                most = min(most, bound - margin) if not is_floor or name.relation == "=" else most
        scale, shift = round(results[1] - results[0], 9), results[0]
        return Demand(
            least, most, scale, shift if _is_round(shift) or not scale else shift - _MARGIN
        )

    def _full(self, action: GroundAction, term: Atom) -> float:
        """The level at which a refill with conditional effects stops, as one up to a cap does."""
        (op, args), quantities = action, self._world.quantities
        value = quantities.get(term)
        for _ in range(_MOST_REFILLS):
            with quantities.supposing({term: value}):
                new = op.new_values(args).get(term) if args in op.is_computable else None
            if not (new and value) or (new[0] - value[0]) * self.gauge.sign <= 0:
                break
            value = new
        return self.gauge.sign * float(value[0]) if value else -inf

    def forget(self) -> None:
        """To be called when other values may have changed what actions demand."""
        for table in (self._edges, self._refills_at, self._reserves):
            table.clear()

    def refills(self, place: Terms) -> list[Edge]:
        if place not in self._refills_at:
            actions = [(op, row) for op, query in self._refills for row in query.rows(place)]
            self._refills_at[place] = [Edge(each, place, self.demand(each)) for each in actions]
        return self._refills_at[place]

    def _moves_from(self, place: Terms, targets: Iterable[Terms] = ()) -> Iterator[Edge]:
        """A move that can go anywhere is worth taking only to a refill or to one of the targets."""

        def edges(moves: _Moves, given: Terms) -> list[Edge]:
            actions = [(moves.op, row) for row in moves.query.rows(given)]
            return [Edge(each, moves.end(each[1]), self.demand(each)) for each in actions]

        if place not in self._edges:
            self._edges[place] = [e for m in self._moves if not m.anywhere for e in edges(m, place)]
        yield from self._edges[place]
        for moves in (each for each in self._moves if each.anywhere):
            mover = tuple(place[n] for n in self.gauge.swap.kept)
            if mover not in self._stations_of:
                self._stations_of[mover] = [
                    row for each in self._stations for row in each.rows(mover)
                ]
            for end in (*targets, *self._stations_of[mover]):
                yield from edges(moves, place + end) if end != place else ()

    def reserve(self, place: Terms) -> float:
        """The least level with which a refill can be reached from a place.

        Dijkstra's algorithm, which stops at a refill, or at a place whose reserve is known.
        """
        if place not in self._reserves:
            best, queue, seen = inf, [(0.0, -inf, place)], set[Terms]()
            while queue and (entry := heappop(queue))[1] < best:
                spent, needed, here = entry
                if here in seen:
                    continue
                seen.add(here)
                self._count()
                if refills := self.refills(here):
                    best = min(
                        best, max(needed, spent + min(each.demand.least for each in refills))
                    )
                elif here in self._reserves:
                    best = min(best, max(needed, spent + self._reserves[here]))
                else:
                    for _, end, (least, _, _, shift) in self._moves_from(here):
                        if end not in seen:
                            heappush(queue, (spent - shift, max(needed, spent + least), end))
            self._reserves[place] = best
        return self._reserves[place]

    def route(
        self, start: Terms, level: float, targets: Mapping[Terms | None, float]
    ) -> list[Edge] | None:
        """The fewest moves and refills after which the mover is at a target with its level.

        The target None is any place. A place is visited again only with more in hand.
        """
        best, places = {start: level}, [each for each in targets if each is not None]
        queue: deque[tuple[Terms, float, _Path]] = deque([(start, level, None)])
        while queue:
            here, level, path = queue.popleft()
            self._count()
            if level >= min(targets.get(here, inf), targets.get(None, inf)):
                edges = []
                while path:
                    edge, path = path
                    edges.append(edge)
                return edges[::-1]
            for edge in (*self.refills(here), *self._moves_from(here, places)):
                if (left := edge.demand.after(level)) > best.get(edge.end, -inf):
                    best[edge.end] = left
                    queue.append((edge.end, left, (edge, path)))
        return None

    def _count(self) -> None:
        effort = self._world.effort
        effort.spent += _PLACE
        if effort.spent > effort.limit:
            raise ExhaustedError


_Path = tuple[Edge, "_Path"] | None  # the last edge, and those before it


def _enabling(world: World, refill: Operator, gauge: Gauge) -> list[Literal]:
    """For a refill that names no place: what the one operator needs that prepares for it.

    To charge, a robot must be docked; so it can charge where it can dock.
    """
    placed = any(atom.name == gauge.swap.here.name for atom, _ in refill.conditions)
    for needed in () if placed else refill.conditions:
        found = list(achievers((op.operator for op in world.dropped), needed))
        for operator, effect in found if len(found) == 1 else ():
            names = {name: f"{name}:before" for name in operator.variables}
            names |= zip(effect.args, needed.atom.args, strict=True)
            return [each.bind(names) for each in operator.conditions]
    return []


def _goes_anywhere(operator: Operator, here: Atom, there: Atom) -> bool:
    """Whether no fact or value that the move needs is about where it ends."""
    read = [atom for atom, positive in operator.conditions if positive or is_comparison(atom)]
    read += terms_in(*(each.amount for each in operator.updates))
    related = [atom.args for atom in read if len(atom.args) > 1 or is_comparison(atom)]
    return all(term in here.args for args in related for term in args if term in there.args)


def _is_round(number: float) -> bool:
    return (number * 1024).is_integer()
