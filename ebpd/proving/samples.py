"""Small problems that meet a guarantee, drawn at random. The test of conditions is the judge."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import permutations
from random import Random

from ebpd.guarantees.conditions import breaches
from ebpd.model.atoms import EQUALITY, Atom, Literal, Parameter, Template, fresh, is_variable, shape
from ebpd.model.domain import Domain
from ebpd.model.guarantee import DEFINED, HOLDS, POSITIVE, REACHABLE, Claim, Guarantee, ProvedMethod
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.numeric import terms_compared
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.semantics.travel import Road, roads_of

_NEW_OBJECTS = 7  # how far a problem may grow beyond the plainest one for its method
_PATIENCE = 300  # changes in a row that give nothing new, before the drawing ends


def guaranteed_problems(domain: PlanningDomain, schema: Schema, seed: int = 0) -> Iterator[Problem]:
    """Problems with an open goal: the plainest, the demonstrations, and changes of those."""
    random, concrete = Random(seed), domain.concrete
    guarantee = schema.guarantee or Guarantee()
    seen: set[object] = set()

    def accepts(problem: Problem) -> bool:
        key = problem.task, problem.static, problem.init, problem.goal, *problem.values.items()
        if key in seen or not _open_goals(problem):
            return False
        seen.add(key)
        return not any(breaches(concrete, schema, problem))

    plainest = [_plainest(concrete, schema, guarantee, each) for each in guarantee.methods]
    name = None if schema.task.args else "drawn"
    for shown in (replace(each, pddl_name=name) for each in schema.demonstrations):
        plainest.append(_with_facts(concrete, shown, sorted(shown.init), sorted(shown.goal)))
    walks = [(each, len(each.objects) + _NEW_OBJECTS) for each in plainest if accepts(each)]
    yield from (problem for problem, _ in walks)
    failures = 0
    while walks and failures < _PATIENCE:
        last, most = walks[number := random.randrange(len(walks))]
        problem, failures = changed(concrete, last, random), failures + 1
        if len(problem.objects) <= most and accepts(problem):
            # A new object mostly has to bring a new goal.
            asked = len(problem.objects) > len(last.objects) and random.random() < 0.9
            if _open_goals(problem) >= _open_goals(last) + asked:
                walks[number] = problem, most
            failures = 0
            yield problem


def _open_goals(problem: Problem) -> int:
    state = problem.static | problem.init
    return sum((atom in state) != positive for atom, positive in problem.goal)


def changed(domain: Domain, problem: Problem, random: Random) -> Problem:
    """The problem with an object copied, an amount altered, or a fact or a goal changed."""
    objects = {**domain.constants, **problem.objects}
    facts, goals = sorted(problem.static | problem.init), sorted(problem.goal)

    def altered(atom: Atom) -> Atom:
        for term in random.sample(atom.args, min(len(atom.args), random.randint(1, 2))):
            alike = sorted(name for name in objects if objects[name] == objects[term])
            atom = atom.bind({term: random.choice(alike)})
        return atom

    if problem.objects and random.random() < 0.25:
        wanted = [term for goal in goals for term in goal.atom.args if term in problem.objects]
        old = random.choice(wanted if wanted and random.random() < 0.7 else sorted(problem.objects))
        names = {old: fresh(old.rstrip("0123456789") or "x", set(objects))}
        facts += [fact.bind(names) for fact in facts]
        own = [goal for goal in goals if old in goal.atom.args and random.random() < 0.7]
        # The copy has a goal like the original's, or one that builds on the original.
        above = {term: old for goal in own for term in goal.atom.args if random.random() < 0.3}
        goals += [goal.bind(above | names) for goal in own]
        values = {term.bind(names): value for term, value in problem.values.items()}
        problem = replace(
            problem,
            objects={**problem.objects, names[old]: objects[old]},
            values={**problem.values, **values},
        )
    elif domain.is_numeric and problem.values and random.random() < 0.3:
        values = {random.choice(sorted(problem.values)): Decimal(random.randrange(4))}
        problem = replace(problem, values={**problem.values, **values})
    elif goals and random.random() < 0.4:
        goal = goals.pop(random.randrange(len(goals)))
        options = [goal, goal._replace(atom=altered(goal.atom))]
        goals += [each for each in options if random.random() < 0.8]
    elif facts:
        fact = facts.pop(random.randrange(len(facts)))
        facts += [each for each in (fact, altered(fact)) if random.random() < 0.6]
    return _with_facts(domain, problem, facts, goals)


def _with_facts(
    domain: Domain, problem: Problem, facts: list[Atom], goals: list[Literal]
) -> Problem:
    init = frozenset(fact for fact in facts if fact.name in domain.fluents)
    return replace(problem, static=frozenset(facts) - init, init=init, goal=frozenset(goals))


def _plainest(
    domain: Domain, schema: Schema, guarantee: Guarantee, method: ProvedMethod
) -> Problem:
    """Each variable is an object of its own, and each mover has roads between all its places."""
    parameters = [*guarantee.parameters, *method.needs.parameters]
    claims = [Claim.wanted(method.goal), *method.needs.claims]
    taken = {name for name, _ in parameters}
    for roads in roads_of(domain, guarantee).values():
        ends = [c.atom for c in method.needs.claims if c.tag == REACHABLE]
        ends = [end for end in ends if shape(end) == shape(roads[0].here)]
        for mover in dict.fromkeys(roads[0].mover(end.args) for end in ends):
            places = [end.args[roads[0].place] for end in ends if roads[0].mover(end.args) == mover]
            road = _fitting(domain, roads, mover, parameters)
            own = dict(road.operator.parameters)
            parameters.append(Parameter(start := fresh(road.start, taken), own[road.start]))
            claims.append(Claim(HOLDS, Atom(road.here.name, road.placed(mover, start))))
            names = dict(zip(road.mover(road.here.args), mover, strict=True))
            names |= {n: fresh(n, taken) for n in own if n not in (*names, road.start, road.to)}
            parameters += [Parameter(names[name], own[name]) for name in names]
            for pair in permutations(dict.fromkeys((start, *places)), 2):
                binding = names | dict(zip((road.start, road.to), pair, strict=True))
                claims += [claim.bind(binding) for claim in road.conditions]
    return _problem_of(domain, schema, parameters, claims)


def _fitting(
    domain: Domain, roads: list[Road], mover: tuple[str, ...], known: list[Parameter]
) -> Road:
    def misfits(road: Road) -> int:
        own = dict(road.operator.parameters)
        pairs = zip(road.mover(road.here.args), mover, strict=True)
        return sum(not _kinds(domain, [*known, Parameter(t, own[name])], t) for name, t in pairs)

    return min(roads, key=misfits)


def _kinds(domain: Domain, parameters: list[Parameter], name: str) -> list[str]:
    """The types that fit all of a name's declarations, the most general first."""
    own = [types for each, types in parameters if each == name]
    fitting = [k for k in domain.supertypes if all(domain.fits(k, types) for types in own)]
    return sorted(fitting, key=lambda kind: (len(domain.supertypes[kind]), kind))


