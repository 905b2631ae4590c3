"""A unified-planning problem as the model's domain and problem. Letter case is ignored."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any, cast

from ebpd.model.atoms import EQUALITY, OBJECT, Atom, fresh
from ebpd.model.domain import Domain, Signature
from ebpd.model.formula import conjunction
from ebpd.model.numeric import is_comparison
from ebpd.model.problem import Problem
from ebpd.semantics.normal_forms import split, with_goals
from ebpd.up.expressions import Converter, by_name, is_number, number

TASK = Atom("task")  # unified-planning keeps no domain name, so every problem has this one task

_MOST_UNUSED_CONSTANTS = 16  # each guess at their number costs one more match


class Conversion:
    """Raises InputError for what the model cannot say."""

    def __init__(self, source: Any) -> None:
        kinds = by_name(source.user_types)
        self._types = {kind: name for name, kind in kinds.items()}
        if OBJECT in kinds and not all(kind.is_subtype(kinds[OBJECT]) for kind in self._types):
            self._types[kinds[OBJECT]] = fresh(f"{OBJECT}_", set(kinds))  # an ordinary type
        self._objects = {n: self._types[o.type] for n, o in by_name(source.all_objects).items()}
        fluents, static = by_name(source.fluents).items(), source.get_static_fluents()
        quantities = {name for name, each in fluents if is_number(each) and each not in static}
        converter = Converter(self._types, quantities)
        self._domain = Domain(
            TASK.name,
            types={
                name: (self._types.get(kind.father, OBJECT),)
                for kind, name in self._types.items()
                if name != OBJECT
            },
            predicates=tuple(
                Signature(name, converter.parameters(fluent.signature))
                for name, fluent in fluents
                if fluent.type.is_bool_type()
            ),
            functions=tuple(
                Signature(name, converter.parameters(fluent.signature))
                for name, fluent in fluents
                if is_number(fluent)
            ),
        )
        actions = by_name(source.actions).items()
        operators = tuple(converter.operator(self._domain, *pair) for pair in actions)
        self._domain = replace(self._domain, operators=operators)
        self._named_by_actions = set(converter.objects_named)

        by_default = any(not value.is_false() for value in source.fluents_defaults.values())
        stated = (source.initial_values if by_default else source.explicit_initial_values).items()
        facts = frozenset(converter.atom(term) for term, value in stated if value.is_true())
        init = frozenset(fact for fact in facts if fact.name in self._domain.fluents)
        exact = {converter.atom(t): number(v) for t, v in stated if not v.is_bool_constant()}
        values = cast("dict[Atom, Decimal]", exact)
        name = source.name or "problem"
        problem = Problem(
            TASK, TASK.name, self._objects, facts - init, init, frozenset(), values, name, name
        )
        literals, others = split(conjunction(map(converter.formula, source.goals)), ())
        goal = frozenset(
            g for g in literals if g.atom.name != EQUALITY and not is_comparison(g.atom)
        )
        others += tuple(each for each in literals if each not in goal)
        self._problem = with_goals(self._domain, replace(problem, goal=goal), others)

    def readings(self) -> Iterator[tuple[Domain, Problem]]:
        """The domain and the problem under each guess at which objects are constants.

        A scope tells constants from objects by leaving them untyped, and unified-planning keeps
        no such distinction. What an action names is a constant. Other constants, read from PDDL,
        come before the first object.
        """
        used, names = self._named_by_actions, list(self._objects)
        first = max((place + 1 for place, name in enumerate(names) if name in used), default=0)
        last = min(first + _MOST_UNUSED_CONSTANTS, len(names))
        plain = {name for name, kind in self._objects.items() if kind == f"{OBJECT}_"}
        guesses = [(), plain, *(names[:end] for end in range(first, last + 1))]
        for constants in dict.fromkeys(frozenset([*used, *guess]) for guess in guesses):
            objects = dict(self._objects)
            declared = {name: objects.pop(name) for name in names if name in constants}
            yield replace(self._domain, constants=declared), replace(self._problem, objects=objects)
