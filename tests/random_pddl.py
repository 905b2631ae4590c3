"""Seeded random domains with every construct that is read, as text."""

import re
from itertools import product
from random import Random

OBJECTS = {"k": "part", "p1": "part", "t1": "tool", "t2": "tool", "s1": "spot", "s2": "spot"}
BELOW = {"part": ["part"], "tool": ["tool"], "spot": ["spot"], "item": ["item", "part", "tool"]}
BASIC = {"flag": [], "mark": ["item"], "open": ["spot"], "in": ["item", "spot"]}
STATIC = {"near": ["spot", "spot"]}
DERIVED = {"fine": ["spot"]}


def objects_of(kind):
    return [name for name, own in OBJECTS.items() if own in BELOW[kind]]


class RandomPddl:
    """`names` are the operators'. Without `rich`, conditions and effects are literals alone."""

    def __init__(self, seed, names="abc", durative=False, rich=True):
        self.random = random = Random(seed)
        self.rich = rich
        self._variables = 0
        self._readable = BASIC | STATIC
        self.definition = self.formula({"?subject": "spot"}, 2)
        self._readable |= DERIVED if rich else {}
        kinds = {name: [random.choice(["item", "tool"]), "spot", "spot"] for name in names}
        self.actions = [
            (name, *args) for name in kinds for args in product(*map(objects_of, kinds[name]))
        ]
        self.operators = [self._operator(name, kinds[name], durative) for name in names]
        facts = [
            f"({' '.join([name, *args])})"
            for name, types in (BASIC | STATIC).items()
            for args in product(*map(objects_of, types))
        ]
        self.init = [fact for fact in facts if random.random() < 0.5]

    def atom(self, predicates, scope):
        name = self.random.choice(sorted(predicates))
        terms = []
        for kind in predicates[name]:
            fitting = [term for term, own in ({"k": "part"} | scope).items() if own in BELOW[kind]]
            terms.append(self.random.choice(fitting))
        return f"({' '.join([name, *terms])})"

    def literal(self, predicates, scope):
        atom = self.atom(predicates, scope)
        return atom if self.random.random() < 0.55 else f"(not {atom})"

    def _quantified(self, scope):
        self._variables += 1
        variable, kind = f"?v{self._variables}", self.random.choice(sorted(BELOW))
        return f"({variable} - {kind})", scope | {variable: kind}

    def formula(self, scope, depth):
        random = self.random
        words = ["and", "or", "or", "imply", "not", "exists", "forall"]
        word = random.choice(words) if self.rich and depth and random.random() < 0.8 else ""
        if word in ("exists", "forall"):
            variables, inner = self._quantified(scope)
            return f"({word} {variables} {self.formula(inner, depth - 1)})"
        if word:
            parts = [self.formula(scope, depth - 1) for _ in range(1 if word == "not" else 2)]
            return f"({word} {' '.join(parts)})"
        equality = {"=": ["spot", "spot"]} if random.random() < 0.5 else {}
        return self.literal(self._readable | equality, scope)

    def effect(self, scope):
        draw = self.random.random() if self.rich else 1
        variables, inner = self._quantified(scope) if draw < 0.3 else ("", scope)
        text = self.literal(BASIC, inner)
        if 0.1 < draw < 0.6:
            text = f"(when {self.formula(inner, 1)} {text})"
        return f"(forall {variables} {text})" if variables else text

    def _operator(self, name, kinds, durative):
        scope = {f"?x{i}": kind for i, kind in enumerate(kinds)}
        head = f"{name} :parameters ({' '.join(f'{v} - {kind}' for v, kind in scope.items())})"
        if not durative:
            effects = " ".join(self.effect(scope) for _ in range(3))
            return (
                f"(:action {head} :precondition {self.formula(scope, 2)} :effect (and {effects}))"
            )
        duration = self.random.choice(
            [
                "(= ?duration 2)",
                "(= ?duration (far ?x1))",
                "(and (>= ?duration 1) (<= ?duration 3))",
            ]
        )
        moments = self.random.sample(["at start", "over all", "at end"], 2)
        needs = " ".join(f"({at} {self.formula(scope, 1)})" for at in moments)
        effects = " ".join(f"(at {at} {self.effect(scope)})" for at in ["start", "end"] * 2)
        return f"""(:durative-action {head} :duration {duration}
            :condition (and {needs}) :effect (and {effects}))"""

    def inlined(self, text):
        """The text with the derived predicate written out, for tools that have none."""
        return re.sub(r"\(fine (\S+?)\)", lambda m: self.definition.replace("?subject", m[1]), text)

    def domain(self, derived=True):
        def declared(table):
            lists = {n: " ".join(f"?a{i} - {t}" for i, t in enumerate(table[n])) for n in table}
            return " ".join(f"({name} {parameters})" for name, parameters in lists.items())

        operators = "\n".join(self.operators)
        axiom = f"(:derived (fine ?subject - spot) {self.definition})" if self.rich else ""
        return f"""(define (domain random) (:requirements :adl :durative-actions :fluents)
            (:types part tool - item item spot) (:constants k - part)
            (:predicates {declared(BASIC | STATIC)}) (:functions (far ?s - spot))
            {axiom + operators if derived else self.inlined(operators)})"""

    def goal(self):
        return self.formula(OBJECTS, 2)

    def problem(self, goal):
        objects = " ".join(f"{name} - {kind}" for name, kind in OBJECTS.items() if name != "k")
        return f"""(define (problem p) (:domain random) (:objects {objects})
            (:init {" ".join(self.init)} (= (far s1) 1) (= (far s2) 3)) (:goal (and {goal})))"""
