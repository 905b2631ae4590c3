"""The planner's one mutable state, and the actions that led to it."""

from collections.abc import Iterable

from ebpd.model.atoms import Atom, Plan, Terms
from ebpd.model.domain import Domain, Operator
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Problem
from ebpd.planning.operators import CompiledOperator
from ebpd.query.effort import Effort
from ebpd.query.joins import Condition
from ebpd.query.relation import Fact, Relation
from ebpd.semantics.indexed import IndexedState
from ebpd.semantics.sorts import Sorts, by_predicate
from ebpd.semantics.steps import Instance

_new = tuple.__new__  # makes a named tuple in half the time that its own constructor takes

Done = tuple[CompiledOperator, Terms, int]  # an action, and the number that tells what it changed
Goal = tuple[Relation, Terms, bool]  # a ground literal


class World(IndexedState):
    """An indexed state that actions change, and can be taken back.

    `touched` collects the facts that they change: at least those of the predicates that were
    `tracked` before the first action. Objects with few static properties are tried first, which
    spares the special ones for the goals that need them. A `seed` other than 0 shuffles them.
    """

    def __init__(
        self, domain: Domain, hierarchy: Hierarchy, problem: Problem, effort: Effort, seed: int
    ) -> None:
        facts = by_predicate(problem.static, problem.init)
        self.hierarchy, self.sorts = hierarchy, Sorts(domain, problem, facts)
        by_marks: dict[int, list[str]] = {}
        for (_, marks), members in self.sorts.members.items():
            by_marks.setdefault(len(marks), []).extend(members)
        self.objects = [name for marks in sorted(by_marks) for name in sorted(by_marks[marks])]
        if seed:
            from random import Random

            Random(seed).shuffle(self.objects)
        super().__init__(domain, problem, facts, self.objects, effort)
        self.touched: list[Fact] = []
        self.tracked: set[str] = set()
        self._operators = {
            id(op): self._compile(op, hierarchy.parent_action(op.head)) for op in domain.operators
        }
        self.kept = [op for op in self._operators.values() if op.parent]
        self.dropped = [op for op in self._operators.values() if not op.parent]
        self.history: list[Done] = []

    def _compile(self, operator: Operator, parent: Atom | None) -> CompiledOperator:
        return CompiledOperator(operator, parent, self, self.touched, self.tracked)

    def compiled(self, operator: Operator) -> CompiledOperator:
        """One of the domain's operators, or the empty step of a trip."""
        return self._operators.get(id(operator)) or World._compile(self, operator, operator.head)

    def preconditions(self, action: Instance) -> list[Condition]:
        types = self.typing(action.operator.parameters, action.binding)
        return [*map(self.condition, action.conditions), *types]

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
        return undone

    def plan(self) -> Plan:
        return tuple([_new(Atom, (op.name, args)) for op, args, _ in self.history])


def holds(goal: Goal) -> bool:
    relation, args, positive = goal
    return (args in relation.facts) == positive
