"""The paper's four classes of stacking problems. The goal is one pile: blues, then reds above."""

from dataclasses import replace
from itertools import pairwise
from random import Random

from ebpd.errors import InputError
from ebpd.generators import atom, check_size, choose_variant, numbered
from ebpd.model.atoms import OBJECT, Atom, Literal
from ebpd.model.problem import Experience, Problem

VARIANTS = ("table", "reversed", "alternating-blue", "alternating-red")

HOIST, LOCATION, TABLE = "h1", "l1", "t1"
PALLETS = {"p1": "pallet1", "p2": "pallet2"}


def generate(size: int | None = None, seed: int = 1, variant: str | None = None) -> Problem:
    """A problem with `size` blocks, half of them red. The seed orders the blocks of a colour."""
    random = Random(seed)
    variant = choose_variant(VARIANTS, variant, seed)
    size = 2 * random.randint(10, 25) if size is None else check_size(size, 2, "blocks")
    blues, reds = _blocks(variant, size - size // 2, size // 2)
    random.shuffle(blues)
    random.shuffle(reds)
    return _problem(variant, blues, reds)


def problem(variant: str, blue: int, red: int) -> Problem:
    """The problem whose goal is b1, b2 ... r1, r2 ... from the bottom up."""
    return _problem(variant, *_blocks(variant, blue, red))


def demonstration(variant: str, blue: int, red: int) -> Experience:
    """`problem`, solved: the pile goes to the table until the first blue can be used."""
    blues, reds = _blocks(variant, blue, red)
    pile = [PALLETS["p1"], *_initial_pile(variant, blues, reds)]
    target = _target(variant)
    plan: list[Atom] = []
    position = TABLE

    def act(name: str, *blocks: str, place: str) -> None:
        nonlocal position
        if place != position:
            plan.append(atom("move", HOIST, position, place, LOCATION))
        plan.append(atom(name, HOIST, *blocks, place, LOCATION))
        position = place

    if variant.startswith("alternating"):
        while len(pile) > 1 and pile[1:3] != [blues[0]]:
            block = pile.pop()
            act("unstack", block, pile[-1], place="p1")
            act("putdown", block, place=TABLE)
    for below, block in pairwise([PALLETS[target], *blues, *reds]):
        if pile[-1] == block:
            act("unstack", pile.pop(), pile[-1], place="p1")
        else:
            act("pickup", block, place=TABLE)
        act("stack", block, below, place=target)
    posed = _problem(variant, blues, reds)
    ending = {Literal(atom("at", HOIST, target)), Literal(atom("empty", HOIST))}
    return Experience(replace(posed, goal=posed.goal | ending), tuple(plan))


def _blocks(variant: str, blue: int, red: int) -> tuple[list[str], list[str]]:
    if choose_variant(VARIANTS, variant).startswith("alternating") and blue != red:
        raise InputError(
            f"{variant} needs an even number of blocks, half of each colour, "
            f"not {blue} blue and {red} red"
        )
    return (
        numbered("b", check_size(blue, 1, "blue blocks")),
        numbered("r", check_size(red, 1, "red blocks")),
    )


def _target(variant: str) -> str:
    return "p1" if variant == "table" else "p2"


def _initial_pile(variant: str, blues: list[str], reds: list[str]) -> list[str]:
    """The blocks on p1, from the bottom up."""
    if variant == "table":
        return []
    if variant == "reversed":
        return (blues + reds)[::-1]
    colours = (blues, reds) if variant == "alternating-blue" else (reds, blues)
    return [block for pair in zip(*colours, strict=True) for block in pair]


def _pile(pile: str, blocks: list[str]) -> list[Atom]:
    layers = [PALLETS[pile], *blocks]
    return [atom("top", layers[-1], pile), *(atom("on", x, y) for y, x in pairwise(layers))]


def _problem(variant: str, blues: list[str], reds: list[str]) -> Problem:
    blocks = blues + reds
    init = [atom("at", HOIST, TABLE), atom("empty", HOIST)]
    init += _pile("p1", _initial_pile(variant, blues, reds))
    goal = _pile(_target(variant), blocks)
    if variant == "table":
        task, piles = atom("stack", TABLE, "p1"), ["p1"]
        init += [atom("ontable", block, TABLE) for block in blocks]
    else:
        task, piles = atom("stack", "p1", "p2"), ["p1", "p2"]
        init += _pile("p2", [])
        goal += _pile("p1", [])
    kinds = {
        "hoist": [HOIST],
        "location": [LOCATION],
        "table": [TABLE],
        "pile": piles,
        "pallet": [PALLETS[pile] for pile in piles],
        "block": blocks,
        "blue": blues,
        "red": reds,
    }
    static = [atom(kind, name) for kind, names in kinds.items() for name in names]
    static += [atom("attached", place, LOCATION) for place in [TABLE, *piles]]
    return Problem(
        task,
        "stacking-blocks",
        {name: OBJECT for names in kinds.values() for name in names},
        frozenset([*static, atom("belong", HOIST, LOCATION)]),
        frozenset(init),
        frozenset(map(Literal, goal)),
        source=f"{variant}-{len(blocks)}",
    )
