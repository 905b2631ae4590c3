"""A fast token source. It gives the tokens of `grammars/EbpdLexer.g4`, and is tested against it."""

import re
from array import array
from bisect import bisect_right
from itertools import accumulate, islice, repeat
from typing import Any

from ebpd.errors import InputError, warn
from ebpd.syntax._generated.EbpdParser import EbpdParser
from ebpd.syntax.reading.text import normalize, place_in

Node = Any  # a rule context of the generated parser; `start` and `stop` bound its tokens

MAX_TOKENS = 10_000_000
MAX_NAME = 1000
MAX_NESTING = 100
EOF = -1
OPEN: int = EbpdParser.OPEN
CLOSE: int = EbpdParser.CLOSE
EQUALS: int = EbpdParser.EQUALS
NAME: int = EbpdParser.NAME
NUMBER: int = EbpdParser.NUMBER

_CHUNK = 2**14  # characters that are split into tokens at a time
_COMMENT = re.compile(r";[^\n]*")
_DEPTH = {OPEN: 1, CLOSE: -1}
_NO_PARENTHESES = bytes(kind for kind in range(256) if kind not in _DEPTH)
_WIDE_SPACE = r"\u2000-\u200b\u2028\u2029\u202f\u3000\ufeff"
_SPACE = r"\t-\r\x1a \x85\xa0" + _WIDE_SPACE
_NEVER = r"\x00-\x20(),:;?\[\]\x7f-\xa0" + _WIDE_SPACE
_TOKEN = re.compile(rf"[()]|[^{_NEVER}!\-][^{_NEVER}]*|[?:][^{_NEVER}]+|[^{_SPACE}]")
_NUMBER = re.compile(r"([0-9]+|[0-9]*\.[0-9]+)(e[+-]?[0-9]{1,2})?")
_BOUNDARY = re.compile(rf"[{_NEVER}]")  # no token goes on over one of these

SPELLINGS = {
    "EXPERIENCE": ("experience", "robot-activity-exprience", "robot-activity-experience"),
    "SCHEMA": ("activity-schema", "robot_activity_schema", "robot-activity-schema"),
    "LOOP": ("loop", "forall"),
    "STATIC": ("static", "throughout"),
    "INIT": ("init", "at_start"),
    "END": ("end", "at_goal", "goal"),
    "K_KEY_PROPERTIES": (":key-properties", ":key-propositions"),
    "K_METHOD": (":method", ":activity-schema"),
    "K_TASK": (":task", ":experience"),
}
FIXED: dict[str, int] = {
    **{word: getattr(EbpdParser, token) for token, words in SPELLINGS.items() for word in words},
    **{text[1:-1]: kind for kind, text in enumerate(EbpdParser.literalNames) if text[0] == "'"},
}


def token_type(word: str) -> int:
    if word in FIXED:
        return FIXED[word]
    if len(word) == 1 and _BOUNDARY.match(word):
        return int(EbpdParser.STRAY)
    if word[0] in "?:":
        return int(EbpdParser.VARIABLE if word[0] == "?" else EbpdParser.KEYWORD)
    return int(EbpdParser.NUMBER if _NUMBER.fullmatch(word) else EbpdParser.NAME)


def spaced(text: str) -> str:
    """The text with each kind of white space, but the line end, as a plain space."""
    return re.sub(rf"(?![\n ])[{_SPACE}]", " ", text)


def without_comments(text: str) -> str:
    """Every token keeps its line and its column."""
    return _COMMENT.sub("", text)


def _plain(text: str) -> str:
    return without_comments(normalize(text)).rstrip(" \t\n")


def first_words(text: str, number: int) -> list[str]:
    return [match[0] for match in islice(_TOKEN.finditer(_plain(text)), number)]


