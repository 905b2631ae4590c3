"""Goals reached by counting up through levels that are objects. A carton too many is for good."""

from random import Random


def _make(size, seed):
    rng = Random(seed)
    counts = [f"n{i}" for i in range(min(10, 5 + size // 5))]
    products = [f"product{i}" for i in range(2 + size // 3)]
    shelves = [f"shelf{i}" for i in range(size)]
    init = [f"(one-more {counts[i]} {counts[i - 1]})" for i in range(1, len(counts))]
    goals, steps, here = [], [], "stockroom"
    for shelf in shelves:
        product, start = rng.choice(products), rng.randint(0, 2)
        end = rng.randrange(start, len(counts))
        init += [f"(displays {product} {shelf})", f"(cartons n{start} {shelf})"]
        goals.append(f"(cartons n{end} {shelf})")
        for n in range(start, end):
            if here != "stockroom":
                steps.append(f"(go {here} stockroom)")
            steps += [f"(collect {product})", f"(go stockroom {shelf})"]
            steps.append(f"(shelve n{n + 1} n{n} {product} {shelf})")
            here = shelf
    rng.shuffle(goals)
    text = f"""(define (problem restock-{size}-{seed}) (:domain restock)
  (:objects {" ".join(shelves)} - shelf {" ".join(products)} - product {" ".join(counts)} - count)
  (:init (by stockroom) {" ".join(init)})
  (:goal (and {" ".join(goals)})))
"""
    return text, steps


def problem(size: int, seed: int) -> str:
    return _make(size, seed)[0]


def plan(size: int, seed: int) -> list[str]:
    return _make(size, seed)[1]
