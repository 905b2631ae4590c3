"""Generalization: objects become variables, shared only where a causal link requires it."""

from collections.abc import Iterator
from typing import NamedTuple

from ebpd.learning.replay import Event, Link
from ebpd.learning.segments import Segment
from ebpd.model.atoms import STATIC, Atom, KeyProperty, Literal, is_variable
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.numeric import is_comparison

Slot = tuple[int, str]  # a term of the operator at a position in the plan


class Lifted(NamedTuple):
    """A segment over variables ?0, ?1 ..., numbered from the goal and then from the last step back.

    So a segment that is the end of another has the same `heads` there. `statics` are each step's
    static preconditions; the last step also has those of its goal's later actions.
    """

    goal: KeyProperty
    heads: tuple[Atom, ...]
    statics: list[set[KeyProperty]]
    objects: dict[str, str]
    source: Segment


class Generalizer:
    def __init__(
        self, hierarchy: Hierarchy, fluents: frozenset[str], events: list[Event], ties: list[Link]
    ) -> None:
        self._hierarchy, self._fluents, self._events = hierarchy, fluents, events
        self._leaders: dict[Slot, Slot] = {}
        for _, producer, effect, consumer, condition in ties:
            for theirs, ours in (
                zip(effect.atom.args, condition.atom.args, strict=True) if effect else ()
            ):
                slots = self._leader((producer, theirs)), self._leader((consumer, ours))
                leader, other = sorted(slots, key=lambda slot: is_variable(slot[1]))
                self._leaders[other] = leader

    def _leader(self, slot: Slot) -> Slot:
        while (above := self._leaders.get(slot, slot)) != slot:
            slot = above
        return slot

    def lift(self, segment: Segment) -> Lifted:
        names: dict[Slot, str] = {}
        objects: dict[str, str] = {}

        def lifted(number: int, atom: Atom) -> Atom:
            terms = []
            for term in atom.args:
                slot = self._leader((number, term))
                fixed = not is_variable(slot[1])  # a constant of the domain, or tied to one
                terms.append(slot[1] if fixed else names.setdefault(slot, f"?{len(names)}"))
                objects[terms[-1]] = self._events[number].binding.get(term, term)
            return Atom(atom.name, tuple(terms))

        achiever, effect = segment.achiever, segment.effect
        goal = lifted(achiever, self._hierarchy.parent_fact(effect.atom) or effect.atom)
        heads = [lifted(number, self._head(number)) for number in reversed(segment.events)]
        statics = [
            {KeyProperty(STATIC, *lifted(number, atom)) for atom in self._statics(number)}
            for number in segment.events
        ]
        for number in segment.later:
            statics[-1] |= {KeyProperty(STATIC, *lifted(number, a)) for a in self._statics(number)}
        key = KeyProperty.of_goal(Literal(goal, effect.positive))
        return Lifted(key, tuple(reversed(heads)), statics, objects, segment)

    def _head(self, number: int) -> Atom:
        head = self._events[number].operator.head
        return self._hierarchy.parent_action(head) or head

    def _statics(self, number: int) -> Iterator[Atom]:
        """The static preconditions that abstraction keeps whole."""
        kept = self._head(number).args
        for atom, positive in self._events[number].operator.conditions:
            if positive and atom.name not in {*self._fluents, "="} and not is_comparison(atom):
                parent = self._hierarchy.parent_fact(atom)
                if parent and all(is_variable(term) and term in kept for term in parent.args):
                    yield parent
