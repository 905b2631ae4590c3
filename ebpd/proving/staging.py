"""Splitting a schema's work into stages: what is done first, for all the goals at once.

A stage makes things ready (opens, undocks, charges, fetches a badge), takes towers apart, meets the
instances of a `forall`, or collects along a one-way road.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import product

from ebpd.model.atoms import Atom, Literal, fresh, shape
from ebpd.model.domain import Operator
from ebpd.model.guarantee import (
    HOLDS,
    Case,
    Claim,
    Guarantee,
    Nested,
    ProvedMethod,
    Stage,
    variables_in,
)
from ebpd.model.schema import CLEARING
from ebpd.proving.drafting import Drafter, Repertoire
from ebpd.proving.drafts import Draft, kinds, types_in
from ebpd.proving.journeys import Travel
from ebpd.proving.material import Material, RefusalError, Routine
from ebpd.proving.naming import Namer
from ebpd.proving.runs import Course
from ebpd.semantics.regression import last_effects, net_effects, preconditions
from ebpd.semantics.steps import Instance
from ebpd.semantics.travel import changed_by
from ebpd.semantics.trends import is_trend

# Proves a stage's methods. If the stage is optional, it gives None instead of refusing.
Prove = Callable[[Repertoire, bool], Guarantee | None]


class Stager:
    """Finds the `stages` in turn. `standing` are goals that they meet by the way."""

    def __init__(self, material: Material, crossings: Sequence[ProvedMethod], prove: Prove) -> None:
        self._material, self._crossings, self._prove = material, list(crossings), prove
        self._namer = Namer(material.domain, material.task)
        self._done: list[Operator] = []
        self.stages: list[Stage] = []
        self.standing: list[Literal] = []

    def drafter(self, barred: str = "") -> Drafter:
        return Drafter(self._material, Travel(self._material, self._crossings, barred), self._done)

    def rest(self, one_way: bool) -> Repertoire:
        """Prove the stages, and give the methods that are left for the problem's own goals."""
        roads = self.drafter().travel.names
        routines = [
            r for r in self._material.routines if r.readings[0][0].operator.name not in roads
        ]
        runs = [(r.role, run) for r in routines if r.role != CLEARING for run in r.runs]
        self._make_ready(routines, [run for _, run in runs])
        undone = self._take_apart(routines)
        for routine in routines if not undone else ():
            if routine.goal and routine.role != CLEARING and not routine.runs:
                if is_trend(routine.goal):
                    raise self._material.not_of_facts()
                raise RefusalError(
                    f"the routine {routine} takes {routine.goal} only part of the way; show a "
                    "demonstration that meets one goal at a time, from start to end"
                )
        if undone:
            runs = [(role, tail) for role, run in runs for tail in self._tail(run, undone)]
        courses = self._meet_instances(self.drafter().joined(runs))
        one_way = one_way or any(self.drafter().travel.is_one_way(run.uses) for run in courses)
        courses = [self._collect(run) for run in courses] if one_way else courses
        return self.drafter().repertoire(courses, one_way)

    def _add(
        self, rules: list[tuple[Literal, Case]], repertoire: Repertoire, optional: bool = False
    ) -> bool:
        if guarantee := self._prove(repertoire, optional):
            self.stages.append(Stage(tuple(dict.fromkeys(rules)), guarantee))
            given = [each for draft in repertoire.main for each in draft.gives if each.positive]
            self._material.evidence.prepared |= {atom.name for atom, _ in given}
        return bool(guarantee)

    def _rule(self, goal: Literal, claims: Sequence[Claim], draft: Draft) -> tuple[Literal, Case]:
        """Where the claims hold, under the names that the conditions would have."""
        names = self._namer.names((*goal.atom.args, *variables_in(claims)), draft.types)
        case = self._namer.case((Claim.holds(goal.negated()), *claims), draft.types, names)
        return goal.bind(names), case

    def _make_ready(self, routines: list[Routine], runs: list[Course]) -> None:
        """Bring about, wherever that can be done, what runs or travel need and do not use up.

        A crossing is of no use if it needs what neither that nor the demonstration's start gives.
        """
        for run in (*self._enabling(), *self._lasting(routines, runs)):
            goal, operator = run.goals[0], run.uses[0].operator
            drafter = self.drafter(goal.atom.name if goal.positive else "")
            drafts = [] if operator in self._done else drafter.shown(run)
            rules = [self._rule(goal, draft.method.needs.claims, draft) for draft in drafts]
            if drafts and self._add(rules, Repertoire(drafts, [], drafter.travel), optional=True):
                self._done.append(operator)
        material = self._material
        at_hand = material.evidence.started | material.evidence.prepared
        lacking = material.changing - at_hand - changed_by(self.drafter().travel.crossed)
        self._crossings = [
            each
            for each in self._crossings
            if not any(c.positive and c.atom.name in lacking for c in each.needs.claims)
        ]

    def _enabling(self) -> Iterator[Course]:
        """Helpers that give what some travel needs, and that the mover has to travel to."""
        material, travel = self._material, self.drafter().travel
        roads = [road for own in travel.roads.values() for road in own]
        claims = [c for road in roads for c in (*road.gates, *road.conditions * bool(road.steps))]
        wanted = {c.atom.name for c in claims if c.positive} - changed_by(travel.crossed)
        wanted -= changed_by(
            [*material.brackets, *(o for o in material.kept if o not in material.helpers)]
        )
        for operator in (each for each in material.usable if each.name not in travel.names):
            taken = set(material.task)
            use = Instance(operator, {name: fresh(name, taken) for name in operator.variables})
            placed = any(shape(each.atom) in travel.roads for each in use.conditions)
            placed &= not any(not s and shape(a) in travel.roads for a, s in use.changes)
            for effect in use.changes if placed else ():
                if effect.positive and effect.atom.name in wanted:
                    yield Course([use], [effect])

    def _lasting(self, routines: list[Routine], runs: list[Course]) -> Iterator[Course]:
        """Clearing steps whose work the runs need, and only a goal that reverses it undoes."""
        for run in (
            run for r in routines if r.role == CLEARING for run in r.runs if len(run.uses) == 1
        ):
            goal, undoes = _sign(run.goals[0]), {_sign(e.negated()) for e in run.uses[0].changes}
            others = [each for each in runs if _sign(each.goals[0]) not in undoes]
            uses = [
                use for each in others for use in each.uses if use.operator != run.uses[0].operator
            ]
            needed = any(_sign(need) == goal for use in uses for need in use.conditions)
            if needed and not any(_sign(e.negated()) == goal for use in uses for e in use.changes):
                yield run

    def _take_apart(self, routines: list[Routine]) -> Atom | None:
        """Undo every fact of a relation in which things lie on one another. Gives such a fact."""
        recursive = [r for r in routines if r.goal and (r.role == CLEARING or not r.runs)]
        links = [link for r in recursive for uses in r.readings for link in _uncovered(uses[0])]
        if not links:
            return None
        for routine in (*recursive, *routines):
            for uses, end in product(routine.readings, range(1, len(routine.readings[0]) + 1)):
                for fact in (
                    each for each in _uncovered(uses[0]) if shape(each) == shape(links[0])
                ):
                    run = self._material.concretizer.linked(
                        Course(uses[:end], [Literal(fact, False)])
                    )
                    if self._took_apart(run):
                        return fact
        raise RefusalError(
            f"the routine {recursive[0]} clears the way for others, and no routine sets down for "
            f"good what it takes off {links[0]}; show a demonstration in which one does"
        )

    def _took_apart(self, run: Course) -> bool:
        goal, drafter = run.goals[0], self.drafter()
        if any(sign and shape(atom) == shape(goal.atom) for atom, sign in last_effects(run.uses)):
            return False
        if not (drafts := [each for each in drafter.shown(run) if not each.shared]):
            return False
        self._add([self._rule(goal, (), drafts[0])], Repertoire(drafts, [], drafter.travel))
        self.standing += [each for each in drafts[0].gives if each.positive]
        return True

    def _tail(self, run: Course, undone: Atom) -> list[Course]:
        """Its steps from the first that can be taken when everything is apart."""
        for start in range(len(run.uses)):
            tail = self._material.concretizer.linked(run._replace(uses=run.uses[start:]))
            needs = preconditions(tail.uses)
            apart = not any(sign and shape(atom) == shape(undone) for atom, sign in needs)
            if apart and self.drafter().shown(tail):
                return [tail]
        return []

    def _meet_instances(self, runs: list[Course]) -> list[Course]:
        """Where a run needs something of all its goal's parts, the runs for that come first.

        Parts that are themselves such goals have parts in turn, so then it is done for all parts.
        """
        domain = self._material.domain
        for run in list(runs):
            for goal, premise in _instances(run):
                own = [each for each in runs if _sign(each.goals[0]) == _sign(goal)]
                claims = (
                    premise.claims if run in own else (Claim.wanted(run.goals[0]), *premise.claims)
                )
                free = filter(self._namer.is_free, variables_in((Claim.holds(goal), *claims)))
                types = types_in(domain, run.uses) | {
                    n: kinds(domain, t) for n, t in premise.parameters
                }
                names = self._namer.names(free, types)
                if own:
                    rule = goal.bind(names), self._namer.case(claims, types, names)
                    self._add([rule], self.drafter().repertoire(own, journeys=False))
                    if run not in own and not self._material.evidence.was_goal(goal):
                        runs = [each for each in runs if each not in own]
        return runs

    def _collect(self, run: Course) -> Course:
        """On one-way roads, what a run takes along to its last place is collected first."""
        ways = self.drafter().travel.ways
        stops = [(n, fact) for n, use in enumerate(run.uses) for fact in ways.trips(run.uses, use)]
        cut = min((n for n, fact in stops if fact == stops[-1][1]), default=0)
        first, rest = run.uses[:cut], run.uses[cut:]
        if not any(n < cut for n, _ in stops):
            return run
        needs = preconditions(rest)
        for goal in (each for each in net_effects(first) if each in needs):
            also = [
                Claim.holds(n) for n in needs if n != goal and {*n.atom.args} <= {*goal.atom.args}
            ]
            repertoire = self.drafter().repertoire([Course(first, [goal])], one_way=True)
            if shared := [fact for draft in repertoire.main for fact in draft.shared]:
                raise RefusalError(
                    "the roads are one-way, so the proof collects all that is needed first, but "
                    f"each {first[0].operator.name} uses up {shared[0]}; for a proof, roads must "
                    "lead back"
                )
            rules = [self._rule(goal, (*d.method.needs.claims, *also), d) for d in repertoire.main]
            self._add(rules, repertoire._replace(extra=[]))
            return run._replace(uses=rest)
        return run


def _sign(literal: Literal) -> tuple[str, bool]:
    return literal.atom.name, literal.positive


def _uncovered(use: Instance) -> Iterator[Atom]:
    """The facts `(on x y)` that it deletes, where it needs of `x` what it makes true of `y`."""
    for fact, positive in use.changes:
        if not positive and len(fact.args) == 2 and Literal(fact) in use.conditions:
            turned = ({fact.args[0]: fact.args[1]}, {fact.args[1]: fact.args[0]})
            freed = [
                need.bind(each)
                for need in use.conditions
                for each in turned
                if need.bind(each) != need
            ]
            if any(each.positive and each in use.changes for each in freed):
                yield fact


def _instances(run: Course) -> Iterator[tuple[Literal, Case]]:
    """Its needs that a literal hold of all objects of some kind."""
    for name, args in (need.atom for use in run.uses for need in use.conditions):
        if isinstance(name, Nested):
            premise, options = name.about(args)
            for parameters, claims in options if len(options) == 1 else ():
                for claim in claims if not parameters else ():
                    if claim.tag == HOLDS:
                        yield Literal(claim.atom, claim.positive), premise
