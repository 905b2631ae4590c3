"""Running the blocks of a schema: which job takes which step next."""

from collections.abc import Callable
from functools import cached_property, partial

from ebpd.model.atoms import Terms
from ebpd.model.schema import Precedence, Step
from ebpd.planning.agenda import Agenda
from ebpd.planning.kernels import Kernels, Script
from ebpd.planning.moves import Moves
from ebpd.planning.operators import GroundAction
from ebpd.planning.order import Goal
from ebpd.planning.refining.refinement import Refiner
from ebpd.planning.refining.revision import Reviser
from ebpd.planning.stages import Move, Stage
from ebpd.planning.strategy import Strategy
from ebpd.planning.world import Fact, World

_RIVALS = 32  # how many bindings of a single step are compared by its features
_RENEWAL = 1000  # the bound on a step's work is renewed once this much of it is used
_TURNS = 8  # how often each step may run for each goal before the block counts as cycling


_Job = tuple[Stage, Terms, list[Fact]]  # where it waits, what it carries and what it holds


class Runner:
    """`blocked` is the first step at which a job had to be abandoned."""

    def __init__(self, world: World, strategy: Strategy, order: tuple[Precedence, ...]) -> None:
        self.world, self.kernels, self.strategy = world, Kernels(world), strategy
        self.agenda = Agenda(world, () if strategy.reckless else order)
        self._careful, self._serial = strategy.careful, strategy.serial
        self._jobs: dict[Goal, _Job] = {}
        self.blocked: Step | None = None

    @cached_property
    def refiner(self) -> Refiner:
        return Refiner(self.world, self.agenda)

    @cached_property
    def _reviser(self) -> Reviser:
        return Reviser(self.world)

    def run(self, scripts: list[Script], repeats: bool) -> None:
        """Take steps until none is possible. Jobs that are stuck start afresh, where they can."""
        for routine, options, _ in scripts if self._careful else ():
            if routine.goal and not any(routine.goal in each.changes for each in options[-1]):
                self.agenda.reopen(routine.goal)
        self._moves = moves = Moves(self.world, self.agenda, self.kernels, scripts, self.strategy)
        self._repeats, self._finished = repeats, False
        self._quick = [(m.query.needed, m.query.first, self._taker(m)) for m in moves.quick]
        effort, renewed_at = self.world.effort, -_RENEWAL
        steps = sum(len(script.options) for script in scripts)
        turns = _TURNS * steps * (len(self.agenda) + 1)
        while True:
            before = turns
            self._admit()
            while turns and not self._finished and self._advance():
                turns -= 1
                if effort.spent + effort.states >= renewed_at + _RENEWAL:
                    renewed_at = effort.spent + effort.states
                    effort.renew()
            stuck = [stage for stage, _, _ in self._jobs.values()]
            self.agenda.release([self._dismiss(goal) for goal in list(self._jobs)])
            if turns == before or self._finished:
                break
        self._quick = []  # they refer to this runner, which would keep the world from being freed
        if stuck and not self.blocked:
            self.blocked = stuck[0].routine.steps[stuck[0].number]
        self.agenda.release()

    def _admit(self) -> None:
        for move in self._moves.admissions:
            while (row := move.query.first()) is not None:
                if goal := move.serves and (move.serves[0], row[move.parts.goal], move.serves[1]):
                    self.agenda.claim(goal)
                    self._enter(goal, move.stage, row[move.parts.job])

    def _advance(self) -> bool:
        """Take one step, or insert the actions after which one can be taken."""
        for bounded in (self._repeats and not self._careful, False):
            for needed, first, take in self._quick:
                if all(needed) and (row := first((), bounded)) is not None and take(row):
                    return True
            if not any(move.query.gave_up for move in self._moves.quick):
                break
        if not (step := _first_step(self._moves.possible)):
            return False
        probe = partial(_first_step, self._moves.ready)
        reached = self.refiner.approach(probe, step[1])
        if not (reached or self._reviser.revise(probe, self.agenda.open_count())):
            return False
        self._settle()
        return True

    def _taker(self, move: Move) -> Callable[[Terms], bool]:
        """The function that makes the move for a row. It runs for every step of a plan."""
        world, effort, claim, repeats = (
            self.world,
            self.world.effort,
            self.agenda.claim,
            self._repeats,
        )
        do, history, touched = world.do, world.history, world.touched
        op, inserted, serves, fresh = move.option.op, move.inserted, move.serves, move.fresh
        after, (of_goal, of_step, of_job, of_inserted) = move.stage.after, move.parts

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
                if fresh:
                    claim(goal)
                else:
                    self._dismiss(goal)
            do(op, args)
            effort.states += 1
            if goal and after:
                self._enter(goal, after, row[of_job])
            elif not repeats:
                self._finished = True
            if touched:
                self._settle()
            return True

        return take

    def _most_like_the_experience(self, move: Move) -> Terms | None:
        step = move.stage.routine.steps[move.stage.number]
        rows = move.query.rows(most=_RIVALS) if step.features else []

        def likeness(row: Terms) -> int:
            binding = dict(zip(move.option.args, row[move.parts.step], strict=True))
            return sum(fact.bind(binding) in self.kernels.key_properties for fact in step.features)

        return max(rows, key=likeness) if len(rows) > 1 else None

    def _enter(self, goal: Goal, stage: Stage, values: Terms) -> None:
        held = [(relation, pick(values)) for relation, pick in stage.holds]
        self._jobs[goal] = stage, values, held
        stage.jobs.add(values)
        self.agenda.hold(held)
        if self._serial or not self._repeats:
            self._moves.may_start.discard(())

    def _dismiss(self, goal: Goal) -> Goal:
        stage, values, held = self._jobs.pop(goal)
        stage.jobs.discard(values)
        self.agenda.let_go(held)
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
            return move.option.op, row[move.parts.step]
    return None
