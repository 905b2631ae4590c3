"""Following one schema on one problem."""

from typing import NamedTuple

from ebpd.errors import count, listing
from ebpd.model.atoms import Atom, Literal, Plan
from ebpd.model.domain import Domain, Operator, Parameter
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Problem
from ebpd.model.routines import Block, Routine, blocks
from ebpd.model.schema import Schema, Step
from ebpd.planning.intent import with_purposes
from ebpd.planning.runner import Runner
from ebpd.planning.world import CompiledOperator, World
from ebpd.query.effort import Deadline, Effort, ExhaustedError
from ebpd.scope.library import task_of

# After a dead end the schema is followed again with more care, then one job at a time, and then
# with the objects in other orders for as long as that stays cheap.
_TRIES, _MOST_WORK = 8, 300_000


class Attempt(NamedTuple):
    """A plan, or the reason for none, and the number of states evaluated."""

    plan: Plan | None
    reason: str
    evaluated: int


def follow(
    domain: Domain,
    hierarchy: Hierarchy,
    problem: Problem,
    schema: Schema,
    deadline: Deadline | None = None,
) -> Attempt:
    """The plan is not yet validated. A schema of another task has its parameters left free."""
    same_task = task_of(schema) == task_of(problem)
    task = dict(zip(schema.task.args, problem.task.args, strict=True)) if same_task else {}
    program = list(blocks(with_purposes(schema, domain, hierarchy), task, hierarchy))
    effort = Effort(problem.size, deadline or Deadline())
    reason = ""
    for number in range(_TRIES):
        effort.renew()
        effort.visit()
        world = World(domain, hierarchy, problem, effort, seed=max(0, number - 2))
        fault = _run(
            Runner(world, careful=number > 0, serial=number > 0 and number % 2 == 0), program
        )
        if not fault:
            return Attempt(world.plan(), "", effort.states)
        reason = reason or fault
        if number >= 2 and effort.spent + number * problem.size > _MOST_WORK:
            break
    return Attempt(None, reason, effort.states)


def _run(runner: Runner, program: list[Block]) -> str:
    """Why the goals were not all met, or nothing."""
    world, agenda = runner.world, runner.agenda
    step = None
    try:
        for block in program:
            routines = []
            for routine in block.routines:
                ways = [
                    [
                        runner.kernels.way(op, step.head, number)
                        for op in world.refinements(step.head)
                    ]
                    for number, step in enumerate(routine.steps)
                ]
                if all(ways) and (not routine.goal or agenda.pending(routine.goal).facts):
                    routines.append((routine, ways))
                    step = routine.steps[0]
            runner.run(routines, block.repeats)
        unmet, dropped = agenda.unmet(), [op.operator for op in world.dropped]
        if unmet and all(world.sorts.can_achieve(dropped, goal) for goal in unmet):
            _finish(runner, unmet)
    except ExhaustedError:
        agenda.release()
        return _reason("gave up the search for", step, agenda.unmet())
    if unmet := agenda.unmet():
        return _reason("could not take", runner.blocked or _step_for(runner, program), unmet)
    return ""


def _finish(runner: Runner, unmet: list[Literal]) -> None:
    """Goals such as where a vehicle ends up: each is refined like a step that does nothing."""
    routines = []
    for name, arity, sign in dict.fromkeys((a.name, len(a.args), sign) for a, sign in unmet):
        goal = Literal(Atom(name, tuple(f"?{number}" for number in range(arity))), sign)
        operator = Operator(name, tuple(map(Parameter, goal.atom.args)), precondition=(goal,))
        way = runner.kernels.way(CompiledOperator(operator, goal.atom, runner.world), goal.atom, 0)
        routines.append((Routine((Step(goal.atom),), goal), [[way]]))
    runner.run(routines, repeats=True)


def _step_for(runner: Runner, program: list[Block]) -> Step | None:
    """The start of the first routine that is meant for one of the open goals."""
    for steps, pattern in (routine for block in program for routine in block.routines):
        if pattern:
            wanted = runner.world.condition(pattern)._replace(
                relation=runner.agenda.pending(pattern), positive=True
            )
            kinds = [runner.kernels.guard(fact) for fact in steps[0].guards if len(fact.args) == 1]
            if runner.world.query([wanted, *kinds], ()).first() is not None:
                return steps[0]
    return None


def _reason(failure: str, step: Step | None, unmet: list[Literal]) -> str:
    where = f"{failure} the step {step.head}" if step else "has no step for what is left"
    return f"{where}, with {count(len(unmet), 'goal')} open: {listing(unmet)}"
