"""The arguments and options that commands share."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import click

from ebpd.alarm import LONGEST_WAIT
from ebpd.syntax import files

FC = TypeVar("FC", bound=Callable[..., None])

PATH = click.Path(path_type=Path)
FOLDER = click.Path(file_okay=False, path_type=Path)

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


def engine_option(default: str = "auto") -> Callable[[FC], FC]:
    return click.option(
        "--engine",
        type=click.Choice(["auto", "native", "tvla"]),
        default=default,
        show_default=True,
        help="auto is TVLA when it is installed and the input is small, and otherwise native.",
    )


def timeout_option(description: str) -> Callable[[FC], FC]:
    seconds = click.FloatRange(0, LONGEST_WAIT, min_open=True)
    return click.option("--timeout", metavar="S", type=seconds, help=description)


def out_dir_option(description: str, required: bool = False) -> Callable[[FC], FC]:
    return click.option(
        "-o", "--out-dir", "folder", type=FOLDER, required=required, help=description
    )
