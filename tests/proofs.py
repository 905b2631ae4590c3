"""Small domains with a demonstration each, and their proofs, made once."""

import re
from collections import Counter
from dataclasses import replace
from functools import cache
from itertools import islice, pairwise
from typing import NamedTuple

import courier
import cvc5
import workshop

from ebpd.guarantees.following import follow_guarantee
from ebpd.guarantees.guaranteed import guaranteeing
from ebpd.learning.learner import learn
from ebpd.model.atoms import Atom, Literal
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Experience
from ebpd.proving.prover import prove
from ebpd.proving.samples import changed, guaranteed_problems
from ebpd.query.effort import Deadline
from ebpd.syntax import files
from ebpd.validating.validation import validate

MOST_LINES = 40  # that `prove` prints for one schema
ADVICE = re.compile(r"; (show|write|learn|for a proof|the schema can still)\b[^;]*$")


def action(name, parameters, needs, gives):
    return (
        f"(:action {name} :parameters ({parameters})"
        f" :precondition (and {needs}) :effect (and {gives}))"
    )


def domain_text(types, predicates, *actions):
    return f"(define (domain d) (:types {types}) (:predicates {predicates}) {' '.join(actions)})"


def problem_text(objects, init, goal):
    return (
        f"(define (problem p) (:domain d) (:objects {objects}) (:init {init}) (:goal (and {goal})))"
    )


def both_ways(name, *places):
    pairs = pairwise(places)
    return " ".join(f"({name} {a} {b}) ({name} {b} {a})" for a, b in pairs)


class Shown(NamedTuple):
    domain: str
    problem: str
    plan: str


def _waiter(go="", more=(), predicates=""):
    return domain_text(
        "cup room",
        f"(in ?r - room) (on ?c - cup ?r - room) (held ?c - cup) (free) {predicates}",
        action("go", "?a ?b - room", f"(in ?a) {go}", "(not (in ?a)) (in ?b)"),
        action(
            "take",
            "?c - cup ?r - room",
            "(in ?r) (on ?c ?r) (free)",
            "(not (on ?c ?r)) (not (free)) (held ?c)",
        ),
        action(
            "serve", "?c - cup ?r - room", "(in ?r) (held ?c)", "(not (held ?c)) (free) (on ?c ?r)"
        ),
        *more,
    )


CUPS = "tea milk - cup kitchen hall study - room"
START, SERVED = (
    "(in kitchen) (free) (on tea kitchen) (on milk kitchen)",
    "(on tea hall) (on milk study)",
)
_ROUND = """(take tea kitchen) (go kitchen hall) (serve tea hall) (go hall kitchen)
(take milk kitchen) (go kitchen study) (serve milk study)"""
_FITTER = domain_text(
    "nut key spot",
    "(in ?s - spot) (way ?a ?b - spot) (lies ?k - key ?s - spot) (has ?k - key) (new ?k - key)"
    " (sits ?n - nut ?s - spot) (tight ?n - nut)",
    action("walk", "?a ?b - spot", "(in ?a) (way ?a ?b)", "(not (in ?a)) (in ?b)"),
    action("get", "?k - key ?s - spot", "(in ?s) (lies ?k ?s)", "(not (lies ?k ?s)) (has ?k)"),
    action(
        "turn",
        "?k - key ?n - nut ?s - spot",
        "(in ?s) (sits ?n ?s) (has ?k) (new ?k)",
        "(not (new ?k)) (tight ?n)",
    ),
)


def _fitter(ways):
    init = "(in a) (lies k1 a) (lies k2 a) (new k1) (new k2) (sits n1 b) (sits n2 b)"
    return Shown(
        _FITTER,
        problem_text(
            "n1 n2 - nut k1 k2 - key a b - spot", f"{init} {ways}", "(tight n1) (tight n2)"
        ),
        "(get k1 a) (get k2 a) (walk a b) (turn k1 n1 b) (turn k2 n2 b)",
    )


_TURTLE = domain_text(
    "spot",
    "(in ?s - spot) (seen ?s - spot) (base ?s - spot) (docked) (undocked) (located)",
    action("go", "?a ?b - spot", "(in ?a) (located) (undocked)", "(not (in ?a)) (in ?b) (seen ?b)"),
    action("locate", "", "(undocked)", "(located)"),
    action("undock", "", "(docked)", "(not (docked)) (undocked)"),
    action("dock", "?s - spot", "(in ?s) (base ?s) (undocked)", "(not (undocked)) (docked)"),
)


def _turtle(goal="", ending=""):
    """Its goals are met by travel alone, which has to be prepared for."""
    return Shown(
        _TURTLE,
        problem_text("a b c - spot", "(in a) (base a) (docked)", f"(seen b) (seen c) {goal}"),
        f"(undock) (locate) (go a b) (go b c) {ending}",
    )


