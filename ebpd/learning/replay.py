"""Replaying an experience, to find which action gave each other one what it needed."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ebpd.errors import InputError
from ebpd.model.atoms import Atom, Literal
from ebpd.model.domain import Domain, Operator
from ebpd.model.execution import Execution
from ebpd.model.problem import Experience

START = -1


class Link(NamedTuple):
    """`producer`'s `effect` met `consumer`'s `condition`; both are in their operators' terms."""

    fact: Literal
    producer: int
    effect: Literal | None
    consumer: int
    condition: Literal


@dataclass
class Event:
    """One action, with the links that end at it, start at it, and whose fact it makes false.

    `goals` are those that it achieved for good, each with the effect that did.
    """

    action: Atom
    operator: Operator
    binding: dict[str, str]
    fault: str | None
    needs: list[Link] = field(default_factory=list)
    gives: list[Link] = field(default_factory=list)
    breaks: list[Link] = field(default_factory=list)
    goals: dict[Literal, Literal] = field(default_factory=dict)


class Trace(NamedTuple):
    events: list[Event]
    unreached: list[Literal]


def replay(domain: Domain, experience: Experience) -> Trace:
    """An inapplicable action is applied all the same, and its fault is recorded."""
    execution = Execution(domain, experience.problem)
    events: list[Event] = []
    makers: dict[Literal, tuple[int, Literal | None]] = {}
    readers: dict[Literal, list[Link]] = {}
    for number, action in enumerate(experience.plan):
        operator, fault = execution.examine(action)
        if operator is None:
            raise InputError(f"{experience.place(number)}: step {number + 1}, {action}: {fault}")
        binding = dict(zip(operator.variables, action.args, strict=True))
        events.append(event := Event(action, operator, binding, fault))
        for condition in operator.conditions:
            if condition.atom.name in domain.fluents and execution.holds(condition, binding):
                fact = condition.bind(binding)
                link = Link(fact, *makers.get(fact, (START, None)), number, condition)
                event.needs.append(link)
                readers.setdefault(fact, []).append(link)
                if link.producer != START:
                    events[link.producer].gives.append(link)
        lacking = [effect for effect in operator.changes if not execution.holds(effect, binding)]
        execution.apply(operator, action)
        for effect in lacking:
            if execution.holds(effect, binding):
                fact = effect.bind(binding)
                makers[fact] = (number, effect)
                event.breaks += readers.pop(fact.negated(), [])
    unreached = []
    for goal in sorted(experience.problem.goal):
        number, made = makers.get(goal, (START, None))
        if not execution.holds(goal, {}):
            unreached.append(goal)
        elif made:
            events[number].goals[goal] = made
    return Trace(events, unreached)
