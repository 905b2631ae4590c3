"""EBPD domains and problems as plain PDDL, for other planners and validators."""

from dataclasses import replace
from decimal import Decimal

from ebpd.model.atoms import OBJECT, Atom, Parameter
from ebpd.model.domain import TOTAL_COST, Domain, Operator, Signature
from ebpd.model.numeric import Metric
from ebpd.model.problem import Problem
from ebpd.semantics.constructs import (
    CONDITIONAL,
    DERIVED,
    DISJUNCTIONS,
    DURATIVE,
    NUMERIC,
    QUANTIFIERS,
    constructs,
)
from ebpd.syntax.printing.printer import to_text

_REQUIREMENTS = (":strips", ":typing", ":negative-preconditions", ":equality")
_NEEDED = {
    DURATIVE: ":durative-actions",
    NUMERIC: ":numeric-fluents",
    DERIVED: ":derived-predicates",
    **dict.fromkeys((DISJUNCTIONS, QUANTIFIERS, CONDITIONAL), ":adl"),
}


def pddl_domain(domain: Domain) -> str:
    """`:static` joins the precondition, and a predicate declared twice loses its types."""
    predicates = [
        named[0]
        if len(named) == 1
        else Signature(name, tuple(Parameter(p.name, (OBJECT,)) for p in named[0].parameters))
        for name, named in domain.predicates_named.items()
    ]
    requirements = [*_REQUIREMENTS, *(_NEEDED[construct] for construct in constructs(domain))]
    requirements += [":action-costs"] * domain.has_costs
    return to_text(
        replace(
            domain,
            requirements=tuple(dict.fromkeys(requirements)),
            predicates=tuple(predicates),
            operators=tuple(map(_plain, domain.operators)),
        )
    )


def _plain(operator: Operator) -> Operator:
    timing = operator.timing and operator.timing._replace(start=_plain(operator.timing.start))
    return replace(
        operator, static=(), precondition=operator.conditions, parent=None, timing=timing
    )


def pddl_problem(problem: Problem, domain: Domain) -> str:
    """Without numeric fluents, it has values and a metric only for the sake of action costs."""
    values, metric = (
        (problem.values, problem.metric) if NUMERIC in constructs(domain, problem) else ({}, None)
    )
    if domain.has_costs:
        values = {Atom(TOTAL_COST): Decimal(0), **problem.values}
        metric = metric or Metric("minimize", Atom(TOTAL_COST))
    name = problem.pddl_name or problem.task.name
    return to_text(
        replace(problem, domain=domain.name, pddl_name=name, values=values, metric=metric)
    )
