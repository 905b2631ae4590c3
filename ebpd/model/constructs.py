"""Which parts of PDDL beyond conjunctions of literals a domain or a problem uses."""

from collections.abc import Collection, Iterator

from ebpd.errors import InputError
from ebpd.model.domain import Domain
from ebpd.model.formula import Formula, Or, Quantified, subformulas
from ebpd.model.problem import Problem

DURATIVE = "durative actions"
DISJUNCTIONS = "disjunctions"
QUANTIFIERS = "quantifiers"
CONDITIONAL = "conditional effects"
DERIVED = "derived predicates"


def constructs(domain: Domain, problem: Problem | None = None) -> dict[str, str]:
    """Each construct that is used, with where it first is. Empty for STRIPS."""
    found: dict[str, str] = {}

    def note(names: list[str], kind: str, name: str) -> None:
        for construct in names:
            found.setdefault(construct, f"{domain.places.get(name, domain.name)}: {kind} '{name}'")

    for head, body in domain.axioms:
        note([DERIVED, *_used_in(body)], "predicate", head.name)
    for operator in domain.operators:
        names = [DURATIVE] if operator.timing else []
        for effect in operator.conditional:
            names += [CONDITIONAL, *_used_in(effect.condition)]
        names += [name for formula in operator.formulas for name in _used_in(formula)]
        note(names, "operator", operator.name)
    if problem:
        for construct in (name for goal in problem.goal_formulas for name in _used_in(goal)):
            found.setdefault(construct, f"{problem.source}: the goal")
    return found


def is_strips(domain: Domain, problem: Problem | None = None) -> bool:
    """Durative actions count by their net effects."""
    beyond = any(operator.formulas or operator.conditional for operator in domain.operators)
    return not (beyond or domain.axioms or (problem and problem.goal_formulas))


def _used_in(formula: Formula) -> Iterator[str]:
    for part in subformulas(formula):
        if isinstance(part, Or | Quantified):
            yield DISJUNCTIONS if isinstance(part, Or) else QUANTIFIERS


def refuse_constructs(
    command: str, domain: Domain, problem: Problem | None = None, *, but: Collection[str] = ()
) -> None:
    """Raise an InputError for the first construct that is used and is not among `but`."""
    for construct, place in constructs(domain, problem).items():
        if construct not in but:
            raise InputError(f"{place} uses {construct}, which {command} does not take")
