"""Random walks in random durative domains, put in parallel, before two validators."""

import os
from fractions import Fraction
from random import Random

import pytest
import random_numbers
from random_pddl import RandomPddl

from ebpd.model.atoms import Atom
from ebpd.scheduling.scheduler import schedule
from ebpd.semantics.amounts import as_decimal
from ebpd.semantics.execution import Execution
from ebpd.syntax import files
from ebpd.syntax.printing.printer import plan_text
from ebpd.syntax.reading.problem_reader import read_problem
from ebpd.syntax.reading.tokens import Source
from ebpd.validating.timeline import Timeline
from ebpd.validating.validation import validate

SEEDS = 3 * int(os.environ.get("EBPD_SEEDS", "12"))
STEPS = 12


def formulas(seed):
    """Quantifiers, conditional effects and a derived predicate; for some seeds, literals alone."""
    text = RandomPddl(seed, durative=True, rich=seed % 3 > 0)
    return text.domain(), text.problem, [Atom(name, tuple(args)) for name, *args in text.actions]


def numbers(seed):
    """Every kind of update, and durations that depend on the state."""
    world = random_numbers.World(seed, durative=True)
    return world.text, lambda goal: world.problem(f"(and {goal})")[0], random_numbers.ACTIONS


def stocks(seed):
    """Bounded stores that actions draw on, borrow from and refill, some in no time."""
    rng = Random(seed)

    def operator(name):
        amount, store = rng.randint(1, 3), rng.choice(["(level ?x)", "(level ?y)", "(pool)"])
        total = rng.choice([store, store, "(+ (level ?x) (pool))"])
        need, change, undo = rng.choice(
            [
                (f"(>= {total} {amount})", f"(decrease {store} {amount})", "increase"),
                (f"(< {total} {amount + 4})", f"(increase {store} {amount})", "decrease"),
            ]
        )
        head = f"{name} :parameters (?x ?y - store)"
        if name != "act0" and rng.random() < 0.2:
            return f"(:action {head} :precondition {need} :effect {change})"
        effects = rng.choice(
            [
                f"(at start {change}) (at end ({undo} {store} {amount}))",
                f"(at start {change}) (at end ({undo} (level ?y) 1))",
                f"(at start {change})",
                f"(at end {change})",
                f"(at end (assign {store} 4))",
            ]
        )
        return f"""(:durative-action {head} :duration (= ?duration {rng.randint(1, 5)})
            :condition (at start {need}) :effect (and {effects}))"""

    domain = f"""(define (domain d) (:requirements :typing :fluents :durative-actions)
        (:types store) (:predicates (p)) (:functions (level ?x - store) (pool))
        {" ".join(operator(f"act{i}") for i in range(3))})"""
    terms = ["(pool)", *(f"(level {name})" for name in "abc")]
    init = " ".join(f"(= {term} {rng.randint(1, 5)})" for term in terms)
    head = f"(define (problem p) (:domain d) (:objects a b c - store) (:init {init})"
    return domain, lambda goal: f"{head} (:goal (and {goal})))", random_numbers.ACTIONS


class Walk:
    """A valid sequence, with the whole state that it ends in as the goal."""

    def __init__(self, kind, seed):
        self.domain_text, posed, actions = kind(seed)
        self.domain = files.parse(self.domain_text, "domain")
        aimless = read_problem(Source(posed(""), "problem"), self.domain)
        self.steps = ()
        for action in Random(seed).choices(actions, k=4 * STEPS):
            verdict = validate(self.domain, aimless, (*self.steps, action))
            if verdict and verdict.timed.makespan < 2**20:  # numbers may be squared at each step
                self.steps += (action,)
            if len(self.steps) == STEPS:
                break
        end = Execution(self.domain, aimless)
        Timeline(end, self.steps, {}).run()
        goals = [str(Atom(*fact)) for fact in end.facts - aimless.static]
        goals += [f"(not {fact})" for fact in aimless.init - end.facts]
        for term, value in end.values.items():
            written = as_decimal(Fraction(value))
            if term.name in self.domain.quantities and abs(value) < 2**20 and written == value:
                goals.append(f"(= {term} {written:f})")
        self.problem_text = posed(" ".join(sorted(goals)))
        self.problem = read_problem(Source(self.problem_text, "problem"), self.domain)
        self.plan = schedule(self.domain, self.problem, self.steps)

    def __repr__(self):
        return "\n".join([self.domain_text, self.problem_text, plan_text(self.plan)])


@pytest.fixture(scope="module", params=[formulas, numbers, stocks])
def walks(request):
    return [Walk(request.param, seed) for seed in range(SEEDS)]


def test_the_plan_is_valid_and_ends_in_the_same_state_sooner(walks):
    parallel = sequential = 0
    for walk in walks:
        verdict = validate(walk.domain, walk.problem, walk.plan)
        assert verdict, (verdict.fault, walk)
        alone = validate(walk.domain, walk.problem, walk.steps).timed
        assert sorted(walk.plan) == sorted(walk.steps)
        parallel += walk.plan.makespan < alone.makespan - 1
        sequential += len(walk.steps) > 2
    assert parallel > sequential / 3


def test_kairos_accepts_the_plan(walks):
    kairos = pytest.importorskip("kairos", reason="kairos-planner is not installed")

    def report(walk, plan):
        steps = kairos.parse_plan(plan_text(plan))
        return kairos.validate_plan(walk.domain_text, walk.problem_text, steps)

    accepted = 0
    for walk in walks:
        # docs/plans.md lists where Kairos reads even a sequence differently.
        if report(walk, validate(walk.domain, walk.problem, walk.steps).timed).valid:
            theirs = report(walk, walk.plan)
            assert theirs.valid, ([each.message for each in theirs.diagnostics], walk)
            accepted += 1
    assert accepted > 0.8 * len(walks)
