"""The planner's one mutable state, and the actions that led to it."""

from collections.abc import Iterable, Iterator
from functools import cache

from ebpd.model.atoms import EQUALITY, Atom, Literal, Plan, Terms
from ebpd.model.domain import OBJECT, Domain, Operator, Parameter
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Problem
from ebpd.model.sorts import Sorts, by_predicate
from ebpd.planning.operators import CompiledOperator as CompiledOperator
from ebpd.query.effort import Effort
from ebpd.query.joins import SAME, Condition
from ebpd.query.query import Query
from ebpd.query.relation import Fact as Fact
from ebpd.query.relation import Relation

_new = tuple.__new__  # makes a named tuple in half the time that its own constructor takes

Done = tuple[CompiledOperator, Terms, int]  # an action, and the number that tells what it changed


class World:
    """`touched` collects the facts that actions change: at least those of the predicates that
    were `tracked` before the first action.

    Objects with few static properties are tried first, which spares the special ones. A `seed`
    other than 0 shuffles the objects instead.
    """

    def __init__(
        self, domain: Domain, hierarchy: Hierarchy, problem: Problem, effort: Effort, seed: int
    ) -> None:
        self.domain, self.hierarchy, self.problem, self.effort = domain, hierarchy, problem, effort
        facts = by_predicate(problem)
        self.sorts = Sorts(domain, problem, facts)
        by_marks: dict[int, list[str]] = {}
        for (_, marks), members in self.sorts.members.items():
            by_marks.setdefault(len(marks), []).extend(members)
        objects = [name for marks in sorted(by_marks) for name in sorted(by_marks[marks])]
        if seed:
            from random import Random

            Random(seed).shuffle(objects)
        self.objects = objects
        self._rank = rank = {name: number for number, name in enumerate(objects)}
        self._universe = cache(lambda: Relation(OBJECT, rank, zip(rank), fixed=True))
        self._typed: dict[tuple[str, ...], Relation] = {}
        self._relations = {key: self._predicate(key[0], own) for key, own in facts.items()}
        self.touched: list[Fact] = []
        self.tracked: set[str] = set()
        operators = [
            self._compiled(op, hierarchy.parent_action(op.head)) for op in domain.operators
        ]
        self.kept = [op for op in operators if op.parent]
        self.dropped = [op for op in operators if not op.parent]
        self.history: list[Done] = []

    def _compiled(self, operator: Operator, parent: Atom | None) -> CompiledOperator:
        return CompiledOperator(operator, parent, self)

    def _predicate(self, name: str, facts: Iterable[Terms]) -> Relation:
        return Relation(name, self._rank, facts, fixed=name not in self.domain.fluents)

    def new_relation(self, name: str, facts: Iterable[Terms] = ()) -> Relation:
        return Relation(name, self._rank, facts)

    def relation(self, atom: Atom) -> Relation:
        key = (atom.name, len(atom.args))
        if key not in self._relations:
            self._relations[key] = self._predicate(atom.name, ())
        return self._relations[key]

    def condition(self, literal: Literal) -> Condition:
        atom, positive = literal
        return Condition(
            SAME if atom.name == EQUALITY else self.relation(atom), atom.args, positive
        )

    def typing(self, operator: Operator, binding: dict[str, str]) -> Iterator[Condition]:
        return self._typing(operator.parameters, binding)

    def _typing(
        self, parameters: Iterable[Parameter], binding: dict[str, str]
    ) -> Iterator[Condition]:
        members = self.sorts.members
        for name, types in parameters:
            if OBJECT not in types:
                if types not in self._typed:
                    sorts = [sort for sort in members if self.domain.fits(sort[0], types)]
                    fitting = [fact for sort in sorts for fact in zip(members[sort])]
                    self._typed[types] = Relation(types[0], self._rank, fitting, fixed=True)
                yield Condition(self._typed[types], (binding.get(name, name),))

    def preconditions(self, operator: Operator, binding: dict[str, str]) -> list[Condition]:
        literals = [self.condition(literal.bind(binding)) for literal in operator.conditions]
        return [*literals, *self.typing(operator, binding)]

    def conditions_of(self, way: tuple[Iterable[Parameter], Iterable[Literal]]) -> list[Condition]:
        return [*map(self.condition, way[1]), *self._typing(way[0], {})]

    def query(self, conditions: Iterable[Condition], outputs: Terms, inputs: Terms = ()) -> Query:
        return Query(conditions, inputs, outputs, self._universe, self.effort)

    def refinements(self, head: Atom) -> list[CompiledOperator]:
        """The concrete operators under an abstract one."""
        return [
            op
            for op in self.kept
            if op.parent and (op.parent.name, len(op.parent.args)) == (head.name, len(head.args))
        ]

    def record(self, op: CompiledOperator, args: Terms) -> None:
        """Take just this action. One that changes nothing is left out of the plan."""
        if changed := op.apply(args):
            self.history.append((op, args, changed))

    do = record  # take an action, and whatever has to come before it: in STRIPS, nothing

    def lapsed(self) -> Iterable[tuple[Relation, Terms, bool]]:
        """The goals that the facts in `touched` have made needless: in STRIPS, none."""
        return ()

    def rewind(self, length: int) -> list[Done]:
        """Undo actions until `length` are left, and give them in their order."""
        undone = self.history[length:]
        del self.history[length:]
        for op, args, changed in reversed(undone):
            for relation, fact in (flips := op.flipped(args, changed)):
                relation.toggle(fact)
            self.touched += flips
        return undone

    def plan(self) -> Plan:
        return tuple([_new(Atom, (op.name, args)) for op, args, _ in self.history])
