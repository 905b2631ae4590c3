"""What is proved, what is refused, and that an old proof does not survive a change."""

from dataclasses import replace

import pytest
from proof_kinds import swapped
from proofs import (
    CUPS,
    MOST_LINES,
    SERVED,
    SHOWN,
    START,
    Shown,
    bundled,
    cvc5_says,
    domain_of,
    is_guaranteed,
    problem_text,
    proved,
    refusal,
)

from ebpd.cli.proof_report import proof_lines
from ebpd.errors import EbpdWarning
from ebpd.guarantees import deciding
from ebpd.guarantees.guaranteed import is_void, why_not
from ebpd.guarantees.obligations import RUNS, Obligation, Question
from ebpd.learning.storage import checked_text
from ebpd.model.atoms import Atom
from ebpd.model.guarantee import HOLDS, Case, Claim, Clause
from ebpd.model.schema import Loop
from ebpd.proving import prover, search
from ebpd.proving.prover import prove, prove_again
from ebpd.syntax import files
from ebpd.syntax.printing.guarantee_sentences import sentence_of

WAITER = SHOWN["waiter"]
NAMES = [*SHOWN, "table", "reversed"]


def proof_of(name):
    return proved(SHOWN[name]) if name in SHOWN else bundled(name)


@pytest.mark.parametrize("name", NAMES)
def test_it_is_proved_for_problems_like_its_own_and_is_stored_whole(name):
    domain, problem, proof = proof_of(name)
    assert proof, proof.reason
    assert is_guaranteed(domain, proof.schema, problem)
    stored = files.parse(checked_text(proof.schema, domain), "s", domain)
    assert not is_void(domain, stored)
    assert prove_again(domain, stored).certificates == proof.certificates


@pytest.mark.parametrize("name", NAMES)
def test_a_second_solver_proves_each_certificate(name):
    certificates = proof_of(name)[2].certificates
    assert {file: cvc5_says(text) for file, text in certificates.items()} == dict.fromkeys(
        certificates, "unsat"
    )


@pytest.mark.parametrize("name", NAMES)
def test_no_method_is_proved_from_a_contradiction(name):
    for file, text in proof_of(name)[2].certificates.items():
        if "runs" in file:
            assumptions = text.partition("; Suppose")[0]
            solver = deciding.solver_for(assumptions, deciding.Deadline())
            assert str(solver.check()) != "unsat", file


@pytest.mark.parametrize("name", ["waiter", "courier", "fitter", "table"])
def test_the_proof_needs_every_condition(name, monkeypatch):
    monkeypatch.setattr(prover, "counterexample", lambda *_: None)  # to find one takes longest
    domain, _, proof = proof_of(name)
    guarantee = proof.schema.guarantee
    for clause in guarantee.clauses:
        weaker = [Clause(clause.premise, (Case((), ()),))] if clause.goal else []
        clauses = (*(each for each in guarantee.clauses if each != clause), *weaker)
        schema = replace(proof.schema, guarantee=replace(guarantee, clauses=clauses))
        assert is_void(domain, schema)
        assert not prove_again(domain, schema), clause


@pytest.mark.parametrize("name", ["alternating-red", "alternating-blue"])
def test_the_papers_other_towers_are_proved_in_stages(name):
    domain, problem, proof = bundled(name)
    assert proof, proof.reason
    assert proof.schema.guarantee.stages
    assert is_guaranteed(domain, proof.schema, problem)
    assert len(proof_lines(proof, "proved")) <= MOST_LINES


