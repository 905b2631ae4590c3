"""`export`: problems, experiences and schemata as inputs for stock TVLA."""

from pathlib import Path

import click

from ebpd import output
from ebpd.cli import options
from ebpd.cli.lookup import resolved
from ebpd.cli.options import PATH, domain_argument
from ebpd.cli.verify import assume_never_option, well_formed_option
from ebpd.model.hierarchy import PlanningDomain
from ebpd.syntax.reading.kinds import Kind, find
from ebpd.verifying.export import export_files
from ebpd.verifying.tvp_program import Inquiry

_KINDS = (Kind.SCHEMA, Kind.PROBLEM, Kind.EXPERIENCE)


@click.command("export", epilog="Example: ebpd-tvla export rover p01 -o tvla-inputs")
@domain_argument
@click.argument("paths", metavar="FILE...", nargs=-1, required=True, type=PATH)
@options.out_dir_option("The folder to write NAME.tvp and NAME.tvs to.", required=True)
@click.option(
    "--never",
    metavar="FORMULA",
    multiple=True,
    help="A formula for a schema's analysis to check, as in verify. [default: the candidates]",
)
@well_formed_option
@assume_never_option
def command(
    domain: PlanningDomain,
    paths: tuple[Path, ...],
    folder: Path,
    never: tuple[str, ...],
    well_formed: bool,
    assume_never: tuple[str, ...],
) -> None:
    """Write a .tvp and a .tvs file for each FILE, for TVLA itself to run.

    A problem or an experience becomes a 2-valued structure, and a schema a whole analysis.
    Writing them does not need TVLA. To run a pair: tvla DIR/NAME DIR/NAME
    """
    sources = find([resolved(domain, path, *_KINDS) for path in paths], *_KINDS)
    named = export_files(domain, sources, Inquiry(never, well_formed, assume_never))
    texts = {folder / name: text for name, text in named.items()}
    output.refuse_inputs(texts, [*sources, *domain.files])
    for path, text in texts.items():
        output.write(path, text)
        click.echo(path)
