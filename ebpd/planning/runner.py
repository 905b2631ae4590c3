"""The interleaving policy: which job takes which step next.

In order of preference, the runner takes a step that is ready; one that is ready after one dropped
action; the nearest that a route of dropped actions leads to. If there is none, it makes an open
precondition a subgoal. Failing that too, it revises its last few steps.
"""

from collections.abc import Callable
from functools import cached_property, partial
from math import inf
from operator import attrgetter

from ebpd.model.atoms import Terms
from ebpd.model.guarantee import Precedence
from ebpd.model.schema import CLEARING, PURPOSE, Step
from ebpd.planning.agenda import Agenda
from ebpd.planning.kernels import Kernels
from ebpd.planning.legs import add_waypoints
from ebpd.planning.moves import Moves, Tier
from ebpd.planning.operators import GroundAction
from ebpd.planning.positions import Job, Move, Position
from ebpd.planning.refining.refinement import Refiner
from ebpd.planning.refining.revision import Reviser
from ebpd.planning.shift import Shift, Turn
from ebpd.planning.strategy import Strategy
from ebpd.planning.world import Goal, World
from ebpd.semantics.methods import TRIP, Block, Method
from ebpd.semantics.trends import is_trend

_RIVALS = 32  # how many bindings of a single step are compared by its features
_RENEWAL = 1000  # the bound on a step's work is renewed once this much of it is used
_TURNS = 8  # how often each step may run for each goal before the block counts as cycling
_REPEATS = 5000  # and how often besides, where methods are repeated until a comparison holds
_PROGRESS = 0.99  # more turns are given if they have brought numeric goals this much nearer
_gave_up = attrgetter("query.gave_up")

_Quick = tuple[list[set[Terms]], Callable[[Terms, bool], Terms | None], Callable[[Terms], bool]]


