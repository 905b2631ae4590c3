"""The numeric part of the planner's state."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from fractions import Fraction
from itertools import product
from typing import Any

from ebpd.model.atoms import Atom, Literal, Terms
from ebpd.model.domain import Domain
from ebpd.model.numeric import Amount, Arithmetic, Comparison, terms_in
from ebpd.model.problem import Problem
from ebpd.planning.numbers.arithmetic import (
    UNDEFINED,
    Calculation,
    NumericTest,
    Table,
    Tables,
    Values,
    compiled_comparison,
)
from ebpd.query.joins import Condition
from ebpd.query.relation import Relation
from ebpd.semantics.trends import remedies, term_of


class Quantities:
    """The current value of each function term. `watchers` are told of each term that changes.

    Queries know only of facts. So each quantity has a *signal*: a relation of its terms that have a
    value, which loses and regains one whenever that value changes.
    """

    def __init__(
        self, domain: Domain, problem: Problem, new_relation: Callable[[str, list[Terms]], Relation]
    ) -> None:
        values, self._new_relation = problem.values, new_relation
        self.tables = Tables(Table(values, float), Table(values, Fraction))
        self.watchers: list[Callable[[Atom], None]] = []
        self._changing, self._initial = domain.quantities, values
        self._signals: dict[tuple[str, int], Relation] = {}
        self._tests: dict[tuple[str, bool], NumericTest] = {}
        self._gaps: dict[str, Calculation] = {}
        self._undo: list[Values] = []

    def get(self, term: Atom) -> tuple[Any, ...] | None:
        rough, exact = self.tables
        return (rough[term], exact[term]) if term in rough or term in self._initial else None

    def changing(self, *amounts: Amount) -> list[Atom]:
        """The terms in the amounts that some action can change."""
        return [term for term in terms_in(*amounts) if term.name in self._changing]

    def test(self, literal: Literal) -> NumericTest:
        """The test of a comparison's arguments."""
        (name, args), positive = literal
        if (name, positive) not in self._tests:
            assert isinstance(name, Comparison)
            variables = tuple(name.binding(args))
            test = compiled_comparison(literal, variables, self.tables)
            reads = self.changing(name.left, name.right)
            self._tests[name, positive] = NumericTest(test, reads, variables)
        return self._tests[name, positive]

    def difference(self, atom: Atom) -> float:
        """A ground comparison's left side less its right side, roughly. Raises one of UNDEFINED."""
        name, args = atom
        if name not in self._gaps:
            assert isinstance(name, Comparison)
            difference = Arithmetic("-", (name.left, name.right))
            self._gaps[name] = self.tables.rough.compiled(difference, tuple(name.binding(args)))
        return float(self._gaps[name](args))

    def gap(self, atom: Atom) -> float:
        """That difference, or 0 if it is undefined."""
        try:
            return self.difference(atom)
        except UNDEFINED:
            return 0

    def wanted(self, literal: Literal) -> list[Literal]:
        """The trends that would help a ground comparison now: none, if it holds."""
        if literal.atom.args in self.test(literal):
            return []
        found = remedies(literal, rising=self.gap(literal.atom) <= 0)
        return [each for each in found if term_of(each)[0].name in self._changing]

    def signal(self, term: Atom) -> Relation:
        if (key := (term.name, len(term.args))) not in self._signals:
            terms = (*self._initial, *self.tables.rough)
            own = [args for name, args in terms if (name, len(args)) == key]
            self._signals[key] = self._new_relation(term.name, own)
        return self._signals[key]

    def with_signals(self, conditions: Iterable[Condition]) -> Iterator[Condition]:
        """The conditions, and with each numeric one the signals of what it reads."""
        for condition in conditions:
            yield condition
            if isinstance(test := condition.relation, NumericTest):
                binding = dict(zip(test.variables, condition.terms, strict=True))
                yield from (Condition(self.signal(t), t.bind(binding).args) for t in test.reads)

    def change(self, values: Values) -> list[Atom]:
        """Give terms these values, until `undo`. Gives those whose value is now another."""
        self._undo.append(old := self._put(values))
        return [term for term, value in values.items() if old[term] != value]

    def undo(self) -> None:
        self._put(self._undo.pop())

    @contextmanager
    def supposing(self, values: Values) -> Iterator[None]:
        """Give terms these values for a moment, and tell nobody."""
        old = self._swap(values)
        try:
            yield
        finally:
            self._swap(old)

    def _put(self, values: Values) -> Values:
        old = self._swap(values)
        for term, value in values.items():
            (signal := self.signal(term)).discard(term.args)
            if value is not None:
                signal.add(term.args)
        for watcher, term in product(self.watchers, values):
            watcher(term)
        return old

    def _swap(self, values: Values) -> Values:
        old: Values = {}
        rough, exact = self.tables
        for term, value in values.items():
            old[term] = self.get(term)
            if value is not None:
                rough[term], exact[term] = value
            elif old[term]:
                del rough[term], exact[term]
        return old
