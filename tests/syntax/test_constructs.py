"""Reading durative actions, formulas, conditional effects and derived predicates."""

import pytest

from ebpd.errors import InputError
from ebpd.model.atoms import Atom
from ebpd.semantics.constructs import constructs
from ebpd.syntax import files
from ebpd.syntax.reading.problem_reader import read_problem
from ebpd.syntax.reading.tokens import Source
from ebpd.validating.validation import validate


def domain(part):
    return files.parse(
        f"""(define (domain d) (:requirements :adl :fluents :timed-initial-literals)
        (:types cup room) (:predicates (in ?c - cup ?r - room) (door ?a ?b - room) (p))
        (:functions (fuel) (far ?r - room))\n{part})""",
        "d",
    )


def problem(within, init="", goal="(p)", more=""):
    text = f"""(define (problem p) (:domain d) (:objects a b - cup hall den attic - room)
(:init {init}) (:goal {goal}) {more})"""
    return read_problem(Source(text, "p"), within)


def durative(duration="(= ?duration 1)", condition="()", effect="(at end (p))"):
    return f"(:durative-action a :duration {duration} :condition {condition} :effect {effect})"


@pytest.mark.parametrize(
    ("part", "marker", "message"),
    [
        (durative(effect="(increase (fuel) (* #t 2))"), "#t", "continuous effects"),
        (durative(effect="(over all (p))"), "over", r"expected \(at start ...\) or \(at end"),
        (durative(condition="(p)"), "p)", r"expected \(at start ...\) or \(over all"),
        (durative(effect="(when (at start (p)) (at end (p)))"), "when", "at different times"),
        (durative("(over all (<= ?duration 2))"), "(over", r"expected \(= \?duration"),
        ("(:durative-action a :effect (at end (p)))", ":durative", "expected a ':duration'"),
        ("(:action a :effect (or (p) (p)))", "or", "'or' cannot be an effect"),
        ("(:action a :precondition (imply (p)))", "imply", "takes 2 formulas, not 1"),
        ("(:action a :precondition (exists (?c - cup) (in ?c ?r)))", "(in", "unknown parameter"),
        ("(:derived (q) (not (q)))", ":derived", "defined by its own negation"),
        ("(:derived (p) (and)) (:action a :effect (and (p)))", "(p)))", "'p' is derived"),
        ("(:process flow :effect (p))", ":process", "processes and events"),
    ],
)
def test_what_is_refused_is_named_at_its_place(part, marker, message):
    with pytest.raises(InputError, match=f"^d:4:{part.index(marker) + 1}: .*{message}"):
        domain(part)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"more": "(:metric minimize (is-violated late))"}, "preferences"),
        ({"init": "(at 10 (p))"}, "timed literals"),
    ],
)
def test_what_a_problem_may_not_have(changes, message):
    with pytest.raises(InputError, match=rf"^p:2:\d+: .*{message}"):
        problem(domain(""), **changes)


def test_an_empty_list_of_functions_and_the_least_total_time_are_ordinary():
    read = domain(f"(:functions) {durative()}")
    assert list(constructs(read)) == ["durative actions"]
    assert validate(read, problem(read, more="(:metric minimize (total-time))"), (Atom("a"),))


def test_a_bound_on_a_duration_may_name_its_moment():
    timed = domain(durative("(and (at start (>= ?duration 1)) (at end (<= ?duration 2)))"))
    plain = domain(durative("(and (>= ?duration 1) (<= ?duration 2))"))
    assert timed.operators == plain.operators
    assert timed.operators != domain(durative()).operators


def test_a_universal_goal_is_one_goal_for_each_object():
    read = domain("(:action put :parameters (?c - cup ?r - room) :effect (in ?c ?r))")
    goal = "(forall (?c - cup ?r - room) (imply (door hall ?r) (in ?c ?r)))"
    stated = problem(read, "(door hall den)", goal)
    assert sorted(map(str, stated.goal)) == ["(in a den)", "(in b den)"]
    assert not stated.goal_formulas


def test_a_recursive_predicate_is_the_least_fixed_point_in_each_state():
    read = domain(
        """(:derived (way ?a ?b - room)
          (or (door ?a ?b) (exists (?c - room) (and (way ?a ?c) (way ?c ?b)))))
        (:derived (cut-off ?a ?b - room) (not (way ?a ?b)))
        (:action shut :parameters (?a ?b - room) :precondition (way ?a ?a)
          :effect (not (door ?a ?b)))"""
    )
    ring = "(door hall den) (door den attic) (door attic hall)"
    stated = problem(read, ring, "(and (way den hall) (cut-off attic den))")
    shut = Atom("shut", ("hall", "den"))
    assert validate(read, stated, (shut,))
    assert "(not (way attic den))" in validate(read, stated, ()).fault
    assert "(way hall hall) does not hold" in validate(read, stated, (shut, shut)).fault