SHOWN = {
    "turtle": _turtle(),
    "homing-turtle": _turtle("(docked)", "(go c a) (dock a)"),
    "waiter": Shown(_waiter(), problem_text(CUPS, START, SERVED), _ROUND),
    "courier": Shown(courier.DOMAIN, courier.problem([(0, 1), (1, 2)]), courier.PLAN),
    "workshop": Shown(*(f.read_text() for f in (workshop.DOMAIN, workshop.DEMO, workshop.PLAN))),
    "fitter": _fitter(both_ways("way", "a", "b")),
    "dock": Shown(
        _waiter(
            "(not (docked))",
            [
                action("undock", "", "(docked)", "(not (docked))"),
                action("dock", "", "", "(docked)"),
            ],
            "(docked)",
        ),
        problem_text(CUPS, f"{START} (docked)", f"{SERVED} (docked)"),
        f"(undock) {_ROUND} (dock)",
    ),
    "washing": Shown(
        _waiter("", [action("wash", "?c - cup", "(held ?c)", "(clean ?c)")], "(clean ?c - cup)"),
        problem_text(CUPS, START, f"{SERVED} (clean tea) (clean milk)"),
        _ROUND.replace("(go kitchen hall)", "(wash tea) (go kitchen hall)").replace(
            "(go kitchen study)", "(wash milk) (go kitchen study)"
        ),
    ),
    "tour": Shown(
        domain_text(
            "spot",
            "(in ?s - spot) (way ?a ?b - spot) (seen ?s - spot)",
            action(
                "walk", "?a ?b - spot", "(in ?a) (way ?a ?b)", "(not (in ?a)) (in ?b) (seen ?b)"
            ),
        ),
        problem_text(
            "a b c d - spot",
            f"(in b) (seen b) {both_ways('way', *'abcd')}",
            "(seen a) (seen b) (seen c) (seen d)",
        ),
        "(walk b a) (walk a b) (walk b c) (walk c d)",
    ),
    "lamps": Shown(
        domain_text(
            "lamp",
            "(lit ?l - lamp)",
            action("switch-off", "?l - lamp", "(lit ?l)", "(not (lit ?l))"),
        ),
        problem_text("a b - lamp", "(lit a) (lit b)", "(not (lit a)) (not (lit b))"),
        "(switch-off a) (switch-off b)",
    ),
}
ONE_WAY = _fitter("(way a b)")


def write(shown, folder):
    """The files, as the arguments of `learn`."""
    paths = [folder / name for name in ("domain.pddl", "demo.pddl", "demo.plan")]
    for path, text in zip(paths, shown, strict=True):
        path.write_text(text)
    return [paths[0], "--demo", *paths[1:]]


def refusal(proof):
    """Its reason, which has to end with what the user can do."""
    assert not proof
    assert ADVICE.search(proof.reason), proof.reason
    return proof.reason


def domain_of(text):
    return PlanningDomain(files.parse(text, "domain", None))


@cache
def proved(shown):
    """The domain, the demonstration's problem, and what `prove` says of the schema."""
    domain = domain_of(shown.domain)
    problem, plan = (files.parse(text, "demo", domain) for text in shown[1:])
    return (
        domain,
        problem,
        prove(domain, learn(domain, Experience(problem, plan), "native", "s").schema),
    )


@cache
def bundled(name):
    domain = files.load_domain("stacking-blocks")
    schema = files.read_schema(domain.location / f"schemata/{name}.ebpd", domain)
    problem = files.read_problem(domain.location / f"problems/{name}-12.ebpd", domain)
    return domain, problem, prove(domain, schema)


def is_guaranteed(domain, schema, problem):
    """If it is, the proved strategy itself has to give a valid plan."""
    if not any(guaranteeing(domain, [schema], problem)):
        return False
    plan = follow_guarantee(domain.concrete, schema, problem, Deadline())
    verdict = validate(domain.concrete, problem, plan)
    assert verdict, (verdict.fault, problem)
    return True


def damaged(domain, problem, random):
    """Facts and goals are removed, altered, added out of the blue and negated."""
    for _ in range(random.randint(1, 3)):
        problem = changed(domain, problem, random)
    objects = {**domain.constants, **problem.objects}
    name, parameters = random.choice(domain.predicates)
    choices = [[o for o in sorted(objects) if domain.fits(objects[o], t)] for _, t in parameters]
    if all(choices) and random.random() < 0.3:
        fact = Atom(name, tuple(map(random.choice, choices)))
        if random.random() < 0.5:
            return replace(problem, init=problem.init | {fact})
        return replace(problem, goal=problem.goal | {Literal(fact, random.random() < 0.7)})
    if problem.values and random.random() < 0.2:
        lost = random.choice(sorted(problem.values))
        return replace(problem, values={k: v for k, v in problem.values.items() if k != lost})
    return problem


def verdicts(domain, schema, starts, random, number):
    """How many damaged problems are guaranteed, and how many are not."""
    drawn = list(islice(guaranteed_problems(domain, schema, random.random()), number // 2))
    starts = [*starts, *drawn]
    assert all(is_guaranteed(domain, schema, problem) for problem in drawn)
    problems = (damaged(domain.concrete, random.choice(starts), random) for _ in range(number))
    return Counter(is_guaranteed(domain, schema, problem) for problem in problems)


def cvc5_says(text):
    solver = cvc5.Solver(cvc5.TermManager())
    solver.setOption("full-saturate-quant", "true")
    solver.setOption("rlimit", "2000000")
    parser = cvc5.InputParser(solver)
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, text, "certificate")
    said = ""
    while not (command := parser.nextCommand()).isNull():
        said += command.invoke(solver, parser.getSymbolManager())
    return said.strip()
