"""No formula that holds in some state of a real plan is ever proved."""

from itertools import pairwise, product
from random import Random

import pytest

from ebpd import generators
from ebpd.model.atoms import END, Atom, KeyProperty, Literal
from ebpd.model.domain import OBJECT, Domain, Operator, Parameter, Signature
from ebpd.model.execution import Execution
from ebpd.model.hierarchy import Hierarchy, PlanningDomain, Rule
from ebpd.model.problem import Problem
from ebpd.model.schema import Loop, Schema, Step
from ebpd.planning.planner import follow
from ebpd.scope.canonical import blur
from ebpd.scope.embedding import embeds
from ebpd.scope.key_properties import structure_of
from ebpd.syntax import files
from ebpd.verifying.verification import verify


def states_of(domain, problem, plan):
    """The abstract facts before the plan and after each of its actions."""
    execution, states = Execution(domain.concrete, problem), []
    for action in (None, *plan):
        if action:
            operator, fault = execution.examine(action)
            assert not fault
            execution.apply(operator, action)
        states.append({domain.hierarchy.parent_fact(Atom(*f)) for f in execution.state} - {None})
    return states


def true_formulas(rng, problem, states, number):
    """Conjunctions about a fact that has just changed, and about its objects in that state."""
    ever = sorted(set().union(*states))
    changes = [(after, fact) for old, after in pairwise(states) for fact in sorted(old ^ after)]
    for state, fact in rng.choices(changes, k=number) if changes else ():
        atoms = [fact]
        for _ in range(rng.randint(0, 3)):
            objects = {name for atom in atoms for name in atom.args}
            near = [atom for atom in ever if objects.issuperset(atom.args[:1] or objects)]
            atom = rng.choice(near + [a for a in ever if objects & set(a.args)] or ever)
            if atom.args and rng.random() < 0.3:
                old = rng.choice(atom.args)
                alike = [o for o, kind in problem.objects.items() if kind == problem.objects[old]]
                atom = atom.bind({old: rng.choice(sorted(alike))})
            atoms.append(atom)
        literals = [Literal(atom, atom in state) for atom in atoms]
        objects = sorted({name for atom in atoms for name in atom.args})
        if len(objects) > 1 and rng.random() < 0.5:
            literals.append(Literal(Atom("=", tuple(rng.sample(objects, 2))), positive=False))
        variables = {name: f"?{name}" for name in objects}
        yield f"(and {' '.join(str(literal.bind(variables)) for literal in literals)})"


def assert_none_is_proved(domain, schema, formulas):
    """Gives how many of them TVLA could rule out at the start."""
    findings = verify(domain, schema, formulas).findings
    assert [str(finding.formula) for finding in findings if finding.proved] == []
    return sum(finding.counterexample.step != 0 for finding in findings)


@pytest.mark.parametrize(
    ("name", "stem", "size"),
    [
        ("stacking-blocks", "table", 8),
        ("stacking-blocks", "reversed", 6),
        ("rover", "soil-and-rock", 6),
        ("cafe", "one-mug", 3),
    ],
)
def test_the_planners_own_plans(tvla, name, stem, size):
    domain, rng = files.load_domain(name), Random(5)
    schema = files.read_schema(domain.location / "schemata" / f"{stem}.ebpd", domain)
    problems = [generators.generate(name, size, seed) for seed in range(1, 25)]
    members = [p for p in problems if embeds(structure_of(p, domain.hierarchy), schema.scope)]
    formulas = []
    for problem in members[:2]:
        plan = follow(domain.concrete, domain.hierarchy, problem, schema).plan
        formulas += true_formulas(rng, problem, states_of(domain, problem, plan), 8)
    assert len(set(formulas)) >= 6
    assert_none_is_proved(domain, schema, formulas)


