"""Estimating the work of a whole join, where taking the cheapest step first has proved slow.

The model is a database's: values are spread evenly, and conditions are independent.
"""

from math import prod

from ebpd.model.atoms import Terms
from ebpd.query.relation import Relation

Source = tuple[Relation, Terms]
Ranges = dict[str, int]  # how many values each bound term takes


def cheapest(sources: list[Source], ranges: Ranges) -> Source:
    """The source to match next: that after which a greedy order examines the fewest facts."""
    if _matches(nearest := min(sources, key=lambda each: _matches(each, ranges)), ranges) <= 1:
        return nearest
    return min(sources, key=lambda first: _work(first, sources, dict(ranges)))


def widen(ranges: Ranges, source: Source) -> None:
    for term, distinct in zip(source[1], source[0].spread(), strict=False):
        ranges[term] = min(distinct, ranges.get(term, distinct))


def _matches(source: Source, ranges: Ranges) -> float:
    relation, terms = source
    columns = zip(terms, relation.spread(), strict=False)
    return len(relation.facts) / prod(max(n, ranges[term]) for term, n in columns if term in ranges)


def _work(source: Source, sources: list[Source], ranges: Ranges) -> float:
    """A level runs once for each row of the levels that it depends on; the rest are jumped over."""
    yields: list[float] = []
    below: dict[str, set[int]] = {term: set() for term in ranges}
    work = 0.0
    while True:
        matches = _matches(source, ranges)
        widen(ranges, source)
        sources = [other for other in sources if other is not source]
        tests = [other for other in sources if all(term in ranges for term in other[1])]
        levels = {n for _, terms in (source, *tests) for t in terms for n in below.get(t, ())}
        work += max(1, matches) * prod(yields[level] for level in levels)
        below = dict.fromkeys(source[1], levels | {len(yields)}) | below
        yields.append(max(1, matches * prod(min(1, _matches(test, ranges)) for test in tests)))
        if not (sources := [other for other in sources if other not in tests]):
            return work
        source = min(sources, key=lambda other: _matches(other, ranges))
