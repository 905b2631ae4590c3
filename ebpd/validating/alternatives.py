"""Which operator a step means, where several have its name and more than one may apply.

Trying each in turn takes exponential time, so Z3 proposes choices under which the conditions that
are literals hold. It is not trusted with a verdict of valid: the caller replays each proposal.
"""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

import z3

from ebpd.model.atoms import Atom, Literal, Plan
from ebpd.model.domain import Operator
from ebpd.model.numeric import DURATION
from ebpd.model.timed import TimedPlan
from ebpd.semantics.amounts import UndefinedAmountError, duration_of
from ebpd.semantics.execution import Execution, binding_of

Truth = Any  # a bool, or a Z3 formula over the choices


class Choices:
    """Each fact's truth as the plan goes on, in terms of a flag for each option of each step."""

    def __init__(
        self, execution: Execution, plan: Plan, options: Sequence[Sequence[Operator]]
    ) -> None:
        self._solver = z3.Solver()
        self._flags = [self._one_of(len(each)) for each in options]
        self._options = options
        self._picked: dict[int, int] = {}
        self._initial = execution
        self._truth: dict[Atom, Truth] = {}
        self._unknown = (
            _unfollowed(plan, options) | execution.domain.fluents & execution.domain.comparisons
        )
        self._unknown |= {name for name in execution.domain.comparisons if DURATION.name in name}
        for _, index, step in _events(plan):
            parts = [
                (flag, operator.parts[index], binding_of(operator, plan[step]))
                for flag, operator in zip(self._flags[step], options[step], strict=True)
                if index < len(operator.parts)
                and (index != 1 or _lasts(execution, operator, plan[step]))
            ]
            for flag, part, binding in parts:
                for condition in part.conditions:
                    self._require(flag, condition.bind(binding))
            for flag, part, binding in parts:
                self._apply(flag, part, binding)
        for goal in sorted(execution.problem.goal):
            self._require(True, goal)

    def propose(self) -> dict[int, Operator] | None:
        """An option for each step that has several, or None if every choice is sure to fail."""
        if self._solver.check() == z3.unsat:
            return None
        found = self._solver.model()
        self._picked = {
            step: next(i for i, flag in enumerate(flags) if z3.is_true(found.eval(flag, True)))
            for step, flags in enumerate(self._flags)
            if len(flags) > 1
        }
        return {step: self._options[step][i] for step, i in self._picked.items()}

    def reject(self, steps: int) -> None:
        """The last proposal fails, whatever is chosen after this many steps."""
        flags = [self._flags[step][i] for step, i in self._picked.items() if step < steps]
        self._solver.add(z3.Not(z3.And(True, *flags)))

    def _one_of(self, number: int) -> list[Truth]:
        if number == 1:
            return [True]
        flags = [z3.FreshBool() for _ in range(number)]
        self._solver.add(z3.Or(flags), z3.AtMost(*flags, 1))
        return flags

    def _value(self, atom: Atom) -> Truth:
        return self._truth[atom] if atom in self._truth else self._initial.holds(Literal(atom), {})

    def _require(self, flag: Truth, literal: Literal) -> None:
        value = self._value(literal.atom)
        if literal.atom.name not in self._unknown and value is not literal.positive:
            self._solver.add(z3.Implies(flag, value == literal.positive))

    def _apply(self, flag: Truth, part: Operator, binding: Mapping[str, str]) -> None:
        for atom, positive in sorted(part.effect, key=lambda effect: effect.positive):
            fact = atom.bind(binding)
            settled = flag is True or self._value(fact) is positive
            self._truth[fact] = positive if settled else z3.If(flag, positive, self._value(fact))


def _lasts(execution: Execution, operator: Operator, action: Atom) -> bool:
    """Whether there is sure to be a time between the action's start and its end."""
    if operator.timing and operator.timing.reads(execution.domain.quantities):
        return False
    binding, values = binding_of(operator, action), execution.problem.values
    try:
        return bool(operator.timing and duration_of(operator.timing, binding, values))
    except UndefinedAmountError:
        return True


def _events(plan: Plan) -> list[tuple[Decimal | int, int, int]]:
    """Each step's parts in an order in which they can be taken: a time, the part, and the step.

    Where steps may overlap, `over all` conditions are left to the replay.
    """
    steps = range(len(plan))
    if not isinstance(plan, TimedPlan):
        return [(step, index, step) for step in steps for index in range(3)]
    ends = [
        (start + (length or 0), 2, step) for step, (start, _, length) in enumerate(plan.steps())
    ]
    return sorted([*((plan.starts[step], 0, step) for step in steps), *ends])


def _unfollowed(plan: Plan, options: Sequence[Sequence[Operator]]) -> set[str]:
    """The predicates that change under a condition, or at a time that the plan does not state."""
    names: set[str] = set()
    for step, operators in enumerate(options):
        for operator in operators:
            rules = [rule for part in operator.parts for rule in part.conditional]
            names.update(effect.atom.name for rule in rules for effect in rule.effect)
            if operator.timing and isinstance(plan, TimedPlan) and plan.durations[step] is None:
                end = operator.timing.end
                names.update(each.atom.name for each in end.effect + end.conditions)
    return names
