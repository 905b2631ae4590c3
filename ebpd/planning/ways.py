"""The routines of a loop that clears the way, as queries that start from a wanted fact.

A *way* is a routine, or an end of one, that brings a fact about. Its *subject* is the objects that
the fact determines, such as the block on the one to be cleared. Any others are left to choice.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ebpd.model.atoms import Literal, Terms
from ebpd.model.schema import CLEARING
from ebpd.model.summaries import subject, summary, within
from ebpd.planning.kernels import Kernels, Option, Script, is_static
from ebpd.planning.order import Goal
from ebpd.planning.world import CompiledOperator, World
from ebpd.query.joins import Condition
from ebpd.query.query import Query
from ebpd.query.relation import Picker, Relation, picker

Kind = tuple[Relation, bool]  # a predicate and a sign


class Choice(NamedTuple):
    """An operator for a step. From the values so far, `query` gives `carried` more and its own."""

    op: CompiledOperator
    query: Query
    carried: int


class Way(NamedTuple):
    """`ready` finds whether it can start; `nearly`, but for the `needs` that can be cleared.

    It may be called for a precondition if it `clears`, or `finishes` a routine that is begun.
    """

    fact: Literal
    clears: bool
    finishes: bool
    ready: Query
    nearly: Query
    needs: list[tuple[Relation, Picker, bool]]
    steps: list[list[Choice]]


class _End(NamedTuple):
    """A routine from the step `start` on, with its net changes."""

    script: Script
    start: int
    subject: set[str]
    changes: list[Literal]

    @property
    def clears(self) -> bool:
        return self.script.routine.role == CLEARING

    @property
    def gives(self) -> list[Literal]:
        """Its goal. If it clears, or finishes what is begun: all that it does to its subject."""
        goal, is_free = self.script.routine.goal, self.clears or self.start > 0
        return [
            e for e in self.changes if e == goal or (is_free and within(e.atom.args, self.subject))
        ]

    @property
    def takes_room(self) -> bool:
        """Whether it uses up something of an object of its choice, as stacking elsewhere does."""
        return any(not e.positive and not within(e.atom.args, self.subject) for e in self.changes)

    def rank(self, fact: Literal) -> tuple[bool, bool, bool, int]:
        """Meant for it, then clearing, then the rest; first those that take no room, and short."""
        is_meant = fact == self.script.routine.goal and not self.clears
        return not is_meant, not self.clears, self.takes_room, len(self.script.options) - self.start


@dataclass(frozen=True)
class _Protected:
    test: Callable[[Goal], bool]
    relation: Relation
    positive: bool

    def __contains__(self, args: object) -> bool:
        return isinstance(args, tuple) and self.test((self.relation, args, self.positive))


class Ways(dict[Kind, list[Way]]):
    """The best come first. No choice of objects undoes a fact that `is_protected`.

    `has_room` says that things can be put aside without getting in the way again.
    """

    def __init__(
        self,
        world: World,
        kernels: Kernels,
        scripts: list[Script],
        is_protected: Callable[[Goal], bool],
    ) -> None:
        self._world, self._kernels, self._is_protected = world, kernels, is_protected
        ends = [end for script in scripts for end in self._ends(script)]
        self._clearable = {self._kind(fact) for end in ends if end.clears for fact in end.gives}
        self.has_room = any(end.clears and not (end.start or end.takes_room) for end in ends)
        uses = [(fact, end) for end in ends for fact in end.gives]
        for fact, end in sorted(uses, key=lambda use: use[1].rank(use[0])):
            ways = [self._way(fact, end, option) for option in end.script.options[end.start]]
            self.setdefault(self._kind(fact), []).extend(ways)

    def _kind(self, literal: Literal) -> Kind:
        return self._world.relation(literal.atom), literal.positive

    def _ends(self, script: Script) -> Iterator[_End]:
        steps = [options[0].instance for options in script.options]
        own = subject(script.routine.goal_args, steps, self._world.domain.fluents)
        for start in range(len(steps)):
            yield _End(script, start, own, summary(steps[start:]).changes)

    def _way(self, fact: Literal, end: _End, first: Option) -> Way:
        world, given = self._world, fact.atom.args
        kernel = self._kernels.kernel(end.script, end.start, first)
        conditions = [*first.firm_conditions, *kernel.ahead, *first.reachable]
        soft = {
            each: (each.relation, each.terms, each.positive)
            for each in conditions
            if isinstance(each.relation, Relation)
            and (each.relation, each.positive) in self._clearable
            and within(each.terms, end.subject)
        }
        terms = tuple(dict.fromkeys(term for each in soft for term in each.terms))
        hard = [c for c in conditions if c in first.firm_conditions or is_static(c)]
        return Way(
            fact,
            end.clears,
            end.start > 0,
            world.query(conditions, (), given),
            world.query([each for each in hard if each not in soft], terms, given),
            [(relation, picker(own, terms), sign) for relation, own, sign in soft.values()],
            list(self._steps(end, first, given)),
        )

    def _steps(self, end: _End, first: Option, carried: Terms) -> Iterator[list[Choice]]:
        for number in range(end.start, len(end.script.options)):
            head = end.script.routine.steps[number].head
            given, carried = carried, tuple(dict.fromkeys(carried + head.args))
            choices = []
            for option in [first] if number == end.start else end.script.options[number]:
                ahead = self._kernels.kernel(end.script, number, option).ahead
                conditions = [*option.firm_conditions, *ahead, *option.refined]
                for change in option.changes:
                    if change in end.changes and not within(change.atom.args, end.subject):
                        protected = _Protected(self._is_protected, *self._kind(change.negated()))
                        conditions.append(Condition(protected, change.atom.args, False))
                query = self._world.query(conditions, carried + option.args, given)
                choices.append(Choice(option.op, query, len(carried)))
            yield choices
