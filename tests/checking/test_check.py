"""`check`, without the audit."""

import csv
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from ebpd.checking import scope_checks
from ebpd.model.schema import Schema
from ebpd.scope.canonical import blur
from ebpd.scope.engines.engine import NativeEngine
from ebpd.scope.key_properties import structure_of, task_in
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text

DOMAIN = """(define (domain lamps) (:predicates (lamp ?x) (lit ?x) (near ?x ?y))
  (:action light :parameters (?x) :precondition (lamp ?x) :effect (lit ?x)))"""
PROBLEM = """(define (problem p) (:domain lamps) (:objects a b)
  (:init (lamp a) (lamp b) {}) (:goal (and (lit a) (lit b))))"""
LAMPS = "(summary ?x) (static (lamp ?x)) (end (lit ?x))"


@pytest.fixture
def lamps(tmp_path, run):
    """Run `check` on schemata given by their scopes, and on problems given by their extra facts."""

    def check(scopes, *extras, options=(), parts=""):
        (tmp_path / "domain.pddl").write_text(DOMAIN)
        arguments = ["--engine", "native", *options]
        for name, scope in scopes.items():
            path = tmp_path / f"{name}.ebpd"
            section = f"(:scope {scope})" if scope else ""
            rest = parts if name == "odd" else ""
            path.write_text(f"(define (activity-schema lamps) {section} (:abstract-plan) {rest})")
            arguments += ["--schemata", path]
        for number, extra in enumerate(extras):
            arguments.append(tmp_path / f"p{number}.pddl")
            arguments[-1].write_text(PROBLEM.format(extra))
        return run("check", tmp_path / "domain.pddl", *arguments)

    return check


def test_one_problem_is_shown_with_its_mapping_and_its_core(lamps):
    near = f"{LAMPS} (maybe (static (near ?x ?x)))"
    outcome = lamps({"apart": LAMPS, "near": near}, "(near a b)")
    assert outcome.code == 0
    assert "apart is nested inside near" in outcome.out
    assert "with up to 2 objects on a summary node" in outcome.out
    assert "in near: ?x takes a, b" in outcome.out
    assert "not in apart: (static (near a b)) holds, and the scope allows no such" in outcome.out


def test_the_summary_comes_first_and_the_rest_on_request(lamps):
    scopes = {"apart": LAMPS, "unlit": "(summary ?x) (static (lamp ?x))"}
    extras = ["(near a b)", *[""] * 9]
    summary = lamps(scopes, *extras).out.splitlines()
    assert summary[0] == "Scopes: 2 of 2 well formed, with a member"
    assert summary[1].startswith("Pairs of scopes: 1 disjoint")
    assert summary[2].startswith("Problems: 9 of 10 in a scope; Z3 agrees")
    assert summary[3:5] == ["  p0: in no scope", ""]
    details = lamps(scopes, *extras, options=["--details"]).out.splitlines()
    assert details[:3] == summary[:3]
    assert {"  apart and unlit are disjoint", "  p9: in apart"} <= set(details)


def test_overlapping_scopes_have_three_witnesses(lamps):
    scopes = {
        "near": f"{LAMPS} (maybe (static (near ?x ?x)))",
        "lit": f"{LAMPS} (maybe (init (lit ?x)))",
    }
    (pair,) = lamps(scopes, options=["--json"]).json["relations"]
    assert pair["relation"] == "overlapping"
    assert set(pair["only_first"]["facts"]) - set(pair["common"]["facts"]) == {
        "(static (near x-1 x-1))"
    }
    assert "(init (lit x-1))" in pair["only_second"]["facts"]


def test_two_nodes_that_could_take_one_object_are_ill_formed(lamps):
    twins = f"{LAMPS} (static (lamp ?y)) (end (lit ?y))"
    outcome = lamps({"twins": twins, "plain": LAMPS}, "")
    assert outcome.code == 1
    assert "twins: ill-formed: no definite unary fact tells ?x from ?y" in outcome.out
    assert "on 1 of 1 pair" in outcome.out


def test_an_empty_scope_names_its_contradiction(lamps):
    scope = f"{LAMPS} (static (near ?x ?x))"
    outcome = lamps({"odd": scope}, parts="(:invariants (acyclic (static near)))")
    assert outcome.code == 1
    assert "odd: empty" in outcome.out and "(static near) must be acyclic" in outcome.out


def test_a_schema_with_no_scope_is_no_fault(lamps):
    outcome = lamps({"open": "", "plain": LAMPS})
    assert outcome.code == 0 and "open: no scope" in outcome.out


def test_scopes_over_different_predicates_are_not_compared(lamps):
    parts = "(:predicate-abstraction (near ?x ?y) : ())"
    outcome = lamps({"odd": LAMPS, "plain": LAMPS}, parts=parts)
    assert "odd and plain are not compared" in outcome.out


def test_the_options_of_the_audit_need_it(lamps):
    outcome = lamps({"plain": LAMPS}, options=["--seed", "1"])
    assert outcome.code == 2 and "need --audit" in outcome.err


