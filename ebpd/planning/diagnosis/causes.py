"""From a dead end to its cause: a goal, a ground step, and the fact that the step lacks.

The goal is tested against ever fewer means. If all operators cannot reach it from the start, no
plan can. If those that the schema knows cannot, a routine is missing. If they could at the start
and none can now, something was used up.
"""

from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from ebpd.branching.branches import SEPARATOR
from ebpd.errors import TimeLimitError
from ebpd.model.atoms import Atom, Literal, Plan, shape
from ebpd.model.domain import Operator
from ebpd.model.formula import Formula, conjuncts, free_variables, literals_in
from ebpd.model.numeric import is_comparison
from ebpd.planning.attempt import Attempt, Setting
from ebpd.planning.diagnosis.reachability import Achiever, Reachability
from ebpd.planning.diagnosis.verdict import (
    NO_ROUTINE,
    NOT_SHOWN,
    UNREACHABLE,
    USED_UP,
    Diagnosis,
)
from ebpd.query.effort import Deadline, Effort, ExhaustedError
from ebpd.semantics.amounts import UndefinedAmountError
from ebpd.semantics.execution import Execution, binding_of
from ebpd.semantics.methods import kind_of
from ebpd.semantics.trends import remedies

_DEPTH = 6  # how far a missing fact is traced back to others
_FURTHER = 8  # how many goals are tried out in a row
_STATIC = 100  # what a missing static fact counts for, beside 1 for any other


class _Gap(NamedTuple):
    step: Atom | None
    missing: Formula


def diagnose(failures: list[Attempt], deadline: Deadline) -> Diagnosis | None:
    """Why the attempt that left the fewest goals open went no further.

    None if the time or the bound on the work ends first.
    """
    with suppress(TimeLimitError):
        inquiries = (_Inquiry(a.setting, a.progress, deadline) for a in failures if a.setting)
        return min(inquiries, key=lambda inquiry: len(inquiry.open_goals)).run()
    return None


def open_goals(failure: Attempt) -> list[Formula]:
    """Those that are unmet at its dead end."""
    assert failure.setting
    return _Inquiry(failure.setting, failure.progress, Deadline()).open_goals


class _Inquiry:
    def __init__(self, setting: Setting, progress: Plan, deadline: Deadline) -> None:
        self._domain, hierarchy, self._problem, schema = domain, _, problem, _ = setting
        self._effort = Effort(problem.size, deadline)
        self._start, self._now = Execution(domain, problem), Execution(domain, problem)
        # A plan that was made without regard to batteries says nothing of them.
        self._counts = sum(not _force(self._now, action) for action in progress) == 0
        steps = {n for s in schema.steps for n in (s.head.name, s.head.name.split(SEPARATOR)[0])}
        parents = [(op, hierarchy.parent_action(op.head)) for op in domain.operators]
        self._known = [op for op, parent in parents if not parent or parent.name in steps]
        unmet = [(goal, self._part_of(goal)) for goal in self._now.unmet_goals()]
        self.open_goals = [goal for goal, _ in unmet]
        self._goals = {part: goal for goal, part in unmet if part}
        self._whole = [goal for goal, part in unmet if part == goal]
        self._from = cache(self._reachability)

    def _part_of(self, goal: Formula) -> Literal | None:
        """A literal of the goal that is false."""
        for each in literals_in(goal):
            if not (free_variables(each) or self._now.holds(each, {})):
                return each if each.atom.name not in self._domain.derived else None
        return None

    def _reachability(self, now: bool, known: bool) -> Reachability:
        operators = self._known if known else self._domain.operators
        state = self._now if now else self._start
        by_trends = (now or known) and self._counts
        return Reachability(state, self._problem, operators, self._effort, by_trends)

    def run(self) -> Diagnosis | None:
        tests = [(UNREACHABLE, False, False), (NOT_SHOWN, False, True)]
        tests += [(USED_UP, True, False), (NOT_SHOWN, True, True)]
        for cause, now, known in tests:
            self._effort.renew()
            with suppress(ExhaustedError):
                means = self._from(now, known)
                goals = [g for g in self._goals if cause != UNREACHABLE or g in self._whole]
                reached = set(means.reach(goals))
                for goal in (goal for goal in goals if goal not in reached):
                    if cause == NOT_SHOWN:
                        return self._untaught(goal, self._from(now, False))
                    return Diagnosis(cause, self._goals[goal], *_blame(means, goal))
        self._effort.renew()
        with suppress(ExhaustedError):
            return self._try_out()
        return None

    def _untaught(self, goal: Literal, every: Reachability) -> Diagnosis:
        """The last action of the goal's relaxed plan that the schema has no step for."""
        targets = every.reach(remedies(goal) or [goal], 1)
        if not targets:
            return Diagnosis(USED_UP, self._goals[goal], *_blame(every, goal))
        plan, known = every.plan(targets[0]), {op.name for op in self._known}
        unknown = [each for each in plan if each.head.name not in known]
        operators = tuple(dict.fromkeys(each.head.name for each in unknown))
        for step in plan:
            for need in step.conditions:
                if unknown and unknown[-1].effect in (need, *remedies(need)):
                    return Diagnosis(NOT_SHOWN, self._goals[goal], step.head, need, operators)
        return Diagnosis(NO_ROUTINE, self._goals[goal], plan[-1].head, goal, operators)

    def _providers(self, fact: Formula) -> tuple[str, ...]:
        """The operators that may bring it about: those that the schema lacks, if there are any."""
        kinds = {kind_of(k) for each in literals_in(fact) for k in (each, *remedies(each))}
        every = self._from(False, False).achievers
        names = {each.head.name for each in every if kind_of(each.effect) in kinds}
        return tuple(sorted(names - {op.name for op in self._known} or names))

    def _try_out(self) -> Diagnosis | None:
        """All goals seem within reach. Take the relaxed plan for one, and see what goes wrong."""
        means, state = self._from(True, True), self._now
        for goal in list(self._goals)[:1]:
            targets = means.reach(remedies(goal) or [goal], 1)
            actions = dict.fromkeys(each.head for t in targets[:1] for each in means.plan(t))
            first = Execution(self._domain, self._problem)
            first.facts, first.values = set(state.facts), dict(state.values)
            for action in actions:
                for lacking in _unmet(first, action):
                    is_amount = isinstance(lacking, Literal) and is_comparison(lacking.atom)
                    if is_amount and self._counts:
                        return Diagnosis(USED_UP, self._goals[goal], action, lacking)
                    if not (is_amount or self._is_travel(lacking)):
                        hint = self._providers(lacking)
                        cause = NOT_SHOWN if hint else USED_UP
                        return Diagnosis(cause, self._goals[goal], action, lacking, hint)
                _force(first, action)
            step = next(reversed(actions), None)
            untaught = Diagnosis(NO_ROUTINE, self._goals[goal], step, goal, self._providers(goal))
            return self._run_down(first) or untaught
        return None

    def _run_down(self, state: Execution) -> Diagnosis | None:
        """Go on through a few more goals, in case an amount runs out that nothing makes good."""
        for goal in (
            list(self._goals)[1:_FURTHER] if self._counts and self._domain.quantities else ()
        ):
            means = Reachability(state, self._problem, self._known, self._effort, True)
            if not means.reach([goal], 1):
                return Diagnosis(USED_UP, self._goals[goal], *_blame(means, goal))
            for each in means.plan(goal):
                if not _force(state, each.head):
                    return None
        return None

    def _is_travel(self, fact: Formula) -> bool:
        """Whether it is a place that the relaxed plan has left, and could come back to."""
        return isinstance(fact, Literal) and any(
            fact.atom.name in op.exchanged and len(op.changes) == 2 for op in self._known
        )


