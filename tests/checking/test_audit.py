"""The audit: its view of a domain, its search for any plan, its figures and its files."""

import random
from dataclasses import replace

import pytest

from ebpd.checking import audit as auditing
from ebpd.checking.abstract_view import abstract_view
from ebpd.checking.audit import TrialOutcome, audit
from ebpd.checking.state_space import StateSpace
from ebpd.errors import InternalError
from ebpd.learning.learner import learn
from ebpd.model.atoms import Atom, Literal
from ebpd.model.domain import Domain, Operator
from ebpd.model.guarantee import Precedence
from ebpd.model.hierarchy import Hierarchy, PlanningDomain, Rule
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.planning.planner import Attempt, follow
from ebpd.scope.key_properties import structure_of
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text
from ebpd.validating.validation import validate


def random_task(rng):
    """Ground operators over five facts, with negative conditions and goals."""
    facts = [Atom(f"p{i}") for i in range(5)]

    def literals(most):
        return tuple(
            Literal(f, rng.random() < 0.6) for f in rng.sample(facts, rng.randint(1, most))
        )

    operators = tuple(Operator(f"o{i}", (), (), literals(2), literals(3)) for i in range(6))
    init = frozenset(rng.sample(facts, 2))
    problem = Problem(Atom("t"), "d", {}, frozenset(), init, frozenset(literals(3)))
    return Domain("d", operators=operators), problem


def reachable(domain, problem):
    seen, pending = {problem.init}, [problem.init]
    while pending:
        state = pending.pop()
        for operator in domain.operators:
            if meets(state, operator.conditions):
                after = state - {atom for atom, positive in operator.effect if not positive}
                after |= {atom for atom, positive in operator.effect if positive}
                pending += {after} - seen
                seen.add(after)
    return seen


def meets(state, literals):
    return all((atom in state) == positive for atom, positive in literals)


def test_the_search_agrees_with_enumeration():
    rng, answers = random.Random(4), []
    for _ in range(400):
        domain, problem = random_task(rng)
        states, space = reachable(domain, problem), StateSpace(domain, problem)
        plan, certain = space.plan_for(problem.goal)
        assert certain
        assert (plan is not None) == any(meets(state, problem.goal) for state in states)
        assert plan is None or validate(domain, problem, plan)
        best = space.attainable([[goal] for goal in sorted(problem.goal)], rng)
        assert any(meets(state, best) for state in states)
        assert len(best) == max(sum(meets(s, [goal]) for goal in problem.goal) for s in states)
        answers.append(plan is None)
    assert 100 < sum(answers) < 300


def test_a_search_that_is_cut_short_does_not_claim_that_there_is_no_plan():
    goal = [Literal(Atom(f"p{i}")) for i in range(6)]
    operators = tuple(Operator(f"o{i}", (), effect=(each,)) for i, each in enumerate(goal))
    problem = Problem(Atom("t"), "d", {}, frozenset(), frozenset(), frozenset(goal))
    space = StateSpace(Domain("d", operators=operators), problem)
    assert space.plan_for(goal, most=3) == (None, False)
    assert len(space.plan_for(goal).plan) == 6


def learned(name, experience):
    domain = files.load_domain(name)
    shown = files.read_experience(domain.location / "experiences" / f"{experience}.ebpd", domain)
    return domain, shown.problem, learn(domain, shown, "native", experience).schema


@pytest.mark.parametrize("stated", [True, False])
@pytest.mark.parametrize(
    "case", [("stacking-blocks", "reversed"), ("rover", "survey"), ("cafe", "one-mug")]
)
def test_a_schema_solves_its_own_experience_in_the_view(case, stated):
    domain, problem, schema = learned(*case)
    view = abstract_view(domain if stated else replace(domain, abstract=None), schema)
    seen = view.problem(structure_of(problem, schema.hierarchy))
    plan = follow(view.domain, view.hierarchy, seen, view.schema).plan
    assert plan and validate(view.domain, seen, plan)
    assert files.parse(to_text(view.domain), "view") == view.domain


@pytest.fixture(scope="module")
def table():
    domain, _, schema = learned("stacking-blocks", "table")
    return domain, schema


def test_the_seed_fixes_the_members(table):
    first, again, other = (audit(*table, members=6, seed=seed).trials for seed in (0, 0, 1))
    assert first == again != other
    assert len({to_text(trial.problem) for trial in first}) == len(first) >= 6


def test_a_schema_without_steps_misses_what_the_whole_one_solves(table):
    domain, schema = table
    whole, idle = audit(domain, schema, 12), audit(domain, replace(schema, plan=()), 12)
    assert whole.having(TrialOutcome.SOLVED) and not idle.having(TrialOutcome.SOLVED)
    assert len(idle.having(TrialOutcome.MISSED)) == sum(bool(trial.plan) for trial in whole.trials)
    assert len(idle.trials) > idle.drawn == 12


def test_an_invalid_plan_is_not_counted_as_solved(table, monkeypatch):
    monkeypatch.setattr(auditing, "follow", lambda *_: Attempt((), "", 0))
    with pytest.raises(InternalError, match="a plan for a member is invalid"):
        audit(*table, members=1)