@pytest.mark.parametrize(
    ("claim", "evidence"),
    [
        (True, "p1.pddl in plain: the engine finds an embedding, Z3 none: (static (near a b))"),
        (False, "p0.pddl in plain: the engine finds no embedding, Z3 finds one: ?x takes a, b"),
    ],
)
def test_a_broken_engine_is_caught(lamps, monkeypatch, claim, evidence):
    monkeypatch.setattr(NativeEngine, "embeds", lambda _, pairs: [claim] * len(pairs))
    outcome = lamps({"plain": LAMPS}, "", "(near a b)")
    assert outcome.code == 4
    assert "disagree on 1 pair" in outcome.err and evidence in outcome.err


def test_an_engine_that_takes_every_node_for_a_summary_is_caught(lamps, monkeypatch):
    honest = NativeEngine.embeds

    def lax(engine, pairs):
        return honest(engine, [(a, replace(scope, summaries=scope.nodes)) for a, scope in pairs])

    monkeypatch.setattr(NativeEngine, "embeds", lax)
    outcome = lamps({"single": LAMPS.replace("(summary ?x)", "")}, "")
    assert outcome.code == 4 and "takes one object at most" in outcome.err


@pytest.fixture(scope="module")
def remembered():
    """Z3's verdicts, so that the second engine is held to them at no further cost."""
    return cache(scope_checks.decide)


def write_scopes(home, experiences, folder):
    """For each experience a schema, named by its number, that has its scope and no steps."""
    domain = files.load_domain(home)
    for number, path in enumerate(experiences, 1):
        problem = files.read_experience(path, domain).problem
        scope = blur(structure_of(problem, domain.hierarchy))
        schema = Schema(task_in(scope, problem.task.name), scope, ())
        (folder / f"{number}.ebpd").write_text(to_text(schema))


def check_authors(run, home, pattern, folder, engine):
    write_scopes(home, sorted(home.glob(pattern)), folder)
    return run("check", home, home / "ebpd", "--schemata", folder, "--engine", engine, "--json")


@pytest.mark.parametrize("engine", ["native", "tvla"])
@pytest.mark.parametrize(
    ("name", "pattern", "pairs"),
    [("stacking-blocks", "experiences/*", 60 * 4), ("rover", "probsets/*/experiences.*", 50 * 9)],
)
def test_z3_agrees_on_the_authors_problems(
    run, shared, tmp_path, request, monkeypatch, remembered, engine, name, pattern, pairs
):
    monkeypatch.setattr(scope_checks, "decide", remembered)
    if engine == "tvla":
        request.getfixturevalue("tvla")
    home = shared / "data" / "ebpd" / name
    outcome = check_authors(run, home, pattern, tmp_path, engine)
    cases = outcome.json["embeddings"]
    assert (outcome.code, outcome.json["engine"], len(cases)) == (0, engine, pairs)
    assert all(case["z3"] == case["engine"] for case in cases)
    assert all(case["mapping"] if case["z3"] else case["core"] for case in cases)
    with (home / "classes.tsv").open() as table:
        _, *rows = csv.reader(table, delimiter="\t")
    found = [(files.stem(case["problem"]), case["schema"]) for case in cases if case["z3"]]
    assert sorted(found) == sorted((files.stem(row[0]), row[1]) for row in rows)


def test_the_first_cafe_scope_is_inside_the_second(run, shared, tmp_path):
    outcome = check_authors(run, shared / "data/ebpd/cafe", "experiences/*", tmp_path, "native")
    (pair,) = outcome.json["relations"]
    assert (pair["first"], pair["relation"], pair["second"]) == ("1", "inside", "2")
    assert pair["common"] and pair["only_second"] and not pair["only_first"]


def learn_case(run, folder, case, *problems):
    """The case's domain, after a schema has been learned in `folder` from each problem."""
    home = Path(__file__).parents[1] / "cases" / case
    demos = [word for name in problems for word in ("--demo", home / name, home / "p.plan")]
    assert run("learn", home / "d.pddl", *demos, "-o", folder, "--engine", "native").code == 0
    return home / "d.pddl"


def test_an_object_in_no_fact_is_no_witness_of_overlap(run, tmp_path):
    domain = learn_case(run, tmp_path, "check-phantom", "inside.pddl", "outside.pddl")
    outcome = run("check", domain, "--schemata", tmp_path, "--engine", "native", "--json")
    (pair,) = outcome.json["relations"]
    assert (outcome.code, pair["relation"]) == (0, "disjoint")


def test_a_scope_whose_members_are_all_large_has_one_and_is_audited(run, tmp_path):
    domain = learn_case(run, tmp_path, "check-empty", "p.pddl")
    options = ["--engine", "native", "--audit", "--members", "3", "-o", tmp_path / "out", "--json"]
    outcome = run("check", domain, domain.with_name("p.pddl"), "--schemata", tmp_path, *options)
    (scope,), (audit,) = outcome.json["scopes"], outcome.json["audits"]
    assert (outcome.code, scope["fault"], scope["bound"]) == (0, None, 4)
    assert len(scope["member"]["objects"]) == 8 and audit["solved"] == audit["drawn"] > 0
