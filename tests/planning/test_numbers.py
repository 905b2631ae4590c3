"""Learning and planning with numbers, from one demonstration. Kairos checks each plan too."""

import re
import subprocess
import sys
from collections import Counter

import pytest
from own_domains import FOLDER, generator
from taught import Taught, action, domain, each, problem

# Kairos's first plans for p0_10 and p0_30 together
KAIROS_LENGTHS = {"ferry": 108, "miconic": 60, "minecraft": 342, "transport": 67}


def counts(steps):
    return Counter(step.split()[0] for step in steps)


def generated(script, *arguments):
    line = [sys.executable, "-B", script, *map(str, arguments)]
    return subprocess.run(line, capture_output=True, text=True, check=True).stdout


# Others' domains, and the larger ones of tests/domains


@pytest.mark.parametrize("name", KAIROS_LENGTHS)
def test_the_published_problems_are_solved_about_as_shortly_as_by_kairos(shared, tmp_path, name):
    home = shared / "data/numeric" / name
    taught = Taught.at(home, tmp_path)
    texts = [(home / f"problems/{stem}.pddl").read_text() for stem in ("p0_10", "p0_30", "p1_10")]
    lengths = [len(taught.steps(text)) for text in texts]
    assert sum(lengths[:2]) <= 1.25 * KAIROS_LENGTHS[name]


@pytest.mark.parametrize("robots", [1, 4])
@pytest.mark.parametrize(("name", "refill"), [("charging", "charge"), ("road_trip", "refuel")])
def test_plansys2s_robots_refill_on_the_way(shared, tmp_path, name, refill, robots):
    home = shared / "data/plansys2"
    text = generated(home / "make.py", name, 400, robots, 1)
    assert counts(Taught.at(home / name, tmp_path).steps(text))[refill]


@pytest.mark.parametrize(
    ("name", "demo"), [("battery", "demo"), ("battery", "demo2"), ("battery-end-docked", "demo")]
)
def test_the_everyday_batteries(shared, tmp_path, name, demo):
    home = shared / "everyday" / name
    taught = Taught.at(home, tmp_path, demo)
    for path in sorted(home.glob("problems/*.pddl")):
        taught.steps(path.read_text())


@pytest.mark.parametrize("size", [3, 60])
@pytest.mark.parametrize("name", ["tanks", "freight", "bakery", "drones"])
def test_our_own_domains_are_solved_about_as_shortly_as_by_their_generators(tmp_path, name, size):
    make = generator(name)
    steps = Taught.at(FOLDER / name, tmp_path).steps(make.problem(size, seed=1))
    assert len(steps) <= 1.25 * len(make.plan(size, seed=1)) + 3


# Repeating until a comparison holds

POUR = action("pour", "?t - tank", "", "(increase (level ?t) (jug))")
DRIP = action("drip", "?t - tank", "", "(increase (level ?t) 1)")
SEAL = action("seal", "?t - tank", "(>= (level ?t) 5)", "(sealed ?t)")


def tanks(goal, jug=2, init="(= (level a) 0) (= (level b) 0)"):
    return problem("a b - tank", f"{init} (= (jug) {jug})", goal)


def filling(folder, goal="(>= (level a) 4)", plan="(pour a) (pour a)", actions=POUR):
    text = domain("tank", "(sealed ?t - tank)", "(level ?t - tank) (jug)", actions)
    return Taught(folder, text, tanks(goal), plan)


@pytest.mark.parametrize(
    ("goal", "pours"),
    [
        ("(>= (level b) 0)", 0),
        ("(>= (level b) 9)", 5),
        ("(>= (level b) 10)", 5),
        ("(> (level b) 10)", 6),
        ("(<= 10 (level b))", 5),
        ("(not (< (level b) 10))", 5),
        ("(= (level b) 10)", 5),
        ("(>= (+ (level a) (level b)) 10)", 5),
        ("(>= (level a) 4) (> (level b) (level a))", 5),
        ("(>= (level b) 2000)", 1000),
    ],
)
def test_a_routine_repeats_until_the_goal_holds(tmp_path, goal, pours):
    assert counts(filling(tmp_path).steps(tanks(goal))) == Counter(pour=pours)


def test_an_equality_is_not_overshot(tmp_path):
    taught = filling(tmp_path, "(= (level a) 3)", "(pour a) (drip a)", POUR + DRIP)
    for wanted in (1, 7, 13):
        steps = counts(taught.steps(tanks(f"(= (level b) {wanted})", jug=5)))
        assert 5 * steps["pour"] + steps["drip"] == wanted


