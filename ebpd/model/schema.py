"""Activity schemata: a task, a scope, and an abstract plan with loops."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from ebpd.model.atoms import END, END_NOT, STATIC, Atom, KeyProperty
from ebpd.model.display import PICTURE, TEXT, VIEWS
from ebpd.model.guarantee import Guarantee, Precedence
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Problem
from ebpd.model.structure import Structure

FORMAT_VERSION = 3

FUNCTIONAL, INJECTIVE, ACYCLIC = "functional", "injective", "acyclic"
NEVER_BOTH = "never-both"
BEFORE = "before"

# What a routine does for the goal fact in its purpose.
PURPOSE = "purpose"  # meets it
CLEARING = "clearing"  # brings it about for another routine, to which it is a precondition
LEG = "leg"  # meets it, or a fact like it on the way there
CLOSING = "closing"  # restores it after all other work, travel included


@dataclass(frozen=True)
class Step:
    """The paper's enriched abstract operator, and its purpose.

    Features are preferences. The purpose is required: the goal fact that the step serves, then
    the static facts that connect the two. `role` says how it serves that fact.
    """

    head: Atom
    features: frozenset[KeyProperty] = frozenset()
    purpose: frozenset[KeyProperty] = frozenset()
    role: str = PURPOSE

    @property
    def goal(self) -> KeyProperty | None:
        return min((fact for fact in self.purpose if fact.tag in (END, END_NOT)), default=None)

    @property
    def guards(self) -> list[KeyProperty]:
        """The static facts that the step requires. With no purpose: its unary static features."""
        facts = self.purpose or {fact for fact in self.features if len(fact.args) == 1}
        return sorted(fact for fact in facts if fact.tag == STATIC)

    def bind(self, binding: dict[str, str]) -> "Step":
        return Step(
            self.head.bind(binding),
            frozenset(fact.bind(binding) for fact in self.features),
            frozenset(fact.bind(binding) for fact in self.purpose),
            self.role,
        )


@dataclass(frozen=True)
class Loop:
    """Steps that run zero or more times. Iterations may overlap."""

    body: tuple[Step, ...]


def routines_in(steps: Iterable[Step]) -> Iterator[tuple[Step, ...]]:
    """The routines: steps in a row with one purpose. A step with none is a routine by itself."""
    for (goal, _), run in groupby(steps, key=lambda step: (step.goal, step.role)):
        own = tuple(run)
        yield from [own] if goal else zip(own)


class Invariant(NamedTuple):
    """A binary key-property that was functional, injective or acyclic in the experience."""

    kind: str
    tag: str
    name: str


@dataclass(frozen=True)
class Schema:
    """The paper's (t, S, Omega), with the hierarchies that it was learned under.

    A schema with no hierarchy uses its domain's. `name` comes from its file. `exclusions` are
    pairs of facts that were never both true at the start of the experience. `demonstrations` are
    the problems that it was shown, with their objects numbered, for a proof to be tried on.
    """

    task: Atom
    scope: Structure | None
    plan: tuple[Step | Loop, ...]
    domain: str = ""
    hierarchy: Hierarchy | None = None
    invariants: frozenset[Invariant] = frozenset()
    name: str = field(default="schema", compare=False)
    source: str = field(default="<schema>", compare=False)
    exclusions: frozenset[tuple[KeyProperty, KeyProperty]] = frozenset()
    order: tuple[Precedence, ...] = ()
    guarantee: Guarantee | None = None
    demonstrations: tuple[Problem, ...] = field(default=(), compare=False, repr=False)

    @property
    def steps(self) -> list[Step]:
        return [
            step for item in self.plan for step in (item.body if isinstance(item, Loop) else [item])
        ]

    def __str__(self) -> str:
        return str(VIEWS[TEXT](self))

    def _repr_svg_(self) -> str | None:
        picture: str | None = VIEWS[PICTURE](self)
        return picture
