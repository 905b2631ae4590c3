"""The time and memory of a whole process."""

import os
import subprocess
import sys
from collections.abc import Callable, Container, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

ROOT = Path(__file__).resolve().parents[1]

_STOPWATCH = Path(__file__).with_name("stopwatch.py")
_ENOUGH = 4  # seconds: a command is not run again once its runs add up to this
_AT_ONCE = 2

_Item = TypeVar("_Item")
_Outcome = TypeVar("_Outcome")


class MeasurementError(Exception):
    """What was to be measured did not work. The message says why."""


@dataclass(frozen=True)
class Run:
    """`code` is None if it was stopped at its time limit; its children's memory is then unknown."""

    code: int | None
    seconds: float
    megabytes: float
    out: str
    err: str

    def expect(self, codes: Container[int] = (0,)) -> "Run":
        if self.code is None:
            raise MeasurementError(f"stopped after {self.seconds:.0f} s")
        if self.code not in codes:
            last = (self.err.strip() or self.out.strip()).rpartition("\n")[2]
            raise MeasurementError(f"exit code {self.code}: {last}")
        return self


def timed(
    command: Sequence[object],
    folder: Path,
    limit: float,
    *,
    repeats: int = 1,
    cpu: bool = False,
    checkout: Path = ROOT,
) -> Run:
    """The median of up to `repeats` runs in `folder`, with `checkout` first on Python's path."""
    line = list(map(str, [sys.executable, "-IS", _STOPWATCH, limit, *command]))
    environment = os.environ | {"PYTHONPATH": str(checkout)}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    runs: list[Run] = []
    while len(runs) < repeats and sum(run.seconds for run in runs) < _ENOUGH:
        done = subprocess.run(line, cwd=folder, env=environment, capture_output=True, check=True)
        code, clock, busy, megabytes = map(float, done.stdout.split())
        out, err = ((folder / name).read_text(errors="replace") for name in ("out", "err"))
        stopped = code < 0 and clock >= limit
        runs.append(
            Run(
                None if stopped else int(code),
                busy if cpu and not stopped else clock,
                megabytes,
                out,
                err,
            )
        )
        if code:
            return runs[-1]
    return sorted(runs, key=lambda run: run.seconds)[(len(runs) - 1) // 2]


def side_by_side(job: Callable[[_Item], _Outcome], items: Iterable[_Item]) -> list[_Outcome]:
    """The outcomes in order, from two jobs at a time."""
    pool = ThreadPoolExecutor(min(_AT_ONCE, os.cpu_count() or 1))
    try:
        return list(pool.map(job, items))
    finally:
        pool.shutdown(cancel_futures=True)
