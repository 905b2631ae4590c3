"""A guarantee's claims, as queries on a problem's indexed state and its goals."""

from collections.abc import Container, Iterator, Mapping
from itertools import chain
from operator import itemgetter

from ebpd.guarantees.regions import Regions
from ebpd.model.atoms import EQUALITY, OBJECT, Atom, Literal, Shape, Terms, is_variable, shape
from ebpd.model.domain import Domain
from ebpd.model.guarantee import DEFINED, GOAL, GOAL_NOT, HOLDS, POSITIVE, REACHABLE, Case, Claim
from ebpd.model.problem import Problem
from ebpd.query.effort import Effort
from ebpd.query.joins import Condition, linked_to
from ebpd.query.query import Query
from ebpd.query.relation import Relation
from ebpd.semantics.indexed import IndexedState
from ebpd.semantics.sorts import by_predicate
from ebpd.semantics.travel import roads_named


class Claims:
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
        order = sorted({*domain.constants, *problem.objects}) if choosing else ()
        facts = by_predicate(problem.static, problem.init)
        self.state = IndexedState(domain, problem, facts, order, effort)
        self.task, self._choosing = task, choosing
        self._facts = {
            GOAL: by_predicate(atom for atom, positive in problem.goal if positive),
            GOAL_NOT: by_predicate(atom for atom, positive in problem.goal if not positive),
            DEFINED: by_predicate(problem.values),
            POSITIVE: by_predicate(term for term, value in problem.values.items() if value > 0),
        }
        self._relations: dict[tuple[str, Shape], Relation] = {}
        self._reached: dict[Shape, Container[Terms]] = {}
        self.regions = {
            predicate: Regions(roads, self)
            for predicate, roads in roads_named(domain, travel).items()
        }

    def relation(self, tag: str, atom: Atom) -> Relation:
        """The facts, goals or function terms of the atom's name and arity."""
        if tag == HOLDS:
            return self.state.relation(atom)
        if (key := (tag, shape(atom))) not in self._relations:
            facts = self._facts.get(tag, {}).get(shape(atom), ())
            self._relations[key] = self.state.new_relation(atom.name, facts)
        return self._relations[key]

    def query(self, case: Case, inputs: Terms = (), outputs: Terms = ()) -> Query:
        """The task's parameters stand for their objects, unless the query has those names."""
        return self.state.query(self._conditions(case, inputs), outputs, inputs)

    def failing(self, case: Case, inputs: Terms, rows: Iterator[Terms]) -> Iterator[Terms]:
        """The values of `inputs` for which no objects meet the case.

        The part of it that has nothing to do with them is asked once.
        """
        if (first := next(rows, None)) is not None:
            rows = chain([first], rows)
            linked, apart = linked_to(inputs, self._conditions(case, inputs))
            hopeless = apart and not self.state.query(apart, ()).rows((), 1)
            yield from rows if hopeless else self.state.query(linked, (), inputs).failing(rows)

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
                if not self.state.of_type(kinds).members().issuperset(used):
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

    def _conditions(self, case: Case, inputs: Terms) -> list[Condition]:
        own = (*case.variables, *inputs)
        task = {name: value for name, value in self.task.items() if name not in own}
        conditions = [self._condition(claim.bind(task)) for claim in case.claims]
        scans = [terms for among, terms, sign in conditions if sign and isinstance(among, Relation)]
        return conditions + [
            Condition(self.state.of_type(types), (name,))
            for name, types in case.parameters
            if OBJECT not in types or not any(name in terms for terms in scans)
        ]

    def _condition(self, claim: Claim) -> Condition:
        tag, atom, positive = claim
        if tag == HOLDS:
            return self.state.condition(Literal(atom, positive))
        among = self._within_reach(shape(atom)) if tag == REACHABLE else self.relation(tag, atom)
        return Condition(among, atom.args, positive)
