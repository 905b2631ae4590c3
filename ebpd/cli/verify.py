"""`verify`: prove properties of a schema with TVLA."""

import hashlib
from pathlib import Path

import click

from ebpd import output
from ebpd.cli import exits, options
from ebpd.cli.console import note, print_json
from ebpd.cli.lookup import single
from ebpd.cli.options import PATH, domain_argument, json_option
from ebpd.errors import MissingComponentError, OutputError, count, warn
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.render.formats import scope_as
from ebpd.render.structures import midway
from ebpd.syntax.files import Kind, read_schema
from ebpd.syntax.printer import to_text
from ebpd.verifying.verification import TIME_LIMIT, Counterexample, Finding, verify

_GUESSES = (
    "These formulas are guesses from the operators, and some may be false. "
    "Give your own with --never.\n"
)


@click.command(
    "verify",
    epilog="\b\nExample:\n  ebpd-tvla verify stacking-blocks table "
    "--never '(and (holding ?b) (ontable ?b ?t))'",
)
@domain_argument
@click.argument("path", metavar="SCHEMA", type=PATH)
@click.option(
    "--never",
    metavar="FORMULA",
    multiple=True,
    help="A conjunction of literals over the abstract predicates; may be repeated.",
)
@click.option(
    "--timeout",
    metavar="S",
    type=click.FloatRange(0, 1_000_000, min_open=True),
    default=TIME_LIMIT,
    show_default=True,
    help="The seconds that TVLA may take.",
)
@options.out_dir_option(
    "The folder for drawings of what is not proved. [default: your cache folder]"
)
@json_option
def command(
    domain: PlanningDomain,
    path: Path,
    never: tuple[str, ...],
    timeout: float,
    folder: Path | None,
    as_json: bool,
) -> None:
    """Prove with TVLA that a formula never holds while SCHEMA is followed, at any size.

    A formula's variables stand for any objects. Exits 1 if a formula is not proved. With no
    --never, it reports which of the invariants that the operators suggest are proved, and exits 0.
    """
    schema = read_schema(single(domain, path, Kind.SCHEMA), domain)
    result = verify(domain, schema, never, timeout)
    inputs = [Path(schema.source), *domain.files]
    drawings = [_draw(schema, finding, folder, inputs) for finding in result.findings]
    rows = list(zip(result.findings, drawings, strict=True))
    if as_json:
        print_json(
            {
                "engine": "tvla",
                "schema": schema.name,
                "results": [_entry(*row) for row in rows],
                "assumptions": result.assumptions,
                "notes": result.notes,
                "structures": result.structures,
            }
        )
    else:
        lines = [line for row in rows for line in _lines(*row)]
        lines = [_GUESSES, *lines] if lines and not never else lines
        lines = lines or ["The operators suggest no invariant; give a formula with --never."]
        lines += ["", f"Engine: tvla, with {count(result.structures, 'abstract state')}."]
        for heading, items in (("Assumptions:", result.assumptions), ("Notes:", result.notes)):
            lines += [heading, *(f"  - {item}" for item in items)] if items else []
        click.echo("\n".join(lines))
    if never and not all(finding.proved for finding in result.findings):
        raise SystemExit(exits.NO)


def _lines(finding: Finding, drawing: Path | None) -> list[str]:
    if finding.counterexample is None:
        return [f"proved      never {finding.formula}"]
    details = [f"it may hold {finding.counterexample.place}"]
    details += [f"the abstract state there: {drawing}"] if drawing else []
    return [f"not proved  never {finding.formula}", *(" " * 12 + line for line in details)]


def _entry(finding: Finding, drawing: Path | None) -> dict[str, object]:
    entry: dict[str, object] = {"never": str(finding.formula), "proved": finding.proved}
    if found := finding.counterexample:
        entry |= {"step": found.step, "place": found.place, "state": to_text(found.state)}
        entry["drawing"] = drawing and str(drawing)
    return entry


def _draw(schema: Schema, finding: Finding, folder: Path | None, inputs: list[Path]) -> Path | None:
    """A drawing is named after its content, so no other is replaced."""
    from platformdirs import user_cache_path

    if finding.counterexample is None:
        return None
    extension, picture = _picture(finding, finding.counterexample)
    digest = hashlib.sha256(picture.encode()).hexdigest()[:8]
    place = folder or user_cache_path("ebpd-tvla", appauthor=False)
    path = place / f"{output.file_name(schema.name)}-{digest}.{extension}"
    try:
        output.write(path, picture, inputs)
    except OutputError as error:
        if folder:
            raise
        note(f"warning: {error}; choose a folder for the drawing with -o")
        return None
    return path


def _picture(finding: Finding, found: Counterexample) -> tuple[str, str]:
    title = f"{finding.formula} may hold {found.place}"
    state = midway(found.state)
    try:
        return "svg", str(scope_as(state, "svg", title))
    except MissingComponentError as error:
        warn("the drawing is left as DOT text", str(error))
        return "dot", str(scope_as(state, "dot", title))
