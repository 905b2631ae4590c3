"""One schema from several: their routines merged, under the join of their scopes."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ebpd.errors import InputError, warn
from ebpd.learning.merging import merge
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.scope.join import can_be_joined, can_be_stored, join
from ebpd.scope.key_properties import parent_signatures
from ebpd.scope.library import hierarchy_of, task_of


def joined(domain: PlanningDomain, schemata: Sequence[Schema], name: str, engine: str) -> Schema:
    """The merged schema, whose scope holds every problem that any of theirs does.

    It has no scope, and so fits every problem of its task, if one of them has none or if a
    schema's file cannot state the join.
    """
    first = schemata[0]
    for other in schemata:
        if not _same_predicates(domain, first, other):
            raise InputError(
                f"{first.name} and {other.name} cannot be merged, as they were learned under "
                "different predicate hierarchies; learn one of them again"
            )
    return merge(domain, schemata, _scope(schemata, engine), name)


def as_stored(domain: PlanningDomain, schema: Schema, stored: Iterable[Schema]) -> Schema:
    """The merged schema in the words of a stored one, if merging only renamed that one's parts."""
    alike = [other for other in stored if other.scope == schema.scope]
    if any(replace(other, guarantee=None) == schema for other in alike):
        return schema
    for other in alike:
        if merge(domain, [other], other.scope, schema.name) == schema:
            return replace(other, guarantee=None, name=schema.name)
    return schema


def partners(domain: PlanningDomain, schema: Schema, others: Iterable[Schema]) -> list[Schema]:
    """The `others` of the schema's task. One with other predicates is left out, with a warning."""
    found = []
    for other in others:
        if task_of(other) != task_of(schema):
            continue
        if _same_predicates(domain, schema, other):
            found.append(other)
        else:
            warn(other.source, "not merged: it was learned under another predicate hierarchy")
    return found


def _same_predicates(domain: PlanningDomain, one: Schema, other: Schema) -> bool:
    ours, theirs = (
        list(parent_signatures(domain.concrete, hierarchy_of(s, domain))) for s in (one, other)
    )
    return ours == theirs


def _scope(schemata: Sequence[Schema], engine: str) -> Structure | None:
    scopes = [schema.scope for schema in schemata if schema.scope]
    if len(scopes) < len(schemata) or not can_be_joined(scopes):
        return None
    scope = join(scopes, engine)
    return scope if can_be_stored(scope) else None
