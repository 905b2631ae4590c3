"""A reading of an experience: its actions cut into segments, each an instance of a routine."""

from typing import NamedTuple

from ebpd.learning.replay import Event, Link
from ebpd.model.atoms import Atom, Literal
from ebpd.model.problem import Problem
from ebpd.model.schema import PURPOSE

OPENING = "opening"  # a role for a step that opens a bracket, which a schema gives no purpose


class Segment(NamedTuple):
    """Actions in a row that serve the `effect` of the action `achiever`.

    `later` are the other actions for that goal. It is `chained` if its order among the others
    matters. Unless `by_kind`, it stands for goals about objects of any kind.
    """

    achiever: int
    effect: Literal
    events: list[int]
    later: tuple[int, ...] = ()
    chained: bool = False
    role: str = PURPOSE
    by_kind: bool = True


class Reading(NamedTuple):
    """No loop spans two `phases`. Variables are shared along the `ties`."""

    phases: list[list[Segment]]
    ties: list[Link]


def achievers(events: list[Event]) -> dict[Literal, tuple[int, Literal]]:
    """For each goal, the action and the effect that met it for good."""
    return {
        goal: (number, effect)
        for number, event in enumerate(events)
        for goal, effect in event.goals.items()
    }


def holds_at_start(problem: Problem, literal: Literal) -> bool:
    return (literal.atom in problem.init) == literal.positive


def final_state(problem: Problem, events: list[Event]) -> set[Atom]:
    state = set(problem.init)
    for event in events:
        for atom, positive in event.operator.changes:
            (state.add if positive else state.discard)(atom.bind(event.binding))
    return state
