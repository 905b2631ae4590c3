"""Which travel a proof can sum up as trips, and the methods that only travel."""

from collections.abc import Iterator, Sequence
from itertools import product

from ebpd.guarantees.coherence import unsupported
from ebpd.model.atoms import Atom, Literal, Terms, fresh, shape
from ebpd.model.domain import Operator
from ebpd.model.guarantee import HOLDS, REACHABLE, Case, Claim, Guarantee, ProvedMethod, Trip
from ebpd.proving.drafts import ANYWHERE, Draft, declared, types_in
from ebpd.proving.material import Material
from ebpd.proving.plain import written
from ebpd.proving.weakest import Ways, takes
from ebpd.semantics.steps import Instance
from ebpd.semantics.travel import (
    Road,
    changed_by,
    gates_to,
    is_free,
    marks_at,
    operator_of,
    refills_for,
    road_of,
    roads_of,
)

_STAYS_OPEN = "lead to any place in one step, or leave every way open"
_REFILLS = "use up a fixed amount, which one action of a fixed duration refills"


class Travel:
    """How the methods of one stage get about. No trip may count on the predicate `barred`.

    `names` are the operators that are roads, and `crossed` those that the `crossings` take.
    """

    def __init__(
        self, material: Material, crossings: Sequence[ProvedMethod] = (), barred: str = ""
    ) -> None:
        domain = self._domain = material.domain
        self._changing, self._evidence = material.changing, material.evidence
        self._worked = changed_by(material.kept)
        self._moves = [each for each in material.dropped if each.exchanged]
        self.crossings = tuple(
            m for m in crossings if all(barred not in c.reads for c in m.needs.claims)
        )
        self.crossed = [operator_of(domain, step) for each in crossings for step in each.steps]
        moved = changed_by(self.crossed) - {each.goal.atom.name for each in crossings}
        gated = [
            each for each in self._moves if any(c.atom.name == barred for c in each.conditions)
        ]
        stuck = moved.union(
            *(each.exchanged for each in gated if written(each) not in self.crossed)
        )
        names = [o.name for o in self._moves if not self.flaw(o) and stuck.isdisjoint(o.exchanged)]
        refills = tuple(each.name for each in material.usable if not each.changes)
        working = ProvedMethod(
            Literal(Atom("")), Case((), ()), tuple(written(o).head for o in material.kept)
        )
        self.roads = roads_of(
            domain,
            Guarantee(
                travel=tuple(names), refills=refills, methods=(working,), crossings=self.crossings
            ),
        )
        plain = [road for own in self.roads.values() for road in own if not road.steps]
        self.names = tuple(road.operator.name for road in plain if road.start != road.to)
        self.refills = tuple(road.operator.name for road in plain if road.start == road.to)
        others = [
            o for o in self._moves if o.name not in self.names and written(o) not in self.crossed
        ]
        self.ways = Ways(
            domain,
            self.roads,
            tuple(
                o
                for o in others
                if o not in gated
                and o in material.usable
                and any(is_free(o, name) for name in o.exchanged)
            ),
        )

    def flaw(self, operator: Operator) -> str:
        """Why a dropped operator's moves cannot be summed up as trips, if they cannot."""
        road = road_of(written(operator), changing := changed_by(self._domain.operators))
        read = {name for each in operator.comparisons for name in each.functions}
        for term in (each.term for each in operator.updates if each.term.name in read):
            if not (road and road.meter):
                return f"a move takes more than a fixed amount off its own {term}"
            if term.name in self._worked:
                return f"the routines change {term} too"
            if not refills_for(road, self._domain.operators, changing):
                return f"it uses up {term}, and no one action of a fixed duration sets that anew"
        if reason := unsupported(self._domain, written(operator), bool(road and road.meter)):
            return reason
        if not road:
            return "it does more than take one thing from one place to another"
        unfixed = [claim for claim in road.conditions if claim.reads & self._changing]
        unfixed += [gate for gate in road.gates if gate.reads & changed_by([operator])]
        return f"it needs {unfixed[0]}, which changes" if unfixed else ""

    def obstacles(self, uses: list[Instance]) -> Iterator[str]:
        """Each precondition of the run that is left to travel which a proof cannot sum up."""
        moved = {name for use in uses for name in use.operator.exchanged}
        changed = {atom for use in uses for atom, _ in use.changes}
        for use in uses:
            needs = [c for c in use.conditions if c.positive and c.atom not in changed]
            stranded = [need.atom for need in needs if not self.ways.leads_to(need, use, uses)]
            for fact, operator in product(stranded, self._moves):
                if fact.name in operator.exchanged - moved and (flaw := self.flaw(operator)):
                    arrivals = [atom for atom, positive in operator.changes if positive]
                    own, name = Instance(operator, {}), written(operator).name
                    if any(takes(self._domain, own, a, fact, uses) for a in arrivals):
                        advice = _REFILLS if operator.updates else _STAYS_OPEN
                        yield (
                            f"{written(use.operator).name} needs {fact}, and {name}, which leads "
                            f"there, is no travel on a fixed map: {flaw}; for a proof, {name} must "
                            + advice
                        )

    def is_one_way(self, uses: list[Instance]) -> bool:
        return any(self._is_one_way(fact) for use in uses for fact in self.ways.trips(uses, use))

    def _is_one_way(self, fact: Atom) -> bool:
        """All its roads run one way along a static relation that had no cycle."""
        first, *others = (
            {
                (atom.name, atom.args[0] == road.start)
                for _, atom, positive in road.conditions
                if positive and sorted(atom.args) == sorted((road.start, road.to))
            }
            for road in self.roads[shape(fact)]
            if road.start != road.to
        )
        return any(name in self._evidence.acyclic for name, _ in first.intersection(*others))

    def journeys(self, task: Terms) -> Iterator[Draft]:
        """The methods for goals that travel alone meets: to be somewhere, or to have been."""
        for roads in self.roads.values():
            for road in (each for each in roads if each.start != each.to):
                draft = self._journey(road, roads, task)
                yield draft
                _, needs, actions = draft.method
                away = Claim.holds(draft.method.goal.negated())
                for mark in map(Literal, marks_at(roads, draft.method.goal.atom)):
                    if self._evidence.was_goal(mark):
                        method = ProvedMethod(
                            mark, needs._replace(claims=(*needs.claims, away)), actions
                        )
                        yield draft._replace(method=method, gives=(*draft.gives, mark))

    def _journey(self, road: Road, roads: list[Road], task: Terms) -> Draft:
        taken = set(task)
        names = {name: fresh(name, taken) for name in road.operator.variables}
        mover = road.mover(road.here.args)
        fact = Atom(road.here.name, road.placed(mover, road.to)).bind(names)
        types = types_in(self._domain, [Instance(road.operator, {}).bind(names)])
        unary = [c for c in road.conditions if c.atom.args in [(t,) for t in mover]]
        kinds = [
            c.bind(names) for c in unary if c.tag == HOLDS and c.atom.name not in self._changing
        ]
        claims = dict.fromkeys((*kinds, Claim(REACHABLE, fact), *gates_to(roads, fact)))
        needs = Case(declared(self._domain, fact.args, types), tuple(claims))
        left = Atom(fact.name, road.placed(road.mover(fact.args), ANYWHERE))
        gives = (Literal(left, False), Literal(fact))
        return Draft(ProvedMethod(Literal(fact), needs, (Trip(fact),)), gives, types)
