"""Proofs under assumptions, which are never vacuous; refutations; and hints."""

import re
import shutil
from dataclasses import replace

import pytest
from test_export import stock

import ebpd
from ebpd import bundled
from ebpd.model.atoms import Atom
from ebpd.scope.key_properties import structure_of
from ebpd.syntax import files
from ebpd.verifying import verification
from ebpd.verifying.assumptions import breaches
from ebpd.verifying.tvp_program import Inquiry

HELD_ON_SOMETHING = "(and (holding ?b) (on ?b ?c))"
ON_A_TOP = "(and (top ?b ?p) (on ?c ?b))"
ON_TWO = "(and (on ?b ?c) (on ?b ?d) (not (= ?c ?d)))"
RED_ON_BLUE = "(and (red ?x) (blue ?y) (on ?x ?y))"


@pytest.mark.parametrize("schema", ["table", "reversed", "alternating-blue", "alternating-red"])
def test_real_piles(verify, schema):
    answer = verify("stacking-blocks", schema, "--well-formed", HELD_ON_SOMETHING, ON_A_TOP, ON_TWO)
    assert answer["proved"] == [True] * 3
    assert all(f"At the start, {text}." in answer["assumptions"] for text in answer["assumed"])
    assert schema == "table" or any("'top' is injective" in text for text in answer["assumed"])


@pytest.mark.parametrize(
    ("name", "formulas"),
    [
        ("ferry", ["(and (on ?c) (empty-ferry))"]),
        ("gripper", ["(and (carry ?b ?g) (at ?b ?r))", "(and (carry ?b ?g) (free ?g))"]),
    ],
)
def test_competition_domains(run, verify, shared, tmp_path, name, formulas):
    folder = shared / "data" / "pddl" / name
    demo = [folder / "demos" / f"demo.{extension}" for extension in ("pddl", "plan")]
    assert run("learn", folder / "domain.pddl", "--demo", *demo, "-o", tmp_path / "s").code == 0
    assert all(verify(folder / "domain.pddl", tmp_path / "s", "--well-formed", *formulas)["proved"])
    # These scopes leave no room for an odd start, so lemmas alone do it too.
    assert all(verify(folder / "domain.pddl", tmp_path / "s", *formulas)["proved"])


@pytest.mark.parametrize("flags", [[], ["--well-formed"]])
def test_a_refutation_is_the_planners_valid_plan_for_a_member(run, verify, flags):
    (result,) = verify("stacking-blocks", "table", RED_ON_BLUE, *flags)["results"]
    found = result["refutation"]
    assert result["refuted"] and found["plan"][found["after"] - 1].startswith("(stack ")
    assert run("validate", "stacking-blocks", found["problem_file"], found["plan_file"]).code == 0
    planned = run("plan", "stacking-blocks", found["problem_file"])
    assert re.findall(r"^\(.*\)", planned.out, re.M) == found["plan"]


def test_a_refutation_has_the_concrete_facts_below_a_renamed_parent(run, verify, lamps):
    domain, schema = lamps("light ?s ?l")
    renamed = schema.read_text().replace("(dark ?l)", "(off ?l)").removesuffix(")")
    schema.write_text(f"{renamed} (:predicate-abstraction (dark ?l) : (off ?l)))")
    for formula in ("(off ?l)", "(lit ?l)"):
        found = verify(domain, schema, formula)["results"][0]["refutation"]
        assert run("validate", domain, found["problem_file"], found["plan_file"]).code == 0


def test_an_odd_member_refutes_only_without_the_assumptions(verify):
    (result,) = verify("stacking-blocks", "reversed", ON_TWO)["results"]
    assert result["refuted"] and result["hint"].startswith("--well-formed leaves this problem out")


LAMPS = """
(define (domain d) (:predicates (wired ?s ?l) (lit ?l) (dark ?l) (fused ?l))
  (:action light :parameters (?s ?l) :precondition (and (wired ?s ?l) (dark ?l))
    :effect (and (not (dark ?l)) (lit ?l)))
  (:action rewire :parameters (?s ?l ?k) :precondition (and (wired ?s ?l) (dark ?k))
    :effect (wired ?s ?k)))
"""
WIRED_TWICE = "(and (wired ?s ?a) (wired ?s ?b) (not (= ?a ?b)))"
TWO_LIT_BY_ONE = "(and (wired ?s ?a) (wired ?s ?b) (lit ?a) (dark ?b))"


