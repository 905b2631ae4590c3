"""`observe`: every fact that can change, read from the simulator. Nothing is remembered."""

from collections.abc import Iterator
from math import cos, dist, radians, remainder, tau

from examples.cafe_robot.bodies import MUG_HEIGHT, SHOULDERS
from examples.cafe_robot.floor_plan import AREAS, SPOTS, TOP
from examples.cafe_robot.motors import ARM_POSTURES, TORSO_POSTURES, Joints, arm_joints
from examples.cafe_robot.simulation import Simulation

Fact = tuple[str, ...]

ROBOT, TORSO = "robot1", "torso1"

_IN_AREA = 0.1  # metres, and radians of heading
_IN_POSTURE = 0.03  # metres or radians, for each joint
_ON_TOP = 0.005  # metres between a mug's foot and the furniture
_UPRIGHT = cos(radians(5))
_VIEW, _SIGHT = cos(radians(30)), 1.0  # the camera's cone, and its range in metres


def observe(world: Simulation) -> set[Fact]:
    return {*_base(world), *_body(world), *_mugs(world)}


def held_by(world: Simulation, arm: str) -> str | None:
    """The mug that both fingers press on."""
    fingers = (f"{arm}-finger1", f"{arm}-finger2")
    return next((m for m in world.mugs if all(world.touches(f, m) for f in fingers)), None)


def _base(world: Simulation) -> Iterator[Fact]:
    point, heading = world.base()
    for name, area in AREAS.items():
        if max(dist(point, area.point), abs(remainder(heading - area.heading, tau))) < _IN_AREA:
            yield "robot-at", ROBOT, name


def _body(world: Simulation) -> Iterator[Fact]:
    def near(joints: Joints) -> bool:
        return all(abs(world.joint(name) - value) < _IN_POSTURE for name, value in joints.items())

    loads = {arm: held_by(world, arm) for arm in SHOULDERS}
    for arm, mug in loads.items():
        yield ("holding", arm, mug) if mug else ("free", arm)
        yield from (("arm-in", arm, p) for p in ARM_POSTURES if near(arm_joints(arm, p)))
    yield from (("torso-in", TORSO, p) for p, z in TORSO_POSTURES.items() if near({"torso": z}))
    safe = [arm_joints(arm, "carry" if mug else "tucked") for arm, mug in loads.items()]
    safe.append({"torso": TORSO_POSTURES["middle" if any(loads.values()) else "down"]})
    if all(map(near, safe)):
        yield "ready", ROBOT


def _mugs(world: Simulation) -> Iterator[Fact]:
    eye, gaze = world.link("camera")
    for mug in world.mugs.keys() - {held_by(world, arm) for arm in SHOULDERS}:
        centre, mouth = world.mug(mug)
        if abs(centre[2] - MUG_HEIGHT / 2 - TOP) > _ON_TOP or mouth[2] < _UPRIGHT:
            continue
        away = dist(eye, centre)
        along = sum((c - e) * g for c, e, g in zip(centre, eye, gaze, strict=True))
        for name, spot in SPOTS.items():
            if spot.contains(centre[:2]):
                yield "on", mug, name
                if away < _SIGHT and along > _VIEW * away:
                    yield "observed", mug, name
