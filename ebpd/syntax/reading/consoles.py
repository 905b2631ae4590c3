"""Finds the plan within what a planner prints, or within Markdown.

All around it is blanked, so that each step keeps its line. A line that may be a step is never
passed over.
"""

import re
from collections.abc import Collection
from typing import NamedTuple

from ebpd.errors import InputError, warn
from ebpd.syntax.reading.notations import MARKER, NAME, blank, erase
from ebpd.syntax.reading.text import place_in


class Frame(NamedTuple):
    """What a tool prints just before a plan, and just after it. Texts are in lower case."""

    opening: str
    closing: str


_FENCE = r"^ *(?:```|~~~)"
_LOG = r"^ *(?:\[t=[^]\n]*\] )?"
_CALL = rf"{NAME}(?:\([^()\n]*\))?"
FF = Frame(
    r"ff: (?:found legal plan as follows|goal can be simplified to true).*",
    r"^ *(?:plan cost|time spent):",
)
LPG = Frame(
    r"time: \(action\) \[action duration.*|^ *no action in solution.*",
    r"^ *(?:solution (?:number|found)|metric_?value|total time|no action in solution)",
)
ENHSP = Frame(r"^(?:problem solved\s+found plan:|problem solved|found plan:) *$", r"^plan-length:")
MADAGASCAR = Frame(r"^plan found: \d+ steps.*", r"^(?:\d+ actions in the plan|total time)")
FAST_DOWNWARD = Frame(
    rf"{_LOG}solution found!(?:\n{_LOG}actual search time:.*)?"
    rf"|{_LOG}actual search time:.*(?=\n(?:{NAME} +)+\(\d+\) *$)",
    rf"{_LOG}plan length:",
)
POPF = Frame(r";;;; solution found.*|^; plan found with metric.*", r"^ *\* all goal deadlines")
KAIROS = Frame(
    r"^(?:; better plan \d+\n)?(?:; (?:cost|makespan) = [\d.]+\n)+(?=\(|[\d.]+:)",
    r"^(?:kairos|note|warning): ",
)
UP_LINES = Frame(
    r"\b(?:sequential|timetriggered)plan: *$", rf"^(?![\s\d(]|{_CALL} *$|{NAME}\()(?=.)"
)
UP_LIST = Frame(
    rf"\b(?:sequential|timetriggered)plan\(\[|\A\s*\[(?={_CALL}(?:,|\]\s*\Z))", r"\](?:\)|\s*\Z)"
)
MARKDOWN = Frame(rf"{_FENCE}[`~]* *[\w-]* *$", _FENCE)
_PLANNERS = (FF, LPG, ENHSP, MADAGASCAR, FAST_DOWNWARD, POPF, KAIROS, UP_LINES, UP_LIST)

# Log lines that name actions, or that stand between a plan and the next.
_CHATTER = (
    r"^pruning \(.*\) - .*"  # POPF and OPTIC
    r"|^(?:domain|problem) parsed *$"  # ENHSP
    r"|^\[ *[\d.]+s\] \[\w+\] .*|^ *\d+ \| .*"  # Kairos's progress, and the PDDL that it quotes
)
_NO_PLAN = (
    rf"{_LOG}(?:"
    r"(?:;; )?problem unsolvable|unsolvable problem"  # POPF and ENHSP
    r"|; goals unreachable|as such, the problem has been deemed"  # POPF
    r"|ff: goal can be simplified to false|best first search space empty"
    r"|goals of the planning problem can ?not be reached"  # LPG
    r"|plan not found"  # Madagascar
    r"|search terminated -- no plan|search stopped without finding"  # Fast Downward
    r"|(?:translate|search) exit code: [12]\d\b"
    r"|kairos: (?:unsolvable|no plan|time|memory|out of memory)"
    r"|status: (?:unsolvable_|timeout|memout)"  # unified-planning
    r").*"
)

