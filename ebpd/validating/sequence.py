"""A plan with no times, replayed one step after another."""

from collections.abc import Mapping
from decimal import Decimal

from ebpd.model.atoms import Plan
from ebpd.model.domain import Operator
from ebpd.semantics.amounts import UndefinedAmountError
from ebpd.semantics.execution import Execution, StepError
from ebpd.validating.compiled import run_compiled

_WORTH_COMPILING = 200  # steps


def run_sequence(execution: Execution, plan: Plan, chosen: Mapping[int, Operator]) -> Decimal:
    """The plan's cost. Raises StepError. `chosen` says which operator of its name a step means."""
    done, cost = 0, Decimal(0)
    literals_alone = not any(o.formulas or o.conditional for o in execution.domain.operators)
    if literals_alone and not chosen and len(plan) >= _WORTH_COMPILING:
        done, cost = run_compiled(execution, plan)
    for index, action in enumerate(plan[done:], done):
        operator, fault = execution.examine(action, [chosen[index]] if index in chosen else ())
        if fault or operator is None:
            raise StepError(index, str(fault))
        execution.apply(operator, action)
        try:
            cost += execution.cost_of(operator, action)
        except UndefinedAmountError as error:
            raise StepError(index, str(error)) from None
    return cost
