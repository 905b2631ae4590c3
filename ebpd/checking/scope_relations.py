"""Whether two scopes are equal, nested, overlapping or disjoint, decided by Z3.

The search is bounded, and the bound loses nothing. In a well-formed scope an object's unary
facts fix its node, so a member stays one when objects are removed, as long as each node keeps
one. To be outside a scope takes one wrong fact or two objects on one node; to be inside takes
an object for each of its nodes. No witness needs more than those: the fact that must name each
of them can be about the objects that stay.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from itertools import product

from ebpd.checking.members import Members
from ebpd.model.atoms import KeyProperty
from ebpd.model.structure import Structure
from ebpd.scope.engines.smt import at_most_one, both, either, implies, negation
from ebpd.scope.engines.z3_embedding import statement
from ebpd.scope.names import unary_facts


class ScopeRelation(Enum):
    EQUAL = "equal"
    INSIDE = "inside"
    CONTAINS = "contains"
    OVERLAPPING = "overlapping"
    DISJOINT = "disjoint"


@dataclass(frozen=True)
class ScopeComparison:
    """A member of both scopes and one of each alone, where there is one.

    `bound` is the most objects that were tried on a summary node. With no common member, `core`
    holds demands of the second scope that no member of the first can meet together.
    """

    bound: int
    common: Structure | None
    only_first: Structure | None
    only_second: Structure | None
    core: tuple[str, ...] = ()

    @property
    def relation(self) -> ScopeRelation:
        if self.common is None:
            return ScopeRelation.DISJOINT
        if self.only_first is None:
            return ScopeRelation.EQUAL if self.only_second is None else ScopeRelation.INSIDE
        return ScopeRelation.CONTAINS if self.only_second is None else ScopeRelation.OVERLAPPING


def compare(first: Structure, second: Structure) -> ScopeComparison:
    """The relation of two well-formed scopes, as sets of the structures of problems."""
    bound = max(_bound(first, second), _bound(second, first))
    members = Members(first, bound)
    for formula, reason in _Demands(members, second):
        members.constraints.require(formula, reason)
    common, core = _witness(members)
    if common is None:
        return ScopeComparison(bound, None, None, None, core)
    return ScopeComparison(
        bound, common, _outside(first, second, bound), _outside(second, first, bound)
    )


def _outside(scope: Structure, other: Structure, bound: int) -> Structure | None:
    members = Members(scope, bound)
    members.constraints.require(negation(both(formula for formula, _ in _Demands(members, other))))
    return _witness(members)[0]


def _witness(members: Members) -> tuple[Structure | None, tuple[str, ...]]:
    members.constraints.require(both(members.mentions().values()))
    return members.smallest()


def _bound(scope: Structure, other: Structure) -> int:
    arities = [len(f.args) for each in (scope, other) for f in each.definite | each.maybe]
    return max([2, *arities, *map(len, _targets(scope, other).values())])


def _targets(scope: Structure, other: Structure) -> dict[str, list[str]]:
    """For each node of `scope`, the nodes of `other` that could take one of its objects."""
    must, may = unary_facts(scope.nodes, scope.definite), unary_facts(scope.nodes, scope.maybe)
    needs, allows = unary_facts(other.nodes, other.definite), unary_facts(other.nodes, other.maybe)
    return {
        node: [
            target
            for target in sorted(other.nodes)
            if must[node] <= needs[target] | allows[target]
            and needs[target] <= must[node] | may[node]
        ]
        for node in sorted(scope.nodes)
    }


class _Demands:
    """Formulas, each with its meaning, that all hold just when a member embeds in `other`.

    They bring in no new Boolean, so their negation says that it does not.
    """

    def __init__(self, members: Members, other: Structure) -> None:
        self._members, self._other = members, other
        self._allowed = other.definite | other.maybe
        self._falls: dict[str, dict[str, str]] = {}
        self._takes: dict[str, dict[str, str]] = {node: {} for node in sorted(other.nodes)}
        for node, targets in _targets(members.scope, other).items():
            for name in members.objects[node]:
                self._falls[name] = {target: self._fits(name, target) for target in targets}
                for target, formula in self._falls[name].items():
                    self._takes[target][name] = formula

    def _fits(self, name: str, node: str) -> str:
        values = [
            (self._other.value(fact._replace(args=(node,))), symbol)
            for fact, symbol in self._members.holds.items()
            if fact.args == (name,)
        ]
        unary = [s if value == "1" else negation(s) for value, s in values if value != "1/2"]
        return both([self._members.exists[name], *unary])

    def __iter__(self) -> Iterator[tuple[str, str]]:
        members, other = self._members, self._other
        for node, own in members.objects.items():
            placed = [implies(members.exists[o], either(self._falls[o].values())) for o in own]
            yield both(placed), f"no object like {node}"
        for node, takes in self._takes.items():
            yield either(takes.values()), f"an object like its {node}"
            if node not in other.summaries:
                yield at_most_one(list(takes.values())), f"one object at most like its {node}"
        for image in sorted(members.scope.definite | members.scope.maybe):
            kept = both(self._is_allowed(fact) for fact in members.instances(image))
            yield kept, f"no case in which {statement(image)}"
        for image in sorted(other.definite):
            yield both(self._is_complete(image)), f"that {statement(image)}"

    def _is_allowed(self, fact: KeyProperty) -> str:
        barred = [
            both(self._falls[name][node] for name, node in zip(fact.args, nodes, strict=True))
            for nodes in product(*[self._falls[name] for name in fact.args])
            if fact._replace(args=nodes) not in self._allowed
        ]
        return implies(self._members.holds[fact], negation(either(barred)))

    def _is_complete(self, image: KeyProperty) -> Iterator[str]:
        for names in product(*[self._takes[node] for node in image.args]):
            fall = both(self._falls[o][node] for o, node in zip(names, image.args, strict=True))
            yield implies(fall, self._members.holds.get(image._replace(args=names), "false"))
