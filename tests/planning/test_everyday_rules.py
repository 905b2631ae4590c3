"""The rules that everyday procedures rest on, each in a small domain that needs it."""

import re
from itertools import combinations

import chores
import pytest
from chores import action
from written import each, loop, planner, routine

import ebpd
from ebpd.learning import learner, trial
from ebpd.learning.readings import LITERAL
from ebpd.planning.refining.revision import Reviser
from ebpd.planning.strategy import GREEDY
from ebpd.planning.subgoals import SubgoalStack


def clearing(goal, steps):
    return routine(goal, steps, "clearing")


class Shown:
    """A domain and one demonstration. Facts and steps are separated by commas."""

    def __init__(self, folder, actions, init, goal, plan):
        facts = re.findall(r"\(([a-z][\w-]*)((?: \?\w+)*)\)", " ".join(actions))
        arities = {name: len(args.split()) for name, args in facts if name != "and"}
        declared = (f"({' '.join([n, *chores.names('?x', k)])})" for n, k in arities.items())
        (folder / "domain.pddl").write_text(chores.domain("d", " ".join(declared), *actions))
        (folder / "demo.pddl").write_text(self._problem(init, goal))
        (folder / "demo.plan").write_text(chores.plan(plan))
        self.files = [folder / name for name in ("domain.pddl", "demo.pddl", "demo.plan")]
        self.domain = ebpd.load(self.files[0])

    def learn(self):
        return ebpd.learn(self.domain, *self.files[1:], engine="native")

    def steps(self, init, goal):
        problem = ebpd.parse(self.domain, self._problem(init, goal))
        result = ebpd.plan(self.domain, problem, self.learn(), outside_scope=True)
        assert result, result.reasons
        return [" ".join([step.name, *step.args]) for step in result.plan]

    @staticmethod
    def _problem(init, goal):
        return chores.problem("d", *(re.split(r"\s*,\s*", facts) for facts in (init, goal)))


@pytest.fixture
def follow(tmp_path, monkeypatch):
    """With no second attempt and no revision, either of which could make up for a missing rule."""
    monkeypatch.setattr("ebpd.planning.planner.ALWAYS_TRIED", (GREEDY,))
    monkeypatch.setattr("ebpd.planning.planner.TRIED_WHILE_CHEAP", ())
    monkeypatch.setattr(Reviser, "revise", lambda *_: False)
    return lambda *given: planner(tmp_path, *given)


def test_a_subgoal_that_fails_is_ruled_out_and_other_objects_are_chosen(follow):
    actions = [
        action("pour", "?g ?c", "(guest ?g) (cup ?c) (clean ?c)", "(served ?g) (not (clean ?c))"),
        action("wash", "?c ?s", "(in ?c ?s) (soapy ?s)", "(clean ?c) (not (soapy ?s))"),
    ]
    plan = loop(routine("served ?g", "pour ?g ?c"), clearing("clean ?d", "wash ?d ?s"))
    steps = follow(actions, plan)(f"guest g, {each(9, 'cup c#, in c# s#')}, soapy s5", "served g")
    assert steps == ["wash c5 s5", "pour g c5"]


def test_a_later_steps_subgoal_waits_if_the_steps_before_would_undo_it(follow):
    actions = [
        action("mount", "?t", "(bare) (tool ?t)", "(on ?t) (not (bare))"),
        action("unmount", "?t", "(on ?t)", "(bare) (not (on ?t))"),
        action("drill", "?p ?t", "(part ?p) (bit ?t) (on ?t)", "(drilled ?p)"),
        action("tap", "?p ?t", "(drilled ?p) (bare) (part ?t)", "(tapped ?p)"),
    ]
    plan = loop(
        routine("tapped ?p", "drill ?p ?t, tap ?p ?p"),
        clearing("on ?u", "mount ?u"),
        clearing("bare", "unmount ?v"),
    )
    steps = follow(actions, plan)("bare, tool t, bit t, part p", "tapped p")
    assert steps == ["mount t", "drill p t", "unmount t", "tap p p"]


