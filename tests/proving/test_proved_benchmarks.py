"""Guarantees for the competitions' domains, everyday ones, and the paper's authors' files."""

import subprocess
import sys

import pytest
from proofs import MOST_LINES, is_guaranteed, refusal

import ebpd
from ebpd.cli.proof_report import proof_lines
from ebpd.guarantees.guaranteed import guaranteeing
from ebpd.learning.learner import learn
from ebpd.proving.prover import prove
from ebpd.syntax import files

LARGEST = 40_000  # bytes; the benchmarks take the larger problems
SMALL = 4_000


def proof_from(folder, demo):
    domain = files.load_domain(str(folder / "domain.pddl"))
    shown = files.read_demo(folder / f"{demo}.pddl", folder / f"{demo}.plan", domain)
    return domain, prove(domain, learn(domain, shown, "native", "s").schema)


def assert_short(proof):
    assert proof, proof.reason
    assert len(proof_lines(proof, "proved")) <= MOST_LINES


PROVED = ["ferry", "miconic", "gripper", "satellite", "transport", "rovers"]
PROVED += ["childsnack", "logistics", "elevators", "visitall"]


@pytest.mark.parametrize(
    ("name", "demo"),
    [
        *((name, "demos/demo") for name in PROVED),
        ("ferry", "demos/narrow"),
        ("miconic", "demos/narrow"),
    ],
)
def test_one_demonstration_guarantees_every_problem(shared, name, demo):
    folder = shared / "data/pddl" / name
    domain, proof = proof_from(folder, demo)
    assert_short(proof)
    paths = [path for path in (folder / "problems").iterdir() if path.stat().st_size < LARGEST]
    assert paths
    for path in paths:
        assert is_guaranteed(domain, proof.schema, files.read_problem(path, domain)), path


EVERYDAY = ["assembly", "battery", "cooking", "doors", "fridge", "heavylift", "inspection"]
EVERYDAY += ["laundry", "lift", "patrol", "picking", "pipette", "watering"]
WIDER = [f"everyday/{name}" for name in EVERYDAY]
WIDER += [f"data/pddl/{name}" for name in ("blocksworld", "depots", "spanner", "miconic-adl")]
WIDER += [f"data/routines/{name}" for name in ("heavy", "barman", "spanner")]
WIDER += [f"data/numeric/{name}" for name in ("ferry", "transport")]


def folder_of(shared, name):
    if not (shared / name).is_dir():
        pytest.skip(f"there is no folder ../shared/{name}")
    return shared / name


@pytest.mark.parametrize("name", WIDER)
def test_the_small_problems_of_an_ordinary_domain_are_guaranteed(shared, name):
    folder = folder_of(shared, name)
    domain, schemata = ebpd.load(folder / "domain.pddl"), []
    demos = sorted([*folder.glob("demo*.pddl"), *folder.glob("demos/demo.pddl")])
    for demo in demos[: 2 if folder.name == "fridge" else 1]:
        plan = demo.with_suffix(".plan")
        schemata = [ebpd.learn(domain, demo, plan, engine="native", merge_with=schemata)]
    assert_short(proof := prove(domain, *schemata))
    sizes = {path: path.stat().st_size for path in (folder / "problems").glob("*.pddl")}
    small = [
        path for n, path in enumerate(sorted(sizes, key=sizes.get)) if n < 3 or sizes[path] < SMALL
    ]
    lost = [
        p for p in small if not is_guaranteed(domain, proof.schema, files.read_problem(p, domain))
    ]
    assert small and len(lost) <= len(sizes) // 10, lost


@pytest.mark.parametrize("name", ["cooking", "factory", "simple", "patrol", "temporal-elevators"])
def test_so_are_those_of_plansys2(shared, name):
    folder = folder_of(shared, f"data/plansys2/{name}")
    domain, proof = proof_from(folder, "demo")
    assert_short(proof)
    for size in ("20", "1", "0"), ("30", "2", "1"):
        text = subprocess.check_output([sys.executable, folder.parent / "make.py", name, *size])
        assert is_guaranteed(domain, proof.schema, files.parse(text.decode(), "p", domain))


def test_the_tool_changer_is_said_to_leave_out_its_demonstration(shared, run, tmp_path):
    folder = folder_of(shared, "everyday/toolchanger")
    domain, demo = folder / "domain.pddl", ("--demo", folder / "demo.pddl", folder / "demo.plan")
    assert run("learn", domain, *demo, "-o", tmp_path / "plain", "--engine", "native").code == 0
    lines = run("prove", domain, tmp_path / "plain", "-o", tmp_path / "out").out.splitlines()
    assert "but it leaves out its own demonstration" in lines[0]
    assert len(lines) <= MOST_LINES


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("driverlog", "it needs (driving ?driver ?truck), which changes"),
        ("floortile", "no travel on a fixed map"),
    ],
)
def test_the_others_are_refused_with_the_cause(shared, name, reason):
    assert reason in refusal(proof_from(shared / "data/pddl" / name, "demos/demo")[1])


def test_a_schema_of_the_authors_guarantees_all_their_rover_problems(shared):
    folder = shared / "data/ebpd/rover"
    domain = files.load_domain(str(folder / "ebpd"))
    proof = prove(domain, files.read_schema(folder / "probsets/3/schema.ebpd", domain))
    problems = [files.read_problem(path, domain) for path in folder.glob("ebpd/p*.ebpd")]
    assert sum(any(guaranteeing(domain, [proof.schema], each)) for each in problems) == 50
