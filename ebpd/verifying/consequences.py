"""What formulas that never hold say of a conjunction. TVLA cannot see that among summary nodes."""

from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from ebpd.model.atoms import EQUALITY, Atom, Literal
from ebpd.semantics.state import GroundState
from ebpd.semantics.witnesses import matches, state_of
from ebpd.verifying.properties import Hazard


class Consequence(NamedTuple):
    """While the formulas `used` do not hold, terms are the same as `same` says.

    If `same` is None, the conjunction is false.
    """

    same: dict[str, str] | None
    used: list[str]


def consequence(
    literals: Sequence[Literal], never: Mapping[str, Hazard], fixed: Collection[str] = ()
) -> Consequence:
    """The chase: two terms that may not differ become one. No `fixed` term is replaced.

    The formulas must be anchored.
    """
    same: dict[str, str] = {}
    used: list[str] = []
    while True:
        known = [_signed(literal.bind(same)) for literal in literals]
        known += [a._replace(args=a.args[::-1]) for a in known if a.name.endswith(f" {EQUALITY}")]
        state, merger = state_of(known), None
        for name, hazard in never.items():
            if next(matches(state, [*map(_signed, hazard.literals)], {}), None) is not None:
                return Consequence(None, [*used, name])
            if not merger and (pair := _pair(hazard, state, fixed)):
                merger = name, pair
        if not merger:
            return Consequence(same, used)
        name, (old, new) = merger
        same = {term: new if value == old else value for term, value in same.items()} | {old: new}
        used.append(name)


def _pair(hazard: Hazard, state: GroundState, fixed: Collection[str]) -> list[str] | None:
    """Two terms that would make the formula hold if they differed, the replaceable one first."""
    for literal in hazard.literals:
        if literal.atom.name == EQUALITY and not literal.positive:
            rest = [_signed(each) for each in hazard.literals if each != literal]
            for terms in matches(state, rest, {}):
                pair = sorted(literal.atom.bind(terms).args, key=lambda term: term in fixed)
                if pair[0] != pair[1] and pair[0] not in fixed:
                    return pair
    return None


def _signed(literal: Literal) -> Atom:
    return literal.atom._replace(name=f"{literal.positive} {literal.atom.name}")
