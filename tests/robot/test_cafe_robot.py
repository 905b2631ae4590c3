"""The cafe in PyBullet, with no display. The places are typed here, not taken from the example."""

from contextlib import closing
from itertools import count
from math import hypot

import pytest
from click.testing import CliRunner

pytest.importorskip("pybullet", reason="it needs the `robot` extra")

from PIL import Image

from examples.cafe_robot import film, senses
from examples.cafe_robot.__main__ import main
from examples.cafe_robot.serving import SCENARIOS, serve
from examples.cafe_robot.simulation import Simulation
from examples.cafe_robot.waiter import Waiter

STANDING = 0.77  # the height of the centre of a mug on the furniture
PLACES = {"mug1": (1.9, -0.22, STANDING), "mug2": (1.9, 0.22, STANDING)}


def collisions(world):
    """A set that gains each body that the robot touches, other than the floor and the mugs."""
    hit, steps = set(), count()

    def watch():
        if next(steps) % 12 == 0:
            touched = {c[2] for c in world.bullet.getContactPoints(world.robot) if c[9] > 0}
            hit.update(touched - {world.floor, *world.mugs.values()})

    world.watchers.append(watch)
    return hit


@pytest.mark.parametrize(
    ("scenario", "slip"), [("one-mug", False), ("two-mugs", False), ("two-mugs", True)]
)
def test_each_mug_ends_at_rest_in_its_place(scenario, slip):
    with closing(Simulation(SCENARIOS[scenario])) as world:
        hit = collisions(world)
        result = serve(Waiter(world, slip), scenario)
        world.wait(1)
        assert result and not hit
        for mug, body in world.mugs.items():
            position, mouth = world.mug(mug)
            assert position == pytest.approx(PLACES[mug], abs=0.015)
            assert mouth[2] > 0.999
            linear, angular = world.bullet.getBaseVelocity(body)
            assert hypot(*linear) < 0.001 and hypot(*angular) < 0.02
            assert not world.bullet.getContactPoints(world.robot, body)
    picks = [action.args[3] for action in result.actions if action.name == "pick-up-object"]
    assert picks == ["counter1-top"] * (len(world.mugs) + slip)
    assert result.replans == slip


def test_facts_come_from_the_poses():
    with closing(Simulation(["mug1"])) as world:

        def spots(position, turn=(0, 0, 0, 1)):
            world.bullet.resetBasePositionAndOrientation(world.mugs["mug1"], position, turn)
            return [fact[2] for fact in senses.observe(world) if fact[0] == "on"]

        assert spots((-2.5, 0.5, STANDING)) == ["counter1-top"]
        assert spots(PLACES["mug2"]) == ["table2-left"]
        assert spots(PLACES["mug2"], turn=(1, 0, 0, 0)) == []
        assert spots((1.9, 0.22, 0.05)) == []
        assert ("robot-at", "robot1", "entrance") in senses.observe(world)
        world.bullet.resetBasePositionAndOrientation(world.robot, (5, 5, 0), (0, 0, 0, 1))
        assert not any(fact[0] == "robot-at" for fact in senses.observe(world))


def test_a_mug_on_the_floor_is_a_failure_with_a_reason():
    with closing(Simulation(["mug1"])) as world:

        def knock_over(_):
            world.bullet.resetBasePositionAndOrientation(
                world.mugs["mug1"], (-3.5, 0, 0.05), (0, 0, 0, 1)
            )

        result = serve(Waiter(world), "one-mug", knock_over)
    assert not result and result.reasons[0] == "no plan from the state seen after 1 action"


def test_the_command_serves_and_writes_a_film(tmp_path, monkeypatch):
    monkeypatch.setattr(film, "_EVERY", 20)
    done = CliRunner().invoke(main, ["one-mug", "--slip", "--film", str(tmp_path / "cafe.gif")])
    assert done.exit_code == 0, done.output
    assert "\nserved;" in done.output and "replans: 1" in done.output
    assert Image.open(tmp_path / "cafe.gif").n_frames > 3
