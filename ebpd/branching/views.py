"""Formulas as alternatives, each a conjunction of literals, which is all that the planner matches.

`or` gives several *disjuncts*, and `exists` gives one more variables. What cannot be flattened so,
`forall` and recursion above all, becomes a *view*: a predicate that stands for the formula.
"""

from collections.abc import Iterator
from itertools import product
from math import prod
from typing import NamedTuple

from ebpd.model.atoms import EQUALITY, OBJECT, Atom, Literal, Parameter, Terms, fresh, is_variable
from ebpd.model.domain import Axiom, Domain, Signature
from ebpd.model.formula import (
    And,
    Exists,
    ForAll,
    Formula,
    Or,
    conjuncts,
    disjunction,
    free_variables,
    literals_in,
    renamed,
)
from ebpd.semantics.normal_forms import Types, unfolded

_MOST_DISJUNCTS = 32  # of one conjunction; past this its disjunctions become views


class Disjunct(NamedTuple):
    """The literals hold for some objects of the parameters' types."""

    parameters: tuple[Parameter, ...] = ()
    literals: tuple[Literal, ...] = ()


class FormulaView(NamedTuple):
    """It holds where `formula` does: where one of its `disjuncts` does or, if `inverted`, none."""

    head: Signature
    formula: Formula
    disjuncts: tuple[Disjunct, ...] = ()
    inverted: bool = False

    @property
    def variables(self) -> Terms:
        return tuple(name for name, _ in self.head.parameters)

    @property
    def axiom(self) -> Axiom:
        return Axiom(self.head, self.formula)

    def of(self, literal: Literal) -> Formula:
        """What a literal of this predicate says."""
        formula = self.formula.bind(dict(zip(self.variables, literal.atom.args, strict=True)))
        return formula if literal.positive else formula.negated()


def is_static(domain: Domain, formula: Formula) -> bool:
    return not any(domain.can_change(each.atom.name) for each in literals_in(formula))


