"""Many actions under way at once: each `over all` is watched, and none is checked in vain."""

from decimal import Decimal

import pytest

from ebpd.model.atoms import Atom
from ebpd.model.timed import TimedPlan
from ebpd.semantics.execution import Execution
from ebpd.syntax import files
from ebpd.syntax.reading.problem_reader import read_problem
from ebpd.syntax.reading.tokens import Source
from ebpd.validating.validation import validate

POTS = [f"p{n}" for n in range(200)]
CONDITIONS = [
    "(hot ?p)",
    "(> (heat ?p) 0)",
    "(forall (?q) (not (leaks ?p ?q)))",
    "(or (hot ?p) (done ?p))",
    "(ready ?p)",
]


def verdict(condition, *others):
    """Pot n simmers from time 0 to 10 + n."""
    domain = files.parse(
        f"""(define (domain d)
        (:requirements :adl :fluents :durative-actions :derived-predicates :duration-inequalities)
        (:predicates (hot ?p) (done ?p) (leaks ?p ?q) (ready ?p)) (:functions (heat ?p) (begun))
        (:derived (ready ?q) (> (heat ?q) 0))
        (:durative-action simmer :parameters (?p) :duration (>= ?duration 1)
          :condition (over all {condition})
          :effect (and (at start (increase (begun) 1)) (at end (done ?p))))
        (:action spoil :parameters (?p ?q)
          :effect (and (not (hot ?p)) (assign (heat ?p) 0) (leaks ?p ?q)))
        (:action reset :parameters () :effect (assign (begun) 0)))""",
        "domain",
    )
    init = " ".join(f"(hot {pot}) (= (heat {pot}) 1)" for pot in POTS)
    text = f"""(define (problem p) (:domain d) (:objects {" ".join(POTS)})
        (:init (= (begun) 0) {init}) (:goal (and)))"""
    steps = [(Decimal(0), Atom("simmer", (p,)), Decimal(10 + n)) for n, p in enumerate(POTS)]
    steps += [(Decimal(time), Atom(name, tuple(args)), None) for time, name, *args in others]
    return validate(domain, read_problem(Source(text, "problem"), domain), TimedPlan.of(steps))


@pytest.mark.parametrize("condition", CONDITIONS)
@pytest.mark.parametrize("time", ["0.5", "109.5"])
def test_a_condition_is_found_broken_at_any_time_before_its_end(condition, time):
    found = verdict(condition, (time, "spoil", "p100", "p0"))
    assert found.step == 101 and f"at time {time}00, 'over all' condition" in found.fault


@pytest.mark.parametrize("condition", CONDITIONS)
def test_a_condition_is_checked_only_at_its_start_if_nothing_touches_it(condition, monkeypatch):
    nouns, unmet = [], Execution.unmet
    monkeypatch.setattr(Execution, "unmet", lambda *given: nouns.append(given[-1]) or unmet(*given))
    assert verdict(condition, ("110.5", "spoil", "p100", "p101"))
    assert nouns.count("'over all' condition") == len(POTS)


def test_one_assignment_is_found_among_many_increases():
    assert "step 201, (reset), interferes" in verdict("(hot ?p)", ("0", "reset")).fault
