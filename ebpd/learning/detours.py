"""Detours: actions that a plan does without, as a classical planner's plans have many."""

from ebpd.model.atoms import Plan
from ebpd.model.domain import Domain
from ebpd.model.problem import Problem
from ebpd.semantics.execution import Execution

_LONGEST = 600  # the search is quadratic, and takes about a second for this many actions


def without_detours(domain: Domain, problem: Problem, plan: Plan) -> Plan:
    """Greedy action elimination: leave out an action and all that then fail, if the goal holds."""
    execution = Execution(domain, problem)

    def run(actions: Plan) -> Plan:
        done = []
        for action in actions:
            operator, fault = execution.examine(action)
            if operator and not fault:
                execution.apply(operator, action)
                done.append(action)
        return tuple(done)

    kept, rest = Plan(), tuple(plan)
    while 0 < len(rest) <= _LONGEST:
        before = set(execution.facts)
        done, unmet = run(rest[1:]), execution.unmet_goals()
        execution.change(execution.facts - before, before - execution.facts)
        kept, rest = (kept + run(rest[:1]), rest[1:]) if unmet else (kept, done)
    return kept + rest
