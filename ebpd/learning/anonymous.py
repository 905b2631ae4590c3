"""A demonstration's problem as a schema keeps it: with numbers for its objects' names."""

from collections import defaultdict

from ebpd.guarantees.claims import Claims
from ebpd.guarantees.stages import literal_goals
from ebpd.model.atoms import Atom, Literal, fresh
from ebpd.model.domain import Domain
from ebpd.model.numeric import is_comparison
from ebpd.model.problem import Experience, Problem
from ebpd.query.effort import Deadline, Effort

_LARGEST = 1000  # a problem of more facts is not kept


def anonymous(domain: Domain, experience: Experience) -> tuple[Problem, ...]:
    """Nothing, if it is large or has a goal that is a choice."""
    problem = experience.problem
    if problem.size > _LARGEST:
        return ()
    goals, others = literal_goals(Claims(domain, problem, {}, Effort(problem.size, Deadline())))
    if not all(isinstance(goal, Literal) and is_comparison(goal.atom) for goal in others):
        return ()
    facts = problem.static | problem.init
    taken, names = set(domain.constants), dict[str, str]()
    for name in _in_order(experience, [*facts, *problem.values, *(goal.atom for goal in goals)]):
        names[name] = fresh(f"_{len(names) + 1}", taken)
    kept = Problem(
        problem.task.bind(names),
        domain.name,
        {names[name]: problem.objects[name] for name in names},
        frozenset(),
        frozenset(fact.bind(names) for fact in facts),
        frozenset(goal.bind(names) for goal in goals),
        {term.bind(names): value for term, value in problem.values.items()},
        goal_formulas=tuple(goal.bind(names) for goal in others),
    )
    return (kept,)


def _in_order(experience: Experience, atoms: list[Atom]) -> list[str]:
    """The objects as the plan meets them, and then the others by what is said of them."""
    problem = experience.problem
    met = [name for atom in (problem.task, *experience.plan) for name in atom.args]
    order = {name: n for n, name in enumerate(dict.fromkeys(met)) if name in problem.objects}
    about: dict[str, list[Atom]] = defaultdict(list)
    for atom in atoms:
        for name in atom.args:
            about[name].append(atom)

    def said(name: str) -> tuple[object, ...]:
        last = len(problem.objects) + len(met)
        own = [
            ([-1 if t == name else order.get(t, last) for t in a.args], a.name) for a in about[name]
        ]
        return problem.objects[name], sorted(own), name

    while rest := problem.objects.keys() - order.keys():
        order[min(rest, key=said)] = len(met) + len(order)
    return list(order)
