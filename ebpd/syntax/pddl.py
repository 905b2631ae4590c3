"""EBPD domains and problems as plain PDDL, for other planners and validators."""

from dataclasses import replace
from decimal import Decimal

from ebpd.model.atoms import Atom
from ebpd.model.domain import OBJECT, TOTAL_COST, Domain, Parameter, Signature
from ebpd.model.problem import Problem
from ebpd.syntax.printer import to_text

_REQUIREMENTS = (":strips", ":typing", ":negative-preconditions", ":equality")


def pddl_domain(domain: Domain) -> str:
    """`:static` joins the precondition, and a predicate declared twice loses its types."""
    predicates = [
        named[0]
        if len(named) == 1
        else Signature(name, tuple(Parameter(p.name, (OBJECT,)) for p in named[0].parameters))
        for name, named in domain.predicates_named.items()
    ]
    operators = [
        replace(operator, static=(), precondition=operator.conditions, parent=None)
        for operator in domain.operators
    ]
    return to_text(
        replace(
            domain,
            requirements=_REQUIREMENTS + (":action-costs",) * domain.has_costs,
            predicates=tuple(predicates),
            operators=tuple(operators),
        )
    )


def pddl_problem(problem: Problem, domain: Domain) -> str:
    values = {Atom(TOTAL_COST): Decimal(0), **problem.values} if domain.has_costs else {}
    name = problem.pddl_name or problem.task.name
    return to_text(replace(problem, domain=domain.name, pddl_name=name, values=values))
