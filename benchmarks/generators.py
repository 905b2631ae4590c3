"""Seeded PDDL problems of any size: python -m benchmarks.generators KIND SIZE > problem.pddl

Towers, transport and floortile are for the domains of the IPC 2023 learning track. The lamps are
for lamps.pddl, beside this file.
"""

from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations, pairwise
from math import isqrt
from random import Random

import click

from ebpd.generators import numbered

# The proportions of the competition's largest problems.
_BLOCKS_A_TOWER = 12
_PLACES, _ROADS, _PACKAGES_A_VEHICLE, _CAPACITY = 100, 1000, 4, 10

_PARTS = ("foot", "shade", "bulb")


def towers(size: int, seed: int = 1) -> str:
    """Blocksworld: `size` blocks in random towers are to be rebuilt as other random towers."""
    random, blocks = Random(seed), numbered("b", size)

    def arrangement() -> Iterator[str]:
        order = random.sample(blocks, size)
        cuts = sorted(random.sample(range(1, size), size // _BLOCKS_A_TOWER))
        for start, end in pairwise([0, *cuts, size]):
            yield f"clear {order[start]}"
            yield from (f"on {upper} {lower}" for upper, lower in pairwise(order[start:end]))
            yield f"on-table {order[end - 1]}"

    return _pddl("blocksworld", {"object": blocks}, ["arm-empty", *arrangement()], arrangement())


def transport(size: int, seed: int = 1) -> str:
    """`size` packages and a fleet in proportion, on a random connected map of a fixed size."""
    random, places = Random(seed), numbered("l", _PLACES)
    packages, vehicles = numbered("p", size), numbered("v", max(1, size // _PACKAGES_A_VEHICLE))
    loads = [f"c{number}" for number in range(_CAPACITY + 1)]
    roads = sorted({*pairwise(places), *random.sample(list(combinations(places, 2)), _ROADS)})
    init = [f"road {a} {b}" for road in roads for a, b in (road, road[::-1])]
    init += [f"capacity-predecessor {less} {more}" for less, more in pairwise(loads)]
    for vehicle in vehicles:
        init.append(f"at {vehicle} {random.choice(places)}")
        init.append(f"capacity {vehicle} {random.choice(loads[1:])}")
    trips = [(package, *random.sample(places, 2)) for package in packages]
    init += [f"at {package} {start}" for package, start, _ in trips]
    objects = {"vehicle": vehicles, "package": packages, "location": places, "size": loads}
    return _pddl("transport", objects, init, (f"at {package} {end}" for package, _, end in trips))


def floortile(size: int, seed: int = 1) -> str:
    """A chequered floor of `size` tiles, as square as may be, with a robot in every other column.

    As in the competition, one more row at the bottom stays unpainted.
    """
    random, colours = Random(seed), ("white", "black")
    width = max(number for number in range(1, isqrt(size) + 1) if size % number == 0)
    rows = [numbered(f"tile_{row}_", width) for row in range(size // width + 1)]
    columns = list(zip(*rows, strict=True))
    robots = {f"robot{n}": random.choice(column) for n, column in enumerate(columns[::2], 1)}
    tiles, taken = [tile for row in rows for tile in row], set(robots.values())
    init = [f"available-color {colour}" for colour in colours]
    for robot, tile in robots.items():
        init += [f"robot-at {robot} {tile}", f"robot-has {robot} {random.choice(colours)}"]
    init += [f"clear {tile}" for tile in tiles if tile not in taken]
    for lines, back, forth in ((columns, "down", "up"), (rows, "left", "right")):
        for first, second in (pair for line in lines for pair in pairwise(line)):
            init += [f"{back} {first} {second}", f"{forth} {second} {first}"]
    goal = [
        f"painted {tile} {colours[(y + x) % 2]}"
        for y, row in enumerate(rows[1:])
        for x, tile in enumerate(row)
    ]
    return _pddl("floortile", {"tile": tiles, "robot": robots, "color": colours}, init, goal)


def gripper(size: int, seed: int = 1) -> str:
    """`size` balls for the domain of IPC 1998. There is one such problem, whatever the seed."""
    balls, rooms, hands = numbered("ball", size), ("rooma", "roomb"), ("left", "right")
    init = ["at-robby rooma", *(f"room {room}" for room in rooms)]
    init += [f"{fact} {hand}" for hand in hands for fact in ("gripper", "free")]
    init += [fact for ball in balls for fact in (f"ball {ball}", f"at {ball} rooma")]
    goal = (f"at {ball} roomb" for ball in balls)
    return _pddl("gripper-strips", {"": [*rooms, *hands, *balls]}, init, goal)


def lamps(size: int, seed: int = 1) -> str:
    """`size` lamps, each of any foot, shade and bulb. The seed changes nothing."""
    init, parts = ["cart shop", "bench shop"], []
    for kind in _PARTS:
        for part in numbered(kind, size):
            parts.append(part)
            init += [f"{kind} {part}", f"unused {part}", f"in {part} {kind}s"]
    bays, wanted = ["shop", *(f"{kind}s" for kind in _PARTS)], numbered("lamp", size)
    objects = {"bay": bays, "part": parts, "lamp": wanted}
    return _pddl("lamps", objects, init, (f"built {lamp}" for lamp in wanted))


def lamps_plan(size: int) -> str:
    """A demonstration for `lamps(size)`: fetch three parts, build a lamp, and again."""
    steps = []
    for n in range(1, size + 1):
        for kind in _PARTS:
            steps += [f"roll shop {kind}s", f"haul {kind}{n} {kind}s shop"]
        steps.append(f"build lamp{n} foot{n} shade{n} bulb{n} shop")
    return _lines(steps)


def rooms(size: int, capacity: int, docked: bool = False) -> str:
    """`size` rooms to vacuum, on a battery whose levels are objects. It may have to end docked."""
    dirty, levels = numbered("room", size), [f"l{number}" for number in range(capacity + 1)]
    init = ["at base", "dock base", f"battery {levels[-1]}", f"full {levels[-1]}"]
    init += [f"next {low} {high}" for low, high in pairwise(levels)]
    init += [f"dirty {room}" for room in dirty]
    goal = [f"clean {room}" for room in dirty] + ["at base"] * docked
    return _pddl("battery", {"room": ["base", *dirty], "level": levels}, init, goal)


def _pddl(
    domain: str, objects: Mapping[str, Iterable[str]], init: Iterable[str], goal: Iterable[str]
) -> str:
    typed = "".join(
        " ".join(names) + (f" - {kind}\n" if kind else "\n") for kind, names in objects.items()
    )
    return (
        f"(define (problem generated) (:domain {domain})\n(:objects\n{typed})\n"
        f"(:init\n{_lines(init)})\n(:goal (and\n{_lines(goal)})))\n"
    )


def _lines(atoms: Iterable[str]) -> str:
    return "".join(f"({atom})\n" for atom in atoms)


GENERATORS = {make.__name__: make for make in (towers, transport, floortile, gripper, lamps)}


@click.command()
@click.argument("kind", type=click.Choice(list(GENERATORS)))
@click.argument("size", type=click.IntRange(min=1))
@click.option("--seed", default=1, show_default=True)
def main(kind: str, size: int, seed: int) -> None:
    """Print a problem with SIZE blocks, packages, tiles, balls or lamps."""
    click.echo(GENERATORS[kind](size, seed), nl=False)


if __name__ == "__main__":
    main()
