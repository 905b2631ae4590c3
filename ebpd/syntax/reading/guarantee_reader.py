"""Reads a schema's guarantee."""

from ebpd.errors import unknown
from ebpd.model.atoms import EQUALITY, OBJECT, Atom, Literal, Parameter
from ebpd.model.guarantee import (
    ALLOTTED,
    DEFINED,
    GOAL,
    HOLDS,
    POSITIVE,
    REACHABLE,
    Case,
    Claim,
    Clause,
    Guarantee,
    Precedence,
    ProvedMethod,
    Trip,
)
from ebpd.syntax.reading import formulas
from ebpd.syntax.reading.tokens import Node, Source

_LISTS = (":fingerprint", ":travel", ":lasting")
_TAGS = (REACHABLE, DEFINED, POSITIVE, ALLOTTED)


def read_guarantee(source: Source, nodes: list[Node]) -> Guarantee | None:
    """Its names are not looked up in the domain: the fingerprint answers for them."""
    if not nodes:
        return None
    if len(nodes) > 1:
        raise source.error(nodes[1].start - 1, "a schema has at most one ':guarantee'")
    root = nodes[0]
    lists: dict[str, tuple[str, ...]] = dict.fromkeys(_LISTS, ())
    for node in root.lists:
        keyword, *names = source.terms(node)
        if keyword not in lists:
            raise source.error(node.start, unknown("part of a guarantee", keyword, _LISTS))
        lists[keyword] += tuple(names)
    return Guarantee(
        _parameters(source, root.parameters),
        tuple(_clause(source, node) for node in root.clauses),
        lists[":lasting"],
        tuple(
            Precedence(_literal(source, node.earlier), _literal(source, node.later))
            for node in root.befores
        ),
        lists[":travel"],
        tuple(_method(source, node) for node in root.methods),
        " ".join(lists[":fingerprint"]),
    )


def _parameters(source: Source, nodes: list[Node]) -> tuple[Parameter, ...]:
    entries = formulas.typed_list(source, nodes, None)
    return tuple(Parameter(name, types or (OBJECT,)) for name, types, _ in entries)


def _case(source: Source, variables: Node | None, body: Node) -> Case:
    claims = tuple(_claim(source, node) for node in body.parts)
    return Case(_parameters(source, [variables] if variables else []), claims)


def _clause(source: Source, node: Node) -> Clause:
    options = tuple(_case(source, each.variables, each.body) for each in node.cases)
    return Clause(_case(source, node.variables, node.premise), options)


def _method(source: Source, node: Node) -> ProvedMethod:
    actions = tuple(_action(source, each) for each in node.actions)
    return ProvedMethod(
        _literal(source, node.served), _case(source, node.variables, node.body), actions
    )


def _action(source: Source, node: Node) -> Atom | Trip:
    if node.inner and source.words[node.start + 1] == "reach":
        return Trip(_atom(source, node.inner))
    return _atom(source, node)


def _claim(source: Source, node: Node) -> Claim:
    word = source.words[node.start + 1]
    if not node.inner:
        return Claim(HOLDS, _atom(source, node))
    if word == "not":
        inner = _claim(source, node.inner)
        return inner._replace(positive=not inner.positive)
    if word == GOAL:
        return Claim.wanted(_literal(source, node.inner))
    if word in _TAGS:
        return Claim(word, _atom(source, node.inner))
    raise source.error(node.start + 1, unknown("claim", word, ("not", GOAL, *_TAGS)))


def _literal(source: Source, node: Node) -> Literal:
    if node.inner and source.words[node.start + 1] == "not":
        return Literal(_atom(source, node.inner), False)
    return Literal(_atom(source, node))


def _atom(source: Source, node: Node) -> Atom:
    if node.inner:
        raise source.error(node.inner.start, "expected names or variables, found a '('")
    atom = formulas.atom(source, node)
    if atom.name == EQUALITY and (fault := formulas.misuse(atom, {})):
        raise source.error(node.start, fault)
    return atom