def test_failures_are_files_that_the_other_commands_read(table, run, tmp_path):
    (path := tmp_path / "table.ebpd").write_text(to_text(table[1]))
    options = ["--schemata", path, "--engine", "native"]
    folder = tmp_path / "audit"
    command = ["check", "stacking-blocks", *options, "--audit", "--members", 15, "-o", folder]
    outcome = run(*command, "table-12", "--json")
    (result,) = outcome.json["audits"]
    assert outcome.code == 0
    assert result["members"] == sum(result[each.value] for each in TrialOutcome)
    assert {failure["outcome"] for failure in result["failures"]} == {"missed", "unsolvable"}
    assert run("match", "stacking-blocks", folder, *options).code == 0
    missed = folder / "table-missed-1.ebpd"
    assert run("validate", result["view"], missed, missed.with_suffix(".plan")).code == 0
    assert run("plan", result["view"], missed).code == 1

    missed.write_text(text := missed.read_text() + "; mine\n")
    refused = run(*command, missed)
    assert refused.code == 2 and "this is an input" in refused.err
    assert missed.read_text() == text


POST = {
    "domain.pddl": """(define (domain post) (:requirements :typing)
      (:types letter place van) (:constants depot - place)
      (:predicates (waits ?l - letter ?p - place) (in ?l - letter) (sent ?l - letter)
                   (at ?v - van ?p - place))
      (:action drive :parameters (?v - van ?a ?b - place)
        :precondition (at ?v ?a) :effect (and (not (at ?v ?a)) (at ?v ?b)))
      (:action collect :parameters (?v - van ?l - letter ?p - place)
        :precondition (and (at ?v ?p) (waits ?l ?p)) :effect (and (not (waits ?l ?p)) (in ?l)))
      (:action send :parameters (?v - van ?l - letter)
        :precondition (and (at ?v depot) (in ?l)) :effect (and (not (in ?l)) (sent ?l))))""",
    "demo.pddl": """(define (problem demo) (:domain post)
      (:objects k l - letter a b - place v - van)
      (:init (at v depot) (waits k a) (waits l b)) (:goal (and (sent k) (sent l))))""",
    "demo.plan": """(drive v depot a) (collect v k a) (drive v a depot) (send v k)
      (drive v depot b) (collect v l b) (drive v b depot) (send v l)""",
}


def test_plain_pddl_with_a_constant_and_a_type_that_the_scope_lacks(tmp_path):
    for name, text in POST.items():
        (tmp_path / name).write_text(text)
    domain = files.load_domain(tmp_path / "domain.pddl")
    demo = files.read_demo(tmp_path / "demo.pddl", tmp_path / "demo.plan", domain)
    result = audit(domain, learn(domain, demo, "native", "post").schema, members=8)
    assert result.having(TrialOutcome.SOLVED) and not result.having(TrialOutcome.MISSED)
    assert all("van" in trial.problem.objects.values() for trial in result.trials)


def test_an_abstract_operator_is_held_to_what_its_children_permit():
    def domain(parameters):
        return files.parse(
            f"""(define (domain d) (:predicates (done ?a))
              (:action join :parameters ({parameters}) :effect (done ?a)))""",
            "d",
        )

    rule = Rule(Atom("join", ("?a",)), Atom("join", ("?a", "?a")))
    both = PlanningDomain(domain("?a"), domain("?a ?b"), Hierarchy(operators=(rule,)))
    view = abstract_view(both, Schema(Atom("d"), None, ()))
    goal = frozenset([Literal(Atom("done", ("x",)))])
    problem = Problem(Atom("d"), "d", dict.fromkeys("xy", "object"), frozenset(), frozenset(), goal)
    assert validate(view.domain, problem, (Atom("join", ("x", "x")),))
    assert not validate(view.domain, problem, (Atom("join", ("x", "y")),))


def test_the_view_keeps_the_goal_order_under_a_hierarchy_that_renames():
    text = "(define (domain d) (:predicates (on ?a ?b) (near ?a ?b)))"
    on, over, near = (Atom(name, ("?a", "?b")) for name in ("on", "over", "near"))
    hierarchy = Hierarchy((Rule(on, over), Rule(near, None)))
    below = {"?a": "?b", "?b": "?c"}
    rule = Precedence(Literal(on.bind(below)), Literal(on))
    schema = Schema(Atom("d"), None, (), order=(rule, rule._replace(given=(near,))))
    view = abstract_view(PlanningDomain(files.parse(text, "d"), None, hierarchy), schema)
    assert view.schema.order == (Precedence(Literal(over.bind(below)), Literal(over)),)


@pytest.mark.parametrize("name", ["blocksworld", "elevators", "visitall"])
def test_order_clearing_legs_and_tours_are_audited(shared, name):
    home = shared / "data/pddl" / name
    domain = files.load_domain(home / "domain.pddl")
    demo = files.read_demo(home / "demos/demo.pddl", home / "demos/demo.plan", domain)
    schema = learn(domain, demo, "native", name).schema
    view = abstract_view(domain, schema)
    seen = view.problem(structure_of(demo.problem, schema.hierarchy))
    assert follow(view.domain, view.hierarchy, seen, view.schema).plan
    assert audit(domain, schema, members=6).having(TrialOutcome.SOLVED)
