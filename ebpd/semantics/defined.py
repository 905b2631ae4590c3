"""An action does not apply where its cost or its duration has no value: that, as literals."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from decimal import Decimal

from ebpd.model.atoms import Atom, Literal, Parameter, Plan, is_variable, shape, substitute
from ebpd.model.domain import Domain, Operator, Signature, Timing
from ebpd.model.numeric import Amount, Arithmetic
from ebpd.model.problem import Problem
from ebpd.semantics.amounts import UndefinedAmountError, duration_of

_Values = Mapping[Atom, Decimal]


def lacks_a_value(domain: Domain, problem: Problem, plan: Plan) -> bool:
    """Whether some step's cost or duration, as some operator of its name, has no value."""
    values = problem.values
    for operator in domain.operators:
        timing = _fixed_timing(domain, operator)
        if (terms := _terms(operator.costs)) or timing:
            for action in plan:
                if shape(action) == shape(operator.head):
                    binding = dict(zip(operator.variables, action.args, strict=True))
                    if any(term.bind(binding) not in values for term in terms):
                        return True
                    if timing and not _has_duration(timing, binding, values):
                        return True
    return False


def where_defined(domain: Domain, problem: Problem) -> tuple[Domain, Problem]:
    """Both, with static preconditions: each term has a value, and the values make a duration.

    No file can hold the names of the new predicates.
    """
    operators: list[Operator] = []
    facts: set[Atom] = set()
    shapes: set[tuple[str, int]] = set()
    for number, operator in enumerate(domain.operators):
        timing = _fixed_timing(domain, operator)
        lengths = [amount for _, amount in timing.duration] if timing else []
        needs = [Literal(_defined(term)) for term in _terms([*operator.costs, *lengths])]
        if timing and (bad := _untimely(timing, problem.values)):
            barred = Atom(f"untimely:{number}", tuple(bad[0]))
            needs.append(Literal(barred, False))
            facts.update(barred.bind(each) for each in bad)
        shapes.update(shape(atom) for atom, _ in needs)
        operators.append(replace(operator, static=(*operator.static, *needs)))
    facts.update(fact for fact in map(_defined, problem.values) if shape(fact) in shapes)
    predicates = [
        Signature(name, tuple(Parameter(f"?x{i}") for i in range(arity)))
        for name, arity in sorted(shapes)
    ]
    return (
        replace(domain, operators=tuple(operators), predicates=(*domain.predicates, *predicates)),
        replace(problem, static=problem.static.union(facts)),
    )


def _fixed_timing(domain: Domain, operator: Operator) -> Timing | None:
    """Its timing, unless the duration depends on the state: then its comparisons see to it."""
    timing = operator.timing
    return None if timing and timing.reads(domain.quantities) else timing


def _untimely(timing: Timing, values: _Values) -> list[dict[str, str]]:
    """The bindings under which each term of the duration has a value, and the duration has none."""
    bindings: list[dict[str, str]] = [{}]
    for term in _terms(amount for _, amount in timing.duration):
        bindings = list(_joined(bindings, term, values))
    return [each for each in bindings if not _has_duration(timing, each, values)]


def _joined(
    bindings: list[dict[str, str]], term: Atom, values: _Values
) -> Iterator[dict[str, str]]:
    """Each binding, extended in each way that gives the term a value."""
    shared = tuple(name for name in term.args if bindings and name in bindings[0])
    rows: dict[tuple[str, ...], list[dict[str, str]]] = {}
    for known in values:
        row = {a: b for a, b in zip(term.args, known.args, strict=False) if is_variable(a)}
        if term.bind(row) == known:
            rows.setdefault(substitute(shared, row), []).append(row)
    for binding in bindings:
        yield from (binding | row for row in rows.get(substitute(shared, binding), ()))


def _has_duration(timing: Timing, binding: Mapping[str, str], values: _Values) -> bool:
    try:
        duration_of(timing, binding, values)
    except UndefinedAmountError:
        return False
    return True


def _defined(term: Atom) -> Atom:
    return Atom(f"defined:{term.name}", term.args)


def _terms(amounts: Iterable[Amount]) -> list[Atom]:
    terms: list[Atom] = []
    for amount in amounts:
        if isinstance(amount, Arithmetic):
            terms += _terms(amount.operands)
        elif isinstance(amount, Atom):
            terms.append(amount)
    return list(dict.fromkeys(terms))
