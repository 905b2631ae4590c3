"""One action serves many goals. Each pot has three goals, and one firing is enough for all."""

from random import Random


def _make(size, seed):
    rng = Random(seed)
    wanted = [f"pot{i}" for i in range((size + 2) // 3)]
    pots = wanted + [f"spare{i}" for i in range(size // 10)]
    glazes = [f"glaze{i}" for i in range(3)]
    goals, steps = [], []
    for pot in wanted:
        glaze = rng.choice(glazes)
        goals += [f"(glazed {glaze} {pot})", f"(fired {pot})", f"(on-rack {pot})"]
        steps += [f"(lift {pot})", f"(dip {glaze} {pot})", f"(set-in {pot})"]
    steps += ["(seal)", "(fire)", "(unseal)", *(f"(rack {pot})" for pot in wanted)]
    rng.shuffle(goals)
    text = f"""(define (problem kiln-{size}-{seed}) (:domain kiln)
  (:objects {" ".join(pots)} - pot {" ".join(glazes)} - glaze)
  (:init {" ".join(f"(on-rack {pot})" for pot in pots)})
  (:goal (and {" ".join(goals)})))
"""
    return text, steps


def problem(size: int, seed: int) -> str:
    return _make(size, seed)[0]


def plan(size: int, seed: int) -> list[str]:
    return _make(size, seed)[1]
