"""Ordering a conjunction for matching: at each level, the condition with the fewest candidates."""

from collections.abc import Container, Iterable
from typing import NamedTuple

from ebpd.model.atoms import Terms, is_variable
from ebpd.query.join_costs import Scan, cheapest, widen
from ebpd.query.relation import Index, Picker, Relation, at


class Condition(NamedTuple):
    """Only a positive condition on a Relation can bind variables. The others are tests."""

    relation: Relation | Container[Terms]
    terms: Terms
    positive: bool = True


class _Same:
    def __contains__(self, pair: object) -> bool:
        return isinstance(pair, tuple) and pair[0] == pair[1]


SAME = _Same()

# A row is a tuple that grows by one fact at each level. A mask is a set of levels, as bits.
Test = tuple[Picker, Container[Terms], bool, int]  # its terms, the facts, its sign, its mask


class Level(NamedTuple):
    table: Index
    key: Picker
    tests: list[Test]
    bit: int
    mask: int


class Join:
    """A row starts as `objects`, then the values of `inputs`. A `thorough` order looks ahead."""

    def __init__(
        self,
        conditions: Iterable[Condition],
        inputs: Terms,
        outputs: Terms,
        universe: Relation,
        thorough: bool,
    ) -> None:
        self._left = list(conditions)
        terms = [*inputs, *outputs, *(term for each in self._left for term in each.terms)]
        self.objects = tuple(dict.fromkeys(term for term in terms if not is_variable(term)))
        self._slots: dict[str, int] = {}
        self._bits: dict[str, int] = {}
        self._width = 0
        self.opening = self._bind(self.objects + inputs, (), 0)
        self.levels: list[Level] = []
        distinct = dict.fromkeys(self._slots, 1)
        while free := [term for term in terms if term not in self._slots]:
            scans = [(r, own) for r, own, sign in self._left if sign and isinstance(r, Relation)]
            if not scans:
                best: Scan = (universe, (free[0],))
            elif thorough:
                best = cheapest(scans, distinct)
            else:
                best = min(scans, key=lambda scan: scan[0].fan_out(self._known(scan[1])))
            if thorough:
                widen(distinct, best)
            self._left = [each for each in self._left if each != (*best, True)]
            self._add_level(*best)
        self.result = self._picker(outputs)

    def _known(self, terms: Terms) -> tuple[int, ...]:
        return tuple([i for i, term in enumerate(terms) if term in self._slots])

    def _picker(self, terms: Iterable[str]) -> Picker:
        return at([self._slots[term] for term in terms])

    def _mask(self, terms: Iterable[str]) -> int:
        return sum({self._bits[term] for term in terms})

    def _add_level(self, relation: Relation, terms: Terms) -> None:
        known = self._known(terms)
        keys = [terms[i] for i in known]
        bit = 1 << len(self.levels)
        key, mask = self._picker(keys), self._mask(keys)
        tests = self._bind(terms, known, bit)
        self.levels.append(Level(relation.index(known), key, tests, bit, mask))

    def _bind(self, terms: Terms, known: tuple[int, ...], bit: int) -> list[Test]:
        """Append `terms` to the row, and give the tests that can now be made."""
        tests: list[Test] = []
        for position, term in enumerate(terms):
            slot = self._width + position
            if term not in self._slots:
                self._slots[term], self._bits[term] = slot, bit
            elif position not in known:
                tests.append((at([self._slots[term], slot]), SAME, True, bit))
        self._width += len(terms)
        waiting, quick = [], len(tests)
        for condition in self._left:
            relation, own, positive = condition
            if not all(term in self._slots for term in own):
                waiting.append(condition)
            elif isinstance(relation, Relation):
                tests.insert(quick, (self._picker(own), relation.facts, positive, self._mask(own)))
                quick += 1
            else:
                tests.append((self._picker(own), relation, positive, self._mask(own)))
        self._left = waiting
        return tests
