"""Canonical names, and the readable variable that stands for each."""

from collections import Counter
from collections.abc import Iterable

from ebpd.model.atoms import STATIC, TASK, TYPE, KeyProperty, fresh
from ebpd.model.structure import Structure

UnaryPredicate = tuple[str, str]  # its tag and its name
CanonicalName = frozenset[UnaryPredicate]


def unary_facts(nodes: Iterable[str], facts: Iterable[KeyProperty]) -> dict[str, CanonicalName]:
    """For each node, the unary predicates that `facts` give it."""
    found: dict[str, list[UnaryPredicate]] = {node: [] for node in nodes}
    for tag, name, args in facts:
        if len(args) == 1:
            found[args[0]].append((tag, name))
    shared: dict[CanonicalName, CanonicalName] = {}
    return {node: shared.setdefault(key := frozenset(own), key) for node, own in found.items()}


def canonical_names(structure: Structure) -> dict[str, CanonicalName]:
    return unary_facts(structure.nodes, structure.definite)


def variables_for(names: Iterable[CanonicalName]) -> dict[CanonicalName, str]:
    """A distinct variable for each name, such as `?block-red`.

    The result depends on the set of names alone, so isomorphic abstractions are equal.
    """
    ordered = sorted(set(names), key=sorted)
    popularity = Counter(predicate for name in ordered for predicate in name)
    families: dict[str, list[CanonicalName]] = {}
    for name in ordered:
        kinds = [predicate for predicate in name if predicate[0] in (TYPE, STATIC)]
        best = min(kinds, key=lambda t: (t[0] != TYPE, -popularity[t], t), default=(TYPE, "object"))
        families.setdefault(best[1], []).append(name)
    variables: dict[CanonicalName, str] = {}
    taken: set[str] = set()
    for base, family in families.items():
        common = family[0].intersection(*family)
        for name in family:
            own = sorted(name - common, key=lambda t: (t[0] != TASK, popularity[t], t))
            words = [f"arg{word}" if tag == TASK else word for tag, word in own[:1]]
            variables[name] = fresh("?" + "-".join([base, *words]), taken)
    return variables


def with_standard_names(abstraction: Structure) -> Structure:
    """A canonical abstraction, its nodes renamed by `variables_for`."""
    names = canonical_names(abstraction)
    variables = variables_for(names.values())
    return abstraction.renamed({node: variables[name] for node, name in names.items()})
