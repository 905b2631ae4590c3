"""A domain with formulas and conditional effects, as the STRIPS operators that schemata speak of.

A *branch* of an operator is one way to meet its precondition, together with the conditional
effects that it is taken for, or taken to avoid. Those are in its name: `(stop/served ?floor ?who)`
is a stop at which `?who` is served, and `carry/not-broken` is carrying that breaks nothing.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import NamedTuple

from ebpd.branching.views import Disjunct, Flattener, FormulaView, is_static, joined
from ebpd.model.atoms import Atom, Literal, Parameter, fresh, is_variable, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.hierarchy import Hierarchy, Rule
from ebpd.model.numeric import Update

SEPARATOR = "/"


class Outcome(NamedTuple):
    """That the conditional effect of this number fires, or does not."""

    number: int
    fires: bool


class FlatEffect(NamedTuple):
    """A conditional effect, with the ways in which it fires and, unless universal, does not."""

    tag: str
    parameters: tuple[Parameter, ...]
    effect: tuple[Literal, ...]
    fires: list[Disjunct]
    fails: list[Disjunct]
    updates: tuple[Update, ...]

    def disjuncts(self, fires: bool) -> list[Disjunct]:
        return self.fires if fires else self.fails


class FlatOperator(NamedTuple):
    operator: Operator
    disjuncts: list[Disjunct]
    effects: list[FlatEffect]

    def name(self, outcomes: Iterable[Outcome]) -> str:
        tags = [("" if fires else "not-") + self.effects[number].tag for number, fires in outcomes]
        return SEPARATOR.join([self.operator.name, *tags])

    def outcomes(self, name: str) -> tuple[Outcome, ...] | None:
        """The reverse of `name`, if that is one of this operator's."""
        if not name.startswith(prefix := self.operator.name + SEPARATOR):
            return None
        every = [Outcome(n, fires) for n in range(len(self.effects)) for fires in (True, False)]
        known = {self.name([each]).removeprefix(prefix): each for each in every}
        tags = name.removeprefix(prefix).split(SEPARATOR)
        return tuple(known[tag] for tag in tags) if known.keys() >= set(tags) else None


@dataclass(frozen=True, kw_only=True)
class Branch(Operator):
    """Its parameters are the operator's, those of a universal effect, and then the witnesses.

    The witnesses are no part of its head. Its effects are those that it counts on, with what they
    may do to views. Taking it has all the effects of its `source`.
    """

    source: FlatOperator = field(compare=False, repr=False)
    witnesses: int

    @cached_property
    def head(self) -> Atom:
        return Atom(self.name, self.variables[: len(self.variables) - self.witnesses])


@dataclass(frozen=True, kw_only=True)
class BranchedDomain(Domain):
    """The views that can change are its derived predicates; the others are static facts.

    An `exclusive` view has one counterexample at most, as "nothing is on it" has where things are
    put only on what is clear. It comes and goes like a fact of STRIPS.
    """

    views: Mapping[str, FormulaView]
    exclusive: frozenset[str]


