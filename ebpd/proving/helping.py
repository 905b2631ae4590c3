"""Inserting the operators that prepare for a run's steps, and those that tidy up after it."""

from collections.abc import Iterator
from dataclasses import replace

from ebpd.model.atoms import Literal, Terms, shape
from ebpd.model.domain import Operator
from ebpd.model.guarantee import Claim, Trip
from ebpd.proving.drafts import Draft, types_in
from ebpd.proving.rehearsal import Enactment, Rehearsal
from ebpd.proving.weakest import Regression
from ebpd.semantics.steps import Instance
from ebpd.semantics.travel import gates_to

_TIDYINGS, _TIDY_BEAM = 8, 3  # how many facts are given back in turn, and in how many ways


class Inserter:
    def __init__(self, rehearsal: Rehearsal, task: Terms) -> None:
        self._rehearsal, self._task = rehearsal, task
        self._strict = replace(rehearsal, strict=True, is_optional=lambda *_: False)

    def variants(
        self, uses: list[Instance], goal: Literal, also: tuple[Claim, ...] = (), tidy: bool = True
    ) -> Iterator[Draft]:
        """The run with and without each preparation, the likeliest first."""
        rehearsal = self._rehearsal
        fixed = frozenset((*self._task, *goal.atom.args, *(t for c in also for t in c.atom.args)))
        runs = rehearsal.runs(uses, Enactment(types_in(rehearsal.domain, uses), fixed))
        for run in runs:
            whole = list((self._tidied(run, goal) if tidy else run).uses)
            if draft := Regression(rehearsal.ways, self._task, whole).draft(goal, also):
                yield draft

    def opening(self, journey: Draft, tidy: bool) -> Iterator[Draft]:
        """A journey with each preparation that spares it a need, as undocking does."""
        goal, needs, (trip,) = journey.method
        assert isinstance(trip, Trip)
        marks = () if goal.atom == trip.fact else (goal,)
        arrive = Operator("", needs.parameters, precondition=(Literal(trip.fact),), effect=marks)
        gates = set(gates_to(self._rehearsal.ways.roads[shape(trip.fact)], trip.fact))
        also = tuple(claim for claim in needs.claims if claim not in gates)
        for draft in self.variants([Instance(arrive, {})], goal, also, tidy):
            if not gates.issubset(draft.method.needs.claims):
                actions = tuple(each for each in draft.method.actions if each != arrive.head)
                yield draft._replace(method=draft.method._replace(actions=actions))

    def _tidied(self, run: Enactment, goal: Literal) -> Enactment:
        """The run, followed by the helpers that give back most of what it has used up."""

        def untidiness(each: Enactment) -> tuple[int, ...]:
            return len(self._owed(each)), len(each.uses), len(each.assumed)

        best, runs, idle = run, [run], 0
        for _ in range(_TIDYINGS):
            longer = (
                new
                for old in runs
                for spent in self._owed(old)
                for new in self._back(old, spent, goal)
            )
            runs = sorted(longer, key=untidiness)[:_TIDY_BEAM]
            idle = 0 if runs and untidiness(runs[0]) < untidiness(best) else idle + 1
            best = min([best, *runs], key=untidiness)
            if idle > 1:
                break
        return best

    def _back(self, run: Enactment, spent: Literal, goal: Literal) -> Iterator[Enactment]:
        """Giving back must keep the goal, and ask nothing new of the goal's own objects."""
        own, strict = set(goal.atom.args) - set(self._task), self._strict
        for longer in strict.helped(run, spent, (), (), strict.setting(spent.atom)):
            new = [fact for fact in longer.assumed if fact not in run.assumed]
            theirs = not own.isdisjoint(spent.atom.args)
            narrows = any(theirs or not own.isdisjoint(fact.args) for fact in new)
            if longer.now.get(goal.atom) == goal.positive and not narrows:
                yield longer

    def _owed(self, run: Enactment) -> list[Literal]:
        """What it has used up, but for a place or a level where any would have done."""

        def is_idle(spent: Literal) -> bool:
            others = {term for fact in run.assumed if fact != spent.atom for term in fact.args}
            swapped = any(so and fact.name == spent.atom.name for fact, so in run.now.items())
            any_one = spent.positive and swapped and not others.issuperset(spent.atom.args)
            return any_one and not self._rehearsal.evidence.only_stayed(spent)

        return [spent for spent in run.spends if not is_idle(spent)]
