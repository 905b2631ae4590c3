"""Amounts, comparisons and updates, compiled to functions of an action's arguments.

Each value is kept twice: exactly, as the validator has it, and in floating point, as other tools
do. A comparison counts as true only if it is in both, so that all of them accept the plan.
"""

import operator
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from functools import reduce
from typing import Any, NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms
from ebpd.model.numeric import ADDITIVE, ASSIGN, SIGNS, Amount, Arithmetic, Comparison, Update
from ebpd.query.relation import picker

Calculation = Callable[[Terms], Any]
Values = dict[Atom, tuple[Any, ...] | None]  # each in both kinds of number, or None if undefined
UNDEFINED = (KeyError, ArithmeticError)  # what a calculation may raise

_OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    ">=": operator.ge,
    ">": operator.gt,
}
_CLOSE = 1e-6  # amounts that differ by less than this share may compare otherwise when exact


class Table(dict[Any, Any]):
    """The values in one kind of number. The problem's own are converted when first read."""

    def __init__(self, initial: Mapping[Atom, Decimal], number: Callable[[Decimal], Any]) -> None:
        self._initial, self._number = initial, number

    def __missing__(self, term: Atom) -> Any:
        self[term] = value = self._number(self._initial[term])
        return value

    def known(self, term: Any) -> Any:
        """Its value, or None."""
        return self[term] if term in self or term in self._initial else None

    def compiled(self, amount: Amount, variables: Terms) -> Calculation:
        if isinstance(amount, Decimal):
            value = self._number(amount)
            return lambda _: value
        if isinstance(amount, Atom):
            name, pick = amount.name, picker(amount.args, variables)
            return lambda args: self[name, pick(args)]
        parts = [self.compiled(each, variables) for each in amount.operands]
        if amount.sign == "-" and len(parts) == 1:
            return lambda args: -parts[0](args)
        combine = _OPERATIONS[amount.sign]
        return reduce(lambda a, b: lambda args: combine(a(args), b(args)), parts)


class Tables(NamedTuple):
    rough: Table
    exact: Table


class NumericTest:
    """A condition on values, which a query asks as it would a set of facts.

    It fails where a value is undefined. `reads` are the changing terms that decide it, over the
    `variables` for which it is asked.
    """

    def __init__(self, test: Calculation, reads: Iterable[Atom], variables: Terms) -> None:
        self._test, self.reads, self.variables = test, tuple(dict.fromkeys(reads)), variables

    def __contains__(self, args: Any) -> bool:
        try:
            return bool(self._test(args))
        except UNDEFINED:
            return False


def compiled_comparison(literal: Literal, variables: Terms, tables: Tables) -> Calculation:
    """Whether a comparison, or its negation, holds. `variables` are its name's placeholders."""
    name, positive = literal.atom.name, literal.positive
    assert isinstance(name, Comparison)
    compare = _TESTS[name.relation]
    left, right, exact_left, exact_right = (
        table.compiled(side, variables) for table in tables for side in (name.left, name.right)
    )

    def test(args: Terms) -> bool:
        a, b = left(args), right(args)
        if compare(a, b) != positive:
            return False
        is_clear = abs(a - b) > _CLOSE * (1 + abs(a))
        return bool(is_clear or compare(exact_left(args), exact_right(args)) == positive)

    return test


class CompiledUpdate:
    """An update over some variables. `result` is the term's rough value after it alone."""

    def __init__(self, update: Update, variables: Terms, tables: Tables) -> None:
        self.kind, term, amount = update
        self._name, self._pick, self._tables = term.name, picker(term.args, variables), tables
        self._by = [table.compiled(amount, variables) for table in tables]
        result = amount if self.kind == ASSIGN else Arithmetic(SIGNS[self.kind], (term, amount))
        self.result = tables.rough.compiled(result, variables)

    def term(self, args: Terms) -> Atom:
        return Atom(self._name, self._pick(args))

    def value(self, args: Terms, old: tuple[Any, ...] | None) -> tuple[Any, ...]:
        """The term's new value. `old` is what another update of the same action has made of it."""
        by = [each(args) for each in self._by]
        if self.kind == ASSIGN:
            return tuple(by)
        old = old or tuple([table[self.term(args)] for table in self._tables])
        return tuple(map(_OPERATIONS[SIGNS[self.kind]], old, by))


def outcome(updates: Iterable[tuple[CompiledUpdate, Terms]]) -> Values:
    """The values that one action's updates leave. They all read the state before it.

    Raises one of UNDEFINED if an amount has no value, or two updates of a term do not commute.
    """
    new: Values = {}
    kinds: dict[Atom, str] = {}
    for update, args in updates:
        if (term := update.term(args)) in new and not {update.kind, kinds[term]} <= {*ADDITIVE}:
            raise ArithmeticError
        new[term], kinds[term] = update.value(args, new.get(term)), update.kind
    return new
