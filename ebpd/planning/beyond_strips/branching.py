"""Following a schema where the domain or the goal goes beyond STRIPS."""

from collections import Counter
from collections.abc import Callable, Iterator
from math import inf
from random import Random

from ebpd.branching.branches import BranchedDomain, Brancher, with_branches
from ebpd.branching.subgoals import BranchedProblem, Subgoals, achievers
from ebpd.errors import listing
from ebpd.model.atoms import Literal, shape
from ebpd.model.domain import Domain
from ebpd.model.formula import Formula, conjunction, free_variables
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.numeric import is_comparison
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.planning.attempt import Attempt
from ebpd.planning.beyond_strips.branched_world import BranchedWorld
from ebpd.planning.world import World
from ebpd.query.effort import Deadline
from ebpd.semantics.state import Fact, GroundState

Follow = Callable[[Domain, Hierarchy, Problem, Schema, Deadline, type[World]], Attempt]

_CHOICES = 6  # how often the literals for the goals' formulas are chosen
_SMALL = 2000  # facts; in a larger problem, choosing again by chance would not help
# A goal costs 1, and this much more if no step serves it, or for each precondition that is lacking.
_UNSERVED, _LACKING = 2, 1 / 8
_RIVALLED = 4  # and this if another goal wants its object, of which such facts seem to allow one


def follow_branches(
    follow: Follow,
    domain: Domain,
    hierarchy: Hierarchy,
    problem: Problem,
    schema: Schema,
    deadline: Deadline,
) -> Attempt:
    """`follow` is the planner for STRIPS."""
    names = [step.head.name for step in schema.steps] + [r[0].name for r in hierarchy.operators]
    branched = Brancher(domain).domain(names)
    hierarchy = with_branches(hierarchy, branched)
    attempts = []
    for own in _problems(Subgoals(domain, branched, problem), branched, problem, schema):
        attempts.append(
            attempt := follow(branched, hierarchy, own, schema, deadline, BranchedWorld)
        )
        if own.goal_formulas:
            reason = f"finds no way to make these goals true: {listing(own.goal_formulas)}"
            attempts[-1] = attempt._replace(plan=None, reason=reason)
        elif attempt.plan is not None:
            break
    outcome = attempts[0] if attempts[-1].plan is None else attempts[-1]
    return outcome._replace(
        evaluated=sum(each.evaluated for each in attempts), work=sum(each.work for each in attempts)
    )


def _problems(
    subgoals: Subgoals, branched: BranchedDomain, problem: Problem, schema: Schema
) -> Iterator[BranchedProblem]:
    """With the cheapest literals for its formulas, and then with others."""
    tried = set()
    for seed in range(_CHOICES if problem.size < _SMALL else 1):
        prices = _Prices(subgoals.state, branched, schema, seed)
        lasting = list(map(prices.choose, subgoals.lasting(prices.of)))
        if (own := subgoals.problem(lasting, prices.of)).goal not in tried:
            tried.add(own.goal)
            yield own


class _Prices:
    """How hard a literal looks. A `seed` other than 0 adds an element of chance."""

    def __init__(self, state: GroundState, domain: Domain, schema: Schema, seed: int) -> None:
        self._state, self._domain = state, domain
        goals = [step.goal.literal for step in schema.steps if step.goal]
        self._served = {(shape(atom), positive) for atom, positive in goals}
        self._random = Random(seed) if seed else None
        self._chosen: set[Formula] = set()
        self._spent: set[Literal] = set()
        self._taken: set[tuple[str, int, str]] = set()
        places = Counter(place for fact in state.facts for place in _places(fact))
        self._shared = {place[:2] for place, facts in places.items() if facts > 1}
        self._known: dict[Literal, list[tuple[list[Literal], list[Literal]]]] = {}

    def choose(self, goal: Formula) -> Formula:
        """Take note of a goal: what achieving it uses up is not there for the next."""
        self._chosen.add(goal)
        if isinstance(goal, Literal) and goal.positive:
            self._taken.update(each for each in _places(goal.atom) if each[:2] not in self._shared)
        if isinstance(goal, Literal) and not self._state.holds(goal, {}):
            for needs, changes in self._achievers(goal)[:1]:
                self._spent.update(each for each in needs if each.negated() in changes)
        return goal

    def of(self, literal: Literal) -> float:
        if literal.negated() in self._chosen:
            return inf
        if literal in self._chosen or self._state.holds(literal, {}):
            price = 0.0
        else:
            lacking = [0] * is_comparison(literal.atom) + [
                sum(each in self._spent or not self._state.holds(each, {}) for each in needs)
                for needs, _ in self._achievers(literal)
            ]
            unserved = (shape(literal.atom), literal.positive) not in self._served
            price = 1 + _UNSERVED * unserved + _LACKING * min(lacking, default=inf)
        if literal not in self._chosen and not self._taken.isdisjoint(_places(literal.atom)):
            price += _RIVALLED
        return price + self._random.uniform(0, 2 * _UNSERVED) if self._random else price

    def _achievers(self, goal: Literal) -> list[tuple[list[Literal], list[Literal]]]:
        """The ground preconditions and the effects of each action that static facts allow."""
        if goal not in self._known:
            self._known[goal] = []
            for operator, binding in achievers(self._state, self._domain, goal):
                conditions = [each.bind(binding) for each in operator.conditions]
                static = conjunction(c for c in conditions if c[0].name not in self._domain.fluents)
                free = [each for each in operator.parameters if each.name in free_variables(static)]
                if next(self._state.solutions(free, static, {}), None) is not None:
                    needs = [each for each in conditions if not free_variables(each)]
                    self._known[goal].append((needs, [e.bind(binding) for e in operator.changes]))
        return self._known[goal]


def _places(fact: Fact) -> list[tuple[str, int, str]]:
    name, args = fact
    return [(name, position, each) for position, each in enumerate(args)]
