"""A failure names its true cause: on seeded problems that were damaged in a known way."""

import random
from collections import Counter

import pytest
from planning.taught import Taught, action, domain, each, problem

LAB = domain(
    "room jar tip",
    """(at ?r - room) (road ?a ?b - room) (in ?j - jar ?r - room)
    (fresh ?t - tip) (shut ?j - jar) (sampled ?j - jar) (labelled ?j - jar) (dock ?r - room)""",
    "(charge) (top)",
    action(
        "go",
        "?a ?b - room",
        "(at ?a) (road ?a ?b) (>= (charge) 1)",
        "(not (at ?a)) (at ?b) (decrease (charge) 1)",
    )
    + action("plug", "?r - room", "(at ?r) (dock ?r)", "(assign (charge) (top))")
    + action(
        "sample",
        "?j - jar ?t - tip ?r - room",
        "(at ?r) (in ?j ?r) (not (shut ?j)) (fresh ?t)",
        "(not (fresh ?t)) (sampled ?j)",
    )
    + action("unscrew", "?j - jar ?r - room", "(at ?r) (in ?j ?r)", "(not (shut ?j))")
    + action("label", "?j - jar ?r - room", "(at ?r) (in ?j ?r)", "(labelled ?j)"),
)


def lab(rooms, jars, *, tips=None, cut=None, shut=(), label=(), top=99, dock=True):
    """`jars` gives the room of each. The road from room `cut` to the next is missing."""
    roads = each([n for n in range(rooms - 1) if n != cut], "(road r# r+#) (road r+# r#)")
    places = " ".join(f"(in j{n} r{room})" for n, room in enumerate(jars))
    tips = len(jars) if tips is None else tips
    return problem(
        f"{each(rooms, 'r#')} - room {each(len(jars), 'j#')} - jar {each(tips, 't#')} - tip",
        f"(at r0) {'(dock r0)' * dock} (= (charge) {top}) (= (top) {top}) {roads} {places} "
        f"{each(shut, '(shut j#)')} {each(tips, '(fresh t#)')}",
        f"{each(len(jars), '(sampled j#)')} {each(label, '(labelled j#)')}",
    )


@pytest.fixture(scope="module")
def taught(tmp_path_factory):
    steps = "(go r0 r1) (sample j0 t0 r1) (go r1 r2) (sample j1 t1 r2)"
    return Taught(tmp_path_factory.mktemp("lab"), LAB, lab(3, [1, 2]), steps)


def damaged(seed):
    """A problem, the cause of its failure, and a part of the fact that is missing."""
    rng = random.Random(seed)
    rooms = rng.randint(5, 12)
    jars = [rooms - 1, *(rng.randrange(rooms) for _ in range(rng.randint(2, 8)))]
    one = rng.randrange(len(jars))
    damage, cause, missing = [
        ({"label": [one]}, "no-routine", f"(labelled j{one})"),
        ({"shut": [one]}, "not-shown", f"(not (shut j{one}))"),
        ({"cut": rng.randrange(rooms - 1)}, "unreachable", "(at r"),
        ({"tips": len(jars) - rng.randint(1, 2)}, "used-up", "(fresh t"),
        ({"top": rng.randint(1, rooms - 2), "dock": rng.random() < 0.5}, "used-up", "(charge)"),
    ][seed % 5]
    return lab(rooms, jars, **damage), cause, missing


def test_the_cause_and_the_missing_fact_are_the_true_ones(taught):
    wrong = []
    for seed in range(50):
        text, cause, missing = damaged(seed)
        found = taught.attempt(text).diagnosis
        if not (found.cause == cause and missing in str(found.missing) and found.step):
            wrong.append((seed, cause, str(found)))
    assert not wrong


def test_a_solved_problem_has_no_diagnosis(taught):
    result = taught.attempt(lab(4, [3, 1, 2]))
    assert result and result.diagnosis is None


def test_a_solvable_problem_is_never_called_unreachable(taught):
    causes = Counter(
        taught.attempt(text).diagnosis.cause
        for seed in range(30)
        for text, cause, _ in [damaged(seed)]
        if cause in ("no-routine", "not-shown")
    )
    assert causes == {"no-routine": 6, "not-shown": 6}


def test_levels_that_are_objects_run_flat_too(tmp_path, shared):
    taught = Taught.at(shared / "everyday" / "battery", tmp_path)
    text = problem(
        "a b c - room l0 l1 l2 - level",
        "(at a) (dirty b) (dirty c) (battery l2) (full l2) (next l0 l1) (next l1 l2)",
        "(clean b) (clean c)",
    ).replace("(:domain d)", "(:domain battery)")
    found = taught.attempt(text).diagnosis
    assert found.cause == "used-up" and "battery" in str(found.missing)


def test_the_command_says_it_in_words_and_in_json(taught, run, tmp_path):
    (tmp_path / "d.pddl").write_text(LAB)
    (tmp_path / "p.pddl").write_text(lab(3, [1, 2], shut=[1]))
    (tmp_path / "s.ebpd").write_text(str(taught.schema))
    files = tmp_path / "d.pddl", tmp_path / "p.pddl", "--schemata", tmp_path / "s.ebpd"
    outcome = run("plan", *files, "--outside-scope", "--json")
    found = outcome.json["results"][0]["diagnosis"]
    assert outcome.code == 1
    assert (found["cause"], found["goal"]) == ("not-shown", "(sampled j1)")
    assert (found["missing"], found["operators"]) == ("(not (shut j1))", ["unscrew"])
    assert found["step"].startswith("(sample j1 t")
    assert found["message"] in outcome.err and "unscrew" in found["advice"]
