"""Revising earlier refinement when the next step cannot be reached from where the plan stands.

The last few abstract steps stay as they are. What changes is how they are carried out (with
which arm, say) and which dropped operators come between them.
"""

from collections import deque
from collections.abc import Iterator
from itertools import product
from math import inf

from ebpd.model.atoms import Atom, Terms
from ebpd.planning.operators import CompiledOperator, GroundAction
from ebpd.planning.refining.relaxation import Probe
from ebpd.planning.world import World
from ebpd.query.query import Query
from ebpd.query.relation import Fact
from ebpd.semantics.steps import Instance, instances

Node = tuple[int, frozenset[Fact]]  # the abstract steps redone, and the facts flipped

_WINDOWS = (0, 1, 2, 4, 8, 16)  # how many steps are redone: few first, as the search is exponential
_MOST_STATES = 8000  # about a second's search, after which following the schema afresh is cheaper


class Reviser:
    def __init__(self, world: World) -> None:
        self._world = world
        self._queries = {op: self._query(op) for op in world.dropped + world.kept}
        self._flipped: frozenset[Fact] = frozenset()
        self._left = self._allowance = 0
        self._fewest_open = inf

    def _query(self, op: CompiledOperator) -> Query:
        conditions = self._world.preconditions(Instance(op.operator, {}))
        given = op.parent.args if op.parent else ()
        return self._world.query(conditions, op.operator.variables, given)

    def revise(self, probe: Probe, open_goals: int) -> bool:
        """Rewrite the end of the plan so that `probe` finds a step, or leave it as it is.

        The searches share one allowance until fewer goals are open than ever before.
        """
        if open_goals < self._fewest_open:
            self._fewest_open, self._allowance = open_goals, 2 * _MOST_STATES
        self._left = granted = min(self._allowance, _MOST_STATES)
        found = self._revise(probe)
        self._allowance -= granted - self._left
        return found

    def _revise(self, probe: Probe) -> bool:
        world = self._world
        for window in _WINDOWS:
            start, kept = len(world.history), 0
            while window and start and kept + bool(world.history[start - 1][0].parent) <= window:
                start -= 1
                kept += bool(world.history[start][0].parent)
            undone = world.rewind(start)
            heads = [
                Atom(op.operator.name, args[: len(op.operator.head.args)]) for op, args, _ in undone
            ]
            steps = [step for head in heads if (step := world.hierarchy.parent_action(head))]
            actions = self._search(steps, probe)
            for op, args in [done[:2] for done in undone] if actions is None else actions:
                world.record(op, args)
            if actions is not None or start == 0 or self._left <= 0:
                return actions is not None
        return False

    def _search(self, steps: list[Atom], probe: Probe) -> list[GroundAction] | None:
        """Breadth first on the number of inserted actions."""
        start: Node = (0, frozenset())
        parents: dict[Node, tuple[Node, GroundAction] | None] = {start: None}
        queue = deque([start])
        try:
            while queue and self._left > 0:
                done, flipped = node = queue.popleft()
                self._go_to(flipped)
                self._left -= 1
                self._world.effort.visit()
                if done == len(steps) and probe():
                    return _path(node, parents)
                for op, args in self._actions(steps[done : done + 1]):
                    child = (done + bool(op.parent), flipped.symmetric_difference(op.flips(args)))
                    if child not in parents:
                        parents[child] = (node, (op, args))
                        (queue.appendleft if op.parent else queue.append)(child)
            return None
        finally:
            self._go_to(frozenset())

    def _actions(self, upcoming: list[Atom]) -> Iterator[GroundAction]:
        options: list[tuple[CompiledOperator, Terms]] = [(op, ()) for op in self._world.dropped]
        for step, op in product(upcoming, self._world.kept):
            if instances(step, [op.operator], self._world.hierarchy, set()):
                options.append((op, step.args))
        return ((op, row) for op, given in options for row in self._queries[op].rows(given))

    def _go_to(self, flipped: frozenset[Fact]) -> None:
        for relation, fact in sorted(flipped ^ self._flipped, key=lambda f: (f[0].name, f[1])):
            relation.toggle(fact)
        self._flipped = flipped


def _path(node: Node, parents: dict[Node, tuple[Node, GroundAction] | None]) -> list[GroundAction]:
    actions = []
    while link := parents[node]:
        node, action = link
        actions.append(action)
    return actions[::-1]
