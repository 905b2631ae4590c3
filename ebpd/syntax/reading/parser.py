"""Runs the generated ANTLR parser over a `Source`: SLL prediction, no parse tree, no recovery.

A large file repeats a few patterns of tokens, such as `( NAME NAME NAME )`. The parser reads each
pattern of a fact or a step once. The grammar is context-free, so its repeats need only be found.
"""

import operator
import re
from collections.abc import Sequence
from types import SimpleNamespace
from typing import Any, NamedTuple, NoReturn

from antlr4.atn.PredictionMode import PredictionMode
from antlr4.error.Errors import NoViableAltException

from ebpd.errors import InputError
from ebpd.syntax._generated.EbpdParser import EbpdParser
from ebpd.syntax.reading.tokens import EOF, FIXED, Node, Source

_DESCRIPTIONS = {
    **{kind: f"'{word}'" for word, kind in reversed(FIXED.items())},
    EbpdParser.NAME: "a name",
    EbpdParser.VARIABLE: "a variable",
    EbpdParser.NUMBER: "a number",
    EbpdParser.KEYWORD: "a keyword",
    EOF: "the end of the file",
}
_TERMS = (EbpdParser.NAME, EbpdParser.VARIABLE)
_NO_PREDICATES = (EbpdParser.AND, EbpdParser.OR, EbpdParser.EQUALS, EbpdParser.INCREASE)
_NO_TERMS = frozenset([EbpdParser.OPEN, EbpdParser.DASH])
_NAMES: Any = re.compile(b"%s*" % re.escape(bytes([EbpdParser.NAME])))

_VALUE: Any = re.compile(
    rb"\x%02x\x%02x\x%02x\x%02x[\x%02x\x%02x]*\x%02x\x%02x?\x%02x\x%02x"
    % tuple(
        getattr(EbpdParser, token)
        for token in [
            "OPEN",
            "EQUALS",
            "OPEN",
            "NAME",
            "NAME",
            "NUMBER",
            "CLOSE",
            "DASH",
            "NUMBER",
            "CLOSE",
        ]
    )
)

_MAX_PATTERNS = 50  # each new one compiles the search for all of them again
_MAX_RUN = 2000  # repeats that are found at a time, which bounds the memory of that search


class Run(NamedTuple):
    """In place of a context: the tokens of atoms and values, or of steps of a plan, in a row.

    A value is `(= (function term ...) number)`.
    """

    start: int
    stop: int


class _Patterns:
    """The sequences of token types that a rule has accepted."""

    def __init__(self, types: Sequence[int], unless_before: bytes = b"") -> None:
        self._types: Any = types
        self._after = b"(?!%s)" % re.escape(unless_before) if unless_before else b""
        self._known: list[bytes] = []
        self._search = re.compile(b"(?!)")

    def add(self, node: Node) -> Run:
        if len(self._known) < _MAX_PATTERNS:
            self._known.append(re.escape(bytes(self._types[node.start : node.stop])))
            choice = b"|".join(self._known)
            self._search = re.compile(b"(?:(?:%s)%s){1,%d}" % (choice, self._after, _MAX_RUN))
        return Run(node.start, node.stop)

    def skip(self, stream: "_Stream") -> Run | None:
        if found := self._search.match(self._types, stream.index):
            stream.index = found.end()
            return Run(*found.span())
        return None


class _Stuck(Exception):
    def __init__(self, token: int, expected: set[int]) -> None:
        self.token, self.expected = token, expected


class _Stream:
    """The part of ANTLR's token stream that the parser uses."""

    def __init__(self, types: Sequence[int]) -> None:
        self.types = types
        self.index = 0

    def LA(self, _offset: int) -> int:  # the generated code and prediction only ever ask for 1
        return self.types[self.index]

    def LT(self, _offset: int) -> SimpleNamespace:
        return self.get(self.index)

    def get(self, index: int) -> SimpleNamespace:
        return SimpleNamespace(tokenIndex=index)

    def consume(self) -> None:
        self.index += 1

    def seek(self, index: int) -> None:
        self.index = index

    def mark(self) -> int:
        return 0

    def release(self, _marker: int) -> None:
        """Every token stays in memory."""


class _Bail:
    """An error strategy that stops at the first error. Its no-ops are built-ins, for speed."""

    sync: Any = staticmethod(callable)
    reportMatch = reset = staticmethod(callable)

    def recoverInline(self, parser: "_Parser") -> NoReturn:
        raise _Stuck(parser.stream.index, set(parser.getExpectedTokens()))

    def reportError(self, parser: "_Parser", error: Any) -> NoReturn:
        if isinstance(error, NoViableAltException) and error.deadEndConfigs:
            edges = [edge for config in error.deadEndConfigs for edge in config.state.transitions]
            expected = {kind for edge in edges for kind in edge.label or ()}
            raise _Stuck(error.offendingToken.tokenIndex, expected)
        self.recoverInline(parser)


