"""Searching small problems for a plan of the planner's own in which a formula holds."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import product
from random import Random

from ebpd.checking.members import Members, draw, keeping
from ebpd.errors import TimeLimitError
from ebpd.model.atoms import (
    END,
    EQUALITY,
    INIT,
    STATIC,
    Atom,
    KeyProperty,
    Literal,
    is_variable,
)
from ebpd.model.problem import Problem
from ebpd.model.schema import ACYCLIC, Schema
from ebpd.model.structure import Structure
from ebpd.planning.planner import follow
from ebpd.query.effort import Deadline
from ebpd.scope.embedding import embeds, placement
from ebpd.scope.engines.smt import both, either, negation
from ebpd.scope.key_properties import structure_of
from ebpd.semantics.execution import Execution
from ebpd.semantics.witnesses import matches, state_of
from ebpd.validating.validation import reading, validate
from ebpd.verifying.actions import AbstractDomain
from ebpd.verifying.assumptions import Assumption, well_formedness
from ebpd.verifying.completion import completed, typed_forms
from ebpd.verifying.properties import Hazard, first_state
from ebpd.verifying.replay import Refutation, confirms

_BOUNDS = (1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 3)  # the most objects on a summary node, for each draw
_WALKS, _WALK_LENGTH = 6, 40  # the random walks from each start, whose states suggest goals
_MOST_GOALS = 3  # how many of those are tried for each formula and start


class Refuter:
    """Only problems that meet the assumptions count."""

    def __init__(
        self,
        domain: AbstractDomain,
        schema: Schema,
        scope: Structure,
        assumptions: Sequence[Assumption],
        deadline: Deadline,
    ) -> None:
        self._domain, self._schema, self._scope = domain, schema, scope
        self._assumptions, self._deadline, self._rng = assumptions, deadline, Random(0)

    def refute(self, formulas: Sequence[Hazard]) -> dict[Hazard, Refutation]:
        """What it finds by the deadline. Well-formed problems come first, as they say more."""
        found: dict[Hazard, Refutation] = {}
        usual = list(dict.fromkeys([*self._assumptions, *well_formedness(self._schema)]))
        with suppress(TimeLimitError):
            for assumed in (usual, self._assumptions)[: 1 + (len(usual) > len(self._assumptions))]:
                for number, bound in enumerate(_BOUNDS):
                    if wanted := [formula for formula in formulas if formula not in found]:
                        aim = wanted[number % len(wanted)]
                        if start := self._start(assumed, bound, aim):
                            self._try(start, wanted, found)
            for formula in found:
                found[formula] = self._simplified(formula, found[formula])
        return found

    def _start(self, assumed: Sequence[Assumption], bound: int, aim: Hazard) -> Problem | None:
        """If it can, one in which the aim holds from the start."""
        self._deadline.left()
        members = members_meeting(self._schema, self._scope, assumed, bound)
        wishes = [
            _at_start(members, aim),
            members.has_open_goal(),
            *members.random_sizes(self._rng),
        ]
        if (member := draw(members, wishes, self._rng)) is None:
            return None
        domain, hierarchy = self._domain.concrete, self._domain.hierarchy
        return completed(domain, hierarchy, self._schema, member, self._rng)

    def _try(self, start: Problem, wanted: list[Hazard], found: dict[Hazard, Refutation]) -> None:
        """With its own goal, then with goals that hold where a formula does."""
        found |= self._refutations(start, wanted)
        wanted = [formula for formula in wanted if formula not in found]
        states = {state for _ in range(_WALKS * bool(wanted)) for state in self._walk(start)}
        for formula in wanted:
            goals = (self._goal(start, s) for s in states if self._witness(formula, start, s))
            for goal in sorted({*goals}, key=lambda g: (len(g), sorted(g)))[:_MOST_GOALS]:
                if formula not in found:
                    found |= self._refutations(replace(start, goal=goal), [formula])

    def _walk(self, problem: Problem) -> Iterator[frozenset[Atom]]:
        """The states of a random walk that visits none twice."""
        self._deadline.left()
        execution = Execution(self._domain.concrete, problem)
        seen = {frozenset(execution.facts)}
        yield _facts_of(execution)
        for _ in range(_WALK_LENGTH):
            options = []
            for operator in execution.domain.operators:
                found = execution.solutions(operator.parameters, operator.guard, {})
                options += [(operator, a) for a in sorted(map(operator.head.bind, found))]
            self._rng.shuffle(options)
            for operator, action in options:
                deleted, added = execution.outcome(operator, action)
                state = frozenset(execution.facts).difference(deleted).union(added)
                if state not in seen:
                    seen.add(state)
                    execution.change(deleted, added)
                    yield _facts_of(execution)
                    break
            else:
                return

    def _goal(self, start: Problem, state: frozenset[Atom]) -> frozenset[Literal]:
        """The goals that the scope requires, and the facts of a state that it allows as goals."""
        scope, hierarchy = self._scope, self._domain.hierarchy
        nodes = placement(structure_of(start, hierarchy), scope)

        def image(literal: Literal) -> KeyProperty | None:
            parent = hierarchy.parent_fact(literal.atom)
            return parent and KeyProperty.of_goal(Literal(parent, literal.positive)).bind(nodes)

        required = {goal for goal in start.goal if image(goal) in scope.definite}
        return frozenset(required).union(g for g in map(Literal, state) if image(g) in scope.maybe)

    def _refutations(self, problem: Problem, formulas: list[Hazard]) -> dict[Hazard, Refutation]:
        """Everything that a refutation claims is checked here, whatever made the problem."""
        domain, hierarchy = self._domain.concrete, self._domain.hierarchy
        structure = structure_of(problem, hierarchy)
        breaks = (each.breach(first_state(structure)) is not None for each in self._assumptions)
        if not embeds(structure, self._scope) or any(breaks):
            return {}
        plan = follow(domain, hierarchy, problem, self._schema, self._deadline).plan
        if plan is None:
            return {}
        verdict, chosen = reading(domain, problem, plan)
        if not verdict:
            return {}
        execution, operators = Execution(domain, problem), []
        states = [_facts_of(execution)]
        for index, action in enumerate(plan):
            operator = chosen.get(index) or execution.examine(action)[0]
            assert operator is not None
            execution.apply(operator, action)
            operators.append(operator)
            states.append(_facts_of(execution))
        found = dict[Hazard, Refutation]()
        for formula, (done, state) in product(formulas, enumerate(states)):
            if formula not in found and (facts := self._witness(formula, problem, state)):
                claim = Refutation(problem, verdict.timed or plan, done, facts)
                if confirms(domain, hierarchy, formula, claim, operators):
                    found[formula] = claim
        return found

    def _witness(
        self, formula: Hazard, problem: Problem, state: frozenset[Atom]
    ) -> tuple[Literal, ...] | None:
        """The formula's literals, with objects that make them true.

        A fact counts as false only of objects that its predicate takes.
        """
        domain, hierarchy = self._domain.concrete, self._domain.hierarchy
        query, kinds = formula.query(self._domain), {**domain.constants, **problem.objects}
        ranges = {
            term: [
                name
                for name in sorted(kinds)
                if kinds[name] in query.types.get(term, kinds.values())
            ]
            for term in query.terms
            if is_variable(term) and term not in query.anchored
        }
        parents = frozenset(filter(None, map(hierarchy.parent_fact, state)))

        def holds(atom: Atom, positive: bool) -> bool:
            if atom.name == EQUALITY:
                return (atom.args[0] == atom.args[1]) == positive
            if atom in parents:
                return positive
            return not positive and bool(typed_forms(domain, hierarchy, problem, atom))

        for matched in matches(state_of(parents), formula.facts, {}):
            for objects in product(*ranges.values()):
                binding = {**matched, **dict(zip(ranges, objects, strict=True))}
                literals = tuple(each.bind(binding) for each in formula.literals)
                if all(holds(*each) for each in literals):
                    return literals
        return None

    def _simplified(self, formula: Hazard, found: Refutation) -> Refutation:
        """Without the dropped facts that it can do without."""
        domain, parent = self._domain.concrete, self._domain.hierarchy.parent_fact

        def without(problem: Problem, fact: Atom) -> Problem:
            return replace(problem, static=problem.static - {fact}, init=problem.init - {fact})

        def dropped(facts: frozenset[Atom]) -> list[Atom]:
            return sorted(fact for fact in facts if parent(fact) is None)

        for fact in dropped(found.problem.init):
            found = self._refutations(without(found.problem, fact), [formula]).get(formula, found)
        lean = found.problem
        for fact in dropped(lean.static):
            if validate(domain, without(lean, fact), found.plan):
                lean = without(lean, fact)
        return self._refutations(lean, [formula]).get(formula, found)


def members_meeting(
    schema: Schema, scope: Structure, assumed: Sequence[Assumption], bound: int
) -> Members:
    """The scope's members that meet the assumptions, with goals shaped like the experience's."""
    acyclic = {each.never.facts[0].name for each in assumed if each.cycles}
    invariants = [
        each
        for each in schema.invariants
        if each.tag == END or (each.kind == ACYCLIC and each.name in acyclic)
    ]
    members = keeping(scope, invariants, bound)
    for each in assumed:
        members.constraints.require(negation(_at_start(members, each.never)))
    return members


def _facts_of(execution: Execution) -> frozenset[Atom]:
    return frozenset(Atom(*fact) for fact in execution.facts)


def _at_start(members: Members, formula: Hazard) -> str:
    """That the formula holds in a member's first state, as far as its facts bind its terms."""
    possible = state_of(f.literal.atom for f in members.holds if f.tag in (STATIC, INIT))
    return either(
        both(members.at_start(literal.bind(objects)) for literal in formula.literals)
        for objects in matches(possible, formula.facts, {})
    )