def test_an_equality_between_two_pours_has_no_plan(tmp_path):
    result = filling(tmp_path).attempt(tanks("(= (level b) 7)"))
    assert not result
    assert "level b" in result.reasons[-1]


def test_a_comparison_is_a_subgoal(tmp_path):
    taught = filling(tmp_path, "(sealed a)", "(pour a) (pour a) (pour a) (seal a)", POUR + SEAL)
    steps = taught.steps(tanks("(sealed a) (sealed b)", 1, "(= (level a) 0) (= (level b) 5)"))
    assert Counter(steps) == {"pour a": 5, "seal a": 1, "seal b": 1}


def test_a_goal_on_a_lone_counter(tmp_path):
    def counting(start, end):
        return problem("", f"(= (count) {start})", f"(>= (count) {end})")

    tick = action("tick", "", "(< (count) 100)", "(increase (count) 1)")
    text = domain("", "", "(count)", tick)
    taught = Taught(tmp_path, text, counting(0, 2), "(tick) (tick)")
    assert taught.steps(counting(-3, 40)) == ["tick"] * 43


def test_a_conditional_update(tmp_path):
    pour = action(
        "pour",
        "?t - tank",
        "",
        "(increase (level ?t) 1) (when (sealed ?t) (increase (level ?t) (jug)))",
    )
    taught = filling(tmp_path, "(>= (level a) 2)", actions=pour)
    init = "(sealed b) (= (level a) 0) (= (level b) 0)"
    steps = taught.steps(tanks("(>= (level a) 6) (>= (level b) 6)", init=init))
    assert Counter(steps) == {"pour a": 6, "pour b": 2}


def test_a_forall_over_stocks(tmp_path):
    def orders(parts, kits):
        needs = " ".join(f"(= (need part{n}) {n + 1})" for n in range(parts))
        objects = f"{each(parts, 'part#')} - part {each(kits, 'kit#')} - kit"
        init = f"{needs} {each(parts, '(= (stock part#) 0)')}"
        return problem(objects, init, each(kits, "(built kit#)"))

    actions = action("make", "?p - part", "", "(increase (stock ?p) 1)") + action(
        "build",
        "?k - kit",
        "(forall (?p - part) (>= (stock ?p) (need ?p)))",
        "(built ?k) (forall (?p - part) (decrease (stock ?p) (need ?p)))",
    )
    text = domain("part kit", "(built ?k - kit)", "(stock ?p - part) (need ?p - part)", actions)
    shown = "(make part0) (make part1) (make part1) (build kit0)"
    steps = Taught(tmp_path, text, orders(2, 1), shown).steps(orders(4, 3))
    assert counts(steps) == {"make": 30, "build": 3}


# Floating point and undefined values


@pytest.mark.parametrize(
    ("goal", "pours"),
    [
        ("(>= (level b) 1)", 11),  # in floating point, ten make 0.9999999999999999
        ("(> (level b) 0.3)", 4),  # and three make 0.30000000000000004
        ("(>= (level b) 0.3)", 3),
    ],
)
def test_a_comparison_holds_both_exactly_and_in_floating_point(tmp_path, goal, pours):
    assert len(filling(tmp_path).steps(tanks(goal, jug=0.1))) == pours


@pytest.mark.parametrize("init", ["(= (level b) 0)", "(= (jug) 2)"])
def test_an_undefined_value_leaves_no_plan(tmp_path, init):
    assert not filling(tmp_path).attempt(problem("b - tank", init, "(>= (level b) 4)"))


def test_an_undefined_value_that_no_goal_reads_does_no_harm(tmp_path):
    steps = filling(tmp_path).steps(tanks("(>= (level b) 4)", init="(= (level b) 0)"))
    assert steps == ["pour b"] * 2


def test_an_assignment_gives_a_first_value(tmp_path):
    fill = action("fill", "?t - tank", "", "(assign (level ?t) (jug))")
    taught = filling(tmp_path, "(>= (level a) 2)", "(fill a)", fill)
    assert taught.steps(tanks("(>= (level b) 2)", init="")) == ["fill b"]


def test_a_division_by_zero_leaves_no_plan(tmp_path):
    pour = action("pour", "?t - tank", "", "(increase (level ?t) (/ 4 (jug)))")
    assert not filling(tmp_path, actions=pour).attempt(tanks("(>= (level b) 4)", jug=0))