class _Diagnosis(_Bail):
    """For a second run after an error: collects all that could have stood at its place."""

    def __init__(self, stuck: _Stuck) -> None:
        self.stuck = stuck

    def sync(self, parser: "_Parser") -> None:
        if parser.stream.index == self.stuck.token:
            self.stuck.expected |= set(parser.getExpectedTokens())


class _Parser(EbpdParser):  # type: ignore[misc]
    """Token labels hold token indices, and so do each context's `start` and `stop`."""

    state = -1  # a plain attribute in place of the runtime's property
    enterOuterAlt = staticmethod(operator.is_)

    def __init__(self, source: Source, strategy: _Bail, start: int) -> None:
        self.stream = _Stream(source.types)
        super().__init__(self.stream)
        self.stream.seek(start)
        self._errHandler = strategy
        self._interp.predictionMode = PredictionMode.SLL
        self.consume = self.stream.consume
        self._atoms = _Patterns(source.types)
        self._steps = _Patterns(source.types, unless_before=bytes([self.OPEN_BRACKET]))

    def conjunct(self) -> Node:
        """A run of atoms and values, or else the formula."""
        if run := self._atoms.skip(self.stream):
            return run
        node = super().conjunct().body
        inside = self.stream.types[node.start + 1 : node.stop - 1]
        is_atom = inside and inside[0] not in _NO_PREDICATES and _NO_TERMS.isdisjoint(inside)
        repeats = is_atom or _VALUE.fullmatch(self.stream.types, node.start, node.stop)
        return self._atoms.add(node) if repeats else node

    def planStep(self) -> Run:
        return self._steps.skip(self.stream) or self._steps.add(super().planStep())

    def terms(self) -> Node:
        """The names that it starts with, of which there may be very many, are passed at once."""
        start = self.stream.index
        self.stream.index = _NAMES.match(self.stream.types, start).end()
        node = super().terms()
        node.start = start
        return node

    def match(self, kind: int) -> int:
        stream = self.stream
        index = stream.index
        if stream.types[index] != kind:
            raise _Stuck(index, {kind})
        stream.index = index + 1
        return index

    def enterRule(self, context: Node, _state: int, _rule: int) -> None:
        self._ctx = context
        context.start = self.stream.index

    def exitRule(self) -> None:
        context = self._ctx
        context.stop = self.stream.index
        self._ctx, context.parentCtx = context.parentCtx, None  # no cycles: freed at once


def parse(source: Source, rule: str, start: int = 0) -> Node:
    """The context of an entry rule of `grammars/EbpdParser.g4`, from the token `start` on."""
    try:
        return getattr(_Parser(source, _Bail(), start), rule)()
    except _Stuck as first:
        stuck = _Stuck(first.token, first.expected)
    try:
        return getattr(_Parser(source, _Diagnosis(stuck), start), rule)()
    except _Stuck:
        raise _syntax_error(source, stuck) from None


def _syntax_error(source: Source, stuck: _Stuck) -> InputError:
    expected = stuck.expected
    if EbpdParser.NAME in expected:
        expected -= {kind for word, kind in FIXED.items() if word[0].isalpha()}
    wanted = sorted(_DESCRIPTIONS[kind] for kind in expected if kind in _DESCRIPTIONS)
    choice = " or ".join(filter(None, [", ".join(wanted[:-1]), *wanted[-1:]]))
    if len(stuck.expected) > len(FIXED) // 2:
        choice = "')'"
    token = min(stuck.token, len(source.words))
    found = repr(source.words[token][:60]) if token < len(source.words) else _DESCRIPTIONS[EOF]
    message = f"expected {choice}, found {found}"
    if (opening := _unclosed(source, token)) is not None:
        message += f"; is the ')' missing for the '(' at {source.place(opening)}?"
    return source.error(token, message)


def _unclosed(source: Source, stuck: int) -> int | None:
    """Where a ')' is missing: the first atom that runs into a '(', or else the innermost '('."""
    words, types = source.words, source.types
    if words.count("(") <= words.count(")") or types[stuck] in (*_TERMS, EbpdParser.STRAY):
        return None
    opened: list[int] = []
    for index, word in enumerate(words[: stuck + 1]):
        if word == "(":
            in_atom = opened and types[opened[-1] + 1] == EbpdParser.NAME
            if in_atom and index > opened[-1] + 2 and types[index - 1] in _TERMS:
                break
            if index < stuck - 1 or types[stuck] == EOF:
                opened.append(index)
        elif word == ")" and opened:
            opened.pop()
    return opened[-1] if opened else None
