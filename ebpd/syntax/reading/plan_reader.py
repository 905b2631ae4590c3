"""Reads plans."""

import re
from collections.abc import Collection, Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from ebpd import collector
from ebpd.errors import InputError
from ebpd.model.atoms import Atom, Plan
from ebpd.model.timed import TimedPlan
from ebpd.syntax.reading import formulas
from ebpd.syntax.reading.parser import Run, parse
from ebpd.syntax.reading.text import normalize, place_in
from ebpd.syntax.reading.tokens import FIXED, NUMBER, Node, Source, spaced, without_comments

_MARKS = frozenset("(!,")
_BEYOND_ATOMS = [FIXED[mark] for mark in ":[!,"]
_PLAIN = re.compile(r"(?:\([^();]*+\)|\s++|;.*+|[\d.]++:|\[[\d.]++\])*+")
# Comments in which a planner says that another plan follows, or that there is none.
_VERDICT = re.compile(r"; (?:better plan|problem unsolv|goals unreach)")
_WORD_BEFORE_STEP = re.compile(r"(?:^|[)\]:]) *+([^\s()\[\]:]++)\s++\((?=(\S*+))", re.MULTILINE)
_FORMS = """A plan is steps in one of these forms, alone, in a Markdown fence, or in the output of
FF, LPG, ENHSP, Madagascar, Fast Downward, POPF, Kairos or unified-planning:
  (move a b)    move(a, b)    0.5: (move a b) [2]    0: MOVE A B    move a b (1)    1. (move a b)"""


class WrittenStep(NamedTuple):
    token: int
    start: Decimal | None
    action: Atom
    duration: Decimal | None


class Places(Mapping[int, str]):
    """The place of each step of a plan, worked out when asked for.

    Without `tokens`, each '(' starts a step.
    """

    def __init__(self, source: Source, size: int, tokens: list[int] | None = None) -> None:
        self._source = source
        self._size = size
        self._tokens = tokens

    def __getitem__(self, step: int) -> str:
        if not 0 <= step < len(self):
            raise KeyError(step)
        if self._tokens is None:
            self._tokens = [i for i, word in enumerate(self._source.words) if word == "("]
        return self._source.place(self._tokens[step])

    def __iter__(self) -> Iterator[int]:
        return iter(range(len(self)))

    def __len__(self) -> int:
        return self._size


@collector.paused()
def read_plan(text: str, name: str, operators: Collection[str] = ()) -> tuple[Plan, Places]:
    """The names of the domain's operators help to tell a step from other text."""
    text = normalize(text)
    plans = text.count("; plan found") + text.count("; solution found")  # POPF prints several
    plain = plans < 2 and not _VERDICT.search(text) and _PLAIN.fullmatch(text)
    if not plain:
        text = _steps_alone(text, name, operators)
    source = Source(text, name)
    try:
        root = parse(source, "planFile")
        if not plain:
            _refuse_loose_words(without_comments(text), name, operators)
    except InputError as error:
        raise InputError(f"{error}\n{_FORMS}") from None
    stop = len(source.words)
    if plain and stop and not any(mark in source.types.tobytes() for mark in _BEYOND_ATOMS):
        plan = tuple(formulas.atoms(*formulas.columns(source, Run(0, stop))))
        return plan, Places(source, len(plan))
    return plan_of(source, steps_in(source, root))


def _steps_alone(text: str, name: str, operators: Collection[str]) -> str:
    """The text without what stands around the steps, and with those in the grammar's forms."""
    from ebpd.syntax.reading import consoles, notations

    text, frame = consoles.framed(spaced(text), name, operators)
    if frame == consoles.UP_LIST:
        return notations.from_list(text)
    if frame == consoles.UP_LINES:
        return notations.from_calls(text)
    text = notations.from_lines(text, operators, with_costs=frame == consoles.FAST_DOWNWARD)
    if frame == consoles.FF and "reach-goal" not in operators:  # FF's own, for a goal with `or`
        text = re.sub(r"\d+:\(reach-goal\)\s*\Z", "", text)
    return text


def _refuse_loose_words(text: str, name: str, operators: Collection[str]) -> None:
    """To the grammar, `then (lift a)` is the action `then` with two arguments."""
    for found in _WORD_BEFORE_STEP.finditer(text):
        if found[1] not in operators or found[2].rstrip(")") in operators:
            place = place_in(name, text, found.start(1))
            raise InputError(f"{place}: expected a step, found {found[1][:60]!r}")


def steps_in(source: Source, node: Node) -> list[WrittenStep]:
    """The steps in tokens that the parser has accepted as such."""
    words, types = source.words, source.types
    token, stop = node.start, min(node.stop, len(words))
    steps = []
    while token < stop:
        start = Decimal(words[token]) if types[token] == NUMBER else None
        after = words.index(")", token) + 1
        called = words[token if start is None else token + 2 : after - 1]
        name, *arguments = [word for word in called if word not in _MARKS]
        duration = Decimal(words[after + 1]) if after < stop and words[after] == "[" else None
        steps.append(WrittenStep(token, start, Atom(name, tuple(arguments)), duration))
        token = after if duration is None else after + 3
    return steps


def plan_of(source: Source, steps: list[WrittenStep]) -> tuple[Plan, Places]:
    """Steps with time stamps are put in the order of those."""
    plan: Plan
    if all(step.start is None for step in steps):
        plan = tuple([step.action for step in steps])
    else:
        for step in steps:
            if step.start is None:
                raise source.error(step.token, "this step has no time stamp, and others have one")
        steps = sorted(steps, key=lambda step: step.start or 0)
        plan = TimedPlan.of((s.start or Decimal(0), s.action, s.duration) for s in steps)
    return plan, Places(source, len(steps), [step.token for step in steps])
