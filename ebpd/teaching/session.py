"""A demonstration in the making: the steps so far, and the state that they lead to."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import cast

from ebpd.errors import EbpdError
from ebpd.model.atoms import Atom, Plan
from ebpd.model.domain import Operator
from ebpd.model.formula import Formula
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Experience, Problem
from ebpd.semantics.amounts import number_text, value_of
from ebpd.semantics.costs import with_costs_counted
from ebpd.semantics.execution import Execution
from ebpd.validating.validation import validate


class RefusedError(EbpdError):
    """An instruction cannot be carried out. The session is as it was before it."""


def applicable(state: Execution, operator: Operator, given: Mapping[str, str]) -> Iterator[Atom]:
    """The operator's actions that can be taken in the state, with the arguments that are given."""
    free = [each for each in operator.parameters if each.name not in given]
    for binding in state.solutions(free, operator.guard, given):
        if not state.faults(operator, action := operator.head.bind(binding)):
            yield action


class Session:
    """Takes only steps that can be taken. A durative action runs alone, from start to end."""

    def __init__(self, domain: PlanningDomain, problem: Problem) -> None:
        self.domain, self.problem = domain, problem
        self._concrete, self._start = with_costs_counted(domain.concrete, problem)
        self._instructions: list[Plan] = []
        self.state = Execution(self._concrete, self._start)

    @property
    def steps(self) -> Plan:
        return tuple(step for steps in self._instructions for step in steps)

    @property
    def experience(self) -> Experience:
        return Experience(self.problem, self.steps)

    def open_goals(self) -> list[Formula]:
        return self.state.unmet_goals()

    def take(self, steps: Sequence[Atom]) -> None:
        """Take all of the steps as one instruction, or raise RefusedError and take none."""
        plan = (*self.steps, *steps)
        state = self._after(plan)
        # Only the validator looks at durations, costs and the moments of a durative action.
        verdict = validate(self._concrete, self._start, plan)
        if verdict.step:
            raise RefusedError(str(verdict.fault))
        if steps:
            self._instructions.append(tuple(steps))
            self.state = state

    def undo(self) -> Plan:
        """Take back the last instruction, and give its steps."""
        if not self._instructions:
            raise RefusedError("there is no step to undo")
        undone = self._instructions.pop()
        self.state = self._after(self.steps)
        return undone

    def actions(self, words: Sequence[str] = ()) -> Iterator[Atom]:
        """The actions that can be taken now and begin with `words`: a name, then arguments."""
        for operator in self._concrete.operators:
            given = dict(zip(operator.variables, words[1:], strict=False))
            if words and (words[0] != operator.name or len(given) < len(words) - 1):
                continue
            yield from applicable(self.state, operator, given)

    def facts(self) -> list[str]:
        """The facts that hold and the functions' values, as far as actions can change them."""
        fluents, values = self._concrete.fluents, self.state.values
        facts = sorted(Atom(*fact) for fact in self.state.facts if fact[0] in fluents)
        terms = sorted(term for term in values if term.name in self._concrete.quantities)
        return [
            *map(str, facts),
            *(f"(= {t} {number_text(value_of(t, {}, values))})" for t in terms),
        ]

    def rest(self, goals: Sequence[Formula] | None = None) -> Problem:
        """The problem that starts in the present state, with these of its goals or with all."""
        facts = frozenset(Atom(*fact) for fact in self.state.facts)
        static = facts & self.problem.static
        values = cast("dict[Atom, Decimal]", dict(self.state.values))  # exact, so maybe fractions
        rest = replace(self.problem, static=static, init=facts - static, values=values)
        if goals is None:
            return rest
        formulas = tuple(goal for goal in rest.goal_formulas if goal in goals)
        return replace(rest, goal=rest.goal.intersection(goals), goal_formulas=formulas)

    def _after(self, plan: Plan) -> Execution:
        state = Execution(self._concrete, self._start)
        for action in plan:
            operator, fault = state.examine(action)
            if operator is None or fault:
                misused = operator is None or state.misfit(operator, action)
                faults = [str(fault)] if misused or not operator else state.faults(operator, action)
                raise RefusedError(f"{action}: {'; '.join(faults)}")
            state.apply(operator, action)
        return state
