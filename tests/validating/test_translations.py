"""What the fallback and the unified-planning engine make of a domain has the same plans."""

import pytest
from test_random_numbers import World as NumericWorld
from test_random_plans import SEEDS, World
from unified_planning.io import PDDLReader

from ebpd.planning.fallback import kairos
from ebpd.planning.fallback.downward import fast_downward
from ebpd.query.effort import Deadline
from ebpd.up.conversion import Conversion
from ebpd.validating.validation import validate

pytestmark = pytest.mark.parametrize("durative", [False, True], ids=["instant", "durative"])


@pytest.mark.parametrize("seed", range(SEEDS // 3))
def test_fast_downward_solves_what_has_a_plan(seed, durative):
    world, steps = World(seed, durative=durative), []
    for action in [world.action() for _ in range(40)]:
        if validate(world.domain, world.aimless, (*steps, action)):
            steps.append(action)
    timed = validate(world.domain, world.aimless, tuple(steps)).timed
    problem = world.problem(world.goal_of(steps if timed is None else list(timed.steps())))
    plan = fast_downward(world.domain, problem, Deadline(60))
    assert plan is not None
    assert validate(world.domain, problem, plan)


@pytest.mark.skipif(not kairos.is_installed(), reason="Kairos is not installed")
@pytest.mark.parametrize("seed", range(SEEDS // 3))
def test_kairos_solves_what_has_a_plan(seed, durative):
    world = NumericWorld(seed, durative)
    values = world.walk()[1].values
    goals = " ".join(f"(= {term} {float(value):.20f})" for term, value in values.items())
    _, problem = world.problem(f"(and {goals})")
    plan = kairos.kairos(world.domain, problem, Deadline(10))
    assert plan is not None
    assert validate(world.domain, problem, plan)


@pytest.mark.parametrize("seed", range(SEEDS // 3))
def test_a_converted_problem_gets_the_verdicts_of_its_file(seed, durative):
    world = World(seed, durative=durative)
    text, steps = world.text, world.walk()
    goal = world.goal_of(steps)
    source = PDDLReader().parse_problem_string(
        text.domain(derived=False), text.problem(text.inlined(goal))
    )
    converted, problem = next(Conversion(source).readings()), world.problem(goal)
    for plan in map(world.plan, world.near_misses(steps)):
        assert bool(validate(*converted, plan)) == bool(validate(world.domain, problem, plan))
