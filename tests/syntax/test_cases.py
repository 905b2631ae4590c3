"""Small inputs that once gave a wrong verdict or were refused."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from ebpd.syntax import files

CASES = Path(__file__).parents[1] / "cases"
VALID = "valid: 7 steps\n"


def task(case):
    return [CASES / case / name for name in ("d.pddl", "p.pddl", "p.plan")]


@pytest.mark.parametrize(
    ("case", "code", "out", "err"),
    [
        ("plan-ff-stdout", 0, VALID, ""),
        ("plan-lpg-stdout", 0, VALID, ""),
        ("plan-numbered-list", 0, VALID, ""),
        ("plan-up-str", 0, VALID, ""),
        ("nested-static-dynamic", 0, VALID, ""),
        ("in-package", 0, VALID, ""),
        ("cost-renamed", 0, "valid: 7 steps, cost 8.5\n", ""),
        ("undeclared-constant", 0, VALID, "'desk' (it is read as one, and belongs in :constants)"),
        ("ill-typed-fact", 0, VALID, "(lies desk b2) has arguments of the wrong types"),
        ("problem-name-with-space", 2, "", "words after the problem's name are task arguments"),
        ("popf-pruning-line", 0, "valid: 1 step\n", ""),
        ("planner-found-no-plan", 2, "", "p.plan:10:1: the planner found no plan"),
        ("type-own-parent", 0, "valid: 1 step\n", "the type 'spot' is its own parent"),
        ("validate-object-subtype", 0, "valid: 1 step\n", "and so is of type thing too"),
        ("static-number-compared", 0, "valid: 1 step\n", ""),
        ("same-name", 0, "valid: 1 step\n", ""),
        ("time-stamps-false-valid", 1, "invalid: step 1, (drop b2 rack)", ""),
        ("time-stamps-all-equal", 1, "step 2, (walk desk rack), interferes", ""),
    ],
)
def test_validate(run, case, code, out, err):
    outcome = run("validate", *task(case))
    assert outcome.code == code
    assert out in outcome.out
    assert err in outcome.err if err else not outcome.err


@pytest.mark.parametrize(("plan", "code"), [("watch.plan", 0), ("flash.plan", 1)])
def test_actions_of_no_length(run, plan, code):
    home = CASES / "validate-zero-duration"
    assert run("validate", home / "d.pddl", home / "p.pddl", home / plan).code == code


@pytest.mark.parametrize(
    ("case", "step"),
    [
        ("plan-duration-rounds-to-zero", "(send a) [0.000333]"),
        ("validate-object-subtype", "(look cup)"),
        ("type-own-parent", "(shift mug a b)"),
    ],
)
def test_learn_prove_and_plan(run, tmp_path, case, step):
    domain, problem, plan = task(case)
    assert run("learn", domain, "--demo", problem, plan, "-o", tmp_path, "--prove").code == 0
    assert step in run("plan", domain, problem, "--schemata", tmp_path).out


def test_no_plan_has_an_action_whose_ends_interfere(run, tmp_path):
    domain, problem, plan = task("plan-duration-rounds-to-zero")
    run("learn", domain, "--demo", problem, plan, "-o", tmp_path / "s", "--prove")
    (tmp_path / "p").write_text(problem.read_text().replace("(size a) 1", "(size a) 0"))
    assert run("plan", domain, tmp_path / "p", "--schemata", tmp_path / "s").code == 1


def test_a_distant_name_is_not_suggested(run):
    outcome = run("classify", *task("far-suggestion")[:2], "--engine", "native")
    assert outcome.err.endswith("unknown object 'canteen'; declare it in :objects\n")


def test_a_declaration_that_is_left_out_has_a_warning(run, tmp_path):
    texts = {
        "d": """(define (domain d) (:types a b) (:constants c - a) (:predicates (p))
            (:action do :parent (one ()) :parent (two ()) :effect (p)))""",
        "p": "(define (problem p) (:domain d) (:objects c - b) (:init) (:goal (p)))",
        "plan": "(do)",
    }
    for name, text in texts.items():
        (tmp_path / name).write_text(text)
    outcome = run("validate", *(tmp_path / name for name in texts))
    assert "'do' has a later ':parent'" in outcome.err
    assert "'c' is a constant of type a; its type b is left out" in outcome.err


def test_two_experiences_in_one_file_give_two_schemata(run, tmp_path):
    home = CASES / "two-experiences-one-file"
    outcome = run("learn", home / "d.pddl", home / "e.ebpd", "-o", tmp_path, "--engine", "native")
    assert outcome.code == 0
    assert len(list(tmp_path.iterdir())) == 2


def test_a_loop_with_a_list_of_variables_is_read():
    home = CASES / "forall-variable-list"
    (loop,) = files.read_schema(home / "s.ebpd", files.load_domain(home / "d.pddl")).plan
    assert [step.head.name for step in loop.body] == ["lift", "walk", "drop", "walk"]


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("p.pddl", "(:goal", "(:length (:serial 7) (:parallel 7)) (:goal"),
        ("d.pddl", "(domain shelf)", "(domain 42)"),
    ],
)
def test_loose_pddl(run, tmp_path, name, old, new):
    paths = task("plan-numbered-list")
    for path in paths:
        text = path.read_text()
        (tmp_path / path.name).write_text(text.replace(old, new) if path.name == name else text)
    assert new in (tmp_path / name).read_text()
    assert run("validate", *(tmp_path / path.name for path in paths)).out == VALID


def test_a_number_may_have_an_exponent(run, tmp_path):
    (tmp_path / "d").write_text(
        """(define (domain d) (:predicates (p)) (:functions (total-cost))
        (:action a :effect (and (p) (increase (total-cost) 1e-05))))"""
    )
    (tmp_path / "p").write_text("(define (problem p) (:domain d) (:init) (:goal (p)))")
    (tmp_path / "plan").write_text("(a)")
    outcome = run("validate", tmp_path / "d", tmp_path / "p", tmp_path / "plan")
    assert outcome.out == "valid: 1 step, cost 0.00001\n"


def test_an_unreadable_schema_does_not_disable_its_folder(run, tmp_path):
    domain, problem, plan = task("plan-numbered-list")
    broken = tmp_path / "broken.ebpd"
    broken.write_text("(define (activity-schema shelf)\n  (:abstract-plan (!lift ?b")
    alone = run("plan", domain, problem, "--schemata", tmp_path)
    assert (alone.code, alone.err.startswith(f"error: {broken}:2:")) == (2, True)
    run("learn", domain, "--demo", problem, plan, "-o", tmp_path, "--engine", "native")
    outcome = run("plan", domain, problem, "--schemata", tmp_path)
    assert outcome.code == 0
    assert f"warning: {broken}:2:" in outcome.err
    assert "the file is skipped" in outcome.err
    assert run("plan", domain, problem, "--schemata", broken).code == 2


def test_another_antlr_runtime_exits_3_and_names_both_versions(tmp_path):
    (tmp_path / "antlr4.py").write_text(
        "class Parser:\n    def checkVersion(self, tool):\n        runtimeVersion = '4.9.3'\n"
    )
    path = os.pathsep.join([str(tmp_path), str(CASES.parents[1])])
    done = subprocess.run(
        [sys.executable, "-m", "ebpd", "validate", *task("plan-up-str")],
        env={**os.environ, "PYTHONPATH": path},
        capture_output=True,
        text=True,
        check=False,
    )
    assert (done.returncode, done.stdout) == (3, "")
    assert "4.13.2" in done.stderr
    assert "4.9.3" in done.stderr


def test_fast_downward_is_told_of_the_types_above_object(run, tmp_path):
    pytest.importorskip("up_fast_downward", reason="Fast Downward is not installed")
    domain, problem, _ = task("validate-object-subtype")
    (tmp_path / "s.ebpd").write_text("(define (activity-schema other) (:abstract-plan))")
    outcome = run("plan", domain, problem, "--schemata", tmp_path, "--fallback")
    assert outcome.out.startswith("(look cup)\n")