# Limits and stocks

GO = action("go", "?a ?b - place", "(at ?a)", "(not (at ?a)) (at ?b)")


@pytest.mark.parametrize(("limit", "loads"), [(2, 6), (5, 3), (6, 2), (12, 1)])
def test_a_limit_is_respected_and_used(tmp_path, limit, loads):
    def crates(number, limit):
        init = f"(at dock) (= (load) 0) (= (limit) {limit}) "
        init += each(number, "(lies crate# dock) (= (weight crate#) 2)")
        objects = f"dock shop - place {each(number, 'crate#')} - crate"
        return problem(objects, init, each(number, "(lies crate# shop)"))

    lift = action(
        "lift",
        "?c - crate ?p - place",
        "(at ?p) (lies ?c ?p) (<= (+ (load) (weight ?c)) (limit))",
        "(not (lies ?c ?p)) (held ?c) (increase (load) (weight ?c))",
    )
    drop = action(
        "drop",
        "?c - crate ?p - place",
        "(at ?p) (held ?c)",
        "(not (held ?c)) (lies ?c ?p) (decrease (load) (weight ?c))",
    )
    predicates = "(at ?p - place) (lies ?c - crate ?p - place) (held ?c - crate)"
    text = domain("place crate", predicates, "(load) (limit) (weight ?c - crate)", GO + lift + drop)
    shown = f"{each(2, '(lift crate# dock)')} (go dock shop) {each(2, '(drop crate# shop)')}"
    steps = Taught(tmp_path, text, crates(2, 4), shown).steps(crates(6, limit))
    assert steps.count("go dock shop") == loads


@pytest.mark.parametrize(("limit", "loads"), [(1, 6), (3, 2), (100, 1)])
def test_it_stocks_up_with_what_is_needed_or_allowed(tmp_path, limit, loads):
    def beds(number, limit):
        init = f"(at shed) (store shed) (= (bulbs) 0) (= (limit) {limit})"
        return problem(f"shed {each(number, 'bed#')} - place", init, each(number, "(sown bed#)"))

    take = action(
        "take", "?p - place", "(at ?p) (store ?p) (< (bulbs) (limit))", "(increase (bulbs) 1)"
    )
    sow = action("sow", "?p - place", "(at ?p) (>= (bulbs) 1)", "(sown ?p) (decrease (bulbs) 1)")
    predicates = "(at ?p - place) (store ?p - place) (sown ?p - place)"
    text = domain("place", predicates, "(bulbs) (limit)", GO + take + sow)
    taught = Taught(tmp_path, text, beds(1, 1), "(take shed) (go shed bed0) (sow bed0)")
    steps = taught.steps(beds(6, limit))
    assert counts(steps)["take"] == 6
    assert sum(step.startswith("go shed") for step in steps) == loads


# Gauges

DRAIN = "(>= (charge ?r) 1)", "(decrease (charge ?r) 1)"
REFILL = "", "(assign (charge ?r) 6)"


def corridor(length, goal=None, robots="(at r p0) (= (charge r) 6)"):
    """Places in a line, with a charger at every fourth."""
    init = each(length, "(link p# p+#) (link p+# p#)")
    init += each(range(0, length + 1, 4), "(charger p#)")
    names = " ".join(re.findall(r"\(at (\w+)", robots))
    objects = f"{names} - robot {each(length + 1, 'p#')} - place"
    return problem(objects, f"{init} {robots}", goal or each(range(1, length + 1), "(seen p#)"))


def patrol(folder, drain=DRAIN, refill=REFILL, start=1, first="(recharge r p0)"):
    here = "?r - robot ?p - place"
    needs, does = f"(at ?r ?p) (link ?p ?q) {drain[0]}", f"(not (at ?r ?p)) (at ?r ?q) {drain[1]}"
    actions = action("move", f"{here} ?q - place", needs, does)
    actions += action("recharge", here, f"(at ?r ?p) (charger ?p) {refill[0]}", refill[1])
    actions += action("look", here, "(at ?r ?p)", "(seen ?p)")
    predicates = f"(at {here}) (link ?p ?q - place) (charger ?p - place) (seen ?p - place)"
    text = domain("robot place", predicates, "(charge ?r - robot)", actions)
    demo = corridor(2, robots=f"(at r p0) (= (charge r) {start})")
    return Taught(folder, text, demo, f"{first} {each(2, '(move r p# p+#) (look r p+#)')}")


