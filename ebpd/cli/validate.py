"""`validate`: replay a plan."""

from pathlib import Path

import click

from ebpd.cli import exits, lookup, options
from ebpd.errors import count
from ebpd.model.atoms import Atom
from ebpd.model.domain import TOTAL_COST, Domain
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.numeric import TOTAL_TIME, Amount, plain_number
from ebpd.model.timed import time_text
from ebpd.syntax import files
from ebpd.validating.validation import validate


@click.command("validate", epilog="Example: ebpd-tvla validate rover p01 p01.plan")
@options.domain_argument
@click.argument("problem", type=options.PATH)
@click.argument("plan", type=options.PATH)
def command(domain: PlanningDomain, problem: Path, plan: Path) -> None:
    """Check that a plan solves a problem.

    If not, name the first failing step and precondition, or the unmet goals, and exit 1.
    """
    read = files.read_problem(lookup.resolved(domain, problem, files.Kind.PROBLEM), domain)
    actions = files.read_plan(plan, domain)
    result = validate(domain.concrete, read, actions)
    if not result:
        click.echo(f"invalid: {result.fault}")
        raise SystemExit(exits.NO)
    cost = "" if result.cost is None else f", cost {result.cost:f}"
    span = "" if result.timed is None else f", makespan {time_text(result.timed.makespan)}"
    metric = ""
    if read.metric and not _is_told(read.metric.amount, domain.concrete):
        metric = f", metric {'undefined' if result.metric is None else plain_number(result.metric)}"
    click.echo(f"valid: {count(len(actions), 'step')}{cost}{span}{metric}")


def _is_told(metric: Amount, domain: Domain) -> bool:
    """Whether the steps, the cost or the makespan already tell a metric's value."""
    is_cost = metric == Atom(TOTAL_COST) and TOTAL_COST not in domain.quantities
    return is_cost or metric == TOTAL_TIME
