"""Numeric fluents, from the text to the verdict."""

import pickle
from decimal import Decimal

import pytest

import ebpd
from ebpd.errors import InputError
from ebpd.model.atoms import Atom
from ebpd.model.numeric import Arithmetic, comparison, sides
from ebpd.semantics.constructs import NUMERIC, constructs, is_strips, unread
from ebpd.syntax import files
from ebpd.syntax.printing.printer import plan_text, to_text
from ebpd.syntax.reading.problem_reader import read_problem
from ebpd.syntax.reading.tokens import Source
from ebpd.validating.validation import validate

GO = Atom("go", ("a",))
VALUES = "(= (fuel) 1) (= (rate) 3) (= (load a) 2)"


def domain_text(part):
    return f"""(define (domain d) (:requirements :adl :fluents :durative-actions) (:types box)
    (:predicates (p) (assign ?x ?y - box)) (:functions (fuel) (rate) (load ?x - box) (total-cost))
    {part})"""


def problem_text(goal="(and)", more="", init=VALUES):
    return f"""(define (problem p) (:domain d) (:objects a b - box) (:init {init})
    (:goal {goal}) {more})"""


def read(part, *more, **named):
    domain = files.parse(domain_text(part), "d")
    return domain, read_problem(Source(problem_text(*more, **named), "p"), domain)


def action(needs="()", does="()"):
    return f"(:action go :parameters (?x - box) :precondition {needs} :effect (and {does}))"


def durative(length="(= ?duration 2)", needs="", does=""):
    return f"""(:durative-action go :parameters (?x - box) :duration {length}
    :condition (and {needs}) :effect (and {does}))"""


def test_a_comparison_is_an_atom_over_its_objects():
    left, right = Atom("fuel", ("?v",)), Arithmetic("*", (Decimal("2.0"), Atom("d", ("c", "?v"))))
    atom = comparison(">=", left, right)
    assert atom == ("(>= (fuel ?0) (* 2 (d ?1 ?0)))", ("?v", "c"))
    assert sides(pickle.loads(pickle.dumps(atom))) == (left, right)
    assert str(atom.bind({"?v": "van"})) == "(>= (fuel van) (* 2 (d c van)))"


@pytest.mark.parametrize(
    ("needs", "does", "fault"),
    [
        ("(> (fuel) (load ?x))", "", "does not hold, as (fuel) is 1 and (load a) is 2"),
        ("(> fuel 1)", "", "(> (fuel) 1) does not hold, as (fuel) is 1"),
        ("(not (> (/ 1 (- (fuel) 1)) 0))", "", "(/ 1 (- (fuel) 1)) divides by zero"),
        ("(forall (?y - box) (> (load ?y) 0))", "", "does not hold"),
        ("()", "(forall (?y - box) (increase (load ?y) 1))", "(load b) has no value"),
        ("()", "(forall (?y - box) (when (> (load ?y) 0) (p)))", "(load b) has no value"),
        ("()", "(scale-down (fuel) 0)", "divides by zero"),
        ("()", "(assign (fuel) 2) (increase (fuel) 1)", "both change (fuel)"),
    ],
)
def test_a_step_that_fails_says_why(needs, does, fault):
    assert fault in validate(*read(action(needs, does)), (GO,)).fault


@pytest.mark.parametrize(
    ("does", "goal"),
    [
        ("(assign (fuel) (rate)) (assign (rate) (fuel))", "(and (= (fuel) 3) (= (rate) 1))"),
        ("(increase (fuel) 0.1) (increase (fuel) 0.2) (decrease fuel 1)", "(= (fuel) 0.3)"),
        ("(scale-down (fuel) (rate))", "(= (* 3 (fuel)) 1)"),
        ("(forall (?y - box) (assign (load ?y) -1))", "(forall (?y - box) (< (load ?y) 0))"),
        ("(increase (fuel) 2)", "(= (fuel) 3)"),
        ("(increase (total-cost) (* 2 (rate)))", "(= (total-cost) 6)"),
        ("(assign ?x ?x)", "(assign a a)"),
    ],
)
def test_updates_are_exact_and_read_the_state_before(does, goal):
    domain, problem = read(action(does=does), goal)
    assert validate(domain, problem, (GO,))
    assert not validate(domain, problem, ())
    assert read_problem(Source(to_text(problem), "p"), domain) == problem


def test_a_long_plan_fails_where_a_short_one_would():
    task = read(action("(< (fuel) 101)", "(increase (fuel) (/ 1 (rate)))"), "(= (fuel) 101)")
    assert validate(*task, (GO,) * 300)
    assert validate(*task, (GO,) * 400).step == 301
    assert (
        "(load b) has no value"
        in validate(*read(action("(> (load ?x) 0)")), (GO,) * 300 + (Atom("go", ("b",)),)).fault
    )


