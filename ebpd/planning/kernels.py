"""What must hold for the rest of a routine to work: the kernels of a triangle table.

A precondition is *refinable* if the dropped operators can bring it about, and *firm* otherwise.
The kernel of a step is its own preconditions, and what later steps need and no earlier one gives.
"""

from functools import cached_property
from typing import NamedTuple

from ebpd.model.atoms import Atom, KeyProperty, Literal, Terms, substitute
from ebpd.model.domain import Operator
from ebpd.model.routines import Routine, concrete_forms, terms_in
from ebpd.model.steps import Instance, instances
from ebpd.planning.refining.reach import Reach
from ebpd.planning.world import CompiledOperator, World
from ebpd.query.joins import Condition
from ebpd.query.relation import Relation
from ebpd.scope.key_properties import key_properties


class Refinable(NamedTuple):
    """A refinable precondition, the operators that may achieve it, and where they can."""

    literal: Literal
    condition: Condition
    achievers: tuple[CompiledOperator, ...]
    reachable: Condition | None


class Option(NamedTuple):
    """One concrete operator for a step, in the routine's terms."""

    op: CompiledOperator
    instance: Instance
    types: list[Condition]
    firm: list[Literal]
    firm_conditions: list[Condition]
    refinable: list[Refinable]

    @property
    def args(self) -> Terms:
        return self.instance.args

    @property
    def changes(self) -> list[Literal]:
        return self.instance.changes

    @property
    def refined(self) -> list[Condition]:
        return [each.condition for each in self.refinable]

    @property
    def reachable(self) -> list[Condition]:
        return [each.reachable for each in self.refinable if each.reachable]


class Script(NamedTuple):
    """A routine, the options of each of its steps, and every term that they use."""

    routine: Routine
    options: list[list[Option]]
    terms: set[str]


class Kernel(NamedTuple):
    """`ahead` is what later steps need; `upcoming` is what the next step needs refined.

    `relied` are the firm facts that can change, and `used_up` those that the steps will delete.
    """

    ahead: list[Condition]
    upcoming: list[Condition]
    relied: list[Literal]
    used_up: list[Literal]


class Kernels:
    def __init__(self, world: World) -> None:
        self._world = world
        self._reach: dict[Relation, Reach] = {}
        self._abstract: dict[tuple[str, str, int], Relation] = {}

    @cached_property
    def key_properties(self) -> set[KeyProperty]:
        return set(key_properties(self._world.problem, self._world.hierarchy))

    def guard(self, fact: KeyProperty) -> Condition:
        world, atom = self._world, Atom(fact.name, fact.args)
        if (
            concrete_forms(atom, world.hierarchy) == [atom]
            and atom.name not in world.domain.fluents
        ):
            return world.condition(Literal(atom))
        key = (fact.tag, fact.name, len(fact.args))
        if key not in self._abstract:
            found = [k.args for k in self.key_properties if (k.tag, k.name, len(k.args)) == key]
            self._abstract[key] = world.new_relation(fact.name, found)
        return Condition(self._abstract[key], fact.args)

    def script(self, routine: Routine) -> Script:
        world, terms = self._world, {*terms_in(routine.steps), *routine.goal_args}
        compiled = {id(op.operator): op for op in world.kept + world.dropped}
        options = [
            [
                self.option(compiled[id(each.operator)], each)
                for each in instances(step.head, world.domain.operators, world.hierarchy, terms)
            ]
            for step in routine.steps
        ]
        return Script(routine, options, terms)

    def option(self, op: CompiledOperator, instance: Instance) -> Option:
        world, (operator, binding, _, equalities) = self._world, instance
        firm, refinable = list(equalities), []
        for literal in operator.conditions:
            achievers = tuple(
                other
                for other in world.dropped
                if world.sorts.can_achieve([other.operator], literal, operator)
            )
            bound = literal.bind(binding)
            if achievers:
                reachable = self._reachable(bound, literal, operator)
                refinable.append(Refinable(bound, world.condition(bound), achievers, reachable))
            else:
                firm.append(bound)
        types = list(world.typing(operator, binding))
        conditions = [*map(world.condition, firm), *types]
        return Option(op, instance, types, firm, conditions, refinable)

    def _reachable(self, bound: Literal, literal: Literal, owner: Operator) -> Condition | None:
        world = self._world
        kept = [op.operator for op in world.kept]
        if not Reach.applies(world, literal) or world.sorts.can_achieve(kept, literal, owner):
            return None
        relation = world.relation(literal.atom)
        if relation not in self._reach:
            self._reach[relation] = Reach(world, literal.atom)
        return Condition(self._reach[relation], bound.atom.args)

    def kernel(self, script: Script, number: int, option: Option) -> Kernel:
        """Of a later step with several operators, only what they share counts."""
        world, (routine, options, _) = self._world, script
        ahead = [self.guard(fact) for step in routine.steps[number:] for fact in step.guards]
        upcoming: list[Condition] = []
        relied, made = list(option.firm), list(option.changes)
        taken_before = {effect for earlier in options[:number] for effect in earlier[0].changes}
        for distance, later in enumerate(options[number + 1 :]):
            first, *others = _prepared(later, made) or later
            firm = [each for each in first.firm if all(each in other.firm for other in others)]
            links: dict[str, str] = {}
            firm = [
                each
                for each in firm
                for exact in [each.atom.args if each in taken_before else routine.goal_args]
                if not _is_given(each, made, first.instance.hidden, exact, links)
            ]
            firm = [each.bind(links) for each in firm]
            relied += firm
            ahead += map(world.condition, firm)
            for relation, terms, _ in first.types:
                if all(Condition(relation, terms) in other.types for other in others):
                    ahead.append(Condition(relation, substitute(terms, links)))
            for literal, _, _, reachable in first.refinable if not others else ():
                if reachable:
                    ahead.append(reachable._replace(terms=substitute(reachable.terms, links)))
                if distance == 0 and not _is_given(literal, made, first.instance.hidden, (), {}):
                    upcoming.append(world.condition(literal.bind(links)))
            made += [effect.bind(links) for effect in first.changes]
        relied = [
            each for each in relied if each.positive and each.atom.name in world.domain.fluents
        ]
        return Kernel(ahead, upcoming, relied, [e.negated() for e in made if not e.positive])


def _prepared(options: list[Option], made: list[Literal]) -> list[Option]:
    """The branch, if any, that the earlier steps make possible where they do not make all so."""
    signs = {(atom.name, positive) for atom, positive in made}
    return [
        option
        for option in options
        if option.op.is_branch
        for each in option.firm
        if (each.atom.name, each.positive) in signs and any(each not in o.firm for o in options)
    ][:1]


def is_static(condition: Condition) -> bool:
    """Whether no step can change it. Where vehicles can go counts as such."""
    return not isinstance(condition.relation, Relation) or condition.relation.fixed


def _is_given(
    literal: Literal, made: list[Literal], hidden: Terms, exact: Terms, links: dict[str, str]
) -> bool:
    """Whether an earlier effect is, or may be, this precondition. Adds to `links` what that binds.

    A fact about one of the `exact` objects is given only by the very same effect. Any other, such
    as a counter's value, counts as given once its predicate has changed.
    """
    name, args = literal.atom
    alike = [e.atom.args for e in made if e.positive == literal.positive and e.atom.name == name]
    for theirs in reversed(alike):
        pairs = list(zip(args, theirs, strict=False))
        if all(ours == term or ours in hidden for ours, term in pairs):
            links.update((ours, term) for ours, term in pairs if ours != term)
            return True
    return bool(alike) and set(exact).isdisjoint(args)
