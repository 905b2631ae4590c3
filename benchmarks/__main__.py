"""The benchmarks' command line."""

import tempfile
import warnings
from pathlib import Path

import click

from benchmarks.bench import Bench
from benchmarks.competition import competition
from benchmarks.experiments import experiments
from benchmarks.paper import rover, stacking
from benchmarks.results import Results
from benchmarks.scopes import scopes
from ebpd import EbpdWarning

_SUITES = {suite.__name__: suite for suite in (stacking, rover, competition, scopes, experiments)}
_PATH = click.Path(path_type=Path, resolve_path=True)


@click.command(epilog="Example: python -m benchmarks stacking --plot scaling.png")
@click.argument("suites", nargs=-1, type=click.Choice(list(_SUITES)))
@click.option("--limit", default=60.0, show_default=True, help="Seconds for each lama-first run.")
@click.option("--repeats", default=5, show_default=True, help="Runs of each short process.")
@click.option("--data", default="../shared/data", type=_PATH, help="Others' ebpd/ and pddl/ files.")
@click.option("--plot", default="scaling.png", type=_PATH, help="Where to put the log-log plot.")
def main(suites: tuple[str, ...], limit: float, repeats: int, data: Path, plot: Path) -> None:
    """Print the figures as Markdown. Exits 1 if a target is missed."""
    warnings.simplefilter("ignore", EbpdWarning)
    results = Results()
    with tempfile.TemporaryDirectory() as folder:
        for name in suites or _SUITES:
            _SUITES[name](Bench(Path(folder), limit, repeats), results, data)
    click.echo(results.markdown(), nl=False)
    if results.rows:
        results.plot(plot)
    raise SystemExit(not all(target.met for target in results.targets))


if __name__ == "__main__":
    main()
