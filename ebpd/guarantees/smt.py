"""Claims and states in SMT-LIB. What Z3 is asked is this text, and so is a certificate."""

from collections.abc import Iterable, Mapping
from itertools import combinations, combinations_with_replacement
from urllib.parse import quote

from ebpd.model.atoms import EQUALITY, Atom, Literal, Parameter, Shape, Terms, is_variable, shape
from ebpd.model.domain import Domain
from ebpd.model.formula import And, Exists, Formula, Junction
from ebpd.model.guarantee import (
    ALLOTTED,
    DEFINED,
    HOLDS,
    POSITIVE,
    REACHABLE,
    Case,
    Claim,
    Clause,
    Nested,
)
from ebpd.model.numeric import Amount, Arithmetic, Comparison, plain_number, sides, terms_in
from ebpd.semantics.travel import Roads, changed_by

SORT = "Thing"
VALUE = "value"  # the tag of a function's own symbol
ONWARD = "onward"  # of a fact with a second place: one-way travel leads from its own to that one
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

    def __init__(self, domain: Domain, roads: Roads) -> None:
        self.domain, self.roads = domain, roads
        self.declared: dict[tuple[str, Shape], str] = {}
        self.is_exact = True  # false once a state has facts that are left unknown
        self._lines: list[str] = []
        self._changing, self._has_amounts = changed_by(domain.operators), False

    @property
    def logic(self) -> str:
        return "UFNRA" if self._has_amounts else "UF"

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

    def universe(self, things: list[str]) -> list[str]:
        """Lines that say that these are all the things that there are, and are objects."""
        (anything,), new = places(1), [each for each in things if each not in self.domain.constants]
        among = some(equal((anything,), (thing,)) for thing in things)
        distinct = applied("distinct", map(term, things)) if len(things) > 1 else "true"
        return [
            *(f"(declare-const {term(thing)} {SORT})" for thing in new),
            f"(assert {quantified('forall', (anything,), among)})",
            f"(assert {every([distinct, self.typed(map(Parameter, things))])})",
        ]

    def note(self, comment: str, law: str = "") -> int:
        """A line that no other has the number of."""
        self._lines.append(f"; {comment}" + (f"\n(assert {law})" if law else ""))
        return len(self._lines)

    def constants(self, variables: Iterable[str]) -> None:
        self._lines += [f"(declare-const {term(name)} {SORT})" for name in variables]

    def typed(self, parameters: Iterable[Parameter]) -> str:
        return every(
            some(applied(symbol("type", kind), [term(name)]) for kind in types)
            for name, types in parameters
        )

    def claim(self, claim: Claim, state: State = START) -> str:
        tag, atom, positive = claim
        if isinstance(atom.name, Comparison):
            both = sides(atom)
            text = applied(atom.name.relation, (self.amount(side, state) for side in both))
            return every([self.defined(both, state), text if positive else f"(not {text})"])
        if isinstance(atom.name, Nested):
            text = self.clause(atom.name.about(atom.args), state)
        elif tag == POSITIVE and (atom.name in self._changing or self.domain.is_numeric):
            text = every([self.defined([atom], state), f"(> {self.amount(atom, state)} 0.0)"])
        elif (tag, atom.name) == (HOLDS, EQUALITY):
            text = applied("=", map(term, atom.args))
        else:
            text = self._applied(tag, atom, state)
        return text if positive else f"(not {text})"

    def _applied(self, tag: str, atom: Atom, state: State) -> str:
        if not (function := state.get(key := (tag, shape(atom)), "")):
            if key not in self.declared:
                self.declared[key] = self._declare(f"{tag}{len(atom.args)}", atom, tag)
            function = self.declared[key]
        return applied(function, map(term, atom.args))

    def amount(self, amount: Amount, state: State) -> str:
        if isinstance(amount, Arithmetic):
            return applied(amount.sign, (self.amount(each, state) for each in amount.operands))
        if isinstance(amount, Atom):
            self.is_exact = False
            return self._applied(VALUE, amount, state)
        digits = plain_number(amount.copy_abs())
        digits += "" if "." in digits else ".0"
        return f"(- {digits})" if amount < 0 else digits

    def defined(self, amounts: Iterable[Amount], state: State) -> str:
        return every(self._applied(DEFINED, each, state) for each in terms_in(*amounts))

    def formula(self, formula: Formula, state: State) -> str:
        if isinstance(formula, Literal):
            return self.claim(Claim.holds(formula), state)
        if isinstance(formula, Junction):
            join = every if isinstance(formula, And) else some
            return join(self.formula(part, state) for part in formula.parts)
        names = tuple(name for name, _ in formula.parameters)
        typed, body = self.typed(formula.parameters), self.formula(formula.body, state)
        if isinstance(formula, Exists):
            return quantified("exists", names, every([typed, body]))
        return quantified("forall", names, f"(=> {typed} {body})")

    def case(self, case: Case, state: State = START) -> str:
        return every([self.typed(case.parameters), *(self.claim(c, state) for c in case.claims)])

    def exists(self, case: Case, state: State = START) -> str:
        return quantified("exists", case.variables, self.case(case, state))

    def clause(self, clause: Clause, state: State = START) -> str:
        options = some(f"\n      {self.exists(option, state)}" for option in clause.options)
        body = f"\n  (=> {self.case(clause.premise, state)} {options})"
        return quantified("forall", clause.premise.variables, body)

    def unknown(self, tag: str, fact: Atom) -> str:
        """A new symbol of which nothing is said, applied to the fact's arguments."""
        self.is_exact = False
        return applied(self._declare(f"any-{len(self._lines)}", fact, tag), map(term, fact.args))

    def _declare(self, kind: str, atom: Atom, tag: str) -> str:
        name, things = symbol(kind, atom.name), " ".join([SORT] * len(atom.args))
        self._lines.append(f"(declare-fun {name} ({things}) {self._range_of(tag)})")
        return name

    def define(self, tag: str, fact: Atom, body: str) -> State:
        """The part of a new state that says of which arguments the fact is true."""
        name = symbol(f"{tag}-then-{len(self._lines)}", fact.name)
        self._lines.append(
            f"(define-fun {name} ({_sorted(fact.args)}) {self._range_of(tag)}\n  {body})"
        )
        return {(tag, shape(fact)): name}

    def _range_of(self, tag: str) -> str:
        self._has_amounts |= tag == VALUE
        return "Real" if tag == VALUE else "Bool"


def general(predicate: Shape) -> Atom:
    return Atom(predicate[0], places(predicate[1]))
