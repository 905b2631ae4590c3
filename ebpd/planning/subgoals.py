"""Subgoals: the open preconditions of a step, which clearing methods are called for.

They lie on a stack, above the goal or the job that they are for, as each may have subgoals of its
own. Only the top one is pending. Jobs under way go on meanwhile, but no other goal is started, as
it might undo the clearing. A subgoal that nothing achieves is ruled out, and the step below it
chooses other objects.
"""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms
from ebpd.planning.agenda import Agenda
from ebpd.planning.blocked import BlockedStep, OpenPrecondition
from ebpd.planning.positions import Job
from ebpd.planning.stocking import stock_up
from ebpd.planning.world import Goal, World, holds
from ebpd.query.joins import Condition
from ebpd.query.query import Query
from ebpd.query.relation import Relation
from ebpd.semantics.trends import is_trend


@dataclass(slots=True)
class _Frame:
    """`fact` is wanted for the `precondition` of the frame below, whose subgoals are `siblings`.

    At the bottom, it is a goal. Its job, and its being pending, are known by `key`. It keeps to one
    `step` while that may work; `failed` are the preconditions that were pursued for it in vain.
    """

    key: Goal
    fact: Goal
    precondition: Goal | None
    siblings: list[Goal]
    started: bool = False
    step: BlockedStep | None = None
    failed: set[Goal] = field(default_factory=set)


class _Start(NamedTuple):
    """A query for the pending goals of one kind that lack only subgoals. Low ranks go first."""

    rank: int
    query: Query
    relation: Relation
    positive: bool


@dataclass(eq=False)
class _Protected:
    """The facts of one predicate and sign that a clearing method must leave alone."""

    stack: "SubgoalStack"
    relation: Relation
    positive: bool
    is_chosen: bool

    def __contains__(self, args: Any) -> bool:
        return self.stack.protects((self.relation, args, self.positive), self.is_chosen)