def _problem_of(
    domain: Domain, schema: Schema, parameters: list[Parameter], claims: list[Claim]
) -> Problem:
    taken = set(domain.constants)
    variables = dict.fromkeys(name for name, _ in parameters if is_variable(name))
    names = {name: fresh(f"o-{name[1:]}".partition(".")[0], taken) for name in variables}
    objects = {names[n]: kind for n in variables for kind in _kinds(domain, parameters, n)[:1]}
    ground = [claim.bind(names) for claim in claims if claim.positive]
    values = {claim.atom: Decimal(1) for claim in ground if claim.tag in (DEFINED, POSITIVE)}
    values |= {term: Decimal(1) for claim in ground for term in terms_compared(claim.atom)}
    ground = [claim for claim in ground if not isinstance(claim.atom.name, Template)]
    goals = [claim.subject for claim in ground if claim.is_goal]
    facts = [claim.atom for claim in ground if claim.tag == HOLDS and claim.atom.name != EQUALITY]
    facts += [goal.atom for goal in goals[:1] if not goal.positive]
    nothing: frozenset[Atom] = frozenset()
    name = None if schema.task.args else "drawn"
    problem = Problem(
        schema.task.bind(names), domain.name, objects, nothing, nothing, frozenset(), values, name
    )
    return _with_facts(domain, problem, facts, goals)
