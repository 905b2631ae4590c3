"""Trends: which way an operator moves a quantity, and which way a comparison wants it to go.

A trend is written as a fact. `(more/planks)` is what `(increase (planks) 4)` achieves, and what
`(>= (planks) 2)` asks for while it is false. So a quantity takes part in purposes, goals and
subgoals as any fact does. Trends only guide the planner, which tests the real values at each step.
"""

from collections.abc import Iterator
from decimal import Decimal
from math import prod

from ebpd.model.atoms import Atom, Literal
from ebpd.model.domain import Domain, Operator
from ebpd.model.formula import literals_in
from ebpd.model.numeric import ADDITIVE, DECREASE, Amount, Arithmetic, Comparison, sides

MORE, LESS = "more/", "less/"


def trend(term: Atom, sign: int) -> Literal:
    return Literal(Atom((MORE if sign > 0 else LESS) + term.name, term.args))


def is_trend(literal: Literal | None) -> bool:
    return literal is not None and literal.atom.name.startswith((MORE, LESS))


def term_of(literal: Literal) -> tuple[Atom, int]:
    """The reverse of `trend`."""
    name, args = literal.atom
    return Atom(name[len(MORE) :], args), 1 if name.startswith(MORE) else -1


def trends_of(operator: Operator) -> list[Literal]:
    """The trends that its updates may have. An assignment may have either."""
    found = []
    for kind, term, amount in operator.updates:
        sign = -_sign(amount) if kind == DECREASE else _sign(amount)
        found += [trend(term, each) for each in ((sign,) if kind in ADDITIVE else (1, -1))]
    return found


def remedies(literal: Literal, rising: bool | None = None) -> list[Literal]:
    """The trends that bring a comparison nearer to holding; none, for any other literal.

    For an equation they depend on whether its left side has to be `rising`. If that is not said,
    both ways are given.
    """
    name = literal.atom.name
    if not isinstance(name, Comparison):
        return []
    if name.relation != "=":
        rising = name.relation.startswith(">") == literal.positive
    left, right = sides(literal.atom)
    signs = (1, -1) if rising is None else (1 if rising else -1,)
    found = (trend(*each) for s in signs for each in (*_slopes(left, s), *_slopes(right, -s)))
    return list(dict.fromkeys(found))


def remedies_in(domain: Domain, literal: Literal) -> list[Literal]:
    """The remedies of a comparison, or of those by which a derived predicate is defined."""
    bodies = [axiom.body for axiom in domain.derived.get(literal.atom.name, ())]
    inner = (
        each
        for body in bodies
        for each in literals_in(body if literal.positive else body.negated())
    )
    return [found for each in (literal, *inner) for found in remedies(each)]


def _slopes(amount: Amount, sign: int) -> Iterator[tuple[Atom, int]]:
    """Each term, and which way it must go for the amount to go the way of `sign`.

    The terms themselves are taken to be positive.
    """
    if isinstance(amount, Atom):
        yield amount, sign
    elif isinstance(amount, Arithmetic):
        operation, operands = amount
        for number, operand in enumerate(operands):
            inverts = operation in "-/" and (number > 0 or len(operands) == 1)
            others = _sign(amount) * _sign(operand) if operation in "*/" else 1
            yield from _slopes(operand, -sign * others if inverts else sign * others)


def _sign(amount: Amount) -> int:
    """-1 if it is written as a negative amount, such as `-2` or `(* -1 (rate))`; otherwise 1."""
    if isinstance(amount, Decimal):
        return -1 if amount < 0 else 1
    if isinstance(amount, Atom):
        return 1
    signs = [_sign(each) for each in amount.operands]
    if amount.sign in "*/":
        return prod(signs)
    return -signs[0] if amount.sign == "-" and len(signs) == 1 else signs[0]
