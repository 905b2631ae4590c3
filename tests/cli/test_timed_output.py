"""A durative domain, from a demonstration whose actions overlap to a timed plan."""

import re

import pytest
import workshop
from unified_planning.engines import ValidationResultStatus
from unified_planning.engines.plan_validator import TimeTriggeredPlanValidator
from unified_planning.io import PDDLReader


@pytest.fixture(scope="module")
def plan(run, tmp_path_factory):
    folder = tmp_path_factory.mktemp("workshop")
    demo = ["--demo", workshop.DEMO, workshop.PLAN]
    options = ["-o", folder / "s", "--prove", "--engine", "native"]
    assert run("learn", workshop.DOMAIN, *demo, *options).code == 0

    def call(text, *options):
        (folder / "p").write_text(text)
        return run("plan", workshop.DOMAIN, folder / "p", "--schemata", folder / "s", *options)

    return call


def test_unified_planning_accepts_the_timed_plan(plan):
    text, reader = workshop.problem(6), PDDLReader()
    problem = reader.parse_problem_string(workshop.DOMAIN.read_text(), text)
    timed = reader.parse_plan_string(problem, plan(text).out)
    assert len(timed.timed_actions) == 60
    verdict = TimeTriggeredPlanValidator().validate(problem, timed)
    assert verdict.status == ValidationResultStatus.VALID


def test_at_100_times_the_size_each_action_starts_just_after_the_last(plan):
    (result,) = plan(workshop.problem(200), "--json").json["results"]
    assert (result["guaranteed"], result["length"]) == (True, 2000)
    starts = [start for start, _ in result["times"]]
    ends = [start + length for start, length in result["times"]]
    assert starts[1:] == pytest.approx([end + 0.001 for end in ends[:-1]], abs=1e-6)
    assert result["makespan"] == pytest.approx(ends[-1])


@pytest.mark.parametrize("options", [[], ["--format", "popf"]])
def test_either_format_is_a_plan_that_validate_accepts(run, plan, tmp_path, options):
    plan(workshop.DEMO.read_text(), "-o", tmp_path / "plan", *options)
    assert run("validate", workshop.DOMAIN, workshop.DEMO, tmp_path / "plan").code == 0


def test_popfs_form_claims_a_solution_only_with_one(plan):
    solved = plan(workshop.problem(2), "--format", "popf").out
    assert re.fullmatch(
        r";;;; Solution Found\n;.*\n; Time .*\n(\S+: \(.*\) +\[\S+\]\n){20}", solved
    )
    stranded = plan(workshop.problem(2).replace("(has_charger store)", ""), "--format", "popf")
    assert (stranded.code, stranded.out) == (1, "")
