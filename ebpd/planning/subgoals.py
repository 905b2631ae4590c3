"""SubgoalStack: the open preconditions of a step, which clearing methods are called for.

They lie on a stack, above the goal that they are for, as each may have subgoals of its own. Only
the top one is pending. Jobs under way go on meanwhile, but no other goal is started, as it might
undo the clearing.
"""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from itertools import islice

from ebpd.model.atoms import Atom, Literal, Terms
from ebpd.planning.agenda import Agenda
from ebpd.planning.kernels import Kernel, is_static
from ebpd.planning.numbers.stocking import stock_up
from ebpd.planning.positions import Job
from ebpd.planning.world import Goal, World, holds
from ebpd.query.joins import Condition
from ebpd.query.query import Query
from ebpd.query.relation import Relation, picker
from ebpd.semantics.trends import LESS, MORE, is_trend, remedies_in


class _Blocked:
    """A step with subgoals. `others` are its other conditions, and `inputs` what is known of it."""

    def __init__(
        self, world: World, inputs: Terms, others: list[Condition], subgoals: list[Literal]
    ) -> None:
        terms = tuple(dict.fromkeys(term for each in subgoals for term in each.atom.args))
        self._subgoals = [(each, picker(each.atom.args, terms)) for each in subgoals]
        self._relations = [world.relation(each.atom) for each in subgoals]
        self._numeric = [bool(remedies_in(world.domain, each)) for each in subgoals]
        self._wanted = world.wanted
        own = list(map(world.condition, subgoals))
        self._query = cache(lambda *met: world.query(others + [own[n] for n in met], terms, inputs))

    def needs(self, values: Terms) -> tuple[list[Goal], list[list[Literal]]]:
        """Its subgoals, for objects with which as many of the first as can be hold already.

        Those that are facts come first. Then come, for each false comparison, the trends it wants.
        """
        rows, met = self._query().rows(values, most=2), list[int]()
        for each in range(len(self._subgoals)) if len(rows) > 1 else ():
            if better := self._query(*met, each).rows(values, most=1):
                rows, met = better, [*met, each]
        facts, trends = [], []
        for number, (((name, _), sign), pick) in enumerate(self._subgoals if rows else ()):
            if not self._numeric[number]:
                facts.append((self._relations[number], pick(rows[0]), sign))
            elif wanted := self._wanted(Literal(Atom(name, pick(rows[0])), sign)):
                trends.append(wanted)
        return facts, trends


@dataclass(slots=True)
class _Frame:
    """A subgoal, with all the subgoals of the step that waits for it."""

    fact: Goal
    needs: list[Goal]
    started: bool = False


@dataclass(eq=False)
class _Protected:
    """The facts of one predicate and sign that a clearing method's choices must leave alone."""

    agenda: Agenda
    needed: dict[Goal, int]
    relation: Relation
    positive: bool

    def __contains__(self, args: object) -> bool:
        assert isinstance(args, tuple)
        goal = self.relation, args, self.positive
        return (
            self.needed.get(goal, 0) > 0
            or self.agenda.is_settled(goal)
            or self.agenda.protects(goal)
        )


