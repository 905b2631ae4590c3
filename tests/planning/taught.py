"""A domain that is learned from one demonstration, and whose plans Kairos checks too."""

import re
from importlib.util import find_spec

import pytest

import ebpd


def problem(objects, init, goal):
    return (
        f"(define (problem p) (:domain d) (:objects {objects}) (:init {init}) (:goal (and {goal})))"
    )


def domain(types, predicates, functions, actions):
    sections = {"types": types, "predicates": predicates, "functions": functions}
    declared = " ".join(f"(:{name} {text})" for name, text in sections.items() if text)
    return (
        f"(define (domain d) (:requirements :adl :fluents :durative-actions) {declared} {actions})"
    )


def action(name, parameters, needs, does):
    return f"""
    (:action {name} :parameters ({parameters}) :precondition (and {needs}) :effect (and {does}))"""


def each(numbers, text):
    """The text for each number, with `#` for it and `+#` for the next."""
    numbers = range(numbers) if isinstance(numbers, int) else numbers
    return " ".join(re.sub(r"(?<=\w)\+#", str(n + 1), text).replace("#", str(n)) for n in numbers)


class Taught:
    """All three arguments are texts."""

    def __init__(self, folder, domain_text, demo, demo_plan):
        (folder / "domain.pddl").write_text(domain_text)
        self.text, self.domain = domain_text, ebpd.load(folder / "domain.pddl")
        shown = (ebpd.parse(self.domain, text) for text in (demo, demo_plan))
        self.schema = ebpd.learn(self.domain, *shown, engine="native")

    @classmethod
    def at(cls, home, folder, demo="demo"):
        names = ("domain.pddl", f"{demo}.pddl", f"{demo}.plan")
        return cls(folder, *((home / name).read_text() for name in names))

    def attempt(self, text):
        parsed = ebpd.parse(self.domain, text)
        return ebpd.plan(self.domain, parsed, self.schema, outside_scope=True, timeout=60)

    def check(self, text, result):
        """Skips the test without Kairos."""
        kairos = pytest.importorskip("kairos")
        verdict = kairos.validate_plan(self.text, text, kairos.parse_plan(str(result)))
        assert verdict.valid, ([d.message for d in verdict.diagnostics], self.text, text, result)

    def steps(self, text):
        """The plan that there must be, as names and arguments."""
        result = self.attempt(text)
        assert result, result.reasons
        if find_spec("kairos"):
            self.check(text, result)
        return [" ".join([step.name, *step.args]) for step in result.plan]
