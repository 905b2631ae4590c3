"""What must hold for the rest of a method to work: the kernels of a triangle table.

The kernel of a step is the regression of all the later steps to it. Matching it is the planner's
look-ahead: `calibrate` takes only a camera that can go on to take the wanted image.
"""

from functools import cached_property
from typing import NamedTuple

from ebpd.branching.branches import Branch
from ebpd.model.atoms import Atom, KeyProperty, Literal, Terms, substitute
from ebpd.model.numeric import is_comparison, terms_compared
from ebpd.planning.numbers.arithmetic import NumericTest
from ebpd.planning.refining.reach import Reach
from ebpd.planning.world import World
from ebpd.query.joins import Condition
from ebpd.query.relation import Relation
from ebpd.scope.key_properties import key_properties
from ebpd.semantics.methods import Achievable, Method, Option, concrete_forms
from ebpd.semantics.regression import regress


class Kernel(NamedTuple):
    """What one option of a step needs, by when and by how it is met."""

    own: list[Condition]  # its types, filters and subgoals
    achievable: list[Condition]  # its other preconditions
    reachable: list[Condition]  # that travel can get to those
    ahead: list[Condition]  # the same for the later steps, but for what is achievable
    upcoming: list[Condition]  # what is achievable for the next step
    subgoals: list[Literal]  # among `own` and `ahead`
    relied: list[Literal]  # the facts among those that can change
    used_up: list[Literal]  # the facts that the steps will delete

    @property
    def possible(self) -> list[Condition]:
        """The conditions under which the step can be taken after refinement."""
        return [*self.own, *self.ahead, *self.reachable]


class Kernels:
    def __init__(self, world: World) -> None:
        self._world = world
        self._reach: dict[Relation, Reach] = {}
        self._abstract: dict[tuple[str, str, int], Relation] = {}

    @cached_property
    def key_properties(self) -> set[KeyProperty]:
        return set(key_properties(self._world.problem, self._world.hierarchy))

    def guard(self, fact: KeyProperty) -> Condition:
        """The condition for a static fact in a step's purpose, which is of the abstract domain."""
        world, atom = self._world, Atom(fact.name, fact.args)
        is_concrete = concrete_forms(atom, world.hierarchy) == [atom]
        if is_concrete and atom.name not in world.domain.fluents:
            return world.condition(Literal(atom))
        key = (fact.tag, fact.name, len(fact.args))
        if key not in self._abstract:
            found = [k.args for k in self.key_properties if (k.tag, k.name, len(k.args)) == key]
            self._abstract[key] = world.new_relation(fact.name, found)
        return Condition(self._abstract[key], fact.args)

    def _types(self, option: Option) -> list[Condition]:
        return list(self._world.typing(option.action.operator.parameters, option.action.binding))

    def _reachable(self, needs: tuple[Achievable, ...], links: dict[str, str]) -> list[Condition]:
        world, found = self._world, []
        for literal, _, only_so in needs:
            if only_so and Reach.applies(world, literal):
                if (relation := world.relation(literal.atom)) not in self._reach:
                    self._reach[relation] = Reach(world, literal.atom)
                found.append(Condition(self._reach[relation], literal.atom.bind(links).args))
        return found

    def kernel(self, method: Method, number: int, option: Option) -> Kernel:
        """Of a later step with several operators, only what they share counts. A comparison of
        what an earlier step updates is left to be tested when its own step comes."""
        world = self._world
        ahead = [self.guard(fact) for step in method.steps[number:] for fact in step.guards]
        upcoming: list[Condition] = []
        needed, subgoals = list(option.required), list(option.subgoals)
        effects = list(option.action.changes)
        updated = {each.term.name for each in option.action.operator.possible_updates}
        earlier = {effect for action in method.actions[:number] for effect in action.changes}
        for distance, later in enumerate(method.options[number + 1 :]):
            first, *others = _prepared(later, effects) or later
            hidden, links = first.action.hidden, dict[str, str]()
            shared = [
                each
                for each in first.required
                if each not in first.late and all(each in other.required for other in others)
                if updated.isdisjoint(term.name for term in terms_compared(each.atom))
                for exact in [each.atom.args if each in earlier else method.goal_args]
                if not _is_given(each, effects, hidden, exact, links)
            ]
            needed += [each.bind(links) for each in shared]
            subgoals += [each.bind(links) for each in shared if each in first.subgoals]
            ahead += [world.condition(each.bind(links)) for each in shared]
            ahead += [
                each._replace(terms=substitute(each.terms, links))
                for each in self._types(first)
                if all(each in self._types(other) for other in others)
            ]
            if not others:
                ahead += self._reachable(first.achievable, links)
                for literal, _, _ in first.achievable if distance == 0 else ():
                    if not _is_given(literal, effects, hidden, (), {}):
                        upcoming.append(world.condition(literal.bind(links)))
            effects += [effect.bind(links) for effect in first.action.changes]
            updated.update(each.term.name for each in first.action.operator.possible_updates)
        relied = [each for each in needed if each.positive and not is_comparison(each.atom)]
        return Kernel(
            [*map(world.condition, option.required), *world.takes(option.action)],
            [world.condition(each.literal) for each in option.achievable],
            self._reachable(option.achievable, {}),
            ahead,
            upcoming,
            subgoals,
            [each for each in relied if each.atom.name in world.domain.fluents],
            [effect.negated() for effect in effects if not effect.positive],
        )


def is_static(condition: Condition) -> bool:
    """Whether no step can change it. Where vehicles can go counts as such."""
    if isinstance(condition.relation, NumericTest):
        return not condition.relation.reads
    return not isinstance(condition.relation, Relation) or condition.relation.fixed


def _prepared(options: tuple[Option, ...], effects: list[Literal]) -> list[Option]:
    """The branch of an operator that the effects make possible, where they do not make all so."""
    signs = {(atom.name, positive) for atom, positive in effects}
    return [
        option
        for option in options
        if isinstance(option.action.operator, Branch)
        for each in option.required
        if (each.atom.name, each.positive) in signs and any(each not in o.required for o in options)
    ][:1]


def _is_given(
    literal: Literal, effects: list[Literal], hidden: Terms, exact: Terms, links: dict[str, str]
) -> bool:
    """Whether one of the effects is, or may turn out to be, this precondition of a later step.

    A support is taken if it differs only in the step's `hidden` variables, which are then bound
    in `links`. A fact about none of the `exact` objects, such as a counter's value, is left to be
    matched when its step comes, as soon as it has any support.
    """
    truth, _, supports = regress(literal, effects)
    for theirs in () if truth else supports:
        pairs = [pair for pair in zip(literal.atom.args, theirs, strict=True) if pair[0] != pair[1]]
        if all(ours in hidden for ours, _ in pairs):
            links.update(pairs)
            return True
    return truth is not None or (bool(supports) and set(exact).isdisjoint(literal.atom.args))
