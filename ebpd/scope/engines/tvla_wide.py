"""Exact encodings of wide predicates, those of arity 3 or more, which TVLA cannot store."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from itertools import product
from math import prod

from ebpd.model.atoms import KeyProperty, Terms, fresh
from ebpd.model.structure import Structure
from ebpd.scope.embedding import placement
from ebpd.scope.engines.tvla_encoding import Predicate
from ebpd.scope.names import NONE_IGNORED, CanonicalName, Ignored, canonical_names

# Tags that no key-property has. `tuple` marks a node that stands for a tuple of objects;
# `arg N TAG` gives it the unary facts of its Nth object; `wide N TAG` links it to a last argument.
TUPLE, ARGUMENT, WIDE, CELL = "tuple", "arg", "wide", "cell"


def is_wide(fact: KeyProperty) -> bool:
    return len(fact.args) > 2


def _narrow(facts: Iterable[KeyProperty]) -> frozenset[KeyProperty]:
    return frozenset(fact for fact in facts if not is_wide(fact))


def with_tuple_nodes(structure: Structure, ignored: Ignored = NONE_IGNORED) -> Structure:
    """A 2-valued structure with p(a, b, c) as p(t, c), where the new node t stands for (a, b).

    Tuple nodes carry the canonical names of their objects, so blur merges them exactly when it
    merges their objects. One more node stands for all the tuples of those names that have no fact.
    """
    wide = sorted(filter(is_wide, structure.definite))
    if not wide:
        return structure
    names = canonical_names(structure, ignored)
    sizes = Counter(names.values())
    nodes, facts = set(structure.nodes), set(_narrow(structure.definite))

    def add_node(parts: tuple[CanonicalName, ...]) -> str:
        node = fresh(f"{TUPLE}-{len(nodes)}", nodes)
        facts.add(KeyProperty(TUPLE, str(len(parts)), (node,)))
        for position, part in enumerate(parts):
            facts.update(KeyProperty(f"{ARGUMENT} {position} {t}", n, (node,)) for t, n in part)
        return node

    node_of: dict[Terms, str] = {}
    found: Counter[tuple[CanonicalName, ...]] = Counter()
    for tag, name, args in wide:
        if (prefix := args[:-1]) not in node_of:
            parts = tuple(names[node] for node in prefix)
            node_of[prefix] = add_node(parts)
            found[parts] += 1
        facts.add(KeyProperty(f"{WIDE} {len(args)} {tag}", name, (node_of[prefix], args[-1])))
    for parts, number in found.items():
        if number < prod(sizes[part] for part in parts):
            add_node(parts)
    return Structure(frozenset(nodes), frozenset(facts))


def meaning(predicate: Predicate) -> str:
    """What a predicate says in a structure that may have tuple nodes."""
    kind, *rest = predicate.tag.split()
    if kind == TUPLE:
        return f"v1 is no object, but a tuple of {predicate.name} objects"
    if kind == ARGUMENT:
        own = predicate._replace(tag=rest[1]).meaning(["x"])
        return f"{own}, where x is object {int(rest[0]) + 1} of the tuple v1"
    if kind == WIDE:
        return f"{predicate._replace(tag=rest[1]).meaning(['v1...', 'v2'])}, where v1 is a tuple"
    return predicate.meaning()


def without_tuple_nodes(blurred: Structure, ignored: Ignored = NONE_IGNORED) -> Structure:
    """The inverse of `with_tuple_nodes`, on the blurred structure."""
    names = canonical_names(blurred, ignored)
    lengths = {f.args[0]: int(f.name) for f in blurred.definite if f.tag == TUPLE}
    named = {name: node for node, name in names.items() if node not in lengths}

    def part(node: str, position: int) -> str:
        mark = f"{ARGUMENT} {position} "
        own = [(tag.removeprefix(mark), name) for tag, name in names[node] if tag.startswith(mark)]
        return named[frozenset(own)]

    prefixes = {node: [part(node, i) for i in range(length)] for node, length in lengths.items()}

    def restored(facts: frozenset[KeyProperty]) -> frozenset[KeyProperty]:
        return frozenset(
            KeyProperty(f.tag.split()[-1], f.name, (*prefixes[f.args[0]], f.args[1]))
            if f.tag.startswith(WIDE)
            else f
            for f in facts
            if f.tag.startswith(WIDE) or lengths.keys().isdisjoint(f.args)
        )

    nodes = frozenset(named.values())
    return Structure(
        nodes, restored(blurred.definite), restored(blurred.maybe), blurred.summaries & nodes
    )


def with_cells(blurred: Structure, scope: Structure) -> tuple[Structure, Structure]:
    """The pair, with a nullary predicate for each wide predicate and tuple of `blurred`'s nodes.

    In the scope, it has the value at the only nodes that could take that tuple. Whether they do
    take it is decided by the unary predicates, which stay.
    """
    cells = set(filter(is_wide, blurred.definite | blurred.maybe))
    required = list(filter(is_wide, scope.definite))
    place = placement(blurred, scope) if scope.nodes and (cells or required) else {}
    for fact in required:
        sources = [[node for node in place if place[node] == target] for target in fact.args]
        cells.update(fact._replace(args=args) for args in product(*sources))
    flags = {fact: KeyProperty(CELL, str(i), ()) for i, fact in enumerate(sorted(cells))}

    def narrowed(structure: Structure, nodes: dict[str, str]) -> Structure:
        def facts(own: frozenset[KeyProperty]) -> frozenset[KeyProperty]:
            return _narrow(own) | {flag for f, flag in flags.items() if f.bind(nodes) in own}

        return replace(structure, definite=facts(structure.definite), maybe=facts(structure.maybe))

    return narrowed(blurred, {}), narrowed(scope, place)
