"""An action does not apply where its cost or its duration has no value: that, as a literal."""

from collections.abc import Iterator
from dataclasses import replace
from math import prod

from ebpd.model.atoms import EQUALITY, Atom, Literal, is_variable
from ebpd.model.domain import Amount, Arithmetic, Domain, Operator, Parameter, Signature
from ebpd.model.problem import Problem
from ebpd.model.state import GroundState


def where_defined(domain: Domain, problem: Problem) -> tuple[Domain, Problem]:
    """Both, with a static precondition for each value that an operator could find missing.

    They are returned as they are if there is none.
    """
    gaps = [
        [term for term in dict.fromkeys(_terms(each)) if _may_lack(domain, problem, each, term)]
        for each in domain.operators
    ]
    if not (shapes := {(name, len(args)) for terms in gaps for name, args in terms}):
        return domain, problem
    operators = [
        replace(each, static=each.static + tuple(Literal(_defined(term)) for term in terms))
        for each, terms in zip(domain.operators, gaps, strict=True)
    ]
    predicates = [
        Signature(_defined(Atom(name)).name, tuple(Parameter(f"?x{i}") for i in range(arity)))
        for name, arity in sorted(shapes)
    ]
    facts = [_defined(term) for term in problem.values if (term.name, len(term.args)) in shapes]
    return (
        replace(domain, operators=tuple(operators), predicates=(*domain.predicates, *predicates)),
        replace(problem, static=problem.static.union(facts)),
    )


def _defined(term: Atom) -> Atom:
    return Atom(f"defined:{term.name}", term.args)  # no file can hold this name


def _terms(operator: Operator) -> Iterator[Atom]:
    amounts: list[Amount] = [*operator.costs]
    amounts += [amount for _, amount in operator.timing.duration] if operator.timing else []
    while amounts:
        if isinstance(amount := amounts.pop(), Arithmetic):
            amounts += amount.operands
        elif isinstance(amount, Atom):
            yield amount


def _may_lack(domain: Domain, problem: Problem, operator: Operator, term: Atom) -> bool:
    """False if it has a value wherever some static precondition holds, or for all objects."""
    variables = set(filter(is_variable, term.args))
    for (name, terms), positive in operator.conditions:
        if positive and name != EQUALITY and name not in domain.fluents and variables <= set(terms):
            facts = (fact for fact in problem.static | problem.init if fact.name == name)
            bindings = (dict(zip(terms, fact.args, strict=False)) for fact in facts)
            if all(term.bind(binding) in problem.values for binding in bindings):
                return False
    objects = GroundState(domain, problem.objects, ())
    ranges = {v: objects.members(types) for v, types in operator.parameters if v in variables}
    given = 0
    for name, args in problem.values:
        binding = {v: value for v, value in zip(term.args, args, strict=False) if v in ranges}
        if (name, args) == term.bind(binding):
            given += all(value in ranges[v] for v, value in binding.items())
    return given < prod(map(len, ranges.values()))
