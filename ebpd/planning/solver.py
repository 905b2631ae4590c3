"""Planning for a problem with a library: retrieve, follow each schema in turn, validate.

A schema that guarantees the problem comes first, and its proved strategy is the last resort.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from decimal import Decimal
from time import perf_counter
from typing import NamedTuple

from ebpd.errors import InternalError
from ebpd.model.atoms import STATIC, Plan
from ebpd.model.problem import Problem
from ebpd.model.schema import Loop, Schema, Step
from ebpd.model.timed import TimedPlan
from ebpd.planning.attempt import Attempt
from ebpd.planning.diagnosis.verdict import Diagnosis
from ebpd.planning.planner import follow
from ebpd.query.effort import Deadline
from ebpd.scheduling.scheduler import can_overlap, schedule
from ebpd.scope.library import Library, hierarchy_of
from ebpd.syntax.printing.printer import plan_text
from ebpd.validating.validation import validate

NO_FIT = "no schema's task and scope fit"
_NEAREST = 12  # how many schemata are tried outside their scope


@dataclass(frozen=True)
class Result:
    """True if there is a plan, which has then been validated. Otherwise `reasons` say why not.

    `origin` is "schema", "outside-scope" or "fallback"; for the last, `planner` names the one that
    gave the plan. `guaranteed` says that the problem meets the schema's guarantee, in its scope or
    not; `proved_strategy`, that the planner met a dead end and the plan is the longer one of the
    proof. `seconds` gives the time of each phase. `diagnosis` is the cause of the failure of the
    schema that came furthest. If the plan was put in parallel, `sequence` has its actions in an
    order in which each can run alone.
    """

    problem: str
    engine: str
    plan: Plan | None = None
    cost: Decimal | None = None
    schema: str | None = None
    origin: str | None = None
    planner: str | None = None
    reasons: tuple[str, ...] = ()
    evaluated: int = 0
    seconds: Mapping[str, float] = field(default_factory=dict, compare=False)
    guaranteed: bool = False
    proved_strategy: bool = False
    metric: Decimal | None = None
    diagnosis: Diagnosis | None = None
    sequence: Plan | None = field(default=None, repr=False)

    def __bool__(self) -> bool:
        return self.plan is not None

    def __str__(self) -> str:
        """The text of a plan file, or the reasons."""
        return "\n".join(self.reasons) if self.plan is None else plan_text(self.plan, self.cost)


class Stopwatch(dict[str, float]):
    @contextmanager
    def phase(self, name: str) -> Iterator[None]:
        start = perf_counter()
        yield
        self[name] = self.get(name, 0) + perf_counter() - start


class Solver(NamedTuple):
    """With `overlap`, the fallback may give a plan that is valid only with its times.

    If it `explains`, a failure comes with a diagnosis. If `parallel`, each durative action starts
    as early as is safe.
    """

    library: Library
    engine: str = "native"
    outside_scope: bool = False
    fallback: bool = False
    overlap: bool = True
    explains: bool = False
    parallel: bool = False

    def solve(self, problem: Problem, deadline: Deadline, watch: Stopwatch | None = None) -> Result:
        domain, watch = self.library.domain, Stopwatch() if watch is None else watch
        with watch.phase("match"):
            engine, (fitting,) = self.library.match([problem], self.engine)
        result = Result(problem.source, engine, seconds=watch)
        reasons = [] if fitting else [NO_FIT]
        failures: list[Attempt] = []
        candidates = self._candidates(problem, fitting)
        if sure := self._guaranteeing(problem, fitting, deadline, watch):
            candidates = iter([(sure, "schema")])
            result = replace(result, guaranteed=True)
        for schema, origin in candidates:
            with watch.phase("plan"):
                hierarchy = hierarchy_of(schema, domain)
                attempt = follow(
                    domain.concrete, hierarchy, problem, schema, deadline, self.parallel
                )
                plan = attempt.plan
                if plan is None and sure:
                    from ebpd.guarantees.following import follow_guarantee

                    plan = follow_guarantee(domain.concrete, schema, problem, deadline)
                    result = replace(result, proved_strategy=True)
            result = replace(result, evaluated=result.evaluated + attempt.evaluated)
            if plan is not None:
                return self._checked(
                    replace(result, schema=schema.name, origin=origin), problem, plan, watch
                )
            reasons.append(f"{schema.name} {attempt.reason}")
            failures.append(attempt)
        if self.fallback:
            from ebpd.planning.fallback.choice import fall_back

            with watch.phase("fallback"):
                planner, plan, reason = fall_back(domain.concrete, problem, deadline, self.overlap)
            if plan is not None:
                result = replace(result, origin="fallback", planner=planner)
                return self._checked(result, problem, plan, watch)
            reasons.append(reason)
        if self.explains and failures:
            from ebpd.planning.diagnosis.causes import diagnose

            with watch.phase("diagnose"):
                result = replace(result, diagnosis=diagnose(failures, deadline))
        return replace(result, reasons=tuple(dict.fromkeys(reasons)))

    def _guaranteeing(
        self, problem: Problem, fitting: list[Schema], deadline: Deadline, watch: Stopwatch
    ) -> Schema | None:
        """The first schema that guarantees the problem. Those whose scope fits are asked first."""
        proved = {id(s): s for s in (*fitting, *self.library.schemata) if s.guarantee}
        if not proved:
            return None
        from ebpd.guarantees.guaranteed import guaranteeing

        with watch.phase("guarantee"):
            return next(guaranteeing(self.library.domain, proved.values(), problem, deadline), None)

    def _candidates(self, problem: Problem, fitting: list[Schema]) -> Iterator[tuple[Schema, str]]:
        yield from ((schema, "schema") for schema in fitting)
        if self.outside_scope:
            nearest = self.library.nearest(problem)[: len(fitting) + _NEAREST]
            yield from ((schema, "outside-scope") for schema in nearest if schema not in fitting)
            loosened = [(_for_any_kind(schema), schema) for schema in nearest]
            yield from ((loose, "outside-scope") for loose, schema in loosened if loose != schema)

    def _checked(self, result: Result, problem: Problem, plan: Plan, watch: Stopwatch) -> Result:
        domain = self.library.domain.concrete
        if self.parallel and can_overlap(domain) and not isinstance(plan, TimedPlan):
            result = replace(result, sequence=plan)
            with watch.phase("schedule"):
                plan = schedule(domain, problem, plan)
        with watch.phase("validate"):
            verdict = validate(domain, problem, plan)
        if not verdict:
            maker = result.schema or result.planner
            raise InternalError(
                f"{problem.source}: the plan from {maker} is invalid: {verdict.fault}"
            )
        return replace(
            result,
            plan=plan if verdict.timed is None else verdict.timed,
            cost=verdict.cost,
            metric=verdict.metric,
        )


def _for_any_kind(schema: Schema) -> Schema:
    """The schema without its demands on what kind of object each step takes."""

    def loosen(step: Step) -> Step:
        kinds = {fact for fact in step.purpose if fact.tag == STATIC and len(fact.args) == 1}
        return replace(step, purpose=step.purpose - kinds)

    plan = [
        Loop(tuple(map(loosen, i.body))) if isinstance(i, Loop) else loosen(i) for i in schema.plan
    ]
    return replace(schema, plan=tuple(plan))
