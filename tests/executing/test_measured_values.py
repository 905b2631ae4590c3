"""`execute` with numeric fluents, which `observe` may report or leave to the model."""

import re
from decimal import Decimal

import garden
import pytest

import ebpd


class World:
    """A move takes `drain` from the battery, and the first `spills` pours come to nothing."""

    def __init__(self, reports=("battery", "water"), drain=2, spills=0, honest=True):
        self.reports, self.drain, self.spills, self.honest = reports, drain, spills, honest
        self.place, self.battery, self.water = "b0", 10, {f"b{n}": 0 for n in range(9)}

    def act(self, action):
        if action.name == "move":
            assert self.battery >= 2
            self.place, self.battery = action.args[2], max(self.battery - self.drain, 0)
        elif action.name == "charge":
            self.battery = 10
        elif self.spills:
            self.spills -= 1
            return not self.honest
        else:
            self.water[self.place] += 1
        return True

    def observe(self):
        values = [("=", ("water", bed), level) for bed, level in self.water.items()]
        values.append(("=", ("battery", "r"), self.battery))
        return [("at", "r", self.place), *(v for v in values if v[1][0] in self.reports)]


@pytest.fixture
def execute(tmp_path):
    domain, schema = garden.learned(tmp_path)
    problem = ebpd.parse(domain, garden.problem("(>= (water b8) 3)", beds=9, battery=10))
    return lambda world: ebpd.execute(domain, problem, schema, act=world.act, observe=world.observe)


@pytest.mark.parametrize("reports", [(), ("battery",), ("battery", "water")])
def test_values_that_are_not_reported_follow_the_model(execute, reports):
    done = execute(world := World(reports))
    assert done
    assert (done.replans, world.water["b8"]) == (0, 3)


def test_a_battery_that_drains_faster_leads_to_a_new_plan(execute):
    done = execute(world := World(drain=3.5))
    assert done
    assert done.replans
    assert world.water["b8"] == 3


@pytest.mark.parametrize(("reports", "honest"), [((), True), (("water",), False)])
def test_a_failed_action_changes_no_value(execute, reports, honest):
    assert execute(world := World(reports, spills=4, honest=honest))
    assert world.water["b8"] == 3


def test_what_is_measured_outranks_the_model_and_act(execute):
    done = execute(World(spills=10**6, honest=False))
    assert done.reasons == ("(pour r b8) failed 10 times in a row",)


def test_a_value_that_only_creeps_ends_at_the_bound_on_actions(execute):
    world = World()
    world.act = lambda action, act=world.act: (
        world.water.update(b8=world.water["b8"] + 1e-6) if action.name == "pour" else act(action)
    )
    done = execute(world)
    assert not done
    assert len(done.actions) <= 10 * 20 + 100


def test_the_model_keeps_thirds_exactly(tmp_path):
    (path := tmp_path / "domain.pddl").write_text(
        """(define (domain d) (:predicates (done ?x)) (:functions (fuel))
          (:action do :parameters (?x) :precondition (>= (fuel) (/ 2 3))
            :effect (and (done ?x) (decrease (fuel) (/ 2 3)))))"""
    )
    domain, goal, facts = ebpd.load(path), [("done", x) for x in "abc"], []
    problem = ebpd.problem(domain, objects=[*"abc"], init=[("=", ("fuel",), 2)], goal=goal)
    schema = ebpd.learn(domain, problem, [("do", x) for x in "abc"], engine="native")
    done = ebpd.execute(
        domain,
        problem,
        schema,
        act=lambda a: facts.append(("done", *a.args)),
        observe=lambda: facts,
    )
    assert done
    assert not done.replans


@pytest.mark.parametrize(
    ("item", "message"),
    [
        (("=", ("battery", "r"), float("nan")), "a finite number"),
        (("=", ("battery", "r"), Decimal("Infinity")), "a finite number"),
        (("=", ("battery", "r"), True), "a finite number"),
        (("=", ("battery", "r"), "3"), "a finite number"),
        (("=", ("battery", "r")), "a finite number"),
        (("=", ("batery", "r"), 3), "battery"),
        (("=", "battery", 3), "'battery' takes 1 argument"),
        (("=", ("battery", "q"), 3), "object 'q'"),
        (("=", ("Battery", "r"), 3), "it also gave (battery r) the value 10"),
    ],
)
def test_a_bad_value_is_named(execute, item, message):
    world = World()
    world.observe = lambda observe=world.observe: [*observe(), item]
    with pytest.raises(ebpd.InputError, match=re.escape(message)):
        execute(world)
