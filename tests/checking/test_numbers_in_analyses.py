"""Each analysis takes numeric fluents soundly, or refuses them by name."""

import garden
import pytest

import ebpd

ERRANDS = """(define (domain errands) (:predicates (due ?x) (done ?x)) (:functions (total-cost))
  (:action do :parameters (?x) :precondition (due ?x)
    :effect (and (not (due ?x)) (done ?x) (increase (total-cost) 2))))"""
ANALYSES = {
    "verify": lambda domain, schema: ebpd.verify(domain, schema),
    "export": lambda domain, schema: ebpd.export(domain, schema),
    "audit": lambda domain, schema: ebpd.check(domain, schema, engine="native", audit=True),
}


@pytest.fixture
def errands(tmp_path):
    (tmp_path / "errands.pddl").write_text(ERRANDS)
    return ebpd.load(tmp_path / "errands.pddl")


def two_errands(domain, *more):
    init, goal = [("due", "a"), ("due", "b")], [("done", "a"), ("done", "b"), *more]
    return ebpd.problem(domain, objects=["a", "b"], init=init, goal=goal)


def learned(domain, *more):
    return ebpd.learn(domain, two_errands(domain, *more), ["(do a)", "(do b)"], engine="native")


@pytest.mark.parametrize("analysis", ANALYSES)
def test_a_numeric_domain_is_refused(tmp_path, analysis):
    with pytest.raises(ebpd.InputError, match="'move' uses numeric fluents, which"):
        ANALYSES[analysis](*garden.learned(tmp_path))


@pytest.mark.parametrize("analysis", ANALYSES)
def test_a_scope_with_a_numeric_goal_is_refused(errands, analysis):
    schema = learned(errands, ("<", ("total-cost",), 5))
    with pytest.raises(ebpd.InputError, match="stands for a goal with numeric fluents, which"):
        ANALYSES[analysis](errands, schema)


def test_a_routine_that_only_raises_an_amount_has_no_proof(tmp_path):
    proof = ebpd.prove(*garden.learned(tmp_path))
    assert not proof
    assert "a comparison, which prove does not take; show" in proof.reason


def test_a_demonstration_with_a_numeric_goal_has_no_proof(errands):
    proof = ebpd.prove(errands, learned(errands, ("<", ("total-cost",), 5)))
    assert not proof
    assert "total-cost" in proof.reason


def test_a_numeric_goal_is_never_guaranteed(errands):
    proof = ebpd.prove(errands, learned(errands))
    assert ebpd.match(errands, two_errands(errands), proof.schema, engine="native").guaranteed
    problem = two_errands(errands, ("<", ("total-cost",), 3))
    match = ebpd.match(errands, problem, proof.schema, engine="native")
    assert not match.guaranteed
    assert "(< (total-cost) 3)" in match.unmet[proof.schema.name][0]
    result = ebpd.plan(errands, problem, proof.schema, outside_scope=True)
    assert not result
    assert not result.guaranteed


def test_scopes_are_checked_and_problems_exported(tmp_path):
    domain, schema = garden.learned(tmp_path)
    assert ebpd.check(domain, [schema, schema], tmp_path / "demo.pddl", engine="native")
    assert "compared" in ebpd.export(domain, tmp_path / "demo.pddl").tvs


def test_a_step_that_raises_a_level_is_bound_to_no_goal(tmp_path, tvla):
    """Its purpose is a trend, which no problem has as a goal."""
    (path := tmp_path / "jugs.pddl").write_text(
        """(define (domain jugs) (:predicates (holds ?j ?l) (next ?a ?b) (wet ?j))
          (:action pour :parameters (?j ?a ?b) :precondition (and (holds ?j ?a) (next ?a ?b))
            :effect (and (not (holds ?j ?a)) (holds ?j ?b) (wet ?j))))"""
    )
    domain, chain = ebpd.load(path), [("a", "b"), ("b", "c"), ("c", "d")]
    init = [("holds", "j", "a"), *(("next", *pair) for pair in chain)]
    problem = ebpd.problem(domain, objects=[*"jabcd"], init=init, goal=[("holds", "j", "d")])
    schema = ebpd.learn(domain, problem, [("pour", "j", *pair) for pair in chain], engine="native")
    assert not ebpd.verify(domain, schema, never="(wet ?j)")
