"""A unified-planning problem as the model's domain and problem. Letter case is ignored."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from ebpd.errors import InputError
from ebpd.model.atoms import EQUALITY, Atom, Literal, fresh, is_variable
from ebpd.model.domain import OBJECT, Domain, Operator, Parameter, Signature
from ebpd.model.problem import Problem

TASK = Atom("task")  # unified-planning keeps no domain name, so every problem has this one task

_MOST_UNUSED_CONSTANTS = 16  # each guess at their number costs one more match


def by_name(items: Iterable[Any]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for item in items:
        if not item.name or is_variable(item.name) or item.name == EQUALITY:
            raise InputError(f"the name '{item.name}' is not supported")
        if table.setdefault(item.name.lower(), item) is not item:
            raise InputError(f"two names differ only in letter case: {item.name}")
    return table


class Conversion:
    """Raises InputError for what STRIPS with types, negation and equality cannot say."""

    def __init__(self, source: Any) -> None:
        kinds = by_name(source.user_types)
        self._types = {kind: name for name, kind in kinds.items()}
        if OBJECT in kinds and not all(kind.is_subtype(kinds[OBJECT]) for kind in self._types):
            self._types[kinds[OBJECT]] = fresh(f"{OBJECT}_", set(kinds))  # an ordinary type
        self._objects = {n: self._types[o.type] for n, o in by_name(source.all_objects).items()}
        self._domain = Domain(
            TASK.name,
            types={
                name: (self._types.get(kind.father, OBJECT),)
                for kind, name in self._types.items()
                if name != OBJECT
            },
            predicates=tuple(
                Signature(name, self._parameters(fluent.signature))
                for name, fluent in by_name(source.fluents).items()
                if fluent.type.is_bool_type()
            ),
            operators=tuple(self._operator(*pair) for pair in by_name(source.actions).items()),
        )
        true_by_default = any(value.is_true() for value in source.fluents_defaults.values())
        values = source.initial_values if true_by_default else source.explicit_initial_values
        facts = frozenset(_atom(fact) for fact, value in values.items() if value.is_true())
        init = frozenset(fact for fact in facts if fact.name in self._domain.fluents)
        goal = frozenset(_literals(source.goals))
        name = source.name or "problem"
        self._problem = Problem(TASK, TASK.name, {}, facts - init, init, goal, {}, name, name)

    def readings(self) -> Iterator[tuple[Domain, Problem]]:
        """The domain and the problem under each guess at which objects are constants.

        A scope tells constants from objects by leaving them untyped, and unified-planning keeps
        no such distinction. What an action names is a constant. Other constants, read from PDDL,
        come before the first object.
        """
        operators, names = self._domain.operators, list(self._objects)
        used = {t for op in operators for each in op.conditions + op.effect for t in each.atom.args}
        first = max((place + 1 for place, name in enumerate(names) if name in used), default=0)
        last = min(first + _MOST_UNUSED_CONSTANTS, len(names))
        plain = {name for name, kind in self._objects.items() if kind == f"{OBJECT}_"}
        guesses = [(), plain, *(names[:end] for end in range(first, last + 1))]
        for constants in dict.fromkeys(frozenset([*used, *guess]) for guess in guesses):
            objects = dict(self._objects)
            declared = {name: objects.pop(name) for name in names if name in constants}
            yield replace(self._domain, constants=declared), replace(self._problem, objects=objects)

    def _parameters(self, parameters: Iterable[Any]) -> tuple[Parameter, ...]:
        named = by_name(parameters).items()
        if odd := [each for _, each in named if each.type not in self._types]:
            raise InputError(f"the parameter {odd[0]} is not supported: it must take objects")
        return tuple(Parameter(f"?{name}", (self._types[each.type],)) for name, each in named)

    def _operator(self, name: str, action: Any) -> Operator:
        effects = []
        for effect in action.effects:
            if effect.is_conditional() or effect.is_forall() or not effect.value.is_bool_constant():
                raise InputError(f"{name}: the effect {effect} is not supported")
            effects.append(Literal(_atom(effect.fluent), effect.value.is_true()))
        needed = tuple(_literals(action.preconditions))
        return Operator(name, self._parameters(action.parameters), (), needed, tuple(effects))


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
