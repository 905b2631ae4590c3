"""Which assumption would probably settle a formula that is not proved."""

from collections.abc import Iterator
from itertools import product

from ebpd.errors import listing
from ebpd.model.atoms import EQUALITY, Atom, Literal, fresh, is_variable, shape
from ebpd.scope.key_properties import structure_of
from ebpd.verifying.assumptions import well_formedness
from ebpd.verifying.consequences import consequence
from ebpd.verifying.moves import Transition
from ebpd.verifying.properties import Hazard, first_state
from ebpd.verifying.queries import terms_of
from ebpd.verifying.replay import Refutation
from ebpd.verifying.tvp_program import Program


def for_refuted(program: Program, refutation: Refutation) -> str:
    """Nothing, unless the problem is an odd one."""
    state = first_state(structure_of(refutation.problem, program.domain.hierarchy))
    broken = [each.name for each in well_formedness(program.schema) if each.breach(state)]
    return f"--well-formed leaves this problem out, as it assumes: {broken[0]}" if broken else ""


def for_unproved(program: Program, formula: Hazard, move: Transition | None) -> str:
    """`move` is the first after which the formula may hold; None is the start."""
    needed = {shape(atom) for atom, _ in move.action.conditions} if move else set()
    about = formula.shapes | (needed & program.domain.fluents)
    unused = [
        each.name
        for each in well_formedness(program.schema)
        if each not in program.assumptions and each.never.shapes & about
    ]
    if unused:
        return f"--well-formed would probably settle it, as it assumes: {listing(unused)}"
    assumed = {each.name: each.never for each in program.assumptions}
    for cause in _causes(program, formula, move) if move else [formula]:
        is_new = cause.is_anchored and consequence(cause.literals, assumed).same is not None
        if is_new and cause.may_start(program.state.layout.start):
            return f"--assume-never '{cause}' would probably settle it"
    return "no assumption about the start is likely to settle it; the steps may really allow it"


def _causes(program: Program, formula: Hazard, move: Transition) -> Iterator[Hazard]:
    """What the formula needs before the move, where that is more than the precondition."""
    made, taken = move.effects.literals, {*move.query.terms, *move.changed}
    terms = filter(is_variable, terms_of(atom for atom, _ in formula.literals))
    apart = {term: fresh(term, taken) for term in terms}
    literals = [literal.bind(apart) for literal in formula.literals]
    for literal in literals:
        for effect in made:
            if (shape(effect.atom), effect.positive) == (shape(literal.atom), literal.positive):
                binding = dict(zip(literal.atom.args, effect.atom.args, strict=True))
                rest = [e for e in (each.bind(binding) for each in literals) if e not in made]
                linked = [
                    each
                    for each in sorted(move.action.conditions)
                    if each.positive
                    and _is_about(each.atom, rest)
                    and shape(each.atom) in program.domain.fluents
                ]
                cause = Hazard(tuple(dict.fromkeys([*linked, *rest, *_spared(rest, made)])))
                if cause.is_anchored and consequence(move.query.literals, {"": cause}).same == {}:
                    yield cause


def _spared(literals: list[Literal], made: list[Literal]) -> Iterator[Literal]:
    """That none of the literals is one that the move makes false, where one inequality says so."""
    for (ours, sign), (theirs, other) in product(literals, made):
        if shape(ours) == shape(theirs) and sign != other:
            pairs = [
                pair for pair in zip(ours.args, theirs.args, strict=True) if pair[0] != pair[1]
            ]
            yield from [Literal(Atom(EQUALITY, pairs[0]), False)] if len(pairs) == 1 else []


def _is_about(fact: Atom, literals: list[Literal]) -> bool:
    return not fact.args or not set(fact.args).isdisjoint(terms_of(atom for atom, _ in literals))
