"""Operators, compiled against the planner's state."""

from collections.abc import Callable
from functools import cached_property

from ebpd.model.atoms import Atom, Terms
from ebpd.model.domain import Operator
from ebpd.model.numeric import ASSIGN, is_comparison
from ebpd.planning.effects import compiled_effect, compiled_growth, compiled_test
from ebpd.planning.numbers.arithmetic import CompiledUpdate, NumericTest, Values, outcome
from ebpd.planning.numbers.quantities import Quantities
from ebpd.query.relation import Fact, Picker, picker
from ebpd.semantics.indexed import IndexedState
from ebpd.semantics.trends import trends_of


class CompiledOperator:
    """An operator's tests and effects on one state. `parent` is its abstract head, if it is kept.

    It adds the facts that it changes to `touched`, if their predicate is among the `tracked`.
    """

    def __init__(
        self,
        operator: Operator,
        parent: Atom | None,
        world: IndexedState,
        quantities: Quantities,
        touched: list[Fact],
        tracked: set[str],
    ) -> None:
        self.operator, self.name, self.parent = operator, operator.name, parent
        own, self._touched, self._tracked = operator.variables, touched, tracked
        fluent = [each for each in operator.conditions if each.atom.name in world.domain.fluents]
        compared = [each for each in fluent if is_comparison(each.atom)]
        fluent = [each for each in fluent if each not in compared]
        self._quantities = quantities
        self._tests = [(quantities.test(each), picker(each.atom.args, own)) for each in compared]
        self._updates = [CompiledUpdate(each, own, quantities.tables) for each in operator.updates]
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
        holds = compiled_test(self.operator.variables, self._conditions)
        if not (tests := self._tests):
            return holds
        return lambda args: holds(args) and all(pick(args) in test for test, pick in tests)

    @cached_property
    def is_computable(self) -> NumericTest:
        """Whether all that its updates read has a value."""
        amounts = [each.amount for each in self.operator.updates]
        amounts += [each.term for each in self.operator.updates if each.kind != ASSIGN]
        reads, variables = self._quantities.changing(*amounts), self.operator.variables
        return NumericTest(lambda args: self.new_values(args) is not None, reads, variables)

    @cached_property
    def trends(self) -> dict[str, list[Picker]]:
        """The arguments of its trends, by their names."""
        found: dict[str, list[Picker]] = {}
        for (name, terms), _ in trends_of(self.operator):
            found.setdefault(name, []).append(picker(terms, self.operator.variables))
        return found

    def new_values(self, args: Terms) -> Values:
        return outcome((each, args) for each in self._updates)

    @cached_property
    def apply(self) -> Callable[[Terms], int]:
        """Change the state. Gives a number, 0 for no change, by which `flipped` tells how."""
        act = compiled_effect(self.operator.variables, self._effects, self._touched, self._tracked)
        if not self._updates:
            return act

        def update(args: Terms) -> int:
            moved = self._quantities.change(self.new_values(args))
            if not (changed := act(args) | bool(moved) << len(self._effects)):
                self._quantities.undo()
            return changed

        return update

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


GroundAction = tuple[CompiledOperator, Terms]
