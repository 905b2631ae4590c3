"""What the experience's binary relations had in common that a scope cannot say."""

from graphlib import CycleError, TopologicalSorter

from ebpd.model.atoms import END_NOT, EQUALITY, Terms
from ebpd.model.schema import ACYCLIC, FUNCTIONAL, INJECTIVE, Invariant
from ebpd.model.structure import Structure


def invariants_of(structure: Structure) -> frozenset[Invariant]:
    relations: dict[tuple[str, str], list[Terms]] = {}
    for tag, name, args in structure.definite:
        if len(args) == 2 and tag != END_NOT and name != EQUALITY:
            relations.setdefault((tag, name), []).append(args)
    return frozenset(
        Invariant(kind, *key)
        for key, pairs in relations.items()
        for kind, holds in (
            (FUNCTIONAL, len({source for source, _ in pairs}) == len(pairs)),
            (INJECTIVE, len({target for _, target in pairs}) == len(pairs)),
            (ACYCLIC, _is_acyclic(pairs)),
        )
        if holds
    )


def _is_acyclic(pairs: list[Terms]) -> bool:
    graph: TopologicalSorter[str] = TopologicalSorter()
    for source, target in pairs:
        graph.add(source, target)
    try:
        graph.prepare()
    except CycleError:
        return False
    return True
