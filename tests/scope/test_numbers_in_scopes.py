"""A scope knows which functions a goal compares, and on which objects. It knows no values."""

import garden
import pytest

import ebpd
from ebpd.syntax import files

GOALS = {
    "two": "(>= (water b1) 2)",
    "nine": "(not (< (* 2 (water b1)) 9.5))",
    "charged": "(>= (battery r) 5)",
    "level": "(= (water b1) (water b2))",
    "either": "(or (> (battery r) 9) (exists (?b - bed) (> (water ?b) (length b0 b1))))",
    "there": "(at r b1)",
}


@pytest.fixture(params=["native", "tvla"])
def engine(request):
    if request.param == "tvla":
        request.getfixturevalue("tvla")
    return request.param


@pytest.mark.parametrize("coarse", [False, True])
def test_goals_that_differ_in_constants_are_one_class(tmp_path, engine, coarse):
    domain, *problems = garden.write(tmp_path, **GOALS)
    problems[1].write_text(garden.problem(GOALS["nine"], battery=77))
    found = ebpd.classify(
        ebpd.load(domain), problems, engine=engine, cross_check=True, coarse=coarse
    )
    assert [len(each.problems) for each in found.classes] == (
        [3, 1, 1, 1] if coarse else [2, 1, 1, 1, 1]
    )
    assert found.classes[0].problems[:2] == tuple(map(str, problems[:2]))


def test_the_engines_give_the_same_scopes(tmp_path, engine):
    path, *problems = garden.write(tmp_path, **GOALS)
    domain = ebpd.load(path)
    own, native = (ebpd.classify(domain, problems, engine=each) for each in (engine, "native"))
    assert own.classes == native.classes


def test_a_comparison_is_no_type_of_an_untyped_object(tmp_path):
    (path := tmp_path / "domain.pddl").write_text(
        """(define (domain d) (:predicates (box ?x) (red ?x) (up ?x)) (:functions (weight ?x))
          (:action lift :parameters (?x) :precondition (and (box ?x) (< (weight ?x) 5))
            :effect (up ?x)))"""
    )
    domain = ebpd.load(path)
    init = [("box", "a"), ("red", "a"), ("red", "b")]
    problem = ebpd.problem(domain, objects=["a", "b"], init=init, goal=[])
    (found,) = ebpd.classify(domain, problem, engine="native", coarse=True).classes
    assert len(found.scope.nodes) == 2


def test_a_stored_scope_is_read_back_and_matched(run, tmp_path, engine):
    domain, schema = garden.learned(tmp_path)
    (stored,) = (tmp_path / "schemata").iterdir()
    assert "(end (compared-water " in stored.read_text()
    assert files.read_schema(stored, domain) == schema
    more = "(>= (water b1) 20) (> (water b2) 0.5)"
    paths = garden.write(tmp_path, more=more, also=f"{more} (> (battery r) 1)")
    options = ["--schemata", stored, "--engine", engine, "--cross-check", "--explain"]
    out = run("match", *paths, *options).out
    assert "more.pddl: demo\n" in out
    assert "also.pddl: no schema fits" in out
    assert "the problem has (end (compared-battery r))" in out
    assert "A scope knows no values" in out
