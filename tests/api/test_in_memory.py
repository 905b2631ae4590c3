"""Problems, plans and schemata that are values, not files."""

from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest

import ebpd
from ebpd import bundled
from ebpd.syntax import files

FERRY = """(define (domain ferry) (:types car place)
  (:predicates (at ?c - car ?p - place) (moored ?p - place) (aboard ?c - car) (empty))
  (:functions (total-cost) (fare ?c - car))
  (:action sail :parameters (?a ?b - place) :precondition (moored ?a)
    :effect (and (not (moored ?a)) (moored ?b)))
  (:action board :parameters (?c - car ?p - place)
    :precondition (and (at ?c ?p) (moored ?p) (empty))
    :effect (and (not (at ?c ?p)) (not (empty)) (aboard ?c)))
  (:action debark :parameters (?c - car ?p - place) :precondition (and (aboard ?c) (moored ?p))
    :effect (and (not (aboard ?c)) (empty) (at ?c ?p))))"""
TEXT = """(define (problem problem) (:domain ferry) (:objects car1 car2 - car quay isle - place)
  (:init (moored quay) (empty) (at car1 quay) (at car2 quay))
  (:goal (and (at car1 isle) (at car2 isle))))"""
CROSSING = "(board {0} quay) (sail quay isle) (debark {0} isle)"
PLAN = f"{CROSSING.format('car1')} (sail isle quay) {CROSSING.format('car2')}"


@pytest.fixture(scope="module")
def ferry(tmp_path_factory):
    path = tmp_path_factory.mktemp("ferry") / "domain.pddl"
    path.write_text(FERRY)
    return ebpd.load(path)


@pytest.fixture(scope="module")
def schema(ferry):
    return ebpd.learn(ferry, cars(ferry, 2), ebpd.parse(ferry, PLAN), engine="native")


def cars(domain, number, **changes):
    names = [f"car{n + 1}" for n in range(number)]
    parts = {
        "objects": dict.fromkeys(names, "car") | {"quay": "place", "isle": "place"},
        "init": [("moored", "quay"), ("empty",), *(("at", car, "quay") for car in names)],
        "goal": (("at", car, "isle") for car in names),
    }
    return ebpd.problem(domain, **parts | changes)


def test_tuples_and_text_give_what_the_file_gives(ferry, tmp_path):
    (tmp_path / "p").write_text(TEXT)
    assert cars(ferry, 2) == ebpd.parse(ferry, TEXT) == files.read_problem(tmp_path / "p", ferry)


@pytest.mark.parametrize("name", bundled.names())
def test_a_task_problem_from_tuples_is_that_of_its_file(name):
    domain = ebpd.load(name)
    read = files.read_problem(min((domain.location / "problems").iterdir()), domain)
    built = ebpd.problem(
        domain,
        objects=read.objects,
        init=[(fact.name, *fact.args) for fact in read.static | read.init],
        goal=[(goal.atom.name, *goal.atom.args) for goal in read.goal],
        task=(read.task.name, *read.task.args),
    )
    assert built == read


def test_names_ignore_case(ferry):
    loud = ebpd.problem(
        ferry,
        objects={"Car1": "CAR", "Quay": "Place", "ISLE": "place"},
        init=[("Moored", "QUAY"), ("EMPTY",), ("At", "car1", "quay")],
        goal=[("AT", "CAR1", "Isle")],
    )
    assert loud == cars(ferry, 1)
    steps = [("BOARD", "Car1", "quay"), ("Sail", "QUAY", "isle"), ("debark", "car1", "Isle")]
    assert ebpd.validate(ferry, loud, steps)


def test_a_goal_may_be_negative_and_a_function_has_a_value(ferry):
    init = [("=", ("fare", "car1"), 2.5)]
    built = cars(ferry, 1, init=init, goal=[("not", ("at", "car1", "quay"))])
    assert [float(value) for value in built.values.values()] == [2.5]
    assert [goal.positive for goal in built.goal] == [False]


