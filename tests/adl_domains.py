"""Small domains beyond STRIPS, each with a demonstration and problems of any size."""

from collections.abc import Callable
from typing import NamedTuple


class Case(NamedTuple):
    """`problem(n)` needs at most `steps * n + 4` actions. `plan` solves `problem(shown)`."""

    domain: str
    problem: Callable[[int], str]
    shown: int
    plan: str
    steps: int


def each(n, pattern):
    """The pattern for i = 0 ... n - 1, in which j is i + 1 and k is i + 2, both modulo n."""
    return " ".join(pattern.format(i=i, j=(i + 1) % n, k=(i + 2) % n) for i in range(n))


def domain(types, predicates, *parts):
    head = f"(:requirements :adl :derived-predicates) (:types {types}) (:predicates {predicates})"
    return f"(define (domain d) {head} {' '.join(parts)})"


def action(name, parameters, precondition, effect):
    body = f":precondition (and {precondition}) :effect (and {effect})"
    return f"(:action {name} :parameters ({parameters}) {body})"


def problem(objects, init, goal):
    return (
        f"(define (problem p) (:domain d) (:objects {objects}) (:init {init}) (:goal (and {goal})))"
    )


BRIEFCASE = Case(
    domain(
        "thing place",
        "(at ?t - thing ?p - place) (in ?t - thing) (case-at ?p - place)",
        action(
            "move",
            "?a ?b - place",
            "(case-at ?a) (not (= ?a ?b))",
            "(case-at ?b) (not (case-at ?a))"
            " (forall (?t - thing) (when (in ?t) (and (at ?t ?b) (not (at ?t ?a)))))",
        ),
        action(
            "put-in", "?t - thing ?p - place", "(at ?t ?p) (case-at ?p) (not (in ?t))", "(in ?t)"
        ),
        action("take-out", "?t - thing", "(in ?t)", "(not (in ?t))"),
    ),
    lambda n: problem(
        f"{each(n, 't{i}')} - thing home {each(n, 'p{i}')} - place",
        "(case-at home) " + each(n, "(at t{i} p{i})"),
        "(case-at home) " + each(n, "(at t{i} p{j})"),
    ),
    3,
    "(move home p0) (put-in t0 p0) (move p0 p1) (take-out t0) (put-in t1 p1) (move p1 p2)"
    " (take-out t1) (put-in t2 p2) (move p2 p0) (take-out t2) (move p0 home)",
    3,
)

_HOUSE = domain(
    "cup room",
    "(in ?c - cup ?r - room) (here ?r - room) (holding ?c - cup) (door ?a ?b - room)"
    " (store ?r - room) (tidy ?c - cup)",
    "(:derived (tidy ?c - cup) (exists (?r - room) (and (store ?r) (in ?c ?r))))",
    action(
        "go",
        "?a ?b - room",
        "(here ?a) (or (door ?a ?b) (door ?b ?a))",
        "(here ?b) (not (here ?a))",
    ),
    action(
        "pick",
        "?c - cup ?r - room",
        "(here ?r) (in ?c ?r) (not (exists (?other - cup) (holding ?other)))",
        "(holding ?c) (not (in ?c ?r))",
    ),
    action("put", "?c - cup ?r - room", "(here ?r) (holding ?c)", "(in ?c ?r) (not (holding ?c))"),
)


def _cups(goal):
    return Case(
        _HOUSE,
        lambda n: problem(
            f"{each(n, 'c{i}')} - cup kitchen {each(n, 'r{i}')} - room",
            "(here kitchen) (store kitchen) " + each(n, "(in c{i} r{i}) (door kitchen r{i})"),
            f"(forall (?c - cup) {goal})",
        ),
        2,
        each(2, "(go kitchen r{i}) (pick c{i} r{i}) (go r{i} kitchen) (put c{i} kitchen)"),
        4,
    )


