"""`act`: each operator of the cafe domain as a motion, which works if its result is then seen."""

from examples.cafe_robot import senses
from examples.cafe_robot.bodies import MUG_HEIGHT, SHOULDERS, Vector
from examples.cafe_robot.floor_plan import AREAS, SPOTS, TOP, route
from examples.cafe_robot.motors import TORSO_POSTURES, Joints, Motors, arm_joints
from examples.cafe_robot.senses import Fact
from examples.cafe_robot.simulation import Simulation

_RUN_UP = 0.1  # the open hand comes down this many metres short of a mug, and then closes in
_FEEBLE = 0.3  # newtons: too little for friction to bear a mug's weight


class Waiter:
    """With `slip`, its grip fails once: as it is about to leave the counter with a mug."""

    def __init__(self, world: Simulation, slip: bool = False) -> None:
        self._world, self._motors, self._slip = world, Motors(world), slip

    def observe(self) -> set[Fact]:
        return senses.observe(self._world)

    def act(self, name: str, args: tuple[str, ...]) -> bool:
        return self._attempt(name, args) in self.observe()

    def _attempt(self, name: str, args: tuple[str, ...]) -> Fact:
        """Move, and return the fact that the motion is meant to bring about."""
        motors = self._motors
        match (name, *args):
            case "move-base", robot, start, end:
                for point in route(AREAS[start].point, AREAS[end].point):
                    motors.face(point)
                    motors.drive(point)
                motors.turn(AREAS[end].heading)
                return "robot-at", robot, end
            case "move-base-blind", robot, _, end:
                self._maybe_slip()
                motors.look_ahead()
                motors.drive(AREAS[end].point)
                return "robot-at", robot, end
            case "observe-object-on-area", _, _, mug, spot:
                motors.look_at(self._world.mug(mug)[0])
                return "observed", mug, spot
            case "pick-up-object", _, _, mug, _, arm, posture, _, _:
                self._pick(arm, self._world.mug(mug)[0], arm_joints(arm, posture))
                return "holding", arm, mug
            case "place-object", _, _, mug, spot, arm, posture, _, _:
                place = (*SPOTS[spot].centre, TOP + MUG_HEIGHT / 2)
                self._place(arm, place, arm_joints(arm, posture))
                return "on", mug, spot
            case "tuck-arm" | "move-arm-to-carry" | "move-arm-to-side", _, _, arm, _, posture:
                motors.move(arm_joints(arm, posture))
                return "arm-in", arm, posture
            case "move-torso-down" | "move-torso-middle" | "move-torso-up", _, _, torso, _, posture:
                motors.move({"torso": TORSO_POSTURES[posture]})
                return "torso-in", torso, posture
            case _, robot, *_ if name.startswith("ready-to-safe-move"):
                return "ready", robot  # only a check of the posture
        raise ValueError(f"the robot has no motion for {name}")

    def _pick(self, arm: str, point: Vector, home: Joints) -> None:
        motors = self._motors
        before, at = motors.reach(arm, point, _RUN_UP), motors.reach(arm, point)
        if before and at:
            motors.release(arm)
            self._move(_raised(arm, before), before, at)
            motors.grip(arm)
            self._move(_raised(arm, at), home)

    def _place(self, arm: str, point: Vector, home: Joints) -> None:
        motors = self._motors
        after, at = motors.reach(arm, point, _RUN_UP), motors.reach(arm, point)
        if after and at:
            self._move(_raised(arm, at), at)
            motors.release(arm)
            self._move(after, _raised(arm, after), home)

    def _move(self, *path: Joints) -> None:
        for joints in path:
            self._motors.move(joints)

    def _maybe_slip(self) -> None:
        loaded = [arm for arm in SHOULDERS if senses.held_by(self._world, arm)]
        if self._slip and loaded:
            self._slip = False
            self._motors.weaken(loaded[0], _FEEBLE)
            self._world.wait(1)
            self._motors.release(loaded[0])


def _raised(arm: str, joints: Joints) -> Joints:
    """The same place, at the height at which a mug in the hand clears one on the furniture."""
    return {**joints, f"{arm}-lift": 0}
