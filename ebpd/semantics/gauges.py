"""Gauges: the quantities that travel drains, such as a battery's charge or a tank's fuel."""

from collections.abc import Container, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms, shape
from ebpd.model.domain import Domain, Operator, comparisons_in
from ebpd.model.numeric import ADDITIVE, terms_compared, terms_in
from ebpd.semantics.travel import Swap, swaps
from ebpd.semantics.trends import remedies, term_of, trend, trends_of


class Gauge(NamedTuple):
    """Each mover has one `term`, in the variables of the `swap` by which it travels.

    `sign` is 1 if travel needs the value to be high enough, and -1 if low enough, as it does a
    count of the hours since the last rest. `refills` take the value the other way.
    """

    term: Atom
    sign: int
    swap: Swap
    refills: tuple[Operator, ...]

    def term_in(self, operator: Operator) -> Atom | None:
        """The operator's term of this function."""
        return next(iter(_terms(operator, self.term.name)), None)

    def mover(self, term: Atom) -> Terms:
        """The mover that has this term, as its place's fact names it."""
        here = self.swap.here.bind(dict(zip(self.term.args, term.args, strict=True)))
        return tuple(here.args[position] for position in self.swap.kept)

    def term_at(self, place: Terms) -> Atom:
        """The term of the mover in these arguments of a fact of its place."""
        return self.term.bind(dict(zip(self.swap.here.args, place, strict=True)))

    def place_in(self, conditions: Iterable[Literal], term: Atom) -> Terms:
        """The arguments of the place where conditions need a mover, or else new variables."""
        for atom, positive in conditions:
            if (
                positive
                and shape(atom) == shape(self.swap.here)
                and self.term_at(atom.args) == term
            ):
                return atom.args
        mover = dict(zip(self.swap.kept, self.mover(term), strict=True))
        return tuple(mover.get(n, f"?:{n}") for n in range(len(self.swap.here.args)))


def gauges_of(domain: Domain, travel: Container[str]) -> list[Gauge]:
    """The gauges of the operators named in `travel`.

    A quantity is one if it can be refilled, and no operator is about that of two movers, about
    another gauge too, or about it under a condition, unless it is a refill.
    """
    found: dict[str, Gauge] = {}
    for operator in domain.operators if domain.quantities else ():
        for gauge in _drained(domain, operator) if operator.name in travel else ():
            found.setdefault(gauge.term.name, gauge)
    refills = [operator for gauge in found.values() for operator in gauge.refills]
    rules = [rule for op in domain.operators if op not in refills for rule in op.conditional]
    formulas = [*(rule.condition for rule in rules), *(body for _, body in domain.axioms)]
    formulas += [formula for operator in domain.operators for formula in operator.formulas]
    tangled = {name for each in comparisons_in(formulas) for name in each.functions}
    tangled |= {t.name for rule in rules for u in rule.updates for t in terms_in(u.term, u.amount)}
    for operator in domain.operators:
        if len(own := {term for name in found for term in _terms(operator, name)}) > 1:
            tangled |= {term.name for term in own}
    return [gauge for name, gauge in found.items() if gauge.refills and name not in tangled]


def _drained(domain: Domain, operator: Operator) -> Iterator[Gauge]:
    needed = {each for condition in operator.conditions for each in remedies(condition)}
    for swap in swaps(operator):
        mover = {swap.here.args[position] for position in swap.kept}
        for term, sign in map(term_of, trends_of(operator)):
            steady = all(each.kind in ADDITIVE for each in operator.updates if each.term == term)
            if steady and set(term.args) == mover and trend(term, -sign) in needed:
                refills = tuple(
                    other
                    for other in domain.operators
                    if trend(term, -sign).atom.name
                    in {
                        each.atom.name
                        for each in trends_of(replace(other, updates=other.possible_updates))
                    }
                    if swap.here.name not in other.exchanged
                )
                yield Gauge(term, -sign, swap, refills)


def _terms(operator: Operator, function: str) -> set[Atom]:
    """The terms of a function that the operator compares or updates."""
    compared = (term for each in operator.conditions for term in terms_compared(each.atom))
    return {
        t
        for t in (*compared, *(each.term for each in operator.possible_updates))
        if t.name == function
    }
