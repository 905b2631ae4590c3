"""The strategy that a guarantee is proved for: each goal in turn, by the first method that can."""

import sys

from ebpd.errors import InternalError
from ebpd.guarantees.claims import Claims
from ebpd.guarantees.conditions import claims_on
from ebpd.guarantees.goal_order import GoalOrder
from ebpd.model.atoms import Atom, Literal, Plan, Terms, is_variable, substitute
from ebpd.model.domain import Domain
from ebpd.model.guarantee import HOLDS, Case, Guarantee, ProvedMethod, Trip
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.query.effort import Deadline


def follow_guarantee(domain: Domain, schema: Schema, problem: Problem, deadline: Deadline) -> Plan:
    """A plan for a problem that meets the schema's guarantee. It never looks ahead or goes back."""
    guarantee = schema.guarantee or Guarantee()
    asked = claims_on(domain, schema, problem, deadline)
    asked.state.effort.limit = sys.maxsize
    forms = [(goal, Case(premise.parameters, ())) for goal, premise in guarantee.forms]
    formed = {goal for form in forms for goal in asked.goals_like(*form)}
    goals = GoalOrder(guarantee.order, asked).sorted(sorted(formed))
    last = {goal for form in guarantee.last(domain.fluents) for goal in asked.goals_like(*form)}
    methods = [_Ready(method, asked) for method in guarantee.methods]
    plan: list[Atom] = []
    for goal in sorted(goals, key=last.__contains__):
        deadline.left()
        if not asked.state.holds(goal) and not any(method.serve(goal, plan) for method in methods):
            raise InternalError(
                f"{problem.source}: {schema.name} guarantees a plan, but has no method for {goal}"
            )
    return tuple(plan)


class _Ready:
    """A method, with the query that finds objects for it."""

    def __init__(self, method: ProvedMethod, asked: Claims) -> None:
        self._asked, self._method = asked, method
        self._goal = method.goal.bind(asked.task)
        self._inputs: Terms = tuple(dict.fromkeys(filter(is_variable, self._goal.atom.args)))
        self._query = asked.query(method.needs, self._inputs, method.needs.variables)

    def serve(self, goal: Literal, plan: list[Atom]) -> bool:
        """Run it for the goal, if it can be, adding its actions to `plan`."""
        given = dict(zip(self._goal.atom.args, goal.atom.args, strict=False))
        given = {name: value for name, value in given.items() if is_variable(name)}
        if self._goal.bind(given) != goal:
            return False
        for row in self._query.rows(substitute(self._inputs, given), 1):
            binding = self._asked.task | dict(zip(self._method.needs.variables, row, strict=True))
            for step in self._method.actions:
                for action in self._actions(step.bind(binding)):
                    self._apply(action)
                    plan.append(action)
            return True
        return False

    def _actions(self, step: Atom | Trip) -> list[Atom]:
        if isinstance(step, Trip):
            name, args = step.fact
            return self._asked.regions[name, len(args)].route(args)
        return [step]

    def _apply(self, action: Atom) -> None:
        named = self._asked.state.domain.operators_named[action.name]
        operator = next(each for each in named if len(each.parameters) == len(action.args))
        binding = dict(zip(operator.variables, action.args, strict=True))
        for atom, positive in sorted(operator.effect, key=lambda effect: effect.positive):
            facts = self._asked.relation(HOLDS, atom)
            (facts.add if positive else facts.discard)(substitute(atom.args, binding))
