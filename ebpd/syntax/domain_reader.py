"""Reads a planning domain."""

from collections.abc import Collection
from decimal import Decimal
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

from ebpd.errors import unknown
from ebpd.model.atoms import EQUALITY, Atom, Literal, is_variable
from ebpd.model.domain import NIL, OBJECT, Domain, Operator, Parameter, Signature
from ebpd.syntax import formulas
from ebpd.syntax.parser import parse
from ebpd.syntax.tokens import Node, Source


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
        predicates = tuple(map(self._signature, root.predicates))
        functions = tuple(map(self._signature, root.functions))
        for kind in root.functionTypes:
            if source.word(kind) != "number":
                raise source.error(kind.start, "object fluents are not supported")
        self.arities = formulas.arities_of(predicates)
        self.functions = formulas.arities_of(functions)
        self.uses: dict[str, list[tuple[Atom, int]]] = {}
        self.domain = Domain(
            source.word(root.title),
            tuple(source.words[token] for token in root.requirements),
            types,
            self.constants,
            predicates,
            functions,
            tuple(map(self._operator, root.operators)),
        )

    def _types(self, nodes: list[Node]) -> dict[str, tuple[str, ...]]:
        entries = formulas.typed_list(self.source, nodes, None)
        above: dict[str, set[str]] = {}
        for name, parents, _ in entries:
            for kind in (name, *parents):
                above.setdefault(kind, set())
            above[name] |= set(parents) - {OBJECT}
        above.pop(OBJECT, None)
        try:
            TopologicalSorter(above).prepare()
        except CycleError as error:
            cycle = error.args[1]
            token = next(entry.token for entry in entries if entry.name in cycle)
            raise self.source.error(token, f"a cycle of types: {' - '.join(cycle)}") from None
        return {name: tuple(sorted(parents)) or (OBJECT,) for name, parents in above.items()}

    def _parameters(self, nodes: list[Node], distinct: bool) -> tuple[Parameter, ...]:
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

    def _signature(self, node: Node) -> Signature:
        name = self.source.words[node.start + 1]
        return Signature(name, self._parameters([node.parameters], distinct=False))

    def _check_terms(self, used: Atom, token: int, variables: Collection[str]) -> None:
        for term in used.args:
            kind, known = (
                ("parameter", variables) if is_variable(term) else ("constant", self.constants)
            )
            if term not in known:
                raise self.source.error(token, unknown(kind, term, known))

    def _literals(self, nodes: list[Node], variables: Collection[str]) -> tuple[Literal, ...]:
        literals = []
        for node in nodes:
            literals.append(formulas.literal(self.source, node))
            used = literals[-1].atom
            self._check_terms(used, node.start, variables)
            self.uses.setdefault(used.name, []).append((used, node.start))
        return tuple(literals)

    def _operator(self, node: Node) -> Operator:
        source = self.source
        parameters = self._parameters(node.parameters, distinct=True)
        variables = {parameter.name for parameter in parameters}
        static = self._literals(list(formulas.leaves(source, node.statics)), variables)
        needed = self._literals(list(formulas.leaves(source, node.preconditions)), variables)
        effects: list[Literal] = []
        costs: list[Decimal | Atom] = []
        for leaf in formulas.leaves(source, node.effects):
            if leaf.target:
                costs.append(amount := formulas.cost(source, leaf))
                if isinstance(amount, Atom):
                    self._check_terms(amount, leaf.start, variables)
                    if fault := formulas.misuse(amount, self.functions, "function"):
                        raise source.error(leaf.start, fault)
            else:
                effects += self._literals([leaf], variables)
                if effects[-1].atom.name == EQUALITY:
                    raise source.error(leaf.start, "an equality cannot be an effect")
        parent = None
        for clause in node.parents:
            parent = Atom(source.word(clause.title), source.terms(clause.arguments))
            for term in parent.args if parent.name != NIL.name else ():
                if term not in variables:
                    raise source.error(clause.start, unknown("parameter", term, variables))
            parent = NIL if parent.name == NIL.name else parent
        name = source.word(node.title)
        return Operator(name, parameters, static, needed, tuple(effects), tuple(costs), parent)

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
