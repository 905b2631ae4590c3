"""`learn`, `match`, `plan` and `validate` on the command line."""

import os
import subprocess
import sys

import click
import courier
import pytest

from ebpd import bundled
from ebpd.cli import main

PROBLEMS = bundled.data_folder("domains") / "stacking-blocks/problems"


def commands(group, path=()):
    yield path
    for name in group.list_commands(None) if isinstance(group, click.Group) else ():
        yield from commands(group.get_command(None, name), (*path, name))


@pytest.mark.parametrize("path", list(commands(main._cli)), ids=" ".join)
def test_each_help_has_an_example(run, path):
    code, out, _ = run(*path, "--help")
    assert code == 0
    assert "Example" in out
    assert " ".join(["ebpd-tvla", *path]) in out.partition("Example")[2]


def test_a_plan_is_actions_and_then_the_cost(run):
    code, out, err = run("plan", "stacking-blocks", "table-12")
    lines = out.splitlines()
    assert (code, lines[-1]) == (0, "; cost = 47 (unit cost)")
    assert [line[0] for line in lines[:-1]] == ["("] * 47
    assert "47 steps from schema table (engine: native)" in err


def test_json_gives_the_schema_the_states_and_the_phases(run):
    (result,) = run("plan", "stacking-blocks", "table-12", "--json").json["results"]
    assert (result["schema"], result["engine"], result["evaluated_states"]) == (
        "table",
        "native",
        48,
    )
    assert list(result["seconds"]) == ["read", "match", "plan", "validate"]


def test_validate_names_the_step_or_the_unmet_goals(run, tmp_path):
    path = tmp_path / "plan"
    run("plan", "stacking-blocks", "table-12", "-o", path)
    steps = path.read_text().splitlines()[:-1]

    def verdict(lines):
        path.write_text("\n".join(lines))
        return run("validate", "stacking-blocks", "table-12", path)[:2]

    assert verdict(steps) == (0, "valid: 47 steps\n")
    code, out = verdict([steps[0], *steps[2:]])
    assert (code, out) == (
        1,
        f"invalid: step 2, {steps[2]}: precondition (at h1 p1) does not hold\n",
    )
    code, out = verdict(steps[:-1])
    assert code == 1
    assert out.startswith("invalid: the plan leaves 2 goals unmet: (on ")


def test_match_explains_in_the_problems_terms(run):
    arguments = ["match", "stacking-blocks", "reversed-12", "--explain", "--engine", "native"]
    (result,) = run(*arguments, "--json").json["results"]
    assert result["schemata"] == ["reversed"]
    assert set(result["misfits"]) == {"table", "alternating-blue", "alternating-red"}
    assert "and the scope allows no (init (on ?block-blue ?block-blue))" in run(*arguments).out


def test_one_bad_problem_does_not_stop_the_others(run, tmp_path):
    (bad := tmp_path / "bad.ebpd").write_text("(define (problem stack t1 p1) (:init (")
    code, _, err = run("plan", "stacking-blocks", bad, "table-12", "--out-dir", tmp_path / "plans")
    assert code == 2
    assert f"error: {bad}:1:" in err
    assert [path.name for path in (tmp_path / "plans").iterdir()] == ["table-12.ebpd.plan"]


def test_jobs_give_identical_results(run, tmp_path):
    (bad := tmp_path / "bad.ebpd").write_text("(define (problem")
    alone, spread = (run("plan", "stacking-blocks", bad, PROBLEMS, "--jobs", n) for n in (1, 3))
    assert alone == spread
    assert alone.out.count("; cost") == 12


def test_the_output_does_not_depend_on_the_hash_seed(tmp_path):
    def output(seed, *arguments):
        line = [sys.executable, "-m", "ebpd", *arguments]
        environment = {**os.environ, "PYTHONHASHSEED": seed}
        return subprocess.run(line, env=environment, capture_output=True, check=True).stdout

    for arguments in (
        ["plan", "cafe"],
        ["plan", "rover"],
        ["classify", "rover", "--engine", "native"],
    ):
        assert output("1", *arguments) == output("2", *arguments)


def test_a_plan_is_never_written_over_an_input(run, tmp_path):
    text = (PROBLEMS / "table-12.ebpd").read_text()
    (problem := tmp_path / "problem").write_text(text)
    (link := tmp_path / "link").symlink_to(problem)
    code, _, err = run("plan", "stacking-blocks", problem, "-o", link)
    assert (code, problem.read_text()) == (2, text)
    assert "this is an input" in err


@pytest.mark.parametrize(
    "options",
    [
        ["-o", "x", "table-30"],
        ["--learn"],
        ["--timeout", "0"],
        ["--timeout", "nan"],
        ["--schemata", "absent"],
        ["--schemata", "absent", "--fallback"],
    ],
)
def test_bad_usage_exits_2(run, options):
    assert run("plan", "stacking-blocks", "table-12", *options)[:2] == (2, "")


