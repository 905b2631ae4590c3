"""Several refills serve one numeric goal. A tank lacks up to five cans, and some lack nothing."""

from random import Random


def _make(size, seed):
    rng = Random(seed)
    can = rng.choice([4, 7.5, 10, 12])
    tanks = [f"tank{i}" for i in range(size)]
    init = ["(near shed)", "(= (in-can) 0)", f"(= (can-size) {can})"]
    goals, steps, here = [], [], "shed"
    for tank in tanks:
        litres = rng.randint(2, 20)
        wanted = litres + rng.randint(-1, int(5 * can))
        volume = max(litres, wanted) + can + rng.randint(0, 10)
        init += [f"(tank {tank})", f"(= (litres {tank}) {litres})"]
        init.append(f"(= (volume {tank}) {volume})")
        goals.append(f"(>= (litres {tank}) {wanted})")
        while litres < wanted:
            steps += [f"(roll well {here})", "(draw)", f"(roll {tank} well)", f"(pour {tank})"]
            here, litres = tank, litres + can
    rng.shuffle(goals)
    text = f"""(define (problem tanks-{size}-{seed}) (:domain tanks)
  (:objects shed {" ".join(tanks)})
  (:init {" ".join(init)})
  (:goal (and {" ".join(goals)})))
"""
    return text, steps


def problem(size: int, seed: int) -> str:
    return _make(size, seed)[0]


def plan(size: int, seed: int) -> list[str]:
    return _make(size, seed)[1]
