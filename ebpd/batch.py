"""Planning for many problem files: in turn, over several processes, or learning on the way."""

import warnings
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ebpd import alarm
from ebpd.errors import EbpdError, InternalError, as_own, warn
from ebpd.model.problem import Experience, Problem
from ebpd.planning.diagnosis.verdict import UNREACHABLE
from ebpd.planning.solver import Result, Solver, Stopwatch
from ebpd.query.effort import Deadline
from ebpd.scope.library import Library
from ebpd.syntax import files


class ProblemOutcome(NamedTuple):
    """A problem's result, and the file of the schema that it taught, if any.

    An error with a result came after planning: the plan stands, and was not learned or written.
    `lessons` are the files of those that were cut from it.
    """

    path: Path
    result: Result | None = None
    error: EbpdError | None = None
    learned: Path | None = None
    lessons: tuple[Path, ...] = ()


class Batch(NamedTuple):
    """`timeout` is for each problem. Fallback plans become schemata in `store`, if it is given.

    For a problem with no plan, a lesson is written into the folder `lessons`, if that is given.
    """

    solver: Solver
    timeout: float | None = None
    store: Path | None = None
    lessons: Path | None = None

    def run(self, paths: Sequence[Path], jobs: int = 1) -> Iterator[ProblemOutcome]:
        """Outcomes in the order of `paths`. When learning: smallest first, and one at a time."""
        if self.store:
            return map(self.one, sorted(paths, key=self._size))
        if jobs == 1 or len(paths) == 1:
            return map(self.one, paths)
        return self._spread(paths, jobs)

    def one(self, path: Path) -> ProblemOutcome:
        """No fault leaves this method, so none can cost another problem its result."""
        library, watch, deadline = self.solver.library, Stopwatch(), Deadline(self.timeout)

        def solve() -> tuple[Problem, ProblemOutcome]:
            with watch.phase("read"):
                problem = files.read_problem(path, library.domain)
            taught = self._by_lessons(path, problem, deadline, watch)
            return problem, taught or ProblemOutcome(
                path, self.solver.solve(problem, deadline, watch)
            )

        outcome = ProblemOutcome(path)
        try:
            if self.timeout is None:
                problem, outcome = solve()
            else:
                problem, outcome = alarm.within(deadline.left(), solve, deadline.error())
            result = outcome.result
            assert result is not None
            if self.store and result.origin == "fallback" and result.plan:
                shown = Experience(problem, result.sequence or result.plan)
                learned = self._learn(shown, result.engine, self.store)
                outcome = outcome._replace(learned=learned)
            elif self.lessons and not result:
                outcome = outcome._replace(lessons=self._cut(problem, result, self.lessons))
        except Exception as error:
            return outcome._replace(error=_detached(as_own(error)))
        return outcome

    def _by_lessons(
        self, path: Path, problem: Problem, deadline: Deadline, watch: Stopwatch
    ) -> ProblemOutcome | None:
        """When learning, a large problem's outcome without giving all of it to the fallback.

        A task's problem is left to it unless scopes may be ignored, as its class is to be learned.
        """
        solver, library = self.solver._replace(fallback=False, explains=False), self.solver.library
        if not (self.store and (solver.outside_scope or problem.pddl_name)):
            return None
        from ebpd.teaching.lessons import MOST_OBJECTS
        from ebpd.teaching.self_teaching import keep, teach_itself

        if len(problem.objects) <= MOST_OBJECTS:
            return None
        if result := solver.solve(problem, deadline, watch):
            return ProblemOutcome(path, result)
        with watch.phase("lessons"):
            if not (taught := teach_itself(library, problem, deadline)):
                return None
            schema, saved, lessons = keep(
                library, taught, self.store, problem, widen=not solver.outside_scope
            )
        alone = solver._replace(library=Library(library.domain, [schema]))
        return ProblemOutcome(path, alone.solve(problem, deadline, watch), None, saved, lessons)

    def _cut(self, problem: Problem, result: Result, folder: Path) -> tuple[Path, ...]:
        from ebpd.teaching.self_teaching import lessons_for, write_lesson

        library, diagnosis = self.solver.library, result.diagnosis
        if diagnosis and diagnosis.cause == UNREACHABLE:
            return ()
        first, deadline = [diagnosis.goal] if diagnosis else [], Deadline(self.timeout)
        found = lessons_for(library.domain, library.nearest(problem), problem, deadline, first)
        return tuple(write_lesson(each, library.domain, folder) for each in islice(found, 1))

    def _learn(self, experience: Experience, engine: str, folder: Path) -> Path | None:
        from ebpd.learning.learner import learn
        from ebpd.learning.storage import store

        library, source = self.solver.library, experience.problem.source
        learned = learn(library.domain, experience, engine, files.stem(source))
        schema, objection = learned.schema, learned.failure
        if not objection and schema in (replace(s, guarantee=None) for s in library.schemata):
            objection = "the library has the one that this plan teaches"
        if objection:
            warn(source, f"no schema is stored: {objection}", cause=source)
            return None
        saved = store(schema, folder, library.domain)
        library.add(replace(schema, name=files.stem(saved)))
        return saved

    def _size(self, path: Path) -> int:
        try:
            return files.read_problem(path, self.solver.library.domain).size
        except Exception:  # it is reported when its turn comes
            return 0

    def _spread(self, paths: Sequence[Path], jobs: int) -> Iterator[ProblemOutcome]:
        from ebpd.workers import spread

        for path, answer in zip(paths, spread(self._recorded, paths, jobs), strict=True):
            if answer is None:
                yield ProblemOutcome(
                    path, error=InternalError(f"{path}: the process planning it died")
                )
                continue
            for warning in answer[1]:
                warnings.warn(warning, stacklevel=1)
            yield answer[0]

    def _recorded(self, path: Path) -> tuple[ProblemOutcome, list[Warning | str]]:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            return self.one(path), [each.message for each in caught]


def _detached(error: EbpdError) -> EbpdError:
    """The error without the frames that it came through, which hold the problem's whole state."""
    error.__context__ = error.__cause__ = None
    return error.with_traceback(None)
