"""Any text as a TVLA identifier, reversibly, or as a harmless comment."""

import re
from collections.abc import Iterable

# An underscore is kept only after a letter or a digit, so no piece can spell a macro: __LINE__.
_ESCAPED = re.compile(r"[^A-Za-z0-9_-]|(?<![A-Za-z0-9])_")
# Quotes and backslashes end or continue a line, `@` and `#` start directives, `*` and `/` comments.
_UNSAFE = re.compile(r"[^A-Za-z0-9 ()\[\]<>=:;,.?!$&|+_/-]|(?<=/)/|(?<=\?)\?")
_BUILT_IN = ("sm", "ac", "instance", "isNew", "ready", "isthread", "runnable", "outside")


def encode(kind: str, name: str) -> str:
    """`kind_name`, with `.` for a hyphen and `$hex$` for any other character that TVLA lacks.

    `kind` is a word of letters and digits. No keyword or built-in predicate has an underscore.
    """
    return f"{kind}_" + _ESCAPED.sub(lambda m: f"${ord(m[0]):x}$", name).replace("-", ".")


def decode(identifier: str) -> tuple[str, str]:
    """The kind and the name that `encode` was given."""
    kind, _, name = identifier.partition("_")
    return kind, re.sub(r"\$([0-9a-f]+)\$", lambda m: chr(int(m[1], 16)), name.replace(".", "-"))


class PredicateNames:
    """Identifiers for the predicates of one program.

    TVLA knows a predicate by 3 x the Java hash code of its name + its arity, and stops if two
    have one such number, as `init_at` and `init_c6` do.
    """

    def __init__(self, reserved: Iterable[str] = ()) -> None:
        self._taken = {code for name in (*_BUILT_IN, *reserved) for code in _codes(name)}

    def fresh(self, identifier: str) -> str:
        """`identifier`, with `$` added until it clashes with no earlier one, at any arity."""
        while not self._taken.isdisjoint(codes := _codes(identifier)):
            identifier += "$"
        self._taken.update(codes)
        return identifier


def _codes(identifier: str) -> list[int]:
    code = 0
    for character in identifier:
        code = (31 * code + ord(character)) % 2**32
    return [(3 * code + arity) % 2**32 for arity in (0, 1, 2)]


def plain(text: str) -> str:
    """Text that stays text inside a comment or a string. Other characters become `<U+hex>`."""
    return _UNSAFE.sub(lambda m: f"<U+{ord(m[0]):04X}>", text)


def comment(text: str) -> str:
    return f"// {plain(text)}".rstrip()