class _Vocabulary:
    """The distinct words of a text. Each is stored once, and looked at once."""

    def __init__(self) -> None:
        self._words: dict[str, str] = {}
        self._types = dict(FIXED)  # of all words but names
        self.longest = 0

    def split(self, text: str) -> list[str]:
        """At spaces and parentheses alone, which is fast, if that gives single tokens."""
        if text.isascii() and not any(odd in text for odd in "\x1c\x1d\x1e\x1f"):
            words, new = self._stored(text.replace("(", " ( ").replace(")", " ) ").split())
            if _TOKEN.findall(" ".join(new)) == new:
                return self._typed(words, new)
            for word in new:
                del self._words[word]
        return self._typed(*self._stored(_TOKEN.findall(text)))

    def _stored(self, words: list[str]) -> tuple[list[str], list[str]]:
        known, before = self._words, len(self._words)
        words = list(map(known.setdefault, words, words))
        return words, list(islice(reversed(known), len(known) - before))

    def _typed(self, words: list[str], new: list[str]) -> list[str]:
        self._types |= {word: token_type(word) for word in new if not word[0].isalpha()}
        self.longest = max(self.longest, max(map(len, new), default=0))
        return words

    def types(self, words: list[str]) -> bytes:
        return bytes(map(self._types.get, words, repeat(NAME)))


class Source:
    """A text as tokens. Lines and columns are worked out only when a message needs them.

    It is split a chunk at a time, so that a limit is noticed before memory is spent, and a token
    is found again by rescanning one chunk.
    """

    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self.words: list[str] = []
        self._text = text = _plain(text)
        self._chunks: list[tuple[int, int]] = []  # the first token of each, and its offset
        vocabulary, types = _Vocabulary(), bytearray()
        start = depth = 0
        while start < len(text):
            latest = start + _CHUNK + 2 * MAX_NAME  # it cuts nothing that would be accepted
            boundary = _BOUNDARY.search(text, start + _CHUNK, latest)
            stop = boundary.start() if boundary else latest
            self._chunks.append((first := len(self.words), start))
            self.words += (words := vocabulary.split(text[start:stop]))
            types += (kinds := vocabulary.types(words))
            depth = self._check_limits(kinds, first, depth)
            start = stop
        if vocabulary.longest > MAX_NAME:
            token = next(i for i, word in enumerate(self.words) if len(word) > MAX_NAME)
            raise self.error(token, f"a name is longer than the limit of {MAX_NAME:,} characters")
        self.types = array("b", types)
        self.types.append(EOF)

    def _check_limits(self, kinds: bytes, first: int, depth: int) -> int:
        """The depth of nesting after a chunk."""
        if len(self.words) > MAX_TOKENS:
            message = f"the file has more than the limit of {MAX_TOKENS:,} names and parentheses"
            raise self.error(MAX_TOKENS, message)
        outer = kinds.translate(None, _NO_PARENTHESES).replace(bytes([OPEN, CLOSE]), b"")
        if depth + outer.count(OPEN) >= MAX_NESTING:
            depths = list(accumulate(map(_DEPTH.get, kinds, repeat(0)), initial=depth))
            if max(depths) > MAX_NESTING:
                token = first + depths.index(MAX_NESTING + 1) - 1
                raise self.error(token, f"parentheses nest deeper than the limit of {MAX_NESTING}")
        return depth + outer.count(OPEN) - outer.count(CLOSE)

    def place(self, token: int) -> str:
        """`file:line:column`. The token after the last is the end of the text."""
        text, offset = self._text, len(self._text)
        if token < len(self.words):
            first, start = self._chunks[bisect_right(self._chunks, (token, offset)) - 1]
            offset = next(islice(_TOKEN.finditer(text, start), token - first, None)).start()
        return place_in(self.name, text, offset)

    def find(self, words: tuple[str, ...]) -> int:
        """The first token at which these words stand in a row, or else the file's first."""
        starts = (i for i, word in enumerate(self.words) if word == words[0])
        return next((i for i in starts if tuple(self.words[i : i + len(words)]) == words), 0)

    def error(self, token: int, message: str) -> InputError:
        return InputError(f"{self.place(token)}: {message}")

    def warn(self, token: int, message: str, cause: str = "") -> None:
        warn(self.place(token), message, cause)

    def word(self, node: Node) -> str:
        return self.words[node.start]  # type: ignore[no-any-return]

    def terms(self, node: Node) -> tuple[str, ...]:
        return tuple(self.words[node.start : node.stop])
