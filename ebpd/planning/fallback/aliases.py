"""A domain and a problem under plain, distinct names, which any PDDL planner accepts.

EBPD allows accents, two operators of one name, and a type and a predicate of one name.
"""

from dataclasses import replace

from ebpd.model.atoms import EQUALITY, Atom, Literal, is_variable
from ebpd.model.domain import OBJECT, TOTAL_COST, Domain, Operator, Parameter, Signature
from ebpd.model.problem import Problem


class Aliases:
    def __init__(self, domain: Domain, problem: Problem) -> None:
        self._names: dict[tuple[str, str], str] = {("t", OBJECT): OBJECT}
        self._names |= {("p", name): name for name in (EQUALITY, TOTAL_COST)}
        objects = sorted({**domain.constants, **problem.objects})
        self._objects = {self._alias("o", name): name for name in objects}
        self._operators = {f"a{n}": operator for n, operator in enumerate(domain.operators)}
        self.domain = Domain(
            "renamed",
            types={
                self._alias("t", name): tuple(self._alias("t", kind) for kind in above)
                for name, above in domain.types.items()
            },
            constants=self._typed(dict(domain.constants)),
            predicates=tuple(map(self._signature, domain.predicates)),
            functions=tuple(map(self._signature, domain.functions)),
            operators=tuple(self._operator(*pair) for pair in self._operators.items()),
        )
        self.problem = replace(
            problem,
            objects=self._typed(
                {o: t for o, t in problem.objects.items() if o not in domain.constants}
            ),
            static=frozenset(map(self._atom, problem.static)),
            init=frozenset(map(self._atom, problem.init)),
            goal=frozenset(map(self._literal, problem.goal)),
            values={self._atom(term): value for term, value in problem.values.items()},
        )

    def original(self, action: Atom) -> Atom:
        return Atom(self._operators[action.name].name, action.bind(self._objects).args)

    def _alias(self, prefix: str, name: str) -> str:
        return self._names.setdefault((prefix, name), f"{prefix}{len(self._names):06}")

    def _typed(self, objects: dict[str, str]) -> dict[str, str]:
        return {self._alias("o", name): self._alias("t", objects[name]) for name in sorted(objects)}

    def _atom(self, atom: Atom) -> Atom:
        terms = [self._alias("?v" if is_variable(term) else "o", term) for term in atom.args]
        return Atom(self._alias("p", atom.name), tuple(terms))

    def _literal(self, literal: Literal) -> Literal:
        return Literal(self._atom(literal.atom), literal.positive)

    def _signature(self, signature: Signature) -> Signature:
        """With no types: the facts and the operators have been checked against them already."""
        untyped = [Parameter(f"?v{number}") for number in range(len(signature.parameters))]
        return Signature(self._alias("p", signature.name), tuple(untyped))

    def _operator(self, alias: str, operator: Operator) -> Operator:
        return Operator(
            alias,
            tuple(
                Parameter(self._alias("?v", name), tuple(self._alias("t", kind) for kind in types))
                for name, types in operator.parameters
            ),
            precondition=tuple(map(self._literal, operator.conditions)),
            effect=tuple(map(self._literal, operator.effect)),
            costs=tuple(self._atom(c) if isinstance(c, Atom) else c for c in operator.costs),
        )
