"""What `verify` proves and does not prove, and what it says about it."""

import html
import shutil
from pathlib import Path

import pytest

from ebpd import bundled

HELD_ON_TABLE = "(and (holding ?b) (ontable ?b ?t))"
BLUE_ON_RED = "(and (blue ?x) (red ?y) (on ?x ?y))"
RED_ON_BLUE = "(and (red ?x) (blue ?y) (on ?x ?y))"


def test_the_first_stacking_schema(verify):
    answer = verify("stacking-blocks", "table", HELD_ON_TABLE, BLUE_ON_RED, RED_ON_BLUE)
    assert answer["proved"] == [True, True, False]
    failure = answer["results"][2]
    assert failure["step"] == 6 and failure["place"].startswith("after step 6, (stack ")
    assert "(init (on ?block-red ?block-blue))" in failure["state"]
    assert "?block-red" in html.unescape(Path(failure["drawing"]).read_text())


def test_the_authors_first_stacking_schema(verify, shared):
    folder = shared / "data" / "ebpd" / "stacking-blocks"
    schema = folder / "schemata" / "schema1.ebpd"
    answer = verify(folder, schema, HELD_ON_TABLE, BLUE_ON_RED, RED_ON_BLUE)
    assert answer["proved"] == [True, True, False]
    assert "states no purposes" in " ".join(answer["assumptions"])


@pytest.mark.parametrize("edited", ["domain.ebpd", "domain-abs.ebpd"])
def test_pick_without_its_delete_effect(verify, tmp_path, edited):
    for path in bundled.domain_folder("stacking-blocks").glob("*.ebpd"):
        shutil.copy(path, tmp_path)
    text = (tmp_path / edited).read_text()
    (tmp_path / edited).write_text(text.replace("(not (ontable ?x ?t))", ""))
    schema = bundled.domain_folder("stacking-blocks") / "schemata" / "table.ebpd"
    answer = verify(tmp_path, schema, HELD_ON_TABLE)
    assert answer["proved"] == [False] and answer["results"][0]["step"] == 1
    assert "'pickup' does what its abstract operator does not" in answer["notes"][0]
    assert "grew too large" in answer["notes"][1]


def test_rover_sends_only_what_it_has(verify):
    unsent = "(communicated_image_data ?o ?m) (not (have_image ?r ?o ?m))"
    answer = verify(
        "rover",
        "soil",
        f"(and (available ?r) {unsent})",
        "(and (communicated_soil_data ?w) (at_soil_sample ?w))",
        f"(and {unsent})",  # a problem may have a second rover that is in no fact
        "(have_image ?r ?o ?m)",
    )
    assert answer["proved"] == [True, True, False, False]


def test_candidates_come_from_the_operators(verify):
    assert verify("stacking-blocks", "table")["proved"] == [True] * 5
    results = verify("rover", "soil")["results"]
    assert {result["never"]: result["proved"] for result in results} == {
        "(and (calibrated ?c ?r) (have_image ?r ?o ?m))": False,
        "(and (at_soil_sample ?w) (have_soil_analysis ?r ?w))": True,
    }


def test_the_text_has_the_verdict_the_step_the_drawing_and_the_assumptions(run, tvla, cache):
    outcome = run("verify", "stacking-blocks", "table", "--never", "(holding ?b)")
    (drawing,) = cache.glob("*.svg")
    assert outcome.code == 1 and outcome.out.startswith("refuted     never (holding ?b)\n")
    for text in ("after step 1, (pick ", str(drawing), "Assumptions:", "skipped", "Engine: tvla"):
        assert text in outcome.out


def test_without_graphviz_the_drawing_is_dot_text(run, tvla, tmp_path, monkeypatch):
    which = shutil.which
    monkeypatch.setattr(shutil, "which", lambda p, **kw: None if p == "dot" else which(p, **kw))
    outcome = run("verify", "rover", "images", "--never", "(available ?r)", "-o", tmp_path / "out")
    (drawing,) = (tmp_path / "out").glob("*.dot")
    assert outcome.code == 1 and "at the start" in outcome.out and "Graphviz" in outcome.err
    assert drawing.read_text().startswith("digraph")


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("(holdin ?b)", "unknown predicate 'holdin'; did you mean 'holding'?"),
        ("(holding ?h ?b)", "'holding' takes 1 argument, not 2"),
        ("(empty ?h)", "'empty' is no abstract predicate"),
        ("(holding b1)", "for 'b1', write ?b1"),
        ("(or (red ?x) (blue ?x))", "expected an atom or its negation, found 'or'"),
        ("(and (red ?x)", "(and (red ?x)':1:"),
        ("(and)", "at least one literal"),
    ],
)
def test_a_bad_formula_is_refused_with_its_cause(run, formula, message):
    outcome = run("verify", "stacking-blocks", "table", "--never", formula)
    assert (outcome.code, outcome.out) == (2, "") and message in outcome.err


