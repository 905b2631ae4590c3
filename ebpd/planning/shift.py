"""Sharing the work: the robot that is free first takes the next step.

One with nothing to do nearby waits, and looks twice as far once the others have worked for longer
than that journey would take. So it sets out only for work that they would not have got to first.

A *worker* is an object that a dropped operator moves on its own. The times here only choose among
workers; the plan's own come from `scheduling`.
"""

from collections.abc import Callable
from contextlib import suppress
from heapq import heappop, heappush
from typing import NamedTuple

from ebpd.model.atoms import Terms
from ebpd.planning.operators import CompiledOperator
from ebpd.planning.world import World
from ebpd.query.joins import Condition
from ebpd.query.relation import Fact
from ebpd.semantics.amounts import UndefinedAmountError, duration_of
from ebpd.semantics.steps import Instance
from ebpd.semantics.travel import swaps

_NEAR, _FARTHEST = 3, 1 << 30  # horizons, in actions
_PATIENCE = 2  # it waits this many times as long as the journey, which spares needless ones


class Turn(NamedTuple):
    """The worker on duty, and how many actions away a step may be."""

    worker: str
    horizon: int


class Shift:
    """Unless it is `sharing`, or with one worker, it has none and asks nothing of any step."""

    def __init__(self, world: World, sharing: bool) -> None:
        self._world = world
        self._sorts = {
            sort
            for op in (world.dropped if sharing else ())
            for swap in swaps(op.operator)
            if len(swaps(op.operator)) == 1
            for position in swap.kept[:1]
            for sort in world.sorts.range(op.operator, swap.here.args[position])
        }
        workers = (
            [name for name in world.objects if world.sorts.of[name] in self._sorts]
            if self._sorts
            else []
        )
        self.workers = workers if len(workers) > 1 else []
        self._on_duty = world.new_relation("on duty", zip(self.workers))
        self._free_at = dict.fromkeys(self.workers, 0.0)
        self._true_at: dict[Fact, float] = {}
        self._queue = [(0.0, number, name) for number, name in enumerate(self.workers)]
        self._horizon = dict.fromkeys(self.workers, _NEAR)
        self._seen, self._moves, self._moving = 0, 0, 0.0  # the moves so far, and their time

    def seat(self, action: Instance) -> list[Condition]:
        """The condition that the step's worker is on duty, if it has one."""
        operator, ranges = action.operator, self._world.sorts.range
        seats = [
            name
            for name in operator.variables
            if self.workers and (own := ranges(operator, name)) and own <= self._sorts
        ]
        return [Condition(self._on_duty, (action.binding.get(name, name),)) for name in seats[:1]]

    def take_turn(self, step_by: Callable[[Turn | None], bool | None]) -> bool:
        """Put one worker on duty at a time until one takes a step, and then all of them.

        `step_by` gives None if a step may lie beyond the horizon.
        """
        self._catch_up()
        queue, stuck, taken = self._queue, [], False
        while queue and not taken:
            time, number, name = heappop(queue)
            if time >= self._due(name):
                self._call({(name,)})
                outcome = step_by(Turn(name, self._horizon[name]))
                taken = bool(outcome)
                self._horizon[name] = _NEAR if taken else min(2 * self._horizon[name], _FARTHEST)
                if outcome is False:
                    stuck.append((self._due(name), number, name))
                    continue
            heappush(queue, (self._due(name), number, name))
        for entry in stuck:
            heappush(queue, entry)
        if not taken:
            self._call(set(zip(self.workers)))
        return taken or bool(step_by(None))

    def _due(self, worker: str) -> float:
        move = self._moving / self._moves if self._moves else 1.0
        return self._free_at[worker] + (self._horizon[worker] - _NEAR) * move * _PATIENCE

    def _call(self, team: set[Terms]) -> None:
        for member in sorted(self._on_duty.facts ^ team):
            self._on_duty.toggle(member)

    def _catch_up(self) -> None:
        """An action starts when its workers are free and its needs are met."""
        history, free_at, true_at = self._world.history, self._free_at, self._true_at
        for op, args, _ in history[self._seen :]:
            own = [name for name in args if name in free_at]
            needed = (true_at.get((relation, pick(args)), 0.0) for relation, pick, _ in op.needs)
            duration = self._duration(op, args)
            end = max([*needed, *map(free_at.__getitem__, own)], default=0.0) + duration
            if not op.parent:
                self._moves, self._moving = self._moves + 1, self._moving + duration
            free_at |= dict.fromkeys(own, end)
            true_at |= {(relation, pick(args)): end for relation, pick in op.adds}
        self._seen = len(history)

    def _duration(self, op: CompiledOperator, args: Terms) -> float:
        if timing := op.operator.timing:
            binding = dict(zip(op.operator.variables, args, strict=True))
            with suppress(UndefinedAmountError):
                return float(duration_of(timing, binding, self._world.problem.values))
        return 1.0
