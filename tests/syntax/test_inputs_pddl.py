"""PDDL and plans as other tools write them: what is read, what is refused, and how."""

import pytest
from input_samples import PLAN, Folder

from ebpd.model.atoms import Atom
from ebpd.syntax import files

DOMAIN = "domain/concrete"
VALID = (0, "valid: 7 steps\n", "")


@pytest.fixture
def folder(tmp_path):
    return Folder(tmp_path)


def assert_refused(folder, run, name, marker, message):
    result = folder.validate(run)
    assert (result.code, result.out) == (2, "")
    assert result.err.startswith(f"error: {folder.place(name, marker)}: ")
    assert message in result.err


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        (DOMAIN, " ?", "?"),
        (
            DOMAIN,
            "(and (at ?v ?p) (waiting ?x ?p))",
            "(and (and (at ?v ?p) (and)) (waiting ?x ?p))",
        ),
        ("problem", "(and (delivered a town)", "(and (and (and (delivered a town)))"),
        ("problem", "(:objects a b c - parcel hub town - place v - van)", ""),
        ("problem", "(:domain post)", "(:domain post) (:requirements :strips)"),
    ],
)
def test_another_spelling_gives_the_same_value(folder, name, old, new):
    clean = folder.read(name)
    folder.change(name, old, new)
    assert folder.read(name) == clean


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("(at ?v - van ?p - place)", "(at ?obj ?obj)"),
        ("(:types parcel place van)", "(:types van - vehicle parcel place)"),
        ("(:requirements :strips :typing)", ""),
        (":precondition (and (at ?v ?from) (not (= ?from ?to)))", ""),
    ],
)
def test_what_a_domain_may_leave_out(folder, run, old, new):
    folder.change(DOMAIN, old, new)
    assert folder.validate(run) == VALID


def test_a_plain_problem_with_object_and_no_types(folder, run):
    action = "(:action go :parameters (?x - object) :precondition (p ?x) :effect (q ?x))"
    folder.write("d", f"(define (domain d) (:predicates (p ?x - object) (q ?x)) {action})")
    folder.write("p", "(define (problem 1) (:objects a - object) (:init (p a)) (:goal (q a)))")
    folder.write("plan", "(go a)")
    assert run("validate", folder / "d", folder / "p", folder / "plan").out == "valid: 1 step\n"
    problem = files.read_problem(folder / "p", files.load_domain(folder / "d"))
    assert (problem.task, problem.static, problem.init) == (Atom("d"), {Atom("p", ("a",))}, set())


def test_constants(folder, run):
    folder.change(DOMAIN, "(:predicates", "(:constants hub - place) (:predicates")
    folder.change(DOMAIN, ":static (depot ?p)", ":static (= ?p hub)")
    folder.change("problem", "hub town - place", "town - place")
    assert folder.validate(run) == VALID
    folder.change("plan", "(load v a hub)", "(load v a town)")
    assert "(= town hub) does not hold" in folder.validate(run).out


def test_either(folder, run):
    folder.change("plan", "(drive v hub town)", "(drive v hub a) (drive v a town)")
    assert "'a' is not of type place" in folder.validate(run).out
    folder.change(DOMAIN, "?to - place", "?to - (either parcel place)")
    assert folder.validate(run).out == "valid: 8 steps\n"


def test_a_negative_precondition_is_kept(folder, run):
    folder.change(DOMAIN, "(not (= ?from ?to))", "(not (depot ?from))")
    assert "(not (depot hub)) does not hold" in folder.validate(run).out


def test_a_negative_goal_is_kept(folder, run):
    folder.change("problem", "(delivered c town)", "(not (at v town))")
    result = folder.validate(run)
    assert (result.code, "(not (at v town))" in result.out) == (1, True)
    folder.write("plan", PLAN + "(drive v town hub)")
    assert folder.validate(run).code == 0


def test_action_costs_are_added_up(folder, run):
    functions = "(:functions (total-cost) - number (miles ?a ?b - place) - number)"
    folder.change(DOMAIN, "(:action drive", f"{functions} (:action drive")
    folder.change(DOMAIN, "(at ?v ?to)", "(at ?v ?to) (increase (total-cost) (miles ?from ?to))")
    folder.change(DOMAIN, "(delivered ?x ?p)", "(delivered ?x ?p) (increase (total-cost) 0.5)")
    folder.change("problem", "(:init", "(:init (= (total-cost) 0) (= (miles hub town) 12)")
    folder.change("problem", "(:goal", "(:metric minimize (total-cost)) (:goal")
    assert folder.validate(run).out == "valid: 7 steps, cost 13.5\n"


