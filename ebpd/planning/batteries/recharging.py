"""Taking a plan that knew nothing of gauges, with refills wherever a mover would not last.

A mover's actions fall into *journeys*: plain moves, up to an action that needs it where it is. It
goes on only while it keeps a reserve, enough to reach a refill or to do all that is left. Otherwise
the journey is routed anew, by way of refills.
"""

from collections import defaultdict
from dataclasses import dataclass
from math import inf

from ebpd.model.atoms import Atom, Literal, Terms, shape
from ebpd.model.numeric import terms_compared
from ebpd.planning.agenda import Agenda
from ebpd.planning.batteries.ranges import Demand, Range
from ebpd.planning.operators import CompiledOperator, GroundAction
from ebpd.planning.refining.refinement import Refiner
from ebpd.planning.world import World
from ebpd.query.relation import Picker, picker
from ebpd.semantics.gauges import Gauge

_HORIZON = 8  # a shortfall is met this many moves ahead, so that the mover need not turn back


class StrandedError(Exception):
    """The plan cannot be taken. `movers` are the gauges' terms of those that are to blame."""

    def __init__(self, reason: str, movers: dict[Atom, Gauge]) -> None:
        super().__init__(reason)
        self.movers = movers


@dataclass(slots=True)
class _Stop:
    """A mover before one of its actions: the one of that `number` in the plan, or the plan's end.

    `onward` is the level that takes it from here to the next refill that it passes, or to the end.
    """

    number: int
    place: Terms | None
    demand: Demand
    is_move: bool
    onward: float = -inf