def test_a_tower_is_not_proved_without_its_order():
    domain, _, proof = bundled("table")
    schema = replace(proof.schema, guarantee=replace(proof.schema.guarantee, order=()))
    assert "some method applies" in prove_again(domain, schema).failed


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("(not (held ?c)) (free)", "(not (held ?c)) (not (in ?r)) (free)", "keeps"),
        ("(not (held ?c)) (free)", "(not (held ?c))", "undoes no other goal"),
        ("(not (free)) (held ?c)", "(not (free)) (not (held ?c))", "can take each"),
        ("(in ?r) (held ?c)", "(in ?r) (held ?c) (free)", "can take each"),
        ("(and (in ?a) )", "(and (in ?a) (free))", "can take each"),
        ("(not (in ?a)) (in ?b)", "(not (in ?a)) (not (free)) (in ?b)", "no operator does"),
    ],
)
def test_a_changed_operator_voids_the_guarantee_and_fails_its_proof(old, new, fault):
    _, problem, proof = proved(WAITER)
    assert WAITER.domain.count(old) == 1
    changed = domain_of(WAITER.domain.replace(old, new))
    with pytest.warns(EbpdWarning, match="void"):
        assert "void" in next(why_not(changed, proof.schema, problem))
    assert fault in prove_again(changed, proof.schema).reason


@pytest.mark.parametrize("kept", [slice(1), slice(1, 2)])
def test_so_does_a_step_that_is_removed(kept):
    domain, _, proof = proved(WAITER)
    (loop,) = proof.schema.plan
    schema = replace(proof.schema, plan=(Loop(loop.body[kept]),))
    assert is_void(domain, schema)
    assert "no routine of the schema" in prove_again(domain, schema).reason


def test_the_order_of_operators_and_of_their_conditions_does_not_void_it():
    domain, _, proof = proved(WAITER)
    operators = [
        replace(each, precondition=each.precondition[::-1], effect=each.effect[::-1])
        for each in domain.concrete.operators[::-1]
    ]
    other = replace(domain, concrete=replace(domain.concrete, operators=tuple(operators)))
    assert not is_void(other, proof.schema)


def test_unknown_is_no_proof(monkeypatch):
    domain, _, proof = proved(WAITER)
    monkeypatch.setattr(deciding, "_WORK", 1)
    result = prove(domain, proof.schema)
    assert "Z3 cannot prove" in result.reason
    assert result.schema.guarantee is None
    assert not prove_again(domain, proof.schema)


def test_a_failed_obligation_comes_with_the_least_problem_that_shows_it():
    keeps_the_tray = WAITER.domain.replace("(not (held ?c)) (free)", "(not (held ?c))")
    problem = problem_text(CUPS, START, "(on tea hall)")
    plan = "(take tea kitchen) (go kitchen hall) (serve tea hall)"
    _, _, proof = proved(Shown(keeps_the_tray, problem, plan))
    assert "uses up (free), and no step gives that back" in refusal(proof)
    assert "keeps this true" in proof.failed
    example = proof.counterexample
    assert sorted(example.objects.values()) == ["cup", "cup", "room", "room"]
    assert len(example.goal) == 2
    assert {goal.atom for goal in example.goal}.isdisjoint(example.init)


def test_a_duration_that_may_be_zero_is_refused():
    shown = SHOWN["workshop"]
    old = shown.domain.partition(":duration ")[2].partition("\n")[0]
    text = shown.domain.replace(old, "(= ?duration (- 9 (travel_time ?from ?to)))", 1)
    assert "above zero" in refusal(prove(domain_of(text), proved(shown)[2].schema))


def _rewritten(old, new):
    """The waiter's domain with a derived predicate and two functions, and one change."""
    text = swapped(WAITER.domain, old, new).replace("(:predicates", "(:predicates (ok)")
    more = "(:functions (tips) (rate)) (:derived (ok) (free))"
    return domain_of(text.replace("(:action go", f"{more} (:action go"))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("(in ?r) (held ?c)", "(in ?r) (or (held ?c) (free))"),
        ("(in ?r) (held ?c)", "(in ?r) (held ?c) (exists (?s - room) (in ?s))"),
        ("(not (held ?c)) (free)", "(not (held ?c)) (when (held ?c) (free))"),
        ("(not (held ?c)) (free)", "(not (held ?c)) (free)"),  # no operator reads what is derived
    ],
)
def test_formulas_that_leave_the_routine_as_it_was_do_not_stop_the_proof(old, new):
    _, problem, proof = proved(WAITER)
    domain = _rewritten(old, new)
    proof = prove(domain, proof.schema)
    assert proof, proof.reason
    assert is_guaranteed(domain, proof.schema, problem)


