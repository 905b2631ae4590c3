"""What the operators do to the abstract state: the image of the state under the hierarchy."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Shape, shape
from ebpd.model.domain import OBJECT, Operator, Parameter
from ebpd.model.hierarchy import Hierarchy, PlanningDomain
from ebpd.model.steps import Instance, dropped, instances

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

    def bind(self, binding: Mapping[str, str]) -> "AbstractEffects":
        return AbstractEffects(*(tuple(atom.bind(binding) for atom in part) for part in self))


class AbstractAction(NamedTuple):
    """An instance of an operator, over the abstract predicates.

    It is `stated` if the operator is the abstract domain's.
    """

    operator: Operator
    stated: bool
    types: Types
    conditions: frozenset[Literal]
    effects: AbstractEffects

    def covers(self, other: "AbstractAction") -> bool:
        """Whether it applies wherever the other does, and has the same effects."""
        return (
            self.conditions <= other.conditions
            and self.effects == other.effects
            and all(t in other.types and other.types[t] <= own for t, own in self.types.items())
        )


class AbstractDomain:
    """The abstract predicates, and what each step and each dropped operator does to them."""

    def __init__(self, domain: PlanningDomain, hierarchy: Hierarchy) -> None:
        self.concrete, self.hierarchy = domain.concrete, hierarchy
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
                is_shared = sources.setdefault(key, shape(fact)) != shape(fact)
                if is_shared or places.keys() - parent.args:
                    self.merged.add(key)
        changes = [e.atom for each in self.concrete.operators for e in each.possible_effects]
        changed = [*map(hierarchy.parent_fact, changes)]
        changed += [effect.atom for each in self._stated for effect in each.changes]
        self.fluents = {shape(atom) for atom in changed if atom}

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
        below = map(self.image, instances(head, self.concrete.operators, self.hierarchy, taken))
        return stated + [action for action in below if not any(s.covers(action) for s in stated)]

    @property
    def inserted(self) -> list[AbstractAction]:
        """The dropped operators that change the abstract state."""
        operators = dropped(self.concrete.operators, self.hierarchy)
        actions = [self.image(Instance(operator, {})) for operator in operators]
        return [action for action in actions if action.effects.atoms]

    def image(self, instance: Instance, stated: bool = False) -> AbstractAction:
        """That a concrete fact is false, or is deleted unseen, says nothing of a merged parent."""
        operator, binding = instance.operator, instance.binding
        parent = (Hierarchy() if stated else self.hierarchy).parent_fact
        merged = set() if stated else self.merged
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
            operator,
            stated,
            {binding.get(name, name): kinds for name, kinds in typed.items()},
            conditions.union(instance.equalities),
            AbstractEffects(*(tuple(sorted(part)) for part in (adds, deletes, doubtful))),
        )
