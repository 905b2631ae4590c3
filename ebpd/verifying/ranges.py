"""The nodes of a scope that can ever stand in each place of each predicate."""

from collections import defaultdict
from collections.abc import Sequence

from ebpd.model.atoms import TYPE, KeyProperty
from ebpd.model.structure import Structure
from ebpd.scope.engines.tvla_encoding import Predicate
from ebpd.verifying.moves import Transition
from ebpd.verifying.queries import Conjunction, now


class Ranges:
    """The least ranges that hold the first state, and whatever any move can add to it."""

    def __init__(
        self, start: Structure, moves: Sequence[Transition], untyped: frozenset[str]
    ) -> None:
        """The nodes in `untyped` stand for objects of any type."""
        self._start, self._untyped = start, untyped
        self._places: dict[tuple[Predicate, int], set[str]] = defaultdict(set)
        for fact in start.definite | start.maybe:
            self._widen(fact, [{node} for node in fact.args])
        grown = True
        while grown:
            grown = False
            for move in moves:
                for atom in move.effects.adds if self.is_possible(move.query) else ():
                    grown |= self._widen(now(atom), [self.of(move.query, t) for t in atom.args])

    def _widen(self, fact: KeyProperty, columns: list[set[str]]) -> bool:
        places = self.places(Predicate.of(fact))
        grown = any(new - place for place, new in zip(places, columns, strict=True))
        for place, new in zip(places, columns, strict=True):
            place |= new
        return grown

    def places(self, predicate: Predicate) -> list[set[str]]:
        return [self._places[predicate, position] for position in range(predicate.arity)]

    def of(self, query: Conjunction, term: str) -> set[str]:
        """The nodes that a term can take when the query holds."""
        nodes = set(self._start.nodes)
        if term in query.types:
            typed = [self._places[Predicate(TYPE, kind, 1), 0] for kind in query.types[term]]
            nodes &= self._untyped.union(*typed)
        for fact in (condition.fact for condition in query.conditions if condition.is_anchor):
            for place, other in zip(self.places(Predicate.of(fact)), fact.args, strict=True):
                if other == term:
                    nodes &= place
        return nodes

    def is_possible(self, query: Conjunction) -> bool:
        return all(self.of(query, term) for term in query.terms)
