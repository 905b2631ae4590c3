"""Routing among many movers, such as trucks or robots, by searching around one at a time."""

from collections.abc import Sequence
from heapq import heappop, heappush
from itertools import count

from ebpd.model.atoms import Terms
from ebpd.planning.agenda import Agenda
from ebpd.planning.operators import CompiledOperator
from ebpd.planning.refining.relaxation import UNREACHABLE, Probe, RelaxedGraph, Route
from ebpd.planning.world import World
from ebpd.query.joins import Condition
from ebpd.semantics.sorts import Sort
from ebpd.semantics.steps import Instance
from ebpd.semantics.travel import swaps

FEW_MOVERS = 16  # up to here one search around them all is quick enough, and sees them cooperate
_STRANDED = 16  # searches in vain around single movers, after which several are tried together


def mover_sorts(world: World) -> set[Sort]:
    """The sorts of object that stay in a fact when a dropped operator swaps it for another."""
    return {
        sort
        for op in world.dropped
        for swap in swaps(op.operator)
        for position in swap.kept
        for sort in world.sorts.range(op.operator, swap.here.args[position])
    }


class Fleet:
    """Keeps each mover's distance from its nearest step, as it was when last measured.

    Steps get used up, so that distance is seldom more than today's, until the mover acts. Only
    movers that might beat the best route so far are measured again, and each only to twice
    its last distance at a time, so that none searches far while another is near.
    """

    def __init__(self, world: World, agenda: Agenda, movers: list[str], sorts: set[Sort]) -> None:
        self._world, self._movers = world, movers
        self._team = world.new_relation("team")
        members = world.sorts.members
        few = [name for name in movers if len(members[world.sorts.of[name]]) <= FEW_MOVERS]
        self._company = world.new_relation("company", zip(few))
        operators: list[tuple[CompiledOperator, list[Condition]]] = []
        for op in world.dropped:
            own, conditions = op.operator.variables, agenda.insertable(Instance(op.operator, {}))
            seats = [name for name in own if world.sorts.range(op.operator, name) & sorts]
            teams = [
                [
                    Condition(self._team if each == name else self._company, (each,))
                    for each in seats
                ]
                for name in seats
            ]
            operators += [(op, conditions + team) for team in teams or [[]]]
        self._graph = RelaxedGraph(world, operators, frees=True)
        # The nearest come first and, among those, the last to be measured.
        self._queue: list[tuple[int, int, str]] = []
        self._tickets = dict.fromkeys(movers, 0)  # each mover's one valid entry in the queue
        self._next_ticket = count(-1, -1)
        self._seen = self._routes = self._wasted = self._forgotten_at = 0

    def route(self, probe: Probe, partners: Terms) -> Route:
        """The nearest step for one mover alone, or else for the movers among `partners`."""
        self._catch_up()
        effort = self._world.effort
        best, queue, stranded = Route([], UNREACHABLE), self._queue, 0
        team = [name for name in partners if name in self._tickets]
        while queue and queue[0][0] < best.distance and (stranded < _STRANDED or len(team) < 2):
            distance, ticket, mover = heappop(queue)
            if ticket == self._tickets[mover]:
                before = effort.spent
                route = self.route_for([mover], team, probe, min(best.distance, 2 * distance + 1))
                self._wasted += 0 if route.actions else effort.spent - before
                self._enqueue(mover, route.distance)
                best = route if route.actions else best
                stranded += not route.actions
        if best.actions or not team:
            return best
        return self.route_for(team, team, probe, UNREACHABLE)

    def _catch_up(self) -> None:
        """Forget the distances of the movers that have acted.

        New steps can appear anywhere, so all are forgotten after as many routes as there are
        movers, once the searches in vain since the last time are at most half of the work.
        """
        history = self._world.history
        acted = [name for _, args, _ in history[self._seen :] for name in args]
        spent = self._world.effort.spent - self._forgotten_at
        if not self._routes or (self._routes >= len(self._movers) and 2 * self._wasted <= spent):
            self._routes, self._wasted, self._forgotten_at = 0, 0, self._world.effort.spent
            self._queue.clear()
            acted = self._movers[::-1] + acted
        for name in dict.fromkeys(acted):
            if name in self._tickets:
                self._enqueue(name, 1)
        self._seen, self._routes = len(history), self._routes + 1

    def _enqueue(self, mover: str, distance: int) -> None:
        self._tickets[mover] = ticket = next(self._next_ticket)
        heappush(self._queue, (distance, ticket, mover))

    def route_for(
        self, team: list[str], partners: Sequence[str], probe: Probe, limit: int
    ) -> Route:
        """An action of the team may take along `partners`, and movers of a sort that has few."""
        for member in self._team.ordered():
            self._team.discard(member)
        for name in team:
            self._team.add((name,))
        guests = [
            (name,)
            for name in partners
            if name in self._tickets and (name,) not in self._company.facts
        ]
        for guest in guests:
            self._company.add(guest)
        route = self._graph.route(probe, limit)
        for guest in guests:
            self._company.discard(guest)
        return route
