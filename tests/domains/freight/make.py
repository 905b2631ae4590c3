"""Weights against a limit, on a grid of towns with two depots. A load is about four crates."""

from math import isqrt
from random import Random


def _name(town):
    return "town{}-{}".format(*town)


def _make(size, seed):
    rng = Random(seed)
    side = min(8, 2 + isqrt(size) // 2)
    towns = [(x, y) for x in range(side) for y in range(side)]
    here, *depots = rng.sample(towns, 3)
    customers = [town for town in towns if town not in depots]
    limit = rng.choice([90, 120, 150])
    init = [f"(parked {_name(here)} lorry)", "(= (payload lorry) 0)", f"(= (limit lorry) {limit})"]
    for x, y in towns:
        for other in [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)]:
            if other in towns:
                init.append(f"(road {_name((x, y))} {_name(other)})")
    goals, steps, orders = [], [], {depot: [] for depot in depots}
    for i in range(size):
        depot, town, weight = rng.choice(depots), rng.choice(customers), rng.randint(5, 50)
        init += [f"(stands {_name(depot)} crate{i})", f"(= (weight crate{i}) {weight})"]
        goals.append(f"(stands {_name(town)} crate{i})")
        orders[depot].append((town, f"crate{i}", weight))

    def drive(to):
        nonlocal here
        while here != to:
            x, y = here
            dx, dy = (to[0] > x) - (to[0] < x), (to[1] > y) - (to[1] < y)
            here = (x + dx, y) if dx else (x, y + dy)
            steps.append(f"(drive {_name((x, y))} {_name(here)} lorry)")

    for depot, waiting in orders.items():
        waiting.sort()
        while waiting:
            drive(depot)
            aboard, room = [], limit
            while waiting and waiting[-1][2] <= room:
                town, crate, weight = waiting.pop()
                steps.append(f"(hoist {_name(depot)} {crate} lorry)")
                aboard.append((town, crate))
                room -= weight
            for town, crate in aboard:
                drive(town)
                steps.append(f"(lower {_name(town)} {crate} lorry)")
    text = f"""(define (problem freight-{size}-{seed}) (:domain freight)
  (:objects lorry - lorry {" ".join(f"crate{i}" for i in range(size))} - crate
    {" ".join(map(_name, towns))} - town)
  (:init {" ".join(init)})
  (:goal (and {" ".join(goals)})))
"""
    return text, steps


def problem(size: int, seed: int) -> str:
    return _make(size, seed)[0]


def plan(size: int, seed: int) -> list[str]:
    return _make(size, seed)[1]
