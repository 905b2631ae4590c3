"""Facts that are never true together, such as an empty hand and a held cup.

A group is a set of predicates of which the operators only ever exchange one fact for another. That
the demonstration began with at most one is a guess, so groups only steer the search.
"""

from collections.abc import Iterable, Iterator
from itertools import combinations

from ebpd.model.atoms import Atom, Literal, Shape, Terms, shape
from ebpd.model.domain import Operator
from ebpd.proving.evidence import Evidence

_LARGEST = 4  # how many predicates a group may have
# For each predicate, the positions of the objects of which there is at most one fact.
_Group = dict[Shape, tuple[int, ...]]


class Mutexes:
    def __init__(self, operators: list[Operator], evidence: Evidence) -> None:
        self._operators = operators
        added = dict.fromkeys(shape(a) for each in operators for a, sign in each.changes if sign)
        seeds = [{own: key} for own in added for key in _keys(own[1])]
        groups = (group for seed in seeds for group in self._grown(seed))
        self._groups = [group for group in groups if _is_likely(group, evidence)]

    def exclude(self, first: Atom, second: Atom) -> bool:
        """They cannot both hold, unless they are one fact."""
        return first != second and any(
            shape(first) in group and _key(group, first) == _key(group, second)
            for group in self._groups
        )

    def allow(self, facts: Iterable[Atom]) -> bool:
        """Two facts of one predicate may be about the same objects."""
        return not any(a.name != b.name and self.exclude(a, b) for a, b in combinations(facts, 2))

    def _grown(self, group: _Group) -> Iterator[_Group]:
        """Each way to add predicates until every operator pays for what it adds."""
        for operator in self._operators:
            spent = [
                a for a, sign in operator.changes if not sign and Literal(a) in operator.conditions
            ]
            keys = [_key(group, a) for a, sign in operator.changes if sign and shape(a) in group]
            if len(set(keys)) < len(keys):
                return
            for key in keys:
                if key is not None and key not in (_key(group, each) for each in spent):
                    for fact in spent if len(group) < _LARGEST else ():
                        fits = set(key) <= set(fact.args) and len(fact.args) <= len(key) + 1
                        if fits and shape(fact) not in group:
                            own = tuple(map(fact.args.index, key))
                            yield from self._grown({**group, shape(fact): own})
                    return
        yield group


def _keys(arity: int) -> list[tuple[int, ...]]:
    """All the positions, or all but one."""
    return [tuple(n for n in range(arity) if n != counted) for counted in range(arity + 1)]


def _key(group: _Group, fact: Atom) -> Terms | None:
    return tuple(fact.args[n] for n in group[shape(fact)]) if shape(fact) in group else None


def _is_likely(group: _Group, evidence: Evidence) -> bool:
    """A group of all the facts of several predicates needs one that can only be there once."""
    counted = [(own, key) for own, key in group.items() if len(key) < own[1]]
    if len(counted) == len(group) > 1 and not counted[0][1]:
        return False
    return not any(evidence.had_several(own, key) for own, key in counted)
