"""Canonical abstraction, in time linear in the number of facts. TVLA's word for it is "blur"."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from math import prod
from operator import itemgetter

from ebpd.model.atoms import KeyProperty
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Problem
from ebpd.model.structure import Structure
from ebpd.scope.key_properties import Tables, tables_of
from ebpd.scope.names import NONE_IGNORED, Ignored, variables_for


def images(facts: Iterable[KeyProperty], mapping: Mapping[str, str]) -> dict[KeyProperty, int]:
    """How many of `facts` fall on each tuple of nodes."""
    node_of = mapping.__getitem__
    counts = Counter([(tag, name, tuple(map(node_of, args))) for tag, name, args in facts])
    return {KeyProperty(*image): number for image, number in counts.items()}


def blur(structure: Structure, ignored: Ignored = NONE_IGNORED) -> Structure:
    """Merge the nodes that share a canonical name."""
    tables = defaultdict(list)
    for tag, name, args in structure.definite:
        tables[tag, name, len(args)].append(args)
    merged, node_of = _merged(structure.nodes, dict(tables), ignored)
    unsure = {fact._replace(args=tuple(map(node_of, fact.args))) for fact in structure.maybe}
    return replace(
        merged,
        maybe=merged.maybe | (unsure - merged.definite),
        summaries=merged.summaries.union(map(node_of, structure.summaries)),
    )


def abstraction_of(problem: Problem, hierarchy: Hierarchy) -> Structure:
    """The blurred structure of a problem, without the cost of building the structure."""
    return _merged(*tables_of(problem, hierarchy), NONE_IGNORED)[0]


def _merged(
    objects: Iterable[str], tables: Tables, ignored: Ignored
) -> tuple[Structure, Callable[[str], str]]:
    """The abstraction and each object's node. While counting, a canonical name is a bit mask."""
    naming = [key for key in tables if key[2] == 1 and key[:2] not in ignored]
    masks = dict.fromkeys(objects, 0)
    for place, key in enumerate(naming):
        bit = 1 << place
        for (name,) in tables[key]:
            masks[name] |= bit
    sizes = Counter(masks.values())
    names = {m: frozenset(key[:2] for i, key in enumerate(naming) if m >> i & 1) for m in sizes}
    variables = variables_for(names.values())
    nodes = {mask: variables[name] for mask, name in names.items()}
    definite = {KeyProperty(*mark, (nodes[mask],)) for mask in names for mark in names[mask]}
    maybe = set()
    for key in tables.keys() - naming:
        tag, name, arity = key
        columns = [map(masks.__getitem__, map(itemgetter(i), tables[key])) for i in range(arity)]
        for image, number in Counter(zip(*columns, strict=True) if arity else [()]).items():
            fact = KeyProperty(tag, name, tuple(nodes[mask] for mask in image))
            if number == prod(sizes[mask] for mask in image):
                definite.add(fact)
            else:
                maybe.add(fact)
    summaries = frozenset(nodes[mask] for mask, size in sizes.items() if size > 1)
    merged = Structure(frozenset(nodes.values()), frozenset(definite), frozenset(maybe), summaries)
    return merged, lambda name: nodes[masks[name]]