class Recharger:
    def __init__(self, world: World, gauges: list[Gauge]) -> None:
        self._world, self._agenda = world, Agenda(world)
        self._refiner = Refiner(world, self._agenda)
        self._ranges = {gauge.term.name: Range(world, gauge) for gauge in gauges}
        self._movers: dict[CompiledOperator, list[tuple[str, Picker, bool, bool]]] = {}
        self._stops: dict[Atom, list[_Stop]] = defaultdict(list)
        self._skipped: set[int] = set()

    def take(self, actions: list[GroundAction]) -> None:
        """Take the actions, with detours and refills. Raises StrandedError."""
        world, turns = self._world, self._survey(actions)
        for number, action in enumerate(actions):
            world.effort.renew()
            for term, index in turns[number] if number not in self._skipped else ():
                self._prepare(term, index)
            if number not in self._skipped:
                self._do(action)
        for term, stops in self._stops.items():
            self._prepare(term, len(stops) - 1)
        if unmet := self._agenda.unmet():
            raise StrandedError(f"cannot refill on the way and still meet {unmet[0]}", {})

    def _survey(self, actions: list[GroundAction]) -> list[list[tuple[Atom, int]]]:
        """Note each mover's stops, in a dry run. Gives, for each action, those that it is at."""
        world, turns = self._world, list[list[tuple[Atom, int]]]()
        for number, (op, args) in enumerate(actions):
            turns.append([])
            for function, pick, is_move, is_own in self._movers_of(op):
                term, reach = Atom(function, pick(args)), self._ranges[function]
                if reach.level(term) > -inf:
                    turns[-1].append((term, len(self._stops[term])))
                    demand = reach.demand((op, args)) if is_own else Demand()
                    self._stops[term].append(_Stop(number, self._place(term), demand, is_move))
                elif is_own:
                    raise StrandedError(f"finds no value for {term}", {term: reach.gauge})
            if args not in op.is_computable:
                raise StrandedError(f"finds no value for what {Atom(op.name, args)} changes", {})
            world.record(op, args)
        self._add_ends(len(actions))
        world.rewind(0)
        world.touched.clear()
        for term, stops in self._stops.items():
            needed = -inf
            for stop in reversed(stops):
                needed = stop.onward = stop.demand.before(needed)
                if stop.place is not None and self._ranges[term.name].refills(stop.place):
                    needed = -inf
        return turns

    def _add_ends(self, number: int) -> None:
        """The last stop asks what the goals do. It may be anywhere, unless a goal says where."""
        goals = self._world.problem.goal
        compared: dict[Atom, list[Literal]] = defaultdict(list)
        for goal in goals:
            for term in terms_compared(goal.atom):
                compared[term] += [goal] if term.name in self._ranges else []
        for term in [
            *self._stops,
            *sorted(t for t in compared if compared[t] and t not in self._stops),
        ]:
            reach, place = self._ranges[term.name], self._place(term)
            stays = place is not None and (Atom(reach.gauge.swap.here.name, place), True) in goals
            demand = reach.asked(term, compared[term])
            self._stops[term].append(_Stop(number, place if stays else None, demand, False))

    def _movers_of(self, op: CompiledOperator) -> list[tuple[str, Picker, bool, bool]]:
        """The terms of the movers that an operator is about.

        With each come whether the operator only moves it, and whether it reads its gauge.
        """
        if op not in self._movers:
            operator, found = op.operator, dict[Atom, tuple[bool, bool]]()
            for function, reach in self._ranges.items():
                gauge = reach.gauge
                atoms = [atom for atom, _ in (*operator.conditions, *operator.changes)]
                places = [atom.args for atom in atoms if shape(atom) == shape(gauge.swap.here)]
                terms = [*map(gauge.term_at, places), *filter(None, [gauge.term_in(operator)])]
                is_move = len(operator.changes) == 2 and operator.exchanged == {
                    gauge.swap.here.name
                }
                is_move &= not op.parent and all(e.term.name == function for e in operator.updates)
                is_move &= len(set(terms)) == 1
                found |= {term: (is_move, term == gauge.term_in(operator)) for term in terms}
            own = operator.variables
            self._movers[op] = [(t.name, picker(t.args, own), *how) for t, how in found.items()]
        return self._movers[op]

    def _place(self, term: Atom) -> Terms | None:
        gauge = self._ranges[term.name].gauge
        index = self._world.relation(gauge.swap.here).index(gauge.swap.kept)
        return next(iter(index.facts_at(gauge.mover(term))), None)

    def _needed(self, term: Atom, index: int) -> float:
        """The level with which the mover can take the action at a stop, and keep its reserve."""
        stop, *later = self._stops[term][index : index + 2]
        if not later or stop.onward == -inf:
            return stop.onward
        place = stop.place if later[0].place is None and not stop.is_move else later[0].place
        reserve = inf if place is None else self._ranges[term.name].reserve(place)
        return min(stop.onward, stop.demand.before(reserve))

    def _prepare(self, term: Atom, index: int) -> None:
        """See that the mover lasts for its next few actions, if need be by another route."""
        stops, reach = self._stops[term], self._ranges[term.name]
        self._top_up(term, stops[index].onward)
        level, end = reach.level(term), index
        while stops[end].is_move and end < index + _HORIZON:
            level, end = stops[end].demand.after(level), end + 1
        start = self._place(term)
        if level > -inf and (level >= stops[end].onward or level >= self._needed(term, end)):
            return
        targets = {stops[end].place: (self._needed(term, end), end)}
        while stops[end].is_move:
            end += 1
            targets[stops[end].place] = self._needed(term, end), end
        if reach.varies:
            reach.forget()
        levels = {place: level for place, (level, _) in targets.items()}
        if start is None or (route := reach.route(start, reach.level(term), levels)) is None:
            raise self._stranded(term, stops[end].place)
        _, end = targets.get(route[-1].end if route else start) or targets[None]
        for edge in route:
            promised = edge.demand.after(reach.level(term))
            self._do(edge.action)
            self._top_up(term, promised if edge.demand.scale == 0 else -inf)
        self._skipped.update(stop.number for stop in stops[index:end])
        if route and route[-1].demand.after(0) > 0:
            self._top_up(term, stops[end].onward)

    def _top_up(self, term: Atom, wanted: float) -> None:
        """If the mover is at a refill, use it until it has the wanted level, or is full."""
        reach = self._ranges[term.name]
        while wanted > (level := reach.level(term)) and (place := self._place(term)) is not None:
            self._world.effort.visit()
            gains = [e.action for e in reach.refills(place) if e.demand.after(level) > level]
            ready = [(op, args) for op, args in gains if op.is_ready(args)]
            if not ready or wanted == inf:
                return
            self._do(ready[0])
            if reach.level(term) <= level:
                return

    def _do(self, action: GroundAction) -> None:
        """Take an action, after whatever a detour has made necessary. It may be needless by now."""
        op, args = action
        if not op.is_ready(args):
            if not (op.parent or op.operator.updates or op.flips(args)):
                return
            if not self._refiner.approach(
                lambda: action if op.is_ready(args) else None, (op, args)
            ):
                raise StrandedError(f"cannot refill on the way to {Atom(op.name, args)}", {})
        self._world.record(op, args)
        self._agenda.settle()

    def _stranded(self, term: Atom, place: Terms | None) -> StrandedError:
        """To blame are this mover, and all that cannot reach a refill from where they are."""
        gauge = self._ranges[term.name].gauge
        movers = {term: gauge}
        for other in self._stops:
            reach, here = self._ranges[other.name], self._place(other)
            if here is not None and reach.level(other) < reach.reserve(here):
                movers[other] = reach.gauge
        where = "the goal" if place is None else Atom(gauge.swap.here.name, place)
        reason = f"runs out of {term} on the way to {where}, by whatever refills it goes"
        return StrandedError(reason, movers)
