"""Embedding decided by Z3 from its definition, as an independent check of the engines.

An embedding is a function from objects onto nodes under which every predicate keeps its value
or becomes 1/2, and which gives a node that is no summary exactly one object. Z3 searches for
that function. Nothing here uses canonical names.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import inf

from ebpd.errors import listing
from ebpd.model.atoms import TASK, TYPE, KeyProperty, Terms
from ebpd.model.structure import Structure
from ebpd.scope.engines.smt import Constraints, at_most_one, both, either, implies, negation

Relations = dict[tuple[str, str, int], list[Terms]]

_SHORT_SPAN = 64  # objects that are listed one by one rather than given a Boolean together


@dataclass(frozen=True)
class Verdict:
    """The embedding function if there is one; otherwise demands that cannot all be met."""

    embeds: bool
    mapping: Mapping[str, str] | None
    core: tuple[str, ...] = ()


def decide(structure: Structure, scope: Structure, likely: bool = False) -> Verdict:
    """Whether `structure`, 2- or 3-valued, embeds in `scope`. A guess only changes the effort."""
    if structure.nodes and not scope.nodes:
        objects = listing(sorted(structure.nodes))
        return Verdict(False, None, (f"the scope has no node to take {objects}",))
    for part in () if likely else _parts(structure, scope):
        true, core = part.constraints.solve()
        if true is None:
            return Verdict(False, None, core)
    whole = _Encoding(structure, scope, explained=not likely)
    whole.embeds()
    true, core = whole.constraints.solve()
    if true is None:
        return decide(structure, scope) if likely else Verdict(False, None, core)
    return Verdict(True, {name: node for (name, node), s in whole.falls.items() if s in true})


def _parts(structure: Structure, scope: Structure) -> Iterator["_Encoding"]:
    """Some of an embedding's demands, which spare most of the work of a "no" if they conflict.

    First those about a predicate that only one side has, then those about single objects.
    """
    for fact in _strays(structure.definite | structure.maybe, scope.definite | scope.maybe):
        part = _Encoding(structure, scope)
        part.keeps_zeros([fact])
        yield part
    for fact in _strays(scope.definite, structure.definite):
        part = _Encoding(structure, scope)
        part.fills(sorted(set(fact.args)))
        part.keeps_ones([fact])
        yield part
    part = _Encoding(structure, scope)
    part.embeds(widest=1)
    yield part


def _strays(facts: Iterable[KeyProperty], others: Iterable[KeyProperty]) -> list[KeyProperty]:
    """The first of the facts whose predicate is not among the others', if there is one."""
    known = {(tag, name) for tag, name, _ in others}
    return sorted(fact for fact in facts if (fact[0], fact[1]) not in known)[:1]


class _Encoding:
    """One Boolean for each object and node that a demand names: the object falls on the node."""

    def __init__(self, structure: Structure, scope: Structure, explained: bool = True) -> None:
        self.constraints = Constraints(explained)
        self._structure, self._scope = structure, scope
        self._objects, self._nodes = sorted(structure.nodes), sorted(scope.nodes)
        self._number = {name: number for number, name in enumerate(self._objects)}
        self._spans: dict[tuple[str, int, int], str] = {}
        self.falls: dict[tuple[str, str], str] = defaultdict(self.constraints.symbol)

    def embeds(self, widest: float = inf) -> None:
        """Every demand, but for those about predicates of more than `widest` arguments."""
        structure, scope = self._structure, self._scope
        self._is_a_function()
        self.fills(self._nodes)
        self._merges_only_on_summaries()
        self.keeps_zeros(f for f in structure.definite | structure.maybe if len(f.args) <= widest)
        self.keeps_ones([fact for fact in scope.definite if len(fact.args) <= widest])

    def _is_a_function(self) -> None:
        for name in self._objects:
            choices = [self.falls[name, node] for node in self._nodes]
            self.constraints.require(both([either(choices), at_most_one(choices)]))

    def fills(self, nodes: Iterable[str]) -> None:
        for node in nodes:
            self.constraints.require(
                either(self.falls[name, node] for name in self._objects),
                f"some object must fall on {node}",
            )

    def _merges_only_on_summaries(self) -> None:
        structure, scope = self._structure, self._scope
        for node in sorted(scope.nodes - scope.summaries):
            single = at_most_one([self.falls[name, node] for name in self._objects])
            barred = [negation(self.falls[name, node]) for name in sorted(structure.summaries)]
            self.constraints.require(
                both([single, *barred]), f"{node} is no summary, so it takes one object at most"
            )

    def keeps_zeros(self, facts: Iterable[KeyProperty]) -> None:
        """Each fact falls where the scope's value is not 0."""
        allowed = _relations(self._scope.definite | self._scope.maybe)
        for (tag, name, arity), tuples in _relations(facts).items():
            targets = allowed.get((tag, name, arity), [])
            places = listing(" ".join(nodes) or "no node" for nodes in targets)
            limit = f"allows that only for {places}" if targets else "allows no such fact"
            for names in tuples:
                self.constraints.require(
                    either([self._all_fall(names, nodes) for nodes in targets]),
                    f"{statement(KeyProperty(tag, name, names))}, and the scope {limit}",
                )

    def keeps_ones(self, facts: Collection[KeyProperty]) -> None:
        """No tuple on which a predicate fails falls where the scope's value is 1.

        Such a tuple leaves the trie of the true tuples at some prefix, so a clause for each
        prefix covers them all.
        """
        names = {fact.name for fact in facts}
        true = _relations(fact for fact in self._structure.definite if fact.name in names)
        for fact in sorted(facts):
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
        return both(map(self.falls.__getitem__, zip(names, nodes, strict=False)))

    def _others(self, node: str, excepted: Sequence[int], low: int, high: int) -> Iterator[str]:
        """Formulas of which one holds when an object in a span, but not `excepted`, is on `node`.

        Long spans are halved and shared, which keeps the size near that of `excepted`.
        """
        inside = excepted[bisect_left(excepted, low) : bisect_left(excepted, high)]
        if high - low <= _SHORT_SPAN:
            falls, objects = self.falls, self._objects
            yield from [falls[objects[i], node] for i in range(low, high) if i not in inside]
        elif not inside:
            yield self._some(node, low, high)
        else:
            middle = (low + high) // 2
            yield from self._others(node, inside, low, middle)
            yield from self._others(node, inside, middle, high)

    def _some(self, node: str, low: int, high: int) -> str:
        if (node, low, high) not in self._spans:
            middle = (low + high) // 2
            halves = either(
                [*self._others(node, (), low, middle), *self._others(node, (), middle, high)]
            )
            self._spans[node, low, high] = symbol = self.constraints.symbol()
            self.constraints.require(implies(halves, symbol))
        return self._spans[node, low, high]


def _relations(facts: Iterable[KeyProperty]) -> Relations:
    relations: Relations = {}
    for tag, name, args in sorted(facts):
        relations.setdefault((tag, name, len(args)), []).append(args)
    return relations


@lru_cache(maxsize=4096)
def statement(fact: KeyProperty) -> str:
    if fact.tag == TYPE:
        return f"{fact.args[0]} is of type {fact.name}"
    if fact.tag == TASK:
        return f"{fact.args[0]} is the task's argument {fact.name}"
    return f"{fact} holds"
