"""Following a loop that has routines to clear the way: one goal at a time, on a stack of aims.

An *aim* is a goal, or an *obstacle*: an unmet precondition of the way to the aim below it.
"""

from collections import Counter

from ebpd.model.atoms import Terms
from ebpd.planning.kernels import Script
from ebpd.planning.operators import GroundAction
from ebpd.planning.order import Goal
from ebpd.planning.runner import Runner
from ebpd.planning.ways import Choice, Way, Ways
from ebpd.query.joins import Condition

_TURNS = 16  # how many aims may be taken up for each fact of the problem, before that is cycling


class Clearer:
    def __init__(self, runner: Runner, scripts: list[Script]) -> None:
        self._runner, self._world, self._agenda = runner, runner.world, runner.agenda
        self._turns = _TURNS * self._world.problem.size
        self._needed: Counter[Goal] = Counter()
        self._ways = Ways(self._world, runner.kernels, scripts, self._is_protected)

    def _is_protected(self, fact: Goal) -> bool:
        return self._needed[fact] > 0 or self._agenda.is_settled(fact)

    def run(self) -> None:
        world, agenda = self._world, self._agenda
        queues = []
        for (relation, positive), (way, *_) in self._ways.items():
            terms = tuple(f"?{number}" for number in range(len(way.fact.atom.args)))
            pending = world.query([Condition(agenda.pending(way.fact), terms)], terms)
            queues.append((relation, pending, positive))
            if self._runner.strategy.clears_ahead and self._ways.has_room:
                for args in world.new_relation("goals", agenda.wanted(way.fact)).ordered():
                    if not agenda.is_settled(goal := (relation, args, positive)):
                        self._pursue(goal, only_clear=True)
        length = -1
        while length != len(world.history):
            length = len(world.history)
            for relation, pending, positive in queues:
                while (row := pending.first()) is not None:
                    self._pursue(goal := (relation, row, positive))
                    if not _holds(goal):
                        agenda.claim(goal)
            agenda.release()

    def _pursue(self, goal: Goal, only_clear: bool = False) -> None:
        """With each aim, the stack has what its way needs, which no choice may undo meanwhile."""
        stack: dict[Goal, list[Goal]] = {goal: []}
        while stack and self._turns > 0:
            self._turns -= 1
            self._world.effort.renew()
            aim, needs = stack.popitem()
            self._needed.subtract(needs)
            ways = [
                way
                for way in self._ways[aim[0], aim[2]]
                if not stack or way.clears or (way.finishes and not only_clear)
            ]
            acts = bool(stack) or not only_clear
            if acts and (_holds(aim) or any(self._follow(way, aim) for way in ways)):
                continue
            choices = [
                (obstacles, needs)
                for way in ways
                for row in way.nearly.rows(aim[1], most=1)
                for needs in [[(relation, pick(row), sign) for relation, pick, sign in way.needs]]
                for obstacles in [[need for need in needs if not _holds(need)]]
                if (obstacles or not acts) and not any(o == aim or o in stack for o in obstacles)
            ]
            obstacles, needs = min(choices, key=lambda choice: len(choice[0]), default=([], []))
            if not obstacles:
                break
            stack[aim], stack[obstacles[0]] = needs, []
            self._needed.update(needs)
        self._needed.clear()

    def _follow(self, way: Way, aim: Goal) -> bool:
        """Take all its steps, or none."""
        world, start = self._world, len(self._world.history)
        if not way.ready.rows(aim[1], most=1):
            return False
        self._needed[aim] += 1
        values: Terms | None = aim[1]
        for choices in way.steps:
            values = None if values is None else self._take(choices, values)
        self._needed[aim] -= 1
        if not (done := values is not None and _holds(aim)):
            world.rewind(start)
        self._agenda.settle()
        return done

    def _take(self, choices: list[Choice], values: Terms) -> Terms | None:
        """Take one step, after what it needs refined. Gives the values for the next."""
        carried: list[Terms] = []

        def probe() -> GroundAction | None:
            for op, query, length in choices:
                for row in query.rows(values, most=1):
                    carried.append(row[:length])
                    return op, row[length:]
            return None

        if not (action := probe() or (self._runner.refiner.approach(probe) and probe())):
            return None
        self._world.do(*action)
        self._world.effort.states += 1
        return carried[-1]


def _holds(aim: Goal) -> bool:
    relation, args, positive = aim
    return (args in relation.facts) == positive
