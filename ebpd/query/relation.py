"""A set of facts with the indexes that queries have asked for."""

from collections import OrderedDict
from collections.abc import Callable, Iterable, Mapping, Sequence
from math import prod
from operator import itemgetter

from ebpd.model.atoms import Terms

Picker = Callable[[Terms], Terms]
# Unlike a dict, an OrderedDict finds its first key at once after many deletions, and rotates.
Bucket = OrderedDict[Terms, None]
Index = dict[Terms, Bucket]


def at(positions: Sequence[int]) -> Picker:
    """The function from a tuple to its items at `positions`."""
    if len(positions) > 1:
        return itemgetter(*positions)
    return itemgetter(slice(positions[0], positions[0] + 1) if positions else slice(0))


def picker(terms: Terms, variables: Terms) -> Picker:
    """The function from values of `variables` to those of `terms`, which may hold objects."""
    objects = tuple(term for term in terms if term not in variables)
    pick = at([(variables + objects).index(term) for term in terms])
    return (lambda values: pick(values + objects)) if objects else pick


class Relation:
    """An index lists facts by the `rank` of their objects, so their order in a file is lost."""

    __slots__ = ("_indexes", "_rank", "_spread", "facts", "gains", "losses", "name")

    def __init__(self, name: str, rank: Mapping[str, int], facts: Iterable[Terms] = ()) -> None:
        self.name = name
        self.facts = set(facts)
        self.gains = self.losses = 0
        self._rank = rank
        self._indexes: list[tuple[tuple[int, ...], Picker, Index]] = []
        self._spread: tuple[int, list[int]] = (0, [])

    def add(self, fact: Terms) -> None:
        if fact not in self.facts:
            self.facts.add(fact)
            self.gains += 1
            for _, key, index in self._indexes:
                bucket = index.get(found := key(fact))
                if bucket is None:
                    bucket = index[found] = OrderedDict()
                bucket[fact] = None

    def discard(self, fact: Terms) -> None:
        if fact in self.facts:
            self.facts.remove(fact)
            self.losses += 1
            for _, key, index in self._indexes:
                del index[key(fact)][fact]

    def toggle(self, fact: Terms) -> None:
        if fact in self.facts:
            self.discard(fact)
        else:
            self.add(fact)

    def ordered(self) -> list[Terms]:
        rank = self._rank.__getitem__
        return sorted(self.facts, key=lambda fact: tuple(map(rank, fact)))

    def index(self, positions: tuple[int, ...]) -> Index:
        """The facts by their objects at `positions`, kept up to date from now on."""
        for known, _, index in self._indexes:
            if known == positions:
                return index
        key, index = at(positions), {}
        for fact in self.ordered():
            bucket = index.get(found := key(fact))
            if bucket is None:
                bucket = index[found] = OrderedDict()
            bucket[fact] = None
        self._indexes.append((positions, key, index))
        return index

    def spread(self) -> list[int]:
        """About how many different objects stand at each position."""
        size = len(self.facts)
        if size and not self._spread[0] / 2 < size < self._spread[0] * 2:
            self._spread = size, [len(set(column)) for column in zip(*self.facts, strict=True)]
        return self._spread[1]

    def fan_out(self, positions: tuple[int, ...]) -> float:
        """About how many facts agree on `positions`."""
        size = len(self.facts)
        if not size or not positions:
            return size
        return max(1, size / prod(map(self.spread().__getitem__, positions)))
