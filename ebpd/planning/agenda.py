"""The goals that are still open, and the facts that work in progress relies on."""

from collections import Counter
from collections.abc import Iterable

from ebpd.model.atoms import EQUALITY, Atom, Literal, Terms
from ebpd.planning.world import CompiledOperator, Fact, World
from ebpd.query.joins import Condition
from ebpd.query.relation import Relation

Goal = tuple[Relation, Terms, bool]


class Agenda:
    """A goal is pending while it is unmet and no routine has claimed it."""

    def __init__(self, world: World) -> None:
        self._world = world
        self._pending: dict[tuple[Relation, bool], Relation] = {}
        self._goals: dict[Fact, list[tuple[Goal, Relation]]] = {}
        self._claimed: dict[Goal, None] = {}
        self._held: dict[Relation, Relation] = {}
        self._holders: Counter[Fact] = Counter()
        for goal in world.problem.goal:
            (name, args), positive = goal
            if name != EQUALITY:
                relation, pending = world.relation(goal.atom), self.pending(goal)
                entry = ((relation, args, positive), pending)
                self._goals.setdefault((relation, args), []).append(entry)
                if (args in relation.facts) != positive:
                    pending.add(args)

    def pending(self, pattern: Literal) -> Relation:
        key = (self._world.relation(pattern.atom), pattern.positive)
        if key not in self._pending:
            self._pending[key] = self._world.new_relation(pattern.atom.name)
        return self._pending[key]

    def unmet(self) -> list[Literal]:
        """The open goals, once none is claimed."""
        equalities = [
            goal
            for goal in self._world.problem.goal
            if goal.atom.name == EQUALITY and (len(set(goal.atom.args)) == 1) != goal.positive
        ]
        return sorted(equalities) + sorted(
            Literal(Atom(pending.name, args), positive)
            for (_, positive), pending in self._pending.items()
            for args in pending.facts
        )

    def reopen(self, pattern: Literal) -> None:
        """Count the goals of this predicate as pending, met or not, until the next release."""
        pending = self.pending(pattern)
        goals = [goal for own in self._goals.values() for goal, queue in own if queue is pending]
        for goal in sorted(goals, key=lambda goal: goal[1]):
            pending.add(goal[1])
            self._claimed[goal] = None

    def claim(self, goal: Goal) -> None:
        self._claimed[goal] = None
        self._pending[goal[0], goal[2]].discard(goal[1])

    def release(self, goals: Iterable[Goal] | None = None) -> None:
        """Give claims up: by default, all."""
        for goal in list(self._claimed if goals is None else goals):
            self._claimed.pop(goal, None)
            self._world.touched.append(goal[:2])
        self.settle()

    def settle(self) -> list[Goal]:
        """Catch up with the world, and give the claimed goals that are now met."""
        met = []
        for fact in self._world.touched:
            for goal, pending in self._goals.get(fact, ()):
                relation, args, positive = goal
                if (args in relation.facts) == positive:
                    pending.discard(args)
                    if goal in self._claimed:
                        del self._claimed[goal]
                        met.append(goal)
                elif goal not in self._claimed:
                    pending.add(args)
        self._world.touched.clear()
        return met

    def held(self, relation: Relation) -> Relation:
        """The facts of `relation` that no other work may delete."""
        if relation not in self._held:
            self._held[relation] = self._world.new_relation(relation.name)
        return self._held[relation]

    def insertable(self, op: CompiledOperator, binding: dict[str, str]) -> list[Condition]:
        """A dropped operator applies, and deletes nothing that a job relies on."""
        spared = [
            Condition(self.held(self._world.relation(atom)), atom.bind(binding).args, False)
            for atom, positive in op.operator.changes
            if not positive
        ]
        return self._world.preconditions(op.operator, binding) + spared

    def hold(self, facts: list[Fact]) -> None:
        """`facts` are of relations that `held` gave."""
        for fact in facts:
            self._holders[fact] += 1
            fact[0].add(fact[1])

    def let_go(self, facts: list[Fact]) -> None:
        for fact in facts:
            if (others := self._holders.pop(fact) - 1) > 0:
                self._holders[fact] = others
            else:
                fact[0].discard(fact[1])
