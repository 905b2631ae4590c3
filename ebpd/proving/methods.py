"""From a schema's routines to methods: runs of concrete operators, with trips between them."""

from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

from ebpd.model.atoms import STATIC, Atom, Literal, fresh, is_variable, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.guarantee import HOLDS, REACHABLE, Case, Claim, Method, Trip
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.routines import Routine, blocks, terms_in
from ebpd.model.schema import CLEARING, LEG, Schema
from ebpd.model.steps import dropped, instances
from ebpd.model.travel import Road, road_of, roads_by_predicate
from ebpd.planning.intent import with_purposes
from ebpd.proving import drafts
from ebpd.proving.drafts import Draft, Use, matching, net_changes, types_in
from ebpd.proving.evidence import Evidence

_MOST_VARIANTS = 8  # of one routine
_UNUSED = {
    CLEARING: "The routines that clear the way are not used: nothing may be in the way.",
    LEG: "Legs are not chained: one leg must take a goal all the way.",
    "": "The step {} serves no goal of its own and is not used: what it does must be done already.",
}


class RefusalError(Exception):
    """No proof is attempted. The message says why."""


class Repertoire(NamedTuple):
    """`main` are the routines as they were shown, and travel. `extra` start from other states.

    `unused` are sentences on the parts of the schema that are left out.
    """

    main: list[Draft]
    extra: list[Draft]
    roads: list[Road]
    unused: tuple[str, ...]


def routines_of(schema: Schema, domain: Domain, hierarchy: Hierarchy) -> list[Routine]:
    program = blocks(with_purposes(schema, domain, hierarchy), {}, hierarchy)
    return [routine for block in program for routine in block.routines]


