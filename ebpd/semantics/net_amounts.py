"""The amounts of a durative action, in terms of the state before its start."""

from collections.abc import Callable, Collection, Sequence
from decimal import Decimal
from itertools import product

from ebpd.model.atoms import Atom, Literal, is_variable, shape
from ebpd.model.domain import Timing
from ebpd.model.formula import FALSE, Formula, conjunction
from ebpd.model.numeric import (
    ADDITIVE,
    ASSIGN,
    DURATION,
    SIGNS,
    Amount,
    Arithmetic,
    Comparison,
    Update,
    comparison,
    replaced,
    sides,
    terms_in,
)
from ebpd.model.timed import TICK

_ZERO = Decimal(0)


class NoNetEffectError(Exception):
    """What a durative action does to its numbers cannot be said by one operator."""


class NetAmounts:
    """`needs` collects the conditions under which the amounts that it gives are right.

    `equal` says when two terms are the same object.
    """

    def __init__(
        self, timing: Timing, quantities: Collection[str], equal: Callable[[str, str], Formula]
    ) -> None:
        self._timing, self._equal = timing, equal
        self.needs: list[Formula] = []
        self._duration: Amount = DURATION
        if timing.reads(quantities) or timing.reads_duration:
            self._duration = self._shortest()

    def _shortest(self) -> Amount:
        """The least duration that the bounds allow, which has to be above zero."""
        bounds = sorted(self._timing.duration, key=lambda each: each[0] != "=")
        lower = [by for relation, by in bounds if relation != "<="]
        lower = [by for by in lower if not isinstance(by, Decimal) or by > 0]
        numbers = [by for by in lower if isinstance(by, Decimal)]
        if bounds and bounds[0][0] == "=":
            least = bounds[0][1]
        elif len(numbers) == len(lower):
            least = max(numbers, default=TICK)
        elif len(lower) == 1:
            least = lower[0]
        else:
            raise NoNetEffectError("has several lower bounds on a duration that numbers depend on")
        wanted = [(relation, by) for relation, by in bounds if by != least]
        for relation, by in [*wanted, (">", _ZERO)]:
            if not (isinstance(least, Decimal) and isinstance(by, Decimal)):
                self.needs.append(Literal(comparison(relation, least, by)))
        return least

    def amount(self, amount: Amount, started: bool) -> Amount:
        """An amount that is read at the start, or after the start's updates if `started`."""

        def before(term: Atom) -> Amount:
            if term == DURATION:
                return self._duration
            return self._after_start(term) if started else term

        return replaced(amount, before)

    def literal(self, literal: Literal, started: bool) -> Literal:
        if not isinstance(name := literal.atom.name, Comparison):
            return literal
        left, right = (self.amount(side, started) for side in sides(literal.atom))
        return Literal(comparison(name.relation, left, right), literal.positive)

    def updates(self, updates: Sequence[Update], started: bool) -> tuple[Update, ...]:
        return tuple(each._replace(amount=self.amount(each.amount, started)) for each in updates)

    def certain_updates(self) -> tuple[Update, ...]:
        """Those under no condition, with a start's and an end's of one term as one."""
        _, start, _, end = self._timing
        for one, other in product(start.possible_updates, end.possible_updates):
            if one.kind not in ADDITIVE or other.kind not in ADDITIVE:
                certain = one in start.updates and other in end.updates
                if self._same(one.term, other.term) and not certain:
                    raise NoNetEffectError(f"changes {one.term} at both ends, under a condition")
        first, last = self.updates(start.updates, False), self.updates(end.updates, True)
        twice = {each.term for each in first} & {each.term for each in last}
        net = [each for each in first + last if each.term not in twice]
        for term in sorted(twice):
            early, late = ([u for u in each if u.term == term] for each in (first, last))
            if all(each.kind in ADDITIVE for each in early + late):
                net.append(_sum(early + late))
                continue
            midway = _result(term, early)
            result = _result(midway, late)
            if not set(terms_in(midway)) <= set(terms_in(result)):  # it must have a value too
                self.needs.append(Literal(comparison("=", midway, midway)))
            net.append(Update(ASSIGN, term, result))
        return tuple(net)

    def _after_start(self, term: Atom) -> Amount:
        start = self._timing.start
        for update in (each for rule in start.conditional for each in rule.updates):
            if self._same(update.term, term):
                raise NoNetEffectError(f"changes {term} at its start, under a condition")
        own = [each for each in start.updates if self._same(each.term, term)]
        return _result(term, self.updates(own, False)) if own else term

    def _same(self, one: Atom, other: Atom) -> bool:
        """Whether two terms are one. If they only may be, it is needed that they are not."""
        if shape(one) != shape(other) or one == other:
            return one == other
        pairs = [(a, b) for a, b in zip(one.args, other.args, strict=True) if a != b]
        if (alike := conjunction(self._equal(*pair) for pair in pairs)) != FALSE:
            variables = {term for pair in pairs for term in pair if is_variable(term)}
            if not variables.issubset(self._timing.start.variables):
                raise NoNetEffectError(f"uses {other} after it changes {one}, under a quantifier")
            self.needs.append(alike.negated())
        return False


def _sum(updates: Sequence[Update]) -> Update:
    """Increases and decreases of one term, as one of the first one's kind."""
    kind, term, total = updates[0]
    for each in updates[1:]:
        total = Arithmetic("+" if each.kind == kind else "-", (total, each.amount))
    return Update(kind, term, total)


def _result(value: Amount, updates: Sequence[Update]) -> Amount:
    """A term's value after its updates at one time."""
    if len(updates) > 1 and any(each.kind not in ADDITIVE for each in updates):
        raise NoNetEffectError(f"changes {updates[0].term} twice at one time")
    kind, _, amount = _sum(updates)
    return amount if kind == ASSIGN else Arithmetic(SIGNS[kind], (value, amount))
