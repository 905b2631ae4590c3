"""Whatever is guaranteed gets a valid plan from the proved strategy. All of this is seeded."""

from collections import Counter
from dataclasses import replace
from itertools import islice, product
from random import Random

import pytest
from proofs import SHOWN, action, bundled, domain_of, domain_text, is_guaranteed, proved

from ebpd.errors import InputError
from ebpd.guarantees.claims import Claims
from ebpd.learning.learner import learn
from ebpd.model.atoms import Atom, Literal
from ebpd.model.guarantee import Guarantee
from ebpd.model.problem import Experience, Problem
from ebpd.proving.prover import prove
from ebpd.proving.samples import changed, guaranteed_problems
from ebpd.query.effort import Deadline, Effort
from ebpd.semantics.execution import Execution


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
    starts = [*starts, *islice(guaranteed_problems(domain, schema, random.random()), number // 2)]
    assert all(is_guaranteed(domain, schema, problem) for problem in starts[1:])
    problems = (damaged(domain.concrete, random.choice(starts), random) for _ in range(number))
    return Counter(is_guaranteed(domain, schema, problem) for problem in problems)


@pytest.mark.parametrize("name", [*SHOWN, "table", "reversed"])
def test_damaged_problems(name):
    domain, problem, proof = proved(SHOWN[name]) if name in SHOWN else bundled(name)
    found = verdicts(domain, proof.schema, [problem], Random(name), 200)
    assert min(found[True], found[False]) >= (5 if name == "lamps" else 25), found


def test_too_few_keys_and_a_road_removed():
    domain, problem, proof = proved(SHOWN["fitter"])
    for fact in (Atom("new", ("k1",)), Atom("lies", ("k2", "a")), Atom("way", ("b", "a"))):
        fewer = replace(problem, init=problem.init - {fact}, static=problem.static - {fact})
        assert not is_guaranteed(domain, proof.schema, fewer)


ARITIES = {"at": 1, "link": 2, "kind": 1, "f": 0, "p": 1, "q": 1, "r": 2, "done": 1, "put": 2}
OBJECTS = "abcd"


def random_domain(random):
    """Travel, and a few operators that tend to feed one another. Any terms may be one object."""

    def literals(names, most, positive):
        chosen = random.sample(names, random.randint(0, most))
        atoms = [f"({n} {' '.join(random.choices(['?x', '?y'], k=ARITIES[n]))})" for n in chosen]
        return [atom if random.random() < positive else f"(not {atom})" for atom in atoms]

    conditions = literals(["link", "kind", "f"], 2, 0.8)
    marks = literals(["done"], 1, 1) if random.random() < 0.2 else []
    actions = [
        action(
            "go",
            "?x ?y",
            " ".join(["(at ?x)", *conditions]),
            f"(not (at ?x)) (at ?y) {' '.join(marks)}",
        )
    ]
    for number, result in enumerate(
        random.sample(["(done ?x)", "(put ?x ?y)", "(q ?x)", "(f)"], 3)
    ):
        needs = literals(["at", "at", "kind", "f", "p", "q", "r"], 3, 0.9)
        spent = [f"(not {n})" for n in needs if "not" not in n and "kind" not in n]
        effects = [each for each in spent if random.random() < (0.1 if "at" in each else 0.4)]
        effects += [result, *literals(["f", "p", "r", "put"], 1, 0.6)]
        actions.append(action(f"do{number}", "?x ?y", " ".join(needs), " ".join(effects)))
    predicates = [f"({n} {' '.join(['?x', '?y'][:k])})" for n, k in ARITIES.items()]
    return domain_of(domain_text("", " ".join(predicates), *actions))


def random_walk(random, domain):
    """A problem, and a plan that meets its goals."""
    every = [Atom(n, args) for n, k in ARITIES.items() for args in product(OBJECTS, repeat=k)]
    share = {"at": 0.1, "done": 0.1, "put": 0.05, "q": 0.2}
    facts = {fact for fact in every if random.random() < share.get(fact.name, 0.65)}
    facts = frozenset([*facts, Atom("at", ("a",))])
    init = frozenset(fact for fact in facts if fact.name in domain.fluents)
    objects = dict.fromkeys(OBJECTS, "object")
    problem = Problem(Atom("d"), "d", objects, facts - init, init, frozenset(), pddl_name="p")
    execution, plan = Execution(domain, problem), []
    for operator in random.choices(domain.operators, k=25):
        step = Atom(operator.name, tuple(random.choices(OBJECTS, k=2)))
        if not execution.examine(step)[1]:
            execution.apply(operator, step)
            plan.append(step)
    new = [
        f for f in every if f in execution.state and f not in facts and f.name in ("done", "put")
    ]
    goal = frozenset(map(Literal, random.sample(new, min(len(new), 3))))
    return Experience(replace(problem, goal=goal), tuple(plan))


def trial(seed):
    random = Random(seed)
    domain = random_domain(random)
    shown = random_walk(random, domain.concrete)
    try:
        schema = learn(domain, shown, "native", "s").schema
    except InputError:
        return Counter()
    if not (proof := prove(domain, schema)):
        return Counter(refused=1)
    others = [random_walk(random, domain.concrete).problem for _ in range(10)]
    found = Counter(is_guaranteed(domain, proof.schema, problem) for problem in others)
    return found + verdicts(domain, proof.schema, [shown.problem], random, 30) + Counter(proved=1)


def test_random_domains():
    found = sum(map(trial, range(50)), Counter())
    assert min(found["proved"], found["refused"]) >= 5, found
    assert min(found[True], found[False]) >= 200, found


@pytest.mark.parametrize(
    "conditions",
    [
        "(link ?x ?y)",
        "(link ?y ?x)",
        "(link ?x ?y) (kind ?m) (not (at ?m ?y))",
        "(link ?x ?z) (link ?y ?z) (not (= ?x ?y))",
        "(link ?x ?z) (link ?z ?y) (link ?m ?z)",
        "(kind ?x) (not (link ?m ?y))",
        "(link ?y ?x) (not (kind ?y)) (kind ?z)",
    ],
)
def test_regions_and_routes_are_those_that_a_search_finds(conditions):
    go = action("go", "?m ?x ?y ?z", f"(at ?m ?x) {conditions}", "(not (at ?m ?x)) (at ?m ?y)")
    domain = domain_of(domain_text("", "(at ?m ?x) (link ?x ?y) (kind ?x)", go)).concrete
    (operator,), places, random, found = domain.operators, "abcde", Random(conditions), Counter()
    for _ in range(15):
        static = [
            Atom("link", pair) for pair in product(places, repeat=2) if random.random() < 0.35
        ]
        static += [Atom("kind", (place,)) for place in places if random.random() < 0.7]
        init = frozenset(Atom("at", (m, random.choice(places))) for m in random.choices("ab", k=3))
        objects = dict.fromkeys(places, "object")
        problem = Problem(Atom("d"), "d", objects, frozenset(static), init, frozenset())
        asked = Claims(domain, problem, {}, Effort(0, Deadline()))
        asked.travel(Guarantee(travel=("go",)))
        regions = asked.regions["at", 2]
        for mover in "ab":
            leads = {(x, x) for x in places}
            for x, y, z in product(places, repeat=3):
                there = Execution(
                    domain, replace(problem, init=frozenset([Atom("at", (mover, x))]))
                )
                leads |= set() if there.examine(Atom("go", (mover, x, y, z)))[1] else {(x, y)}
            for via, x, y in product(places, repeat=3):
                leads |= {(x, y)} if {(x, via), (via, y)} <= leads else set()
            for end in places:
                starts = [fact.args[1] for fact in init if fact.args[0] == mover]
                expected = any({(start, end), (end, start)} <= leads for start in starts)
                found[expected] += 1
                assert ((mover, end) in regions) == expected
                execution = Execution(domain, problem)
                for move in regions.route((mover, end)) if expected else ():
                    assert not execution.examine(move)[1]
                    execution.apply(operator, move)
                assert (("at", (mover, end)) in execution.state) == expected
    assert min(found[True], found[False]) >= 20
