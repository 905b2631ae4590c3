"""`plan --fallback` on what Fast Downward does not take as it is written."""

import sys

import pytest

from ebpd.planning.fallback import child, downward, kairos


@pytest.fixture
def solve(run, tmp_path):
    (tmp_path / "none").mkdir()

    def call(domain, problem, *options):
        (tmp_path / "d").write_text(f"(define (domain d) {domain})")
        (tmp_path / "p").write_text(f"(define (problem p) (:domain d) {problem})")
        files = [tmp_path / "d", tmp_path / "p", "--schemata", tmp_path / "none"]
        return run("plan", *files, "--fallback", *options)

    return call


def steps(outcome):
    assert outcome.code == 0, outcome.err
    return [line for line in outcome.out.splitlines() if not line.startswith(";")]


MARK = "(:predicates (q ?x)) (:action go :parameters (?x) :effect (q ?x))"


def test_either_takes_its_members_and_their_subtypes_and_no_other(solve):
    domain = """(:types beaker - cup cup mug jug) (:predicates (q ?x))
        (:action go :parameters (?x - (either cup mug)) :effect (q ?x))"""
    objects = "(:objects a - beaker b - mug c - jug) (:init)"
    both = solve(domain, f"{objects} (:goal (and (q a) (q b)))")
    assert sorted(steps(both)) == ["(go a)", "(go b)"]
    assert solve(domain, f"{objects} (:goal (q c))").code == 1


def test_a_predicate_may_have_two_arities(solve):
    domain = """(:predicates (p ?x) (p ?x ?y))
        (:action go :parameters (?x ?y) :precondition (p ?x) :effect (p ?x ?y))"""
    assert steps(solve(domain, "(:objects a b) (:init (p a)) (:goal (p a b))")) == ["(go a b)"]


def test_a_cost_may_be_a_fraction_and_an_action_with_no_cost_value_is_not_used(solve):
    domain = """(:predicates (done)) (:functions (total-cost) (price ?x))
        (:action go :parameters (?x) :effect (and (done) (increase (total-cost) (price ?x))))"""
    outcome = solve(domain, "(:objects a b c) (:init (= (price b) 2.5)) (:goal (done))")
    assert outcome.out == "(go b)\n; cost = 2.5 (general cost)\n"


@pytest.mark.parametrize("goal", ["(q a)", "(and)", "(not (q b))"])
def test_a_goal_that_holds_needs_no_steps(solve, goal):
    assert steps(solve(MARK, f"(:objects a b) (:init (q a)) (:goal {goal})")) == []


def test_quantifiers_and_conditional_effects_are_passed_on(solve):
    domain = """(:types cup room) (:predicates (in ?c - cup ?r - room) (held ?c - cup) (at ?r))
        (:action take :parameters (?c - cup) :effect (held ?c)
          :precondition (exists (?r - room) (and (at ?r) (in ?c ?r))))
        (:action go :parameters (?a ?b - room) :precondition (and (at ?a) (not (= ?a ?b)))
          :effect (and (not (at ?a)) (at ?b)
            (forall (?c - cup) (when (held ?c) (and (not (in ?c ?a)) (in ?c ?b))))))"""
    problem = """(:objects x y - cup hall yard - room) (:init (at hall) (in x hall) (in y hall))
        (:goal (and (forall (?c - cup) (in ?c yard)) (or (at hall) (at yard))))"""
    assert sorted(steps(solve(domain, problem))) == ["(go hall yard)", "(take x)", "(take y)"]


def test_a_recursive_derived_predicate_is_passed_on(solve):
    domain = """(:predicates (wire ?x ?y) (cable ?x ?y) (source ?x) (live ?x))
        (:derived (live ?x) (or (source ?x) (exists (?y) (and (live ?y) (wire ?y ?x)))))
        (:action lay :parameters (?x ?y) :precondition (and (cable ?x ?y) (not (live ?x)))
          :effect (wire ?x ?y))
        (:action start :parameters (?x) :precondition (cable ?x ?x) :effect (source ?x))"""
    problem = "(:objects a b c) (:init (cable a a) (cable a b) (cable b c)) (:goal (live c))"
    assert {"(lay a b)", "(lay b c)", "(start a)"} <= set(steps(solve(domain, problem)))


def test_a_durative_action_with_no_duration_value_is_not_used(solve):
    domain = """(:predicates (done)) (:functions (length ?x))
        (:durative-action go :parameters (?x) :duration (= ?duration (* 2 (length ?x)))
          :condition (and) :effect (at end (done)))"""
    outcome = solve(domain, "(:objects a b c) (:init (= (length b) 2.5)) (:goal (done))")
    assert "(go b)" in steps(outcome)[0]


def test_a_refusal_is_quoted_in_the_users_names(solve, monkeypatch):
    printer = child.to_text

    def damaged(*given):
        return printer(*given).replace("(:objects", "(:objects o000000")

    monkeypatch.setattr(child, "to_text", damaged)
    code, _, err = solve(MARK, "(:objects teapot) (:init) (:goal (q teapot))")
    assert code == 4
    assert "its translator refused the input" in err
    assert "duplicate" in err.lower()
    assert "teapot" in err


def test_an_untested_release_is_refused(solve, monkeypatch, tmp_path):
    (record := tmp_path / "site/up_fast_downward-0.4.2.dist-info").mkdir(parents=True)
    (record / "METADATA").write_text("Name: up_fast_downward\nVersion: 0.4.2\n")
    monkeypatch.setattr(sys, "path", [str(record.parent), *sys.path])
    downward._check_release.cache_clear()
    code, _, err = solve(MARK, "(:objects a) (:init) (:goal (q a))")
    assert code == 3
    assert "tested with up-fast-downward 1.x, and 0.4.2 is installed" in err


def test_a_need_to_overlap_is_named_if_kairos_is_missing(solve, monkeypatch):
    monkeypatch.setattr(kairos, "is_installed", lambda: False)
    domain = """(:predicates (light) (mended))
        (:durative-action burn :parameters () :duration (= ?duration 5)
          :effect (and (at start (light)) (at end (not (light)))))
        (:durative-action mend :parameters () :duration (= ?duration 2)
          :condition (over all (light)) :effect (at end (mended)))"""
    outcome = solve(domain, "(:init) (:goal (mended))")
    assert outcome.code == 1
    assert "'mend' needs (light), which it has only if 'burn' overlaps it" in outcome.err
    assert "ebpd-tvla[kairos]" in outcome.err
