"""What the operators do to the abstract state: the image of the state under the hierarchy."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Shape, shape
from ebpd.model.domain import OBJECT, Operator, Parameter
from ebpd.model.hierarchy import Hierarchy, PlanningDomain

Types = Mapping[str, frozenset[str]]  # the types that a term's object may have, where limited


class Effects(NamedTuple):
    """Deletes apply before adds. A `doubtful` delete may leave its fact true."""

    adds: frozenset[Atom]
    deletes: frozenset[Atom]
    doubtful: frozenset[Atom] = frozenset()

    @property
    def atoms(self) -> list[Atom]:
        return sorted(self.adds | self.deletes | self.doubtful)

    def bind(self, binding: Mapping[str, str]) -> "Effects":
        return Effects(*(frozenset(atom.bind(binding) for atom in part) for part in self))


class Action(NamedTuple):
    """An operator over the abstract predicates. One that the hierarchy drops has no `head`."""

    name: str
    head: Atom | None
    types: Types
    conditions: frozenset[Literal]
    effects: Effects


class AbstractDomain:
    """The abstract predicates, and actions that together cover every concrete operator."""

    def __init__(self, domain: PlanningDomain, hierarchy: Hierarchy) -> None:
        self.concrete, self._hierarchy = domain.concrete, hierarchy
        self._stated = domain.abstract.operators if domain.abstract else ()
        # For each abstract predicate, the types that each of its places accepts.
        self.predicates: dict[Shape, list[tuple[str, ...]]] = {}
        # The abstract predicates of which one fact can be the parent of several concrete ones.
        self.merged: set[Shape] = set()
        sources: dict[Shape, Shape] = {}
        for name, parameters in self.concrete.predicates:
            places = {f"?{i}": parameter.types for i, parameter in enumerate(parameters)}
            fact = Atom(name, tuple(places))
            if parent := hierarchy.parent_fact(fact):
                key = shape(parent)
                known = self.predicates.get(key, [()] * len(parent.args))
                self.predicates[key] = [
                    types + places[term] for types, term in zip(known, parent.args, strict=True)
                ]
                if sources.setdefault(key, shape(fact)) != shape(fact) or {*places} - {
                    *parent.args
                }:
                    self.merged.add(key)

    def types(self, parameters: Iterable[Parameter]) -> Types:
        """Constants have no type in a scope, so a place that takes one is left unlimited."""
        domain, known = self.concrete, self.concrete.supertypes.keys()
        limits = {
            name: frozenset(kind for kind in known if domain.fits(kind, types))
            for name, types in parameters
            if OBJECT not in types and known >= set(types)
        }
        return {
            n: kinds for n, kinds in limits.items() if kinds.isdisjoint(domain.constants.values())
        }

    @cached_property
    def actions(self) -> list[Action]:
        """The abstract domain's operators, then each concrete one that they do not cover."""
        stated = [
            Action(o.name, o.head, self.types(o.parameters), frozenset(o.conditions), _effects(o))
            for o in self._stated
        ]
        projected = map(self._projection, self.concrete.operators)
        return stated + [
            action
            for action in projected
            if (action.head or action.effects.atoms) and not any(_covers(s, action) for s in stated)
        ]

    def is_stated(self, action: Action) -> bool:
        return action in self.actions[: len(self._stated)]

    def _projection(self, operator: Operator) -> Action:
        """That a concrete fact is false, or is deleted unseen, says nothing of a merged parent."""
        parent = self._hierarchy.parent_fact
        conditions = frozenset(
            Literal(image, positive)
            for atom, positive in operator.conditions
            if (image := parent(atom)) and (positive or shape(image) not in self.merged)
        )
        adds, deletes, doubtful = set[Atom](), set[Atom](), set[Atom]()
        for atom, positive in operator.changes:
            if (image := parent(atom)) and positive:
                adds.add(image)
            elif image:
                certain = shape(image) not in self.merged or Literal(atom) in operator.conditions
                (deletes if certain else doubtful).add(image)
        return Action(
            operator.name,
            self._hierarchy.parent_action(operator.head),
            self.types(operator.parameters),
            conditions,
            Effects(frozenset(adds), frozenset(deletes), frozenset(doubtful)),
        )


def _effects(operator: Operator) -> Effects:
    return Effects(
        frozenset(atom for atom, positive in operator.changes if positive),
        frozenset(atom for atom, positive in operator.changes if not positive),
    )


def _covers(general: Action, special: Action) -> bool:
    """Whether `general` applies wherever `special` does, and has the same effects."""
    if not (general.head and special.head and shape(general.head) == shape(special.head)):
        return False
    binding = dict(zip(general.head.args, special.head.args, strict=True))
    return (
        {literal.bind(binding) for literal in general.conditions} <= special.conditions
        and general.effects.bind(binding) == special.effects
        and all(
            binding[name] in special.types and special.types[binding[name]] <= kinds
            for name, kinds in general.types.items()
        )
    )
