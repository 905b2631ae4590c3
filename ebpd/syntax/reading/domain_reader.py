"""Reads a planning domain."""

from dataclasses import replace
from functools import partial
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from ebpd.errors import unknown
from ebpd.model.atoms import OBJECT, Atom, Parameter, is_variable
from ebpd.model.domain import Axiom, Domain, Operator, Signature
from ebpd.model.formula import literals_in
from ebpd.semantics.costs import with_costs
from ebpd.semantics.inference import infer_types
from ebpd.semantics.net_amounts import NoNetEffectError
from ebpd.semantics.net_effect import durative_operator
from ebpd.syntax.reading import formulas
from ebpd.syntax.reading.conditions import FormulaReader
from ebpd.syntax.reading.numbers import NumberReader, Variables
from ebpd.syntax.reading.operator_reader import OperatorReader
from ebpd.syntax.reading.parser import parse
from ebpd.syntax.reading.tokens import Node, Source

_CONNECTIVES = ("and", "not", "increase")


class Slip(NamedTuple):
    """A fault that does no harm in an abstract domain, and is an error in a concrete one."""

    place: str
    fault: str
    reading: str


def read_domain(source: Source) -> tuple[Domain, list[Slip]]:
    """The domain, and its slips.

    These are parameters of an undeclared type, and predicates that are always used with another
    arity than declared.
    """
    reader = _Reader(source)
    return reader.domain, [*reader.unknown_types.values(), *reader.arity_slips()]


