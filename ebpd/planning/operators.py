"""Operators, compiled against the planner's state."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ebpd.branching.branches import Branch
from ebpd.model.atoms import Atom, Literal, Terms
from ebpd.model.domain import Operator
from ebpd.planning.effects import compiled_effect, compiled_growth, compiled_test
from ebpd.query.query import Query
from ebpd.query.relation import Fact, Picker, Relation, picker

if TYPE_CHECKING:
    from ebpd.planning.world import World


class CompiledOperator:
    """`parent` is its abstract head, if it is kept."""

    def __init__(self, operator: Operator, parent: Atom | None, world: "World") -> None:
        self.operator, self.parent = operator, parent
        own, self._touched, self._tracked = operator.variables, world.touched, world.tracked
        fluent = [each for each in operator.conditions if each.atom.name in world.domain.fluents]
        self._conditions, self._effects = (
            [(world.relation(atom), atom.args, positive) for atom, positive in literals]
            for literals in (fluent, operator.changes)
        )
        self.needs, self._changes = (
            [(relation, picker(terms, own), positive) for relation, terms, positive in literals]
            for literals in (self._conditions, self._effects)
        )
        self.adds = [(relation, pick) for relation, pick, positive in self._changes if positive]

    @cached_property
    def is_ready(self) -> Callable[[Terms], bool]:
        """Whether the preconditions that can change hold."""
        return compiled_test(self.operator.variables, self._conditions)

    @cached_property
    def apply(self) -> Callable[[Terms], int]:
        """Change the state. Gives a number, 0 for no change, by which `flipped` tells how."""
        return compiled_effect(self.operator.variables, self._effects, self._touched, self._tracked)

    @cached_property
    def grow(self) -> Callable[[list[Terms], dict[Fact, "GroundAction"], dict[Fact, int]], None]:
        """Adds to a layer of a relaxed planning graph."""
        return compiled_growth(self, self.operator.variables, self._conditions, self._effects)

    def flipped(self, args: Terms, changed: int) -> list[Fact]:
        return [(r, pick(args)) for n, (r, pick, _) in enumerate(self._changes) if changed >> n & 1]

    def flips(self, args: Terms) -> list[Fact]:
        """The facts whose truth the action would change."""
        truths = {(relation, pick(args)): positive for relation, pick, positive in self._changes}
        return [fact for fact, true in truths.items() if (fact[1] in fact[0].facts) != true]

    def action(self, args: Terms) -> Atom:
        """As a plan has it."""
        return tuple.__new__(Atom, (self.operator.name, args))  # twice as quick as Atom(...)


GroundAction = tuple[CompiledOperator, Terms]
Change = tuple[Relation, Picker, bool]


class Firing(NamedTuple):
    """One way for a conditional effect to fire. Its `query` extends an action's arguments."""

    query: Query
    conditions: list[Change]
    effects: list[Change]


class CompiledBranch(CompiledOperator):
    """It is chosen for the effects of its branch, and has all those of the operator."""

    def __init__(self, branch: Branch, parent: Atom | None, world: "World") -> None:
        super().__init__(branch, parent, world)
        self._source, self._deriver = branch.source.operator, world.deriver
        own = self._source.variables

        def compiled(literals: tuple[Literal, ...], terms: Terms) -> list[Change]:
            fluent = [each for each in literals if each.atom.name in world.domain.fluents]
            return [(world.relation(atom), picker(atom.args, terms), sign) for atom, sign in fluent]

        self._certain = compiled(self._source.effect, own)
        self._firings = []
        for rule in branch.source.effects:
            for witnesses, literals in rule.fires:
                terms = own + tuple(name for name, _ in rule.parameters + witnesses)
                conditions = world.conditions_of((rule.parameters + witnesses, literals))
                query = world.query(conditions, terms, own)
                firing = Firing(query, compiled(literals, terms), compiled(rule.effect, terms))
                self._firings.append(firing)
        self._outcomes: list[list[Fact]] = []

    @cached_property
    def apply(self) -> Callable[[Terms], int]:
        def act(args: Terms) -> int:
            if not (flips := self._change(args)):
                return 0
            self._touched += flips
            self._outcomes.append(flips)
            return len(self._outcomes)

        return act

    def flipped(self, args: Terms, changed: int) -> list[Fact]:
        return self._outcomes[changed - 1]

    def flips(self, args: Terms) -> list[Fact]:
        for relation, fact in (flips := self._change(args)):
            relation.toggle(fact)
        return flips

    def action(self, args: Terms) -> Atom:
        return Atom(self._source.name, args[: len(self._source.parameters)])

    def firings(self, args: Terms) -> Iterator[tuple[Firing, Terms]]:
        given = args[: len(self._source.parameters)]
        return ((firing, row) for firing in self._firings for row in firing.query.rows(given))

    def _change(self, args: Terms) -> list[Fact]:
        given = args[: len(self._source.parameters)]
        fired = [(firing.effects, row) for firing, row in self.firings(args)]
        truths: dict[Fact, bool] = {}
        for effects, row in [(self._certain, given), *fired]:
            for relation, pick, positive in effects:
                fact = relation, pick(row)
                truths[fact] = positive or truths.get(fact, False)
        return self._deriver.change(truths)