@pytest.fixture
def lamps(tmp_path):
    def write(*steps):
        plan = " ".join(f"({step}) (:purpose (end (lit ?l)))" for step in steps)
        (tmp_path / "domain.pddl").write_text(LAMPS)
        (tmp_path / "lamps.ebpd").write_text(
            "(define (activity-schema d) (:scope (summary ?s) (summary ?l) (init (dark ?l))"
            f"(maybe (init (wired ?s ?l))) (end (lit ?l))) (:abstract-plan (loop {plan})))"
        )
        return tmp_path / "domain.pddl", tmp_path / "lamps.ebpd"

    return write


def test_an_assumption_helps_only_while_the_steps_keep_it(verify, lamps):
    assume, formulas = f"--assume-never={WIRED_TWICE}", [WIRED_TWICE, TWO_LIT_BY_ONE]
    assert verify(*lamps("light ?s ?l"), *formulas)["proved"] == [False, False]
    assert verify(*lamps("light ?s ?l"), assume, *formulas)["proved"] == [True, True]
    answer = verify(*lamps("rewire ?s ?l ?k", "light ?s ?l"), assume, *formulas)
    assert answer["proved"] == [False, False] and "A step may break" in answer["notes"][0]


def test_a_hint_is_an_assumption_that_settles_it(tvla, lamps):
    path, schema = lamps("light ?s ?l")
    domain = files.load_domain(path)
    read = files.read_schema(schema, domain)
    (finding,) = verification.verify(domain, read, Inquiry([TWO_LIT_BY_ONE]), search=0).findings
    assumption = re.fullmatch("--assume-never '(.*)' would probably settle it", finding.hint)[1]
    assert ebpd.verify(domain, schema, never=TWO_LIT_BY_ONE, assume_never=assumption)


@pytest.mark.parametrize(
    "assumption", ["(wired ?s ?l)", "(dark ?l)", "(and (dark ?l) (not (fused ?l)))"]
)
def test_assumptions_that_contradict_the_scope_prove_nothing(verify, lamps, assumption):
    answer = verify(*lamps("light ?s ?l"), f"--assume-never={assumption}", "(fused ?l)")
    assert (
        answer["proved"] == [False]
        and answer["vacuous"]
        and "no problem in the scope" in answer["notes"][0]
    )


def test_assumptions_that_rule_the_demonstration_out_prove_nothing(run, tvla):
    assume = "--assume-never=(on ?x ?y)"
    outcome = run("verify", "stacking-blocks", "reversed", assume, "--never", ON_TWO)
    assert outcome.code == 1 and outcome.out.startswith("not proved")
    assert "Nothing is proved: the analysis never reaches steps 1, 2" in outcome.out


def test_a_domain_that_rules_the_demonstration_out_proves_nothing(verify, tmp_path):
    folder = bundled.domain_folder("stacking-blocks")
    for name in ("domain.ebpd", "hierarchies.ebpd"):
        shutil.copy(folder / name, tmp_path)
    text = (folder / "domain.ebpd").read_text()
    (tmp_path / "domain.ebpd").write_text(text.replace("(and (pile ?p)", "(and (table ?p)"))
    answer = verify(tmp_path, folder / "schemata" / "table.ebpd", RED_ON_BLUE)
    assert answer["proved"] == [False] and answer["unreached"][0] == 2


def test_an_assumption_must_be_about_objects_of_the_scope(run):
    outcome = run("verify", "stacking-blocks", "table", "--assume-never", "(not (red ?x))")
    assert outcome.code == 2 and "be in a positive literal" in outcome.err


def test_stock_tvla_proves_an_export_with_assumptions(run, tvla, tmp_path):
    flags = ["--well-formed", "--assume-never=(on ?x ?x)", "--never", HELD_ON_SOMETHING]
    flags += ["--never", RED_ON_BLUE]
    assert run("export", "stacking-blocks", "reversed", *flags, "-o", tmp_path).code == 0
    assert "// Assumed at the start: never (on ?x ?x)" in (tmp_path / "reversed.tvp").read_text()
    reached = re.findall(r"%location (formula\d)\w+ = \{\s*%n", stock(tmp_path / "reversed")[1])
    assert set(reached) == {"formula2"}


def test_the_assumptions_that_a_problem_breaks():
    domain = files.load_domain("stacking-blocks")
    schema = files.read_schema(domain.location / "schemata" / "reversed.ebpd", domain)
    problem = files.read_experience(
        domain.location / "experiences" / "reversed.ebpd", domain
    ).problem
    assert not list(breaches(schema, structure_of(problem, domain.hierarchy)))
    on = min(fact for fact in problem.init if fact.name == "on")
    back = Atom("on", on.args[::-1])
    odd = structure_of(replace(problem, init=problem.init | {back}), domain.hierarchy)
    cyclic = next(breaches(schema, odd))
    assert cyclic.startswith("'on' is acyclic, but") and str(on) in cyclic and str(back) in cyclic