class Runner:
    """`blocked` is the first step at which a job had to be abandoned."""

    def __init__(self, world: World, strategy: Strategy, order: tuple[Precedence, ...]) -> None:
        self.world, self.kernels, self._reckless = world, Kernels(world), strategy.reckless
        self.agenda = Agenda(world, () if strategy.reckless else order)
        self._careful, self._serial = strategy.careful, strategy.serial
        self._shift = Shift(world, strategy.sharing)
        self._jobs: dict[Goal, Job] = {}
        self.blocked: Step | None = None

    @cached_property
    def _refiner(self) -> Refiner:
        return Refiner(self.world, self.agenda, bool(self._shift.workers))

    @cached_property
    def _reviser(self) -> Reviser:
        return Reviser(self.world)

    def run(self, block: Block) -> None:
        """Take steps until none is possible. Jobs that are stuck start afresh, where they can."""
        world, agenda, effort = self.world, self.agenda, self.world.effort
        methods = [
            each
            for each in block.methods
            if all(each.options)
            if not each.goal or each.role == CLEARING or agenda.wanted(each.goal)
        ]
        for goal, role, _, options, _ in methods if self._careful else ():
            if (
                goal
                and role == PURPOSE
                and not is_trend(goal)
                and not any(goal in o.action.changes for o in options[-1])
            ):
                agenda.reopen(goal)
        add_waypoints(world, agenda, self.kernels, methods)
        self._moves = moves = Moves(
            world, agenda, self.kernels, methods, self._shift, self._reckless
        )
        self._repeats, self._finished = block.repeats, False
        self._quick: list[list[_Quick]] = [
            [(m.query.needed, m.query.first, self._taker(m)) for m in tier.quick]
            for tier in (moves.first, moves.deferred)
        ]
        turns, renewed_at, distance = self._turns(methods), -_RENEWAL, inf
        # Trips undo none of their goals, unless some cannot be met otherwise.
        trips = [m.goal for m in methods if m.role == TRIP and m.goal and m.goal.positive]
        kept = [
            (agenda.protected(world.relation(g.atom)), f) for g in trips for f in agenda.wanted(g)
        ]
        agenda.protect(kept)
        while True:
            length = len(world.history)
            self._admit()
            while turns and not self._finished and self._advance():
                turns -= 1
                if not turns and (now := agenda.numeric.distance()) < distance * _PROGRESS:
                    turns, distance = self._turns(methods) if now else 0, now
                if effort.spent + effort.states >= renewed_at + _RENEWAL:
                    renewed_at = effort.spent + effort.states
                    effort.renew()
            stuck = [position for position, _, _ in self._jobs.values()]
            moves.subgoals.reset()
            abandoned = [self._dismiss(goal) for goal in list(self._jobs)]
            agenda.release(abandoned if self._careful else None)
            agenda.let_go(kept)
            if (length == len(world.history) and not kept) or self._finished or not turns:
                break
            kept = []
        self._quick = []  # they refer to this runner, which would keep the world from being freed
        if stuck and not self.blocked:
            self.blocked = stuck[0].method.steps[stuck[0].number]
        agenda.release()

    def _turns(self, methods: list[Method]) -> int:
        """How many steps the methods may take, unless that brings numeric goals nearer."""
        clears = any(each.role == CLEARING for each in methods)  # subgoals may be any facts
        goals = self.world.problem.size if clears else len(self.agenda)
        repeats = _REPEATS if any(is_trend(each.goal) for each in methods) else 0
        return sum(len(each.steps) for each in methods) * (_TURNS * (goals + 1) + repeats)

    def _admit(self) -> None:
        for move in self._moves.admissions:
            while (row := move.query.first()) is not None:
                if goal := move.serves and (move.serves[0], row[move.parts.goal], move.serves[1]):
                    self.agenda.claim(goal)
                    self._enter(goal, move.position, row[move.parts.job])

    def _advance(self) -> bool:
        """Take one step, or do what brings one nearer. False if there is nothing to do."""
        moves = self._moves
        if not (moves.interleaves or self._jobs) and moves.subgoals.none_open.facts:
            moves.subgoals.expand(self._jobs)
        step = self._shared_step if self._shift.workers else self._step
        if step(moves.first, self._quick[0]) or moves.subgoals.expand(self._jobs):
            return True
        if step(moves.deferred, self._quick[1]):
            return True
        if self.world.domain.quantities or not _first_step(moves.first.possible):
            return False  # revision takes back facts alone
        probe = partial(_first_step, moves.first.ready)
        revised = self._reviser.revise(probe, self.agenda.open_count())
        self._settle()
        return revised

    def _shared_step(self, tier: Tier, quick: list[_Quick]) -> bool:
        return bool(tier.quick) and self._shift.take_turn(partial(self._step, tier, quick))

    def _step(self, tier: Tier, quick: list[_Quick], turn: Turn | None = None) -> bool | None:
        """Take one of the tier's steps, or insert the actions after which one can be taken."""
        for bounded in (self._repeats, False):
            for needed, first, take in quick:
                if all(needed) and (row := first((), bounded)) is not None and take(row):
                    return True
            if not any(map(_gave_up, tier.quick)):
                break
        if not (step := _first_step(tier.possible)):
            return False
        probe, is_only = partial(_first_step, tier.ready), partial(_has_one_step, tier.possible)
        if approached := self._refiner.approach(probe, step, is_only, turn):
            self._settle()
        return approached

    def _taker(self, move: Move) -> Callable[[Terms], bool]:
        """The function that makes the move for a row. It runs for every step of a plan."""
        world, effort, repeats = self.world, self.world.effort, self._repeats
        do, history, touched = world.do, world.history, world.touched
        op, inserted, serves, fresh = move.op, move.inserted, move.serves, move.fresh
        after, (of_goal, of_step, of_job, of_inserted) = move.position.after, move.parts
        subgoals = self._moves.subgoals if move.position.for_subgoals else None
        wanted = move.position.method.goal
        counted = world.relation(wanted.atom) if wanted and is_trend(wanted) and not after else None
        claim = subgoals.start if subgoals else self.agenda.claim
        stack, none_open = self._moves.subgoals, self._moves.subgoals.none_open.facts

        def take(row: Terms) -> bool:
            if not repeats:
                row = self._most_like_the_experience(move) or row
            args = row[of_step]
            if inserted:
                length = len(history)
                do(inserted, row[of_inserted])
                effort.states += 1
                if not op.is_ready(args):
                    world.rewind(length)
                    return False
            if goal := serves and (serves[0], row[of_goal], serves[1]):
                if goal in self._jobs:
                    self._dismiss(goal)
                if fresh:
                    claim(goal)
                elif not none_open:
                    stack.advance(goal)
            do(op, args)
            effort.states += 1
            if goal and after:
                self._enter(goal, after, row[of_job])
            elif goal and subgoals:
                subgoals.finish(goal)
            elif not repeats:
                self._finished = True
            if goal and counted:  # it is served again, until its comparison holds
                self.agenda.release([(counted, *goal[1:])])
            if touched:
                self._settle()
            return True

        return take

    def _most_like_the_experience(self, move: Move) -> Terms | None:
        step = move.position.method.steps[move.position.number]
        rows = move.query.rows(most=_RIVALS) if step.features else []

        def likeness(row: Terms) -> int:
            binding = dict(zip(move.option.action.args, row[move.parts.step], strict=True))
            return sum(fact.bind(binding) in self.kernels.key_properties for fact in step.features)

        return max(rows, key=likeness) if len(rows) > 1 else None

    def _enter(self, goal: Goal, position: Position, values: Terms) -> None:
        facts = [(relation, pick(values)) for relation, pick in position.protects]
        self._jobs[goal] = position, values, facts
        position.jobs.add(values)
        if facts:
            self.agenda.protect(facts)
        if self._serial or not self._repeats:
            self._moves.may_start.discard(())

    def _dismiss(self, goal: Goal) -> Goal:
        position, values, facts = self._jobs.pop(goal)
        position.jobs.discard(values)
        if facts:
            self.agenda.let_go(facts)
        if self._serial or not self._repeats:
            self._moves.may_start.add(())
        return goal

    def _settle(self) -> None:
        """A job whose goal is met skips the rest of its steps."""
        for goal in self.agenda.settle():
            if goal in self._jobs:
                self._dismiss(goal)
                self._finished = not self._repeats


def _first_step(moves: list[Move]) -> GroundAction | None:
    for move in moves:
        if (row := move.query.first()) is not None:
            return move.op, row[move.parts.step]
    return None


def _has_one_step(moves: list[Move]) -> bool:
    open_ = [move.query for move in moves if move.query.first() is not None]
    return len(open_) == 1 and open_[0].has_just_one()
