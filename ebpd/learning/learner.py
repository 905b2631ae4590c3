"""From one experience to an activity schema: the stages in order."""

from dataclasses import replace
from typing import NamedTuple

from ebpd.errors import InputError, count, listing, warn
from ebpd.learning.abstraction import infer_hierarchy, movers
from ebpd.learning.assembly import Assembler
from ebpd.learning.generalization import Generalizer
from ebpd.learning.invariants import invariants_of
from ebpd.learning.purposes import find_purposes, firmness
from ebpd.learning.regrouping import regroup
from ebpd.learning.replay import Trace, replay
from ebpd.model.hierarchy import Hierarchy, PlanningDomain
from ebpd.model.problem import Experience
from ebpd.model.schema import Schema
from ebpd.scope.engines.selection import choose_engine
from ebpd.scope.exclusions import exclusions_of
from ebpd.scope.key_properties import structure_of, task_in


class Lesson(NamedTuple):
    """`inferred` says that the domain had no operator hierarchy, so the schema's was inferred."""

    schema: Schema
    engine: str
    inferred: bool


def learn(domain: PlanningDomain, experience: Experience, engine: str, name: str) -> Lesson:
    concrete, problem, hierarchy = domain.concrete, experience.problem, domain.hierarchy
    trace = replay(concrete, experience)
    events = trace.events
    if inferred := not hierarchy.operators:
        hierarchy = infer_hierarchy(concrete, hierarchy, problem, events)
    _check(experience, trace, hierarchy, strict=inferred)

    is_firm = firmness(concrete, hierarchy, problem, events)
    purposes = find_purposes(hierarchy, problem, events, is_firm)
    if not any(event.goals for event in events):
        raise InputError(
            f"{problem.source}: the plan achieves no goal, so there is nothing to learn"
        )
    generalizer = Generalizer(hierarchy, concrete.fluents, events, purposes, is_firm)
    regrouped = regroup(events, purposes, is_firm, movers(concrete, problem))
    segments = [generalizer.lift(segment) for segment in regrouped]

    structure = structure_of(problem, hierarchy)
    chosen = choose_engine(engine, [structure])
    (scope,) = chosen.abstract([structure])
    task = task_in(scope, problem.task.name)
    arguments = dict(zip(task.args, problem.task.args, strict=True))
    plan = Assembler(structure, arguments, scope.nodes).plan(segments)
    schema = Schema(task, scope, plan, concrete.name, hierarchy, invariants_of(structure), name)
    schema = replace(schema, exclusions=exclusions_of(structure, scope))
    return Lesson(schema, chosen.name, inferred)


def _check(experience: Experience, trace: Trace, hierarchy: Hierarchy, strict: bool) -> None:
    """A slip in a step is forgiven only where the user's own hierarchy drops that step."""
    for number, event in enumerate(trace.events):
        if event.fault:
            message = f"step {number + 1}, {event.action}, is inapplicable: {event.fault}"
            if strict or hierarchy.parent_action(event.action):
                raise InputError(f"{experience.place(number)}: {message}")
            warn(experience.place(number), f"{message}; abstraction drops this step")
    if trace.unreached:
        unreached = f"{count(len(trace.unreached), 'end fact')}: {listing(trace.unreached, 10)}"
        warn(experience.problem.source, f"the plan does not reach {unreached}")
