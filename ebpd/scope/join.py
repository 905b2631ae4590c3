"""The join of scopes: one 3-valued structure in which each of them embeds.

Every node of a scope takes at least one object, and no object may fit two nodes. So each node of
the join has to gather nodes of every scope, and a definite unary fact has to tell it from each
other node. The join starts from one node and splits it for as long as both hold.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from math import prod
from typing import NamedTuple

from ebpd.errors import InputError, InternalError
from ebpd.model.atoms import END, END_NOT, INIT, STATIC, TASK, TYPE
from ebpd.model.structure import Structure
from ebpd.scope.canonical import images
from ebpd.scope.engines.cross_check import confirm
from ebpd.scope.engines.selection import choose_engine
from ebpd.scope.names import CanonicalName, canonical_names, unary_facts, with_standard_names

_SPLITTING_ORDER = (TASK, TYPE, END, END_NOT, STATIC, INIT)


class _ScopeNode(NamedTuple):
    """A node of the scope with this number, and its unary predicates of value 1 and of 1/2."""

    scope: int
    name: str
    definite: CanonicalName
    maybe: CanonicalName


def join(scopes: Sequence[Structure], engine: str = "native") -> Structure:
    """A scope that holds every member of any of `scopes`, whatever their order.

    The engine checks that each scope embeds in it, and Z3 confirms that.
    """
    distinct = list(dict.fromkeys(scopes))
    if not can_be_joined(distinct):
        raise InputError("a join needs scopes that all have nodes, or that all have none")
    joined = with_standard_names(distinct[0] if len(distinct) == 1 else _upper_bound(distinct))
    chosen = choose_engine(engine, distinct)
    verdicts = chosen.subsumed([(scope, joined) for scope in distinct])
    for scope, verdict in zip(distinct, verdicts, strict=True):
        confirm(scope, joined, verdict, chosen.name, "a scope in its join")
        if not verdict:
            raise InternalError("a scope does not embed in its join")
    return joined


def can_be_joined(scopes: Sequence[Structure]) -> bool:
    """Whether any structure holds them all. None holds both an empty universe and another."""
    return len({bool(scope.nodes) for scope in scopes}) == 1


def can_be_stored(scope: Structure) -> bool:
    """Whether each node's type and task positions are definite, as a schema's file needs.

    In a join they are not if only some of the scopes have objects of a type, or have one object as
    two arguments of the task, or have any object beside the task's arguments.
    """
    return not any(fact.tag in (TYPE, TASK) for fact in scope.maybe)


def _upper_bound(scopes: Sequence[Structure]) -> Structure:
    """The join in Kleene's information order of the scopes, once their nodes are grouped."""
    nodes = []
    for number, scope in enumerate(scopes):
        maybe = unary_facts(scope.nodes, scope.maybe)
        nodes += [
            _ScopeNode(number, n, name, maybe[n]) for n, name in canonical_names(scope).items()
        ]
    mappings: list[dict[str, str]] = [{} for _ in scopes]
    for place, group in enumerate(_groups(nodes, len(scopes))):
        for node in group:
            mappings[node.scope][node.name] = f"?{place}"
    first, *rest = parts = list(map(_quotient, scopes, mappings))
    definite = first.definite.intersection(*(part.definite for part in rest))
    possible = frozenset(fact for part in parts for fact in part.definite | part.maybe)
    summaries = first.summaries.union(*(part.summaries for part in rest))
    return Structure(first.nodes, definite, possible - definite, summaries)


def _groups(nodes: list[_ScopeNode], scopes: int) -> Iterator[list[_ScopeNode]]:
    """Split the nodes by each unary predicate that leaves a node of every scope on both sides."""
    usable = {p for n in nodes for p in n.definite} - {p for n in nodes for p in n.maybe}
    for predicate in sorted(usable, key=lambda p: (_SPLITTING_ORDER.index(p[0]), p)):
        sides = [[n for n in nodes if (predicate in n.definite) is side] for side in (True, False)]
        if all(len({node.scope for node in side}) == scopes for side in sides):
            for side in sides:
                yield from _groups(side, scopes)
            return
    yield nodes


def _quotient(scope: Structure, mapping: Mapping[str, str]) -> Structure:
    """The tightest structure in which `scope` embeds by `mapping`."""
    sizes = Counter(mapping.values())
    counts = images(scope.definite, mapping)
    definite = frozenset(f for f, n in counts.items() if n == prod(sizes[a] for a in f.args))
    possible = frozenset([*counts, *images(scope.maybe, mapping)])
    summaries = frozenset(
        image for node, image in mapping.items() if sizes[image] > 1 or node in scope.summaries
    )
    return Structure(frozenset(sizes), definite, possible - definite, summaries)
