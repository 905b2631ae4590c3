"""The validator, held to unified-planning's and to plain enumeration, on random domains."""

import os
from collections import Counter
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from itertools import product

import pytest
from random_pddl import RandomPddl

from ebpd.model.atoms import Atom
from ebpd.model.timed import TimedPlan
from ebpd.semantics.execution import Execution
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text
from ebpd.syntax.reading.problem_reader import read_problem
from ebpd.syntax.reading.tokens import Source
from ebpd.validating.compiled import run_compiled
from ebpd.validating.timeline import Timeline
from ebpd.validating.validation import validate

SEEDS = int(os.environ.get("EBPD_SEEDS", "12"))  # raise it for a longer search
KINDS = ("valid", "unmet", "precondition", "at start", "over all", "at end", "duration")


class World:
    def __init__(self, seed, **options):
        self.text = RandomPddl(seed, **options)
        self.random = self.text.random
        self.domain = files.parse(self.text.domain(), "domain")
        self.aimless = self.problem("")

    def problem(self, goal):
        return read_problem(Source(self.text.problem(goal), "problem"), self.domain)

    def action(self):
        name, *args = self.random.choice(self.text.actions)
        return Atom(name, tuple(args))

    def step(self):
        """Starts differ in their decimals, and durations are whole: no two events share a time."""
        if not self.domain.is_durative:
            return self.action()
        start = Decimal(self.random.randrange(6_000_000)).scaleb(-6)
        return start, self.action(), Decimal(self.random.choice([1, 2, 2, 3, 4]))

    def plan(self, steps):
        return TimedPlan.of(steps) if self.domain.is_durative else tuple(steps)

    def walk(self):
        steps = []
        for _ in range(60):
            longer = [*steps, self.step()]
            if len(steps) < 5 and validate(self.domain, self.aimless, self.plan(longer)):
                steps = longer
        return steps

    def goal_of(self, steps):
        """A formula that the steps make true, and a fact that they add."""
        goal, execution = self.text.goal(), Execution(self.domain, self.aimless)
        before = set(execution.facts)
        Timeline(execution, self.plan(steps), {}).run()
        added = "".join(str(Atom(*fact)) for fact in sorted(execution.facts - before)[:1])
        reached = validate(self.domain, self.problem(goal), self.plan(steps))
        return f"(and {added} {goal if reached else f'(not {goal})'})"

    def near_misses(self, steps):
        yield steps
        yield [*steps, self.step()]
        for i, step in enumerate(steps):
            yield steps[:i] + steps[i + 1 :]
            other = self.step()
            if self.domain.is_durative:
                part = self.random.randrange(3)
                other = (*step[:part], other[part], *step[part + 1 :])
            yield [*steps[:i], other, *steps[i + 1 :]]


def peer(world, goal):
    """unified-planning's verdict on a plan, as a function."""
    pytest.importorskip("unified_planning", reason="unified-planning is not installed")
    from unified_planning import plans
    from unified_planning.engines import plan_validator
    from unified_planning.io import PDDLReader

    text = world.text
    problem = PDDLReader().parse_problem_string(
        text.domain(derived=False), text.problem(text.inlined(goal))
    )

    def instance(action):
        return plans.ActionInstance(
            problem.action(action.name), [*map(problem.object, action.args)]
        )

    def accepts(plan):
        if isinstance(plan, TimedPlan):
            steps = [(Fraction(s), instance(a), Fraction(d)) for s, a, d in plan.steps()]
            judge, theirs = (
                plan_validator.TimeTriggeredPlanValidator,
                plans.TimeTriggeredPlan(steps),
            )
        else:
            judge = plan_validator.SequentialPlanValidator
            theirs = plans.SequentialPlan(list(map(instance, plan)))
        return judge().validate(problem, theirs).status.name == "VALID"

    return accepts


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("durative", [False, True])
def test_verdicts_are_those_of_unified_planning(durative):
    seen = Counter()
    for seed in range(SEEDS):
        world = World(seed, durative=durative)
        steps = world.walk()
        goal = world.goal_of(steps)
        problem, accepts = world.problem(goal), peer(world, goal)
        for plan in map(world.plan, world.near_misses(steps)):
            verdict = validate(world.domain, problem, plan)
            assert bool(verdict) == accepts(plan), (seed, plan, verdict)
            seen.update(kind for kind in KINDS if kind in (verdict.fault or "valid"))
    timed = {"at start", "over all", "at end", "duration"}
    assert set(seen) == {"valid", "unmet", *(timed if durative else ["precondition"])}


@pytest.mark.parametrize("durative", [False, True])
def test_printing_and_reading_gives_the_same_value(durative):
    for seed in range(40):
        world = World(seed, durative=durative)
        assert files.parse(to_text(world.domain), "again") == world.domain
        problem = world.problem(world.text.goal())
        assert read_problem(Source(to_text(problem), "again"), world.domain) == problem


def test_where_its_net_effect_applies_a_durative_action_can_run_alone():
    taken = 0
    for seed in range(60):
        world = World(seed, durative=True, rich=seed % 3 > 0)
        whole, in_parts = (Execution(world.domain, world.aimless) for _ in range(2))
        for action in [world.action() for _ in range(30)]:
            operator, fault = whole.examine(action)
            if not fault:
                whole.apply(operator, action)
                Timeline(in_parts, (action,), {}).run()
                assert whole.facts == in_parts.facts, (seed, action)
                taken += 1
    assert taken > 300


def test_compiled_operators_do_what_the_model_does():
    for seed in range(60):
        world = World(seed, names="aabc", rich=False)
        slow, plan = Execution(world.domain, world.aimless), []
        wrong = [Atom("a", ("k",)), Atom("b", ("s1",) * 3), Atom("c", ("t1", "s1", "x")), Atom("x")]
        for action in [world.action() for _ in range(30)] + wrong:
            operator, fault = slow.examine(action)
            if not fault:
                slow.apply(operator, action)
            fast = Execution(world.domain, world.aimless)
            done, _ = run_compiled(fast, (*plan, action))
            plan += [] if fault else [action]
            assert (done, fast.facts) == (len(plan), slow.facts), (seed, action)


@pytest.mark.parametrize(("durative", "rich"), [(False, False), (False, True), (True, False)])
def test_a_plan_is_valid_if_some_choice_among_operators_of_one_name_is(durative, rich):
    verdicts = Counter()
    for seed in range(3 * SEEDS):
        world = World(seed, names="aa", durative=durative, rich=rich)
        operators = zip("01", world.domain.operators, strict=True)
        apart = replace(world.domain, operators=tuple(replace(o, name=n) for n, o in operators))
        for size in (1, 2, 3, 3):
            problem = world.problem(world.text.goal())
            plan = world.plan([world.step() for _ in range(size)])
            expected = False
            for names in product("01", repeat=size):
                steps = [Atom(name, step.args) for name, step in zip(names, plan, strict=True)]
                if durative:
                    steps = zip(plan.starts, steps, plan.durations, strict=True)
                expected |= bool(validate(apart, problem, world.plan(steps)))
            assert bool(validate(world.domain, problem, plan)) == expected, (seed, plan)
            verdicts[expected] += 1
    assert min(verdicts[True], verdicts[False]) >= 3