@pytest.mark.parametrize(
    ("old", "more", "reason"),
    [
        ("(in ?r) (on ?c ?r)", "(ok)", "take uses derived predicates (ok)"),
        ("(not (held ?c))", "(increase (tips) (/ 1 (rate)))", "serve uses division by an amount"),
        ("(not (held ?c))", "(when (in ?r) (increase (tips) 1))", "serve uses numbers in a cond"),
        ("(not (held ?c))", "(when (> (tips) 1) (free))", "serve uses numbers in a conditional"),
    ],
)
def test_what_the_proof_cannot_take_is_refused_with_its_operator(old, more, reason):
    proof = prove(_rewritten(old, f"{old} {more}"), proved(WAITER)[2].schema)
    assert reason in refusal(proof)


def test_contradictory_hypotheses_are_told_from_possible_ones():
    domain, _, proof = proved(WAITER)
    guarantee = proof.schema.guarantee
    method = next(each for each in guarantee.methods if each.steps)
    absurd = replace(guarantee, clauses=(*guarantee.clauses, Clause(method.needs)))
    questions = [
        Question(domain.concrete, g, Obligation(RUNS, method)) for g in (guarantee, absurd)
    ]
    assert [deciding.is_possible(each, deciding.Deadline()) for each in questions] == [True, False]


def test_a_guarantee_whose_hypotheses_have_no_model_is_refused(monkeypatch):
    domain, _, proof = proved(WAITER)
    monkeypatch.setattr(search, "is_possible", lambda *_: False)
    assert "rule out every goal" in refusal(prove(domain, proof.schema))


@pytest.mark.parametrize(
    ("init", "goal", "said"),
    [
        (START, f"{SERVED} (on tea study)", "at most one ?room"),
        (START.replace("(free)", ""), SERVED, "Not so for (on milk study), (on tea hall)."),
        (START.replace("(on milk kitchen)", ""), SERVED, "Not so for (on milk study)."),
        (START, f"{SERVED} (held tea)", "Not so for (held tea)."),
        (START, "(not (on tea kitchen))", "Not so for (not (on tea kitchen))."),
        (START, "(or (on tea hall) (on tea study))", "Every goal is a literal."),
    ],
)
def test_an_unmet_condition_is_named_with_what_breaks_it(init, goal, said):
    domain, _, proof = proved(WAITER)
    problem = files.parse(problem_text(CUPS, init, goal), "p", domain)
    (reason,) = why_not(domain, proof.schema, problem)
    assert said in reason


def test_goals_in_a_cycle_are_not_guaranteed():
    domain, problem, proof = bundled("table")
    (lowest,) = (g for g in problem.goal if g.atom.name == "on" and "pallet" in g.atom.args[1])
    (top,) = (goal for goal in problem.goal if goal.atom.name == "top")
    closing = lowest.bind({lowest.atom.args[1]: top.atom.args[0]})
    ring = replace(problem, goal=problem.goal - {lowest, top} | {closing})
    (reason,) = why_not(domain, proof.schema, ring)
    assert reason.startswith("The goals can be put in an order")


def test_a_sentence_leaves_out_an_option_that_only_asks_more():
    clauses = proved(SHOWN["turtle"])[2].schema.guarantee.clauses
    clause = next(each for each in clauses if each.goal and each.goal.atom.name == "seen")
    first = clause.options[0]
    more = first._replace(claims=(*first.claims, Claim(HOLDS, Atom("located"))))
    longer = clause._replace(options=(*clause.options, more))
    assert sentence_of(longer) == sentence_of(clause)
    assert "located" not in sentence_of(longer)


def test_alternatives_are_a_list_with_what_they_share_said_once():
    def case(*names):
        return Case((), tuple(Claim(HOLDS, Atom(name)) for name in names))

    options = tuple(case("shared", f"left{n}", f"right{n}") for n in range(4))
    text = sentence_of(Clause(case("premise"), options))
    assert text.count("(shared)") == 1
    assert [line.count("(left") for line in text.splitlines()] == [0, 1, 1, 1, 1]
