"""The pieces that every kind of file shares: typed lists, atoms, formulas and key-properties."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from decimal import Decimal
from itertools import repeat
from typing import NamedTuple

from ebpd.errors import InputError, count, unknown
from ebpd.model.atoms import (
    END,
    END_NOT,
    EQUALITY,
    INIT,
    OBJECT,
    STATIC,
    Atom,
    KeyProperty,
    Literal,
    Terms,
)
from ebpd.model.domain import Signature
from ebpd.model.numeric import KINDS, RELATIONS
from ebpd.syntax.reading.parser import Run, parse
from ebpd.syntax.reading.tokens import CLOSE, EQUALS, NUMBER, SPELLINGS, Node, Source

Arities = Mapping[str, Collection[int]]

TAGS = {word: tag for tag in (STATIC, INIT, END) for word in SPELLINGS[tag.upper()]}
_FEATURES = {
    "oneof": "nondeterministic effects",
    "probabilistic": "probabilistic effects",
    "at": "timed literals",
    "preference": "preferences",
    ":constraints": "constraints",
    ":axiom": "axioms of PDDL 1.2",
    **dict.fromkeys((":process", ":event"), "processes and events"),
    "is-violated": "preferences",
    "#t": "continuous effects",
}
_REMEDIES = {
    "axioms of PDDL 1.2": "write (:derived (predicate ?x ...) formula)",
    "continuous effects": "change the number at the start or the end, by an amount with ?duration",
}


class Typed(NamedTuple):
    """An entry of a typed list. `types` is empty when none is written."""

    name: str
    types: tuple[str, ...]
    token: int


def unsupported(source: Source, token: int, feature: str, instance: str) -> InputError:
    remedy = f"; {_REMEDIES[feature]}" if feature in _REMEDIES else ""
    return source.error(token, f"{feature} ({instance}) are not supported{remedy}")


def refusal(source: Source, token: int) -> InputError:
    """The error for a word that opens what cannot be read here."""
    word = source.words[token]
    if word in _FEATURES:
        return unsupported(source, token, _FEATURES[word], f"'{word}'")
    if word in RELATIONS or word in KINDS:
        return source.error(
            token,
            f"{'an update' if word in KINDS else 'a comparison'} ('{word}') cannot stand here",
        )
    if word.startswith(":"):
        sections = (":objects", ":static", ":init", ":goal", ":types", ":predicates", ":action")
        return source.error(token, unknown("section", word, sections))
    return source.error(token, f"expected names or variables after '{word}', found a '('")


def typed_list(source: Source, nodes: Iterable[Node], known: Collection[str] | None) -> list[Typed]:
    """The entries of typed lists. With `known`, any other type is an error."""
    entries: list[Typed] = []
    for node in nodes:
        for group, kind in zip(node.groups, [*node.kinds, None], strict=True):
            options = kind.options_ if kind else ()
            for option in options:
                if known is not None and source.word(option) not in known:
                    raise source.error(option.start, unknown("type", source.word(option), known))
            types = tuple(map(source.word, options))
            rows = zip(source.terms(group), repeat(types), range(group.start, group.stop))
            entries += map(tuple.__new__, repeat(Typed), rows)
    return entries


def declarations(source: Source, entries: Iterable[Typed]) -> dict[str, str]:
    """Each name's one type, or "" where none is written."""
    table: dict[str, str] = {}
    for name, types, token in entries:
        if len(types) > 1:
            raise source.error(token, f"'{name}' needs one type, not an 'either'")
        kind = types[0] if types else ""
        if (earlier := table.setdefault(name, kind)) == kind:
            continue
        if kind not in ("", OBJECT) and earlier not in ("", OBJECT, kind):
            raise source.error(token, f"'{name}' is declared both as {earlier} and as {kind}")
        table[name] = earlier if earlier and kind in ("", OBJECT) else kind
    return table


def atom(source: Source, node: Node) -> Atom:
    """A flat `(name term ...)` or `(!name term ...)`."""
    words = source.words
    first = node.start + 1 + (words[node.start + 1] == "!")
    return Atom(words[first], tuple(words[first + 1 : node.stop - 1]))


