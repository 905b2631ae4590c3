"""A set of facts with the indexes that queries have asked for."""

from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from math import prod
from operator import itemgetter

from ebpd.model.atoms import Terms

Picker = Callable[[Terms], Terms]
# Most buckets are small, and a tuple takes a tenth of the memory. Unlike a dict, an OrderedDict
# finds its first key at once after many deletions, and rotates.
Bucket = tuple[Terms, ...] | OrderedDict[Terms, None]
_SMALL_BUCKET = 8  # up to this size, copying a tuple is as quick as changing an OrderedDict


def at(positions: Sequence[int]) -> Picker:
    """The function from a tuple to its items at `positions`."""
    if len(positions) > 1:
        return itemgetter(*positions)
    return itemgetter(slice(positions[0], positions[0] + 1) if positions else slice(0))


def key_at(positions: Sequence[int]) -> Callable[[Terms], Hashable]:
    """Like `at`, but for one position it gives the bare object, which is quicker to look up."""
    return itemgetter(*positions) if positions else at(positions)


def picker(terms: Terms, variables: Terms) -> Picker:
    """The function from values of `variables` to those of `terms`, which may hold objects."""
    objects = tuple(term for term in terms if term not in variables)
    pick = at([(variables + objects).index(term) for term in terms])
    return (lambda values: pick(values + objects)) if objects else pick


class Index:
    """Facts by their objects at some positions."""

    __slots__ = ("buckets", "key")

    def __init__(
        self, positions: tuple[int, ...], facts: set[Terms], rank: Mapping[str, int]
    ) -> None:
        self.key = key_at(positions)
        keys = list(map(self.key, facts))
        self.buckets: dict[Hashable, Bucket] = dict(zip(keys, zip(facts), strict=True))
        if len(self.buckets) == len(facts):
            return
        groups: dict[Hashable, list[Terms]] = {key: [] for key in self.buckets}
        for key, fact in zip(keys, facts, strict=True):
            groups[key].append(fact)
        others = [n for n in range(len(next(iter(facts)))) if n not in positions]
        for key, own in groups.items():
            if len(own) > 1:
                _sort(own, others if rank else (), rank)
                small = len(own) <= _SMALL_BUCKET
                self.buckets[key] = tuple(own) if small else OrderedDict.fromkeys(own)

    def facts_at(self, objects: Terms) -> Iterable[Terms]:
        return self.buckets.get(objects[0] if len(objects) == 1 else objects, ())

    def rotate_to(self, fact: Terms) -> None:
        """Send the facts before this one to the back of their bucket."""
        bucket = self.buckets[key := self.key(fact)]
        if not isinstance(bucket, tuple):
            while (first := next(iter(bucket))) != fact:
                bucket.move_to_end(first)
        elif place := bucket.index(fact):
            self.buckets[key] = bucket[place:] + bucket[:place]


