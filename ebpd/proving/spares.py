"""Conditions that a proof may or may not need: they keep goals out of each other's way.

Each says that some claims are never true together. What the proof does without is dropped.
"""

from collections.abc import Iterator
from itertools import combinations, product

from ebpd.model.atoms import END, Atom, Literal, shape
from ebpd.model.guarantee import (
    GOAL,
    HOLDS,
    REACHABLE,
    Case,
    Claim,
    Clause,
    Precedence,
    is_open,
    variables_in,
)
from ebpd.proving.drafts import ANYWHERE, Draft, Types, kinds, matching, may_be_same
from ebpd.proving.evidence import Evidence
from ebpd.proving.naming import Namer, apart

_Never = Iterator[tuple[tuple[Claim, ...], Types]]


def spare_clauses(
    namer: Namer, evidence: Evidence, main: list[Draft], forms: list[tuple[Literal, Case]]
) -> list[Clause]:
    """The least welcome come first."""
    found: dict[Case, Clause] = {}
    for claims, types in (
        *_at_most_one(evidence, main),
        *_never_both(namer, evidence, main),
        *_rivals(namer, main),
        *_conflicts(namer, main, forms),
    ):
        case = namer.case(claims, types, namer.names(variables_in(claims), types))
        key = case.bind({name: f"?:{number}" for number, name in enumerate(case.variables)})
        found.pop(key, None)
        found[key] = Clause(case)
    return list(found.values())


def _at_most_one(evidence: Evidence, main: list[Draft]) -> _Never:
    """Binary predicates that were functional or injective in the demonstration."""
    claims = [
        c for each in main for c in (*each.method.needs.claims, Claim.wanted(each.method.goal))
    ]
    spoken_of = {(HOLDS if c.tag == REACHABLE else c.tag, shape(c.atom)) for c in claims}
    for name in dict.fromkeys(
        c.atom.name for c in claims if c.tag == REACHABLE and len(c.atom.args) == 1
    ):
        first = Claim(HOLDS, Atom(name, ("?x",)))
        yield (first, first.bind({"?x": "?z"}), Claim.same("?x", "?z", False)), {}
    for tag, name, key in sorted(evidence.keys, key=lambda each: -each[2]):
        first = Claim(GOAL if tag == END else HOLDS, Atom(name, ("?x", "?y")))
        if (first.tag, shape(first.atom)) in spoken_of:
            value = first.atom.args[1 - key]
            yield (first, first.bind({value: "?z"}), Claim.same(value, "?z", False)), {}


def _never_both(namer: Namer, evidence: Evidence, main: list[Draft]) -> _Never:
    """Unary static predicates that stand for types."""
    claims = [claim for draft in main for claim in draft.method.needs.claims]
    unary = [c.atom for c in claims if c.tag == HOLDS and c.positive and len(c.atom.args) == 1]
    for pair in combinations(sorted({atom.name for atom in unary} - namer.domain.fluents), 2):
        if not evidence.held_together(*pair):
            yield tuple(Claim(HOLDS, Atom(name, ("?x",))) for name in pair), {}


def _rivals(namer: Namer, main: list[Draft]) -> _Never:
    """Two goals that need a fact which one of them uses up."""
    for draft, rival in product(main, repeat=2):
        other = apart(rival, draft.method.needs.claims)
        (goal, needs, _), types = other.method, draft.types | other.types
        for spent, need in product(draft.spends, needs.claims):
            link = matching(need.atom, spent.atom, needs.variables, types)
            if link is not None and need.bind(link) == Claim.holds(spent):
                yield from _two_goals(namer, draft.method.goal, goal.bind(link), types)


def _conflicts(namer: Namer, main: list[Draft], forms: list[tuple[Literal, Case]]) -> _Never:
    """A goal, and another that its method undoes."""
    for draft, (form, premise) in product(main, forms):
        theirs = {f"{name}:form": kinds(namer.domain, types) for name, types in premise.parameters}
        for undone in (given.negated() for given in draft.gives):
            alike = (shape(undone.atom), undone.positive) == (shape(form.atom), form.positive)
            if alike and may_be_same(undone.atom.args, tuple(theirs), draft.types | theirs):
                yield from _two_goals(namer, draft.method.goal, undone, draft.types)


def _two_goals(namer: Namer, first: Literal, second: Literal, types: Types) -> _Never:
    """Unless they share an object or a mover, ruling them out would rule out nearly all."""
    shared = [term for term in first.atom.args if namer.is_free(term) and term in second.atom.args]
    if not shared and ANYWHERE not in second.atom.args:
        return
    both = Claim.wanted(first), Claim.wanted(second)
    if (shape(first.atom), first.positive) != (shape(second.atom), second.positive):
        yield both, types
        return
    for one, other in zip(first.atom.args, second.atom.args, strict=True):
        if one != other:
            names = {ANYWHERE: f"{one}:other"}
            place = {names[ANYWHERE]: types[one]} if one in types else {}
            claims = (*both, Claim.same(one, other, False))
            yield tuple(claim.bind(names) for claim in claims), types | place


def stronger_clauses(
    namer: Namer, main: list[Draft], order: tuple[Precedence, ...]
) -> list[Clause]:
    """Spare clauses that ask for something to hold. The least welcome come first."""
    return list(
        dict.fromkeys([*_everywhere(namer, main), *_total(namer, order), *_untouched(namer, main)])
    )


def _everywhere(namer: Namer, main: list[Draft]) -> Iterator[Clause]:
    """Every mover can get to every place, so it does not matter where things are left."""
    for draft in main:
        claims = draft.method.needs.claims
        for claim in (each for each in claims if each.tag == REACHABLE):
            unary = [c for c in claims if c.atom.args in [(term,) for term in claim.atom.args]]
            sorts = [c for c in unary if c.tag == HOLDS and c.atom.name not in namer.domain.fluents]
            typed = len(namer.domain.supertypes) > 1
            names = namer.names(claim.atom.args, draft.types)
            parameters, (wanted, *rest) = namer.case(
                [claim, *([] if typed else sorts)], draft.types, names
            )
            yield Clause(Case(parameters, tuple(rest)), (Case((), (wanted,)),))


def _total(namer: Namer, order: tuple[Precedence, ...]) -> Iterator[Clause]:
    """Of any two goals, one comes first."""
    for earlier, later, given in (rule for rule in order if len(rule.given) == 1):
        for one, other in [given[0].args] if len(given[0].args) == 2 else ():
            both = (Claim.wanted(earlier), Claim.wanted(later), Claim.same(one, other, False))
            ways = (given[0], given[0].bind({one: other, other: one}))
            options = tuple(Case((), (Claim(HOLDS, fact),)) for fact in ways)
            yield Clause(namer.case(both, {}, {}), options)


def _untouched(namer: Namer, main: list[Draft]) -> Iterator[Clause]:
    """An open goal's object still has what some method will use up."""
    for draft in main:
        goal = draft.method.goal
        for spent in draft.spends:
            if spent.atom.args and set(spent.atom.args) <= set(goal.atom.args):
                names = namer.names(goal.atom.args, draft.types)
                premise = namer.case(is_open(goal)[::-1], draft.types, names)
                yield Clause(premise, (Case((), (Claim.holds(spent.bind(names)),)),))