@pytest.mark.parametrize(
    ("name", "old", "new", "marker", "feature"),
    [
        (DOMAIN, "(at ?v ?to)", "(increase (fuel) (* #t 2))", "#t", "continuous effects"),
        ("problem", "(online v)", "(at 10 (online v))", "at 10", "timed literals"),
    ],
)
def test_what_is_not_supported_is_refused_by_name(folder, run, name, old, new, marker, feature):
    folder.change(name, old, new)
    assert_refused(folder, run, name, marker, f": {feature} ")


def test_facts_that_differ_only_in_where_names_end(folder):
    folder.write("p", "(define (problem p) (:init (p o aob) (p oa ob)) (:goal (and)))")
    assert files.read(folder / "p").init == {Atom("p", ("o", "aob")), Atom("p", ("oa", "ob"))}


@pytest.mark.parametrize(
    ("name", "old", "new", "marker", "message"),
    [
        (
            "problem",
            "(online v)",
            "(onlin v)",
            "(onlin",
            "predicate 'onlin'; did you mean 'online'",
        ),
        (DOMAIN, "(depot ?p)", "(depo ?p)", "(depo ", "predicate 'depo'; did you mean 'depot'"),
        ("problem", "(at v hub)", "(at v hubb)", "hubb", "object 'hubb'; did you mean 'hub'"),
        ("problem", "- van", "- vann", "vann", "unknown type 'vann'; did you mean 'van'"),
        (DOMAIN, "?to - place", "?to - plaice", "plaice", "type 'plaice'; did you mean 'place'"),
        (DOMAIN, "(at ?v ?to)", "(at ?v ?too)", "(at ?v ?too", "'?too'; did you mean '?to'"),
        ("problem", "(online v)", "(online v a)", "(online", "'online' takes 1 argument, not 2"),
        (DOMAIN, "(depot ?p)", "(depot)", "(depot)", "'depot' takes 1 argument, not 0"),
        (DOMAIN, "place van)", "place - van van - place)", "place - van", "a cycle of types"),
        ("domain/hierarchies", "(at ", "(att ", "(att", "predicate 'att'; did you mean 'at'"),
        ("problem", "(:init", "(:innit", ":innit", "section ':innit'; did you mean ':init'"),
        ("problem", "(online v)", "(online v) (not (online v))", "(not", "both true and false"),
        ("problem", "(online v)", "(= (miles :x) 1)", ":x", "expected a name or a variable"),
        ("problem", "(depot hub)", "(depot, hub)", ", hub", "found ','"),
        ("plan", "(drive v hub town)", "(drive v hub town))", ")\n(unload v a", "found ')'"),
    ],
)
def test_an_error_gives_the_place_and_the_cause(folder, run, name, old, new, marker, message):
    folder.change(name, old, new)
    assert_refused(folder, run, name, marker, message)


@pytest.mark.parametrize(
    ("name", "ending", "opening"),
    [
        ("problem", "(delivered c town))))", "(define"),
        ("problem", "(online v)", "(online"),
        ("problem", "(waiting c hub))", "(:init"),
        (DOMAIN, "(depot ?p - place)", "(depot"),
        (DOMAIN, "(at ?v ?to)))", "(:action drive"),
        (DOMAIN, "(and (at ?v ?p) (waiting ?x ?p))", "(and (at ?v ?p)"),
        ("plan", "(load v b hub)", "(load v b"),
    ],
)
def test_a_missing_parenthesis_is_traced_to_its_opening(folder, run, name, ending, opening):
    folder.change(name, ending, ending[:-1])
    hint = f"; is the ')' missing for the '(' at {folder.place(name, opening)}?\n"
    assert hint in folder.validate(run).err


@pytest.mark.parametrize(
    "text",
    [
        "(a x y)\n(b)\n; cost = 2 (unit cost)\n",
        "0: (a x y) [1]\n1: (b ) [1]",
        "0.000: (A X Y)  [1.000] ; first\n0.001: (B) [1.000]",
        "; found by hand\na(x,y)\nb()\n",
        "a( x, y )\n(!b)",
    ],
)
def test_every_form_of_a_plan(folder, text):
    folder.write("plan", text)
    assert files.read_plan(folder / "plan") == (Atom("a", ("x", "y")), Atom("b"))