def test_subgoals_that_would_undo_each_other_get_different_objects(follow, monkeypatch):
    monkeypatch.setattr(SubgoalStack, "_fail", lambda *_: pytest.fail("a subgoal was hopeless"))
    actions = [
        action(
            "grasp", "?h ?c", "(free ?h) (down ?c)", "(has ?h ?c) (not (free ?h)) (not (down ?c))"
        ),
        action("leave", "?h ?c", "(has ?h ?c)", "(free ?h) (down ?c) (not (has ?h ?c))"),
        action("fill", "?c ?h ?k", "(hand ?h) (fits ?h ?k) (has ?h ?c) (free ?k)", "(full ?c)"),
    ]
    plan = loop(
        routine("full ?c", "fill ?c ?h ?k"),
        clearing("has ?a ?b", "grasp ?a ?b"),
        clearing("free ?d", "leave ?d ?e"),
    )
    init = "hand l, hand r, fits l l, fits r s, has l x, has r y, has s z, down c"
    assert follow(actions, plan)(init, "full c") == [
        "leave r y",
        "grasp r c",
        "leave s z",
        "fill c r s",
    ]


def test_what_is_open_is_used_for_all_its_goals_before_it_is_closed(follow):
    actions = [
        action("open", "?d", "(shut) (drawer ?d)", "(ajar ?d) (not (shut))"),
        action("close", "?d", "(ajar ?d)", "(shut) (not (ajar ?d))"),
        action("ink", "", "", "(inked)"),
        action("stamp", "?x ?d", "(in ?x ?d) (ajar ?d) (inked)", "(stamped ?x) (not (inked))"),
    ]
    plan = loop(
        routine("stamped ?x", "stamp ?x ?d"),
        clearing("ajar ?e", "open ?e"),
        clearing("shut", "close ?f"),
        clearing("inked", "ink"),
    )
    papers = ", ".join(f"in x{n} d{n % 3}" for n in range(9))
    steps = follow(actions, plan)(f"shut, {each(3, 'drawer d#')}, {papers}", each(9, "stamped x#"))
    assert sum(step.startswith("open") for step in steps) == 3


def test_a_step_that_serves_many_goals_is_put_off_while_more_can_join(tmp_path):
    actions = [
        action("rack", "?x", "(dirty ?x)", "(racked ?x) (not (dirty ?x))"),
        action("wash", "", "", "(forall (?x) (when (racked ?x) (clean ?x)))"),
    ]
    shown = Shown(tmp_path, actions, "dirty a, dirty b", "clean a, clean b", "rack a, rack b, wash")
    assert shown.steps(each(6, "dirty x#"), each(6, "clean x#")).count("wash") == 1


def test_a_static_fact_between_one_job_and_the_next_orders_the_goals(tmp_path):
    gives = "(top ?x) (piled ?x ?r) (not (loose ?x))"
    actions = [
        action("begin", "?x ?r", "(bare ?r) (loose ?x)", f"{gives} (not (bare ?r))"),
        action("pile", "?x ?y ?r", "(top ?y) (loose ?x) (wider ?y ?x)", f"{gives} (not (top ?y))"),
    ]

    def plates(names):
        facts = [f"loose {x}" for x in names] + [
            f"wider {x} {y}" for x, y in combinations(names, 2)
        ]
        return ", ".join(["bare r", *facts]), ", ".join(f"piled {x} r" for x in names)

    shown = Shown(tmp_path, actions, *plates("bca"), "begin b r, pile c b r, pile a c r")
    (rule,) = shown.learn().order
    assert [fact.name for fact in rule.given] == ["wider"]
    assert "".join(step.split()[1] for step in shown.steps(*plates("fbhjadgcie"))) == "fbhjadgcie"


GO = action("go", "?a ?b", "(at ?a) (road ?a ?b)", "(at ?b) (not (at ?a))")
SWEEP = action("sweep", "?a", "(at ?a)", "(swept ?a)")


def test_places_are_served_in_the_order_of_a_road_with_no_way_back(follow):
    places = [f"p{n * 7 % 12}" for n in range(12)]
    roads = ", ".join(f"road {a} {b}" for a, b in combinations(places, 2))
    steps = follow([GO, SWEEP], loop(routine("swept ?a", "sweep ?a")), "go")
    found = steps(f"at p0, {roads}, {each(12, 'road side# p7')}", each(12, "swept p#"))
    assert found[::2] == [f"sweep {place}" for place in places]


