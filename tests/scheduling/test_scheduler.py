"""When each action starts, in small cases."""

import struct
from decimal import Decimal
from random import Random

import pytest

import ebpd
from ebpd.model.atoms import Atom
from ebpd.scheduling.gaps import just_after
from ebpd.scheduling.scheduler import Scheduler, schedule
from ebpd.syntax import files
from ebpd.syntax.reading.problem_reader import read_problem
from ebpd.syntax.reading.tokens import Source
from ebpd.validating.validation import validate

DOMAIN = """(define (domain yard) (:requirements :adl :fluents :durative-actions)
  (:types robot spot)
  (:predicates (at ?r - robot ?s - spot) (swept ?s - spot) (lit) (shut) (baked ?s - spot))
  (:functions (slots) (dust))
  (:durative-action go :parameters (?r - robot ?a ?b - spot) :duration (= ?duration 5)
    :condition (at start (at ?r ?a))
    :effect (and (at start (not (at ?r ?a))) (at end (at ?r ?b))))
  (:durative-action sweep :parameters (?r - robot ?s - spot) :duration (= ?duration 2)
    :condition (over all (at ?r ?s))
    :effect (and (at end (swept ?s)) (at end (increase (dust) 3))))
  (:durative-action glance :parameters (?r - robot ?s - spot) :duration (= ?duration 2)
    :condition (at start (at ?r ?s)) :effect (at end (when (swept ?s) (lit))))
  (:durative-action empty :parameters () :duration (= ?duration (dust))
    :condition (and) :effect (at end (assign (dust) 0)))
  (:durative-action bake :parameters (?s - spot) :duration (= ?duration 10)
    :condition (at start (>= (slots) 1))
    :effect (and (at start (decrease (slots) 1)) (at end (increase (slots) 1)) (at end (baked ?s))))
  (:action close :parameters (?s - spot)
    :precondition (forall (?r - robot) (not (at ?r ?s))) :effect (shut)))"""
PROBLEM = """(define (problem p) (:domain yard) (:objects r s - robot a b c d - spot)
  (:init (at r a) (at s b) (= (slots) 2) (= (dust) 1)) (:goal (and)))"""


@pytest.fixture(scope="module")
def yard():
    domain = files.parse(DOMAIN, "domain")
    return domain, read_problem(Source(PROBLEM, "problem"), domain)


def actions(text):
    return [Atom(name, tuple(args)) for name, *args in map(str.split, text.split(","))]


@pytest.mark.parametrize(
    ("sequence", "starts"),
    [
        pytest.param("go r a c, go s b c, go r c d", "0 0 5.001", id="two robots"),
        pytest.param("sweep r a, go r a b", "0 2.001", id="over all is held to the end"),
        pytest.param("glance r a, go r a b", "0 0.001", id="at start is not"),
        pytest.param("sweep r a, sweep s b, empty", "0 0 2.001", id="increases commute"),
        pytest.param("go r a b, sweep r b, glance s b", "0 5.001 5.002", id="only an end waits"),
        pytest.param("bake a, bake b, bake c, bake d", "0 0.001 10.002 10.003", id="two slots"),
        pytest.param("go r a c, go r c d, close c, close a", "0 5.001 5.002 0.001", id="forall"),
    ],
)
def test_each_action_starts_as_early_as_is_safe(yard, sequence, starts):
    add = Scheduler(*yard).add
    assert [add(each).start for each in actions(sequence)] == list(map(Decimal, starts.split()))
    assert validate(*yard, schedule(*yard, actions(sequence)))


def test_a_duration_is_what_it_was_in_the_sequence(yard):
    assert schedule(*yard, actions("sweep r a, sweep s b, empty")).durations[-1] == 7


def test_it_says_when_an_object_is_free(yard):
    scheduler = Scheduler(*yard)
    for action in actions("go r a c, sweep r c"):
        scheduler.add(action)
    assert [scheduler.busy_until(name) for name in "rsa"] == [Decimal("7.001"), 0, 5]


def test_a_gap_survives_32_bit_times():
    def single(number):
        return struct.unpack("f", struct.pack("f", number))[0]

    def end(start, duration):
        return single(single(start) + single(duration))

    rng = Random(1)
    for _ in range(20_000):
        time = round(Decimal(10 ** rng.uniform(0, 12)), 3)
        later = just_after(time)
        first, second = (round(time * Decimal(rng.random()), 3) for _ in range(2))
        assert end(first, time - first) < min(single(later), end(second, later - second))


def test_a_parallel_result_keeps_its_sequence(tmp_path):
    (path := tmp_path / "domain.pddl").write_text(DOMAIN)
    domain = ebpd.load(path)
    demo = ebpd.parse(domain, PROBLEM.replace("(and)", "(and (baked a) (baked b))"))
    schema = ebpd.learn(domain, demo, ["(bake a)", "(bake b)"], engine="native")
    alone, together = (ebpd.plan(domain, demo, schema, parallel=flag) for flag in (False, True))
    assert (alone.plan.makespan, alone.sequence) == (Decimal("20.001"), None)
    assert together.plan.makespan == Decimal("10.001")
    assert ebpd.validate(domain, demo, together.sequence)
