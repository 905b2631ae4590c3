"""Reading an experience in which hands, tools and vessels are shared between goals.

Some actions carry a goal's own product a step further: fill, pour, shake. The others are
*housekeeping*: they restore how things were at the start, as cleaning does, or set up something
that is used and not used up, as mounting a tool does. Each of those becomes a clearing routine of
its own, which the planner calls only when a step lacks what it gives.
"""

from ebpd.learning.replay import START, Event, Link
from ebpd.learning.segments import Reading, Segment, holds_at_start
from ebpd.model.atoms import Literal
from ebpd.model.problem import Problem
from ebpd.model.schema import CLEARING


def housekeeping_reading(
    problem: Problem, events: list[Event], steps: set[int], purposes: dict[int, Literal]
) -> Reading | None:
    """One loop, with a routine for each goal and each kind of housekeeping, if there is any."""
    ends = {
        (number, goal): effect
        for number in sorted(steps)
        for goal, effect in events[number].goals.items()
        if number in purposes
        and (purposes[number] == goal or purposes[number] not in events[number].goals)
    }
    links = {end: _product_links(problem, events, steps, purposes, *end) for end in ends}
    own = {number for number, _ in ends} | {k.producer for each in links.values() for k in each}
    feeding = {
        events[k.producer].action.name
        for each in links.values()
        for k in each
        if _uses_up(events, k)
    }
    useful = {n: [k for k in events[n].gives if k.consumer in steps] for n in sorted(steps)}
    chores = {events[n].action.name for n in steps - own if useful[n]} - feeding
    if not chores:
        return None
    routines, ties = [], []
    for (number, goal), effect in ends.items():
        kept = _product_links(
            problem,
            events,
            {n for n in steps if events[n].action.name not in chores},
            purposes,
            number,
            goal,
        )
        routines.append(
            Segment(number, effect, sorted({number, *(k.producer for k in kept)}), by_kind=False)
        )
        ties += [
            k
            for k in kept
            if k.fact.atom.name not in events[k.producer].operator.exchanged
            or all(o.producer != k.producer or o is k or o.consumer != k.consumer for o in kept)
        ]
    clearing: dict[object, Segment] = {}
    for number, given in useful.items():
        event = events[number]
        if event.action.name not in chores:
            given = [
                k
                for k in given
                if event.goals and _is_closing(event) and holds_at_start(problem, k.fact)
            ]
        for effect in [link.effect for link in given if link.effect][:1]:
            segment = Segment(number, effect, [number], role=CLEARING, by_kind=False)
            clearing.setdefault(event.operator, segment)
    return Reading([routines + list(clearing.values())], ties)


def _product_links(
    problem: Problem,
    events: list[Event],
    steps: set[int],
    purposes: dict[int, Literal],
    last: int,
    goal: Literal,
) -> list[Link]:
    """The causal links along which a goal's own product comes to the action that meets it.

    Such a fact did not hold at the start, and no other goal was met by making it. It is used up by
    the next action, or else is about the goal's objects and serves no other goal.
    """
    found, queue = [], [last]
    for number in queue:
        for link in events[number].needs:
            if (
                link.producer == START
                or link.producer not in steps
                or holds_at_start(problem, link.fact)
            ):
                continue
            source = events[link.producer]
            users = {purposes.get(k.consumer, goal) for k in source.gives if k.fact == link.fact}
            is_own = len(users) == 1 and not set(link.fact.atom.args).isdisjoint(goal.atom.args)
            is_fresh = len(users) == 1 or not any(
                k.fact == link.fact
                and k is not link
                and k.consumer in steps
                and purposes.get(k.consumer) != purposes.get(number)
                for k in source.gives
            )
            is_other = purposes.get(link.producer) in source.goals
            if not is_other and (is_own or (is_fresh and _uses_up(events, link))):
                found.append(link)
                queue += [link.producer] * (link.producer not in queue)
    return found


def _uses_up(events: list[Event], link: Link) -> bool:
    return link in events[link.consumer].breaks


def _is_closing(event: Event) -> bool:
    """Whether it only ends the use of something, and so chooses no new place or partner for it."""
    changes = event.operator.changes
    ended = {term for atom, positive in changes if not positive for term in atom.args}
    return all(ended.issuperset(atom.args) for atom, _ in changes)
