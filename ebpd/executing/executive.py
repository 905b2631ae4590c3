"""The loop of looking, checking the plan against what is seen, and acting."""

import inspect
import logging
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from ebpd.errors import InputError, TimeLimitError, count
from ebpd.executing.observation import Observer
from ebpd.model.atoms import Atom, Plan
from ebpd.model.domain import TOTAL_COST, Operator
from ebpd.model.formula import Formula
from ebpd.model.problem import Problem
from ebpd.planning.solver import Solver
from ebpd.query.effort import Deadline
from ebpd.semantics.amounts import Values, exact, value_of
from ebpd.semantics.execution import Execution
from ebpd.validating.validation import Validation, validate

# If one action in ten fails by chance, ten failures in a row come once in 10^10 actions.
TRIES = 10

_log = logging.getLogger("ebpd.execute")


@dataclass(frozen=True)
class ExecutionResult:
    """True if the goal was seen to hold. Otherwise `reasons` say why execution stopped.

    `actions` are all that `act` was given, those that failed too. `replans` counts the times that
    the planner was asked again.
    """

    actions: Plan
    replans: int
    reasons: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return not self.reasons


def execute(
    solver: Solver,
    problem: Problem,
    act: Callable[[Atom], object],
    observe: Callable[[], object],
    *,
    tries: int = TRIES,
    timeout: float | None = None,
) -> ExecutionResult:
    """Act until the goal is seen to hold. `timeout` is for each call of the planner."""
    _check_function("act", act, "action")
    _check_function("observe", observe)
    if type(tries) is not int or tries < 1:
        raise InputError(f"tries must be a whole number of at least 1, not {tries!r}")
    observer = Observer(solver.library.domain.concrete, problem, observe)
    executive = _Executive(solver._replace(overlap=False), observer, act, tries, timeout)
    try:
        executive.run()
    except _GiveUpError as stop:
        return ExecutionResult(tuple(executive.actions), executive.replans, stop.args)
    return ExecutionResult(tuple(executive.actions), executive.replans)


def _check_function(name: str, function: object, *arguments: str) -> None:
    if not callable(function):
        raise InputError(f"{name} must be a function, not {function!r}")
    if inspect.iscoroutinefunction(function):
        raise InputError(f"{name} must return when it is done, so it cannot be an 'async def'")
    try:
        inspect.signature(function, follow_wrapped=False).bind(*arguments)
    except TypeError as error:
        raise InputError(f"{name} is called as {name}({', '.join(arguments)}): {error}") from None
    except ValueError:  # a function written in C may have no signature
        pass


def _values(before: Execution, operator: Operator, action: Atom) -> Values:
    """Those that the action changes in the model, with the cost so far."""
    values: Values = before.new_values(operator, action)
    if not operator.costs:
        return values
    spent = before.problem.values.get(Atom(TOTAL_COST), 0) + before.cost_of(operator, action)
    return {**values, Atom(TOTAL_COST): spent}


class _GiveUpError(Exception):
    """Its arguments are the reasons."""


class _Executive:
    """Acts only on a plan that is valid from `_now`, the state last seen.

    `_failures` stops an action that keeps failing. `_breaks` stops a world that keeps undoing one
    step or one goal: it is cleared when `_rest` is shorter than it has ever been. Whatever else
    happens, the actions number at most `tries * (_longest + tries)`.
    """

    def __init__(
        self,
        solver: Solver,
        observer: Observer,
        act: Callable[[Atom], object],
        tries: int,
        timeout: float | None,
    ) -> None:
        self._solver, self._observer, self._act = solver, observer, act
        self._tries, self._timeout = tries, timeout
        self._domain = solver.library.domain.concrete
        self._now = observer.look()
        self._rest: Plan = ()
        self._longest = 0
        self._failures: Counter[Atom] = Counter()
        self._breaks: Counter[object] = Counter()
        self.actions: list[Atom] = []
        self.replans = 0

    def run(self) -> None:
        """Returns only when the goal holds in the state last seen."""
        if self._check(()):
            return
        self._plan()
        shortest = len(self._rest)
        while True:
            action = self._rest[0]
            self._step(action)
            if self._check(()):
                return
            if self._failures[action] >= self._tries:
                raise _GiveUpError(f"{action} failed {count(self._tries, 'time')} in a row")
            self._mend()
            if len(self.actions) >= self._tries * (self._longest + self._tries):
                raise _GiveUpError(
                    f"the goal was not seen in {count(len(self.actions), 'action')}, "
                    f"though no plan had more than {count(self._longest, 'step')}"
                )
            if len(self._rest) < shortest:
                shortest = len(self._rest)
                self._breaks.clear()

    def _step(self, action: Atom) -> None:
        """The action has worked if it did what some applicable operator of its name does."""
        before = Execution(self._domain, self._now)
        operators = [
            operator
            for operator in self._domain.operators_named[action.name]
            if before.examine(action, [operator])[1] is None
        ]
        self.actions.append(action)
        reported = self._act(action)
        self._now = self._observer.look()
        for operator in operators:
            shown = self._shows(before, operator, action)
            if reported if shown is None else shown:
                self._now = self._observer.assume(self._now, _values(before, operator, action))
                self._failures[action] = 0
                self._rest = self._rest[1:]
                return
        self._failures[action] += 1
        _log.info("%s failed", action)

    def _shows(self, before: Execution, operator: Operator, action: Atom) -> bool | None:
        """Whether the operator is seen to have worked, or None if only `act` can tell.

        The facts that it changes decide. With none, its values do, if all are measured and either
        all or none have moved in the modelled direction.
        """
        deleted, added = before.outcome(operator, action)
        gone, new = before.state.intersection(deleted) - {*added}, {*added} - before.state
        if gone or new:
            seen = self._now.static | self._now.init
            return seen.isdisjoint(gone) and new <= seen
        moved, measured = set(), self._observer.measured
        for term, value in before.new_values(operator, action).items():
            old = value_of(term, {}, before.values) if term in before.values else None
            if value != old:
                if term not in measured:
                    return None
                moved.add(old is None or (exact(measured[term]) - old) * (value - old) > 0)
        return moved.pop() if len(moved) == 1 else None

    def _mend(self) -> None:
        """Keep the plan if it still works, with or without its next step, or else plan again."""
        if verdict := self._check(self._rest):
            return
        if self._check(self._rest[1:]):
            self._rest = self._rest[1:]
            return
        self._breaks.update([self._rest[verdict.step - 1]] if verdict.step else self._missed())
        if max(self._breaks.values(), default=0) >= self._tries:
            times = count(self._tries, "time")
            raise _GiveUpError(f"the plan broke {times} with no progress, at: {verdict.fault}")
        _log.info("planning again, as the rest of the plan fails: %s", verdict.fault)
        self.replans += 1
        self._plan()

    def _missed(self) -> list[Formula]:
        """The goals that the rest of the plan leaves unmet."""
        model = Execution(self._domain, self._now)
        for action in self._rest:
            if operator := model.examine(action)[0]:
                model.apply(operator, action)
        return model.unmet_goals()

    def _plan(self) -> None:
        where = f"no plan from the state seen after {count(len(self.actions), 'action')}"
        try:
            result = self._solver.solve(self._now, Deadline(self._timeout))
        except TimeLimitError as error:
            raise _GiveUpError(where, str(error)) from None
        if result.plan is None:
            raise _GiveUpError(where, *result.reasons)
        self._rest = tuple(result.plan)  # without its times: each action waits for the last
        self._longest = max(self._longest, len(self._rest))

    def _check(self, plan: Plan) -> Validation:
        return validate(self._domain, self._now, plan)
