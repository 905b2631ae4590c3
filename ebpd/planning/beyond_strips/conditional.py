"""A branch of an operator, compiled together with all the operator's conditional effects."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

from ebpd.branching.branches import Branch
from ebpd.model.atoms import Atom, Literal, Terms
from ebpd.model.numeric import is_comparison
from ebpd.planning.beyond_strips.derivation import Deriver
from ebpd.planning.numbers.arithmetic import CompiledUpdate, Values, outcome
from ebpd.planning.operators import CompiledOperator
from ebpd.planning.world import World
from ebpd.query.query import Query
from ebpd.query.relation import Fact, Picker, Relation, picker

Change = tuple[Relation, Picker, bool]


class Firing(NamedTuple):
    """One way for a conditional effect to fire. Its `query` extends an action's arguments."""

    query: Query
    conditions: list[Change]
    effects: list[Change]
    updates: list[CompiledUpdate]


class CompiledBranch(CompiledOperator):
    """It is chosen for the effects of its branch, and has all those of the operator."""

    def __init__(self, branch: Branch, parent: Atom | None, world: World, deriver: Deriver) -> None:
        super().__init__(branch, parent, world, world.quantities, world.touched, world.tracked)
        self._source, self._deriver = branch.source.operator, deriver
        own = self._source.variables

        def compiled(literals: tuple[Literal, ...], terms: Terms) -> list[Change]:
            fluent = [each for each in literals if each.atom.name in world.domain.fluents]
            facts = [each for each in fluent if not is_comparison(each.atom)]
            return [(world.relation(atom), picker(atom.args, terms), sign) for atom, sign in facts]

        self._certain = compiled(self._source.effect, own)
        self._firings = []
        for rule in branch.source.effects:
            for witnesses, literals in rule.fires:
                terms = own + tuple(name for name, _ in rule.parameters + witnesses)
                conditions = world.conditions(rule.parameters + witnesses, literals)
                query = world.query(conditions, terms, own)
                updates = [CompiledUpdate(e, terms, world.quantities.tables) for e in rule.updates]
                firing = Firing(
                    query, compiled(literals, terms), compiled(rule.effect, terms), updates
                )
                self._firings.append(firing)
        self._outcomes: list[list[Fact]] = []

    @cached_property
    def apply(self) -> Callable[[Terms], int]:
        def act(args: Terms) -> int:
            flips, moved = self._change(args)
            if not (flips or moved):
                self._take_back_values()
                return 0
            self._touched += flips
            self._outcomes.append(flips)
            return len(self._outcomes)

        return act

    def flipped(self, args: Terms, changed: int) -> list[Fact]:
        return self._outcomes[changed - 1]

    def flips(self, args: Terms) -> list[Fact]:
        for relation, fact in (flips := self._change(args)[0]):
            relation.toggle(fact)
        self._take_back_values()
        return flips

    def new_values(self, args: Terms) -> Values:
        fired = [(each, row) for firing, row in self.firings(args) for each in firing.updates]
        return outcome([*((each, args) for each in self._updates), *fired])

    def action(self, args: Terms) -> Atom:
        return Atom(self._source.name, args[: len(self._source.parameters)])

    def firings(self, args: Terms) -> Iterator[tuple[Firing, Terms]]:
        given = args[: len(self._source.parameters)]
        return ((firing, row) for firing in self._firings for row in firing.query.rows(given))

    def _take_back_values(self) -> None:
        if self._source.possible_updates:
            self._quantities.undo()

    def _change(self, args: Terms) -> tuple[list[Fact], list[Atom]]:
        """Take the action. Gives the facts and the terms that it has changed."""
        given = args[: len(self._source.parameters)]
        fired = [(firing.effects, row) for firing, row in self.firings(args)]
        truths: dict[Fact, bool] = {}
        for effects, row in [(self._certain, given), *fired]:
            for relation, pick, positive in effects:
                fact = relation, pick(row)
                truths[fact] = positive or truths.get(fact, False)
        updates = self._source.possible_updates
        moved = self._quantities.change(self.new_values(args)) if updates else []
        return self._deriver.change(
            truths, [(self._quantities.signal(t), t.args) for t in moved]
        ), moved
