"""Inserting the operators that prepare for a run's steps, and those that tidy up after it."""

from collections.abc import Iterator

from ebpd.model.atoms import Literal, Terms, fresh, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.guarantee import HOLDS, Claim, Trip
from ebpd.proving.drafts import Draft, matching, needs_of, types_in
from ebpd.proving.evidence import Evidence
from ebpd.proving.linking import Linker
from ebpd.proving.weakest import Regression, Roads, trips_of
from ebpd.semantics.regression import last_effects
from ebpd.semantics.steps import Instance
from ebpd.semantics.travel import gates_to

_MOST_VARIANTS = 8  # of one run


class Inserter:
    """`helpers` are the operators that may be inserted anywhere."""

    def __init__(
        self, domain: Domain, roads: Roads, task: Terms, helpers: list[Operator], evidence: Evidence
    ) -> None:
        self._domain, self._roads, self._task = domain, roads, task
        self._helpers, self._evidence = helpers, evidence

    def variants(
        self, uses: list[Instance], goal: Literal, also: tuple[Claim, ...] = ()
    ) -> list[Draft]:
        """The run with and without each preparation, those with fewer first."""
        return [draft for run in self._prepared(uses) if (draft := self._tidied(run, goal, also))]

    def opening(self, journey: Draft, tidy: bool) -> list[Draft]:
        """A journey with each preparation that spares it a need, as undocking does."""
        goal, needs, (trip,) = journey.method
        assert isinstance(trip, Trip)
        marks = () if goal.atom == trip.fact else (goal,)
        arrive = Operator("", needs.parameters, precondition=(Literal(trip.fact),), effect=marks)
        gates = set(gates_to(self._roads[shape(trip.fact)], trip.fact))
        also = tuple(claim for claim in needs.claims if claim not in gates)
        found = []
        for run in self._prepared([Instance(arrive, {})]):
            draft = (self._tidied if tidy else self._draft)(run, goal, also)
            if draft and not gates.issubset(draft.method.needs.claims):
                actions = tuple(each for each in draft.method.actions if each != arrive.head)
                found.append(draft._replace(method=draft.method._replace(actions=actions)))
        return found

    def _prepared(self, uses: list[Instance]) -> list[list[Instance]]:
        runs: list[list[Instance]] = [[]]
        early = {each.atom.name for helper in self._helpers for each in helper.conditions}
        for number, use in enumerate(uses):
            trips = trips_of(self._domain, self._roads, uses, use)
            gates = [gate for fact in trips for gate in gates_to(self._roads[shape(fact)], fact)]
            gates.sort(key=lambda gate: gate.atom.name not in early)  # one may open the next
            for tag, fact, positive in dict.fromkeys((*gates, *needs_of(use))):
                wanted = Literal(fact, positive)
                runs += [
                    [*run, helper]
                    for run in runs
                    if tag == HOLDS and wanted not in last_effects(run)
                    for helper in self._helping(wanted, run, uses[number:])
                ]
                runs = [run for run in runs if self._can_run(run)][:_MOST_VARIANTS]
            runs = [[*run, use] for run in runs]
        return runs

    def _can_run(self, uses: list[Instance]) -> bool:
        return Regression(self._domain, self._roads, self._task, uses).is_possible

    def _draft(self, uses: list[Instance], goal: Literal, also: tuple[Claim, ...]) -> Draft | None:
        return Regression(self._domain, self._roads, self._task, uses).draft(goal, also)

    def _tidied(self, uses: list[Instance], goal: Literal, also: tuple[Claim, ...]) -> Draft | None:
        """The run, followed by the helpers that give back what it has used up."""
        draft = self._draft(uses, goal, also)
        for spent in draft.spends if draft else ():
            for helper in self._helping(spent, uses, []):
                longer = self._draft([*uses, helper], goal, also)
                used_up = {each.negated() for each in helper.changes if not each.positive}
                if longer and spent not in longer.spends and used_up <= set(last_effects(uses)):
                    draft, uses = longer, [*uses, helper]
                    break
        return draft

    def _helping(
        self, wanted: Literal, earlier: list[Instance], later: list[Instance]
    ) -> Iterator[Instance]:
        """The helpers that make a literal true, between `earlier` and `later`."""
        context = [*earlier, *later]
        known = {*self._task, *(term for use in context for term in use.args)}
        for operator in self._helpers:
            taken = set(known)
            use = Instance(operator, {name: fresh(name, taken) for name in operator.variables})
            types = types_in(self._domain, [*context, use])
            for atom, positive in use.changes:
                binding = matching(atom, wanted.atom, use.args, types)
                if positive == wanted.positive and binding is not None:
                    linker = Linker(self._domain, use.bind(binding), earlier, context, known)
                    linker.take()
                    linker.agree(self._evidence)
                    yield use.bind(binding).bind(linker.binding)
