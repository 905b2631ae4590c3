"""An order in which the overlapping actions of a timed plan can be taken one at a time."""

from collections.abc import Iterator
from dataclasses import replace

from ebpd.errors import InputError
from ebpd.model.domain import Domain
from ebpd.model.problem import Experience
from ebpd.model.timed import TimedPlan
from ebpd.semantics.execution import Execution, StepError
from ebpd.validating.timeline import Timeline

MAX_RETRIES = 20_000  # steps that are taken back before the search gives up


def one_at_a_time(domain: Domain, experience: Experience) -> Experience:
    """The experience with its steps in an order in which each can run alone, to the same goals.

    It is the order of their starts where that works. A plan that cannot run as it is timed is
    left as it is, for the learner to judge step by step.
    """
    problem, plan = experience.problem, experience.plan
    if not (domain.is_durative and isinstance(plan, TimedPlan)):
        return experience
    shown = Execution(domain, problem)
    try:
        plan = Timeline(shown, plan, {}).run()
    except StepError:
        return experience
    search = _Search(Execution(domain, problem), plan)
    if not search.reach(shown):
        step, fault = search.obstacle
        raise InputError(
            f"{experience.place(step)}: step {step + 1}, {plan[step]}, needs to overlap another: "
            f"{fault}; actions are planned one at a time, so join those that must overlap into one"
        )
    places = {new: experience.place(old) for new, old in enumerate(search.order)}
    return replace(experience, plan=tuple(plan[step] for step in search.order), places=places)


class _Search:
    """Depth first. A step may come before an earlier one only if the two overlap."""

    def __init__(self, execution: Execution, plan: TimedPlan) -> None:
        self._execution = execution
        self._plan = plan
        self._left = set(range(len(plan)))
        self._furthest = -1
        self.order: list[int] = []
        self.obstacle = (len(plan) - 1, "taken one at a time, the steps reach other goals")

    def reach(self, shown: Execution) -> bool:
        """Whether an order was found that meets all the goals that hold in `shown`."""
        excused = set(shown.unmet_goals())
        stack, retries = [self._moves()], 0
        while self._left or not excused.issuperset(self._execution.unmet_goals()):
            while next(stack[-1], None) is None:
                stack.pop()
                if not stack or (retries := retries + 1) > MAX_RETRIES:
                    return False
            stack.append(self._moves())
        return True

    def _moves(self) -> Iterator[int]:
        """Takes each step that may come next, and takes it back when resumed."""
        execution, plan = self._execution, self._plan
        first_end = None
        for step in sorted(self._left):
            if first_end is not None and plan.starts[step] > first_end:
                return
            end = plan.starts[step] + (plan.durations[step] or 0)
            first_end = end if first_end is None else min(first_end, end)
            operator, fault = execution.examine(plan[step])
            if operator is None or fault:
                if len(self.order) > self._furthest:
                    self._furthest, self.obstacle = len(self.order), (step, f"alone, its {fault}")
                continue
            deleted, added = execution.outcome(operator, plan[step])
            before = execution.facts.intersection(deleted + added)
            values = execution.new_values(operator, plan[step])
            old = {term: execution.values[term] for term in values if term in execution.values}
            execution.change(deleted, added, values)
            self._left.remove(step)
            self.order.append(step)
            yield step
            self._left.add(self.order.pop())
            for term in values:
                del execution.values[term]
            execution.change(added, before, old)
