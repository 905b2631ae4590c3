"""Robots that share a few slow machines, from one demonstration."""

from runpy import run_path

import pytest

import ebpd
from ebpd import bundled

SHOP = bundled.data_folder("domains") / "machine-shop"
MAKE = run_path(str(SHOP / "make.py"))


@pytest.mark.parametrize("name", ["demo", "problems/p004", "problems/p012", "problems/p100"])
def test_the_problems_are_what_the_generator_gives(name):
    text = (SHOP / f"{name}.pddl").read_text()
    numbers = text.partition("(problem shop-")[2].partition(")")[0].split("-")
    assert text == MAKE["problem"](*map(int, numbers))


@pytest.mark.parametrize(("parts", "robots", "mills"), [(40, 4, 2), (100, 8, 3)])
def test_the_mills_are_kept_busy(parts, robots, mills):
    domain = ebpd.load(SHOP / "domain.pddl")
    schema = ebpd.learn(domain, SHOP / "demo.pddl", SHOP / "demo.plan", engine="native")
    problem = ebpd.parse(domain, MAKE["problem"](parts, robots, mills, 2))
    result = ebpd.plan(domain, problem, schema, parallel=True)
    assert 1 <= float(result.plan.makespan) / MAKE["bound"](parts, mills, 2) <= 1.3