def _blame(means: Reachability, goal: Literal) -> _Gap:
    """A step on the way to a goal that the means do not reach, and the fact at the root of that."""
    wanted, gap = goal, _Gap(None, goal)
    for _ in range(_DEPTH):
        misses = [
            miss
            for target in remedies(wanted) or [wanted]
            for achiever in means.achievers
            if kind_of(achiever.effect) == kind_of(target)
            for miss in _best_action(means, achiever, [], target)
        ]
        if not misses or not min(misses)[0]:
            break
        cost, step, lacking = min(misses)
        if shape(lacking.atom) == shape(wanted.atom):  # a journey: see where it is held up
            return _held_up(means, wanted) or (gap if gap.step else _Gap(step, lacking))
        if gap.step and cost >= _STATIC:
            break
        wanted, gap = lacking, _Gap(step, lacking)
    return gap


def _held_up(means: Reachability, place: Literal) -> _Gap | None:
    """A move that could start, leads somewhere new, and lacks something other than a road."""
    found = [
        miss
        for achiever in means.achievers
        if kind_of(achiever.effect) == kind_of(place)
        for here in achiever.conditions
        if kind_of(here) == kind_of(place)
        for miss in _best_action(means, achiever, [here], None, place)
        if miss[0] < _STATIC
    ]
    return _Gap(*min(found)[1:]) if found else None


def _best_action(
    means: Reachability,
    achiever: Achiever,
    required: list[Literal],
    target: Literal | None,
    like: Literal | None = None,
) -> Iterator[tuple[int, Atom, Literal]]:
    """The action that lacks least: how much, the action, and the first thing that it lacks.

    Conditions are taken up one by one, and those that cannot be met with the others are left.
    The effect is the `target`; or else it is new, and has the mover of `like`.
    """
    terms, fixed = achiever.effect.atom.args, dict[str, str]()
    kept = [c for each in required for c in means.condition(each)]
    if target:
        given, values = terms, target.atom.args
    else:
        assert like
        stays = zip(terms, required[0].atom.args, like.atom.args, strict=True)
        fixed = {term: name for term, old, name in stays if term == old}
        given, values = tuple(fixed), tuple(fixed.values())
        kept += means.is_new(achiever.effect)
    if (row := means.query(achiever, kept, given).first(values)) is None:
        return
    lacking = []
    for literal in sorted(achiever.conditions, key=lambda c: means.can_change(c)):
        more = [*kept, *means.condition(literal)]
        if (found := means.query(achiever, more, given).first(values)) is None:
            lacking.append(literal)
        else:
            kept, row = more, found
    binding = dict(zip(achiever.variables, row, strict=True))
    cost = sum(1 if means.can_change(each) else _STATIC for each in lacking)
    same = [each for each in lacking if kind_of(each) == kind_of(achiever.effect)]
    yield cost, achiever.head.bind(binding), [*same, *lacking, achiever.effect][0].bind(binding)


def _operator(state: Execution, action: Atom) -> Operator:
    operator, _ = state.examine(action)
    assert operator
    return operator


def _unmet(state: Execution, action: Atom) -> list[Formula]:
    binding = binding_of(operator := _operator(state, action), action)
    needs = conjuncts(operator.guard)
    return [each.bind(binding) for each in needs if not state.holds(each, binding)]


def _force(state: Execution, action: Atom) -> bool:
    """Take an action whether or not it applies, and say whether it did."""
    operator, fault = state.examine(action)
    if operator:
        with suppress(UndefinedAmountError):
            state.apply(operator, action)
    return not fault
