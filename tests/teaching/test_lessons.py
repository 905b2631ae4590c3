"""Lessons that are cut from a large problem, for a teacher or for the fallback."""

from pathlib import Path

import pytest

import ebpd
from ebpd.syntax import files


def learned(run, home, folder):
    demo = "--demo", home / "demo.pddl", home / "demo.plan"
    assert run("learn", home / "domain.pddl", *demo, "-o", folder, "--engine", "native").code == 0
    return home / "domain.pddl", "--schemata", folder


def test_a_lesson_is_small_fails_too_and_closes_the_gap_once_taught(run, shared, tmp_path):
    home = shared / "data" / "routines" / "logistics"
    domain, *library = learned(run, home, tmp_path / "s")
    large = home / "problems" / "instance-172.pddl"
    failed = run("plan", domain, large, *library, "--outside-scope", "--lessons", tmp_path / "l")
    (lesson,) = (tmp_path / "l").iterdir()
    assert failed.code == 1 and str(lesson) in failed.err
    whole, part = (files.read_problem(each, ebpd.load(domain)) for each in (large, lesson))
    assert len(part.objects) <= 25 < len(whole.objects)
    assert part.init <= whole.init and part.static <= whole.static and part.goal <= whole.goal
    assert run("plan", domain, lesson, *library, "--outside-scope").code == 1
    assert run("plan", domain, lesson, *library, "--fallback", "--learn").code == 0
    assert run("plan", domain, large, *library, "--outside-scope").code == 0


@pytest.mark.parametrize("options", [[], ["--outside-scope"]])
@pytest.mark.parametrize("name", ["logistics", "rovers"])
def test_a_routine_that_was_not_shown_is_learned_from_small_problems(
    run, shared, tmp_path, name, options
):
    home = shared / "data" / "routines" / name
    domain, *library = learned(run, home, tmp_path)
    problems = sorted((home / "problems").iterdir())
    first = run("plan", domain, *problems, *library, *options, "--fallback", "--learn", "--json")
    assert first.code == 0
    for entry in first.json["results"]:
        for path in [entry["problem"]] * (entry["origin"] == "fallback") + entry["lessons"]:
            assert len(files.read_problem(path, ebpd.load(domain)).objects) <= 25
    assert run("plan", domain, *problems, *library, *options).code == 0


@pytest.mark.parametrize("name", ["miconic", "satellite", "spanner"])
def test_with_no_demonstration_the_largest_problem_is_solved(run, shared, tmp_path, name):
    home = shared / "data" / "pddl" / name
    arguments = home / "domain.pddl", home / "problems" / "hard-p30.pddl", "--schemata", tmp_path
    outcome = run("plan", *arguments, "--outside-scope", "--fallback", "--learn", "--json")
    (entry,) = outcome.json["results"]
    assert entry["solved"] and entry["planner"] is None and entry["lessons"]
    for lesson in map(Path, entry["lessons"]):
        assert run("validate", arguments[0], lesson, lesson.with_suffix(".plan")).code == 0
    assert run("plan", *arguments, "--outside-scope").code == 0
