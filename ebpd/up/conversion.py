"""A unified-planning problem as the model's domain and problem. Letter case is ignored."""

from collections.abc import Iterable, Iterator
from typing import Any

from ebpd.errors import InputError
from ebpd.model.atoms import EQUALITY, Atom, Literal
from ebpd.model.domain import OBJECT, Domain, Operator, Parameter, Signature
from ebpd.model.problem import Problem

TASK = Atom("task")  # unified-planning keeps no domain name, so every problem has this one task


def by_name(items: Iterable[Any]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for item in items:
        if table.setdefault(item.name.lower(), item) is not item:
            raise InputError(f"two names differ only in letter case: {item.name}")
    return table


def convert(source: Any) -> tuple[Domain, Problem]:
    """Raises InputError for what STRIPS with types, negation and equality cannot say."""
    fluents = {name: f for name, f in by_name(source.fluents).items() if f.type.is_bool_type()}
    objects = {name: each.type.name.lower() for name, each in by_name(source.all_objects).items()}
    operators = tuple(_operator(*pair) for pair in by_name(source.actions).items())
    used = {
        term for op in operators for each in op.conditions + op.effect for term in each.atom.args
    }
    domain = Domain(
        TASK.name,
        types={
            name: (kind.father.name.lower() if kind.father else OBJECT,)
            for name, kind in by_name(source.user_types).items()
            if name != OBJECT
        },
        constants={name: kind for name, kind in objects.items() if name in used},
        predicates=tuple(Signature(name, _parameters(f.signature)) for name, f in fluents.items()),
        operators=operators,
    )
    true_by_default = any(value.is_true() for value in source.fluents_defaults.values())
    values = source.initial_values if true_by_default else source.explicit_initial_values
    facts = frozenset(_atom(fact) for fact, value in values.items() if value.is_true())
    init = frozenset(fact for fact in facts if fact.name in domain.fluents)
    goal = frozenset(_literals(source.goals))
    name = source.name or "problem"
    return domain, Problem(TASK, TASK.name, objects, facts - init, init, goal, {}, name, name)


def _parameters(parameters: Iterable[Any]) -> tuple[Parameter, ...]:
    named = by_name(parameters).items()
    return tuple(Parameter(f"?{name}", (each.type.name.lower(),)) for name, each in named)


def _operator(name: str, action: Any) -> Operator:
    effects = []
    for effect in action.effects:
        if effect.is_conditional() or effect.is_forall() or not effect.value.is_bool_constant():
            raise InputError(f"{name}: the effect {effect} is not supported")
        effects.append(Literal(_atom(effect.fluent), effect.value.is_true()))
    needed = tuple(_literals(action.preconditions))
    return Operator(name, _parameters(action.parameters), (), needed, tuple(effects))


def _literals(formulas: Iterable[Any]) -> Iterator[Literal]:
    for formula in formulas:
        if formula.is_and():
            yield from _literals(formula.args)
        elif formula.is_not():
            yield Literal(_atom(formula.arg(0)), False)
        elif not formula.is_true():
            yield Literal(_atom(formula))


def _atom(node: Any) -> Atom:
    flat = all(term.is_parameter_exp() or term.is_object_exp() for term in node.args)
    if not flat or not (node.is_equals() or node.is_fluent_exp()):
        raise InputError(f"the formula {node} is not supported")
    terms = [
        f"?{t.parameter().name}" if t.is_parameter_exp() else t.object().name for t in node.args
    ]
    name = EQUALITY if node.is_equals() else node.fluent().name.lower()
    return Atom(name, tuple(term.lower() for term in terms))
