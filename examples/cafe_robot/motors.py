"""Moving the robot: each method commands motors, and steps the simulation until they are done."""

from collections.abc import Mapping
from math import acos, atan2, copysign, cos, dist, hypot, pi, radians, remainder, sin, sqrt, tau

import pybullet

from examples.cafe_robot.bodies import (
    FINGER_TRAVEL,
    HALF_TRACK,
    HAND,
    LINK,
    MUG_RADIUS,
    SHOULDERS,
    WHEEL_RADIUS,
    Vector,
)
from examples.cafe_robot.floor_plan import Point
from examples.cafe_robot.simulation import STEP, Simulation

Joints = Mapping[str, float]

TORSO_POSTURES = {"down": 0.0, "middle": 0.15, "up": 0.3}
# The left arm's shoulder, elbow and wrist, in degrees. The right arm mirrors it.
ARM_POSTURES = {
    "tucked": (160, -165, 5),
    "carry": (95, -145, 50),
    "side": (80, -105, 25),
    "loose": (120, -60, -20),
}

_FORCES = {"torso": 600, "lift": 200, "finger": 15}  # newtons
_TORQUE = 40  # newton metres, for every joint that turns
_SQUEEZE = 0.003  # the fingers aim this far inside the mug, and so press with all their force
_TURNING, _SLIDING = 1.5, 0.25  # the mean speed of a joint, in rad/s and m/s
_SPEED, _ACCELERATION = 0.9, 0.8  # of the base, in m/s and m/s²
_SPIN, _SPIN_UP = 1.5, 2.0  # of the base, in rad/s and rad/s²
_STEERING = 4  # rad/s for each radian off course
_NEAR = 0.005  # metres or radians: a motion of the base is over when this much is left
_PATIENCE = 20  # seconds after which a motion of the base is given up


def arm_joints(arm: str, posture: str) -> Joints:
    side = copysign(1, SHOULDERS[arm])
    return _arm(arm, 0, *(side * radians(angle) for angle in ARM_POSTURES[posture]))


def _arm(arm: str, lift: float, shoulder: float, elbow: float, wrist: float) -> Joints:
    values = {"lift": lift, "shoulder": shoulder, "elbow": elbow, "wrist": wrist}
    return {f"{arm}-{joint}": value for joint, value in values.items()}


