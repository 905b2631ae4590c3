"""Conditions beyond conjunctions of literals, in negation normal form.

`imply` is an `Or`, and `not` stands only before atoms.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass

from ebpd.model.atoms import Atom, Literal, Parameter, fresh, is_variable


@dataclass(frozen=True)
class Junction:
    parts: tuple["Formula", ...]

    def bind(self, binding: Mapping[str, str]) -> "Formula":
        return type(self)(tuple(part.bind(binding) for part in self.parts))

    def negated(self) -> "Formula":
        dual = Or if isinstance(self, And) else And
        return dual(tuple(part.negated() for part in self.parts))

    def __str__(self) -> str:
        return f"({' '.join([type(self).__name__.lower(), *map(str, self.parts)])})"


class And(Junction):
    """True if it has no parts."""


class Or(Junction):
    """False if it has no parts."""


@dataclass(frozen=True)
class Quantified:
    parameters: tuple[Parameter, ...]
    body: "Formula"

    def bind(self, binding: Mapping[str, str]) -> "Formula":
        """Its own variables are renamed where they would capture a term."""
        outer = {name: binding.get(name, name) for name in free_variables(self)}
        taken = set(outer.values())
        own = {name: fresh(name, taken) for name, _ in self.parameters}
        parameters = tuple(each._replace(name=own[each.name]) for each in self.parameters)
        return type(self)(parameters, self.body.bind(outer | own))

    def negated(self) -> "Formula":
        dual = Exists if isinstance(self, ForAll) else ForAll
        return dual(self.parameters, self.body.negated())

    def __str__(self) -> str:
        variables = " ".join(map(str, self.parameters))
        return f"({type(self).__name__.lower()} ({variables}) {self.body})"


class Exists(Quantified):
    """The body holds for some objects of the parameters' types."""


class ForAll(Quantified):
    """The body holds for all objects of the parameters' types."""


Formula = Literal | Junction | Quantified

TRUE, FALSE = And(()), Or(())


def conjuncts(formula: Formula) -> tuple[Formula, ...]:
    return formula.parts if isinstance(formula, And) else (formula,)


def conjunction(parts: Iterable[Formula]) -> Formula:
    """`And`, flattened, with repeats and truth values worked out. One part stands for itself."""
    return _joined(And, parts, FALSE)


def disjunction(parts: Iterable[Formula]) -> Formula:
    return _joined(Or, parts, TRUE)


def _joined(kind: type[Junction], parts: Iterable[Formula], decisive: Formula) -> Formula:
    flat: dict[Formula, None] = {}
    for part in parts:
        if part == decisive:
            return decisive
        flat |= dict.fromkeys(part.parts if isinstance(part, kind) else (part,))
    return next(iter(flat)) if len(flat) == 1 else kind(tuple(flat))


def rewritten(formula: Formula, change: Callable[[Literal], Formula]) -> Formula:
    """The formula with each literal changed, and then simplified."""
    if isinstance(formula, Literal):
        return change(formula)
    if isinstance(formula, Junction):
        join = conjunction if isinstance(formula, And) else disjunction
        return join(rewritten(part, change) for part in formula.parts)
    body = rewritten(formula.body, change)
    settled = TRUE if isinstance(formula, ForAll) else FALSE  # whether or not there are objects
    return body if body == settled else type(formula)(formula.parameters, body)


def subformulas(formula: Formula) -> Iterator[Formula]:
    """The formula itself, and all that are nested in it."""
    yield formula
    if isinstance(formula, Quantified):
        yield from subformulas(formula.body)
    elif isinstance(formula, Junction):
        for part in formula.parts:
            yield from subformulas(part)


def literals_in(formula: Formula) -> list[Literal]:
    return [part for part in subformulas(formula) if isinstance(part, Literal)]


def free_variables(formula: Formula) -> set[str]:
    if isinstance(formula, Literal):
        return set(filter(is_variable, formula.atom.args))
    if isinstance(formula, Junction):
        return set().union(*map(free_variables, formula.parts))
    return free_variables(formula.body) - {name for name, _ in formula.parameters}


def renamed(
    formula: Formula,
    atom: Callable[[Atom], Atom],
    parameter: Callable[[Parameter], Parameter],
) -> Formula:
    """The formula with each atom, and each variable that it declares, under another name."""
    if isinstance(formula, Literal):
        return Literal(atom(formula.atom), formula.positive)
    if isinstance(formula, Junction):
        return type(formula)(tuple(renamed(part, atom, parameter) for part in formula.parts))
    parameters = tuple(map(parameter, formula.parameters))
    return type(formula)(parameters, renamed(formula.body, atom, parameter))
