"""The model's plan as one of unified-planning's."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from unified_planning.plans import ActionInstance, SequentialPlan, TimeTriggeredPlan

from ebpd.model.atoms import Plan
from ebpd.model.domain import Domain
from ebpd.model.problem import Problem
from ebpd.model.timed import TICK, TimedPlan
from ebpd.semantics.amounts import durations
from ebpd.semantics.execution import Execution, binding_of
from ebpd.up.expressions import by_name


def plan_for(source: Any, plan: Plan, domain: Domain, problem: Problem) -> Any:
    """`domain` and `problem` are what `source` was converted to."""
    actions, objects = by_name(source.actions), by_name(source.all_objects)
    steps = [ActionInstance(actions[name], [objects[term] for term in args]) for name, args in plan]
    if not isinstance(plan, TimedPlan):
        return SequentialPlan(steps, source.environment)
    timed, now, gap = [], Fraction(0), source.epsilon or Fraction(TICK)
    for step, length in zip(steps, _lengths(plan, domain, problem), strict=True):
        timed.append((now, step, length))
        now += (length or 0) + gap
    return TimeTriggeredPlan(timed, source.environment)


def _lengths(plan: Plan, domain: Domain, problem: Problem) -> Iterator[Fraction | None]:
    """Each step's duration, not rounded: unified-planning wants one such as 1/3 exactly."""
    state = Execution(domain, problem)
    for action in plan:
        (operator,) = domain.operators_named[action.name]
        timing, binding = operator.timing, binding_of(operator, action)
        yield Fraction(durations(timing, binding, state.values)[1]) if timing else None
        state.apply(operator, action)
