"""Plans with times."""

from collections.abc import Iterable
from decimal import Decimal
from operator import eq
from typing import Self

from ebpd.model.atoms import Atom

TICK = Decimal("0.001")  # planners print times to this, and separate actions by it


class TimedPlan(tuple[Atom, ...]):
    """A plan, in the order of its start times. A duration is None where none is stated."""

    starts: tuple[Decimal, ...]
    durations: tuple[Decimal | None, ...]

    @classmethod
    def of(cls, steps: Iterable[tuple[Decimal, Atom, Decimal | None]]) -> Self:
        ordered = sorted(steps, key=lambda step: step[0])
        plan = cls(action for _, action, _ in ordered)
        plan.starts = tuple(start for start, _, _ in ordered)
        plan.durations = tuple(duration for _, _, duration in ordered)
        return plan

    def steps(self) -> Iterable[tuple[Decimal, Atom, Decimal | None]]:
        return zip(self.starts, self, self.durations, strict=True)

    @property
    def shares_times(self) -> bool:
        return any(map(eq, self.starts, self.starts[1:]))

    @property
    def makespan(self) -> Decimal:
        return max((start + (length or 0) for start, _, length in self.steps()), default=Decimal(0))


def time_text(time: Decimal) -> str:
    """With three decimals, or more where they are needed."""
    whole, _, decimals = f"{time:f}".partition(".")
    return f"{whole}.{decimals.rstrip('0'):0<3}"
