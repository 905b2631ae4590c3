"""What must hold for the rest of a routine to work: the kernels of a triangle table.

A precondition is *refinable* if the dropped operators can bring it about, and *firm* otherwise.
The kernel of a step is its own preconditions, and what later steps need and no earlier one gives.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from ebpd.model.atoms import Atom, KeyProperty, Literal, Terms, is_variable, substitute
from ebpd.model.domain import Operator
from ebpd.model.routines import Routine, concrete_forms
from ebpd.planning.reach import Reach
from ebpd.planning.world import CompiledOperator, World
from ebpd.query.joins import Condition
from ebpd.query.relation import Relation
from ebpd.scope.key_properties import key_properties


class Need(NamedTuple):
    """A refinable precondition, in the routine's terms, and the operators that may achieve it."""

    literal: Literal
    achievers: tuple[CompiledOperator, ...]
    possible: Condition | None


class Way(NamedTuple):
    """One concrete operator for a step, in the routine's terms."""

    op: CompiledOperator
    args: Terms
    types: list[Condition]
    firm: list[Literal]
    needs: list[Need]
    changes: list[Literal]


class Kernel(NamedTuple):
    """`ahead` is what later steps need; `upcoming` is what the next step needs refined.

    `relied` are the firm facts that can change, and `used_up` those that the steps will delete.
    """

    ahead: list[Condition]
    upcoming: list[Condition]
    relied: list[Literal]
    used_up: list[Literal]


class Kernels:
    def __init__(self, world: World) -> None:
        self._world = world
        self._reach: dict[Relation, Reach] = {}
        self._abstract: dict[tuple[str, str, int], Relation] = {}

    @cached_property
    def key_properties(self) -> set[KeyProperty]:
        return set(key_properties(self._world.problem, self._world.hierarchy))

    def guard(self, fact: KeyProperty) -> Condition:
        world, atom = self._world, Atom(fact.name, fact.args)
        if (
            concrete_forms(atom, world.hierarchy) == [atom]
            and atom.name not in world.domain.fluents
        ):
            return world.condition(Literal(atom))
        key = (fact.tag, fact.name, len(fact.args))
        if key not in self._abstract:
            found = [k.args for k in self.key_properties if (k.tag, k.name, len(k.args)) == key]
            self._abstract[key] = world.new_relation(fact.name, found)
        return Condition(self._abstract[key], fact.args)

    def way(self, op: CompiledOperator, head: Atom, number: int) -> Way:
        """Parameters that abstraction drops become variables of this step alone."""
        world, operator = self._world, op.operator
        binding = {name: f"{name} {number}" for name in operator.variables}
        binding |= dict(zip(op.parent.args if op.parent else (), head.args, strict=True))
        firm, needs = [], []
        for literal in operator.conditions:
            achievers = tuple(
                other
                for other in world.dropped
                if world.sorts.can_achieve([other.operator], literal, operator)
            )
            bound = literal.bind(binding)
            if achievers:
                needs.append(Need(bound, achievers, self._possible(bound, literal, operator)))
            else:
                firm.append(bound)
        changes = [effect.bind(binding) for effect in operator.changes]
        args = substitute(operator.variables, binding)
        return Way(op, args, list(world.typing(operator, binding)), firm, needs, changes)

    def _possible(self, bound: Literal, literal: Literal, owner: Operator) -> Condition | None:
        world = self._world
        kept = [op.operator for op in world.kept]
        if not Reach.applies(world, literal) or world.sorts.can_achieve(kept, literal, owner):
            return None
        relation = world.relation(literal.atom)
        if relation not in self._reach:
            self._reach[relation] = Reach(world, literal.atom)
        return Condition(self._reach[relation], bound.atom.args)

    def kernel(self, routine: Routine, ways: list[list[Way]], number: int, way: Way) -> Kernel:
        """Of a later step with several operators, only what they share counts."""
        world = self._world
        goal = set(routine.goal.atom.args) if routine.goal else set()
        ahead = [self.guard(fact) for step in routine.steps[number:] for fact in step.guards]
        upcoming: list[Condition] = []
        relied, made = list(way.firm), list(way.changes)
        for distance, (first, *others) in enumerate(ways[number + 1 :]):
            firm = [each for each in first.firm if all(each in other.firm for other in others)]
            links: dict[str, str] = {}
            firm = [each for each in firm if not _is_given(each, made, goal, links)]
            firm = [each.bind(links) for each in firm]
            relied += firm
            ahead += map(world.condition, firm)
            for relation, terms, _ in first.types:
                if all(Condition(relation, terms) in other.types for other in others):
                    ahead.append(Condition(relation, substitute(terms, links)))
            for literal, _, possible in first.needs if not others else ():
                if possible:
                    ahead.append(possible._replace(terms=substitute(possible.terms, links)))
                if distance == 0 and not _is_given(literal, made, set(), {}):
                    upcoming.append(world.condition(literal.bind(links)))
            made += [effect.bind(links) for effect in first.changes]
        relied = [
            each for each in relied if each.positive and each.atom.name in world.domain.fluents
        ]
        return Kernel(ahead, upcoming, relied, [e.negated() for e in made if not e.positive])


def is_local(term: str) -> bool:
    """No name in a file holds a space."""
    return " " in term


def variables_in(routine: Routine, start: int, stop: int | None) -> Iterator[str]:
    for step in routine.steps[start:stop]:
        yield from filter(is_variable, step.head.args)
        if stop is None:
            yield from (term for fact in step.guards for term in fact.args if is_variable(term))


def _is_given(literal: Literal, made: list[Literal], goal: set[str], links: dict[str, str]) -> bool:
    """Whether an earlier effect is, or may be, this precondition. Adds to `links` what that binds.

    A fact about a goal object is given only by the very same effect. Any other, such as a
    counter's value, counts as given once its predicate has changed.
    """
    name, args = literal.atom
    alike = [e.atom.args for e in made if e.positive == literal.positive and e.atom.name == name]
    for theirs in reversed(alike):
        pairs = list(zip(args, theirs, strict=False))
        if all(ours == term or is_local(ours) for ours, term in pairs):
            links.update((ours, term) for ours, term in pairs if ours != term)
            return True
    return bool(alike) and goal.isdisjoint(args)
