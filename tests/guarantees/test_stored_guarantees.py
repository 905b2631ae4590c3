"""Guarantees that release 0.2.0 stored still hold, and of the same problems.

`guaranteed.txt` has that release's verdicts on seeded variants of one problem for each schema.
A row gives the schema, the verdict, and the facts that the variant adds or, if they are there,
removes. Like the schemata, the table is never regenerated.
"""

from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import pytest

import ebpd
from ebpd.guarantees.guaranteed import is_void
from ebpd.model.atoms import Atom, Literal
from ebpd.proving.prover import prove_again

STORED = Path(__file__).parents[1] / "fixtures/format-2"
BUNDLED_PROBLEMS = {
    "stacking-blocks": "table-12.ebpd",
    "rover": "p01.ebpd",
}


def recorded():
    table = defaultdict(list)
    for row in (STORED / "guaranteed.txt").read_text().splitlines():
        name, verdict, *changes = row.split(" | ")
        table[name].append((changes, verdict == "yes"))
    return table


def opened(name):
    """The domain, the schema, and the problem that is varied."""
    domain = ebpd.load(name if name in BUNDLED_PROBLEMS else STORED / name / "domain.pddl")
    if name in BUNDLED_PROBLEMS:
        problem = domain.location / "problems" / BUNDLED_PROBLEMS[name]
    else:
        problem = STORED / name / "problem.pddl"
    return domain, *(ebpd.parse(domain, p.read_text()) for p in (STORED / f"{name}.ebpd", problem))


def varied(problem, changes):
    for part, name, *args in map(str.split, changes):
        fact = Atom(name, tuple(args))
        if part.startswith("goal"):
            part, fact = "goal", Literal(fact, part == "goal")
        problem = replace(problem, **{part: getattr(problem, part) ^ {fact}})
    return problem


TABLE = recorded()


def test_every_stored_guarantee_has_verdicts_of_both_kinds():
    proved = {path.stem for path in STORED.glob("*.ebpd") if "(:guarantee" in path.read_text()}
    assert set(TABLE) == proved
    assert all({verdict for _, verdict in rows} == {True, False} for rows in TABLE.values())


@pytest.mark.parametrize("name", TABLE)
def test_it_is_not_void_and_is_proved_again(name):
    domain, schema, _ = opened(name)
    assert not is_void(domain, schema)
    proof = prove_again(domain, schema)
    assert proof, proof.reason


@pytest.mark.parametrize("name", TABLE)
def test_it_guarantees_the_same_problems_and_each_gets_a_plan(name):
    domain, schema, first = opened(name)
    for changes, expected in TABLE[name]:
        problem = varied(first, changes)
        found = ebpd.match(domain, problem, schema, engine="native")
        assert bool(found.guaranteed) == expected, changes
        assert not expected or ebpd.plan(domain, problem, schema), changes
