"""The part of a relation whose objects are of certain kinds, as a partial index is.

`(at ?v ?place) (truck ?v)` is slow to match where `at` is mostly of parcels. Matched on the
selection of trucks, it examines no parcel, and the estimates that order a join are right too.
"""

from ebpd.model.atoms import is_variable
from ebpd.query.joins import Condition
from ebpd.query.relation import Relation


def with_selections(conditions: list[Condition]) -> list[Condition]:
    """The same conjunction, with each relation that changes narrowed by the fixed unary ones."""
    kinds = [
        (terms[0], relation)
        for relation, terms, positive in conditions
        if positive and isinstance(relation, Relation) and relation.fixed and len(terms) == 1
    ]

    def narrowed(condition: Condition) -> Condition:
        whole, terms, positive = condition
        if not (positive and isinstance(whole, Relation)) or whole.fixed:
            return condition
        wanted = frozenset(
            (position, kind)
            for position, term in enumerate(terms)
            for own, kind in kinds
            if own == term and is_variable(term)
            if any((fact[position],) not in kind.facts for fact in whole.facts)
        )
        return Condition(whole.selection(wanted), terms) if wanted else condition

    return list(map(narrowed, conditions))
