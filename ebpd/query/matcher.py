"""Matching a conjunction, in an order that follows the relations as they grow and shrink."""

from ebpd.model.atoms import Terms
from ebpd.query.joins import Condition, Join, Universe
from ebpd.query.loops import Loops, loops_of
from ebpd.query.relation import Index
from ebpd.query.selection import with_selections

# A search is slow once it has examined more facts than this in all, and this for each answer.
_SLOW_START, _SLOW_CALL = 2000, 20
# It then tries a second order and keeps the cheaper. It tries up to this many once this much
# has gone into calls that found rows; a failure often costs the same in any order.
_ATTEMPTS, _VERY_SLOW_START = 4, 50_000
_TRIAL = 8  # a further order is tried for this fraction of the work so far
_JOIN_COST = 500  # ordering the conditions takes about as long as examining this many facts


class Matcher:
    """Facts that were tried in vain go to the back of their bucket, so a later call skips them.

    Not so if it is to keep the facts `in_order`.
    """

    def __init__(
        self,
        conditions: list[Condition],
        inputs: Terms,
        outputs: Terms,
        universe: Universe,
        in_order: bool = False,
    ) -> None:
        self._problem = conditions, inputs, outputs, universe
        self._rotates = not in_order
        self._loops: Loops
        self._indexes: list[Index] = []
        self.depth = 0
        self._spent = self._spent_before = self._finding = self._answers = 0
        self._reorder_at = -1
        self._attempt, self._rates = 0, [0.0] * _ATTEMPTS

    def run(self, found: dict[Terms, None], most: int, allowed: int, given: Terms) -> int:
        """Add rows to `found` until it has `most`. Gives the number of facts examined, which is
        more than `allowed` if it had to stop."""
        if self._spent > self._reorder_at:
            self._reorder()
        left, path, _ = self._loops(found, most, allowed, given)
        if spent := allowed - left:
            self._answers += left >= 0
            self._spent += spent
            self._finding += spent if found else 0
            if path and spent > len(path) and self._rotates:
                for index, fact in zip(self._indexes, path, strict=False):
                    index.rotate_to(fact)
        return spent

    def _reorder(self) -> None:
        """Order the conditions for the relations' present sizes, in the way that has cost least."""
        if spent := self._spent - self._spent_before:
            rate = self._rates[self._attempt] = spent / max(1, self._answers)
            if self._spent > _SLOW_START and rate > _SLOW_CALL:
                attempts = _ATTEMPTS if self._finding > _VERY_SLOW_START else 2
                self._attempt = min(range(attempts), key=self._rates.__getitem__)
        self._answers, self._spent_before = 0, self._spent
        on_trial = self._attempt > 1 and not self._rates[self._attempt]
        self._reorder_at = self._spent + self._spent // (_TRIAL if on_trial else 1) + _JOIN_COST
        conditions, inputs, outputs, universe = self._problem
        conditions = with_selections(conditions) if self._attempt else conditions
        join = Join(conditions, inputs, outputs, universe, self._attempt)
        self._loops, self.depth = loops_of(join), len(join.levels)
        self._indexes = [level.relation.index(level.known) for level in join.levels]
