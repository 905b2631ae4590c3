"""What methods are made of: a schema's routines as runs of operators, and their helpers."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ebpd.branching.branches import Brancher, with_branches
from ebpd.guarantees.coherence import unsupported
from ebpd.model.atoms import Atom, Literal, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import CLEARING, CLOSING, Schema
from ebpd.proving.evidence import Evidence
from ebpd.proving.mutexes import Mutexes
from ebpd.proving.plain import plain, written
from ebpd.proving.rehearsal import Rehearsal
from ebpd.proving.runs import Concretizer, Course
from ebpd.proving.weakest import Ways
from ebpd.semantics.compiler import methods_of
from ebpd.semantics.constructs import is_strips
from ebpd.semantics.steps import Instance, dropped
from ebpd.semantics.travel import changed_by


class RefusalError(Exception):
    """No proof is attempted. The message says why, and what the user can do."""


class Routine(NamedTuple):
    """`readings` choose an operator for each step. `runs` are those that meet `goal`."""

    role: str
    goal: Literal | None
    readings: list[list[Instance]]
    runs: list[Course]

    @property
    def operators(self) -> list[Operator]:
        return list(dict.fromkeys(use.operator for uses in self.readings for use in uses))

    def __str__(self) -> str:
        return f"({' '.join(written(use.operator).name for use in self.readings[0])})"


class Material:
    """`helpers` go in anywhere: dropped operators, and steps that a routine can do without."""

    def __init__(self, domain: Domain, hierarchy: Hierarchy, schema: Schema) -> None:
        self.domain, self.task = domain, schema.task.args
        self.evidence = Evidence(schema, hierarchy)
        self._formulas = [goal for each in schema.demonstrations for goal in each.goal_formulas]
        self.concretizer = Concretizer(domain, hierarchy, schema)
        followed = domain
        if not is_strips(domain):
            heads = [step.head for step in schema.steps] + [r.concrete for r in hierarchy.operators]
            followed = Brancher(domain).domain(head.name for head in heads)
            hierarchy = with_branches(hierarchy, followed)
        self.routines = list(self._routines(schema, followed, hierarchy))
        self.kept = list(dict.fromkeys(o for each in self.routines for o in each.operators))
        self.dropped = [
            o for each in dropped(followed.operators, hierarchy) for o in plain(followed, each)
        ]
        self.usable = [each for each in self.dropped if not unsupported(domain, written(each))]
        self.changing = changed_by([*self.kept, *self.usable])
        self.mutexes = Mutexes([*self.kept, *self.dropped], self.evidence)
        self.brackets = [
            o for r in self.routines if not r.goal or r.role == CLOSING for o in r.operators
        ]
        self.optional = list(self._optional())
        clearing = [r for r in self.routines if r.role == CLEARING and len(r.readings[0]) == 1]
        own = [*self.brackets, *self.optional, *(o for each in clearing for o in each.operators)]
        self.helpers = list(
            dict.fromkeys([*(each for each in self.usable if not each.exchanged), *own])
        )
        for reason in self._refusals(schema):
            raise RefusalError(reason)

    def _routines(
        self, schema: Schema, followed: Domain, hierarchy: Hierarchy
    ) -> Iterator[Routine]:
        for method in methods_of(schema, followed, hierarchy):
            choices = [
                [
                    o.action._replace(operator=each)
                    for o in options
                    for each in plain(followed, o.action.operator)
                ]
                for options in method.options
            ]
            for step, own in zip(method.steps, choices, strict=True):
                if not own:
                    raise RefusalError(
                        f"no operator of the domain does the step {step.head}; "
                        "learn the schema again with this domain"
                    )
            readings, goal = self.concretizer.readings(choices), method.goal
            runs = list(self.concretizer.runs(readings, goal)) if goal else []
            yield Routine(method.role, goal, readings, runs)

    def _optional(self) -> Iterator[Operator]:
        """A run's first steps, if they are not about its goal and another run is without them."""
        runs = [
            run for routine in self.routines if routine.role != CLEARING for run in routine.runs
        ]
        for run in runs:
            goal, own = run.goals[0].atom, set(run.goals[0].atom.args) - set(self.task)
            alike = [
                [u.operator for u in each.uses]
                for each in runs
                if shape(each.goals[0].atom) == shape(goal)
            ]
            for use in run.uses[:-1]:
                alone = any([u.operator for u in each.uses] == [use.operator] for each in runs)
                spared = any(use.operator.name not in [o.name for o in each] for each in alike)
                if (
                    not own.isdisjoint(use.args)
                    or not (alone or spared)
                    or not self._is_undone(use, run)
                ):
                    break
                yield use.operator

    @staticmethod
    def _is_undone(use: Instance, run: Course) -> bool:
        """A later step uses up something that it brought about, as cooking does a clean pan."""
        later = [effect for each in run.uses[run.uses.index(use) + 1 :] for effect in each.changes]
        return any(effect.negated() in later for effect in use.changes)

    def _refusals(self, schema: Schema) -> Iterator[str]:
        """What is known to be beyond a proof before any method is drafted."""
        for operator in self.kept:
            if reason := unsupported(self.domain, written(operator)):
                yield f"{reason}; write it without that, or plan with no guarantee"
        for routine in self.routines if not any(step.goal for step in schema.steps) else ():
            names = [use.operator.name for use in routine.readings[0]]
            if len(set(names)) < len(names):
                yield (
                    "the schema states no purposes, and its steps do not fall into one routine "
                    "for each goal; learn it again from its experience"
                )

    def not_of_facts(self) -> RefusalError:
        like = f" such as {self._formulas[0]}" if self._formulas else ""
        return RefusalError(
            f"the demonstration has a goal{like} with a choice or a comparison, which prove does "
            "not take; show one whose goals are facts"
        )

    def is_unseen(self, fact: Atom) -> bool:
        """It is of a kind that the demonstration had neither at the start nor as a goal."""
        never = self.evidence.never_held(fact) and not self.evidence.was_goal(Literal(fact))
        return never and fact.name in self.changing

    def rehearsal(
        self,
        ways: Ways,
        helpers: list[Operator],
        is_optional: Callable[[Operator, Literal, int], bool],
    ) -> Rehearsal:
        return Rehearsal(
            self.domain, ways, helpers, self.mutexes, self.evidence, self.is_unseen, is_optional
        )
