"""Regrouping: the actions for each goal brought together, as far as their order allows."""

from heapq import heapify, heappop, heappush
from itertools import groupby

from ebpd.learning.purposes import IsFirm
from ebpd.learning.replay import START, Event
from ebpd.learning.segments import Reading, Segment, achievers
from ebpd.model.atoms import Literal


def goal_by_goal(events: list[Event], purposes: dict[int, Literal]) -> list[Segment]:
    """Each goal's actions as one segment, whatever came between them."""
    achieved = achievers(events)
    return [Segment(*achieved[goal], own) for goal, own in _groups(purposes).items()]


def with_all_causes(events: list[Event], steps: set[int]) -> Reading:
    """Each goal with every step that it depends on, even one that other goals have too.

    Goals that fix more objects come first, as their steps may meet the others in passing.
    """
    causes: list[set[int]] = []
    for number, event in enumerate(events):
        earlier = (causes[link.producer] for link in event.needs if link.producer != START)
        causes.append({number}.union(*earlier))
    segments = [
        Segment(number, effect, sorted(causes[number] & steps), by_kind=False)
        for number, effect in achievers(events).values()
        if number in steps
    ]
    segments.sort(key=lambda each: -len(set(each.effect.atom.args)))
    return Reading([segments], [link for number in sorted(steps) for link in events[number].needs])


def _groups(purposes: dict[int, Literal]) -> dict[Literal, list[int]]:
    groups: dict[Literal, list[int]] = {}
    for number, goal in purposes.items():
        groups.setdefault(goal, []).append(number)
    return groups


def regroup(
    events: list[Event], purposes: dict[int, Literal], is_firm: IsFirm, moving: set[str]
) -> list[Segment]:
    """Goals whose actions have to interleave keep the order of the demonstration."""
    groups, achieved = _groups(purposes), achievers(events)
    successors: dict[Literal, list[Literal]] = {goal: [] for goal in groups}
    waiting = dict.fromkeys(groups, 0)
    chained = set()
    for before, after in _orderings(events, purposes, is_firm, moving):
        successors[before].append(after)
        waiting[after] += 1
        chained |= {before, after}
    free = [groups[goal][0] for goal in groups if not waiting[goal]]
    heapify(free)
    order: list[int] = []
    while free:
        goal = purposes[heappop(free)]
        order += groups[goal]
        for after in successors[goal]:
            waiting[after] -= 1
            if not waiting[after]:
                heappush(free, groups[after][0])
    order += [number for number, goal in purposes.items() if waiting[goal]]
    runs = [(goal, list(run)) for goal, run in groupby(order, purposes.__getitem__)]
    return [
        Segment(
            *achieved[goal], run, tuple(n for n in groups[goal] if n > run[-1]), goal in chained
        )
        for goal, run in runs
    ]


def _orderings(
    events: list[Event], purposes: dict[int, Literal], is_firm: IsFirm, moving: set[str]
) -> set[tuple[Literal, Literal]]:
    """Pairs of goals with a fact between them that is about their objects, or a kept journey.

    Taking turns with a shared resource, such as a hand or a camera, orders nothing.
    """
    found = set()
    for number, goal in purposes.items():
        event = events[number]
        for link in filter(is_firm, event.needs + event.breaks):
            earlier = purposes.get(link.producer if link.consumer == number else link.consumer)
            if earlier and earlier != goal:
                travelled = link.producer != START and events[link.producer].action.name in moving
                if travelled or set(link.fact.atom.args) & {*goal.atom.args, *earlier.atom.args}:
                    found.add((earlier, goal))
    return found
