"""What has to be proved of a guarantee. Together these are an induction on the goals.

The strategy (guarantees/serial.py) takes the goals in an order that the guarantee's
rules allow, with those of travel last. If the clauses hold when a goal's turn comes, some method
applies to it; that method runs, meets the goal, undoes none that has had its turn, and keeps the
clauses.
"""

from collections.abc import Iterator
from typing import NamedTuple

from ebpd.guarantees import smt
from ebpd.guarantees.smt import Encoder, State
from ebpd.model.atoms import Atom, Literal, Shape, Terms, is_variable, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.guarantee import (
    HOLDS,
    REACHABLE,
    Case,
    Claim,
    Clause,
    Guarantee,
    ProvedMethod,
    Trip,
)
from ebpd.model.guarantee import is_open as open_claims
from ebpd.semantics.travel import Road, gates_to, requirements, roads_named
from ebpd.syntax.printing.guarantee_printer import goals_sentence, sentence_of

APPLIES, RUNS, MEETS, SPARES, KEEPS = "applies", "runs", "meets", "spares", "keeps"


class Obligation(NamedTuple):
    """`kind` says what is asked of `method`, or of the goals of `clause`."""

    kind: str
    method: ProvedMethod | None = None
    clause: Clause | None = None

    def __str__(self) -> str:
        if self.method is None:
            goal = self.clause and self.clause.goal
            return f"some method applies to an open goal {goal} when its turn comes"
        steps = " ".join(a.name for a in self.method.actions if isinstance(a, Atom)) or "travel"
        what = {
            RUNS: "can take each of its actions",
            MEETS: "meets its goal",
            SPARES: "undoes no other goal",
            KEEPS: f'keeps this true: "{self.clause and sentence_of(self.clause)}"',
        }
        return f"the method for {self.method.goal} ({steps}) {what[self.kind]}"


def obligations(domain: Domain, guarantee: Guarantee) -> Iterator[Obligation]:
    """A clause that speaks of nothing that a method changes needs no proof that it is kept."""
    roads = roads_named(domain, guarantee.travel)
    for method in guarantee.methods:
        yield from (Obligation(kind, method) for kind in (RUNS, MEETS, SPARES))
        changed = {name for name, _ in _changed(domain, roads, method)}
        for clause in guarantee.clauses:
            claims = [claim for case in (clause.premise, *clause.options) for claim in case.claims]
            if any(c.tag in (HOLDS, REACHABLE) and c.atom.name in changed for c in claims):
                yield Obligation(KEEPS, method, clause)
    yield from (Obligation(APPLIES, None, clause) for clause in guarantee.clauses if clause.goal)


def operator_of(domain: Domain, action: Atom) -> Operator:
    return next(each for each in domain.operators if shape(each.head) == shape(action))


def _changed(domain: Domain, roads: dict[Shape, list[Road]], method: ProvedMethod) -> list[Shape]:
    atoms: list[Atom] = []
    for action in method.actions:
        if isinstance(action, Trip):
            atoms += [action.fact, *(m for road in roads[shape(action.fact)] for m in road.marks)]
        else:
            atoms += [atom for atom, _ in operator_of(domain, action).effect]
    return list(dict.fromkeys(map(shape, atoms)))


