"""`learn`: a schema from each experience."""

from collections import Counter
from functools import partial
from itertools import groupby
from operator import itemgetter
from pathlib import Path
from textwrap import wrap

import click

from ebpd import output
from ebpd.cli import console, exits, lookup, options, waiting
from ebpd.errors import InputError, TimeLimitError, count, warn
from ebpd.learning.learner import Lesson, learn
from ebpd.learning.storage import store
from ebpd.model.guarantee import Precedence
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import PURPOSE, Loop, Schema, Step
from ebpd.query.effort import Deadline
from ebpd.semantics.trends import is_trend
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text
from ebpd.syntax.reading.kinds import sniff

_WIDTH = 94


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
        if path.is_file() and sniff(path) is files.Kind.PROBLEM:
            raise InputError(
                f"{path}: expected an experience, found a problem; "
                "give a problem and its plan as --demo PROBLEM PLAN"
            )
    read = [(path, each) for path in paths for each in files.read_experiences(path, domain)]
    for problem, plan in demos:
        paths.append(lookup.resolved(domain, problem, files.Kind.PROBLEM))
        read.append((paths[-1], files.read_demo(paths[-1], plan, domain)))
    names = _names([path for path, _ in read])
    lessons, code = [], 0
    for (path, experience), name in zip(read, names, strict=True):
        work = partial(learn, domain, experience, engine, name)
        try:
            with console.working(name, "learning"):
                lessons.append((waiting.in_time(work, deadline, "schema"), experience.problem))
        except TimeLimitError as error:
            console.note(f"error: {path}: {error}")
            code = exits.TIME_LIMIT
    if rules and lessons and (hierarchy := lessons[0][0].schema.hierarchy):
        output.write(rules, to_text(hierarchy), [*paths, *domain.files, *(p for _, p in demos)])
    for lesson, own in lessons:
        schema, verdict = lesson.schema, list[str]()
        if prove:
            try:
                schema, verdict = _proved(domain, schema, own, deadline)
                code = max(code, 0 if schema.guarantee else exits.NO)
            except TimeLimitError as error:
                verdict, code = [str(error)], exits.TIME_LIMIT
        path = store(schema, folder, domain)
        click.echo("\n  ".join([f"{path}: {_summary(lesson)}", *verdict]))
        if lesson.failure:
            warn(str(path), lesson.failure, cause=str(path))
        if lesson.remark:
            warn(str(path), lesson.remark, cause=str(path))
    if code:
        raise SystemExit(code)


def _proved(
    domain: PlanningDomain, schema: Schema, own: Problem, deadline: Deadline
) -> tuple[Schema, list[str]]:
    """The schema with its guarantee, if it has one, and the lines that say so."""
    from ebpd.guarantees.guaranteed import why_not

    proof = waiting.proof_of(domain, schema, deadline)
    if not proof:
        return schema, _wrapped(f"no proof: {proof.reason}")
    said = ["proved: it solves every problem of which this is true:"]
    said += [f"{number}. {each.sentence}" for number, each in enumerate(proof.conditions, 1)]
    said += proof.notes
    if why := next(why_not(domain, proof.schema, own), None):
        said.append(f"That does not cover the demonstration's own problem: {why}")
    return proof.schema, [line for text in said for line in _wrapped(text)]


def _wrapped(text: str) -> list[str]:
    return wrap(text, _WIDTH, subsequent_indent="   ", break_on_hyphens=False)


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


def _summary(lesson: Lesson) -> str:
    schema = lesson.schema
    outline = [
        f"loop({_routines(item)})" if isinstance(item, Loop) else item.head.name
        for item in schema.plan
    ]
    nodes = count(len(schema.scope.nodes) if schema.scope else 0, "node")
    lines = [f"a scope of {nodes} (engine: {lesson.engine})"]
    lines += _wrapped(" ".join(outline) or "no steps")
    lines += [line for rule in schema.order for line in _wrapped(_rule(rule))]
    if lesson.inferred and schema.hierarchy:
        dropped = [rule.concrete.name for rule in schema.hierarchy.operators if not rule.abstract]
        left = ", ".join(dropped) or "no operator"
        lines.append(f"inferred: {left} left to refinement; --write-hierarchies lets you edit that")
    return "\n  ".join(lines)


def _routines(loop: Loop) -> str:
    """Such as `pickup stack | clearing: unstack putdown | more fuel: pump`."""
    routines = [list(own) for _, own in groupby(loop.body, lambda step: (step.role, step.goal))]
    labelled = [(_label(own[0]), " ".join(step.head.name for step in own)) for own in routines]
    return " | ".join(
        label + (", " if label else " | ").join(names for _, names in own)
        for label, own in groupby(labelled, itemgetter(0))
    )


def _label(step: Step) -> str:
    if step.goal and is_trend(step.goal.literal):
        return f"{step.goal.name.replace('/', ' ', 1)}: "
    return "" if step.role == PURPOSE else f"{step.role}: "


def _rule(rule: Precedence) -> str:
    given = f" where {' '.join(map(str, rule.given))}" if rule.given else ""
    return f"order: {rule.earlier} before {rule.later}{given}"
