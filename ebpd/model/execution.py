"""What an action means: when it applies, and what it changes."""

from ebpd.errors import count, unknown
from ebpd.model.atoms import EQUALITY, Atom, Literal, Terms, substitute
from ebpd.model.domain import OBJECT, Domain, Operator
from ebpd.model.problem import Problem


class Execution:
    """A problem's state, moved on one action at a time. It shares no code with the planner."""

    def __init__(self, domain: Domain, problem: Problem) -> None:
        self._domain = domain
        self._objects = {**domain.constants, **problem.objects}
        self.state: set[tuple[str, tuple[str, ...]]] = {*problem.static, *problem.init}

    def holds(self, literal: Literal, binding: dict[str, str]) -> bool:
        (name, terms), positive = literal
        return self._is_true(name, substitute(terms, binding)) == positive

    def _is_true(self, name: str, args: Terms) -> bool:
        return args[0] == args[1] if name == EQUALITY else (name, args) in self.state

    def examine(self, action: Atom) -> tuple[Operator | None, str | None]:
        """The operator that the action means, and why it is inapplicable, if it is.

        Of operators that share a name it is the first that applies, or else the nearest.
        """
        named = self._domain.operators_named.get(action.name)
        if named is None:
            return None, unknown("operator", action.name, self._domain.operators_named)
        failures = []
        for operator in named:
            if len(operator.parameters) == len(action.args):
                faults = self._faults(operator, action)
                if not faults:
                    return operator, None
                failures.append((operator, faults))
        if not failures:
            expected = count(len(named[0].parameters), "argument")
            return None, f"'{action.name}' takes {expected}, not {len(action.args)}"
        operator, faults = min(failures, key=lambda failure: len(failure[1]))
        return operator, faults[0]

    def _faults(self, operator: Operator, action: Atom) -> list[str]:
        for (_, types), name in zip(operator.parameters, action.args, strict=True):
            if name not in self._objects:
                return [unknown("object", name, self._objects)]
            if OBJECT not in types and not self._domain.fits(self._objects[name], types):
                return [f"'{name}' is not of type {' or '.join(types)}"]
        value = dict(zip(operator.variables, action.args, strict=True)).get
        faults = []
        for (name, terms), positive in operator.conditions:
            args = tuple(map(value, terms, terms))
            if self._is_true(name, args) != positive:
                faults.append(f"precondition {Literal(Atom(name, args), positive)} does not hold")
        return faults

    def apply(self, operator: Operator, action: Atom) -> None:
        binding = dict(zip(operator.variables, action.args, strict=True))
        for (name, args), positive in operator.effect:
            if not positive:
                self.state.discard((name, substitute(args, binding)))
        for (name, args), positive in operator.effect:
            if positive:
                self.state.add((name, substitute(args, binding)))