def test_without_tvla(run, tmp_path, monkeypatch):
    monkeypatch.setenv("TVLA_HOME", str(tmp_path))
    outcome = run("verify", "stacking-blocks", "table")
    assert (outcome.code, outcome.out) == (3, "") and "tvla install" in outcome.err


DOMAIN = """
(define (domain d) (:predicates (thing ?x) (a ?x) (b ?x) (c ?x) (has ?h ?x) (w ?x ?y ?z))
  (:action one :parameters (?x) :precondition (thing ?x) :effect (a ?x))
  (:action two :parameters (?x) :precondition (a ?x) :effect (and (not (a ?x)) (b ?x)))
  (:action free :parameters (?x) :precondition (not (c ?x)) :effect (c ?x))
  (:action grab :parameters (?h ?x) :precondition (thing ?x) :effect (has ?h ?x))
  (:action drop :parameters (?h ?x) :precondition (has ?h ?x)
    :effect (and (not (has ?h ?x)) (c ?x)))
  (:action tie :parameters (?x ?y ?z) :precondition (and (a ?x) (a ?y) (a ?z))
    :effect (w ?x ?y ?z)))
"""


@pytest.fixture
def small(verify, tmp_path):
    """The steps marked * serve one goal, and the others each their own."""

    def check(steps, *formulas, hierarchy=""):
        plan = " ".join(
            f"({step.rstrip('*')}) (:purpose (end (b ?{'goal' if '*' in step else number})))"
            for number, step in enumerate(steps)
        )
        (tmp_path / "domain.pddl").write_text(DOMAIN)
        (tmp_path / "schema.ebpd").write_text(
            "(define (activity-schema d) (:scope (summary ?t) (static (thing ?t)) (end (b ?t)))"
            f"(:abstract-plan {plan}) {hierarchy})"
        )
        return verify(tmp_path / "domain.pddl", tmp_path / "schema.ebpd", *formulas)

    return check


def test_steps_keep_their_order_and_may_be_skipped(small):
    assert small(["two ?x", "one ?x"], "(b ?x)", "(a ?x)")["proved"] == [True, False]
    assert small(["one ?x", "two ?x", "one ?x"], "(and (a ?x) (a ?y) (not (= ?x ?y)))")[
        "proved"
    ] == [False]


def test_steps_for_one_goal_may_start_afresh(small):
    both = "(and (a ?x) (a ?y) (not (= ?x ?y)))"
    assert small(["one ?x", "two ?x"], both)["proved"] == [True]
    assert small(["one ?x*", "two ?x*"], both)["proved"] == [False]


def test_a_dropped_operator_may_run_anywhere(small):
    answer = small(["two ?x"], "(b ?x)", hierarchy="(:operator-abstraction (one ?x) : ())")
    assert answer["proved"] == [False] and "one can change" in answer["assumptions"][-1]


def test_a_step_may_take_an_object_that_is_not_in_the_scope(small):
    formula = "(and (c ?x) (not (thing ?x)))"
    assert small(["free ?x"], formula)["proved"] == [False]


def test_a_parent_fact_outlives_one_of_its_two_children(small):
    hierarchy = "(:predicate-abstraction (has ?h ?x) : (has ?x))"
    for grabs, proved in ((1, True), (2, False)):
        steps = ["grab ?h ?x"] * grabs + ["drop ?h ?x"]
        assert small(steps, "(and (has ?x) (c ?x))", hierarchy=hierarchy)["proved"] == [proved]


def test_a_ternary_predicate_over_summary_nodes_is_unknown(small):
    answer = small(["one ?x", "tie ?x ?y ?z"], "(and (w ?x ?y ?z) (not (a ?x)))", "(b ?x)")
    assert answer["proved"] == [False, True] and "'w' has too many arguments" in answer["notes"][0]
