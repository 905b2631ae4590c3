"""Scopes of problems beyond STRIPS."""

import pytest

from ebpd.model.atoms import Atom
from ebpd.model.hierarchy import Hierarchy, Rule
from ebpd.model.schema import Schema
from ebpd.scope.canonical import abstraction_of, blur
from ebpd.scope.key_properties import structure_of
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text

ACTIONS = {
    "plain": """(:action move :parameters (?c - cup ?a ?b - room)
        :precondition (at ?c ?a) :effect (and (not (at ?c ?a)) (at ?c ?b)))""",
    "durative actions": """(:durative-action move :parameters (?c - cup ?a ?b - room)
        :duration (= ?duration 2) :condition (at start (at ?c ?a))
        :effect (and (at start (not (at ?c ?a))) (at end (at ?c ?b))))""",
    "conditional effects": """(:action move :parameters (?c - cup ?a ?b - room)
        :effect (when (at ?c ?a) (and (not (at ?c ?a)) (at ?c ?b))))""",
    "quantifiers": """(:action move :parameters (?c - cup ?a ?b - room)
        :precondition (forall (?d - cup) (not (at ?d ?b))) :effect (at ?c ?b))""",
    "disjunctions": """(:action move :parameters (?c - cup ?a ?b - room)
        :precondition (or (at ?c ?a) (door ?a ?b)) :effect (at ?c ?b))""",
    "derived predicates": """(:derived (near ?c - cup ?b - room)
        (or (at ?c ?b) (exists (?a - room) (and (door ?a ?b) (near ?c ?a)))))
        (:action move :parameters (?c - cup ?b - room) :effect (at ?c ?b))""",
}
GOALS = {
    "each": "(and (at c kitchen) (at d kitchen))",
    "every": "(forall (?c - cup) (at ?c kitchen))",
    "either": "(or (at c kitchen) (at d kitchen))",
    "unless": "(or (at c kitchen) (not (at d hall)))",
    "some": "(exists (?c - cup) (at ?c kitchen))",
    "two": "(exists (?c ?d - cup) (and (at ?c kitchen) (at ?d kitchen) (not (= ?c ?d))))",
    "more": "(and (at c kitchen) (at d kitchen) (exists (?c - cup) (at ?c hall)))",
}


def write(folder, construct, goal):
    """The domain, a problem for each goal, and a schema whose scope is that of one of them."""
    (path := folder / "domain.pddl").write_text(
        f"""(define (domain cups) (:types cup room) (:predicates (at ?c - cup ?r - room)
        (door ?a ?b - room) (near ?c - cup ?r - room)) {ACTIONS[construct]})"""
    )
    (folder / "problems").mkdir()
    for name, text in GOALS.items():
        (folder / f"problems/{name}.pddl").write_text(
            f"""(define (problem p) (:domain cups) (:objects c d - cup hall kitchen - room)
            (:init (at c hall) (at d hall) (door hall kitchen)) (:goal {text}))"""
        )
    problem = files.read_problem(folder / f"problems/{goal}.pddl", files.load_domain(path))
    schema = Schema(Atom("cups"), abstraction_of(problem, Hierarchy()), (), "cups")
    (folder / "s.ebpd").write_text(to_text(schema))
    return path, folder / "problems", "--schemata", folder / "s.ebpd", "--engine", "native"


@pytest.mark.parametrize("construct", ACTIONS)
def test_classify_scope_and_match_take_every_construct(run, tmp_path, construct):
    domain, problems, *options = write(tmp_path, construct, "each")
    found = run("classify", domain, problems, "--engine", "native", "--cross-check", "--json").json
    assert [each["size"] for each in found["classes"]] == [2, 1, 1, 1, 1, 1]
    shown = run("scope", domain, problems / "unless.pddl", "--engine", "native").out
    assert "(end (or-not-at ?cup ?room))" in shown and "(init (at ?cup ?room))" in shown
    results = run("match", domain, problems, *options, "--json").json["results"]
    held = [each["problem"] for each in results if each["schemata"]]
    assert held == [str(problems / "each.pddl"), str(problems / "every.pddl")]


@pytest.mark.parametrize("goal", ["either", "unless", "some", "two", "more"])
def test_a_scope_with_a_goal_formula_is_stored_and_checked_but_not_audited(run, tmp_path, goal):
    given = write(tmp_path, "plain", goal)
    outcome = run("check", *given)
    assert outcome.code == 0
    assert "  each: in no scope\n" in outcome.out and f"  {goal}: in s\n" in outcome.out
    refused = run("check", *given, "--audit", "-o", tmp_path / "audit")
    assert refused.code == 2 and "goals with disjunctions or quantifiers" in refused.err


@pytest.mark.parametrize("construct", list(ACTIONS)[2:])
def test_the_audit_refuses_by_name(run, tmp_path, construct):
    code, _, err = run("check", *write(tmp_path, construct, "each"), "--audit", "-o", tmp_path)
    assert code == 2
    assert f"uses {construct}, which check --audit does not take" in err and "domain.pddl:" in err


def test_the_audit_takes_durative_actions_one_at_a_time(run, tmp_path):
    given = write(tmp_path, "durative actions", "each")
    outcome = run("check", *given, "--audit", "--members", 4, "-o", tmp_path / "audit")
    assert outcome.code == 0 and "one durative action at a time" in outcome.out
    missed = tmp_path / "audit/s-missed-1.ebpd"
    assert run("validate", tmp_path / "audit/s-view", missed, missed.with_suffix(".plan")).code == 0


def test_facts_that_a_hierarchy_merges_count_once(tmp_path):
    domain, problems, *_ = write(tmp_path, "plain", "each")
    problem = files.read_problem(problems / "more.pddl", files.load_domain(domain))
    merging = Hierarchy((Rule(Atom("at", ("?c", "?r")), Atom("used", ("?r",))),))
    scope = abstraction_of(problem, merging)
    assert scope == blur(structure_of(problem, merging))
    assert sorted((f.tag, f.name) for f in scope.definite if "used" in f.name) == [
        ("end", "exists-used"),
        ("end", "used"),
        ("init", "used"),
    ]
