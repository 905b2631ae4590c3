"""What comes of following one schema on one problem."""

from typing import NamedTuple

from ebpd.model.atoms import Plan


class Attempt(NamedTuple):
    """A plan, or the reason for none; the states evaluated, and all work in facts examined."""

    plan: Plan | None
    reason: str
    evaluated: int
    work: int = 0
