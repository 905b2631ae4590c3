"""The planner behind unified-planning's OneshotPlanner interface."""

import warnings
from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from os import PathLike
from pathlib import Path
from typing import IO, Any, ParamSpec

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

from ebpd.errors import InputError, TimeLimitError, as_own
from ebpd.guarantees.guaranteed import guaranteeing, is_void
from ebpd.model.atoms import TYPE
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.planning.solver import Result, Solver
from ebpd.query.effort import Deadline
from ebpd.scope.library import Library
from ebpd.syntax import files
from ebpd.up.conversion import TASK, Conversion
from ebpd.up.plans import plan_for

P = ParamSpec("P")

# A quality metric is accepted and not optimised, as by any satisficing planner.
_FEATURES = (
    "ACTION_BASED FLAT_TYPING HIERARCHICAL_TYPING NEGATIVE_CONDITIONS EQUALITIES PLAN_LENGTH "
    "ACTIONS_COST STATIC_FLUENTS_IN_ACTIONS_COST INT_NUMBERS_IN_ACTIONS_COST "
    "REAL_NUMBERS_IN_ACTIONS_COST DISJUNCTIVE_CONDITIONS EXISTENTIAL_CONDITIONS "
    "UNIVERSAL_CONDITIONS CONDITIONAL_EFFECTS FORALL_EFFECTS CONTINUOUS_TIME SELF_OVERLAPPING "
    "DURATION_INEQUALITIES STATIC_FLUENTS_IN_DURATIONS INT_TYPE_DURATIONS REAL_TYPE_DURATIONS "
    "UNDEFINED_INITIAL_NUMERIC MAKESPAN FINAL_VALUE SIMPLE_NUMERIC_PLANNING "
    "GENERAL_NUMERIC_PLANNING INT_FLUENTS REAL_FLUENTS INCREASE_EFFECTS DECREASE_EFFECTS "
    "STATIC_FLUENTS_IN_NUMERIC_ASSIGNMENTS FLUENTS_IN_NUMERIC_ASSIGNMENTS FLUENTS_IN_DURATIONS "
    "FLUENTS_IN_ACTIONS_COST"
)
_STATUSES = {InputError: Status.UNSUPPORTED_PROBLEM, TimeLimitError: Status.TIMEOUT}


def _needing_schemata(initialise: Callable[P, None]) -> Callable[P, None]:
    """unified-planning passes no arguments to an engine that it chose by the problem's kind."""

    @wraps(initialise)
    def checked(*args: P.args, **params: P.kwargs) -> None:
        if not args[1:] and "schemata" not in params:
            raise InputError(
                "the ebpd-tvla engine needs schemata: pass params={'schemata': FOLDER}, or take "
                "it out of the factory's preference_list to have another engine chosen"
            )
        initialise(*args, **params)

    return checked


class SchemaPlanner(Engine, OneshotPlannerMixin):  # type: ignore[misc]
    """Plans with the schemata in a file or folder. Failing proves nothing about the problem."""

    @_needing_schemata
    def __init__(
        self, schemata: str | PathLike[str], outside_scope: bool = False, parallel: bool = False
    ) -> None:
        Engine.__init__(self)
        OneshotPlannerMixin.__init__(self)
        self._outside_scope = outside_scope
        self._parallel = parallel
        read = [
            schema
            for path in files.find([Path(schemata)], files.Kind.SCHEMA)
            if isinstance(schema := files.read(path), Schema)
        ]
        if not read:
            raise InputError(f"{schemata}: expected an activity schema")
        self._proved = [schema for schema in read if schema.guarantee]
        self._schemata = [
            replace(each, task=each.task._replace(name=TASK.name), guarantee=None) for each in read
        ]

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
            conversion = Conversion(problem)
            result = self._plan(conversion, Deadline(timeout))
        except Exception as raised:
            error = as_own(raised)
            found = (status for kind, status in _STATUSES.items() if isinstance(error, kind))
            return self._failure(next(found, Status.INTERNAL_ERROR), error)
        if result.plan is None:
            return self._failure(Status.UNSOLVABLE_INCOMPLETELY, result)
        metrics = {
            "schema": result.schema,
            "origin": result.origin,
            "guaranteed": result.guaranteed,
        }
        plan = plan_for(problem, result, *next(conversion.readings()))
        return PlanGenerationResult(Status.SOLVED_SATISFICING, plan, self.name, metrics)

    def _plan(self, conversion: Conversion, deadline: Deadline) -> Result:
        """With the first reading that is guaranteed, or in some scope, or else the likeliest."""
        for domain, problem in conversion.readings() if self._proved else ():
            whole = PlanningDomain(domain)
            sound = [schema for schema in self._proved if not is_void(whole, schema)]
            if sure := next(guaranteeing(whole, sound, problem, deadline), None):
                solver = Solver(Library(whole, [sure]), parallel=self._parallel)
                return solver.solve(problem, deadline)
        domain, problem = next(conversion.readings())
        library = Library(PlanningDomain(domain), self._schemata)
        if domain.types and any(map(_has_untyped_node, self._schemata)):
            for guessed_domain, guessed_problem in conversion.readings():
                deadline.left()
                if library.retrieve(guessed_problem):
                    library = Library(PlanningDomain(guessed_domain), self._schemata)
                    problem = guessed_problem
                    break
        solver = Solver(library, outside_scope=self._outside_scope, parallel=self._parallel)
        return solver.solve(problem, deadline)

    def _failure(self, status: Status, cause: object) -> PlanGenerationResult:
        messages = [LogMessage(LogLevel.INFO, str(cause))]
        return PlanGenerationResult(status, None, self.name, log_messages=messages)


def _has_untyped_node(schema: Schema) -> bool:
    scope = schema.scope
    return bool(scope and scope.nodes - {f.args[0] for f in scope.definite if f.tag == TYPE})
