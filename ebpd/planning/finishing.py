"""The goals that dropped operators alone can reach, such as where each vehicle ends up."""

from ebpd.model.atoms import Atom, Literal, shape
from ebpd.model.domain import Operator, Parameter
from ebpd.model.routines import Routine
from ebpd.model.schema import Step
from ebpd.model.steps import Instance
from ebpd.planning.kernels import Script
from ebpd.planning.runner import Runner
from ebpd.planning.world import CompiledOperator, World
from ebpd.query.joins import Condition


def finish(runner: Runner) -> None:
    """What needs help goes first, as a truck does before its driver, and then stays where it is.

    If that leaves goals open, they are tried once more with nothing held in place.
    """
    world, agenda = runner.world, runner.agenda
    if not any(_achievers(world, goal) for goal in agenda.unmet()):
        return
    goals = sorted(goal for goal in world.problem.goal if _achievers(world, goal))
    helped = [goal for goal in goals if _needs_help(world, goal)]
    held = []
    for group in (helped, goals):
        facts = [(agenda.held(world.relation(a)), a.args) for a, positive in group if positive]
        agenda.hold(facts)
        held += facts
        runner.run(_scripts(runner, group), repeats=True)
    agenda.let_go(held)
    runner.run(_scripts(runner, goals), repeats=True)


def _achievers(world: World, goal: Literal) -> list[Operator]:
    return [op.operator for op in world.dropped if world.sorts.can_achieve([op.operator], goal)]


def _needs_help(world: World, goal: Literal) -> bool:
    """Whether every way to it asks for something that can change, besides where it is now."""
    fluents = world.domain.fluents - {goal.atom.name}
    return all(
        any(each.atom.name in fluents for each in operator.conditions)
        for operator in _achievers(world, goal)
    )


def _scripts(runner: Runner, goals: list[Literal]) -> list[Script]:
    """Each goal is refined like a step that needs it, and does nothing."""
    world, scripts = runner.world, []
    for (name, arity), sign in dict.fromkeys((shape(atom), sign) for atom, sign in goals):
        terms = tuple(f"?{number}" for number in range(arity))
        goal = Literal(Atom(name, terms), sign)
        operator = Operator(name, tuple(map(Parameter, terms)), precondition=(goal,))
        op = CompiledOperator(operator, goal.atom, world)
        option = runner.kernels.option(op, Instance(operator, {}))
        own = [a.args for a, positive in goals if (shape(a), positive) == ((name, arity), sign)]
        option.firm_conditions.append(Condition(frozenset(own), terms))
        scripts.append(Script(Routine((Step(goal.atom),), goal), [[option]], set(terms)))
    return scripts
