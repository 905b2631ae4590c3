"""Travel: operators that swap a fact for another of its predicate, as `(at ?robot ?from)` for
`(at ?robot ?to)`. The learner drops them, the planner routes over them, and a proof sums them up.
"""

from collections.abc import Collection, Container, Iterable, Iterator
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Shape, Terms, is_variable, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.guarantee import DEFINED, HOLDS, POSITIVE, Claim, variables_in
from ebpd.model.numeric import Amount, Arithmetic
from ebpd.semantics.amounts import UndefinedAmountError, duration_of
from ebpd.semantics.constructs import unread


class Swap(NamedTuple):
    """An operator deletes `here`, and adds `there`."""

    here: Atom
    there: Atom

    @property
    def kept(self) -> tuple[int, ...]:
        """The positions of the *mover*: those that stay as they are. The rest are its *place*."""
        return tuple(n for n, term in enumerate(self.here.args) if term == self.there.args[n])


def swaps(operator: Operator) -> list[Swap]:
    return [
        Swap(here, there)
        for here, stays in operator.changes
        if not stays
        for there, comes in operator.changes
        if comes and shape(there) == shape(here)
    ]


def only_moves(operator: Operator, asked: Container[tuple[str, bool]]) -> bool:
    """Whether it swaps facts, and has no other effect among the `asked` predicates and signs."""
    useful = {atom.name for atom, sign in operator.changes if (atom.name, sign) in asked}
    return bool(operator.exchanged) and useful <= operator.exchanged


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
    adds = [atom for atom, positive in operator.changes if positive]
    found = swaps(operator)
    if len(found) != 1 or len(operator.changes) != len(adds) + 1:
        return None
    here, there = swap = found[0]
    places = [n for n in range(len(here.args)) if n not in swap.kept]
    if unread(operator) or len(places) != 1 or Literal(here) not in operator.conditions:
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
