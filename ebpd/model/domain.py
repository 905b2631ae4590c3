"""Planning domains: types, predicates and operators."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms

OBJECT = "object"
TOTAL_COST = "total-cost"
NIL = Atom("nil")


class Parameter(NamedTuple):
    """A variable and the types that it may take (several for `either`)."""

    name: str
    types: tuple[str, ...] = (OBJECT,)


class Signature(NamedTuple):
    name: str
    parameters: tuple[Parameter, ...]


@dataclass(frozen=True)
class Operator:
    """The paper's (h, S, P, E). Deletes apply before adds. A `parent` of NIL drops it."""

    name: str
    parameters: tuple[Parameter, ...]
    static: tuple[Literal, ...] = ()
    precondition: tuple[Literal, ...] = ()
    effect: tuple[Literal, ...] = ()
    costs: tuple[Decimal | Atom, ...] = ()
    parent: Atom | None = None

    @cached_property
    def variables(self) -> Terms:
        return tuple(parameter.name for parameter in self.parameters)

    @cached_property
    def head(self) -> Atom:
        return Atom(self.name, self.variables)

    @cached_property
    def conditions(self) -> tuple[Literal, ...]:
        return tuple(dict.fromkeys(self.static + self.precondition))

    @cached_property
    def changes(self) -> tuple[Literal, ...]:
        """The effects that can change a state, deletes first.

        Left out are a delete that is added again, and an add that is also a precondition and
        that no other delete can undo.
        """
        deletes = [e for e in self.effect if not e.positive and e.negated() not in self.effect]
        undone = {delete.atom.name for delete in deletes}
        adds = [
            e
            for e in self.effect
            if e.positive and (e not in self.conditions or e.atom.name in undone)
        ]
        return tuple(dict.fromkeys(deletes + adds))

    @cached_property
    def exchanged(self) -> frozenset[str]:
        """The predicates of which it deletes one fact and adds another, as a move does."""
        added = {e.atom.name for e in self.changes if e.positive}
        return frozenset(e.atom.name for e in self.changes if not e.positive) & added


@dataclass(frozen=True)
class Domain:
    """Operators or predicates that share a name are alternatives."""

    name: str
    requirements: tuple[str, ...] = ()
    types: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    constants: Mapping[str, str] = field(default_factory=dict)
    predicates: tuple[Signature, ...] = ()
    functions: tuple[Signature, ...] = ()
    operators: tuple[Operator, ...] = ()

    @cached_property
    def supertypes(self) -> Mapping[str, frozenset[str]]:
        """For each type: itself and every type above it."""
        closure = {OBJECT: frozenset([OBJECT])}
        for name in self.types:
            found, pending = {name, OBJECT}, [name]
            while pending:
                fresh = set(self.types.get(pending.pop(), ())) - found
                found |= fresh
                pending += fresh
            closure[name] = frozenset(found)
        return closure

    def fits(self, kind: str, types: tuple[str, ...]) -> bool:
        """Whether an object of type `kind` may stand where one of `types` is asked for."""
        return not self.supertypes.get(kind, frozenset([OBJECT])).isdisjoint(types)

    @cached_property
    def fluents(self) -> frozenset[str]:
        """The predicates in some effect. In plain PDDL, the others are static."""
        return frozenset(e.atom.name for operator in self.operators for e in operator.effect)

    @cached_property
    def has_costs(self) -> bool:
        return any(operator.costs for operator in self.operators)

    @cached_property
    def operators_named(self) -> Mapping[str, list[Operator]]:
        table: dict[str, list[Operator]] = {}
        for operator in self.operators:
            table.setdefault(operator.name, []).append(operator)
        return table

    @cached_property
    def predicates_named(self) -> Mapping[str, list[Signature]]:
        table: dict[str, list[Signature]] = {}
        for signature in self.predicates:
            table.setdefault(signature.name, []).append(signature)
        return table
