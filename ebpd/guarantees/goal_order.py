"""The order that a guarantee's rules give to a problem's goals."""

from array import array
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from itertools import count, product, zip_longest
from typing import NamedTuple

from ebpd.guarantees.claims import Claims
from ebpd.model.atoms import Atom, Literal, Terms, is_variable
from ebpd.model.guarantee import HOLDS, Case, Claim, Precedence
from ebpd.query.relation import key_at


class _Side(NamedTuple):
    """The earlier or the later goals of a rule. `key` picks the objects that both sides share."""

    form: Literal
    key: Callable[[Terms], Hashable]
    meetings: dict[Hashable, int]

    def meet(self, rows: Iterable[Terms]) -> Iterator[int]:
        return map(self.meetings.__getitem__, map(self.key, rows))

    def goal(self, row: Terms) -> Literal:
        return Literal(Atom(self.form.atom.name, row), self.form.positive)


class GoalOrder:
    """A rule's two sides meet at a vertex for each value of their shared variables.

    A goal is an edge from where it comes later to where it comes earlier, so the graph is linear.
    The sides of a rule with `given` facts do not meet: each pair that has those facts is an edge.
    """

    def __init__(self, rules: Iterable[Precedence], asked: Claims) -> None:
        new, self._asked = count().__next__, asked
        rules = [rule.bind(asked.task) for rule in rules]
        pairs = [_sides(rule, new) for rule in rules]
        self._later = [later for _, later in pairs]
        self._tails, self._heads = array("i"), array("i")
        self._edges: list[tuple[_Side, list[Terms]]] = []
        for later, (earlier, _) in product(self._later, pairs):
            if later.goal(()) == earlier.goal(()):
                rows = [*filter(set(self._rows(earlier)).__contains__, self._rows(later))]
                self._tails.extend(later.meet(rows))
                self._heads.extend(earlier.meet(rows))
                self._edges.append((later, rows))
        for rule, (earlier, later) in zip(rules, pairs, strict=True):
            if rule.given:
                self._link(rule, earlier, later)
        self._size = new()
        self._free = _topological(self._size, self._tails, self._heads)

    def _link(self, rule: Precedence, earlier: _Side, later: _Side) -> None:
        claims = (*map(Claim.wanted, rule[:2]), *(Claim(HOLDS, fact) for fact in rule.given))
        first, second = earlier.form.atom.args, later.form.atom.args
        rows = self._asked.query(Case((), claims), (), first + second).rows()
        self._tails.extend(earlier.meet(row[: len(first)] for row in rows))
        self._heads.extend(later.meet(row[len(first) :] for row in rows))

    def _rows(self, side: _Side) -> list[Terms]:
        return self._asked.arguments(side.form, Case((), ()))

    def sorted(self, goals: Iterable[Literal]) -> list[Literal]:
        """The goals, each after all that must come before it. There must be no cycle."""
        turn = {vertex: number for number, vertex in enumerate(self._free, 2)}
        turns: dict[Literal, int] = defaultdict(int)
        for side in self._later:
            rows = self._rows(side)
            for goal, vertex in zip(map(side.goal, rows), side.meet(rows), strict=True):
                turns[goal] = max(turns[goal], turn.get(vertex, 1))
        return sorted(goals, key=turns.__getitem__)

    def cycle(self) -> list[Literal]:
        """Goals of which each must come before the next, and the last before the first."""
        if len(self._free) == self._size:
            return []
        free, goals = set(self._free), (s.goal(row) for s, rows in self._edges for row in rows)
        edges = zip_longest(self._tails, self._heads, goals)
        back = {head: (tail, goal) for tail, head, goal in edges if tail not in free}
        vertex, walked = next(iter(back)), dict[int, int]()
        while vertex not in walked:
            walked[vertex], vertex = len(walked), back[vertex][0]
        return [goal for v in reversed(list(walked)[walked[vertex] :]) if (goal := back[v][1])]


def _sides(rule: Precedence, new: Callable[[], int]) -> list[_Side]:
    earlier, later, given = rule
    if given:
        return [_Side(goal, tuple, defaultdict(new)) for goal in (earlier, later)]
    shared = [t for t in earlier.atom.args if is_variable(t) and t in later.atom.args]
    meetings: dict[Hashable, int] = defaultdict(new)
    return [_Side(g, key_at([*map(g.atom.args.index, shared)]), meetings) for g in (earlier, later)]


def _topological(size: int, tails: "array[int]", heads: "array[int]") -> list[int]:
    """Kahn's algorithm: in order, the vertices that no cycle leads to.

    Each vertex's edges are a linked list. Arrays fit a cache where lists of objects do not.
    """
    first, onward, waiting = array("i", [-1]) * size, array("i"), array("i", [0]) * size
    for edge, tail in enumerate(tails):
        onward.append(first[tail])
        first[tail] = edge
        waiting[heads[edge]] += 1
    free = [vertex for vertex in range(size) if not waiting[vertex]]
    for vertex in free:
        edge = first[vertex]
        while edge >= 0:
            head, edge = heads[edge], onward[edge]
            waiting[head] -= 1
            if not waiting[head]:
                free.append(head)
    return free
