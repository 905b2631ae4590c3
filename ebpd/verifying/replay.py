"""What a refutation claims, and a check of it that shares no matching or typing with the search."""

from collections.abc import Sequence
from dataclasses import dataclass

from ebpd.model.atoms import EQUALITY, Atom, Literal, Plan, is_variable
from ebpd.model.domain import Domain, Operator
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Problem
from ebpd.semantics.execution import Execution
from ebpd.verifying.properties import Hazard


@dataclass(frozen=True)
class Refutation:
    """The schema's plan for a problem in its scope. After `after` actions, the `facts` hold."""

    problem: Problem
    plan: Plan
    after: int
    facts: tuple[Literal, ...]


def confirms(
    domain: Domain,
    hierarchy: Hierarchy,
    formula: Hazard,
    claim: Refutation,
    operators: Sequence[Operator],
) -> bool:
    """Whether one run, with an operator for each step, meets the formula and the goal."""
    run = Execution(domain, claim.problem)

    def takes(steps: slice) -> bool:
        for action, operator in zip(tuple(claim.plan)[steps], operators[steps], strict=True):
            if operator.name != action.name or run.examine(action, [operator])[1]:
                return False
            run.apply(operator, action)
        return True

    return (
        _is_instance(claim.facts, formula)
        and takes(slice(claim.after))
        and all(_holds(run, hierarchy, literal) for literal in claim.facts)
        and takes(slice(claim.after, None))
        and not run.unmet_goals()
    )


def _is_instance(literals: tuple[Literal, ...], formula: Hazard) -> bool:
    binding = {
        term: name
        for pattern, literal in zip(formula.literals, literals, strict=False)
        for term, name in zip(pattern.atom.args, literal.atom.args, strict=False)
        if is_variable(term)
    }
    return literals == tuple(each.bind(binding) for each in formula.literals)


def _holds(run: Execution, hierarchy: Hierarchy, literal: Literal) -> bool:
    """An abstract fact is true if a child is, and false if it could have one and has none."""
    atom, positive = literal
    if not run.objects.keys() >= {*atom.args}:
        return False
    if atom.name == EQUALITY:
        return run.holds(literal, {})
    if any(hierarchy.parent_fact(Atom(*fact)) == atom for fact in run.state):
        return positive
    return not positive and _is_well_typed(run, hierarchy, atom)


def _is_well_typed(run: Execution, hierarchy: Hierarchy, atom: Atom) -> bool:
    for name, parameters in run.domain.predicates:
        types = {f"?{place}": each.types for place, each in enumerate(parameters)}
        parent = hierarchy.parent_fact(Atom(name, tuple(types)))
        if parent and (parent.name, len(parent.args)) == (atom.name, len(atom.args)):
            pairs = zip(parent.args, atom.args, strict=True)
            if all(value in run.range_of(types[place]) for place, value in pairs):
                return True
    return False
