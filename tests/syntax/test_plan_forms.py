"""One plan as each tool prints it. It has an action with no arguments, and a name with a dash."""

import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest
from input_samples import warned

from ebpd.errors import InputError
from ebpd.model.atoms import Atom
from ebpd.model.timed import TimedPlan
from ebpd.syntax.printing.printer import plan_text, popf_text
from ebpd.syntax.reading.plan_reader import read_plan

CAPTURED = Path(__file__).parents[1] / "fixtures" / "consoles"
OPERATORS = ("wake", "go-to", "lift")
PLAN = (Atom("wake"), Atom("go-to", ("a", "b1")), Atom("lift", ("b1",)))
LISP = "(wake)\n(go-to a b1)\n(lift b1)\n"
DOMAIN = """(define (domain d) (:requirements :strips) (:predicates (up) (at ?x) (held ?x))
  (:action wake :parameters () :precondition (and) :effect (up))
  (:action go-to :parameters (?x ?y) :precondition (and (up) (at ?x))
    :effect (and (not (at ?x)) (at ?y)))
  (:action lift :parameters (?x) :precondition (at ?x) :effect (held ?x)))"""
PROBLEM = "(define (problem p) (:domain d) (:objects a b1) (:init (at a)) (:goal (held b1)))"

FF = "step    0: WAKE\n        1: GO-TO A B1\n        2: LIFT B1\n"
LPG = """ 0.0000: (WAKE) [D:1.00; C:1.00]
 1.0000: (GO-TO A B1) [D:1.00; C:1.00]
 2.0000: (LIFT B1) [D:1.00; C:1.00]
"""
STAMPED = "0.0: (wake)\n1.0: (go-to a b1)\n2.0: (lift b1)\n"
MADAGASCAR = "STEP 0: wake()\nSTEP 1.9: go-to(a,b1)\nSTEP 1.10: lift(b1)\n"
DOWNWARD = "wake  (1)\ngo-to a b1 (1)\nlift b1 (1)\n"
POPF = "0.000: (wake)  [0.001]\n0.001: (go-to a b1)  [0.001]\n0.002: (lift b1)  [0.001]\n"
CONSOLES = {
    "ff": f"""ff: parsing domain file\ndomain 'D' defined\n ... done.
Cueing down from goal distance:    3 into depth [1]
                                   0\n
ff: found legal plan as follows\n\n{FF}     \n
time spent:    0.00 seconds instantiating 7 easy, 0 hard action templates
               0.00 seconds total time\n""",
    "lpg": f"""; Command line: lpg-td -o d -f p -n 1\nNumber of actions  :  7
Searching ('.' = every 50 search steps):\n solution found: \n\nPlan computed:
   Time: (ACTION) [action Duration; action Cost]\n{LPG}\n
Solution number: 1\nTotal time:      0.01\n     Plan file:       plan_p_1.SOL\n""",
    "enhsp": f"""Domain parsed\n|F|:5\nh(I):3.0\n g(n)= 1.0 h(n)=2.0\nf(n) = 3.0 (Expanded Nodes: 1)
Problem Solved\n\nFound Plan:\n{STAMPED}\nPlan-Length:3\nMetric (Search):3.0\n""",
    "older enhsp": f"Problem Solved\n{STAMPED}Plan-Length:3\nDuration:3.0\n",
    "madagascar": f"""Plan type: E-step\nHorizon 0: 5 variables\n0 UNSAT (0 decisions 0 conflicts)
SAT (2 decisions 0 conflicts)\nPLAN FOUND: 5 steps\n{MADAGASCAR}3 actions in the plan.
total time 0.01 preprocess 0.00\nt val conflicts decisions\n0 0 0 0\n""",
    "fast downward": f"""INFO     Running translator.\n[t=0.1s, 9 KB] Solution found!
[t=0.1s, 9 KB] Actual search time: 0.01s\n{DOWNWARD}[t=0.1s, 9 KB] Plan length: 3 step(s).
Solution found.\nsearch exit code: 0\n""",
    "older fast downward": f"""Solution found!\nActual search time: 0s [t=0s]
{DOWNWARD}Plan length: 3 step(s).\nPlan cost: 3\n""",
    "popf": f"""Initial heuristic = 3.000\nb (2.000 | 0.000)b (1.000 | 0.001);;;; Solution Found
; States evaluated: 4\n; Cost: 0.002\n; Time 0.00\n{POPF}""",
    "fence": f"Here is the plan (found by hand):\n\n```pddl\n{LISP}```\n\nIt has three steps.\n",
}
FORMS = {
    **CONSOLES,
    "ff alone": FF,
    "ff with parentheses": "step 0: (WAKE)\n     1: (GO-TO A B1)\n     2: (LIFT B1)\n",
    "ff after a goal with or": CONSOLES["ff"].replace("LIFT B1\n", "LIFT B1\n  3: REACH-GOAL\n"),
    "lpg alone": LPG,
    "lpg's file": "; Seed 1\n\n0:   (WAKE) [1])\n1:   (GO-TO A B1) [1])\n2:   (LIFT B1) [1])",
    "madagascar alone": MADAGASCAR,
    "madagascar in one step": "STEP 0: wake()\nSTEP 1: go-to(a,b1) lift(b1)\n",
    "madagascar -Q": "0 : (wake)\n1 : (go-to a b1)\n2 : (lift b1)\n",
    "fast downward alone": DOWNWARD,
    "a console in a fence": f"It printed:\n```\n{CONSOLES['ff']}```\n",
    "numbers": "1. (wake)\n1. (go-to a b1)\n10) lift(b1)\n",
    "bullets under a title": "# The plan\n\nSteps:\n- `(wake)`\n* `(go-to a b1)`\n- (lift b1)\n",
    "a list in a fence": "~~~\n1. (wake)\n2. (go-to a b1)\n3. (lift b1)\n~~~",
    "a step over three lines": "(wake)\n(go-to\n  a\n  b1) lift (b1)",
    "one action a line": "wake\ngo-to(a, b1)\nlift(b1)\n",
    "tight stamps": "0:wake\n1:go-to(a,b1)\n2:(lift b1)",
    "a console from its plan on": f"{FF}plan cost: 3.0\n\ntime spent: 0.00 seconds\n",
    "a command, then a fence": f"```sh\nff -o d -f p\n```\n**Plan:**\n```\n{LISP}```",
    "a list of actions": "[wake, go-to(a, b1), lift(b1)]\n",
    "stamps out of order": "10: (lift b1)\n2: (go-to a b1)\n1e-05: (wake)\n",
}


