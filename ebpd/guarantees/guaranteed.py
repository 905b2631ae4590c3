"""Which schemata guarantee a problem, and why the others do not."""

from collections.abc import Iterable, Iterator

from ebpd import collector
from ebpd.errors import warn
from ebpd.guarantees.conditions import breaches
from ebpd.guarantees.fingerprint import fingerprint
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.query.effort import Deadline
from ebpd.scope.library import hierarchy_of

VOID = "its guarantee is void, as the operators, the steps or the guarantee have changed"


def is_void(domain: PlanningDomain, schema: Schema) -> bool:
    """It has a guarantee that was proved of something else."""
    guarantee, hierarchy = schema.guarantee, hierarchy_of(schema, domain)
    return guarantee is not None and guarantee.fingerprint != fingerprint(
        domain.concrete, hierarchy, schema, guarantee
    )


def why_not(domain: PlanningDomain, schema: Schema, problem: Problem) -> Iterator[str]:
    """Nothing, if the schema guarantees the problem."""
    if _warned_void(domain, schema):
        return iter([VOID])
    return breaches(domain.concrete, schema, problem, explain=True)


def guaranteeing(
    domain: PlanningDomain,
    schemata: Iterable[Schema],
    problem: Problem,
    deadline: Deadline | None = None,
) -> Iterator[Schema]:
    """The schemata whose guarantee the problem meets."""
    for schema in schemata:
        if schema.guarantee and not _warned_void(domain, schema):
            with collector.paused():
                breached = any(breaches(domain.concrete, schema, problem, deadline))
            if not breached:
                yield schema


def _warned_void(domain: PlanningDomain, schema: Schema) -> bool:
    if void := is_void(domain, schema):
        message = f"{VOID} since the proof; run `ebpd-tvla prove` again"
        warn(schema.source, message, f"{schema.source}: {VOID}")
    return void
