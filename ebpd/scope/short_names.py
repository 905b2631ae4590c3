"""A short name for each kind of object in a set of classes, and the key that explains them."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import count, product
from string import ascii_uppercase
from typing import NamedTuple

from ebpd.model.atoms import END, END_NOT, INIT, STATIC, TASK, TYPE, fresh
from ebpd.scope.names import CanonicalName, UnaryPredicate, families

# The headings of a description, in their order, for each tag.
GOALS, START, FIXED = HEADINGS = "goals", "start", "static"
HEADING = {END: GOALS, END_NOT: GOALS, INIT: START, STATIC: FIXED, TASK: FIXED, TYPE: FIXED}

_LONGEST = 28  # characters; kinds whose words would take more get letters


class ObjectKind(NamedTuple):
    """`heading` is the first by which it has been told from all the others of its family."""

    name: str
    meaning: str
    heading: str


def object_kinds(names: Iterable[CanonicalName]) -> dict[CanonicalName, ObjectKind]:
    """Names such as `waypoint-soil` or `rover-B`. The only kind of its family has no `meaning`."""
    kinds = {}
    taken: set[str] = set()
    for base, family in sorted(families(names).items()):
        family.sort(key=lambda name: (len(name), sorted(name)))
        common = family[0].intersection(*family)
        marks = [name - common for name in family]
        for name, own, short in zip(family, marks, _short(base, marks), strict=True):
            meaning = _meaning(own) or (f"any other {base}" if len(family) > 1 else "")
            heading = max((_heading(own ^ other) for other in marks if other != own), default=-1)
            kinds[name] = ObjectKind(fresh(short, taken), meaning, HEADINGS[heading])
    return kinds


def _heading(difference: CanonicalName) -> int:
    return min(HEADINGS.index(HEADING[tag]) for tag, _ in difference)


def _short(base: str, marks: Sequence[CanonicalName]) -> list[str]:
    if len(marks) == 1:
        return [base]
    words = _telling_words(frozenset().union(*marks))
    named = ["-".join([base, *(sorted({words[m] for m in own}) or ["plain"])]) for own in marks]
    if len(set(named)) == len(named) and max(map(len, named)) <= _LONGEST:
        return named
    letters = ("".join(each) for size in count(1) for each in product(ascii_uppercase, repeat=size))
    return [f"{base}-{next(letters) if own else 'plain'}" for own in marks]


def _telling_words(marks: CanonicalName) -> Mapping[UnaryPredicate, str]:
    """Each predicate without the words that all of its tag share, as `soil` of `at_soil_sample`."""
    parts = {mark: re.split("[-_]", mark[1]) for mark in marks}
    words = {}
    for (tag, name), own in parts.items():
        peers = [set(other) for mark, other in parts.items() if mark[0] == tag]
        shared = set.intersection(*peers)
        word = "-".join(part for part in own if part not in shared) or name
        words[tag, name] = {TASK: f"arg{word}", END_NOT: f"not-{word}"}.get(tag, word)
    return words


def _meaning(marks: CanonicalName) -> str:
    parts = [f"task argument {name}" for tag, name in sorted(marks) if tag == TASK]
    for heading in HEADINGS:
        words = [
            {END_NOT: f"not {name}", TYPE: f"of type {name}"}.get(tag, name)
            for tag, name in sorted(marks)
            if tag != TASK and HEADING[tag] == heading
        ]
        parts += [f"{heading}: {', '.join(words)}"] if words else []
    return "; ".join(parts)
