"""Where work on a goal stands, and what takes it further.

A *job* is an instance of a method, under way for one goal. It waits at a *position*, before one of
the steps, and carries the values of the variables that it has bound. A *move* takes one job, or
one pending goal, through one step.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from ebpd.model.atoms import Terms
from ebpd.planning.operators import CompiledOperator
from ebpd.query.query import Query
from ebpd.query.relation import Fact, Picker, Relation
from ebpd.semantics.methods import Method, Option


@dataclass(eq=False)
class Position:
    """The place before step `number` of a method. `jobs` has what each job there carries.

    `protects` gives, from that, the facts which the job relies on. A position `prepares` if any
    number of jobs can start at a later one once its step is taken, as after a calibration.
    """

    method: Method
    number: int
    carried: Terms
    jobs: Relation
    after: "Position | None"
    for_subgoals: bool
    protects: list[tuple[Relation, Picker]] = field(default_factory=list)
    prepares: bool = False

    @property
    def steps_left(self) -> int:
        return len(self.method.steps) - self.number


Job = tuple[Position, Terms, list[Fact]]  # where it waits, what it carries and what it protects


class RowParts(NamedTuple):
    """Where a row has the objects of the goal, the step, the job and the inserted action."""

    goal: slice
    step: slice
    job: slice
    inserted: slice


class Move(NamedTuple):
    """A query whose rows are the ways to take one option of a step."""

    query: Query
    parts: RowParts
    position: Position
    option: Option
    op: CompiledOperator
    fresh: bool  # it starts a job
    serves: tuple[Relation, bool] | None  # the relation and the sign of its goals
    looks_ahead: bool = False  # it also finds the next step ready
    inserted: CompiledOperator | None = None  # the dropped operator that it takes first
    legs_after: int = 0  # that its goals have yet to go, if they are waypoints
