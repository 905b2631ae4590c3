"""Reads a schema's guarantee, and the demonstrations that a guarantee is tried on."""

from decimal import Decimal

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
    Stage,
    Trip,
    nested,
)
from ebpd.model.numeric import (
    RELATIONS,
    SIGNS,
    Amount,
    Arithmetic,
    comparison,
    is_comparison,
    sides,
)
from ebpd.model.problem import Problem
from ebpd.syntax.reading import formulas
from ebpd.syntax.reading.tokens import Node, Source

_LISTS = (":fingerprint", ":travel", ":refills", ":one-way", ":lasting")
_TAGS = (REACHABLE, DEFINED, POSITIVE, ALLOTTED)


def read_guarantee(source: Source, nodes: list[Node]) -> Guarantee | None:
    """Its names are not looked up in the domain: the fingerprint answers for them."""
    if not nodes:
        return None
    if len(nodes) > 1:
        raise source.error(nodes[1].start - 1, "a schema has at most one ':guarantee'")
    return _guarantee(source, nodes[0])


def read_demonstration(source: Source, node: Node, task: str, domain: str) -> Problem:
    """Nor are these names: a domain that has changed must not make the schema unreadable."""
    facts, goals = ([_claim(source, each) for each in own] for own in (node.parts, node.given))
    values = [sides(claim.atom) for claim in facts if is_comparison(claim.atom)]
    wanted = [Literal(claim.atom, claim.positive) for claim in goals]
    return Problem(
        Atom(task, tuple(name for name, _ in _parameters(source, [node.arguments]))),
        domain,
        {name: types[0] for name, types in _parameters(source, [node.variables])},
        frozenset(),
        frozenset(claim.atom for claim in facts if not is_comparison(claim.atom)),
        frozenset(goal for goal in wanted if not is_comparison(goal.atom)),
        {a: b for a, b in values if isinstance(a, Atom) and isinstance(b, Decimal)},
        goal_formulas=tuple(goal for goal in wanted if is_comparison(goal.atom)),
    )


def _guarantee(source: Source, root: Node) -> Guarantee:
    lists: dict[str, tuple[str, ...]] = {}
    for node in root.lists:
        keyword, *names = source.terms(node)
        if keyword not in _LISTS:
            raise source.error(node.start, unknown("part of a guarantee", keyword, _LISTS))
        lists[keyword] = (*lists.get(keyword, ()), *names)
    return Guarantee(
        _parameters(source, root.parameters),
        tuple(_clause(source, node) for node in root.clauses),
        lists.get(":lasting", ()),
        tuple(_precedence(source, node) for node in root.befores),
        lists.get(":travel", ()),
        tuple(_method(source, node) for node in root.methods),
        " ".join(lists.get(":fingerprint", ())),
        tuple(_method(source, node) for node in root.crossings),
        ":one-way" in lists,
        tuple(_stage(source, node) for node in root.stages),
        lists.get(":refills", ()),
    )


def _stage(source: Source, node: Node) -> Stage:
    rules = [(_literal(source, r.served), _case(source, r.variables, r.body)) for r in node.rules]
    return Stage(tuple(rules), _guarantee(source, node.body))


def _precedence(source: Source, node: Node) -> Precedence:
    given = tuple(_atom(source, each) for each in node.given)
    return Precedence(_literal(source, node.earlier), _literal(source, node.later), given)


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
    if node.nested:
        return nested(_clause(source, node.nested))
    if node.compared and word in RELATIONS:
        left, right = (_amount(source, side) for side in (node.compared.left, node.compared.right))
        return Claim(HOLDS, comparison(word, left, right))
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


def _amount(source: Source, node: Node) -> Amount:
    if (number := formulas.number(source, node.start, node.stop)) is not None:
        return number
    if source.words[node.start] != "(":
        raise source.error(node.start, "expected a number or a function's value")
    word = source.words[node.start + 1]
    if word in SIGNS.values() and node.operands:
        return Arithmetic(word, tuple(_amount(source, each) for each in node.operands))
    return Atom(word, tuple(source.words[each.start] for each in node.operands))


def _literal(source: Source, node: Node) -> Literal:
    if node.inner and source.words[node.start + 1] == "not":
        return Literal(_atom(source, node.inner), False)
    return Literal(_atom(source, node))


def _atom(source: Source, node: Node) -> Atom:
    if inner := node.inner or node.nested or node.compared:
        raise source.error(inner.start, "expected names or variables, found a '('")
    atom = formulas.atom(source, node)
    if atom.name == EQUALITY and (fault := formulas.misuse(atom, {})):
        raise source.error(node.start, fault)
    return atom
