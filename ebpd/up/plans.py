"""The model's plan as one of unified-planning's."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate
from operator import itemgetter
from typing import Any

from unified_planning.plans import ActionInstance, SequentialPlan, TimeTriggeredPlan

from ebpd.model.atoms import Plan
from ebpd.model.domain import Domain
from ebpd.model.problem import Problem
from ebpd.model.timed import TICK, TimedPlan
from ebpd.planning.solver import Result
from ebpd.scheduling.scheduler import Scheduler
from ebpd.semantics.amounts import as_decimal, durations
from ebpd.semantics.execution import Execution, binding_of
from ebpd.up.expressions import by_name


def plan_for(source: Any, result: Result, domain: Domain, problem: Problem) -> Any:
    """`domain` and `problem` are what `source` was converted to."""
    plan = result.sequence or result.plan or ()
    actions, objects = by_name(source.actions), by_name(source.all_objects)
    steps = [ActionInstance(actions[name], [objects[term] for term in args]) for name, args in plan]
    if not isinstance(result.plan, TimedPlan):
        return SequentialPlan(steps, source.environment)
    lengths = list(_lengths(plan, domain, problem))
    if result.sequence:  # a tick more than epsilon makes up for durations that were rounded
        scheduler = Scheduler(domain, problem, TICK + as_decimal(source.epsilon or 0))
        starts = [Fraction(scheduler.add(action).start) for action in plan]
    else:
        gap = source.epsilon or Fraction(TICK)
        starts = [*accumulate(((each or 0) + gap for each in lengths), initial=Fraction(0))][:-1]
    timed = sorted(zip(starts, steps, lengths, strict=True), key=itemgetter(0))
    return TimeTriggeredPlan(timed, source.environment)


def _lengths(plan: Plan, domain: Domain, problem: Problem) -> Iterator[Fraction | None]:
    """Each step's duration, not rounded: unified-planning wants one such as 1/3 exactly."""
    state = Execution(domain, problem)
    for action in plan:
        (operator,) = domain.operators_named[action.name]
        timing, binding = operator.timing, binding_of(operator, action)
        yield Fraction(durations(timing, binding, state.values)[1]) if timing else None
        state.apply(operator, action)
