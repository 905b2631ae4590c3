"""Open a cupboard only when it must be opened. Those that hold nothing wanted must stay shut."""

from random import Random


def _make(size, seed):
    rng = Random(seed)
    stores = [f"store{i}" for i in range(2 + size // 3)]
    trays = [f"ward{i}" for i in range(2 + size // 20)]
    robots = [f"robot{i}" for i in range(rng.randint(1, 2))]
    packs = [f"pack{i}" for i in range(size + size // 3)]
    shut = {store for store in stores if rng.random() < 0.6}
    kept = {pack: rng.choice(stores) for pack in packs}
    init = [f"(robot {robot}) (facing {robot} hatch)" for robot in robots]
    init += [f"(tray {tray})" for tray in trays]
    init += [f"(shut {store})" for store in sorted(shut)]
    init += [f"(kept {store} {pack})" for pack, store in kept.items()]
    goals, steps, here = [], [], "hatch"
    for pack in rng.sample(packs, size):
        store, tray = kept[pack], rng.choice(trays)
        steps.append(f"(glide {here} {store} robot0)")
        if store in shut:
            steps.append(f"(swing-open {store} robot0)")
            shut.remove(store)
        steps += [f"(fetch {pack} {store} robot0)", f"(glide {store} {tray} robot0)"]
        steps.append(f"(issue {pack} {tray} robot0)")
        goals.append(f"(issued {pack} {tray})")
        here = tray
    goals += [f"(shut {store})" for store in sorted(shut)]
    rng.shuffle(goals)
    text = f"""(define (problem pharmacy-{size}-{seed}) (:domain pharmacy)
  (:objects hatch {" ".join(robots + stores + trays + packs)})
  (:init {" ".join(init)})
  (:goal (and {" ".join(goals)})))
"""
    return text, steps


def problem(size: int, seed: int) -> str:
    return _make(size, seed)[0]


def plan(size: int, seed: int) -> list[str]:
    return _make(size, seed)[1]
