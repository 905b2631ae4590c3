"""`check`: have Z3 examine scopes and the engines, and audit what a schema makes of its scope."""

from pathlib import Path

import click

from ebpd import bundled
from ebpd.checking import checking
from ebpd.checking.audit import MEMBERS, audit
from ebpd.checking.audit_files import write_failures
from ebpd.checking.check_report import Report, as_data, as_text, disagreements
from ebpd.cli import console, exits, lookup, options
from ebpd.errors import InternalError
from ebpd.model.atoms import fresh
from ebpd.model.hierarchy import PlanningDomain
from ebpd.output import file_name
from ebpd.syntax import files


@click.command("check", epilog="Example: ebpd-tvla check stacking-blocks table-12 --audit")
@options.domain_argument
@options.problems_argument
@options.schemata_option
@options.engine_option
@click.option(
    "--audit", "audited", is_flag=True, help="Follow each schema on small members of its scope."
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
    as_json: bool,
) -> None:
    """Check scopes with Z3: that each has a member, how they relate, and which hold each problem.

    Exits 1 if a scope is ill-formed or empty, and 4 if Z3 and the engine disagree.
    """
    if not audited and (members, seed, out_dir) != (None, None, None):
        raise click.UsageError("--members, --seed and --out-dir need --audit")
    read = lookup.read_schemata(domain, schemata)
    paths = _problem_paths(domain, problems)
    given = [files.read_problem(path, domain) for path in console.progress(paths, len(paths))]
    scopes = [checking.check_scope(schema) for schema in read]
    chosen, cases = checking.check_embeddings(domain, read, given, engine)
    pairs = list(checking.compare_scopes(domain, read))
    inputs = [*domain.files, *paths, *(Path(schema.source) for schema in read)]
    audits = []
    stems: set[str] = set()
    for schema in [each.schema for each in scopes if audited and each.member]:
        result = audit(domain, schema, members or MEMBERS, seed or 0)
        stem = fresh(file_name(schema.name), stems)
        audits.append((result, write_failures(result, out_dir or Path("audit"), stem, inputs)))
    report = Report(scopes, pairs, chosen.name, given, cases, audits)
    if as_json:
        console.print_json(as_data(report))
    else:
        click.echo(as_text(report))
    if message := disagreements(report):
        raise InternalError(message)
    if any(each.fault for each in scopes):
        raise SystemExit(exits.NO)


def _problem_paths(domain: PlanningDomain, named: tuple[Path, ...]) -> list[Path]:
    """Problems are optional: with none named, a bundled domain's own are checked."""
    home = domain.location
    if named or (home and home.parent == bundled.data_folder("domains")):
        return lookup.paths_or_bundled(domain, named, files.Kind.PROBLEM)
    return []
