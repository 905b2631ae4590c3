"""A problem's state as indexed relations, on which conjunctive queries are asked."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import partial

from ebpd.model.atoms import EQUALITY, OBJECT, Atom, Literal, Parameter, Shape, Terms
from ebpd.model.domain import Domain
from ebpd.model.problem import Problem
from ebpd.query.effort import Effort
from ebpd.query.joins import SAME, Condition
from ebpd.query.query import Query
from ebpd.query.relation import Relation
from ebpd.semantics.sorts import Facts
from ebpd.semantics.trends import is_trend


class IndexedState:
    """`facts` are the problem's, by predicate. Queries try the objects in the given `order`, so
    that the order of a file decides nothing; with none, in any order, which is quicker.
    """

    in_order = False  # whether queries keep to that order, and do not put last what has failed

    def __init__(
        self, domain: Domain, problem: Problem, facts: Facts, order: Sequence[str], effort: Effort
    ) -> None:
        self.domain, self.problem, self.effort, self._facts = domain, problem, effort, dict(facts)
        self._rank = {name: number for number, name in enumerate(order)}
        self._relations: dict[Shape, Relation] = {}
        # These do not refer to the state, so what holds them does not keep it alive.
        self.of_type = partial(_of_type, domain, problem, self._rank, {})
        self.new_relation = partial(_new_relation, self._rank)

    def relation(self, atom: Atom) -> Relation:
        """The facts of the atom's predicate."""
        if (found := self._relations.get(key := (atom.name, len(atom.args)))) is None:
            facts, fixed = self._facts.pop(key, ()), atom.name not in self.domain.fluents
            fixed = fixed and not is_trend(Literal(atom))
            found = self._relations[key] = Relation(atom.name, self._rank, facts, fixed)
        return found

    def condition(self, literal: Literal) -> Condition:
        atom, positive = literal
        among = SAME if atom.name == EQUALITY else self.relation(atom)
        return Condition(among, atom.args, positive)

    def holds(self, literal: Literal) -> bool:
        """Whether a ground literal is true."""
        among, args, positive = self.condition(literal)
        return (args in (among.facts if isinstance(among, Relation) else among)) == positive

    def typing(
        self, parameters: Iterable[Parameter], binding: Mapping[str, str]
    ) -> Iterator[Condition]:
        """The conditions that the terms bound to these parameters are of their types."""
        for name, types in parameters:
            if OBJECT not in types:
                yield Condition(self.of_type(types), (binding.get(name, name),))

    def conditions(
        self, parameters: Iterable[Parameter], literals: Iterable[Literal]
    ) -> list[Condition]:
        return [*map(self.condition, literals), *self.typing(parameters, {})]

    def query(self, conditions: Iterable[Condition], outputs: Terms, inputs: Terms = ()) -> Query:
        return Query(
            conditions,
            inputs,
            outputs,
            partial(self.of_type, (OBJECT,)),
            self.effort,
            self.in_order,
        )


def _of_type(
    domain: Domain,
    problem: Problem,
    rank: dict[str, int],
    known: dict[Terms, Relation],
    types: Terms,
) -> Relation:
    """The objects of any of these types."""
    if types not in known:
        objects = {**domain.constants, **problem.objects} if domain.constants else problem.objects
        kinds = {kind for kind in set(objects.values()) if domain.fits(kind, types)}
        members = [(name,) for name, kind in objects.items() if kind in kinds]
        known[types] = Relation(types[0], rank, members, fixed=True)
    return known[types]


def _new_relation(rank: dict[str, int], name: str, facts: Iterable[Terms] = ()) -> Relation:
    """A relation over the same objects that is no part of the state, such as the open goals."""
    return Relation(name, rank, facts)
