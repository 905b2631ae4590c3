"""The predicate and operator abstraction hierarchies, and a domain together with them."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from ebpd.model.atoms import Atom
from ebpd.model.domain import Domain


class Rule(NamedTuple):
    """One abstraction relation. `abstract` is None when the concrete side is dropped."""

    concrete: Atom
    abstract: Atom | None


class Projection:
    """The paper's parent(x) for a set of rules. What no rule names is its own parent."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self._table: dict[tuple[str, int], tuple[str, list[int]] | None] = {}
        for concrete, abstract in rules:
            if abstract != concrete:
                self._table[concrete.name, len(concrete.args)] = abstract and (
                    abstract.name,
                    [concrete.args.index(term) for term in abstract.args],
                )

    def __call__(self, atom: Atom) -> Atom | None:
        key = (atom.name, len(atom.args))
        if key not in self._table:
            return atom
        target = self._table[key]
        return target and Atom(target[0], tuple([atom.args[i] for i in target[1]]))


@dataclass(frozen=True)
class Hierarchy:
    predicates: tuple[Rule, ...] = ()
    operators: tuple[Rule, ...] = ()
    domain: str = field(default="", compare=False)

    @cached_property
    def parent_fact(self) -> Projection:
        return Projection(self.predicates)

    @cached_property
    def parent_action(self) -> Projection:
        return Projection(self.operators)


@dataclass(frozen=True)
class PlanningDomain:
    """The given parts of the paper's EBPD: the concrete and abstract domains and the hierarchies.

    With no operator rules, the learner infers them.
    """

    concrete: Domain
    abstract: Domain | None = None
    hierarchy: Hierarchy = field(default_factory=Hierarchy)
    location: Path | None = field(default=None, compare=False)
    files: tuple[Path, ...] = field(default=(), compare=False)
