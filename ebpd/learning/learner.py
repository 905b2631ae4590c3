"""From one experience to an activity schema: the stages in order."""

from dataclasses import replace
from typing import NamedTuple

from ebpd.branching.branches import with_branches
from ebpd.errors import InputError, count, listing, warn
from ebpd.learning.candidates import candidates
from ebpd.learning.invariants import invariants_of
from ebpd.learning.replay import Trace, replay
from ebpd.learning.trial import fault_of, likely_cause
from ebpd.model.domain import comparisons_in
from ebpd.model.hierarchy import Hierarchy, PlanningDomain
from ebpd.model.problem import Experience
from ebpd.model.schema import Schema
from ebpd.scope.engines.selection import choose_engine
from ebpd.scope.exclusions import exclusions_of
from ebpd.scope.key_properties import structure_of, task_in
from ebpd.semantics.execution import Execution
from ebpd.validating.ordering import one_at_a_time


class Lesson(NamedTuple):
    """`inferred` says that the domain had no operator hierarchy, so the schema's was inferred.

    `failure` says where and why the schema fails on its own experience, if it does.
    """

    schema: Schema
    engine: str
    inferred: bool
    failure: str = ""


def learn(domain: PlanningDomain, experience: Experience, engine: str, name: str) -> Lesson:
    """The first reading that solves the experience's own problem, or else the first."""
    concrete, problem, hierarchy = domain.concrete, experience.problem, domain.hierarchy
    experience = one_at_a_time(concrete, experience)
    trace = replay(concrete, experience)
    inferred = not hierarchy.operators
    _check(experience, trace, with_branches(hierarchy, trace.domain), strict=inferred)
    formulas = tuple(goal for goal in problem.goal_formulas if goal not in trace.unreached)
    reached = replace(problem, goal=problem.goal - set(trace.unreached), goal_formulas=formulas)
    start = Execution(concrete, problem)
    counts = any(comparisons_in([goal]) and not start.holds(goal, {}) for goal in formulas)
    if not (counts or any(event.goals for event in trace.events)):
        raise InputError(
            f"{problem.source}: the plan achieves no goal, so there is nothing to learn"
        )

    structure = structure_of(problem, hierarchy)
    chosen = choose_engine(engine, [structure])
    (scope,) = chosen.abstract([structure])
    task = task_in(scope, problem.task.name)
    blank = Schema(task, scope, (), concrete.name, None, invariants_of(structure), name)
    blank = replace(blank, exclusions=exclusions_of(structure, scope))

    experience = replace(experience, problem=reached)
    faults: dict[Schema, str] = {}
    for schema in candidates(domain, experience, blank, structure):
        if schema not in faults:
            faults[schema] = fault_of(domain, schema, experience)
            if not faults[schema]:
                return Lesson(schema, chosen.name, inferred)
    schema, fault = next(iter(faults.items()))
    failure = f"on its own demonstration, the schema {fault}; {likely_cause(trace)}"
    return Lesson(schema, chosen.name, inferred, failure)


def _check(experience: Experience, trace: Trace, hierarchy: Hierarchy, strict: bool) -> None:
    """A slip in a step is forgiven only where the user's own hierarchy drops that step."""
    for event in trace.events:
        if event.fault:
            number, action = event.step, experience.plan[event.step]
            message = f"step {number + 1}, {action}, is inapplicable: {event.fault}"
            if strict or hierarchy.parent_action(event.action):
                raise InputError(f"{experience.place(number)}: {message}")
            warn(experience.place(number), f"{message}; abstraction drops this step")
    if trace.unreached:
        unreached = f"{count(len(trace.unreached), 'end fact')}: {listing(trace.unreached, 10)}"
        warn(experience.problem.source, f"the plan does not reach {unreached}")
