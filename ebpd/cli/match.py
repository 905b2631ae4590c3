"""`match`: the schemata whose task and scope fit each problem, and those that guarantee it."""

from pathlib import Path
from typing import Any

import click

from ebpd.cli import console, exits, lookup, options
from ebpd.matching import Match
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.scope.library import Library
from ebpd.semantics.constructs import NUMERIC, constructs

_MOST_REASONS = 6
_LEADS = {"misfits": "not", "unmet": "not guaranteed by", "breaks": "not well-formed for"}
_NUMBERS = (
    "A scope knows no values, only which functions a goal compares and on which objects, "
    "as (end (compared-FUNCTION ...))."
)


@click.command("match", epilog="Example: ebpd-tvla match stacking-blocks table-12 --explain")
@options.domain_argument
@options.problems_argument
@options.schemata_option
@options.engine_option()
@options.cross_check_option
@click.option(
    "--explain", is_flag=True, help="Say why each other schema does not fit, or guarantee."
)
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
    """List the schemata that fit each problem, most specific first, and those that guarantee it.

    Exits 1 if some problem has neither.
    """
    library = Library(domain, lookup.read_schemata(domain, schemata))
    read = lookup.read_problems(domain, problems)
    found = library.match(read, engine, cross_check)
    results = [
        _entry(library, problem, fits, explain)
        for problem, fits in zip(read, found.schemata, strict=True)
    ]
    if as_json:
        console.print_json({"engine": found.engine, "results": results})
    else:
        click.echo(f"engine: {found.engine}" + (", confirmed by Z3" if cross_check else ""))
        for result in results:
            click.echo(_text(result))
        if explain and any(NUMERIC in constructs(domain.concrete, each) for each in read):
            click.echo(_NUMBERS)
    if not all(result["schemata"] or result["guaranteed"] for result in results):
        raise SystemExit(exits.NO)


def _entry(library: Library, problem: Problem, fits: list[Schema], explain: bool) -> dict[str, Any]:
    """One result. `breaks` are the invariants of a fitting schema that the problem breaks."""
    match = Match(library, problem, fits)
    names, sure = ([schema.name for schema in each] for each in (match, match.guaranteed))
    entry = {"problem": problem.source, "schemata": names, "guaranteed": sure}
    if not explain:
        return entry
    from ebpd.verifying.assumptions import breaches

    views = [(schema, seen) for schema, seen in library.structures(problem) if schema in fits]
    breaks = {schema.name: why for schema, seen in views if (why := list(breaches(schema, seen)))}
    return {**entry, "misfits": match.reasons, "unmet": match.unmet, "breaks": breaks}


def _text(entry: dict[str, Any]) -> str:
    sure = f"; guaranteed by {', '.join(entry['guaranteed'])}" if entry["guaranteed"] else ""
    none = "no scope fits" if sure else "no schema fits"
    lines = [f"{entry['problem']}: {', '.join(entry['schemata']) or none}{sure}"]
    for key, lead in _LEADS.items():
        for name, why in entry.get(key, {}).items():
            shown = [line for each in why[:_MOST_REASONS] for line in each.splitlines()]
            more = [f"and {len(why) - _MOST_REASONS} more"] * (len(why) > _MOST_REASONS)
            lines.append("\n    ".join([f"  {lead} {name}:", *shown, *more]))
    return "\n".join(lines)