def test_on_one_way_roads_the_places_with_few_ways_in_come_first(follow):
    ring = [f"road p{n} p{(n + 1) % 6}, road p{n} a{n}, road a{n} p{(n + 1) % 6}" for n in range(6)]
    steps = follow([GO, SWEEP], loop(routine("swept ?a", "sweep ?a")), "go")
    init = ", ".join(["at p0", *ring]).replace(" a", " z")
    found = steps(init, each(6, "swept p#, swept z#"))
    assert sum(step.startswith("go") for step in found) == 11


def test_refinement_unlocks_a_door_that_is_far_away(follow):
    actions = [
        action("go", "?a ?b", "(at ?a) (road ?a ?b) (not (locked ?b))", "(at ?b) (not (at ?a))"),
        action("unlock", "?a ?b", "(at ?a) (road ?a ?b) (locked ?b)", "(not (locked ?b))"),
        SWEEP,
    ]
    roads = ", ".join(f"road p{n} p{n + 1}, road p{n + 1} p{n}" for n in range(40))
    steps = follow(actions, loop(routine("swept ?a", "sweep ?a")), "go unlock")
    found = steps(f"at p0, locked p30, {roads}", "swept p40")
    assert len(found) == 42 and "unlock p29 p30" in found


def test_the_trial_prefers_housekeeping_to_a_reading_that_only_fits_its_demonstration(tmp_path):
    actions = [
        action("mount", "?t", "(bare) (racked ?t)", "(on ?t) (not (bare)) (not (racked ?t))"),
        action("unmount", "?t", "(on ?t)", "(bare) (racked ?t) (not (on ?t))"),
        action("clamp", "?p", "(idle) (raw ?p)", "(held ?p) (not (idle)) (not (raw ?p))"),
        action("cut", "?p ?t", "(held ?p) (on ?t)", "(done ?p ?t)"),
        action("eject", "?p", "(held ?p)", "(idle) (out ?p) (not (held ?p))"),
    ]
    start = "bare, idle, racked s, racked t"
    plan = "clamp a, mount s, cut a s, eject a, clamp b, unmount s, mount t, cut b t, eject b"
    goal = "done a s, done b t, out a, out b"
    shown = Shown(tmp_path, actions, f"{start}, raw a, raw b", goal, plan)
    routines = {step.head.name for step in shown.learn().steps if step.role == "clearing"}
    assert routines >= {"unmount", "clamp"}
    assert shown.steps(f"{start}, {each(5, 'raw p#')}", each(5, "done p# s, done p# t, out p#"))


def said_by_learn(run, shown):
    domain, *demo = shown.files
    code, _, err = run("learn", domain, "--demo", *demo, "-o", domain.parent, "--engine=native")
    assert code == 0
    return err


def test_learn_says_that_a_schema_has_no_steps(run, tmp_path):
    shown = Shown(tmp_path, [GO, SWEEP], "at a, road a b", "at b", "sweep a, go a b")
    assert learner.NO_STEPS in said_by_learn(run, shown)


def gray_code(folder):
    """A ring moves only if the one before it is on and all before that are off."""
    needs = ["", "(r0)", "(r1) (not (r0))"]
    actions = [
        action(f"{name}{n}", "", f"{need} {before.format(n)}", after.format(n))
        for n, need in enumerate(needs)
        for name, before, after in (("on", "(not (r{}))", "(r{})"), ("off", "(r{})", "(not (r{}))"))
    ]
    actions.append(action("take", "?x", "(r2) (not (r1)) (not (r0)) (new)", "(won ?x) (not (new))"))
    return Shown(folder, actions, "new", "won a", "on0, on1, off0, on2, on0, off1, off0, take a")


def test_learn_says_that_a_schema_is_only_a_copy(run, tmp_path, monkeypatch):
    found = learner.candidates
    monkeypatch.setattr(
        learner, "candidates", lambda *given: (c for c in found(*given) if c.kind == LITERAL)
    )
    assert learner.ONLY_A_COPY in said_by_learn(run, gray_code(tmp_path))


def test_learning_ends_when_its_trials_have_used_up_their_work(tmp_path, monkeypatch):
    tried, follow = set(), trial.follow

    def costly(domain, hierarchy, problem, schema, deadline):
        tried.add(schema)
        attempt = follow(domain, hierarchy, problem, schema, deadline)
        return attempt._replace(plan=None, reason="gave up", work=10**9)

    monkeypatch.setattr(trial, "follow", costly)
    with pytest.warns(ebpd.EbpdWarning, match="gave up"):
        gray_code(tmp_path).learn()
    assert len(tried) == 1
