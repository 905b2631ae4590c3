"""Routes that take, among other moves, one that leads anywhere, as a lift's ride does.

A relaxed graph would list every floor, and then every room, for each journey. But all floors are
equally near, so the ride is first tried only to those that a possible step has to do with.
"""

from itertools import permutations

from ebpd.model.atoms import Atom, Terms
from ebpd.model.domain import Operator
from ebpd.planning.agenda import Agenda
from ebpd.planning.operators import GroundAction
from ebpd.planning.refining.relaxation import Probe, RelaxedGraph
from ebpd.planning.world import World
from ebpd.query.joins import Condition
from ebpd.semantics.sorts import Sorts
from ebpd.semantics.steps import Instance
from ebpd.semantics.travel import is_free, swaps

_FEW_PLACES = 16  # up to here it is quick enough to list them all


class Focus:
    def __init__(self, world: World, agenda: Agenda) -> None:
        self._near = world.new_relation("near")
        ends = {op: _open_ends(op.operator, world.sorts) for op in world.dropped}
        operators = [
            (
                op,
                agenda.insertable(Instance(op.operator, {}))
                + [Condition(self._near, (end,)) for end in own],
            )
            for op, own in ends.items()
        ]
        self._graph = RelaxedGraph(world, operators, frees=True) if any(ends.values()) else None
        self._links = [
            (world.relation(atom).index((known,)), other)
            for atom in (_static_conditions(world) if self._graph else ())
            for known, other in permutations(range(len(atom.args)), 2)
        ]

    def route(self, probe: Probe, objects: Terms) -> list[GroundAction]:
        """Such moves end only at `objects`, or at what a static fact links with one of them."""
        if not self._graph:
            return []
        linked = [f[n] for index, n in self._links for o in objects for f in index.facts_at((o,))]
        for name in dict.fromkeys([*objects, *linked]):
            self._near.add((name,))
        route = self._graph.route(probe)
        for member in self._near.ordered():
            self._near.discard(member)
        return route.actions


def _open_ends(operator: Operator, sorts: Sorts) -> list[str]:
    """The variables for where it leads, if that is to many places and only the mover limits it."""
    ends = []
    for swap in swaps(operator):
        if swap.place is not None and is_free(operator, swap.here.name):
            end, own = swap.there.args[swap.place], {*swap.here.args, *swap.there.args}
            ties = [atom.args for atom, _ in operator.conditions if end in atom.args]
            places = sum(len(sorts.members[sort]) for sort in sorts.range(operator, end))
            if places > _FEW_PLACES and all(map(own.issuperset, ties)):
                ends.append(end)
    return ends


def _static_conditions(world: World) -> list[Atom]:
    """One atom for each static predicate that an operator asks for."""
    asked = [a for op in world.domain.operators for a, positive in op.conditions if positive]
    return list({a.name: a for a in asked if a.name not in world.domain.fluents}.values())
