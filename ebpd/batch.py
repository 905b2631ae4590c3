"""Planning for many problem files: in turn, over several processes, or learning on the way."""

import signal
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ebpd.errors import EbpdError, InternalError
from ebpd.model.problem import Experience
from ebpd.planning.solver import Result, Solver, Stopwatch
from ebpd.query.effort import Deadline
from ebpd.syntax import files


class Outcome(NamedTuple):
    """A problem's result or its error, and the file of the schema that it taught, if any."""

    path: Path
    result: Result | None = None
    error: EbpdError | None = None
    learned: Path | None = None


class Batch(NamedTuple):
    """`timeout` is for each problem. Fallback plans become schemata in `store`, if it is given."""

    solver: Solver
    timeout: float | None = None
    store: Path | None = None

    def run(self, paths: Sequence[Path], jobs: int = 1) -> Iterator[Outcome]:
        """Outcomes in the order of `paths`. When learning: smallest first, and one at a time."""
        if self.store:
            return map(self.one, sorted(paths, key=self._size))
        if jobs == 1 or len(paths) == 1:
            return map(self.one, paths)
        return self._spread(paths, jobs)

    def one(self, path: Path) -> Outcome:
        library, watch, deadline = self.solver.library, Stopwatch(), Deadline(self.timeout)
        try:
            with _alarm(deadline):
                with watch.phase("read"):
                    problem = files.read_problem(path, library.domain)
                result = self.solver.solve(problem, deadline, watch)
            if not (self.store and result.origin == "fallback" and result.plan):
                return Outcome(path, result)
            from ebpd.learning.learner import learn
            from ebpd.learning.storage import store

            experience = Experience(problem, result.plan)
            schema = learn(library.domain, experience, result.engine, files.stem(path)).schema
            saved = store(schema, self.store)
            library.add(replace(schema, name=files.stem(saved)))
            return Outcome(path, result, learned=saved)
        except EbpdError as error:
            return Outcome(path, error=error)

    def _size(self, path: Path) -> int:
        try:
            return files.read_problem(path, self.solver.library.domain).size
        except EbpdError:  # it is reported when its turn comes
            return 0

    def _spread(self, paths: Sequence[Path], jobs: int) -> Iterator[Outcome]:
        from ebpd.workers import spread

        for path, answer in zip(paths, spread(self._recorded, paths, jobs), strict=True):
            if answer is None:
                yield Outcome(path, error=InternalError(f"{path}: the process planning it died"))
                continue
            for warning in answer[1]:
                warnings.warn(warning, stacklevel=1)
            yield answer[0]

    def _recorded(self, path: Path) -> tuple[Outcome, list[Warning | str]]:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            return self.one(path), [each.message for each in caught]


@contextmanager
def _alarm(deadline: Deadline) -> Iterator[None]:
    """Where there are timer signals, the deadline also cuts reading and matching short."""
    in_main = threading.current_thread() is threading.main_thread()
    if deadline.seconds is None or not in_main or not hasattr(signal, "setitimer"):
        yield
        return

    def ring(*_: object) -> None:
        raise deadline.error()

    previous = signal.signal(signal.SIGALRM, ring)
    try:
        signal.setitimer(signal.ITIMER_REAL, deadline.left())
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
