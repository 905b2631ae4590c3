"""PDDL 2.1's rule for what happens at one time: none may change a fact that another consults,
and none may add a fact that another deletes. Nor may one change a number that another reads or
changes, unless both only increase or decrease it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms, substitute
from ebpd.model.domain import Operator
from ebpd.model.formula import Formula, Junction
from ebpd.model.numeric import ADDITIVE, Amount, terms_compared, terms_in
from ebpd.semantics.amounts import GroundUpdate
from ebpd.semantics.state import Binding, Fact, GroundState

_Open = Mapping[str, tuple[str, ...]]  # quantified variables, with their types
Places = tuple[int, ...]  # positions among an atom's arguments


class Change(NamedTuple):
    """What one action, or one end of a durative action, does."""

    step: int
    part: Operator
    binding: Binding
    deleted: list[Fact]
    added: list[Fact]
    updates: Sequence[GroundUpdate] = ()
    bounds: Sequence[Amount] = ()  # on the duration, which a start reads


class _Writers(dict[Fact, list[tuple[Change, str]]]):
    """For each fact or term, the changes that write it, each with how it does so."""

    def __init__(self, state: GroundState, writes: Iterable[tuple[Fact, Change, str]]) -> None:
        self._state = state
        self._indexes: dict[tuple[str, Places], dict[Terms, list[Fact]]] = {}
        for fact, change, how in writes:
            known = self.setdefault(fact, [])
            # Of those that write it alike, two are enough for any change to find another.
            if len(known) < 2 or len({id(c) for c, kind in known if kind == how}) < 2:
                known.append((change, how))

    def instances(self, patterns: Iterable[tuple[Atom, _Open]]) -> Iterator[Fact]:
        """Those that are written and fit a pattern."""
        for atom, variables in patterns:
            if not variables or variables.keys().isdisjoint(atom.args):
                if atom in self:
                    yield atom
                continue
            places = fixed_places(atom, variables)
            for fact in self._index(atom.name, places).get(objects_at(places, atom.args), ()):
                if _is_instance(self._state, fact, atom, variables):
                    yield fact

    def _index(self, name: str, places: Places) -> dict[Terms, list[Fact]]:
        if (name, places) not in self._indexes:
            index = self._indexes[name, places] = {}
            for fact in self:
                if fact[0] == name:
                    index.setdefault(objects_at(places, fact[1]), []).append(fact)
        return self._indexes[name, places]


def fixed_places(atom: Atom, quantified: _Open) -> Places:
    return tuple([i for i, term in enumerate(atom.args) if term not in quantified])


def objects_at(places: Places, args: Terms) -> Terms:
    """One name may have several arities, so a place may be missing."""
    return tuple([args[i] for i in places if i < len(args)])


def clash(state: GroundState, changes: Sequence[Change]) -> tuple[int, int, str] | None:
    """Two steps that interfere, and a clause on how the second disturbs the first.

    They are one step if its start and its end interfere.
    """
    writes = (
        (fact, change, verb)
        for change in changes
        for verb, facts in (("deletes", change.deleted), ("adds", change.added))
        for fact in facts
    )
    writers = _Writers(state, writes)
    for change in changes:
        for fact in writers.instances(atoms_consulted(state, change.part, change.binding)):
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
    writes = ((term, change, kind) for change in changes for kind, term, _ in change.updates)
    writers = _Writers(state, writes)
    for change in changes if writers else ():
        for read in writers.instances(_terms_read(state, change)):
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
    for atom, variables in atoms_consulted(state, part, binding):
        yield from ((term, variables) for term in terms_compared(atom))
    groups = [((), [*change.bounds, *(each.amount for each in part.updates)])]
    for parameters, amounts in (
        *groups,
        *((rule.parameters, [each.amount for each in rule.updates]) for rule in part.conditional),
    ):
        yield from ((term.bind(binding), dict(parameters)) for term in terms_in(*amounts))


def atoms_consulted(
    state: GroundState, part: Operator, binding: Binding
) -> list[tuple[Atom, _Open]]:
    """The atoms in the conditions of the part and of its effects."""
    patterns: list[tuple[Atom, _Open]]
    if part.formulas or state.domain.derived:
        patterns = list(_patterns(state, part.guard.bind(binding), {}, frozenset()))
    else:
        patterns = [(atom.bind(binding), {}) for atom, _ in part.conditions]
    for parameters, condition, *_ in part.conditional:
        patterns += _patterns(state, condition.bind(binding), dict(parameters), frozenset())
    return patterns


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
