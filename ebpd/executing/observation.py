"""From what `observe` returns to the problem that is left to solve."""

import reprlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace

from ebpd.errors import InputError, count, unknown, warn
from ebpd.model.atoms import Atom
from ebpd.model.domain import Domain
from ebpd.model.formula import And
from ebpd.model.problem import Problem
from ebpd.semantics.normal_forms import split, with_goals
from ebpd.syntax.reading.text import normalize


class Observer:
    """Facts that no action changes need not be reported: the problem's own then stand.

    Once a fact of such a predicate has been reported, the reports alone count for it. So a robot
    that can see a road close says which roads are open, and one that cannot says nothing of roads.
    Derived facts are worked out from the others, whatever is reported.
    """

    def __init__(self, domain: Domain, problem: Problem, observe: Callable[[], object]) -> None:
        self._domain, self._problem, self._observe = domain, problem, observe
        self._objects = {**domain.constants, **problem.objects}
        self._static_names = {fact.name for fact in problem.static} - domain.fluents
        self._assumed = {f for f in problem.static | problem.init if f.name not in domain.fluents}
        self._reported: set[str] = set()
        self._checked: dict[object, Atom] = {}

    def look(self) -> Problem:
        """The problem, starting from the state that holds now, with its goal worked out there."""
        report = self._observe()
        if isinstance(report, str | Mapping) or not isinstance(report, Iterable):
            found = reprlib.repr(report)
            raise InputError(f"observe() must return the facts that hold, not {found}")
        seen = (fact for fact in map(self._fact, report) if fact.name not in self._domain.derived)
        facts = {*seen, *self._assumed}
        static = frozenset(fact for fact in facts if self._is_static(fact))
        now = replace(self._problem, static=static, init=frozenset(facts - static))
        if not now.written_goal:
            return now
        goal, formulas = split(And(now.written_goal), self._domain.derived)
        return with_goals(
            self._domain, replace(now, goal=frozenset(goal), goal_formulas=()), formulas
        )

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
        def error(cause: str) -> InputError:
            return InputError(f"observe() returned {item!r}: {cause}")

        words = (item.name, *item.args) if isinstance(item, Atom) else item
        if not (
            isinstance(words, tuple | list) and words and all(isinstance(w, str) for w in words)
        ):
            raise error("expected a tuple of names, such as ('at', 'car1', 'quay')")
        name, *args = map(normalize, words)
        signatures = self._domain.predicates_named.get(name)
        if signatures is None:
            raise error(unknown("predicate", name, self._domain.predicates_named))
        if all(len(signature.parameters) != len(args) for signature in signatures):
            raise error(f"'{name}' takes {count(len(signatures[0].parameters), 'argument')}")
        for argument in args:
            if argument not in self._objects:
                raise error(unknown("object", argument, self._objects))
        fact, kinds = Atom(name, tuple(args)), tuple(self._objects[each] for each in args)
        if not self._domain.admits(name, kinds):
            message = f"{fact} has arguments of the wrong types: {' '.join(kinds)}"
            warn("observe()", message, f"wrong types in '{name}'")
        return fact
