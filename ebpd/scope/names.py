"""Canonical names, and the readable variable that stands for each."""

from collections import Counter
from collections.abc import Iterable

from ebpd.model.atoms import STATIC, TASK, TYPE, KeyProperty, fresh
from ebpd.model.structure import Structure

UnaryPredicate = tuple[str, str]  # its tag and its name
CanonicalName = frozenset[UnaryPredicate]
Ignored = frozenset[UnaryPredicate]  # those that are no part of a canonical name: TVLA's `nonabs`

NONE_IGNORED: Ignored = frozenset()


def unary_facts(nodes: Iterable[str], facts: Iterable[KeyProperty]) -> dict[str, CanonicalName]:
    """For each node, the unary predicates that `facts` give it."""
    found: dict[str, list[UnaryPredicate]] = {node: [] for node in nodes}
    for tag, name, args in facts:
        if len(args) == 1:
            found[args[0]].append((tag, name))
    shared: dict[CanonicalName, CanonicalName] = {}
    return {node: shared.setdefault(key := frozenset(own), key) for node, own in found.items()}


def canonical_names(
    structure: Structure, ignored: Ignored = NONE_IGNORED
) -> dict[str, CanonicalName]:
    names = unary_facts(structure.nodes, structure.definite)
    return {node: name - ignored for node, name in names.items()} if ignored else names


def families(names: Iterable[CanonicalName]) -> dict[str, list[CanonicalName]]:
    """The names by their type or, with none, by the static predicate that most names share."""
    ordered = sorted(set(names), key=sorted)
    popularity = Counter(predicate for name in ordered for predicate in name)
    found: dict[str, list[CanonicalName]] = {}
    for name in ordered:
        kinds = [predicate for predicate in name if predicate[0] in (TYPE, STATIC)]
        best = min(kinds, key=lambda t: (t[0] != TYPE, -popularity[t], t), default=(TYPE, "object"))
        found.setdefault(best[1], []).append(name)
    return found


def variables_for(names: Iterable[CanonicalName]) -> dict[CanonicalName, str]:
    """A distinct variable for each name, such as `?block-red`.

    The result depends on the set of names alone, so isomorphic abstractions are equal.
    """
    distinct = set(names)
    popularity = Counter(predicate for name in distinct for predicate in name)
    variables: dict[CanonicalName, str] = {}
    taken: set[str] = set()
    for base, family in families(distinct).items():
        common = family[0].intersection(*family)
        for name in family:
            own = sorted(name - common, key=lambda t: (t[0] != TASK, popularity[t], t))
            words = [f"arg{word}" if tag == TASK else word for tag, word in own[:1]]
            variables[name] = fresh("?" + "-".join([base, *words]), taken)
    return variables


def with_standard_names(abstraction: Structure, ignored: Ignored = NONE_IGNORED) -> Structure:
    """A canonical abstraction, its nodes renamed by `variables_for`."""
    names = canonical_names(abstraction, ignored)
    variables = variables_for(names.values())
    return abstraction.renamed({node: variables[name] for node, name in names.items()})
