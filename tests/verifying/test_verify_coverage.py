"""`verify` covers what the planner does beyond plain routines, and PDDL beyond STRIPS."""

from pathlib import Path
from random import Random

import pytest
from test_verify_soundness import assert_none_is_proved, rare_formulas

import ebpd
from ebpd.guarantees.following import follow_guarantee
from ebpd.model.schema import CLEARING, CLOSING, LEG
from ebpd.query.effort import Deadline
from ebpd.syntax import files

WORKSHOP = Path(__file__).parents[2] / "examples" / "workshop"
DOCK = Path(__file__).parents[1] / "cases" / "own-demo-dock"


@pytest.fixture
def learned(run, tmp_path):
    """The paths of a domain and of the schema that is learned in it."""

    def learn(domain, problem, plan):
        paths = []
        for name, given in (("domain.pddl", domain), ("p.pddl", problem), ("p.plan", plan)):
            paths.append(given if isinstance(given, Path) else tmp_path / name)
            if not isinstance(given, Path):
                paths[-1].write_text(given)
        outcome = run("learn", paths[0], "--demo", *paths[1:], "-o", tmp_path / "s")
        assert outcome.code == 0, outcome.err
        return paths[0], next((tmp_path / "s").iterdir())

    return learn


def assert_covered(learned, role, domain_file, demo):
    """No formula that holds somewhere in the planner's plan for `demo` is proved."""
    path, stored = learned(domain_file, demo, demo.with_suffix(".plan"))
    domain = files.load_domain(path)
    schema, problem = files.read_schema(stored, domain), files.read_problem(demo, domain)
    assert role in {step.role for step in schema.steps}
    formulas = rare_formulas(Random(0), domain, problem, [ebpd.plan(domain, problem, stored).plan])
    assert assert_none_is_proved(domain, schema, formulas[:8], well_formed=True)


@pytest.mark.parametrize(("name", "role"), [("blocksworld", CLEARING), ("logistics", LEG)])
def test_steps_that_serve_no_goal_of_the_problem(tvla, shared, learned, name, role):
    folder = shared / "data" / "pddl" / name
    assert_covered(learned, role, folder / "domain.pddl", folder / "demos" / "demo.pddl")


def test_brackets_around_a_loop(tvla, learned):
    assert_covered(learned, CLOSING, DOCK / "d.pddl", DOCK / "p.pddl")


def test_a_tour(verify, shared, learned):
    folder = shared / "data" / "pddl" / "visitall"
    paths = learned(folder / "domain.pddl", folder / "demos/demo.pddl", folder / "demos/demo.plan")
    left, unmarked = (
        "(and (visited ?p) (not (at-robot ?p)))",
        "(and (at-robot ?p) (not (visited ?p)))",
    )
    answer = verify(*paths, left, unmarked)
    assert answer["proved"] == [False, True]
    assert answer["results"][0]["refutation"]["plan"]


SHELVES = """
(define (domain d) (:predicates (box ?b) (light ?b) (down ?b) (up ?b) (handled ?b))
  (:action lift :parameters (?b) :precondition (and (box ?b) (down ?b))
    :effect (and (not (down ?b)) (up ?b))))
"""


def test_the_last_resort_heeds_no_guard_and_is_covered(run, verify, learned, tmp_path):
    problem = """(define (problem p) (:domain d) (:objects a b c d)
      (:init (box a) (box b) (box c) (box d) (light a) (light b)
             (down a) (down b) (down c) (down d))
      (:goal (and (up a) (up b) (up c) (up d))))"""
    path, stored = learned(SHELVES, problem, "(lift a) (lift b) (lift c) (lift d)")
    text = stored.read_text()
    start, end = text.index("(:abstract-plan"), text.index("(:predicate-abstraction")
    guarded = "(:abstract-plan (loop (lift ?b) (:purpose (end (up ?b)) (static (light ?b)))))"
    stored.write_text(text[:start] + guarded + text[end:])
    heavy = "(and (up ?b) (not (light ?b)))"
    assert verify(path, stored, heavy)["proved"] == [True]
    assert run("prove", path, stored, "-o", tmp_path / "sure").code == 0
    domain = files.load_domain(path)
    sure = files.read_schema(tmp_path / "sure" / stored.name, domain)
    read = files.read_problem(tmp_path / "p.pddl", domain)
    assert len(follow_guarantee(domain.concrete, sure, read, Deadline())) == 4
    assert verify(path, tmp_path / "sure", heavy)["proved"] == [False]