_PREFIX = rf"^ *(?:{MARKER}|(?:step *)?\d[\d.]* *: *)?`?"
_LIKE_A_STEP = (
    rf"{_PREFIX}(?:\((?!g\)){NAME}|{NAME}\()[^()=\n]*+(?:\)`? *(?:[(\[;,].*|{NAME}\(.*)?)?$"
    rf"|^ *(?:step *)?\d+: +{NAME}(?: +{NAME})* *$"
    rf"|^ *{NAME}(?: +{NAME})+ +\(\d+\) *$"
)
_NOT_EMPTY = r".*?(?:plan.length: ?|^(?=\d+ actions))[1-9]"


class Section(NamedTuple):
    """`text[start:stop]` is a plan, and its frame opens at `first`."""

    first: int
    start: int
    stop: int
    frame: Frame


def framed(text: str, name: str, operators: Collection[str]) -> tuple[str, Frame | None]:
    """The text with all but the plan blanked, and the frame that stood around the plan.

    A planner that improves on its plan prints several, and the last is taken. Its last
    search may fail, so only a console with no plan is asked whether the planner gave up.
    """
    text = erase(_CHATTER, text)
    sections = _sections(text, _PLANNERS)
    if not sections and (found := re.search(_NO_PLAN, text, re.MULTILINE)):
        place = place_in(name, text, found.start())
        raise InputError(f"{place}: the planner found no plan: {found[0].strip()[:80]!r}")
    sections = sections or _fenced(text) or _headless(text)
    if not sections:
        return text, None
    pieces, position = [], 0
    for first, _, stop, _ in sections:
        pieces += [text[position:first], blank(text[first:stop])]
        position = stop
    _refuse_steps("".join(pieces) + text[position:], name, operators)
    _, start, stop, frame = sections[-1]
    if not text[start:stop].strip() and re.match(_NOT_EMPTY, text[stop:]):
        raise InputError(f"{place_in(name, text, stop)}: the planner wrote its plan elsewhere")
    if len(sections) > 1:
        place = place_in(name, text, start)
        warn(place, f"the file holds {len(sections)} plans; this one, the last, is read")
    return blank(text[:start]) + text[start:stop], frame


def _sections(text: str, frames: Collection[Frame]) -> list[Section]:
    openings = sorted(
        (*found.span(), frame)
        for frame in frames
        for found in re.finditer(frame.opening, text, re.MULTILINE)
    )
    limits = [first for first, _, _ in openings[1:]] + [len(text)]
    sections = []
    for (first, start, frame), limit in zip(openings, limits, strict=False):
        end = re.compile(f"{frame.closing}|{_FENCE}", re.MULTILINE).search(text, start, limit)
        sections.append(Section(first, start, end.start() if end else limit, frame))
    return sections


def _fenced(text: str) -> list[Section]:
    """The first fence that holds something like a step."""
    fences = _sections(text, [MARKDOWN])
    step = re.compile(_LIKE_A_STEP, re.MULTILINE)
    return [each for each in fences if step.search(text, each.start, each.stop)][:1] or fences[:1]


def _headless(text: str) -> list[Section]:
    """A console that was copied from its plan on."""
    for frame in (FF, LPG, ENHSP, MADAGASCAR, FAST_DOWNWARD):
        if (end := re.search(frame.closing, text, re.MULTILINE)) and text[: end.start()].strip():
            return [Section(0, 0, end.start(), frame)]
    return []


def _refuse_steps(around: str, name: str, operators: Collection[str]) -> None:
    pattern = _LIKE_A_STEP
    if known := "|".join(map(re.escape, operators)):
        pattern += rf"|^[^;\n]*?(?:\((?:{known})[ )]|(?<![\w-])(?:{known})\().*"
        pattern += rf"|{_PREFIX}(?:{known})(?: +{NAME})* *$"
    if found := re.search(pattern, around, re.MULTILINE):
        raise InputError(
            f"{place_in(name, around, found.start())}: {found[0].strip()[:60]!r} may be a "
            "step, and stands outside the plan; move it into the plan, or remove it"
        )
