"""Estimating the work of a whole join, where taking the cheapest step first has proved slow.

The model is a database's: values are spread evenly, and conditions are independent.
"""

from math import prod

from ebpd.model.atoms import Terms
from ebpd.query.relation import Relation

Scan = tuple[Relation, Terms]
Distinct = dict[str, int]  # how many values each bound term takes


def cheapest(scans: list[Scan], distinct: Distinct, skipped: int) -> Scan:
    """The scan after which a greedy order examines the fewest facts, but for `skipped` others."""
    if _matches(nearest := min(scans, key=lambda each: _matches(each, distinct)), distinct) <= 1:
        return nearest
    ranked = sorted(scans, key=lambda first: _work(first, scans, dict(distinct)))
    return ranked[min(skipped, len(ranked) - 1)]


def widen(distinct: Distinct, scan: Scan) -> None:
    for term, values in zip(scan[1], scan[0].spread(), strict=False):
        distinct[term] = min(values, distinct.get(term, values))


def _matches(scan: Scan, distinct: Distinct) -> float:
    relation, terms = scan
    columns = zip(terms, relation.spread(), strict=False)
    return len(relation.facts) / prod(
        max(n, distinct[term]) for term, n in columns if term in distinct
    )


def _work(scan: Scan, scans: list[Scan], distinct: Distinct) -> float:
    """A level runs once for each row of the levels that it depends on; the rest are jumped over."""
    yields: list[float] = []
    below: dict[str, set[int]] = {term: set() for term in distinct}
    work = 0.0
    while True:
        matches = _matches(scan, distinct)
        widen(distinct, scan)
        scans = [other for other in scans if other is not scan]
        tests = [other for other in scans if all(term in distinct for term in other[1])]
        levels = {n for _, terms in (scan, *tests) for t in terms for n in below.get(t, ())}
        work += max(1, matches) * prod(yields[level] for level in levels)
        below = dict.fromkeys(scan[1], levels | {len(yields)}) | below
        yields.append(max(1, matches * prod(min(1, _matches(test, distinct)) for test in tests)))
        if not (scans := [other for other in scans if other not in tests]):
            return work
        scan = min(scans, key=lambda other: _matches(other, distinct))
