"""Travel: operators that swap a fact for another of its predicate, as `(at ?robot ?from)` for
`(at ?robot ?to)`. The learner drops them, the planner routes over them, and a proof sums them up.
"""

from collections.abc import Collection, Container, Iterable, Mapping
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Shape, Terms, is_variable, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.guarantee import (
    DEFINED,
    HOLDS,
    POSITIVE,
    Claim,
    Guarantee,
    ProvedMethod,
    variables_in,
)
from ebpd.model.numeric import Amount, Arithmetic, terms_in
from ebpd.semantics.amounts import UndefinedAmountError, duration_of
from ebpd.semantics.constructs import unread
from ebpd.semantics.meters import Meter, meter_of


class Swap(NamedTuple):
    """An operator deletes `here`, and adds `there`."""

    here: Atom
    there: Atom

    @property
    def kept(self) -> tuple[int, ...]:
        """The positions of the *mover*: those that stay as they are. The rest are its *place*."""
        return tuple(n for n, term in enumerate(self.here.args) if term == self.there.args[n])

    @property
    def place(self) -> int | None:
        """The one position that changes, if all the terms are variables of their own."""
        places = [n for n in range(len(self.here.args)) if n not in self.kept]
        terms = (*self.here.args, *(self.there.args[n] for n in places))
        plain = len(set(terms)) == len(terms) and all(map(is_variable, terms))
        return places[0] if plain and len(places) == 1 else None


def swaps(operator: Operator) -> list[Swap]:
    return [
        Swap(here, there)
        for here, stays in operator.changes
        if not stays
        for there, comes in operator.changes
        if comes and shape(there) == shape(here)
    ]


def is_free(operator: Operator, predicate: str) -> bool:
    """It swaps such facts, and no condition ties the place that it leaves to where it gets."""
    own = [swap for swap in swaps(operator) if swap.here.name == predicate]
    ends = [{s.here.args[s.place], s.there.args[s.place]} for s in own if s.place is not None]
    ties = [set(each.atom.args) for each in operator.conditions if each.positive]
    return any(not any(pair <= terms for terms in ties) for pair in ends)


def only_moves(operator: Operator, asked: Container[tuple[str, bool]]) -> bool:
    """Whether it swaps facts, and has no other effect among the `asked` predicates and signs."""
    useful = {atom.name for atom, sign in operator.changes if (atom.name, sign) in asked}
    return bool(operator.exchanged) and useful <= operator.exchanged


class Road(NamedTuple):
    """An operator that swaps the fact `here` for one that has `to` at the position `place`.

    The other terms of `here` are the mover. `conditions` say which swaps there are, and `gates`
    when the mover can move at all. `marks` are facts of other predicates that it adds on the way.
    A crossing is a road of several `steps`; its `operator` only declares their variables.
    With a `meter`, each move drains an amount. A refill is a road with one that stays where it is.
    """

    operator: Operator
    here: Atom
    place: int
    to: str
    conditions: tuple[Claim, ...]
    gates: tuple[Claim, ...]
    marks: tuple[Atom, ...]
    steps: tuple[Atom, ...] = ()
    meter: Meter | None = None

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


Roads = Mapping[Shape, list[Road]]


def changed_by(operators: Iterable[Operator]) -> set[str]:
    """The predicates and functions that they can change."""
    names = set()
    for each in operators:
        effects = (*each.changes, *(e for rule in each.conditional for e in rule.effect))
        names |= {atom.name for atom, _ in effects} | {u.term.name for u in each.possible_updates}
    return names


def operator_of(domain: Domain, action: Atom) -> Operator:
    return next(each for each in domain.operators if shape(each.head) == shape(action))


