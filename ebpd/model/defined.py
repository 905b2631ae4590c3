"""An action does not apply where its cost or its duration has no value: that, as a literal."""

from collections.abc import Iterator
from dataclasses import replace

from ebpd.model.atoms import Atom, Literal, Plan, shape
from ebpd.model.domain import Amount, Arithmetic, Domain, Operator, Parameter, Signature
from ebpd.model.problem import Problem


def lacks_a_value(domain: Domain, problem: Problem, plan: Plan) -> bool:
    """Whether some step's cost or duration, as some operator of its name, has no value."""
    for operator in domain.operators:
        for term in _terms(operator):
            for action in plan:
                if shape(action) == shape(operator.head):
                    binding = dict(zip(operator.variables, action.args, strict=True))
                    if term.bind(binding) not in problem.values:
                        return True
    return False


def where_defined(domain: Domain, problem: Problem) -> tuple[Domain, Problem]:
    """Both, with a static precondition for each value that an operator needs."""
    needed = [list(dict.fromkeys(_terms(each))) for each in domain.operators]
    shapes = {shape(term) for terms in needed for term in terms}
    operators = [
        replace(each, static=each.static + tuple(Literal(_defined(term)) for term in terms))
        for each, terms in zip(domain.operators, needed, strict=True)
    ]
    predicates = [
        Signature(_defined(Atom(name)).name, tuple(Parameter(f"?x{i}") for i in range(arity)))
        for name, arity in sorted(shapes)
    ]
    facts = [_defined(term) for term in problem.values if shape(term) in shapes]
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