SHELVES = Case(
    domain(
        "cup shelf",
        "(loose ?c - cup) (held ?c - cup) (on ?c - cup ?s - shelf) (free ?s - shelf)",
        action("take", "?c - cup", "(loose ?c)", "(held ?c) (not (loose ?c))"),
        action(
            "shelve",
            "?c - cup ?s - shelf",
            "(held ?c) (free ?s)",
            "(on ?c ?s) (not (held ?c)) (not (free ?s))",
        ),
    ),
    lambda n: problem(
        f"{each(n, 'c{i}')} - cup {each(n, 's{i} full{i}')} - shelf",
        each(n, "(loose c{i}) (free s{i})"),
        "(forall (?c - cup) (exists (?s - shelf) (on ?c ?s)))",
    ),
    2,
    each(2, "(take c{i}) (shelve c{i} s{j})"),
    2,
)

ANY_CUP = _cups("")._replace(
    problem=lambda n: problem(
        f"{each(n, 'c{i} spare{i}')} - cup kitchen {each(n, 'r{i}')} - room",
        "(here kitchen) " + each(n, "(in c{i} kitchen) (in spare{i} kitchen) (door kitchen r{i})"),
        each(n, "(exists (?c - cup) (in ?c r{i}))"),
    ),
    plan=each(2, "(pick c{i} kitchen) (go kitchen r{i}) (put c{i} r{i}) (go r{i} kitchen)"),
)

KEYS = Case(
    domain(
        "key chest",
        "(has ?k - key) (fits ?k - key ?c - chest) (locked ?c - chest) (open ?c - chest)",
        action("fetch", "?k - key", "", "(has ?k)"),
        action(
            "open",
            "?c - chest",
            "(imply (locked ?c) (exists (?k - key) (and (has ?k) (fits ?k ?c))))",
            "(open ?c)",
        ),
    ),
    lambda n: problem(
        f"{each(n, 'k{i} spare{i}')} - key {each(n, 'c{i} box{i}')} - chest",
        each(n, "(locked c{i}) (fits k{j} c{i})"),
        "(forall (?c - chest) (open ?c))",
    ),
    2,
    each(2, "(fetch k{j}) (open c{i}) (open box{i})"),
    3,
)

ORDERS = Case(
    domain(
        "item order",
        "(part ?i - item ?o - order) (picked ?i - item) (packed ?i - item) (sent ?o - order)"
        " (billed ?o - order)",
        action("pick", "?i - item", "", "(picked ?i)"),
        action("pack", "?i - item", "(picked ?i)", "(packed ?i) (not (picked ?i))"),
        action(
            "send",
            "?o - order",
            "(forall (?i - item) (imply (part ?i ?o) (packed ?i)))",
            "(sent ?o) (forall (?i - item) (when (part ?i ?o) (not (packed ?i))))",
        ),
        action("bill", "?o - order", "(sent ?o)", "(billed ?o)"),
    ),
    lambda n: problem(
        f"{each(n, 'a{i} b{i} idle{i}')} - item {each(n, 'o{i} later{i}')} - order",
        each(n, "(part a{i} o{i}) (part b{i} o{i}) (part idle{i} later{i})"),
        each(n, "(billed o{i})"),
    ),
    2,
    each(2, "(pick a{i}) (pack a{i}) (pick b{i}) (pack b{i}) (send o{i}) (bill o{i})"),
    6,
)

GLASS = Case(
    domain(
        "thing",
        "(fragile ?t - thing) (padded ?t - thing) (broken ?t - thing) (posted ?t - thing)",
        action("pad", "?t - thing", "", "(padded ?t)"),
        action(
            "post",
            "?t - thing",
            "",
            "(posted ?t) (when (and (fragile ?t) (not (padded ?t))) (broken ?t))",
        ),
    ),
    lambda n: problem(
        f"{each(n, 'vase{i} book{i}')} - thing",
        each(n, "(fragile vase{i})"),
        "(forall (?t - thing) (and (posted ?t) (not (broken ?t))))",
    ),
    2,
    each(2, "(pad vase{i}) (post vase{i}) (post book{i})"),
    3,
)