def test_every_function_takes_a_problem_and_any_form_of_plan(ferry, schema, tmp_path):
    large = cars(ferry, 30)
    assert ebpd.match(ferry, large, schema, engine="native") == [schema]
    result = ebpd.plan(ferry, large, schema)
    (tmp_path / "plan").write_text(str(result))
    as_tuples = [(name, *args) for name, args in result.plan]
    for plan in (result, result.plan, as_tuples, tmp_path / "plan", ebpd.parse(ferry, str(result))):
        assert ebpd.validate(ferry, large, plan)
        assert ebpd.learn(ferry, large, plan, engine="native").scope == schema.scope
    assert not ebpd.validate(ferry, large, result.plan[:-1])
    found = ebpd.classify(ferry, [cars(ferry, n) for n in (3, 1, 4)], engine="native")
    assert [c.problems for c in found.classes] == [("problems[0]", "problems[2]"), ("problems[1]",)]


def test_a_schema_learned_in_memory_is_stored_and_parsed(ferry, schema, tmp_path):
    ebpd.learn(ferry, cars(ferry, 2), ebpd.parse(ferry, PLAN), engine="native", save_in=tmp_path)
    assert ebpd.parse(ferry, (tmp_path / "problem.ebpd").read_text()) == schema


def test_a_bundled_file_goes_by_its_short_name():
    blocks = ebpd.load("stacking-blocks")
    assert ebpd.plan(blocks, "table-12", "table").schema == "table"
    assert ebpd.learn(blocks, "table", engine="native").name == "table"


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"init": [("att", "car1", "quay")]}, r"init, at \('att'.*did you mean 'at'"),
        ({"goal": [("at", "car9", "quay")]}, "goal, at .*unknown object 'car9'"),
        ({"init": [("at", "car1")]}, "init, at .*2 arguments"),
        ({"objects": {"car1": "lorry"}}, "objects, at .*unknown type 'lorry'"),
        ({"init": [("at", "car1) (empty", "quay")]}, "a name, with no space"),
        ({"init": [("at", "car1;", "quay")]}, "a name, with no space"),
        ({"init": [("at", "", "quay")]}, "a name, with no space"),
        ({"init": [("at", 1, "quay")]}, "expected a tuple of names"),
        ({"init": ("at", "car1", "quay")}, "expected a tuple of names.*found 'at'"),
        ({"init": "(empty)"}, "init: expected a collection of facts"),
        ({"goal": None}, "goal: expected a collection of facts, found None"),
        ({"objects": {1: "car"}}, "objects: expected a name, found 1"),
        ({"task": 3}, "task: expected a tuple"),
    ],
)
def test_tuples_get_the_checks_of_a_file(ferry, changes, message):
    with pytest.raises(ebpd.InputError, match=message):
        cars(ferry, 1, **changes)


def test_a_problem_of_another_domain_is_checked_against_this_one(ferry):
    with pytest.raises(ebpd.InputError, match="unknown type"):
        ebpd.plan(ebpd.load("stacking-blocks"), cars(ferry, 1), "table")


def test_a_mix_up_says_what_was_meant(ferry, schema):
    one = cars(ferry, 1)
    with pytest.raises(ebpd.InputError, match=r"found a file's text; ebpd\.parse"):
        ebpd.plan(ferry, TEXT, schema)
    with pytest.raises(ebpd.InputError, match=r"by ebpd\.load"):
        ebpd.parse(ferry, FERRY)
    with pytest.raises(ebpd.InputError, match="a plan that solves the problem"):
        ebpd.learn(ferry, one)
    with pytest.raises(ebpd.InputError, match="this result has no plan"):
        ebpd.validate(ferry, one, ebpd.plan(ferry, one, []))


