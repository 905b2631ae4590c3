"""Travel, as a guarantee sums it up: operators that move one thing along a graph that is fixed."""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Shape, Terms, is_variable, shape
from ebpd.model.domain import Amount, Arithmetic, Domain, Operator
from ebpd.model.guarantee import DEFINED, HOLDS, POSITIVE, Claim, variables_in
from ebpd.model.timed import UndefinedAmountError, duration_of


class Road(NamedTuple):
    """An operator that swaps the fact `here` for one that has `to` at the position `place`.

    The other terms of `here` are the mover. `conditions` say which swaps there are, and `gates`
    when the mover can move at all. `marks` are facts of other predicates that it adds on the way.
    """

    operator: Operator
    here: Atom
    place: int
    to: str
    conditions: tuple[Claim, ...]
    gates: tuple[Claim, ...]
    marks: tuple[Atom, ...]

    @property
    def start(self) -> str:
        return self.here.args[self.place]

    def mover(self, args: Terms) -> Terms:
        return args[: self.place] + args[self.place + 1 :]

    def placed(self, mover: Terms, place: str) -> Terms:
        return (*mover[: self.place], place, *mover[self.place :])

    def arriving(self, fact: Atom) -> dict[str, str]:
        """The binding under which it leads to the fact."""
        return dict(zip(self.placed(self.mover(self.here.args), self.to), fact.args, strict=True))


def changed_by(operators: Iterable[Operator]) -> set[str]:
    """The predicates that they can change."""
    rules = [(each.changes, *(rule.effect for rule in each.conditional)) for each in operators]
    return {atom.name for own in rules for effects in own for atom, _ in effects}


def road_of(operator: Operator, changing: Collection[str]) -> Road | None:
    """The operator as a road, if it has that shape. Facts of `changing` predicates may be gates."""
    deletes = [atom for atom, positive in operator.changes if not positive]
    adds = [atom for atom, positive in operator.changes if positive]
    if len(deletes) != 1 or operator.formulas or operator.conditional:
        return None
    here = deletes[0]
    arrivals = [atom for atom in adds if atom.name == here.name]
    if len(arrivals) != 1 or Literal(here) not in operator.conditions:
        return None
    there = arrivals[0]
    places = [n for n, term in enumerate(here.args) if there.args[n : n + 1] != (term,)]
    if len(places) != 1 or len(here.args) != len(there.args):
        return None
    place = places[0]
    terms = (*here.args, there.args[place])
    if len(set(terms)) != len(terms) or not all(map(is_variable, terms)):
        return None
    own = (Claim.holds(Literal(here)), Claim.holds(Literal(there, False)))
    claims = [claim for claim in requirements(operator) if claim not in own]
    mover = set(here.args) - {here.args[place]}
    gates = tuple(
        claim
        for claim in claims
        if claim.tag == HOLDS and claim.atom.name in changing
        if mover.issuperset(variables_in([claim]))
    )
    conditions = tuple(claim for claim in claims if claim not in gates)
    marks = tuple(atom for atom in adds if atom != there)
    return Road(operator, here, place, terms[-1], conditions, gates, marks)


def roads_named(domain: Domain, names: Collection[str]) -> dict[Shape, list[Road]]:
    """The roads among those operators, by predicate. One predicate's all change one position."""
    table: dict[Shape, list[Road]] = {}
    changing = changed_by(domain.operators)
    for operator in sorted(domain.operators, key=lambda operator: operator.name):
        if operator.name in names and (road := road_of(operator, changing)):
            own = table.setdefault(shape(road.here), [])
            if not own or own[0].place == road.place:
                own.append(road)
    return table


def gates_to(roads: Iterable[Road], fact: Atom) -> list[Claim]:
    """What must hold for a trip to the fact, whichever of the roads it takes."""
    return [gate.bind(road.arriving(fact)) for road in roads for gate in road.gates]


def marks_at(roads: list[Road], fact: Atom) -> list[Atom]:
    """What a move that arrives at the fact adds, whichever of the roads it takes."""
    first, *others = (
        [m.bind(binding) for m in road.marks if all(t in binding for t in m.args)]
        for road in roads
        for binding in [road.arriving(fact)]
    )
    return [mark for mark in first if all(mark in marks for marks in others)]


def requirements(operator: Operator) -> tuple[Claim, ...]:
    """Its preconditions, a value for each term of its cost, and one above zero for its duration."""
    bounds = operator.timing.duration if operator.timing else ()
    costs = [Claim(DEFINED, term) for amount in operator.costs for term in _terms(amount)]
    times = [Claim(POSITIVE, term) for _, amount in bounds for term in _terms(amount)]
    return tuple(dict.fromkeys([*map(Claim.holds, operator.conditions), *costs, *times]))


def has_a_duration(operator: Operator) -> bool:
    """Its requirements are enough for it to have a duration above zero, if it is durative."""

    def is_positive(amount: Amount) -> bool:
        if isinstance(amount, Arithmetic):
            return amount.sign != "-" and all(map(is_positive, amount.operands))
        return isinstance(amount, Atom) or amount > 0

    if operator.timing is None:
        return True
    bounds = operator.timing.duration
    if len(bounds) == 1:
        return is_positive(bounds[0][1])
    try:
        return duration_of(operator.timing, {}, {}) > 0
    except UndefinedAmountError:
        return False


def _terms(amount: Amount) -> Iterator[Atom]:
    if isinstance(amount, Arithmetic):
        for operand in amount.operands:
            yield from _terms(operand)
    elif isinstance(amount, Atom):
        yield amount
