"""Whatever is guaranteed gets a valid plan from the proved strategy. All of this is seeded."""

from collections import Counter
from dataclasses import replace
from decimal import Decimal
from itertools import product
from random import Random

import pytest
from proofs import (
    SHOWN,
    action,
    bundled,
    domain_of,
    domain_text,
    is_guaranteed,
    proved,
    refusal,
    verdicts,
)

from ebpd.errors import InputError
from ebpd.guarantees.claims import Claims
from ebpd.guarantees.serial import actions_of
from ebpd.learning.learner import learn
from ebpd.model.atoms import Atom, Literal
from ebpd.model.guarantee import Guarantee, Trip
from ebpd.model.problem import Experience, Problem
from ebpd.proving.prover import prove
from ebpd.query.effort import Deadline, Effort
from ebpd.semantics.constructs import used_by
from ebpd.semantics.execution import Execution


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


def random_domain(random, rich=False):
    """Travel, and a few operators that tend to feed one another. Any terms may be one object.

    If `rich`, they may have formulas, conditional effects and numbers, and roads may have gates.
    """

    def literals(names, most, positive):
        chosen = random.sample(names, random.randint(0, most))
        atoms = [f"({n} {' '.join(random.choices(['?x', '?y'], k=ARITIES[n]))})" for n in chosen]
        return [atom if random.random() < positive else f"(not {atom})" for atom in atoms]

    def one(*names):
        name = random.choice(names)
        return f"({name} {' '.join(random.choices(['?x', '?y'], k=ARITIES[name]))})"

    def construct():
        """More that an operator needs, and more that it does."""
        plain, spoilt = ("kind", "link", "f", "p", "q", "r"), ("f", "p", "q", "r", "done")
        amount = random.choice(["1", "2", "(cost ?x)"])
        return random.choice(
            [
                (f"(or {one(*plain)} {one(*plain)})", ""),
                (f"(imply {one('kind', 'p')} {one(*plain)})", ""),
                (f"(forall (?z) (imply (link ?z ?x) (or (p ?z) {one(*plain)})))", ""),
                ("(forall (?z) (imply (and (link ?z ?x) (not (kind ?z))) (done ?z)))", ""),
                ("(exists (?z) (r ?x ?z))", ""),
                ("", f"(when {one(*plain)} {one(*spoilt)})"),
                ("", f"(when {one(*plain)} (not {one(*spoilt)}))"),
                ("", f"(forall (?z) (when (link ?x ?z) (not ({random.choice('pq')} ?z))))"),
                (f"(>= (fuel) {amount})", ""),
                (f"(>= (stock ?x) {amount})", f"(decrease (stock ?x) {amount})"),
                ("", f"({random.choice(['increase', 'decrease', 'assign'])} (fuel) {amount})"),
            ]
        )

    conditions = literals(["link", "kind", "f"], 2, 0.8)
    marks = literals(["done"], 1, 1) if random.random() < 0.2 else []
    gated = rich and random.random() < 0.3
    conditions += ["(open ?y)"] * gated
    actions = [
        action(
            "go",
            "?x ?y",
            " ".join(["(at ?x)", *conditions]),
            f"(not (at ?x)) (at ?y) {' '.join(marks)}",
        )
    ]
    if gated:
        actions.append(action("unbar", "?x ?y", f"(at ?x) {one('link', 'kind', 'f')}", "(open ?y)"))
    for number, result in enumerate(
        random.sample(["(done ?x)", "(put ?x ?y)", "(q ?x)", "(f)"], 3)
    ):
        needs = literals(["at", "at", "kind", "f", "p", "q", "r"], 3, 0.9)
        spent = [f"(not {n})" for n in needs if "not" not in n and "kind" not in n]
        effects = [each for each in spent if random.random() < (0.1 if "at" in each else 0.4)]
        effects += [result, *literals(["f", "p", "r", "put"], 1, 0.6)]
        for need, effect in [construct()] if rich and random.random() < 0.7 else ():
            needs, effects = [*needs, need], [*effects, effect]
        actions.append(action(f"do{number}", "?x ?y", " ".join(needs), " ".join(effects)))
    predicates = [f"({n} {' '.join(['?x', '?y'][:k])})" for n, k in ARITIES.items()]
    functions = ["(:functions (fuel) (cost ?x) (stock ?x))"] * rich
    predicates += ["(open ?x)"] * rich
    return domain_of(domain_text("", " ".join(predicates), *functions, *actions))