@pytest.mark.parametrize("wrong", [3.5j, b"bytes", {"a": 1}, [object()], Path], ids=range(5))
def test_a_wrong_kind_of_argument_is_named_in_every_place(ferry, schema, wrong):
    two = cars(ferry, 2)
    solve = {"domain": ferry, "problem": two, "schemata": schema}
    plan, engine = ebpd.parse(ferry, PLAN), {"engine": "native"}
    calls = {
        ebpd.load: {"domain": "rover"},
        ebpd.parse: {"domain": ferry, "text": TEXT},
        ebpd.problem: {"domain": ferry, "objects": {}, "init": [], "goal": [], "task": None},
        ebpd.classify: {"domain": ferry, "problems": two, **engine},
        ebpd.learn: {"domain": ferry, "source": two, "plan": plan, "save_in": None, **engine},
        ebpd.match: solve | engine,
        ebpd.plan: solve | {"timeout": None},
        ebpd.validate: {"domain": ferry, "problem": two, "plan": plan},
        ebpd.scope: {"domain": ferry, "source": two, **engine},
        ebpd.export: {"domain": ferry, "source": schema, "never": (), "save_in": None},
        ebpd.verify: {"domain": ferry, "schema": schema, "never": (), "timeout": None},
        ebpd.check: {"domain": ferry, "schemata": schema, "problems": (), "seed": 0, **engine},
        ebpd.execute: solve | {"act": bool, "observe": list, "timeout": None},
    }
    for function, given in calls.items():
        for name in given.keys() - {"act", "observe"}:
            with pytest.raises(ebpd.InputError, match=f"^{name}: expected "):
                function(**given | {name: wrong})


def test_a_plan_may_be_the_lines_that_json_gives(ferry, schema):
    result = ebpd.plan(ferry, cars(ferry, 3), schema)
    assert ebpd.validate(ferry, cars(ferry, 3), list(map(str, result.plan)))
    with pytest.raises(ebpd.InputError, match=r"ebpd\.parse reads that"):
        ebpd.validate(ferry, cars(ferry, 3), "0: (sail quay isle)\n")


def test_a_universal_goal_is_one_goal_for_each_object(ferry):
    every = ("forall", ("?c", "-", "car"), ("at", "?c", "isle"))
    assert cars(ferry, 3, goal=[every]) == cars(ferry, 3)


def test_an_endless_time_limit_is_taken(ferry):
    assert ebpd.plan(ferry, cars(ferry, 1), [], fallback=True, timeout=float("inf"))


def test_a_proved_schema_plans_outside_its_scope_and_says_what_it_does_not_cover(ferry, schema):
    back = cars(ferry, 2, goal=[("at", "car1", "isle"), ("moored", "quay")])
    torn = cars(ferry, 2, goal=[("at", "car1", "isle"), ("aboard", "car1")])
    proved = ebpd.prove(ferry, schema).schema
    assert not ebpd.plan(ferry, back, schema)
    assert ebpd.plan(ferry, back, proved).guaranteed
    met, missed = (ebpd.match(ferry, each, proved, engine="native") for each in (back, torn))
    assert (met, met.guaranteed, met.unmet) == ([], [proved], {})
    assert missed.guaranteed == []
    assert "aboard" in missed.unmet[proved.name][0]


@pytest.mark.parametrize("fare", [2.5, Decimal("2.5"), Fraction(5, 2)])
def test_a_value_is_any_real_number(ferry, fare):
    problem = cars(ferry, 1, init=[("=", ("fare", "car1"), fare)])
    assert list(problem.values.values()) == [Decimal("2.5")]


def test_a_problem_prints_as_its_file(ferry):
    problem = cars(ferry, 2)
    assert ebpd.parse(ferry, str(problem)) == problem


def test_steps_may_be_texts_and_tuples_in_one_list(ferry):
    steps = ["(board car1 quay)", ("sail", "quay", "isle"), "(debark car1 isle)"]
    assert ebpd.validate(ferry, cars(ferry, 1), steps)
