"""Reads abstraction hierarchies."""

from collections.abc import Iterable

from ebpd.errors import unknown
from ebpd.model.atoms import Atom
from ebpd.model.domain import NIL, Domain, Signature
from ebpd.model.hierarchy import Hierarchy, Rule
from ebpd.semantics.constructs import is_strips
from ebpd.syntax.reading import formulas
from ebpd.syntax.reading.parser import parse
from ebpd.syntax.reading.tokens import Node, Source


def read_hierarchies(source: Source, domain: Domain | None) -> Hierarchy:
    root = parse(source, "hierarchiesFile")
    name = next((source.words[node.start + 1] for node in root.domains), "")
    return hierarchy_in(source, root.hierarchies, domain, name)


def hierarchy_in(source: Source, nodes: list[Node], domain: Domain | None, name: str) -> Hierarchy:
    """The rules in `:predicate-abstraction` and `:operator-abstraction` sections."""
    rules: dict[str, list[Rule]] = {"predicate": [], "operator": []}
    for node in nodes:
        kind = "predicate" if source.word(node) == ":predicate-abstraction" else "operator"
        names = [source.words[relation.start + 1] for relation in node.relations]
        arities = domain and formulas.arities_of(
            domain.predicates if kind == "predicate" else operator_signatures(domain, names)
        )
        for relation in node.relations:
            rules[kind].append(rule := _rule(source, relation))
            if arities and (fault := formulas.misuse(rule.concrete, arities, kind)):
                raise source.error(relation.start, fault)
    return Hierarchy(tuple(rules["predicate"]), tuple(rules["operator"]), name)


def operator_signatures(domain: Domain, names: Iterable[str]) -> list[Signature]:
    """Those of the operators, and of the branches that have one of these names."""
    operators = domain.operators
    if not is_strips(domain):
        from ebpd.branching.branches import Brancher

        operators += Brancher(domain).domain(names).operators
    return [Signature(each.name, each.parameters[: len(each.head.args)]) for each in operators]


def _rule(source: Source, node: Node) -> Rule:
    """`(nil)` drops as `()` does, unless `nil` is the concrete name too."""
    entries = formulas.typed_list(source, [node.concrete.parameters], None)
    concrete = Atom(source.words[node.start + 1], tuple(entry.name for entry in entries))
    if not node.title or source.word(node.title) == NIL.name != concrete.name:
        return Rule(concrete, None)
    kept = formulas.typed_list(source, [node.parameters], None)
    for name, _, token in kept:
        if name not in concrete.args:
            raise source.error(token, unknown("parameter", name, concrete.args))
    return Rule(concrete, Atom(source.word(node.title), tuple(entry.name for entry in kept)))
