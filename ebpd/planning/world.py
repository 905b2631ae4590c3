"""The planner's one mutable state, and the actions that led to it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ebpd.model.atoms import EQUALITY, Atom, Literal, Plan, Terms
from ebpd.model.domain import OBJECT, Domain, Operator
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Problem
from ebpd.model.sorts import Sorts
from ebpd.query.effort import Effort
from ebpd.query.joins import SAME, Condition
from ebpd.query.query import Query
from ebpd.query.relation import Relation, picker

Fact = tuple[Relation, Terms]


class CompiledOperator:
    """An operator, compiled against a world. `parent` is its abstract head, if it is kept."""

    def __init__(self, operator: Operator, parent: Atom | None, world: "World") -> None:
        self.operator, self.parent = operator, parent
        own = operator.variables
        self.needs = [
            (world.relation(atom), picker(atom.args, own), positive)
            for atom, positive in operator.conditions
            if atom.name in world.domain.fluents
        ]
        self.adds, self._deletes = (
            [
                (world.relation(atom), picker(atom.args, own))
                for atom, positive in operator.changes
                if positive == sign
            ]
            for sign in (True, False)
        )

    def is_ready(self, args: Terms) -> bool:
        """Whether the preconditions that can change hold."""
        return all((pick(args) in rel.facts) == sign for rel, pick, sign in self.needs)

    def flips(self, args: Terms) -> list[Fact]:
        """The facts whose truth the action would change."""
        added = [(relation, pick(args)) for relation, pick in self.adds]
        flips = []
        for relation, pick in self._deletes:
            fact = (relation, pick(args))
            if fact[1] in relation.facts and fact not in added and fact not in flips:
                flips.append(fact)
        for fact in added:
            if fact[1] not in fact[0].facts and fact not in flips:
                flips.append(fact)
        return flips


class Done(NamedTuple):
    op: CompiledOperator
    args: Terms
    flips: list[Fact]


class World:
    """`touched` collects the facts that actions change, for whoever tracks the goals.

    Objects with few static properties are tried first, which spares the special ones. A `seed`
    other than 0 shuffles the objects instead.
    """

    def __init__(
        self, domain: Domain, hierarchy: Hierarchy, problem: Problem, effort: Effort, seed: int
    ) -> None:
        self.domain, self.hierarchy, self.problem, self.effort = domain, hierarchy, problem, effort
        self.sorts = Sorts(domain, problem)
        objects = sorted(self.sorts.of, key=lambda name: (len(self.sorts.of[name][1]), name))
        if seed:
            from random import Random

            Random(seed).shuffle(objects)
        self._rank = {name: number for number, name in enumerate(objects)}
        self._universe = self.new_relation(OBJECT, zip(objects))
        self._typed: dict[tuple[str, ...], Relation] = {}
        facts: dict[tuple[str, int], list[Terms]] = {}
        for part in (problem.static, problem.init):
            for name, args in part:
                facts.setdefault((name, len(args)), []).append(args)
        self._relations = {key: self.new_relation(key[0], own) for key, own in facts.items()}
        operators = [
            CompiledOperator(op, hierarchy.parent_action(op.head), self) for op in domain.operators
        ]
        self.kept = [op for op in operators if op.parent]
        self.dropped = [op for op in operators if not op.parent]
        self.history: list[Done] = []
        self.touched: list[Fact] = []

    def new_relation(self, name: str, facts: Iterable[Terms] = ()) -> Relation:
        return Relation(name, self._rank, facts)

    def relation(self, atom: Atom) -> Relation:
        key = (atom.name, len(atom.args))
        if key not in self._relations:
            self._relations[key] = self.new_relation(atom.name)
        return self._relations[key]

    def condition(self, literal: Literal) -> Condition:
        atom, positive = literal
        return Condition(
            SAME if atom.name == EQUALITY else self.relation(atom), atom.args, positive
        )

    def typing(self, operator: Operator, binding: dict[str, str]) -> Iterator[Condition]:
        for name, types in operator.parameters:
            if OBJECT not in types:
                if types not in self._typed:
                    kinds = {
                        kind for kind in self.domain.supertypes if self.domain.fits(kind, types)
                    }
                    fitting = [(o,) for o, (kind, _) in self.sorts.of.items() if kind in kinds]
                    self._typed[types] = self.new_relation(types[0], fitting)
                yield Condition(self._typed[types], (binding.get(name, name),))

    def preconditions(self, operator: Operator, binding: dict[str, str]) -> list[Condition]:
        literals = [self.condition(literal.bind(binding)) for literal in operator.conditions]
        return [*literals, *self.typing(operator, binding)]

    def query(self, conditions: Iterable[Condition], outputs: Terms, inputs: Terms = ()) -> Query:
        return Query(conditions, inputs, outputs, self._universe, self.effort)

    def refinements(self, head: Atom) -> list[CompiledOperator]:
        """The concrete operators under an abstract one."""
        return [
            op
            for op in self.kept
            if op.parent and (op.parent.name, len(op.parent.args)) == (head.name, len(head.args))
        ]

    def do(self, op: CompiledOperator, args: Terms) -> None:
        """An action that changes nothing is left out of the plan."""
        if flips := op.flips(args):
            for relation, fact in flips:
                relation.toggle(fact)
            self.history.append(Done(op, args, flips))
            self.touched += flips

    def rewind(self, length: int) -> list[Done]:
        """Undo actions until `length` are left, and give them in their order."""
        undone = self.history[length:]
        del self.history[length:]
        for done in reversed(undone):
            for relation, fact in done.flips:
                relation.toggle(fact)
            self.touched += done.flips
        return undone

    def plan(self) -> Plan:
        return tuple([Atom(op.operator.name, args) for op, args, _ in self.history])
