"""Planning domains: types, predicates and operators."""

from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from ebpd.model.atoms import OBJECT, Atom, Literal, Parameter, Terms
from ebpd.model.formula import Formula, conjunction, literals_in
from ebpd.model.numeric import DURATION, Amount, Comparison, Update, terms_in

TOTAL_COST = "total-cost"
NIL = Atom("nil")
MOMENTS = ("at start", "over all", "at end")  # of a durative action's three parts


class Signature(NamedTuple):
    name: str
    parameters: tuple[Parameter, ...]


class ConditionalEffect(NamedTuple):
    """`(forall parameters (when condition effect))`. Its variables are not the operator's."""

    parameters: tuple[Parameter, ...]
    condition: Formula
    effect: tuple[Literal, ...]
    updates: tuple[Update, ...] = ()


class Axiom(NamedTuple):
    """A derived predicate holds of the objects for which the body of one of its axioms does."""

    head: Signature
    body: Formula


class Timing(NamedTuple):
    """A durative action's three parts, each an operator with its name and parameters.

    `duration` holds bounds, each a relation (`=`, `<=` or `>=`) and an amount. `during` has the
    `over all` conditions, and no effect.
    """

    duration: tuple[tuple[str, Amount], ...]
    start: "Operator"
    during: "Operator"
    end: "Operator"

    def reads(self, functions: Container[str]) -> bool:
        """Whether the duration depends on one of these functions."""
        return any(term.name in functions for _, by in self.duration for term in terms_in(by))

    @property
    def reads_duration(self) -> bool:
        """Whether `?duration` occurs in a condition or an effect."""
        return any(part.reads_duration for part in self[1:])


