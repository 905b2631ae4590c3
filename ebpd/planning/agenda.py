"""The goals that are still open, and the facts that work in progress relies on."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from ebpd.model.atoms import EQUALITY, Atom, Literal, Terms
from ebpd.model.guarantee import Precedence
from ebpd.model.numeric import Comparison
from ebpd.planning.numeric_goals import NumericGoals
from ebpd.planning.order import Order
from ebpd.planning.world import Goal, World, holds
from ebpd.query.joins import Condition
from ebpd.query.relation import Fact, Relation
from ebpd.semantics.steps import Instance
from ebpd.semantics.trends import is_trend

_LEGS = 3  # waypoints with more legs to go count as having this many, as each number takes a query


class _Goals(NamedTuple):
    """Those of one predicate and sign."""

    positive: bool
    wanted: set[Terms]
    pending: Relation


class Agenda:
    """A goal is *settled* when it holds and all that come before it are settled.

    It is *pending* while it is unmet, unclaimed by any routine, and waits for no other.
    """

    def __init__(self, world: World, rules: Iterable[Precedence] = ()) -> None:
        self._world, self._order = world, Order()
        self._goals: dict[Relation, list[_Goals]] = {}
        self._claimed: dict[Goal, None] = {}
        self._stops: dict[Relation, dict[int, set[Terms]]] = {}
        self._waypoints: set[Goal] = set()
        self._protected: dict[Relation, Relation] = {}
        self._holders: dict[Fact, int] = {}
        alike: dict[tuple[str, int, bool], set[Terms]] = defaultdict(set)
        for (name, args), positive in world.problem.goal:
            alike[name, len(args), positive].add(args)
        compared = [key for key in alike if isinstance(key[0], Comparison)]
        comparisons = [Literal(Atom(k[0], args), k[2]) for k in compared for args in alike.pop(k)]
        self.numeric = NumericGoals(world, comparisons)
        for (name, args), positive in self.numeric.trends:
            alike[name, len(args), positive].add(args)
        self._absurd = sorted(
            Literal(Atom(EQUALITY, args), positive)
            for positive in (True, False)
            for args in alike.pop((EQUALITY, 2, positive), ())
            if (args[0] == args[1]) != positive
        )
        for (name, _, positive), wanted in alike.items():
            world.tracked.add(name)
            relation = world.relation(Atom(name, next(iter(wanted))))
            pending = world.new_relation(name, _unmet(wanted, relation, positive))
            self._goals.setdefault(relation, []).append(_Goals(positive, wanted, pending))
        for rule in rules:
            self._order.add_rule(rule, world, self.wanted)
        if self._order.barriers:
            world.touched += [
                (r, args)
                for r, own in self._goals.items()
                for g in own
                for args in sorted(g.wanted)
            ]
            self.settle()

    def __len__(self) -> int:
        """The number of goals, waypoints included."""
        return sum(len(each.wanted) for signs in self._goals.values() for each in signs)

    def _like(self, relation: Relation, positive: bool) -> _Goals:
        for goals in (signs := self._goals.setdefault(relation, [])):
            if goals.positive == positive:
                return goals
        signs.append(_Goals(positive, set(), self._world.new_relation(relation.name)))
        return signs[-1]

    def wanted(self, pattern: Literal) -> set[Terms]:
        """The goals of this predicate and sign, met or not."""
        return self._like(self._world.relation(pattern.atom), pattern.positive).wanted

    def pending(self, pattern: Literal) -> Relation:
        return self._like(self._world.relation(pattern.atom), pattern.positive).pending

    def is_settled(self, goal: Goal) -> bool:
        relation, args, positive = goal
        is_met = args in self._like(relation, positive).wanted and holds(goal)
        return is_met and not self._order.waiting.get(goal)

    def unmet(self) -> list[Literal]:
        facts = sorted(goal for goal in self._open() if not is_trend(goal))
        return self._absurd + facts + self.numeric.unmet()

    def open_count(self) -> int:
        """Waypoints included."""
        return sum(
            len(_unmet(wanted, relation, positive))
            for relation, signs in self._goals.items()
            for positive, wanted, _ in signs
        )

    def unchangeable(self) -> list[Literal]:
        """The open goals that are about static facts."""
        if not any(relation.fixed for relation in self._goals):
            return []
        return sorted(goal for goal in self._open() if self._world.relation(goal.atom).fixed)

    def is_met(self) -> bool:
        return not (self._absurd or any(self._open()) or self.numeric.unmet())

    def _open(self) -> Iterator[Literal]:
        return (
            Literal(Atom(relation.name, args), positive)
            for relation, signs in self._goals.items()
            for positive, wanted, _ in signs
            for args in _unmet(wanted, relation, positive)
            if (relation, args, positive) not in self._waypoints
        )

    def lead_up_to(self, goal: Goal, waypoints: list[Terms]) -> None:
        """Ask for other facts of its predicate first, in turn. Each is forgotten once met."""
        relation, _, positive = goal
        wanted = self._like(relation, positive).wanted
        stops = [(relation, args, positive) for args in waypoints if args not in wanted]
        for legs, (_, args, _) in enumerate(reversed(stops), 1):
            self._stops.setdefault(relation, {}).setdefault(min(legs, _LEGS), set()).add(args)
        for earlier, later in pairwise([*stops, goal]):
            wanted.add(earlier[1])
            self._waypoints.add(earlier)
            self._order.link(earlier, object(), [later])
            self._world.touched += [earlier[:2], later[:2]]
        self.settle()

    def stops(self, pattern: Literal) -> dict[int, set[Terms]]:
        """The waypoints of this predicate, by the number of legs that come after them."""
        return self._stops.get(self._world.relation(pattern.atom), {})

    def reopen(self, pattern: Literal) -> None:
        """Count the goals of this predicate as pending, met or not, until the next release."""
        relation = self._world.relation(pattern.atom)
        _, wanted, pending = self._like(relation, pattern.positive)
        for args in sorted(wanted):
            pending.add(args)
            self._claimed[relation, args, pattern.positive] = None

    def claim(self, goal: Goal) -> None:
        self._claimed[goal] = None
        self._like(goal[0], goal[2]).pending.discard(goal[1])

    def release(self, goals: Iterable[Goal] | None = None) -> None:
        """Give claims up: by default, all."""
        for goal in list(self._claimed if goals is None else goals):
            self._claimed.pop(goal, None)
            self._world.touched.append(goal[:2])
        self.settle()

    def settle(self) -> list[Goal]:
        """Catch up with the world, and give the claimed goals that are now met."""
        met, touched, claimed = [], self._world.touched, self._claimed
        barriers, waiting = self._order.barriers, self._order.waiting
        for goal in self._world.lapsed():
            self._forget(goal)
        for relation, args in touched:
            for positive, wanted, pending in self._goals.get(relation, ()):
                if args not in wanted:
                    continue
                goal, is_met = (relation, args, positive), (args in relation.facts) == positive
                waits = barriers and waiting.get(goal)
                if is_met or waits:
                    if args in pending.facts:
                        pending.discard(args)
                elif goal not in claimed:
                    pending.add(args)
                if is_met and goal in claimed:
                    del claimed[goal]
                    met.append(goal)
                if barriers and goal in barriers:
                    self._order.mark(goal, is_met and not waits, touched)
                    if is_met and not waits and goal in self._waypoints:
                        wanted.remove(args)
        touched.clear()
        return met

    def _forget(self, goal: Goal) -> None:
        relation, args, positive = goal
        _, wanted, pending = self._like(relation, positive)
        wanted.discard(args)
        pending.discard(args)
        if goal in self._order.barriers:
            self._order.mark(goal, True, self._world.touched)

    def protected(self, relation: Relation) -> Relation:
        """The facts of `relation` that some job relies on, and that no other work may delete."""
        if relation not in self._protected:
            self._protected[relation] = self._world.new_relation(relation.name)
        return self._protected[relation]

    def protects(self, goal: Goal) -> bool:
        return goal[2] and goal[1] in self.protected(goal[0]).facts

    def insertable(self, action: Instance) -> list[Condition]:
        """The conditions that a dropped operator applies, and deletes no protected fact."""
        spared = [
            Condition(self.protected(self._world.relation(atom)), atom.args, False)
            for atom, positive in action.changes
            if not positive
        ]
        return self._world.preconditions(action) + spared

    def protect(self, facts: list[Fact]) -> None:
        """`facts` are of relations that `protected` gave. Each is protected until `let_go`."""
        for fact in facts:
            self._holders[fact] = self._holders.get(fact, 0) + 1
            fact[0].add(fact[1])

    def let_go(self, facts: list[Fact]) -> None:
        for fact in facts:
            if (others := self._holders.pop(fact) - 1) > 0:
                self._holders[fact] = others
            else:
                fact[0].discard(fact[1])


def _unmet(wanted: set[Terms], relation: Relation, positive: bool) -> set[Terms]:
    return wanted - relation.facts if positive else wanted & relation.facts
