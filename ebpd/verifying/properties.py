"""The formulas that should never hold: a user's own, and candidates from the operators."""

from collections.abc import Iterable, Iterator
from itertools import permutations
from typing import NamedTuple

from ebpd.errors import InputError
from ebpd.model.atoms import (
    EQUALITY,
    INIT,
    STATIC,
    Atom,
    Literal,
    Parameter,
    Shape,
    Terms,
    is_variable,
    shape,
)
from ebpd.model.structure import Structure
from ebpd.semantics.steps import Instance
from ebpd.semantics.witnesses import matches, state_of
from ebpd.syntax.reading.formulas import read_conjunction
from ebpd.verifying.actions import AbstractAction, AbstractDomain
from ebpd.verifying.queries import Conjunct, Conjunction, terms_of


class Hazard(NamedTuple):
    """A conjunction of literals over the abstract predicates, read existentially."""

    literals: tuple[Literal, ...]

    def __str__(self) -> str:
        text = " ".join(map(str, self.literals))
        return text if len(self.literals) == 1 else f"(and {text})"

    @property
    def facts(self) -> list[Atom]:
        """Those that it asks to be true."""
        return [atom for atom, positive in self.literals if positive and atom.name != EQUALITY]

    @property
    def shapes(self) -> set[Shape]:
        return {shape(atom) for atom, _ in self.literals if atom.name != EQUALITY}

    @property
    def is_anchored(self) -> bool:
        """Whether every term is a variable, and is in one of its `facts`."""
        terms, anchored = terms_of(atom for atom, _ in self.literals), terms_of(self.facts)
        return all(is_variable(term) and term in anchored for term in terms)

    def may_start(self, scope: Structure) -> bool:
        """False only if no member of the scope has it in its first state."""
        apart = [atom for atom, positive in self.literals if atom.name == EQUALITY and not positive]
        return any(
            all(
                len(pair := {*atom.bind(nodes).args}) > 1 or pair <= scope.summaries
                for atom in apart
            )
            for nodes in matches(state_of(first_state(scope)), self.facts, {})
        )

    def query(self, domain: AbstractDomain) -> Conjunction:
        """A variable that is in no positive literal takes its type from a signature."""
        conditions = tuple(map(Conjunct.of, self.literals))
        anchored = Conjunction(conditions, {}).anchored
        places = [
            Parameter(term, types)
            for atom, _ in self.literals
            for term, types in zip(atom.args, domain.predicates.get(shape(atom), ()), strict=False)
            if term not in anchored
        ]
        return Conjunction(conditions, domain.types(places))


def first_state(structure: Structure) -> list[Atom]:
    """The facts that hold, or may hold, at the start."""
    facts = structure.definite | structure.maybe
    return sorted({fact.literal.atom for fact in facts if fact.tag in (STATIC, INIT)})


def together(*facts: Atom, apart: Terms = ()) -> Hazard:
    """That the facts all hold, with two terms `apart` if they are given."""
    differ = [Literal(Atom(EQUALITY, apart), positive=False)] if apart else []
    return Hazard((*map(Literal, facts), *differ))


def read_formula(text: str, domain: AbstractDomain) -> Hazard:
    source = f"the formula '{' '.join(text.split())[:200]}'"
    arities: dict[str, set[int]] = {}
    for name, arity in domain.predicates:
        arities.setdefault(name, set()).add(arity)
    dropped = {name: {len(own)} for name, own in domain.concrete.predicates if name not in arities}
    literals = read_conjunction(text, source, arities | dropped)
    if not literals:
        raise InputError(f"{source}: expected at least one literal")
    for atom, _ in literals:
        if atom.name in dropped:
            raise InputError(
                f"{source}: '{atom.name}' is no abstract predicate, so the scope says nothing of "
                f"it; choose from {', '.join(sorted(arities))}"
            )
        if construct := domain.opaque.get(shape(atom)):
            raise InputError(
                f"{source}: '{atom.name}' depends on {construct}, which verify does not follow"
            )
        for term in atom.args:
            if not is_variable(term) and term not in domain.concrete.constants:
                raise InputError(f"{source}: a scope names no objects; for '{term}', write ?{term}")
    return Hazard(tuple(dict.fromkeys(literals)))


def candidates(actions: Iterable[AbstractAction], domain: AbstractDomain) -> list[Hazard]:
    """An action that trades one fact for another suggests that the two never hold together."""
    found: dict[tuple[Literal, ...], Hazard] = {}
    for action in actions:
        for formula in _exclusions(domain.image(Instance(action.operator, {}), action.stated)):
            if all(shape(atom) in domain.predicates for atom, _ in formula.literals[:2]):
                found.setdefault(_normal_form(formula), formula)
    return list(found.values())


def _exclusions(action: AbstractAction) -> Iterator[Hazard]:
    effects = action.effects
    for old in sorted({*effects.deletes, *effects.doubtful}.difference(effects.adds)):
        for new in sorted(effects.adds):
            if shape(old) == shape(new):
                moved = next(p for p in zip(old.args, new.args, strict=True) if p[0] != p[1])
                yield together(old, new, apart=moved)
            elif not (old.args and new.args) or set(old.args) & set(new.args):
                yield together(old, new)


def _normal_form(formula: Hazard) -> tuple[Literal, ...]:
    """The same for formulas that differ only in their variables and in the order of the pair."""

    def numbered(pair: tuple[Literal, ...]) -> tuple[Literal, ...]:
        terms = filter(is_variable, terms_of(literal.atom for literal in pair))
        binding = {term: f"?{number}" for number, term in enumerate(terms)}
        return tuple(literal.bind(binding) for literal in pair)

    return min(map(numbered, permutations(formula.literals[:2])))
