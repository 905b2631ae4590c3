"""Pairs of facts that are never both true of one object, as a top and a covered block are not."""

from collections.abc import Iterable, Iterator
from itertools import combinations

from ebpd.model.atoms import INIT, Atom, KeyProperty, Literal, Shape, shape
from ebpd.model.structure import Structure
from ebpd.semantics.witnesses import state_of, witness


def overlaps(predicates: Iterable[Shape]) -> Iterator[tuple[Atom, Atom]]:
    """Each way for two facts to be about one object, `?x`. Their other objects are their own."""

    def about(name: str, arity: int, place: int, stem: str) -> Atom:
        others = [f"{stem}{number}" for number in range(1, arity)] if arity > 2 else [stem]
        return Atom(name, (*others[:place], "?x", *others[place:])[:arity])

    places = [(name, arity, i) for name, arity in sorted(predicates) for i in range(arity)]
    for first, second in combinations(places, 2):
        yield about(*first, "?y"), about(*second, "?z")


def exclusions_of(
    structure: Structure, scope: Structure
) -> frozenset[tuple[KeyProperty, KeyProperty]]:
    """The overlaps that an experience's initial state avoids, although its scope allows them."""

    def initial(facts: Iterable[KeyProperty]) -> list[Atom]:
        return [fact.literal.atom for fact in facts if fact.tag == INIT]

    shown = state_of(initial(structure.definite))
    allowed = state_of(possible := initial(scope.definite | scope.maybe))
    return frozenset(
        (KeyProperty(INIT, *first), KeyProperty(INIT, *second))
        for first, second in overlaps(set(map(shape, possible)))
        if witness(allowed, both := (Literal(first), Literal(second))) and not witness(shown, both)
    )
