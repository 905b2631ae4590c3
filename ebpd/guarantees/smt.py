"""Claims, states and actions in SMT-LIB. What Z3 is asked is this text, and so is a certificate."""

from collections.abc import Iterable, Mapping
from itertools import combinations, combinations_with_replacement
from urllib.parse import quote

from ebpd.model.atoms import EQUALITY, Atom, Parameter, Shape, Terms, is_variable, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.guarantee import ALLOTTED, HOLDS, REACHABLE, Case, Claim, Clause
from ebpd.semantics.travel import Road, marks_at

SORT = "Thing"
State = Mapping[tuple[str, Shape], str]  # the symbols that differ from those at the start
START: State = {}


def symbol(kind: str, name: str) -> str:
    return f"{kind}.{quote(name, safe='')}"


def term(name: str) -> str:
    if is_variable(name):
        return quote(name, safe="?").replace("%3A", "!")
    return symbol("object", name)


def applied(function: str, args: Iterable[str]) -> str:
    return f"({function} {text})" if (text := " ".join(args)) else function


def every(parts: Iterable[str]) -> str:
    return _joined("and", list(parts), "true")


def some(parts: Iterable[str]) -> str:
    return _joined("or", list(parts), "false")


def _joined(word: str, parts: list[str], neutral: str) -> str:
    parts = [part for part in parts if part != neutral]
    return applied(word, parts) if len(parts) > 1 else parts[0] if parts else neutral


def quantified(quantifier: str, variables: Terms, body: str) -> str:
    return f"({quantifier} ({_sorted(variables)}) {body})" if variables else body


def _sorted(variables: Terms) -> str:
    return " ".join(f"({term(name)} {SORT})" for name in variables)


def equal(first: Terms, second: Terms) -> str:
    return every(f"(= {term(a)} {term(b)})" for a, b in zip(first, second, strict=True) if a != b)


def places(size: int) -> Terms:
    """Variables for a predicate's arguments. No file can have their names."""
    return tuple(f"?:{number}" for number in range(size))


