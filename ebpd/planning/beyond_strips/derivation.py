"""Keeping the facts of views true to the state, at a cost that follows what changes."""

from collections.abc import Iterable, Mapping
from itertools import product
from typing import NamedTuple

from ebpd.branching.branches import BranchedDomain
from ebpd.branching.views import FormulaView
from ebpd.model.atoms import Atom, Terms
from ebpd.model.numeric import is_comparison, sides
from ebpd.planning.world import World
from ebpd.query.query import Query
from ebpd.query.relation import Fact, Relation


class _Derived(NamedTuple):
    """`disjuncts` test given objects. Views that rest on one another have one `level`."""

    relation: Relation
    disjuncts: list[Query]
    inverted: bool
    level: int
    recursive: bool

    def follows(self, args: Terms) -> bool:
        return any(disjunct.rows(args, 1) for disjunct in self.disjuncts) != self.inverted


class Deriver:
    """All changes of basic facts go through `change`.

    The facts of a recursive view may hold one another up. So all that may have lost their reason
    are deleted first, and those that still follow are then derived again.
    """

    def __init__(self, world: World, domain: BranchedDomain) -> None:
        self._readers: dict[Relation, list[tuple[int, bool, Query]]] = {}
        self._derived: list[_Derived] = []
        self._doubted: dict[int, dict[tuple[int, Terms], None]] = {}  # by level, as is the next
        self._hoped: dict[int, dict[tuple[int, Terms], None]] = {}
        self._flips: dict[Fact, None] = {}
        views = [domain.views[name] for name in domain.derived]
        below = _dependencies(views)
        for number, view in enumerate(views):
            name, own = view.head.name, view.variables
            disjuncts = [
                world.query(world.conditions(*disjunct), (), own) for disjunct in view.disjuncts
            ]
            level, recursive = len(below[name] | {name}), name in below[name]
            relation = world.relation(Atom(name, own))
            self._derived.append(_Derived(relation, disjuncts, view.inverted, level, recursive))
            for disjunct in view.disjuncts:
                for literal in (
                    each for each in disjunct.literals if each.atom.name in domain.fluents
                ):
                    # Within a recursion, what holds for now must not hide what has lost its reason.
                    hidden = below[name] if recursive and view.inverted else set()
                    rest = tuple(each for each in disjunct.literals if each.atom.name not in hidden)
                    read = [(world.relation(literal.atom), literal.atom.args)]
                    if is_comparison(literal.atom):
                        rest = tuple(each for each in rest if not is_comparison(each.atom))
                        terms = world.quantities.changing(*sides(literal.atom))
                        read = [(world.quantities.signal(term), term.args) for term in terms]
                    for source, given in read:
                        query = world.query(world.conditions(disjunct.parameters, rest), own, given)
                        reader = (number, literal.positive != view.inverted, query)
                        self._readers.setdefault(source, []).append(reader)
        for number, view in enumerate(views):
            if view.inverted:
                sources = [world.conditions(view.head.parameters, ())]
            else:
                sources = [world.conditions(*disjunct) for disjunct in view.disjuncts]
            for conditions in sources:
                self._note(self._hoped, number, world.query(conditions, view.variables).rows())
        self.change({})

    def change(self, truths: Mapping[Fact, bool], signals: Iterable[Fact] = ()) -> list[Fact]:
        """Gives every fact whose truth is now another, derived ones too.

        `signals` are those of the terms that have new values.
        """
        for (signal, args), either_way in product(signals, (False, True)):
            self._alert(signal, args, either_way)
        for (relation, args), truth in truths.items():
            self._set(relation, args, truth)
        while self._doubted or self._hoped:
            level = min([*self._doubted, *self._hoped])
            doubted = level in self._doubted
            for number, args in (self._doubted if doubted else self._hoped).pop(level):
                view = self._derived[number]
                if not (doubted and view.recursive):
                    self._set(view.relation, args, view.follows(args))
                elif args in view.relation.facts:
                    self._set(view.relation, args, False)
                    self._note(self._hoped, number, [args])
        flips, self._flips = list(self._flips), {}
        return flips

    def _set(self, relation: Relation, args: Terms, truth: bool) -> None:
        """A way that it touches holds either before the change or after it."""
        if (args in relation.facts) != truth:
            self._alert(relation, args, truth)
            relation.toggle(args)
            self._alert(relation, args, truth)
            if self._flips.pop((relation, args), True):
                self._flips[relation, args] = None

    def _alert(self, relation: Relation, args: Terms, truth: bool) -> None:
        for number, helps, query in self._readers.get(relation, ()):
            self._note(self._hoped if helps == truth else self._doubted, number, query.rows(args))

    def _note(
        self, table: dict[int, dict[tuple[int, Terms], None]], number: int, rows: list[Terms]
    ) -> None:
        for row in rows:
            table.setdefault(self._derived[number].level, {})[number, row] = None


def _dependencies(views: list[FormulaView]) -> dict[str, set[str]]:
    """The views that each rests on, at any depth."""
    names = {view.head.name for view in views}
    below = {
        view.head.name: names
        & {each.atom.name for disjunct in view.disjuncts for each in disjunct.literals}
        for view in views
    }
    for middle in below:
        for own in below.values():
            if middle in own:
                own |= below[middle]
    return below
