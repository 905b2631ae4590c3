"""The planner, through the public API."""

import random
from pathlib import Path

import courier
import pytest

import ebpd
from ebpd import bundled, generators
from ebpd.syntax.printing.printer import to_text

DOMAINS = bundled.data_folder("domains")


@pytest.fixture
def solve(tmp_path):
    courier.write(tmp_path)
    domain = ebpd.load(tmp_path / "domain.pddl")
    schema = ebpd.learn(domain, tmp_path / "demo.pddl", tmp_path / "demo.plan", engine="native")

    def call(text, **options):
        (path := tmp_path / "problem.pddl").write_text(text)
        result = ebpd.plan(domain, path, schema, **options)
        assert not result or ebpd.validate(domain, path, result.plan)
        return result

    return call


@pytest.mark.parametrize("name", bundled.names())
def test_every_bundled_problem_is_solved_in_scope(run, name):
    outcome = run("plan", name, "--json")
    assert outcome.code == 0
    assert {result["origin"] for result in outcome.json["results"]} == {"schema"}


def test_the_api_classifies_and_matches():
    domain, home = ebpd.load("cafe"), DOMAINS / "cafe"
    classes = ebpd.classify(domain, home / "problems", engine="native").classes
    fits = [
        ebpd.match(domain, each.problems[0], home / "schemata", engine="native") for each in classes
    ]
    assert sorted(map(len, fits)) == [1, 1, 2, 2]


@pytest.mark.parametrize("seed", range(10))
def test_random_rounds_are_delivered(solve, seed):
    pick = random.Random(seed).randrange
    trips = [(pick(8), pick(8)) for _ in range(12)]
    roads = [(n, pick(n)) for n in range(1, 8)]
    assert solve(courier.problem(trips, 8, (pick(8),), roads)).origin == "schema"
    two_vans = courier.problem(trips, 8, (pick(8), pick(8)), roads)
    assert solve(two_vans, outside_scope=True).origin == "outside-scope"


def test_travel_of_many_steps_is_inserted_and_costs_are_added_up(solve):
    result = solve(courier.problem([(3, 0)], towns=4))
    assert [action.name for action in result.plan] == [
        *["drive"] * 3,
        "load",
        *["drive"] * 3,
        "unload",
    ]
    assert str(result).endswith("; cost = 32 (general cost)\n")


def test_travel_that_leaves_a_trace_is_still_travel(tmp_path):
    domain, _, *demo = courier.write(tmp_path)
    text = courier.DOMAIN.replace("(shut ?t - town)", "(shut ?t - town) (seen ?t - town)")
    domain.write_text(text.replace("(at ?v ?b)", "(at ?v ?b) (seen ?b)"))
    schema = ebpd.learn(ebpd.load(domain), *demo, engine="native")
    assert [step.head.name for step in schema.steps] == ["load", "unload"]


def test_a_negative_precondition_forces_a_detour(solve):
    ring = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)]
    text = courier.problem([(0, 2)], 5, roads=ring, init="(shut t1)")
    assert not solve(text)
    result = solve(text, outside_scope=True)
    assert (result.origin, len(result.plan)) == ("outside-scope", 5)


def test_goals_that_only_travel_serves_are_met_last(solve):
    text = courier.problem([(0, 1)], 4, goal="(at v0 t3) (not (at v0 t1))")
    assert str(solve(text, outside_scope=True).plan[-1]) == "(drive v0 t2 t3)"


def test_work_that_has_begun_is_finished(solve):
    text = courier.problem([(0, 1), (1, 2)]).replace("(at p1 t1)", "(in p1 v0) (loaded v0)")
    names = [action.name for action in solve(text, outside_scope=True).plan]
    assert [name for name in names if name != "drive"] == ["unload", "load", "unload"]


def test_met_goals_need_no_steps(solve):
    assert str(solve(courier.problem([(1, 1)]))) == "; cost = 0 (general cost)\n"


def test_a_failure_names_the_step_and_the_open_goals(solve):
    result = solve(courier.problem([(0, 1), (0, 2)], roads=[(0, 1)]))
    assert result.plan is None
    assert result.reasons == (
        "demo could not take the step (unload ?parcel1 ?van1 ?town2), with 1 goal open: (at p1 t2)",
    )


@pytest.mark.parametrize(
    "goal", ["(at v0 t0) (at v0 t1)", "(= t0 t1)", "(road t0 t2)", "(in p0 v0)"]
)
def test_impossible_goals_end_in_no_plan(solve, goal):
    result = solve(courier.problem([(0, 1)], goal=goal), outside_scope=True)
    assert not result
    assert " open: " in str(result)


def test_the_fallback_planner_serves_what_the_schema_cannot(solve):
    text = courier.problem([(0, 1)], goal="(in p0 v0)").replace("(at p0 t1)", "")
    assert not solve(text, outside_scope=True)
    result = solve(text, fallback=True)
    assert (result.origin, result.schema, result.cost) == ("fallback", None, 1)
    assert "Fast Downward finds no plan" in str(
        solve(courier.problem([(0, 2)], roads=[]), fallback=True)
    )


def test_the_fallback_planner_takes_ebpd_files(tmp_path):
    result = ebpd.plan(
        ebpd.load("cafe"), min((DOMAINS / "cafe/problems").iterdir()), [], fallback=True
    )
    assert result.origin == "fallback"


def test_a_goal_that_holds_is_undone_if_it_is_in_the_way(tmp_path):
    problem = generators.module("stacking-blocks").problem("alternating-blue", 1, 1)
    (path := tmp_path / "two.ebpd").write_text(to_text(problem))
    assert (
        len(
            ebpd.plan(ebpd.load("stacking-blocks"), path, DOMAINS / "stacking-blocks/schemata").plan
        )
        == 12
    )


def test_the_next_schema_is_tried_when_one_that_fits_fails(tmp_path):
    text = (DOMAINS / "stacking-blocks/schemata/table.ebpd").read_text()
    Path(tmp_path, "a-broken.ebpd").write_text(
        text.replace("(static (red ?block6))", "(static (blue ?block6))")
    )
    Path(tmp_path, "b-whole.ebpd").write_text(text)
    domain, problem = (
        ebpd.load("stacking-blocks"),
        DOMAINS / "stacking-blocks/problems/table-12.ebpd",
    )
    assert not ebpd.plan(domain, problem, tmp_path / "a-broken.ebpd")
    assert ebpd.plan(domain, problem, tmp_path).schema == "b-whole"
