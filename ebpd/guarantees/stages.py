"""A problem as each stage of a guarantee sees it."""

from collections.abc import Collection, Iterator

from ebpd.guarantees.allotment import allot
from ebpd.guarantees.claims import Claims
from ebpd.model.atoms import Atom, Literal
from ebpd.model.domain import Domain
from ebpd.model.formula import And, ForAll, Formula, Or
from ebpd.model.guarantee import ALLOTTED, Case, Claim, Guarantee, ProvedMethod, Stage
from ebpd.model.numeric import is_comparison
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.query.effort import Deadline, Effort

_ALWAYS = Case((), ())


def claims_on(
    domain: Domain, schema: Schema, problem: Problem, deadline: Deadline, choosing: bool = True
) -> Claims:
    """One budget of work, linear in the problem, is for all that is asked of it."""
    task = dict(zip(schema.task.args, problem.task.args, strict=True))
    guarantee = schema.guarantee or Guarantee()
    choosing = choosing or bool(guarantee.stages or _sparing(guarantee))
    return Claims(domain, problem, task, Effort(problem.size, deadline), choosing)


def parts_on(
    guarantee: Guarantee, goals: Collection[Literal], asked: Claims
) -> Iterator[tuple[Stage | None, Guarantee]]:
    """Make each stage's goals and roads those of `asked` in turn, and then the problem's own."""
    for stage in (*guarantee.stages, None):
        part = stage.guarantee if stage else guarantee
        asked.want(goals)
        asked.travel(part)
        if stage:
            asked.want({goal for rule in stage.rules for goal in _instances(*rule, asked)})
        if sparing := _sparing(part):
            allot(sparing, asked)
        yield stage, part


def literal_goals(asked: Claims) -> tuple[frozenset[Literal], list[Formula]]:
    """The problem's goals, with each `forall` as its instances; and those that are no literals."""
    domain, problem = asked.state.domain, asked.state.problem
    found = {goal: _rules_for(domain, goal) for goal in problem.goal_formulas}
    more = [_instances(*rule, asked) for rules in found.values() for rule in rules or ()]
    others = [goal for goal, rules in found.items() if rules is None]
    return problem.goal.union(*more) if more else problem.goal, others


def _rules_for(
    domain: Domain, goal: Formula, case: Case = _ALWAYS
) -> list[tuple[Literal, Case]] | None:
    """A goal as literals, each for all the objects that meet some static facts. Or else None."""
    if isinstance(goal, ForAll) and set(case.variables).isdisjoint(n for n, _ in goal.parameters):
        return _rules_for(domain, goal.body, Case(case.parameters + goal.parameters, case.claims))
    if isinstance(goal, And):
        parts = [_rules_for(domain, part, case) for part in goal.parts]
        return None if None in parts else [rule for part in parts for rule in part or ()]
    if isinstance(goal, Or):
        plain = [p for p in goal.parts if isinstance(p, Literal) and not is_comparison(p.atom)]
        fixed = [part for part in plain if part.atom.name not in domain.fluents]
        unless = tuple(Claim.holds(part.negated()) for part in fixed)
        if len(rest := [part for part in goal.parts if part not in fixed]) == 1:
            return _rules_for(domain, rest[0], Case(case.parameters, case.claims + unless))
    if isinstance(goal, Literal) and not is_comparison(goal.atom):
        basic = goal.atom.name in domain.fluents and goal.atom.name not in domain.derived
        return [(goal, case)] if basic else None
    return None


def _instances(goal: Literal, case: Case, asked: Claims) -> list[Literal]:
    task = {name: value for name, value in asked.task.items() if name not in case.variables}
    name, args = goal.atom.bind(task)
    return [Literal(Atom(name, row), goal.positive) for row in asked.query(case, (), args).rows()]


def _sparing(guarantee: Guarantee) -> list[ProvedMethod]:
    return [m for m in guarantee.methods if any(c.tag == ALLOTTED for c in m.needs.claims)]
