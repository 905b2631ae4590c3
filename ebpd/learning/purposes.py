"""Purposes: the goal that each kept action serves, found along the causal links."""

from collections import Counter
from collections.abc import Callable

from ebpd.learning.replay import Event, Link
from ebpd.learning.segments import holds_at_start
from ebpd.model.atoms import Literal
from ebpd.model.domain import Domain
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Problem
from ebpd.semantics.sorts import Sorts

IsFirm = Callable[[Link], bool]


def firmness(domain: Domain, hierarchy: Hierarchy, problem: Problem, events: list[Event]) -> IsFirm:
    """Tells the links into kept actions that refinement could not supply."""
    sorts = Sorts(domain, problem)
    dropped = [op for op in domain.operators if hierarchy.parent_action(op.head) is None]
    known = {
        (id(op), condition): not sorts.can_achieve(dropped, condition, op)
        for op in domain.operators
        if op not in dropped
        for condition in op.conditions
    }
    return lambda link: known.get((id(events[link.consumer].operator), link.condition), False)


def find_purposes(
    hierarchy: Hierarchy, problem: Problem, events: list[Event], is_firm: IsFirm
) -> dict[int, Literal]:
    """Each useful action's goal, by its position. An action that serves none is left out."""
    variety = _variety(problem)
    found: dict[int, Literal] = {}
    for number, event in reversed(list(enumerate(events))):
        own = [goal for goal in event.goals if hierarchy.parent_fact(goal.atom)]
        links = [link for link in event.gives if link.consumer in found]
        ranked = [
            (
                not is_firm(link),
                link.fact.atom in problem.init or link.fact.atom.name in event.operator.exchanged,
                set(link.fact.atom.args).isdisjoint(found[link.consumer].atom.args),
                link.consumer,
            )
            for link in links
        ]
        best = min(ranked, default=None)
        # What it makes for a later step of one goal outweighs a goal that it meets in passing.
        # Not so a goal that is only restored, as that would never call for the routine.
        if best and not (own and (any(best[:3]) or holds_at_start(problem, found[best[3]]))):
            found[number] = found[best[3]]
        elif own:
            found[number] = max(own, key=lambda g: (len(g.atom.args), variety[g.atom.name]))
    return dict(sorted(found.items()))


def _variety(problem: Problem) -> dict[str, int]:
    """How much the goals of each predicate say: `on` names two blocks, `in` always one pile."""
    seen = {(name, *each) for (name, args), _ in problem.goal for each in enumerate(args)}
    variety = dict.fromkeys((goal.atom.name for goal in problem.goal), 1)
    for (name, _), objects in Counter(each[:2] for each in seen).items():
        variety[name] *= objects
    return variety


def ties_within(events: list[Event], purposes: dict[int, Literal], is_firm: IsFirm) -> list[Link]:
    """The links between actions for one goal.

    A counter that one step leaves for another ties them only if nothing else does.
    """
    ties = []
    for number, goal in purposes.items():
        links = [link for link in events[number].needs if purposes.get(link.producer) == goal]
        swapped = [k for k in links if k.fact.atom.name in events[k.producer].operator.exchanged]
        tied = {link.producer for link in links if link not in swapped and is_firm(link)}
        ties += [link for link in links if not (link in swapped and link.producer in tied)]
    return ties
