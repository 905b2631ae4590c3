"""Small domains that need order, clearing, legs, tours or brackets, with problems of any size."""

from itertools import pairwise
from pathlib import Path
from random import Random

CASES = Path(__file__).parent / "cases"


def action(name, parameters, needs, gives):
    return (
        f"(:action {name} :parameters ({parameters}) "
        f":precondition (and {needs}) :effect (and {gives}))"
    )


def domain(name, predicates, *actions):
    return f"(define (domain {name}) (:predicates {predicates})\n{chr(10).join(actions)})"


def problem(name, init, goal):
    """Its objects are those that its facts name."""
    words = (fact.removeprefix("not (").rstrip(")").split() for fact in [*init, *goal])
    objects = " ".join(sorted({each for fact in words for each in fact[1:]}))
    init, goal = (" ".join(f"({fact})" for fact in facts) for facts in (init, goal))
    head = f"(problem p) (:domain {name}) (:objects {objects})"
    return f"(define {head} (:init {init}) (:goal (and {goal})))"


def plan(text):
    return "".join(f"({step.strip()})\n" for step in text.split(","))


def names(stem, number):
    return [f"{stem}{n}" for n in range(number)]


def piles(random, things):
    things, found = random.sample(things, len(things)), []
    while things:
        height = random.randint(1, 5)
        found, things = [*found, things[:height]], things[height:]
    return found


def pile_facts(found):
    return [
        fact
        for pile in found
        for fact in [
            f"bare {pile[0]}",
            f"low {pile[-1]}",
            *(f"on {a} {b}" for a, b in pairwise(pile)),
        ]
    ]


PLATES = domain(
    "plates",
    "(on ?a ?b) (low ?a) (bare ?a) (held ?a) (idle)",
    action(
        "take",
        "?a",
        "(idle) (bare ?a) (low ?a)",
        "(held ?a) (not (idle)) (not (bare ?a)) (not (low ?a))",
    ),
    action(
        "lift",
        "?a ?b",
        "(idle) (bare ?a) (on ?a ?b)",
        "(held ?a) (bare ?b) (not (idle)) (not (bare ?a)) (not (on ?a ?b))",
    ),
    action("drop", "?a", "(held ?a)", "(idle) (bare ?a) (low ?a) (not (held ?a))"),
    action(
        "put",
        "?a ?b",
        "(held ?a) (bare ?b)",
        "(idle) (bare ?a) (on ?a ?b) (not (held ?a)) (not (bare ?b))",
    ),
)
# One action takes a plate from where it is to where it goes.
PLATES_AT_ONCE = domain(
    "plates",
    "(on ?a ?b) (low ?a) (bare ?a) (idle)",
    action("down", "?a ?b", "(bare ?a) (on ?a ?b)", "(low ?a) (bare ?b) (not (on ?a ?b))"),
    action(
        "up",
        "?a ?b",
        "(bare ?a) (low ?a) (bare ?b) (not (= ?a ?b))",
        "(on ?a ?b) (not (low ?a)) (not (bare ?b))",
    ),
    action(
        "across",
        "?a ?b ?c",
        "(bare ?a) (on ?a ?b) (bare ?c) (not (= ?a ?c))",
        "(on ?a ?c) (bare ?b) (not (on ?a ?b)) (not (bare ?c))",
    ),
)
PLATES_SHOWN = problem(
    "plates", ["idle", *pile_facts(["abc", "d"])], ["on c b", "on b d", "on d a"]
)


def plates(size, seed, only_on=False):
    random = Random(seed)
    start, end = (pile_facts(piles(random, names("p", size))) for _ in range(2))
    return problem("plates", ["idle", *start], [f for f in end if f[:2] == "on" or not only_on])


SHELVES = domain(
    "shelves",
    "(in ?x ?s) (empty ?s) (held ?x) (idle)",
    action(
        "pick", "?x ?s", "(idle) (in ?x ?s)", "(held ?x) (empty ?s) (not (idle)) (not (in ?x ?s))"
    ),
    action(
        "place",
        "?x ?s",
        "(held ?x) (empty ?s)",
        "(idle) (in ?x ?s) (not (held ?x)) (not (empty ?s))",
    ),
)


