"""Each class of problems in a few statements: its goals, then its start, then its static facts."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ebpd.model.atoms import END, END_NOT, TASK, TYPE, Atom, KeyProperty, Literal
from ebpd.model.structure import Structure
from ebpd.scope.names import CanonicalName, canonical_names
from ebpd.scope.short_names import GOALS, HEADING, HEADINGS, ObjectKind

Kinds = Mapping[CanonicalName, ObjectKind]

_NOTATION = (
    "'some (p a b)': p holds of at least one object of kind a and one of kind b. "
    "'every (p a b)': it holds of each such pair."
)


class _Statement(NamedTuple):
    """Of two that are equally telling, the one with less `detail` is preferred."""

    heading: str
    detail: int
    wording: str
    denial: str


def distinctions(classes: Sequence[tuple[Atom, Structure]], kinds: Kinds) -> list[tuple[str, ...]]:
    """For each class, what its goals ask for, then statements until no other class meets them all.

    Each starts with its heading, and one heading is exhausted before the next is tried. Sets of
    classes are bit masks.
    """
    several_tasks = len({(task.name, len(task.args)) for task, _ in classes}) > 1
    leads = [_lead(task if several_tasks else None, scope) for task, scope in classes]
    alike: dict[str, int] = {}
    holders: dict[_Statement, int] = {}
    for number, (_, scope) in enumerate(classes):
        alike[leads[number]] = alike.get(leads[number], 0) | 1 << number
        for statement in _statements(scope, kinds):
            holders[statement] = holders.get(statement, 0) | 1 << number
    plainest: dict[str, dict[int, _Statement]] = {heading: {} for heading in HEADINGS}
    for statement in sorted(holders):
        plainest[statement.heading].setdefault(holders[statement], statement)
    result = []
    for number, lead in enumerate(leads):
        rivals, chosen = alike[lead] - (1 << number), [f"{GOALS}: {lead}"]
        for heading, statements in plainest.items():
            options: dict[int, str] = {}
            for mask, (_, _, wording, denial) in statements.items():
                holds = mask >> number & 1
                options.setdefault(mask if holds else ~mask, wording if holds else denial)
            while (best := _most_telling(list(options), rivals)) is not None:
                rivals &= best
                chosen.append(f"{heading}: {options[best]}")
        result.append(_with_exact_counts(chosen))
    return result


def by_heading(statements: Sequence[str]) -> dict[str, list[str]]:
    """The result of `distinctions` for one class, grouped for display."""
    groups: dict[str, list[str]] = {}
    for statement in statements:
        heading, _, wording = statement.partition(": ")
        groups.setdefault(heading, []).append(wording)
    return groups


def notation(descriptions: Iterable[Sequence[str]]) -> str:
    """How to read statements about facts, if the descriptions have any."""
    return _NOTATION if any("(" in text for own in descriptions for text in own) else ""


def _with_exact_counts(statements: list[str]) -> tuple[str, ...]:
    """At least one and at most one of a kind are said as one statement."""
    merged = [re.sub("at (least|most) one", "exactly one", text) for text in statements]
    pairs = zip(statements, merged, strict=True)
    return tuple(dict.fromkeys(new if merged.count(new) > 1 else old for old, new in pairs))


def _most_telling(options: list[int], rivals: int) -> int | None:
    best = min(options, key=lambda mask: (rivals & mask).bit_count(), default=rivals)
    return None if rivals & best == rivals else best


def _lead(task: Atom | None, scope: Structure) -> str:
    goals = {_named(f) for f in scope.definite | scope.maybe if f.tag in (END, END_NOT)}
    asked = f"ask for {', '.join(sorted(goals))}" if goals else "ask for nothing"
    return f"{asked}, in the task {task.name}/{len(task.args)}" if task else asked


def _named(fact: KeyProperty) -> str:
    return f"not {fact.name}" if fact.tag == END_NOT else fact.name


def _statements(scope: Structure, kinds: Kinds) -> Iterator[_Statement]:
    """With the task, they determine the class."""
    own = {node: kinds[name] for node, name in canonical_names(scope).items()}
    for node, (name, _, heading) in own.items():
        yield _Statement(heading, 2, f"at least one {name}", f"no {name}")
        if node in scope.summaries:
            yield _Statement(heading, 3, f"more than one {name}", f"at most one {name}")
    for fact in scope.definite | scope.maybe:
        if fact.tag in (TYPE, TASK):
            continue
        heading = HEADING[fact.tag]
        if fact.args:
            yield _Statement(heading, 1, f"some {_named(fact)} facts", f"no {_named(fact)} facts")
        atom = Atom(fact.name, tuple(own[node].name for node in fact.args))
        shown = Literal(atom, fact.tag != END_NOT)
        if not fact.args:
            yield _Statement(heading, 1, str(shown), f"no {shown}")
        elif len(fact.args) > 1:
            yield _Statement(heading, 4, f"some {shown}", f"no {shown}")
            if fact in scope.definite:
                yield _Statement(heading, 5, f"every {shown}", f"not every {shown}")