@dataclass(frozen=True)
class Operator:
    """The paper's (h, S, P, E). Deletes apply before adds. A `parent` of NIL drops it.

    `formulas` are the preconditions that are more than a literal of a basic predicate. A durative
    action has a `timing`; its other fields say what it needs and does when it runs alone. The
    amounts of `updates` are all read in the state before the action.
    """

    name: str
    parameters: tuple[Parameter, ...]
    static: tuple[Literal, ...] = ()
    precondition: tuple[Literal, ...] = ()
    effect: tuple[Literal, ...] = ()
    costs: tuple[Decimal | Atom, ...] = ()
    parent: Atom | None = None
    formulas: tuple[Formula, ...] = ()
    conditional: tuple[ConditionalEffect, ...] = ()
    timing: Timing | None = None
    updates: tuple[Update, ...] = ()

    @cached_property
    def variables(self) -> Terms:
        return tuple(parameter.name for parameter in self.parameters)

    @cached_property
    def head(self) -> Atom:
        return Atom(self.name, self.variables)

    @cached_property
    def conditions(self) -> tuple[Literal, ...]:
        return tuple(dict.fromkeys(self.static + self.precondition))

    @property
    def parts(self) -> tuple["Operator", ...]:
        """The start, the middle and the end of a durative action; any other is its own one part."""
        return self.timing[1:] if self.timing else (self,)

    @cached_property
    def guard(self) -> Formula:
        """The whole precondition, as one formula."""
        return conjunction(self.conditions + self.formulas)

    @cached_property
    def possible_effects(self) -> tuple[Literal, ...]:
        """Its effects, and those of its conditional effects."""
        return self.effect + tuple(each for rule in self.conditional for each in rule.effect)

    @cached_property
    def possible_updates(self) -> tuple[Update, ...]:
        """Its updates, and those of its conditional effects."""
        return self.updates + tuple(each for rule in self.conditional for each in rule.updates)

    @cached_property
    def comparisons(self) -> frozenset[Comparison]:
        """Those in its precondition, and in the conditions of its effects."""
        formulas = (*self.conditions, *self.formulas, *(r.condition for r in self.conditional))
        return comparisons_in(formulas)

    @cached_property
    def is_numeric(self) -> bool:
        """Whether it, or a part of it, has a comparison or an update."""
        return any(part.comparisons or part.possible_updates for part in (self, *self.parts))

    @cached_property
    def duration_terms(self) -> tuple[Atom, ...]:
        """The function terms that its duration depends on."""
        return tuple(terms_in(*(by for _, by in self.timing.duration))) if self.timing else ()

    @cached_property
    def reads_duration(self) -> bool:
        compared = (side for each in self.comparisons for side in (each.left, each.right))
        return DURATION in terms_in(*compared, *(each.amount for each in self.possible_updates))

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
    """Operators or predicates that share a name are alternatives.

    `places` gives the `file:line:column` of operators beyond STRIPS and of derived predicates, by
    name. `cost_name` is what the file calls `total-cost`.
    """

    name: str
    requirements: tuple[str, ...] = ()
    types: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    constants: Mapping[str, str] = field(default_factory=dict)
    predicates: tuple[Signature, ...] = ()
    functions: tuple[Signature, ...] = ()
    operators: tuple[Operator, ...] = ()
    axioms: tuple[Axiom, ...] = ()
    places: Mapping[str, str] = field(default_factory=dict, compare=False, repr=False)
    cost_name: str = field(default=TOTAL_COST, compare=False, repr=False)

    @cached_property
    def supertypes(self) -> Mapping[str, frozenset[str]]:
        """For each type: itself and every type above it."""
        return {
            name: _reachable(name, self.types) | {name, OBJECT} for name in (OBJECT, *self.types)
        }

    def fits(self, kind: str, types: tuple[str, ...]) -> bool:
        """Whether an object of type `kind` may stand where one of `types` is asked for."""
        return not self.supertypes.get(kind, frozenset([OBJECT])).isdisjoint(types)

    def admits(self, predicate: str, kinds: tuple[str, ...]) -> bool:
        """Whether some declaration of the predicate takes objects of these types."""
        return any(
            all(self.fits(kind, each.types) for kind, each in zip(kinds, parameters, strict=True))
            for _, parameters in self.predicates_named[predicate]
            if len(parameters) == len(kinds)
        )

    @cached_property
    def fluents(self) -> frozenset[str]:
        """The predicates that are derived or in an effect, and its comparisons of quantities.

        In plain PDDL, the other predicates are static. For a goal's comparison, ask `can_change`.
        """
        parts = (part for operator in self.operators for part in operator.parts)
        names = (effect.atom.name for part in parts for effect in part.possible_effects)
        varying = (each for each in self.comparisons if each.functions & self.quantities)
        return frozenset(names).union(self.derived, varying)

    @cached_property
    def quantities(self) -> frozenset[str]:
        """The functions that some update changes."""
        parts = (part for operator in self.operators for part in operator.parts)
        return frozenset(update.term.name for part in parts for update in part.possible_updates)

    @cached_property
    def comparisons(self) -> frozenset[Comparison]:
        """Those in its operators and its axioms."""
        parts = (part for operator in self.operators for part in (operator, *operator.parts))
        return comparisons_in(body for _, body in self.axioms).union(
            *(p.comparisons for p in parts)
        )

    @cached_property
    def is_numeric(self) -> bool:
        return bool(self.quantities or self.comparisons)

    def can_change(self, name: str) -> bool:
        """Whether an action can change the truth of a predicate, or of any comparison."""
        if not isinstance(name, Comparison):
            return name in self.fluents
        read = name.functions
        return not read.isdisjoint(self.quantities) or (self.has_costs and TOTAL_COST in read)

    @cached_property
    def mentioned(self) -> frozenset[str]:
        """The predicates that some operator or axiom reads or changes."""
        parts = [part for operator in self.operators for part in (operator, *operator.parts)]
        formulas = [part.guard for part in parts] + [axiom.body for axiom in self.axioms]
        formulas += [rule.condition for part in parts for rule in part.conditional]
        return self.fluents.union(each.atom.name for f in formulas for each in literals_in(f))

    @cached_property
    def derived(self) -> Mapping[str, list[Axiom]]:
        """The axioms of each derived predicate."""
        table: dict[str, list[Axiom]] = {}
        for axiom in self.axioms:
            table.setdefault(axiom.head.name, []).append(axiom)
        return table

    @cached_property
    def rests_on(self) -> Mapping[str, frozenset[str]]:
        """The predicates that define each derived one, at any depth: itself too, if recursive."""
        direct = {
            name: {each.atom.name for axiom in axioms for each in literals_in(axiom.body)}
            for name, axioms in self.derived.items()
        }
        return {name: _reachable(name, direct) for name in direct}

    @cached_property
    def is_durative(self) -> bool:
        return any(operator.timing for operator in self.operators)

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


def comparisons_in(formulas: Iterable[Formula]) -> frozenset[Comparison]:
    names = (each.atom.name for formula in formulas for each in literals_in(formula))
    return frozenset(name for name in names if isinstance(name, Comparison))


def _reachable(start: str, edges: Mapping[str, Iterable[str]]) -> frozenset[str]:
    """What one or more edges lead to."""
    found: set[str] = set()
    pending = [start]
    while pending:
        fresh = set(edges.get(pending.pop(), ())) - found
        found |= fresh
        pending += fresh
    return frozenset(found)
