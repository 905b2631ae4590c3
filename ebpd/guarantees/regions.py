"""Where a mover can go and come back from: the strongly connected components of its roads."""

from collections import defaultdict, deque
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from operator import itemgetter
from typing import Protocol

from ebpd.model.atoms import Atom, Terms
from ebpd.model.guarantee import HOLDS, Case, Claim, variables_in
from ebpd.query.effort import Effort
from ebpd.query.query import Query
from ebpd.query.relation import Relation
from ebpd.semantics.amounts import Values
from ebpd.semantics.travel import Road

# A place, or a junction: a road's name and the objects for its other variables.
Vertex = str | tuple[str, Terms]


class Asked(Protocol):
    """What regions need of the problem's claims."""

    effort: Effort

    @property
    def values(self) -> Values: ...
    def relation(self, tag: str, atom: Atom) -> Relation: ...
    def listed(self, claim: Claim, types: Mapping[str, Terms]) -> list[Terms] | None: ...
    def query(self, case: Case, inputs: Terms = (), outputs: Terms = ()) -> Query: ...


class _Edges:
    """One road's moves.

    Where no condition relates the two ends, every place that can be left leads to every place that
    can be entered. A junction between them then keeps the number of edges linear.
    """

    def __init__(self, road: Road, asked: Asked) -> None:
        self._road, self._asked, ask = road, asked, asked.query
        parameters, ends = road.operator.parameters, (road.start, road.to)
        self.name, self._mover = road.operator.name, road.mover(road.here.args)
        sides = [_linked(road, end) for end in ends]
        linked = sides[0] | sides[1]
        differ = (Claim.same(*ends, positive=False), Claim.same(*ends[::-1], positive=False))
        claims = [c for c in road.conditions if linked & set(c.atom.args) and c not in differ]
        self._matters = [n for n, name in enumerate(self._mover) if name in variables_in(claims)]

        def without(*names: str) -> Case:
            kept = [c for c in claims if set(names).isdisjoint(c.atom.args)]
            return Case(tuple(p for p in parameters if p.name in linked - set(names)), tuple(kept))

        rest = tuple(c for c in road.conditions if linked.isdisjoint(c.atom.args))
        gate = Case(tuple(each for each in parameters if each.name not in linked), rest)
        self._gate = ask(gate, self._mover, ())
        self._direct = any(set(ends) <= set(claim.atom.args) for claim in claims)
        self._only = claims[0] if len(claims) == 1 and self._direct else None
        junction = tuple(sorted(sides[0] & sides[1]))
        if self._direct:
            self._moves = ask(without(), self._mover, ends)
        else:
            self._moves = ask(without(*sides[1] - sides[0]), self._mover, (road.start, *junction))
            self._entries = ask(without(*sides[0] - sides[1]), self._mover, (road.to, *junction))
        whole = Case(parameters, road.conditions)
        self._action = ask(whole, (*self._mover, *ends), road.operator.variables)

    def edges(self, mover: Terms) -> Iterable[Sequence[Vertex]]:
        if (listed := self._listed()) is not None:
            return listed
        moves = self._moves.rows(mover)
        if self._direct:
            return moves
        exits = [(row[0], (self.name, row[1:])) for row in moves]
        return [*exits, *(((self.name, row[1:]), row[0]) for row in self._entries.rows(mover))]

    def move(self, mover: Terms, start: str, end: str) -> list[Atom]:
        """The actions that now lead across, if there are any."""
        steps, variables = self._road.steps, self._road.operator.variables
        for row in self._action.rows((*mover, start, end), 1):
            binding = dict(zip(variables, row, strict=True))
            return [step.bind(binding) for step in steps] or [Atom(self.name, row)]
        return []

    def _listed(self) -> Iterable[Terms] | None:
        """Most maps are the facts of one binary predicate, and need no query."""
        road, claim = self._road, self._only
        if not (claim and claim.tag == HOLDS and len(claim.atom.args) == 2):
            return None
        pairs = self._asked.listed(claim, dict(road.operator.parameters))
        if pairs is None or claim.atom.args[0] == road.start:
            return pairs
        return map(itemgetter(1, 0), pairs)

    def key(self, mover: Terms) -> Terms | None:
        """Movers with one key have the same moves. With None they have none."""
        return tuple(mover[n] for n in self._matters) if self._gate.rows(mover, 1) else None


def _linked(road: Road, end: str) -> set[str]:
    """One end of a road, and what conditions tie to it other than by way of the other end."""
    linked, barred = {end}, {*road.here.args, road.to}
    for _ in road.conditions:
        near = [claim for claim in road.conditions if not linked.isdisjoint(claim.atom.args)]
        linked |= set(variables_in(near)) - barred
    return linked


