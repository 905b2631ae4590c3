"""What a demonstration leaves out: a second object of a kind, or the use of an operator."""

from ebpd.branching.branches import SEPARATOR
from ebpd.model.atoms import INIT, KeyProperty
from ebpd.model.domain import Domain
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.scope.embedding import placement
from ebpd.scope.key_properties import structure_of
from ebpd.scope.library import hierarchy_of


def shown_once(domain: PlanningDomain, schema: Schema, shown: Problem) -> list[str]:
    """The objects of a demonstration of whose like the scope allows exactly one.

    Left out are those of which there is one by nature: the task's arguments, the domain's
    constants, and the bearer of a fact that actions only pass on, such as `(robot-in ?room)`.
    """
    if not (scope := schema.scope) or not scope.nodes:
        return []
    hierarchy = hierarchy_of(schema, domain)
    passed_on = {
        hierarchy.parent_fact(f) for f in shown.init if _is_passed_on(domain.concrete, f.name)
    }
    marks = {fact.name for fact in passed_on if fact and len(fact.args) == 1}
    return sorted(
        name
        for name, node in placement(structure_of(shown, hierarchy), scope).items()
        if node not in scope.summaries and node not in scope.task_args
        if name not in domain.concrete.constants
        if not any(KeyProperty(INIT, mark, (node,)) in scope.definite for mark in marks)
    )


def _is_passed_on(domain: Domain, predicate: str) -> bool:
    """Whether some operator adds a fact of the predicate, and each that does deletes another."""
    adding = [
        operator
        for operator in domain.operators
        if any(positive and atom.name == predicate for atom, positive in operator.changes)
    ]
    return bool(adding) and all(predicate in operator.exchanged for operator in adding)


def unused_operators(domain: PlanningDomain, schema: Schema) -> list[str]:
    """The operators that no step of the schema stands for, and that are not left to refinement."""
    parent_of = hierarchy_of(schema, domain).parent_action
    steps = {name for s in schema.steps for name in (s.head.name, s.head.name.split(SEPARATOR)[0])}
    return [
        name
        for name, own in domain.concrete.operators_named.items()
        if all((parent := parent_of(each.head)) and parent.name not in steps for each in own)
    ]
