"""A recipe of counted stocks. Orders are boxed, and some buns are left for the counter.

The larder holds a quarter more than the reference plan uses.
"""

from random import Random

RECIPES = {  # product: action, yield, ingredients
    "flour": ("sift", 5, {"sack": 1}),
    "dough": ("knead", 2, {"flour": 3, "egg": 1}),
    "loaf": ("bake-loaves", 2, {"dough": 3}),
    "bun": ("bake-buns", 4, {"dough": 1, "egg": 1}),
}


def _make(size, seed):
    rng = Random(seed)
    stock = {good: rng.randint(0, 2) for good in RECIPES}
    init = [f"(= (stock {good}) {count})" for good, count in stock.items()]
    used, steps = {"sack": 0, "egg": 0}, []

    def take(good, count):
        if good in used:
            used[good] += count
            return
        action, batch, ingredients = RECIPES[good]
        while stock[good] < count:
            for ingredient, amount in ingredients.items():
                take(ingredient, amount)
            steps.append(f"({action})")
            stock[good] += batch
        stock[good] -= count

    orders = [f"order{i}" for i in range(size - 1)]
    for order in orders:
        good, count = rng.choice([("loaf", rng.randint(1, 4)), ("bun", rng.randint(2, 12))])
        init += [f"(asks-for {order} {good})", f"(= (quantity {order}) {count})"]
        take(good, count)
        steps.append(f"(box {good} {order})")
    counter = rng.randint(3, 10)
    take("bun", counter)
    init += [f"(= (stock {good}) {count + count // 4 + 2})" for good, count in used.items()]
    goals = [*(f"(boxed {order})" for order in orders), f"(>= (stock bun) {counter})"]
    rng.shuffle(goals)
    text = f"""(define (problem bakery-{size}-{seed}) (:domain bakery)
  (:objects {" ".join(orders)} - order)
  (:init {" ".join(init)})
  (:goal (and {" ".join(goals)})))
"""
    return text, steps


def problem(size: int, seed: int) -> str:
    return _make(size, seed)[0]


def plan(size: int, seed: int) -> list[str]:
    return _make(size, seed)[1]
