"""Why a problem is outside a schema's scope, in the problem's own terms."""

from itertools import product

from ebpd.errors import count, listing
from ebpd.model.atoms import TASK, TYPE, KeyProperty
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.scope.embedding import Cause, Mismatch, mismatches, placement
from ebpd.scope.library import task_of
from ebpd.scope.names import canonical_names


def phrase(fact: KeyProperty) -> str:
    """A fact as users write it, and a type or a task position in words."""
    if fact.tag == TYPE:
        return f"'{fact.args[0]} is of type {fact.name}'"
    return f"'{fact.args[0]} is task argument {fact.name}'" if fact.tag == TASK else str(fact)


def reasons(problem: Problem, structure: Structure, schema: Schema) -> list[str]:
    """Empty if the schema fits. Facts about one object come first, as they cause the others."""
    if task_of(problem) != task_of(schema):
        return [f"it is for the task {schema.task}, not {problem.task}"]
    if schema.scope is None:
        return []
    found = sorted(mismatches(structure, schema.scope), key=lambda m: len(m.nodes))
    mapping = placement(structure, schema.scope) if found and schema.scope.nodes else {}
    return [_reason(mismatch, structure, schema.scope, mapping) for mismatch in found]


def _reason(
    mismatch: Mismatch, structure: Structure, scope: Structure, mapping: dict[str, str]
) -> str:
    cause, nodes, fact = mismatch
    members = [sorted(name for name in mapping if mapping[name] == node) for node in nodes]
    if fact and cause is Cause.FORBIDDEN:
        held = min(own for own in structure.definite if own.bind(mapping) == fact)
        return f"the problem has {phrase(held)}, and the scope allows no {phrase(fact)}"
    if fact:
        instances = (fact._replace(args=args) for args in product(*members))
        lacking = next(own for own in instances if own not in structure.definite)
        return f"the scope requires {phrase(fact)}, and the problem lacks {phrase(lacking)}"
    if cause is Cause.EMPTY:
        name = sorted(canonical_names(scope)[nodes[0]])
        marks = " ".join(phrase(KeyProperty(*predicate, nodes)) for predicate in name)
        return f"the problem has no object like {nodes[0]}" + (f": {marks}" if marks else "")
    if cause is Cause.NOT_SUMMARY:
        crowd = f"{count(len(members[0]), 'object')} ({listing(members[0], 3)})"
        return f"the scope has exactly one {nodes[0]}, and the problem has {crowd} like it"
    return str(cause.value) + (f": {listing(nodes)}" if nodes else "")
