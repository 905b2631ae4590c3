"""The planner behind unified-planning's OneshotPlanner interface."""

import warnings
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import IO, Any

from unified_planning.engines import (
    Engine,
    LogLevel,
    LogMessage,
    OptimalityGuarantee,
    PlanGenerationResult,
)
from unified_planning.engines import PlanGenerationResultStatus as Status
from unified_planning.engines.mixins import OneshotPlannerMixin
from unified_planning.model import ProblemKind
from unified_planning.model.problem_kind_versioning import LATEST_PROBLEM_KIND_VERSION
from unified_planning.plans import ActionInstance, SequentialPlan

from ebpd.errors import InputError, InternalError, TimeLimitError
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.planning.solver import Solver
from ebpd.query.effort import Deadline
from ebpd.scope.library import Library
from ebpd.syntax import files
from ebpd.up.conversion import TASK, by_name, convert

# A quality metric is accepted and not optimised, as by any satisficing planner.
_FEATURES = (
    "ACTION_BASED FLAT_TYPING HIERARCHICAL_TYPING NEGATIVE_CONDITIONS EQUALITIES PLAN_LENGTH "
    "ACTIONS_COST STATIC_FLUENTS_IN_ACTIONS_COST INT_NUMBERS_IN_ACTIONS_COST "
    "REAL_NUMBERS_IN_ACTIONS_COST"
)


class SchemaPlanner(Engine, OneshotPlannerMixin):  # type: ignore[misc]
    """Plans with the schemata in a file or folder. Failing proves nothing about the problem."""

    def __init__(self, schemata: str | PathLike[str], outside_scope: bool = False) -> None:
        Engine.__init__(self)
        OneshotPlannerMixin.__init__(self)
        self._outside_scope = outside_scope
        self._schemata = [
            replace(schema, task=schema.task._replace(name=TASK.name))
            for path in files.find([Path(schemata)], files.Kind.SCHEMA)
            if isinstance(schema := files.read(path), Schema)
        ]
        if not self._schemata:
            raise InputError(f"{schemata}: expected an activity schema")

    @property
    def name(self) -> str:
        return "ebpd-tvla"

    @staticmethod
    def supported_kind() -> ProblemKind:
        return ProblemKind(_FEATURES.split(), version=LATEST_PROBLEM_KIND_VERSION)

    @staticmethod
    def supports(problem_kind: ProblemKind) -> bool:
        return bool(problem_kind <= SchemaPlanner.supported_kind())

    @staticmethod
    def satisfies(optimality_guarantee: OptimalityGuarantee) -> bool:
        return bool(optimality_guarantee == OptimalityGuarantee.SATISFICING)

    def _solve(
        self,
        problem: Any,
        heuristic: object = None,
        timeout: float | None = None,
        output_stream: IO[str] | None = None,
    ) -> PlanGenerationResult:
        if heuristic is not None or output_stream is not None:
            warnings.warn(f"{self.name} uses no heuristic and no output stream", stacklevel=2)
        if not self.supports(problem.kind):
            return self._failure(
                Status.UNSUPPORTED_PROBLEM, "the problem is not of a supported kind"
            )
        try:
            deadline = Deadline(timeout)
            domain, converted = convert(problem)
            library = Library(PlanningDomain(domain), self._schemata)
            result = Solver(library, outside_scope=self._outside_scope).solve(converted, deadline)
        except InputError as error:
            return self._failure(Status.UNSUPPORTED_PROBLEM, error)
        except TimeLimitError as error:
            return self._failure(Status.TIMEOUT, error)
        except InternalError as error:
            return self._failure(Status.INTERNAL_ERROR, error)
        if result.plan is None:
            return self._failure(Status.UNSOLVABLE_INCOMPLETELY, result)
        actions, objects = by_name(problem.actions), by_name(problem.all_objects)
        steps = [
            ActionInstance(actions[name], [objects[term] for term in args])
            for name, args in result.plan
        ]
        metrics = {"schema": result.schema, "origin": result.origin}
        plan = SequentialPlan(steps, problem.environment)
        return PlanGenerationResult(Status.SOLVED_SATISFICING, plan, self.name, metrics)

    def _failure(self, status: Status, cause: object) -> PlanGenerationResult:
        messages = [LogMessage(LogLevel.INFO, str(cause))]
        return PlanGenerationResult(status, None, self.name, log_messages=messages)