class Graph:
    """The map of the movers that are alike. Components are found as far as they are asked about."""

    def __init__(self, roads: list[_Edges], mover: Terms) -> None:
        self.component: dict[Vertex, Vertex] = {}
        self.found: list[list[Vertex]] = []  # each component, after all that it leads to
        self.successors: dict[Vertex, list[Vertex]] = defaultdict(list)
        for road in roads:
            for start, end in road.edges(mover):
                self.successors[start].append(end)

    def explore(self, start: str) -> None:
        """Tarjan's algorithm, on a stack of its own. A component is named by its root."""
        component, successors = self.component, self.successors
        low: dict[Vertex, int] = {start: 0}  # the earliest in `waiting` that each is known to reach
        waiting: list[Vertex] = [start]
        path: list[tuple[Vertex, int, Iterator[Vertex]]] = [(start, 0, iter(successors[start]))]
        while path:
            vertex, number, onward = path[-1]
            lowest = low[vertex]
            for other in onward:
                if (reached := low.get(other)) is None:
                    if other not in component:
                        low[vertex], low[other] = lowest, len(waiting)
                        path.append((other, len(waiting), iter(successors[other])))
                        waiting.append(other)
                        break
                elif reached < lowest:
                    lowest = reached
            else:
                path.pop()
                low[vertex] = lowest
                if lowest == number:
                    self.found.append(waiting[number:])
                    for member in self.found[-1]:
                        component[member] = vertex
                        del low[member]
                    del waiting[number:]
                elif lowest < low[path[-1][0]]:
                    low[path[-1][0]] = lowest


class Regions:
    """The facts of one predicate that are within reach: the mover is now in their region."""

    def __init__(self, roads: list[Road], asked: Asked) -> None:
        self._road, self._facts = roads[0], asked.relation(HOLDS, roads[0].here)
        self._edges, self._effort = [_Edges(road, asked) for road in roads], asked.effort
        self._traceless = not any(road.marks or road.steps for road in roads)
        self._graphs: dict[tuple[Terms | None, ...], Graph] = {}
        self._graph_of: dict[Terms, Graph] = {}
        # For each mover: when its facts were looked at, its graph's components, and those it is in.
        self._known: dict[Terms, tuple[int, dict[Vertex, Vertex], set[Vertex]]] = {}
        self._others = tuple(n for n in range(len(roads[0].here.args)) if n != roads[0].place)

    def __contains__(self, args: object) -> bool:
        assert isinstance(args, tuple)
        place, facts = self._road.place, self._facts
        mover, stamp = args[:place] + args[place + 1 :], facts.gains + facts.losses
        known = self._known.get(mover)
        if known is None or known[0] != stamp:
            component = self._graph(mover).component
            known = stamp, component, {component[start] for start in self._places(mover)}
            self._known[mover] = known
        return known[1].get(args[place]) in known[2]

    def as_now(self) -> Container[Terms]:
        """The same facts, for as long as the state stays. For a lone mover, a set is quicker."""
        if self._others:
            return self
        places, component = self._places(()), self._graph(()).component
        regions = {component[place] for place in places}
        inside = (vertex for vertex, region in component.items() if region in regions)
        return frozenset((vertex,) for vertex in inside if isinstance(vertex, str))

    def shortcut(self, args: Terms) -> Terms | None:
        """The fact that a trip to this one leaves, if its way changes nothing else."""
        mover = self._road.mover(args)
        places = self._places(mover)
        return self._road.placed(mover, places[0]) if self._traceless and len(places) == 1 else None

    def route(self, args: Terms) -> Iterator[Atom]:
        """The fewest moves that make a fact within reach hold. Take each before the next."""
        if args in self._facts.facts:
            return
        mover, target = self._road.mover(args), args[self._road.place]
        graph, places = self._graph(mover), self._places(mover)
        starts = [each for each in places if graph.component[each] == graph.component[target]]
        starts = starts or places
        if direct := self._move(mover, starts[0], target):
            yield from direct
            return
        came: dict[Vertex, str | None] = dict.fromkeys(starts)
        queue: deque[tuple[Vertex, str]] = deque((start, start) for start in starts)
        while target not in came:
            vertex, place = queue.popleft()
            for other in graph.successors[vertex]:
                if other not in came:
                    came[other] = place
                    if isinstance(other, str):
                        queue.append((other, other))
                    else:
                        queue.appendleft((other, place))
        self._effort.spent += len(came)
        stops = [target]
        while (before := came[stops[-1]]) is not None:
            stops.append(before)
        for start, end in pairwise(reversed(stops)):
            yield from self._move(mover, start, end)

    def _move(self, mover: Terms, start: str, end: str) -> list[Atom]:
        return next(filter(None, (edges.move(mover, start, end) for edges in self._edges)), [])

    def _places(self, mover: Terms) -> list[str]:
        """Where the mover now is. Its graph is explored from there."""
        graph, facts = self._graph(mover), self._facts.index(self._others).facts_at(mover)
        places = [fact[self._road.place] for fact in facts]
        for place in places:
            if place not in graph.component:
                graph.explore(place)
        return places

    def _graph(self, mover: Terms) -> Graph:
        if mover not in self._graph_of:
            keys = tuple(edges.key(mover) for edges in self._edges)
            roads = [edges for edges, key in zip(self._edges, keys, strict=True) if key is not None]
            if keys not in self._graphs:
                self._graphs[keys] = Graph(roads, mover)
            self._graph_of[mover] = self._graphs[keys]
        return self._graph_of[mover]
