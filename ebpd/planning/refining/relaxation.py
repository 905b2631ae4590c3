"""The shortest way to a step when deletes are ignored: a relaxed planning graph and its plan."""

from collections.abc import Callable, Collection, Iterable
from itertools import product
from math import inf
from typing import NamedTuple

from ebpd.model.atoms import EQUALITY, Atom, Literal, Terms
from ebpd.model.domain import Operator
from ebpd.model.numeric import is_comparison
from ebpd.planning.operators import CompiledOperator, GroundAction
from ebpd.planning.world import World
from ebpd.query.joins import Condition
from ebpd.query.query import Query
from ebpd.query.relation import Fact, Picker, Relation, picker

Probe = Callable[[], GroundAction | None]  # a step of the schema that applies now

UNREACHABLE = 1 << 30


class Route(NamedTuple):
    """`distance` is the number of layers before a step. With no actions, it is a lower bound."""

    actions: list[GroundAction]
    distance: int


class RelaxedGraph:
    """Layers of the facts that some operators, each under its conditions, can add.

    If `frees`, they also delete what stands in another's way, such as a door's being locked.
    The layers are put into the world for the probe to see, and taken out again.
    """

    def __init__(
        self,
        world: World,
        operators: Iterable[tuple[CompiledOperator, list[Condition]]],
        frees: bool,
    ) -> None:
        self._world, in_the_way = world, obstacles(world) if frees else set()
        self._may_undo = bool(in_the_way)
        self._frees: dict[CompiledOperator, list[tuple[Relation, Picker]]] = {}
        self._anywhere: list[tuple[CompiledOperator, Query]] = []
        self._triggered: dict[Relation, list[tuple[CompiledOperator, Query, Picker | None]]] = {}
        for op, conditions in operators:
            own = op.operator.variables
            needs = [
                atom
                for atom, positive in op.operator.conditions
                if atom.name in (world.domain.fluents if positive else in_the_way)
            ]
            self._frees[op] = [
                (world.relation(atom), picker(atom.args, own))
                for atom, positive in op.operator.changes
                if not positive and atom.name in in_the_way
            ]
            if (
                len(adds := [e for e in op.operator.changes if e.positive]) == 1
                and not self._frees[op]
            ):
                conditions = [*conditions, world.condition(adds[0].negated())]
            self._anywhere.append((op, world.query(conditions, own)))
            for atom in (each for each in needs if not is_comparison(each)):
                query = world.query(conditions, own, atom.args)
                matters = _bearing_on_effects(op.operator, atom)
                key = picker(matters, atom.args) if matters != atom.args else None
                self._triggered.setdefault(world.relation(atom), []).append((op, query, key))

    def route(self, probe: Probe, limit: int = UNREACHABLE) -> Route:
        """The route to the nearest step that is fewer than `limit` layers away."""
        supporters: dict[Fact, GroundAction] = {}
        costs: dict[Fact, int] = {}
        done: dict[tuple[Query, Terms], int] = {}
        layer: dict[Fact, GroundAction] = {}
        try:
            for distance in range(1, limit):
                layer = self._next(layer, costs, done)
                if self._may_undo:
                    layer = {fact: by for fact, by in layer.items() if fact not in supporters}
                if not layer:
                    return Route([], UNREACHABLE)
                supporters |= layer
                for relation, fact in layer:
                    (relation.discard if fact in relation.facts else relation.add)(fact)
                self._world.effort.visit()
                if step := probe():
                    return Route(_trace(step, supporters), distance)
            return Route([], limit)
        finally:
            for relation, fact in supporters:
                (relation.discard if fact in relation.facts else relation.add)(fact)

    def _next(
        self, last: Collection[Fact], costs: dict[Fact, int], done: dict[tuple[Query, Terms], int]
    ) -> dict[Fact, GroundAction]:
        """Each new fact, with the action whose preconditions took the fewest actions in all."""
        layer: dict[Fact, GroundAction] = {}
        for op, query in () if last else self._anywhere:
            op.grow(rows := query.rows(), layer, costs)
            self._free(op, rows, layer)
        for relation, fact in last:
            for op, query, key in self._triggered.get(relation, ()):
                if key and done.get((query, key(fact)), inf) <= costs.get((relation, fact), 0):
                    continue
                if rows := query.rows(fact):
                    op.grow(rows, layer, costs)
                    if self._may_undo:
                        self._free(op, rows, layer)
                if key:
                    done[query, key(fact)] = costs.get((relation, fact), 0)
        return layer

    def _free(
        self, op: CompiledOperator, rows: list[Terms], layer: dict[Fact, GroundAction]
    ) -> None:
        for (relation, pick), args in product(self._frees[op], rows):
            if pick(args) in relation.facts:
                layer.setdefault((relation, pick(args)), (op, args))


def obstacles(world: World) -> set[str]:
    """The predicates that a dropped operator deletes, and that another operator needs to be false.

    One that an operator needs false only in order to add it, as opening does `open`, is none.
    """
    deleted = {
        atom.name
        for op in world.dropped
        for atom, positive in op.operator.changes
        if not positive and atom.name not in op.operator.exchanged
    }
    return deleted & {
        atom.name
        for operator in world.domain.operators
        for atom, positive in operator.conditions
        if not positive and Literal(atom) not in operator.changes
    }


def _bearing_on_effects(operator: Operator, trigger: Atom) -> Terms:
    """The terms of a precondition on which it depends what the operator can add.

    A lift that rides to any floor adds the same from wherever it is, so it is expanded only once.
    """
    others = [a.args for a, _ in operator.conditions if a != trigger and a.name != EQUALITY]
    made = [
        atom
        for atom, positive in operator.changes
        if positive or atom.name not in operator.exchanged
    ]
    linked = {term for atom in made for term in atom.args}
    while more := [args for args in others if linked & {*args} and not linked >= {*args}]:
        linked.update(*more)
    return tuple(term for term in trigger.args if term in linked)


def _trace(step: GroundAction, supporters: dict[Fact, GroundAction]) -> list[GroundAction]:
    """The actions that the step depends on, in the order of their layers."""
    used, waiting = set(), [step]
    for op, args in waiting:
        for relation, pick, positive in op.needs:
            action = supporters.get((relation, fact := pick(args)))
            if action and (fact in relation.facts) == positive and action not in used:
                used.add(action)
                waiting.append(action)
    return list(dict.fromkeys(filter(used.__contains__, supporters.values())))
