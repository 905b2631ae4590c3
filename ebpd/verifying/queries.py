"""Conjunctions over a problem and its current state: preconditions and formulas alike."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ebpd.model.atoms import EQUALITY, Atom, KeyProperty, Literal, Terms
from ebpd.scope.engines.tvla_encoding import Predicate
from ebpd.verifying.actions import Types

NOW = "now"  # the temporal symbol of the current state


def now(atom: Atom) -> KeyProperty:
    return KeyProperty(NOW, *atom)


class Conjunct(NamedTuple):
    fact: KeyProperty
    positive: bool = True

    @staticmethod
    def of(literal: Literal) -> "Conjunct":
        return Conjunct(now(literal.atom), literal.positive)

    @property
    def is_anchor(self) -> bool:
        """Whether it can hold only of objects that occur in a fact."""
        return self.positive and self.fact.name != EQUALITY


class Conjunction(NamedTuple):
    """Every term is read as some object: a scope does not say which objects are constants."""

    conditions: tuple[Conjunct, ...]
    types: Types

    @property
    def terms(self) -> Terms:
        """In order of first use."""
        return terms_of(condition.fact for condition in self.conditions)

    @property
    def anchored(self) -> Terms:
        return terms_of(condition.fact for condition in self.conditions if condition.is_anchor)

    @property
    def literals(self) -> list[Literal]:
        """The conditions on the current state."""
        own = [(fact, positive) for fact, positive in self.conditions if fact.tag == NOW]
        return [Literal(fact.literal.atom, positive) for fact, positive in own]

    @property
    def predicates(self) -> set[Predicate]:
        """Those that it reads, equality aside."""
        return {Predicate.of(fact) for fact, _ in self.conditions if fact.name != EQUALITY}

    def bind(self, binding: Mapping[str, str]) -> "Conjunction":
        return Conjunction(
            tuple(Conjunct(fact.bind(binding), sign) for fact, sign in self.conditions),
            {binding.get(term, term): kinds for term, kinds in self.types.items()},
        )


def terms_of(facts: Iterable[Atom | KeyProperty]) -> Terms:
    return tuple(dict.fromkeys(term for fact in facts for term in fact.args))
