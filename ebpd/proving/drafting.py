"""From a schema's routines to methods: runs of concrete operators, with trips between them."""

from collections.abc import Iterator
from typing import NamedTuple

from ebpd.guarantees.coherence import unsupported
from ebpd.model.atoms import Atom, Literal, Shape, shape
from ebpd.model.domain import Domain
from ebpd.model.guarantee import HOLDS, Claim, ProvedMethod
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import CLEARING, CLOSING, LEG, Schema
from ebpd.proving.drafts import Draft
from ebpd.proving.evidence import Evidence
from ebpd.proving.helping import Inserter
from ebpd.proving.journeys import Travel
from ebpd.proving.runs import Concretizer, Course
from ebpd.semantics.compiler import methods_of
from ebpd.semantics.methods import Method
from ebpd.semantics.steps import dropped
from ebpd.semantics.travel import changed_by

MOST_LEGS = 3


class RefusalError(Exception):
    """No proof is attempted. The message says why."""


class Repertoire(NamedTuple):
    """`main` are the routines as they were shown, and travel. `extra` start from other states.

    `travel` names the operators of trips. `notes` say what the methods do not cover.
    """

    main: list[Draft]
    extra: list[Draft]
    travel: tuple[str, ...]
    notes: tuple[str, ...]


class Drafter:
    def __init__(self, domain: Domain, hierarchy: Hierarchy, schema: Schema) -> None:
        self._domain, self._schema = domain, schema
        self._evidence = Evidence(schema, hierarchy)
        self._concretizer = Concretizer(domain, hierarchy, schema)
        self._routines = methods_of(schema, domain, hierarchy)
        kept = [(r, o.action.operator) for r in self._routines for step in r.options for o in step]
        self._kept = [operator for _, operator in kept]
        self._brackets = [operator for r, operator in kept if not r.goal or r.role == CLOSING]
        self._dropped = dropped(domain.operators, hierarchy)
        usable = [each for each in self._dropped if not unsupported(domain, each)]
        self._changing = changed_by([*self._kept, *usable])
        moves = [each for each in usable if each.exchanged]
        self._travel = Travel(domain, moves, [*self._kept, *usable])
        helpers = [each for each in (*usable, *self._brackets) if not each.exchanged]
        self._inserter = Inserter(
            domain, self._travel.roads, schema.task.args, helpers, self._evidence
        )

    def repertoire(self) -> Repertoire:
        for reason in self._refusals():
            raise RefusalError(reason)
        main: list[Draft] = []
        extra: list[Draft] = []
        lost: dict[Shape, str] = {}
        for run in self._runs():
            for reason in self._travel.obstacles(run.uses, self._evidence):
                raise RefusalError(reason)
            for goal in run.goals:
                also = tuple(Claim.wanted(other) for other in run.goals if other != goal)
                whole = self._inserter.variants(run.uses, goal, also)
                main += sorted(filter(self._is_shown, whole), key=self._skips_brackets)[:1]
                extra += whole
                lost.setdefault(shape(goal.atom), self._why_lost(goal, whole))
                for start in range(1, len(run.uses)) if self._is_single(run) else ():
                    extra += self._inserter.variants(run.uses[start:], goal, also)
        closed = [r.goal for r in self._routines if r.goal and r.role == CLOSING]
        served = {shape(goal.atom) for goal in (*closed, *(draft.method.goal for draft in main))}
        for reason in (reason for predicate, reason in lost.items() if predicate not in served):
            raise RefusalError(reason)
        shut = changed_by(self._brackets)
        for draft in self._travel.journeys(self._schema.task.args, self._evidence):
            if shut.isdisjoint(claim.atom.name for claim in draft.method.needs.claims):
                main.append(draft)
                extra += self._inserter.opening(draft, tidy=False)
            elif not draft.method.only_travels:
                whole = self._inserter.opening(draft, tidy=True)
                main += sorted(filter(self._is_shown, whole), key=self._skips_brackets)[:1]
                extra += whole
        main = _distinct(main)
        extra = _distinct([*main, *extra])[len(main) :]
        return Repertoire(main, extra, self._travel.names, tuple(self._notes()))

    def _refusals(self) -> Iterator[str]:
        """What is known to be beyond a proof before any method is drafted."""
        yield from filter(None, (unsupported(self._domain, each) for each in self._kept))
        if not all(all(routine.options) for routine in self._routines):
            # A step may name one branch of an operator that is more than STRIPS.
            yield from filter(None, (unsupported(self._domain, o) for o in self._domain.operators))
        needed = {c.atom.name for operator in self._kept for c in operator.conditions}
        for operator in self._dropped:
            if operator.exchanged & needed and (reason := unsupported(self._domain, operator)):
                yield reason
        stated = any(step.goal for step in self._schema.steps)
        for routine in self._routines:
            names = [step.head.name for step in routine.steps]
            if routine.role == CLEARING:
                yield (
                    f"the routine ({' '.join(names)}) clears the way for others and may call "
                    "itself, which prove does not take"
                )
            if not stated and len(set(names)) < len(names):
                yield (
                    "the schema states no purposes, and its steps do not fall into one routine "
                    "for each goal; learn it again from its experience"
                )

    def _runs(self) -> list[Course]:
        """A routine that cannot start alone goes on from the one before it. Legs are chained."""
        found: list[Course] = []
        legs: list[Course] = []
        for routine in self._routines:
            if routine.goal and routine.steps[0].head.name not in self._travel.names:
                own = list(self._concretizer.runs(routine, routine.goal))
                if not own:
                    raise RefusalError(_partial(routine))
                for run in own:
                    alone = any(
                        map(self._is_shown, self._inserter.variants(run.uses, run.goals[0]))
                    )
                    if routine.role == LEG:
                        legs.append(run)
                    elif found and not alone and (both := self._concretizer.joined(found[-1], run)):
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
                if (run is not last or len(legs) == 1)
                and (longer := self._concretizer.joined(chain, run))
            ]
        return found

    def _is_single(self, run: Course) -> bool:
        return any(len(run.uses) <= len(routine.steps) for routine in self._routines)

    def _unseen(self, draft: Draft) -> list[Atom]:
        """Its needs of a kind that the demonstration had neither at the start nor as a goal."""
        evidence, claims = self._evidence, draft.method.needs.claims
        facts = [c.atom for c in claims if c.tag == HOLDS and c.positive]
        return [
            fact
            for fact in facts
            if fact.name in self._changing
            if evidence.never_held(fact) and not evidence.was_goal(Literal(fact))
        ]

    def _is_shown(self, draft: Draft) -> bool:
        return not self._unseen(draft)

    def _skips_brackets(self, draft: Draft) -> int:
        taken = {action.name for action in draft.method.actions if isinstance(action, Atom)}
        return len({operator.name for operator in self._brackets} - taken)

    def _why_lost(self, goal: Literal, whole: list[Draft]) -> str:
        """Why none of a run's variants can start where the demonstration did, if none can."""
        for fact in (fact for draft in whole for fact in self._unseen(draft)):
            return (
                f"the routine for {goal} needs {fact}, which only other work brings about; "
                "the proof needs each goal met in one run"
            )
        return f"the steps for {goal} cannot be taken one after another with nothing between them"

    def _notes(self) -> Iterator[str]:
        for operator in self._dropped:
            if operator.exchanged and operator.name not in self._travel.names:
                flaw = unsupported(self._domain, operator) or self._travel.flaw(operator)
                yield f"Problems that need {operator.name} are not covered{flaw and ': '}{flaw}."
        if any(routine.role == LEG for routine in self._routines):
            yield f"Goals that take more than {MOST_LEGS} legs are not covered."


def _partial(routine: Method) -> str:
    steps = " ".join(step.head.name for step in routine.steps)
    return (
        f"the routine ({steps}) takes {routine.goal} only part of the way, and other goals are "
        "served before it is met; the proof needs each goal met in one run"
    )


def _distinct(found: list[Draft]) -> list[Draft]:
    """One of each that differ only in the names of their variables."""
    table: dict[ProvedMethod, Draft] = {}
    for draft in found:
        numbers = {name: f"?:{n}" for n, name in enumerate(draft.method.needs.variables)}
        table.setdefault(draft.method.bind(numbers), draft)
    return list(table.values())
