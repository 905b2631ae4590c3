"""What an action means: when it applies, and what it changes."""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from operator import itemgetter

from ebpd.errors import count, unknown
from ebpd.model.atoms import OBJECT, Atom, Literal, substitute
from ebpd.model.domain import ConditionalEffect, Domain, Operator
from ebpd.model.formula import Formula, free_variables, literals_in
from ebpd.model.numeric import Comparison, Update, amount_text, terms_compared
from ebpd.model.problem import Problem
from ebpd.semantics.amounts import (
    GroundUpdate,
    Number,
    UndefinedAmountError,
    compares,
    number_text,
    updated,
    value_of,
)
from ebpd.semantics.state import Binding, Fact, GroundState


class StepError(Exception):
    """A step of a plan cannot be taken. `index` counts from 0."""

    def __init__(self, index: int, reason: str) -> None:
        super().__init__(reason)
        self.index = index


class Execution(GroundState):
    """A problem's state, moved on one action at a time. It shares no code with the planner.

    A durative action is taken whole, as if it ran alone.
    """

    def __init__(self, domain: Domain, problem: Problem) -> None:
        super().__init__(domain, problem.objects, problem.init, problem.values)
        self.facts |= problem.static
        self.problem = problem

    @property
    def state(self) -> set[Fact]:
        return self.facts

    def examine(
        self, action: Atom, among: Sequence[Operator] = ()
    ) -> tuple[Operator | None, str | None]:
        """The operator that the action means, and why it is inapplicable, if it is.

        Of the operators with its name, or of those `among`, it is the first that applies, or else
        the nearest.
        """
        return self.nearest(action, among, lambda operator: self.faults(operator, action))

    def nearest(
        self, action: Atom, among: Sequence[Operator], faults: Callable[[Operator], list[str]]
    ) -> tuple[Operator | None, str | None]:
        """The first of the action's operators with the fewest faults, and its first fault."""
        named = among or self.domain.operators_named.get(action.name)
        if named is None:
            return None, unknown("operator", action.name, self.domain.operators_named)
        failures = []
        for operator in named:
            if len(operator.parameters) == len(action.args):
                misfit = self.misfit(operator, action)
                found = [misfit] if misfit else faults(operator)
                if not found:
                    return operator, None
                failures.append((bool(misfit), len(found), operator, found[0]))
        if not failures:
            expected = count(len(named[0].parameters), "argument")
            return None, f"'{action.name}' takes {expected}, not {len(action.args)}"
        return min(failures, key=itemgetter(0, 1))[2:]

    def misfit(self, operator: Operator, action: Atom) -> str | None:
        """The first argument that the operator cannot take."""
        for (_, types), name in zip(operator.parameters, action.args, strict=True):
            if name not in self.objects:
                return unknown("object", name, self.objects)
            if OBJECT not in types and not self.domain.fits(self.objects[name], types):
                return f"'{name}' is not of type {' or '.join(types)}"
        return None

    def faults(self, operator: Operator, action: Atom) -> list[str]:
        """Why the action, as this operator, is inapplicable."""
        if misfit := self.misfit(operator, action):
            return [misfit]
        faults = self.unmet(operator, action, "precondition")
        if operator.is_numeric and not faults:
            try:
                self.new_values(operator, action)
            except UndefinedAmountError as error:
                return [str(error)]
        return faults

    def unmet(self, operator: Operator, action: Atom, noun: str) -> list[str]:
        """A message for each of the operator's conditions that does not hold."""
        if not (conditions := operator.conditions + operator.formulas):
            return []
        binding = binding_of(operator, action)
        failed = [each.bind(binding) for each in conditions if not self.holds(each, binding)]
        return [f"{noun} {each} does not hold{self.evidence(each)}" for each in failed]

    def evidence(self, formula: Formula) -> str:
        """The values that a formula's ground comparisons read, as a clause to follow it."""
        clauses = []
        for literal in literals_in(formula):
            name, args = literal.atom
            if isinstance(name, Comparison) and not free_variables(literal):
                try:
                    compares(name, args, self.values)
                except UndefinedAmountError as error:
                    clauses.append(str(error))
                    continue
                for term in terms_compared(literal.atom):
                    value = number_text(value_of(term, {}, self.values))
                    clauses.append(f"{amount_text(term)} is {value}")
        return f", as {' and '.join(dict.fromkeys(clauses))}" if clauses else ""

    def cost_of(self, operator: Operator, action: Atom) -> Decimal:
        """Raises UndefinedAmountError."""
        total, values = Decimal(0), self.problem.values
        for cost in operator.costs:
            if isinstance(cost, Decimal):
                total += cost
            elif (term := cost.bind(binding_of(operator, action))) in values:
                total += values[term]
            else:
                raise UndefinedAmountError(f"{term} has no value")
        return total

    def fired(
        self, operator: Operator, action: Atom
    ) -> Iterator[tuple[ConditionalEffect, Binding]]:
        """The conditional effects that the action has in this state, each with its binding."""
        binding = binding_of(operator, action)
        for effect in operator.conditional:
            found = self.solutions(effect.parameters, effect.condition, binding)
            for each in sorted(found, key=lambda each: sorted(each.items())):
                yield effect, each

    def outcome(self, operator: Operator, action: Atom) -> tuple[list[Fact], list[Fact]]:
        """The facts that the action deletes in this state, and those that it then adds."""
        effects: list[tuple[tuple[Literal, ...], Binding]] = [
            (operator.effect, binding_of(operator, action))
        ]
        if operator.conditional:
            effects += ((each.effect, binding) for each, binding in self.fired(operator, action))
        deleted: list[Fact] = []
        added: list[Fact] = []
        for literals, binding in effects:
            for (name, terms), positive in literals:
                (added if positive else deleted).append((name, substitute(terms, binding)))
        return deleted, added

    def updates(self, operator: Operator, action: Atom) -> list[GroundUpdate]:
        """Those that the action has in this state. Raises UndefinedAmountError."""
        if not operator.is_numeric:
            return []
        outer = binding_of(operator, action)
        groups: list[tuple[tuple[Update, ...], Binding]] = [(operator.updates, outer)]
        if operator.conditional:
            for parameters, condition, *_ in operator.conditional:
                if found := self.undecided(parameters, condition, outer):
                    open_ = min((condition.bind(each) for each in found), key=str)
                    reason = f"the condition {open_} of an effect is undefined"
                    raise UndefinedAmountError(reason + self.evidence(open_))
            groups += ((each.updates, binding) for each, binding in self.fired(operator, action))
        return [
            GroundUpdate(kind, term.bind(binding), value_of(amount, binding, self.values))
            for updates, binding in groups
            for kind, term, amount in updates
        ]

    def new_values(self, operator: Operator, action: Atom) -> dict[Atom, Number]:
        """What the action makes of the terms that it changes. Raises UndefinedAmountError."""
        return updated(self.updates(operator, action), self.values)

    def apply(self, operator: Operator, action: Atom) -> None:
        values = self.new_values(operator, action) if operator.possible_updates else None
        self.change(*self.outcome(operator, action), values)

    def unmet_goals(self) -> list[Formula]:
        facts = self.facts
        doubtful = [goal for goal in self.problem.goal if not (goal[1] and goal[0] in facts)]
        goals = [*sorted(doubtful), *self.problem.goal_formulas]
        return [goal for goal in goals if not self.holds(goal, {})]


def binding_of(operator: Operator, action: Atom) -> dict[str, str]:
    return dict(zip(operator.variables, action.args, strict=True))