class Encoder:
    """The declarations and definitions of one obligation, gathered as its formulas are written."""

    def __init__(self, domain: Domain, roads: Mapping[Shape, list[Road]]) -> None:
        self.domain, self.roads = domain, roads
        self.declared: dict[tuple[str, Shape], str] = {}
        self.is_exact = True  # false once a state has facts that are left unknown
        self._lines: list[str] = []

    def preamble(self) -> list[str]:
        """Call it last. Some things are no objects, so a problem may have none."""
        domain, thing = self.domain, places(1)
        kinds, above = sorted(domain.supertypes), domain.supertypes
        of = {kind: self.typed([Parameter(thing[0], (kind,))]) for kind in kinds}
        laws = [f"(=> {of[a]} {of[b]})" for a in kinds for b in sorted(above[a] - {a}) if b in of]
        laws += [
            f"(not (and {of[a]} {of[b]}))"
            for a, b in combinations(kinds, 2)
            if not any({a, b} <= each for each in above.values())
        ]
        lines = [f"(declare-sort {SORT} 0)", "; The domain's types and constants."]
        lines += [f"(declare-fun {symbol('type', kind)} ({SORT}) Bool)" for kind in kinds]
        lines += [f"(assert {quantified('forall', thing, law)})" for law in laws]
        constants = sorted(domain.constants)
        for name in constants:
            own = [
                Parameter(name, (k,)) for k in kinds if domain.fits(domain.constants[name], (k,))
            ]
            lines += [f"(declare-const {term(name)} {SORT})", f"(assert {self.typed(own)})"]
        if len(constants) > 1:
            lines.append(f"(assert {applied('distinct', map(term, constants))})")
        axioms = [self._within_reach(key[1]) for key in list(self.declared) if key[0] == REACHABLE]
        allotted = [predicate for tag, predicate in self.declared if tag == ALLOTTED]
        axioms += [self._one_owner(*pair) for pair in combinations_with_replacement(allotted, 2)]
        return [*lines, "; The problem, and the states that follow.", *self._lines, *axioms]

    def _within_reach(self, predicate: Shape) -> str:
        fact = Atom(predicate[0], places(predicate[1]))
        law = f"(=> {self.claim(Claim(HOLDS, fact))} {self.claim(Claim(REACHABLE, fact))})"
        return f"; What holds is within reach.\n(assert {quantified('forall', fact.args, law)})"

    def _one_owner(self, first: Shape, second: Shape) -> str:
        *names, thing = places(first[1] + second[1] - 1)
        one, other = tuple(names[: first[1] - 1]), tuple(names[first[1] - 1 :])
        both = [Atom(first[0], (*one, thing)), Atom(second[0], (*other, thing))]
        same = equal(one, other) if first == second else "false"
        law = f"(=> {every(self.claim(Claim(ALLOTTED, each)) for each in both)} {same})"
        text = quantified("forall", (*names, thing), law)
        return f"; No object is set aside for two goals.\n(assert {text})"

    def constants(self, variables: Iterable[str]) -> None:
        self._lines += [f"(declare-const {term(name)} {SORT})" for name in variables]

    def typed(self, parameters: Iterable[Parameter]) -> str:
        return every(
            some(applied(symbol("type", kind), [term(name)]) for kind in types)
            for name, types in parameters
        )

    def claim(self, claim: Claim, state: State = START) -> str:
        tag, atom, positive = claim
        if (tag, atom.name) == (HOLDS, EQUALITY):
            function = "="
        elif not (function := state.get(key := (tag, shape(atom)), "")):
            if key not in self.declared:
                self.declared[key] = self._declare(f"{tag}{len(atom.args)}", atom)
            function = self.declared[key]
        text = applied(function, map(term, atom.args))
        return text if positive else f"(not {text})"

    def case(self, case: Case, state: State = START) -> str:
        return every([self.typed(case.parameters), *(self.claim(c, state) for c in case.claims)])

    def exists(self, case: Case, state: State = START) -> str:
        return quantified("exists", case.variables, self.case(case, state))

    def clause(self, clause: Clause, state: State = START) -> str:
        options = some(f"\n      {self.exists(option, state)}" for option in clause.options)
        body = f"\n  (=> {self.case(clause.premise, state)} {options})"
        return quantified("forall", clause.premise.variables, body)

    def after_action(self, state: State, operator: Operator, action: Atom) -> State:
        """Deletes apply first. What is within reach of a mover that it moves is unknown."""
        binding = dict(zip(operator.variables, action.args, strict=True))
        effects = [effect.bind(binding) for effect in operator.effect]
        self._lines.append(f"; After {action}.")
        after = dict(state)
        for predicate in dict.fromkeys(shape(atom) for atom, _ in effects):
            fact = Atom(predicate[0], places(predicate[1]))
            own = [(atom.args, sign) for atom, sign in effects if shape(atom) == predicate]
            added = [equal(fact.args, args) for args, positive in own if positive]
            kept = [f"(not {equal(fact.args, args)})" for args, positive in own if not positive]
            body = some([*added, every([self.claim(Claim(HOLDS, fact), state), *kept])])
            after[HOLDS, predicate] = self._define(HOLDS, fact, body)
            for road in self.roads.get(predicate, ())[:1]:
                moved = some(equal(road.mover(fact.args), road.mover(args)) for args, _ in own)
                now = some([self.claim(Claim(HOLDS, fact), after), self._unknown(fact)])
                body = f"(ite {moved} {now} {self.claim(Claim(REACHABLE, fact), state)})"
                after[REACHABLE, predicate] = self._define(REACHABLE, fact, body)
        return after

    def after_trip(self, state: State, end: Atom) -> State:
        """Unless the mover is there, it leaves some place and arrives. Marks may be added."""
        roads, fact = self.roads[shape(end)], Atom(end.name, places(len(end.args)))
        self._lines.append(f"; After travel to {end}.")
        self.constants([start := f"?:left{len(self._lines)}"])
        left = equal(fact.args, roads[0].placed(roads[0].mover(end.args), start))
        stays = some([self.claim(Claim(HOLDS, end), state), f"(not {left})"])
        body = every([self.claim(Claim(HOLDS, fact), state), stays])
        arrived = self._define(HOLDS, fact, some([equal(fact.args, end.args), body]))
        after = {**state, (HOLDS, shape(end)): arrived}
        for name, size in dict.fromkeys(shape(mark) for road in roads for mark in road.marks):
            mark = Atom(name, places(size))
            sure = [
                equal(mark.args, m.args) for m in marks_at(roads, end) if shape(m) == (name, size)
            ]
            arrival = every([some(sure), self.claim(Claim(HOLDS, end, False), state)])
            body = some([self.claim(Claim(HOLDS, mark), state), arrival, self._unknown(mark)])
            after[HOLDS, (name, size)] = self._define(HOLDS, mark, body)
        return after

    def _unknown(self, fact: Atom) -> str:
        self.is_exact = False
        return applied(self._declare(f"any-{len(self._lines)}", fact), map(term, fact.args))

    def _declare(self, kind: str, atom: Atom) -> str:
        name = symbol(kind, atom.name)
        self._lines.append(f"(declare-fun {name} ({' '.join([SORT] * len(atom.args))}) Bool)")
        return name

    def _define(self, tag: str, fact: Atom, body: str) -> str:
        name = symbol(f"{tag}-then-{len(self._lines)}", fact.name)
        self._lines.append(f"(define-fun {name} ({_sorted(fact.args)}) Bool\n  {body})")
        return name
