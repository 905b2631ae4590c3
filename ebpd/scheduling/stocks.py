"""Quantities that several actions draw on at once, such as a store or the free slots of an oven.

An action that only compares one at its start need not wait for every earlier step's increase or
decrease. It starts before those that are still due, if its comparisons hold without them.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from heapq import heappop, heappush

from ebpd.model.atoms import Atom, Literal, substitute
from ebpd.model.domain import Domain
from ebpd.model.numeric import ADDITIVE, INCREASE, Comparison, terms_compared
from ebpd.scheduling.footprints import checks
from ebpd.semantics.amounts import (
    GroundUpdate,
    Number,
    UndefinedAmountError,
    Values,
    compares,
    value_of,
)
from ebpd.semantics.state import Binding


@dataclass(slots=True)
class _Stock:
    """From `settled` on, it has its value in the sequence, less the shifts that are `due`."""

    settled: Decimal = Decimal(0)
    due: list[tuple[Decimal, Number]] = field(default_factory=list)  # a heap, by time
    total: Number = 0  # of those


class Stocks:
    def __init__(self, domain: Domain, after: Callable[[Decimal], Decimal]) -> None:
        compared = (check.atom for operator in domain.operators for check in checks(operator))
        self._functions = {term.name for atom in compared for term in terms_compared(atom)}
        self._after = after
        self._stocks: dict[Atom, _Stock] = {}

    def record(self, updates: Iterable[GroundUpdate], time: Decimal) -> None:
        for kind, term, by in updates:
            if kind not in ADDITIVE:  # it follows all earlier shifts, and later checks follow it
                self._stocks.pop(term, None)
            elif term.name in self._functions:
                stock = self._stocks.get(term) or self._stocks.setdefault(term, _Stock())
                shift = by if kind == INCREASE else -by
                stock.total = stock.total + shift if stock.due else shift
                heappush(stock.due, (time, shift))

    def admit(
        self, needs: Sequence[Literal], binding: Binding, values: Values, time: Decimal
    ) -> Decimal:
        """The first moment from `time` on at which the comparisons hold and no shift is near.

        `values` are those that they read in the sequence, where they hold.
        """
        stocks = {term: stock for term in values if (stock := self._stocks.get(term))}
        for stock in stocks.values():
            time = max(time, stock.settled)
        while pending := [stock for stock in stocks.values() if stock.due]:
            first = min(pending, key=lambda stock: stock.due[0])
            if first.due[0][0] >= self._after(time):
                now = {t: value_of(t, {}, values) - s.total for t, s in stocks.items() if s.due}
                if all(_holds(each, binding, {**values, **now}) for each in needs):
                    break
            moment, shift = heappop(first.due)
            first.total = first.total - shift if first.due else 0
            first.settled = max(first.settled, self._after(moment))
            time = max(time, first.settled)
        return time


def _holds(literal: Literal, binding: Binding, values: Values) -> bool:
    (name, terms), positive = literal
    assert isinstance(name, Comparison)
    try:
        return compares(name, substitute(terms, binding), values) == positive
    except UndefinedAmountError:
        return False
