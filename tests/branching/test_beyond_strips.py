"""Learning and planning with formulas, conditional effects and derived predicates."""

import re

import pytest
import workshop
from adl_domains import CASES, KEYS, action, domain, problem

import ebpd


@pytest.fixture
def write(tmp_path):
    def file(name, text):
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return file


@pytest.fixture
def learned(write, tmp_path):
    """The domain, and the folder in which the case's schema is stored."""

    def learn(case):
        loaded = ebpd.load(write("d.pddl", case.domain))
        demonstration = write("demo.pddl", case.problem(case.shown)), write("demo.plan", case.plan)
        ebpd.learn(loaded, *demonstration, engine="native", save_in=tmp_path / "schemata")
        return loaded, tmp_path / "schemata"

    return learn


@pytest.mark.parametrize("name", CASES)
def test_a_stored_schema_solves_a_larger_problem_in_few_steps(name, learned, write):
    case = CASES[name]
    loaded, schemata = learned(case)
    result = ebpd.plan(loaded, write("p.pddl", case.problem(40)), schemata)
    assert result.origin == "schema"
    assert len(result.plan) <= case.steps * 40 + 4


def test_every_miconic_problem_is_solved_from_its_demonstration(shared):
    folder = shared / "data/pddl/miconic-adl"
    loaded = ebpd.load(folder / "domain.pddl")
    demonstration = folder / "demos/demo.pddl", folder / "demos/demo.plan"
    schema = ebpd.learn(loaded, *demonstration, engine="native")
    assert [step.head.name for step in schema.steps] == ["stop/boarded", "stop/served"]
    paths = sorted((folder / "problems").iterdir())
    assert all(ebpd.plan(loaded, path, [schema], outside_scope=True) for path in paths)
    assert len(paths) == 9


def test_a_goal_that_nothing_can_make_true_is_named(learned, write):
    loaded, schemata = learned(KEYS)
    goal = "(exists (?k - key) (and (has ?k) (fits ?k c)))"
    path = write("p.pddl", problem("k - key c - chest", "", goal))
    result = ebpd.plan(loaded, path, schemata, outside_scope=True)
    assert "finds no way to make these goals true: (exists" in result.reasons[-1]


def test_another_disjunct_is_chosen_where_the_first_cannot_be_reached(learned, write):
    loaded, schemata = learned(KEYS)
    init, goal = "(locked a) (locked b) (fits k b)", "(or (open a) (open b))"
    path = write("p.pddl", problem("k - key a b - chest", init, goal))
    result = ebpd.plan(loaded, path, schemata, outside_scope=True)
    assert list(map(str, result.plan)) == ["(fetch k)", "(open b)"]


def test_the_cause_is_named_when_a_problem_needs_actions_to_overlap(write):
    text = domain(
        "fuse",
        "(light) (mended ?f - fuse) (seen ?f - fuse)",
        "(:durative-action burn :parameters () :duration (= ?duration 5) :condition (and)"
        " :effect (and (at start (light)) (at end (not (light)))))",
        "(:durative-action mend :parameters (?f - fuse) :duration (= ?duration 2)"
        " :condition (over all (light)) :effect (at end (mended ?f)))",
        action("look", "?f - fuse", "", "(seen ?f)"),
    )
    loaded = ebpd.load(write("d.pddl", text))
    by_day = write("day.pddl", problem("f - fuse", "(light)", "(mended f)"))
    schema = ebpd.learn(loaded, by_day, write("day.plan", "0: (mend f) [2]"), engine="native")
    by_night = write("night.pddl", problem("f - fuse", "", "(mended f)"))
    result = ebpd.plan(loaded, by_night, [schema], outside_scope=True)
    assert "'mend' needs (light), which it has only if 'burn' overlaps it" in result.reasons[-1]


def test_a_move_whose_duration_has_no_value_is_not_taken(write):
    loaded = ebpd.load(workshop.DOMAIN)
    schema = ebpd.learn(loaded, workshop.DEMO, workshop.PLAN, engine="native")
    whole = workshop.problem(2)
    gap = re.sub(r"\(= \(travel_time bench shelf\) [\d.]+\)", "", whole)
    plans = [ebpd.plan(loaded, write("p.pddl", text), [schema]).plan for text in (whole, gap)]
    assert [("move", ("r2", "bench", "shelf")) in plan for plan in plans] == [True, False]


def test_a_written_hierarchy_that_names_branches_can_be_used_again(run, write, tmp_path):
    case = CASES["briefcase"]
    path = write("d.pddl", case.domain)
    demo = "--demo", write("demo.pddl", case.problem(case.shown)), write("demo.plan", case.plan)
    learn = *demo, "--engine", "native", "-o", tmp_path / "schemata"
    (folder := tmp_path / "domain").mkdir()
    write("domain/domain.pddl", case.domain)
    assert run("learn", path, *learn, "--write-hierarchies", folder / "hierarchies.ebpd").code == 0
    assert "(move/at ?a ?b ?t)" in (folder / "hierarchies.ebpd").read_text()
    again = ebpd.learn(loaded := ebpd.load(folder), *demo[1:], engine="native")
    assert ebpd.plan(loaded, write("p.pddl", case.problem(9)), [again])


def test_a_goal_on_a_static_fact_fails_at_once(learned, write):
    loaded, schemata = learned(KEYS)
    path = write("p.pddl", problem("k - key c - chest", "", "(open c) (locked c)"))
    result = ebpd.plan(loaded, path, schemata, outside_scope=True)
    assert result.reasons[-1] == "demo must leave goals that no operator changes open: (locked c)"
