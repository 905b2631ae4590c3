"""A domain and a problem in the PDDL that Fast Downward and Kairos accept, with the same plans.

- Every name is replaced. EBPD allows accents, two operators of one name, a predicate with two
  arities, and a type and a predicate of one name.
- Each `either` becomes a type above its members.
- Costs are dropped: they must be whole numbers, and `lama-first` counts steps anyway. An action
  whose cost has no value is inapplicable, so having one becomes a precondition. Costs that
  a goal compares stay, as updates.
- A durative action becomes its net effect, unless it is to stay `timed`. Its duration must have a
  value, as a cost must.
"""

import re
from dataclasses import replace
from decimal import Decimal

from ebpd.model.atoms import EQUALITY, OBJECT, Atom, Literal, Parameter, Plan, is_variable
from ebpd.model.domain import (
    TOTAL_COST,
    Axiom,
    ConditionalEffect,
    Domain,
    Operator,
    Signature,
    Timing,
    comparisons_in,
)
from ebpd.model.formula import Formula, renamed
from ebpd.model.numeric import (
    DURATION,
    INCREASE,
    Amount,
    Comparison,
    Update,
    comparison,
    replaced,
    sides,
)
from ebpd.model.problem import Problem
from ebpd.model.timed import TimedPlan
from ebpd.semantics.amounts import as_decimal, value_of
from ebpd.semantics.constructs import NUMERIC, SYMBOLIC, refuse_constructs
from ebpd.semantics.defined import where_defined

# How the alias of each kind of name starts.
_OBJECT, _VARIABLE, _TYPE, _PREDICATE, _FUNCTION = "o", "?v", "t", "p", "f"
_ALIAS = re.compile(r"\??\b[ovtpf]\d{6,}\b")


class Translation:
    def __init__(self, domain: Domain, problem: Problem, *, timed: bool = False) -> None:
        refuse_constructs("the fallback planner", domain, but=[*SYMBOLIC, NUMERIC])
        domain, problem = where_defined(domain, problem)
        self._aliases: dict[tuple[str, str, int], str] = {}
        self._timed = timed
        compared = comparisons_in(problem.goal_formulas)
        self._priced = domain.has_costs and any(TOTAL_COST in each.functions for each in compared)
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
        values = {Atom(TOTAL_COST): Decimal(0)} if self._priced else {}
        values |= problem.values
        self.problem = Problem(
            Atom("task"),
            "renamed",
            typed,
            frozenset(),
            frozenset(facts),
            goal,
            {
                self._applied(_FUNCTION, term): as_decimal(value_of(term, {}, values))
                for term in sorted(values)
                if (_FUNCTION, term.name, len(term.args)) in self._aliases
            },
            pddl_name="problem",
            goal_formulas=goals,
        )
        self.domain = Domain(
            "renamed",
            types={name: tuple(above) for name, above in self._above.items()},
            constants=constants,
            predicates=self._signatures(_PREDICATE),
            functions=self._signatures(_FUNCTION),
            operators=operators,
            axioms=axioms,
        )

    def original(self, plan: Plan) -> Plan:
        """The plan in the user's names. It keeps its times if the actions have kept theirs."""
        actions = [Atom(self._operators[a.name].name, a.bind(self._objects).args) for a in plan]
        if self._timed and isinstance(plan, TimedPlan):
            return TimedPlan.of(zip(plan.starts, actions, plan.durations, strict=True))
        return tuple(actions)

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

    def _signatures(self, wanted: str) -> tuple[Signature, ...]:
        """With no types: the facts and values have been checked against them already."""
        return tuple(
            Signature(alias, tuple(Parameter(f"?v{place}") for place in range(arity)))
            for (kind, _, arity), alias in self._aliases.items()
            if kind == wanted
        )

    def _applied(self, kind: str, atom: Atom) -> Atom:
        terms = tuple(self._alias(_VARIABLE if is_variable(t) else _OBJECT, t) for t in atom.args)
        is_own = atom.name == EQUALITY or atom == DURATION
        return Atom(atom.name if is_own else self._alias(kind, atom.name, len(terms)), terms)

    def _atom(self, atom: Atom) -> Atom:
        if isinstance(atom.name, Comparison):
            return comparison(atom.name.relation, *map(self._amount, sides(atom)))
        return self._applied(_PREDICATE, atom)

    def _amount(self, amount: Amount) -> Amount:
        return replaced(amount, lambda term: self._applied(_FUNCTION, term))

    def _update(self, update: Update) -> Update:
        kind, term, amount = update
        return Update(kind, self._applied(_FUNCTION, term), self._amount(amount))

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
        if not (self._timed and operator.timing):
            return self._part(alias, operator)
        duration, start, during, end = operator.timing
        start = replace(start, static=tuple(dict.fromkeys(start.static + operator.static)))
        bounds = tuple((relation, self._amount(by)) for relation, by in duration)
        timing = Timing(bounds, *(self._part(alias, each) for each in (start, during, end)))
        return Operator(alias, timing.start.parameters, timing=timing)

    def _part(self, alias: str, operator: Operator) -> Operator:
        costs = [Update(INCREASE, Atom(TOTAL_COST), by) for by in operator.costs if self._priced]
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
                    tuple(map(self._update, updates)),
                )
                for parameters, condition, effect, updates in operator.conditional
            ),
            updates=tuple(map(self._update, (*operator.updates, *costs))),
        )
