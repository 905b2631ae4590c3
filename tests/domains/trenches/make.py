"""Open one thing, do all its jobs, and close it for good. A street takes about three ducts."""

from random import Random


def _make(size, seed):
    rng = Random(seed)
    streets = {f"street{i}": [] for i in range(max(1, (size + 3) // 4))}
    names = list(streets)
    ducts = [f"duct{i}" for i in range(size - len(names))]
    for i, duct in enumerate(rng.sample(ducts, len(ducts))):
        streets[names[i] if i < len(names) else rng.choice(names)].append(duct)
    init = [*(f"(street {s})" for s in streets), *(f"(stacked {duct})" for duct in ducts)]
    goals, steps, here = [], [], "yard"
    for street, jobs in streets.items():
        for duct in jobs:
            if here != "yard":
                steps.append(f"(crawl {here} yard)")
            steps += [f"(sling {duct})", f"(crawl yard {street})"]
            if here != street:
                steps.append(f"(dig {street})")
            steps.append(f"(lay {street} {duct})")
            goals.append(f"(laid {duct} {street})")
            here = street
        steps.append(f"(pave {street})")
        goals.append(f"(paved {street})")
    rng.shuffle(goals)
    text = f"""(define (problem trenches-{size}-{seed}) (:domain trenches)
  (:objects {" ".join(names + ducts)})
  (:init (working-at yard) {" ".join(init)})
  (:goal (and {" ".join(goals)})))
"""
    return text, steps


def problem(size: int, seed: int) -> str:
    return _make(size, seed)[0]


def plan(size: int, seed: int) -> list[str]:
    return _make(size, seed)[1]