def columns(source: Source, run: Run) -> tuple[list[str], list[Terms]]:
    """The names and the arguments of a run's atoms. Most of a large file is read here."""
    words = tuple(source.words[run.start : run.stop])
    insides = source.types[run.start : run.stop - 1].tobytes().split(bytes([CLOSE]))
    width = len(insides[0]) + 1
    if len(set(map(len, insides))) == 1 and width > 3:
        places = [words[i::width] for i in range(2, width - 1)]
        return list(words[1::width]), list(zip(*places, strict=True))
    names, arguments, start = [], [], 0
    for size in map(len, insides):
        names.append(words[start + 1])
        arguments.append(words[start + 2 : start + size])
        start += size + 1
    return names, arguments


def has_values(source: Source, run: Run) -> bool:
    return EQUALS in source.types[run.start : run.stop].tobytes()


def columns_and_values(
    source: Source, run: Run
) -> tuple[list[str], list[Terms], list[tuple[Atom, Decimal]]]:
    """The names and the arguments of a run's atoms, and its values."""
    words = tuple(source.words[run.start : run.stop])
    names, arguments, values, start = [], [], [], 0
    while start < len(words):
        close = words.index(")", start)
        if words[start + 1] == EQUALITY:
            term = Atom(words[start + 3], words[start + 4 : close])
            last = words.index(")", close + 1)
            values.append((term, Decimal("".join(words[close + 1 : last]))))
            close = last
        else:
            names.append(words[start + 1])
            arguments.append(words[start + 2 : close])
        start = close + 1
    return names, arguments, values


def atoms(names: Iterable[str], arguments: Iterable[Terms]) -> list[Atom]:
    return list(map(tuple.__new__, repeat(Atom), zip(names, arguments, strict=True)))


def parts_of(source: Source, nodes: Iterable[Node]) -> Iterator[Node]:
    """The conjuncts of formulas, with nested `and` and `()` dissolved. Runs are left whole."""
    for node in nodes:
        head = source.words[node.start + 1]
        if head == "and":
            yield from parts_of(source, node.parts)
        elif head != ")":
            yield node


def leaves(source: Source, nodes: Iterable[Node]) -> Iterator[Node]:
    """The same conjuncts, each atom or value on its own."""
    for node in parts_of(source, nodes):
        if isinstance(node, Run):
            stop = node.start
            while (start := stop) < node.stop:
                stop = source.words.index(")", start) + 1
                if source.words[start + 1] == EQUALITY:
                    stop = source.words.index(")", stop) + 1
                yield Run(start, stop)
        else:
            yield node


def literal(source: Source, node: Node) -> Literal:
    if isinstance(node, Run):
        if source.words[node.start + 1] == EQUALITY:
            raise refusal(source, node.start + 1)
        return Literal(atom(source, node))
    if node.negated:
        inner = list(leaves(source, [node.negated]))
        if len(inner) != 1:
            raise source.error(node.start, "expected one atom under this 'not'")
        return literal(source, inner[0]).negated()
    if node.members or node.variables:
        message = f"expected an atom or its negation, found '{source.words[node.start + 1]}'"
        raise source.error(node.start + 1, message)
    if node.operands or node.target:
        raise refusal(source, node.start + 1)
    return Literal(flat_atom(source, node))


def flat_atom(source: Source, node: Node) -> Atom:
    """A predicate or a function applied to terms, where the grammar allows more."""
    term = atom(source, node)
    if term.name in ("(", ")", "+", "-", "*", "/") or "(" in term.args:
        raise source.error(node.start, "expected a name and its arguments, found arithmetic")
    for token in range(node.start + 1 + (term.name == EQUALITY), node.stop - 1):
        if (word := source.words[token])[0] in "-!:,[]=" or not word.isprintable():
            raise source.error(token, f"expected a name or a variable, found {word!r}")
    return term


def number(source: Source, start: int, stop: int) -> Decimal | None:
    """The number that these tokens spell, if they do."""
    if source.words[start : stop - 1] in ([], ["-"]) and source.types[stop - 1] == NUMBER:
        return Decimal("".join(source.words[start:stop])) if start < stop else None
    return None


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
