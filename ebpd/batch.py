"""Planning for many problem files: in turn, over several processes, or learning on the way."""

import warnings
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ebpd import alarm
from ebpd.errors import EbpdError, InternalError, as_own, warn
from ebpd.model.problem import Experience, Problem
from ebpd.planning.solver import Result, Solver, Stopwatch
from ebpd.query.effort import Deadline
from ebpd.syntax import files


class ProblemOutcome(NamedTuple):
    """A problem's result, and the file of the schema that it taught, if any.

    An error with a result came after planning: the plan stands, and was not learned or written.
    """

    path: Path
    result: Result | None = None
    error: EbpdError | None = None
    learned: Path | None = None


class Batch(NamedTuple):
    """`timeout` is for each problem. Fallback plans become schemata in `store`, if it is given."""

    solver: Solver
    timeout: float | None = None
    store: Path | None = None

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

        def solve() -> tuple[Problem, Result]:
            with watch.phase("read"):
                problem = files.read_problem(path, library.domain)
            return problem, self.solver.solve(problem, deadline, watch)

        result = learned = None
        try:
            if self.timeout is None:
                problem, result = solve()
            else:
                problem, result = alarm.within(deadline.left(), solve, deadline.error())
            if self.store and result.origin == "fallback" and result.plan:
                learned = self._learn(Experience(problem, result.plan), result.engine, self.store)
        except Exception as error:
            return ProblemOutcome(path, result, _detached(as_own(error)))
        return ProblemOutcome(path, result, learned=learned)

    def _learn(self, experience: Experience, engine: str, folder: Path) -> Path | None:
        from ebpd.learning.learner import learn
        from ebpd.learning.storage import store

        library, source = self.solver.library, experience.problem.source
        lesson = learn(library.domain, experience, engine, files.stem(source))
        schema, objection = lesson.schema, lesson.failure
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
