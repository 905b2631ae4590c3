"""The types of objects that were declared with none."""

from collections.abc import Iterable, Mapping, Sequence

from ebpd.model.atoms import OBJECT, Atom
from ebpd.model.domain import Domain, Operator, Signature

Use = tuple[str, ...]  # the types that one argument place accepts


def infer_types(
    domain: Domain | None,
    declared: Mapping[str, str],
    facts: Iterable[Atom],
    actions: Iterable[Atom] = (),
    terms: Iterable[Atom] = (),
) -> dict[str, str]:
    """`declared`, with each "" replaced by the most general type that fits all of its uses."""
    if domain is None or not domain.types or all(declared.values()):
        return {name: kind or OBJECT for name, kind in declared.items()}
    uses: dict[str, set[Use]] = {name: set() for name, kind in declared.items() if not kind}
    _collect(uses, facts, domain.predicates_named)
    _collect(uses, actions, domain.operators_named)
    _collect(uses, terms, {function.name: [function] for function in domain.functions})
    keys = {name: frozenset(found) for name, found in uses.items()}
    chosen = {key: _most_general(domain, key) for key in set(keys.values())}
    return {name: kind or chosen[keys[name]] for name, kind in declared.items()}


def _collect(
    uses: dict[str, set[Use]],
    atoms: Iterable[Atom],
    signatures: Mapping[str, Sequence[Signature | Operator]],
) -> None:
    places: dict[tuple[str, int], list[Use]] = {}
    for name, args in atoms:
        if (key := (name, len(args))) not in places:
            options = [s.parameters for s in signatures.get(name, ())]
            columns = zip(*[option for option in options if len(option) == len(args)], strict=True)
            places[key] = [tuple(t for each in column for t in each.types) for column in columns]
        for term, use in zip(args, places[key], strict=False):
            if term in uses:
                uses[term].add(use)


def _most_general(domain: Domain, uses: frozenset[Use]) -> str:
    def rank(kind: str) -> tuple[int, int, str]:
        misfits = sum(not domain.fits(kind, use) for use in uses)
        return misfits, len(domain.supertypes[kind]), kind

    return min(domain.supertypes, key=rank)
