"""The part of a demonstration that the schemata learned so far can do themselves."""

from contextlib import suppress

from ebpd.errors import TimeLimitError
from ebpd.model.atoms import Plan
from ebpd.planning.solver import Solver
from ebpd.query.effort import Deadline
from ebpd.scope.library import Library
from ebpd.teaching.session import Session


def known_steps(session: Session, library: Library, deadline: Deadline) -> Plan:
    """A plan from the present state for as many open goals as the schemata meet in the time.

    If they cannot meet all, goals are added one at a time, and those that fail are left out. The
    goals that hold now also hold after the plan.
    """
    solver, problem = Solver(library, outside_scope=True), session.problem
    open_goals = session.open_goals()
    wanted = [goal for goal in (*problem.goal, *problem.goal_formulas) if goal not in open_goals]
    best: Plan = ()
    with suppress(TimeLimitError):
        if whole := solver.solve(session.rest(), deadline).plan:
            return tuple(whole)
        for goal in open_goals:
            if plan := solver.solve(session.rest([*wanted, goal]), deadline).plan:
                best = tuple(plan)
                wanted.append(goal)
    return best
