"""Which objects an operator's parameters can take, and so which facts it can change."""

from collections.abc import Iterable

from ebpd.model.atoms import Literal, Terms
from ebpd.model.domain import Domain, Operator
from ebpd.model.problem import Problem

Sort = tuple[str, frozenset[str]]


class Sorts:
    """A problem's objects, grouped by type and unary static facts.

    One predicate often serves two ends, as `at` does for both trucks and parcels. Sorts tell
    the two apart in typed and untyped domains alike.
    """

    def __init__(self, domain: Domain, problem: Problem) -> None:
        self._domain = domain
        marks: dict[str, list[str]] = {}
        fluents = domain.fluents
        for facts in (problem.static, problem.init):
            for name, args in facts:
                if len(args) == 1 and name not in fluents:
                    marks.setdefault(args[0], []).append(name)
        distinct: dict[Terms, Sort] = {}
        self.of: dict[str, Sort] = {}
        for name, kind in {**domain.constants, **problem.objects}.items():
            if (key := (kind, *marks.get(name, ()))) not in distinct:
                distinct[key] = (kind, frozenset(key[1:]))
            self.of[name] = distinct[key]
        self._all = set(distinct.values())
        self._ranges: dict[tuple[int, str], set[Sort]] = {}

    def range(self, operator: Operator | None, term: str) -> set[Sort]:
        """The sorts that a term can take: a parameter of `operator`, or an object."""
        if operator is None or term not in operator.variables:
            return {self.of[term]} if term in self.of else set()
        key = (id(operator), term)
        if key not in self._ranges:
            types = operator.parameters[operator.variables.index(term)].types
            needed = {
                atom.name
                for atom, positive in operator.conditions
                if positive and atom.args == (term,) and atom.name not in self._domain.fluents
            }
            self._ranges[key] = {
                sort
                for sort in self._all
                if self._domain.fits(sort[0], types) and needed <= sort[1]
            }
        return self._ranges[key]

    def can_achieve(
        self, operators: Iterable[Operator], literal: Literal, owner: Operator | None = None
    ) -> bool:
        """Whether one of `operators` may make true a literal, ground or in `owner`'s terms."""
        return any(
            effect.positive == literal.positive
            and effect.atom.name == literal.atom.name
            and all(
                self.range(operator, theirs) & self.range(owner, ours)
                for theirs, ours in zip(effect.atom.args, literal.atom.args, strict=False)
            )
            for operator in operators
            for effect in operator.changes
        )
