"""Free the hand and rinse the jug only when needed. At first either may be in any state."""

from random import Random


def _make(size, seed):
    rng = Random(seed)
    fruits = [f"fruit{i}" for i in range(min(12, 2 + size // 4))]
    sticky, cups = fruits[::2], [f"cup{i}" for i in range(size)]
    held, soiled = rng.choice([None, "scoop", "jug"]), rng.random() < 0.5
    init = [f"(sticky {fruit})" for fruit in sticky]
    init += [f"(gripping {held}) (busy)"] if held else []
    init += ["(soiled)"] if soiled else []
    goals, steps = [], []

    def grip(utensil):
        nonlocal held
        if held != utensil:
            if held:
                steps.append(f"(set-down {held})")
            steps.append(f"(grip {utensil})")
            held = utensil

    for cup in cups:
        fruit = rng.choice(fruits)
        if soiled:
            grip("jug")
            steps.append("(rinse)")
        grip("scoop")
        steps += [f"(add-fruit {fruit})", f"(blend {fruit})"]
        grip("jug")
        steps.append(f"(pour {cup} {fruit})")
        goals.append(f"(served {fruit} {cup})")
        soiled = fruit in sticky
    rng.shuffle(goals)
    text = f"""(define (problem smoothies-{size}-{seed}) (:domain smoothies)
  (:objects {" ".join(fruits)} - fruit {" ".join(cups)} - cup)
  (:init {" ".join(init)})
  (:goal (and {" ".join(goals)})))
"""
    return text, steps


def problem(size: int, seed: int) -> str:
    return _make(size, seed)[0]


def plan(size: int, seed: int) -> list[str]:
    return _make(size, seed)[1]
