"""Conjunctive queries on the changing state, at a cost that does not grow with the problem.

Four things keep repeated queries cheap. A failure stands until a relevant fact changes. Facts
that were tried in vain go to the back of their bucket. A dead end jumps back to the choice that
caused it. And a bounded call, which may give up, spends only what earlier calls have saved.
"""

from collections.abc import Iterable

from ebpd.model.atoms import Terms
from ebpd.query.effort import Effort, ExhaustedError
from ebpd.query.joins import Condition, Join, Level
from ebpd.query.relation import Relation

# A query is slow once it has examined more facts than this in all, and this for each call.
_SLOW_START, _SLOW_CALL = 2000, 20
_JOIN_COST = 500  # ordering the conditions takes about as long as examining this many facts
# Bounded calls start with enough to finish on any small problem. Each call then earns what an
# easy one spends: a few facts, and a few more at each level.
_SAVED_AT_START, _SAVED_PER_CALL, _SAVED_PER_LEVEL = 2000, 8, 2


class Query:
    """Finds values of `outputs`, given values of `inputs`, that meet the conditions."""

    def __init__(
        self,
        conditions: Iterable[Condition],
        inputs: Terms,
        outputs: Terms,
        universe: Relation,
        effort: Effort,
    ) -> None:
        self._conditions = list(dict.fromkeys(conditions))
        self._inputs, self._outputs = inputs, outputs
        self._universe, self._effort = universe, effort
        signed = [(r, positive) for r, _, positive in self._conditions if isinstance(r, Relation)]
        self._wanted = list(dict.fromkeys(r for r, positive in signed if positive))
        self._unwanted = list(dict.fromkeys(r for r, positive in signed if not positive))
        self._join: Join | None = None
        self._levels: list[Level] = []
        self._spent = self._calls = self._rejoin_at = self._left = 0
        self._spent_before, self._thorough, self._rates = 0, False, [0.0, 0.0]
        self._savings = _SAVED_AT_START + effort.size
        self._failed_at = -1
        self._found: dict[Terms, None] = {}
        self._most = 1
        self.gave_up = False

    def first(self, given: Terms = (), bounded: bool = False) -> Terms | None:
        stamp = 0
        for relation in self._wanted:
            if not relation.facts:
                self.gave_up = False
                return None
            stamp += relation.gains
        for relation in self._unwanted:
            stamp += relation.losses
        if stamp == self._failed_at and (bounded or not self.gave_up):
            return None
        for row in self._run(given, 1, bounded):
            return row
        self._failed_at = -1 if given else stamp
        return None

    def rows(self, given: Terms = (), most: int = -1) -> list[Terms]:
        if all(relation.facts for relation in self._wanted):
            return list(self._run(given, most, bounded=False))
        return []

    def _run(self, given: Terms, most: int, bounded: bool) -> dict[Terms, None]:
        join, effort = self._join, self._effort
        if join is None or self._spent > self._rejoin_at:
            join = self._rejoin()
        self._found, self._most, self.gave_up, self._failed_at = {}, most, False, -1
        row = join.objects + given
        for terms, facts, positive, _ in join.opening:
            if (terms(row) in facts) != positive:
                return self._found
        self._calls += 1
        self._savings += _SAVED_PER_CALL + _SAVED_PER_LEVEL * len(join.levels)
        allowed = self._left = self._savings if bounded else effort.limit - effort.spent
        if join.levels:
            self._descend(0, row)
        else:
            self._found[join.result(row)] = None
        spent = allowed - self._left
        self._spent += spent
        effort.spent += spent
        if bounded:
            self._savings -= spent
        if self._left < 0:
            if not bounded:
                raise ExhaustedError
            self.gave_up = True
        return self._found

    def _rejoin(self) -> Join:
        """Order the conditions for the relations' present sizes, in the way that has cost least."""
        if calls := self._calls:
            rate = self._rates[self._thorough] = (self._spent - self._spent_before) / calls
            if self._spent > _SLOW_START and rate > max(
                _SLOW_CALL, self._rates[not self._thorough]
            ):
                self._thorough = not self._thorough
        self._calls, self._spent_before, self._rejoin_at = (
            0,
            self._spent,
            2 * self._spent + _JOIN_COST,
        )
        join = Join(self._conditions, self._inputs, self._outputs, self._universe, self._thorough)
        self._join, self._levels, self._result = join, join.levels, join.result
        return join

    def _descend(self, depth: int, row: Terms) -> int:
        """The levels whose choices could change the outcome, or -1 to stop."""
        table, key, tests, bit, blame = self._levels[depth]
        bucket = table.get(key(row))
        if not bucket:
            return blame
        depth += 1
        last = depth == len(self._levels)
        tried = 0
        for fact in bucket:
            self._left -= 1
            if self._left < 0:
                break
            longer = row + fact
            for terms, facts, positive, mask in tests:
                if (terms(longer) in facts) != positive:
                    blame |= mask
                    break
            else:
                if last:
                    self._found[self._result(longer)] = None
                    if len(self._found) == self._most:
                        break
                    blame = 2 * bit - 1
                elif (deeper := self._descend(depth, longer)) < 0:
                    break
                elif deeper & bit:
                    blame |= deeper
                else:
                    return deeper
            tried += 1
        else:
            return blame & ~bit
        for _ in range(tried):
            bucket.move_to_end(next(iter(bucket)))
        return -1
