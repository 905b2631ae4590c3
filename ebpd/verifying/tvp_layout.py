"""Which predicates the analysis of a schema stores, and in what form."""

from collections.abc import Sequence
from enum import IntEnum
from sys import maxsize

from ebpd.model.atoms import INIT, STATIC, KeyProperty, Shape, fresh
from ebpd.model.structure import Structure
from ebpd.scope.engines.tvla_encoding import Predicate
from ebpd.verifying.moves import Transition
from ebpd.verifying.queries import NOW, Conjunction, now
from ebpd.verifying.ranges import Ranges
from tvla_bridge.session import LARGEST_ARITY


class Grain(IntEnum):
    """Which changing predicates may tell objects apart: those with fewer arguments than this."""

    COARSEST = 0
    COARSE = 2
    FINE = maxsize


class Layout:
    """A place that only one object can take is `fixed` to that object's node, and is not stored.

    That is how a ternary predicate fits in TVLA, and how a binary one comes to tell objects
    apart. A predicate that is still too wide is `unknown`: 1/2 wherever it could hold.
    """

    def __init__(
        self,
        scope: Structure,
        moves: Sequence[Transition],
        formulas: Sequence[Conjunction],
        merged: set[Shape],
        grain: Grain,
    ) -> None:
        queries = [*formulas, *(move.query for move in moves)]
        loose = any({*move.changed} - {*move.query.anchored} for move in moves)
        loose |= any({*query.terms} - {*query.anchored} for query in queries)
        # A node for the objects that are in no fact, and so not in the scope, if they can matter.
        self.others = frozenset([fresh("?other", set(scope.nodes))] if loose else [])
        self.start = _first_state(scope, self.others)
        self.ranges = Ranges(self.start, moves, self.others)
        live = [move for move in moves if self.ranges.is_possible(move.query)]
        self.changed = set().union(*map(_changed, live))
        self.merged = {p for p in self.changed if (p.name, p.arity) in merged}
        # The changing predicates that tell objects apart. Each one multiplies the structures.
        self.watched = set().union(*(self._worth_watching(query, live) for query in formulas))
        self.watched = {p for p in self.watched if p.arity < grain}
        # The changing predicates that the formulas depend on, however indirectly.
        self.relevant = (
            set().union(*(_tested(q, live) | q.predicates for q in formulas)) & self.changed
        )
        self.given = {Predicate.of(fact) for fact in scope.definite | scope.maybe}
        read = {self.holder(p) for query in queries for p in query.predicates}
        every = sorted(self.given | self.changed | read)
        self.fixed = {predicate: self._fixed_places(predicate) for predicate in every}
        self.stored = [p for p in every if p.arity - len(self.fixed[p]) <= LARGEST_ARITY]
        self.unknown = sorted(read.difference(self.stored))

    def holder(self, predicate: Predicate) -> Predicate:
        """The predicate that has the values: for a state that never changes, its key-property."""
        static, init = predicate._replace(tag=STATIC), predicate._replace(tag=INIT)
        if predicate.tag != NOW or predicate in self.changed or {static, init} <= self.given:
            return predicate
        return init if init in self.given else static

    def _worth_watching(self, formula: Conjunction, moves: Sequence[Transition]) -> set[Predicate]:
        """What the formula depends on, as far as that is unary or can be made so.

        Making it so pays only if that settles the preconditions. Otherwise objects drift into
        every combination of facts, which costs much and proves nothing.
        """
        tested = _tested(formula, moves) & self.changed
        settled = all(map(self._can_be_unary, tested))
        involved = tested | (formula.predicates & self.changed)
        return {p for p in involved if p.arity < 2 or (settled and self._can_be_unary(p))}

    def _single_places(self, predicate: Predicate) -> list[tuple[int, str]]:
        return [
            (position, min(nodes))
            for position, nodes in enumerate(self.ranges.places(predicate))
            if len(nodes) == 1 and not nodes & self.start.summaries
        ]

    def _can_be_unary(self, predicate: Predicate) -> bool:
        return len(self._single_places(predicate)) >= predicate.arity - 1

    def _fixed_places(self, predicate: Predicate) -> dict[int, str]:
        """As few as TVLA needs or, for a watched predicate, enough to make it unary."""
        excess = predicate.arity - (1 if predicate in self.watched else LARGEST_ARITY)
        return dict(self._single_places(predicate)[: max(excess, 0)])


def _first_state(scope: Structure, others: frozenset[str]) -> Structure:
    def state(facts: frozenset[KeyProperty]) -> frozenset[KeyProperty]:
        return facts | {fact._replace(tag=NOW) for fact in facts if fact.tag in (STATIC, INIT)}

    definite = state(scope.definite)
    maybe = state(scope.maybe) - definite
    return Structure(scope.nodes | others, definite, maybe, scope.summaries | others)


def _changed(move: Transition) -> set[Predicate]:
    return {Predicate.of(now(atom)) for atom in move.effects.atoms}


def _tested(formula: Conjunction, moves: Sequence[Transition]) -> set[Predicate]:
    """What the moves read that change the formula's predicates, and those that change that..."""
    found: set[Predicate] = set()
    while True:
        relevant = found | formula.predicates
        more = set().union(*(move.query.predicates for move in moves if _changed(move) & relevant))
        if more == found:
            return found
        found = more
