"""Each kind of routine is proved, and no damage to a problem or a domain leaves a false claim."""

from dataclasses import replace
from random import Random

import pytest
from proof_kinds import KINDS, proved_kind, swapped
from proofs import MOST_LINES, cvc5_says, domain_of, is_guaranteed, verdicts

from ebpd.cli.proof_report import proof_lines
from ebpd.guarantees.guaranteed import is_void, why_not
from ebpd.learning.storage import checked_text
from ebpd.model.guarantee import Nested, within
from ebpd.model.numeric import is_comparison
from ebpd.proving import prover
from ebpd.proving.prover import prove_again
from ebpd.syntax import files

each_kind = pytest.mark.parametrize("name", KINDS)


def each_change(field):
    changes = {
        f"{name}-{number}": (name, *change)
        for name, kind in KINDS.items()
        for number, change in enumerate(getattr(kind, field))
    }
    return pytest.mark.parametrize(("name", "old", "new"), changes.values(), ids=changes)


@each_kind
def test_it_is_proved_in_few_lines_and_covers_its_demonstrations(name):
    domain, problems, proof = proved_kind(name)
    assert proof, proof.reason
    assert not proof.left_out
    assert all(is_guaranteed(domain, proof.schema, problem) for problem in problems)
    assert len(proof_lines(proof, "proved")) <= MOST_LINES


def _claims(part):
    return within(claim for clause in part.clauses for claim in clause.claims)


@pytest.mark.parametrize(
    ("name", "uses"),
    [
        ("towers", lambda part: part.stages),
        ("one-way", lambda part: part.one_way),
        ("doors", lambda part: part.crossings),
        ("lift", lambda part: part.crossings),
        ("weighed", lambda part: any(is_comparison(c.atom) for c in _claims(part))),
        ("ordered", lambda part: any(isinstance(c.atom.name, Nested) for c in _claims(part))),
        ("ordered", lambda part: any(rule.given for rule in part.order)),
    ],
)
def test_the_kinds_exercise_each_part_of_the_theorem(name, uses):
    assert any(map(uses, proved_kind(name)[2].schema.guarantee.parts))


@each_kind
def test_it_is_stored_whole_and_is_proved_again(name):
    domain, _, proof = proved_kind(name)
    stored = files.parse(checked_text(proof.schema, domain), "s", domain)
    assert stored.guarantee == proof.schema.guarantee
    assert not is_void(domain, stored)
    assert prove_again(domain, stored).certificates == proof.certificates != {}


@each_kind
def test_a_second_solver_proves_each_certificate(name):
    said = {file: cvc5_says(text) for file, text in proved_kind(name)[2].certificates.items()}
    assert set(said.values()) == {"unsat"}, [file for file in said if said[file] != "unsat"]


@each_change("ruins")
def test_a_problem_with_no_plan_is_not_guaranteed_and_the_condition_is_named(name, old, new):
    domain, _, proof = proved_kind(name)
    problem = files.parse(swapped(KINDS[name].shown.problem, old, new), "p", domain)
    assert not is_guaranteed(domain, proof.schema, problem)
    assert "Not so for" in next(why_not(domain, proof.schema, problem))


@each_kind
def test_whatever_is_guaranteed_after_random_damage_gets_a_valid_plan(name):
    domain, problems, proof = proved_kind(name)
    found = verdicts(domain, proof.schema, problems, Random(name), 100)
    assert min(found[True], found[False]) >= 12, found


@each_change("breaks")
def test_a_change_that_makes_the_claim_false_voids_it_and_fails_the_proof(
    name, old, new, monkeypatch
):
    monkeypatch.setattr(prover, "counterexample", lambda *_: None)  # to find one takes longest
    schema = proved_kind(name)[2].schema
    changed = domain_of(swapped(KINDS[name].shown.domain, old, new))
    assert is_void(changed, schema)
    assert not prove_again(changed, schema)


@pytest.mark.parametrize(
    ("name", "edit"),
    [
        ("towers", lambda whole: replace(whole, stages=())),
        ("one-way", lambda whole: replace(whole, one_way=False)),
        ("lift", lambda whole: replace(whole, crossings=whole.crossings[1:])),
        (
            "ordered",
            lambda whole: replace(whole, order=tuple(r._replace(given=()) for r in whole.order)),
        ),
    ],
)
def test_the_fingerprint_covers_stages_roads_crossings_and_orders(name, edit):
    domain, _, proof = proved_kind(name)
    assert is_void(domain, replace(proof.schema, guarantee=edit(proof.schema.guarantee)))


def test_the_proof_needs_the_order_that_static_facts_give():
    domain, _, proof = proved_kind("ordered")
    schema = replace(proof.schema, guarantee=replace(proof.schema.guarantee, order=()))
    assert "some method applies" in prove_again(domain, schema).failed


@pytest.mark.parametrize("name", KINDS)
def test_the_audit_draws_guaranteed_problems(name, run, tmp_path):
    domain, _, proof = proved_kind(name)
    (pddl := tmp_path / "domain.pddl").write_text(KINDS[name].shown.domain)
    (stored := tmp_path / "s.ebpd").write_text(checked_text(proof.schema, domain))
    options = ["--engine", "native", "--members", 4, "-o", tmp_path / "audit", "--json"]
    outcome = run("check", pddl, "--schemata", stored, "--audit", *options)
    assert outcome.code == 0, outcome
    (result,) = outcome.json["guarantees"]
    assert (result["proved"], result["drawn"], result["solved"]) == (True, 4, 4)
