"""A problem as the branches of its domain see it: every goal a literal.

A goal that is a formula gives way to the literals that support it. And where an action that the
goals need has a universal or recursive precondition, each of its instances is an *interim* goal.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, fields, replace
from itertools import chain

from ebpd.branching.branches import BranchedDomain
from ebpd.branching.support import NO_SUPPORT, Supporter
from ebpd.branching.views import FormulaView
from ebpd.model.atoms import Atom, Literal, is_variable, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.formula import Exists, Formula, Or, conjunction, free_variables
from ebpd.model.numeric import is_comparison
from ebpd.model.problem import Problem
from ebpd.semantics.normal_forms import unfolded
from ebpd.semantics.state import GroundState


@dataclass(frozen=True, kw_only=True)
class BranchedProblem(Problem):
    """`interim` gives, for a fact, the goals that must be met in order to achieve it.

    `goal` has those and the `lasting` ones. `goal_formulas` are those that nothing can make true.
    """

    interim: Mapping[Literal, tuple[Literal, ...]]
    lasting: frozenset[Literal]


def achievers(
    state: GroundState, domain: Domain, goal: Literal
) -> Iterator[tuple[Operator, dict[str, str]]]:
    """The operators with the goal as an effect, as far as its objects and their types tell."""
    for operator in domain.operators:
        types = dict(operator.parameters)
        for atom, positive in operator.changes:
            if positive == goal.positive and shape(atom) == shape(goal.atom):
                pairs = zip(atom.args, goal.atom.args, strict=True)
                binding = {term: name for term, name in pairs if is_variable(term)}
                fits = all(name in state.range_of(types[term]) for term, name in binding.items())
                if fits and atom.bind(binding) == goal.atom:
                    yield operator, binding


class Subgoals:
    """`state` is the problem's first, over the domain as it was written."""

    def __init__(self, domain: Domain, branched: BranchedDomain, problem: Problem) -> None:
        self._branched, self._problem = branched, problem
        self._written = GroundState(
            domain, problem.objects, chain(problem.static, problem.init), problem.values
        )
        fixed = [view for name, view in branched.views.items() if name not in branched.fluents]
        self.static = problem.static.union(*map(self.facts_of, fixed))
        self.state = GroundState(
            branched, problem.objects, chain(self.static, problem.init), problem.values
        )
        self._demanding = branched.derived.keys() - branched.exclusive
        self._leading = self._leading_literals()

    def facts_of(self, view: FormulaView) -> Iterator[Atom]:
        name, parameters = view.head
        for part in view.formula.parts if isinstance(view.formula, Or) else [view.formula]:
            own, body = (part.parameters, part.body) if isinstance(part, Exists) else ((), part)
            for binding in self._written.solutions(parameters + own, body, {}):
                yield Atom(name, view.variables).bind(binding)

    def lasting(
        self, price: Callable[[Literal], float], hints: GroundState | None = None
    ) -> Iterator[Formula]:
        """Each goal as literals, or as it is if none will do. Those that hold come first.

        The choice for one goal is made only once the last has been read, so `price` can heed it.
        """
        problem, state = self._problem, self.state
        yield from sorted(problem.goal)
        supporter = Supporter(state, hints or state, self._branched.views, price)
        types = {name: (kind,) for name, kind in state.objects.items()}
        for goal in sorted(problem.goal_formulas, key=lambda g: not self._written.holds(g, {})):
            found = supporter.literals(unfolded(self._written.domain, goal, types))
            yield from [goal] if found is None else found

    def problem(
        self,
        lasting: list[Formula],
        price: Callable[[Literal], float],
        hints: GroundState | None = None,
    ) -> BranchedProblem:
        goals = dict.fromkeys(goal for goal in lasting if isinstance(goal, Literal))
        hopeless = [g for g in lasting if not isinstance(g, Literal) or self._is_view(g)]
        kept = frozenset(goals).difference(hopeless)
        supporter = Supporter(self.state, hints or self.state, self._branched.views, price)
        interim: dict[Literal, tuple[Literal, ...]] = {}
        for fact in (queue := list(goals)):
            if (fact.atom.name, fact.positive) in self._leading and self._is_unmet(fact):
                needs = min(map(supporter.cheapest, self._needs(fact)), default=NO_SUPPORT).literals
                views = conjunction(each for each in needs if self._is_view(each))
                facts = (e for e in supporter.literals(views) or () if not is_comparison(e.atom))
                interim[fact] = tuple(filter(self._is_unmet, facts))
                more = [e for e in (*needs, *interim[fact]) if not (e in goals or self._is_view(e))]
                queue += more
                goals |= dict.fromkeys(more)
        own = {each.name: getattr(self._problem, each.name) for each in fields(Problem)}
        return replace(
            BranchedProblem(**own, interim=interim, lasting=kept),
            static=self.static,
            goal=kept.union(*interim.values()),
            goal_formulas=tuple(hopeless),
        )

    def _is_unmet(self, literal: Literal) -> bool:
        return not self.state.holds(literal, {})

    def _is_view(self, literal: Literal) -> bool:
        return literal.atom.name in self._branched.views

    def _leading_literals(self) -> set[tuple[str, bool]]:
        """The signed predicates that may take a universal precondition to achieve."""
        found = {(name, sign) for name in self._demanding for sign in (True, False)}
        while more := {
            (effect.atom.name, effect.positive)
            for operator in self._branched.operators
            if any((atom.name, sign) in found for atom, sign in operator.conditions)
            for effect in operator.changes
            if not self._is_view(effect) and (effect.atom.name, effect.positive) not in found
        }:
            found |= more
        return found

    def _needs(self, fact: Literal) -> Iterator[Formula]:
        """For each way to achieve a fact: its universal preconditions, and those leading to one."""
        fluents = self._branched.fluents
        for operator, binding in achievers(self.state, self._branched, fact):
            conditions = [each.bind(binding) for each in operator.conditions]
            needs = [
                each
                for each in conditions
                if (each.atom.name, each.positive) in self._leading
                and (each.atom.name not in operator.exchanged or self._is_view(each))
            ]
            open_ = {term for each in needs for term in free_variables(each)}
            needs += [
                e for e in conditions if e.atom.name not in fluents and free_variables(e) <= open_
            ]
            parameters = tuple(each for each in operator.parameters if each.name in open_)
            yield Exists(parameters, conjunction(needs))