class Motors:
    def __init__(self, simulation: Simulation) -> None:
        """Switch on, and take the posture in which the bundled problems begin."""
        self._simulation = simulation
        self._wheels(0, 0)
        start = {"torso": TORSO_POSTURES["up"], "head-pan": 0.0, "head-tilt": 0.0}
        for arm in SHOULDERS:
            start |= {**arm_joints(arm, "loose"), **self._fingers(arm, FINGER_TRAVEL)}
        self.move(start)

    def move(self, targets: Joints) -> None:
        """Ease the joints to their targets together."""
        starts = {name: self._simulation.joint(name) for name in targets}
        seconds = max(abs(targets[name] - starts[name]) / _pace(name) for name in targets)
        steps = round(max(seconds, 0.3) / STEP)
        for step in range(1, steps + 1):
            part = (1 - cos(pi * step / steps)) / 2
            for name, start in starts.items():
                self._aim(name, start + part * (targets[name] - start))
            self._simulation.step()
        self._simulation.wait(0.1)

    def grip(self, arm: str) -> None:
        self.move(self._fingers(arm, MUG_RADIUS - _SQUEEZE))

    def release(self, arm: str) -> None:
        self.move(self._fingers(arm, FINGER_TRAVEL))

    def weaken(self, arm: str, force: float) -> None:
        """A fault: the fingers press with only this force, until they are next moved."""
        for finger in self._fingers(arm, 0):
            self._aim(finger, self._simulation.joint(finger), force)

    def look_at(self, point: Vector) -> None:
        head, _ = self._simulation.link("head-tilt")
        x, y = self._from_base(point[:2])
        self.move({"head-pan": atan2(y, x), "head-tilt": atan2(head[2] - point[2], hypot(x, y))})

    def look_ahead(self) -> None:
        self.move({"head-pan": 0, "head-tilt": 0})

    def reach(self, arm: str, point: Vector, short_by: float = 0) -> Joints | None:
        """The joints that put the hand at the point, pointing away from the shoulder, if any do."""
        x, y = self._from_base(point[:2])
        y -= SHOULDERS[arm]
        to_wrist = hypot(x, y) - HAND - short_by
        if not 0 < to_wrist < 2 * LINK:
            return None
        bend = copysign(acos(to_wrist / (2 * LINK)), SHOULDERS[arm])  # the elbow is outward
        hand, _ = self._simulation.link(f"{arm}-wrist")
        lift = self._simulation.joint(f"{arm}-lift") + point[2] - hand[2]
        return _arm(arm, lift, atan2(y, x) + bend, -2 * bend, bend)

    def turn(self, heading: float) -> None:
        spin = 0.0
        for _ in range(round(_PATIENCE / STEP)):
            left = remainder(heading - self._simulation.base().heading, tau)
            if abs(left) < _NEAR:
                break
            spin = _ramp(spin, left, _SPIN, _SPIN_UP)
            self._wheels(0, spin)
            self._simulation.step()
        self._stop()

    def face(self, point: Point) -> None:
        x, y = self._simulation.base().point
        if dist((x, y), point) > 10 * _NEAR:
            self.turn(atan2(point[1] - y, point[0] - x))

    def drive(self, point: Point) -> None:
        """Drive to a point that is roughly ahead, or back up to one that is roughly behind."""
        speed = 0.0
        for _ in range(round(_PATIENCE / STEP)):
            ahead, aside = self._from_base(point)
            if abs(ahead) < _NEAR:
                break
            speed = _ramp(speed, ahead, _SPEED, _ACCELERATION)
            self._wheels(speed, _STEERING * aside / copysign(max(abs(ahead), 0.2), ahead))
            self._simulation.step()
        self._stop()

    def _stop(self) -> None:
        self._wheels(0, 0)
        self._simulation.wait(0.1)

    def _from_base(self, point: Point) -> Point:
        (x, y), heading = self._simulation.base()
        east, north = point[0] - x, point[1] - y
        return (
            east * cos(heading) + north * sin(heading),
            north * cos(heading) - east * sin(heading),
        )

    def _fingers(self, arm: str, opening: float) -> Joints:
        return {f"{arm}-finger{number}": opening for number in (1, 2)}

    def _aim(self, joint: str, position: float, force: float | None = None) -> None:
        force = _FORCES.get(_kind(joint), _TORQUE) if force is None else force
        self._command(joint, pybullet.POSITION_CONTROL, targetPosition=position, force=force)

    def _wheels(self, speed: float, spin: float) -> None:
        for wheel, side in (("left-wheel", -1), ("right-wheel", 1)):
            rate = (speed + side * spin * HALF_TRACK) / WHEEL_RADIUS
            self._command(wheel, pybullet.VELOCITY_CONTROL, targetVelocity=rate, force=_TORQUE)

    def _command(self, joint: str, mode: int, **setting: float) -> None:
        world = self._simulation
        world.bullet.setJointMotorControl2(world.robot, world.links[joint], mode, **setting)


def _kind(joint: str) -> str:
    return joint.rpartition("-")[2].rstrip("12")


def _pace(joint: str) -> float:
    return _SLIDING if _kind(joint) in _FORCES else _TURNING


def _ramp(speed: float, left: float, fastest: float, acceleration: float) -> float:
    """The next speed, on the way to the highest from which it can still stop in what is left."""
    wanted = copysign(min(fastest, sqrt(acceleration * abs(left))), left)
    return min(max(wanted, speed - acceleration * STEP), speed + acceleration * STEP)