class Relation:
    """An index lists facts by the `rank` of their objects, so their order in a file is lost.
    With no ranks, it lists them in any order.

    `gains` and `losses` count its changes. A `fixed` relation promises to have none.
    """

    __slots__ = (
        *("_gained", "_indexes", "_lost", "_members", "_positions", "_rank", "_spread"),
        *("facts", "fixed", "followers", "gains", "losses", "mixed", "name", "selections"),
    )

    def __init__(
        self, name: str, rank: Mapping[str, int], facts: Iterable[Terms] = (), fixed: bool = False
    ) -> None:
        self.name, self.fixed = name, fixed
        self.facts = set(facts)
        self.gains = self.losses = 0
        self._rank = rank
        self._positions: dict[tuple[int, ...], Index] = {}
        self._indexes: list[tuple[Callable[[Terms], Hashable], dict[Hashable, Bucket]]] = []
        self.followers: list[Callable[[Terms], None]] = []  # they are told of each change
        # What `selection.py` has made of it, and found out about it.
        self.selections: dict[Hashable, Relation] = {}
        self.mixed: dict[Hashable, bool] = {}
        self._members: set[str] | None = None
        self._spread: tuple[int, int, list[int]] = (0, 0, [])  # at which size and gains
        # Once they are watched: the changes that still stand, each with its number.
        self._gained: OrderedDict[Terms, int] | None = None
        self._lost: OrderedDict[Terms, int] | None = None

    def add(self, fact: Terms) -> None:
        if fact in self.facts:
            return
        self.facts.add(fact)
        self.gains += 1
        for pick, buckets in self._indexes:
            bucket = buckets.get(key := pick(fact))
            if bucket is None:
                buckets[key] = (fact,)
            elif not isinstance(bucket, tuple):
                bucket[fact] = None
            elif len(bucket) < _SMALL_BUCKET:
                buckets[key] = (*bucket, fact)
            else:
                buckets[key] = OrderedDict.fromkeys((*bucket, fact))
        if self._gained is not None:
            self._gained[fact] = self.gains
        if self._lost:
            self._lost.pop(fact, None)
        if self.followers:
            for follow in self.followers:
                follow(fact)

    def discard(self, fact: Terms) -> None:
        if fact not in self.facts:
            return
        self.facts.remove(fact)
        self.losses += 1
        for pick, buckets in self._indexes:
            bucket = buckets[key := pick(fact)]
            if len(bucket) == 1:
                del buckets[key]
            elif isinstance(bucket, tuple):
                place = bucket.index(fact)
                buckets[key] = bucket[:place] + bucket[place + 1 :]
            else:
                del bucket[fact]
        if self._lost is not None:
            self._lost[fact] = self.losses
        if self._gained:
            self._gained.pop(fact, None)
        if self.followers:
            for follow in self.followers:
                follow(fact)

    def toggle(self, fact: Terms) -> None:
        if fact in self.facts:
            self.discard(fact)
        else:
            self.add(fact)

    def watch(self, gains: bool) -> int:
        """Keep its gains, or its losses, from now on. Gives their number so far."""
        if gains and self._gained is None:
            self._gained = OrderedDict()
        if not gains and self._lost is None:
            self._lost = OrderedDict()
        return self.gains if gains else self.losses

    def changed_since(self, number: int, gains: bool, most: int) -> list[Terms]:
        """The latest `most` watched gains, or losses, after that one which still stand."""
        found: list[Terms] = []
        changes = self._gained if gains else self._lost
        for fact, own in reversed(changes.items()) if changes else ():
            if own <= number or len(found) == most:
                break
            found.append(fact)
        return found[::-1]

    def ordered(self) -> list[Terms]:
        facts = list(self.facts)
        _sort(facts, range(len(facts[0]) if facts and self._rank else 0), self._rank)
        return facts

    def index(self, positions: tuple[int, ...]) -> Index:
        """It is kept up to date from now on."""
        if positions not in self._positions:
            index = self._positions[positions] = Index(positions, self.facts, self._rank)
            self._indexes.append((index.key, index.buckets))
        return self._positions[positions]

    def members(self) -> set[str]:
        """The objects of a fixed unary relation."""
        if self._members is None:
            self._members = set(map(itemgetter(0), self.facts))
        return self._members

    def subset(self, facts: Iterable[Terms]) -> "Relation":
        return Relation(self.name, self._rank, facts)

    def spread(self) -> list[int]:
        """About how many different objects stand at each position."""
        size = len(self.facts)
        before, gains, _ = self._spread
        if size and (not before / 2 < size < before * 2 or 4 * (self.gains - gains) > size):
            positions = range(len(next(iter(self.facts))))
            spread = [len(set(map(itemgetter(n), self.facts))) for n in positions]
            self._spread = size, self.gains, spread
        return self._spread[2]

    def fan_out(self, positions: tuple[int, ...]) -> float:
        """About how many facts agree on `positions`."""
        size = len(self.facts)
        if not size or not positions:
            return size
        return max(1, size / prod(map(self.spread().__getitem__, positions)))


Fact = tuple[Relation, Terms]


def _sort(facts: list[Terms], positions: Sequence[int], rank: Mapping[str, int]) -> None:
    for position in reversed(positions):
        facts.sort(key=lambda fact: rank[fact[position]])