class Brancher:
    def __init__(self, domain: Domain) -> None:
        self._domain, self._flattener = domain, Flattener(domain)
        self.operators = [self._flat(operator) for operator in domain.operators]
        self.views = self._flattener.views
        self._exclusive = frozenset(filter(self._is_exclusive, self.views))

    def domain(self, names: Iterable[str]) -> BranchedDomain:
        """With the branches that count on no conditional effect, and those of these names."""
        wanted, domain = sorted(set(names)), self._domain
        operators = [
            branch
            for flat in self.operators
            for outcomes in [(), *filter(None, map(flat.outcomes, wanted))]
            for branch in self._branches(flat, outcomes)
        ]
        changing = [
            view.axiom
            for name, view in self.views.items()
            if name in domain.derived or not is_static(domain, view.formula)
        ]
        own = {each.name: getattr(domain, each.name) for each in fields(Domain)}
        own |= {"operators": tuple(operators), "axioms": tuple(changing)}
        return BranchedDomain(**own, views=self.views, exclusive=self._exclusive)

    def _flat(self, operator: Operator) -> FlatOperator:
        types, tags = dict(operator.parameters), set[str]()
        taken = {*types, *(name for rule in operator.conditional for name, _ in rule.parameters)}
        effects = []
        for parameters, condition, effect, updates in operator.conditional:
            if not (named := effect or [Literal(each.term) for each in updates]):
                continue
            atom, positive = max(named, key=lambda literal: literal.positive)
            tag = fresh(("" if positive else "un") + atom.name.replace(SEPARATOR, "-"), tags)
            tags.add(f"not-{tag}")
            own = {**types, **dict(parameters)}
            fires = self._flattener.disjuncts(condition, own, taken)
            fails = [] if parameters else self._flattener.disjuncts(condition.negated(), own, taken)
            effects.append(FlatEffect(tag, parameters, effect, fires, fails, updates))
        return FlatOperator(
            operator, self._flattener.disjuncts(operator.guard, types, taken), effects
        )

    def _branches(self, flat: FlatOperator, outcomes: tuple[Outcome, ...]) -> Iterator[Branch]:
        operator = flat.operator
        fired = [flat.effects[number] for number, fires in outcomes if fires]
        shown = operator.parameters + tuple(each for rule in fired for each in rule.parameters)
        effect = operator.effect + tuple(each for rule in fired for each in rule.effect)
        options = [
            flat.disjuncts,
            *(flat.effects[number].disjuncts(fires) for number, fires in outcomes),
        ]
        for witnesses, literals in joined(options):
            yield Branch(
                flat.name(outcomes),
                shown + witnesses,
                precondition=literals,
                effect=tuple(dict.fromkeys(effect + self._on_views(effect, dict(shown)))),
                costs=operator.costs,
                conditional=operator.conditional,
                timing=operator.timing,
                updates=operator.updates,
                source=flat,
                witnesses=len(witnesses),
            )

    def _on_views(
        self, effects: tuple[Literal, ...], types: Mapping[str, tuple[str, ...]]
    ) -> tuple[Literal, ...]:
        """To remove a counterexample may make a `forall` true. To add an only one falsifies it."""
        found = []
        for name, view in self.views.items():
            if name not in self._domain.derived:
                for effect in effects:
                    for atom, completes in self._affected(view, effect, types):
                        if not completes or name in self._exclusive:
                            found.append(Literal(atom, completes != view.inverted))
        return tuple(each for each in found if each.negated() not in found)

    def _affected(
        self, view: FormulaView, effect: Literal, types: Mapping[str, tuple[str, ...]]
    ) -> Iterator[tuple[Atom, bool]]:
        """The view's facts whose ways an effect touches, and whether it helps them to hold."""
        for parameters, literals in view.disjuncts:
            own = dict(parameters)
            for atom, positive in literals:
                if shape(atom) == shape(effect.atom):
                    binding = dict(zip(atom.args, effect.atom.args, strict=True))
                    if binding.keys() >= set(view.variables) and all(
                        self._kinds(ours, own) & self._kinds(theirs, types)
                        and (ours == theirs or is_variable(ours) or is_variable(theirs))
                        for ours, theirs in binding.items()
                    ):
                        head = Atom(view.head.name, view.variables).bind(binding)
                        yield head, positive == effect.positive

    def _kinds(self, term: str, types: Mapping[str, tuple[str, ...]]) -> set[str]:
        domain = self._domain
        if term in domain.constants:
            return {domain.constants[term]}
        return {k for k in domain.supertypes if term not in types or domain.fits(k, types[term])}

    def _is_exclusive(self, name: str) -> bool:
        """Whether something adds counterexamples, and only where there is none."""
        view = self.views[name]
        if name in self._domain.derived or [
            len(disjunct.literals) for disjunct in view.disjuncts
        ] != [1]:
            return False
        guarded = [
            all(Literal(atom, view.inverted) in disjunct.literals for disjunct in flat.disjuncts)
            for flat in self.operators
            for effect in flat.operator.possible_effects
            for atom, adds in self._affected(view, effect, dict(flat.operator.parameters))
            if adds
        ]
        return bool(guarded) and all(guarded)


def with_branches(hierarchy: Hierarchy, domain: Domain) -> Hierarchy:
    """The branches of a dropped operator are dropped too, unless the hierarchy names them."""
    named = {shape(rule.concrete) for rule in hierarchy.operators}
    more = {
        shape(each.head): Rule(each.head, None)
        for each in domain.operators
        if isinstance(each, Branch)
        and shape(each.head) not in named
        and hierarchy.parent_action(each.source.operator.head) is None
    }
    return replace(hierarchy, operators=(*hierarchy.operators, *more.values()))
