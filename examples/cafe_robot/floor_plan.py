"""Where the names of the bundled two-table problems are on the floor. East is x and north is y.

Four lanes run round the tables. The entrance and every aisle lie on them.
"""

from itertools import pairwise, permutations
from math import dist, pi
from typing import NamedTuple

Point = tuple[float, float]


class Pose(NamedTuple):
    point: Point
    heading: float


class Rectangle(NamedTuple):
    centre: Point
    half_size: Point

    def contains(self, point: Point) -> bool:
        return all(abs(point[n] - self.centre[n]) <= self.half_size[n] for n in (0, 1))


TOP = 0.72  # the height of the counter and the tables
_WEST, _EAST, _SOUTH, _NORTH = -1.2, 3.1, -1.45, 1.45
_CORNERS = [(x, y) for x in (_WEST, _EAST) for y in (_SOUTH, _NORTH)]
_DOCKED = 0.35  # from the robot's centre to the edge of the furniture that it works at

FURNITURE = {
    "counter1": Rectangle((-2.55, 0), (0.3, 0.9)),
    "table1": Rectangle((0, 0), (0.4, 0.4)),
    "table2": Rectangle((1.9, 0), (0.4, 0.4)),
}
SEAT = (1.2, 0)  # the guest is at table2 and faces east, so the guest's right is the south
MUGS = {"mug1": (-2.43, 0.14), "mug2": (-2.43, -0.14)}

SPOTS = {"counter1-top": FURNITURE["counter1"]}
AREAS = {
    "entrance": Pose((0.9, _SOUTH), pi),
    "counter1-east": Pose((-2.25 + _DOCKED, 0), pi),
    "counter1-east-aisle": Pose((_WEST, 0), pi),
}
for _table in ("table1", "table2"):
    _x, _half = FURNITURE[_table].centre[0], FURNITURE[_table].half_size[1]
    for _side, _way, _sign in (("right", "south", -1), ("left", "north", 1)):
        SPOTS[f"{_table}-{_side}"] = Rectangle((_x, _sign * 0.22), (0.1, 0.1))
        AREAS[f"{_table}-{_way}"] = Pose((_x, _sign * (_half + _DOCKED)), -_sign * pi / 2)
        AREAS[f"{_table}-{_way}-aisle"] = Pose((_x, _sign * _NORTH), -_sign * pi / 2)


def route(start: Point, end: Point) -> list[Point]:
    """The points to drive through after `start`: the shorter way round, along the lanes."""
    ways = [[start, *turns, end] for n in range(3) for turns in permutations(_CORNERS, n)]
    clear = [way for way in ways if all(_share_a_lane(*leg) for leg in pairwise(way))]
    return min(clear, key=lambda way: sum(dist(*leg) for leg in pairwise(way)))[1:]


def _share_a_lane(a: Point, b: Point) -> bool:
    return a[0] == b[0] in (_WEST, _EAST) or a[1] == b[1] in (_SOUTH, _NORTH)
