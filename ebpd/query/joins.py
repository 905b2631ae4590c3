"""Ordering a conjunction for matching: at each level, the condition with the fewest candidates."""

from collections.abc import Callable, Container, Iterable
from math import inf
from typing import NamedTuple

from ebpd.model.atoms import Terms, is_variable
from ebpd.query.join_costs import Scan, cheapest, widen
from ebpd.query.relation import Relation


class Condition(NamedTuple):
    """Only a positive condition on a Relation can bind variables. The others are tests."""

    relation: Relation | Container[Terms]
    terms: Terms
    positive: bool = True


class _Same:
    def __contains__(self, pair: object) -> bool:
        return isinstance(pair, tuple) and pair[0] == pair[1]


SAME = _Same()

Universe = Callable[[], Relation]  # all the objects; few queries need them


def linked_to(
    variables: Terms, conditions: list[Condition]
) -> tuple[list[Condition], list[Condition]]:
    """The conditions that lead to those variables through shared ones, and the others."""
    linked, apart = set(variables), conditions
    while near := [each for each in apart if not linked.isdisjoint(each.terms)]:
        linked.update(term for each in near for term in each.terms if is_variable(term))
        apart = [each for each in apart if each not in near]
    return [each for each in conditions if each not in apart], apart


class Level(NamedTuple):
    """It runs through the facts that agree at the `known` positions, and then makes its `tests`."""

    relation: Relation
    terms: Terms
    known: tuple[int, ...]
    tests: list[Condition]


class Join:
    """`opening` are the tests that need only the inputs.

    The first `attempt`, 0, is greedy. Later ones look ahead, and each starts with another
    condition. A variable that no relation binds runs through the `universe`.
    """

    def __init__(
        self,
        conditions: Iterable[Condition],
        inputs: Terms,
        outputs: Terms,
        universe: Universe,
        attempt: int,
    ) -> None:
        self.inputs, self.outputs = inputs, outputs
        self._left = list(conditions)
        terms = [*inputs, *outputs, *(term for each in self._left for term in each.terms)]
        self.objects = tuple(dict.fromkeys(term for term in terms if not is_variable(term)))
        self._bound: set[str] = set()
        self.opening = self._bind(self.objects + inputs)
        self.levels: list[Level] = []
        distinct = dict.fromkeys(self._bound, 1)
        while free := [term for term in terms if term not in self._bound]:
            scans = [(r, own) for r, own, sign in self._left if sign and isinstance(r, Relation)]
            if not scans:
                best: Scan = (universe(), (free[0],))
            elif attempt:
                branched = any(values > 1 for values in distinct.values())
                best = cheapest(scans, distinct, 0 if branched else attempt - 1)
            else:
                best = self._narrowest(scans)
            if attempt:
                widen(distinct, best)
            taken = (*best, True)
            self._left = [each for each in self._left if each != taken]
            self.levels.append(Level(*best, self._known(best[1]), self._bind(best[1])))

    def _narrowest(self, scans: list[Scan]) -> Scan:
        best, least = scans[0], inf
        for relation, terms in scans:
            if (facts := relation.fan_out(self._known(terms))) < least:
                best, least = (relation, terms), facts
                if least <= 1:
                    break
        return best

    def _known(self, terms: Terms) -> tuple[int, ...]:
        return tuple([i for i, term in enumerate(terms) if term in self._bound])

    def _bind(self, terms: Terms) -> list[Condition]:
        """The tests that `terms` make possible. Those on relations are quick, and come first."""
        self._bound.update(terms)
        is_bound, left = self._bound.issuperset, []
        quick: list[Condition] = []
        slow: list[Condition] = []
        for each in self._left:
            if not is_bound(each.terms):
                left.append(each)
            else:
                (quick if isinstance(each.relation, Relation) else slow).append(each)
        self._left = left
        return quick + slow
