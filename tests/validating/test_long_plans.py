"""Plans long enough to be compiled, and too long for each choice of operators to be tried."""

from decimal import Decimal

from ebpd.model.atoms import Atom
from ebpd.syntax import files
from ebpd.syntax.reading.problem_reader import read_problem
from ebpd.syntax.reading.tokens import Source
from ebpd.validating.validation import validate

NAMES = [f"o{i}" for i in range(300)]
PAINT = tuple(Atom("paint", (name,)) for name in NAMES)


def task(operators, init, goal):
    domain = files.parse(
        f"""(define (domain d) (:constants it's\"+1) (:predicates (red ?x) (blue ?x) (a.b' ?x))
        (:functions (total-cost) (price ?x)) {operators})""",
        "domain",
    )
    text = f"""(define (problem p) (:domain d) (:objects {" ".join(NAMES)})
        (:init {init}) (:goal (and {goal})))"""
    return domain, read_problem(Source(text, "problem"), domain)


def test_costs_and_faults_of_a_compiled_plan_whose_names_are_no_python():
    operator = """(:action paint :parameters (?x) :precondition (and (a.b' it's"+1) (not (red ?x)))
        :effect (and (red ?x) (increase (total-cost) (price ?x)) (increase (total-cost) 0.5)))"""
    prices = " ".join(f"(= (price {name}) 2)" for name in NAMES[:-1])
    priced = task(operator, f"(a.b' it's\"+1) {prices}", "(red o0)")
    assert validate(*priced, PAINT[:-1]).cost == Decimal("2.5") * 299
    assert validate(*priced, PAINT).fault == "step 300, (paint o299): (price o299) has no value"
    assert validate(*priced, PAINT[:250] + PAINT).step == 251
    assert "1 goal unmet: (red o0)" in validate(*priced, PAINT[1:-1]).fault


def test_each_of_many_steps_may_mean_another_operator():
    operators = """(:action paint :parameters (?x) :effect (red ?x))
        (:action paint :parameters (?x) :effect (blue ?x))"""
    goal = " ".join(f"({'red' if i % 3 else 'blue'} {name})" for i, name in enumerate(NAMES))
    assert validate(*task(operators, "", goal), PAINT)
    verdict = validate(*task(operators, "", f"{goal} (red o150)"), PAINT)
    assert "no other choice among operators of one name" in verdict.fault
