"""Travel with side steps. The fields form a tree about the barn, where every robot ends."""

from random import Random


def _make(size, seed):
    rng = Random(seed)
    fields = [f"field{i}" for i in range(size + 1)]
    robots = [f"robot{i}" for i in range(min(3, 1 + size // 10))]
    troughs = [f"trough{i}" for i in range(size - len(robots))]
    init = [f"(in field0 {robot})" for robot in robots]
    parent, gates = {}, {}
    for i, field in enumerate(fields[1:], 1):
        above = parent[field] = fields[rng.randrange(i // 3, i)]
        if rng.random() < 0.7:
            gate = gates[field] = f"gate{i}"
            init += [f"(leads {above} {gate} {field})", f"(leads {field} {gate} {above})"]
            init.append(f"(latched {gate})")
        else:
            init += [f"(track {above} {field})", f"(track {field} {above})"]
    sited, below = {field: [] for field in fields}, {field: [] for field in fields}
    for trough in troughs:
        field = rng.choice(fields[1:])
        sited[field].append(trough)
        init.append(f"(sited {trough} {field})")
    for field in reversed(parent):
        if sited[field] or below[field]:
            below[parent[field]].append(field)
    steps = []

    def cross(gate, a, b):
        if gate:
            steps.append((f"(unlatch robot0 {gate} {a} {b})", 2))
            steps.append((f"(push-through robot0 {gate} {a} {b})", 6))
        else:
            steps.append((f"(trundle robot0 {a} {b})", 5))

    def visit(field):
        steps.extend((f"(fill robot0 {field} {trough})", 3) for trough in sited[field])
        for child in below[field]:
            cross(gates.get(child), field, child)
            visit(child)
            cross(gates.get(child), child, field)

    visit("field0")
    timed, clock = [], 0
    for step, duration in steps:
        timed.append(f"{clock:.2f}: {step} [{duration}]")
        clock += duration + 0.01
    goals = [*(f"(filled {t})" for t in troughs), *(f"(in field0 {robot})" for robot in robots)]
    objects = {"robot": robots, "field": fields, "gate": gates.values(), "trough": troughs}
    text = f"""(define (problem paddocks-{size}-{seed}) (:domain paddocks)
  (:objects {" ".join(f"{name} - {kind}" for kind in objects for name in objects[kind])})
  (:init {" ".join(init)})
  (:goal (and {" ".join(goals)})))
"""
    return text, timed


def problem(size: int, seed: int) -> str:
    return _make(size, seed)[0]


def plan(size: int, seed: int) -> list[str]:
    return _make(size, seed)[1]
