"""A state, and the truth of formulas in it. The planner's own state is another."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from decimal import Decimal

from ebpd.model.atoms import EQUALITY, Atom, Literal, Parameter, Terms, substitute
from ebpd.model.domain import Domain
from ebpd.model.formula import (
    And,
    Exists,
    Formula,
    Junction,
    conjunction,
    conjuncts,
    free_variables,
)
from ebpd.model.numeric import Comparison
from ebpd.semantics.amounts import Number, UndefinedAmountError, Values, compares

Fact = tuple[str, Terms]  # an Atom is one
Binding = Mapping[str, str]
_Index = dict[Terms, set[Terms]]


class GroundState:
    """The basic facts that are true, and the functions' `values`.

    Change them only through `change`, which keeps the indexes. A comparison of an undefined amount
    does not hold, and nor does its negation.
    """

    def __init__(
        self,
        domain: Domain,
        objects: Mapping[str, str],
        facts: Iterable[Fact],
        values: Values | None = None,
    ) -> None:
        self.values: dict[Atom, Number | Decimal] = dict(values or {})
        self._refuting = False  # in a search for a counterexample, which an undefined amount gives
        self.domain = domain
        self.objects = {**domain.constants, **objects}
        self._ranges: dict[tuple[str, ...], dict[str, None]] = {}
        self.facts = set(facts)
        self._indexes: dict[tuple[str, int], dict[tuple[int, ...], _Index]] = {}
        self._derived: dict[Fact, bool] = {}
        self._open: list[_Derivation] = []

    def change(
        self, deleted: Iterable[Fact], added: Iterable[Fact], values: Values | None = None
    ) -> None:
        self._derived.clear()
        if values:
            self.values.update(values)
        for facts, edit in ((deleted, set.discard), (added, set.add)):
            for fact in facts:
                edit(self.facts, fact)
                name, args = fact
                for places, index in self._indexes.get((name, len(args)), {}).items():
                    edit(index.setdefault(tuple([args[i] for i in places]), set()), args)

    def members(self, types: tuple[str, ...]) -> Collection[str]:
        """The objects of these types, in no set order."""
        present = set(self.objects.values())
        kinds = {kind for kind in present if self.domain.fits(kind, types)}
        if kinds == present:
            return self.objects
        return {name for name, kind in self.objects.items() if kind in kinds}

    def range_of(self, types: tuple[str, ...]) -> dict[str, None]:
        """The objects of these types, in order."""
        if types not in self._ranges:
            self._ranges[types] = dict.fromkeys(sorted(self.members(types)))
        return self._ranges[types]

    def holds(self, formula: Formula, binding: Binding) -> bool:
        if isinstance(formula, Literal):
            (name, terms), positive = formula
            if isinstance(name, Comparison):
                try:
                    return compares(name, substitute(terms, binding), self.values) == positive
                except UndefinedAmountError:
                    return self._refuting
            return self._is_true(name, substitute(terms, binding)) == positive
        if isinstance(formula, Junction):
            truths = (self.holds(part, binding) for part in formula.parts)
            return all(truths) if isinstance(formula, And) else any(truths)
        wanted = isinstance(formula, Exists)  # a witness; for `forall`, a counterexample
        body = formula.body if wanted else formula.body.negated()
        outer = self._refuting
        self._refuting = outer == wanted
        try:
            found = next(self.solutions(formula.parameters, body, binding), None)
        finally:
            self._refuting = outer
        return (found is not None) == wanted

    def solutions(
        self, parameters: Sequence[Parameter], formula: Formula, binding: Binding
    ) -> Iterator[Binding]:
        """Each way, in no set order, to extend `binding` over `parameters` so that it holds."""
        unbound = dict(parameters)
        outer = {name: value for name, value in binding.items() if name not in unbound}
        return self._extend(unbound, [(p, free_variables(p)) for p in conjuncts(formula)], outer)

    def undecided(
        self, parameters: Sequence[Parameter], formula: Formula, binding: Binding
    ) -> list[Binding]:
        """The extensions of `binding` under which its truth turns on an undefined amount."""
        self._refuting = True
        try:
            both = conjunction([formula, formula.negated()])
            return list(self.solutions(parameters, both, binding))
        finally:
            self._refuting = False

    def _extend(
        self,
        unbound: dict[str, tuple[str, ...]],
        parts: list[tuple[Formula, set[str]]],
        binding: Binding,
    ) -> Iterator[Binding]:
        later = []
        for part, variables in parts:
            if not variables.isdisjoint(unbound):
                later.append((part, variables))
            elif not self.holds(part, binding):
                return
        if not unbound:
            yield binding
            return
        for values in self._candidates(unbound, [part for part, _ in later], binding):
            if all(value in self.range_of(unbound[name]) for name, value in values.items()):
                rest = {name: types for name, types in unbound.items() if name not in values}
                yield from self._extend(rest, later, {**binding, **values})

    def _candidates(
        self, unbound: dict[str, tuple[str, ...]], parts: list[Formula], binding: Binding
    ) -> Iterator[Binding]:
        """Values for some variables: from the literal with the fewest facts, or else a type."""
        options = [
            (self._matches(part, unbound, binding), part.atom.args)
            for part in parts
            if isinstance(part, Literal)
            and part.positive
            and part.atom.name != EQUALITY
            and not isinstance(part.atom.name, Comparison)
            and part.atom.name not in self.domain.derived
        ]
        if not options:
            name, types = next(iter(unbound.items()))
            yield from ({name: value} for value in self.range_of(types))
            return
        rows, terms = min(options, key=lambda option: len(option[0]))
        for row in rows:
            values = {
                term: value for term, value in zip(terms, row, strict=True) if term in unbound
            }
            if all(
                values.get(term, value) == value for term, value in zip(terms, row, strict=True)
            ):
                yield values

    def _matches(self, literal: Literal, unbound: Iterable[str], binding: Binding) -> set[Terms]:
        name, terms = literal.atom
        places = tuple(i for i, term in enumerate(terms) if term not in unbound)
        indexes = self._indexes.setdefault((name, len(terms)), {})
        if places not in indexes:
            index = indexes[places] = _Index()
            for other, args in self.facts:
                if other == name and len(args) == len(terms):
                    index.setdefault(tuple([args[i] for i in places]), set()).add(args)
        return indexes[places].get(tuple([binding.get(terms[i], terms[i]) for i in places]), set())

    def _is_true(self, name: str, args: Terms) -> bool:
        if name not in self.domain.derived:
            return args[0] == args[1] if name == EQUALITY else (name, args) in self.facts
        if (fact := (name, args)) not in self._derived:
            if self._open and self._open[-1].current[0] in self.domain.rests_on[name]:
                return self._open[-1].consult(fact)
            self._derive(fact)
        return self._derived[fact]

    def _derive(self, fact: Fact) -> None:
        """The least fixed point, over only those facts of its stratum that this one leads to."""
        self._open.append(derivation := _Derivation(fact))
        outer, self._refuting = self._refuting, False
        try:
            while derivation.pending:
                name, args = derivation.current = derivation.pending.pop()
                if (name, args) not in self._derived and self._follows(name, args):
                    self._derived[name, args] = True
                    derivation.pending += derivation.readers[name, args]
        finally:
            self._open.pop()
            self._refuting = outer
        for asked in derivation.readers:
            self._derived.setdefault(asked, False)

    def _follows(self, name: str, args: Terms) -> bool:
        for (_, parameters), body in self.domain.derived[name]:
            if len(parameters) == len(args):
                pairs = list(zip(parameters, args, strict=True))
                fits = all(value in self.range_of(each.types) for each, value in pairs)
                if fits and self.holds(body, {each.name: value for each, value in pairs}):
                    return True
        return False


class _Derivation:
    """Recursive facts count as false until they follow; those that read them are then retried."""

    def __init__(self, fact: Fact) -> None:
        self.current = fact
        self.pending = [fact]
        self.readers: dict[Fact, set[Fact]] = {fact: set()}

    def consult(self, fact: Fact) -> bool:
        if fact not in self.readers:
            self.pending.append(fact)
        self.readers.setdefault(fact, set()).add(self.current)
        return False
