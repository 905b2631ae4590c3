"""Which goals wait for which, kept up as goals are settled and unsettled."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator

from ebpd.model.atoms import Literal, Terms, is_variable
from ebpd.model.guarantee import Precedence
from ebpd.planning.world import Goal, World
from ebpd.query.joins import Condition
from ebpd.query.relation import Fact


class Order:
    """Goals are linked through *barriers*, so that m goals before n others take m + n links.

    `waiting` counts, of a goal, its shut barriers, and of a barrier, its unsettled goals.
    """

    def __init__(self) -> None:
        self.waiting: dict[Hashable, int] = defaultdict(int)
        self.barriers: dict[Goal, list[Hashable]] = {}
        self._behind: dict[Hashable, list[Goal]] = {}
        self._settled: set[Goal] = set()

    def add_rule(
        self, rule: Precedence, world: World, goals: Callable[[Literal], set[Terms]]
    ) -> None:
        """One barrier for each value of the variables that the later goal shares."""
        known = {term for atom in (rule.earlier.atom, *rule.given) for term in atom.args}
        shared = tuple(t for t in rule.later.atom.args if t in known and is_variable(t))

        def matches(pattern: Literal, tests: list[Condition]) -> Iterator[tuple[Goal, Terms]]:
            terms, relation = pattern.atom.args, world.relation(pattern.atom)
            wanted = Condition(world.new_relation("goals", goals(pattern)), terms)
            for row in world.query([wanted, *tests], terms + shared).rows():
                yield (relation, row[: len(terms)], pattern.positive), row[len(terms) :]

        behind: dict[Terms, list[Goal]] = {}
        for goal, key in matches(rule.later, []):
            behind.setdefault(key, []).append(goal)
        given = [world.condition(Literal(atom)) for atom in rule.given]
        for goal, key in matches(rule.earlier, given):
            if key in behind:
                self.link(goal, id(behind[key]), behind[key])

    def link(self, earlier: Goal, barrier: Hashable, later: list[Goal]) -> None:
        """`earlier` is not settled yet. A barrier always has the same `later`."""
        self.barriers.setdefault(earlier, []).append(barrier)
        self._behind[barrier] = later
        self._count(barrier, +1, [])

    def mark(self, goal: Goal, settled: bool, touched: list[Fact]) -> None:
        """Add to `touched` the facts of the goals whose barriers have opened or shut by it."""
        if settled != (goal in self._settled):
            (self._settled.add if settled else self._settled.remove)(goal)
            for barrier in self.barriers[goal]:
                self._count(barrier, -1 if settled else +1, touched)

    def _count(self, barrier: Hashable, step: int, touched: list[Fact]) -> None:
        before = self.waiting[barrier]
        self.waiting[barrier] = before + step
        if not (before and before + step):
            for goal in self._behind[barrier]:
                self.waiting[goal] += step
                touched.append(goal[:2])
