"""Where the dropped operators can take something, whatever else they need on the way."""

from collections.abc import Hashable
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms, is_variable
from ebpd.model.domain import Operator
from ebpd.planning.world import World
from ebpd.query.query import Query
from ebpd.query.relation import at
from ebpd.semantics.regression import achievers
from ebpd.semantics.travel import Swap, swaps


class _Region(NamedTuple):
    """Places that can all be reached from one another, and every place that they lead to."""

    core: set[Terms]
    beyond: set[Terms]


class Reach:
    """The facts of a predicate such as `at` that may come to hold. It errs towards yes.

    A fact's *mover* is the objects that no move changes, and its *place* is the others. Movers
    that no static fact tells apart share a map, and each region of it is searched once.
    """

    def __init__(self, world: World, atom: Atom) -> None:
        self._sorts, self._relation = world.sorts.of, world.relation(atom)
        self._arrivals: list[Query] = []
        self._forward: list[Query] = []
        self._backward: list[Query] = []
        moves: list[tuple[Swap, list[Literal]]] = []
        for operator, there in achievers((op.operator for op in world.dropped), Literal(atom)):
            (swap,) = _swaps_to(operator, there)
            fixed = [c for c in operator.conditions if c.atom.name not in world.domain.fluents]
            conditions = world.conditions(operator.parameters, fixed)
            now = world.condition(Literal(swap.here))
            self._arrivals.append(world.query([*conditions, now], (), there.args))
            self._forward.append(world.query(conditions, there.args, swap.here.args))
            self._backward.append(world.query(conditions, swap.here.args, there.args))
            moves.append((swap, fixed))
        positions = range(len(atom.args))
        kept = tuple(n for n in positions if all(n in swap.kept for swap, _ in moves))
        self._kept, self._mover = kept, at(kept)
        self._place = at([n for n in positions if n not in kept])
        self._shares_map = all(_is_anonymous(n, *move) for move in moves for n in kept)
        self._near: set[Terms] = set()
        self._places: dict[Terms, set[Terms]] = {}
        self._regions: dict[Hashable, list[_Region]] = {}

    @staticmethod
    def applies(world: World, literal: Literal) -> bool:
        """Whether every dropped operator that adds such a fact moves on from exactly one other."""
        found = achievers((op.operator for op in world.dropped), literal)
        return literal.positive and all(len(_swaps_to(*each)) == 1 for each in found)

    def __contains__(self, fact: object) -> bool:
        if fact in self._relation.facts or fact in self._near:
            return True
        assert isinstance(fact, tuple)
        if (places := self._places.get(mover := self._mover(fact))) is None:
            if any(query.first(fact) is not None for query in self._arrivals):
                self._near.add(fact)
                return True
            places = self._places[mover] = self._range(mover)
        return self._place(fact) in places

    def _range(self, mover: Terms) -> set[Terms]:
        starts = list(self._relation.index(self._kept).facts_at(mover))
        if len(starts) != 1 or not (mover and self._shares_map):
            return self._closure(starts, self._forward)
        regions = self._regions.setdefault(tuple([self._sorts[name] for name in mover]), [])
        for core, beyond in regions:
            if self._place(starts[0]) in core:
                return beyond
        beyond = self._closure(starts, self._forward)
        regions.append(_Region(beyond & self._closure(starts, self._backward), beyond))
        return beyond

    def _closure(self, starts: list[Terms], moves: list[Query]) -> set[Terms]:
        frontier, seen = list(starts), set(starts)
        for fact in frontier:
            for query in moves:
                fresh = [there for there in query.rows(fact) if there not in seen]
                seen.update(fresh)
                frontier += fresh
        return set(map(self._place, seen))


def _swaps_to(operator: Operator, there: Atom) -> list[Swap]:
    needed = [swap for swap in swaps(operator) if Literal(swap.here) in operator.conditions]
    return [swap for swap in needed if swap.there == there]


def _is_anonymous(position: int, swap: Swap, fixed: list[Literal]) -> bool:
    """Whether a move asks nothing of the mover at this position but its sort."""
    term = swap.here.args[position]
    return (
        is_variable(term)
        and swap.here.args.count(term) == swap.there.args.count(term) == 1
        and all(len(atom.args) == 1 for atom, _ in fixed if term in atom.args)
    )
