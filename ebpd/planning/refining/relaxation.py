"""The shortest way to a step when deletes are ignored: a relaxed planning graph and its plan."""

from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple

from ebpd.model.numeric import is_comparison
from ebpd.planning.operators import CompiledOperator, GroundAction
from ebpd.planning.world import World
from ebpd.query.joins import Condition
from ebpd.query.query import Query
from ebpd.query.relation import Fact, Relation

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
        self._triggered: dict[Relation, list[tuple[CompiledOperator, Query]]] = {}
        for op, conditions in operators:
            own = op.operator.variables
            needs = [
                a for a, sign in op.operator.conditions if sign and a.name in world.domain.fluents
            ]
            self._anywhere.append((op, world.query(conditions, own)))
            for atom in (each for each in needs if not is_comparison(each)):
                query = world.query(conditions, own, atom.args)
                self._triggered.setdefault(world.relation(atom), []).append((op, query))

    def route(self, probe: Probe, limit: int = UNREACHABLE) -> Route:
        """The route to the nearest step that is fewer than `limit` layers away."""
        supporters: dict[Fact, GroundAction] = {}
        costs: dict[Fact, int] = {}
        layer: dict[Fact, GroundAction] = {}
        try:
            for distance in range(1, limit):
                if not (layer := self._next(layer, costs)):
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

    def _next(self, last: Collection[Fact], costs: dict[Fact, int]) -> dict[Fact, GroundAction]:
        """Each new fact, with the action whose preconditions took the fewest actions in all."""
        layer: dict[Fact, GroundAction] = {}
        for op, query in () if last else self._anywhere:
            op.grow(query.rows(), layer, costs)
        for relation, fact in last:
            for op, query in self._triggered.get(relation, ()):
                if rows := query.rows(fact):
                    op.grow(rows, layer, costs)
        return layer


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
