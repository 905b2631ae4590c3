"""`check`: have Z3 examine scopes and the engines, and audit what a schema makes of its scope."""

from pathlib import Path

import click

from ebpd import bundled
from ebpd.checking.audit import MEMBERS
from ebpd.checking.check_report import as_data, as_text, disagreements
from ebpd.checking.checking import check
from ebpd.cli import console, exits, lookup, options
from ebpd.errors import InternalError
from ebpd.model.hierarchy import PlanningDomain


@click.command("check", epilog="Example: ebpd-tvla check stacking-blocks table-12 --audit")
@options.domain_argument
@options.problems_argument
@options.schemata_option
@options.engine_option()
@click.option(
    "--audit",
    "audited",
    is_flag=True,
    help="Try each schema on small problems drawn from its scope and its guarantee.",
)
@click.option(
    "--members",
    type=click.IntRange(min=1),
    metavar="N",
    help=f"How many members the audit draws for each schema. [default: {MEMBERS}]",
)
@click.option("--seed", type=int, metavar="N", help="The audit's random seed. [default: 0]")
@click.option(
    "-o",
    "--out-dir",
    type=options.FOLDER,
    metavar="DIR",
    help="Where the audit writes its smallest failures. [default: audit]",
)
@click.option("--details", is_flag=True, help="After the summary, give every verdict.")
@options.json_option
def command(
    domain: PlanningDomain,
    problems: tuple[Path, ...],
    schemata: tuple[Path, ...],
    engine: str,
    audited: bool,
    members: int | None,
    seed: int | None,
    out_dir: Path | None,
    details: bool,
    as_json: bool,
) -> None:
    """Check scopes with Z3: that each has a member, how they relate, and which hold each problem.

    Each stored guarantee is proved again. Exits 1 if a scope is ill-formed or empty, or a guarantee
    is void or not proved. Exits 4 if Z3 and the engine disagree, or a guaranteed problem fails.
    """
    if not audited and (members, seed, out_dir) != (None, None, None):
        raise click.UsageError("--members, --seed and --out-dir need --audit")
    read = lookup.read_schemata(domain, schemata)
    has_problems = problems or bundled.is_bundled(domain.location)
    given = lookup.read_problems(domain, problems) if has_problems else []
    report = check(
        domain,
        read,
        given,
        engine,
        audit=audited,
        members=members or MEMBERS,
        seed=seed or 0,
        save_in=out_dir or Path("audit"),
    )
    if as_json:
        console.print_json(as_data(report))
    else:
        click.echo(as_text(report, details))
    if message := disagreements(report):
        raise InternalError(message)
    if not report:
        raise SystemExit(exits.NO)
