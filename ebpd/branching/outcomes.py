"""Which branch each action of a demonstration took, and which conditional effects mattered."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice
from math import inf
from typing import NamedTuple

from ebpd.branching.branches import Branch, BranchedDomain, Brancher, FlatOperator, Outcome
from ebpd.branching.subgoals import BranchedProblem, Subgoals
from ebpd.branching.views import Disjunct
from ebpd.model.atoms import Atom, Literal, Terms, shape, substitute
from ebpd.model.domain import Domain, Operator
from ebpd.model.formula import conjunction, literals_in
from ebpd.model.problem import Problem
from ebpd.semantics.execution import Execution, binding_of
from ebpd.semantics.state import Binding, GroundState

_WITNESSES = 64  # that are compared, so that the order of the facts decides nothing


class _Effect(NamedTuple):
    """A conditional effect at one action: what it `secured`, by firing or by not firing."""

    outcome: Outcome
    objects: Terms
    secured: list[Literal]
    reads: list[Literal]


class _Taken(NamedTuple):
    flat: FlatOperator
    action: Atom
    reads: list[Literal]
    made: list[Literal]
    effects: list[_Effect]


class Branching:
    """`heads` has, for each action, the branches that it stands for.

    There is one for each useful firing of a universal effect. `watched` is the written domain, in
    which the views are derived predicates too.
    """

    def __init__(
        self, domain: Domain, problem: Problem, plan: Iterable[tuple[Operator, Atom]]
    ) -> None:
        brancher = Brancher(domain)
        flats = {id(flat.operator): flat for flat in brancher.operators}
        views = [view for name, view in brancher.views.items() if name not in domain.derived]
        self.watched = replace(domain, axioms=domain.axioms + tuple(view.axiom for view in views))
        self._in_views = {
            shape(each.atom) for v in brancher.views.values() for each in literals_in(v.formula)
        }
        final = Execution(self.watched, problem)
        taken = [_take(final, flats[id(operator)], action) for operator, action in plan]
        every = [flat.name([each.outcome]) for flat, *_, effects in taken for each in effects]
        self.problem = _goals(domain, brancher.domain(every), problem, final, taken)
        needed = set(self.problem.goal)
        self.heads = [self._heads(each, needed) for each in reversed(taken)][::-1]
        self.domain = brancher.domain(head.name for heads in self.heads for head in heads)

    def _heads(self, taken: _Taken, needed: set[Literal]) -> list[Atom]:
        """`needed` is what the goals and the later actions rely on. It is brought up to date."""
        flat, action, reads, made, effects = taken
        useful = [
            each
            for each in effects
            if not needed.isdisjoint(each.secured)
            or (each.outcome.fires and any(shape(a) in self._in_views for a, _ in each.secured))
        ]
        needed.difference_update(made)
        needed.update(reads, *(each.reads for each in useful))
        simple = [each.outcome for each in useful if not each.objects]
        heads = [
            Atom(flat.name(sorted([*simple, each.outcome])), action.args + each.objects)
            for each in useful
            if each.objects
        ]
        if flat.operator.exchanged or not heads:  # the journey itself serves others
            heads.insert(0, Atom(flat.name(simple), action.args))
        return heads


def branch_taken(
    state: GroundState, domain: Domain, source: Operator, head: Atom
) -> tuple[Operator, dict[str, str]] | None:
    """The first branch with that head whose preconditions hold, with its witnesses."""
    for branch in domain.operators_named.get(head.name, ()):
        if isinstance(branch, Branch) and branch.source.operator is source:
            binding = dict(zip(branch.head.args, head.args, strict=True))
            disjunct = Disjunct(branch.parameters[len(head.args) :], branch.conditions)
            for extended in _bindings(state, disjunct, binding):
                return branch, dict(extended)
    return None


def _bindings(state: GroundState, disjunct: Disjunct, binding: Binding) -> list[Binding]:
    found = islice(
        state.solutions(disjunct.parameters, conjunction(disjunct.literals), binding), _WITNESSES
    )
    return sorted(found, key=lambda each: sorted(each.items()))


def _reads(state: GroundState, disjuncts: list[Disjunct], binding: Binding) -> list[Literal] | None:
    """The literals of the first way that holds."""
    for disjunct in disjuncts:
        for extended in _bindings(state, disjunct, binding):
            return [literal.bind(extended) for literal in disjunct.literals]
    return None


def _take(execution: Execution, flat: FlatOperator, action: Atom) -> _Taken:
    operator = flat.operator
    reads = _reads(execution, flat.disjuncts, binding_of(operator, action)) or []
    effects = list(_effects(execution, flat, action))
    deleted, added = execution.outcome(operator, action)
    lacking = [Literal(Atom(*fact), fact not in execution.facts) for fact in deleted + added]
    execution.change(deleted, added)
    for each in effects:
        each.secured[:] = [literal for literal in each.secured if execution.holds(literal, {})]
    return _Taken(flat, action, reads, [e for e in lacking if execution.holds(e, {})], effects)


def _effects(state: GroundState, flat: FlatOperator, action: Atom) -> Iterator[_Effect]:
    binding = binding_of(flat.operator, action)
    for number, rule in enumerate(flat.effects):
        names = tuple(name for name, _ in rule.parameters)
        firings = {
            substitute(names, each)
            for witnesses, literals in rule.fires
            for each in state.solutions(rule.parameters + witnesses, conjunction(literals), binding)
        }
        for objects in sorted(firings) if names or firings else [()]:
            own, fires = binding | dict(zip(names, objects, strict=True)), bool(firings)
            changes = [each.bind(own) for each in rule.effect if not state.holds(each, own)]
            secured = changes if fires else [each.negated() for each in changes]
            reads = _reads(state, rule.disjuncts(fires), own) or []
            yield _Effect(Outcome(number, fires), objects, secured, reads)


def _goals(
    domain: Domain,
    branched: BranchedDomain,
    problem: Problem,
    final: GroundState,
    taken: list[_Taken],
) -> BranchedProblem:
    """With the literals that the demonstration made its formulas true by."""
    subgoals = Subgoals(domain, branched, problem)
    start, made = subgoals.state, {literal for each in taken for literal in each.made}

    def on_the_way(literal: Literal) -> float:
        return 0 if start.holds(literal, {}) else 1 if literal in made else inf

    def at_the_end(literal: Literal) -> float:
        return on_the_way(literal) if final.holds(literal, {}) else inf

    own = subgoals.problem(list(subgoals.lasting(at_the_end, final)), on_the_way, final)
    unary = [view for view in branched.views.values() if len(view.variables) <= 1]
    at_start = (subgoals.facts_of(view) for view in unary if view.head.name in branched.fluents)
    return replace(own, init=own.init.union(*at_start))
