"""What some operators could bring about from a state, if nothing that they do were ever undone.

Whatever is in doubt counts as possible: a `forall`, a derived fact, a comparison that can change.
So a literal that is not reached cannot be brought about by any plan of those operators.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice, product
from typing import Any, NamedTuple

from ebpd.model.atoms import Atom, Literal, Parameter, Shape, Terms, fresh
from ebpd.model.domain import Domain, Operator
from ebpd.model.formula import And, Exists, Formula, Or
from ebpd.model.numeric import is_comparison
from ebpd.model.problem import Problem
from ebpd.query.effort import Effort
from ebpd.query.joins import Condition
from ebpd.query.query import Query
from ebpd.query.relation import Relation, picker
from ebpd.semantics.indexed import IndexedState
from ebpd.semantics.methods import kind_of
from ebpd.semantics.sorts import by_predicate
from ebpd.semantics.state import GroundState
from ebpd.semantics.travel import has_a_duration
from ebpd.semantics.trends import remedies, trends_of

_MOST_WAYS = 32  # a formula with more disjuncts than this counts as true

_Way = tuple[tuple[Parameter, ...], tuple[Literal, ...]]


class Achiever(NamedTuple):
    """One way for an action to have one effect. `head` has the first of the `parameters`."""

    head: Atom
    parameters: tuple[Parameter, ...]
    conditions: tuple[Literal, ...]
    effect: Literal

    @property
    def variables(self) -> Terms:
        return tuple(name for name, _ in self.parameters)

    def at(self, row: Terms) -> "Achiever":
        """The ground one, with these objects for its parameters."""
        binding = dict(zip(self.variables, row, strict=True))
        conditions = tuple(each.bind(binding) for each in self.conditions)
        return Achiever(self.head.bind(binding), (), conditions, self.effect.bind(binding))


@dataclass(eq=False)
class _Holds:
    """The arguments for which a comparison holds in a state."""

    state: GroundState
    literal: Literal

    def __contains__(self, args: Any) -> bool:
        return self.state.holds(self.literal._replace(atom=Atom(self.literal.atom.name, args)), {})


class Reachability:
    """Trends count as effects. A comparison can change if any operator of the domain changes what
    it reads or, with `by_trends`, only if one of these operators seems to move that its way.
    """

    def __init__(
        self,
        state: GroundState,
        problem: Problem,
        operators: Iterable[Operator],
        effort: Effort,
        by_trends: bool = False,
    ) -> None:
        domain, facts = state.domain, [Atom(*fact) for fact in state.facts]
        self._state, self._effort, self._by_trends = state, effort, by_trends
        order = sorted(state.objects)
        self._may, self._must = (
            IndexedState(domain, problem, by_predicate(facts), order, effort) for _ in range(2)
        )
        nil = {term.name for term, value in state.values.items() if value <= 0} | domain.quantities
        self.achievers = [
            each
            for op in sorted(operators, key=lambda op: len(op.conditions))  # ordinary ones first
            for each in _achievers(
                domain, op, has_a_duration(op) and all(t.name not in nil for t in op.duration_terms)
            )
        ]
        absent = domain.predicates_named.keys() - domain.fluents - {fact.name for fact in facts}
        self._effects = {
            kind_of(each.effect)
            for each in self.achievers
            if not any(positive and atom.name in absent for atom, positive in each.conditions)
        }
        self._found: dict[tuple[Shape, bool], Relation] = {}
        self._supporters: dict[Literal, tuple[int, Achiever, Terms]] = {}
        self._layer: list[Literal] | None = None
        self._triggers: dict[tuple[Shape, bool], list[_Trigger]] = defaultdict(list)

    def condition(self, literal: Literal) -> list[Condition]:
        """That the literal has been reached."""
        if not is_comparison(literal.atom):
            return [(self._may if literal.positive else self._must).condition(literal)]
        changes = self._state.domain.can_change(literal.atom.name)
        if changes and self._by_trends:
            changes = any(kind_of(each) in self._effects for each in remedies(literal))
        return [] if changes else [Condition(_Holds(self._state, literal), literal.atom.args)]

    def can_change(self, literal: Literal) -> bool:
        return self._state.domain.can_change(literal.atom.name)

    def query(self, achiever: Achiever, more: list[Condition], given: Terms = ()) -> Query:
        """Its rows are objects of the achiever's types that meet these conditions."""
        typing = self._may.typing(achiever.parameters, {})
        return self._may.query([*more, *typing], achiever.variables, given)

    def is_new(self, effect: Literal) -> list[Condition]:
        """That an effect has not been found yet."""
        if (found := self._found.get(kind := kind_of(effect))) is None:
            found = self._found[kind] = self._may.new_relation(effect.atom.name)
        now = (self._may if effect.positive else self._must).condition(effect.negated())
        return [now, Condition(found, effect.atom.args, False)]

    def has(self, literal: Literal) -> bool:
        """Whether a ground literal has been reached so far."""
        if is_comparison(literal.atom):
            return not self.condition(literal) or self._state.holds(literal, {})
        return literal in self._supporters or self._state.holds(literal, {})

    def reach(self, goals: Collection[Literal], enough: int | None = None) -> list[Literal]:
        """Go on until all the goals are reached, or `enough`. Gives them, the nearest first."""
        reached = [goal for goal in goals if self.has(goal)]
        waiting = set(goals).difference(reached)
        while waiting and (enough is None or len(reached) < enough) and self._layer != []:
            self._layer = self._next_layer()
            reached += sorted(now := waiting.intersection(self._layer))
            waiting -= now
        return reached

    def plan(self, goal: Literal) -> list[Achiever]:
        """The relaxed plan for a goal that has been reached."""
        used: dict[Literal, tuple[int, Achiever]] = {}
        for literal in (needed := [goal]):
            if literal in self._supporters and literal not in used:
                number, achiever, row = self._supporters[literal]
                used[literal] = number, (ground := achiever.at(row))
                needed += [r for c in ground.conditions for r in self._stand_ins(c)]
        return [achiever for _, achiever in sorted(used.values())]

    def _stand_ins(self, literal: Literal) -> list[Literal]:
        """The literal; or, for a comparison that is false, the trends that would mend it."""
        if not is_comparison(literal.atom):
            return [literal]
        return [] if self._state.holds(literal, {}) else remedies(literal)

    def _next_layer(self) -> list[Literal]:
        start = len(self._supporters)
        if self._layer is None:
            for achiever in self.achievers:
                self._begin(achiever)
        for literal in self._layer or ():
            for achiever, query, key, seen in self._triggers[kind_of(literal)]:
                if (own := key(literal.atom.args)) not in seen:
                    seen.add(own)
                    self._exhaust(achiever, query, literal.atom.args)
        layer = list(islice(reversed(self._supporters), len(self._supporters) - start))[::-1]
        for atom, positive in layer:
            if positive:
                self._may.relation(atom).add(atom.args)
            else:
                self._must.relation(atom).discard(atom.args)
        self._effort.visit()
        return layer

    def _begin(self, achiever: Achiever) -> None:
        conditions = [c for each in achiever.conditions for c in self.condition(each)]
        conditions += self.is_new(achiever.effect)
        self._exhaust(achiever, self.query(achiever, conditions), ())
        for each in achiever.conditions:
            if kind_of(each) in self._effects:
                args = each.atom.args
                key = picker(_bearing(achiever, each), args)
                query = self.query(achiever, conditions, args)
                self._triggers[kind_of(each)].append((achiever, query, key, set()))

    def _exhaust(self, achiever: Achiever, query: Query, given: Terms) -> None:
        (name, terms), positive = effect = achiever.effect
        found, pick = self._found[kind_of(effect)], picker(terms, achiever.variables)
        while (row := query.first(given)) is not None:
            found.add(args := pick(row))
            self._supporters[Literal(Atom(name, args), positive)] = (
                len(self._supporters),
                achiever,
                row,
            )


