"""The planner's one mutable state, and the actions that led to it."""

from collections.abc import Iterable

from ebpd.model.atoms import Atom, Literal, Plan, Terms
from ebpd.model.domain import Domain, Operator
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.numeric import is_comparison
from ebpd.model.problem import Problem
from ebpd.planning.numbers.quantities import Quantities
from ebpd.planning.operators import CompiledOperator
from ebpd.planning.ranking import ranked
from ebpd.query.effort import Effort
from ebpd.query.joins import Condition
from ebpd.query.query import Query
from ebpd.query.relation import Fact, Relation
from ebpd.semantics.indexed import IndexedState
from ebpd.semantics.sorts import Sorts, by_predicate
from ebpd.semantics.steps import Instance, dropped

_new = tuple.__new__  # makes a named tuple in half the time that its own constructor takes

Done = tuple[CompiledOperator, Terms, int]  # an action, and the number that tells what it changed
Goal = tuple[Relation, Terms, bool]  # a ground literal


class World(IndexedState):
    """An indexed state that actions change, and can be taken back.

    `touched` collects the facts that they change: at least those of the predicates that were
    `tracked` before the first action. A `seed` other than 0 shuffles the objects' ranking.
    """

    def __init__(
        self, domain: Domain, hierarchy: Hierarchy, problem: Problem, effort: Effort, seed: int
    ) -> None:
        facts = by_predicate(problem.static, problem.init)
        self.hierarchy, self.sorts = hierarchy, Sorts(domain, problem, facts)
        self.objects, in_order = ranked(
            problem, facts, self.sorts, dropped(domain.operators, hierarchy)
        )
        if seed:
            from random import Random

            Random(seed).shuffle(self.objects)
        super().__init__(domain, problem, facts, self.objects, effort)
        self.in_order = in_order and not seed
        self.quantities = Quantities(domain, problem, self.new_relation)
        self.touched: list[Fact] = []
        self.tracked: set[str] = set()
        self._operators = {
            id(op): self._compile(op, hierarchy.parent_action(op.head)) for op in domain.operators
        }
        self.kept = [op for op in self._operators.values() if op.parent]
        self.dropped = [op for op in self._operators.values() if not op.parent]
        self.history: list[Done] = []

    def _compile(self, operator: Operator, parent: Atom | None) -> CompiledOperator:
        return CompiledOperator(operator, parent, self, self.quantities, self.touched, self.tracked)

    def compiled(self, operator: Operator) -> CompiledOperator:
        """One of the domain's operators, or the empty step of a trip."""
        return self._operators.get(id(operator)) or World._compile(self, operator, operator.head)

    def condition(self, literal: Literal) -> Condition:
        if is_comparison(literal.atom):
            return Condition(self.quantities.test(literal), literal.atom.args)
        return super().condition(literal)

    def query(self, conditions: Iterable[Condition], outputs: Terms, inputs: Terms = ()) -> Query:
        if self.domain.quantities:
            conditions = self.quantities.with_signals(conditions)
        return super().query(conditions, outputs, inputs)

    def takes(self, action: Instance) -> list[Condition]:
        """The conditions on an action's objects: their types, and that its amounts have values."""
        types = list(self.typing(action.operator.parameters, action.binding))
        if not action.operator.possible_updates:
            return types
        return [*types, Condition(self.compiled(action.operator).is_computable, action.args)]

    def preconditions(self, action: Instance) -> list[Condition]:
        return [*map(self.condition, action.conditions), *self.takes(action)]

    def wanted(self, literal: Literal) -> list[Literal]:
        """The trends that would bring a ground precondition nearer, if it is numeric and false."""
        return self.quantities.wanted(literal) if is_comparison(literal.atom) else []

    def record(self, op: CompiledOperator, args: Terms) -> None:
        """Take just this action. One that changes nothing is left out of the plan."""
        if changed := op.apply(args):
            self.history.append((op, args, changed))

    do = record  # take an action, and whatever has to come before it: in STRIPS, nothing

    def lapsed(self) -> Iterable[Goal]:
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
            if op.operator.possible_updates:
                self.quantities.undo()
        return undone

    def plan(self) -> Plan:
        return tuple([_new(Atom, (op.name, args)) for op, args, _ in self.history])


def holds(goal: Goal) -> bool:
    relation, args, positive = goal
    return (args in relation.facts) == positive
