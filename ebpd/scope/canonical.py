"""Canonical abstraction, in time linear in the number of facts."""

from collections import Counter
from collections.abc import Iterable, Mapping
from math import prod

from ebpd.model.atoms import KeyProperty
from ebpd.model.structure import Structure
from ebpd.scope.names import canonical_names, variables_for


def images(facts: Iterable[KeyProperty], mapping: Mapping[str, str]) -> dict[KeyProperty, int]:
    """How many of `facts` fall on each tuple of nodes."""
    node_of = mapping.__getitem__
    counts = Counter([(tag, name, tuple(map(node_of, args))) for tag, name, args in facts])
    return {KeyProperty(*image): number for image, number in counts.items()}


def blur(structure: Structure) -> Structure:
    """Merge the nodes that share a canonical name."""
    names = canonical_names(structure)
    variables = variables_for(names.values())
    mapping = {node: variables[name] for node, name in names.items()}
    sizes = Counter(mapping.values())
    counts = images(structure.definite, mapping)
    definite = {fact for fact, n in counts.items() if n == prod(sizes[node] for node in fact.args)}
    summaries = {node for node, size in sizes.items() if size > 1}
    return Structure(
        frozenset(sizes),
        frozenset(definite),
        frozenset((counts.keys() | images(structure.maybe, mapping).keys()) - definite),
        frozenset(summaries | {mapping[node] for node in structure.summaries}),
    )
