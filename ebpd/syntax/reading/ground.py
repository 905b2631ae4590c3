"""Checks the ground atoms of a problem or an experience against its domain and its objects."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from itertools import chain, compress, filterfalse, repeat
from operator import itemgetter, not_

from ebpd.errors import count, unknown
from ebpd.model.atoms import EQUALITY, OBJECT, Atom, Literal, Parameter, Terms, is_variable
from ebpd.model.domain import TOTAL_COST, Domain
from ebpd.model.formula import Formula, conjunction, conjuncts, literals_in
from ebpd.model.numeric import TOTAL_TIME, Metric, is_comparison, terms_compared
from ebpd.model.problem import Problem
from ebpd.semantics.inference import infer_types
from ebpd.semantics.normal_forms import split, with_goals
from ebpd.syntax.reading import formulas
from ebpd.syntax.reading.conditions import FormulaReader
from ebpd.syntax.reading.numbers import NumberReader
from ebpd.syntax.reading.parser import Run
from ebpd.syntax.reading.tokens import Node, Source


def check_domain_name(source: Source, references: list[Node], domain: Domain | None) -> str:
    """The name in `(:domain ...)`. Another name than the domain's is only a warning."""
    for node in references:
        name: str = source.words[node.start + 1]
        if domain and name != domain.name:
            message = f"the file names the domain '{name}', and is used with '{domain.name}'"
            source.warn(node.start + 1, message)
        return name
    return ""


def known_types(domain: Domain | None) -> set[str] | None:
    return None if domain is None else {OBJECT, *domain.types}


