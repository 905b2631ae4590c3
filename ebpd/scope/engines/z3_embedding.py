"""Embedding decided by Z3 from its definition, as an independent check of the engines.

An embedding is a function from objects onto nodes under which every predicate keeps its value
or becomes 1/2, and which gives a node that is no summary exactly one object. Z3 searches for
that function. Nothing here uses canonical names.
"""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from ebpd.errors import listing
from ebpd.model.atoms import TASK, TYPE, KeyProperty, Terms
from ebpd.model.structure import Structure
from ebpd.scope.engines.smt import Constraints, at_most_one, both, either, implies, negation

Relations = dict[tuple[str, str, int], list[Terms]]


@dataclass(frozen=True)
class Verdict:
    """The embedding function if there is one; otherwise demands that cannot all be met."""

    embeds: bool
    mapping: Mapping[str, str] | None
    core: tuple[str, ...] = ()


def decide(structure: Structure, scope: Structure) -> Verdict:
    """Whether `structure`, 2- or 3-valued, embeds in `scope`."""
    if structure.nodes and not scope.nodes:
        objects = listing(sorted(structure.nodes))
        return Verdict(False, None, (f"the scope has no node to take {objects}",))
    encoding = _Encoding(structure, scope)
    true, core = encoding.constraints.solve()
    if true is None:
        return Verdict(False, None, core)
    return Verdict(True, {name: node for (name, node), s in encoding.falls.items() if s in true})


class _Encoding:
    """One Boolean for each object and node: the object falls on the node."""

    def __init__(self, structure: Structure, scope: Structure) -> None:
        self.constraints = Constraints()
        self._objects, self._nodes = sorted(structure.nodes), sorted(scope.nodes)
        self._number = {name: number for number, name in enumerate(self._objects)}
        self._spans: dict[tuple[str, int, int], str] = {}
        self.falls = {(o, n): self.constraints.symbol() for o in self._objects for n in self._nodes}
        self._is_a_function_onto_nodes()
        self._merges_only_on_summaries(structure, scope)
        self._keeps_zeros(structure, scope)
        self._keeps_ones(structure, scope)

    def _is_a_function_onto_nodes(self) -> None:
        for name in self._objects:
            choices = [self.falls[name, node] for node in self._nodes]
            self.constraints.require(both([either(choices), at_most_one(choices)]))
        for node in self._nodes:
            self.constraints.require(
                either(self.falls[name, node] for name in self._objects),
                f"some object must fall on {node}",
            )

    def _merges_only_on_summaries(self, structure: Structure, scope: Structure) -> None:
        for node in sorted(scope.nodes - scope.summaries):
            single = at_most_one([self.falls[name, node] for name in self._objects])
            barred = [negation(self.falls[name, node]) for name in sorted(structure.summaries)]
            self.constraints.require(
                both([single, *barred]), f"{node} is no summary, so it takes one object at most"
            )

    def _keeps_zeros(self, structure: Structure, scope: Structure) -> None:
        """Each fact falls where the scope's value is not 0."""
        allowed = _relations(scope.definite | scope.maybe)
        for fact in sorted(structure.definite | structure.maybe):
            targets = allowed.get((fact.tag, fact.name, len(fact.args)), [])
            places = listing(" ".join(nodes) or "no node" for nodes in targets)
            limit = f"allows that only for {places}" if targets else "allows no such fact"
            self.constraints.require(
                either(self._all_fall(fact.args, nodes) for nodes in targets),
                f"{statement(fact)}, and the scope {limit}",
            )

    def _keeps_ones(self, structure: Structure, scope: Structure) -> None:
        """No tuple on which a predicate fails falls where the scope's value is 1.

        Such a tuple leaves the trie of the true tuples at some prefix, so a clause for each
        prefix covers them all.
        """
        true = _relations(structure.definite)
        for fact in sorted(scope.definite):
            tuples = true.get((fact.tag, fact.name, len(fact.args)), [])
            clauses = ["true" if fact.args or tuples else "false"]
            for prefix, followers in self._trie(tuples, len(fact.args)).items():
                others = self._others(fact.args[len(prefix)], followers, 0, len(self._objects))
                clauses.append(implies(self._all_fall(prefix, fact.args), negation(either(others))))
            extent = f" for all objects on {listing(dict.fromkeys(fact.args))}" if fact.args else ""
            self.constraints.require(
                both(clauses), f"the scope requires that {statement(fact)}{extent}"
            )

    def _trie(self, tuples: Iterable[Terms], arity: int) -> dict[Terms, list[int]]:
        """For each proper prefix of the sorted `tuples`, the numbers of the objects after it."""
        trie: dict[Terms, list[int]] = {(): []} if arity else {}
        for names in tuples:
            for length, name in enumerate(names):
                trie.setdefault(names[:length], []).append(self._number[name])
        return trie

    def _all_fall(self, names: Terms, nodes: Terms) -> str:
        return both(self.falls[pair] for pair in zip(names, nodes, strict=False))

    def _others(self, node: str, excepted: Sequence[int], low: int, high: int) -> Iterator[str]:
        """Formulas of which one holds when an object in a span, but not `excepted`, is on `node`.

        Spans are halved and shared, which keeps the size near that of `excepted`.
        """
        if bisect_left(excepted, low) == bisect_left(excepted, high):
            yield self._some(node, low, high)
        elif high - low > 1:
            middle = (low + high) // 2
            yield from self._others(node, excepted, low, middle)
            yield from self._others(node, excepted, middle, high)

    def _some(self, node: str, low: int, high: int) -> str:
        if high - low <= 1:
            return self.falls[self._objects[low], node] if high > low else "false"
        if (node, low, high) not in self._spans:
            middle = (low + high) // 2
            halves = either([self._some(node, low, middle), self._some(node, middle, high)])
            self._spans[node, low, high] = symbol = self.constraints.symbol()
            self.constraints.require(implies(halves, symbol))
        return self._spans[node, low, high]


def _relations(facts: Iterable[KeyProperty]) -> Relations:
    relations: Relations = {}
    for tag, name, args in sorted(facts):
        relations.setdefault((tag, name, len(args)), []).append(args)
    return relations


def statement(fact: KeyProperty) -> str:
    if fact.tag == TYPE:
        return f"{fact.args[0]} is of type {fact.name}"
    if fact.tag == TASK:
        return f"{fact.args[0]} is the task's argument {fact.name}"
    return f"{fact} holds"
