"""Causal links through quantities: the actions that move one the way that a comparison wants.

Each such action ends a routine of its own, which the planner repeats until the comparison holds.
So three pours into a tank teach one routine, `pour`, for the trend `(more/level ?tank)`.
"""

from typing import NamedTuple

from ebpd.learning.replay import Event, Link
from ebpd.learning.segments import Segment
from ebpd.model.atoms import Literal
from ebpd.model.domain import Domain
from ebpd.model.formula import literals_in
from ebpd.model.problem import Problem
from ebpd.model.schema import CLEARING, PURPOSE
from ebpd.semantics.trends import remedies, remedies_in, trends_of


class Supply(NamedTuple):
    """A trend of an action, in its operator's terms, that a goal or else a precondition wants."""

    trend: Literal
    for_goal: bool


def supplies(domain: Domain, problem: Problem, events: list[Event]) -> dict[int, Supply]:
    """What each action supplies, if anything, by its position.

    An assignment may raise or lower. It counts for the way that other operators want, since its
    own precondition, such as that a tank is not full, asks for nothing that it supplies.
    """
    if not domain.quantities:
        return {}
    goals = [*problem.goal, *(each for goal in problem.goal_formulas for each in literals_in(goal))]
    wanted = {trend for goal in goals for trend in remedies(goal)}
    needed = {
        (operator.name, trend.atom.name)
        for operator in domain.operators
        for condition in operator.conditions
        for trend in remedies_in(domain, condition)
    }
    found = {}
    for number, event in enumerate(events):
        trends = trends_of(event.operator)
        others = {trend for user, trend in needed if user != event.operator.name}
        own = [Supply(each, True) for each in trends if each.bind(event.binding) in wanted]
        own += [Supply(each, False) for each in trends if each.atom.name in others]
        if own:
            found[number] = own[0]
    return found


def counting_routines(
    domain: Domain, problem: Problem, events: list[Event], free: set[int]
) -> tuple[list[Segment], list[Link]]:
    """A segment for each supplying action among the `free` ones, which serve no other goal.

    It has the free actions that prepare for that one. The links within the segments come second.
    """
    supplied = supplies(domain, problem, events)
    serves: dict[int, int] = {}
    for number in sorted(free, reverse=True):
        later = [link.consumer for link in events[number].gives if link.consumer in serves]
        if number in supplied or later:
            serves[number] = number if number in supplied else serves[min(later)]
    segments = [
        Segment(last, trend, own, role=PURPOSE if for_goal else CLEARING, by_kind=False)
        for last, (trend, for_goal) in supplied.items()
        if (own := sorted(number for number in serves if serves[number] == last))
    ]
    links = [link for number in serves for link in events[number].needs]
    return segments, [each for each in links if serves.get(each.producer) == serves[each.consumer]]
