"""Conjunctive queries on the changing state, at a cost that does not grow with the problem.

A failure stands until a relevant fact changes. After a costly failure only the changes are
searched, since any new row must use one of them. And a bounded call, which may give up, spends
only what earlier calls have saved.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from ebpd.model.atoms import Terms
from ebpd.query.effort import Effort, ExhaustedError
from ebpd.query.joins import Condition, Universe
from ebpd.query.matcher import Matcher
from ebpd.query.relation import Relation

# Bounded calls start with enough to finish on any small problem. Each call then earns what an
# easy one spends: a few facts, and a few more at each level. A row earns twice its cost.
_SAVED_AT_START, _SAVED_PER_CALL, _SAVED_PER_LEVEL, _SAVED_PER_ROW = 20_000, 8, 2, 1000
_MOST_SAVED_UP = 4000  # after giving up, savings are left to grow to twice the loss, or to this
_CHANGE_COST = 8  # starting a search from one change takes as long as examining this many facts
# Watching pays once one failure costs more than a step's changes would, and all the failures
# together more than compiling a search for each condition.
_COSTLY_FAILURE, _COSTLY_FAILURES = 5 * _CHANGE_COST, 10_000


@dataclass(slots=True)
class _Watch:
    """One condition's changes, of which the first `seen` were tried in vain or are `untried`."""

    relation: Relation
    positive: bool
    matcher: Matcher
    seen: int = 0
    untried: list[Terms] = field(default_factory=list)


class Query:
    """Finds values of `outputs`, given values of `inputs`, that meet the conditions."""

    def __init__(
        self,
        conditions: Iterable[Condition],
        inputs: Terms,
        outputs: Terms,
        universe: Universe,
        effort: Effort,
        in_order: bool = False,
    ) -> None:
        self._conditions = list(dict.fromkeys(conditions))
        self._outputs, self._universe, self._effort = outputs, universe, effort
        self._matcher = Matcher(self._conditions, inputs, outputs, universe, in_order)
        self._in_order = in_order
        signed = {
            (relation, positive): None
            for relation, _, positive in self._conditions
            if isinstance(relation, Relation) and not (relation.fixed and relation.facts)
        }
        self._wanted = [relation for relation, positive in signed if positive]
        self.needed = [relation.facts for relation in self._wanted]  # no row while one is empty
        self._unwanted = [relation for relation, positive in signed if not positive]
        self._savings = _SAVED_AT_START + effort.size
        self._income, self._too_little = _SAVED_PER_CALL, 0
        self._failed_at = -1
        self._watches: list[_Watch] = []
        self._last_failure = 0  # what it cost, while every row must use a change made since
        self._all_failures = 0
        self.gave_up = False

    def first(self, given: Terms = (), bounded: bool = False) -> Terms | None:
        if not all(self.needed):
            self.gave_up = False
            return None
        stamp = 0
        for relation in self._wanted:
            stamp += relation.gains
        for relation in self._unwanted:
            stamp += relation.losses
        if stamp == self._failed_at and (bounded or not self.gave_up):
            return None
        effort, matcher = self._effort, self._matcher
        if bounded:
            self._savings += self._income
            stake = self._savings if self._savings >= self._too_little else 0
            allowed = self._income + stake
        else:
            allowed = effort.limit - effort.spent
        found: dict[Terms, None] = {}
        spent = self._search_changes(found, allowed) if self._last_failure else 0
        if not self._last_failure:
            spent += (cost := matcher.run(found, 1, allowed - spent, given))
            if cost > _COSTLY_FAILURE and not (found or given or self._in_order or spent > allowed):
                self._watch(cost)
        effort.spent += spent
        if bounded:
            if spent > self._income:
                self._savings -= spent - self._income
            self._income = _SAVED_PER_CALL + _SAVED_PER_LEVEL * matcher.depth
            if stake:
                self._too_little = min(2 * spent, _MOST_SAVED_UP) if spent > allowed else 0
        elif spent > allowed:
            raise ExhaustedError
        for row in found:
            self.gave_up, self._failed_at = False, -1
            self._savings += 2 * spent if 2 * spent < _SAVED_PER_ROW else _SAVED_PER_ROW
            return row
        self.gave_up, self._failed_at = spent > allowed, -1 if given else stamp
        return None

    def rows(self, given: Terms = (), most: int = -1) -> list[Terms]:
        if not all(self.needed):
            return []
        found: dict[Terms, None] = {}
        effort = self._effort
        effort.spent += self._matcher.run(found, most, effort.limit - effort.spent, given)
        if effort.spent > effort.limit:
            raise ExhaustedError
        return list(found)

    def has_just_one(self) -> bool:
        """Whether a little work shows that there is exactly one row."""
        found: dict[Terms, None] = {}
        spent = self._matcher.run(found, 2, _COSTLY_FAILURE, ())
        self._effort.spent += spent
        return len(found) == 1 and spent <= _COSTLY_FAILURE

    def failing(self, givens: Iterable[Terms]) -> Iterator[Terms]:
        """Those of many inputs that have no row."""
        if not all(self.needed):
            yield from givens
            return
        effort, run = self._effort, self._matcher.run
        for given in givens:
            found: dict[Terms, None] = {}
            effort.spent += run(found, 1, effort.limit - effort.spent, given)
            if effort.spent > effort.limit:
                raise ExhaustedError
            if not found:
                yield given

    def _watch(self, cost: int) -> None:
        self._all_failures += cost
        if self._all_failures > _COSTLY_FAILURES:
            self._last_failure = cost
            self._watches = self._watches or [
                _Watch(r, sign, Matcher(self._conditions, terms, self._outputs, self._universe))
                for r, terms, sign in self._conditions
                if isinstance(r, Relation) and not r.fixed
            ]
            for watch in self._watches:
                watch.seen, watch.untried = watch.relation.watch(watch.positive), []

    def _search_changes(self, found: dict[Terms, None], allowed: int) -> int:
        """Try the latest changes first. Stop watching if a whole search would be cheaper."""
        allowed, spent = min(allowed, self._last_failure), 0
        most = self._last_failure // _CHANGE_COST
        for watch in self._watches:
            relation, untried = watch.relation, watch.untried
            if (now := relation.gains if watch.positive else relation.losses) != watch.seen:
                changes = relation.changed_since(watch.seen, watch.positive, most + 1)
                if len(changes) + len(untried) > most:
                    self._last_failure = 0
                    return spent
                untried += changes
                watch.seen = now
            while untried:
                spent += watch.matcher.run(found, 1, allowed - spent, untried[-1])
                if found:
                    return spent
                if spent > allowed:
                    if spent > self._last_failure:
                        self._last_failure = 0
                    return spent
                untried.pop()
        return spent
