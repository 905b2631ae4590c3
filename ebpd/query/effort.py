"""The bounds on planning: work between two steps of the schema, and time."""

from math import isnan
from sys import maxsize
from time import monotonic

from ebpd.errors import InputError, TimeLimitError

# One step may examine this many facts (a few seconds' worth), and read the problem this often.
_FACTS_PER_STEP, _READINGS_PER_STEP = 2_000_000, 50
_FACTS_PER_STATE = 100  # evaluating a state takes about as long as examining this many


class ExhaustedError(Exception):
    """Finding one step took more work than is allowed."""


class Deadline:
    """`facts` bounds all the work instead of the time, which every machine counts alike."""

    def __init__(self, seconds: float | None = None, facts: int = maxsize) -> None:
        if seconds is not None and isnan(seconds):
            raise InputError("the time limit must be a number of seconds")
        self.seconds, self.facts = seconds, facts
        self._end = float("inf") if seconds is None else monotonic() + seconds

    def left(self) -> float:
        """The seconds that remain. Raises if there are none."""
        if (left := self._end - monotonic()) <= 0:
            raise self.error()
        return left

    def error(self) -> TimeLimitError:
        return TimeLimitError(f"no plan within the time limit of {self.seconds:g} s")


class Effort:
    """Work is counted in facts examined, so that the outcome is the same on every machine."""

    def __init__(self, size: int, deadline: Deadline) -> None:
        self.size = size
        self.deadline = deadline
        self.spent = self.states = self.limit = 0
        self._most = deadline.facts
        self.renew()

    @property
    def work(self) -> int:
        return self.spent + _FACTS_PER_STATE * self.states

    def renew(self) -> None:
        self.deadline.left()
        self.limit = min(self.spent + _FACTS_PER_STEP + _READINGS_PER_STEP * self.size, self._most)

    def visit(self) -> None:
        """Count one evaluated state."""
        self.states += 1
        self._most -= _FACTS_PER_STATE
        self.limit = min(self.limit, self._most)
        self.deadline.left()
