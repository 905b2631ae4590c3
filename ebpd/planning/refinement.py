"""Inserting dropped operators: the shortest way, deletes ignored, to the nearest next step."""

from collections.abc import Callable, Iterator

from ebpd.model.atoms import Terms
from ebpd.planning.agenda import Agenda
from ebpd.planning.world import CompiledOperator, Fact, World
from ebpd.query.query import Query
from ebpd.query.relation import Relation

GroundAction = tuple[CompiledOperator, Terms]
Action = GroundAction
Probe = Callable[[], GroundAction | None]  # a step of the schema that applies now

_ROUNDS = 6  # a route ignores deletes, so it may fall short; later rounds mend what it undid
_PROBE_SPACING = 4  # probes come a quarter further out each time, which keeps their total linear


class Refiner:
    def __init__(self, world: World, agenda: Agenda) -> None:
        self._world = world
        self._anywhere: list[tuple[CompiledOperator, Query]] = []
        self._triggered: dict[Relation, list[tuple[CompiledOperator, Query]]] = {}
        for op in world.dropped:
            own, conditions = op.operator.variables, agenda.insertable(op, {})
            self._anywhere.append((op, world.query(conditions, own)))
            for atom, positive in op.operator.conditions:
                if positive and atom.name in world.domain.fluents:
                    query = world.query(conditions, own, atom.args)
                    self._triggered.setdefault(world.relation(atom), []).append((op, query))

    def approach(self, probe: Probe) -> bool:
        """CompiledOperator until `probe` finds a step. If that fails, the world is as it was."""
        world, start = self._world, len(self._world.history)
        for _ in range(_ROUNDS):
            for op, args in (route := self._route(probe)):
                if op.is_ready(args):
                    world.do(op, args)
                    world.effort.visit()
            if not route:
                break
            if probe():
                return True
        world.rewind(start)
        return False

    def _route(self, probe: Probe) -> list[GroundAction]:
        """Add what the dropped operators can add, layer by layer, and trace back from a step.

        A probe may read every layer, so far out it is made ever more rarely, and then bisected.
        """
        layers, costs = _Layers(), dict[Fact, int]()
        actions = ((op, row) for op, query in self._anywhere for row in query.rows())
        failed, step = 0, None
        try:
            while not step:
                if fresh := _products(actions, costs):
                    layers.push(fresh)
                    self._world.effort.visit()
                if not fresh or layers.shown > failed + failed // _PROBE_SPACING:
                    if not (step := probe()):
                        failed = layers.shown
                    if not (step or fresh):
                        return []
                actions = (
                    (op, row)
                    for relation, fact in fresh
                    for op, query in self._triggered.get(relation, ())
                    for row in query.rows(fact)
                )
            enough = layers.shown
            while enough - failed > 1:
                layers.show((failed + enough) // 2)
                if nearer := probe():
                    step, enough = nearer, layers.shown
                else:
                    failed = layers.shown
            return _trace(step, {fact: by for own in layers.all for fact, by in own.items()})
        finally:
            layers.show(0)


class _Layers:
    """Facts with the actions that add them. The first `shown` layers are in the world."""

    def __init__(self) -> None:
        self.all: list[dict[Fact, GroundAction]] = []
        self.shown = 0

    def push(self, layer: dict[Fact, GroundAction]) -> None:
        self.all.append(layer)
        self.show(len(self.all))

    def show(self, number: int) -> None:
        for layer in self.all[min(number, self.shown) : max(number, self.shown)]:
            for relation, fact in layer:
                relation.toggle(fact)
        self.shown = number


def _products(actions: Iterator[GroundAction], costs: dict[Fact, int]) -> dict[Fact, GroundAction]:
    """Each new fact, with the action whose preconditions took the fewest actions in all."""
    found: dict[Fact, GroundAction] = {}
    for action in actions:
        op, args = action
        for relation, pick in op.adds:
            if (fact := (relation, pick(args)))[1] not in relation.facts:
                cost = 1 + sum([costs.get((r, own(args)), 0) for r, own, sign in op.needs if sign])
                if fact not in found or cost < costs[fact]:
                    found[fact], costs[fact] = action, cost
    return found


def _trace(step: GroundAction, supporters: dict[Fact, GroundAction]) -> list[GroundAction]:
    """The actions that the step depends on, in the order of their layers."""
    used, waiting = set(), [step]
    for op, args in waiting:
        for relation, pick, positive in op.needs:
            action = supporters.get((relation, pick(args)))
            if positive and action and action not in used:
                used.add(action)
                waiting.append(action)
    return [action for action in dict.fromkeys(supporters.values()) if action in used]
