"""Seeded random numeric domains. Amounts are small sums of powers of two, exact as floats too."""

from decimal import Decimal
from random import Random

from ebpd.errors import InputError
from ebpd.model.atoms import Atom
from ebpd.model.timed import TimedPlan
from ebpd.semantics.execution import Execution
from ebpd.syntax import files
from ebpd.syntax.reading.problem_reader import read_problem
from ebpd.syntax.reading.tokens import Source
from ebpd.validating.validation import validate

TERMS = ("(f ?x)", "(f ?y)", "(g)", "(h ?x)")
ACTIONS = [Atom(f"act{i}", (x, y)) for i in range(3) for x in "abc" for y in "abc"]


def amount(rng, extra=()):
    one, other = (rng.choice([*TERMS, "(k ?y)", "1", "2", "0.5", "-1", *extra]) for _ in "12")
    forms = [f"(+ {one} {other})", f"(- {one} {other})", f"(* {one} 2)", f"(/ {one} (k ?x))"]
    return rng.choice([one, one, f"(- {one})", *forms])


def comparison(rng):
    relation = rng.choice(["<", "<=", "<=", "=", ">=", ">=", ">"])
    text = f"({relation} {rng.choice(TERMS)} {amount(rng)})"
    return f"(not {text})" if relation != "=" and rng.random() < 0.2 else text


def effects(rng, extra=()):
    """No two are of one function, as validators differ on conflicts within an action."""
    for term in rng.sample([rng.choice(TERMS[:2]), *TERMS[2:]], rng.randint(0, 2)):
        kind = rng.choice(["assign", "increase", "decrease", "increase", "scale-up", "scale-down"])
        by = rng.choice(["2", "(k ?x)"]) if "scale" in kind else amount(rng, extra)
        sometimes = f"(when {comparison(rng)} ({kind} (g) 2))"
        yield sometimes if term == "(g)" and rng.random() < 0.4 else f"({kind} {term} {by})"


def operator(rng, name, durative):
    head = f"{name} :parameters (?x ?y - thing)"
    if not durative:
        effect = " ".join(effects(rng))
        return f"(:action {head} :precondition {comparison(rng)} :effect (and {effect}))"
    length = rng.choice(["1", "2", "(+ 1 (k ?x))", "(+ 1 (* (g) (g)))"])
    moments = rng.sample(["at start", "over all", "at end"], rng.randint(0, 2))
    needs = " ".join(f"({moment} {comparison(rng)})" for moment in moments)
    does = [f"(at {end} {e})" for end in ("start", "end") for e in effects(rng, ["?duration"] * 2)]
    return f"""(:durative-action {head} :duration (= ?duration {length})
        :condition (and {needs}) :effect (and {" ".join(does)}))"""


class World:
    def __init__(self, seed, durative):
        self.rng = rng = Random(seed)
        while True:
            self.text = f"""(define (domain d) (:requirements :adl :fluents :durative-actions)
                (:types thing) (:predicates (p)) (:functions (f ?x - thing) (g) (h ?x - thing)
                (k ?x - thing)) {" ".join(operator(rng, f"act{i}", durative) for i in range(3))})"""
            try:
                self.domain = files.parse(self.text, "d")
                break
            except InputError as error:
                if "such numeric fluents are not supported" not in str(error):
                    raise
        terms = ["(g)", *(f"({f} {x})" for f in "fh" for x in "abc" if rng.random() < 0.9)]
        values = [f"(= {term} {rng.randint(-1, 3)})" for term in terms]
        values += [f"(= (k {x}) {rng.choice([0, 1, 2, 2, 4])})" for x in "abc"]
        self.init = " ".join(values)
        self.aimless = self.problem("(and)")[1]

    def problem(self, goal):
        text = f"""(define (problem p) (:domain d) (:objects a b c - thing)
            (:init {self.init}) (:goal {goal}))"""
        return text, read_problem(Source(text, "p"), self.domain)

    def walk(self):
        """Steps that apply one at a time, and the state after them."""
        execution, plan = Execution(self.domain, self.aimless), []
        for action in self.rng.choices(ACTIONS, k=20):
            operator, fault = execution.examine(action)
            if not fault and len(plan) < 4:
                execution.apply(operator, action)
                plan.append(action)
        return tuple(plan), execution

    def near_misses(self, plan):
        yield plan
        for _ in range(4 if plan else 0):
            steps = list(plan)
            steps[self.rng.randrange(len(plan))] = self.rng.choice(ACTIONS)
            yield tuple(steps)
            yield tuple(self.rng.sample(plan, len(plan))[: self.rng.randint(1, 4)])

    def timings(self, plan):
        """The plan one step at a time, and then crowded. Durations are those of the first."""
        alone = validate(self.domain, self.aimless, plan).timed
        lengths = alone.durations if alone else [Decimal(self.rng.randint(1, 2)) for _ in plan]
        if alone:
            yield alone
        varying = {each.name for each in self.domain.operators if each.timing.reads({"g"})}
        for _ in range(2 * varying.isdisjoint(action.name for action in plan)):
            starts = [Decimal(self.rng.randint(0, 8)) / 2 for _ in plan]
            yield TimedPlan.of(zip(starts, plan, lengths, strict=True))
