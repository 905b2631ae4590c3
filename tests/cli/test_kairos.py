"""`plan --fallback` on numeric fluents, and on actions that must overlap."""

import json
import time

import garden
import pytest
from test_fallback import steps

import ebpd
from ebpd.planning.fallback import child, kairos

pytestmark = pytest.mark.skipif(not kairos.is_installed(), reason="Kairos is not installed")

COUNTER = """(:functions (level ?x))
    (:action pour :parameters (?x) :precondition (< (level ?x) 5)
      :effect (increase (level ?x) 2))"""
MATCH = """(:predicates (light) (mended ?x)) (:functions (length ?x))
    (:durative-action burn :parameters () :duration (= ?duration 5)
      :effect (and (at start (light)) (at end (not (light)))))
    (:durative-action mend :parameters (?x) :duration (= ?duration (/ (length ?x) 3))
      :condition (over all (light)) :effect (at end (mended ?x)))"""
FUSES = """(:objects a b) (:init (= (length a) 1) (= (length b) 7))
    (:goal (and (mended a) (mended b)))"""


@pytest.fixture
def solve(run, tmp_path):
    (tmp_path / "none").mkdir()

    def call(domain, problem, *options):
        (tmp_path / "d").write_text(f"(define (domain d) {domain})")
        (tmp_path / "p").write_text(f"(define (problem p) (:domain d) {problem})")
        files = [tmp_path / "d", tmp_path / "p", "--schemata", tmp_path / "none"]
        return run("plan", *files, "--fallback", *options)

    return call


def filled(goal):
    return f"(:objects café b) (:init (= (level café) 0.5)) (:goal {goal})"


def test_a_numeric_problem_is_solved_and_the_planner_is_named(solve):
    outcome = solve(COUNTER, filled("(>= (level café) 4)"))
    assert steps(outcome) == ["(pour café)"] * 2
    assert "from the fallback planner, Kairos" in outcome.err
    (entry,) = json.loads(solve(COUNTER, filled("(> (level café) 0)"), "--json").out)["results"]
    assert (entry["planner"], entry["plan"]) == ("Kairos", [])


@pytest.mark.parametrize("goal", ["(> (level café) 7)", "(> (level b) 0)"])
def test_no_plan_is_an_answer(solve, goal):
    code, _, err = solve(COUNTER, filled(goal))
    assert code == 1
    assert "Kairos finds no plan either" in err


def test_a_goal_may_bound_the_cost(solve):
    domain = """(:predicates (done)) (:functions (total-cost) (price ?x))
        (:action go :parameters (?x) :effect (and (done) (increase (total-cost) (price ?x))))"""
    problem = """(:objects a b c) (:init (= (price a) 9) (= (price b) 2.5) (= (price c) 7))
        (:goal (and (done) (< (total-cost) 3)))"""
    outcome = solve(domain, problem)
    assert steps(outcome) == ["(go b)"]
    assert "Kairos" in outcome.err


def test_a_duration_may_depend_on_the_state(solve):
    domain = """(:functions (charge))
        (:durative-action fill :parameters () :duration (= ?duration (/ (- 10 (charge)) 3))
          :effect (at end (increase (charge) (* 3 ?duration))))"""
    (step,) = steps(solve(domain, "(:init (= (charge) 4)) (:goal (>= (charge) 10))"))
    assert step == "0.000: (fill) [2.000]"


def test_actions_overlap_where_they_must(solve):
    outcome = solve(MATCH, FUSES)
    assert steps(outcome)[0] == "0.000: (burn) [5.000]"
    assert "from the fallback planner, Kairos" in outcome.err


def test_actions_overlap_for_the_sake_of_a_quantity(solve):
    domain = """(:predicates (done)) (:functions (power))
        (:durative-action generate :parameters () :duration (= ?duration 5)
          :effect (and (at start (increase (power) 3)) (at end (decrease (power) 3))))
        (:durative-action weld :parameters () :duration (= ?duration 2)
          :condition (over all (>= (power) 2)) :effect (at end (done)))"""
    assert len(steps(solve(domain, "(:init (= (power) 0)) (:goal (done))"))) == 2


def test_execute_is_given_no_plan_that_needs_its_times(solve, tmp_path):
    solve(MATCH, FUSES)
    domain = ebpd.load(tmp_path / "d")
    done = ebpd.execute(domain, tmp_path / "p", [], act=lambda _: True, observe=list, fallback=True)
    assert not done.actions
    assert "overlaps it" in done.reasons[-1]


def test_without_kairos_the_extra_is_named(solve, monkeypatch):
    monkeypatch.setattr(kairos, "is_installed", lambda: False)
    code, _, err = solve(COUNTER, filled("(>= (level café) 4)"))
    assert code == 3
    assert "ebpd-tvla[kairos]" in err


def test_an_endless_search_ends_at_the_time_limit(solve):
    domain = """(:functions (x) (y))
        (:action up :parameters () :effect (and (increase (x) 1) (increase (y) 1)))
        (:action square :parameters () :effect (assign (y) (* (x) (x))))"""
    start = time.monotonic()
    problem = "(:init (= (x) 0) (= (y) 0)) (:goal (= (* (y) (y)) (+ 2 (* 4 (x)))))"
    code, _, err = solve(domain, problem, "--timeout", "1.5")
    assert code == 5
    assert "in Kairos" in err
    assert time.monotonic() - start < 6


def test_a_refusal_is_an_internal_fault(solve, monkeypatch):
    printer = child.to_text
    monkeypatch.setattr(child, "to_text", lambda value: printer(value).replace("(f", "(g"))
    code, _, err = solve(COUNTER, filled("(>= (level café) 4)"))
    assert code == 4
    assert "Kairos ended with code 1" in err


def test_its_plan_teaches_a_schema(run, tmp_path):
    domain, demo, other = garden.write(tmp_path, demo=garden.DEMO_GOAL, other="")
    other.write_text(garden.problem("(>= (water b1) 7) (>= (water b2) 4)"))
    options = ["--schemata", tmp_path / "s", "--fallback", "--learn", "--json"]
    outcome = run("plan", domain, demo, other, *options)
    assert outcome.code == 0, outcome.err
    assert [each["origin"] for each in json.loads(outcome.out)["results"]] == ["fallback", "schema"]
