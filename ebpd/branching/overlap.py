"""Why durative actions that are taken one at a time may not do."""

from collections.abc import Iterator

from ebpd.model.atoms import Literal, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.formula import conjuncts
from ebpd.model.problem import Problem


def need_of_overlap(domain: Domain, problem: Problem) -> str:
    """Names an action that can run only while another does; or is empty."""
    if not domain.is_durative:
        return ""
    for operator in domain.operators:
        for need, lost in _needs(operator):
            if not (lost or _is_at_start(need, problem) or _is_left_true(need, domain)):
                givers = [each for each in domain.operators if _starts_with(each, need)]
            else:
                givers = [each for each in domain.operators if lost and _gives(each, need)]
            for other in givers:
                return (
                    f"'{operator.name}' needs {need}, which it has only if '{other.name}' "
                    "overlaps it, and actions are planned one at a time"
                )
    return ""


def _needs(operator: Operator) -> Iterator[tuple[Literal, bool]]:
    """Each literal that it needs from others, and whether its own start has undone that."""
    start = operator.parts[0]
    for part in operator.parts:
        for need in conjuncts(part.guard):
            if isinstance(need, Literal) and (part is start or need not in start.effect):
                yield need, part is not start and need.negated() in start.effect


def _is_at_start(need: Literal, problem: Problem) -> bool:
    facts = problem.init | problem.static
    return not need.positive or any(shape(fact) == shape(need.atom) for fact in facts)


def _is_left_true(need: Literal, domain: Domain) -> bool:
    return any(_alike(e, need) for each in domain.operators for e in each.possible_effects)


def _starts_with(operator: Operator, need: Literal) -> bool:
    return any(_alike(effect, need) for effect in operator.parts[0].possible_effects)


def _gives(operator: Operator, need: Literal) -> bool:
    return any(_alike(effect, need) for part in operator.parts for effect in part.possible_effects)


def _alike(one: Literal, other: Literal) -> bool:
    return one.positive == other.positive and shape(one.atom) == shape(other.atom)
