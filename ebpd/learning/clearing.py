"""Reading an experience in which things lie on one another, and are in each other's way.

Its actions fall into *trips*: from taking a thing up to leaving it somewhere. A trip may meet a
goal, clear the way for another trip, or both.
"""

from collections import Counter
from itertools import product

from ebpd.learning.replay import START, Event, Link
from ebpd.learning.segments import Reading, Segment, final_state
from ebpd.model.atoms import Literal, Shape, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.problem import Problem
from ebpd.model.schema import CLEARING


def uncovering(domain: Domain, problem: Problem) -> dict[Operator, Literal]:
    """The operators that can clear the way for themselves, to any depth, each with that effect.

    Such a one parts two objects, and so makes true of one what it needed of the other. Where that
    is a relation, as a place is, the problem must show chains: a truck is in no other truck.
    """
    facts = [*problem.init, *(goal.atom for goal in problem.goal)]
    places = {(name, each, n) for name, args in facts for n, each in enumerate(args)}
    chains = {name for (name, _), count in Counter(p[:2] for p in places).items() if count > 1}
    found: dict[Operator, Literal] = {}
    for operator in domain.operators:
        needs = [atom for atom, positive in operator.conditions if positive]
        parted = [atom for atom in needs if Literal(atom, False) in operator.changes]
        for effect, need, tie in product(operator.changes, needs, parted):
            both = set(effect.atom.args) ^ set(need.args)
            if (
                effect.positive
                and shape(need) == shape(effect.atom) != shape(tie)
                and len(both) > 1
                and both <= set(tie.args)
                and (len(need.args) == 1 or tie.name in chains)
            ):
                found.setdefault(operator, effect)
    return found


def clearing_reading(
    domain: Domain,
    problem: Problem,
    events: list[Event],
    steps: set[int],
    purposes: dict[int, Literal],
) -> Reading | None:
    """One loop, if any of the `steps` uncovers something, or is taken just to allow another."""
    ties = [link for link in _handovers(problem, events) if {link.producer, link.consumer} <= steps]
    trips: dict[int, list[int]] = {number: [number] for number in sorted(steps)}
    for link in ties:
        merged = sorted({*trips[link.producer], *trips[link.consumer]})
        trips.update(dict.fromkeys(merged, merged))
    uncovers, serving, clearing = uncovering(domain, problem), [], []
    wanted = {(shape(goal.atom), goal.positive) for goal in purposes.values()}
    for trip in (trip for number, trip in trips.items() if number == trip[0]):
        for number in trip:
            so_far = [each for each in trip if each <= number]
            if effect := _serves(events[number], purposes.get(number), wanted, number == trip[-1]):
                serving.append(Segment(number, effect, so_far, by_kind=False))
            effect = uncovers.get(events[number].operator)
            if not uncovers and not any(events[each].goals for each in trip):
                effect = _for_another(events, number, trip)
            own = _until_free(events, trip, number)
            if effect and not any(_meets_for_ever(domain, events[each]) for each in own):
                clearing.append(Segment(number, effect, own, role=CLEARING, by_kind=False))
    names = [[events[number].action.name for number in each.events] for each in clearing]
    finished = [
        segment
        for segment, own in zip(clearing, names, strict=True)
        if not any(len(other) > len(own) and other[: len(own)] == own for other in names)
    ]
    return Reading([serving + finished], ties) if finished else None


def _serves(
    event: Event, purpose: Literal | None, wanted: set[tuple[Shape, bool]], is_last: bool
) -> Literal | None:
    """The effect that meets its goal or, at the end of a trip, one that could meet a goal."""
    if purpose and purpose in event.goals:
        return event.goals[purpose]
    like = [e for e in event.operator.changes if is_last and (shape(e.atom), e.positive) in wanted]
    return max(like, key=lambda effect: len(effect.atom.args), default=None)


def _for_another(events: list[Event], number: int, trip: list[int]) -> Literal | None:
    """The effect by which it gives another trip what it needed itself, or the room that it leaves.

    Room is a fact about what it parts from the thing that its trip carries on.
    """
    event = events[number]
    needed = {link.fact.atom.name for link in event.needs}
    carried = {n for link in event.gives if link.consumer in trip for n in link.fact.atom.args}
    parted = [set(link.fact.atom.args) for link in event.breaks if link.consumer == number]
    for fact, _, effect, consumer, _ in event.gives:
        name, about = fact.atom.name, set(fact.atom.args)
        if consumer not in trip and name not in event.operator.exchanged:
            is_like = name in needed and events[consumer].operator == event.operator
            is_room = any(about < tie and tie & carried for tie in parted) and about - carried
            if is_like or is_room:
                return effect
    return None


def _meets_for_ever(domain: Domain, event: Event) -> bool:
    """Whether it meets a goal that nothing can undo. That is no way to put a thing aside."""
    undone = {(each.atom.name, not each.positive) for op in domain.operators for each in op.changes}
    return any((atom.name, positive) not in undone for atom, positive in event.goals)


def _handovers(problem: Problem, events: list[Event]) -> list[Link]:
    """The links whose fact serves one action alone, and is of a predicate made only for that."""
    lasting = {fact.name for fact in problem.init} & {f.name for f in final_state(problem, events)}
    lasting |= {goal.atom.name for goal in problem.goal}
    return [
        link
        for event in events
        for link in event.needs
        if link.producer != START
        and link.fact.atom.name not in lasting
        and link.fact.positive
        and [each.fact for each in events[link.producer].gives].count(link.fact) == 1
    ]


def _until_free(events: list[Event], trip: list[int], taking: int) -> list[int]:
    """The trip, up to the step that gives back something that `taking` took, such as a hand."""
    taken = {link.fact for link in events[taking].breaks}
    for position, number in enumerate(trip):
        made = (effect.bind(events[number].binding) for effect in events[number].operator.changes)
        if number > taking and not taken.isdisjoint(made):
            return trip[: position + 1]
    return trip