class Question:
    """An obligation in SMT-LIB. It is proved if the text is unsatisfiable."""

    def __init__(self, domain: Domain, guarantee: Guarantee, obligation: Obligation) -> None:
        self._domain, self._guarantee, self._obligation = domain, guarantee, obligation
        script = self.script = Encoder(domain, roads_named(domain, guarantee.travel))
        script.constants(name for name, _ in guarantee.parameters)
        _, method, clause = obligation
        if method:
            goal, case = method.goal, method.needs
        else:
            assert clause and clause.goal
            goal, case = clause.goal, clause.premise
        # Renamed, so that no quantifier of a clause or of a method can capture them.
        chosen = {name: f"{name}:now" for name in case.variables}
        script.constants(chosen.values())
        self._goal, case = goal.bind(chosen), case.bind(chosen)
        case = Case(
            (*guarantee.parameters, *case.parameters), (*open_claims(self._goal), *case.claims)
        )
        self._given = [("An open goal, and the objects that are chosen for it.", script.case(case))]
        self.stronger = ""  # a conclusion that implies the real one, and is easier if it is true
        self._conclusion = self._after(method, chosen) if method else self._applies()
        self._clauses = [script.clause(each) for each in guarantee.clauses]
        wanted = [Claim(tag, Atom(name, smt.places(n))) for tag, (name, n) in script.declared]
        forms = [self._allowed(claim.subject) for claim in wanted if claim.is_goal]
        self._given.append((goals_sentence(guarantee), smt.every(forms)))

    def text(self, assumed: bool = False, more: str = "", conclusion: str = "") -> str:
        """With `assumed`, clause number n holds only if the constant `clause-n` is assumed."""
        lines = [f"; To prove: {self._obligation}.", "(set-logic UF)", *self.script.preamble()]
        for number, formula in enumerate(self._clauses):
            lines.append(f"; {sentence_of(self._guarantee.clauses[number])}")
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

    def _after(self, method: ProvedMethod, chosen: dict[str, str]) -> str:
        script, state, needed = self.script, smt.START, []
        for action in (each.bind(chosen) for each in method.actions):
            if isinstance(action, Trip):
                gates = gates_to(script.roads[shape(action.fact)], action.fact)
                needed.append(script.case(Case((), (Claim(REACHABLE, action.fact), *gates)), state))
                state = script.after_trip(state, action.fact)
            else:
                operator = operator_of(self._domain, action)
                binding = dict(zip(operator.variables, action.args, strict=True))
                own = Case(operator.parameters, requirements(operator)).bind(binding)
                needed.append(script.case(own, state))
                state = script.after_action(state, operator, action)
        kind, _, clause = self._obligation
        if clause:
            return self._kept(clause, state)
        if kind == SPARES:
            return smt.every(self._spared(state))
        return smt.every(needed) if kind == RUNS else script.claim(Claim.holds(self._goal), state)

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
        others = [script.exists(each, state) for each in options if each.parameters]
        if others:
            self.stronger = f"(=> {script.case(premise, state)} {smt.some(same)})"
        return f"(=> {script.case(premise, state)} {smt.some([*same, *others])})"

    def _spared(self, state: State) -> Iterator[str]:
        """A goal that is left to the end may be undone until then."""
        script, early = self.script, f"(not {self._is_last(self._goal)})"
        for name, size in [predicate for tag, predicate in state if tag == HOLDS]:
            for positive in (True, False):
                other = Literal(Atom(name, smt.places(size)), positive)
                met = script.case(Case((), (Claim.wanted(other), Claim.holds(other))))
                excused = smt.every([self._is_last(other), early])
                spared = smt.some([script.claim(Claim.holds(other), state), excused])
                yield "\n  " + smt.quantified("forall", other.atom.args, f"(=> {met} {spared})")

    def _applies(self) -> str:
        """The goals that must come before this one are met, unless they are left to the end."""
        script, guarantee = self.script, self._guarantee
        task = {name for name, _ in guarantee.parameters}
        for earlier, later, _ in guarantee.order:
            terms = dict.fromkeys((*earlier.atom.args, *later.atom.args))
            variables = tuple(name for name in terms if is_variable(name) and name not in task)
            before = [_same(later, self._goal), script.claim(Claim.wanted(earlier))]
            met = smt.some([script.claim(Claim.holds(earlier)), self._is_last(earlier)])
            law = smt.quantified("forall", variables, f"(=> {smt.every(before)} {met})")
            self._given.append((f"Each goal {earlier} has had its turn before {later}.", law))
        return self._like(self._goal, [(each.goal, each.needs) for each in guarantee.methods])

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


def _same(first: Literal, second: Literal) -> str:
    if (shape(first.atom), first.positive) != (shape(second.atom), second.positive):
        return "false"
    return smt.equal(first.atom.args, second.atom.args)
