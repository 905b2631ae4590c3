"""Each of the planner's heuristics, on a problem that is solved worse or not at all without it."""

import pytest
from chores import action, corridor
from written import each, loop, planner, routine

GO = action("go", "?a ?b", "(at ?a) (place ?b)", "(at ?b) (not (at ?a))")
LOAD = action("load", "?p ?l", "(at ?l) (lies ?p ?l)", "(aboard ?p) (not (lies ?p ?l))")
UNLOAD = action("unload", "?p ?l", "(at ?l) (aboard ?p)", "(lies ?p ?l) (not (aboard ?p))")
DELIVER = routine("lies ?p ?to", "load ?p ?from, unload ?p ?to")

PLATES = [
    action(
        "lift",
        "?a ?b",
        "(idle) (bare ?a) (on ?a ?b)",
        "(held ?a) (bare ?b) (not (idle)) (not (bare ?a)) (not (on ?a ?b))",
    ),
    action("drop", "?a", "(held ?a)", "(idle) (bare ?a) (low ?a) (not (held ?a))"),
    action(
        "put",
        "?a ?b",
        "(held ?a) (bare ?b)",
        "(idle) (bare ?a) (on ?a ?b) (not (held ?a)) (not (bare ?b))",
    ),
    action("wipe", "?a", "(idle) (bare ?a)", "(wiped ?a)"),
]
WIPE = routine("wiped ?x", "wipe ?x")
ONTO_A_PILE = routine("bare ?b", "lift ?a ?b, put ?a ?c", "clearing")
ONTO_THE_TABLE = routine("bare ?e", "lift ?d ?e, drop ?d", "clearing")


@pytest.fixture
def follow(tmp_path):
    return lambda *schema, **hierarchy: planner(tmp_path, *schema, **hierarchy)


# Preferences


def test_a_job_under_way_goes_on_before_another_starts(follow):
    """The oven is polished only after the baking, although polishing has fewer steps left."""
    actions = [
        action("open", "?o", "(shut ?o)", "(ajar ?o) (not (shut ?o))"),
        action("fill", "?o", "(ajar ?o)", "(full ?o)"),
        action("bake", "?o", "(full ?o) (ajar ?o)", "(baked ?o)"),
        action("polish", "?o", "(ajar ?o)", "(shiny ?o)"),
    ]
    routines = routine("baked ?o", "open ?o, fill ?o, bake ?o"), routine("shiny ?p", "polish ?p")
    steps = follow(actions, loop(*routines))("shut a", "baked a, shiny a")
    assert steps == ["open a", "fill a", "bake a", "polish a"]


def test_a_goal_is_served_by_its_own_routine_before_one_that_clears(follow):
    """Clearing the plate away would meet one goal, but moving it where it belongs meets both."""
    off, onto = "(bare ?b) (not (on ?a ?b))", "(on ?a ?c) (not (bare ?c))"
    actions = [
        action("down", "?a ?b", "(bare ?a) (on ?a ?b)", f"{off} (low ?a)"),
        action("across", "?a ?b ?c", "(bare ?a) (on ?a ?b) (bare ?c)", f"{off} {onto}"),
        action("up", "?a ?c", "(bare ?a) (low ?a) (bare ?c)", f"{onto} (not (low ?a))"),
    ]
    routines = loop(
        routine("bare ?b", "down ?a ?b", "clearing"),
        routine("on ?c ?e", "across ?c ?d ?e"),
        routine("on ?f ?g", "up ?f ?g"),
    )
    plan = follow(actions, routines)
    assert plan("on a b, bare a, bare c", "bare b, on a c") == ["across a b c"]


def test_what_is_in_the_way_goes_where_it_takes_no_room(follow):
    """On the other pile, it would have to be moved again."""
    plan = follow(PLATES, loop(WIPE, ONTO_A_PILE, ONTO_THE_TABLE))
    assert len(plan("idle, on a b, bare a, on c d, bare c", "wiped b, wiped d")) == 6


