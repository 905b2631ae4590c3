"""Plain PDDL: competition domains, each learned from one demonstration."""

import csv
from dataclasses import replace

import authors
import pytest

import ebpd
from ebpd.syntax import files


def reference_lengths(shared, name):
    with (shared / "data/pddl/reference-lengths.tsv").open() as table:
        return [int(n) for path, n in csv.reader(table, delimiter="\t") if path.startswith(name)]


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
    lengths = reference_lengths(shared, name)
    if name == "gripper":
        paths = files.find([arguments[1]], files.Kind.PROBLEM)
        lengths = [3 * len(files.read(path).goal) - 1 for path in paths]
    assert len(lengths) == len(outcome.json["results"])
    assert sum(result["length"] for result in outcome.json["results"]) <= 1.25 * sum(lengths)


@pytest.mark.parametrize(
    "name",
    [
        "blocksworld",
        "depots",
        "driverlog",
        "elevators",
        "floortile",
        "logistics",
        "satellite",
        "visitall",
    ],
)
def test_order_clearing_legs_and_tours_solve_every_problem_in_disguise(shared, name):
    home = shared / "data/pddl" / name
    domain = ebpd.load(home / "domain.pddl")
    schema = ebpd.learn(domain, home / "demos/demo.pddl", home / "demos/demo.plan", engine="native")
    total = 0
    for seed, path in enumerate(sorted((home / "problems").iterdir())):
        problem = files.read_problem(path, domain)
        problem = replace(
            authors.renamed(problem, names := authors.renaming(problem, seed)),
            values={term.bind(names): value for term, value in problem.values.items()},
        )
        result = ebpd.plan(domain, problem, schema, outside_scope=True)
        assert result, (path.name, result.reasons)
        total += len(result.plan)
    if best := reference_lengths(shared, name):
        assert total <= 1.25 * sum(best)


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
    taught = [result["learned"] for result in first.json["results"] if result["learned"]]
    assert calls and all(result["learned"] for result in calls)
    assert sorted(taught) == sorted(map(str, (tmp_path / "library").glob("*.ebpd")))
    assert len(taught) < 50
    second = run(*arguments)
    assert [result["origin"] for result in second.json["results"]] == ["schema"] * 50
