"""A durative battery, drained by flying and by work and charged in increments, in several drones.

The pads lie in a line, and spurs of one or two masts leave them. A whole spur costs at most 78,
and any drone can charge to more than 80. Each drone ends on the pad where it began.
"""

from itertools import pairwise
from random import Random


def _make(size, seed):
    rng = Random(seed)
    pads = [f"pad{i}" for i in range(2 + size // 8)]
    count = min(len(pads), 2 + size // 40, 6)
    homes = {len(pads) * i // count: f"drone{i}" for i in range(count)}
    masts = [f"mast{i}" for i in range(max(2, size - count))]
    cost = {mast: rng.randint(5, 15) for mast in masts}
    distance, spurs = {}, {pad: [] for pad in pads}
    for a, b in pairwise(pads):
        distance[a, b] = distance[b, a] = rng.randint(8, 15)
    left = rng.sample(masts, len(masts))
    while left:
        pad = rng.choice(pads)
        spur = [left.pop() for _ in range(min(len(left), rng.randint(1, 2)))]
        spurs[pad].append(spur)
        for a, b in pairwise([pad, *spur]):
            distance[a, b] = distance[b, a] = rng.randint(2, 6)
    energy = {drone: rng.randint(5, 100) for drone in homes.values()}
    init = [f"(corridor {a} {b}) (= (distance {a} {b}) {d})" for (a, b), d in distance.items()]
    init += [f"(= (scan-energy {mast}) {cost[mast]})" for mast in masts]
    goals, steps = [f"(scanned {mast})" for mast in masts], []
    for home, drone in homes.items():
        init += [f"(over {drone} {pads[home]}) (idle {drone})"]
        init += [f"(= (energy {drone}) {energy[drone]})"]
        init += [f"(= (capacity {drone}) {rng.choice([100, 110, 140])})"]
        goals.append(f"(over {drone} {pads[home]})")

    def sortie(drone, route):
        """Charge on the pad where the route begins, then fly it and scan what is new."""
        legs = list(pairwise(route))
        spent = sum(2 * distance[leg] for leg in legs) + sum(cost.get(s, 0) for s in set(route))
        while energy[drone] < spent:
            steps.append((f"(charge {route[0]} {drone})", 10))
            energy[drone] += 20
        energy[drone] -= spent
        for a, b in legs:
            steps.append((f"(fly {drone} {a} {b})", distance[a, b]))
            if cost.pop(b, 0):
                steps.append((f"(scan {b} {drone})", 4))

    for home, end in pairwise([*homes, len(pads)]):
        drone, beat = homes[home], pads[home:end]
        while len(beat) > 1 and not spurs[beat[-1]]:
            beat.pop()
        for here, there in pairwise(beat + beat[-2::-1] + [None]):
            for spur in spurs.pop(here, []):
                sortie(drone, [here, *spur, *spur[-2::-1], here])
            if there:
                sortie(drone, [here, there])
    timed, clock = [], 0
    for step, duration in steps:
        timed.append(f"{clock:.2f}: {step} [{duration}]")
        clock += duration + 0.01
    text = f"""(define (problem drones-{size}-{seed}) (:domain drones)
  (:objects {" ".join(homes.values())} - drone {" ".join(pads)} - pad {" ".join(masts)} - mast)
  (:init {" ".join(init)})
  (:goal (and {" ".join(goals)})))
"""
    return text, timed


def problem(size: int, seed: int) -> str:
    return _make(size, seed)[0]


def plan(size: int, seed: int) -> list[str]:
    return _make(size, seed)[1]
