from fractions import Fraction

import garden
import pytest
import workshop
from unified_planning.engines import PlanGenerationResultStatus as Status
from unified_planning.engines import ValidationResultStatus
from unified_planning.environment import Environment
from unified_planning.io import PDDLReader
from unified_planning.shortcuts import Fluent, IntType, get_environment

import ebpd
from ebpd.up import SchemaPlanner


@pytest.fixture
def ferry(shared, tmp_path):
    home = shared / "data/pddl/ferry"
    demo = [home / "demos/demo.pddl", home / "demos/demo.plan"]
    ebpd.learn(ebpd.load(home / "domain.pddl"), *demo, engine="native", save_in=tmp_path)
    return PDDLReader().parse_problem(home / "domain.pddl", home / "problems/easy-p20.pddl")


def test_unified_planning_solves_and_validates_through_the_factory(ferry, tmp_path):
    factory = get_environment().factory
    factory.add_engine("ebpd-tvla", "ebpd.up", "SchemaPlanner")
    with factory.OneshotPlanner(name="ebpd-tvla", params={"schemata": tmp_path}) as planner:
        result = planner.solve(ferry)
    assert result.status == Status.SOLVED_SATISFICING
    with factory.PlanValidator(name="sequential_plan_validator") as validator:
        assert validator.validate(ferry, result.plan).status == ValidationResultStatus.VALID


def test_chosen_by_kind_it_asks_for_schemata(ferry, tmp_path):
    factory = Environment().factory
    factory.add_engine("ebpd-tvla", "ebpd.up", "SchemaPlanner")
    factory.preference_list = ["ebpd-tvla"]
    with pytest.raises(ebpd.InputError, match="needs schemata: pass params"):
        factory.OneshotPlanner(problem_kind=ferry.kind)
    with factory.OneshotPlanner(problem_kind=ferry.kind, params={"schemata": tmp_path}) as planner:
        assert planner.solve(ferry).status == Status.SOLVED_SATISFICING


def test_no_fitting_schema_proves_nothing(ferry, tmp_path):
    ferry.add_goal(ferry.fluent("at-ferry")(ferry.object("loc1")))
    result = SchemaPlanner(tmp_path).solve(ferry)
    assert (result.status, result.plan) == (Status.UNSOLVABLE_INCOMPLETELY, None)
    result = SchemaPlanner(tmp_path, outside_scope=True).solve(ferry)
    assert result.metrics["origin"] == "outside-scope"


def test_the_time_limit_has_its_status(ferry, tmp_path):
    assert SchemaPlanner(tmp_path).solve(ferry, timeout=1e-9).status == Status.TIMEOUT


def test_what_it_cannot_read_is_unsupported(ferry, tmp_path):
    assert SchemaPlanner.supports(ferry.kind)
    ferry.add_fluent(fuel := Fluent("fuel", IntType(0, 9)), default_initial_value=1)
    ferry.action("sail").add_decrease_effect(fuel, 1)
    assert not SchemaPlanner.supports(ferry.kind)
    with pytest.warns(UserWarning, match="cannot establish"):
        planner = SchemaPlanner(tmp_path)
        planner.error_on_failed_checks = False
        assert planner.solve(ferry).status == Status.UNSUPPORTED_PROBLEM


def solved(domain, demo, plan, problem, folder, **params):
    """unified-planning's own validator has the last word."""
    ebpd.learn(ebpd.load(domain), demo, plan, engine="native", save_in=folder / "s")
    result = SchemaPlanner(folder / "s", outside_scope=True, **params).solve(problem)
    assert result.status == Status.SOLVED_SATISFICING, result.log_messages
    kind = problem.kind
    kind.unset_initial_state("UNDEFINED_INITIAL_NUMERIC")  # its validators do not declare that
    kinds = {"problem_kind": kind, "plan_kind": result.plan.kind}
    with get_environment().factory.PlanValidator(**kinds) as validator:
        validator.skip_checks = True
        assert validator.validate(problem, result.plan).status == ValidationResultStatus.VALID
    return result


def test_a_durative_problem_gets_a_timed_plan_with_exact_durations(tmp_path):
    problem = PDDLReader().parse_problem_string(workshop.DOMAIN.read_text(), workshop.problem(3))
    problem.action("pick").set_fixed_duration(Fraction(1, 3))
    problem.action("place").set_open_duration_interval(1, 2)
    result = solved(workshop.DOMAIN, workshop.DEMO, workshop.PLAN, problem, tmp_path)
    assert Fraction(1, 3) in [length for _, _, length in result.plan.timed_actions]