# `lost` and the first argument of `held` are dropped; `kind` and `rare` never change.
ARITIES = {"kind": 1, "rare": 1, "flag": 0, "mark": 1, "link": 2, "wide": 3, "held": 2, "lost": 1}
RULES = (Rule(Atom("held", ("?a", "?b")), Atom("held", ("?b",))), Rule(Atom("lost", ("?a",)), None))


def random_operator(rng, name):
    variables = ["?x", "?y", "?z"][: rng.randint(1, 3)]

    def literals(names, number, odds):
        chosen = rng.choices(names, k=number)
        atoms = [Atom(n, tuple(rng.choices(variables, k=ARITIES.get(n, 2)))) for n in chosen]
        return [Literal(atom, rng.random() < odds) for atom in atoms]

    conditions = literals([*ARITIES, "kind", "rare", "="], rng.randint(1, 3), 0.75)
    effects = literals(list(ARITIES)[2:], rng.randint(1, 3), 0.7)
    used_up = [c for c in conditions if c.positive and c.atom.name in list(ARITIES)[2:]]
    effects += [condition.negated() for condition in used_up if rng.random() < 0.7]
    return Operator(name, tuple(map(Parameter, variables)), (), tuple(conditions), tuple(effects))


def random_case(rng):
    """A domain, a problem, and a schema with the problem's scope. `op3` is dropped."""
    operators = tuple(random_operator(rng, f"op{number}") for number in range(4))
    signatures = [Signature(n, (Parameter("?p"),) * arity) for n, arity in ARITIES.items()]
    hierarchy = Hierarchy(RULES, (Rule(operators[3].head, None),))
    domain = PlanningDomain(
        Domain("d", predicates=tuple(signatures), operators=operators), None, hierarchy
    )
    static = {Atom("rare", ("a",)), *(Atom("kind", (name,)) for name in "bcd")}
    init = {Atom("lost", ("e",))}
    for name in rng.sample(list(ARITIES)[2:], 3):
        first = rng.choice(["a", "bcd"])
        rows = product(first, *["bcd"] * (ARITIES[name] - 1)) if ARITIES[name] else [()]
        odds = rng.choice([0.5, 1])
        init |= {Atom(name, args) for args in rows if rng.random() < odds}
    objects = dict.fromkeys("abcde", OBJECT)
    problem = Problem(Atom("t"), "d", objects, frozenset(static), frozenset(init), frozenset())
    steps = [Step(operator.head) for operator in operators[:3]]
    # A step with a purpose, which never applies, keeps the planner from regrouping the steps.
    idle = Step(steps[0].head, purpose=frozenset([KeyProperty(END, "flag", ())]))
    plan = (idle, *rng.choice([(Loop(tuple(steps)),), (steps[0], Loop((steps[1],)), steps[2])]))
    return domain, problem, Schema(Atom("t"), blur(structure_of(problem, hierarchy)), plan)


def random_walk(rng, domain, problem, schema):
    execution, plan = Execution(domain.concrete, problem), []

    def take(heads):
        actions = [Atom(n, row) for n, args in heads for row in product("abcde", repeat=len(args))]
        rng.shuffle(actions)
        for action in actions:
            operator, fault = execution.examine(action)
            if not fault:
                execution.apply(operator, action)
                return plan.append(action)
        return None

    for part in schema.plan[1:]:
        for _ in range(8 if isinstance(part, Loop) else 1):
            take([rng.choice(part.body).head if isinstance(part, Loop) else part.head])
            take([domain.concrete.operators[3].head] * (rng.random() < 0.3))
    return plan


def check_random_domain(seed):
    rng = Random(seed)
    domain, problem, schema = random_case(rng)
    walks = [
        states_of(domain, problem, random_walk(rng, domain, problem, schema)) for _ in range(5)
    ]
    formulas = [text for states in walks for text in true_formulas(rng, problem, states, 4)]
    return assert_none_is_proved(domain, schema, formulas) if formulas else 0


def test_random_domains_with_wide_merged_and_dropped_predicates(tvla):
    assert sum(map(check_random_domain, [0, 1, 2, 9, 10, 126])) >= 20