class _Reader:
    def __init__(self, source: Source) -> None:
        self.source = source
        root = parse(source, "domainFile")
        for section in root.unsupported:
            raise formulas.refusal(source, section.start)
        types = self._types(root.types)
        self.known = {OBJECT, *types}
        self.unknown_types: dict[str, Slip] = {}
        entries = formulas.typed_list(source, root.constants, self.known)
        declared = formulas.declarations(source, entries)
        self.constants = {name: kind or OBJECT for name, kind in declared.items()}
        for node in (*root.predicates, *(axiom.head for axiom in root.axioms)):
            word, after = source.words[node.start + 1 : node.start + 3]
            if word in _CONNECTIVES or (word, after) == ("or", ")"):  # `(or)` is false
                message = f"'{word}' opens a formula in PDDL, so it cannot name a predicate"
                raise source.error(node.start + 1, message)
        predicates = tuple(map(self._signature, root.predicates))
        functions = tuple(map(self._signature, root.functions))
        for kind in root.functionTypes:
            if source.word(kind) != "number":
                raise source.error(kind.start, "object fluents are not supported")
        heads = tuple(self._signature(node.head, distinct=True) for node in root.axioms)
        stated = {name for name, _ in predicates}
        predicates += tuple(head for head in dict.fromkeys(heads) if head.name not in stated)
        self.arities = formulas.arities_of(predicates)
        self.uses: dict[str, list[tuple[Atom, int]]] = {}
        self.undeclared: dict[str, int] = {}
        self.terms: list[Atom] = []
        numbers = NumberReader(source, formulas.arities_of(functions), self.arities, self._term)
        self.reader = FormulaReader(source, self._parameters, self._use, numbers)
        reader = OperatorReader(source, self.reader, {head.name for head in heads})
        axioms = tuple(map(self._axiom, heads, root.axioms))
        operators = [reader.operator(n, self._parameters(n.parameters)) for n in root.operators]
        domain = Domain(
            source.word(root.title),
            tuple(source.words[token] for token in root.requirements),
            types,
            self.constants,
            predicates,
            functions,
            tuple(operators),
            axioms,
        )
        domain = with_costs(domain)
        reader.check_quantities(domain.quantities)
        domain = replace(domain, constants=self.constants | self._undeclared_constants(domain))
        self._check_strata(domain, root.axioms)
        operators = list(map(partial(self._net, domain), domain.operators, root.operators))
        beyond = [
            (each.name, node)
            for each, node in zip(operators, root.operators, strict=True)
            if each.timing or each.formulas or each.conditional or each.is_numeric
        ]
        beyond += [(head.name, node) for head, node in zip(heads, root.axioms, strict=True)]
        places = {name: source.place(node.start) for name, node in reversed(beyond)}
        self.domain = replace(domain, operators=tuple(operators), places=places)

    def _net(self, domain: Domain, operator: Operator, node: Node) -> Operator:
        if not operator.timing:
            return operator
        try:
            net = durative_operator(domain, operator.timing, domain.quantities)
        except NoNetEffectError as error:
            message = f"'{operator.name}' {error}; such numeric fluents are not supported"
            raise self.source.error(node.start, message) from None
        return replace(net, parent=operator.parent)

    def _types(self, nodes: list[Node]) -> dict[str, tuple[str, ...]]:
        entries = formulas.typed_list(self.source, nodes, None)
        above: dict[str, set[str]] = {}
        for name, parents, token in entries:
            for kind in (name, *parents):
                above.setdefault(kind, set())
            above[name] |= set(parents) - {OBJECT, name}
            if name in parents and name != OBJECT:
                self.source.warn(token, f"the type '{name}' is its own parent; that is left out")
            if name == OBJECT and above[name]:
                kinds = " and ".join(sorted(above[name]))
                self.source.warn(token, f"everything is an '{name}', and so is of type {kinds} too")
        if not above.get(OBJECT):
            above.pop(OBJECT, None)
        try:
            TopologicalSorter(above).prepare()
        except CycleError as error:
            cycle = error.args[1]
            token = next(entry.token for entry in entries if entry.name in cycle)
            raise self.source.error(token, f"a cycle of types: {' - '.join(cycle)}") from None
        return {name: tuple(sorted(parents)) or (OBJECT,) for name, parents in above.items()}

    def _parameters(self, nodes: list[Node], distinct: bool = True) -> tuple[Parameter, ...]:
        parameters: list[Parameter] = []
        seen: set[str] = set()
        for name, types, token in formulas.typed_list(self.source, nodes, None):
            if not is_variable(name):
                raise self.source.error(token, f"expected a variable, found '{name}'")
            if distinct and name in seen:
                raise self.source.error(token, f"parameter '{name}' is declared twice")
            seen.add(name)
            known = self.known.issuperset(types)
            parameters.append(Parameter(name, types if types and known else (OBJECT,)))
        for option in (each for node in nodes for kind in node.kinds for each in kind.options_):
            self._note_type(option.start)
        return tuple(parameters)

    def _note_type(self, token: int) -> None:
        kind = self.source.words[token]
        if kind not in self.known and kind not in self.unknown_types:
            fault = unknown("type", kind, self.known)
            self.unknown_types[kind] = Slip(self.source.place(token), fault, f"as '{OBJECT}'")

    def _signature(self, node: Node, distinct: bool = False) -> Signature:
        name = self.source.words[node.start + 1]
        return Signature(name, self._parameters([node.parameters], distinct))

    def _check_terms(self, used: Atom, token: int, variables: Variables) -> None:
        for term in used.args:
            if term in variables or term in self.constants:
                continue
            if is_variable(term):
                raise self.source.error(token, unknown("parameter", term, variables))
            if f"?{term}" in variables:
                raise self.source.error(token, unknown("constant", term, [f"?{term}"]))
            self.undeclared.setdefault(term, token)

    def _use(self, used: Atom, token: int, variables: Variables) -> Atom:
        self._check_terms(used, token, variables)
        self.uses.setdefault(used.name, []).append((used, token))
        return used

    def _term(self, used: Atom, token: int, variables: Variables) -> Atom:
        self._check_terms(used, token, variables)
        self.terms.append(used)
        return used

    def _undeclared_constants(self, domain: Domain) -> dict[str, str]:
        for name, token in self.undeclared.items():
            fault = unknown("constant", name, self.constants)
            self.source.warn(token, f"{fault} (it is read as one, and belongs in :constants)")
        used = (atom for uses in self.uses.values() for atom, _ in uses)
        return infer_types(
            domain,
            dict.fromkeys(self.undeclared, ""),
            used,
            terms=self.terms if domain.is_numeric else (),
        )

    def _axiom(self, head: Signature, node: Node) -> Axiom:
        variables = {name: name for name, _ in head.parameters}
        self._use(Atom(head.name, tuple(variables)), node.head.start, variables)
        return Axiom(head, self.reader.condition([node.body], variables))

    def _check_strata(self, domain: Domain, nodes: list[Node]) -> None:
        for ((name, _), body), node in zip(domain.axioms, nodes, strict=True):
            for used, positive in literals_in(body):
                if not positive and name in domain.rests_on.get(used.name, ()):
                    message = f"'{name}' is defined by its own negation, through (not {used})"
                    raise self.source.error(node.start, message)

    def arity_slips(self) -> list[Slip]:
        slips = []
        for name, uses in self.uses.items():
            for used, token in uses:
                if fault := formulas.misuse(used, self.arities):
                    if name not in self.arities or len({len(use.args) for use, _ in uses}) > 1:
                        raise self.source.error(token, fault)
                    slips.append(Slip(self.source.place(token), fault, "as it is used"))
                    break
        return slips
