"""From runs of operators to the methods of one stage, with trips and helpers between the steps."""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from operator import itemgetter
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Shape, shape
from ebpd.model.domain import Operator
from ebpd.model.guarantee import HOLDS, Claim
from ebpd.model.schema import CLOSING, LEG
from ebpd.proving.drafts import Draft, serves_all_of, widest
from ebpd.proving.helping import Inserter
from ebpd.proving.journeys import Travel
from ebpd.proving.material import Material, RefusalError
from ebpd.proving.plain import written
from ebpd.proving.runs import Course
from ebpd.semantics.travel import changed_by

MOST_LEGS = 3
_LONGEST = 10  # a method of more actions is too slow to prove in many variants


class Repertoire(NamedTuple):
    """`main` are the routines as they were shown, and travel. `extra` start from other states."""

    main: list[Draft]
    extra: list[Draft]
    travel: Travel
    one_way: bool = False


class Drafter:
    """`done` are the operators whose work an earlier stage has done wherever it could be."""

    def __init__(self, material: Material, travel: Travel, done: Sequence[Operator] = ()) -> None:
        self._material, self.travel, self._done = material, travel, done
        helpers = [each for each in material.helpers if written(each) not in travel.crossed]
        rehearsal = material.rehearsal(travel.ways, helpers, self._is_optional)
        self.inserter = Inserter(rehearsal, material.task)

    def _is_optional(self, helper: Operator, _: Literal, depth: int) -> bool:
        return not depth and helper not in self._done

    def shown(self, run: Course) -> list[Draft]:
        """The likeliest way, if any, to take a run from a state like the demonstration's."""
        return self._likeliest(self.inserter.variants(run.uses, run.goals[0]))

    def repertoire(
        self, runs: list[Course], one_way: bool = False, journeys: bool = True
    ) -> Repertoire:
        main: list[Draft] = []
        ranked: list[tuple[int, Draft]] = []
        lost: dict[Shape, str] = {}
        for run in runs:
            for reason in self.travel.obstacles(run.uses):
                raise RefusalError(reason)
            for goal in run.goals:
                also = tuple(Claim.wanted(other) for other in run.goals if other != goal)
                variants = partial(self.inserter.variants, goal=goal, also=also)
                main += (shown := self._likeliest(variants(run.uses)))
                if not (shown or self._material.evidence.only_stayed(goal)):
                    lost.setdefault(shape(goal.atom), self._why_lost(goal, variants(run.uses)))
                if all(len(draft.method.steps) <= _LONGEST for draft in shown):
                    starts = range(len(run.uses) if self._is_single(run) else 1)
                    ranked += [
                        each for start in starts for each in enumerate(variants(run.uses[start:]))
                    ]
        closed = [r.goal for r in self._material.routines if r.goal and r.role == CLOSING]
        served = {shape(goal.atom) for goal in (*closed, *(draft.method.goal for draft in main))}
        for reason in (reason for predicate, reason in lost.items() if predicate not in served):
            raise RefusalError(reason)
        extra = [draft for _, draft in sorted(ranked, key=itemgetter(0))]
        if journeys and not one_way:
            self._add_journeys(main, extra)
        domain = self._material.domain
        kept = widest([draft.method for draft in main], domain)
        main = list({d.method: d for d in main if d.method in kept}.values())
        extra = [
            d for d in extra if not any(serves_all_of(each, d.method, domain) for each in kept)
        ]
        return Repertoire(main, extra, self.travel, one_way)

    def _add_journeys(self, main: list[Draft], extra: list[Draft]) -> None:
        """A goal of travel comes last, so no other goal's method may leave the mover unable to."""
        shut, inserter = changed_by(self._material.brackets), self.inserter
        spent = {Claim.holds(each.negated()) for draft in main for each in draft.gives}
        for draft in self.travel.journeys(self._material.task):
            needs = draft.method.needs.claims
            if shut.isdisjoint(claim.atom.name for claim in needs) and spent.isdisjoint(needs):
                main.append(draft)
                extra += inserter.opening(draft, tidy=False)
            elif not draft.method.only_travels:
                whole = list(inserter.opening(draft, tidy=True))
                main += self._likeliest(whole)
                extra += whole

    def joined(self, runs: list[tuple[str, Course]]) -> list[Course]:
        """A run goes on from the one before it if either needs the other. Legs are chained."""
        join, found, legs = self._material.concretizer.joined, list[Course](), list[Course]()
        for role, whole in runs:
            run = self._stripped(whole)
            if role == LEG:
                legs.append(run)
            elif found and (both := join(found[-1], run)) and self._needs(found[-1], run, both):
                found[-1] = both
            else:
                found.append(run)
        chains = [(run, run) for run in legs]
        for _ in range(MOST_LEGS if legs else 0):
            found += [Course(chain.uses, chain.goals[-1:]) for chain, _ in chains]
            chains = [
                (longer, run)
                for chain, last in chains
                for run in legs
                if (run is not last or len(legs) == 1) and (longer := join(chain, run))
            ]
        return found

    def _needs(self, first: Course, second: Course, both: Course) -> bool:
        """The second cannot start alone, or gives back what the first uses up."""
        if not self.shown(second):
            return bool(self.shown(both))
        alone, together = ([len(d.shared) for d in self.shown(each)] for each in (first, both))
        return bool(together) and together < alone

    def _stripped(self, run: Course) -> Course:
        """Without the first steps that are put in again only where they are needed."""
        uses = run.uses
        while len(uses) > 1 and uses[0].operator in (*self._material.optional, *self._done):
            uses = uses[1:]
        return run._replace(uses=uses)

    def _is_single(self, run: Course) -> bool:
        return any(len(run.uses) <= len(each.readings[0]) for each in self._material.routines)

    def _unseen(self, draft: Draft) -> list[Atom]:
        facts = [c.atom for c in draft.method.needs.claims if c.tag == HOLDS and c.positive]
        renewed = {atom.name for atom, positive in draft.gives if positive}
        return [f for f in facts if self._material.is_unseen(f) and f.name not in renewed]

    def _likeliest(self, drafts: Iterable[Draft]) -> list[Draft]:
        """The first that starts as the demonstration did, and opens and closes as it did."""
        brackets = {written(operator).name for operator in self._material.brackets}
        shown = (draft for draft in drafts if not self._unseen(draft))
        some = list(shown if brackets else islice(shown, 1))
        return sorted(some, key=lambda d: len(brackets - {s.name for s in d.method.steps}))[:1]

    def _why_lost(self, goal: Literal, whole: Iterable[Draft]) -> str:
        """Why none of a run's variants can start where the demonstration did, if none can."""
        advice = (
            f"show a demonstration that meets one goal like {goal} at a time, from start to end"
        )
        for fact in (fact for draft in whole for fact in self._unseen(draft)):
            return (
                f"the routine for {goal} needs {fact}, which only other work brings about; {advice}"
            )
        return f"the steps for {goal} cannot be taken one after another; {advice}"

    def notes(self) -> Iterator[str]:
        """What the schema can do that the methods do not."""
        material, travel = self._material, self.travel
        covered = [*travel.crossed, *map(written, (*travel.ways.carriers, *material.helpers))]
        for operator in dict.fromkeys(written(each) for each in material.dropped if each.exchanged):
            if operator.name not in travel.names and operator not in covered:
                flaw = travel.flaw(operator)
                yield f"Problems that need {operator.name} are not covered{flaw and ': '}{flaw}."
        if any(routine.role == LEG for routine in material.routines):
            yield f"Goals that take more than {MOST_LEGS} legs are not covered."