def test_a_comparison_of_what_never_changes_is_static():
    domain, problem = read(action("(<= (load ?x) (rate))", "(p)"), "(and (p) (> (rate) 2))")
    assert (domain.fluents, domain.quantities, problem.goal_formulas) == ({"p"}, set(), ())
    assert unread(domain.operators[0]) == list(constructs(domain)) == [NUMERIC]
    assert is_strips(domain, problem)
    assert validate(domain, problem, (GO,))


def test_total_cost_is_a_cost_until_it_is_read():
    does = "(decrease (fuel) 1) (increase (total-cost) (rate))"
    assert validate(*read(action(does=does)), (GO,)).cost == 3
    domain, problem = read(action("(< (total-cost) 3)", does))
    assert domain.quantities == {"fuel", "total-cost"}
    assert validate(domain, problem, (GO, GO)).step == 2


def test_any_metric_is_reported(tmp_path, run):
    texts = {
        "d.pddl": domain_text(durative(does="(at end (decrease (fuel) 0.25))")),
        "p.pddl": problem_text(more="(:metric maximize (- (* 10 (fuel)) (total-time)))"),
        "p.plan": "(go a)",
    }
    for name, text in texts.items():
        (tmp_path / name).write_text(text)
    out = run("validate", *(tmp_path / name for name in texts)).out
    assert out == "valid: 1 step, makespan 2.000, metric 5.5\n"


def test_python_values_state_values_and_comparisons(tmp_path):
    (path := tmp_path / "domain.pddl").write_text(domain_text(action(does="(decrease (fuel) 1)")))
    domain = ebpd.load(path)
    goal = [("<=", ("fuel",), ("*", -0.5, ("load", "a")))]
    init = [("=", ("fuel",), 1), ("=", ("load", "a"), 2)]
    problem = ebpd.problem(domain, objects=["a"], init=init, goal=goal)
    assert ebpd.validate(domain, problem, [("go", "a")] * 2)
    assert "as (fuel) is 0 and" in ebpd.validate(domain, problem, [("go", "a")]).fault


@pytest.mark.parametrize("rate", [3, 7, 3000, 0.7])
def test_kairos_accepts_the_times_of_durations_that_are_not_round(rate):
    kairos = pytest.importorskip("kairos")
    part = durative(
        "(= ?duration (/ (- 100 (fuel)) (rate)))",
        does="(at end (increase (fuel) (* ?duration (rate))))",
    )
    stated = {"goal": "(= (fuel) 100)", "init": f"(= (fuel) 2) (= (rate) {rate})"}
    task = read(part, **stated)
    timed = validate(*task, (GO,)).timed
    assert validate(*task, timed)
    plan = kairos.parse_plan(plan_text(timed))
    assert kairos.validate_plan(domain_text(part), problem_text(**stated), plan).valid


def test_the_net_operator_reads_only_the_state_before():
    does = "(at start (decrease (fuel) (rate))) (at end (increase (fuel) ?duration))"
    (operator,) = read(durative(needs="(over all (> (fuel) 0))", does=does))[0].operators
    assert list(map(str, operator.precondition)) == ["(> (- (fuel) (rate)) 0)"]
    assert list(map(str, operator.updates)) == ["(decrease (fuel) (- (rate) 2))"]


@pytest.mark.parametrize(
    ("part", "message"),
    [
        (action(does="(assign (fool) 1)"), "unknown function 'fool'"),
        (action("(> (load) 1)"), "'load' takes 1 argument"),
        (action("(> ?x 1)"), "expected a number or a function"),
        (action("(> (fuel) 1 2)"), "expected '\\)'"),
        (action(does="(increase (fuel) ?duration)"), "expected a number or a function"),
        (action(does="(> (fuel) 1)"), "a comparison .* cannot stand here"),
        (action("(decrease (fuel) 1)"), "an update .* cannot stand here"),
        (action(does="(assign (+ (fuel) 1) 1)"), "expected a function"),
        (
            durative("(at end (<= ?duration (fuel)))", does="(at end (assign (fuel) 1))"),
            "'at end' bounds",
        ),
        (
            durative(needs="(at end (> (fuel) 0))", does="(at start (when (p) (assign (fuel) 1)))"),
            "at its start, under a condition; such numeric fluents",
        ),
    ],
)
def test_what_cannot_be_read_is_named(part, message):
    with pytest.raises(InputError, match=rf"^d:\d+:\d+: .*{message}"):
        read(part)
