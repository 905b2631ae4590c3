"""Planning with a schema that is written out, so that a test decides its routines."""

import re

import chores

import ebpd


def routine(goal, steps, role="purpose", only_if=""):
    """`steps` are separated by commas. `only_if` is a static fact that the routine asks for."""
    guard = only_if and f"(static ({only_if}))"
    return " ".join(f"(!{s.strip()}) (:{role} (end ({goal})) {guard})" for s in steps.split(","))


def loop(*routines):
    return f"(loop {' '.join(routines)})"


def planner(folder, actions, plan, dropped="", parents=None):
    """A function from a problem's facts and goals, separated by commas, to its plan's steps.

    The operators named in `dropped` are left to refinement. `parents` renames others.
    """
    text = " ".join(actions)
    facts = re.findall(r"\(([a-z][\w-]*)((?: \?\w+)*)\)", text)
    predicates = {name: len(args.split()) for name, args in facts if name != "and"}
    declared = (f"({' '.join([n, *chores.names('?x', k)])})" for n, k in predicates.items())
    (folder / "domain.pddl").write_text(chores.domain("d", " ".join(declared), *actions))
    domain = ebpd.load(folder / "domain.pddl")
    rules = [
        f"({name} {args}) : "
        + ("()" if name in dropped.split() else f"({(parents or {}).get(name, name)} {args})")
        for name, args in re.findall(r":action (\S+) :parameters \((.*?)\)", text)
    ]
    schema = ebpd.parse(
        domain,
        f"(define (activity-schema d) (:format 2) (:domain d) (:parameters) (:abstract-plan {plan})"
        f" (:predicate-abstraction) (:operator-abstraction {' '.join(rules)}))",
    )

    def steps(init, goal):
        problem = chores.problem("d", *(re.split(r"\s*,\s*", facts) for facts in (init, goal)))
        result = ebpd.plan(domain, ebpd.parse(domain, problem), schema, outside_scope=True)
        assert result, result.reasons
        return [" ".join([action.name, *action.args]) for action in result.plan]

    return steps


def each(number, facts):
    """The facts, with `#` standing for each number in turn."""
    return ", ".join(facts.replace("#", str(n)) for n in range(number))
