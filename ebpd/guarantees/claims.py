"""A guarantee's claims, as queries on a problem's indexed state and its goals."""

from collections.abc import Callable, Collection, Container, Iterator, Mapping
from functools import cached_property, partial
from itertools import chain
from operator import itemgetter

from ebpd.guarantees.ranges import BatteryRanges
from ebpd.guarantees.regions import Regions
from ebpd.guarantees.routes import Routes
from ebpd.model.atoms import (
    EQUALITY,
    OBJECT,
    Atom,
    Literal,
    Shape,
    Template,
    Terms,
    is_variable,
    shape,
)
from ebpd.model.domain import Domain
from ebpd.model.guarantee import (
    DEFINED,
    GOAL,
    GOAL_NOT,
    HOLDS,
    POSITIVE,
    REACHABLE,
    Case,
    Claim,
    Clause,
    Guarantee,
    Nested,
)
from ebpd.model.numeric import Comparison
from ebpd.model.problem import Problem
from ebpd.query.effort import Effort
from ebpd.query.joins import Condition, linked_to
from ebpd.query.query import Query
from ebpd.query.relation import Relation
from ebpd.semantics.amounts import Values
from ebpd.semantics.execution import Execution
from ebpd.semantics.indexed import IndexedState
from ebpd.semantics.sorts import by_predicate
from ebpd.semantics.state import Fact
from ebpd.semantics.travel import changed_by, operator_of, roads_of


class _Test:
    """The arguments of which something is true."""

    def __init__(self, is_true: Callable[[Terms], bool]) -> None:
        self._is_true = is_true

    def __contains__(self, args: object) -> bool:
        assert isinstance(args, tuple)
        return self._is_true(args)


class Claims:
    """`task` gives the objects for the schema's parameters.

    Unless it is `choosing`, the state stays as it is and any objects will do: nothing is sorted.
    """

    def __init__(
        self,
        domain: Domain,
        problem: Problem,
        task: dict[str, str],
        effort: Effort,
        choosing: bool = True,
    ) -> None:
        order = sorted({*domain.constants, *problem.objects}) if choosing else ()
        facts = by_predicate(problem.static, problem.init)
        self.state = IndexedState(domain, problem, facts, order, effort)
        self.task, self.effort, self._choosing = task, effort, choosing
        self._changing = changed_by(domain.operators)
        self._facts = {
            DEFINED: by_predicate(problem.values),
            POSITIVE: by_predicate(term for term, value in problem.values.items() if value > 0),
        }
        self._relations: dict[tuple[str, Shape], Relation] = {}
        self._reached: dict[Shape, Container[Terms]] = {}
        self.regions: dict[Shape, Regions] = {}
        self.goals: Collection[Literal] = ()

    def travel(self, guarantee: Guarantee) -> None:
        """From now on, what is within reach is so by this guarantee's roads."""
        self.regions, self._reached = {}, {}
        for predicate, roads in roads_of(self.state.domain, guarantee).items():
            metered = any(road.meter for road in roads)
            kind = BatteryRanges if metered else Routes if guarantee.one_way else Regions
            self.regions[predicate] = kind(roads, self)

    def want(self, goals: Collection[Literal]) -> None:
        """From now on these are the goals, and nothing is set aside."""
        self.goals, self._relations = goals, {}
        self._facts[GOAL] = by_predicate(atom for atom, positive in goals if positive)
        self._facts[GOAL_NOT] = by_predicate(atom for atom, positive in goals if not positive)

    @cached_property
    def _execution(self) -> Execution:
        """The same state, with its amounts. Most problems are tested without it."""
        return Execution(self.state.domain, self.state.problem)

    @property
    def values(self) -> Values:
        return self._execution.values

    def apply(self, action: Atom) -> None:
        operator, execution = operator_of(self.state.domain, action), self._execution
        values = execution.new_values(operator, action)
        self.change(*execution.outcome(operator, action))
        execution.change((), (), values)

    def change(self, deleted: list[Fact], added: list[Fact]) -> None:
        self._execution.change(deleted, added)
        for facts, edit in ((deleted, Relation.discard), (added, Relation.add)):
            for name, args in facts:
                edit(self.state.relation(Atom(name, args)), args)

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
        is_fact = atom.name != EQUALITY and not isinstance(atom.name, Template)
        if not (positive and is_fact) or len(free) < len(atom.args):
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
        if isinstance(atom.name, Nested):
            test = self._nested(atom.name.clause, tuple(atom.name.binding(atom.args)))
            return Condition(test, atom.args, positive)
        if isinstance(atom.name, Comparison):
            return Condition(_Test(partial(self._compares, atom.name, positive)), atom.args)
        if tag in (DEFINED, POSITIVE) and atom.name in self._changing:
            return Condition(_Test(partial(self._has_value, tag, atom.name)), atom.args, positive)
        if tag == HOLDS:
            return self.state.condition(Literal(atom, positive))
        among = self._within_reach(shape(atom)) if tag == REACHABLE else self.relation(tag, atom)
        return Condition(among, atom.args, positive)

    def _compares(self, name: Comparison, positive: bool, args: Terms) -> bool:
        return self._execution.holds(Literal(Atom(name, args), positive), {})

    def _has_value(self, tag: str, function: str, args: Terms) -> bool:
        value = self.values.get(Atom(function, args))
        return value is not None and (tag == DEFINED or value > 0)

    def _nested(self, clause: Clause, inputs: Terms) -> _Test:
        variables = (*inputs, *clause.premise.variables)
        premise = self.query(clause.premise, inputs, variables)
        options = [self.query(option, variables) for option in clause.options]

        def is_true(args: Terms) -> bool:
            rows = premise.rows(args, -1 if options else 1)
            return all(any(option.rows(row, 1) for option in options) for row in rows)

        return _Test(is_true)
