"""`execute` against a ferry that is simulated here, without the library's model of actions."""

import asyncio
import random

import pytest

import ebpd

DOMAIN = """
(define (domain ferry)
  (:types car port)
  (:predicates (ferry-at ?p - port) (at ?c - car ?p - port) (aboard ?c - car) (empty)
               (lane ?from ?to - port))
  (:action sail :parameters (?from ?to - port)
    :precondition (and (ferry-at ?from) (lane ?from ?to))
    :effect (and (not (ferry-at ?from)) (ferry-at ?to)))
  (:action board :parameters (?c - car ?p - port)
    :precondition (and (ferry-at ?p) (at ?c ?p) (empty))
    :effect (and (aboard ?c) (not (at ?c ?p)) (not (empty))))
  (:action debark :parameters (?c - car ?p - port)
    :precondition (and (ferry-at ?p) (aboard ?c))
    :effect (and (at ?c ?p) (empty) (not (aboard ?c)))))
"""
PORTS = ("quay", "island", "cape", "bay")


class Ferry:
    """`works(action)` says whether an action succeeds; `meddle(ferry, action)` runs after it."""

    def __init__(self, trips, works=lambda action: True, meddle=lambda ferry, action: None):
        self.cars = {car: start for car, (start, _) in trips.items()}
        self.wanted = {car: end for car, (_, end) in trips.items()}
        self.lanes = {(a, b) for a in PORTS for b in PORTS if a != b}
        self.port, self.load = "quay", None
        self.works, self.meddle = works, meddle
        self.given, self.failed = [], 0

    def problem(self, domain):
        return ebpd.problem(
            domain,
            objects=dict.fromkeys(self.wanted, "car") | dict.fromkeys(PORTS, "port"),
            init=self.observe_lanes_too(),
            goal=[("at", car, port) for car, port in self.wanted.items()],
        )

    def observe(self):
        deck = ("aboard", self.load) if self.load else ("empty",)
        return [("ferry-at", self.port), deck, *(("at", *pair) for pair in self.cars.items())]

    def observe_lanes_too(self):
        return self.observe() + [("lane", *lane) for lane in self.lanes]

    def act(self, action):
        """Fails the test if a precondition is false."""
        self.given.append(action)
        name, (first, second) = action.name, action.args
        assert {
            "sail": first == self.port and (first, second) in self.lanes,
            "board": second == self.port == self.cars.get(first) and not self.load,
            "debark": second == self.port and first == self.load,
        }[name], action
        worked = self.works(action)
        if not worked:
            self.failed += 1
        elif name == "sail":
            self.port = second
        elif name == "board":
            self.load = first
            del self.cars[first]
        else:
            self.load, self.cars[first] = None, second
        self.meddle(self, action)
        return worked


