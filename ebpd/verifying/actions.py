"""What the operators do to the abstract state: the image of the state under the hierarchy."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from ebpd.branching.branches import Branch, Brancher, with_branches
from ebpd.model.atoms import EQUALITY, OBJECT, Atom, Literal, Parameter, Shape, shape
from ebpd.model.domain import Operator
from ebpd.model.hierarchy import Hierarchy, PlanningDomain
from ebpd.model.schema import Schema
from ebpd.scope.key_properties import parent_signatures, refuse_numeric_goals
from ebpd.scope.library import hierarchy_of
from ebpd.semantics.constructs import (
    CONDITIONAL,
    DERIVED,
    SYMBOLIC,
    is_strips,
    refuse_constructs,
)
from ebpd.semantics.steps import Instance, dropped, instances

Types = Mapping[str, frozenset[str]]  # the types that a term's object may have, where limited


class AbstractEffects(NamedTuple):
    """Deletes apply before adds. A `doubtful` delete may leave its fact true.

    A fact is among the `adds` once for each of its children that is added.
    """

    adds: tuple[Atom, ...]
    deletes: tuple[Atom, ...]
    doubtful: tuple[Atom, ...] = ()

    @property
    def atoms(self) -> list[Atom]:
        return sorted({*self.adds, *self.deletes, *self.doubtful})

    @property
    def literals(self) -> list[Literal]:
        """Those that it may make true."""
        gone = [Literal(atom, positive=False) for atom in self.deletes + self.doubtful]
        return [*map(Literal, self.adds), *gone]

    def bind(self, binding: Mapping[str, str]) -> "AbstractEffects":
        return AbstractEffects(*(tuple(atom.bind(binding) for atom in part) for part in self))


class AbstractAction(NamedTuple):
    """An instance of an operator, over the abstract predicates.

    It is `stated` if the operator is the abstract domain's.
    """

    instance: Instance
    stated: bool
    types: Types
    conditions: frozenset[Literal]
    effects: AbstractEffects

    @property
    def operator(self) -> Operator:
        return self.instance.operator

    def covers(self, other: "AbstractAction") -> bool:
        """Whether it applies wherever the other does, and has the same effects."""
        return (
            not other.operator.timing
            and self.conditions <= other.conditions
            and self.effects == other.effects
            and all(t in other.types and other.types[t] <= own for t, own in self.types.items())
        )


class AbstractDomain:
    """The abstract predicates, and what each step and each dropped operator does to them."""

    def __init__(self, domain: PlanningDomain, schema: Schema) -> None:
        for each in filter(None, (domain.concrete, domain.abstract)):
            refuse_constructs("verify", each, but=SYMBOLIC)
        refuse_numeric_goals("verify", schema, domain.concrete)
        self.concrete, hierarchy = domain.concrete, hierarchy_of(schema, domain)
        # The domain as the planner follows the schema in it: beyond STRIPS, in branches.
        self.followed = self.concrete
        if not is_strips(self.concrete):
            heads = [step.head for step in schema.steps] + [r.concrete for r in hierarchy.operators]
            self.followed = Brancher(self.concrete).domain(head.name for head in heads)
        self.hierarchy = hierarchy = with_branches(hierarchy, self.followed)
        self._stated = domain.abstract.operators if domain.abstract else ()
        # For each abstract predicate, the types that each of its places accepts.
        self.predicates: dict[Shape, list[tuple[str, ...]]] = {}
        # The abstract predicates of which one fact can be the parent of several concrete ones.
        self.merged: set[Shape] = set()
        sources: dict[Shape, Shape] = {}
        for child, parent in parent_signatures(self.concrete, hierarchy):
            if parent:
                key, own = ((each.name, len(each.parameters)) for each in (parent, child))
                known = self.predicates.get(key, [()] * key[1])
                self.predicates[key] = [
                    types + each.types for types, each in zip(known, parent.parameters, strict=True)
                ]
                if sources.setdefault(key, own) != own or len({*parent.parameters}) < own[1]:
                    self.merged.add(key)
        parts = [part for each in self.concrete.operators for part in (each, *each.parts)]
        conditional = [e.atom for part in parts for rule in part.conditional for e in rule.effect]
        derived = [
            Atom(h.name, tuple(p.name for p in h.parameters)) for h, _ in domain.concrete.axioms
        ]
        # The predicates that the analysis does not follow, each with the reason.
        self.opaque = dict.fromkeys(self._parents(conditional), CONDITIONAL)
        self.opaque |= dict.fromkeys(self._parents(derived), DERIVED)
        self.fluents = self._parents(effect.atom for part in parts for effect in part.effect)
        self.fluents |= {shape(e.atom) for each in self._stated for e in each.changes}
        self.fluents |= self.opaque.keys()

    def _parents(self, facts: Iterable[Atom]) -> set[Shape]:
        return {shape(parent) for parent in map(self.hierarchy.parent_fact, facts) if parent}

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

    def permitted(self, head: Atom, taken: set[str]) -> list[AbstractAction]:
        """A step's abstract operator, then each concrete one below it that it does not cover."""
        stated = [self.image(i, True) for i in instances(head, self._stated, Hierarchy(), taken)]
        below = map(self.image, instances(head, self.followed.operators, self.hierarchy, taken))
        return stated + [action for action in below if not any(s.covers(action) for s in stated)]

    @property
    def inserted(self) -> list[AbstractAction]:
        """The operators that may run outside a step, as far as they change the abstract state.

        They are the dropped ones, and any that can keep a conditional effect from firing.
        """
        every = self.followed.operators
        triggers = {
            (atom.name, positive)
            for each in every
            for rule in (each.source.effects if isinstance(each, Branch) else ())
            for way in rule.fires
            for atom, positive in way.literals
        }
        operators = dropped(every, self.hierarchy)
        operators += [
            each
            for each in every
            if each not in operators
            and any((atom.name, not positive) in triggers for atom, positive in each.changes)
        ]
        actions = [self.image(Instance(operator, {})) for operator in operators]
        return [action for action in actions if action.effects.atoms or self.begun(action)]

    def begun(self, action: AbstractAction) -> AbstractAction | None:
        """A durative action as far as its start, if that changes the abstract state."""
        if not (timing := action.operator.timing):
            return None
        operator = replace(action.operator, effect=timing.start.effect, timing=None)
        start = self.image(action.instance._replace(operator=operator), action.stated)
        return start if start.effects.atoms else None

    def image(self, instance: Instance, stated: bool = False) -> AbstractAction:
        """That a concrete fact is false, or is deleted unseen, says nothing of a merged parent.

        Opaque predicates, and those that stand for a formula, are left out, so the image applies
        more widely.
        """
        operator, binding = instance.operator, instance.binding
        merged = set() if stated else self.merged

        def parent(fact: Atom) -> Atom | None:
            image = fact if stated else self.hierarchy.parent_fact(fact)
            is_known = image and (stated or shape(image) in {*self.predicates, (EQUALITY, 2)})
            return image if image and is_known and shape(image) not in self.opaque else None

        needed = {condition.bind(binding) for condition in operator.conditions}
        conditions = frozenset(
            Literal(image, positive)
            for atom, positive in needed
            if (image := parent(atom)) and (positive or shape(image) not in merged)
        )
        adds, deletes, doubtful = list[Atom](), set[Atom](), set[Atom]()
        for atom, positive in set(instance.changes):
            if (image := parent(atom)) and positive:
                adds.append(image)
            elif image:
                certain = shape(image) not in merged or Literal(atom) in needed
                (deletes if certain else doubtful).add(image)
        typed = self.types(operator.parameters)
        return AbstractAction(
            instance,
            stated,
            {binding.get(name, name): kinds for name, kinds in typed.items()},
            conditions.union(instance.equalities),
            AbstractEffects(*(tuple(sorted(part)) for part in (adds, deletes, doubtful))),
        )
