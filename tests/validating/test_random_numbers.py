"""Random numeric domains: `validate` against Kairos's validator, and against the net effects.

Left out is what Kairos reads differently: `(not (= ...))` of an undefined amount, an undefined
amount in an effect that does not happen, and a change to what a duration reads at the very time
that it starts.
"""

import os
from collections import Counter

import pytest
from random_numbers import World

from ebpd.model.atoms import Atom
from ebpd.semantics.execution import Execution, StepError
from ebpd.syntax import files
from ebpd.syntax.printing.printer import plan_text, to_text
from ebpd.validating.timeline import Timeline
from ebpd.validating.validation import validate

SEEDS = 3 * int(os.environ.get("EBPD_SEEDS", "12"))


@pytest.mark.parametrize("durative", [False, True])
def test_verdicts_are_those_of_kairos(durative):
    kairos = pytest.importorskip("kairos")
    verdicts = Counter()
    for seed in range(SEEDS):
        world = World(seed, durative)
        walked, end = world.walk()
        relation = world.rng.choice(["=", "<=", ">="])
        text, problem = world.problem(f"({relation} (g) {float(end.values[Atom('g')]):.20f})")
        plans = list(world.near_misses(walked))
        for plan in [each for p in plans for each in world.timings(p)] if durative else plans:
            ours = validate(world.domain, problem, plan)
            theirs = kairos.validate_plan(world.text, text, kairos.parse_plan(plan_text(plan)))
            told = [each.message for each in theirs.diagnostics]
            assert bool(ours) == theirs.valid, (seed, world.text, text, plan_text(plan), ours, told)
            verdicts[bool(ours)] += 1
    assert min(verdicts[True], verdicts[False]) > SEEDS


def test_where_the_net_operator_applies_the_action_runs_alone_to_the_same_values():
    steps = 0
    for seed in range(3 * SEEDS):
        world = World(seed, durative=True)
        plan, whole = world.walk()
        in_parts = Execution(world.domain, world.aimless)
        try:
            Timeline(in_parts, plan, {}).run()
        except StepError as error:
            pytest.fail(f"{seed}: {error}\n{world.text}\n{world.init}\n{plan}")
        assert whole.values.items() <= in_parts.values.items(), seed
        steps += len(plan)
    assert steps > 3 * SEEDS


@pytest.mark.parametrize("durative", [False, True])
def test_what_is_printed_reads_back(durative):
    for seed in range(SEEDS):
        domain = World(seed, durative).domain
        assert files.parse(to_text(domain), "d") == domain, seed
