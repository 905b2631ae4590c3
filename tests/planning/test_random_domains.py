"""Learning from a random walk in a random domain, and planning with what was learned."""

from dataclasses import replace
from itertools import product
from random import Random

import authors

from ebpd.learning.learner import learn
from ebpd.model.atoms import Atom, Literal, Parameter
from ebpd.model.domain import Domain, Operator, Signature
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Experience, Problem
from ebpd.scope.library import Library
from ebpd.semantics.execution import Execution
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text

OBJECTS = ("a", "b", "c", "k")  # k is a constant of the domain
ARITIES = {"end": 0, "q": 1, "summary": 1, "maybe": 2, "init": 2, "loop": 3}  # keywords too


def random_domain(random):
    def literals(terms, names, most, positive):
        chosen = random.choices(names, k=random.randint(1, most))
        atoms = [Atom(n, tuple(random.choices(terms, k=ARITIES.get(n, 2)))) for n in chosen]
        return tuple(Literal(atom, random.random() < positive) for atom in atoms)

    operators = []
    for number in range(random.randint(2, 4)):
        variables = ("?x", "?y", "?z")[: random.randint(0, 3)]
        terms = [*variables * 3, "k"]
        needs, gives = (
            literals(terms, [*ARITIES, "="], 3, 0.8),
            literals(terms, list(ARITIES), 3, 0.6),
        )
        if random.random() < 0.4 and len(variables) > 1:
            here, there = Literal(Atom("q", ("?x",))), Literal(Atom("q", ("?y",)))
            needs, gives = (here, *needs[1:]), (here.negated(), there)
        operators.append(
            Operator(
                ("loop", "static", "goal", "domain")[number],
                tuple(map(Parameter, variables)),
                (),
                needs,
                gives,
            )
        )
    predicates = [
        Signature(n, tuple(Parameter(f"?{i}") for i in range(k))) for n, k in ARITIES.items()
    ]
    return Domain(
        "d", constants={"k": "object"}, predicates=tuple(predicates), operators=tuple(operators)
    )


def random_walk(random, domain):
    every = [Atom(name, args) for name, k in ARITIES.items() for args in product(OBJECTS, repeat=k)]
    facts = frozenset(fact for fact in every if random.random() < 0.3)
    init = frozenset(fact for fact in facts if fact.name in domain.fluents)
    objects = dict.fromkeys(OBJECTS[:-1], "object")
    problem = Problem(Atom("d"), "d", objects, facts - init, init, frozenset(), pddl_name="p")
    execution, plan = Execution(domain, problem), []
    for _ in range(60):
        operator = random.choice(domain.operators)
        action = Atom(operator.name, tuple(random.choices(OBJECTS, k=len(operator.parameters))))
        if not execution.examine(action)[1]:
            execution.apply(operator, action)
            plan.append(action)
    changed = [
        Literal(fact, fact not in facts)
        for fact in every
        if (fact in execution.state) != (fact in facts)
    ]
    goal = frozenset(random.sample(changed, min(len(changed), 4)))
    return Experience(replace(problem, goal=goal), tuple(plan))


def outcome(seed):
    """The solver validates every plan, and raises if one is wrong."""
    random = Random(seed)
    domain = PlanningDomain(random_domain(random))
    shown = random_walk(random, domain.concrete)
    if not shown.problem.goal:
        return None
    schema, _, _, failure, _ = learn(domain, shown, "native", "s")
    assert files.parse(to_text(schema), "s", domain) == schema, seed
    library = Library(domain, [schema])
    assert library.retrieve(shown.problem) == [schema], seed
    authors.solve(library, random_walk(random, domain.concrete).problem, outside_scope=True)
    assert bool(authors.solve(library, shown.problem)) != bool(failure), seed
    return not failure


def test_nearly_every_schema_solves_its_demonstration_and_the_rest_say_so():
    outcomes = [outcome(seed) for seed in range(600)]
    assert outcomes.count(True) > 300
    assert 200 * outcomes.count(False) <= outcomes.count(True)
