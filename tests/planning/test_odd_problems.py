"""Legal input that is odd: facts that nothing reads, a repeated task argument, a vast relation."""

import chores
import pytest

import ebpd
from ebpd.planning import solver
from ebpd.planning.attempt import Attempt


def learned(name):
    home = chores.CASES / name
    domain = ebpd.load(home / "d.pddl")
    return home, domain, ebpd.learn(domain, home / "p.pddl", home / "p.plan", engine="native")


LUNCH = chores.domain(
    "lunch",
    "(bread ?b) (safe ?b) (hungry ?c) (allergic ?c) (fed ?c) (white ?b) (sliced ?b)",
    chores.action(
        "feed",
        "?c ?b",
        "(hungry ?c) (bread ?b) (not (allergic ?c))",
        "(fed ?c) (not (bread ?b)) (not (hungry ?c))",
    ),
    chores.action(
        "feed-safely",
        "?c ?b",
        "(hungry ?c) (bread ?b) (allergic ?c) (safe ?b)",
        "(fed ?c) (not (bread ?b)) (not (hungry ?c))",
    ),
)


def lunch(size, more=()):
    init = [
        f"{kind} {stem}{n}"
        for n in range(2 * size)
        for kind, stem in (("bread", "b"), ("hungry", "c"))
    ]
    init += [fact for n in range(size) for fact in (f"safe b{n}", f"allergic c{n}")]
    return chores.problem("lunch", [*init, *more], [f"fed c{n}" for n in range(2 * size)])


@pytest.mark.parametrize("shown", [(), ("white c1", "sliced b1")])
def test_facts_that_no_operator_mentions_change_no_plan(tmp_path, shown):
    (tmp_path / "d.pddl").write_text(LUNCH)
    domain = ebpd.load(tmp_path / "d.pddl")
    steps = ["(feed-safely c0 b0)", "(feed c1 b1)"]
    schema = ebpd.learn(domain, ebpd.parse(domain, lunch(1, shown)), steps, engine="native")
    assert "white" not in str(schema.plan)
    idle = [f"{word} b{n}" for n in range(20, 40) for word in ("white", "sliced")]
    plain, adorned = (
        ebpd.plan(domain, ebpd.parse(domain, lunch(20, more)), schema, outside_scope=True).plan
        for more in ((), idle)
    )
    assert len(plain) == 40
    assert adorned == plain


def test_a_task_that_names_one_object_twice_is_proved_for_such_tasks_alone():
    home, domain, schema = learned("prove-repeated-task-argument")
    proof = ebpd.prove(domain, schema)
    assert proof, proof.reason
    text = (home / "p.pddl").read_text()
    for task, sure in (("round hub hub", True), ("round hub town", False)):
        problem = ebpd.parse(domain, text.replace("round hub hub", task))
        assert ebpd.plan(domain, problem, proof.schema).guaranteed is sure


def test_plan_says_when_the_proved_strategy_takes_over(run, tmp_path, monkeypatch):
    home, domain, schema = learned("prove-repeated-task-argument")
    ebpd.prove(domain, schema, save_in=tmp_path)
    command = ["plan", home / "d.pddl", home / "p.pddl", "--schemata", tmp_path, "--json"]
    for takes_over in (False, True):
        outcome = run(*command)
        assert outcome.json["results"][0]["proved_strategy"] is takes_over
        assert ("proved strategy" in outcome.err) is takes_over
        monkeypatch.setattr(solver, "follow", lambda *_: Attempt(None, "met a dead end", 0))


def test_too_many_derived_facts_end_in_a_reason():
    _, domain, schema = learned("work-bound-escapes")
    nodes = chores.names("n", 1600)
    text = chores.problem("net", [f"online {node}" for node in nodes], ["sent n0 n2"])
    result = ebpd.plan(domain, ebpd.parse(domain, text), schema, outside_scope=True)
    assert "derived facts" in result.reasons[-1]