def read(text):
    return read_plan(text, "plan", OPERATORS)[0]


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_plan(form):
    text = FORMS[form]
    with warned() as warnings:
        assert read(text) == PLAN
        assert read(text.replace("\n", "\r\n")) == PLAN
        assert read(text.replace("  ", "\t")) == PLAN
    assert not warnings
    line = next(i for i, each in enumerate(text.lower().split("\n"), 1) if "go-to" in each)
    assert read_plan(text, "plan", OPERATORS)[1][1].startswith(f"plan:{line}:")


@pytest.mark.parametrize("form", CONSOLES)
@pytest.mark.parametrize(
    "stray", ["(lift a)", "4: LIFT A", "then lift(a) too", "- lift a", "(hop a"]
)
def test_a_step_outside_the_plan_is_never_skipped(form, stray):
    with pytest.raises(InputError, match=r"plan:1:.* may be a step"):
        read(f"{stray}\n{CONSOLES[form]}")
    if form != "popf":  # its plan goes on to the end
        with pytest.raises(InputError, match="may be a step"):
            read(f"{CONSOLES[form]}{stray}\n")


@pytest.mark.parametrize("form", CONSOLES)
def test_a_line_that_cannot_be_read_within_the_plan_is_an_error(form):
    lines = CONSOLES[form].split("\n")
    last = next(i for i, line in enumerate(lines) if "lift" in line.lower())
    lines[last] = lines[last].replace("b1", "b1 ]").replace("B1", "B1 ]")
    with pytest.raises(InputError, match=rf"(?s)plan:{last + 1}:.*\(move a b\)"):
        read("\n".join(lines))


@pytest.mark.parametrize(
    "text",
    [
        f"Plan\n{LISP}",
        "wake (lift b1)",
        "(wake) then (go-to a b1)",
        "wake\ngo-to a b1\n",
        "1. Wake up\n2. Lift it\n",
    ],
)
def test_other_text_is_an_error_with_the_accepted_forms(text):
    with pytest.raises(InputError, match=r"(?s)plan:\d+:.*unified-planning.*0: MOVE A B"):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        "ff: goal can be simplified to FALSE. No plan will solve it\n",
        ";; Problem unsolvable!\n; Time 0.00\n",
        "Pruning (lift a) - temporal contradiction\n;; Problem unsolvable!\n",
        "status: UNSOLVABLE_PROVEN\nengine: a planner\nplan: None\n",
        "kairos: timeout (timeout)\n",
    ],
)
def test_a_planner_that_gave_up_is_not_taken_to_have_an_empty_plan(text):
    with pytest.raises(InputError, match="the planner found no plan"):
        read(text)


