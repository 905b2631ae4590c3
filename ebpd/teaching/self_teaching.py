"""Closing a gap by lessons: finding one that shows it, and having the fallback planner teach it."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ebpd import output
from ebpd.errors import EbpdWarning, InputError, TimeLimitError
from ebpd.learning.learner import learn
from ebpd.learning.storage import store
from ebpd.model.formula import Formula
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Experience, Problem
from ebpd.model.schema import Schema
from ebpd.planning.diagnosis.causes import open_goals
from ebpd.planning.planner import follow
from ebpd.query.effort import Deadline
from ebpd.scope.canonical import abstraction_of
from ebpd.scope.key_properties import task_in
from ebpd.scope.library import Library, hierarchy_of, task_of
from ebpd.semantics.execution import Execution
from ebpd.syntax import files
from ebpd.syntax.printing.pddl import pddl_problem
from ebpd.syntax.printing.printer import plan_text, to_text
from ebpd.teaching.joining import joined, partners
from ebpd.teaching.lessons import lessons

_MOST_TAUGHT = 10  # lessons that the fallback is given for one problem
_MOST_CUT = 24  # lessons that are cut in the search for one that shows a gap
_SECONDS = 10  # for the fallback; a lesson that takes longer is no lesson


class SelfTaught(NamedTuple):
    """A schema that solves the problem, and the lessons that went into it."""

    schema: Schema
    lessons: tuple[Experience, ...]


def lessons_for(
    domain: PlanningDomain,
    schemata: Sequence[Schema],
    problem: Problem,
    deadline: Deadline,
    first: Sequence[Formula] = (),
) -> Iterator[Problem]:
    """Lessons that none of the schemata solves, on the goals that they leave open."""
    left = (_left_open(domain, each, problem, deadline) for each in schemata)
    wanted = min(left, key=len, default=None) or Execution(domain.concrete, problem).unmet_goals()
    for goals in filter(None, ([goal for goal in first if goal in wanted], wanted)):
        yield from _unsolved(domain, schemata, problem, goals, deadline)


def _unsolved(
    domain: PlanningDomain,
    schemata: Sequence[Schema],
    problem: Problem,
    wanted: Sequence[Formula],
    deadline: Deadline,
) -> Iterator[Problem]:
    for lesson in islice(lessons(domain.concrete, problem, wanted, deadline), _MOST_CUT):
        if all(_left_open(domain, each, lesson, deadline) for each in schemata):
            yield lesson


def teach_itself(library: Library, problem: Problem, deadline: Deadline) -> SelfTaught | None:
    """Merge the task's schemata, and then lessons, until the problem is solved.

    A lesson is kept only if fewer goals stay open with it. It may also do better alone.
    """
    domain, name = library.domain, f"{problem.task.name}-merged"
    own = [each for each in library.schemata if task_of(each) == task_of(problem)]
    own = partners(domain, own[0], own) if own else []
    known = [joined(domain, own, name, "native")] if own else []
    left = _left_open(domain, known[0], problem, deadline) if known else None
    taught: tuple[Experience, ...] = ()
    asked = 0
    while left != []:
        wanted = left or Execution(domain.concrete, problem).unmet_goals()
        for lesson in _unsolved(domain, known, problem, wanted, deadline):
            if (asked := asked + 1) > _MOST_TAUGHT:
                return None
            if not (shown := _demonstrated(domain, lesson, deadline)):
                continue
            new, experience = shown
            options = [(joined(domain, [*known, new], name, "native"), (*taught, experience))]
            options += [(replace(new, name=name), (experience,))] if known and not own else []
            for schema, sources in options:
                now = _left_open(domain, schema, problem, deadline)
                if not now or len(now) < len(wanted) or not known:
                    known, taught, left = [schema], sources, now
                    break
            if taught and taught[-1] is experience:
                break
        else:
            return None
    return SelfTaught(known[0], taught)


def keep(
    library: Library, taught: SelfTaught, folder: Path, problem: Problem, widen: bool
) -> tuple[Schema, Path, tuple[Path, ...]]:
    """Store the schema and its lessons. With `widen`, its scope is made to hold the problem."""
    domain, schema = library.domain, taught.schema
    if widen:
        scope = abstraction_of(problem, hierarchy_of(schema, domain))
        own = replace(schema, task=task_in(scope, schema.task.name), scope=scope, plan=())
        schema = joined(domain, [schema, own], schema.name, "native")
    written = []
    for lesson, plan in ((each.problem, each.plan) for each in taught.lessons):
        written.append(write_lesson(lesson, domain, folder / "lessons"))
        output.add(written[-1].with_suffix(".plan"), plan_text(plan, None))
    saved = store(schema, folder, domain)
    library.add(schema := replace(schema, name=files.stem(saved)))
    return schema, saved, tuple(written)


def write_lesson(lesson: Problem, domain: PlanningDomain, folder: Path) -> Path:
    """The file is named after the problem that the lesson was cut from."""
    name = f"{output.file_name(files.stem(lesson.source))}-lesson"
    if lesson.pddl_name is None:
        return output.add(folder / f"{name}.ebpd", to_text(lesson))
    return output.add(folder / f"{name}.pddl", pddl_problem(lesson, domain.concrete))


def _demonstrated(
    domain: PlanningDomain, lesson: Problem, deadline: Deadline
) -> tuple[Schema, Experience] | None:
    """The fallback's plan for a lesson, and its schema, if that solves the lesson in turn."""
    from ebpd.planning.fallback.choice import fall_back

    limit = Deadline(min(_SECONDS, deadline.left()))
    with suppress(TimeLimitError, InputError):
        if plan := fall_back(domain.concrete, lesson, limit, overlap=False).plan:
            with warnings.catch_warnings(action="ignore", category=EbpdWarning):
                learned = learn(domain, experience := Experience(lesson, plan), "native", "lesson")
            return None if learned.failure else (learned.schema, experience)
    return None


def _left_open(
    domain: PlanningDomain, schema: Schema, problem: Problem, deadline: Deadline
) -> list[Formula]:
    """Nothing if the schema solves the problem; otherwise some of the problem's goals."""
    attempt = follow(domain.concrete, hierarchy_of(schema, domain), problem, schema, deadline)
    if attempt.plan is not None:
        return []
    every = [*sorted(problem.goal), *problem.goal_formulas]
    left = set(open_goals(attempt))
    return [goal for goal in every if goal in left] or every
