"""Following one schema on one problem."""

from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import chain

from ebpd import collector
from ebpd.branching.overlap import need_of_overlap
from ebpd.errors import count, listing
from ebpd.model.atoms import Literal, Plan
from ebpd.model.domain import Domain
from ebpd.model.formula import literals_in
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.numeric import is_comparison
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema, Step
from ebpd.planning.agenda import Agenda
from ebpd.planning.attempt import Attempt, Setting
from ebpd.planning.batteries.passes import Batteries
from ebpd.planning.runner import Runner
from ebpd.planning.strategy import ALWAYS_TRIED, CHEAP, SHARING, TRIED_WHILE_CHEAP
from ebpd.planning.world import World
from ebpd.query.effort import Deadline, Effort, ExhaustedError
from ebpd.query.joins import Condition
from ebpd.scope.library import task_of
from ebpd.semantics.compiler import Compiler
from ebpd.semantics.constructs import is_strips
from ebpd.semantics.costs import with_costs_counted
from ebpd.semantics.defined import lacks_a_value, where_defined
from ebpd.semantics.levels import levels_of
from ebpd.semantics.methods import TRIP, Block

_MOST_STRANDED = 64  # the schema is followed again without movers that run flat, up to so many
TOO_MUCH_TO_DERIVE = (
    "gave up before its first step: working out the derived facts and the order of the goals "
    "takes far more than linear time on this problem"
)


def follow(
    domain: Domain,
    hierarchy: Hierarchy,
    problem: Problem,
    schema: Schema,
    deadline: Deadline | None = None,
    sharing: bool = False,
) -> Attempt:
    """The plan is not yet validated. A schema of another task has its parameters left free.

    If `sharing`, the work is first tried with every robot taking its turn.
    """

    def attempt_in(domain: Domain, problem: Problem) -> Attempt:
        setting = Setting(domain, hierarchy, problem, schema)
        if levels := levels_of(*setting):
            counted = levels.hierarchy(hierarchy), levels.problem, levels.schema(schema)
            setting = Setting(levels.domain, *counted)
        attempt = _follow_any(*setting, deadline or Deadline(), sharing)
        plan = attempt.plan and levels.written_plan(attempt.plan) if levels else attempt.plan
        return attempt._replace(plan=plan, setting=setting)

    domain, problem = with_costs_counted(domain, _relevant(domain, hierarchy, problem, schema))
    attempt = attempt_in(domain, problem)
    if attempt.plan and lacks_a_value(domain, problem, attempt.plan):
        attempt = attempt_in(*where_defined(domain, problem))
    if attempt.plan is None and (cause := need_of_overlap(domain, problem)):
        return attempt._replace(reason=f"{attempt.reason}; {cause}")
    return attempt


def _follow_any(
    domain: Domain,
    hierarchy: Hierarchy,
    problem: Problem,
    schema: Schema,
    deadline: Deadline,
    sharing: bool,
) -> Attempt:
    """In the planner, a goal that is one comparison counts among the literals."""
    goals = problem.goal_formulas
    if compared := {
        each for each in goals if isinstance(each, Literal) and is_comparison(each.atom)
    }:
        others = tuple(goal for goal in goals if goal not in compared)
        problem = replace(problem, goal=problem.goal | compared, goal_formulas=others)
    strips = partial(_follow_strips, sharing=sharing)
    if is_strips(domain, problem):
        return strips(domain, hierarchy, problem, schema, deadline, World)
    from ebpd.planning.beyond_strips.branching import follow_branches

    return follow_branches(strips, domain, hierarchy, problem, schema, deadline)


def _relevant(domain: Domain, hierarchy: Hierarchy, problem: Problem, schema: Schema) -> Problem:
    """The problem without the facts that no operator, goal or step mentions."""
    shown = {fact.name for step in schema.steps for fact in step.features | step.purpose}
    shown |= {old.name for old, new in hierarchy.predicates if new and new.name in shown}
    idle = domain.predicates_named.keys() - domain.mentioned - shown
    if idle:
        goals = chain(problem.goal, *map(literals_in, problem.goal_formulas))
        idle -= {goal.atom.name for goal in goals}
    if not idle:
        return problem
    static, init = (
        frozenset(fact for fact in facts if fact.name not in idle)
        for facts in (problem.static, problem.init)
    )
    return replace(problem, static=static, init=init)


