"""Reads plans."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import NamedTuple

from ebpd.model.atoms import Atom, Plan
from ebpd.model.timed import TimedPlan
from ebpd.syntax import collector
from ebpd.syntax.parser import parse
from ebpd.syntax.tokens import NUMBER, Node, Source

_MARKS = frozenset("(!,")


class WrittenStep(NamedTuple):
    token: int
    start: Decimal | None
    action: Atom
    duration: Decimal | None


class Places(Mapping[int, str]):
    """The place of each step of a plan, worked out when asked for."""

    def __init__(self, source: Source, tokens: list[int]) -> None:
        self._source = source
        self._tokens = tokens

    def __getitem__(self, step: int) -> str:
        if not 0 <= step < len(self):
            raise KeyError(step)
        return self._source.place(self._tokens[step])

    def __iter__(self) -> Iterator[int]:
        return iter(range(len(self)))

    def __len__(self) -> int:
        return len(self._tokens)


@collector.paused()
def read_plan(source: Source) -> tuple[Plan, Places]:
    return plan_of(source, steps_in(source, parse(source, "planFile")))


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
    return plan, Places(source, [step.token for step in steps])
