"""`learn`: a schema from each experience."""

from collections import Counter
from functools import partial
from pathlib import Path

import click

from ebpd import output
from ebpd.cli import console, exits, lookup, options, waiting
from ebpd.cli.keeping import Addition, keep, merged
from ebpd.errors import InputError, TimeLimitError
from ebpd.learning.learner import learn
from ebpd.model.hierarchy import PlanningDomain
from ebpd.query.effort import Deadline
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text
from ebpd.syntax.reading.kinds import sniff


@click.command(
    "learn", epilog="Example: ebpd-tvla learn domain.pddl --demo small.pddl small.plan -o schemata"
)
@options.domain_argument
@click.argument("experiences", metavar="[EXPERIENCE]...", nargs=-1, type=options.PATH)
@click.option(
    "--demo",
    "demos",
    metavar="PROBLEM PLAN",
    nargs=2,
    multiple=True,
    type=options.PATH,
    help="A problem and a plan that solves it; may be repeated.",
)
@options.out_dir_option(
    "The folder to add the schemata to. No file in it is replaced.", required=True
)
@click.option(
    "--write-hierarchies",
    "rules",
    metavar="FILE",
    type=options.PATH,
    help="Write the first schema's abstraction as a file to edit and keep beside the domain.",
)
@click.option(
    "--merge",
    is_flag=True,
    help="Store one schema for each task, from all its demonstrations and the folder's schemata.",
)
@click.option(
    "--prove", is_flag=True, help="Store each schema with its guarantee; exit 1 if one has none."
)
@options.timeout_option(
    "Seconds for all learning and proving; if they run out, store what is learned and exit 5."
)
@options.engine_option()
def command(
    domain: PlanningDomain,
    experiences: tuple[Path, ...],
    demos: tuple[tuple[Path, Path], ...],
    folder: Path,
    rules: Path | None,
    merge: bool,
    prove: bool,
    timeout: float | None,
    engine: str,
) -> None:
    """Learn an activity schema and its scope from each experience or demonstration.

    If the domain has no operator hierarchy, one is inferred and stored in the schema. A schema
    that fails on its own demonstration is stored with a warning.
    """
    deadline = Deadline(timeout)
    wanted = experiences or not demos
    paths = lookup.paths_or_bundled(domain, experiences, files.Kind.EXPERIENCE) if wanted else []
    for path in paths:
        kind = sniff(path) if path.is_file() else None
        if merge and kind is files.Kind.SCHEMA:
            raise InputError(
                f"{path}: expected an experience, found an activity schema; "
                "to merge with it, put it in the output folder"
            )
        if kind is files.Kind.PROBLEM:
            raise InputError(
                f"{path}: expected an experience, found a problem; "
                "give a problem and its plan as --demo PROBLEM PLAN"
            )
    read = [(path, each) for path in paths for each in files.read_experiences(path, domain)]
    for problem, plan in demos:
        paths.append(lookup.resolved(domain, problem, files.Kind.PROBLEM))
        read.append((paths[-1], files.read_demo(paths[-1], plan, domain)))
    names = _names([path for path, _ in read])
    additions, code = [], 0
    for (path, experience), name in zip(read, names, strict=True):
        work = partial(learn, domain, experience, engine, name)
        try:
            with console.working(name, "learning"):
                learned = waiting.in_time(work, deadline, "schema")
            additions.append(Addition(learned, (experience.problem,)))
        except TimeLimitError as error:
            console.note(f"error: {path}: {error}")
            code = exits.TIME_LIMIT
    if rules and additions and (hierarchy := additions[0].learned.schema.hierarchy):
        output.write(rules, to_text(hierarchy), [*paths, *domain.files, *(p for _, p in demos)])
    for each in list(merged(domain, additions, folder, engine)) if merge else additions:
        code = max(code, keep(domain, each, folder, deadline if prove else None))
    if code:
        raise SystemExit(code)


def _names(paths: list[Path]) -> list[str]:
    """Each file's stem: after its folder's if another file has it, and numbered if it recurs."""
    stems, uses = Counter(map(files.stem, set(paths))), Counter(paths)
    seen: Counter[Path] = Counter()
    names = []
    for path in paths:
        seen[path] += 1
        name = files.stem(path)
        name = f"{path.parent.name}-{name}" if stems[name] > 1 else name
        names.append(f"{name}-{seen[path]}" if uses[path] > 1 else name)
    return names
