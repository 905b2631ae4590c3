"""Exact values of amounts, comparisons and updates, and how long an action takes."""

import operator
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import permutations
from typing import NamedTuple

from ebpd.model.atoms import Atom, Terms
from ebpd.model.domain import Timing
from ebpd.model.formula import literals_in
from ebpd.model.numeric import (
    ADDITIVE,
    ASSIGN,
    SIGNS,
    Amount,
    Comparison,
    amount_text,
    bound,
    plain_number,
    terms_compared,
    terms_in,
)
from ebpd.model.timed import TICK, time_text

Number = int | Fraction
Values = Mapping[Atom, Number | Decimal]

_DECIMALS = 9  # a duration that has more, such as a third, is rounded to a tick or to 3 digits
_FINE = 12  # the decimals of a duration that conditions or effects read
_TICK = Fraction(TICK)
_TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    ">=": operator.ge,
    ">": operator.gt,
}


class UndefinedAmountError(ArithmeticError):
    """A function has no value, a divisor is zero, updates conflict, or a duration is impossible."""


class GroundUpdate(NamedTuple):
    kind: str
    term: Atom
    by: Number


@lru_cache(maxsize=2**16)
def exact(number: Decimal) -> Number:
    return _whole(Fraction(number))


def _whole(number: Number) -> Number:
    return number.numerator if number.denominator == 1 else number


def as_decimal(number: Number) -> Decimal:
    """Rounded, if it takes more than 28 digits."""
    return (
        Decimal(number)
        if isinstance(number, int)
        else number.numerator / Decimal(number.denominator)
    )


def number_text(number: Number) -> str:
    """In decimals if they are exact or the fraction is long, and otherwise as a fraction."""
    near = as_decimal(number)
    if Fraction(near) != number and max(abs(number.numerator), number.denominator) < 10**9:
        return str(number)
    return plain_number(near)


def value_of(amount: Amount, binding: Mapping[str, str], values: Values) -> Number:
    """The exact value: an int where it is whole. Raises UndefinedAmountError."""
    if isinstance(amount, Decimal):
        return exact(amount)
    if isinstance(amount, Atom):
        name, args = amount
        value = values.get((name, tuple(map(binding.get, args, args))))  # type: ignore[call-overload]
        if value is None:
            raise UndefinedAmountError(f"{amount.bind(binding)} has no value")
        return exact(value) if isinstance(value, Decimal) else value
    sign, operands = amount
    result = value_of(operands[0], binding, values)
    if len(operands) == 1:
        return -result if sign == "-" else result
    try:
        for each in operands[1:]:
            result = _combined(sign, result, value_of(each, binding, values))
    except ZeroDivisionError:
        text = amount_text(bound(amount, binding))
        raise UndefinedAmountError(f"{text} divides by zero") from None
    return result


def _combined(sign: str, a: Number, b: Number) -> Number:
    result = (
        a + b if sign == "+" else a - b if sign == "-" else a * b if sign == "*" else Fraction(a, b)
    )
    return result if type(result) is int else _whole(result)


def compares(name: Comparison, args: Terms, values: Values) -> bool:
    """Whether a comparison holds of these objects. Raises UndefinedAmountError."""
    binding = name.binding(args)
    left, right = value_of(name.left, binding, values), value_of(name.right, binding, values)
    return bool(_TESTS[name.relation](left, right))


def updated(updates: Iterable[GroundUpdate], values: Values) -> dict[Atom, Number]:
    """The new values after updates at one time. Raises UndefinedAmountError.

    Increases and decreases of one term add up. Any others conflict, unless they assign alike.
    """
    new: dict[Atom, Number] = {}
    kinds: dict[Atom, str] = {}
    for kind, term, by in updates:
        if term in new:
            commute = kind in ADDITIVE and kinds[term] in ADDITIVE
            if not commute and not (kind == kinds[term] == ASSIGN and by == new[term]):
                raise UndefinedAmountError(f"'{kinds[term]}' and '{kind}' both change {term}")
        kinds[term] = kind
        if kind == ASSIGN:
            new[term] = by
        elif SIGNS[kind] == "/" and not by:
            raise UndefinedAmountError(f"({kind} {term} 0) divides by zero")
        else:
            old = new[term] if term in new else value_of(term, {}, values)
            new[term] = _combined(SIGNS[kind], old, by)
    return new


def duration_bounds(
    timing: Timing, binding: Mapping[str, str], values: Values
) -> tuple[Number, Number | None]:
    """The least and the most that an action may take. The most is None if there is no limit."""
    least: Number = 0
    most: Number | None = None
    for relation, amount in timing.duration:
        value = value_of(amount, binding, values)
        least = least if relation == "<=" else max(least, value)
        most = most if relation == ">=" else value if most is None else min(most, value)
    return least, most


def duration_of(
    timing: Timing, binding: Mapping[str, str], values: Values, stated: Decimal | None = None
) -> Decimal:
    """The stated duration, which may be rounded by less than a tick, or else the shortest."""
    return durations(timing, binding, values, stated)[0]


def durations(
    timing: Timing, binding: Mapping[str, str], values: Values, stated: Decimal | None = None
) -> tuple[Decimal, Number]:
    """The duration as a plan writes it, and the value of `?duration`.

    They differ where the first is a bound, such as a third, rounded to nine decimals or more.
    """
    least, most = duration_bounds(timing, binding, values)
    if most is not None and least > most:
        wanted = f"at least {number_text(least)} and at most {number_text(most)}"
        raise UndefinedAmountError(f"no duration is {wanted}")
    if stated is None:
        shortest = least or (_TICK if most is None else min(most, _TICK))
        if not shortest and (fact := _contested(timing, binding)):
            raise UndefinedAmountError(f"it takes no time, so its two ends interfere on {fact}")
        written = as_decimal(shortest)
        if 10**_DECIMALS % shortest.denominator:
            digits = 2 - written.adjusted()
            written = _rounded(written, max(digits, _FINE if timing.reads_duration else 3))
        return written, shortest
    given = exact(stated)
    nearest = least if given < least else most if most is not None and given > most else given
    if nearest != given and abs(Fraction(nearest - given)) >= _TICK:
        relation = "" if least == most else "at least " if given < least else "at most "
        limit = time_text(_rounded(as_decimal(nearest), _DECIMALS))
        raise UndefinedAmountError(f"its duration is {time_text(stated)}, not {relation}{limit}")
    if given != least:
        for each in (least, most):
            if each is not None and abs(each - given) * 10**_DECIMALS < 1:
                return stated, each
    return stated, given


def _contested(timing: Timing, binding: Mapping[str, str]) -> Atom | None:
    """A fact or a term that one end is sure to change, and the other consults or undoes."""
    for one, other in permutations((timing.start, timing.end)):
        consulted = {each.atom.bind(binding) for each in literals_in(other.guard)}
        undone = {each.bind(binding).negated() for each in other.effect}
        for effect in (each.bind(binding) for each in one.effect):
            if effect.atom in consulted or effect in undone:
                return effect.atom
        amounts = [each.amount for each in other.updates]
        amounts += [by for _, by in timing.duration if other is timing.start]
        read = {term.bind(binding) for term in terms_in(*amounts)}
        read.update(term for atom in consulted for term in terms_compared(atom))
        for kind, term, _ in (each.bind(binding) for each in one.updates):
            rivals = [each.kind for each in other.updates if each.term.bind(binding) == term]
            if term in read or (rivals and not {kind, *rivals}.issubset(ADDITIVE)):
                return term
    return None


def _rounded(time: Decimal, decimals: int) -> Decimal:
    return Decimal(f"{time:.{decimals}f}")
