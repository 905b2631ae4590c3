"""The durative domain of examples/workshop, at any size."""

import re
from pathlib import Path

HOME = Path(__file__).parents[1] / "examples/workshop"
DOMAIN, DEMO, PLAN = (HOME / name for name in ("domain.pddl", "demo.pddl", "demo.plan"))


def problem(products):
    """The demonstration's problem, which has two products, with another number."""
    numbers = range(1, products + 1)
    objects = [f"cart{n} - product frame{n} - frame motor{n} - motor" for n in numbers]
    parts = [
        f"(part_of {part}{n} cart{n}) (part_at {part}{n} {zone})"
        for n in numbers
        for part, zone in (("frame", "store"), ("motor", "shelf"))
    ]
    times = re.findall(r"\(= \(.*?\) [\d.]+\)", DEMO.read_text())
    return f"""(define (problem order) (:domain workshop)
      (:objects r2 - robot store shelf bench - zone {" ".join(objects)})
      (:init (robot_at r2 bench) (battery_low r2) (gripper_free r2) (has_charger store)
        (has_bench bench) {" ".join(parts + times)})
      (:goal (and {" ".join(f"(assembled cart{n})" for n in numbers)})))"""
