"""Numeric fluents: amounts, comparisons of them, and updates."""

from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple, Self

from ebpd.model.atoms import Atom, Template, parenthesize

RELATIONS = ("<", "<=", "=", ">=", ">")
ASSIGN, INCREASE, DECREASE = "assign", "increase", "decrease"
SIGNS = {INCREASE: "+", DECREASE: "-", "scale-up": "*", "scale-down": "/"}
KINDS = (ASSIGN, *SIGNS)
ADDITIVE = (INCREASE, DECREASE)  # updates that commute

DURATION = Atom("?duration")
TOTAL_TIME = Atom("total-time")


class Arithmetic(NamedTuple):
    """`+`, `-`, `*` or `/`, applied to amounts."""

    sign: str
    operands: tuple["Amount", ...]


Amount = Decimal | Atom | Arithmetic


def terms_in(*amounts: Amount) -> Iterator[Atom]:
    """The function terms, and `?duration`, from left to right."""
    for amount in amounts:
        if isinstance(amount, Arithmetic):
            yield from terms_in(*amount.operands)
        elif isinstance(amount, Atom):
            yield amount


def replaced(amount: Amount, change: Callable[[Atom], Amount]) -> Amount:
    """The amount with each of its terms changed."""
    if isinstance(amount, Arithmetic):
        return Arithmetic(amount.sign, tuple([replaced(each, change) for each in amount.operands]))
    return change(amount) if isinstance(amount, Atom) else amount


def bound(amount: Amount, binding: Mapping[str, str]) -> Amount:
    return replaced(amount, lambda term: term.bind(binding))


def amount_text(amount: Amount, number: Callable[[Decimal], str] = "{:f}".format) -> str:
    if isinstance(amount, Arithmetic):
        return parenthesize(amount.sign, tuple(amount_text(x, number) for x in amount.operands))
    if isinstance(amount, Atom):
        return amount.name if amount == DURATION else str(amount)
    return number(amount)


def plain_number(number: Decimal) -> str:
    """With no exponent and no trailing zeros, so that equal numbers look alike."""
    text = f"{number:f}" if number else "0"
    return text.rstrip("0").rstrip(".") if "." in text else text


class Comparison(Template):
    """The name of an atom that compares two amounts, such as `(>= (fuel ?0) (dist ?1 ?2))`.

    `?0`, `?1` and so on stand for the atom's arguments. `functions` are those that it reads.
    """

    relation: str
    left: Amount
    right: Amount
    functions: frozenset[str]

    def __new__(cls, relation: str, left: Amount, right: Amount) -> Self:
        texts = (amount_text(left, plain_number), amount_text(right, plain_number))
        self = super().__new__(cls, parenthesize(relation, texts))
        self.relation, self.left, self.right = relation, left, right
        self.functions = frozenset(t.name for t in terms_in(left, right) if t != DURATION)
        return self

    def __reduce__(self) -> tuple[type[Self], tuple[str, Amount, Amount]]:
        return type(self), (self.relation, self.left, self.right)


_shared = lru_cache(maxsize=1024)(Comparison)


def comparison(relation: str, left: Amount, right: Amount) -> Atom:
    """The atom that compares two amounts over ordinary terms."""
    args = tuple(dict.fromkeys(arg for term in terms_in(left, right) for arg in term.args))
    places = {arg: f"?{number}" for number, arg in enumerate(args)}
    return Atom(_shared(relation, bound(left, places), bound(right, places)), args)


def sides(atom: Atom) -> tuple[Amount, Amount]:
    """The two amounts that a comparison's atom compares, over its arguments."""
    name = atom.name
    assert isinstance(name, Comparison)
    binding = name.binding(atom.args)
    return bound(name.left, binding), bound(name.right, binding)


def is_comparison(atom: Atom) -> bool:
    return isinstance(atom.name, Comparison)


def terms_compared(atom: Atom) -> Iterator[Atom]:
    """The terms that an atom reads: none, unless it is a comparison."""
    return terms_in(*sides(atom)) if is_comparison(atom) else iter(())


class Update(NamedTuple):
    """An effect on a function's value. `kind` is one of KINDS."""

    kind: str
    term: Atom
    amount: Amount

    def bind(self, binding: Mapping[str, str]) -> "Update":
        return Update(self.kind, self.term.bind(binding), bound(self.amount, binding))

    def __str__(self) -> str:
        return f"({self.kind} {self.term} {amount_text(self.amount)})"


class Metric(NamedTuple):
    """`direction` is `minimize` or `maximize`. The amount may read TOTAL_TIME."""

    direction: str
    amount: Amount

    def __str__(self) -> str:
        return f"{self.direction} {amount_text(self.amount)}"