@pytest.mark.parametrize("epsilon", [None, Fraction(1, 10)])
def test_in_parallel_actions_overlap(tmp_path, epsilon):
    problem = PDDLReader().parse_problem_string(workshop.DOMAIN.read_text(), workshop.problem(3))
    problem.action("pick").set_fixed_duration(Fraction(2, 3))
    problem.epsilon = epsilon
    shown = workshop.DOMAIN, workshop.DEMO, workshop.PLAN
    alone, together = (
        solved(*shown, problem, tmp_path, parallel=flag).plan.timed_actions
        for flag in (False, True)
    )
    assert together[-1][0] < alone[-1][0] - 1


def test_numeric_fluents(tmp_path):
    domain, demo = garden.write(tmp_path, demo=garden.DEMO_GOAL)
    text = garden.problem("(>= (water b3) 3) (> (water b7) 1.5)", beds=8)
    problem = PDDLReader().parse_problem_string(garden.DOMAIN, text)
    assert SchemaPlanner.supports(problem.kind)
    assert solved(domain, demo, garden.DEMO_PLAN, problem, tmp_path).plan.actions


def test_a_duration_that_depends_on_the_state_is_exact(tmp_path):
    (domain := tmp_path / "domain.pddl").write_text(
        """(define (domain tanks) (:requirements :typing :durative-actions :numeric-fluents)
          (:types tank) (:predicates (full ?t - tank)) (:functions (stock))
          (:durative-action fill :parameters (?t - tank) :duration (= ?duration (/ (stock) 3))
            :condition (at start (>= (stock) 1))
            :effect (and (at end (full ?t)) (at end (decrease (stock) 1)))))"""
    )
    (demo := tmp_path / "demo.pddl").write_text(
        """(define (problem p) (:domain tanks) (:objects a b - tank) (:init (= (stock) 2))
          (:goal (and (full a) (full b))))"""
    )
    problem = PDDLReader().parse_problem(domain, demo)
    result = solved(domain, demo, ["(fill a)", "(fill b)"], problem, tmp_path)
    assert [length * 3 for _, _, length in result.plan.timed_actions] == [2, 1]


@pytest.mark.parametrize("name", ["numeric/transport", "numeric/minecraft", "plansys2/charging"])
def test_public_numeric_domains(shared, tmp_path, name):
    domain, demo, plan = (
        shared / "data" / name / f for f in ("domain.pddl", "demo.pddl", "demo.plan")
    )
    assert solved(domain, demo, plan, PDDLReader().parse_problem(domain, demo), tmp_path)


def test_quantifiers_and_conditional_effects(shared, tmp_path):
    home = shared / "data/pddl/miconic-adl"
    domain, demo = home / "domain.pddl", home / "demos/demo.pddl"
    problem = PDDLReader().parse_problem(domain, min((home / "problems").iterdir()))
    assert solved(domain, demo, home / "demos/demo.plan", problem, tmp_path).plan.actions


POST = """(define (domain post) (:requirements :strips :typing) (:types parcel place)
  (:constants {constants} - place) (:predicates (at ?x - parcel ?p - place) (sent ?x - parcel))
  (:action send :parameters (?x - parcel ?p - place) :precondition (and (at ?x ?p) {also})
    :effect (and (not (at ?x ?p)) (sent ?x))))"""
PARCELS = """(define (problem p) (:domain post) (:objects a b - parcel shop - place)
  (:init (at a hub) (at b shop)) (:goal (and (sent a) (sent b))))"""


@pytest.mark.parametrize(
    ("constants", "also"),
    [("hub", ""), ("yard hub", ""), ("hub yard", "(not (at ?x yard))")],
)
def test_constants_match_as_on_the_command_line(tmp_path, constants, also):
    texts = [POST.format(constants=constants, also=also), PARCELS, "(send a hub) (send b shop)"]
    domain, problem, plan = paths = [tmp_path / name for name in ("d", "p", "plan")]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text)
    ebpd.learn(ebpd.load(domain), problem, plan, engine="native", save_in=tmp_path / "s")
    result = SchemaPlanner(tmp_path / "s").solve(PDDLReader().parse_problem(domain, problem))
    assert (result.status, result.metrics["origin"]) == (Status.SOLVED_SATISFICING, "schema")


def test_a_fault_of_ours_is_a_status(ferry, tmp_path, monkeypatch):
    monkeypatch.setattr("ebpd.planning.solver.Solver.solve", lambda *_: {}["key"])
    assert SchemaPlanner(tmp_path).solve(ferry).status == Status.INTERNAL_ERROR


def test_a_guarantee_reaches_beyond_the_scope(ferry, shared, tmp_path):
    domain = ebpd.load(shared / "data/pddl/ferry/domain.pddl")
    assert ebpd.prove(domain, tmp_path / "demo.ebpd", save_in=tmp_path / "proved")
    ferry.add_goal(ferry.fluent("at-ferry")(ferry.object("loc1")))
    result = SchemaPlanner(tmp_path / "proved").solve(ferry)
    assert (result.status, result.metrics["guaranteed"]) == (Status.SOLVED_SATISFICING, True)
