"""From one experience to an activity schema: the stages in order."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ebpd.branching.branches import with_branches
from ebpd.errors import InputError, count, listing, warn
from ebpd.learning.anonymous import anonymous
from ebpd.learning.candidates import Candidate, candidates
from ebpd.learning.invariants import invariants_of
from ebpd.learning.readings import HOUSEKEEPING, LITERAL
from ebpd.learning.replay import Trace, replay
from ebpd.learning.trial import Score, Trials, likely_cause
from ebpd.model.domain import comparisons_in
from ebpd.model.hierarchy import Hierarchy, PlanningDomain
from ebpd.model.problem import Experience
from ebpd.model.schema import Schema
from ebpd.scope.engines.selection import choose_engine
from ebpd.scope.exclusions import exclusions_of
from ebpd.scope.key_properties import structure_of, task_in
from ebpd.semantics.costs import with_costs_counted
from ebpd.semantics.execution import Execution
from ebpd.validating.ordering import one_at_a_time

ONLY_A_COPY = (
    "the schema is only a copy of the demonstration: no routine was found that repeats, and it "
    "fails with twice the goals; show each goal being met on its own, with no detours"
)
NO_STEPS = (
    "the schema has no steps: every action was taken for travel, so problems are solved by a "
    "search for the nearest goal alone"
)


class Learned(NamedTuple):
    """`inferred` says that the domain had no operator hierarchy, so the schema's was inferred.

    `failure` says where and why the schema fails on its own experience, if it does. `remark` says
    that it is unlikely to solve any other.
    """

    schema: Schema
    engine: str
    inferred: bool
    failure: str = ""
    remark: str = ""


def learn(domain: PlanningDomain, experience: Experience, engine: str, name: str) -> Learned:
    """The schema of the reading that does best on the experience's problem and its variations."""
    concrete, problem, hierarchy = domain.concrete, experience.problem, domain.hierarchy
    concrete, problem = with_costs_counted(concrete, problem)
    experience = one_at_a_time(concrete, replace(experience, problem=problem))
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
    trials = Trials(domain, experience, trace)
    found = candidates(domain, experience, blank, structure)
    (schema, kind), fault, score = _best(found, trials, varies=inferred)
    if fault:
        fault = f"on its own demonstration, the schema {fault}; {likely_cause(trace)}"
    if not schema.steps:
        remark = NO_STEPS
    else:
        remark = ONLY_A_COPY if kind == LITERAL and score and not score.solves_doubled else ""
    schema = replace(schema, demonstrations=anonymous(concrete, experience))
    return Learned(schema, chosen.name, inferred, fault, remark)


def _best(
    found: Iterator[Candidate], trials: Trials, varies: bool
) -> tuple[Candidate, str, Score | None]:
    """The candidate that generalizes best of those that solve the demonstration, or else the first.

    Unless the trial `varies`, that is the first that solves it. Once one that is not literal has,
    only housekeeping is still tried against it, and the earlier of two equals stays.
    """
    best: tuple[Candidate, str, Score | None] | None = None
    tried = set()
    for candidate in found:
        is_general = best and best[2] and best[0].kind != LITERAL
        if trials.are_over or (is_general and candidate.kind == LITERAL):
            break
        if candidate.schema in tried or (is_general and candidate.kind != HOUSEKEEPING):
            continue
        tried.add(candidate.schema)
        if fault := trials.fault(candidate.schema):
            best = best or (candidate, fault, None)
        elif not varies:
            return candidate, "", None
        elif (score := trials.score(candidate.schema)) == trials.best:
            return candidate, "", score
        elif not (best and best[2]) or score > best[2]:
            best = candidate, "", score
    assert best
    return best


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
