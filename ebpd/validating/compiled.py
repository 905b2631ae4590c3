"""Operators of literals and updates alone as straight-line Python, for long plans.

No text of the user's reaches the source: a parameter is `a0`, and every name, number and set of
objects is a global such as `g3`. `(pick ?x - block)` might become:

    def step(args):
        if len(args) == 1:
            (a0,) = args
            if a0 in g3 and (g4, (a0,)) in facts:
                delete((g5, (a0,))); add((g6, (a0,)))
                return 0
"""

from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import cache
from typing import Any

from ebpd.model.atoms import EQUALITY, OBJECT, Atom, Literal, Plan, Terms
from ebpd.model.domain import Operator
from ebpd.model.numeric import Comparison
from ebpd.semantics.amounts import UndefinedAmountError, compares
from ebpd.semantics.execution import Execution

_Step = Callable[[Terms], Decimal | int | None]  # applies an action and gives its cost, if it can


def run_compiled(execution: Execution, plan: Plan) -> tuple[int, Decimal]:
    """Takes steps for as long as they apply. Gives their number and their cost.

    The execution must be new, as its facts are changed with no regard for its indexes.
    """
    compiler = _Compiler(execution)
    steps = {name: compiler.step(each) for name, each in execution.domain.operators_named.items()}
    total = Decimal(0)
    for done, (name, args) in enumerate(plan):
        try:
            if name not in steps or (cost := steps[name](args)) is None:
                return done, total
        except UndefinedAmountError:
            return done, total
        if cost:
            total += cost
    return len(plan), total


class _Compiler:
    def __init__(self, execution: Execution) -> None:
        facts = execution.facts
        self._fluents = execution.domain.fluents
        self._members = cache(execution.members)
        self._globals: dict[str, Any] = {"facts": facts, "add": facts.add, "delete": facts.discard}
        self._globals |= {"values": execution.problem.values, "now": execution.values}
        self._globals |= {"compares": compares, "new_values": execution.new_values, "Atom": Atom}

    def step(self, alternatives: Iterable[Operator]) -> _Step:
        lines = [line for operator in alternatives for line in self._lines(operator)]
        exec("\n    ".join(["def step(args):", *lines]), self._globals)
        step: _Step = self._globals["step"]
        return step

    def _global(self, value: object) -> str:
        self._globals[name := f"g{len(self._globals)}"] = value
        return name

    def _lines(self, operator: Operator) -> list[str]:
        local = {name: f"a{i}" for i, name in enumerate(operator.variables)}

        def terms(atom: Atom) -> list[str]:
            return [local.get(term) or self._global(term) for term in atom.args]

        def fact(atom: Atom) -> str:
            return _tuple([self._global(atom.name), _tuple(terms(atom))])

        def test(literal: Literal) -> str:
            atom, positive = literal
            if atom.name == EQUALITY:
                return (" == " if positive else " != ").join(terms(atom))
            if isinstance(atom.name, Comparison):
                return (
                    f"compares({self._global(atom.name)}, {_tuple(terms(atom))}, now) is {positive}"
                )
            holds = f"{fact(atom)} {'in' if positive else 'not in'} facts"
            if atom.name in self._fluents:
                return holds
            # A static fact is asked about again and again, and its arguments alone hash faster.
            known = self._global(set())
            key = terms(atom)[0] if len(atom.args) == 1 else _tuple(terms(atom))
            return f"({key} in {known} or {holds} and not {known}.add({key}))"

        true = [a for a, positive in operator.conditions if positive and a.name != EQUALITY]
        true = [atom for atom in true if not isinstance(atom.name, Comparison)]
        in_facts = {term for atom in true for term in atom.args}  # and so sure to be objects
        tests = [
            f"{local[name]} in {self._global(self._members(types))}"
            for name, types in operator.parameters
            if OBJECT not in types or name not in in_facts
        ]
        tests += map(test, operator.conditions)
        tests += [f"{fact(cost)} in values" for cost in operator.costs if isinstance(cost, Atom)]
        costs = [
            f"values[{fact(cost)}]" if isinstance(cost, Atom) else self._global(cost)
            for cost in operator.costs
        ]
        effects = sorted(operator.effect, key=lambda effect: effect.positive)
        numbers = []
        if operator.updates:
            action = f"Atom({self._global(operator.name)}, args)"
            numbers.append(f"        now.update(new_values({self._global(operator)}, {action}))")
        return [
            f"if len(args) == {len(local)}:",
            f"    {_tuple(local.values())} = args",
            f"    if {' and '.join(tests) or True}:",
            *numbers,
            *(f"        {'add' if adds else 'delete'}({fact(atom)})" for atom, adds in effects),
            f"        return {' + '.join(costs) or 0}",
        ]


def _tuple(items: Iterable[str]) -> str:
    return f"({''.join(f'{item}, ' for item in items)})"
