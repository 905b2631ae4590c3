"""`match`: the schemata whose task and scope fit each problem, and those that guarantee it."""

from pathlib import Path
from typing import NamedTuple

import click

from ebpd.cli import console, exits, lookup, options
from ebpd.guarantees.guaranteed import guaranteeing, why_not
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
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
    paths = lookup.paths_or_bundled(domain, problems, files.Kind.PROBLEM)
    read = [files.read_problem(path, domain) for path in console.progress(paths, len(paths))]
    found = library.match(read, engine, cross_check)
    results = [
        _result(library, problem, fits, explain)
        for problem, fits in zip(read, found.schemata, strict=True)
    ]
    if as_json:
        entries = [{k: v for k, v in each._asdict().items() if v is not None} for each in results]
        console.print_json({"engine": found.engine, "results": entries})
    else:
        click.echo(f"engine: {found.engine}" + (", confirmed by Z3" if cross_check else ""))
        for result in results:
            click.echo(_text(result))
    if not all(result.schemata or result.guaranteed for result in results):
        raise SystemExit(exits.NO)


class _Matched(NamedTuple):
    """`misfits` say why scopes do not fit, and `unmet` why guarantees are not met.

    `breaks` are the invariants of a fitting schema that the problem does not keep.
    """

    problem: str
    schemata: list[str]
    guaranteed: list[str]
    misfits: dict[str, list[str]] | None = None
    unmet: dict[str, list[str]] | None = None
    breaks: dict[str, list[str]] | None = None


def _result(library: Library, problem: Problem, fits: list[Schema], explain: bool) -> _Matched:
    domain, proved = library.domain, [each for each in library.schemata if each.guarantee]
    sure = [schema.name for schema in guaranteeing(domain, proved, problem)]
    result = _Matched(problem.source, [schema.name for schema in fits], sure)
    if not explain:
        return result
    from ebpd.verifying.assumptions import breaches

    views = library.structures(problem)
    misfits = {schema.name: reasons(problem, seen, schema) for schema, seen in views}
    breaks = {schema.name: list(breaches(schema, seen)) for schema, seen in views if schema in fits}
    return result._replace(
        misfits={name: why for name, why in misfits.items() if why},
        unmet={s.name: list(why_not(domain, s, problem)) for s in proved if s.name not in sure},
        breaks={name: why for name, why in breaks.items() if why},
    )


def _text(result: _Matched) -> str:
    sure = f"; guaranteed by {', '.join(result.guaranteed)}" if result.guaranteed else ""
    none = "no scope fits" if sure else "no schema fits"
    lines = [f"{result.problem}: {', '.join(result.schemata) or none}{sure}"]
    for lead, table in (
        ("not", result.misfits),
        ("not guaranteed by", result.unmet),
        ("not well-formed for", result.breaks),
    ):
        for name, why in (table or {}).items():
            more = [f"and {len(why) - _MOST_REASONS} more"] * (len(why) > _MOST_REASONS)
            lines.append("\n    ".join([f"  {lead} {name}:", *why[:_MOST_REASONS], *more]))
    return "\n".join(lines)
