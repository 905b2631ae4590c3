"""The part of a relation whose objects have certain properties, as a partial index is.

`(at ?v ?place) (truck ?v)` is slow to match where `at` is mostly of parcels. Matched on the
selection of trucks, it examines no parcel, and the estimates that order a join are right too.
"""

from functools import partial

from ebpd.model.atoms import Terms, is_variable
from ebpd.query.joins import Condition
from ebpd.query.relation import Relation, at

Filter = tuple[int, Relation]  # a position, and a unary relation that must hold there

_FEW_FACTS = 2  # of one object: so few that a change of its properties is quick to follow


def with_selections(conditions: list[Condition]) -> list[Condition]:
    """The same conjunction, with each relation that changes narrowed by the unary conditions."""
    unary = [
        (terms[0], relation)
        for relation, terms, positive in conditions
        if positive and isinstance(relation, Relation) and len(terms) == 1 and is_variable(terms[0])
    ]

    def narrowed(condition: Condition) -> Condition:
        whole, terms, positive = condition
        if not (positive and isinstance(whole, Relation)) or whole.fixed:
            return condition
        filters = frozenset(
            (position, test)
            for position, term in enumerate(terms)
            for own, test in unary
            if own == term and (test.fixed or len(terms) > 1) and _pays(whole, position, test)
        )
        if filters and filters not in whole.selections:
            whole.selections[filters] = _selection(whole, filters)
        return Condition(whole.selections[filters], terms) if filters else condition

    return list(map(narrowed, conditions))


def _pays(whole: Relation, position: int, test: Relation) -> bool:
    """Whether it leaves facts out, and is cheap to keep. Judged anew as the sizes double."""
    key = position, test, len(whole.facts).bit_length()
    if not test.fixed:
        return len(test.facts) > _FEW_FACTS and whole.fan_out((position,)) <= _FEW_FACTS
    if key not in whole.mixed:
        whole.mixed[key] = not test.facts.issuperset(map(at([position]), whole.facts))
    return whole.mixed[key]


def _selection(whole: Relation, filters: frozenset[Filter]) -> Relation:
    tests = [(slice(position, position + 1), test.facts) for position, test in filters]

    def update(fact: Terms) -> None:
        if fact not in whole.facts:
            return part.discard(fact)
        for place, facts in tests:
            if fact[place] not in facts:
                return part.discard(fact)
        return part.add(fact)

    def update_all(position: int, objects: Terms) -> None:
        for fact in whole.index((position,)).facts_at(objects):
            update(fact)

    part = whole.subset(f for f in whole.facts if all(f[place] in facts for place, facts in tests))
    whole.followers.append(update)
    for position, test in filters:
        if not test.fixed:
            test.followers.append(partial(update_all, position))
    return part
