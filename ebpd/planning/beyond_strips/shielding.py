"""Keeping a conditional effect from undoing a goal, as by taking a thing out before moving on."""

from collections.abc import Iterable, Iterator

from ebpd.model.atoms import Literal, Terms
from ebpd.planning.beyond_strips.conditional import CompiledBranch, Firing
from ebpd.planning.operators import CompiledOperator
from ebpd.planning.world import World
from ebpd.query.query import Query
from ebpd.query.relation import Fact, Relation
from ebpd.semantics.steps import Instance

_TRIED = 8  # actions of one operator against one fact; the others seldom differ


class Shield:
    """Finds one action that makes such an effect's condition false, and does no harm itself."""

    def __init__(self, world: World, goals: Iterable[Literal]) -> None:
        self._world = world
        self._goals = {(world.relation(a), a.args, sign) for a, sign in goals}
        self._undoers: dict[tuple[Relation, bool], list[tuple[CompiledOperator, Query]]] = {}

    def protect(self, op: CompiledBranch, args: Terms) -> None:
        """Act so that the action, which stays possible, undoes as few goals as can be."""
        world = self._world
        threats = [each for each in op.firings(args) if self._undoes_a_goal(*each)]
        flips = set(op.flips(args)) if threats else set()
        for firing, row in threats:
            if any((relation, pick(row)) in flips for relation, pick, _ in firing.effects):
                for other, own in self._remedies(firing, row):
                    length = len(world.history)
                    world.record(other, own)
                    if op.is_ready(args):
                        break
                    world.rewind(length)

    def _undoes_a_goal(self, firing: Firing, row: Terms) -> bool:
        return any(
            self._is_met((relation, pick(row)))
            for relation, pick, positive in firing.effects
            if (pick(row) in relation.facts) != positive
        )

    def _is_met(self, fact: Fact) -> bool:
        return (*fact, fact[1] in fact[0].facts) in self._goals

    def _remedies(self, firing: Firing, row: Terms) -> Iterator[tuple[CompiledOperator, Terms]]:
        if all((pick(row) in r.facts) == positive for r, pick, positive in firing.conditions):
            for relation, pick, positive in firing.conditions:
                for op, query in self._operators(relation, not positive):
                    for args in query.rows(pick(row), _TRIED):
                        if not any(map(self._is_met, op.flips(args))):
                            yield op, args

    def _operators(self, relation: Relation, sign: bool) -> list[tuple[CompiledOperator, Query]]:
        world = self._world
        if (relation, sign) not in self._undoers:
            self._undoers[relation, sign] = [
                (op, world.query(conditions, op.operator.variables, atom.args))
                for op in world.dropped + world.kept
                for conditions in [world.preconditions(Instance(op.operator, {}))]
                for atom, positive in op.operator.changes
                if positive == sign and world.relation(atom) is relation
            ]
        return self._undoers[relation, sign]
