"""What a proof may assume of a problem's first state, beyond its being in the scope."""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import NamedTuple

from ebpd.errors import InputError, listing
from ebpd.model.atoms import INIT, STATIC, Atom, Shape, Terms
from ebpd.model.schema import ACYCLIC, FUNCTIONAL, INJECTIVE, Schema
from ebpd.model.structure import Structure
from ebpd.semantics.witnesses import state_of, witness
from ebpd.verifying.actions import AbstractDomain
from ebpd.verifying.properties import Hazard, first_state, read_formula, together


class Assumption(NamedTuple):
    """That `never` does not hold. If it is about `cycles`, nor does a longer cycle than that."""

    name: str
    never: Hazard
    cycles: bool = False

    @property
    def text(self) -> str:
        """Its name, spelled out where that is a term of art."""
        if self.cycles:
            return f"{self.name}: its facts form no cycle"
        return self.name if str(self.never) in self.name else f"{self.name}: never {self.never}"

    def hazards(self, longest: int) -> list[Hazard]:
        """What it rules out, with cycles of up to `longest` facts."""
        name = self.never.literals[0].atom.name
        return [cycle(name, n + 1) for n in range(longest)] if self.cycles else [self.never]

    def breach(self, state: list[Atom]) -> list[Atom] | None:
        """Facts of the state that break it."""
        if self.cycles:
            return _cycle_in(state, self.never.facts[0].name)
        objects = witness(state_of(state), self.never.literals)
        return None if objects is None else [fact.bind(objects) for fact in self.never.facts]


def fork(name: str, kind: str) -> Hazard:
    """What a binary predicate never has if it is functional, or if it is injective."""
    order = 1 if kind == FUNCTIONAL else -1
    facts = [Atom(name, ("?x", other)[::order]) for other in ("?y", "?z")]
    return together(*facts, apart=("?y", "?z"))


def cycle(name: str, length: int) -> Hazard:
    return together(*(Atom(name, (f"?x{i}", f"?x{(i + 1) % length}")) for i in range(length)))


def well_formedness(schema: Schema) -> list[Assumption]:
    """What was true of the first state of the schema's experience, and its scope does not say.

    A predicate with both static and initial facts is left out, as nothing is known of their union.
    """
    scope = schema.scope or Structure(frozenset(), frozenset())
    tags: dict[Shape, set[str]] = {}
    for tag, name, args in scope.definite | scope.maybe:
        if tag in (STATIC, INIT):
            tags.setdefault((name, len(args)), set()).add(tag)
    found, possible = [], first_state(scope)
    for kind, tag, name in sorted(schema.invariants, key=lambda each: (each.name, each.kind)):
        if tags.get((name, 2)) == {tag}:
            if kind == ACYCLIC and _cycle_in(possible, name):
                found.append(Assumption(f"'{name}' is {kind}", cycle(name, 1), cycles=True))
            elif kind in (FUNCTIONAL, INJECTIVE) and (never := fork(name, kind)).may_start(scope):
                found.append(Assumption(f"'{name}' is {kind}", never))
    for pair in sorted(schema.exclusions):
        never = together(*(fact.literal.atom for fact in pair))
        if never.is_anchored and all(tags.get((f.name, len(f.args))) == {f.tag} for f in pair):
            found.append(Assumption(f"never {never}", never))
    return found


def read_assumption(text: str, domain: AbstractDomain) -> Assumption:
    never = read_formula(text, domain)
    if not never.is_anchored:
        raise InputError(
            f"the assumption '{never}': every term must be a variable, and be in a positive "
            "literal, as a scope knows neither constants nor objects that are in no fact"
        )
    return Assumption(f"never {never}", never)


def breaches(schema: Schema, problem: Structure) -> Iterator[str]:
    """Each assumption of `--well-formed` that a problem breaks, with the facts that break it."""
    state = first_state(problem)
    for assumption in well_formedness(schema):
        if facts := assumption.breach(state):
            yield f"{assumption.name}, but the problem has {listing(facts)}"


def _cycle_in(state: list[Atom], name: str) -> list[Atom] | None:
    graph: TopologicalSorter[str] = TopologicalSorter()
    for fact in state:
        if fact.name == name and len(fact.args) == 2:
            graph.add(fact.args[1], fact.args[0])
    try:
        graph.prepare()
    except CycleError as error:
        objects: Terms = error.args[1]
        return [Atom(name, pair) for pair in pairwise(objects)]
    return None
