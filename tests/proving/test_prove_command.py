"""`prove`, and how `match` and `plan` use what it writes."""

import os
import subprocess
import sys
from dataclasses import replace

import pytest
from proofs import ADVICE, CUPS, SERVED, SHOWN, START, Shown, problem_text, proved, write

from ebpd.errors import InternalError
from ebpd.guarantees import following as last_resort
from ebpd.model.atoms import Atom
from ebpd.planning import solver
from ebpd.planning.attempt import Attempt
from ebpd.query.effort import Deadline
from ebpd.scope.library import Library
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text

WAITER = SHOWN["waiter"]
UNTIDY = problem_text(CUPS, START.replace("(on milk kitchen)", "(on milk hall)"), SERVED)


def learned(run, shown, folder):
    arguments = write(shown, folder)
    assert run("learn", *arguments, "-o", folder / "plain", "--engine", "native").code == 0
    return arguments[0]


@pytest.fixture
def waiter(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    domain = learned(run, WAITER, tmp_path)
    assert run("prove", domain, "plain", "-o", "proved").code == 0
    (tmp_path / "untidy.pddl").write_text(UNTIDY)
    (tmp_path / "torn.pddl").write_text(problem_text(CUPS, START, f"{SERVED} (on tea study)"))
    return domain


def using(run, command, domain, problem, *options, schemata="proved"):
    return run(command, domain, problem, "--schemata", schemata, "--engine", "native", *options)


def test_it_prints_sentences_and_formulas_and_writes_certificates(run, waiter, tmp_path):
    text = run("prove", waiter, "plain", "-o", "proved").out
    assert "For each ?cup, there is at most one ?room for which (on ?cup ?room) is a goal." in text
    formula = "(forall (?cup - cup ?room - room ?room2 - room)"
    assert formula not in text
    assert formula in run("prove", waiter, "plain", "-o", "proved", "--formulas").out
    outcome = run("prove", waiter, "plain", "-o", "proved", "--certificate", "smt", "--json")
    (result,) = outcome.json["results"]
    assert (result["proved"], result["file"], len(result["conditions"])) == (
        True,
        "proved/demo.ebpd",
        5,
    )
    certificates = sorted((tmp_path / "smt/demo").iterdir())
    assert len(certificates) == result["obligations"]
    assert all(each.read_text().startswith("; To prove: ") for each in certificates)


def test_files_of_an_earlier_proof_are_named_and_kept(run, waiter, tmp_path):
    arguments = ("prove", waiter, "plain", "-o", "proved", "--certificate", "smt")
    assert "warning" not in run(*arguments).err + run(*arguments).err
    (earlier := tmp_path / "smt/demo/999-runs.smt2").write_text("(check-sat)")
    assert "no part of this proof: 999-runs.smt2" in run(*arguments).err
    assert earlier.exists()


def test_the_first_line_says_if_the_demonstration_is_left_out(run, tmp_path):
    """In the odd one a cup is wanted in two rooms, which the guarantee has to rule out."""
    odd = WAITER._replace(
        problem=problem_text(CUPS, START, "(on tea hall) (on tea study) (on milk study)").replace(
            "(free)", "(free) (on tea study)"
        )
    )
    said = {}
    for name, shown in {"plain": WAITER, "odd": odd}.items():
        (folder := tmp_path / name).mkdir()
        command = "prove", learned(run, shown, folder), folder / "plain", "-o", folder / "out"
        (folder / "demo.pddl").unlink()
        said[name] = run(*command).out, run(*command, "--json").json["results"][0]["left_out"]
    assert ("demonstration" in said["plain"][0], said["plain"][1]) == (False, None)
    text, why = said["odd"]
    assert "but it leaves out its own demonstration" in text.splitlines()[0]
    assert "The demonstration fails this." in text
    assert "Not so for" in why


def test_it_never_writes_over_its_input(run, waiter, tmp_path):
    before = (tmp_path / "plain/demo.ebpd").read_text()
    assert run("prove", waiter, "plain", "-o", "plain").code == 2
    assert (tmp_path / "plain/demo.ebpd").read_text() == before


def test_time_that_runs_out_is_no_verdict(run, waiter, tmp_path):
    outcome = run("prove", waiter, "plain", "-o", "late", "--timeout", "0.000001")
    assert (outcome.code, "time limit" in outcome.out) == (5, True)
    assert not (tmp_path / "late").exists()


def test_with_no_proof_it_exits_1_and_writes_only_a_counterexample(run, tmp_path):
    stuck = Shown(
        WAITER.domain.replace("(not (held ?c)) (free)", "(not (held ?c))"),
        problem_text(CUPS, START, "(on tea hall)"),
        "(take tea kitchen) (go kitchen hall) (serve tea hall)",
    )
    domain, plain, out = learned(run, stuck, tmp_path), tmp_path / "plain", tmp_path / "out"
    outcome = run("prove", domain, plain, "-o", out, "--json")
    (result,), (file,) = outcome.json["results"], out.iterdir()
    assert (outcome.code, result["proved"], result["counterexample"]) == (1, False, str(file))
    assert using(run, "plan", domain, file, "--outside-scope", schemata=plain).code == 1


def test_a_refusal_writes_nothing(run, tmp_path):
    domain = learned(run, WAITER, tmp_path)
    text = WAITER.domain.replace("(:predicates", "(:predicates (ok)")
    text = text.replace("(in ?r) (held ?c)", "(in ?r) (held ?c) (ok)")
    domain.write_text(text.replace("(:action go", "(:derived (ok) (not (free))) (:action go"))
    outcome = run("prove", domain, tmp_path / "plain", "-o", tmp_path / "out")
    said = " ".join(outcome.out.split())
    assert (outcome.code, "derived predicates (ok)" in said) == (1, True)
    assert ADVICE.search(said)
    assert not (tmp_path / "out").exists()


def test_match_and_plan_go_by_the_guarantee_outside_the_scope(run, waiter):
    outcome = using(run, "match", waiter, "untidy.pddl", "--json")
    (result,) = outcome.json["results"]
    assert (outcome.code, result["schemata"], result["guaranteed"]) == (0, [], ["demo"])
    assert using(run, "plan", waiter, "untidy.pddl", schemata="plain").code == 1
    outcome = using(run, "plan", waiter, "untidy.pddl", "--json")
    assert (outcome.code, outcome.json["results"][0]["guaranteed"]) == (0, True)


def test_match_explains_an_unmet_guarantee(run, waiter):
    out = using(run, "match", waiter, "torn.pddl", "--explain").out
    assert "not guaranteed by demo:" in out
    assert "?cup = tea, ?room = hall, ?room2 = study" in out


def test_match_explains_what_a_problem_in_the_scope_breaks(run, tmp_path):
    domain = files.load_domain("stacking-blocks")
    problem = files.read_problem(domain.location / "problems/reversed-12.ebpd", domain)
    on = min(f for f in problem.init if f.name == "on" and f.args[0][0] == f.args[1][0])
    ring = tmp_path / "ring.ebpd"
    ring.write_text(to_text(replace(problem, init=problem.init | {Atom("on", on.args[::-1])})))
    explain = ("--explain", "--engine", "native")
    plain, odd = run("match", "stacking-blocks", "reversed-12", ring, *explain, "--json").json[
        "results"
    ]
    assert (plain["breaks"], odd["schemata"]) == ({}, ["reversed"])
    assert str(on) in odd["breaks"]["reversed"][0]
    assert "not well-formed for reversed:" in run("match", "stacking-blocks", ring, *explain).out


def test_a_void_guarantee_is_warned_of_and_not_used(run, waiter):
    waiter.write_text(WAITER.domain.replace("(not (held ?c)) (free)", "(not (held ?c))"))
    outcome = using(run, "match", waiter, "untidy.pddl", "--json")
    assert (outcome.code, outcome.json["results"][0]["guaranteed"]) == (1, [])
    assert "proved/demo.ebpd: its guarantee is void" in outcome.err


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("(:travel", "(:travle", "did you mean ':travel'"),
        ("(reachable (in", "(reachible (in", "did you mean 'reachable'"),
        ("(= ?room ?room2)", "(= ?room)", "'=' takes 2 arguments, not 1"),
        ("(imply", "(implies", "expected"),
    ],
)
def test_a_slip_in_a_stored_guarantee_is_named_with_its_place(
    run, waiter, tmp_path, old, new, said
):
    file = tmp_path / "proved/demo.ebpd"
    file.write_text(file.read_text().replace(old, new, 1))
    outcome = using(run, "match", waiter, "untidy.pddl", schemata=file)
    assert (outcome.code, said in outcome.err, "demo.ebpd:" in outcome.err) == (2, True, True)


