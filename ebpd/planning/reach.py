"""Where the dropped operators can take something, whatever else they need on the way."""

from ebpd.model.atoms import Atom, Literal, Terms
from ebpd.planning.world import World


class Reach:
    """The facts of a predicate such as `at` that may come to hold. It errs towards yes."""

    def __init__(self, world: World, atom: Atom) -> None:
        self._relation = world.relation(atom)
        self._arrivals, self._departures = [], []
        self._known: set[Terms] = set()
        self._complete = False
        for op in world.dropped:
            operator = op.operator
            sources = [c for c in operator.conditions if c.positive and c.atom.name == atom.name]
            fixed = [c for c in operator.conditions if c.atom.name not in world.domain.fluents]
            conditions = [*map(world.condition, fixed), *world.typing(operator, {})]
            for effect in operator.changes:
                if effect.positive and effect.atom.name == atom.name:
                    there, here = effect.atom.args, sources[0]
                    self._arrivals.append(
                        world.query([*conditions, world.condition(here)], (), there)
                    )
                    self._departures.append(world.query(conditions, there, here.atom.args))

    @staticmethod
    def applies(world: World, literal: Literal) -> bool:
        """Whether every dropped operator that adds such a fact moves on from exactly one other."""
        name = literal.atom.name
        return literal.positive and all(
            sum(c.positive and c.atom.name == name for c in op.operator.conditions) == 1
            for op in world.dropped
            if any(relation.name == name for relation, _ in op.adds)
        )

    def __contains__(self, fact: object) -> bool:
        if fact in self._known or fact in self._relation.facts:
            return True
        if self._complete or not isinstance(fact, tuple):
            return False
        if any(query.first(fact) is not None for query in self._arrivals):
            self._known.add(fact)
        else:
            self._close()
        return fact in self._known

    def _close(self) -> None:
        frontier = self._relation.ordered()
        seen = set(frontier)
        for fact in frontier:
            for query in self._departures:
                fresh = [there for there in query.rows(fact) if there not in seen]
                seen.update(fresh)
                frontier += fresh
        self._known |= seen
        self._complete = True
