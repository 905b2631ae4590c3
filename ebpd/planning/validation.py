"""Replaying a plan against the concrete domain."""

from dataclasses import dataclass
from decimal import Decimal

from ebpd.errors import count, listing
from ebpd.model.atoms import Atom, Plan
from ebpd.model.domain import Domain
from ebpd.model.execution import Execution
from ebpd.model.problem import Problem


@dataclass(frozen=True)
class Validation:
    """True if the plan is valid. `step` counts from 1; `cost` is None without action costs."""

    fault: str | None = None
    step: int | None = None
    cost: Decimal | None = None

    def __bool__(self) -> bool:
        return self.fault is None


def validate(domain: Domain, problem: Problem, plan: Plan) -> Validation:
    execution = Execution(domain, problem)
    cost = Decimal(0)
    for number, action in enumerate(plan, 1):
        operator, fault = execution.examine(action)
        if fault or operator is None:
            return Validation(f"step {number}, {action}: {fault}", number)
        execution.apply(operator, action)
        for amount in operator.costs:
            if isinstance(amount, Atom):
                term = amount.bind(dict(zip(operator.variables, action.args, strict=True)))
                if term not in problem.values:
                    return Validation(f"step {number}, {action}: {term} has no value", number)
                amount = problem.values[term]
            cost += amount
    if unmet := execution.unmet_goals():
        return Validation(
            f"the plan leaves {count(len(unmet), 'goal')} unmet: {listing(unmet, 20)}"
        )
    return Validation(cost=cost if domain.has_costs else None)
