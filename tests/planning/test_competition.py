"""Plain PDDL: competition domains, each learned from one demonstration."""

import csv

import pytest

from ebpd.syntax import files


@pytest.fixture
def learned(shared, run, tmp_path):
    def learn(name, demo="demo"):
        home = shared / "data/pddl" / name
        shown = [home / f"demos/{demo}.pddl", home / f"demos/{demo}.plan"]
        said = run(
            "learn",
            home / "domain.pddl",
            "--demo",
            *shown,
            "-o",
            tmp_path / demo,
            "--engine",
            "native",
        )
        assert said.code == 0
        return said.out, [home / "domain.pddl", home / "problems", "--schemata", tmp_path / demo]

    return learn


@pytest.mark.parametrize(
    ("name", "travel"),
    [("ferry", "sail"), ("miconic", "up, down"), ("spanner", "walk"), ("gripper", "move")],
)
def test_one_demonstration_solves_every_problem_with_short_plans(
    shared, run, learned, name, travel
):
    said, arguments = learned(name)
    assert f"inferred: {travel} left to refinement" in said
    outcome = run("plan", *arguments, "--json")
    assert outcome.code == 0
    assert {result["origin"] for result in outcome.json["results"]} == {"schema"}
    with (shared / "data/pddl/reference-lengths.tsv").open() as table:
        lengths = [int(n) for path, n in csv.reader(table, delimiter="\t") if path.startswith(name)]
    if name == "gripper":
        paths = files.find([arguments[1]], files.Kind.PROBLEM)
        lengths = [3 * len(files.read(path).goal) - 1 for path in paths]
    assert len(lengths) == len(outcome.json["results"])
    assert sum(result["length"] for result in outcome.json["results"]) <= 1.25 * sum(lengths)


@pytest.mark.parametrize("name", ["ferry", "miconic"])
def test_a_narrow_demonstration_serves_outside_its_scope_and_says_so(run, learned, name):
    _, arguments = learned(name, "narrow")
    assert run("match", *arguments, "--engine", "native").code == 1
    outcome = run("plan", *arguments, "--outside-scope", "--json")
    assert outcome.code == 0
    assert "outside-scope" in {result["origin"] for result in outcome.json["results"]}
    assert "outside its scope" in outcome.err


def test_an_empty_library_teaches_itself(shared, run, tmp_path):
    home = shared / "data/ebpd/rover/pddl"
    arguments = ["plan", home / "domain.pddl", home, "--schemata", tmp_path / "library", "--json"]
    first = run(*arguments, "--fallback", "--learn")
    assert first.code == 0
    calls = [result for result in first.json["results"] if result["origin"] == "fallback"]
    assert 0 < len(calls) == len(list((tmp_path / "library").iterdir())) < 50
    second = run(*arguments)
    assert [result["origin"] for result in second.json["results"]] == ["schema"] * 50
