"""Things picked up on a one-way path. Each station has a cart upstream, and a few are spare."""

from random import Random


def _make(size, seed):
    rng = Random(seed)
    stops = [f"stop{i}" for i in range(size + 3)]
    rng.shuffle(stops)
    parts = [f"part{i}" for i in range(min(5, 2 + size // 10))]
    carts = [f"cart{i}" for i in range(size + size // 5)]
    stations = [f"station{i}" for i in range(size)]
    init = [f"(comes-after {stops[i]} {stops[i - 1]})" for i in range(1, len(stops))]
    work = [[] for _ in stops]
    for i, cart in enumerate(rng.sample(carts, len(carts))):
        first, last = sorted(rng.sample(range(len(stops)), 2))
        part = rng.choice(parts)
        init += [f"(parked {cart} {stops[first]})", f"(holds {cart} {part})"]
        if i < size:
            init += [f"(beside {stops[last]} {stations[i]})", f"(calls {stations[i]} {part})"]
            work[first].append(f"(hitch {stops[first]} {cart})")
            work[last].append(f"(supply {stations[i]} {part} {cart} {stops[last]})")
    while not work[-1]:
        work.pop()
    steps = work[0]
    for i in range(1, len(work)):
        steps += [f"(advance {stops[i]} {stops[i - 1]})", *work[i]]
    text = f"""(define (problem milkrun-{size}-{seed}) (:domain milkrun)
  (:objects {" ".join(sorted(stops) + parts + carts + stations)})
  (:init (tugger-at {stops[0]}) {" ".join(init)})
  (:goal (and {" ".join(f"(supplied {station})" for station in stations)})))
"""
    return text, steps


def problem(size: int, seed: int) -> str:
    return _make(size, seed)[0]


def plan(size: int, seed: int) -> list[str]:
    return _make(size, seed)[1]
