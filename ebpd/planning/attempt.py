"""What comes of following one schema on one problem."""

from typing import NamedTuple

from ebpd.model.atoms import Plan
from ebpd.model.domain import Domain
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema


class Setting(NamedTuple):
    """What the planner was given, with levels read as numbers where it counts them."""

    domain: Domain
    hierarchy: Hierarchy
    problem: Problem
    schema: Schema


class Attempt(NamedTuple):
    """A plan, or the reason for none; the states evaluated, and all work in facts examined.

    With no plan, `progress` leads to the first dead end, in the terms of the `setting`.
    """

    plan: Plan | None
    reason: str
    evaluated: int
    work: int = 0
    progress: Plan = ()
    setting: Setting | None = None
