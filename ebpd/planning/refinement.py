"""Inserting dropped operators: the shortest way, deletes ignored, to the nearest next step."""

from collections.abc import Callable, Iterator

from ebpd.model.atoms import Terms
from ebpd.planning.agenda import Agenda
from ebpd.planning.moves import insertable
from ebpd.planning.query import Query
from ebpd.planning.relation import Relation
from ebpd.planning.world import Act, Fact, World

Action = tuple[Act, Terms]
Probe = Callable[[], Action | None]  # a step of the schema that applies now

_ROUNDS = 6


class Refiner:
    def __init__(self, world: World, agenda: Agenda) -> None:
        self._world = world
        self._anywhere: list[tuple[Act, Query]] = []
        self._triggered: dict[Relation, list[tuple[Act, Query]]] = {}
        for act in world.dropped:
            own, conditions = act.operator.variables, insertable(world, agenda, act, {})
            self._anywhere.append((act, world.query(conditions, own)))
            for atom, positive in act.operator.conditions:
                if positive and atom.name in world.domain.fluents:
                    query = world.query(conditions, own, atom.args)
                    self._triggered.setdefault(world.relation(atom), []).append((act, query))

    def approach(self, probe: Probe) -> bool:
        """Act until `probe` finds a step. If that fails, the world is as it was."""
        world, start = self._world, len(self._world.history)
        for _ in range(_ROUNDS):
            for act, args in (route := self._route(probe)):
                if act.is_ready(args):
                    world.do(act, args)
                    world.effort.visit()
            if not route:
                break
            if probe():
                return True
        world.rewind(start)
        return False

    def _route(self, probe: Probe) -> list[Action]:
        """Add what the dropped operators can add, layer by layer, and trace back from a step."""
        supporters: dict[Fact, Action] = {}
        costs: dict[Fact, int] = {}
        layer: Iterator[Action] = ((a, row) for a, query in self._anywhere for row in query.rows())
        try:
            while fresh := _products(layer, costs):
                supporters |= fresh
                for relation, fact in fresh:
                    relation.add(fact)
                self._world.effort.visit()
                if step := probe():
                    return _trace(step, supporters)
                layer = (
                    (act, row)
                    for relation, fact in fresh
                    for act, query in self._triggered.get(relation, ())
                    for row in query.rows(fact)
                )
            return []
        finally:
            for relation, fact in supporters:
                relation.discard(fact)


def _products(actions: Iterator[Action], costs: dict[Fact, int]) -> dict[Fact, Action]:
    """Each new fact, with the action whose preconditions took the fewest actions in all."""
    found: dict[Fact, Action] = {}
    for action in actions:
        act, args = action
        for relation, pick in act.adds:
            if (fact := (relation, pick(args)))[1] not in relation.facts:
                cost = 1 + sum([costs.get((r, own(args)), 0) for r, own, sign in act.needs if sign])
                if fact not in found or cost < costs[fact]:
                    found[fact], costs[fact] = action, cost
    return found


def _trace(step: Action, supporters: dict[Fact, Action]) -> list[Action]:
    """The actions that the step depends on, in the order of their layers."""
    used, waiting = set(), [step]
    for act, args in waiting:
        for relation, pick, positive in act.needs:
            action = supporters.get((relation, pick(args)))
            if positive and action and action not in used:
                used.add(action)
                waiting.append(action)
    return [action for action in dict.fromkeys(supporters.values()) if action in used]
