"""Travel on a battery: what is within reach, and that the proof depends on the amounts."""

from collections import Counter
from itertools import permutations
from random import Random

import pytest
from proofs import Shown, domain_of, proved

from ebpd.guarantees.conditions import breaches
from ebpd.guarantees.following import follow_guarantee
from ebpd.guarantees.guaranteed import is_void
from ebpd.learning.storage import checked_text
from ebpd.proving.prover import prove_again
from ebpd.query.effort import Deadline
from ebpd.syntax import files
from ebpd.validating.validation import validate

DOMAIN = """(define (domain d) (:requirements :typing :numeric-fluents) (:types lawn)
  (:predicates (in ?a - lawn) (path ?a ?b - lawn) (plug ?a - lawn) (mown ?a - lawn))
  (:functions (power) (length ?a ?b - lawn) (gives ?a - lawn))
  (:action go :parameters (?a ?b - lawn)
    :precondition (and (in ?a) (path ?a ?b) (> (- (power) (length ?a ?b)) 0))
    :effect (and (not (in ?a)) (in ?b) (decrease (power) (length ?a ?b))))
  (:action mow :parameters (?a - lawn) :precondition (in ?a) :effect (mown ?a))
  (:action plug-in :parameters (?a - lawn)
    :precondition (and (in ?a) (plug ?a) (< (power) 9)) :effect (assign (power) (gives ?a))))"""
LAWNS = "abcde"


def problem_text(paths, plugs, power, goals):
    facts = [f"(path {a} {b}) (= (length {a} {b}) {n})" for (a, b), n in paths.items()]
    facts += [f"(plug {a}) (= (gives {a}) {n})" for a, n in plugs.items()]
    return f"""(define (problem p) (:domain d) (:objects {" ".join(LAWNS)} - lawn)
      (:init (in a) (= (power) {power}) {" ".join(facts)})
      (:goal (and {" ".join(f"(mown {each})" for each in goals)})))"""


STAR = {pair: 2 for other in "bc" for pair in permutations(("a", other))}
MOWER = Shown(
    DOMAIN,
    problem_text(STAR, {"a": 5}, 5, "bc"),
    "(go a b) (mow b) (go b a) (plug-in a) (go a c) (mow c)",
)


def verdict(text):
    domain, _, proof = proved(MOWER)
    problem = files.parse(text, "p", domain)
    if any(breaches(domain.concrete, proof.schema, problem)):
        return False
    plan = follow_guarantee(domain.concrete, proof.schema, problem, Deadline())
    assert validate(domain.concrete, problem, plan), text
    return True


def test_it_is_proved_and_stored_whole():
    domain, _, proof = proved(MOWER)
    assert (proof.reason, proof.left_out) == ("", "")
    stored = files.parse(checked_text(proof.schema, domain), "s", domain)
    assert stored.guarantee.refills == ("plug-in",)
    assert prove_again(domain, stored)


@pytest.mark.parametrize(("gives", "guaranteed"), [(5, True), (4, False), (10, False)])
def test_a_lawn_is_within_reach_only_with_enough_to_come_back(gives, guaranteed):
    assert verdict(problem_text(STAR, {"a": gives}, 1, "bc")) == guaranteed


def test_a_second_plug_takes_it_further():
    row = {pair: 2 for ends in ("ab", "bc", "cd") for pair in permutations(ends)}
    assert not verdict(problem_text(row, {"a": 5}, 5, "d"))
    assert verdict(problem_text(row, {"a": 5, "c": 5}, 5, "d"))


def test_every_guaranteed_problem_on_random_maps_gets_a_valid_plan():
    random, verdicts = Random(0), Counter()
    for _ in range(300):
        pairs = [pair for pair in permutations(LAWNS, 2) if random.random() < 0.5]
        paths = {pair: random.randint(-1, 4) for pair in pairs}
        plugs = {each: random.randint(2, 10) for each in random.sample(LAWNS, 2)}
        goals = random.sample(LAWNS[1:], random.randint(1, 3))
        verdicts[verdict(problem_text(paths, plugs, random.randint(0, 10), goals))] += 1
    assert min(verdicts[True], verdicts[False]) >= 40


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (":effect (mown ?a)", ":effect (and (mown ?a) (decrease (power) 1))"),
        (":precondition (in ?a)", ":precondition (and (in ?a) (> (power) 3))"),
        ("(decrease (power) (length ?a ?b))", "(decrease (power) (* 0.9 (power)))"),
        ("(> (- (power) (length ?a ?b)) 0)", "(< (power) (length ?a ?b))"),
    ],
)
def test_a_change_that_makes_it_false_fails_the_proof(old, new):
    assert DOMAIN.count(old) == 1
    changed, schema = domain_of(DOMAIN.replace(old, new)), proved(MOWER)[2].schema
    assert is_void(changed, schema)
    assert not prove_again(changed, schema)
