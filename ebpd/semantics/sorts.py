"""Which objects an operator's parameters can take, and so which facts it can change."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from operator import itemgetter

from ebpd.model.atoms import Atom, Literal, Shape, Terms
from ebpd.model.domain import Domain, Operator
from ebpd.model.problem import Problem

Sort = tuple[str, frozenset[str]]
Facts = Mapping[Shape, Iterable[Terms]]


def by_predicate(*groups: Iterable[Atom]) -> Facts:
    """The arguments of the atoms, by their name and arity."""
    facts: dict[Shape, list[Terms]] = defaultdict(list)
    for part in groups:
        for name, args in part:
            facts[name, len(args)].append(args)
    return facts


class Sorts:
    """A problem's objects, grouped by type and unary static facts.

    One predicate often serves two ends, as `at` does for both trucks and parcels. Sorts tell
    the two apart in typed and untyped domains alike.
    """

    def __init__(self, domain: Domain, problem: Problem, facts: Facts | None = None) -> None:
        """`facts` spares grouping the problem's facts again."""
        self._domain = domain
        typed: dict[str, list[str]] = defaultdict(list)
        for name, kind in {**domain.constants, **problem.objects}.items():
            typed[kind].append(name)
        groups: dict[Sort, set[str]] = {(k, frozenset()): set(own) for k, own in typed.items()}
        for (name, arity), rows in (facts or by_predicate(problem.static, problem.init)).items():
            if arity == 1 and name not in domain.fluents:
                marked = set(map(itemgetter(0), rows))
                for (kind, marks), members in list(groups.items()):
                    if inside := members & marked:
                        groups[kind, marks | {name}] = inside
                        members -= inside
        self.members = {sort: members for sort, members in groups.items() if members}
        self._ranges: dict[tuple[Terms, frozenset[str]], set[Sort]] = {}

    @cached_property
    def of(self) -> dict[str, Sort]:
        return {name: sort for sort, members in self.members.items() for name in members}

    def range(self, operator: Operator | None, term: str) -> set[Sort]:
        """The sorts that a term can take: a parameter of `operator`, or an object."""
        if operator is None or term not in operator.variables:
            return {self.of[term]} if term in self.of else set()
        types = operator.parameters[operator.variables.index(term)].types
        needed = frozenset(
            atom.name
            for atom, positive in operator.conditions
            if positive and atom.args == (term,) and atom.name not in self._domain.fluents
        )
        if (types, needed) not in self._ranges:
            self._ranges[types, needed] = {
                (kind, marks)
                for kind, marks in self.members
                if self._domain.fits(kind, types) and needed <= marks
            }
        return self._ranges[types, needed]

    def can_achieve(
        self, operators: Iterable[Operator], literal: Literal, owner: Operator | None = None
    ) -> bool:
        """Whether one of `operators` may make true a literal, ground or in `owner`'s terms."""
        return any(
            effect.atom.name == literal.atom.name
            and effect.positive == literal.positive
            and all(
                self.range(operator, theirs) & self.range(owner, ours)
                for theirs, ours in zip(effect.atom.args, literal.atom.args, strict=False)
            )
            for operator in operators
            for effect in operator.changes
        )


def sorts_of_types(domain: Domain) -> Sorts:
    """The sorts where no problem is at hand: one for each type, with every unary static fact."""
    objects = {f":{kind}": kind for kind in domain.supertypes}
    names = domain.predicates_named.keys() - domain.fluents
    facts = frozenset(Atom(name, (each,)) for name in names for each in objects)
    return Sorts(domain, Problem(Atom(""), "", objects, facts, frozenset(), frozenset()))
