"""Inserting dropped operators: the shortest way, deletes ignored, to the nearest next step."""

from functools import cached_property

from ebpd.model.atoms import Terms
from ebpd.planning.agenda import Agenda
from ebpd.planning.refining.fleet import FEW_MOVERS, Fleet, mover_sorts
from ebpd.planning.refining.relaxation import UNREACHABLE, Probe, RelaxedGraph, obstacles
from ebpd.planning.world import World
from ebpd.semantics.steps import Instance

# A route ignores deletes, so it may fall short, and later ones mend what it undid. The search
# ends after this many in a row that are no shorter than an earlier one.
_SETBACKS = 6


class Refiner:
    def __init__(self, world: World, agenda: Agenda) -> None:
        self._world, self._agenda = world, agenda
        sorts = mover_sorts(world)
        movers = [name for name in world.objects if world.sorts.of[name] in sorts]
        self._fleet = Fleet(world, agenda, movers, sorts) if len(movers) > FEW_MOVERS else None

    @cached_property
    def _everyone(self) -> list[RelaxedGraph]:
        """A delete that frees one action may bar another, so there is also a graph without any."""
        world = self._world
        operators = [
            (op, self._agenda.insertable(Instance(op.operator, {}))) for op in world.dropped
        ]
        return [
            RelaxedGraph(world, operators, frees)
            for frees in [True] * bool(obstacles(world)) + [False]
        ]

    def approach(self, probe: Probe, partners: Terms = ()) -> bool:
        """Act until `probe` finds a step. If that fails, the world is as it was.

        `partners` are the objects of some step that may be reached, in case it takes several
        movers.
        """
        world, start = self._world, len(self._world.history)
        shortest, setbacks = UNREACHABLE, 0
        while setbacks < _SETBACKS:
            route = self._fleet.route(probe, partners).actions if self._fleet else []
            for graph in () if route else self._everyone:
                route = route or graph.route(probe).actions
            for op, args in route:
                if op.is_ready(args):
                    world.do(op, args)
                    world.effort.visit()
            if not route:
                break
            if probe():
                return True
            setbacks = 0 if len(route) < shortest else setbacks + 1
            shortest = min(shortest, len(route))
        world.rewind(start)
        return False