@pytest.mark.parametrize("path", sorted(CAPTURED.glob("*.txt")), ids=lambda path: path.stem)
def test_captured_consoles(run, path):
    planner, problem = path.stem.split(".")
    outcome = run("validate", CAPTURED / "d.pddl", CAPTURED / f"{problem}.pddl", path)
    if problem in ("impossible", "unreachable"):
        assert (outcome.code, outcome.err.count("\n")) == (2, 1)
        assert "the planner found no plan" in outcome.err
    else:
        best = "2 steps, cost 10" if planner == "enhsp" else "4 steps, cost 4"
        assert outcome.out == f"valid: {best if problem == 'far' else '0 steps, cost 0'}\n"
        several = problem == "far" and planner not in ("enhsp", "kairos-popf")
        assert "holds 2 plans" in outcome.err if several else not outcome.err


def test_kairos_states_a_makespan_before_each_timed_plan():
    head = "; cost = 3.5\n; makespan = 2.001\n"
    with warned():
        assert read(f"{head}0.000: (wake) [9.000]\n; better plan 2\n{head}{POPF}") == PLAN


def test_a_second_fence_with_steps_is_an_error():
    with pytest.raises(InputError, match=r"plan:6:.* may be a step"):
        read("```\n(wake)\n```\nThen:\n```\n(lift b1)\n```\n")


def test_of_several_plans_the_last_is_read():
    longer = CONSOLES["fast downward"].replace(DOWNWARD, f"wake  (1)\n{DOWNWARD}")
    with warned() as warnings:
        assert read(longer + CONSOLES["fast downward"]) == PLAN
    assert "holds 2 plans" in warnings[0]


def test_an_empty_plan_and_a_plan_that_went_to_a_file():
    assert read("ff: goal can be simplified to TRUE. The empty plan solves it\n") == ()
    with pytest.raises(InputError, match="wrote its plan elsewhere"):
        read(CONSOLES["madagascar"].replace(MADAGASCAR, "\n"))


def test_the_console_of_the_real_fast_downward(tmp_path):
    package = pytest.importorskip("up_fast_downward", reason="Fast Downward is not installed")
    (tmp_path / "d").write_text(DOMAIN)
    (tmp_path / "p").write_text(PROBLEM)
    driver = f"{package.__path__[0]}/downward/fast-downward.py"
    command = [sys.executable, driver, "--alias", "lama-first", "d", "p"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert read(done.stdout) == read((tmp_path / "sas_plan").read_text()) == PLAN


def test_the_plans_of_the_real_unified_planning():
    pytest.importorskip("unified_planning", reason="unified-planning is not installed")
    from unified_planning.engines import PlanGenerationResult, PlanGenerationResultStatus
    from unified_planning.io import PDDLReader
    from unified_planning.plans import TimeTriggeredPlan

    reader = PDDLReader()
    plan = reader.parse_plan_string(reader.parse_problem_string(DOMAIN, PROBLEM), LISP)
    result = PlanGenerationResult(PlanGenerationResultStatus.SOLVED_SATISFICING, plan, "a planner")
    for text in (str(plan), repr(plan), str(result), repr(result), f"Found {plan}\nAll done.\n"):
        assert read(text) == PLAN
    starts, lengths = ["0", "1.5", "0.00001"], [None, "2", "0.25"]
    steps = zip(starts, plan.actions, lengths, strict=True)
    timed = TimeTriggeredPlan([(Fraction(s), a, d and Fraction(d)) for s, a, d in steps])
    steps = zip(starts, PLAN, lengths, strict=True)
    expected = sorted((Decimal(s), a, d and Decimal(d)) for s, a, d in steps)
    assert list(read(str(timed)).steps()) == list(read(repr(timed)).steps()) == expected


def test_timed_plans_are_printed_and_read_back():
    steps = [(Decimal(0), PLAN[1], Decimal(5)), (Decimal("5.001"), PLAN[2], Decimal("0.00025"))]
    plan = TimedPlan.of(steps)
    assert plan_text(plan).startswith("0.000: (go-to a b1) [5.000]\n5.001: (lift b1) [0.00025]\n")
    assert list(read(plan_text(plan)).steps()) == list(read(popf_text(plan)).steps()) == steps


def test_popf_form_has_a_time_and_a_duration_on_every_line():
    head = ";;;; Solution Found\n; Cost: 0.002\n; Time 1.50\n"
    assert popf_text(PLAN, 1.5) == head + POPF
