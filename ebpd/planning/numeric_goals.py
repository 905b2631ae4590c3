"""Goals that compare numbers, as goals on trends that the agenda can hold like any others.

`(>= (level tank1) 5)` gives the goal `(more/level tank1)`, which counts as met unless some goal's
comparison is false and wants that level to rise.
"""

from collections import Counter
from collections.abc import Iterable
from functools import partial

from ebpd.model.atoms import Atom, Literal, Terms
from ebpd.planning.numbers.arithmetic import CompiledUpdate, NumericTest, outcome
from ebpd.planning.world import World
from ebpd.query.joins import Condition
from ebpd.semantics.steps import Instance
from ebpd.semantics.trends import remedies, term_of, trend


class NumericGoals:
    """`trends` are the goals that stand for the comparisons. It keeps their facts up to date."""

    def __init__(self, world: World, comparisons: Iterable[Literal]) -> None:
        self._world = world
        self._wants: dict[Literal, list[Literal]] = {goal: [] for goal in sorted(comparisons)}
        self._wanted: Counter[Literal] = Counter()
        self._on: dict[Atom, list[Literal]] = {}
        self.trends: dict[Literal, None] = {}
        for goal in self._wants:
            for each in remedies(goal):
                if (term := term_of(each)[0]).name in world.domain.quantities:
                    self._on.setdefault(term, []).append(goal)
                    self.trends[each] = None
                    world.relation(each.atom).add(each.atom.args)
        for term in self._on:
            self._review(term)
        if self._on:
            world.quantities.watchers.append(self._review)

    def unmet(self) -> list[Literal]:
        return [goal for goal in self._wants if not self._world.holds(goal)]

    def distance(self) -> float:
        """How far the values are from meeting all the comparisons."""
        return sum(1 + abs(self._world.quantities.gap(goal.atom)) for goal in self.unmet())

    def furthers(self, action: Instance, goal: Literal) -> list[Condition]:
        """The conditions that an action moves a term the way of a trend, and not past any goal."""
        (term, sign), variables = term_of(goal), action.operator.variables
        tables = self._world.quantities.tables
        own = (each for each in action.operator.updates if each.term.bind(action.binding) == term)
        tests = (
            partial(self._helps, CompiledUpdate(each, variables, tables), sign) for each in own
        )
        return [Condition(NumericTest(test, [], variables), action.args) for test in tests]

    def spares(self, action: Instance) -> list[Condition]:
        """The conditions that an action takes from no term what a goal on that term needs."""
        variables, tables = action.operator.variables, self._world.quantities.tables
        watched = {term.name for term in self._on}
        own = (each for each in action.operator.updates if each.term.name in watched)
        tests = (partial(self._is_safe, CompiledUpdate(each, variables, tables)) for each in own)
        return [Condition(NumericTest(test, [], variables), action.args) for test in tests]

    def _is_safe(self, update: CompiledUpdate, args: Terms) -> bool:
        """Whether no goal would want the update taken back."""
        quantities, term = self._world.quantities, update.term(args)
        back = trend(term, 1 if update.result(args) < quantities.tables.rough[term] else -1)
        if back not in self.trends:
            return True
        with quantities.supposing(outcome([(update, args)])):
            return not any(back in quantities.wanted(goal) for goal in self._on[term])

    def _helps(self, update: CompiledUpdate, sign: int, args: Terms) -> bool:
        quantities, term, new = self._world.quantities, update.term(args), update.result(args)
        if term.args not in quantities.signal(term).facts:
            return True
        is_nearer = (new - quantities.tables.rough[term]) * sign > 0
        return bool(is_nearer and (self._wanted[trend(term, -sign)] or self._is_safe(update, args)))

    def _review(self, term: Atom) -> None:
        world = self._world
        for goal in self._on.get(term, ()):
            old, new = self._wants[goal], world.quantities.wanted(goal)
            if old != new:
                self._wants[goal] = new
                self._wanted.subtract(old)
                self._wanted.update(new)
                for each in old + new:
                    relation = world.relation(each.atom)
                    (relation.discard if self._wanted[each] else relation.add)(each.atom.args)
                    world.touched.append((relation, each.atom.args))
