"""What is proved, what is refused, and that an old proof does not survive a change."""

from dataclasses import replace

import cvc5
import pytest
from proofs import (
    CUPS,
    ONE_WAY,
    SERVED,
    SHOWN,
    START,
    Shown,
    bundled,
    domain_of,
    is_guaranteed,
    problem_text,
    proved,
)

from ebpd.errors import EbpdWarning
from ebpd.guarantees import deciding
from ebpd.guarantees.guaranteed import is_void, why_not
from ebpd.learning.storage import checked_text
from ebpd.model.guarantee import Case, Clause
from ebpd.model.schema import Loop
from ebpd.proving import prover
from ebpd.proving.prover import prove, prove_again
from ebpd.syntax import files
from ebpd.syntax.printing.guarantee_sentences import sentence_of

WAITER = SHOWN["waiter"]
NAMES = [*SHOWN, "table", "reversed"]


def proof_of(name):
    return proved(SHOWN[name]) if name in SHOWN else bundled(name)


def cvc5_says(text):
    solver = cvc5.Solver(cvc5.TermManager())
    solver.setOption("full-saturate-quant", "true")
    solver.setOption("rlimit", "2000000")
    parser = cvc5.InputParser(solver)
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, text, "certificate")
    said = ""
    while not (command := parser.nextCommand()).isNull():
        said += command.invoke(solver, parser.getSymbolManager())
    return said.strip()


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
    assert "uses up (free), and no step gives that back" in proof.reason
    assert "keeps this true" in proof.failed
    example = proof.counterexample
    assert sorted(example.objects.values()) == ["cup", "cup", "room", "room"]
    assert len(example.goal) == 2
    assert {goal.atom for goal in example.goal}.isdisjoint(example.init)


def _timed(duration):
    shown = SHOWN["workshop"]
    old = shown.domain.partition(":duration ")[2].partition("\n")[0]
    domain, _, proof = proved(shown)
    return prove(domain_of(shown.domain.replace(old, duration, 1)), proof.schema), domain


@pytest.mark.parametrize(
    ("refused", "reason"),
    [
        (lambda: proved(ONE_WAY)[2], "has no way back"),
        (lambda: bundled("alternating-red")[2], "only part of the way"),
        (lambda: bundled("alternating-blue")[2], "only part of the way"),
        (lambda: _timed("(= ?duration (- 9 (travel_time ?from ?to)))")[0], "above zero"),
    ],
)
def test_refusals_give_the_cause(refused, reason):
    assert reason in refused().reason


@pytest.mark.parametrize(
    ("old", "new", "construct"),
    [
        ("(in ?r) (held ?c)", "(in ?r) (or (held ?c) (free))", "disjunctions"),
        ("(in ?r) (held ?c)", "(in ?r) (held ?c) (exists (?s - room) (in ?s))", "quantifiers"),
        ("(not (held ?c)) (free)", "(when (held ?c) (free))", "conditional effects"),
        (
            "(not (in ?a)) (in ?b)",
            "(not (in ?a)) (in ?b) (when (free) (not (free)))",
            "conditional",
        ),
        ("(:action serve", "(:derived (ok) (free)) (:action serve", None),
    ],
)
def test_what_is_more_than_strips_is_refused_by_name_where_the_proof_needs_it(old, new, construct):
    schema = proved(WAITER)[2].schema
    text = WAITER.domain.replace(old, new).replace("(:predicates", "(:predicates (ok)")
    proof = prove(domain_of(text), schema)
    assert construct in proof.reason if construct else proof


def test_a_derived_precondition_is_refused_by_name():
    text = WAITER.domain.replace("(:predicates", "(:predicates (ok)")
    text = text.replace("(on ?c ?r) (free))", "(on ?c ?r) (ok))", 1)
    text = text.replace("(:action go", "(:derived (ok) (free)) (:action go")
    assert "derived predicates" in prove(domain_of(text), proved(WAITER)[2].schema).reason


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
    assert len(clause.options) == 4  # docked or not, located or not
    assert sentence_of(clause).endswith("either (undocked) holds; or (docked) holds.")
