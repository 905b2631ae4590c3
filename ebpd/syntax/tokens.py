"""A fast token source. It gives the tokens of `grammars/EbpdLexer.g4`, and is tested against it."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate, compress, count, islice
from typing import Any

from ebpd.errors import InputError, warn
from ebpd.syntax._generated.EbpdParser import EbpdParser
from ebpd.syntax.text import normalize

Node = Any  # a rule context of the generated parser; `start` and `stop` bound its tokens

MAX_NESTING = 100
EOF = -1

_WIDE_SPACE = r"\u2000-\u200b\u2028\u2029\u202f\u3000\ufeff"
_NEVER = r"\x00-\x20(),:;?\[\]\x7f-\xa0" + _WIDE_SPACE
_TOKEN = re.compile(
    rf";[^\n]*|([()]|[^{_NEVER}!\-][^{_NEVER}]*|[?:][^{_NEVER}]+"
    rf"|[^\t-\r\x1a \x85\xa0{_WIDE_SPACE}])"
)
_NUMBER = re.compile(r"[0-9]+(\.[0-9]+)?")
_STRAY = re.compile(rf"[{_NEVER}]")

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
    if len(word) == 1 and _STRAY.match(word):
        return int(EbpdParser.STRAY)
    if word[0] in "?:":
        return int(EbpdParser.VARIABLE if word[0] == "?" else EbpdParser.KEYWORD)
    return int(EbpdParser.NUMBER if _NUMBER.fullmatch(word) else EbpdParser.NAME)


def _matches(text: str) -> Iterator[re.Match[str]]:
    return (match for match in _TOKEN.finditer(text) if match.lastindex)


def first_words(text: str, number: int) -> list[str]:
    return [match[1] for match in islice(_matches(normalize(text)), number)]


class Source:
    """A text as tokens. Lines and columns are worked out only when a message needs them."""

    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self._text = normalize(text)
        self._check_nesting()
        words = list(filter(None, _TOKEN.findall(self._text)))
        distinct = {word: word for word in words}
        self.words: list[str] = list(map(distinct.__getitem__, words))
        kinds = {word: token_type(word) for word in distinct}
        self.types = [*map(kinds.__getitem__, self.words), EOF]

    def _check_nesting(self) -> None:
        for_depth = {"(": 1, ")": -1}
        depths = accumulate(map(for_depth.__getitem__, re.sub(r";[^\n]*|[^();]+", "", self._text)))
        deep = next(compress(count(), map(MAX_NESTING.__lt__, depths)), None)
        if deep is not None:
            brackets = (match for match in _matches(self._text) if match[1] in for_depth)
            place = self._locate(next(islice(brackets, deep, None)).start())
            raise InputError(f"{place}: parentheses nest deeper than the limit of {MAX_NESTING}")

    @cached_property
    def _offsets(self) -> list[int]:
        return [*(match.start() for match in _matches(self._text)), len(self._text.rstrip())]

    def _locate(self, offset: int) -> str:
        line = self._text.count("\n", 0, offset) + 1
        column = offset - self._text.rfind("\n", 0, offset)
        return f"{self.name}:{line}:{column}"

    def place(self, token: int) -> str:
        return self._locate(self._offsets[token])

    def error(self, token: int, message: str) -> InputError:
        return InputError(f"{self.place(token)}: {message}")

    def warn(self, token: int, message: str, cause: str = "") -> None:
        warn(self.place(token), message, cause)

    def word(self, node: Node) -> str:
        return self.words[node.start]  # type: ignore[no-any-return]

    def terms(self, node: Node) -> tuple[str, ...]:
        return tuple(self.words[node.start : node.stop])
