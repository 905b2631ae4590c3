"""Regression: what must hold before some steps for a literal to hold after them.

Terms that are written alike are one object. Terms that are not may still be one, and regression
reports each such case instead of deciding it. The planner and the learner pass over them, since
each step is tested when it is taken; the prover asks for the terms to differ.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms, is_variable, shape
from ebpd.model.domain import Operator
from ebpd.semantics.steps import Instance


class Regressed(NamedTuple):
    """`truth` is what an effect on the very same atom leaves, or None if the literal is needed
    before the steps. `threats` and `supports` are the arguments of the later effects that would
    make it false, or true, if they were about the same objects; the latest come first.
    """

    truth: bool | None
    threats: list[Terms]
    supports: list[Terms]


def regress(literal: Literal, effects: Sequence[Literal]) -> Regressed:
    """The literal, taken back through effects that are given in the order in which they apply.

    `(clear ?b)` through `(not (clear ?a))` is needed before, with the threat `(?a)`.
    """
    threats: list[Terms] = []
    supports: list[Terms] = []
    for atom, positive in reversed(effects):
        if atom == literal.atom:
            return Regressed(positive == literal.positive, threats, supports)
        if shape(atom) == shape(literal.atom):
            (supports if positive == literal.positive else threats).append(atom.args)
    return Regressed(None, threats, supports)


def preconditions(steps: Iterable[Instance]) -> list[Literal]:
    """The preconditions of the steps that no earlier one of them decides."""
    needed: list[Literal] = []
    effects: list[Literal] = []
    for step in steps:
        needed += [each for each in step.conditions if regress(each, effects).truth is None]
        effects += step.changes
    return needed


def last_effects(steps: Iterable[Instance]) -> list[Literal]:
    """The effects of the steps that no later one of them undoes."""
    last = {atom: positive for step in steps for atom, positive in step.changes}
    return [Literal(*each) for each in last.items()]


def net_effects(steps: Sequence[Instance]) -> list[Literal]:
    """What the steps change as a whole. A hand that they take and free again is no change."""
    needed = preconditions(steps)
    return [each for each in last_effects(steps) if each not in needed]


def achievers(operators: Iterable[Operator], literal: Literal) -> Iterator[tuple[Operator, Atom]]:
    """Each operator with an effect of the literal's predicate and sign, and that effect's atom."""
    for operator in operators:
        for atom, positive in operator.changes:
            if positive == literal.positive and shape(atom) == shape(literal.atom):
                yield operator, atom


def unifier(ours: Terms, theirs: Terms) -> dict[str, str] | None:
    """The most general binding that makes two lists of terms one, if there is any."""
    same = {term: term for term in ours + theirs}
    for pair in zip(ours, theirs, strict=True):
        new, old = sorted((same[term] for term in pair), key=is_variable)
        if old != new and not is_variable(old):
            return None
        same = {term: new if name == old else name for term, name in same.items()}
    return same
