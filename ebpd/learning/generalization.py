"""Generalization: objects become variables, shared only where a causal link requires it."""

from collections.abc import Iterator
from typing import NamedTuple

from ebpd.learning.purposes import IsFirm
from ebpd.learning.regrouping import Segment
from ebpd.learning.replay import Event
from ebpd.model.atoms import STATIC, Atom, KeyProperty, Literal, is_variable
from ebpd.model.hierarchy import Hierarchy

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
    chained: bool


class Generalizer:
    def __init__(
        self,
        hierarchy: Hierarchy,
        fluents: frozenset[str],
        events: list[Event],
        purposes: dict[int, Literal],
        is_firm: IsFirm,
    ) -> None:
        self._hierarchy, self._fluents, self._events = hierarchy, fluents, events
        self._leaders: dict[Slot, Slot] = {}
        self._groups: dict[Literal, list[int]] = {}
        for number, goal in purposes.items():
            self._groups.setdefault(goal, []).append(number)
            links = [k for k in events[number].needs if purposes.get(k.producer) == goal]
            # A counter that one step leaves for another ties them only if nothing else does.
            swapped = [
                k for k in links if k.fact.atom.name in events[k.producer].operator.exchanged
            ]
            tied = {link.producer for link in links if link not in swapped and is_firm(link)}
            for link in links:
                if link.effect and not (link in swapped and link.producer in tied):
                    for pair in zip(link.effect.atom.args, link.condition.atom.args, strict=True):
                        ours = self._leader((number, pair[1]))
                        self._leaders[ours] = self._leader((link.producer, pair[0]))
        self._achievers = {
            goal: (number, effect)
            for number, event in enumerate(events)
            for goal, effect in event.goals.items()
        }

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
                terms.append(names.setdefault(self._leader((number, term)), f"?{len(names)}"))
                objects[terms[-1]] = self._events[number].binding.get(term, term)
            return Atom(atom.name, tuple(terms))

        achiever, effect = self._achievers[segment.goal]
        goal = lifted(achiever, self._hierarchy.parent_fact(effect.atom) or effect.atom)
        heads = [lifted(number, self._head(number)) for number in reversed(segment.events)]
        statics = [
            {KeyProperty(STATIC, *lifted(number, atom)) for atom in self._statics(number)}
            for number in segment.events
        ]
        for number in self._groups[segment.goal]:
            if number > segment.events[-1]:
                statics[-1] |= {
                    KeyProperty(STATIC, *lifted(number, a)) for a in self._statics(number)
                }
        key = KeyProperty.of_goal(Literal(goal, effect.positive))
        return Lifted(key, tuple(reversed(heads)), statics, objects, segment.chained)

    def _head(self, number: int) -> Atom:
        head = self._events[number].operator.head
        return self._hierarchy.parent_action(head) or head

    def _statics(self, number: int) -> Iterator[Atom]:
        """The static preconditions that abstraction keeps whole."""
        kept = self._head(number).args
        for atom, positive in self._events[number].operator.conditions:
            if positive and atom.name not in self._fluents and atom.name != "=":
                parent = self._hierarchy.parent_fact(atom)
                if parent and all(is_variable(term) and term in kept for term in parent.args):
                    yield parent
