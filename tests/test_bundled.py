import runpy
from pathlib import Path

import pytest

from ebpd import bundled
from ebpd.syntax import files

ROOT = Path(__file__).parents[1]
DOMAINS = bundled.data_folder("domains")


def test_the_bundled_files_are_what_the_generators_and_the_learner_give():
    made = runpy.run_path(str(ROOT / "scripts/generate_domains.py"))["files"]()
    assert made == {
        p.relative_to(DOMAINS).as_posix(): p.read_text() for p in DOMAINS.glob("*/*/*.ebpd")
    }


def test_the_rover_problems_are_in_the_papers_ranges():
    domain = files.load_domain("rover")
    problems = [files.read_problem(path, domain) for path in (DOMAINS / "rover/problems").iterdir()]
    assert len(problems) == 50
    for problem in problems:
        kinds = list(problem.objects.values())
        ranges = {"rover": (1, 1), "waypoint": (1, 3), "objective": (5, 30), "camera": (5, 10)}
        assert all(low <= kinds.count(kind) <= high for kind, (low, high) in ranges.items())
        assert 5 <= len(problem.goal) <= 20


def test_the_cafe_has_fourteen_operators():
    assert len(files.load_domain("cafe").concrete.operators) == 14


def test_the_bundled_rover_domain_takes_the_authors_problems(shared, run):
    answer = run(
        "classify", "rover", shared / "data/ebpd/rover/ebpd", "--engine", "native", "--json"
    )
    assert len(answer.json["classes"]) == 9


@pytest.mark.parametrize("name", bundled.names())
def test_generated_problems_are_repeatable_and_solved(run, tmp_path, name):
    assert run("generate", name, "--seed", 5) == run("generate", name, "--seed", 5)
    assert run("generate", name, "--seed", 200, "--count", 12, "-o", tmp_path).code == 0
    outcome = run("plan", name, tmp_path, "--json")
    assert (outcome.code, len(outcome.json["results"])) == (0, 12)
