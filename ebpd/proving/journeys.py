"""Which travel a proof can sum up as trips, and the methods that only travel."""

from collections.abc import Iterator
from itertools import product

from ebpd.model.atoms import Atom, Literal, Terms, fresh, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.guarantee import HOLDS, REACHABLE, Case, Claim, ProvedMethod, Trip
from ebpd.proving.drafts import ANYWHERE, Draft, declared, needs_of, types_in
from ebpd.proving.evidence import Evidence
from ebpd.proving.weakest import takes, trips_of
from ebpd.semantics.steps import Instance
from ebpd.semantics.travel import Road, changed_by, gates_to, marks_at, road_of, roads_named


class Travel:
    """`moves` are the dropped operators that swap facts; `used` all that a method may take."""

    def __init__(self, domain: Domain, moves: list[Operator], used: list[Operator]) -> None:
        self._domain, self._moves, self._changing = domain, moves, changed_by(used)
        self.roads = roads_named(domain, [each.name for each in moves if not self.flaw(each)])
        self.names = tuple(road.operator.name for own in self.roads.values() for road in own)

    def flaw(self, operator: Operator) -> str:
        """Why a dropped operator's moves cannot be summed up as trips, if they cannot."""
        if not (road := road_of(operator, changed_by(self._domain.operators))):
            return "it does more than take one thing from one place to another"
        unfixed = [c for c in road.conditions if c.tag == HOLDS and c.atom.name in self._changing]
        unfixed += [gate for gate in road.gates if gate.atom.name in changed_by([operator])]
        return f"it needs {unfixed[0]}, which changes" if unfixed else ""

    def obstacles(self, uses: list[Instance], evidence: Evidence) -> Iterator[str]:
        """Each precondition of the run that is left to travel which a proof cannot sum up."""
        moved = {name for use in uses for name in use.operator.exchanged}
        changed = {atom for use in uses for atom, _ in use.changes}
        for use in uses:
            trips = trips_of(self._domain, self.roads, uses, use)
            facts = [c.atom for c in needs_of(use) if c.positive and c.atom not in changed]
            for fact, operator in product(facts, self._moves):
                lead = f"{use.operator.name} needs {fact}, which is left to {operator.name}"
                if fact in trips:
                    if operator.name in self.names and self._is_one_way(fact, evidence):
                        yield (
                            f"{lead}, and the demonstration's map has no way back; the proof "
                            "needs travel that can be undone, as it serves one goal at a time"
                        )
                elif fact.name in operator.exchanged - moved and (flaw := self.flaw(operator)):
                    arrivals = [atom for atom, positive in operator.changes if positive]
                    if any(
                        takes(self._domain, Instance(operator, {}), a, fact, uses) for a in arrivals
                    ):
                        yield f"{lead}, and that is no travel on a fixed map: {flaw}"

    def _is_one_way(self, fact: Atom, evidence: Evidence) -> bool:
        """All its roads run one way along a static relation that had no cycle."""
        first, *others = (
            {
                (atom.name, atom.args[0] == road.start)
                for _, atom, positive in road.conditions
                if positive and sorted(atom.args) == sorted((road.start, road.to))
            }
            for road in self.roads[shape(fact)]
        )
        return any(name in evidence.acyclic for name, _ in first.intersection(*others))

    def journeys(self, task: Terms, evidence: Evidence) -> Iterator[Draft]:
        """The methods for goals that travel alone meets: to be somewhere, or to have been."""
        for roads in self.roads.values():
            for road in roads:
                draft = self._journey(road, roads, task)
                yield draft
                _, needs, actions = draft.method
                away = Claim.holds(draft.method.goal.negated())
                for mark in map(Literal, marks_at(roads, draft.method.goal.atom)):
                    if evidence.was_goal(mark):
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
        kinds = [c.bind(names) for c in road.conditions if c.atom.args in [(t,) for t in mover]]
        claims = dict.fromkeys((*kinds, Claim(REACHABLE, fact), *gates_to(roads, fact)))
        needs = Case(declared(self._domain, fact.args, types), tuple(claims))
        left = Atom(fact.name, road.placed(road.mover(fact.args), ANYWHERE))
        gives = (Literal(left, False), Literal(fact))
        return Draft(ProvedMethod(Literal(fact), needs, (Trip(fact),)), gives, types)
