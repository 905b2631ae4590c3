"""Which goals wait for which, kept up as goals are settled and unsettled."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator

from ebpd.model.atoms import Atom, Literal, Terms, is_variable, within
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
        """One barrier for each value of the variables by which the rule's two sides meet."""
        link = one_way(rule)
        own = {t for each in link for t in each.atom.args} - {*rule.earlier.atom.args}
        theirs = [
            a
            for a in rule.given
            if link and set(a.args) - own and within(a.args, own | {*rule.later.atom.args})
        ]
        ours = [atom for atom in rule.given if atom not in theirs]
        known = {term for atom in (rule.earlier.atom, *ours) for term in atom.args}
        terms = dict.fromkeys(t for atom in (rule.later.atom, *theirs) for t in atom.args)
        shared = tuple(t for t in terms if t in known and is_variable(t))

        def matches(pattern: Literal, tests: list[Condition]) -> Iterator[tuple[Goal, Terms]]:
            terms, relation = pattern.atom.args, world.relation(pattern.atom)
            wanted = Condition(world.new_relation("goals", goals(pattern)), terms)
            for row in world.query([wanted, *tests], terms + shared).rows():
                yield (relation, row[: len(terms)], pattern.positive), row[len(terms) :]

        behind: dict[Terms, list[Goal]] = {}
        for goal, key in matches(rule.later, [world.condition(Literal(a)) for a in theirs]):
            behind.setdefault(key, []).append(goal)
        given = list(map(world.condition, (*map(Literal, ours), *link)))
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


def one_way(rule: Precedence) -> list[Literal]:
    """That the static fact which relates a rule's two goals does not hold the other way round.

    Of two things that are each no lighter than the other, neither has to come first.
    """
    goals = [set(goal.atom.args) for goal in (rule.earlier, rule.later)]
    sides = [
        own.union(*(a.args for a in rule.given if own & {*a.args} and not other & {*a.args}))
        for own, other in (goals, goals[::-1])
    ]
    links = [
        a
        for a in rule.given
        if len(a.args) == 2 and all(len(side & {*a.args}) == 1 for side in sides)
    ]
    return [Literal(Atom(name, args[::-1]), False) for name, args in links[:1]]
