"""Legs: the actions for a goal, cut wherever they leave its object at a place on the way."""

from ebpd.learning.replay import Event, Link
from ebpd.learning.segments import Reading, Segment
from ebpd.model.atoms import Literal, shape
from ebpd.model.schema import LEG, PURPOSE


def legs_reading(events: list[Event], whole: list[Segment], ties: list[Link]) -> Reading | None:
    """One loop, if some goal took several legs. `whole` has one segment for each goal."""
    goals = [segment.effect.bind(events[segment.achiever].binding) for segment in whole]
    cut = [_legs(events, segment, goal) for segment, goal in zip(whole, goals, strict=True)]
    routed = {shape(goal.atom) for goal, legs in zip(goals, cut, strict=True) if len(legs) > 1}
    segments = [
        each
        for segment, goal, legs in zip(whole, goals, cut, strict=True)
        for each in (legs if legs and shape(goal.atom) in routed else [segment])
    ]
    leg_of = {number: index for index, each in enumerate(segments) for number in each.events}
    within = [link for link in ties if leg_of.get(link.producer) == leg_of.get(link.consumer)]
    return Reading([segments], within) if routed else None


def _legs(events: list[Event], segment: Segment, goal: Literal) -> list[Segment]:
    """Each leg starts by taking the object from a place, and ends by leaving it at one."""
    legs: list[Segment] = []
    own: list[int] = []
    for number in segment.events:
        own.append(number)
        if len(own) > 1 and (arrival := _like(events[number], goal, positive=True)):
            role = LEG if _like(events[own[0]], goal, positive=False) else PURPOSE
            legs.append(Segment(number, arrival, own, role=role, by_kind=False))
            own = []
    return legs if goal.positive and not own and all(leg.role == LEG for leg in legs) else []


def _like(event: Event, goal: Literal, positive: bool) -> Literal | None:
    """Its effect on a fact of the goal's predicate that has one of the goal's objects in place."""
    for effect in event.operator.changes:
        if effect.positive == positive and shape(effect.atom) == shape(goal.atom):
            pairs = zip(effect.atom.bind(event.binding).args, goal.atom.args, strict=True)
            if any(ours == theirs for ours, theirs in pairs):
                return effect
    return None
