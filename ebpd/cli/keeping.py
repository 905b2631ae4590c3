"""What `learn` and `teach` do with a new schema: merge it, prove it, store it, and say so."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from textwrap import wrap
from typing import NamedTuple

import click

from ebpd.cli import exits, waiting
from ebpd.cli.outline import outline
from ebpd.errors import TimeLimitError, count, listing, warn
from ebpd.learning.learner import Learned
from ebpd.learning.storage import store
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.query.effort import Deadline
from ebpd.scope.library import task_of
from ebpd.syntax import files
from ebpd.teaching.advice import shown_once, unused_operators
from ebpd.teaching.joining import as_stored, joined, partners

_WIDTH = 94


class Addition(NamedTuple):
    """A new schema, the problems that were `shown`, and the `stored` schemata merged into it."""

    learned: Learned
    shown: tuple[Problem, ...]
    stored: tuple[Schema, ...] = ()


def merged(
    domain: PlanningDomain, additions: Sequence[Addition], folder: Path, engine: str
) -> Iterator[Addition]:
    """For each task, one schema from the new ones and the folder's, named `TASK-merged`.

    A schema with nothing to be merged with stays as it is.
    """
    in_folder = files.read_schemata([folder], domain, may_be_empty=True)
    for task in dict.fromkeys(task_of(each.learned.schema) for each in additions):
        own = [each for each in additions if task_of(each.learned.schema) == task]
        first = own[0].learned
        stored = partners(domain, first.schema, in_folder)
        if len(own) == 1 and not stored:
            yield own[0]
            continue
        for learned, (problem, *_), _ in own:
            if doubt := learned.failure or learned.remark:
                warn(problem.source, doubt, cause=problem.source)
        schemata = [*stored, *(each.learned.schema for each in own)]
        schema = as_stored(domain, joined(domain, schemata, f"{task[0]}-merged", engine), stored)
        shown = tuple(problem for each in own for problem in each.shown)
        yield Addition(Learned(schema, first.engine, first.inferred), shown, tuple(stored))


def keep(domain: PlanningDomain, addition: Addition, folder: Path, proving: Deadline | None) -> int:
    """Store the schema, after a proof if there is a deadline for one. Gives the exit code."""
    learned, shown, stored = addition
    schema, verdict, code = learned.schema, list[str](), 0
    if proving is not None:
        try:
            schema, verdict = _proved(domain, schema, shown[0], proving)
            code = 0 if schema.guarantee else exits.NO
        except TimeLimitError as error:
            verdict, code = [str(error)], exits.TIME_LIMIT
    alike = [s for s in stored if schema in (s, replace(s, guarantee=None))]
    same = max(alike, key=lambda s: s.guarantee is not None, default=None)
    path = Path(same.source) if same else store(schema, folder, domain)
    notes = [*_advice(domain, schema, shown[0]), *_superseded([s for s in stored if s is not same])]
    notes += ["nothing new was learned: the folder had this schema"] * bool(same)
    lines = [line for note in notes for line in _wrapped(note)]
    click.echo("\n  ".join([f"{path}: {_summary(learned)}", *lines, *verdict]))
    if learned.failure:
        warn(str(path), learned.failure, cause=str(path))
    if learned.remark:
        warn(str(path), learned.remark, cause=str(path))
    return code


def _advice(domain: PlanningDomain, schema: Schema, shown: Problem) -> Iterator[str]:
    if single := shown_once(domain, schema, shown):
        like = single[0] if len(single) == 1 else f"each of {listing(single)}"
        yield f"shown once: the scope has exactly one object like {like}; show two to allow more"
    if unused := unused_operators(domain, schema):
        yield f"not shown: no routine uses {listing(unused, 12)}"


def _superseded(stored: Sequence[Schema]) -> Iterator[str]:
    if plain := [schema.source for schema in stored if not schema.guarantee]:
        yield f"supersedes {', '.join(plain)}, which you may remove"
    if proved := [schema.source for schema in stored if schema.guarantee]:
        yield f"supersedes {', '.join(proved)}, but for the guarantee there, which plan still uses"


def _proved(
    domain: PlanningDomain, schema: Schema, own: Problem, deadline: Deadline
) -> tuple[Schema, list[str]]:
    """The schema with its guarantee, if it has one, and the lines that say so."""
    from ebpd.cli.proof_report import proof_lines
    from ebpd.guarantees.guaranteed import why_not

    proof = waiting.proof_of(domain, schema, deadline)
    if not proof:
        return schema, _wrapped(f"no proof: {proof.reason}")
    proof = replace(proof, left_out=next(why_not(domain, proof.schema, own), proof.left_out))
    return proof.schema, proof_lines(proof, "proved")


def _wrapped(text: str) -> list[str]:
    return wrap(text, _WIDTH, subsequent_indent="   ", break_on_hyphens=False)


def _summary(learned: Learned) -> str:
    schema = learned.schema
    if schema.scope:
        scope = f"a scope of {count(len(schema.scope.nodes), 'node')} (engine: {learned.engine})"
    else:
        scope = "no scope, so it is tried on every problem of its task"
    lines = [scope, *(line for text in outline(schema) for line in _wrapped(text))]
    if learned.inferred and schema.hierarchy:
        dropped = [rule.concrete.name for rule in schema.hierarchy.operators if not rule.abstract]
        left = ", ".join(dropped) or "no operator"
        lines.append(f"inferred: {left} left to refinement; --write-hierarchies lets you edit that")
    return "\n  ".join(lines)
