"""The PyBullet world. Once it is built, only motors, gravity and contacts move anything."""

from collections.abc import Callable, Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

import pybullet
from pybullet_utils.bullet_client import BulletClient

from examples.cafe_robot import bodies
from examples.cafe_robot.bodies import Vector
from examples.cafe_robot.floor_plan import AREAS, FURNITURE, MUGS, SEAT, SPOTS, TOP, Point, Pose

STEP = 1 / 240  # seconds

_MUG_COLOURS = {"mug1": "0.9 0.1 0.1", "mug2": "1 0.75 0"}
_FLOOR, _WOOD, _MAT = (0.86, 0.85, 0.8), (0.62, 0.44, 0.28), (0.95, 0.95, 0.9)
_SHIRT, _SKIN = (0.25, 0.55, 0.35), (0.85, 0.65, 0.5)


class Simulation:
    """Each of `watchers` is called after every step."""

    def __init__(self, mugs: Iterable[str], window: bool = False) -> None:
        self.bullet = BulletClient(pybullet.GUI if window else pybullet.DIRECT)
        self.bullet.setGravity(0, 0, -9.81)
        self.bullet.setTimeStep(STEP)
        self.time = 0.0
        self.watchers: list[Callable[[], None]] = []
        self._furnish()
        self.robot = self._load(bodies.robot(), AREAS["entrance"], 0)
        self.links = {
            self.bullet.getJointInfo(self.robot, index)[1].decode(): index
            for index in range(self.bullet.getNumJoints(self.robot))
        }
        for name, index in self.links.items():
            if "skid" in name:
                self.bullet.changeDynamics(self.robot, index, lateralFriction=0)
            elif "wheel" in name:
                self.bullet.changeDynamics(self.robot, index, lateralFriction=1)
            elif "finger" in name:  # rubber pads, which also resist a twist
                self.bullet.changeDynamics(
                    self.robot, index, lateralFriction=1, spinningFriction=0.01, frictionAnchor=1
                )
        height = TOP + bodies.MUG_HEIGHT / 2
        away = AREAS["counter1-east"].heading
        self.mugs = {
            name: self._load(bodies.mug(_MUG_COLOURS[name]), Pose(MUGS[name], away), height)
            for name in mugs
        }

    def close(self) -> None:
        self.bullet.disconnect()

    def step(self) -> None:
        self.bullet.stepSimulation()
        self.time += STEP
        for watcher in self.watchers:
            watcher()

    def wait(self, seconds: float) -> None:
        for _ in range(round(seconds / STEP)):
            self.step()

    def base(self) -> Pose:
        (x, y, _), turn = self.bullet.getBasePositionAndOrientation(self.robot)
        return Pose((x, y), self.bullet.getEulerFromQuaternion(turn)[2])

    def joint(self, name: str) -> float:
        return float(self.bullet.getJointState(self.robot, self.links[name])[0])

    def link(self, name: str) -> tuple[Vector, Vector]:
        """Where the link is, and the way that its x axis points."""
        position, turn = self.bullet.getLinkState(self.robot, self.links[name])[4:6]
        return position, self.bullet.getMatrixFromQuaternion(turn)[0::3]

    def mug(self, name: str) -> tuple[Vector, Vector]:
        """Where its centre is, and the way that its mouth points."""
        position, turn = self.bullet.getBasePositionAndOrientation(self.mugs[name])
        return position, self.bullet.getMatrixFromQuaternion(turn)[2::3]

    def touches(self, link: str, mug: str) -> bool:
        contacts = self.bullet.getContactPoints(self.robot, self.mugs[mug], self.links[link])
        return any(contact[9] > 0 for contact in contacts)  # the force along the normal

    def _load(self, urdf: str, pose: Pose, height: float) -> int:
        turn = self.bullet.getQuaternionFromEuler((0, 0, pose.heading))
        with TemporaryDirectory() as folder:
            (path := Path(folder, "body.urdf")).write_text(urdf)
            return int(self.bullet.loadURDF(str(path), (*pose.point, height), turn))

    def _furnish(self) -> None:
        self.floor = self._block((0, 0), (9, 9), -0.2, 0, _FLOOR)
        for name, (centre, half) in FURNITURE.items():
            self._block(centre, half, TOP - 0.04, TOP, _WOOD)
            self._block(centre, (0.05, 0.05) if "table" in name else half, 0, TOP - 0.04, _WOOD)
        for name, (centre, half) in SPOTS.items():
            if "table" in name:
                self._block(centre, half, TOP, TOP + 0.001, _MAT, solid=False)
        self._block(SEAT, (0.18, 0.2), 0, 0.42, _WOOD)
        self._block(SEAT, (0.1, 0.19), 0.42, 0.98, _SHIRT)
        self._block(SEAT, (0.08, 0.08), 1, 1.18, _SKIN)

    def _block(
        self, at: Point, half: Point, low: float, high: float, colour: Vector, solid: bool = True
    ) -> int:
        box = {"shapeType": pybullet.GEOM_BOX, "halfExtents": (*half, (high - low) / 2)}
        body: int = self.bullet.createMultiBody(
            baseCollisionShapeIndex=self.bullet.createCollisionShape(**box) if solid else -1,
            baseVisualShapeIndex=self.bullet.createVisualShape(**box, rgbaColor=(*colour, 1)),
            basePosition=(*at, (low + high) / 2),
        )
        self.bullet.changeDynamics(body, -1, lateralFriction=1)
        return body
