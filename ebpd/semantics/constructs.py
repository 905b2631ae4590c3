"""Which parts of PDDL beyond conjunctions of literals a domain or a problem uses."""

from collections.abc import Collection, Iterator
from dataclasses import fields

from ebpd.errors import InputError
from ebpd.model.atoms import Literal
from ebpd.model.domain import Domain, Operator, comparisons_in
from ebpd.model.formula import Formula, Or, Quantified, subformulas
from ebpd.model.numeric import is_comparison
from ebpd.model.problem import Problem

DURATIVE = "durative actions"
DISJUNCTIONS = "disjunctions"
QUANTIFIERS = "quantifiers"
CONDITIONAL = "conditional effects"
DERIVED = "derived predicates"
SYMBOLIC = (DURATIVE, DISJUNCTIONS, QUANTIFIERS, CONDITIONAL, DERIVED)  # they change only facts
NUMERIC = "numeric fluents"
_STRIPS = ("name", "parameters", "static", "precondition", "effect", "costs", "parent")
_PARTS = [each.name for each in reversed(fields(Operator)) if each.name not in _STRIPS]


def constructs(domain: Domain, problem: Problem | None = None) -> dict[str, str]:
    """Each construct that is used, with where it first is. Empty for STRIPS."""
    found: dict[str, str] = {}

    def note(names: list[str], kind: str, name: str) -> None:
        for construct in names:
            found.setdefault(construct, f"{domain.places.get(name, domain.name)}: {kind} '{name}'")

    for head, body in domain.axioms:
        note(
            [DERIVED, *_used_in(body), *[NUMERIC] * bool(comparisons_in([body]))],
            "predicate",
            head.name,
        )
    for operator in domain.operators:
        note(used_by(operator), "operator", operator.name)
    if problem:
        for construct in (name for goal in problem.goal_formulas for name in _used_in(goal)):
            found.setdefault(construct, f"{problem.source}: the goal")
        if comparisons_in(problem.goal_formulas):
            found.setdefault(NUMERIC, f"{problem.source}: the goal")
    return found


def used_by(operator: Operator) -> list[str]:
    """The constructs in an operator.

    Each field that is not plain STRIPS counts as one, under its own name if this function does not
    know it. So whatever asks here, and takes only some constructs, refuses any part that is new.
    """
    names = [NUMERIC] if operator.is_numeric else []
    for part in _PARTS:
        if value := getattr(operator, part):
            match part:
                case "timing":
                    names.append(DURATIVE)
                case "conditional":
                    names += [CONDITIONAL, *(n for rule in value for n in _used_in(rule.condition))]
                case "formulas":
                    names += [name for each in value for name in [*_used_in(each)] or [DERIVED]]
                case "updates":
                    names.append(NUMERIC)
                case _:
                    names.append(part)
    return list(dict.fromkeys(names))


def unread(operator: Operator) -> list[str]:
    """The constructs that the operator's literals do not tell. Durations leave a net effect."""
    return [name for name in used_by(operator) if name != DURATIVE]


def is_strips(domain: Domain, problem: Problem | None = None) -> bool:
    """Whether all conditions and effects are conjunctions: of literals, comparisons and updates."""
    beyond = any(name != NUMERIC for each in domain.operators for name in unread(each))
    goals = problem.goal_formulas if problem else ()
    simple = all(isinstance(goal, Literal) and is_comparison(goal.atom) for goal in goals)
    return simple and not (beyond or domain.axioms)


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
