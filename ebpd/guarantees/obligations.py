"""What has to be proved of a guarantee. Together these are an induction on the goals.

The strategy (guarantees/serial.py) takes the goals in an order that the guarantee's rules allow,
with those of travel last. If the clauses hold when a goal's turn comes, some method applies to it;
that method runs, meets the goal, undoes none that has had its turn, and keeps the clauses. Each
crossing takes its mover across and closes no way, so a route that there was stays one.

Each stage is such an induction of its own.
"""

from collections.abc import Iterator
from typing import NamedTuple

from ebpd.guarantees import smt
from ebpd.guarantees.smt import Encoder, State
from ebpd.guarantees.transitions import Unrolling, onward
from ebpd.model.atoms import Atom, Literal, Terms, is_variable, shape
from ebpd.model.domain import Domain
from ebpd.model.guarantee import HOLDS, Case, Claim, Clause, Guarantee, ProvedMethod
from ebpd.model.guarantee import is_open as open_claims
from ebpd.semantics.travel import Road, Roads, changed_by, operator_of, roads_of
from ebpd.syntax.printing.guarantee_sentences import goals_sentence, sentence_of

APPLIES, RUNS, MEETS, SPARES, KEEPS = "applies", "runs", "meets", "spares", "keeps"
CROSSES, LEAVES = "crosses", "leaves-open"


class Obligation(NamedTuple):
    """`kind` says what is asked of `method`, or of the goals of `clause`."""

    kind: str
    method: ProvedMethod | None = None
    clause: Clause | None = None

    def __str__(self) -> str:
        if self.method is None:
            goal = self.clause and self.clause.goal
            return f"some method applies to an open goal {goal} when its turn comes"
        steps = " ".join(step.name for step in self.method.steps) or "travel"
        said = " ".join(sentence_of(self.clause).split()) if self.clause else ""
        what = {
            RUNS: "can take each of its actions",
            MEETS: "meets its goal",
            SPARES: "undoes no other goal",
            CROSSES: "can take each of its actions, and moves only its mover",
            LEAVES: "leaves every way open that was",
            KEEPS: f'keeps this true: "{said}"',
        }
        return f"the method for {self.method.goal} ({steps}) {what[self.kind]}"


def obligations(domain: Domain, guarantee: Guarantee) -> Iterator[Obligation]:
    """A clause that speaks of nothing that a method changes needs no proof that it is kept."""
    roads = roads_of(domain, guarantee)
    for crossing in guarantee.crossings:
        yield from (Obligation(kind, crossing) for kind in (CROSSES, LEAVES))
    for method in guarantee.methods:
        yield from (Obligation(kind, method) for kind in (RUNS, MEETS, SPARES))
        changed = _changed(domain, roads, method)
        yield from (Obligation(KEEPS, method, c) for c in guarantee.clauses if c.reads & changed)
    yield from (Obligation(APPLIES, None, c) for c in guarantee.clauses if c.goal and c.options)


def _changed(domain: Domain, roads: Roads, method: ProvedMethod) -> set[str]:
    taken = [road for fact in method.trips for road in roads[shape(fact)]]
    steps = [*method.steps, *(step for road in taken for step in road.steps)]
    operators = [*(road.operator for road in taken), *(operator_of(domain, s) for s in steps)]
    return changed_by(operators) | {fact.name for fact in method.trips}


