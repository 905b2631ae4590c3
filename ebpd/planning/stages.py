"""Where work on a goal stands, and what takes it further.

A *job* is a routine under way for one goal. It waits at a *stage*, and carries the values of the
variables that it has bound. A *move* takes one job, or one pending goal, through one step.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from ebpd.model.atoms import Terms
from ebpd.model.routines import Routine
from ebpd.planning.kernels import Option
from ebpd.planning.world import CompiledOperator
from ebpd.query.query import Query
from ebpd.query.relation import Picker, Relation


@dataclass(eq=False)
class Stage:
    """`holds` gives, from what a job carries, the facts that it relies on.

    A stage `prepares` if any number of jobs can then start at a later one.
    """

    routine: Routine
    number: int
    carried: Terms
    jobs: Relation
    after: "Stage | None"
    holds: list[tuple[Relation, Picker]] = field(default_factory=list)
    prepares: bool = False

    @property
    def steps_left(self) -> int:
        return len(self.routine.steps) - self.number

    @property
    def demands(self) -> int:
        return sum(len(step.guards) for step in self.routine.steps)


class RowParts(NamedTuple):
    """Where a row has the objects of the goal, the step, the job and the inserted action."""

    goal: slice
    step: slice
    job: slice
    inserted: slice


class Move(NamedTuple):
    """A `fresh` move starts a job. One that `looks_ahead` also finds the next step ready."""

    query: Query
    parts: RowParts
    stage: Stage
    option: Option
    fresh: bool
    looks_ahead: bool
    inserted: CompiledOperator | None
    serves: tuple[Relation, bool] | None  # the predicate and the sign of its goals
    legs_after: int = 0  # that its goals have yet to go, if they are waypoints
