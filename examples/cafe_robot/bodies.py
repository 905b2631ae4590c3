"""The robot and the mug, as URDF. Units are metres, kilograms and radians.

In the robot's frame x is forward and y is left. The joints of an arm all turn about the vertical,
so a mug in the hand stays upright.
"""

from math import pi

Vector = tuple[float, float, float]

WHEEL_RADIUS, HALF_TRACK = 0.1, 0.25
SHOULDERS = {"left-arm": 0.2, "right-arm": -0.2}  # the y of each
LINK = 0.36  # the length of the upper arm, and of the forearm
HAND = 0.13  # from the wrist to the point between the fingers
MUG_RADIUS, MUG_HEIGHT = 0.04, 0.1
FINGER_TRAVEL = 0.065

_WHITE, _DARK, _BLUE = "0.93 0.93 0.95", "0.2 0.2 0.23", "0.15 0.45 0.8"
_X, _Y, _Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)
_ORIGIN = (0, 0, 0)
_SLIDE = 0.4  # the limit of a sliding joint, either way


def robot() -> str:
    parts = [
        _link("base", 40, _DARK, _cylinder(0.23, 0.2, (0, 0, 0.14))),
        _joint("column", "base", "fixed", (-0.05, 0, 0.24)),
        _link("column", 3, _DARK, _box((0.12, 0.14, 0.6), (0, 0, 0.3))),
        _joint("torso", "column", "prismatic", (0.05, 0, 0.5), _Z),
        _link("torso", 5, _WHITE, _box((0.22, 0.3, 0.36), (-0.05, 0, -0.01))),
        _joint("head-pan", "torso", "revolute", (-0.02, 0, 0.19), _Z),
        _link("head-pan", 0.3, _DARK, _cylinder(0.035, 0.06, _ORIGIN)),
        _joint("head-tilt", "head-pan", "revolute", (0, 0, 0.08), _Y),
        _link("head-tilt", 0.8, _WHITE, _box((0.15, 0.22, 0.12), _ORIGIN)),
        _joint("camera", "head-tilt", "fixed", (0.08, 0, 0)),
        _link("camera", 0.1, _DARK, _box((0.02, 0.17, 0.05), _ORIGIN)),
    ]
    for name, y in (("left-wheel", HALF_TRACK), ("right-wheel", -HALF_TRACK)):
        parts.append(_joint(name, "base", "continuous", (0, y, WHEEL_RADIUS), _Y))
        parts.append(_link(name, 2, _BLUE, _cylinder(WHEEL_RADIUS, 0.04, _ORIGIN, roll=pi / 2)))
    for name, x in (("front-skid", 0.21), ("rear-skid", -0.21)):
        parts.append(_joint(name, "base", "fixed", (x, 0, 0.0305)))
        parts.append(_link(name, 0.5, _DARK, _shape('sphere radius="0.03"', _ORIGIN)))
    for arm, y in SHOULDERS.items():
        parts += _arm(arm, y)
    return _urdf("waiter", parts)


def _arm(arm: str, y: float) -> list[str]:
    lift, shoulder, elbow, wrist = (f"{arm}-{j}" for j in ("lift", "shoulder", "elbow", "wrist"))
    bar = _box((LINK + 0.05, 0.06, 0.04), (LINK / 2, 0, 0))
    parts = [
        _joint(lift, "torso", "prismatic", (0, y, 0), _Z),
        _link(lift, 1, _DARK, _cylinder(0.05, 0.1, _ORIGIN)),
        _joint(shoulder, lift, "revolute", _ORIGIN, _Z),
        _link(shoulder, 1, _BLUE, bar),
        _joint(elbow, shoulder, "revolute", (LINK, 0, -0.04), _Z),
        _link(elbow, 0.8, _WHITE, bar),
        _joint(wrist, elbow, "revolute", (LINK, 0, -0.09), _Z),
        _link(
            wrist,
            0.5,
            _DARK,
            _cylinder(0.025, 0.1, (0, 0, 0.03)),
            _box((0.06, 0.15, 0.04), (0.04, 0, 0)),
        ),
    ]
    for number, side in ((1, 1), (2, -1)):  # a finger's position is its distance from the middle
        finger = f"{arm}-finger{number}"
        parts.append(_joint(finger, wrist, "prismatic", (HAND, 0, 0), (0, side, 0)))
        parts.append(_link(finger, 0.2, _DARK, _box((0.09, 0.012, 0.04), (-0.02, side * 0.006, 0))))
    return parts


def mug(colour: str) -> str:
    """Its origin is its centre, and its handle points along x."""
    handle = _box((0.03, 0.012, 0.05), (MUG_RADIUS + 0.01, 0, 0))
    cup = _cylinder(MUG_RADIUS, MUG_HEIGHT, _ORIGIN)
    return _urdf("mug", [_link("mug", 0.35, colour, cup, handle)])


def _urdf(name: str, parts: list[str]) -> str:
    return "\n".join([f'<robot name="{name}">', *parts, "</robot>"])


def _link(name: str, mass: float, colour: str, *shapes: tuple[Vector, str]) -> str:
    """Its mass is centred on its first shape. PyBullet works out its inertia from the shapes."""
    inertia = '<inertia ixx="1" iyy="1" izz="1" ixy="0" ixz="0" iyz="0"/>'
    paint = f'<material name="{name}"><color rgba="{colour} 1"/></material>'
    return "".join(
        [
            f'<link name="{name}"><inertial><origin xyz="{_text(shapes[0][0])}"/>',
            f'<mass value="{mass}"/>{inertia}</inertial>',
            *(f"<visual>{s}{paint}</visual><collision>{s}</collision>" for _, s in shapes),
            "</link>",
        ]
    )


def _joint(link: str, parent: str, kind: str, at: Vector, axis: Vector = _X) -> str:
    """A joint has the name of the link that it moves."""
    reach = {"prismatic": _SLIDE, "revolute": pi}.get(kind)
    limit = f'<limit lower="{-reach}" upper="{reach}" effort="0" velocity="0"/>' if reach else ""
    return (
        f'<joint name="{link}" type="{kind}"><parent link="{parent}"/><child link="{link}"/>'
        f'<origin xyz="{_text(at)}"/><axis xyz="{_text(axis)}"/>{limit}</joint>'
    )


def _box(size: Vector, at: Vector) -> tuple[Vector, str]:
    return _shape(f'box size="{_text(size)}"', at)


def _cylinder(radius: float, length: float, at: Vector, roll: float = 0) -> tuple[Vector, str]:
    return _shape(f'cylinder radius="{radius}" length="{length}"', at, roll)


def _shape(geometry: str, at: Vector, roll: float = 0) -> tuple[Vector, str]:
    return at, f'<origin xyz="{_text(at)}" rpy="{roll} 0 0"/><geometry><{geometry}/></geometry>'


def _text(vector: Vector) -> str:
    return " ".join(map(str, vector))
