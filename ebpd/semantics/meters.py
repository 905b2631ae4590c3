"""A mover's own amount that each move takes a fixed part of, and that a refill sets anew.

A proof counts on these exact forms. The planner's `gauges` take more, as its plans are validated.
"""

from collections.abc import Collection
from decimal import Decimal
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms
from ebpd.model.domain import Operator
from ebpd.model.numeric import (
    ASSIGN,
    DECREASE,
    Amount,
    Arithmetic,
    Comparison,
    replaced,
    sides,
    terms_compared,
    terms_in,
)
from ebpd.semantics.constructs import NUMERIC, unread


class Bound(NamedTuple):
    """What the `condition` asks of the level: a move's is a floor, and a refill's a ceiling."""

    condition: Literal
    amount: Amount
    strict: bool


class Meter(NamedTuple):
    """An operator takes `amount` off the `term`, or sets it to that. Nothing else in it changes."""

    term: Atom
    amount: Amount
    bounds: tuple[Bound, ...]


def meter_of(
    operator: Operator, mover: Terms, changing: Collection[str], refills: bool
) -> Meter | None:
    """The operator's one update as that of a move or of a refill, if it has that form."""
    timed = any(part.reads_duration for part in (operator, *operator.parts))
    if unread(operator) != [NUMERIC] or len(operator.updates) != 1 or timed:
        return None
    kind, term, amount = operator.updates[0]
    fixed = all(each.name not in changing for each in (*terms_in(amount), *operator.duration_terms))
    if kind != (ASSIGN if refills else DECREASE) or sorted(term.args) != sorted(mover) or not fixed:
        return None
    bounds = []
    for condition in operator.conditions:
        if read := [each for each in terms_compared(condition.atom) if each.name in changing]:
            name, gap = condition.atom.name, Arithmetic("-", sides(condition.atom))
            assert isinstance(name, Comparison)
            if read != [term] or name.relation == "=" or not (sign := _sign(term, gap)):
                return None
            if (((name.relation[0] == ">") == condition.positive) == (sign > 0)) == refills:
                return None
            rest = replaced(gap, lambda each: Decimal(0) if each == term else each)
            strict = (name.relation in ("<", ">")) == condition.positive
            bounds.append(Bound(condition, Arithmetic("*", (Decimal(-sign), rest)), strict))
    return Meter(term, amount, tuple(bounds)) if bounds or refills else None


def _sign(term: Atom, amount: Amount) -> int:
    """1 or -1 if the term is added to the amount or taken from it, and otherwise 0."""
    if not isinstance(amount, Arithmetic):
        return int(amount == term)
    signs = [_sign(term, each) for each in amount.operands]
    if amount.sign == "-":
        return -signs[0] if len(signs) == 1 else signs[0] - sum(signs[1:])
    return sum(signs) if amount.sign == "+" else 0
