"""Which preconditions of a loop's methods are subgoals, in what order, and when each is pursued."""

from collections.abc import Iterable, Iterator
from itertools import permutations, product

from ebpd.model.atoms import EQUALITY, Atom, Literal, within
from ebpd.model.domain import Domain
from ebpd.model.schema import CLEARING
from ebpd.semantics.methods import Method, Option, kind_of
from ebpd.semantics.regression import last_effects, net_effects, preconditions
from ebpd.semantics.sorts import Sort, Sorts
from ebpd.semantics.steps import Instance
from ebpd.semantics.trends import is_trend, remedies_in

_Ranges = dict[str, set[Sort]]  # the sorts that each term of a method can take


class Clearing:
    """The methods of one loop that may be called for a precondition."""

    def __init__(self, domain: Domain, sorts: Sorts, methods: Iterable[Method]) -> None:
        self._domain, self._sorts = domain, sorts
        self._callable = [
            (method, start, achieved)
            for method in methods
            if (method.role == CLEARING or is_trend(method.goal)) and all(method.options)
            for start in range(len(method.steps))
            for achieved in method.achieves(start)
        ]
        self._kinds = {kind_of(achieved) for _, _, achieved in self._callable}

    def with_subgoals(self, method: Method) -> Method:
        """The method, with the filters that can be achieved as subgoals.

        A comparison can if some method moves a quantity its way. Where a clearing method puts a
        thing aside, though, it takes a place that is free, and makes none.
        """
        if not (self._callable and all(method.options)):
            return method

        def split(number: int, option: Option) -> Option:
            is_choice = method.role == CLEARING and number > 0
            own = tuple(
                each
                for each in option.filters
                if not self._kinds.isdisjoint(map(kind_of, remedies_in(self._domain, each)))
                or (
                    any(self._achievers(method, each))
                    and not (is_choice and not within(each.atom.args, method.subject))
                )
            )
            late = tuple(each for each in own if number and self._is_late(method, number, each))
            apart = tuple(e for pair in permutations(own, 2) for e in self._apart(method, *pair))
            filters = tuple(each for each in option.filters if each not in own)
            return option._replace(filters=filters, subgoals=own, late=late, apart=apart)

        options = (tuple(split(n, each) for each in step) for n, step in enumerate(method.options))
        return method._replace(options=tuple(options))

    def _apart(self, method: Method, subgoal: Literal, other: Literal) -> list[Literal]:
        """That two terms differ, if otherwise all work for one subgoal would undo the other."""
        found = []
        for work, achieved in self._achievers(method, subgoal):
            names = dict(zip(achieved.atom.args, subgoal.atom.args, strict=True))
            undone = [
                e.negated().bind(names) for e in net_effects(work) if within(e.atom.args, names)
            ]
            alike = [each.atom.args for each in undone if kind_of(each) == kind_of(other)]
            pairs = [
                {p for p in zip(a, other.atom.args, strict=True) if p[0] != p[1]} for a in alike
            ]
            found.append({pair for each in pairs if len(each) == 1 for pair in each})
        shared = sorted(set.intersection(*found)) if found else []
        return [Literal(Atom(EQUALITY, pair), False) for pair in shared]

    def _is_late(self, method: Method, number: int, subgoal: Literal) -> bool:
        """Whether a later step's subgoal is left until that step, and not met before the first.

        It is if the steps before it and the work for it would undo each other, as when each needs
        the hands for something else. But not if those steps take what that work needs: a cupboard
        is opened before the hand is full.
        """
        before, ours = method.actions[:number], self._ranges(method.actions)
        needed, effects = preconditions(before), last_effects(before)
        taken = [each for each in needed if each.negated() in effects]
        conditions = [each for action in before for each in action.conditions]
        undone = [each.negated() for action in before for each in action.changes]
        clashes = self._meet([subgoal], ours, undone, ours)
        for work, _ in self._achievers(method, subgoal):
            theirs = self._ranges(work)
            if self._meet(taken, ours, preconditions(work), theirs):
                return False
            clashes |= self._meet(
                conditions, ours, [e.negated() for e in net_effects(work)], theirs
            )
        return clashes

    def _achievers(
        self, method: Method, literal: Literal
    ) -> Iterator[tuple[list[Instance], Literal]]:
        """The actions of each method, or end of one, that may achieve a literal, and as what."""
        for other, start, achieved in self._callable if kind_of(literal) in self._kinds else ():
            if kind_of(achieved) == kind_of(literal):
                ours, theirs = self._ranges(method.actions), self._ranges(other.actions)
                if self._meet([literal], ours, [achieved], theirs):
                    yield other.actions[start:], achieved

    def _ranges(self, actions: list[Instance]) -> _Ranges:
        ranges: _Ranges = {}
        for action in actions:
            for name, term in zip(action.operator.variables, action.args, strict=True):
                own = self._sorts.range(action.operator, name)
                ranges[term] = own & ranges.get(term, own)
        return ranges

    @staticmethod
    def _meet(first: list[Literal], ours: _Ranges, second: list[Literal], theirs: _Ranges) -> bool:
        """Whether a literal of the first list may be one of the second."""
        return any(
            kind_of(one) == kind_of(other)
            and all(
                a not in ours or b not in theirs or ours[a] & theirs[b]
                for a, b in zip(one.atom.args, other.atom.args, strict=True)
            )
            for one, other in product(first, second)
        )
