"""PDDL 2.1's rule for what happens at one time: none may change a fact that another consults,
and none may add a fact that another deletes. Nor may one change a number that another reads or
changes, unless both only increase or decrease it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, substitute
from ebpd.model.domain import Operator
from ebpd.model.formula import Formula, Junction
from ebpd.model.numeric import ADDITIVE, Amount, terms_compared, terms_in
from ebpd.semantics.amounts import GroundUpdate
from ebpd.semantics.state import Binding, Fact, GroundState

_Open = Mapping[str, tuple[str, ...]]  # quantified variables, with their types


class Change(NamedTuple):
    """What one action, or one end of a durative action, does."""

    step: int
    part: Operator
    binding: Binding
    deleted: list[Fact]
    added: list[Fact]
    updates: Sequence[GroundUpdate] = ()
    bounds: Sequence[Amount] = ()  # on the duration, which a start reads


def clash(state: GroundState, changes: Sequence[Change]) -> tuple[int, int, str] | None:
    """Two steps that interfere, and a clause on how the second disturbs the first.

    They are one step if its start and its end interfere.
    """
    writers: dict[Fact, list[tuple[Change, str]]] = {}
    for change in changes:
        for verb, facts in (("deletes", change.deleted), ("adds", change.added)):
            for fact in facts:
                writers.setdefault(fact, []).append((change, verb))
    for change in changes:
        for fact in _instances(state, _consulted(state, change.part, change.binding), writers):
            for other, verb in writers[fact]:
                if other is not change:
                    return (
                        change.step,
                        other.step,
                        f"{verb} {Atom(*fact)}, which this one depends on",
                    )
    for change in changes:
        for fact in change.added:
            for other, verb in writers[fact]:
                if other is not change and verb == "deletes":
                    return change.step, other.step, f"deletes {Atom(*fact)}, which this one adds"
    return _numeric_clash(state, changes)


def _numeric_clash(state: GroundState, changes: Sequence[Change]) -> tuple[int, int, str] | None:
    writers: dict[Fact, list[tuple[Change, str]]] = {}
    for change in changes:
        for kind, term, _ in change.updates:
            writers.setdefault(term, []).append((change, kind))
    for change in changes if writers else ():
        for read in _instances(state, _terms_read(state, change), writers):
            for other, _ in writers[read]:
                if other is not change:
                    return change.step, other.step, f"changes {Atom(*read)}, which this one reads"
        for kind, term, _ in change.updates:
            for other, rival in writers[term]:
                if other is not change and not (kind in ADDITIVE and rival in ADDITIVE):
                    return change.step, other.step, f"changes {term}, which this one changes too"
    return None


def _terms_read(state: GroundState, change: Change) -> Iterator[tuple[Atom, _Open]]:
    part, binding = change.part, change.binding
    for atom, variables in _consulted(state, part, binding):
        yield from ((term, variables) for term in terms_compared(atom))
    groups = [((), [*change.bounds, *(each.amount for each in part.updates)])]
    for parameters, amounts in (
        *groups,
        *((rule.parameters, [each.amount for each in rule.updates]) for rule in part.conditional),
    ):
        yield from ((term.bind(binding), dict(parameters)) for term in terms_in(*amounts))


def _consulted(state: GroundState, part: Operator, binding: Binding) -> list[tuple[Atom, _Open]]:
    """The atoms in the conditions of the part and of its effects."""
    patterns = list(_patterns(state, part.guard.bind(binding), {}, frozenset()))
    for parameters, condition, *_ in part.conditional:
        patterns += _patterns(state, condition.bind(binding), dict(parameters), frozenset())
    return patterns


def _instances(
    state: GroundState, patterns: Iterable[tuple[Atom, _Open]], facts: Mapping[Fact, object]
) -> Iterator[Fact]:
    """Those of `facts` that fit a pattern."""
    for atom, variables in patterns:
        if variables.keys().isdisjoint(atom.args):
            yield from [atom] if atom in facts else []
        else:
            yield from (fact for fact in facts if _is_instance(state, fact, atom, variables))


def _patterns(
    state: GroundState, formula: Formula, variables: _Open, entered: frozenset[str]
) -> Iterator[tuple[Atom, _Open]]:
    """The formula's atoms, and those that define its derived ones."""
    if isinstance(formula, Junction):
        for part in formula.parts:
            yield from _patterns(state, part, variables, entered)
    elif not isinstance(formula, Literal):
        inner = {**variables, **dict(formula.parameters)}
        yield from _patterns(state, formula.body, inner, entered)
    elif (name := formula.atom.name) not in state.domain.derived:
        yield formula.atom, variables
    elif name not in entered:
        recursive = name in state.domain.rests_on[name]  # then it may ask about any objects
        for (_, parameters), body in state.domain.derived[name]:
            pairs = zip(parameters, formula.atom.args, strict=False)
            known = {} if recursive else {p.name: a for p, a in pairs if a not in variables}
            yield from _patterns(state, body.bind(known), dict(parameters), entered | {name})


def _is_instance(state: GroundState, fact: Fact, atom: Atom, variables: _Open) -> bool:
    name, args = fact
    values = {a: b for a, b in zip(atom.args, args, strict=False) if a in variables}
    return (name, args) == (atom.name, substitute(atom.args, values)) and all(
        value in state.range_of(variables[term]) for term, value in values.items()
    )