def shelves(size, seed):
    """With seed 0, each thing goes one slot along."""
    slots = (
        [(n + 1) % size for n in range(size)]
        if not seed
        else Random(seed).sample(range(size), size)
    )
    init = ["idle", "empty spare", *(f"in x{n} s{n}" for n in range(size))]
    return problem("shelves", init, [f"in x{n} s{slot}" for n, slot in enumerate(slots)])


SOFTWARE = domain(
    "software",
    "(needs ?a ?b) (fetched ?a) (installed ?a)",
    action("fetch", "?a", "(not (fetched ?a))", "(fetched ?a)"),
    action("install", "?a ?b", "(fetched ?a) (needs ?a ?b) (installed ?b)", "(installed ?a)"),
)


def software(size, seed):
    init = ["installed k0", *(f"needs {b} {a}" for a, b in pairwise(names("k", size + 1)))]
    return problem("software", init, [f"installed k{size}"])


def corridor(size):
    return [f"next {a} {b}" for pair in pairwise(names("l", size)) for a, b in (pair, pair[::-1])]


RELAY = domain(
    "relay",
    "(at ?r ?l) (next ?a ?b) (zone ?r ?l) (lies ?c ?l) (has ?r ?c)",
    action("go", "?r ?a ?b", "(at ?r ?a) (next ?a ?b) (zone ?r ?b)", "(at ?r ?b) (not (at ?r ?a))"),
    action("get", "?r ?c ?l", "(at ?r ?l) (lies ?c ?l)", "(has ?r ?c) (not (lies ?c ?l))"),
    action("put", "?r ?c ?l", "(at ?r ?l) (has ?r ?c)", "(lies ?c ?l) (not (has ?r ?c))"),
)


def relay(size, seed):
    """Each robot serves two places. With a seed, a crate is in a robot's hands at the start."""
    robots = [
        f for n in range(size) for f in (f"at r{n} l{n}", f"zone r{n} l{n}", f"zone r{n} l{n + 1}")
    ]
    init = [*corridor(size + 1), *robots, "has r0 c" if seed else "lies c l0"]
    return problem("relay", init, [f"lies c l{size}"])


PATROL = domain(
    "patrol",
    "(at ?l) (next ?a ?b) (seen ?l)",
    action("go", "?a ?b", "(at ?a) (next ?a ?b)", "(at ?b) (seen ?b) (not (at ?a))"),
)


def patrol(size, seed):
    """From the middle, so that it must cross what it has seen."""
    init = [*corridor(size), f"at l{size // 2}"]
    return problem("patrol", init, [f"seen {place}" for place in names("l", size)])


MOPPING = domain(
    "mopping",
    "(at ?l) (next ?a ?b) (behind ?a ?b) (dry ?l) (mopped ?l)",
    action("go", "?a ?b", "(at ?a) (next ?a ?b) (dry ?b)", "(at ?b) (not (at ?a))"),
    action("mop", "?a ?b", "(at ?a) (behind ?b ?a) (dry ?b)", "(mopped ?b) (not (dry ?b))"),
)


def mopping(size, seed):
    places = names("l", size + 1)
    init = ["at l0", *corridor(size + 1), *(f"behind {b} {a}" for a, b in pairwise(places))]
    return problem(
        "mopping", init + [f"dry {p}" for p in places], [f"mopped {p}" for p in places[1:]]
    )


TYRES = domain(
    "tyres",
    "(boot) (tools) (tight ?h) (flat ?h) (fixed ?h)",
    action("open", "", "(not (boot))", "(boot)"),
    action("shut", "", "(boot)", "(not (boot))"),
    action("unpack", "", "(boot) (not (tools))", "(tools)"),
    action("pack", "", "(boot) (tools)", "(not (tools))"),
    action("loosen", "?h", "(tools) (tight ?h)", "(not (tight ?h))"),
    action("change", "?h", "(flat ?h) (not (tight ?h))", "(fixed ?h) (not (flat ?h))"),
    action("tighten", "?h", "(tools)", "(tight ?h)"),
)


def tyres(size, seed):
    hubs = names("h", size)
    init, goal = (
        [f"{p} {h}" for h in hubs for p in ("tight", other)] for other in ("flat", "fixed")
    )
    return problem("tyres", init, [*goal, "not (boot)", "not (tools)"])