def test_the_state_within_a_durative_action_is_covered(verify, learned):
    paths = learned(*(WORKSHOP / name for name in ("domain.pddl", "demo.pddl", "demo.plan")))
    neither = "(and (robot_at ?r ?z) (not (battery_low ?r)) (not (battery_full ?r)))"
    both = "(and (battery_low ?r) (battery_full ?r))"
    answer = verify(
        *paths, "--well-formed", neither, both, "(and (carrying ?r ?p) (part_at ?p ?z))"
    )
    assert answer["proved"] == [False, True, True]
    assert answer["results"][0]["place"].startswith("after the start of")


POST = """
(define (domain d) (:predicates (letter ?l) (waiting ?l) (sent ?l) (urgent ?l) (stamped ?l)
                                (logged ?l) (idle))
  (:derived (idle) (not (exists (?l) (waiting ?l))))
  (:action send :parameters (?l)
    :precondition (and (waiting ?l) (or (stamped ?l) (urgent ?l))
                       (forall (?k) (imply (waiting ?k) (letter ?k))))
    :effect (and (not (waiting ?l)) (sent ?l) (when (urgent ?l) (logged ?l)))))
"""
LETTERS = """(define (problem p) (:domain d) (:objects a b c)
  (:init (letter a) (letter b) (letter c) (waiting a) (waiting b) (waiting c)
         (urgent a) (stamped b) (stamped c))
  (:goal (and (logged a) (forall (?l) (imply (letter ?l) (sent ?l))))))"""


def test_formulas_and_branches(run, verify, learned):
    paths = learned(POST, LETTERS, "(send a) (send b) (send c)")
    assert "send/logged" in paths[1].read_text()
    formulas = ["(and (sent ?l) (urgent ?l))", "(and (sent ?l) (stamped ?l))"]
    answer = verify(*paths, *formulas, "(and (sent ?l) (waiting ?l))")
    assert answer["proved"] == [False, False, True]
    outcome = run("verify", *paths, "--never", "(idle)")
    assert outcome.code == 2 and "'idle' depends on derived predicates" in outcome.err
    outcome = run("verify", *paths, "--never", "(logged ?l)")
    assert outcome.code == 2 and "'logged' depends on conditional effects" in outcome.err


PARCELS = """
(define (domain d) (:predicates (here ?p) (posted ?p) (bare ?p) (padded ?p) (whole ?p))
  (:action pad :parameters (?p) :precondition (here ?p) :effect (and (not (bare ?p)) (padded ?p)))
  (:action post :parameters (?p) :precondition (here ?p)
    :effect (and (not (here ?p)) (posted ?p) (when (bare ?p) (not (whole ?p))))))
"""


def test_a_kept_operator_that_stops_a_conditional_effect_is_covered(verify, tmp_path):
    (tmp_path / "domain.pddl").write_text(PARCELS)
    (tmp_path / "s.ebpd").write_text(
        "(define (activity-schema d) (:scope (summary ?p) (init (here ?p)) (init (bare ?p))"
        "(init (whole ?p)) (end (posted ?p)) (end (whole ?p)))"
        "(:abstract-plan (loop (post ?p) (:purpose (end (posted ?p))))))"
    )
    (result,) = verify(tmp_path / "domain.pddl", tmp_path / "s.ebpd", "(padded ?p)")["results"]
    assert result["refuted"] and result["refutation"]["plan"][0].startswith("(pad ")
