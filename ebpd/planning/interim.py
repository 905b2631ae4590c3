"""Goals that are wanted only until the facts that they make possible have been achieved."""

from collections import Counter
from collections.abc import Iterator

from ebpd.branching.subgoals import BranchedProblem
from ebpd.model.atoms import Literal
from ebpd.planning.order import Goal
from ebpd.planning.world import World


class InterimGoals:
    def __init__(self, world: World, problem: BranchedProblem) -> None:
        def goal(literal: Literal) -> Goal:
            return world.relation(literal.atom), literal.atom.args, literal.positive

        self._world = world
        self._for = {
            goal(fact): [goal(each) for each in own if each not in problem.lasting]
            for fact, own in problem.interim.items()
        }
        self._uses = Counter(each for own in self._for.values() for each in own)

    def outlived(self) -> Iterator[Goal]:
        """Those whose last use is among the facts that the world has just changed."""
        for relation, args in self._world.touched:
            for each in self._for.pop((relation, args, args in relation.facts), ()):
                self._uses[each] -= 1
                if not self._uses[each]:
                    yield each
