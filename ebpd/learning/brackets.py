"""Brackets: a goal that is undone for the work and restored after, as when a robot undocks."""

from typing import NamedTuple

from ebpd.learning.replay import Event
from ebpd.learning.segments import OPENING, Segment, achievers, holds_at_start
from ebpd.model.atoms import Literal
from ebpd.model.problem import Problem


class Bracket(NamedTuple):
    opening: list[Segment]
    restored: set[Literal]


def bracket_of(problem: Problem, events: list[Event], travel: set[str]) -> Bracket:
    """Its operators do nothing else, and are not about the objects of any other goal."""
    achieved = achievers(events)
    restored = {goal for goal in achieved if holds_at_start(problem, goal)}
    others = {name for goal in problem.goal - restored for name in goal.atom.args}
    closing = {achieved[goal][0] for goal in restored}
    opening = {
        number: effect
        for number, event in enumerate(events)
        for effect in event.operator.changes
        if effect.bind(event.binding).negated() in restored and others.isdisjoint(event.action.args)
    }
    own = {
        name
        for group in (opening.keys() - closing, closing - opening.keys())
        for name in {events[number].action.name for number in group} - travel
        if all(number in group for number, e in enumerate(events) if e.action.name == name)
    }
    pairs = [
        (Segment(number, effect, [number], role=OPENING), goal)
        for number, effect in opening.items()
        for goal in [effect.bind(events[number].binding).negated()]
        if {events[number].action.name, events[achieved[goal][0]].action.name} <= own
    ]
    return Bracket([segment for segment, _ in pairs], {goal for _, goal in pairs})
