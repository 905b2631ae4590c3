"""The demonstrations and the generators' reference plans are valid."""

import pytest
from own_domains import FOLDER, NAMES, generator

import ebpd


@pytest.mark.parametrize("name", NAMES)
def test_the_demonstration_is_valid(name):
    folder = FOLDER / name
    domain = ebpd.load(folder / "domain.pddl")
    assert ebpd.validate(domain, folder / "demo.pddl", folder / "demo.plan")


@pytest.mark.parametrize("size", [3, 10, 100])
@pytest.mark.parametrize("name", NAMES)
def test_the_reference_plan_is_valid(name, size, tmp_path):
    make, problem, plan = generator(name), tmp_path / "problem.pddl", tmp_path / "reference.plan"
    problem.write_text(make.problem(size, seed=size))
    plan.write_text("\n".join(make.plan(size, seed=size)))
    assert ebpd.validate(ebpd.load(FOLDER / name / "domain.pddl"), problem, plan)