class Drafter:
    def __init__(self, domain: Domain, hierarchy: Hierarchy, schema: Schema) -> None:
        self._domain, self._hierarchy, self._task = domain, hierarchy, schema.task.args
        self._evidence = Evidence(schema, hierarchy)
        self._routines = routines_of(schema, domain, hierarchy)
        self._dropped = dropped(domain.operators, hierarchy)
        self._helpers = [each for each in self._dropped if not each.exchanged]
        steps = {step.head for routine in self._routines for step in routine.steps}
        kept = [i.operator for s in steps for i in instances(s, domain.operators, hierarchy, set())]
        self._changing = {atom.name for each in (*kept, *self._dropped) for atom, _ in each.changes}
        travel = [each for each in self._dropped if each.exchanged and not self._flaw(each)]
        self._roads = [road for roads in roads_by_predicate(travel).values() for road in roads]

    def repertoire(self) -> Repertoire:
        main: list[Draft] = []
        extra: list[Draft] = []
        unused: dict[str, None] = {}
        for routine in self._routines:
            role = routine.role if routine.goal else ""
            if role in _UNUSED:
                unused[_UNUSED[role].format(routine.steps[0].head.name)] = None
            if routine.goal and role != CLEARING:
                shown, others = self._drafts(routine, routine.goal)
                main, extra = main + shown, extra + others
        for draft in extra:
            goal = draft.method.goal
            if all(shape(each.method.goal.atom) != shape(goal.atom) for each in main):
                fact = min((self._unseen(d) for d in extra if d.method.goal == goal), key=len)[0]
                raise RefusalError(
                    f"the routine for {goal} needs {fact}, which other work has to bring about"
                )
        main = _distinct([*main, *map(self._journey, self._roads)])
        extra = _distinct([*main, *extra])[len(main) :]
        return Repertoire(main, extra, self._roads, tuple(unused))

    def _drafts(self, routine: Routine, goal: Literal) -> tuple[list[Draft], list[Draft]]:
        taken = {*terms_in(routine.steps), *goal.atom.args, *self._task}
        choices = [
            [Use(each.operator, each.args) for each in own]
            for step in routine.steps
            for own in [instances(step.head, self._domain.operators, self._hierarchy, taken)]
        ]
        whole: list[Draft] = []
        tails: list[Draft] = []
        for choice in islice(product(*choices), _MOST_VARIANTS):
            if linked := self._linked(goal, list(choice)):
                uses, own = linked
                self._refuse_other_travel(uses)
                whole += self._variants(own, uses, taken)
                for start in range(1, len(uses)):
                    tails += self._variants(own, uses[start:], taken)
        if not whole:
            steps = " ".join(step.head.name for step in routine.steps)
            raise RefusalError(
                f"the routine ({steps}) takes {goal} only part of the way, and other goals are "
                "served before it is met; the proof needs each goal met in one run"
            )
        shown = [draft for draft in whole if not self._unseen(draft)][:1]
        return shown, [draft for draft in (*whole, *tails) if draft not in shown]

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

    def _linked(self, goal: Literal, uses: list[Use]) -> tuple[list[Use], Literal] | None:
        """The steps with each one's new variables bound to what the earlier ones left."""
        shown = self._hierarchy.parent_fact(goal.atom)
        hidden = set(goal.atom.args) - set(shown.args if shown else ())
        effects = [atom for use in uses for atom, sign in use.changes if sign == goal.positive]
        bindings = [matching(goal.atom, effect, hidden, {}) for effect in effects]
        if (binding := next((each for each in bindings if each is not None), None)) is None:
            return None
        goal = goal.bind(binding)
        for number in range(1, len(uses)):
            known = {*goal.atom.args, *(term for use in uses[:number] for term in use.args)}
            binding = self._link(uses[:number], uses[number], known)
            uses = [use.bind(binding) for use in uses]
        return uses, goal

    def _link(self, earlier: list[Use], use: Use, known: set[str]) -> dict[str, str]:
        """An operator takes what the earlier ones gave, and gives back what they took."""
        types = types_in(self._domain, [*earlier, use])
        changes, had = net_changes(earlier)[::-1], [c for each in earlier for c in each.needs]
        found: dict[str, str] = {}

        def links(fact: Atom, targets: list[Atom]) -> list[dict[str, str]]:
            fact = fact.bind(found)
            free = {t for t in fact.args if is_variable(t) and t not in (*known, *self._task)}
            bindings = [matching(fact, target, free, types) for target in targets]
            return [b for b in bindings if b is not None and all(map(same_kind, b, b.values()))]

        def same_kind(own: str, other: str) -> bool:
            """In an untyped domain, unary static facts tell a parcel from a truck."""
            first, second = (
                {c.atom.name for c in claims if c.atom.args == (term,)} - self._changing
                for term, claims in ((own, use.needs), (other, had))
            )
            return bool(self._domain.types or first & second or not first or not second)

        facts = [claim.atom for claim in use.needs if claim.tag == HOLDS and claim.positive]
        for fact in facts:
            found |= next(iter(links(fact, [atom for atom, sign in changes if sign])), {})
        for fact, (tag, name, key) in product(facts, self._evidence.keys):
            if (tag, name, 2) == (STATIC, *shape(fact)) and fact.bind(found).args[key] in known:
                found |= next(iter(links(fact, [claim.atom for claim in had])), {})
        for fact in (atom for atom, positive in use.changes if positive):
            for binding in links(fact, [atom for atom, sign in changes if not sign]):
                touched = [c.bind(found) for c in use.needs]
                if all(c.bind(binding) in had for c in touched if c.bind(binding) != c):
                    found |= binding
                    break
        return found

    def _variants(self, goal: Literal, uses: list[Use], taken: set[str]) -> list[Draft]:
        """With and without the dropped operators that can prepare for each step."""
        runs: list[list[Use]] = [[]]
        for use in uses:
            for tag, fact, positive in use.needs:
                wanted = Literal(fact, positive)
                runs += [
                    [*run, helper]
                    for run in runs[:_MOST_VARIANTS]
                    if tag == HOLDS and wanted not in net_changes(run)
                    for helper in self._helping(wanted, run, [*run, *uses], set(taken))
                ]
            runs = [[*run, use] for run in runs[:_MOST_VARIANTS]]
        return [draft for run in runs if (draft := self._restored(goal, run, set(taken)))]

    def _restored(self, goal: Literal, uses: list[Use], taken: set[str]) -> Draft | None:
        """The run, followed by the dropped operators that give back what it has used up."""
        draft = drafts.regress(self._domain, self._roads, goal, uses, self._task)
        for spent in draft.spends if draft else ():
            for helper in self._helping(spent, uses, uses, taken):
                longer = drafts.regress(
                    self._domain, self._roads, goal, [*uses, helper], self._task
                )
                if longer and spent not in longer.spends and _drawn_on(helper, uses):
                    draft, uses = longer, [*uses, helper]
                    break
        return draft

    def _helping(
        self, wanted: Literal, earlier: list[Use], context: list[Use], taken: set[str]
    ) -> Iterator[Use]:
        """The dropped operators that make a literal true, when they come after `earlier`."""
        known = {term for use in context for term in use.args}
        taken |= known
        for operator in self._helpers:
            use = Use(operator, tuple(fresh(name, taken) for name in operator.variables))
            types = types_in(self._domain, [*context, use])
            for atom, positive in use.changes:
                binding = matching(atom, wanted.atom, use.args, types)
                if positive == wanted.positive and binding is not None:
                    helper = use.bind(binding)
                    helper = helper.bind(self._link(earlier, helper, known))
                    statics = [Use(_unchanging(each.operator), each.args) for each in context]
                    yield helper.bind(self._link(statics, helper, known))

    def _journey(self, road: Road) -> Draft:
        """The method for a goal that travel alone reaches."""
        taken = set(self._task)
        names = {name: fresh(name, taken) for name in road.operator.variables}
        mover = road.mover(road.here.args)
        fact = Atom(road.here.name, road.placed(mover, road.to)).bind(names)
        types = types_in(self._domain, [Use(road.operator, tuple(names.values()))])
        kinds = [c.bind(names) for c in road.conditions if c.atom.args in [(t,) for t in mover]]
        parameters = drafts.declared(self._domain, fact.args, types)
        needs = Case(parameters, (*kinds, Claim(REACHABLE, fact)))
        left = Atom(fact.name, road.placed(road.mover(fact.args), drafts.ANYWHERE))
        gives = (Literal(left, False), Literal(fact))
        return Draft(Method(Literal(fact), needs, (Trip(fact),)), gives, types)

    def _flaw(self, operator: Operator) -> str:
        """Why a dropped operator's moves cannot be summed up as trips, if they cannot."""
        if not (road := road_of(operator)):
            return "it does more than take one thing from one place to another"
        changing = [c for c in road.conditions if c.tag == HOLDS and c.atom.name in self._changing]
        return f"it needs {changing[0]}, which changes" if changing else ""

    def _refuse_other_travel(self, uses: list[Use]) -> None:
        trips, types = (
            drafts.trips_of(self._domain, self._roads, uses),
            types_in(self._domain, uses),
        )
        moved = {name for use in uses for name in use.operator.exchanged}
        changed = {atom for use in uses for atom, _ in use.changes}
        for use, operator in product(uses, self._dropped):
            other = Use(operator, tuple(f"{name}:other" for name in operator.variables))
            both = types | types_in(self._domain, [other])
            arrivals = [
                a for a, sign in other.changes if sign and a.name in operator.exchanged - moved
            ]
            for (_, fact, positive), arrival in product(use.needs, arrivals):
                same = matching(arrival, fact, other.args, both) is not None
                if positive and same and fact not in trips and fact not in changed:
                    raise RefusalError(
                        f"{use.operator.name} needs {fact}, which is left to {operator.name}, and "
                        f"that is no travel on a fixed map: {self._flaw(operator)}"
                    )


def _distinct(found: list[Draft]) -> list[Draft]:
    """One of each that differ only in the names of their variables."""
    table: dict[Method, Draft] = {}
    for draft in found:
        numbers = {name: f"?:{n}" for n, name in enumerate(draft.method.needs.variables)}
        table.setdefault(draft.method.bind(numbers), draft)
    return list(table.values())


def _drawn_on(helper: Use, uses: list[Use]) -> bool:
    """The helper uses up only what the run gave."""
    given = net_changes(uses)
    return all(each.negated() in given for each in helper.changes if not each.positive)


def _unchanging(operator: Operator) -> Operator:
    return Operator(operator.name, operator.parameters, operator.static, operator.precondition)
