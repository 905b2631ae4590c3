"""From one experience to an activity schema: the stages in order."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ebpd.branching.branches import with_branches
from ebpd.errors import InputError, count, listing, warn
from ebpd.learning.abstraction import dropping, infer_hierarchy
from ebpd.learning.assembly import Assembler
from ebpd.learning.detours import without_detours
from ebpd.learning.generalization import Generalizer
from ebpd.learning.invariants import invariants_of
from ebpd.learning.precedence import Orderer
from ebpd.learning.readings import readings
from ebpd.learning.replay import Trace, replay
from ebpd.model.hierarchy import Hierarchy, PlanningDomain
from ebpd.model.problem import Experience
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.planning.planner import follow
from ebpd.scope.engines.selection import choose_engine
from ebpd.scope.exclusions import exclusions_of
from ebpd.scope.key_properties import structure_of, task_in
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
    if inferred := not hierarchy.operators:
        hierarchy = infer_hierarchy(trace.domain, hierarchy, trace.problem, trace.events)
    hierarchy = with_branches(hierarchy, trace.domain)
    _check(experience, trace, hierarchy, strict=inferred)
    if not any(event.goals for event in trace.events):
        raise InputError(
            f"{problem.source}: the plan achieves no goal, so there is nothing to learn"
        )

    structure = structure_of(problem, hierarchy)
    chosen = choose_engine(engine, [structure])
    (scope,) = chosen.abstract([structure])
    task = task_in(scope, problem.task.name)
    blank = Schema(task, scope, (), concrete.name, hierarchy, invariants_of(structure), name)
    blank = replace(blank, exclusions=exclusions_of(structure, scope))

    formulas = tuple(goal for goal in problem.goal_formulas if goal not in trace.unreached)
    reached = replace(problem, goal=problem.goal - set(trace.unreached), goal_formulas=formulas)
    failures: dict[Schema, str] = {}
    for schema in _candidates(domain, replace(experience, problem=reached), blank, structure):
        if schema not in failures:
            attempt = follow(concrete, schema.hierarchy or hierarchy, reached, schema)
            if attempt.plan is not None:
                return Lesson(schema, chosen.name, inferred)
            failures[schema] = attempt.reason
    schema, reason = next(iter(failures.items()))
    failure = f"on its own demonstration, the schema {reason}; {_likely_cause(trace)}"
    return Lesson(schema, chosen.name, inferred, failure)


def _candidates(
    domain: PlanningDomain, experience: Experience, blank: Schema, structure: Structure
) -> Iterator[Schema]:
    """Where the hierarchy is inferred: first without detours, and last with no operator dropped."""
    concrete, problem = domain.concrete, experience.problem
    hierarchy, inferred = blank.hierarchy or domain.hierarchy, not domain.hierarchy.operators
    trace = replay(concrete, experience)
    views = [(hierarchy, trace)]
    if inferred:
        direct = without_detours(concrete, problem, experience.plan)
        short = replay(concrete, replace(experience, plan=direct))
        views = [(hierarchy, short), *views, (dropping(short.domain, hierarchy, set()), short)]
    arguments = dict(zip(blank.task.args, problem.task.args, strict=True))
    for hierarchy, (events, _, strips, goals) in views:
        orderer = Orderer(strips, hierarchy, goals, events)
        for phases, ties in readings(strips, hierarchy, goals, events, inferred):
            generalizer = Generalizer(hierarchy, strips.fluents, events, ties)
            assembler = Assembler(
                structure, arguments, blank.scope.nodes if blank.scope else frozenset()
            )
            plan = [
                item for own in phases for item in assembler.plan([*map(generalizer.lift, own)])
            ]
            yield from orderer.ordered(replace(blank, plan=tuple(plan), hierarchy=hierarchy))


def _likely_cause(trace: Trace) -> str:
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