def test_the_proved_strategy_is_the_last_resort(monkeypatch):
    domain, problem, proof = proved(WAITER)
    monkeypatch.setattr(solver, "follow", lambda *_: Attempt(None, "is stuck", 0))
    planner = solver.Solver(Library(domain, [proof.schema]))
    result = planner.solve(problem, Deadline())
    assert (len(result.plan), result.guaranteed) == (7, True)
    monkeypatch.setattr(last_resort, "follow_guarantee", lambda *_: ())
    with pytest.raises(InternalError):
        planner.solve(problem, Deadline())


def test_the_guarantee_is_the_same_in_every_process_and_using_it_needs_no_z3(tmp_path):
    def python(seed, *arguments):
        environment = {**os.environ, "PYTHONHASHSEED": seed}
        command = [sys.executable, "-X", "importtime", "-m", "ebpd", *map(str, arguments)]
        return subprocess.run(command, env=environment, capture_output=True, text=True, check=True)

    for seed in "12":
        assert (
            " z3\n"
            in python(seed, "prove", "stacking-blocks", "table", "-o", tmp_path / seed).stderr
        )
    assert (tmp_path / "1/table.ebpd").read_text() == (tmp_path / "2/table.ebpd").read_text()
    options = ["--schemata", tmp_path / "1", "--engine", "native"]
    done = python("3", "match", "stacking-blocks", "table-50", *options)
    assert "guaranteed by table" in done.stdout
    assert " z3\n" not in done.stderr
