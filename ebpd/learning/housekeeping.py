"""Reading an experience in which hands, tools and vessels are shared between goals.

Some actions carry a goal's own product a step further: fill, pour, shake. The others are
*housekeeping*: they restore how things were at the start, as cleaning does, or set up something
that is used and not used up, as mounting a tool does. Each of those becomes a clearing routine of
its own, which the planner calls only when a step lacks what it gives.
"""

from typing import NamedTuple

from ebpd.learning.replay import Event, Link
from ebpd.learning.segments import Reading, Segment, holds_at_start
from ebpd.model.atoms import Literal
from ebpd.model.domain import Operator
from ebpd.model.problem import Problem
from ebpd.model.schema import CLEARING
from ebpd.semantics.travel import swaps


def housekeeping_reading(
    problem: Problem, events: list[Event], steps: set[int], purposes: dict[int, Literal]
) -> Reading | None:
    """One loop, with a routine for each goal and each kind of housekeeping, if there is any."""
    ends = [
        (number, goal)
        for number, goal in purposes.items()
        if number in steps and goal in events[number].goals
    ]
    products = _Products(problem, events, purposes)
    links = [link for end in ends for link in products.links(*end, steps)]
    main = {number for number, _ in ends} | {link.producer for link in links}
    feeding = {events[link.producer].action.name for link in links if _uses_up(events, link)}
    useful = {n: [link for link in events[n].gives if link.consumer in steps] for n in steps}
    if not (chores := {events[n].action.name for n in steps - main if useful[n]} - feeding):
        return None
    routines, ties = [], []
    work = {number for number in steps if events[number].action.name not in chores}
    for number, goal in ends:
        own = products.links(number, goal, work)
        actions = sorted({number, *(link.producer for link in own)})
        routines.append(Segment(number, events[number].goals[goal], actions, by_kind=False))
        ties += [link for link in own if not _is_count(events, link)]
    clearing: dict[Operator, Segment] = {}
    for number in sorted(steps):
        event, given = events[number], useful[number]
        if number in work:  # closing one thing for good may also make room for the next
            closes = event.goals and _is_closing(event)
            given = [link for link in given if closes and holds_at_start(problem, link.fact)]
        for effect in [link.effect for link in given if link.effect][:1]:
            segment = Segment(number, effect, [number], role=CLEARING, by_kind=False)
            clearing.setdefault(event.operator, segment)
    return Reading([routines + list(clearing.values())], ties)


class _Products(NamedTuple):
    problem: Problem
    events: list[Event]
    purposes: dict[int, Literal]

    def links(self, last: int, goal: Literal, among: set[int]) -> list[Link]:
        """The causal links along which a goal's own product comes to the action that meets it."""
        found, queue = [], [last]
        for number in queue:
            for link in self.events[number].needs:
                if link.producer in among and self._is_product(link, goal):
                    found.append(link)
                    queue += [link.producer] * (link.producer not in queue)
        return found

    def _is_product(self, link: Link, goal: Literal) -> bool:
        """Whether a fact is made for one goal alone, and is used up or is about the goal's objects.

        What held at the start is no product, and nor is what an action leaves in meeting a goal.
        """
        events, source = self.events, self.events[link.producer]
        if (
            holds_at_start(self.problem, link.fact)
            or self.purposes.get(link.producer) in source.goals
        ):
            return False
        uses = [each for each in source.gives if each.fact == link.fact and each is not link]
        others = [k for k in uses if events[k.consumer].goals or not _uses_up(events, k)]
        if any(self.purposes.get(each.consumer, goal) != goal for each in others):
            return False
        return _uses_up(events, link) or not set(link.fact.atom.args).isdisjoint(goal.atom.args)


def _is_count(events: list[Event], link: Link) -> bool:
    """Whether the fact is a level that a static fact steps up or down. Other jobs may move it."""
    source = events[link.producer]
    pairs = [set(atom.args) for atom, positive in source.operator.conditions if positive]
    return _uses_up(events, link) and any(
        set(here.args) ^ set(there.args) in pairs
        for here, there in swaps(source.operator)
        if link.effect == Literal(there)
    )


def _uses_up(events: list[Event], link: Link) -> bool:
    return link in events[link.consumer].breaks


def _is_closing(event: Event) -> bool:
    """Whether it only ends the use of something, and so chooses no new place or partner for it."""
    changes = event.operator.changes
    ended = {term for atom, positive in changes if not positive for term in atom.args}
    return all(ended.issuperset(atom.args) for atom, _ in changes)
