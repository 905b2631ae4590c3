"""What several steps need and do as a whole, and which of their objects are left to choice."""

from collections.abc import Container, Iterable, Sequence
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms, is_variable
from ebpd.model.steps import Instance


class Summary(NamedTuple):
    """The preconditions that no earlier step gives, and the changes that no later one undoes."""

    needs: list[Literal]
    changes: list[Literal]


def summary(steps: Iterable[Instance]) -> Summary:
    """Different terms are taken for different objects."""
    needs: list[Literal] = []
    after: dict[Atom, bool] = {}
    for step in steps:
        needs += [each for each in step.conditions if each.atom not in after]
        after.update(step.changes)
    changes = [Literal(*each) for each in after.items()]
    return Summary(needs, [each for each in changes if each not in needs])


def subject(terms: Terms, steps: Sequence[Instance], fluents: Container[str]) -> set[str]:
    """`terms`, and all that static facts or the first step's needs tie to them, however far."""
    statics = [c for step in steps for c in step.conditions if c.atom.name not in fluents]
    ties = [set(atom.args) for atom, positive in steps[0].conditions + statics if positive]
    found = set(terms)
    while more := [tie for tie in ties if tie & found and tie - found]:
        found.update(*more)
    return found


def within(terms: Terms, known: Container[str]) -> bool:
    return all(term in known or not is_variable(term) for term in terms)
