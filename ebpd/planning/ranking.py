"""The order in which the planner tries objects, where the schema leaves it the choice."""

from collections import Counter
from graphlib import CycleError, TopologicalSorter
from itertools import chain
from typing import NamedTuple

from ebpd.model.atoms import Terms
from ebpd.model.domain import Operator
from ebpd.model.problem import Problem
from ebpd.semantics.sorts import Facts, Sorts
from ebpd.semantics.travel import swaps


class Ranking(NamedTuple):
    """If it `is_binding`, a choice out of this order may be a dead end, and not just a detour."""

    objects: list[str]
    is_binding: bool = False


def ranked(problem: Problem, facts: Facts, sorts: Sorts, dropped: list[Operator]) -> Ranking:
    """Objects with few static properties come first, which spares the special ones.

    On one-way roads, places with few ways in come first, as it is hard to come back for them. Where
    there is no way back at all, places come in the order of the road, and so does all that a fact
    or a goal relates to one: a cart goes to the next station that needs it, not to the last.
    """
    by_marks: dict[int, list[str]] = {}
    for (_, marks), members in sorts.members.items():
        by_marks.setdefault(len(marks), []).extend(members)
    objects = [name for marks in sorted(by_marks) for name in sorted(by_marks[marks])]
    roads = _roads(dropped, facts)
    if not (one_way := sorted(road for road in roads if road[::-1] not in roads)):
        return Ranking(objects)
    if not (turns := _turns(one_way) if len(one_way) == len(roads) else {}):
        entrances = Counter(end for _, end in one_way)
        return Ranking(sorted(objects, key=lambda name: max(entrances[name], 1)))
    places = dict(turns)
    for _, args in chain(problem.static, problem.init, (goal.atom for goal in problem.goal)):
        if own := [places[name] for name in args if name in places]:
            for name in (each for each in args if each not in places):
                turns[name] = min(*own, turns.get(name, len(places)))
    return Ranking(sorted(objects, key=lambda name: turns.get(name, 0)), is_binding=True)


def _roads(dropped: list[Operator], facts: Facts) -> set[Terms]:
    """Each road's start and end, if one operator does all the travel along one binary relation."""
    moves = [(operator, swap) for operator in dropped for swap in swaps(operator)]
    for operator, (here, there) in moves if len(moves) == 1 else ():
        ends = (*sorted({*here.args} - {*there.args}), *sorted({*there.args} - {*here.args}))
        for (name, args), positive in operator.conditions:
            if positive and len(ends) == 2 and args in (ends, ends[::-1]):
                pairs = facts.get((name, 2), ())
                return set(pairs) if args == ends else {pair[::-1] for pair in pairs}
    return set()


def _turns(roads: list[Terms]) -> dict[str, int]:
    """The places numbered so that every road leads upwards; none, if the roads have a cycle."""
    graph: TopologicalSorter[str] = TopologicalSorter()
    for start, end in roads:
        graph.add(end, start)
    try:
        return {place: number for number, place in enumerate(graph.static_order())}
    except CycleError:
        return {}
