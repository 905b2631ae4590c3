"""A problem of any size for the machine shop: python make.py PARTS ROBOTS MILLS SEED"""

import sys
from random import Random

from ebpd.generators import numbered

RACKS, BAYS = numbered("rack", 2), numbered("bay", 2)


def _milling_times(parts: int, seed: int) -> list[int]:
    return Random(f"times {seed}").choices(range(40, 81, 5), k=parts)


def bound(parts: int, mills: int, seed: int) -> float:
    """No plan ends sooner: the time of the cutting alone, shared evenly among the mills."""
    times = _milling_times(parts, seed)
    return max(sum(times) / mills, *times)


def problem(parts: int, robots: int, mills: int, seed: int) -> str:
    rng, cells = Random(seed), numbered("cell", mills)
    objects = {
        "robot": numbered("robot", robots),
        "mill": numbered("mill", mills),
        "place": ["dock", *RACKS, *cells, *BAYS],
        "part": numbered("part", parts),
    }
    init = [f"(robot_at {robot} dock) (gripper_free {robot})" for robot in objects["robot"]]
    for mill, cell in zip(objects["mill"], cells, strict=True):
        init.append(f"(mill_at {mill} {cell}) (vacant {mill})")
    for part, time in zip(objects["part"], _milling_times(parts, seed), strict=True):
        rack = rng.choice(RACKS)
        init.append(f"(part_at {part} {rack}) (blank {part}) (= (milling_time {part}) {time})")
    goals = [f"(part_at {part} {rng.choice(BAYS)})" for part in objects["part"]]
    declared = [f"{' '.join(names)} - {kind}" for kind, names in objects.items()]
    indented = "\n    ".join
    return f"""; The mills alone need {bound(parts, mills, seed):.1f}.
(define (problem shop-{parts}-{robots}-{mills}-{seed}) (:domain machine-shop)
  {indented(["(:objects", *declared])})
  {indented(["(:init", *init])})
  {indented(["(:goal (and", *goals])})))
"""


if __name__ == "__main__":
    numbers = [int(word) if word.isdecimal() else -1 for word in sys.argv[1:]]
    if len(numbers) != 4 or min(numbers[:3]) < 1 or numbers[3] < 0:
        sys.exit(__doc__)
    print(problem(*numbers), end="")
