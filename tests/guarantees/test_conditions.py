"""Testing a guarantee's conditions gives what their definition gives, by trying every binding."""

from collections import Counter
from itertools import product
from random import Random

import pytest
from proofs import action, domain_of, domain_text

from ebpd.guarantees.claims import Claims
from ebpd.guarantees.conditions import breaches
from ebpd.guarantees.goal_order import GoalOrder
from ebpd.model.atoms import Atom, Literal, Parameter
from ebpd.model.guarantee import (
    GOAL,
    GOAL_NOT,
    HOLDS,
    Case,
    Claim,
    Clause,
    Guarantee,
    Precedence,
    is_open,
)
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.query.effort import Deadline, Effort

DOMAIN = domain_of(
    domain_text("odd even", "(p ?x) (q ?x ?y) (r ?x ?y)", action("a", "?x", "", "(p ?x)"))
).concrete
ARITY = {"p": 1, "q": 2, "r": 2}
OBJECTS = {"a": "odd", "b": "even", "c": "odd", "d": "even"}
TASK = {"?task": "a"}
FACTS = [Atom(name, args) for name, n in ARITY.items() for args in product(OBJECTS, repeat=n)]


def random_problem(random, goals):
    init = frozenset(random.sample(FACTS, 14))
    goal = frozenset(Literal(fact, random.random() < 0.85) for fact in random.sample(FACTS, goals))
    return Problem(Atom("t", ("a",)), "d", OBJECTS, frozenset(), init, goal)


def random_atom(random, variables):
    name = random.choice(sorted(ARITY))
    return Atom(name, tuple(random.choices([*variables * 4, "?task", "b"], k=ARITY[name])))


def typed(random, variables):
    return tuple(Parameter(v, (random.choice(["object", "object", "odd"]),)) for v in variables)


def random_case(random, own, outer=()):
    terms = [*own, *outer] or ["?task"]
    claims = [
        Claim(
            random.choice([HOLDS, HOLDS, GOAL]), random_atom(random, terms), random.random() < 0.6
        )
        for _ in range(random.randint(1, 3))
    ]
    claims += [Claim.same(*random.choices(terms, k=2), False)] * (random.random() < 0.2)
    return Case(typed(random, own), tuple(claims))


def random_guarantee(random):
    clauses = []
    for name, arity in ARITY.items():
        own = ("?x", "?y")[:arity]
        goal = Literal(Atom(name, own)) if random.random() < 0.9 else None
        options = [
            random_case(random, ("?u", "?v")[: random.randint(0, 2)], own)
            for _ in range(random.randint(1, 4))
        ]
        premise = Case(typed(random, own), is_open(goal)) if goal else random_case(random, own)
        clauses.append(Clause(premise, tuple(options) if goal else ()))
    return Guarantee(clauses=tuple(clauses))


def meetings(case, binding, problem):
    def is_true(claim):
        if claim.atom.name == "=":
            return len(set(claim.atom.args)) == 1
        return (
            claim.subject in problem.goal
            if claim.tag in (GOAL, GOAL_NOT)
            else claim.atom in problem.init
        )

    ranges = [[o for o in OBJECTS if DOMAIN.fits(OBJECTS[o], t)] for _, t in case.parameters]
    for values in product(*ranges):
        whole = binding | dict(zip(case.variables, values, strict=True))
        if all(is_true(claim.bind(whole)) == claim.positive for claim in case.claims):
            yield whole


def broken_conditions(guarantee, problem):
    formed = {
        goal.bind(binding)
        for goal, premise in guarantee.forms
        for binding in meetings(Case(premise.parameters, ()), TASK, problem)
    }
    return (not problem.goal <= formed) + sum(
        any(
            not any(any(meetings(option, binding, problem)) for option in options)
            for binding in meetings(premise, TASK, problem)
        )
        for premise, options in guarantee.clauses
    )


def test_the_conditions_that_fail_are_those_that_their_definition_gives():
    found = Counter()
    for random in map(Random, range(400)):
        guarantee, problem = random_guarantee(random), random_problem(random, random.randint(1, 4))
        schema = Schema(Atom("t", ("?task",)), None, (), guarantee=guarantee)
        expected = broken_conditions(guarantee, problem)
        for explain in (False, True):
            assert len(list(breaches(DOMAIN, schema, problem, explain=explain))) == expected
        found[min(expected, 2)] += 1
    assert min(found[0], found[1], found[2]) >= 40


@pytest.mark.parametrize("most_given", [0, 2])
def test_goals_are_put_in_the_rules_order_or_a_cycle_is_named(most_given):
    found = Counter()
    variables = ["?x", "?y", "?z"]
    for random in map(Random, range(400)):
        problem = random_problem(random, random.randint(4, 14))
        rules = [
            Precedence(
                *(Literal(random_atom(random, variables), random.random() < 0.9) for _ in "ab"),
                tuple(random_atom(random, variables) for _ in range(random.randint(0, most_given))),
            )
            for _ in range(random.randint(1, 4))
        ]
        instances = [
            rule.bind(TASK | dict(zip(variables, values, strict=True)))
            for rule, values in product(rules, product(OBJECTS, repeat=3))
        ]
        before = {
            (earlier, later)
            for earlier, later, given in instances
            if problem.goal >= {earlier, later} and problem.init.issuperset(given)
        }
        asked = Claims(DOMAIN, problem, TASK, Effort(0, Deadline()))
        asked.want(problem.goal)
        order = GoalOrder(rules, asked)
        if cycle := order.cycle():
            assert before.issuperset(zip(cycle, cycle[1:] + cycle[:1], strict=True))
        else:
            goals = order.sorted(sorted(problem.goal))
            assert set(goals) == problem.goal
            assert all(goals.index(first) < goals.index(second) for first, second in before)
        found["cycle" if cycle else "order" if before else "free"] += 1
    assert min(found["cycle"], found["order"]) >= 80
