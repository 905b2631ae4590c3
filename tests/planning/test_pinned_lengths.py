"""Every problem of the competitions and of the paper is solved, with plans as short as 0.2.0's."""

import authors
import pytest

import ebpd

# The total length of each domain's plans at release 0.2.0.
COMPETITION = {
    "blocksworld": 6134,
    "childsnack": 2467,
    "depots": 553,
    "driverlog": 453,
    "elevators": 862,
    "ferry": 9067,
    "floortile": 13343,
    "gripper": 218,
    "logistics": 377,
    "miconic": 3525,
    "miconic-adl": 407,
    "rovers": 3109,
    "satellite": 2388,
    "spanner": 1891,
    "transport": 2114,
    "visitall": 11772,
}
PAPER = {"stacking-blocks": 12765, "rover": 1506, "cafe": 51}


def total(results):
    assert all(results), [result.reasons for result in results if not result]
    return sum(len(result.plan) for result in results)


@pytest.mark.parametrize("name", COMPETITION)
def test_a_competition_domain(shared, name):
    home = shared / "data/pddl" / name
    domain = ebpd.load(home / "domain.pddl")
    schema = ebpd.learn(domain, home / "demos/demo.pddl", home / "demos/demo.plan", engine="native")
    paths = (home / "problems").iterdir()
    results = [ebpd.plan(domain, path, schema, outside_scope=True) for path in paths]
    assert total(results) <= 1.01 * COMPETITION[name]


@pytest.mark.parametrize("name", PAPER)
def test_a_domain_of_the_paper(shared, name):
    library, problems = authors.library(shared, name), authors.problems(shared, name)
    results = [authors.solve(library, problem) for problem in problems.values()]
    assert total(results) <= 1.01 * PAPER[name]
