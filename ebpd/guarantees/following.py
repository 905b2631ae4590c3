"""The plan that a guarantee promises."""

import sys

from ebpd.errors import InternalError
from ebpd.guarantees.conditions import failures
from ebpd.guarantees.serial import actions_of, serve
from ebpd.guarantees.stages import claims_on, literal_goals, parts_on
from ebpd.model.atoms import Atom, Plan
from ebpd.model.domain import Domain
from ebpd.model.guarantee import Guarantee
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.query.effort import Deadline


def follow_guarantee(domain: Domain, schema: Schema, problem: Problem, deadline: Deadline) -> Plan:
    """A plan for a problem that meets the schema's guarantee.

    The stages have to leave the very state that was tested. So they are asked what the test asked,
    in the same order, and routes are looked for in a second copy of the state.
    """
    asked, routed = (claims_on(domain, schema, problem, deadline) for _ in range(2))
    routed.effort.limit = sys.maxsize
    plan: list[Atom] = []
    for stage, part in parts_on(schema.guarantee or Guarantee(), literal_goals(asked)[0], asked):
        for failure in failures(part, asked) if stage else ():
            raise InternalError(f"{problem.source}: {schema.name} does not guarantee it: {failure}")
        if not stage:
            asked.effort.limit = sys.maxsize
        routed.travel(part)
        plan += [action for step in serve(part, asked) for action in actions_of(step, routed)]
    return tuple(plan)
