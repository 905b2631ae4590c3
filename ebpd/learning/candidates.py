"""The schemata that an experience could mean, in the order in which they are tried."""

from collections.abc import Iterator
from dataclasses import replace
from sys import maxsize
from typing import NamedTuple

from ebpd.branching.branches import with_branches
from ebpd.learning.abstraction import dropping, infer_hierarchy
from ebpd.learning.assembly import Assembler
from ebpd.learning.clearing import uncovering
from ebpd.learning.detours import without_detours
from ebpd.learning.generalization import Generalizer
from ebpd.learning.precedence import Orderer
from ebpd.learning.readings import HOUSEKEEPING, LITERAL, PLAIN, readings
from ebpd.learning.replay import Trace, replay
from ebpd.model.atoms import INIT, STATIC
from ebpd.model.hierarchy import Hierarchy, PlanningDomain
from ebpd.model.problem import Experience
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.semantics.costs import with_costs_counted
from ebpd.semantics.levels import levels_of

_LONGEST_ROUTINE = 24  # beyond this, a second thought is the demonstration itself, and slow to try


class Candidate(NamedTuple):
    """A schema, and the kind of reading that it comes from."""

    schema: Schema
    kind: str


def candidates(
    domain: PlanningDomain, experience: Experience, blank: Schema, structure: Structure
) -> Iterator[Candidate]:
    """`blank` has all but the plan, the order and the hierarchy. `structure` is the experience's.

    Levels that are objects are first read as numbers, where that serves a purpose.
    """
    concrete, problem = with_costs_counted(domain.concrete, experience.problem)
    if levels := levels_of(concrete, domain.hierarchy, problem):
        counted = PlanningDomain(levels.domain, hierarchy=levels.hierarchy(domain.hierarchy))
        shown = Experience(levels.problem, tuple(map(levels.action, experience.plan)))
        for schema, kind in _candidates(counted, shown, blank, structure):
            yield Candidate(levels.written_schema(schema), kind)
    domain, experience = replace(domain, concrete=concrete), replace(experience, problem=problem)
    yield from _candidates(domain, experience, blank, structure)


def _candidates(
    domain: PlanningDomain, experience: Experience, blank: Schema, structure: Structure
) -> Iterator[Candidate]:
    arguments = dict(zip(blank.task.args, experience.problem.task.args, strict=True))
    taken = blank.scope.nodes if blank.scope else frozenset()
    inferred, longest = not domain.hierarchy.operators, maxsize
    if inferred:  # facts that no operator mentions tell no routine from another
        idle = domain.concrete.predicates_named.keys() - domain.concrete.mentioned
        facts = {f for f in structure.definite if f.tag not in (STATIC, INIT) or f.name not in idle}
        structure = replace(structure, definite=frozenset(facts))
    for hierarchy, trace, kind in _versions(domain, experience):
        shown = trace.domain, hierarchy, trace.problem, trace.events
        orderer = Orderer(*shown)
        for phases, ties in readings(*shown, inferred, kind):
            if any(len(segment.events) > longest for phase in phases for segment in phase):
                continue
            longest = _LONGEST_ROUTINE
            generalizer = Generalizer(hierarchy, trace.domain.fluents, trace.events, ties)
            assembler = Assembler(structure, arguments, taken)
            parts = [assembler.plan(list(map(generalizer.lift, phase))) for phase in phases]
            for schema in orderer.ordered(replace(blank, plan=sum(parts, ()), hierarchy=hierarchy)):
                yield Candidate(schema, kind)


def _versions(domain: PlanningDomain, experience: Experience) -> list[tuple[Hierarchy, Trace, str]]:
    """Each kind of reading, with the hierarchy and the version of the plan that it is made of.

    Under an inferred hierarchy, the plan is read without its detours and as shown. Where things lie
    on one another, or quantities are topped up, the detours come first: they show more ways to do
    that. Housekeeping is read with only travel dropped, and the last reading drops nothing.
    """
    shown = replay(domain.concrete, experience)
    if domain.hierarchy.operators:
        hierarchy = with_branches(domain.hierarchy, shown.domain)
        return [(hierarchy, shown, kind) for kind in (PLAIN, LITERAL, HOUSEKEEPING)]
    inferred, travel = (
        with_branches(infer_hierarchy(shown, domain.hierarchy, only_travel), shown.domain)
        for only_travel in (False, True)
    )
    plan = without_detours(domain.concrete, experience.problem, experience.plan)
    direct = replay(domain.concrete, replace(experience, plan=plan))
    teach = shown.domain.quantities or uncovering(shown.domain, shown.problem)
    traces = [shown, direct] if teach else [direct, shown]
    nothing = dropping(direct.domain, inferred, set())
    return [
        (inferred, traces[0], PLAIN),
        (travel, shown, HOUSEKEEPING),
        (inferred, traces[1], PLAIN),
        (travel, direct, HOUSEKEEPING),
        *((inferred, trace, LITERAL) for trace in traces),
        *((nothing, direct, kind) for kind in (PLAIN, LITERAL)),
    ]
