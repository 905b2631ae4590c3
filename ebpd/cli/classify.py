"""`classify`: group problems by their abstraction."""

import textwrap
from pathlib import Path

import click

from ebpd import output
from ebpd.cli import console, lookup, options
from ebpd.errors import count, listing
from ebpd.model.hierarchy import PlanningDomain
from ebpd.scope.classes import Classification, classify
from ebpd.scope.distinctions import by_heading, notation
from ebpd.scope.engines.selection import tvla_is_ready
from ebpd.syntax import files

_MOST_NAMES = 60


@click.command("classify", epilog="Example: ebpd-tvla classify rover --report classes.html")
@options.domain_argument
@options.problems_argument
@click.option(
    "--coarse", is_flag=True, help="Tell objects apart only by kind, task position and goals."
)
@click.option(
    "--keep",
    metavar="PREDICATE",
    multiple=True,
    help="With --coarse, tell problems apart by this predicate too; may be repeated.",
)
@options.engine_option()
@options.cross_check_option
@options.json_option
@click.option("--report", metavar="FILE.html", type=options.PATH, help="Write a page of pictures.")
def command(
    domain: PlanningDomain,
    problems: tuple[Path, ...],
    coarse: bool,
    keep: tuple[str, ...],
    engine: str,
    cross_check: bool,
    as_json: bool,
    report: Path | None,
) -> None:
    """Group problems into classes that one schema could serve.

    Two problems are in one class when their canonical abstractions are the same. With
    --coarse, it is enough that they have the same kinds of object and of goal.
    """
    read = lookup.read_problems(domain, problems)
    result = classify(read, domain, engine, cross_check, coarse, keep)
    if as_json:
        console.print_json(_as_json(result))
    else:
        click.echo(_table(result))
    if report:
        from ebpd.render.report import report as page

        inputs = [*(Path(each.source) for each in read), *domain.files]
        output.write(report, page(result, domain.concrete.name), inputs)
    if result.advice:
        console.note(result.advice)
    if engine == "auto" and result.engine == "native" and not tvla_is_ready():
        console.note(
            "To use the real TVLA, run `ebpd-tvla tvla install`; the classes are the same."
        )


def _as_json(result: Classification) -> dict[str, object]:
    classes = [
        {
            "number": each.number,
            "task": str(each.task),
            "size": len(each.problems),
            "problems": each.problems,
            "distinctions": each.distinctions,
        }
        for each in result.classes
    ]
    return {
        "engine": result.engine,
        "cross_checks": result.cross_checks,
        "coarse": result.coarse,
        "keep": result.keep,
        "key": result.key,
        "classes": classes,
    }


def _table(result: Classification) -> str:
    sources = [source for each in result.classes for source in each.problems]
    short = files.short_names(sources)
    total = f"{count(len(sources), 'problem')} in {count(len(result.classes), 'class', 'classes')}"
    lines = [f"{total} (engine: {result.engine})"]
    if result.key:
        width = max(map(len, result.key)) + 2
        lines += ["", "key to the kinds of object"]
        for name, meaning in result.key.items():
            lines += _wrapped(f"  {name:{width}}", meaning)
    lines += ["", "class  size  problems, and what sets them apart"]
    for each in result.classes:
        names = listing((short[source] for source in each.problems), _MOST_NAMES)
        lines += _wrapped(f"{each.number:5}{len(each.problems):6}  ", names)
        for heading, statements in by_heading(each.distinctions).items():
            for number, statement in enumerate(statements):
                lines += _wrapped(f"{'':15}{'' if number else heading + ':':8}", statement)
    if legend := notation(each.distinctions for each in result.classes):
        lines += ["", *_wrapped("", legend)]
    if result.cross_checks:
        lines += ["", f"Z3 agrees on all {count(result.cross_checks, 'embedding')}."]
    return "\n".join(lines)


def _wrapped(label: str, text: str) -> list[str]:
    return textwrap.wrap(
        text,
        100,
        initial_indent=label,
        subsequent_indent=" " * len(label),
        break_long_words=False,
        break_on_hyphens=False,
    )
