"""PDDL 2.1 on timed plans: what may overlap, what may share a time, and durations."""

import pytest

from ebpd.errors import InputError
from ebpd.model.problem import Experience
from ebpd.syntax import files
from ebpd.syntax.printing.printer import step_lines
from ebpd.syntax.reading.plan_reader import read_plan
from ebpd.syntax.reading.problem_reader import read_problem
from ebpd.syntax.reading.tokens import Source
from ebpd.validating.ordering import one_at_a_time
from ebpd.validating.validation import validate

DOMAIN = files.parse(
    """(define (domain cellar) (:types fuse door)
    (:predicates (light) (free) (mended ?f - fuse) (warm) (baked) (open ?x))
    (:functions (work ?f - fuse))
    (:derived (draught) (exists (?d - door) (open ?d)))
    (:durative-action burn :parameters () :duration (and (>= ?duration 1) (<= ?duration 8))
      :effect (and (at start (light)) (at end (not (light)))))
    (:durative-action mend :parameters (?f - fuse) :duration (= ?duration (/ (work ?f) 3))
      :condition (and (at start (free)) (over all (light)))
      :effect (and (at start (not (free))) (at end (free)) (at end (mended ?f))))
    (:durative-action heat :duration (= ?duration 2) :effect (at end (warm)))
    (:durative-action bake :duration (= ?duration 5)
      :condition (at end (warm)) :effect (at end (baked)))
    (:action lamp :effect (light))
    (:action cool :effect (not (warm)))
    (:action open :parameters (?x) :effect (open ?x))
    (:action rest :precondition (not (draught)) :effect (and)))""",
    "domain",
)


def problem(goal=""):
    text = f"""(define (problem p) (:domain cellar) (:objects f g none tiny unknown - fuse d - door)
        (:init (free) (= (work f) 6) (= (work g) 10) (= (work none) 0)
        (= (work tiny) 0.001)) (:goal (and {goal})))"""
    return read_problem(Source(text, "problem"), DOMAIN)


def plan(text):
    return read_plan(text, "plan")[0]


@pytest.mark.parametrize(
    "text",
    [
        "0: (burn) [8] 1: (mend f) [2] 3.001: (mend g) [3.333]",
        "0: (burn) [2] 0: (mend f) [2]",  # `over all` is an open interval
        "0: (burn) [8] 1: (mend f) 3.5: (mend g)",
        "0: (bake) [5] 1: (heat) [2]",
        "0: (heat) [2] 0: (heat) [2]",
        "0: (rest) 0: (open f)",
    ],
)
def test_valid(text):
    assert validate(DOMAIN, problem(), plan(text)).fault is None


@pytest.mark.parametrize(
    ("text", "step", "fault"),
    [
        ("0: (burn) [2] 1: (mend f) [2]", 2, "at time 2.000, 'over all' condition (light) does"),
        ("0: (burn) [8] 1: (mend f) [2] 2: (mend f) [2]", 3, "'at start' condition (free) does"),
        ("0: (lamp) 1: (mend f) [2] 3: (mend f) [2]", 3, "it adds (free), which this one depends"),
        ("0: (bake) [5] 4: (heat) [2]", 1, "at time 5.000, 'at end' condition (warm) does not"),
        ("0: (heat) [2] 2: (cool)", 1, "it deletes (warm), which this one adds"),
        ("0: (rest) 0: (open d)", 1, "it adds (open d), which this one depends on"),
        ("0: (heat) [2.001]", 1, "its duration is 2.001, not 2.000"),
        ("0: (burn) [9]", 1, "its duration is 9.000, not at most 8.000"),
        ("0: (burn) [0.5]", 1, "its duration is 0.500, not at least 1.000"),
        ("0: (lamp) 1: (mend unknown) [1]", 2, "(work unknown) has no value"),
        ("0: (lamp) 1: (mend none) [0]", 2, "it takes no time, so its other end interferes"),
        ("0: (lamp) 1: (mend tiny) [0]", 2, "it takes no time, so its other end interferes"),
        ("(lamp) (mend none)", 2, "it takes no time, so its two ends interfere on (free)"),
        ("0: (mend d) [1]", 1, "'d' is not of type fuse"),
        ("(burn) (mend f)", 2, "(mend f): 'over all' condition (light) does not hold"),
    ],
)
def test_invalid(text, step, fault):
    verdict = validate(DOMAIN, problem(), plan(text))
    assert verdict.step == step
    assert fault in verdict.fault


BLINK = """(define (domain cellar) (:predicates (lit) (ready) (done) (dim))
    (:durative-action watch :duration (= ?duration 0) :effect (at end (dim)))
    (:durative-action watch :duration (= ?duration 0)
      :condition (over all (lit)) :effect (at end (done))))"""


@pytest.mark.parametrize("text", ["(watch)", "0: (watch)", "0: (watch) [0]"])
def test_an_action_of_no_length_has_no_time_for_its_over_all_conditions(text):
    domain = files.parse(BLINK, "domain")
    wanted = "(define (problem p) (:domain cellar) (:init) (:goal (done)))"
    assert validate(domain, read_problem(Source(wanted, "problem"), domain), plan(text))


def test_goals_are_judged_after_the_last_end():
    assert "(light)" in validate(DOMAIN, problem("(light)"), plan("0: (burn) [3]")).fault


def test_steps_with_no_times_each_start_just_after_the_last_has_ended():
    timed = validate(DOMAIN, problem(), plan("(burn) (lamp) (mend g) (mend tiny) (mend f)")).timed
    assert step_lines(timed) == [
        "0.000: (burn) [1.000]",
        "1.001: (lamp)",
        "1.002: (mend g) [3.333]",
        "4.336: (mend tiny) [0.000333]",
        "4.337333: (mend f) [2.000]",
    ]
    assert validate(DOMAIN, problem(), plan(" ".join(step_lines(timed))))


def test_an_overlapping_demonstration_is_put_in_an_order_that_works():
    shown = Experience(problem("(baked)"), plan("0: (bake) [5] 1: (heat) [2] 6: (cool)"))
    assert one_at_a_time(DOMAIN, shown).plan == plan("(heat) (bake) (cool)")
    shown = Experience(problem("(warm)"), plan("0: (heat) [2] 1: (cool)"))
    assert one_at_a_time(DOMAIN, shown).plan == plan("(cool) (heat)")


def test_a_demonstration_that_needs_its_overlap_names_the_step():
    shown = Experience(problem("(mended f)"), plan("0: (burn) [8] 1: (mend f) [2]"))
    with pytest.raises(InputError, match=r"step 2, \(mend f\), needs to overlap .*\(light\)"):
        one_at_a_time(DOMAIN, shown)
