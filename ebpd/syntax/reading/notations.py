"""The ways in which tools and people write a step, brought to those of `grammars/Plan.g4`.

They depend on where lines end, which the grammar does not see. Each step keeps its line.
"""

import re
from collections.abc import Callable, Collection
from decimal import Decimal

NAME = r"\w[\w.-]*+"
MARKER = r"(?:\d+[.)](?!\d) *|[-*+•] +)"  # of an item in a list

_WORDS = rf"[^\W\d][\w.-]*+(?: +{NAME})*+"
_END = r"(?= *(?:;.*)?$)"
_FRACTION = r"fraction\((\d{1,99}), ([1-9]\d{0,99})\)"
_TIMED_ITEM = rf"\({_FRACTION}, ({NAME}(?:\([^()]*\))?), (?:{_FRACTION}|none)\)"


def blank(text: str) -> str:
    """Spaces in its place, so that what follows keeps its line and its column."""
    return "\n" * text.count("\n") + " " * (len(text) - text.rfind("\n") - 1)


def _sub(pattern: str, new: str | Callable[[re.Match[str]], str], text: str) -> str:
    return re.sub(pattern, new, text, flags=re.MULTILINE)


def erase(pattern: str, text: str) -> str:
    return _sub(pattern, lambda found: blank(found[0]), text)


def from_lines(text: str, operators: Collection[str], with_costs: bool) -> str:
    """Lists, titles, and the steps of FF, LPG, Madagascar and Fast Downward.

    `with_costs` says that `wait (1)` is a step and its cost. Otherwise another line must show it.
    """
    text = erase(r"^ *(?:#+ [^()\n]*|\**[^\W\d][^()\n:;\d]*:\** *)$", text)
    text = erase(rf"^ *{MARKER}", text)
    text = _sub(r"`([^`\n]+)`", r" \1 ", text)
    text = _sub(rf"^ *+({NAME}){_END}", lambda m: f"{m[0]}()" if m[1] in operators else m[0], text)
    text = _sub(r"^( *+[\d.]++:)(?=\w)", r"\1 ", text)
    text = _sub(r"\[d: *([\d.]+); *c: *[\d.]+\]", r"[\1]", text)
    text = erase(r"(?<=\d\])\)", text)  # LPG-td 1.4 closes once too often
    text = _sub(rf"^( *(?:step *)?\d+:) ( *{_WORDS}){_END}", r"\1(\2)", text)
    # FF says `step` once, before numbers that are stamps. Madagascar says it on every line, and
    # its numbers, such as 3.10 after 3.9, are not times.
    stamped = re.search(r"^ *\d+ *:", text, re.MULTILINE)
    text = erase(r"^ *step(?= *\d+ *:)" if stamped else r"^ *step *\d[\d.]* *:", text)
    if with_costs or re.search(rf"^ *{NAME}(?: +{NAME})+ +\([\d.]+\){_END}", text, re.MULTILINE):
        text = _sub(rf"^( *)({_WORDS}) +\([\d.]+\){_END}", r"\1(\2)", text)
    return text


def from_calls(text: str) -> str:
    """unified-planning's `str` of a plan: an action with no arguments has no parentheses."""
    return _sub(rf"^( *(?:\S+: )?{NAME})(?= *(?:\[.*)?$)", r"\1()", text)


def from_list(text: str) -> str:
    """The items in unified-planning's `repr` of a plan."""

    def timed(found: re.Match[str]) -> str:
        start = Decimal(found[1]) / Decimal(found[2])
        duration = f" [{Decimal(found[4]) / Decimal(found[5]):f}]" if found[4] else ""
        return f"{start:f}: {_called(found[3])}{duration} "

    if re.search(_TIMED_ITEM, text):
        return _sub(f"{_TIMED_ITEM},?", timed, text)
    return _sub(rf"({NAME}(?:\([^()]*\))?),?", lambda found: f"{_called(found[1])} ", text)


def _called(action: str) -> str:
    return action if action.endswith(")") else f"{action}()"