def test_the_inferred_abstraction_can_be_written_edited_and_used(run, tmp_path):
    _, *demo = courier.write(tmp_path)
    rules, common = tmp_path / "hierarchies.ebpd", [*demo, "--engine", "native", "-o"]
    said = run("learn", tmp_path, *common, tmp_path / "first", "--write-hierarchies", rules).out
    assert "loop(load unload)\n  inferred: drive left to refinement" in said
    assert "(drive ?v ?a ?b) : ()" in rules.read_text()
    rules.write_text(rules.read_text().replace(": ()", ": (drive ?v ?a ?b)"))
    said = run("learn", tmp_path, *common, tmp_path / "second").out
    assert "loop(load drive unload)" in said
    assert "inferred:" not in said


def test_odd_names_stay_inside_the_output_folder(run, tmp_path):
    arguments = courier.write(tmp_path)
    arguments[2] = arguments[2].rename(tmp_path / "-é $(x); (1).pddl")
    assert run("learn", *arguments, "--engine", "native", "-o", tmp_path / "out").code == 0
    (saved,) = (tmp_path / "out").iterdir()
    code, _, _ = run(
        "plan", arguments[0], arguments[2], "--schemata", saved, "--out-dir", tmp_path / "p"
    )
    assert (code, [path.name for path in (tmp_path / "p").iterdir()]) == (
        0,
        ["-é $(x); (1).pddl.plan"],
    )


def test_standard_output_is_utf_8_whatever_the_code_page(run, tmp_path):
    domain, *demo = courier.write(tmp_path)
    run("learn", domain, *demo, "-o", tmp_path / "s", "--engine", "native")
    (problem := tmp_path / "p").write_text(demo[1].read_text().replace("p0", "包"), "utf-8")
    line = [sys.executable, "-m", "ebpd", "plan", domain, problem, "--schemata", tmp_path / "s"]
    done = subprocess.run(
        line, env={**os.environ, "PYTHONIOENCODING": "cp1252"}, capture_output=True, check=True
    )
    assert "(load 包 v0 t0)" in done.stdout.decode("utf-8")


def test_a_schema_learned_from_a_goal_with_an_equality_can_be_used(run, tmp_path):
    domain, _, problem, plan = courier.write(tmp_path)
    problem.write_text(courier.problem([(0, 1), (1, 2)], goal="(not (= p0 p1))"))
    run("learn", domain, "--demo", problem, plan, "-o", tmp_path / "s", "--engine", "native")
    assert run("plan", domain, problem, "--schemata", tmp_path / "s").code == 0


def test_each_experience_of_a_file_gives_a_schema(run, tmp_path):
    home = PROBLEMS.parent / "experiences"
    texts = [(home / f"{name}.ebpd").read_text() for name in ("table", "reversed")]
    (both := tmp_path / "both.ebpd").write_text("".join(texts))
    run("learn", "stacking-blocks", both, "-o", tmp_path / "s", "--engine", "native")
    problems = ["table-12", "reversed-12", "--schemata", tmp_path / "s", "--json"]
    results = run("plan", "stacking-blocks", *problems).json["results"]
    assert [each["schema"] for each in results] == ["both-1", "both-2"]


def test_a_newcomers_slips_are_answered_with_what_to_do(run, tmp_path):
    domain, _, problem, plan = courier.write(tmp_path)
    assert "did you mean 'plan'" in run("paln").err
    assert "`ebpd-tvla learn` makes them" in run("plan", domain, problem).err
    assert "--demo PROBLEM PLAN" in run("learn", domain, problem, plan, "-o", tmp_path).err
    assert "..." not in run("--help").out.partition("Commands:")[2]


def test_learn_stores_the_guarantee_and_plan_reports_it(run, tmp_path):
    assert run("learn", "stacking-blocks", "table", "--prove", "-o", tmp_path).code == 0
    line = ["plan", "stacking-blocks", "table-12", "--json"]
    assert run(*line, "--schemata", tmp_path).json["results"][0]["guaranteed"] is True


def test_with_no_proof_learn_stores_the_plain_schema_and_exits_1(run, shared, tmp_path):
    home = shared / "data/pddl/driverlog"
    domain, problem, plan = home / "domain.pddl", home / "demos/demo.pddl", home / "demos/demo.plan"
    code, out, _ = run("learn", domain, "--demo", problem, plan, "--prove", "-o", tmp_path)
    assert (code, "no proof: " in out) == (1, True)
    (result,) = run("plan", domain, problem, "--schemata", tmp_path, "--json").json["results"]
    assert (result["solved"], result["guaranteed"]) == (True, False)
