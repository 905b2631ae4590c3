"""A digest of all that a guarantee's proof was about, so that a change to any of it shows."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from hashlib import sha256

from ebpd.guarantees.coherence import unsupported
from ebpd.model.domain import Domain
from ebpd.model.guarantee import Case, Guarantee
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import Schema
from ebpd.semantics.constructs import (
    SYMBOLIC,
    used_by,
)
from ebpd.semantics.travel import has_a_duration, requirements

_DIGITS = 32


def fingerprint(domain: Domain, hierarchy: Hierarchy, schema: Schema, guarantee: Guarantee) -> str:
    """It ignores layout, and the order of operators, preconditions and effects."""
    parts = [*_of_domain(domain, hierarchy), *_of_schema(schema), _text_of(guarantee)]
    parts += _of_updates(domain, guarantee)
    return "sha256-" + sha256("\n".join(parts).encode()).hexdigest()[:_DIGITS]


def _listed(*groups: Iterable[object]) -> str:
    return " | ".join(" ".join(map(str, group)) for group in groups)


def _unordered(items: Iterable[object]) -> list[str]:
    return sorted(map(str, items))


def _of_domain(domain: Domain, hierarchy: Hierarchy) -> list[str]:
    lines = [_listed([kind], sorted(above)) for kind, above in domain.supertypes.items()]
    lines += [f"{name} - {kind}" for name, kind in domain.constants.items()]
    lines += [_listed([head.name, *head.parameters, body]) for head, body in domain.axioms]
    for operator in domain.operators:
        rules = [_listed(own, [when], effect) for own, when, effect, _ in operator.conditional]
        times = [has_a_duration(operator)]
        parts = (requirements(operator), operator.formulas, operator.effect, rules, times)
        head = [operator.name, *operator.parameters, hierarchy.parent_action(operator.head)]
        lines.append(_listed(head, *map(_unordered, parts)))
        lines += [
            f"{operator.name} uses {name}" for name in used_by(operator) if name not in SYMBOLIC
        ]
    return sorted(lines)


def _of_updates(domain: Domain, guarantee: Guarantee) -> list[str]:
    """Those of the operators that it takes. Other updates cannot bear on the proof."""
    methods = [each for part in guarantee.parts for each in (*part.methods, *part.crossings)]
    taken = {step.name for method in methods for step in method.steps}
    taken.update(name for part in guarantee.parts for name in (*part.travel, *part.refills))
    return sorted(
        _listed([each.name], _unordered(each.possible_updates), [unsupported(domain, each)])
        for each in domain.operators
        if each.name in taken and each.is_numeric
    )


def _of_schema(schema: Schema) -> Iterator[str]:
    yield str(schema.task)
    for step in schema.steps:
        yield _listed([step.head], _unordered(step.purpose))


@lru_cache
def _text_of(guarantee: Guarantee) -> str:
    """It is asked for with every problem."""
    return "\n".join(_of_guarantee(guarantee))


def _of_guarantee(guarantee: Guarantee) -> Iterator[str]:
    def of_case(case: Case) -> str:
        return _listed(case.parameters, case.claims)

    order = [(earlier, later, *given) for earlier, later, given in guarantee.order]
    yield _listed(guarantee.parameters, guarantee.lasting, guarantee.travel, *order)
    for premise, options in guarantee.clauses:
        yield " / ".join(map(of_case, (premise, *options)))
    for goal, needs, actions in guarantee.methods:
        yield _listed([goal, of_case(needs)], actions)
    for goal, needs, actions in guarantee.crossings:
        yield _listed(["crossing", goal, of_case(needs)], actions)
    if guarantee.refills:
        yield _listed(["refills"], guarantee.refills)
    if guarantee.one_way:
        yield "one way"
    for rules, part in guarantee.stages:
        yield _listed(["stage"], *([goal, of_case(case)] for goal, case in rules))
        yield from _of_guarantee(part)
