"""Which planner takes a problem."""

from typing import NamedTuple

from ebpd.branching.overlap import need_of_overlap
from ebpd.model.atoms import Plan
from ebpd.model.domain import Domain
from ebpd.model.problem import Problem
from ebpd.planning.fallback import child, downward, kairos
from ebpd.query.effort import Deadline
from ebpd.semantics.constructs import NUMERIC, constructs


class FallbackAnswer(NamedTuple):
    """The last planner that was asked, and its plan or the reason for none."""

    planner: str
    plan: Plan | None
    reason: str = ""


def require_planner(domain: Domain) -> None:
    """Raise MissingComponentError unless the planner for this domain is installed."""
    if NUMERIC in constructs(domain):
        kairos.require()
    else:
        downward.lama_first()


def fall_back(
    domain: Domain, problem: Problem, deadline: Deadline, overlap: bool
) -> FallbackAnswer:
    """Plan with one action at a time: by Kairos if there are numeric fluents, else Fast Downward.

    If that finds no plan and actions may `overlap`, Kairos is asked again where that could help.
    """
    deadline, numeric = child.limited(deadline), NUMERIC in constructs(domain, problem)
    planner = kairos.NAME if numeric else downward.NAME
    plan = (kairos.kairos if numeric else downward.fast_downward)(domain, problem, deadline)
    if plan is not None:
        return FallbackAnswer(planner, plan)
    causes = [need_of_overlap(domain, problem)]
    if overlap and domain.is_durative and (numeric or any(causes)):
        if kairos.is_installed():
            planner, causes = kairos.NAME, []
            plan = kairos.kairos(domain, problem, deadline, overlap=True)
        else:
            causes.append(f"{kairos.NAME} lets actions overlap: {kairos.INSTALL}")
    reason = "; ".join(filter(None, [f"{planner} finds no plan either", *causes]))
    return FallbackAnswer(planner, plan, reason if plan is None else "")
