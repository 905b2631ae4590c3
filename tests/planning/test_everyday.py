"""Everyday procedures, each from one demonstration."""

import subprocess
import sys
from functools import cache

import pytest
from own_domains import FOLDER, NAMES, generator

import ebpd
from benchmarks.rewriting import disguised

GENERATED = [
    "assembly",
    "battery",
    "cooking",
    "doors",
    "fridge",
    "heavylift",
    "inspection",
    "laundry",
    "lift",
    "patrol",
    "picking",
    "pipette",
    "toolchanger",
    "watering",
]
VARIANTS = ["battery-end-docked", "doors-self-closing", "picking-one-box"]
TABLE = [f"everyday/{name}" for name in GENERATED + VARIANTS]
TABLE += [f"data/routines/{name}" for name in ("barman", "heavy", "spanner", "tpp")]
LONGER = 1.25


@cache
def taught(home, demo="demo"):
    domain = ebpd.load(home / "domain.pddl")
    return domain, ebpd.learn(domain, home / f"{demo}.pddl", home / f"{demo}.plan", engine="native")


def length(home, text):
    """Some problems of `fridge` need a routine that only its second demonstration shows."""
    domain, schema = taught(home)
    schemata = [schema, taught(home, "demo2")[1]] if home.name == "fridge" else schema
    result = ebpd.plan(domain, ebpd.parse(domain, text), schemata, outside_scope=True, timeout=60)
    assert result, result.reasons
    return len(result.plan)


@pytest.mark.parametrize("folder", TABLE)
def test_problems_are_solved_under_other_names_and_in_another_order(shared, folder):
    problems = sorted((shared / folder).glob("problems/*"), key=lambda p: (p.stat().st_size, p))
    assert problems
    for seed, path in enumerate(problems[: len(problems) * 2 // 3]):
        length(shared / folder, disguised(path.read_text(), seed))


@pytest.mark.parametrize("name", GENERATED)
def test_plans_are_about_as_short_as_the_generators(shared, name):
    home, ours, theirs = shared / "everyday" / name, 0, 0
    for seed, size in enumerate((5, 12, 30), 1):
        line = [sys.executable, "-S", home / "make.py", str(size), str(seed)]
        ours += length(home, subprocess.check_output(line, text=True))
        theirs += len(subprocess.check_output([*line, "--plan"]).splitlines())
    assert ours <= LONGER * theirs


@pytest.mark.parametrize("name", NAMES)
def test_our_own_domains_in_disguise_are_about_as_short_as_their_references(name):
    make, sizes = generator(name), (3, 10, 30)
    ours = sum(length(FOLDER / name, disguised(make.problem(n, n), n)) for n in sizes)
    assert ours <= 1.3 * sum(len(make.plan(n, n)) for n in sizes)


@pytest.mark.parametrize(
    ("folder", "outline"),
    [
        ("everyday/toolchanger", "loop(machine | eject | clearing: clamp, mount, unmount, eject)"),
        ("data/routines/heavy", "order: (packed ?x1) before (packed ?x2) where (heavier ?x1 ?x2)"),
        ("data/numeric/minecraft", "more count_log_in_inventory: break"),
    ],
)
def test_learn_outlines_housekeeping_order_and_trends(run, shared, tmp_path, folder, outline):
    domain, *demo = (shared / folder / name for name in ("domain.pddl", "demo.pddl", "demo.plan"))
    assert outline in run("learn", domain, "--demo", *demo, "-o", tmp_path, "--engine=native").out
