"""Where a mover can go on one-way roads: the places that are still ahead on its route.

A mover's route is the longest chain of regions from where it is. Any chain would do for the proof.
"""

from collections.abc import Container, Iterator
from typing import NamedTuple

from ebpd.guarantees.regions import Asked, Graph, Regions, Vertex
from ebpd.model.atoms import Terms
from ebpd.semantics.travel import Road


class _Chain(NamedTuple):
    """A region's places, how many the longest chain from it has, and that chain's next region.

    The `name` breaks ties, and does not depend on where the search began.
    """

    places: list[str]
    length: int
    next: Vertex | None
    name: str


class Routes(Regions):
    """A mover that is in several places at once goes nowhere."""

    def __init__(self, roads: list[Road], asked: Asked) -> None:
        super().__init__(roads, asked)
        self._chains: dict[Graph, dict[Vertex, _Chain]] = {}
        self._routes: dict[Terms, tuple[list[str], dict[str, int]]] = {}

    def __contains__(self, args: object) -> bool:
        assert isinstance(args, tuple)
        _, rank, now = self._route(self._road.mover(args))
        return args in self._facts.facts or rank.get(args[self._road.place], -1) >= now

    def as_now(self) -> Container[Terms]:
        return self

    def movers(self) -> list[Terms]:
        return list(dict.fromkeys(map(self._road.mover, self._facts.ordered())))

    def ahead(self, mover: Terms) -> Iterator[Terms]:
        """Its facts that are within reach, the nearest first."""
        places, _, now = self._route(mover)
        ahead = map(places.__getitem__, range(now, len(places)))
        for place in ahead if now < len(places) else self._places(mover):
            self._effort.spent += 1
            yield self._road.placed(mover, place)

    def _route(self, mover: Terms) -> tuple[list[str], dict[str, int], int]:
        """Its places; for each, where its region starts among them; and that for the mover."""
        here = self._places(mover)
        if len(here) != 1:
            return [], {}, 0
        if mover not in self._routes:
            graph = self._graph(mover)
            chains, places, rank = self._chains_of(graph), list[str](), dict[str, int]()
            region: Vertex | None = graph.component[here[0]]
            while region is not None:
                own, _, region, _ = chains[region]
                rank |= dict.fromkeys(own, len(places))
                places += own
            self._effort.spent += len(places)
            self._routes[mover] = places, rank
        places, rank = self._routes[mover]
        return places, rank, rank.get(here[0], len(places))

    def _chains_of(self, graph: Graph) -> dict[Vertex, _Chain]:
        chains = self._chains.setdefault(graph, {})
        for members in graph.found[len(chains) :]:
            beyond = {graph.component[end] for start in members for end in graph.successors[start]}
            ways = [
                (chains[each].length, chains[each].name, each) for each in beyond - {members[0]}
            ]
            length, _, best = max(ways, key=lambda way: way[:2], default=(0, "", None))
            places = sorted(each for each in members if isinstance(each, str))
            chains[members[0]] = _Chain(places, len(places) + length, best, min(map(str, members)))
        return chains