@collector.paused()
def _follow_strips(
    domain: Domain,
    hierarchy: Hierarchy,
    problem: Problem,
    schema: Schema,
    deadline: Deadline,
    new_world: type[World],
    sharing: bool,
) -> Attempt:
    same_task = task_of(schema) == task_of(problem)
    task = dict(zip(schema.task.args, problem.task.args, strict=True)) if same_task else {}
    program: list[Block] = []
    effort = Effort(problem.size, deadline)
    reason = ""
    progress: Plan = ()
    batteries = Batteries(domain, hierarchy, problem)
    strategies = [*[SHARING] * sharing, *ALWAYS_TRIED, *TRIED_WHILE_CHEAP]
    for tried, strategy in enumerate(strategies):
        rebuilt = (tried - 1) * problem.size
        if strategy in TRIED_WHILE_CHEAP and effort.spent + rebuilt > CHEAP:
            break
        effort.renew()
        effort.visit()
        if effort.spent > effort.limit:
            break
        try:
            world = new_world(
                batteries.domain, hierarchy, batteries.problem, effort, strategy.shuffle
            )
            runner = Runner(world, strategy, schema.order)
        except ExhaustedError:
            reason = TOO_MUCH_TO_DERIVE
            break
        if hopeless := runner.agenda.unchangeable():
            reason = f"must leave goals that no operator changes open: {listing(hopeless)}"
            break
        program = program or Compiler(world.domain, hierarchy, world.sorts).program(schema, task)
        parked = batteries.park(world, runner.agenda)
        if not (fault := _run(runner, program)) and batteries.gauges:
            blind, world = world, new_world(domain, hierarchy, problem, effort, 0)
            fault = batteries.recharge(blind, world)
        if not fault:
            return Attempt(world.plan(), "", effort.states, effort.work)
        if parked < len(batteries.stranded) <= _MOST_STRANDED:
            strategies.insert(tried + 1, strategy)
        if not reason:
            reason, progress = fault, world.plan()
    return Attempt(None, reason, effort.states, effort.work, progress)


def _run(runner: Runner, program: list[Block]) -> str:
    """Run the blocks in turn. Gives why the goals were not all met, or nothing."""
    agenda = runner.agenda
    for block in program:
        if agenda.is_met():
            return ""
        try:
            runner.run(block)
        except ExhaustedError:
            own = [m for m in block.methods if not m.goal or agenda.wanted(m.goal)]
            return _reason("gave up the search for", own[-1].steps[0] if own else None, agenda)
    if agenda.is_met():
        return ""
    runner.world.effort.renew()
    with suppress(ExhaustedError):
        runner.blocked = runner.blocked or _step_for(runner, program)
    return _reason("could not take", runner.blocked, agenda)


def _step_for(runner: Runner, program: list[Block]) -> Step | None:
    """In the first method for an open goal: the step that is out of reach, or else the first."""
    world, kernels = runner.world, runner.kernels
    for method in (method for block in program for method in block.methods):
        if (goal := method.goal) and method.role != TRIP and all(method.options):
            needs = [Condition(runner.agenda.pending(goal), goal.atom.args)]
            needs += [kernels.guard(each) for each in method.steps[0].guards if len(each.args) == 1]
            if world.query(needs, ()).first() is None:
                continue
            for number, (step, options) in enumerate(
                zip(method.steps, method.options, strict=True)
            ):
                needs += map(kernels.guard, step.guards)
                if len(options) == 1:
                    needs += kernels.kernel(method, number, options[0]).reachable
                if world.query(needs, ()).first() is None:
                    return step
            return method.steps[0]
    return None


def _reason(failure: str, step: Step | None, agenda: Agenda) -> str:
    unmet = agenda.unmet()
    where = f"{failure} the step {step.head}" if step else "has no step for what is left"
    return f"{where}, with {count(len(unmet), 'goal')} open: {listing(unmet)}"
