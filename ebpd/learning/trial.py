"""Following a schema on the demonstration that it came from."""

from collections import Counter

from ebpd.learning.replay import Trace
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Experience
from ebpd.model.schema import Schema
from ebpd.planning.planner import follow
from ebpd.query.effort import Deadline
from ebpd.scope.library import hierarchy_of

# A schema that must examine more facts than this, and some more for each action and fact of its
# demonstration, is solving that by search.
_FACTS, _FACTS_PER_ITEM = 500_000, 2000


def fault_of(domain: PlanningDomain, schema: Schema, experience: Experience) -> str:
    """Where the schema fails, or nothing."""
    problem, hierarchy = experience.problem, hierarchy_of(schema, domain)
    bound = Deadline(facts=_FACTS + _FACTS_PER_ITEM * (len(experience.plan) + problem.size))
    return follow(domain.concrete, hierarchy, problem, schema, bound).reason


def likely_cause(trace: Trace) -> str:
    made = Counter(e.bind(event.binding) for event in trace.events for e in event.operator.changes)
    again = [
        goal
        for event in trace.events
        for goal in event.goals
        if made[goal.negated()] and made[goal] > 1
    ]
    if faulty := [event.action for event in trace.events if event.fault]:
        return f"the demonstration itself could not take {faulty[0]}"
    if again:
        return f"probably its goals interact as a puzzle's do, since it meets {again[0]} repeatedly"
    return "probably it took foresight to choose the objects or their order, which no step states"