def road_of(operator: Operator, changing: Collection[str]) -> Road | None:
    """The operator as a road, if it has that shape. Facts of `changing` predicates may be gates."""
    adds = [atom for atom, positive in operator.changes if positive]
    found = swaps(operator)
    if len(found) != 1 or len(operator.changes) != len(adds) + 1:
        return None
    here, there = swap = found[0]
    if (place := swap.place) is None or Literal(here) not in operator.conditions:
        return None
    own = [Literal(here), Literal(there, False)]
    if meter := meter_of(operator, here.args[:place] + here.args[place + 1 :], changing, False):
        own += [bound.condition for bound in meter.bounds]
    elif unread(operator):
        return None
    claims = [claim for claim in requirements(operator) if claim not in map(Claim.holds, own)]
    mover = set(here.args) - {here.args[place]}
    gates = tuple(
        claim
        for claim in claims
        if claim.tag == HOLDS and claim.atom.name in changing
        if mover.issuperset(variables_in([claim]))
    )
    conditions = tuple(claim for claim in claims if claim not in gates)
    marks = tuple(atom for atom in adds if atom != there)
    return Road(operator, here, place, there.args[place], conditions, gates, marks, (), meter)


def refills_for(road: Road, operators: Iterable[Operator], changing: Collection[str]) -> list[Road]:
    """Those that set the road's meter anew where its mover is, and change nothing else."""
    found = []
    for operator in (each for each in operators if not each.changes):
        for here, positive in operator.conditions:
            plain = all(map(is_variable, here.args)) and len(set(here.args)) == len(here.args)
            if not (positive and plain and shape(here) == shape(road.here)):
                continue
            meter = meter_of(operator, road.mover(here.args), changing, True)
            names = dict(zip(here.args, road.here.args, strict=True))
            if meter and road.meter and meter.term.bind(names) == road.meter.term:
                own = [Claim(HOLDS, here), *(Claim.holds(each.condition) for each in meter.bounds)]
                claims = tuple(claim for claim in requirements(operator) if claim not in own)
                stay = here.args[road.place]
                found.append(Road(operator, here, road.place, stay, claims, (), (), (), meter))
    return found


def _crossing_road(crossing: ProvedMethod, changing: Collection[str]) -> Road | None:
    (there, arrives), (parameters, claims), _ = crossing
    if not (arrives and claims) or claims[0] != Claim(HOLDS, Atom(there.name, claims[0].atom.args)):
        return None
    here, claims = claims[0].atom, claims[1:]
    if shape(here) != shape(there) or (place := Swap(here, there).place) is None:
        return None
    mover = set(here.args) - {here.args[place]}
    gates = tuple(
        claim
        for claim in claims
        if not claim.reads.isdisjoint(changing) and mover.issuperset(variables_in([claim]))
    )
    conditions, steps = tuple(c for c in claims if c not in gates), tuple(crossing.steps)
    operator = Operator(" ".join(step.name for step in steps), parameters)
    return Road(operator, here, place, there.args[place], conditions, gates, (), steps)


def roads_of(domain: Domain, guarantee: Guarantee) -> Roads:
    """The roads that its trips take, by predicate. One predicate's all change one position."""
    operators = sorted(domain.operators, key=lambda operator: operator.name)
    changing = changed_by(operators)
    roads = [road_of(each, changing) for each in operators if each.name in guarantee.travel]
    taken = {step.name for method in guarantee.methods for step in method.steps}
    between = changed_by(each for each in operators if each.name in taken)
    roads += [_crossing_road(each, between) for each in guarantee.crossings]
    table: dict[Shape, list[Road]] = {}
    for road in filter(None, roads):
        own = table.setdefault(shape(road.here), [])
        if not own or own[0].place == road.place:
            own.append(road)
    named = [each for each in operators if each.name in guarantee.refills]
    for own in table.values():
        for road in [each for each in own if each.meter][:1]:
            own += refills_for(road, named, changing)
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
    costs = [Claim(DEFINED, term) for amount in operator.costs for term in terms_in(amount)]
    times = [Claim(POSITIVE, term) for _, amount in bounds for term in terms_in(amount)]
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