class Flattener:
    """Collects in `views` those that the ways mention. Equal formulas share one."""

    def __init__(self, domain: Domain) -> None:
        self._domain = domain
        self._names: dict[tuple[Formula, tuple[Parameter, ...]], str] = {}
        self._taken = set(domain.predicates_named)
        self.views: dict[str, FormulaView] = {}
        for name, axioms in domain.derived.items():
            if name in domain.rests_on[name]:
                self.views[name] = self._recursive(axioms)

    def disjuncts(self, formula: Formula, types: Types, taken: set[str]) -> list[Disjunct]:
        """`types` are those of the free variables. New ones are kept apart from `taken`."""
        return self._disjuncts(unfolded(self._domain, formula, types), types, taken)

    def _disjuncts(self, formula: Formula, types: Types, taken: set[str]) -> list[Disjunct]:
        if isinstance(formula, Literal):
            return [Disjunct((), (formula,))]
        if isinstance(formula, ForAll) or self._is_static_choice(formula):
            return [Disjunct((), (self._view(formula, types),))]
        return self._spread(formula, types, taken)

    def _spread(self, formula: Formula, types: Types, taken: set[str]) -> list[Disjunct]:
        if isinstance(formula, Exists):
            names = {name: fresh(name, taken) for name, _ in formula.parameters}
            own = tuple(Parameter(names[name], kinds) for name, kinds in formula.parameters)
            inner = self._disjuncts(formula.body.bind(names), {**types, **dict(own)}, taken)
            return [Disjunct(own + more, literals) for more, literals in inner]
        if isinstance(formula, Or):
            return [
                disjunct
                for part in formula.parts
                for disjunct in self._disjuncts(part, types, taken)
            ]
        if not isinstance(formula, And):
            return self._disjuncts(formula, types, taken)
        options = [self._disjuncts(part, types, taken) for part in formula.parts]
        while prod(map(len, options)) > _MOST_DISJUNCTS:
            widest = max(range(len(options)), key=lambda number: len(options[number]))
            options[widest] = [Disjunct((), (self._view(formula.parts[widest], types),))]
        return list(joined(options))

    def _is_static_choice(self, formula: Formula) -> bool:
        """As in "a road either way". Which way the demonstration took says nothing."""
        if not (isinstance(formula, Or) and formula.parts and is_static(self._domain, formula)):
            return False
        free = free_variables(formula)
        return len(free) <= 1 or all(free <= _bound_by_facts(part) for part in formula.parts)

    def _view(self, formula: Formula, types: Types) -> Literal:
        """A `forall` of several objects is kept as its counterexamples, which are far fewer."""
        literals, free = literals_in(formula), free_variables(formula)
        terms = tuple(dict.fromkeys(term for each in literals for term in each.atom.args))
        args = tuple(term for term in terms if term in free)
        recursive = any(each.atom.name in self._domain.derived for each in literals)
        positive = len(args) <= 1 or recursive or not isinstance(formula, ForAll)
        formula = formula.bind({term: f"?:{number}" for number, term in enumerate(args)})
        formula = _with_numbered_variables(formula if positive else formula.negated())
        parameters = tuple(
            Parameter(f"?:{number}", types[term] if len(args) > 1 else (OBJECT,))
            for number, term in enumerate(args)
        )
        if (formula, parameters) not in self._names:
            inverted = isinstance(formula, ForAll)
            last = literals_in(formula)[-1:]
            about = "".join(f"/{'' if sign else 'not-'}{atom.name}" for atom, sign in last)
            name = fresh(("all" if inverted else "some") + about, self._taken)
            self._names[formula, parameters] = name
            own = dict(parameters)
            disjuncts = self._spread(formula.negated() if inverted else formula, own, set(own))
            typed = tuple(Disjunct(parameters + more, literals) for more, literals in disjuncts)
            self.views[name] = FormulaView(Signature(name, parameters), formula, typed, inverted)
        return Literal(Atom(self._names[formula, parameters], args), positive)

    def _recursive(self, axioms: list[Axiom]) -> FormulaView:
        names = [f"?:{number}" for number in range(len(axioms[0].head.parameters))]
        bodies, disjuncts = [], []
        for (_, parameters), body in axioms:
            binding = dict(zip(dict(parameters), names, strict=True))
            own = tuple(Parameter(binding[name], kinds) for name, kinds in parameters)
            bodies.append(unfolded(self._domain, body.bind(binding), dict(own)))
            found = self._disjuncts(bodies[-1], dict(own), set(names))
            disjuncts += [Disjunct(own + more, literals) for more, literals in found]
        head = Signature(axioms[0].head.name, tuple(map(Parameter, names)))
        return FormulaView(head, disjunction(bodies), tuple(disjuncts))


def joined(options: list[list[Disjunct]]) -> Iterator[Disjunct]:
    """Each way to take one of every list. Of those that contradict themselves, only a sole one."""
    for disjuncts in product(*options):
        literals = tuple(
            dict.fromkeys(each for disjunct in disjuncts for each in disjunct.literals)
        )
        if prod(map(len, options)) == 1 or not any(e.negated() in literals for e in literals):
            yield Disjunct(
                tuple(each for disjunct in disjuncts for each in disjunct.parameters), literals
            )


def _bound_by_facts(formula: Formula) -> set[str]:
    atoms = [each.atom for each in conjuncts(formula) if isinstance(each, Literal) and each[1]]
    return {t for name, args in atoms if name != EQUALITY for t in args if is_variable(t)}


def _with_numbered_variables(formula: Formula) -> Formula:
    free = free_variables(formula)
    names: dict[str, str] = {}

    def number(term: str) -> str:
        bound = is_variable(term) and term not in free
        return names.setdefault(term, f"?::{len(names)}") if bound else term

    return renamed(
        formula,
        lambda atom: Atom(atom.name, tuple(map(number, atom.args))),
        lambda parameter: parameter._replace(name=number(parameter.name)),
    )
