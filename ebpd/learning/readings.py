"""The ways to read an experience, the most general first."""

from collections.abc import Iterator

from ebpd.learning.abstraction import movers, tours
from ebpd.learning.brackets import bracket_of
from ebpd.learning.clearing import clearing_reading
from ebpd.learning.housekeeping import housekeeping_reading
from ebpd.learning.legs import legs_reading
from ebpd.learning.purposes import find_purposes, firmness, ties_within
from ebpd.learning.regrouping import goal_by_goal, regroup, with_all_causes
from ebpd.learning.replay import Event
from ebpd.learning.segments import Reading
from ebpd.learning.supplies import counting_routines
from ebpd.model.domain import Domain
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Problem
from ebpd.model.schema import CLOSING

# Routines as they were shown; with housekeeping taken out of them; or in the demonstration's order.
PLAIN, HOUSEKEEPING, LITERAL = "plain", "housekeeping", "literal"


def readings(
    domain: Domain,
    hierarchy: Hierarchy,
    problem: Problem,
    events: list[Event],
    inferred: bool,
    kind: str,
) -> Iterator[Reading]:
    """The readings of one kind. A hierarchy that is not `inferred` is the user's, and is
    first read as the paper would."""
    touring, moving = tours(domain, problem, events), movers(domain, problem)
    steps = {
        number
        for number, event in enumerate(events)
        if hierarchy.parent_action(event.action) or (event.goals and event.action.name in touring)
    }
    is_firm = firmness(domain, hierarchy, problem, events)
    all_purposes = find_purposes(hierarchy, problem, events, is_firm)
    purposes = {number: goal for number, goal in all_purposes.items() if number in steps}
    ties = ties_within(events, purposes, is_firm)
    plain = Reading([regroup(events, purposes, is_firm, moving)], ties)

    bracket = bracket_of(problem, events, moving)
    opening = [each for each in bracket.opening if each.achiever in steps]
    outside = {each.achiever for each in opening}
    rest = {number: goal for number, goal in purposes.items() if number not in outside}
    work = {number: goal for number, goal in rest.items() if goal not in bracket.restored}
    after = {number: goal for number, goal in rest.items() if goal in bracket.restored}
    closing = [each._replace(role=CLOSING) for each in goal_by_goal(events, after)]
    whole = goal_by_goal(events, work)
    counting, links = counting_routines(domain, problem, events, steps - outside - purposes.keys())
    inside = steps - outside - after.keys() - {n for each in counting for n in each.events}

    def looped(*found: Reading | None) -> Iterator[Reading]:
        for (loop,), own in filter(None, found):
            yield Reading([opening, loop + counting, closing], own + links)

    if not (inferred or opening or counting) and kind == PLAIN:
        yield plain
    if kind == PLAIN:
        yield from looped(clearing_reading(domain, problem, events, inside, work))
        yield from looped(legs_reading(events, whole, ties), Reading([whole], ties))
    if kind == HOUSEKEEPING:
        yield from looped(housekeeping_reading(problem, events, inside, work))
    if kind == LITERAL:
        yield from looped(Reading([regroup(events, work, is_firm, moving)], ties))
        yield plain
        yield with_all_causes(events, steps)
