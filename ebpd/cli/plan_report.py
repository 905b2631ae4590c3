"""What `plan` says about each problem, in words and in JSON."""

from collections.abc import Callable
from pathlib import Path

from ebpd.batch import ProblemOutcome
from ebpd.cli.console import note
from ebpd.errors import count
from ebpd.model.timed import TimedPlan
from ebpd.planning.diagnosis.verdict import HOW_TO_CUT, Diagnosis
from ebpd.planning.solver import NO_FIT, Result
from ebpd.syntax.printing.printer import popf_text

_HINT = "`match --explain` says why; `plan --outside-scope` tries the nearest schemata anyway"
_TAKEOVER = "; the planner met a dead end, so the proved strategy served one goal at a time"

FORMATS: dict[str, Callable[[Result], str]] = {
    "pddl": str,
    "popf": lambda result: popf_text(result.plan or (), sum(result.seconds.values())),
}


def tell(outcome: ProblemOutcome) -> None:
    path, result, error, learned, lessons = outcome
    if error:
        note(f"error: {error}" if str(path) in str(error) else f"error: {path}: {error}")
    if result is None:
        return
    if result.plan is None:
        hint = [_HINT] if result.reasons == (NO_FIT,) and not lessons else []
        if diagnosis := result.diagnosis:
            advice = diagnosis.advice.removesuffix(HOW_TO_CUT) if lessons else diagnosis.advice
            hint += [f"cause: {diagnosis}", f"what to do: {advice}"]
        hint += [f"a lesson for `teach`: {lesson}" for lesson in lessons]
        note("\n  ".join([f"{path}: no plan (engine: {result.engine})", *result.reasons, *hint]))
    else:
        source = {
            "schema": f"schema {result.schema}",
            "outside-scope": f"schema {result.schema}, outside its scope",
            "fallback": f"the fallback planner, {result.planner}",
        }[result.origin or "schema"]
        source += ", as guaranteed" if result.guaranteed else ""
        source += _TAKEOVER if result.proved_strategy else ""
        extra = f"(engine: {result.engine})" + (f"; learned {learned}" if learned else "")
        extra += f" from {count(len(lessons), 'lesson')}" if lessons else ""
        note(f"{path}: {count(len(result.plan), 'step')} from {source} {extra}")


def as_entry(outcome: ProblemOutcome, target: Path | None) -> dict[str, object]:
    path, result, error, learned, lessons = outcome
    entry: dict[str, object] = {"problem": str(path), "solved": bool(result)}
    if error:
        entry["error"] = str(error)
    if result is None:
        return entry | {"plan": None}
    plan = result.plan
    if isinstance(plan, TimedPlan):
        entry["makespan"] = float(plan.makespan)
        entry["times"] = [[float(start), float(length or 0)] for start, _, length in plan.steps()]
    if result.metric is not None:
        entry["metric"] = float(result.metric)
    return entry | {
        "engine": result.engine,
        "schema": result.schema,
        "origin": result.origin,
        "planner": result.planner,
        "guaranteed": result.guaranteed,
        "proved_strategy": result.proved_strategy,
        "length": None if plan is None else len(plan),
        "cost": None if plan is None else len(plan) if result.cost is None else float(result.cost),
        "evaluated_states": result.evaluated,
        "seconds": {phase: round(time, 6) for phase, time in result.seconds.items()},
        "reasons": result.reasons,
        "learned": learned and str(learned),
        "lessons": list(map(str, lessons)),
        "diagnosis": result.diagnosis and _as_entry(result.diagnosis),
        "file": str(target) if target and result else None,
        "plan": None if plan is None else list(map(str, plan)),
    }


def _as_entry(diagnosis: Diagnosis) -> dict[str, object]:
    cause, goal, step, missing, operators = diagnosis
    return {
        "cause": cause,
        "goal": str(goal),
        "step": step and str(step),
        "missing": str(missing),
        "operators": operators,
        "message": str(diagnosis),
        "advice": diagnosis.advice,
    }
