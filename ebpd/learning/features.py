"""Feature extraction: what was true of a step's objects every time that it was taken."""

from collections.abc import Mapping
from itertools import product

from ebpd.model.atoms import TASK, TYPE, Atom, KeyProperty, Terms
from ebpd.model.structure import Structure


class Features:
    def __init__(self, structure: Structure) -> None:
        self._facts = structure.definite
        self._predicates = {
            (tag, name, len(args)) for tag, name, args in self._facts if tag not in (TYPE, TASK)
        }

    def of(
        self, head: Atom, task: Terms, bindings: list[Mapping[str, str]]
    ) -> frozenset[KeyProperty]:
        """The key-properties on one of the step's arguments, alone or with one of the task's."""
        terms = {*head.args, *task}
        found = [
            KeyProperty(tag, name, args)
            for tag, name, arity in self._predicates
            for args in (product(terms, repeat=arity) if arity == 1 or task else ())
            if not set(args).isdisjoint(head.args)
            and (arity == 1 or not set(args).isdisjoint(task))
        ]
        for binding in bindings:
            found = [fact for fact in found if fact.bind(binding) in self._facts]
        return frozenset(found)
