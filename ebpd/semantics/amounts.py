"""The value of an expression, and how long an action takes."""

from collections.abc import Mapping
from decimal import Decimal
from itertools import permutations
from math import prod

from ebpd.model.atoms import Atom
from ebpd.model.domain import Amount, Timing
from ebpd.model.formula import literals_in
from ebpd.model.timed import TICK, time_text

_DECIMALS = 9  # a duration that has more, such as a third, is rounded to a tick or to 3 digits


class UndefinedAmountError(ArithmeticError):
    """A function has no value, a divisor is zero, or the action cannot have this duration."""


def value_of(amount: Amount, binding: Mapping[str, str], values: Mapping[Atom, Decimal]) -> Decimal:
    if isinstance(amount, Decimal):
        return amount
    if isinstance(amount, Atom):
        if (term := amount.bind(binding)) not in values:
            raise UndefinedAmountError(f"{term} has no value")
        return values[term]
    first, *rest = (value_of(each, binding, values) for each in amount.operands)
    match amount.sign:
        case "+":
            return sum(rest, first)
        case "*":
            return first * prod(rest)
        case "-":
            return first - sum(rest) if rest else -first
    if not all(rest):
        raise UndefinedAmountError("its duration divides by zero")
    return first / prod(rest)


def duration_bounds(
    timing: Timing, binding: Mapping[str, str], values: Mapping[Atom, Decimal]
) -> tuple[Decimal, Decimal]:
    """The least and the most that an action may take."""
    least, most = Decimal(0), Decimal("Infinity")
    for relation, amount in timing.duration:
        value = value_of(amount, binding, values)
        least = least if relation == "<=" else max(least, value)
        most = most if relation == ">=" else min(most, value)
    return least, most


def duration_of(
    timing: Timing,
    binding: Mapping[str, str],
    values: Mapping[Atom, Decimal],
    stated: Decimal | None = None,
) -> Decimal:
    """The stated duration, which may be rounded by less than a tick, or else the shortest."""
    least, most = duration_bounds(timing, binding, values)
    if least > most:
        raise UndefinedAmountError(f"no duration is at least {least:f} and at most {most:f}")
    if stated is None:
        shortest = least or min(most, TICK)
        if not shortest and (fact := _contested(timing, binding)):
            raise UndefinedAmountError(f"it takes no time, so its two ends interfere on {fact}")
        if shortest == _rounded(shortest, _DECIMALS):
            return shortest
        return _rounded(shortest, 3 if shortest >= TICK else 2 - shortest.adjusted())
    if not least - TICK < stated < most + TICK:
        relation = "" if least == most else "at least " if stated < least else "at most "
        bound = time_text(_rounded(least if stated < least else most, _DECIMALS))
        raise UndefinedAmountError(f"its duration is {time_text(stated)}, not {relation}{bound}")
    return stated


def _contested(timing: Timing, binding: Mapping[str, str]) -> Atom | None:
    """A fact that one end of the action is sure to change, and the other consults or undoes."""
    for one, other in permutations((timing.start, timing.end)):
        consulted = {each.atom.bind(binding) for each in literals_in(other.guard)}
        undone = {each.bind(binding).negated() for each in other.effect}
        for effect in (each.bind(binding) for each in one.effect):
            if effect.atom in consulted or effect in undone:
                return effect.atom
    return None


def _rounded(time: Decimal, decimals: int) -> Decimal:
    return Decimal(f"{time:.{decimals}f}")
