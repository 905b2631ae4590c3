"""A small numeric domain: a robot on a battery waters beds."""

from itertools import pairwise

import ebpd

DOMAIN = """(define (domain garden) (:requirements :typing :numeric-fluents)
  (:types robot bed)
  (:predicates (at ?r - robot ?b - bed) (path ?a ?b - bed) (socket ?b - bed))
  (:functions (battery ?r - robot) (water ?b - bed) (length ?a ?b - bed))
  (:action move :parameters (?r - robot ?a ?b - bed)
    :precondition (and (at ?r ?a) (path ?a ?b) (>= (battery ?r) (length ?a ?b)))
    :effect (and (not (at ?r ?a)) (at ?r ?b) (decrease (battery ?r) (length ?a ?b))))
  (:action charge :parameters (?r - robot ?b - bed)
    :precondition (and (at ?r ?b) (socket ?b)) :effect (assign (battery ?r) 10))
  (:action pour :parameters (?r - robot ?b - bed)
    :precondition (at ?r ?b) :effect (increase (water ?b) 1)))"""

DEMO_GOAL = "(>= (water b1) 2) (>= (water b2) 1)"
DEMO_PLAN = [
    "(move r b0 b1)",
    "(pour r b1)",
    "(pour r b1)",
    "(charge r b1)",
    "(move r b1 b2)",
    "(pour r b2)",
]


def problem(goal=DEMO_GOAL, beds=3, battery=3, sockets=None):
    """Beds in a row, 2 apart and dry. Each has a socket, unless `sockets` lists them."""
    names = [f"b{number}" for number in range(beds)]
    facts = ["(at r b0)", f"(= (battery r) {battery})"]
    facts += [f"(= (water {bed}) 0)" for bed in names]
    facts += [f"(socket {bed})" for bed in (names if sockets is None else sockets)]
    for pair in pairwise(names):
        for a, b in (pair, pair[::-1]):
            facts += [f"(path {a} {b})", f"(= (length {a} {b}) 2)"]
    return f"""(define (problem p) (:domain garden) (:objects r - robot {" ".join(names)} - bed)
      (:init {" ".join(facts)}) (:goal (and {goal})))"""


def write(folder, **goals):
    """The file of the domain, and then that of a problem for each goal."""
    texts = {"domain": DOMAIN, **{name: problem(goal) for name, goal in goals.items()}}
    for name, text in texts.items():
        (folder / f"{name}.pddl").write_text(text)
    return [folder / f"{name}.pddl" for name in texts]


def learned(folder):
    """The domain, and the demonstration's schema, which is stored in `folder / "schemata"`."""
    path, demo = write(folder, demo=DEMO_GOAL)
    domain = ebpd.load(path)
    return domain, ebpd.learn(domain, demo, DEMO_PLAN, engine="native", save_in=folder / "schemata")
