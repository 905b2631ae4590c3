"""Routes for one mover on a large static map, and straight to a step where any will do.

A relaxed graph lists every place that a mover could be in, for each step anew. That is quadratic
where a move leads anywhere, or where each of many robots has its own place to get to.
"""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms
from ebpd.planning.agenda import Agenda
from ebpd.planning.operators import CompiledOperator, GroundAction
from ebpd.planning.refining.relaxation import UNREACHABLE, Probe, Route
from ebpd.planning.world import World
from ebpd.query.joins import Condition
from ebpd.query.query import Query
from ebpd.query.relation import Fact, Relation
from ebpd.semantics.steps import Instance
from ebpd.semantics.travel import Swap, is_free, swaps

_DEEPEST = 3  # a move needs a charge, which needs a move to the charger
_RIVALS = 64  # how many bindings of one action are compared


class _Road(NamedTuple):
    """`ends` gives the places after one, and `action` the move between two."""

    op: CompiledOperator
    swap: Swap
    place: int
    ends: Query
    action: Query
    anywhere: bool
    shared: bool  # movers of one sort all have the same ends


_Came = dict[str, tuple[str, _Road] | None]  # for each place, the one before it and the road


class Beeline:
    def __init__(self, world: World, agenda: Agenda) -> None:
        self._world, self._agenda = world, agenda
        self._ends: dict[object, dict[str, list[str]]] = {}

    def go_for(self, step: GroundAction, probe: Probe, is_only: Callable[[], bool]) -> bool:
        """Meet the step's goal if that is for a mover to be somewhere, or else make the step ready
        if none is nearer: it `is_only` one, or moves that lead anywhere suffice. If neither is
        done, the world is as it was."""
        world, (op, args), start = self._world, step, len(self._world.history)
        binding = dict(zip(op.operator.variables, args, strict=True))
        places = [each for each in op.operator.changes or op.operator.conditions if each.positive]
        facts = [(each, each.atom.bind(binding).args) for each in places]
        goals = [(world.relation(g.atom), own) for g, own in facts if own in self._agenda.wanted(g)]
        found = [own for relation, _ in _unmet(step) for own in self._achievers.get(relation, ())]
        if (
            len(places) == 1
            and goals
            and goals[0][0] in self._roads
            and not (op.parent and op.operator.changes)
        ):
            done = self._travel(goals[0], _DEEPEST) and len(world.history) > start
        else:
            free = all(is_free(op.operator, atom.name) for op, atom, _ in found)
            done = (free or is_only()) and self._prepare(step, _DEEPEST) and bool(probe())
        if not done:
            world.rewind(start)
        return done

    @cached_property
    def lone_map(self) -> Relation | None:
        """The facts that say where movers are, if only moves on a static map are dropped."""
        world, roads = self._world, [road for own in self._roads.values() for road in own]
        plain = [r.op for r in roads if len(r.op.needs) == len(r.op.adds) == 1 == len(r.swap.kept)]
        only = all(op in plain or not op.operator.changes for op in world.dropped)
        only &= not any(road.anywhere or road.op.operator.comparisons for road in roads)
        return next(iter(self._roads)) if only and len(self._roads) == 1 else None

    def nearest(self, relation: Relation, worker: str, probe: Probe, limit: int) -> Route:
        """What a relaxed graph would find for one worker on the `lone_map`, but sooner."""
        road, came = self._roads[relation][0], _Came()
        added: list[Terms] = []
        try:
            for distance, layer in enumerate(self._layers(relation, (worker,), came), 1):
                if distance >= limit:
                    return Route([], limit)
                for place in layer:
                    added.append((place, worker) if road.place == 0 else (worker, place))
                    relation.add(added[-1])
                self._world.effort.visit()
                if step := probe():
                    ends = [pick(step[1]) for r, pick, _ in step[0].needs if r is relation]
                    end = next((each for each in ends if each in added[-len(layer) :]), None)
                    return Route(self._moves(came, end, road.place) if end else [], distance)
            return Route([], UNREACHABLE)
        finally:
            for fact in added:
                relation.discard(fact)

    def _prepare(self, step: GroundAction, depth: int) -> bool:
        """Bring about what the step lacks. The robot's own place may have to come last."""
        for fact in sorted(_unmet(step), key=lambda fact: fact[0] in self._roads):
            if fact[1] not in fact[0].facts and not (
                depth and self._achieve(fact, step[1], depth - 1)
            ):
                return False
        return step[0].is_ready(step[1])

    def _achieve(self, fact: Fact, company: Terms, depth: int) -> bool:
        """By one action, with the objects of `company` if it can be, or else by a route."""
        world, (relation, args) = self._world, fact
        start = len(world.history)
        for op, atom, query in self._achievers.get(relation, ()):
            if atom.name not in op.operator.exchanged or is_free(op.operator, atom.name):
                rows = query.rows(args, _RIVALS)
                for row in sorted(rows, key=lambda row: -len(set(company).intersection(row)))[:1]:
                    if self._take((op, row), depth):
                        return True
                    world.rewind(start)
        return relation in self._roads and self._travel(fact, depth)

    def _take(self, action: GroundAction, depth: int) -> bool:
        if ready := self._prepare(action, depth):
            self._world.do(*action)
            self._world.effort.visit()
        return ready

    def _travel(self, fact: Fact, depth: int) -> bool:
        """What a move needs may take the mover elsewhere, and then it starts again."""
        for _ in range(2):
            for move in self._route(*fact):
                if not move[0].is_ready(move[1]):
                    others = [each for each in _unmet(move) if each[0] is not fact[0]]
                    if not (
                        depth and all(self._achieve(each, move[1], depth - 1) for each in others)
                    ):
                        return False
                if not self._take(move, 0):
                    break
        return fact[1] in fact[0].facts

    def _route(self, relation: Relation, target: Terms) -> list[GroundAction]:
        place, came = self._roads[relation][0].place, _Came()
        for _ in self._layers(relation, target[:place] + target[place + 1 :], came):
            if target[place] in came:
                break
        return self._moves(came, target, place)

    def _layers(self, relation: Relation, mover: Terms, came: _Came) -> Iterator[list[str]]:
        """Breadth first on the static map. A move that leads anywhere is only ever the first."""
        roads, protected = self._roads[relation], self._agenda.protected(relation).facts
        place, sorts = roads[0].place, tuple(self._world.sorts.of[name] for name in mover)
        facts = relation.index(roads[0].swap.kept).facts_at(mover)
        layer = [fact[place] for fact in facts if fact not in protected]
        came |= dict.fromkeys(layer)
        tables = [
            (r, self._ends.setdefault((r.op, sorts if r.shared else mover), {})) for r in roads
        ]
        while layer:
            last, layer = layer, []
            for road, table in tables:
                for here in last:
                    if (ends := table.get(here)) is None:
                        rows = road.ends.rows((*mover[:place], here, *mover[place:]))
                        ends = table[here] = [end for (end,) in rows]
                    for end in ends:
                        if end not in came:
                            came[end] = here, road
                            layer.append(end)
            tables = [each for each in tables if not each[0].anywhere]
            if layer:
                yield layer

    @staticmethod
    def _moves(came: _Came, end: Terms, place: int) -> list[GroundAction]:
        moves: list[GroundAction] = []
        while link := came.get(end[place]):
            here, road = (*end[:place], link[0], *end[place + 1 :]), link[1]
            moves += [(road.op, row) for row in road.action.rows(here + end, 1)]
            end = here
        return moves[::-1]

    @cached_property
    def _achievers(self) -> dict[Relation, list[tuple[CompiledOperator, Atom, Query]]]:
        """Each query binds an operator by what it moves, and by what cannot be brought about."""
        world, found = self._world, dict[Relation, list[tuple[CompiledOperator, Atom, Query]]]()
        added = {atom.name for op in world.dropped for atom, sign in op.operator.changes if sign}
        for op in sorted(world.dropped, key=lambda op: len(op.operator.changes)):
            for atom in (each.atom for each in op.operator.changes if each.positive):
                own = [swap.here for swap in swaps(op.operator) if swap.there == atom]
                later = [
                    c
                    for c in op.operator.conditions
                    if c.positive and c.atom.name in added and c.atom not in own
                ]
                query = world.query(self._but(op, later), op.operator.variables, atom.args)
                found.setdefault(world.relation(atom), []).append((op, atom, query))
        return found

    @cached_property
    def _roads(self) -> dict[Relation, list[_Road]]:
        found: dict[Relation, list[_Road]] = {}
        for road in self._every_road():
            own = found.setdefault(self._world.relation(road.swap.here), [])
            own += [road] if not own or own[0].place == road.place else []
        return found

    def _every_road(self) -> Iterator[_Road]:
        world = self._world
        for op in world.dropped:
            operator, own = op.operator, swaps(op.operator)
            if len(own) == 1 and (place := (swap := own[0]).place) is not None:
                fixed = [c for c in operator.conditions if c.atom.name not in world.domain.fluents]
                static, (here, there) = world.conditions(operator.parameters, fixed), swap
                mover = {here.args[n] for n in swap.kept}
                yield _Road(
                    op,
                    swap,
                    place,
                    world.query(static, (there.args[place],), here.args),
                    world.query(static, operator.variables, here.args + there.args),
                    is_free(operator, here.name),
                    all(len(a.args) == 1 or mover.isdisjoint(a.args) for a, _ in fixed),
                )

    def _but(self, op: CompiledOperator, later: list[Literal]) -> list[Condition]:
        left_out = list(map(self._world.condition, later))
        return [c for c in self._agenda.insertable(Instance(op.operator, {})) if c not in left_out]


def _unmet(action: GroundAction) -> list[Fact]:
    op, args = action
    return [
        (r, pick(args)) for r, pick, positive in op.needs if positive and pick(args) not in r.facts
    ]
