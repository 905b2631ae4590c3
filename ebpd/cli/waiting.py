"""Long work under a time limit, with notes of its progress."""

from collections.abc import Callable
from typing import TYPE_CHECKING, TypeVar

from ebpd import alarm
from ebpd.cli import console
from ebpd.errors import TimeLimitError
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.query.effort import Deadline

if TYPE_CHECKING:
    from ebpd.proving.prover import Proof

T = TypeVar("T")


def in_time(work: Callable[[], T], deadline: Deadline, result: str) -> T:
    """What `work` gives, or a TimeLimitError that says there is no `result`."""
    if deadline.seconds is None:
        return work()
    error = TimeLimitError(f"no {result} within the time limit of {deadline.seconds:g} s")
    try:
        return alarm.within(deadline.left(), work, error)
    except TimeLimitError:
        raise error from None


def proof_of(domain: PlanningDomain, schema: Schema, deadline: Deadline) -> "Proof":
    from ebpd.proving.prover import prove

    alarm.keep_ctrl_c_from_z3()
    with console.working(schema.name, "proving"):
        return in_time(lambda: prove(domain, schema, deadline), deadline, "proof")
