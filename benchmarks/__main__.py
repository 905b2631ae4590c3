"""The benchmarks' command line."""

import os
import platform
import sys
import tempfile
import time
import warnings
from importlib.metadata import distributions
from pathlib import Path
from typing import Any

import click

from benchmarks import peers
from benchmarks.bench import Bench
from benchmarks.processes import ROOT
from benchmarks.report import Report, verdicts, with_figures
from benchmarks.sections import (
    commands,
    comparison,
    coverage,
    everyday,
    fleets,
    guarantees,
    lessons,
    numbers,
    paper,
    scaling,
)
from ebpd import EbpdWarning, output

_MODULES = [scaling, coverage, everyday, lessons, numbers, fleets]
_MODULES += [guarantees, commands, paper, comparison]
SECTIONS = {module.__name__.rpartition(".")[2]: module.measure for module in _MODULES}
PAGE = ROOT / "docs" / "performance.md"

_TOOLS = "up-fast-downward", "pymimir", "kairos-planner", "z3-solver"
_FOLDER = click.Path(path_type=Path, file_okay=False, resolve_path=True)


@click.command(
    epilog="Example: python -m benchmarks scaling --only transport",
    context_settings={"show_default": True},
)
@click.argument("sections", nargs=-1, type=click.Choice(list(SECTIONS)))
@click.option("--write", is_flag=True, help="Put the figures and the plot in docs/performance.md.")
@click.option("--against", type=_FOLDER, help="Another checkout, for the section `comparison`.")
@click.option("--only", metavar="TEXT", multiple=True, help="Only rows whose name has this text.")
@click.option("--quick", is_flag=True, help="Tiny sizes, to see that all works. No target counts.")
@click.option("--brief", is_flag=True, help="No repeats, fewer cases, and less time for peers.")
@click.option("--cpu", is_flag=True, help="Count CPU time, as on a busy machine.")
@click.option("--data", default="../shared/data", type=_FOLDER, help="Others' ebpd/ and pddl/.")
@click.option(
    "--limit",
    default=Bench.limit,
    type=click.FloatRange(0, min_open=True),
    help="Seconds for each problem in `coverage`; with --brief, for most peers' runs too.",
)
@click.option(
    "--patience",
    default=Bench.patience,
    type=click.IntRange(1),
    help="A peer leaves a domain after this many misses in a row.",
)
@click.option("--plot", type=click.Path(path_type=Path, dir_okay=False), help="A PNG to write.")
def main(sections: tuple[str, ...], write: bool, plot: Path | None, **settings: Any) -> None:
    """Print the figures and the targets as Markdown. Exits 1 if one is missed or not measured."""
    against, quick = settings["against"], settings["quick"]
    if write and (quick or settings["only"]):
        raise click.UsageError("--write needs whole sections: leave out --quick and --only")
    if (against or "comparison" in sections) and not (against and (against / "ebpd").is_dir()):
        raise click.UsageError("--against must name a checkout of this project")
    warnings.simplefilter("ignore", EbpdWarning)
    reports = {name: Report() for name in sections or SECTIONS if against or name != "comparison"}
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder), **settings)
        for name, report in reports.items():
            start = time.perf_counter()
            with report.trying(name):
                SECTIONS[name](bench, report)
            print(f"{name} took {time.perf_counter() - start:.0f} s", file=sys.stderr)
            click.echo(f"## {name}\n\n{report.figures(details=True)}")
            with report.trying(f"writing {name}"):
                if write and name != "comparison":
                    _write(name, report, bench)
                if report.points and (write or plot):
                    _draw(report, plot or PAGE.parent / "images" / "scaling.png")
    click.echo(f"## machine\n\n{_machine(bench)}")
    click.echo(f"## targets\n\n{verdicts(list(reports.values()))}", nl=False)
    missed = not quick and any(not t.met for r in reports.values() for t in r.targets)
    sys.exit(missed or any(report.failures for report in reports.values()))


def _write(name: str, report: Report, bench: Bench) -> None:
    """A section that measured nothing, as where its data is absent, keeps the figures it has."""
    if any(table.rows for table in report.tables):
        page = with_figures(PAGE.read_text(), name, report.figures())
        output.write(PAGE, with_figures(page, "machine", _machine(bench)))


def _draw(report: Report, path: Path) -> None:
    from benchmarks import plot

    output.write(path, plot.png(report.points))


def _machine(bench: Bench) -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.is_file() else []
    models = [line.partition(":")[2].strip() for line in lines if line.startswith("model name")]
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    installed = {each.name.replace("_", "-"): each.version for each in distributions()}
    tools = ", ".join(f"{name} {installed[name]}" for name in _TOOLS if name in installed)
    unit = f" U is {peers.unit(bench):.1f} s." if bench.yardstick else ""
    return (
        f"Measured{' with `--brief`,' * bench.brief} by {'CPU time' if bench.cpu else 'the clock'} "
        f"on {os.cpu_count()} cores "
        f"({models[0] if models else platform.machine()}) with {memory:.0f} GB, under "
        f"{platform.system()} and Python {platform.python_version()},\nwith {tools}.{unit}\n"
    )


if __name__ == "__main__":
    main()