SWITCHES = Case(
    domain(
        "lamp",
        "(on ?l - lamp)",
        action(
            "flip", "?l - lamp", "", "(when (on ?l) (not (on ?l))) (when (not (on ?l)) (on ?l))"
        ),
    ),
    lambda n: problem(
        f"{each(n, 'a{i} b{i}')} - lamp", each(n, "(on a{i})"), each(n, "(not (on a{i})) (on b{i})")
    ),
    2,
    each(2, "(flip a{i}) (flip b{i})"),
    2,
)

GRID = Case(
    domain(
        "node",
        "(source ?n - node) (wire ?a ?b - node) (closed ?a ?b - node) (live ?n - node)"
        " (tested ?n - node)",
        "(:derived (live ?n - node)"
        " (or (source ?n) (exists (?m - node) (and (wire ?m ?n) (closed ?m ?n) (live ?m)))))",
        action("close", "?a ?b - node", "(wire ?a ?b)", "(closed ?a ?b)"),
        action("test", "?n - node", "(live ?n)", "(tested ?n)"),
    ),
    lambda n: problem(
        f"end {each(n, 'n{i} spur{i}')} - node",
        f"(source n0) (wire n{n - 1} end) " + each(n, "(wire n{i} n{j}) (wire n{i} spur{i})"),
        "(live end) (tested spur0) (tested spur1)",
    ),
    3,
    "(close n0 n1) (close n1 n2) (close n2 end) (close n0 spur0) (close n1 spur1)"
    " (test spur0) (test spur1)",
    1,
)

TASKS = Case(
    domain(
        "task",
        "(after ?t ?u - task) (begun ?t - task) (done ?t - task)",
        action(
            "begin",
            "?t - task",
            "(forall (?u - task) (imply (after ?t ?u) (done ?u)))",
            "(begun ?t)",
        ),
        action("finish", "?t - task", "(begun ?t)", "(done ?t)"),
    ),
    lambda n: problem(
        f"{each(n, 't{i} idle{i}')} - task",
        " ".join(f"(after t{i // 2} t{i})" for i in range(1, n)),
        "(done t0)",
    ),
    4,
    "(begin t3) (finish t3) (begin t2) (finish t2) (begin t1) (finish t1) (begin t0) (finish t0)",
    2,
)

DISHES = Case(
    domain(
        "plate",
        "(inside ?p - plate) (clean ?p - plate) (stowed ?p - plate) (open)",
        action("open", "", "(not (open))", "(open)"),
        action("close", "", "(open)", "(not (open))"),
        action("load", "?p - plate", "(open) (not (clean ?p))", "(inside ?p)"),
        action("run", "", "(not (open))", "(forall (?p - plate) (when (inside ?p) (clean ?p)))"),
        action(
            "stow", "?p - plate", "(open) (inside ?p) (clean ?p)", "(not (inside ?p)) (stowed ?p)"
        ),
    ),
    lambda n: problem(f"{each(n, 'p{i}')} - plate", "", each(n, "(stowed p{i})")),
    3,
    f"(open) {each(3, '(load p{i})')} (close) (run) (open) {each(3, '(stow p{i})')}",
    5,
)

CASES = {
    "one-run-for-all": DISHES,
    "briefcase": BRIEFCASE,
    "every-cup": _cups("(in ?c kitchen)"),
    "derived-goal": _cups("(tidy ?c)"),
    "disjunctive-goal": _cups("(or (in ?c kitchen) (and (holding ?c) (store r0)))"),
    "some-cup": ANY_CUP,
    "some-shelf": SHELVES,
    "witness-in-precondition": KEYS,
    "universal-precondition": ORDERS,
    "avoided-effect": GLASS,
    "toggle": SWITCHES,
    "recursive-predicate": GRID,
    "nested-demands": TASKS,
}