def test_a_robot_recharges_only_if_it_must(tmp_path):
    taught = patrol(tmp_path)
    assert counts(taught.steps(corridor(6))) == {"move": 6, "look": 6}
    assert counts(taught.steps(corridor(22, "(seen p22)"))) == Counter(move=22, look=1, recharge=4)


def test_the_demonstration_need_not_recharge(tmp_path):
    assert counts(patrol(tmp_path, start=6, first="").steps(corridor(12)))["recharge"] == 2


def test_a_battery_must_end_above_a_level(tmp_path):
    steps = patrol(tmp_path).steps(corridor(6, "(seen p5) (at r p5) (>= (charge r) 5)"))
    assert steps[-3:] == ["recharge r p4", "move r p4 p5", "look r p5"]


def test_a_gauge_may_count_upwards(tmp_path):
    tiring = "(< (charge ?r) 6)", "(increase (charge ?r) 1)"
    taught = patrol(tmp_path, tiring, ("", "(assign (charge ?r) 0)"), start=5)
    steps = taught.steps(corridor(22, "(seen p22)", "(at r p0) (= (charge r) 0)"))
    assert counts(steps) == {"move": 22, "look": 1, "recharge": 4}


def test_a_refill_may_come_in_increments(tmp_path):
    taught = patrol(tmp_path, refill=("(< (charge ?r) 6)", "(increase (charge ?r) 1)"))
    steps = taught.steps(corridor(22, "(seen p22)", "(at r p0) (= (charge r) 0)"))
    assert counts(steps) == {"move": 22, "look": 1, "recharge": 22}


def test_a_charged_robot_does_the_work_of_a_nearer_one_that_cannot_move(tmp_path):
    robots = "(at flat p6) (= (charge flat) 0) (at r p0) (= (charge r) 6)"
    steps = patrol(tmp_path).steps(corridor(9, "(seen p7) (seen p9)", robots))
    assert not any("flat" in step for step in steps)


def test_a_charger_out_of_range_is_given_as_the_reason(tmp_path):
    result = patrol(tmp_path).attempt(corridor(9, "(seen p9)", "(at r p2) (= (charge r) 1)"))
    assert not result
    assert "(charge r)" in result.reasons[-1]


def test_a_battery_that_drains_by_tenths(tmp_path):
    drain = "(>= (charge ?r) 0.1)", "(decrease (charge ?r) 0.1)"
    taught = patrol(tmp_path, drain, ("", "(assign (charge ?r) 0.7)"))
    for start in (0.1, 0.3, 0.4, 0.7):
        taught.steps(corridor(15, robots=f"(at r p0) (= (charge r) {start})"))


@pytest.mark.parametrize("ending", ["", "(at dock)"], ids=["anywhere", "docked"])
def test_levels_that_are_objects_at_every_capacity(tmp_path, ending):
    def rooms(number, top):
        objects = f"dock {each(number, 'room#')} - place {each(top + 1, 'l#')} - level"
        init = f"(at dock) (charger dock) (has l{top}) (full l{top}) {each(top, '(next l# l+#)')}"
        return problem(objects, init, each(number, "(clean room#)") + ending)

    levels, swap = "?l ?m - level", "(not (has ?l)) (has ?m)"
    ready = "(at ?p) (has ?l) (next ?m ?l)"
    actions = action("go", f"?p ?q - place {levels}", ready, f"(not (at ?p)) (at ?q) {swap}")
    actions += action("mop", f"?p - place {levels}", ready, f"(clean ?p) {swap}")
    docked = "(at ?p) (charger ?p) (has ?l) (full ?m)"
    actions += action("recharge", f"?p - place {levels}", docked, swap)
    predicates = f"""(at ?p - place) (charger ?p - place) (clean ?p - place) (has ?l - level)
        (full ?l - level) (next {levels})"""
    shown = (
        """(go dock room0 l3 l2) (mop room0 l2 l1) (go room0 dock l1 l0) (recharge dock l0 l3)
        (go dock room1 l3 l2) (mop room1 l2 l1)"""
        + " (go room1 dock l1 l0)" * bool(ending)
    )
    taught = Taught(tmp_path, domain("place level", predicates, "", actions), rooms(2, 3), shown)
    for top in range(3, 14):
        steps = counts(taught.steps(rooms(12, top)))
        assert steps["mop"] == 12
        assert steps["recharge"] < 12 / ((top - 1) // 2)
