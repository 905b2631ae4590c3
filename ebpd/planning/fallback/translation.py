"""A domain and a problem in the PDDL that Fast Downward accepts, with the same plans.

- Every name is replaced. EBPD allows accents, two operators of one name, a predicate with two
  arities, and a type and a predicate of one name.
- Each `either` becomes a type above its members.
- Costs are dropped: they must be whole numbers, and `lama-first` counts steps anyway. An action
  whose cost has no value is inapplicable, so having one becomes a precondition.
- A durative action becomes its net effect. Its duration must have a value, as a cost must.
"""

import re

from ebpd.model.atoms import EQUALITY, OBJECT, Atom, Literal, Parameter, is_variable
from ebpd.model.domain import Axiom, ConditionalEffect, Domain, Operator, Signature
from ebpd.model.formula import Formula, renamed
from ebpd.model.problem import Problem
from ebpd.semantics.constructs import (
    SYMBOLIC,
    refuse_constructs,
)
from ebpd.semantics.defined import where_defined

# How the alias of each kind of name starts.
_OBJECT, _VARIABLE, _TYPE, _PREDICATE = "o", "?v", "t", "p"
_ALIAS = re.compile(r"\??\b[ovtp]\d{6,}\b")


class Translation:
    def __init__(self, domain: Domain, problem: Problem) -> None:
        refuse_constructs("the fallback planner", domain, but=SYMBOLIC)
        domain, problem = where_defined(domain, problem)
        self._aliases: dict[tuple[str, str, int], str] = {}
        self._arities: dict[str, int] = {}
        self._above: dict[str, list[str]] = {}
        self._roots = domain.supertypes[OBJECT]
        objects = {**domain.constants, **problem.objects}
        self._objects = {self._alias(_OBJECT, name): name for name in sorted(objects)}
        for name, above in domain.types.items():
            if name not in self._roots:
                self._above[self._type((name,))] = [self._type((kind,)) for kind in above]
        self._operators = {f"a{n}": operator for n, operator in enumerate(domain.operators)}
        operators = tuple(self._operator(*pair) for pair in self._operators.items())
        axioms = tuple(map(self._axiom, domain.axioms))
        goals = tuple(map(self._formula, problem.goal_formulas))
        typed = {alias: self._type((objects[name],)) for alias, name in self._objects.items()}
        constants = {a: typed.pop(a) for a, o in self._objects.items() if o in domain.constants}
        facts = [self._atom(fact) for fact in sorted(problem.static | problem.init)]
        goal = frozenset(map(self._literal, sorted(problem.goal)))
        self.problem = Problem(
            Atom("task"),
            "domain",
            typed,
            frozenset(),
            frozenset(facts),
            goal,
            pddl_name="problem",
            goal_formulas=goals,
        )
        self.domain = Domain(
            "renamed",
            types={name: tuple(above) for name, above in self._above.items()},
            constants=constants,
            predicates=tuple(  # with no types: the facts have been checked against them already
                Signature(name, tuple(Parameter(f"?v{place}") for place in range(arity)))
                for name, arity in self._arities.items()
            ),
            operators=operators,
            axioms=axioms,
        )

    def original(self, action: Atom) -> Atom:
        return Atom(self._operators[action.name].name, action.bind(self._objects).args)

    def in_original_names(self, text: str) -> str:
        names = {alias: name for (_, name, _), alias in self._aliases.items()}
        return _ALIAS.sub(lambda found: names.get(found[0], found[0]), text)

    def _alias(self, kind: str, name: str, arity: int = 0) -> str:
        return self._aliases.setdefault((kind, name, arity), f"{kind}{len(self._aliases):06}")

    def _type(self, members: tuple[str, ...]) -> str:
        if self._roots.intersection(members):
            return OBJECT
        alias = self._alias(_TYPE, " or ".join(sorted(members)))
        if alias not in self._above:
            self._above[alias] = [OBJECT]
            for member in members if len(members) > 1 else ():
                self._above[self._type((member,))].append(alias)
        return alias

    def _atom(self, atom: Atom) -> Atom:
        terms = tuple(self._alias(_VARIABLE if is_variable(t) else _OBJECT, t) for t in atom.args)
        if atom.name == EQUALITY:
            return Atom(EQUALITY, terms)
        name = self._alias(_PREDICATE, atom.name, len(terms))
        self._arities[name] = len(terms)
        return Atom(name, terms)

    def _literal(self, literal: Literal) -> Literal:
        return Literal(self._atom(literal.atom), literal.positive)

    def _parameter(self, parameter: Parameter) -> Parameter:
        return Parameter(self._alias(_VARIABLE, parameter.name), (self._type(parameter.types),))

    def _formula(self, formula: Formula) -> Formula:
        return renamed(formula, self._atom, self._parameter)

    def _axiom(self, axiom: Axiom) -> Axiom:
        name, parameters = axiom.head
        head = self._atom(Atom(name, tuple(each.name for each in parameters)))
        signature = Signature(head.name, tuple(map(self._parameter, parameters)))
        return Axiom(signature, self._formula(axiom.body))

    def _operator(self, alias: str, operator: Operator) -> Operator:
        return Operator(
            alias,
            tuple(map(self._parameter, operator.parameters)),
            precondition=tuple(map(self._literal, operator.conditions)),
            effect=tuple(map(self._literal, operator.effect)),
            formulas=tuple(map(self._formula, operator.formulas)),
            conditional=tuple(
                ConditionalEffect(
                    tuple(map(self._parameter, parameters)),
                    self._formula(condition),
                    tuple(map(self._literal, effect)),
                )
                for parameters, condition, effect, _ in operator.conditional
            ),
        )
