"""What each part of an operator reads and writes, and which uses of one variable keep their order.

A *variable* is a fact or a function term. A quantified condition reads a *family* of them, such as
every `(holding ?robot *)`. A family is a variable too, which each change to a member shifts.
"""

from collections.abc import Iterable, Iterator
from enum import Enum, auto
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms
from ebpd.model.domain import ConditionalEffect, Domain, Operator
from ebpd.model.formula import Formula, Junction, Quantified
from ebpd.model.numeric import ADDITIVE, Comparison, is_comparison, terms_compared, terms_in


class Mode(Enum):
    READ = auto()
    CHECK = auto()  # a read that may overtake shifts, if its comparison holds without them
    ADD = auto()
    DELETE = auto()
    SHIFT = auto()  # an increase or a decrease
    ASSIGN = auto()  # any other update


# The earlier uses of a variable that a use must come after.
FOLLOWS = {
    Mode.READ: (Mode.ADD, Mode.DELETE, Mode.SHIFT, Mode.ASSIGN),
    Mode.CHECK: (Mode.ASSIGN,),
    Mode.ADD: (Mode.READ, Mode.DELETE),
    Mode.DELETE: (Mode.READ, Mode.ADD),
    Mode.SHIFT: (Mode.READ, Mode.CHECK, Mode.ASSIGN),
    Mode.ASSIGN: (Mode.READ, Mode.CHECK, Mode.SHIFT, Mode.ASSIGN),
}


class Use(NamedTuple):
    """For a family, `places` are the positions at which its members all have these `terms`."""

    mode: Mode
    name: str
    terms: Terms
    places: tuple[int, ...] | None = None


def checks(operator: Operator) -> list[Literal]:
    """The comparisons that it needs at its start, outside any disjunction or quantifier."""
    return [each for each in operator.parts[0].conditions if is_comparison(each.atom)]


def reads(domain: Domain, operator: Operator, part: Operator) -> Iterator[Use]:
    """By the part's conditions, those of its effects, and its amounts. A start reads the bounds."""
    conditions = [*part.conditions, *part.formulas]
    if part is operator.parts[0]:
        yield from (Use(Mode.READ, *term) for term in operator.duration_terms)
        for check in checks(operator):
            conditions.remove(check)
            yield from (Use(Mode.CHECK, *term) for term in terms_compared(check.atom))
    for condition in conditions:
        yield from _consulted(domain, condition, frozenset())
    for term in terms_in(*(update.amount for update in part.updates)):
        yield Use(Mode.READ, *term)
    for rule in part.conditional:
        quantified = frozenset(name for name, _ in rule.parameters)
        yield from _consulted(domain, rule.condition, quantified)
        for term in terms_in(*(update.amount for update in rule.updates)):
            yield _read(term, quantified)


def writes(effects: Operator | ConditionalEffect, families: Iterable[Use]) -> Iterator[Use]:
    """By a part's unconditional effects, or by one rule. `families` are those that are read."""
    uses = [Use(Mode.ADD if adds else Mode.DELETE, *atom) for atom, adds in effects.effect]
    for kind, term, _ in effects.updates:
        uses.append(Use(Mode.SHIFT if kind in ADDITIVE else Mode.ASSIGN, *term))
    yield from uses
    for _, name, _, places in families:
        for use in uses:
            if use.name == name and places is not None and len(use.terms) > max(places, default=-1):
                yield Use(Mode.SHIFT, name, tuple(use.terms[i] for i in places), places)


def _consulted(domain: Domain, formula: Formula, quantified: frozenset[str]) -> Iterator[Use]:
    if isinstance(formula, Quantified):
        inner = quantified.union(name for name, _ in formula.parameters)
        yield from _consulted(domain, formula.body, inner)
    elif isinstance(formula, Junction):
        for part in formula.parts:
            yield from _consulted(domain, part, quantified)
    elif is_comparison(atom := formula.atom):
        yield from (_read(term, quantified) for term in terms_compared(atom))
    elif atom.name not in domain.derived:
        yield _read(atom, quantified)
    elif atom.name in domain.rests_on[atom.name]:  # recursion may lead to any objects
        for used in domain.rests_on[atom.name]:
            names = used.functions if isinstance(used, Comparison) else [used]
            yield from (Use(Mode.READ, name, (), ()) for name in names)
    else:
        for head, body in domain.derived[atom.name]:
            if len(head.parameters) == len(atom.args):
                binding = {p.name: term for p, term in zip(head.parameters, atom.args, strict=True)}
                yield from _consulted(domain, body.bind(binding), quantified)


def _read(atom: Atom, quantified: frozenset[str]) -> Use:
    if quantified.isdisjoint(atom.args):
        return Use(Mode.READ, *atom)
    places = tuple(i for i, term in enumerate(atom.args) if term not in quantified)
    return Use(Mode.READ, atom.name, tuple(atom.args[i] for i in places), places)
