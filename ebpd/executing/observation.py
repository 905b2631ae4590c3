"""From what `observe` returns to the problem that is left to solve."""

import reprlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from numbers import Real
from typing import cast

from ebpd.errors import InputError, count, unknown, warn
from ebpd.model.atoms import EQUALITY, Atom
from ebpd.model.domain import TOTAL_COST, Domain, Signature
from ebpd.model.formula import And
from ebpd.model.problem import Problem
from ebpd.semantics.amounts import Values
from ebpd.semantics.normal_forms import split, with_goals
from ebpd.syntax.reading.text import normalize

_VALUE = "('=', ('battery', 'r1'), 42.5)"


class Observer:
    """Facts that no action changes need not be reported: the problem's own then stand.

    Once a fact of such a predicate has been reported, the reports alone count for it. So a robot
    that can see a road close says which roads are open, and one that cannot says nothing of roads.
    Derived facts are worked out from the others, whatever is reported.

    A function keeps its value until another is reported or assumed. `measured` has the values in
    the last report.
    """

    def __init__(self, domain: Domain, problem: Problem, observe: Callable[[], object]) -> None:
        self._domain, self._problem, self._observe = domain, problem, observe
        self._objects = {**domain.constants, **problem.objects}
        self._static_names = {fact.name for fact in problem.static} - domain.fluents
        self._assumed = {f for f in problem.static | problem.init if f.name not in domain.fluents}
        self._reported: set[str] = set()
        self._checked: dict[object, Atom] = {}
        self._functions: dict[str, list[Signature]] = {}
        for each in domain.functions:
            name = domain.cost_name if each.name == TOTAL_COST else each.name
            self._functions.setdefault(name, []).append(each)
        self._values = problem.values
        self.measured: dict[Atom, Decimal] = {}

    def look(self) -> Problem:
        """The problem, starting from the state that holds now, with its goal worked out there."""
        report = self._observe()
        if isinstance(report, str | Mapping) or not isinstance(report, Iterable):
            found = reprlib.repr(report)
            raise InputError(f"observe() must return the facts that hold, not {found}")
        self.measured = {}
        seen = []
        for item in report:
            if isinstance(item, tuple | list) and item and _is_equality(item[0]):
                self._measure(item)
            elif (fact := self._fact(item)).name not in self._domain.derived:
                seen.append(fact)
        if self.measured:
            self._values = {**self._values, **self.measured}
        facts = {*seen, *self._assumed}
        static = frozenset(fact for fact in facts if self._is_static(fact))
        now = replace(
            self._problem, static=static, init=frozenset(facts - static), values=self._values
        )
        if not now.written_goal:
            return now
        goal, formulas = split(And(now.written_goal), self._domain.derived)
        return with_goals(
            self._domain, replace(now, goal=frozenset(goal), goal_formulas=()), formulas
        )

    def assume(self, now: Problem, values: Values) -> Problem:
        """The problem last seen, with these values for the terms that were not measured.

        They stay exact, even where no decimal is.
        """
        self._values = cast("dict[Atom, Decimal]", {**self._values, **values, **self.measured})
        return replace(now, values=self._values)

    def _is_static(self, fact: Atom) -> bool:
        if self._problem.pddl_name is not None:
            return fact.name not in self._domain.fluents
        return fact.name in self._static_names or fact in self._problem.static

    def _fact(self, item: object) -> Atom:
        try:
            return self._checked[item]
        except (KeyError, TypeError):
            fact = self._check(item)
        if isinstance(item, tuple):
            self._checked[item] = fact
        if fact.name not in self._reported:
            self._reported.add(fact.name)
            self._assumed = {other for other in self._assumed if other.name != fact.name}
        return fact

    def _check(self, item: object) -> Atom:
        fact = self._atom(item, item, "predicate", self._domain.predicates_named)
        kinds = tuple(self._objects[each] for each in fact.args)
        if not self._domain.admits(fact.name, kinds):
            message = f"{fact} has arguments of the wrong types: {' '.join(kinds)}"
            warn("observe()", message, f"wrong types in '{fact.name}'")
        return fact

    def _measure(self, item: Sequence[object]) -> None:
        if len(item) != 3 or (value := _decimal(item[2])) is None:
            raise _error(item, f"expected a term and a finite number, such as {_VALUE}")
        words = (item[1],) if isinstance(item[1], str) else item[1]
        term = self._atom(item, words, "function", self._functions)
        if self.measured.setdefault(term, value) != value:
            raise _error(item, f"it also gave {term} the value {self.measured[term]}")

    def _atom(
        self, item: object, words: object, kind: str, declared: Mapping[str, list[Signature]]
    ) -> Atom:
        """The fact or the term that `words`, a part of `item`, name."""
        words = (words.name, *words.args) if isinstance(words, Atom) else words
        if not (
            isinstance(words, tuple | list) and words and all(isinstance(w, str) for w in words)
        ):
            raise _error(item, "expected a tuple of names, such as ('at', 'car1', 'quay')")
        name, *args = map(normalize, words)
        signatures = declared.get(name)
        if signatures is None:
            raise _error(item, unknown(kind, name, declared))
        if all(len(signature.parameters) != len(args) for signature in signatures):
            raise _error(item, f"'{name}' takes {count(len(signatures[0].parameters), 'argument')}")
        for argument in args:
            if argument not in self._objects:
                raise _error(item, unknown("object", argument, self._objects))
        return Atom(signatures[0].name, tuple(args))


def _is_equality(word: object) -> bool:
    return isinstance(word, str) and word == EQUALITY


def _decimal(number: object) -> Decimal | None:
    """A finite number, NumPy's too, as it prints."""
    if isinstance(number, bool) or not isinstance(number, Real | Decimal):
        return None
    value = Decimal(number if isinstance(number, int | Decimal) else str(float(number)))
    return value if value.is_finite() else None


def _error(item: object, cause: str) -> InputError:
    return InputError(f"observe() returned {item!r}: {cause}")
