"""Where a mover can go and come back from: the strongly connected components of its roads."""

from collections import deque
from collections.abc import Callable, Iterator
from itertools import count

from ebpd.model.atoms import Atom, Terms
from ebpd.model.guarantee import Case, Claim, variables_in
from ebpd.model.travel import Road
from ebpd.query.query import Query
from ebpd.query.relation import Relation

Asker = Callable[[Case, Terms, Terms], Query]
# A place, or a junction: a road's number and the objects for its other variables.
Vertex = str | tuple[int, Terms]


class _Edges:
    """One road's moves.

    Where no condition relates the two ends, every place that can be left leads to every place that
    can be entered. A junction between them then keeps the number of edges linear.
    """

    def __init__(self, road: Road, ask: Asker) -> None:
        parameters, ends = road.operator.parameters, (road.start, road.to)
        self.name, self._mover = road.operator.name, road.mover(road.here.args)
        linked = set(ends)
        for _ in road.conditions:
            near = [c for c in road.conditions if not linked.isdisjoint(c.atom.args)]
            linked |= set(variables_in(near)) - set(self._mover)
        differ = (Claim.same(*ends, positive=False), Claim.same(*ends[::-1], positive=False))
        claims = [c for c in road.conditions if linked & set(c.atom.args) and c not in differ]
        self._matters = [n for n, name in enumerate(self._mover) if name in variables_in(claims)]

        def without(*names: str) -> Case:
            kept = [c for c in claims if set(names).isdisjoint(c.atom.args)]
            return Case(tuple(p for p in parameters if p.name in linked - set(names)), tuple(kept))

        rest = tuple(c for c in road.conditions if linked.isdisjoint(c.atom.args))
        gate = Case(tuple(each for each in parameters if each.name not in linked), rest)
        self._gate = ask(gate, self._mover, ())
        self.direct = any(set(ends) <= set(claim.atom.args) for claim in claims)
        junction, start = tuple(sorted(linked - set(ends))), (*self._mover, road.start)
        if self.direct:
            self.leave = ask(without(), start, (road.to,))
        else:
            self.leave = ask(without(road.to), start, junction)
            self.enter = ask(without(road.start), (*self._mover, *junction), (road.to,))
        whole = Case(parameters, road.conditions)
        self.action = ask(whole, (*start, road.to), road.operator.variables)

    def key(self, mover: Terms) -> Terms | None:
        """Movers with one key have the same moves. With None they have none."""
        return tuple(mover[n] for n in self._matters) if self._gate.rows(mover, 1) else None


class _Graph:
    """The places of the movers that are alike, explored only as far as they are asked about."""

    def __init__(self, roads: list[_Edges], mover: Terms) -> None:
        self.roads, self._mover = roads, mover
        self.component: dict[Vertex, Vertex] = {}

    def successors(self, vertex: Vertex) -> list[Vertex]:
        if not isinstance(vertex, str):
            return [row[0] for row in self.roads[vertex[0]].enter.rows(self._mover + vertex[1])]
        return [
            row[0] if road.direct else (number, row)
            for number, road in enumerate(self.roads)
            for row in road.leave.rows((*self._mover, vertex))
        ]

    def explore(self, start: str) -> None:
        """Tarjan's algorithm, on a stack of its own. A component is named by its root."""
        component, clock = self.component, count()
        number: dict[Vertex, int] = {start: next(clock)}
        low, waiting = dict(number), list(number)
        path: list[tuple[Vertex, Iterator[Vertex]]] = [(start, iter(self.successors(start)))]
        while path:
            vertex, onward = path[-1]
            for other in onward:
                if other not in component:
                    if other not in number:
                        number[other] = low[other] = next(clock)
                        waiting.append(other)
                        path.append((other, iter(self.successors(other))))
                        break
                    if number[other] < low[vertex]:
                        low[vertex] = number[other]
            else:
                path.pop()
                if low[vertex] == number[vertex]:
                    while vertex not in component:
                        component[waiting.pop()] = vertex
                else:
                    low[path[-1][0]] = min(low[path[-1][0]], low[vertex])


class Regions:
    """The facts of one predicate that are within reach: the mover is now in their region."""

    def __init__(self, roads: list[Road], facts: Relation, ask: Asker) -> None:
        self._road, self._facts = roads[0], facts
        self._edges = [_Edges(road, ask) for road in roads]
        self._graphs: dict[tuple[Terms | None, ...], _Graph] = {}
        self._graph_of: dict[Terms, _Graph] = {}
        self._others = tuple(n for n in range(len(roads[0].here.args)) if n != roads[0].place)

    def __contains__(self, args: object) -> bool:
        return isinstance(args, tuple) and (args in self._facts.facts or bool(self._starts(args)))

    def route(self, args: Terms) -> list[Atom]:
        """The fewest moves that make a fact within reach hold."""
        if args in self._facts.facts:
            return []
        mover, target = self._road.mover(args), args[self._road.place]
        graph, starts = self._graph(mover), self._starts(args)
        if direct := self._move(graph, mover, starts[0], target):
            return direct
        came: dict[Vertex, str | None] = dict.fromkeys(starts)
        queue: deque[tuple[Vertex, str]] = deque((start, start) for start in starts)
        while target not in came:
            vertex, place = queue.popleft()
            for other in graph.successors(vertex):
                if other not in came:
                    came[other] = place
                    if isinstance(other, str):
                        queue.append((other, other))
                    else:
                        queue.appendleft((other, place))
        moves: list[Atom] = []
        while (before := came[target]) is not None:
            moves += self._move(graph, mover, before, target)
            target = before
        return moves[::-1]

    @staticmethod
    def _move(graph: _Graph, mover: Terms, start: str, end: str) -> list[Atom]:
        for road in graph.roads:
            for row in road.action.rows((*mover, start, end), 1):
                return [Atom(road.name, row)]
        return []

    def _starts(self, args: Terms) -> list[str]:
        """Where the mover now is in the fact's region."""
        mover, place = self._road.mover(args), self._road.place
        graph, found = self._graph(mover), []
        component = graph.component
        for fact in self._facts.index(self._others).facts_at(mover):
            if fact[place] not in component:
                graph.explore(fact[place])
            if component[fact[place]] == component.get(args[place]):
                found.append(fact[place])
        return found

    def _graph(self, mover: Terms) -> _Graph:
        if mover not in self._graph_of:
            keys = tuple(edges.key(mover) for edges in self._edges)
            roads = [edges for edges, key in zip(self._edges, keys, strict=True) if key is not None]
            self._graph_of[mover] = self._graphs.setdefault(keys, _Graph(roads, mover))
        return self._graph_of[mover]
