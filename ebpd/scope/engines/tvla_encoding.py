"""Structures in TVLA's terms and back: identifiers for names, and the text of a TVS file."""

from collections import Counter
from collections.abc import Container, Iterable, Mapping, Sequence
from typing import NamedTuple

from ebpd.model.atoms import TASK, TYPE, KeyProperty
from ebpd.model.structure import Structure
from tvla_bridge import names, tvp, tvs

NODE_LEGEND = "o_x is the object x and node_x the node ?x; a dot is a hyphen, $hex$ a character."


class Predicate(NamedTuple):
    tag: str
    name: str
    arity: int

    @staticmethod
    def of(fact: KeyProperty) -> "Predicate":
        return Predicate(fact.tag, fact.name, len(fact.args))

    def meaning(self, terms: Sequence[str] = ()) -> str:
        """What it says of `terms`, which are v1, v2 ... unless given."""
        terms = terms or tvp.variables(self.arity)
        if self.tag == TYPE:
            return f"{terms[0]} is of type {self.name}"
        if self.tag == TASK:
            return f"{terms[0]} is argument {self.name} of the task"
        return str(KeyProperty(self.tag, self.name, tuple(terms)))


def node_identifier(name: str) -> str:
    return names.encode("node", name[1:]) if name[:1] == "?" else names.encode("o", name)


class Vocabulary:
    """An identifier for each predicate: `init_on`, or `init2_on` if `on` has several arities."""

    def __init__(self, predicates: Iterable[Predicate]) -> None:
        ordered = sorted(set(predicates))
        uses = Counter(predicate[:2] for predicate in ordered)
        self.identifiers: dict[Predicate, str] = {}
        taken = names.PredicateNames()
        for predicate in ordered:
            kind = "".join(filter(str.isalnum, predicate.tag))
            kind += str(predicate.arity) if uses[predicate[:2]] > 1 else ""
            self.identifiers[predicate] = taken.fresh(names.encode(kind, predicate.name))
        self._predicates = {text: predicate for predicate, text in self.identifiers.items()}

    @staticmethod
    def of(structures: Iterable[Structure]) -> "Vocabulary":
        return Vocabulary(Predicate.of(f) for s in structures for f in s.definite | s.maybe)

    def encode(
        self, structure: Structure, omitted: Mapping[Predicate, Container[int]] | None = None
    ) -> tvs.Structure:
        """The structure in TVLA's terms, without the `omitted` places of each predicate."""
        nodes = {node: node_identifier(node) for node in structure.nodes}

        def encoded(fact: KeyProperty) -> tvs.Fact:
            predicate = Predicate.of(fact)
            skipped = omitted[predicate] if omitted else ()
            args = [nodes[node] for place, node in enumerate(fact.args) if place not in skipped]
            return tvs.Fact(self.identifiers[predicate], tuple(args))

        return tvs.Structure(
            frozenset(nodes.values()),
            frozenset(map(encoded, structure.definite)),
            frozenset(map(encoded, structure.maybe)),
            frozenset(nodes[node] for node in structure.summaries),
        )

    def decode(self, structure: tvs.Structure) -> Structure:
        """The part of a structure that is in this vocabulary, with TVLA's names for the nodes."""

        def facts(theirs: Iterable[tvs.Fact]) -> frozenset[KeyProperty]:
            return frozenset(
                KeyProperty(predicate.tag, predicate.name, fact.nodes)
                for fact in theirs
                if (predicate := self._predicates.get(fact.predicate))
            )

        return Structure(
            structure.nodes, facts(structure.true), facts(structure.unknown), structure.summaries
        )


def to_tvs(structure: Structure) -> str:
    """The structure in TVLA's format, after comments that map its identifiers back."""
    vocabulary = Vocabulary.of([structure])
    legend = [f"{text}: {p.meaning()}" for p, text in vocabulary.identifiers.items()]
    legend.append(NODE_LEGEND)
    return "\n".join([*map(names.comment, legend), tvs.write(vocabulary.encode(structure))])