@pytest.mark.parametrize(("start", "length"), [("kitchen", 1), ("hall", 2)])
def test_the_routine_with_the_fewest_steps_left_is_started(follow, start, length):
    """Tea is poured from the flask, although the schema names brewing first."""
    actions = [
        GO,
        action("boil", "?l", "(at ?l) (stove ?l)", "(hot)"),
        action("brew", "?c", "(hot)", "(full ?c) (not (hot))"),
        action("pour", "?c ?l", "(at ?l) (flask ?l)", "(full ?c)"),
    ]
    routines = routine("full ?c", "boil ?l, brew ?c"), routine("full ?d", "pour ?d ?m")
    plan = follow(actions, loop(*routines), dropped="go")
    assert len(plan(f"at {start}, place kitchen, stove kitchen, flask kitchen", "full c")) == length


def test_a_job_whose_next_step_is_ready_too_is_started_first(follow):
    """The hinge beside the toolbox is oiled before the fitter walks off to the nut."""
    actions = [
        GO,
        action(
            "get",
            "?k ?l",
            "(at ?l) (lies ?k ?l) (idle)",
            "(has ?k) (not (lies ?k ?l)) (not (idle))",
        ),
        action(
            "turn", "?k ?n ?l", "(at ?l) (has ?k) (sits ?n ?l)", "(tight ?n) (idle) (not (has ?k))"
        ),
        action(
            "oil", "?k ?n ?l", "(at ?l) (has ?k) (sits ?n ?l)", "(oiled ?n) (idle) (not (has ?k))"
        ),
    ]
    turn = routine("tight ?n", "get ?k ?l, turn ?k ?n ?m")
    oil = routine("oiled ?h", "get ?c ?i, oil ?c ?h ?j")
    plan = follow(actions, loop(turn, oil), dropped="go")
    init = "idle, at a, place a, place b, lies k1 a, lies k2 a, sits nut b, sits hinge a"
    assert len(plan(init, "tight nut, oiled hinge")) == 5


def lunch(follow, *routines):
    """Anyone may have a pure loaf, but only the hardy any other. Each guest sits at a place."""
    needs, gives = "(at ?l) (sits ?g ?l) (loaf ?b) (fresh ?b)", "(fed ?g) (not (fresh ?b))"
    actions = [
        GO,
        action("serve", "?b ?g ?l", f"{needs} (hardy ?g) (not (frail ?g))", gives),
        action("serve-pure", "?b ?g ?l", f"{needs} (pure ?b)", gives),
    ]
    return follow(actions, loop(*routines), dropped="go")


SERVE = routine("fed ?g", "serve ?b ?g ?l")
SERVE_PURE = routine("fed ?h", "serve-pure ?c ?h ?m", only_if="pure ?c")
LOAVES = each(8, "loaf corn#, fresh corn#, pure corn#, loaf wheat#, fresh wheat#")


@pytest.mark.parametrize("seat", ["hall", "table#"])
def test_the_least_demanding_routine_goes_first(follow, seat):
    """Otherwise the hardy eat the pure loaves."""
    guests = each(8, f"place {seat}, sits ann# {seat}, hardy ann#")
    guests += ", " + each(8, f"place {seat}x, sits zoe# {seat}x, frail zoe#")
    plan = lunch(follow, SERVE_PURE, SERVE)
    assert plan(f"at hall, {LOAVES}, {guests}", each(8, "fed ann#, fed zoe#"))


def test_objects_with_few_static_properties_are_used_first(follow):
    """The pure loaves come first by name, and are yet spared for those who need them."""
    guests = each(8, "sits ann# hall, hardy ann#, sits zoe# hall, frail zoe#")
    plan = lunch(follow, SERVE, SERVE_PURE)
    assert plan(f"at hall, {LOAVES}, {guests}", each(8, "fed ann#, fed zoe#"))


def test_all_is_collected_before_anything_is_delivered(follow):
    plan = follow([GO, LOAD, UNLOAD], loop(DELIVER), dropped="go")
    init = "at depot, place depot, " + each(4, "place l#, lies p# l#")
    assert len(plan(init, each(4, "lies p# depot"))) == 4 * 3 + 1


def test_earlier_legs_are_travelled_first(follow):
    """The second robot waits until the first has brought all, and then makes one trip."""
    actions = [
        action("go", "?r ?a ?b", "(at ?r ?a) (zone ?r ?b)", "(at ?r ?b) (not (at ?r ?a))"),
        action("get", "?r ?c ?l", "(at ?r ?l) (lies ?c ?l)", "(has ?r ?c) (not (lies ?c ?l))"),
        action("put", "?r ?c ?l", "(at ?r ?l) (has ?r ?c)", "(lies ?c ?l) (not (has ?r ?c))"),
    ]
    leg = routine("lies ?c ?to", "get ?r ?c ?from, put ?r ?c ?to", "leg")
    plan = follow(actions, loop(leg), dropped="go")
    zones = "zone van farm, zone van port, zone ship port, zone ship isle"
    init = f"{zones}, at van farm, at ship port, lies a port, lies b farm"
    assert len(plan(init, "lies a isle, lies b isle")) == 8


