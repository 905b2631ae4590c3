"""The model's plan as one of unified-planning's."""

from fractions import Fraction
from typing import Any

from unified_planning.model.walkers import Simplifier
from unified_planning.plans import ActionInstance, SequentialPlan, TimeTriggeredPlan

from ebpd.model.atoms import Plan
from ebpd.model.timed import TICK, TimedPlan
from ebpd.up.expressions import by_name


def plan_for(problem: Any, plan: Plan) -> Any:
    """Times are worked out again, as unified-planning wants a duration such as 1/3 exactly."""
    actions, objects = by_name(problem.actions), by_name(problem.all_objects)
    steps = [ActionInstance(actions[name], [objects[term] for term in args]) for name, args in plan]
    if not isinstance(plan, TimedPlan):
        return SequentialPlan(steps, problem.environment)
    simplifier, gap = Simplifier(problem.environment, problem), problem.epsilon or Fraction(TICK)
    timed, now = [], Fraction(0)
    for step, rounded in zip(steps, plan.durations, strict=True):
        length = None
        if bounds := getattr(step.action, "duration", None):
            binding = dict(zip(step.action.parameters, step.actual_parameters, strict=True))
            least, most = (
                Fraction(simplifier.simplify(bound.substitute(binding)).constant_value())
                for bound in (bounds.lower, bounds.upper)
            )
            length = min(max(least, Fraction(rounded or 0)), most)
        timed.append((now, step, length))
        now += (length or 0) + gap
    return TimeTriggeredPlan(timed, problem.environment)