class GroundReader:
    """One file's facts and goals. With no `:objects`, every name that occurs is an object."""

    def __init__(self, source: Source, domain: Domain | None, objects: list[Node]) -> None:
        self._source = source
        self._domain = domain
        self._warned = False
        self._closed = bool(objects) and domain is not None
        self._arities = formulas.arities_of(domain.predicates) if domain else None
        self._constants = domain.constants if domain else {}
        self._entries = formulas.typed_list(source, objects, known_types(domain))
        for name, _, token in self._entries:
            if name[0] == "?":
                raise source.error(token, f"expected an object, found the variable '{name}'")
        self._names = {*self._constants, *map(itemgetter(0), self._entries)}
        self._functions = formulas.arities_of(domain.functions) if domain else None
        numbers = NumberReader(source, self._functions, self._arities or (), self._term)
        self._numbers = numbers.knowing(TOTAL_COST, domain.cost_name if domain else TOTAL_COST)

    def task_arguments(self, nodes: list[Node], hint: str = "") -> tuple[str, ...]:
        """`hint` ends the error for an argument that is no object."""
        entries = formulas.typed_list(self._source, nodes, known_types(self._domain))
        self._names |= {name for name, types, _ in entries if types and not is_variable(name)}
        entries = [
            each._replace(name=self._object(each.name, each.token, hint)) for each in entries
        ]
        self._entries += entries
        return tuple(entry.name for entry in entries)

    @cached_property
    def _words(self) -> set[str]:
        return set(self._source.words)

    def _object(self, term: str, token: int, hint: str = "") -> str:
        if is_variable(term):
            if term[1:] not in (self._names if self._closed else self._words):
                raise self._source.error(token, f"expected an object, found the variable '{term}'")
            if not self._warned:
                self._warned = True
                message = f"the variable '{term}' stands among ground facts; it is read as"
                self._source.warn(token, f"{message} '{term[1:]}'", "a variable among ground facts")
            term = term[1:]
        if self._closed and term not in self._names:
            fault = unknown("object", term, self._names, "declare it in :objects")
            raise self._source.error(token, fault + hint)
        self._names.add(term)
        return term

    def ground(self, used: Atom, token: int, variables: Collection[str] = ()) -> Atom:
        """The atom that starts at `token`, its arguments checked and mended."""
        if self._names.issuperset(used.args):
            return used
        index = self._source.words.index
        terms = [t if t in variables else self._object(t, index(t, token)) for t in used.args]
        return Atom(used.name, tuple(terms))

    def fact(self, used: Atom, token: int, variables: Collection[str] = ()) -> Atom:
        arities = self._arities
        suspect = arities is not None and len(used.args) not in arities.get(used.name, ())
        if suspect and (fault := formulas.misuse(used, arities or {})):
            raise self._source.error(token, fault)
        return self.ground(used, token, variables)

    def _term(self, used: Atom, token: int, variables: Collection[str] = ()) -> Atom:
        if self._domain and used == (self._domain.cost_name, ()):
            return Atom(TOTAL_COST)
        return self.ground(used, token, variables)

    def metric(self, node: Node) -> Metric:
        if (direction := self._source.word(node.direction)) not in ("minimize", "maximize"):
            message = f"expected 'minimize' or 'maximize', found '{direction}'"
            raise self._source.error(node.direction.start, message)
        return Metric(direction, self._numbers.knowing(TOTAL_TIME.name).amount(node.value, {}))

    def initial_fact(self, used: Atom, token: int) -> Atom:
        if used.name == EQUALITY:
            raise self._source.error(token, "an equality cannot be an initial fact")
        if self._domain and used.name in self._domain.derived:
            raise self._source.error(token, f"'{used.name}' is derived, so it cannot be stated")
        return self.fact(used, token)

    def _sound(self, node: Node) -> list[Atom]:
        """A run's atoms, if all are facts of basic predicates that need no second look."""
        if not isinstance(node, Run) or formulas.has_values(self._source, node):
            return []
        return self._sound_facts(*formulas.columns(self._source, node))

    def _sound_with_values(self, run: Run, values: dict[Atom, Decimal]) -> list[Atom] | None:
        """A run's atoms, with its values put in `values`, if none needs a second look."""
        names, arguments, stated = formulas.columns_and_values(self._source, run)
        facts, new = self._sound_facts(names, arguments), dict(stated)
        if len(facts) < len(names) or len(new) < len(stated) or not values.keys().isdisjoint(new):
            return None
        if not self._are_objects([term.args for term in new]):
            return None
        if (
            self._domain
            and (cost := Atom(self._domain.cost_name)) in new
            and cost.name != TOTAL_COST
        ):
            return None
        values |= new
        return facts

    def _sound_facts(self, names: list[str], arguments: list[Terms]) -> list[Atom]:
        if self._domain and self._arities is not None:
            for name, arity in set(zip(names, map(len, arguments), strict=True)):
                if arity not in self._arities.get(name, ()) or name in self._domain.derived:
                    return []
        return formulas.atoms(names, arguments) if self._are_objects(arguments) else []

    def _are_objects(self, arguments: list[Terms]) -> bool:
        if not self._names.issuperset(chain.from_iterable(arguments)):
            terms = set(chain.from_iterable(arguments))
            if self._closed or any(map(is_variable, terms)):
                return False
            self._names |= terms
        return True

    def initial_facts(self, sections: list[Node], values: dict[Atom, Decimal]) -> list[Atom]:
        """The facts that are stated to be true. Functions' values are put in `values`."""
        source = self._source
        true: list[Atom] = []
        false: dict[Atom, int] = {}
        for part in formulas.parts_of(source, chain(*(section.parts for section in sections))):
            mixed = isinstance(part, Run) and formulas.has_values(source, part)
            if mixed and (facts := self._sound_with_values(part, values)) is not None:
                true += facts
                continue
            true += (sound := self._sound(part))
            for node in () if sound else formulas.leaves(source, [part]):
                if source.words[node.start + 1] == EQUALITY:
                    self._note_value(node, values)
                    continue
                stated, positive = formulas.literal(source, node)
                if positive:
                    true.append(self.initial_fact(stated, node.start))
                else:
                    false[self.fact(stated, node.start)] = node.start
        for stated in filter(false.__contains__, true if false else ()):
            raise source.error(false[stated], f"{stated} is stated to be both true and false")
        return true

    def _note_value(self, node: Node, values: dict[Atom, Decimal]) -> None:
        source = self._source
        words, first = source.words, node.start + 2
        nested = words[first] == "("
        written = Run(first, words.index(")", first) + 1 if nested else first + 1)
        value = formulas.number(source, written.stop, node.stop - 1)
        if value is None or not (nested or words[first] in (self._functions or ())):
            raise source.error(node.start, "expected (= (function ...) number)")
        used = formulas.flat_atom(source, written) if nested else Atom(words[first])
        term = self._term(used, node.start)
        if values.setdefault(term, value) != value:
            raise source.error(node.start, f"{term} is given two values")

    def goals(self, sections: list[Node]) -> tuple[list[Atom], list[Formula]]:
        """The goals that are plain facts, and the others."""
        reader = FormulaReader(self._source, self._variables, self.fact, self._numbers)
        facts: list[Atom] = []
        others: list[Formula] = []
        for part in formulas.parts_of(self._source, chain(*(each.parts for each in sections))):
            facts += (sound := self._sound(part))
            others += () if sound else conjuncts(reader.condition([part], {}))
        return facts, others

    def _variables(self, nodes: list[Node]) -> tuple[Parameter, ...]:
        entries = formulas.typed_list(self._source, nodes, known_types(self._domain))
        for name, _, token in entries:
            if not is_variable(name):
                raise self._source.error(token, f"expected a variable, found '{name}'")
        return tuple(Parameter(name, types or (OBJECT,)) for name, types, _ in entries)

    def completed(
        self,
        problem: Problem,
        goal_facts: list[Atom],
        goals: list[Formula],
        plan: Iterable[Atom] = (),
    ) -> Problem:
        """The problem with its goals, and with all of the objects, each with a type."""
        domain = self._domain
        literals, others = split(conjunction(goals), domain.derived if domain else ())
        is_fact = [not (atom.name == EQUALITY or is_comparison(atom)) for atom, _ in literals]
        others += tuple(compress(literals, map(not_, is_fact)))
        literals = tuple(compress(literals, is_fact))
        stated = (problem.static, problem.init, goal_facts, [each.atom for each in literals])
        nested = [each.atom for goal in others for each in literals_in(goal)]
        terms: Iterable[Atom] = chain.from_iterable(map(terms_compared, nested))
        if domain and domain.is_numeric:
            terms = chain(terms, problem.values)
            self._warn_of_stray_values(problem.values)
            if TOTAL_COST in domain.quantities:
                problem = replace(problem, values={Atom(TOTAL_COST): Decimal(0), **problem.values})
        objects = infer_types(domain, self._objects(), chain(*stated, nested), plan, terms)
        positive = map(tuple.__new__, repeat(Literal), zip(goal_facts, repeat(True)))
        problem = replace(problem, objects=objects, goal=frozenset(chain(positive, literals)))
        if domain and domain.types:
            self._warn_of_misfits(domain, {**domain.constants, **objects}, stated)
        if not domain:
            return replace(problem, goal_formulas=tuple(sorted(others, key=str)))
        return with_goals(domain, problem, others) if others else problem

    def _objects(self) -> dict[str, str]:
        """Each object's declared type, or "". A constant is kept only to narrow its type."""
        declared = formulas.declarations(self._source, self._entries)
        kept = set()
        for name, kind in self._constants.items():
            if not self._domain or (stated := declared.get(name) or kind) == kind:
                continue
            if self._domain.fits(stated, (kind,)):
                kept.add(name)
            elif not self._domain.fits(kind, (stated,)):
                token = next(each.token for each in self._entries if each.name == name)
                message = f"'{name}' is a constant of type {kind}; its type {stated} is left out"
                self._source.warn(token, message)
        left_out = self._constants.keys() - kept
        undeclared = self._names.difference(declared)
        names = sorted(filterfalse(left_out.__contains__, chain(declared, undeclared)))
        return dict(zip(names, map(declared.get, names, repeat("")), strict=True))

    def _warn_of_stray_values(self, terms: Iterable[Atom]) -> None:
        """No action can read the value of a function that is not declared."""
        for term in {(term.name, len(term.args)): term for term in terms}.values():
            fault = formulas.misuse(term, self._functions or {}, "function")
            if fault and term.name != TOTAL_COST:
                self._source.warn(self._source.find(("(", term.name, *term.args, ")")), fault)

    def _warn_of_misfits(
        self, domain: Domain, types: Mapping[str, str], stated: Iterable[Collection[Atom]]
    ) -> None:
        """No action can use a fact whose arguments are swapped, or mistyped in another way."""
        kind = types.__getitem__
        uses = {(name, *map(kind, args)) for name, args in chain(*stated)}
        wrong = {use for use in uses if not domain.admits(use[0], use[1:])}
        if not wrong:
            return
        first, *more = sorted({f for f in chain(*stated) if (f.name, *map(kind, f.args)) in wrong})
        declared = (s.parameters for s in domain.predicates_named[first.name])
        wanted = [" ".join(map(str, each)) for each in declared if len(each) == len(first.args)]
        message = (
            f"{first} has arguments of the wrong types: {' '.join(map(kind, first.args))}, "
            f"where '{first.name}' takes {' or '.join(wanted)}"
        )
        message += f" (so with {count(len(more), 'other fact')})" if more else ""
        token = self._source.find(("(", first.name, *first.args, ")"))
        self._source.warn(token, message, f"wrong types in '{first.name}'")