@pytest.fixture(scope="module")
def execute(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ferry")
    (folder / "domain.pddl").write_text(DOMAIN)
    (folder / "shown.plan").write_text(
        "(sail quay cape) (board a cape) (sail cape island) (debark a island)"
        "(sail island bay) (board b bay) (sail bay quay) (debark b quay)"
    )
    domain = ebpd.load(folder / "domain.pddl")
    shown = Ferry({"a": ("cape", "island"), "b": ("bay", "quay")}).problem(domain)
    schema = ebpd.learn(domain, shown, folder / "shown.plan", engine="native")

    def run(ferry, problem=None, **options):
        options = {"act": ferry.act, "observe": ferry.observe} | options
        return ebpd.execute(domain, (problem or ferry).problem(domain), schema, **options)

    return run


def crossing(cars=3):
    return {f"car{number}": ("quay", "island") for number in range(cars)}


def after(steps, change):
    return lambda ferry, _: change(ferry) if len(ferry.given) == steps else None


@pytest.mark.parametrize("seed", [1, 2])
def test_200_cars_arrive_though_actions_fail_and_cars_are_moved(execute, seed):
    chance = random.Random(seed)

    def move_a_car(ferry, _):
        if chance.random() < 0.04:
            ferry.cars[chance.choice(sorted(ferry.cars))] = chance.choice(PORTS)

    trips = {f"car{number}": chance.sample(PORTS, 2) for number in range(200)}
    ferry = Ferry(trips, lambda _: chance.random() >= 0.1, move_a_car)
    result = execute(ferry)
    assert result and result.reasons == ()
    assert ferry.cars == ferry.wanted
    assert list(result.actions) == ferry.given
    assert ferry.failed > 30 and result.replans > 5


def test_a_failed_action_is_tried_again_without_planning(execute):
    ferry = Ferry(crossing(), works=lambda action: len(ferry.given) % 2 == 0)
    result = execute(ferry)
    assert result and result.replans == 0
    assert result.actions[::2] == result.actions[1::2]


def test_a_change_that_does_no_harm_leaves_the_plan_alone(execute):
    calm = execute(Ferry(crossing()))
    ferry = Ferry(crossing(), meddle=after(1, lambda f: f.lanes.remove(("cape", "bay"))))
    result = execute(ferry, observe=ferry.observe_lanes_too)
    assert result and (result.actions, result.replans) == (calm.actions, 0)


def test_a_step_that_the_world_took_itself_is_skipped(execute):
    ferry = Ferry(crossing(1), meddle=after(1, lambda f: setattr(f, "port", "island")))
    result = execute(ferry)
    assert [action.name for action in result.actions] == ["board", "debark"]
    assert result and result.replans == 0


def test_a_ferry_that_drifts_with_a_car_aboard_gets_a_new_plan(execute):
    ferry = Ferry(crossing(), meddle=after(1, lambda f: setattr(f, "port", "bay")))
    result = execute(ferry)
    assert result and result.replans == 1
    assert str(result.actions[1]) == "(sail bay island)"


def test_a_closed_lane_is_avoided_if_lanes_are_observed(execute):
    ferry = Ferry(crossing(), meddle=after(1, lambda f: f.lanes.remove(("quay", "island"))))
    result = execute(ferry, observe=ferry.observe_lanes_too)
    assert result and result.replans == 1 and ferry.cars == ferry.wanted


def test_it_starts_from_what_is_seen_and_not_from_the_problem(execute):
    ferry = Ferry({"car0": ("cape", "island")})
    result = execute(ferry, problem=Ferry(crossing(1)))
    assert result and result.replans == 0 and ferry.cars == ferry.wanted


def test_it_stops_as_soon_as_the_goal_holds(execute):
    assert execute(Ferry({"car0": ("bay", "bay")})).actions == ()
    ferry = Ferry(crossing(), meddle=after(3, lambda f: f.cars.update(f.wanted)))
    result = execute(ferry)
    assert result and len(result.actions) == 3


@pytest.mark.parametrize(("options", "tries"), [({}, 10), ({"tries": 3}, 3)])
def test_an_action_that_keeps_failing_ends_it(execute, options, tries):
    result = execute(Ferry(crossing(), works=lambda action: action.name != "sail"), **options)
    assert not result and len(result.actions) == 1 + tries
    assert result.reasons == (f"(sail quay island) failed {tries} times in a row",)


def test_what_is_seen_outranks_what_act_reports(execute):
    boastful = execute(Ferry(crossing()), act=lambda action: True)
    assert not boastful and len(boastful.actions) == 10
    ferry = Ferry(crossing())
    assert execute(ferry, act=lambda action: not ferry.act(action))


def test_a_world_that_keeps_undoing_the_work_ends_it(execute):
    def take_back(ferry, action):
        if action.name == "sail" and not ferry.load:
            ferry.cars = dict.fromkeys(ferry.cars, "quay")

    result = execute(Ferry(crossing(2), meddle=take_back))
    assert not result and result.replans < 20
    assert result.reasons[0].startswith("the plan broke 10 times with no progress")


def test_a_dead_end_is_reported_with_the_planners_reasons(execute):
    ferry = Ferry(crossing(), meddle=after(3, lambda f: f.cars.clear()))
    result = execute(ferry)
    assert not result and len(result.actions) == 3
    assert result.reasons[0] == "no plan from the state seen after 3 actions"
    assert "(at car0 island)" in result.reasons[-1]


def test_the_planners_time_limit_is_a_reason(execute):
    result = execute(Ferry(crossing()), timeout=1e-9)
    assert not result and "time limit" in result.reasons[-1]


def test_observed_names_ignore_case(execute):
    ferry = Ferry(crossing())
    assert execute(ferry, observe=lambda: ([w.upper() for w in f] for f in ferry.observe()))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"observe": lambda: None}, "must return the facts that hold, not None"),
        ({"observe": lambda: ["(empty)"]}, "tuple"),
        ({"observe": lambda: [("at", "car0", 3)]}, "tuple"),
        ({"observe": lambda: [("emty",)]}, "did you mean 'empty'"),
        ({"observe": lambda: [("at", "car0")]}, "takes 2 arguments"),
        ({"observe": lambda: [("at", "van", "quay")]}, "unknown object 'van'"),
        ({"observe": lambda: {("at", "car0", "island"): False}}, "the facts that hold, not {"),
        ({"observe": lambda robot: []}, r"called as observe\(\)"),
        ({"act": lambda name, args: True}, r"called as act\(action\)"),
        ({"act": asyncio.sleep}, "async def"),
        ({"act": None}, "act must be a function"),
        ({"tries": 0}, "at least 1"),
    ],
)
def test_a_wrong_argument_or_observation_says_what_was_expected(execute, options, message):
    with pytest.raises(ebpd.InputError, match=message):
        execute(Ferry(crossing()), **options)


def test_an_observation_with_swapped_arguments_is_warned_of(execute):
    ferry = Ferry(crossing())
    with pytest.warns(ebpd.EbpdWarning, match=r"\(at quay car0\) has arguments of the wrong types"):
        execute(ferry, observe=lambda: [*ferry.observe(), ("at", "quay", "car0")])
