"""Branches and views, held to the validator's model on random domains."""

import os
import warnings

import pytest
from random_pddl import RandomPddl

from ebpd.branching.branches import Brancher
from ebpd.branching.subgoals import Subgoals
from ebpd.learning.learner import learn
from ebpd.model.atoms import Atom, Literal
from ebpd.model.hierarchy import Hierarchy, PlanningDomain
from ebpd.model.problem import Experience
from ebpd.planning.beyond_strips.branched_world import BranchedWorld
from ebpd.planning.planner import follow
from ebpd.query.effort import Deadline, Effort
from ebpd.semantics.execution import Execution
from ebpd.semantics.steps import Instance
from ebpd.syntax import files
from ebpd.syntax.reading.problem_reader import read_problem
from ebpd.syntax.reading.tokens import Source
from ebpd.validating.validation import validate

SEEDS = int(os.environ.get("EBPD_SEEDS", "40"))  # raise it for a longer search
RECURSIONS = (
    "{}",
    "(or {} (exists (?o - spot) (and (near ?o ?subject) (open ?o) (fine ?o))))",
    "(and {} (forall (?o - spot) (or (not (near ?subject ?o)) (open ?o) (fine ?o))))",
)


def drawn(seed, durative=False):
    text = RandomPddl(seed, durative=durative)
    text.definition = RECURSIONS[0 if durative else seed % 3].format(text.definition)
    return text, files.parse(text.domain(), "domain")


def problem_of(text, domain, goal=""):
    return read_problem(Source(text.problem(goal), "problem"), domain)


def applicable(text, execution):
    actions = [Atom(name, tuple(args)) for name, *args in text.actions]
    return [each for each in actions if not execution.examine(each)[1]]


def test_the_planner_has_the_actions_and_the_facts_that_the_model_has():
    taken = 0
    for seed in range(SEEDS):
        text, domain = drawn(seed)
        problem, branched = problem_of(text, domain), Brancher(domain).domain([])
        own = Subgoals(domain, branched, problem).problem([], lambda _: 0)
        world = BranchedWorld(branched, Hierarchy(), own, Effort(0, Deadline()), 0)
        execution = Execution(domain, problem)
        queries = {
            op: world.query(world.preconditions(Instance(op.operator, {})), op.operator.variables)
            for op in world.kept
        }
        for _ in range(12):
            found = {op.action(row): (op, row) for op in queries for row in queries[op].rows()}
            assert set(found) == set(applicable(text, execution)), seed
            for atom in (Atom("fine", (spot,)) for spot in ("s1", "s2") if seed % 3):
                holds = execution.holds(Literal(atom), {})
                assert (atom.args in world.relation(atom).facts) == holds, seed
            if found:
                action = text.random.choice(sorted(found))
                world.do(*found[action])
                execution.apply(execution.examine(action)[0], action)
                taken += 1
    assert taken > 8 * SEEDS


@pytest.mark.parametrize("durative", [False, True])
def test_schemata_from_random_walks_give_valid_plans_and_mostly_solve_their_own(durative):
    learned = solved = 0
    for seed in range(SEEDS):
        text, domain = drawn(seed, durative)
        execution, plan = Execution(domain, problem_of(text, domain)), []
        while len(plan) < 3 and (options := applicable(text, execution)):
            plan.append(text.random.choice(options))
            execution.apply(execution.examine(plan[-1])[0], plan[-1])
        problems = [problem_of(text, domain, text.goal()) for _ in range(12)]
        reached = [p for p in problems if validate(domain, p, tuple(plan))]
        for problem in [each for each in reached if not validate(domain, each, ())][:1]:
            with warnings.catch_warnings(action="error"):
                taught = learn(
                    PlanningDomain(domain), Experience(problem, tuple(plan)), "native", "s"
                )
            learned, solved = learned + 1, solved + (not taught.failure)
            for other in problems[:4]:
                found = follow(domain, taught.schema.hierarchy, other, taught.schema).plan
                assert found is None or validate(domain, other, found), seed
    assert solved >= 0.9 * learned > 0
