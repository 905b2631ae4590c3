"""Guarantees for the competitions' domains and the paper's authors' files."""

import pytest
from proofs import is_guaranteed

from ebpd.guarantees.guaranteed import guaranteeing
from ebpd.learning.learner import learn
from ebpd.proving.prover import prove
from ebpd.syntax import files

LARGEST = 40_000  # bytes; the benchmarks take the larger problems


def proof_from(folder, demo):
    domain = files.load_domain(str(folder / "domain.pddl"))
    shown = files.read_demo(folder / f"{demo}.pddl", folder / f"{demo}.plan", domain)
    return domain, prove(domain, learn(domain, shown, "native", "s").schema)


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
    assert proof, proof.reason
    paths = [path for path in (folder / "problems").iterdir() if path.stat().st_size < LARGEST]
    assert paths
    for path in paths:
        assert is_guaranteed(domain, proof.schema, files.read_problem(path, domain)), path


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("spanner", "no way back"),
        ("blocksworld", "clears the way"),
        ("driverlog", "it needs (driving ?driver ?truck), which changes"),
        ("floortile", "no travel on a fixed map"),
        ("miconic-adl", "conditional effects"),
    ],
)
def test_the_others_are_refused_with_the_cause(shared, name, reason):
    assert reason in proof_from(shared / "data/pddl" / name, "demos/demo")[1].reason


def test_a_schema_of_the_authors_guarantees_all_their_rover_problems(shared):
    folder = shared / "data/ebpd/rover"
    domain = files.load_domain(str(folder / "ebpd"))
    proof = prove(domain, files.read_schema(folder / "probsets/3/schema.ebpd", domain))
    problems = [files.read_problem(path, domain) for path in folder.glob("ebpd/p*.ebpd")]
    assert sum(any(guaranteeing(domain, [proof.schema], each)) for each in problems) == 50
