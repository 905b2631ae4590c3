"""A step that lacks only subgoals, and the objects for which it lacks the fewest."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms
from ebpd.planning.world import Goal, World, holds
from ebpd.query.joins import Condition
from ebpd.query.relation import Relation, picker
from ebpd.semantics.trends import remedies_in


class OpenPrecondition(NamedTuple):
    """A subgoal that is false, and what a method could be called for: itself, or its trends."""

    precondition: Goal
    remedies: list[Goal]


@dataclass(eq=False)
class _Viable:
    """The ground subgoals of one kind that hold, or else have not been ruled out."""

    relation: Relation
    positive: bool
    condition: Condition
    is_ruled_out: Callable[[Goal], bool]

    def __contains__(self, args: Any) -> bool:
        among, _, positive = self.condition
        is_met = (args in (among.facts if isinstance(among, Relation) else among)) == positive
        return is_met or not self.is_ruled_out((self.relation, args, self.positive))


class BlockedStep:
    """`others` are its other conditions, and `inputs` the terms whose values are known."""

    def __init__(
        self,
        world: World,
        inputs: Terms,
        others: list[Condition],
        subgoals: list[Literal],
        is_ruled_out: Callable[[Goal], bool],
    ) -> None:
        terms = tuple(dict.fromkeys(term for each in subgoals for term in each.atom.args))
        own = list(map(world.condition, subgoals))
        self._wanted = world.wanted
        self._relation = world.relation
        self._subgoals = [
            (world.relation(atom), picker(atom.args, terms), positive)
            for atom, positive in subgoals
        ]
        self._numeric = [bool(remedies_in(world.domain, each)) for each in subgoals]
        viable = [
            Condition(
                _Viable(world.relation(literal.atom), literal.positive, each, is_ruled_out),
                each.terms,
            )
            for literal, each in zip(subgoals, own, strict=True)
        ]
        self._query = cache(
            lambda guarded, *met: world.query(
                others + viable * guarded + [own[number] for number in met], terms, inputs
            )
        )

    def subgoals(self, values: Terms, guarded: bool) -> tuple[list[Goal], list[OpenPrecondition]]:
        """Its subgoals that are facts, and those of all that are open; none, if no objects will do.

        The objects are those with which as many of the first subgoals as can be hold already. If
        `guarded`, none of the open ones is ruled out.
        """
        rows, met = self._query(guarded).rows(values, most=2), list[int]()
        for number in range(len(self._subgoals)) if len(rows) > 1 else ():
            relation, pick, positive = self._subgoals[number]
            if not self._numeric[number] and holds((relation, pick(rows[0]), positive)):
                met.append(number)
            elif better := self._query(guarded, *met, number).rows(values, most=1):
                rows, met = better, [*met, number]
        facts, open_ = [], []
        for number, (relation, pick, positive) in enumerate(self._subgoals if rows else ()):
            goal = relation, pick(rows[0]), positive
            if not self._numeric[number]:
                facts.append(goal)
                if not holds(goal):
                    open_.append(OpenPrecondition(goal, [goal]))
            elif wanted := self._wanted(Literal(Atom(relation.name, goal[1]), positive)):
                trends = [(self._relation(atom), atom.args, True) for atom, _ in wanted]
                open_.append(OpenPrecondition(goal, trends))
        return facts, open_