class Question:
    """An obligation in SMT-LIB. It is proved if the text is unsatisfiable."""

    def __init__(self, domain: Domain, guarantee: Guarantee, obligation: Obligation) -> None:
        self._domain, self._guarantee, self._obligation = domain, guarantee, obligation
        script = self.script = Encoder(domain, roads_of(domain, guarantee))
        script.constants(name for name, _ in guarantee.parameters)
        kind, method, clause = obligation
        if method:
            goal, case = method.goal, method.needs
        else:
            assert clause and clause.goal
            goal, case = clause.goal, Case(clause.premise.parameters, (Claim.wanted(clause.goal),))
        # Renamed, so that no quantifier of a clause or of a method can capture them.
        chosen = {name: f"{name}:now" for name in case.variables}
        script.constants(chosen.values())
        self._goal, case = goal.bind(chosen), case.bind(chosen)
        self._given = [("The objects that are chosen.", script.case(case))]
        self._given.append(("The task's arguments.", script.typed(guarantee.parameters)))
        self._clauses: list[str] = []
        self.stronger = ""  # a conclusion that implies the real one, and is easier if it is true
        if method and kind in (CROSSES, LEAVES):
            self._conclusion = self._crossed(method.bind(chosen))
            return
        if method:
            self._given.append(("An open goal.", script.case(Case((), open_claims(self._goal)))))
        self._given += self._predecessors()
        self._conclusion = self._after(method.bind(chosen)) if method else self._applies()
        self._clauses = [script.clause(each) for each in guarantee.clauses]
        wanted = [Claim(tag, smt.general(predicate)) for tag, predicate in script.declared]
        forms = [self._allowed(claim.subject) for claim in wanted if claim.is_goal]
        self._given.append((goals_sentence(guarantee), smt.every(forms)))

    def text(self, assumed: bool = False, more: str = "", conclusion: str = "") -> str:
        """With `assumed`, clause number n holds only if the constant `clause-n` is assumed."""
        lines = self.script.preamble()
        lines[:0] = [f"; To prove: {self._obligation}.", f"(set-logic {self.script.logic})"]
        for number, formula in enumerate(self._clauses):
            lines += [
                f"; {each}" for each in sentence_of(self._guarantee.clauses[number]).splitlines()
            ]
            if assumed:
                lines.append(f"(declare-const clause-{number} Bool)")
                formula = f"(=> clause-{number} {formula})"
            lines.append(f"(assert {formula})")
        for comment, formula in self._given:
            lines += [f"; {comment}", f"(assert {formula})"]
        lines += [
            "; Suppose that it were not so.",
            f"(assert (not {conclusion or self._conclusion}))",
        ]
        return "\n".join([*lines, more or "(check-sat)", ""])

    def _unrolled(self, method: ProvedMethod) -> Unrolling:
        steps = Unrolling(self.script, self._guarantee.one_way)
        for action in method.actions:
            steps.take(action)
        return steps

    def _after(self, method: ProvedMethod) -> str:
        steps, (kind, _, clause) = self._unrolled(method), self._obligation
        if self._guarantee.one_way:
            self._given += self._is_nearest(*method.trips)
        if clause:
            return self._kept(clause, steps.state)
        if kind == SPARES:
            return smt.every(self._spared(steps.state))
        if kind == RUNS:
            return smt.every(steps.needed)
        return self.script.claim(Claim.holds(self._goal), steps.state)

    def _crossed(self, crossing: ProvedMethod) -> str:
        script, steps = self.script, self._unrolled(crossing)
        here, there = crossing.needs.claims[0].atom, crossing.goal.atom
        if self._obligation.kind == LEAVES:
            every_map = script.roads.values()
            return smt.every(self._stays_open(roads, steps.state) for roads in every_map)
        fact = smt.general(shape(here))
        stays = smt.every(
            [script.claim(Claim(HOLDS, fact)), f"(not {smt.equal(fact.args, here.args)})"]
        )
        moved = smt.some([smt.equal(fact.args, there.args), stays])
        same = f"(= {script.claim(Claim(HOLDS, fact), steps.state)} {moved})"
        return smt.every([*steps.needed, smt.quantified("forall", fact.args, same)])

    def _stays_open(self, roads: list[Road], state: State) -> str:
        """Between any two places, if there was a crossing there still is."""
        ends, crossings = smt.places(len(roads[0].here.args) + 1), [r for r in roads if r.steps]
        before, after = (way(self.script, crossings, ends, each) for each in (smt.START, state))
        return smt.quantified("forall", ends, f"(=> {before} {after})")

    def _is_nearest(self, end: Atom) -> Iterator[tuple[str, str]]:
        """On one-way roads, a mover passes no place where a method applies to an open goal."""
        road = self.script.roads[shape(end)][0]
        for method in self._guarantee.methods:
            other = method.bind({name: f"{name}:next" for name in method.needs.variables})
            if shape(fact := other.trips[0]) == shape(end):
                job = Case(other.needs.parameters, (*open_claims(other.goal), *other.needs.claims))
                ours = smt.equal(road.mover(fact.args), road.mover(end.args))
                later = self.script.claim(onward(road, end, fact))
                law = f"(=> {smt.every([self.script.case(job), ours])} {later})"
                comment = f"No goal {method.goal} could be served earlier on the route."
                yield comment, smt.quantified("forall", job.variables, law)

    def _kept(self, clause: Clause, state: State) -> str:
        """The clause holds afterwards of any one choice of objects.

        Those that met an option before mostly still do. They are named, so that a solver need not
        look for them; this assumes no more than the clause itself.
        """
        script = self.script
        names = {name: f"{name}:any" for name in clause.premise.variables}
        premise, options = clause.premise.bind(names), [o.bind(names) for o in clause.options]
        witnessed = [
            option.bind({name: f"{name}:before{number}" for name in option.variables})
            for number, option in enumerate(options)
        ]
        script.constants(name for case in (premise, *witnessed) for name in case.variables)
        before = f"(=> {script.case(premise)} {smt.some(map(script.case, witnessed))})"
        self._given.append(("Objects with which the condition held, for any one choice.", before))
        same = [script.case(each, state) for each in witnessed]
        changed = {name for tag, (name, _) in state if tag == HOLDS}
        moved = [self._moved(each, changed, state) for each in witnessed]
        same = list(dict.fromkeys([*same, *moved]))
        others = [script.exists(each, state) for each in options if each.parameters]
        if others:
            self.stronger = f"(=> {script.case(premise, state)} {smt.some(same)})"
        return f"(=> {script.case(premise, state)} {smt.some([*same, *others])})"

    def _moved(self, case: Case, changed: set[str], state: State) -> str:
        """The case is met by the same objects, but for a place or a level that has changed."""
        facts = [claim for claim in case.claims if claim.tag == HOLDS]
        parts, (parameters, claims) = [], case
        for each in case.parameters:
            own = [claim.atom for claim in facts if each.name in claim.atom.args]
            about = tuple(claim for claim in claims if each.name in claim.atom.args)
            untaken = len(about) == sum(each.name in claim.atom.args for claim in case.claims)
            if len(own) == 1 and own[0].name in changed and untaken:
                parts.append(self.script.exists(Case((each,), about), state))
                parameters = tuple(other for other in parameters if other != each)
                claims = tuple(claim for claim in claims if claim not in about)
        return smt.every([self.script.case(Case(parameters, claims), state), *parts])

    def _spared(self, state: State) -> Iterator[str]:
        """A goal that is left to the end may be undone until then."""
        script, early = self.script, f"(not {self._is_last(self._goal)})"
        for predicate in [predicate for tag, predicate in state if tag == HOLDS]:
            for positive in (True, False):
                other = Literal(smt.general(predicate), positive)
                met = script.case(Case((), (Claim.wanted(other), Claim.holds(other))))
                excused = smt.every([self._is_last(other), early])
                spared = smt.some([script.claim(Claim.holds(other), state), excused])
                yield "\n  " + smt.quantified("forall", other.atom.args, f"(=> {met} {spared})")

    def _predecessors(self) -> Iterator[tuple[str, str]]:
        """The goals that must come before this one are met, unless they are left to the end."""
        script, guarantee = self.script, self._guarantee
        task = {name for name, _ in guarantee.parameters}
        for earlier, later, given in guarantee.order:
            terms = dict.fromkeys(t for a in (earlier.atom, later.atom, *given) for t in a.args)
            variables = tuple(name for name in terms if is_variable(name) and name not in task)
            claims = (Claim.wanted(earlier), *(Claim(HOLDS, fact) for fact in given))
            before = smt.every([_same(later, self._goal), script.case(Case((), claims))])
            met = smt.some([script.claim(Claim.holds(earlier)), self._is_last(earlier)])
            law = smt.quantified("forall", variables, f"(=> {before} {met})")
            yield f"Each goal {earlier} has had its turn before {later}.", law

    def _applies(self) -> str:
        """When its turn comes, the goal is met already or some method applies."""
        methods = [(each.goal, each.needs) for each in self._guarantee.methods]
        return smt.some(
            [self.script.claim(Claim.holds(self._goal)), self._like(self._goal, methods)]
        )

    def _allowed(self, goal: Literal) -> str:
        lasts = goal.positive and goal.atom.name in self._guarantee.lasting
        allowed = [
            self._is_formed(goal),
            self.script.claim(Claim.holds(goal)) if lasts else "false",
        ]
        law = f"(=> {self.script.claim(Claim.wanted(goal))} {smt.some(allowed)})"
        return "\n  " + smt.quantified("forall", goal.atom.args, law)

    def _is_formed(self, goal: Literal) -> str:
        forms = self._guarantee.forms
        return self._like(goal, [(form, Case(case.parameters, ())) for form, case in forms])

    def _is_last(self, goal: Literal) -> str:
        last = self._like(goal, self._guarantee.last(self._domain.fluents))
        return last if last == "false" else smt.every([last, self._is_formed(goal)])

    def _like(self, goal: Literal, forms: list[tuple[Literal, Case]]) -> str:
        """The goal has one of the forms, with objects that meet that form's case."""
        options = []
        for form, case in forms:
            if (shape(form.atom), form.positive) == (shape(goal.atom), goal.positive):
                names = {name: f"{name}:some" for name in case.variables}
                pairs = zip(form.atom.args, goal.atom.args, strict=True)
                binding = names | {own: term for own, term in pairs if own in names}
                rest: Terms = tuple(name for name in binding.values() if name in names.values())
                body = [_same(form.bind(binding), goal), self.script.case(case.bind(binding))]
                options.append(smt.quantified("exists", rest, smt.every(body)))
        return smt.some(options)


def way(script: Encoder, roads: list[Road], ends: Terms, state: State = smt.START) -> str:
    """One of the roads leads across. `ends` are a mover, the place it leaves, and the next."""
    options = []
    for road in roads:
        own = (*road.mover(road.here.args), road.start, road.to)
        hidden = {name: f"{name}:way" for name in road.operator.variables if name not in own}
        case = Case(road.operator.parameters, road.conditions)
        case = case.bind(hidden | dict(zip(own, ends, strict=True)))
        options.append(smt.quantified("exists", tuple(hidden.values()), script.case(case, state)))
    return smt.some(options)


def _same(first: Literal, second: Literal) -> str:
    if (shape(first.atom), first.positive) != (shape(second.atom), second.positive):
        return "false"
    return smt.equal(first.atom.args, second.atom.args)
