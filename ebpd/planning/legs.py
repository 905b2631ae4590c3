"""Routes over legs: the fewest rides that take each goal's *cargo* from its place to the goal's.

A *ride* is what a leg's first step binds for the others, such as a lift. Routes heed only static
facts and where vehicles can go, so each is searched once for each place and sort of cargo.
"""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from ebpd.model.atoms import Literal, Terms, shape
from ebpd.model.schema import LEG
from ebpd.planning.agenda import Agenda
from ebpd.planning.kernels import Kernels, is_static
from ebpd.planning.world import World
from ebpd.query.query import Query
from ebpd.query.relation import at
from ebpd.semantics.methods import Method


class _Leg(NamedTuple):
    """`board` gives the rides from a fact, and `aboard` those that a cargo is on already.

    `alight` gives the facts that a cargo and its ride lead to.
    """

    board: Query
    aboard: Query
    alight: Query


class _Node(NamedTuple):
    """A place, or with a `leg` one of its rides."""

    leg: int | None
    objects: Terms


def add_waypoints(world: World, agenda: Agenda, kernels: Kernels, methods: list[Method]) -> None:
    """Put before each goal of a leg method the places on its route, as goals of the same method.

    For `(at parcel village)` these may be `(at parcel airport1)` and `(at parcel airport2)`. A goal
    that no route reaches is left as it is.
    """
    networks: dict[Hashable, _Network] = {}
    for method in methods:
        goal, first = method.goal, method.options[0][0]
        if goal and method.role == LEG and len(method.steps) > 1:
            for origin in first.required:
                if (
                    shape(origin.atom) == shape(goal.atom)
                    and origin.negated() in first.action.changes
                ):
                    pairs = enumerate(zip(origin.atom.args, goal.atom.args, strict=True))
                    cargo = tuple(position for position, (old, new) in pairs if old == new)
                    network = networks.setdefault(
                        (goal.atom.name, cargo), _Network(world, goal, cargo)
                    )
                    network.add(kernels, method, origin)
    for network in networks.values():
        network.route_all(agenda)


class _Network:
    """The legs for one predicate. `cargo` are the positions that they leave as they are."""

    def __init__(self, world: World, goal: Literal, cargo: tuple[int, ...]) -> None:
        self._world, self._goal, self._positions, self._cargo = world, goal, cargo, at(cargo)
        self._relation = world.relation(goal.atom)
        self._legs: list[_Leg] = []
        self._personal = False  # whether static facts tell cargoes of one sort apart
        self._next: dict[tuple[Hashable, _Node], list[_Node]] = {}
        self._trees: dict[Hashable, dict[_Node, _Node | None]] = {}

    def add(self, kernels: Kernels, method: Method, origin: Literal) -> None:
        world, cargo = self._world, self._cargo(method.goal_args)
        ride = tuple(term for term in method.carried(1) if term not in method.goal_args)
        (first, *_), (second, *_) = method.options[:2]
        start = kernels.kernel(method, 0, first)
        board = list(filter(is_static, start.own + start.reachable))
        alight = list(filter(is_static, kernels.kernel(method, 1, second).possible))
        aboard = [world.condition(each) for each in second.required if each in first.action.changes]
        aboard += world.typing(second.action.operator.parameters, second.action.binding)
        self._personal |= any(len(t) > 1 and set(t) & set(cargo) for _, t, _ in board + alight)
        self._legs.append(
            _Leg(
                world.query(board, ride, origin.atom.args),
                world.query(aboard, ride, cargo),
                world.query(alight, method.goal_args, cargo + ride),
            )
        )

    def route_all(self, agenda: Agenda) -> None:
        sorts = self._world.sorts.of
        for goal in self._world.new_relation("goals", agenda.wanted(self._goal)).ordered():
            cargo = self._cargo(goal)
            kind = cargo if self._personal else tuple(sorts[name] for name in cargo)
            tree = self._tree(kind, goal)
            route, node = [], tree.get(_Node(None, self._place(goal)))
            while node and tree[node]:
                route += [self._with_cargo(node.objects, goal)] if node.leg is None else []
                node = tree[node]
            if route:
                agenda.lead_up_to((self._relation, goal, True), route[::-1])

    def _tree(self, kind: Hashable, goal: Terms) -> dict[_Node, _Node | None]:
        """Breadth first from where the goal's cargo is: each node, with the one before it."""
        cargo = self._cargo(goal)
        here = self._relation.index(self._positions).facts_at(cargo)
        frontier = [_Node(None, self._place(fact)) for fact in here] or [
            _Node(n, ride) for n, leg in enumerate(self._legs) for ride in leg.aboard.rows(cargo)
        ]
        if (key := (kind, *frontier)) not in self._trees:
            tree = self._trees[key] = dict.fromkeys(frontier)
            for node in frontier:
                if (kind, node) not in self._next:
                    self._next[kind, node] = list(self._after(node, goal))
                fresh = [each for each in self._next[kind, node] if each not in tree]
                tree.update(dict.fromkeys(fresh, node))
                frontier += fresh
        return self._trees[key]

    def _after(self, node: _Node, goal: Terms) -> Iterator[_Node]:
        self._world.effort.renew()
        if node.leg is None:
            fact = self._with_cargo(node.objects, goal)
            for number, leg in enumerate(self._legs):
                yield from (_Node(number, ride) for ride in leg.board.rows(fact))
        else:
            facts = self._legs[node.leg].alight.rows(self._cargo(goal) + node.objects)
            yield from (_Node(None, self._place(fact)) for fact in facts)

    def _place(self, fact: Terms) -> Terms:
        return tuple(name for n, name in enumerate(fact) if n not in self._positions)

    def _with_cargo(self, place: Terms, goal: Terms) -> Terms:
        rest = iter(place)
        return tuple(name if n in self._positions else next(rest) for n, name in enumerate(goal))
