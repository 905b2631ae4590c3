"""`match`: the schemata whose task and scope fit each problem."""

from pathlib import Path

import click

from ebpd.cli import console, exits, lookup, options
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.scope.explain import reasons
from ebpd.scope.library import Library
from ebpd.syntax import files

_MOST_REASONS = 6


@click.command("match", epilog="Example: ebpd-tvla match stacking-blocks table-12 --explain")
@options.domain_argument
@options.problems_argument
@options.schemata_option
@options.engine_option
@options.cross_check_option
@click.option("--explain", is_flag=True, help="Say why each other schema does not fit.")
@options.json_option
def command(
    domain: PlanningDomain,
    problems: tuple[Path, ...],
    schemata: tuple[Path, ...],
    engine: str,
    cross_check: bool,
    explain: bool,
    as_json: bool,
) -> None:
    """List the schemata that fit each problem, most specific first.

    Exits 1 if some problem has none.
    """
    library = Library(domain, lookup.read_schemata(domain, schemata))
    paths = lookup.paths_or_bundled(domain, problems, files.Kind.PROBLEM)
    read = [files.read_problem(path, domain) for path in console.progress(paths, len(paths))]
    found = library.match(read, engine, cross_check)
    results = [
        (problem.source, [s.name for s in fits], _misfits(library, problem) if explain else {})
        for problem, fits in zip(read, found.schemata, strict=True)
    ]
    if as_json:
        entries = [
            {"problem": source, "schemata": names, **({"misfits": misfits} if explain else {})}
            for source, names, misfits in results
        ]
        console.print_json({"engine": found.engine, "results": entries})
    else:
        click.echo(f"engine: {found.engine}" + (", confirmed by Z3" if cross_check else ""))
        for source, names, misfits in results:
            click.echo(f"{source}: {', '.join(names) or 'no schema fits'}")
            for name, why in misfits.items():
                more = [f"and {len(why) - _MOST_REASONS} more"] * (len(why) > _MOST_REASONS)
                click.echo("\n    ".join([f"  not {name}:", *why[:_MOST_REASONS], *more]))
    if not all(found.schemata):
        raise SystemExit(exits.NO)


def _misfits(library: Library, problem: Problem) -> dict[str, list[str]]:
    found = {s.name: reasons(problem, seen, s) for s, seen in library.structures(problem)}
    return {name: why for name, why in found.items() if why}
