"""The shortest way to a step when deletes are ignored: a relaxed planning graph and its plan."""

from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple

from ebpd.model.atoms import EQUALITY, Atom, Terms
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

    The layers are put into the world for the probe to see, and taken out again.
    """

    def __init__(
        self, world: World, operators: Iterable[tuple[CompiledOperator, list[Condition]]]
    ) -> None:
        self._world = world
        self._anywhere: list[tuple[CompiledOperator, Query]] = []
        self._triggered: dict[Relation, list[tuple[CompiledOperator, Query, Picker | None]]] = {}
        for op, conditions in operators:
            own = op.operator.variables
            needs = [
                a for a, sign in op.operator.conditions if sign and a.name in world.domain.fluents
            ]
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
        done: set[tuple[Query, Terms]] = set()
        layer: dict[Fact, GroundAction] = {}
        try:
            for distance in range(1, limit):
                if not (layer := self._next(layer, costs, done)):
                    return Route([], UNREACHABLE)
                supporters |= layer
                for relation, fact in layer:
                    relation.add(fact)
                self._world.effort.visit()
                if step := probe():
                    return Route(_trace(step, supporters), distance)
            return Route([], limit)
        finally:
            for relation, fact in supporters:
                relation.discard(fact)

    def _next(
        self, last: Collection[Fact], costs: dict[Fact, int], done: set[tuple[Query, Terms]]
    ) -> dict[Fact, GroundAction]:
        """Each new fact, with the action whose preconditions took the fewest actions in all."""
        layer: dict[Fact, GroundAction] = {}
        for op, query in () if last else self._anywhere:
            op.grow(query.rows(), layer, costs)
        for relation, fact in last:
            for op, query, key in self._triggered.get(relation, ()):
                if not (key and (query, key(fact)) in done) and (rows := query.rows(fact)):
                    op.grow(rows, layer, costs)
                    if key:
                        done.add((query, key(fact)))
        return layer


def _bearing_on_effects(operator: Operator, trigger: Atom) -> Terms:
    """The terms of a precondition on which it depends what the operator can add.

    A lift that rides to any floor adds the same from wherever it is, so it is expanded only once.
    """
    others = [a.args for a, _ in operator.conditions if a != trigger and a.name != EQUALITY]
    linked = {term for atom, positive in operator.changes if positive for term in atom.args}
    while more := [args for args in others if linked & {*args} and not linked >= {*args}]:
        linked.update(*more)
    return tuple(term for term in trigger.args if term in linked)


def _trace(step: GroundAction, supporters: dict[Fact, GroundAction]) -> list[GroundAction]:
    """The actions that the step depends on, in the order of their layers."""
    used, waiting = set(), [step]
    for op, args in waiting:
        for relation, pick, positive in op.needs:
            action = supporters.get((relation, pick(args)))
            if positive and action and action not in used:
                used.add(action)
                waiting.append(action)
    return list(dict.fromkeys(filter(used.__contains__, supporters.values())))
