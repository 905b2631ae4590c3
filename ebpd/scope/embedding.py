"""Embedding of a structure in a scope, and the reasons when there is none."""

from collections import Counter
from collections.abc import Iterator
from enum import Enum
from functools import lru_cache
from itertools import combinations
from math import prod
from typing import NamedTuple

from ebpd.model.atoms import KeyProperty
from ebpd.model.structure import Structure
from ebpd.scope.canonical import images
from ebpd.scope.names import CanonicalName, canonical_names, unary_facts


class Cause(Enum):
    AMBIGUOUS = "no definite unary fact tells two nodes of the scope apart"
    NO_NODES = "the scope has no node at all"
    FORBIDDEN = "a fact holds where the scope says 0"
    MISSING = "a fact fails where the scope says 1"
    EMPTY = "no object falls on a node"
    NOT_SUMMARY = "several objects fall on a node that is no summary"


class Mismatch(NamedTuple):
    """One reason for no embedding, in terms of the scope's nodes."""

    cause: Cause
    nodes: tuple[str, ...] = ()
    fact: KeyProperty | None = None


@lru_cache(maxsize=1024)
def _bounds(scope: Structure) -> dict[str, tuple[CanonicalName, CanonicalName]]:
    """For each node, the unary facts that its objects must have, and those that they may have."""
    must, may = canonical_names(scope), unary_facts(scope.nodes, scope.maybe)
    return {node: (must[node], must[node] | may[node]) for node in sorted(scope.nodes)}


@lru_cache(maxsize=1024)
def ambiguity(scope: Structure) -> tuple[str, str] | None:
    """Two nodes that could take one object. A canonical abstraction has none."""
    for (one, (must, may)), (other, (needs, allows)) in combinations(_bounds(scope).items(), 2):
        if must <= allows and needs <= may:
            return one, other
    return None


def placement(structure: Structure, scope: Structure) -> dict[str, str]:
    """The only node that can take each object or, where there is none, the nearest."""
    bounds = _bounds(scope)
    exact = {must: node for node, (must, _) in bounds.items()}
    names = canonical_names(structure)
    for name in set(names.values()) - exact.keys():
        exact[name] = min(
            bounds, key=lambda node: len(bounds[node][0] - name) + len(name - bounds[node][1])
        )
    return {node: exact[name] for node, name in names.items()}


def mismatches(structure: Structure, scope: Structure) -> Iterator[Mismatch]:
    """Every way in which `structure`, 2- or 3-valued, fails to embed in `scope`."""
    if pair := ambiguity(scope):
        yield Mismatch(Cause.AMBIGUOUS, pair)
    if structure.nodes and not scope.nodes:
        yield Mismatch(Cause.NO_NODES)
        return
    mapping = placement(structure, scope)
    sizes = Counter(mapping.values())
    counts = images(structure.definite, mapping)
    for fact in sorted(counts.keys() | images(structure.maybe, mapping).keys()):
        if fact not in scope.definite and fact not in scope.maybe:
            yield Mismatch(Cause.FORBIDDEN, fact.args, fact)
    for fact in sorted(scope.definite):
        if counts.get(fact, 0) != prod(sizes[node] for node in fact.args):
            yield Mismatch(Cause.MISSING, fact.args, fact)
    several = {mapping[node] for node in structure.summaries}
    for node in sorted(scope.nodes):
        if not sizes[node]:
            yield Mismatch(Cause.EMPTY, (node,))
        elif node not in scope.summaries and (sizes[node] > 1 or node in several):
            yield Mismatch(Cause.NOT_SUMMARY, (node,))


def embeds(structure: Structure, scope: Structure) -> bool:
    return next(mismatches(structure, scope), None) is None