class SubgoalStack:
    """A subgoal is known by the relation that `pending` gives for it, to tell it from a goal."""

    def __init__(self, world: World, agenda: Agenda) -> None:
        self._world, self._agenda = world, agenda
        self._pending: dict[tuple[Relation, bool], Relation] = {}
        self._blocked: dict[Relation, list[BlockedStep]] = {}
        self._starts: list[_Start] = []
        self._sharing: set[BlockedStep] = set()
        self._counted: set[Relation] = set()
        self._stack: list[_Frame] = []
        self._keys: set[Goal] = set()
        self._needed: dict[Goal, int] = defaultdict(int)
        self._given_up: set[Goal] = set()
        self._is_strict, self._has_refused = True, False
        self.none_open = world.new_relation("no subgoals", [()])

    def pending(self, pattern: Literal) -> Relation:
        """The top subgoal, if it is of this predicate and sign and has no job yet."""
        key = self._world.relation(pattern.atom), pattern.positive
        self._counted.update([key[0]] * is_trend(pattern))
        return self._pending.setdefault(key, self._world.new_relation(pattern.atom.name))

    def spares(self, effect: Literal, is_chosen: bool) -> Condition:
        """The condition that an effect undoes nothing that `protects` names."""
        protected = _Protected(
            self, self._world.relation(effect.atom), not effect.positive, is_chosen
        )
        return Condition(protected, effect.atom.args, False)

    def protects(self, fact: Goal, is_chosen: bool) -> bool:
        """Whether clearing must leave a fact alone.

        A free choice of objects never undoes a settled goal, a sibling, or what a job relies on. It
        undoes what steps further down wait with, and a forced one undoes a settled goal or a
        sibling, only if the goal at the bottom cannot be reached otherwise.
        """
        is_sibling = bool(self._stack) and fact in self._stack[-1].siblings
        matters = is_sibling or self._agenda.is_settled(fact)
        if is_chosen and (matters or self._agenda.protects(fact)):
            return True
        refuses = self._is_strict and (self._needed.get(fact, 0) > 0 if is_chosen else matters)
        self._has_refused |= refuses
        return refuses

    def expect(
        self,
        waiting: Relation,
        terms: Terms,
        others: list[Condition],
        subgoals: list[Literal],
        are_shared: bool,
    ) -> None:
        """Note a step with subgoals. The facts of `waiting` are values of `terms`.

        The subgoals `are_shared` if the method uses none of them up, quantities aside.
        """
        step = BlockedStep(self._world, terms, others, subgoals, self._is_ruled_out)
        self._blocked.setdefault(waiting, []).append(step)
        self._sharing.update([step] * are_shared)

    def offer(self, goal: Literal, conditions: list[Condition], rank: int) -> None:
        """Note that the pending goals of this form which meet the conditions may be taken up."""
        pending, args = self._agenda.pending(goal), goal.atom.args
        query = self._world.query([Condition(pending, args), *conditions], args)
        self._starts.append(_Start(rank, query, self._world.relation(goal.atom), goal.positive))
        self._starts.sort(key=lambda start: start.rank)

    def expand(self, jobs: Mapping[Goal, Job]) -> bool:
        """When no step can be taken: make some subgoal pending, or say that there is none.

        It is one of the top subgoal's, or else of a job's; failing those, a goal is taken up.
        """
        if self._stack:
            top = self._stack[-1]
            if not top.started and top.fact[0] not in self._counted and holds(top.fact):
                self.finish(top.key)
            elif not self._push(top, jobs):
                self._fail(jobs)
            return True
        for goal, (position, _, _) in jobs.items() if self._blocked else ():
            if goal not in self._given_up and position.jobs in self._blocked:
                self._open(_Frame(goal, goal, None, [], started=True))
                return True
        for _, query, relation, positive in self._starts:
            if (args := query.first()) is not None:
                fact = relation, args, positive
                self._open(_Frame(self._known(fact), fact, None, []))
                return True
        return False

    def start(self, subgoal: Goal) -> None:
        """Note that a job has begun for it. Once that is for the goal itself, others may begin."""
        frame = self._stack[-1]
        frame.started = True
        subgoal[0].discard(subgoal[1])
        if frame.precondition is None:
            self._agenda.claim(frame.fact)
            self.finish(subgoal)

    def finish(self, subgoal: Goal) -> None:
        """Take it off the stack, with all above it. The one below is looked at again.

        A goal whose subgoals now hold, and would serve others too, gives way to the nearest one.
        """
        while subgoal in self._keys:
            self._pop()
        if len(self._stack) == 1 and (step := (root := self._stack[0]).step) in self._sharing:
            assert step
            if not (root.started or step.subgoals(root.key[1], guarded=False)[1]):
                self._pop()
        self._resume()

    def advance(self, goal: Goal) -> None:
        """Note that a job has taken a step: its subgoals for that step are over."""
        if goal in self._keys:
            while self._stack[-1].key != goal:
                self._pop()
            frame = self._stack[-1]
            frame.step, frame.failed = None, set()
            if frame.precondition is None:
                self.finish(goal)

    def reset(self) -> None:
        if self._stack:
            self.finish(self._stack[0].key)
        self._given_up.clear()

    def _fail(self, jobs: Mapping[Goal, Job]) -> None:
        """Rule the top subgoal out. At the bottom, set the goal or the job aside until `reset`."""
        frame = self._stack[-1]
        if frame.precondition:
            self._pop()
            self._stack[-1].failed.add(frame.precondition)
            self._given_up.update([frame.key] * frame.started)
        elif self._is_strict and self._has_refused:
            self._is_strict, frame.step, frame.failed = False, None, set()
            if not frame.started:  # so that queries which failed on it are asked again
                frame.key[0].discard(frame.key[1])
        else:
            self._pop()
            self._given_up.add(frame.key)
            if not frame.started:
                self._agenda.claim(frame.fact)
        self._resume()

    def _push(self, frame: _Frame, jobs: Mapping[Goal, Job]) -> bool:
        """Take the first open subgoal of the frame's step, or else of the step with the fewest."""
        if frame.started and frame.key not in jobs:
            return False
        waiting, values = frame.key[:2]
        if frame.started:
            waiting, values = jobs[frame.key][0].jobs, jobs[frame.key][1]
        best: tuple[list[Goal], list[OpenPrecondition]] = [], []
        if frame.step:
            best = self._viable(frame.step, values)
        for step in () if best[1] else self._blocked.get(waiting, ()):
            found = self._viable(step, values)
            if found[1] and (not best[1] or len(found[1]) < len(best[1])):
                best, frame.step = found, step
        siblings, open_ = best
        for precondition, remedies in open_[:1]:
            fact = relation, args, _ = next(filter(self._is_new, remedies))
            if relation in self._counted and stock_up(
                self._world, Literal(Atom(relation.name, args))
            ):
                self._agenda.settle()
            else:
                self._open(_Frame(self._known(fact), fact, precondition, siblings))
        return bool(open_)

    def _viable(
        self, step: BlockedStep, values: Terms
    ) -> tuple[list[Goal], list[OpenPrecondition]]:
        """A step's subgoals, for objects with which all the open ones can be taken up."""
        failed = self._stack[-1].failed
        while True:
            facts, open_ = step.subgoals(values, guarded=bool(failed))
            bad = [e.precondition for e in open_ if not any(map(self._is_new, e.remedies))]
            if not bad:
                return facts, open_
            failed.update(bad)

    def _is_ruled_out(self, precondition: Goal) -> bool:
        return precondition in self._stack[-1].failed

    def _is_new(self, fact: Goal) -> bool:
        """Whether some method is for it, and it is not on the stack."""
        pending = self._pending.get((fact[0], fact[2]))
        return pending is not None and (pending, fact[1], fact[2]) not in self._keys

    def _known(self, fact: Goal) -> Goal:
        return self._pending[fact[0], fact[2]], fact[1], fact[2]

    def _open(self, frame: _Frame) -> None:
        if not self._stack:
            self.none_open.discard(())
        elif not (top := self._stack[-1]).started:
            top.key[0].discard(top.key[1])
        self._stack.append(frame)
        self._keys.add(frame.key)
        for need in frame.siblings:
            self._needed[need] += 1
        self._resume()

    def _pop(self) -> None:
        frame = self._stack.pop()
        self._keys.remove(frame.key)
        if not frame.started:
            frame.key[0].discard(frame.key[1])
        for need in frame.siblings:
            self._needed[need] -= 1

    def _resume(self) -> None:
        """Make the top subgoal pending, unless it has a job."""
        if not self._stack:
            self.none_open.add(())
            self._is_strict, self._has_refused = True, False
        elif not (top := self._stack[-1]).started:
            top.key[0].add(top.key[1])
