"""`plan`: solve problems with schemata."""

import os
from collections import Counter
from pathlib import Path

import click

from ebpd import output
from ebpd.batch import Batch, ProblemOutcome
from ebpd.cli import console, exits, lookup, options
from ebpd.cli.plan_report import FORMATS, as_entry, tell
from ebpd.errors import InputError, OutputError
from ebpd.model.hierarchy import PlanningDomain
from ebpd.planning.solver import Solver
from ebpd.scope.library import Library
from ebpd.syntax import files


@click.command("plan", epilog="Example: ebpd-tvla plan rover p01 p02 --out-dir plans")
@options.domain_argument
@options.problems_argument
@options.schemata_option
@click.option("-o", "--output", "target", metavar="FILE", type=options.PATH, help="For one plan.")
@click.option(
    "--out-dir",
    "folder",
    type=options.FOLDER,
    help="Write each plan here, as <the problem's file name>.plan.",
)
@click.option(
    "--gantt", metavar="FILE.svg", type=options.PATH, help="Draw one plan, a row for each robot."
)
@options.timeout_option("Seconds for each problem. [default: none; 300 for the fallback]")
@click.option(
    "--jobs", metavar="N", type=click.IntRange(min=1), default=1, help="Processes to use."
)
@click.option(
    "--outside-scope", is_flag=True, help="Also try the nearest schemata that do not fit."
)
@click.option(
    "--parallel", is_flag=True, help="Share the work, and start each action as early as is safe."
)
@click.option(
    "--fallback", is_flag=True, help="Run Fast Downward, or Kairos, when no schema serves."
)
@click.option(
    "--learn",
    is_flag=True,
    help="Add what the fallback teaches to --schemata, by lessons if large.",
)
@click.option(
    "--lessons",
    type=options.FOLDER,
    help="For a problem with no plan, write a small one here that shows the gap.",
)
@click.option(
    "--format",
    "form",
    type=click.Choice(list(FORMATS)),
    default="pddl",
    show_default=True,
    help="popf is what the POPF readers of ROSPlan and PlanSys2 expect.",
)
@options.engine_option("native")
@options.json_option
def command(
    domain: PlanningDomain,
    problems: tuple[Path, ...],
    schemata: tuple[Path, ...],
    target: Path | None,
    folder: Path | None,
    gantt: Path | None,
    timeout: float | None,
    jobs: int,
    outside_scope: bool,
    parallel: bool,
    fallback: bool,
    learn: bool,
    lessons: Path | None,
    form: str,
    engine: str,
    as_json: bool,
) -> None:
    """Find a schema for each problem, follow it, and validate the plan.

    One bad problem does not stop the others; the exit code is the highest of theirs.
    """
    if learn and not (fallback and schemata and not schemata[0].is_file()):
        raise click.UsageError("--learn needs --fallback, and a folder as the first --schemata")
    for path in schemata[learn:]:  # with --fallback a folder may be empty, but not misspelt
        if not lookup.resolved(domain, path, files.Kind.SCHEMA).exists():
            raise InputError(f"{path}: no such file or folder")
    paths = lookup.paths_or_bundled(domain, problems, files.Kind.PROBLEM)
    targets = _targets(paths, target, folder)
    if gantt:
        _check_chart(gantt, paths, targets)
    library = Library(
        domain, lookup.read_schemata(domain, schemata, may_be_empty=bool(fallback or lessons))
    )
    inputs: list[Path | str] = [*paths, *domain.files, *(s.source for s in library.schemata)]
    output.refuse_inputs(filter(None, [*targets.values(), gantt]), inputs)
    if fallback:
        from ebpd.planning.fallback.choice import require_planner

        require_planner(domain.concrete)  # if it is missing, say so before any work is done
    solver = Solver(library, engine, outside_scope, fallback, explains=True, parallel=parallel)
    batch = Batch(solver, timeout, schemata[0] if learn else None, lessons)
    entries, code = {}, 0
    for outcome in console.progress(batch.run(paths, jobs), len(paths)):
        if outcome.result and outcome.path in targets:
            try:
                output.write(targets[outcome.path], FORMATS[form](outcome.result))
            except OutputError as error:
                outcome = outcome._replace(error=error)
                del targets[outcome.path]
        elif outcome.result and not as_json:
            heading = f"; {outcome.path}\n" if len(paths) > 1 else ""
            click.echo(f"{heading}{FORMATS[form](outcome.result)}", nl=False)
        if gantt:
            outcome = _drawn(outcome, domain, gantt)
        tell(outcome)
        code = max(code, _code(outcome))
        if as_json:
            entries[outcome.path] = as_entry(outcome, targets.get(outcome.path))
    if as_json:
        console.print_json({"results": [entries[path] for path in paths]})
    raise SystemExit(code)


def _targets(paths: list[Path], target: Path | None, folder: Path | None) -> dict[Path, Path]:
    if target and (folder or len(paths) > 1):
        raise click.UsageError("-o takes the plan of one problem; for several, use --out-dir alone")
    if folder is None:
        return {paths[0]: target} if target else {}
    name, uses = Counter(path.name for path in paths).most_common(1)[0]
    if uses > 1:
        raise click.UsageError(f"{uses} problems are named {name}, so their plans would clash")
    return {path: folder / f"{path.name}.plan" for path in paths}


def _check_chart(chart: Path, paths: list[Path], targets: dict[Path, Path]) -> None:
    if len(paths) > 1:
        raise click.UsageError("--gantt draws the plan of one problem")
    if chart.suffix.lower() != ".svg":
        raise click.UsageError("--gantt writes SVG, so give a name that ends in .svg")
    if os.path.realpath(chart) in map(os.path.realpath, targets.values()):
        raise click.UsageError("the plan and its chart need a file each")


def _drawn(outcome: ProblemOutcome, domain: PlanningDomain, chart: Path) -> ProblemOutcome:
    from ebpd.render.gantt import gantt

    try:
        if outcome.result and outcome.result.plan is not None:
            output.write(chart, gantt(domain.concrete, outcome.result.plan))
    except OutputError as error:
        return outcome._replace(error=outcome.error or error)
    return outcome


def _code(outcome: ProblemOutcome) -> int:
    if outcome.error:
        return exits.code_for(outcome.error)
    return 0 if outcome.result else exits.NO
