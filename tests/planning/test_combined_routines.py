"""Clearing works in one loop with legs, and with carrying many things on one trip."""

from chores import action, corridor
from written import each, loop, planner, routine

YARD = [
    action("go", "?r ?a ?b", "(at ?r ?a) (next ?a ?b) (zone ?r ?b)", "(at ?r ?b) (not (at ?r ?a))"),
    action(
        "get", "?r ?c ?l", "(at ?r ?l) (lies ?c ?l) (bare ?c)", "(has ?r ?c) (not (lies ?c ?l))"
    ),
    action("put", "?r ?c ?l", "(at ?r ?l) (has ?r ?c)", "(lies ?c ?l) (not (has ?r ?c))"),
    action(
        "unstack",
        "?r ?top ?c ?l",
        "(at ?r ?l) (lies ?c ?l) (on ?top ?c) (bare ?top)",
        "(bare ?c) (not (on ?top ?c))",
    ),
]
UNCOVER = routine("bare ?under", "unstack ?s ?top ?under ?here", "clearing")
CARRY = "lies ?c ?to", "get ?r ?c ?from, put ?r ?c ?to"
COVERED = "on lid box, bare lid"
CRATES = each(3, "lies c# l0, bare c#")


def test_a_box_is_cleared_and_handed_on_in_a_loop_with_legs(tmp_path):
    """Each robot serves two places, and takes the crates on one trip."""
    plan = planner(tmp_path, YARD, loop(routine(*CARRY, "leg"), UNCOVER), dropped="go")
    robots = [f"at r{n} l{n}, zone r{n} l{n}, zone r{n} l{n + 1}" for n in range(4)]
    init = ", ".join([*corridor(5), *robots, CRATES, COVERED, "lies box l2"])
    steps = plan(init, "lies box l4, " + each(3, "lies c# l4"))
    assert "unstack r2 lid box l2" in steps or "unstack r1 lid box l2" in steps
    assert len(steps) <= 37


def test_crates_share_one_trip_in_a_loop_that_also_clears(tmp_path):
    """The robot takes all the crates out at once, uncovers the box, and brings it back."""
    plan = planner(tmp_path, YARD, loop(routine(*CARRY), UNCOVER), dropped="go")
    init = ", ".join(
        [*corridor(4), "at r l0", each(4, "zone r l#"), CRATES, COVERED, "lies box l3"]
    )
    steps = plan(init, "lies box l0, " + each(3, "lies c# l3"))
    assert "unstack r lid box l3" in steps
    assert len(steps) == 4 * 2 + 1 + 2 * 3


def test_a_subgoal_that_some_choice_of_objects_meets_is_not_pursued(tmp_path):
    """Clearing also makes `lies` facts, but the box lies somewhere already."""
    yard = [*YARD[:3], YARD[3].replace("(and (bare ?c) (not", "(and (bare ?c) (lies ?top ?l) (not")]
    plan = planner(tmp_path, yard, loop(routine(*CARRY), UNCOVER), dropped="go")
    init = ", ".join([*corridor(4), "at r l0", each(4, "zone r l#"), COVERED, "lies box l1"])
    assert len(plan(init, "lies box l0")) == 5