def test_what_is_prepared_is_used_before_more_is_prepared(follow):
    """One calibrated camera takes all the pictures."""
    actions = [
        GO,
        action("calibrate", "?c", "(camera ?c) (not (ready ?c))", "(ready ?c)"),
        action("shoot", "?c ?l", "(at ?l) (ready ?c)", "(pictured ?l)"),
    ]
    plan = follow(actions, loop(routine("pictured ?l", "calibrate ?c, shoot ?c ?l")), dropped="go")
    steps = plan("at home, " + each(3, "camera c#, place l#"), each(3, "pictured l#"))
    assert len(steps) == 1 + 3 * 2


# Retries


def test_after_a_dead_end_jobs_are_done_one_at_a_time(follow):
    """With a cup in each hand, the waiter cannot open the door."""
    actions = [
        action("go", "?a ?b ?h", "(at ?a) (place ?b) (free ?h)", "(at ?b) (not (at ?a))"),
        action(
            "take",
            "?c ?h ?l",
            "(at ?l) (lies ?c ?l) (free ?h)",
            "(holds ?h ?c) (not (lies ?c ?l)) (not (free ?h))",
        ),
        action(
            "serve",
            "?c ?h ?l",
            "(at ?l) (holds ?h ?c)",
            "(lies ?c ?l) (free ?h) (not (holds ?h ?c))",
        ),
    ]
    plan = follow(
        actions, loop(routine("lies ?c ?m", "take ?c ?h ?l, serve ?c ?h ?m")), dropped="go"
    )
    init = "at bar, place bar, place hall, free left, free right, lies tea bar, lies milk bar"
    assert len(plan(init, "lies tea hall, lies milk hall")) == 7


def test_after_a_dead_end_the_objects_are_tried_in_another_order(follow):
    """A ticket is good for one ride, and the first by name is the only one for the second ride."""
    ride = action("ride", "?t ?r", "(valid ?t ?r) (not (used ?t))", "(used ?t) (done ?r)")
    plan = follow([ride], loop(routine("done ?r", "ride ?t ?r")))
    init = "valid t1 r1, valid t1 r2, valid t2 r1"
    assert sorted(plan(init, "done r1, done r2")) == ["ride t1 r2", "ride t2 r1"]


PAINT = action("paint", "?w ?b", "(brush ?b)", "(painted ?w) (dirty ?b)")


def test_after_a_dead_end_a_negative_goal_may_be_undone_for_a_while(follow):
    """The only brush has to get dirty, and is washed afterwards."""
    wash = action("wash", "?b", "(dirty ?b)", "(not (dirty ?b))")
    washing = "(!wash ?c) (:purpose (end (not (dirty ?c))))"
    plan = follow([PAINT, wash], loop(routine("painted ?w", "paint ?w ?b"), washing))
    assert plan("brush b", "painted w, not (dirty b)") == ["paint w b", "wash b"]


def test_the_last_steps_are_revised_when_the_next_is_out_of_reach(follow):
    """The door takes the left hand, so the cup has to have been taken with the right."""
    actions = [
        action("go", "?a ?b", "(at ?a) (place ?b) (left-free)", "(at ?b) (not (at ?a))"),
        *(
            action(
                f"take-{hand}",
                "?c ?l",
                f"(at ?l) (lies ?c ?l) ({hand}-free)",
                f"(aboard ?c) (not (lies ?c ?l)) (not ({hand}-free))",
            )
            for hand in ("left", "right")
        ),
        UNLOAD,
    ]
    hands = {"take-left": "load", "take-right": "load"}
    plan = follow(actions, loop(DELIVER), dropped="go", parents=hands)
    steps = plan("at bar, place hall, left-free, right-free, lies tea bar", "lies tea hall")
    assert steps == ["take-right tea bar", "go bar hall", "unload tea hall"]


# Choosing a step's objects


