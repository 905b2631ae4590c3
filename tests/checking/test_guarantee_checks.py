"""`check` on schemata with guarantees."""

import re

import courier
import pytest

from ebpd.planning import solver
from ebpd.planning.planner import Attempt


@pytest.fixture(scope="module")
def texts(run, tmp_path_factory):
    """A domain and its proved schema."""
    folder = tmp_path_factory.mktemp("courier")
    domain, *demo = courier.write(folder)
    assert run("learn", domain, *demo, "-o", folder / "plain", "--engine", "native").code == 0
    assert run("prove", domain, folder / "plain", "-o", folder / "proved").code == 0
    return domain.read_text(), (folder / "proved/demo.ebpd").read_text()


@pytest.fixture
def check(run, texts, tmp_path):
    def call(*options, domain=texts[0], schema=texts[1]):
        (tmp_path / "d.pddl").write_text(domain)
        (tmp_path / "s.ebpd").write_text(schema)
        return run("check", tmp_path / "d.pddl", "--schemata", tmp_path / "s.ebpd", *options)

    return call


def test_a_guarantee_is_proved_again(check):
    outcome = check("--details")
    assert outcome.code == 0
    assert "Guarantees: 1 of 1 in force, and proved again\n" in outcome.out
    assert re.search(r"^  s: [1-9]\d* obligations proved$", outcome.out, re.M)


def test_a_changed_operator_voids_the_guarantee_and_may_break_its_proof(check):
    harmless = courier.DOMAIN.replace("(and (at ?v ?t) (in ?p ?v))", "(and (at ?v ?t))")
    broken = courier.DOMAIN.replace("(not (loaded ?v)) (at ?p ?t)", "(at ?p ?t)")
    for domain, proved in ((harmless, True), (broken, False)):
        outcome = check("--json", domain=domain)
        (found,) = outcome.json["guarantees"]
        assert (outcome.code, found["void"], found["proved"]) == (1, True, proved)
        assert ("the proof fails" in found["fault"]) != proved


def test_a_matching_fingerprint_is_not_trusted(check, monkeypatch):
    monkeypatch.setattr("ebpd.checking.guarantee_checks.is_void", lambda *_: False)
    outcome = check(domain=courier.DOMAIN.replace("(not (loaded ?v)) (at ?p ?t)", "(at ?p ?t)"))
    assert outcome.code == 1 and "  s: the proof fails: " in outcome.out


def test_the_audit_solves_what_it_draws_from_the_guarantee(check, tmp_path):
    outcome = check("--audit", "--members", 5, "-o", tmp_path / "audit")
    assert outcome.code == 0
    assert "Audit: s solves 5 of 5 (100%) problems drawn from its guarantee" in outcome.out


def test_a_drawn_problem_with_no_plan_is_an_internal_fault(check, run, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(solver, "follow", lambda *_: Attempt((), "", 0))
        outcome = check("--audit", "--members", 3, "-o", tmp_path / "audit")
    assert outcome.code == 4 and "that it guarantees" in outcome.err
    saved = tmp_path / "audit/s-guaranteed.ebpd"
    assert run("plan", tmp_path / "d.pddl", saved, "--schemata", tmp_path / "s.ebpd").code == 0