_Trigger = tuple[Achiever, Query, Any, set[Terms]]


def _bearing(achiever: Achiever, trigger: Literal) -> Terms:
    """The terms of a condition that decide which effects it allows.

    A ferry that sails to any port gets to the same ones from wherever it is.
    """
    own = trigger.atom.args
    others = [c.atom.args for c in achiever.conditions if c != trigger] + [achiever.effect[0].args]
    return tuple(t for t in own if t[0] != "?" or own.count(t) > 1 or any(t in o for o in others))


def _achievers(domain: Domain, operator: Operator, lasts: bool) -> Iterator[Achiever]:
    """A durative action's start may serve others before its end can come. Its `over all`
    conditions count if it `lasts` for some time."""
    parts = [(operator, operator.guard)]
    if operator.timing:
        start, during, end = operator.parts
        guards = (start.guard, end.guard, *[during.guard] * lasts)
        parts = [(start, start.guard), (end, And(guards))]
    for part, guard in parts:
        groups = [(operator.parameters, guard, (*part.effect, *trends_of(part)))]
        for parameters, condition, effect, updates in part.conditional:
            effects = (*effect, *trends_of(Operator("", (), updates=updates)))
            groups.append((operator.parameters + parameters, And((guard, condition)), effects))
        for declared, formula, effects in groups:
            for more, literals in _ways(domain, formula, {name for name, _ in declared}):
                for each in effects:
                    if each not in literals:
                        yield Achiever(operator.head, declared + more, literals, each)


def _ways(domain: Domain, formula: Formula, taken: set[str]) -> list[_Way]:
    """Conjunctions of literals, one of which holds wherever the formula does."""
    ways: list[_Way] = [((), ())]
    if isinstance(formula, Literal) and formula.atom.name not in domain.derived:
        return [((), (formula,))]
    if isinstance(formula, Or):
        ways = [way for part in formula.parts for way in _ways(domain, part, taken)]
    elif isinstance(formula, And):
        for part in formula.parts:
            if len(own := _ways(domain, part, taken)) * len(ways) <= _MOST_WAYS:
                ways = [(p + q, a + b) for (p, a), (q, b) in product(ways, own)]
    elif isinstance(formula, Exists):
        names = {name: fresh(name, taken) for name, _ in formula.parameters}
        new = tuple(each._replace(name=names[each.name]) for each in formula.parameters)
        ways = [(new + p, a) for p, a in _ways(domain, formula.body.bind(names), taken)]
    return ways if len(ways) <= _MOST_WAYS else [((), ())]
