"""Finding objects that make a conjunction of literals true of a set of facts."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product

from ebpd.model.atoms import EQUALITY, Atom, Literal, Shape, Terms, is_variable, shape


class FactIndex:
    """Facts, indexed on first use by the places whose objects are known."""

    def __init__(self, facts: Iterable[Atom]) -> None:
        self._facts = frozenset(facts)
        self._indexes: dict[tuple[Shape, tuple[int, ...]], dict[Terms, list[Atom]]] = {}

    def witness(
        self, literals: Sequence[Literal], ranges: Mapping[str, Sequence[str]] | None = None
    ) -> dict[str, str] | None:
        """The first binding under which all the literals hold.

        `ranges` gives the objects for each variable that is in no positive fact.
        """
        ranges = ranges or {}
        atoms = [atom for atom, positive in literals if positive and atom.name != EQUALITY]
        for matched in self.matches(atoms, {}):
            for objects in product(*ranges.values()):
                binding = matched | dict(zip(ranges, objects, strict=True))
                if all(self._holds(atom.bind(binding)) == sign for atom, sign in literals):
                    return binding
        return None

    def _holds(self, atom: Atom) -> bool:
        return atom.args[0] == atom.args[1] if atom.name == EQUALITY else atom in self._facts

    def matches(self, atoms: list[Atom], binding: dict[str, str]) -> Iterator[dict[str, str]]:
        if not atoms:
            yield binding
            return

        def known(atom: Atom) -> tuple[int, ...]:
            return tuple(i for i, t in enumerate(atom.args) if t in binding or not is_variable(t))

        atom = max(atoms, key=lambda each: len(known(each)))
        places, rest = known(atom), [other for other in atoms if other != atom]
        values = atom.bind(binding).args
        for fact in self._index(shape(atom), places).get(tuple(values[i] for i in places), ()):
            extended = binding | dict(zip(atom.args, fact.args, strict=True))
            if atom.bind(extended) == fact:
                yield from self.matches(rest, extended)

    def _index(self, predicate: Shape, places: tuple[int, ...]) -> dict[Terms, list[Atom]]:
        if (predicate, places) not in self._indexes:
            index = self._indexes[predicate, places] = {}
            for fact in sorted(fact for fact in self._facts if shape(fact) == predicate):
                index.setdefault(tuple(fact.args[i] for i in places), []).append(fact)
        return self._indexes[predicate, places]
