"""A problem's state and goals as relations, on which a guarantee's claims are asked."""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Mapping
from itertools import chain
from operator import itemgetter

from ebpd.model.atoms import EQUALITY, Atom, Literal, Shape, Terms, is_variable, shape
from ebpd.model.domain import OBJECT, Domain
from ebpd.model.guarantee import DEFINED, GOAL, GOAL_NOT, HOLDS, POSITIVE, REACHABLE, Case, Claim
from ebpd.model.problem import Problem
from ebpd.model.travel import roads_named
from ebpd.planning.guarantees.regions import Regions
from ebpd.query.effort import Effort
from ebpd.query.joins import SAME, Condition, linked_to
from ebpd.query.query import Query
from ebpd.query.relation import Relation


class Survey:
    """`task` gives the objects for the schema's parameters; `travel` names the trips' operators.

    Unless it is `choosing`, the state stays as it is and any objects will do: nothing is sorted.
    """

    def __init__(
        self,
        domain: Domain,
        problem: Problem,
        task: dict[str, str],
        travel: Terms,
        effort: Effort,
        choosing: bool = True,
    ) -> None:
        self.domain, self.task, self.effort = domain, task, effort
        self.objects = {**domain.constants, **problem.objects}
        self._choosing = choosing
        self._rank = {name: n for n, name in enumerate(sorted(self.objects))} if choosing else {}
        self._facts = {
            HOLDS: _by_predicate(chain(problem.static, problem.init)),
            GOAL: _by_predicate(atom for atom, positive in problem.goal if positive),
            GOAL_NOT: _by_predicate(atom for atom, positive in problem.goal if not positive),
            DEFINED: _by_predicate(problem.values),
            POSITIVE: _by_predicate(term for term, value in problem.values.items() if value > 0),
        }
        self._relations: dict[tuple[str, str, int], Relation] = {}
        self._types: dict[Terms, Relation] = {}
        self._reached: dict[Shape, Container[Terms]] = {}
        self.regions = {
            predicate: Regions(roads, self)
            for predicate, roads in roads_named(domain, travel).items()
        }

    def relation(self, tag: str, atom: Atom) -> Relation:
        """The facts, goals or function terms of the atom's name and arity."""
        name, size = atom.name, len(atom.args)
        if (found := self._relations.get((tag, name, size))) is None:
            facts = self._facts.get(tag, {}).get(name, [])
            if set(map(len, facts)) != {size}:
                facts = [args for args in facts if len(args) == size]
            found = self._relations[tag, name, size] = Relation(name, self._rank, facts)
        return found

    def holds(self, literal: Literal) -> bool:
        atom, positive = literal
        if atom.name == EQUALITY:
            return (atom.args in SAME) == positive
        return (atom.args in self.relation(HOLDS, atom).facts) == positive

    def of_type(self, types: Terms) -> Relation:
        if types not in self._types:
            kinds = {kind for kind in set(self.objects.values()) if self.domain.fits(kind, types)}
            members = [(name,) for name, kind in self.objects.items() if kind in kinds]
            self._types[types] = Relation(" ".join(types), self._rank, members, fixed=True)
        return self._types[types]

    def query(self, case: Case, inputs: Terms = (), outputs: Terms = ()) -> Query:
        """The task's parameters stand for their objects, unless the query has those names."""
        return self._query(self._conditions(case, inputs), inputs, outputs)

    def failing(self, case: Case, inputs: Terms, rows: Iterator[Terms]) -> Iterator[Terms]:
        """The values of `inputs` for which no objects meet the case.

        The part of it that has nothing to do with them is asked once.
        """
        if (first := next(rows, None)) is not None:
            rows = chain([first], rows)
            linked, apart = linked_to(inputs, self._conditions(case, inputs))
            hopeless = apart and not self._query(apart).rows((), 1)
            yield from rows if hopeless else self._query(linked, inputs).failing(rows)

    def listed(self, claim: Claim, types: Mapping[str, Terms]) -> list[Terms] | None:
        """The claim's facts, with no query, if its terms and their types leave none out."""
        tag, atom, positive = claim
        free = {term for term in atom.args if is_variable(term)}
        if not positive or atom.name == EQUALITY or len(free) < len(atom.args):
            return None
        facts = self.relation(tag, atom).ordered()
        for position, name in enumerate(atom.args):
            if OBJECT not in (kinds := types.get(name, (OBJECT,))):
                used = map(itemgetter(position), facts)
                if not self.of_type(kinds).members().issuperset(used):
                    return None
        return facts

    def goals_like(self, goal: Literal, case: Case) -> list[Literal]:
        """The goals of that form, whose objects meet `case`."""
        rows = self.arguments(goal, case)
        return [Literal(Atom(goal.atom.name, row), goal.positive) for row in rows]

    def arguments(self, goal: Literal, case: Case) -> list[Terms]:
        """Those of the same goals."""
        claim = Claim.wanted(goal).bind(self.task)
        if not case.claims and (rows := self.listed(claim, dict(case.parameters))) is not None:
            return rows
        wanted = Case(case.parameters, (Claim.wanted(goal), *case.claims))
        return self.query(wanted, (), claim.atom.args).rows()

    def _within_reach(self, predicate: Shape) -> Container[Terms]:
        if self._choosing:
            return self.regions[predicate]
        if predicate not in self._reached:
            self._reached[predicate] = self.regions[predicate].as_now()
        return self._reached[predicate]

    def _query(self, conditions: list[Condition], inputs: Terms = (), outputs: Terms = ()) -> Query:
        return Query(conditions, inputs, outputs, lambda: self.of_type((OBJECT,)), self.effort)

    def _conditions(self, case: Case, inputs: Terms) -> list[Condition]:
        own = (*case.variables, *inputs)
        task = {name: value for name, value in self.task.items() if name not in own}
        conditions = [self._condition(claim.bind(task)) for claim in case.claims]
        scans = [terms for among, terms, sign in conditions if sign and isinstance(among, Relation)]
        return conditions + [
            Condition(self.of_type(types), (name,))
            for name, types in case.parameters
            if OBJECT not in types or not any(name in terms for terms in scans)
        ]

    def _condition(self, claim: Claim) -> Condition:
        tag, atom, positive = claim
        among: Relation | Container[Terms]
        if tag == REACHABLE:
            among = self._within_reach(shape(atom))
        else:
            among = SAME if (tag, atom.name) == (HOLDS, EQUALITY) else self.relation(tag, atom)
        return Condition(among, atom.args, positive)


def _by_predicate(atoms: Iterable[Atom]) -> dict[str, list[Terms]]:
    table: dict[str, list[Terms]] = defaultdict(list)
    for name, args in atoms:
        table[name].append(args)
    return table
