"""Trying a schema on the demonstration that it came from, and on variations of that.

A literal copy of a plan always solves its own problem. What generalizes also solves that problem
with each goal doubled, and with only some of its goals.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ebpd.learning.replay import Trace
from ebpd.learning.segments import final_state
from ebpd.model.atoms import fresh
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Experience, Problem
from ebpd.model.schema import Schema
from ebpd.planning.planner import follow
from ebpd.query.effort import Deadline
from ebpd.scope.library import hierarchy_of

# A schema that must examine more facts than this, and some more for each action and fact of its
# demonstration, is solving that by search. All its trials together may take a few such bounds.
_FACTS, _FACTS_PER_ITEM, _BOUNDS_IN_ALL = 100_000, 2000, 6
_SINGLE_GOALS = 6  # how many goals are tried on their own


class Score(NamedTuple):
    """Better scores are greater."""

    solves_doubled: bool
    single_goals: int


class Trials:
    """The trials of one demonstration's schemata, which share one bound on their work."""

    def __init__(self, domain: PlanningDomain, experience: Experience, trace: Trace) -> None:
        self._domain, self._problem = domain, experience.problem
        self._bound = _FACTS + _FACTS_PER_ITEM * (len(experience.plan) + self._problem.size)
        self._left = _BOUNDS_IN_ALL * self._bound
        self._doubled, self._singles = (
            doubled(self._problem, trace),
            list(_singles(self._problem, trace)),
        )
        self.best = Score(True, len(self._singles))

    @property
    def are_over(self) -> bool:
        return self._left <= 0

    def fault(self, schema: Schema) -> str:
        """Where the schema fails on the demonstration's own problem, or nothing."""
        return self._fault(schema, self._problem, self._bound)

    def score(self, schema: Schema) -> Score:
        solved = [not self._fault(schema, each, self._bound // 8) for each in self._singles]
        return Score(not self._fault(schema, self._doubled, self._bound // 2), sum(solved))

    def _fault(self, schema: Schema, problem: Problem, bound: int) -> str:
        hierarchy = hierarchy_of(schema, self._domain)
        attempt = follow(self._domain.concrete, hierarchy, problem, schema, Deadline(facts=bound))
        self._left -= attempt.work
        return attempt.reason


def doubled(problem: Problem, trace: Trace) -> Problem:
    """The problem with a twin for each goal. It may have no plan.

    Twinned are the objects that tell the goals apart, and those that the demonstration used up.
    """
    goals = [goal.atom for goal in problem.goal if goal.atom.args]
    values = Counter(
        place[:2] for place in {(n, *each) for n, args in goals for each in enumerate(args)}
    )
    twinned = {args[max(range(len(args)), key=lambda n: values[name, n])] for name, args in goals}
    swapped = {name for operator in trace.domain.operators for name in operator.exchanged}
    spent = trace.problem.init - final_state(trace.problem, trace.events)
    twinned |= {args[0] for name, args in spent if len(args) == 1 and name not in swapped}
    twinned &= problem.objects.keys() - set(problem.task.args)
    taken = {*problem.objects, *trace.domain.constants}
    names = {name: fresh(f"{name}-twin", taken) for name in sorted(twinned)}
    return replace(
        problem,
        objects={**problem.objects, **{new: problem.objects[old] for old, new in names.items()}},
        static=problem.static.union(fact.bind(names) for fact in problem.static),
        init=problem.init.union(fact.bind(names) for fact in problem.init),
        goal=problem.goal.union(goal.bind(names) for goal in problem.goal),
        values={**problem.values, **{t.bind(names): value for t, value in problem.values.items()}},
    )


def _singles(problem: Problem, trace: Trace) -> Iterator[Problem]:
    """The problem with one goal each, the last to be met first. The demonstration solves them."""
    met = [goal for event in trace.events for goal in event.goals if goal in problem.goal]
    for goal in met[::-1][:_SINGLE_GOALS] if len(problem.goal) > 1 else ():
        yield replace(problem, goal=frozenset([goal]), goal_formulas=())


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
