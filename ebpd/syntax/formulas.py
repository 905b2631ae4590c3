"""The pieces that every kind of file shares: typed lists, atoms, formulas and key-properties."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from ebpd.errors import InputError, count, unknown
from ebpd.model.atoms import END, END_NOT, EQUALITY, INIT, STATIC, Atom, KeyProperty, Literal
from ebpd.model.domain import OBJECT, TOTAL_COST, Signature
from ebpd.syntax.parser import parse
from ebpd.syntax.tokens import SPELLINGS, Node, Source

Arities = Mapping[str, Collection[int]]

TAGS = {word: tag for tag in (STATIC, INIT, END) for word in SPELLINGS[tag.upper()]}
_FEATURES = {
    "when": "conditional effects",
    **dict.fromkeys(("forall", "exists"), "quantifiers"),
    **dict.fromkeys(("or", "imply", "oneof"), "disjunctions"),
    **dict.fromkeys((":derived", ":axiom"), "derived predicates"),
    ":durative-action": "durative actions",
    "at": "timed literals",
    "preference": "preferences",
    ":constraints": "constraints",
    **dict.fromkeys(
        ("=", "<", ">", "<=", ">=", "assign", "increase", "decrease", "scale-up", "scale-down"),
        "numeric fluents",
    ),
}


class Typed(NamedTuple):
    """An entry of a typed list. `types` is empty when none is written."""

    name: str
    types: tuple[str, ...]
    token: int


def refusal(source: Source, token: int) -> InputError:
    """The error for a construct that is beyond STRIPS with negation, equality and costs."""
    word = source.words[token]
    if word in _FEATURES:
        return source.error(token, f"{_FEATURES[word]} ('{word}') are not supported")
    if word.startswith(":"):
        sections = (":objects", ":static", ":init", ":goal", ":types", ":predicates", ":action")
        return source.error(token, unknown("section", word, sections))
    return source.error(token, f"expected names or variables after '{word}', found a '('")


def typed_list(source: Source, nodes: Iterable[Node], known: Collection[str] | None) -> list[Typed]:
    """The entries of typed lists. With `known`, any other type is an error."""
    entries = []
    for node in nodes:
        for group, kind in zip(node.groups, [*node.kinds, None], strict=True):
            options = kind.options_ if kind else ()
            for option in options:
                if known is not None and source.word(option) not in known:
                    raise source.error(option.start, unknown("type", source.word(option), known))
            types = tuple(map(source.word, options))
            entries += [Typed(source.words[i], types, i) for i in range(group.start, group.stop)]
    return entries


def declarations(source: Source, entries: Iterable[Typed]) -> dict[str, str]:
    """Each name's one type, or "" where none is written."""
    table: dict[str, str] = {}
    for name, types, token in entries:
        if len(types) > 1:
            raise source.error(token, f"'{name}' needs one type, not an 'either'")
        kind, earlier = types[0] if types else "", table.get(name, "")
        if kind not in ("", OBJECT) and earlier not in ("", OBJECT, kind):
            raise source.error(token, f"'{name}' is declared both as {earlier} and as {kind}")
        table[name] = earlier if earlier and kind in ("", OBJECT) else kind
    return table


def atom(source: Source, node: Node) -> Atom:
    """A flat `(name term ...)` or `(!name term ...)`."""
    words = source.words
    first = node.start + 1 + (words[node.start + 1] == "!")
    return Atom(words[first], tuple(words[first + 1 : node.stop - 1]))


def leaves(source: Source, nodes: Iterable[Node]) -> Iterator[Node]:
    """The conjuncts of formulas, with nested `and` and `()` dissolved."""
    for node in nodes:
        head = source.words[node.start + 1]
        if head == "and":
            yield from leaves(source, node.parts)
        elif head != ")":
            yield node


def literal(source: Source, node: Node) -> Literal:
    if node.negated:
        inner = list(leaves(source, [node.negated]))
        if len(inner) != 1:
            raise source.error(node.start, "disjunctions ('not' over 'and') are not supported")
        return literal(source, inner[0]).negated()
    if node.operands or node.target:
        raise refusal(source, node.start + 1)
    return Literal(atom(source, node))


def term_of(source: Source, expression: Node) -> Atom:
    """A function applied to terms, with no arithmetic."""
    term = atom(source, expression)
    if term.name in "()+-*/" or "(" in term.args:
        raise source.error(expression.start, "numeric fluents (arithmetic) are not supported")
    for token in range(expression.start + 1, expression.stop - 1):
        if (word := source.words[token])[0] in "-!:,[]=" or not word.isprintable():
            raise source.error(token, f"expected a name or a variable, found {word!r}")
    return term


def cost(source: Source, node: Node) -> Decimal | Atom:
    """The amount of an `(increase (total-cost) ...)`."""
    if atom(source, node.target) != Atom(TOTAL_COST):
        raise refusal(source, node.start + 1)
    return term_of(source, node.function) if node.function else Decimal(source.words[node.amount])


def key_property(source: Source, node: Node) -> KeyProperty:
    words = source.words
    tag = TAGS[words[node.start + 1]]
    if not node.negated:
        return KeyProperty(tag, words[node.start + 3], tuple(words[node.start + 4 : node.stop - 2]))
    if tag != END:
        raise source.error(node.start, "only an 'end' key-property can be negated")
    name, *terms = source.terms(node.negated)
    return KeyProperty(END_NOT, name, tuple(terms))


def arities_of(signatures: Iterable[Signature]) -> dict[str, set[int]]:
    table: dict[str, set[int]] = {}
    for name, parameters in signatures:
        table.setdefault(name, set()).add(len(parameters))
    return table


def misuse(used: Atom, arities: Arities, kind: str = "predicate") -> str | None:
    """What is wrong with an atom's name or its number of arguments, if anything."""
    expected = (2,) if used.name == EQUALITY and kind == "predicate" else arities.get(used.name)
    if expected is None:
        return unknown(kind, used.name, arities)
    if len(used.args) not in expected:
        return f"'{used.name}' takes {count(min(expected), 'argument')}, not {len(used.args)}"
    return None


def read_conjunction(text: str, name: str, arities: Arities) -> tuple[Literal, ...]:
    """A PDDL conjunction of literals over the given predicates."""
    source = Source(text, name)
    literals = []
    for node in leaves(source, [parse(source, "formulaText").body]):
        literals.append(literal(source, node))
        if fault := misuse(literals[-1].atom, arities):
            raise source.error(node.start, fault)
    return tuple(literals)