def test_a_counter_is_matched_only_when_its_step_comes(follow):
    """An empty van has no count from which to unload, but will have once it is loaded."""
    actions = [
        GO,
        action(
            "load",
            "?p ?l ?n ?m",
            "(at ?l) (lies ?p ?l) (count ?n) (next ?n ?m)",
            "(aboard ?p) (count ?m) (not (count ?n)) (not (lies ?p ?l))",
        ),
        action(
            "unload",
            "?p ?l ?n ?m",
            "(at ?l) (aboard ?p) (count ?m) (next ?n ?m)",
            "(lies ?p ?l) (count ?n) (not (count ?m)) (not (aboard ?p))",
        ),
    ]
    deliver = routine("lies ?p ?to", "load ?p ?from ?n ?m, unload ?p ?to ?i ?j")
    plan = follow(actions, loop(deliver), dropped="go")
    init = "at a, place a, place b, count n0, next n0 n1, next n1 n2, lies p a, lies q a"
    assert len(plan(init, "lies p b, lies q b")) == 5


def test_a_single_step_takes_the_objects_most_like_those_of_the_experience(follow):
    """Nothing but its features says that the knife has to be sharp."""
    actions = [
        action("take", "?k", "(idle) (knife ?k)", "(has ?k) (not (idle))"),
        action("cut", "?k ?b", "(has ?k) (sharp ?k)", "(sliced ?b) (not (sharp ?k))"),
    ]
    plan = follow(
        actions, "(!take ?j) ((init (sharp ?j))) " + loop(routine("sliced ?b", "cut ?k ?b"))
    )
    steps = plan("idle, sharp good, knife good, " + each(25, "knife blunt#"), "sliced loaf")
    assert steps == ["take good", "cut good loaf"]


def test_no_step_adds_what_a_negative_goal_forbids(follow):
    plan = follow([PAINT], loop(routine("painted ?w", "paint ?w ?b")))
    clean = each(25, "not (dirty new#)")
    assert plan("brush old, " + each(25, "brush new#"), f"painted w, {clean}") == ["paint w old"]


def test_what_is_cleared_away_covers_nothing_that_is_wanted_bare(follow):
    plan = follow(PLATES, loop(WIPE, ONTO_A_PILE))
    steps = plan("idle, on a b, bare a, bare c, bare d", "wiped b, bare c")
    assert steps == ["lift a b", "put a d", "wipe b"]


def test_work_that_is_half_done_at_the_start_counts_as_a_job_under_way(follow):
    """The parcel that is aboard waits until the other is collected."""
    plan = follow([GO, LOAD, UNLOAD], loop(DELIVER), dropped="go")
    init = "at home, place shop, place depot, aboard p, lies q shop"
    assert len(plan(init, "lies p depot, lies q depot")) == 5


# Goals that travel alone meets

DRIVING = [
    action(
        "walk", "?d ?a ?b", "(stands ?d ?a) (next ?a ?b)", "(stands ?d ?b) (not (stands ?d ?a))"
    ),
    action("board", "?d ?t ?l", "(stands ?d ?l) (parked ?t ?l)", "(in ?d ?t) (not (stands ?d ?l))"),
    action("alight", "?d ?t ?l", "(in ?d ?t) (parked ?t ?l)", "(stands ?d ?l) (not (in ?d ?t))"),
    action(
        "drive",
        "?d ?t ?a ?b",
        "(in ?d ?t) (parked ?t ?a) (road ?a ?b)",
        "(parked ?t ?b) (not (parked ?t ?a))",
    ),
    action("wave", "?d", "(not (waved ?d))", "(waved ?d)"),
]
PATHS = ", ".join(corridor(6))


def driving(follow):
    return follow(DRIVING, loop(routine("waved ?d", "wave ?d")), dropped="walk board alight drive")


def test_what_cannot_move_without_help_is_moved_first(follow):
    """The driver parks the truck before going home, and not after."""
    init = f"{PATHS}, road l2 l5, stands d l2, parked t l2"
    assert len(driving(follow)(init, "stands d l1, parked t l5")) == 7


def test_a_trip_undoes_no_goal_of_another(follow):
    """The driver walks to the second truck, as the first is where it should be."""
    init = f"{PATHS}, road l0 l5, road l5 l0, road l5 yard, in d t, parked t l0, parked u l5"
    steps = driving(follow)(init, "parked t l0, parked u yard")
    assert len(steps) == 8
    assert not any(step.startswith("drive d t") for step in steps)
