"""Goals that a static relation orders. There are at most 60 shades, and names tell no order."""

from random import Random


def _make(size, seed):
    rng = Random(seed)
    names = [f"shade{i}" for i in range(min(60, 2 + size // 2))]
    shades = ["clear", *rng.sample(names, len(names))]
    wanted = {f"cloth{i}": rng.randrange(1, len(shades)) for i in range((size + 1) // 2)}
    init = [f"(darker {dark} {pale})" for i, dark in enumerate(shades) for pale in shades[:i]]
    init += [f"(raw {cloth})" for cloth in wanted]
    rng.shuffle(init)
    goals, steps, vat = [], [], "clear"
    for cloth in sorted(wanted, key=wanted.get):
        shade = shades[wanted[cloth]]
        if shade != vat:
            steps.append(f"(deepen {shade} {vat})")
            vat = shade
        steps += [f"(hang {cloth})", f"(dip {shade} {cloth})", f"(peg-out {cloth})"]
        goals += [f"(dyed {cloth} {shade})", f"(drying {cloth})"]
    rng.shuffle(goals)
    text = f"""(define (problem dyeworks-{size}-{seed}) (:domain dyeworks)
  (:objects {" ".join([*names, *wanted])})
  (:init (vat clear) {" ".join(init)})
  (:goal (and {" ".join(goals)})))
"""
    return text, steps


def problem(size: int, seed: int) -> str:
    return _make(size, seed)[0]


def plan(size: int, seed: int) -> list[str]:
    return _make(size, seed)[1]