class SubgoalStack:
    """A subgoal is known by the relation that `pending` gives for it, to tell it from a goal."""

    def __init__(self, world: World, agenda: Agenda) -> None:
        self._world, self._agenda = world, agenda
        self._pending: dict[tuple[Relation, bool], Relation] = {}
        self._blocked: dict[Relation, list[_Blocked]] = {}
        self._goals: dict[tuple[Relation, bool], Query] = {}
        self._stack: dict[Goal, _Frame] = {}
        self._needed: dict[Goal, int] = defaultdict(int)
        self._root: Goal | None = None  # the goal or the job that the stack is for
        self.none_open = world.new_relation("no subgoals", [()])
        self._given_up: set[Goal] = set()

    def pending(self, pattern: Literal) -> Relation:
        """The top subgoal, if it is of this predicate and sign and has no job yet."""
        key = self._world.relation(pattern.atom), pattern.positive
        return self._pending.setdefault(key, self._world.new_relation(pattern.atom.name))

    def spares(self, effect: Literal) -> Condition:
        """The effect undoes no settled goal, and nothing that a job or a waiting step needs."""
        relation = self._world.relation(effect.atom)
        protected = _Protected(self._agenda, self._needed, relation, not effect.positive)
        return Condition(protected, effect.atom.args, False)

    def expect(self, waiting: Relation, terms: Terms, kernel: Kernel) -> None:
        """Note a step with subgoals. The facts of `waiting`, jobs or goals, are values of `terms`.

        What later steps need and can change is not asked, as the clearing may change it.
        """
        world = self._world
        open_ = [world.condition(each) for each in kernel.subgoals]
        rest = [c for c in kernel.possible if c not in open_ and (c in kernel.own or is_static(c))]
        self._blocked.setdefault(waiting, []).append(_Blocked(world, terms, rest, kernel.subgoals))

    def serve(self, goal: Literal) -> None:
        """Note a kind of goal that may be waiting for subgoals."""
        terms = tuple(f"?{number}" for number in range(len(goal.atom.args)))
        query = self._world.query([Condition(self._agenda.pending(goal), terms)], terms)
        self._goals[self._world.relation(goal.atom), goal.positive] = query

    def expand(self, jobs: Mapping[Goal, Job]) -> bool:
        """When no step can be taken: make some subgoal pending, or say that there is none.

        It is one of the top subgoal's, or else of a job's; failing those, a goal is taken up. At a
        dead end, the goal or job at the bottom is set aside until `reset`.
        """
        if self._stack:
            top, frame = next(reversed(self._stack.items()))
            counts = frame.fact[0].name.startswith((MORE, LESS))
            if top not in jobs and not counts and holds(frame.fact):
                self.finish(top)
                return True
            if self._push(*((jobs[top][0].jobs, jobs[top][1]) if top in jobs else top[:2])):
                return True
            self._give_up(jobs)
        for goal, (position, values, _) in jobs.items() if self._blocked else ():
            if goal not in self._given_up and self._push(position.jobs, values):
                self._root = goal
                return True
        for (relation, positive), query in self._goals.items():
            if (args := query.first()) is not None:
                self._root = relation, args, positive
                self._open(self._root, [])
                return True
        return False

    def start(self, subgoal: Goal) -> None:
        """Note that a job has begun for it. Once that is for the goal itself, others may begin."""
        frame = self._stack[subgoal]
        frame.started = True
        subgoal[0].discard(subgoal[1])
        if not frame.needs:
            self._agenda.claim(frame.fact)
            self.finish(subgoal)

    def finish(self, subgoal: Goal) -> None:
        """Take it off the stack, with all above it. The one below is looked at again."""
        while subgoal in self._stack:
            (relation, args, _), frame = self._stack.popitem()
            relation.discard(args)
            for need in frame.needs:
                self._needed[need] -= 1
        if not self._stack:
            self.none_open.add(())
        elif not self._stack[top := next(reversed(self._stack))].started:
            top[0].add(top[1])

    def reset(self) -> None:
        if self._stack:
            self.finish(next(iter(self._stack)))
        self._given_up.clear()

    def _give_up(self, jobs: Mapping[Goal, Job]) -> None:
        assert self._root
        self._given_up.update(self._stack, [self._root])
        self.finish(next(iter(self._stack)))
        if self._root not in jobs and self._root[0] not in self._pending.values():
            self._agenda.claim(self._root)

    def _push(self, waiting: Relation, values: Terms) -> bool:
        """Take the first open subgoal of the step with the fewest, if none is on the stack."""
        best: tuple[list[Goal], list[Goal]] | None = None
        for step in self._blocked.get(waiting, ()):
            needs, trends = step.needs(values)
            open_ = [each for each in needs if not holds(each)]
            for wanted in trends:
                open_ += [self._served(wanted)]
            needs = needs or open_
            is_better = open_ and (best is None or len(open_) < len(best[0]))
            if is_better and all(map(self._is_new, open_)):
                best = open_, needs
        if best is None:
            return False
        relation, args, _ = first = best[0][0]
        subgoal = Literal(Atom(relation.name, args))
        if is_trend(subgoal) and stock_up(self._world, subgoal):
            self._agenda.settle()
        else:
            self._open(first, best[1])
        return True

    def _served(self, trends: list[Literal]) -> Goal:
        """The first of the trends that can be taken up, if any can."""
        goals = [(self._world.relation(atom), atom.args, True) for atom, _ in trends]
        return next(filter(self._is_new, goals), goals[0])

    def _is_new(self, fact: Goal) -> bool:
        """Whether some method is for it, and it is not on the stack."""
        return (fact[0], fact[2]) in self._pending and self._known(fact) not in self._stack

    def _open(self, fact: Goal, needs: list[Goal]) -> None:
        for relation, args, _ in islice(reversed(self._stack), 1):
            relation.discard(args)
        self._stack[subgoal := self._known(fact)] = _Frame(fact, needs)
        for need in needs:
            self._needed[need] += 1
        subgoal[0].add(subgoal[1])
        self.none_open.discard(())

    def _known(self, fact: Goal) -> Goal:
        return self._pending[fact[0], fact[2]], fact[1], fact[2]
