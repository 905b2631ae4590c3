"""Lessons: small problems, cut from a large one, that a person or a general planner can solve.

A lesson has a few goals, the objects that their relaxed plans use, and some neighbours of those to
spare. All its facts are the problem's.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain, zip_longest

from ebpd.model.atoms import Atom, is_variable
from ebpd.model.domain import Domain
from ebpd.model.formula import Formula, free_variables, literals_in
from ebpd.model.problem import Problem
from ebpd.planning.diagnosis.reachability import Reachability
from ebpd.query.effort import Deadline, Effort, ExhaustedError
from ebpd.semantics.execution import Execution
from ebpd.semantics.trends import remedies

MOST_OBJECTS = 25  # unless a single goal takes more; a problem up to this size is small
_CONSIDERED = 60  # the goals of each predicate that a lesson is chosen among
_SHAPES = ((4, 14), (2, 8), (1, 3), (1, MOST_OBJECTS))  # how many goals, and objects to spare
_RESERVED = 3  # places for spare objects, which more goals do not take
_SEEDS = 4  # how many goals of each predicate are tried as the first


def lessons(
    domain: Domain, problem: Problem, wanted: Sequence[Formula], deadline: Deadline
) -> Iterator[Problem]:
    """Different lessons, each with one of the `wanted` goals. They may have no plan."""
    cutter, seen = _Cutter(domain, problem, wanted, deadline), set()
    for turn, seed in enumerate(cutter.seeds()):
        for goals, spare in _SHAPES if turn < 2 else _SHAPES[:2]:
            lesson = cutter.around(seed, goals, spare)
            if (key := (frozenset(lesson.objects), lesson.goal, lesson.goal_formulas)) not in seen:
                seen.add(key)
                yield lesson


class _Cutter:
    def __init__(
        self, domain: Domain, problem: Problem, wanted: Sequence[Formula], deadline: Deadline
    ) -> None:
        self._domain, self._problem, self._wanted = domain, problem, wanted
        self._start = start = Execution(domain, problem)
        self._facts: dict[str, list[Atom]] = defaultdict(list)
        for fact in sorted(chain(problem.static, problem.init, problem.values)):
            for name in dict.fromkeys(fact.args):
                self._facts[name].append(fact)
        effort = Effort(problem.size, deadline)
        means = Reachability(start, problem, domain.operators, effort)
        unmet = start.unmet_goals()
        parts = {
            goal: [
                part
                for each in literals_in(goal)
                if not free_variables(each)
                for part in remedies(each) or [each]
            ]
            for goal in (*wanted, *unmet)
        }
        with suppress(ExhaustedError):
            for own in _by_predicate(wanted):
                effort.renew()
                means.reach([part for goal in own for part in parts[goal]], _CONSIDERED)
        # What each goal takes: the objects of its relaxed plan.
        self._uses: dict[Formula, set[str]] = {}
        for goal, own_parts in parts.items():
            if reached := list(filter(means.has, own_parts)) or not own_parts:
                actions = [a for part in own_parts if reached for a in means.plan(part)]
                atoms = [a.atom for step in actions for a in step.conditions]
                names = chain(
                    _objects_in(goal), *(a.args for a in atoms + [s.head for s in actions])
                )
                self._uses[goal] = {name for name in names if name in problem.objects}
        self._unmet = [goal for goal in unmet if goal in self._uses]

    def seeds(self) -> list[Formula]:
        """Of each predicate in turn, goals that take as many objects as half a lesson has."""

        def misfit(goal: Formula) -> int:
            return abs(len(self._uses[goal]) - MOST_OBJECTS // 2)

        kinds = _by_predicate([goal for goal in self._wanted if goal in self._uses])
        best = [sorted(own, key=misfit)[:_SEEDS] for own in kinds]
        return [goal for turn in zip_longest(*best) for goal in turn if goal]

    def around(self, seed: Formula, most_goals: int, spare: int) -> Problem:
        kept, goals = {*self._uses[seed], *self._problem.task.args}, [seed]
        room = max(MOST_OBJECTS, len(kept) + spare * (len(kept) > MOST_OBJECTS))
        while len(goals) < most_goals:
            others = (goal for goal in self._unmet if goal not in goals)
            nearest = min(others, key=lambda goal: len(self._uses[goal] - kept), default=None)
            if nearest is None or len(kept | self._uses[nearest]) > room - _RESERVED:
                break
            goals.append(nearest)
            kept |= self._uses[nearest]
        used = frozenset(kept)
        for _ in range(min(spare, room - len(kept))):
            kept.update(self._spare(kept, used))
        return self._restricted(kept, goals)

    def _spare(self, kept: set[str], used: Collection[str]) -> list[str]:
        """A twin of a used object, or the one that completes most facts. Scarce types first."""
        types, facts = self._problem.objects, self._facts
        counts = Counter(types[name] for name in kept)
        scores: Counter[str] = Counter()
        for fact in {fact for name in used for fact in facts[name]}:
            if len(outside := {n for n in fact.args if n in types and n not in kept}) == 1:
                scores[outside.pop()] += 1
        for name in self._twins(kept, used):
            scores[name] += len(self._problem.objects)
        extra = counts - Counter(types[name] for name in used)
        return sorted(scores, key=lambda name: (extra[types[name]], -scores[name], name))[:1]

    def _twins(self, kept: set[str], used: Collection[str]) -> Iterator[str]:
        """Objects that no fact tells from a used one, and that no goal is about."""

        def likeness(name: str) -> tuple[str, frozenset[Atom]]:
            own = frozenset(fact.bind({name: "?"}) for fact in self._facts[name])
            return self._problem.objects[name], own

        sizes = {len(self._facts[name]) for name in used}
        known, busy = set(map(likeness, used)), {n for g in self._unmet for n in _objects_in(g)}
        for name in self._problem.objects.keys() - kept - busy:
            if len(self._facts[name]) in sizes and likeness(name) in known:
                yield name

    def _restricted(self, kept: set[str], goals: list[Formula]) -> Problem:
        """The goals that hold at the start stay, as a lesson must show how to keep them."""
        problem, gone = self._problem, self._problem.objects.keys() - kept

        def stays(goal: Formula) -> bool:
            is_there = gone.isdisjoint(_objects_in(goal))
            return goal in goals or (is_there and self._start.holds(goal, {}))

        static, init = (
            frozenset(fact for fact in facts if gone.isdisjoint(fact.args))
            for facts in (problem.static, problem.init)
        )
        return replace(
            problem,
            objects={name: problem.objects[name] for name in sorted(kept)},
            static=static,
            init=init,
            goal=frozenset(filter(stays, problem.goal)),
            goal_formulas=tuple(filter(stays, problem.goal_formulas)),
            written_goal=(),
            values={t: value for t, value in problem.values.items() if gone.isdisjoint(t.args)},
            pddl_name=problem.pddl_name and f"{problem.pddl_name}-lesson",
            metric=None,
        )


def _objects_in(goal: Formula) -> set[str]:
    return {t for each in literals_in(goal) for t in each.atom.args if not is_variable(t)}


def _by_predicate(goals: Sequence[Formula]) -> list[list[Formula]]:
    kinds = defaultdict(list)
    for goal in goals:
        kinds[tuple((each.atom.name, each.positive) for each in literals_in(goal))].append(goal)
    return list(kinds.values())
