"""`scope`: the scope of a problem, an experience or a schema, as text or as a picture."""

import sys
from dataclasses import replace
from pathlib import Path

import click

from ebpd import output
from ebpd.cli import lookup, options
from ebpd.model.hierarchy import PlanningDomain
from ebpd.render import formats
from ebpd.syntax import files
from ebpd.syntax.reading.kinds import Kind

_EXTENSIONS = {"": "ebpd", ".txt": "ebpd", ".gv": "dot", **{f".{f}": f for f in formats.FORMATS}}


@click.command("scope", epilog="Example: ebpd-tvla scope rover p01 -o scope.svg")
@options.domain_argument
@click.argument("file", type=options.PATH)
@click.option(
    "--format",
    type=click.Choice(formats.FORMATS),
    help="svg and png need Graphviz. [default: by the extension of -o, or else ebpd]",
)
@click.option(
    "-o",
    "--output",
    "target",
    metavar="FILE",
    type=options.PATH,
    help="The file to write. [default: standard output]",
)
@click.option("--steps", is_flag=True, help="Draw a schema's steps and loops, not its scope.")
@options.engine_option()
def command(
    domain: PlanningDomain,
    file: Path,
    format: str | None,
    target: Path | None,
    steps: bool,
    engine: str,
) -> None:
    """Show the scope of a problem, an experience or a schema.

    For a problem or an experience it is the canonical abstraction. A schema holds its own.
    """
    format = format or _format_for(target, steps)
    if steps and format not in formats.DRAWINGS:
        raise click.UsageError(f"--steps makes a drawing: choose dot, svg or png, not {format}")
    if format == "png" and target is None and sys.stdout.isatty():
        raise click.UsageError("a PNG cannot be shown in the terminal: add -o FILE.png")
    kinds = [Kind.SCHEMA] if steps else [Kind.PROBLEM, Kind.EXPERIENCE, Kind.SCHEMA]
    file = lookup.single(domain, file, *kinds)
    if steps:
        schema = files.read_schema(file, domain)
        content = formats.steps_as(schema, format, f"Steps of {schema.name}")
    else:
        scope = formats.scope_of(domain, files.read_scoped(file, domain), engine)
        content = replace(scope, name=files.stem(file)).as_format(format)
    if target:
        output.write(target, content, [file, *domain.files])
    else:
        click.echo(content, nl=False)


def _format_for(target: Path | None, steps: bool) -> str:
    extension = target.suffix.lower() if target else ""
    if extension not in _EXTENSIONS:
        choices = ", ".join(formats.FORMATS)
        raise click.UsageError(f"{target}: '{extension}' is none of {choices}; add --format")
    return "dot" if steps and not extension else _EXTENSIONS[extension]
