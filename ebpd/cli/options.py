"""The arguments, options and kinds of output that commands share."""

import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TypeVar

import click

from ebpd import bundled
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.syntax import files
from ebpd.syntax.kinds import Kind, members

T = TypeVar("T")
FC = TypeVar("FC", bound=Callable[..., None])

PATH = click.Path(path_type=Path)
_FOLDERS = {Kind.PROBLEM: "problems", Kind.EXPERIENCE: "experiences", Kind.SCHEMA: "schemata"}

domain_argument = click.argument("domain", callback=lambda _, __, spec: files.load_domain(spec))
problems_argument = click.argument("problems", metavar="[PROBLEM]...", nargs=-1, type=PATH)
json_option = click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
cross_check_option = click.option(
    "--cross-check", is_flag=True, help="Have Z3 confirm each embedding; exit 4 if it disagrees."
)
schemata_option = click.option(
    "--schemata",
    metavar="PATH",
    multiple=True,
    type=PATH,
    help="A schema file or a folder of them; may be repeated. [default: the domain's own]",
)


def engine_choice(default: str) -> Callable[[FC], FC]:
    return click.option(
        "--engine",
        type=click.Choice(["auto", "native", "tvla"]),
        default=default,
        show_default=True,
        help="auto is TVLA when it is installed and the input is small, and otherwise native.",
    )


def engine_option(command: FC) -> FC:
    return engine_choice("auto")(command)


def paths_or_bundled(domain: PlanningDomain, paths: Sequence[Path], kind: Kind) -> list[Path]:
    """The files of a kind that `paths` name or, with no paths, those in the domain's folder."""
    if paths:
        return files.find([resolved(domain, path, kind) for path in paths], kind)
    if found := _own(domain, kind):
        return found
    option = " with --schemata" if kind is Kind.SCHEMA else ""
    raise click.UsageError(f"name the {_FOLDERS[kind]}{option}: {domain.location} brings none")


def _own(domain: PlanningDomain, kind: Kind) -> list[Path]:
    home = domain.location
    folders = [home / _FOLDERS[kind], home / "ebpd", home] if home else []
    return next((found for f in folders if f.is_dir() and (found := members(f, kind))), [])


def resolved(domain: PlanningDomain, path: Path, kind: Kind) -> Path:
    """With a bundled domain, a name that is no file may be that of a bundled one, as `p01` is."""
    home = domain.location
    if path.exists() or home is None or home.parent != bundled.data_folder("domains"):
        return path
    shipped = home / _FOLDERS[kind] / f"{path}.ebpd"
    return shipped if len(path.parts) == 1 and shipped.is_file() else path


def read_schemata(
    domain: PlanningDomain, paths: Sequence[Path], may_be_empty: bool = False
) -> list[Schema]:
    """Folders are passed on whole, so that their schemata for other domains are passed over."""
    named = [resolved(domain, path, Kind.SCHEMA) for path in paths]
    if not named and not may_be_empty:
        named = paths_or_bundled(domain, (), Kind.SCHEMA)
    return files.read_schemata(named or _own(domain, Kind.SCHEMA), domain, may_be_empty)


def print_json(value: object) -> None:
    import json

    click.echo(json.dumps(value, indent=2))


def note(message: str) -> None:
    """A line on standard error, above the progress bar if there is one."""
    if bars := sys.modules.get("tqdm"):
        bars.tqdm.write(message, file=sys.stderr)
    else:
        click.echo(message, err=True)


def progress(items: Iterable[T], total: int) -> Iterable[T]:
    """`items`, with a progress bar if there are several and standard error is a terminal."""
    if total < 2 or not (sys.stderr and sys.stderr.isatty()):
        return items
    from tqdm import tqdm

    return tqdm(items, total=total, unit="problem", leave=False)
