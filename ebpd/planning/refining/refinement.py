"""Inserting dropped operators: the shortest way, deletes ignored, to the nearest next step."""

from collections.abc import Callable
from functools import cached_property

from ebpd.model.atoms import Terms
from ebpd.planning.agenda import Agenda
from ebpd.planning.operators import GroundAction
from ebpd.planning.refining.beeline import Beeline
from ebpd.planning.refining.fleet import FEW_MOVERS, Fleet, mover_sorts
from ebpd.planning.refining.focus import Focus
from ebpd.planning.refining.relaxation import UNREACHABLE, Probe, RelaxedGraph, Route, obstacles
from ebpd.planning.shift import Turn
from ebpd.planning.world import World
from ebpd.semantics.steps import Instance

# A route ignores deletes, so it may fall short, and later ones mend what it undid. The search
# ends after this many in a row that are no shorter than an earlier one.
_SETBACKS = 6
_FEW_OBJECTS = 200  # up to here a search is quick enough, and finds the nearest step


class Refiner:
    def __init__(self, world: World, agenda: Agenda, sharing: bool = False) -> None:
        self._world, self._agenda = world, agenda
        sorts = mover_sorts(world)
        movers = [name for name in world.objects if world.sorts.of[name] in sorts]
        self._fleet = (
            Fleet(world, agenda, movers, sorts) if sharing or len(movers) > FEW_MOVERS else None
        )
        self._alone = len(movers) <= 1  # with more, a search shares the work better
        large = len(world.objects) > _FEW_OBJECTS
        self._beeline = Beeline(world, agenda) if large else None
        self._focus = Focus(world, agenda) if large else None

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

    def approach(
        self,
        probe: Probe,
        step: GroundAction,
        is_only: Callable[[], bool] = lambda: False,
        turn: Turn | None = None,
    ) -> bool | None:
        """Act until `probe` finds a step. If that fails, the world is as it was.

        `step` is one that may be reached, and `is_only` says that no other may. In a `turn` only
        its worker moves, with what it takes along; None says that its horizon ended the search.
        """
        world, start, partners = self._world, len(self._world.history), step[1]
        if self._beeline and self._beeline.go_for(step, probe, lambda: self._alone and is_only()):
            return True
        shortest, setbacks = UNREACHABLE, 0
        while setbacks < _SETBACKS:
            route: list[GroundAction] = []
            if turn:
                route, distance = self._route_in(turn, probe, partners)
                if not route and distance < UNREACHABLE:
                    world.rewind(start)
                    return None
            elif self._fleet:
                route = self._fleet.route(probe, partners).actions
            if self._focus and not (route or turn):
                route = self._focus.route(probe, partners)
            for graph in () if route or turn else self._everyone:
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

    def _route_in(self, turn: Turn, probe: Probe, partners: Terms) -> Route:
        if self._beeline and (relation := self._beeline.lone_map):
            return self._beeline.nearest(relation, turn.worker, probe, turn.horizon)
        assert self._fleet
        return self._fleet.route_for([turn.worker], partners, probe, turn.horizon)