def random_walk(random, domain):
    """A problem, and a plan that meets its goals."""
    every = [Atom(n, args) for n, k in ARITIES.items() for args in product(OBJECTS, repeat=k)]
    share = {"at": 0.1, "done": 0.1, "put": 0.05, "q": 0.2}
    facts = {fact for fact in every if random.random() < share.get(fact.name, 0.65)}
    facts = frozenset([*facts, Atom("at", ("a",))])
    init = frozenset(fact for fact in facts if fact.name in domain.fluents)
    objects = dict.fromkeys(OBJECTS, "object")
    problem = Problem(Atom("d"), "d", objects, facts - init, init, frozenset(), pddl_name="p")
    if domain.is_numeric:
        terms = [Atom("fuel"), *(Atom(name, (o,)) for name in ("cost", "stock") for o in OBJECTS)]
        problem = replace(problem, values={term: Decimal(random.randint(1, 4)) for term in terms})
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


def constructs_in(domain, guarantee):
    """Those that the proof had to deal with."""
    methods = [each for part in guarantee.parts for each in (*part.methods, *part.crossings)]
    taken = {step.name for method in methods for step in method.steps}
    used = {name for each in domain.operators if each.name in taken for name in used_by(each)}
    return used | {"gates" for part in guarantee.parts if part.crossings}


def trial(seed, rich):
    random = Random(seed)
    domain = random_domain(random, rich)
    shown = random_walk(random, domain.concrete)
    try:
        schema = learn(domain, shown, "native", "s").schema
    except InputError:
        return Counter()
    if not (proof := prove(domain, schema)):
        refusal(proof)
        return Counter(refused=1)
    others = [random_walk(random, domain.concrete).problem for _ in range(10)]
    found = Counter(is_guaranteed(domain, proof.schema, problem) for problem in others)
    found.update(constructs_in(domain.concrete, proof.schema.guarantee))
    return found + verdicts(domain, proof.schema, [shown.problem], random, 30) + Counter(proved=1)


def test_random_domains():
    found = sum((trial(seed, False) for seed in range(50)), Counter())
    assert min(found["proved"], found["refused"]) >= 5, found
    assert min(found[True], found[False]) >= 200, found


def test_random_domains_with_formulas_gates_and_numbers():
    found = sum((trial(seed, True) for seed in range(60)), Counter())
    assert min(found["proved"], found["refused"]) >= 5, found
    assert min(found[True], found[False]) >= 200, found
    drawn = ("disjunctions", "quantifiers", "conditional effects", "numeric fluents", "gates")
    assert min(found[construct] for construct in drawn) >= 2, found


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


def test_a_one_way_route_is_the_longest_walk_that_a_search_finds():
    go = action("go", "?m ?x ?y", "(at ?m ?x) (link ?x ?y)", "(not (at ?m ?x)) (at ?m ?y)")
    domain = domain_of(domain_text("", "(at ?m ?x) (link ?x ?y)", go)).concrete
    places, found = "abcdefg", Counter()
    for random in map(Random, range(200)):
        links = [
            (x, y) for x, y in product(places, repeat=2) if random.random() < (0.1, 0.4)[x < y]
        ]
        starts = {mover: random.choice("abc") for mover in "ab"}
        static = frozenset(Atom("link", pair) for pair in links)
        init = frozenset(Atom("at", pair) for pair in starts.items())
        objects = dict.fromkeys(places, "object")
        problem = Problem(Atom("d"), "d", objects, static, init, frozenset())
        asked = Claims(domain, problem, {}, Effort(0, Deadline()))
        asked.travel(Guarantee(travel=("go",), one_way=True))
        routes, execution = asked.regions["at", 2], Execution(domain, problem)
        for mover, start in starts.items():
            walks = last = {(start, frozenset(start))}
            while (
                last := {(y, seen | {y}) for at, seen in last for x, y in links if x == at} - walks
            ):
                walks = walks | last
            ahead = [place for _, place in routes.ahead((mover,))]
            assert len(ahead) == len(set(ahead)) == max(len(seen) for _, seen in walks)
            found["a place is passed by" if {at for at, _ in walks} - set(ahead) else "all"] += 1
            for number, place in enumerate(ahead):
                for move in actions_of(Trip(Atom("at", (mover, place))), asked):
                    operator, faults = execution.examine(move)
                    assert not faults
                    execution.apply(operator, move)
                assert ("at", (mover, place)) in execution.state
                onward = {place}
                for _ in places:
                    onward |= {y for x, y in links if x in onward}
                within = {each for each in places if (mover, each) in routes}
                assert within == onward & set(ahead) >= set(ahead[number:])
    assert min(found["all"], found["a place is passed by"]) >= 60, found
