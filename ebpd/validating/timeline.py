"""A plan in time, as PDDL 2.1 defines it (Fox and Long, 2003).

A durative action happens twice, at its start and at its end, and its `over all` conditions hold
in between. All that happens at one time sees the state before it, and must not interfere.
"""

from collections.abc import Hashable, Iterator, Mapping
from decimal import Decimal
from heapq import heappop, heappush
from itertools import chain, groupby
from typing import NamedTuple

from ebpd.model.atoms import Atom, Plan
from ebpd.model.domain import Operator
from ebpd.model.numeric import DURATION, Amount
from ebpd.model.timed import TICK, TimedPlan, time_text
from ebpd.semantics.amounts import Number, UndefinedAmountError, durations, updated
from ebpd.semantics.execution import Execution, StepError, binding_of
from ebpd.validating.interference import Change, clash
from ebpd.validating.watches import Watches


class _Event(NamedTuple):
    step: int
    part: Operator
    noun: str  # what a message calls its conditions
    bounds: tuple[Amount, ...] = ()  # on the duration, at a start


class Timeline:
    """Moves an execution through a plan. Steps with no times are taken one after another.

    `chosen` says which of the operators of one name a step means.
    """

    def __init__(self, execution: Execution, plan: Plan, chosen: Mapping[int, Operator]) -> None:
        self._execution = execution
        self._plan = plan
        self._chosen = chosen
        self._taken: list[tuple[Decimal, Atom, Decimal | None]] = []
        self._ends: list[tuple[Decimal, int, _Event]] = []  # a heap
        self._running: dict[int, Operator] = {}  # the `over all` part of each
        self._watches = Watches(execution, plan, self._running)
        self._lengths: dict[int, Number] = {}  # each step's `?duration`
        self._durations: dict[Hashable, tuple[Decimal, Number]] = {}  # by the values that they read
        self.cost = Decimal(0)

    def run(self) -> TimedPlan:
        """The plan with all of its times. Raises StepError."""
        for time, steps in self._starts():
            self._end_before(time)
            events = self._ending(time)
            self._happen(time, events + [e for step in steps for e in self._begin(step, time)])
        self._end_before(Decimal("Infinity"))
        return TimedPlan.of(self._taken)

    def _starts(self) -> Iterator[tuple[Decimal, list[int]]]:
        steps = range(len(self._plan))
        if isinstance(self._plan, TimedPlan):
            groups = groupby(steps, self._plan.starts.__getitem__)
            yield from ((time, list(together)) for time, together in groups)
            return
        time = Decimal(0)
        for step in steps:
            yield time, [step]
            time += (self._taken[-1][2] or 0) + TICK

    def _end_before(self, time: Decimal) -> None:
        while self._ends and (earliest := self._ends[0][0]) < time:
            self._happen(earliest, self._ending(earliest))

    def _ending(self, time: Decimal) -> list[_Event]:
        events = []
        while self._ends and self._ends[0][0] == time:
            _, step, end = heappop(self._ends)
            del self._running[step]
            events.append(end)
        return events

    def _begin(self, step: int, time: Decimal) -> list[_Event]:
        """What happens at the step's start: its end too, if it takes no time."""
        execution, action = self._execution, self._plan[step]

        def faults(operator: Operator) -> list[str]:
            try:
                self._amounts(step, operator)
            except UndefinedAmountError as error:
                return [str(error)]
            self._focus(step, operator.parts[0])
            return execution.faults(operator.parts[0], action)

        operator: Operator | None
        among = [self._chosen[step]] if step in self._chosen else []
        named = among or execution.domain.operators_named.get(action.name, [])
        if len(named) == 1 and len(named[0].parameters) == len(action.args):
            operator, fault = named[0], execution.misfit(named[0], action)
        else:
            operator, fault = execution.nearest(action, among, faults)
        if operator is None or (fault and execution.misfit(operator, action)):
            raise self._error(step, time, str(fault))
        try:
            cost, duration = self._amounts(step, operator)
        except UndefinedAmountError as error:
            raise self._error(step, time, str(error)) from None
        self.cost += cost
        self._taken.append((time, action, duration))
        if operator.timing is None or duration is None:
            return [_Event(step, operator, "precondition")]
        bounds = tuple([amount for _, amount in operator.timing.duration])
        start = _Event(step, operator.timing.start, "'at start' condition", bounds)
        end = _Event(step, operator.timing.end, "'at end' condition")
        if time + duration == time:
            return [start, end]
        self._running[step] = operator.timing.during
        heappush(self._ends, (time + duration, step, end))
        return [start]

    def _amounts(self, step: int, operator: Operator) -> tuple[Decimal, Decimal | None]:
        """The step's cost and its duration."""
        action, timing, duration = self._plan[step], operator.timing, None
        if timing:
            stated = self._plan.durations[step] if isinstance(self._plan, TimedPlan) else None
            binding, values = binding_of(operator, action), self._execution.values
            read = [values.get(term.bind(binding)) for term in operator.duration_terms]
            key = (id(operator), stated, *read)
            known = self._durations.get(key)
            if not known or not known[0]:  # whether it may take no time depends on its objects
                known = self._durations[key] = durations(timing, binding, values, stated)
            duration, self._lengths[step] = known
        return self._execution.cost_of(operator, action), duration

    def _focus(self, step: int, part: Operator) -> None:
        """Makes `?duration` mean this step's."""
        if part.reads_duration:
            self._execution.values[DURATION] = self._lengths[step]

    def _happen(self, time: Decimal, events: list[_Event]) -> None:
        execution, changes = self._execution, []
        values: dict[Atom, Number] = {}
        for step, part, noun, bounds in events:
            action = self._plan[step]
            self._focus(step, part)
            try:
                if updates := execution.updates(part, action):
                    values |= updated(updates, execution.values)
            except UndefinedAmountError as error:
                self._require(step, time, part, noun)
                raise self._error(step, time, str(error)) from None
            outcome = execution.outcome(part, action)
            changes.append(Change(step, part, binding_of(part, action), *outcome, updates, bounds))
        if len(changes) > 1 and (found := clash(execution, changes)):
            step, other, how = found
            who = f"step {other + 1}, {self._plan[other]},"
            who = "it takes no time, so its other end" if other == step else who
            raise self._error(step, time, f"{who} interferes: at the same time it {how}")
        for step, part, noun, _ in events:
            self._require(step, time, part, noun)
        if values and len(changes) > 1:
            values = updated(
                [each for change in changes for each in change.updates], execution.values
            )
        for change in changes:
            execution.change(change.deleted, change.added)
        execution.values.update(values)
        changed = chain(values, (fact for each in changes for fact in each.deleted + each.added))
        for step in self._watches.due([event.step for event in events], changed):
            self._require(step, time, self._running[step], "'over all' condition")

    def _require(self, step: int, time: Decimal, part: Operator, noun: str) -> None:
        self._focus(step, part)
        if faults := self._execution.unmet(part, self._plan[step], noun):
            raise self._error(step, time, faults[0])

    def _error(self, step: int, time: Decimal, reason: str) -> StepError:
        stamped = isinstance(self._plan, TimedPlan)
        return StepError(step, f"at time {time_text(time)}, {reason}" if stamped else reason)
