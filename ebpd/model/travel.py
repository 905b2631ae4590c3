"""Travel, as a guarantee sums it up: operators that move one thing along a graph that is fixed."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms, is_variable
from ebpd.model.domain import Amount, Arithmetic, Operator
from ebpd.model.guarantee import DEFINED, Claim


class Road(NamedTuple):
    """An operator that swaps the fact `here` for one that has `to` at the position `place`.

    The other terms of `here` are the mover. `conditions` say which swaps there are. `marks` are
    facts of other predicates that it adds on the way.
    """

    operator: Operator
    here: Atom
    place: int
    to: str
    conditions: tuple[Claim, ...]
    marks: tuple[Atom, ...]

    @property
    def start(self) -> str:
        return self.here.args[self.place]

    def mover(self, args: Terms) -> Terms:
        return args[: self.place] + args[self.place + 1 :]

    def placed(self, mover: Terms, place: str) -> Terms:
        return (*mover[: self.place], place, *mover[self.place :])


def road_of(operator: Operator) -> Road | None:
    """The operator as a road, if it has that shape."""
    deletes = [atom for atom, positive in operator.changes if not positive]
    adds = [atom for atom, positive in operator.changes if positive]
    if len(deletes) != 1 or operator.formulas or operator.conditional:
        return None
    here = deletes[0]
    arrivals = [atom for atom in adds if atom.name == here.name]
    if len(arrivals) != 1 or Literal(here) not in operator.conditions:
        return None
    there = arrivals[0]
    places = [n for n, pair in enumerate(zip(here.args, there.args)) if pair[0] != pair[1]]  # noqa: B905
    if len(places) != 1 or len(here.args) != len(there.args):
        return None
    terms = (*here.args, there.args[places[0]])
    if len(set(terms)) != len(terms) or not all(map(is_variable, terms)):
        return None
    own = (Claim.holds(Literal(here)), Claim.holds(Literal(there, False)))
    conditions = tuple(claim for claim in requirements(operator) if claim not in own)
    marks = tuple(atom for atom in adds if atom != there)
    return Road(operator, here, places[0], terms[-1], conditions, marks)


def roads_by_predicate(operators: Iterable[Operator]) -> dict[str, list[Road]]:
    """The roads among operators. Those of one predicate all change the same position of it."""
    table: dict[str, list[Road]] = {}
    for road in filter(None, map(road_of, operators)):
        first = table.setdefault(road.here.name, [road])[0]
        if first is not road and (first.place, len(first.here.args)) == (
            road.place,
            len(road.here.args),
        ):
            table[road.here.name].append(road)
    return table


def requirements(operator: Operator) -> tuple[Claim, ...]:
    """Its preconditions, and a value for each term of its cost and its duration."""
    bounds = operator.timing.duration if operator.timing else ()
    amounts = (*operator.costs, *(amount for _, amount in bounds))
    terms = [Claim(DEFINED, term) for amount in amounts for term in _terms(amount)]
    return tuple(dict.fromkeys([*map(Claim.holds, operator.conditions), *terms]))


def _terms(amount: Amount) -> Iterator[Atom]:
    if isinstance(amount, Arithmetic):
        for operand in amount.operands:
            yield from _terms(operand)
    elif isinstance(amount, Atom):
        yield amount
