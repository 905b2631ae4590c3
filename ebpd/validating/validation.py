"""Whether a plan solves a problem, found by replaying it against the concrete domain."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal

from ebpd.errors import InputError, count, listing
from ebpd.model.atoms import Atom, Plan
from ebpd.model.domain import TOTAL_COST, Domain, Operator
from ebpd.model.numeric import TOTAL_TIME
from ebpd.model.problem import Problem
from ebpd.model.timed import TimedPlan
from ebpd.semantics.amounts import UndefinedAmountError, as_decimal, value_of
from ebpd.semantics.execution import Execution, StepError
from ebpd.validating.sequence import run_sequence
from ebpd.validating.timeline import Timeline

MAX_READINGS = 1000  # choices among operators of one name that are replayed


@dataclass(frozen=True)
class Validation:
    """True if the plan is valid. `step` counts from 1; `cost` is None without action costs.

    In a domain with durative actions, `timed` is the valid plan with its times. Steps that had
    none each start just after the last has ended. `metric` is the value of the problem's
    metric, if it has one and that is defined.
    """

    fault: str | None = None
    step: int | None = None
    cost: Decimal | None = None
    timed: TimedPlan | None = field(default=None, repr=False)
    metric: Decimal | None = None

    def __bool__(self) -> bool:
        return self.fault is None


def validate(domain: Domain, problem: Problem, plan: Plan) -> Validation:
    return reading(domain, problem, plan)[0]


def reading(
    domain: Domain, problem: Problem, plan: Plan
) -> tuple[Validation, Mapping[int, Operator]]:
    """The verdict, and for each step in doubt the operator of its name that makes the plan valid.

    A step that is not listed means the first operator that applies.
    """
    first = _replay(domain, problem, plan, {})
    if first or len(domain.operators_named) == len(domain.operators):
        return first, {}
    start = Execution(domain, problem)
    options = [
        [
            operator
            for operator in domain.operators_named.get(action.name, ())
            if len(operator.parameters) == len(action.args) and not start.misfit(operator, action)
        ]
        for action in plan
    ]
    if not all(options) or not (names := {each[0].name for each in options if len(each) > 1}):
        return first, {}
    from ebpd.validating.alternatives import Choices

    choices = Choices(start, plan, options)
    for _ in range(MAX_READINGS):
        if (chosen := choices.propose()) is None:
            fault = f"{first.fault}; no other choice among operators of one name makes it valid"
            return replace(first, fault=fault), {}
        if verdict := _replay(domain, problem, plan, chosen):
            return verdict, chosen
        choices.reject(len(plan) if isinstance(plan, TimedPlan) else verdict.step or len(plan))
    raise InputError(
        f"{problem.source}: cannot tell whether the plan is valid: none of the first "
        f"{MAX_READINGS:,} choices among the operators named {listing(sorted(names))} makes it "
        "so; give each operator a name of its own"
    )


def _replay(
    domain: Domain, problem: Problem, plan: Plan, chosen: Mapping[int, Operator]
) -> Validation:
    execution, timed = Execution(domain, problem), None
    try:
        if domain.is_durative or (isinstance(plan, TimedPlan) and plan.shares_times):
            timeline = Timeline(execution, plan, chosen)
            timed, cost = timeline.run(), timeline.cost
        else:
            cost = run_sequence(execution, plan, chosen)
    except StepError as error:
        return Validation(f"step {error.index + 1}, {plan[error.index]}: {error}", error.index + 1)
    if domain.has_costs:
        spent = problem.values.get(Atom(TOTAL_COST), 0) + cost
        execution.change((), (), {Atom(TOTAL_COST): spent})
    if goals := execution.unmet_goals():
        unmet = [f"{goal}{execution.evidence(goal)}" for goal in goals]
        leaves = "the plan leaves" if plan else "the plan has no steps, and leaves"
        return Validation(f"{leaves} {count(len(unmet), 'goal')} unmet: {listing(unmet, 20)}")
    return Validation(
        cost=cost if domain.has_costs else None,
        timed=timed if domain.is_durative else None,
        metric=_metric(execution, timed or plan),
    )


def _metric(execution: Execution, plan: Plan) -> Decimal | None:
    """Its value at the plan's end. With no times, each step takes one unit of `total-time`."""
    if (metric := execution.problem.metric) is None:
        return None
    execution.values[TOTAL_TIME] = plan.makespan if isinstance(plan, TimedPlan) else len(plan)
    try:
        return as_decimal(value_of(metric.amount, {}, execution.values))
    except UndefinedAmountError:
        return None
