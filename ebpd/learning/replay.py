"""Replaying an experience, to find which action gave each other one what it needed."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ebpd.branching.outcomes import Branching, branch_taken
from ebpd.errors import InputError
from ebpd.model.atoms import Atom, Literal
from ebpd.model.domain import Domain, Operator
from ebpd.model.formula import Formula
from ebpd.model.numeric import is_comparison
from ebpd.model.problem import Experience, Problem
from ebpd.semantics.constructs import is_strips
from ebpd.semantics.execution import Execution, binding_of
from ebpd.validating.validation import reading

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

    `goals` are those that it achieved for good, each with the effect that did. `step` is its
    position in the plan: an action with a universal effect is one event for each object it serves.
    """

    action: Atom
    operator: Operator
    binding: dict[str, str]
    fault: str | None
    step: int
    needs: list[Link] = field(default_factory=list)
    gives: list[Link] = field(default_factory=list)
    breaks: list[Link] = field(default_factory=list)
    goals: dict[Literal, Literal] = field(default_factory=dict)


class Trace(NamedTuple):
    """`domain` and `problem` are the STRIPS ones that the events speak of."""

    events: list[Event]
    unreached: list[Formula]
    domain: Domain
    problem: Problem


def replay(domain: Domain, experience: Experience) -> Trace:
    """An inapplicable action is applied all the same, and its fault is recorded."""
    problem = experience.problem
    actions = list(_actions(domain, experience))
    if is_strips(domain, problem):
        linker = _Linker(Execution(domain, problem), domain, {})
        for event in actions:
            linker.take(event, [event])
        return Trace(linker.events, linker.finish(problem.goal), domain, problem)
    branching = Branching(domain, problem, [(each.operator, each.action) for each in actions])
    branched, execution = branching.domain, Execution(branching.watched, problem)
    linker = _Linker(execution, branched, branching.problem.interim)
    for event, heads in zip(actions, branching.heads, strict=True):
        found = [(head, branch_taken(execution, branched, event.operator, head)) for head in heads]
        branches = [Event(head, *own, event.fault, event.step) for head, own in found if own]
        linker.take(event, branches or [event])
    return Trace(
        linker.events, linker.finish(branching.problem.lasting), branched, branching.problem
    )


def _actions(domain: Domain, experience: Experience) -> Iterator[Event]:
    problem, plan = experience.problem, experience.plan
    ambiguous = len(domain.operators_named) < len(domain.operators)
    chosen = reading(domain, problem, plan)[1] if ambiguous else {}
    execution = Execution(domain, problem)
    for step, action in enumerate(plan):
        operator, fault = execution.examine(action, [chosen[step]] if step in chosen else ())
        if operator is None:
            raise InputError(f"{experience.place(step)}: step {step + 1}, {action}: {fault}")
        yield Event(action, operator, binding_of(operator, action), fault, step)
        execution.apply(operator, action)


class _Linker:
    """`interim` gives the goals that count as met once the fact that they were for is achieved."""

    def __init__(
        self, execution: Execution, domain: Domain, interim: Mapping[Literal, tuple[Literal, ...]]
    ) -> None:
        self._execution, self._domain, self._interim = execution, domain, dict(interim)
        self._instances = {goal for goals in interim.values() for goal in goals}
        self._makers: dict[Literal, list[tuple[int, Literal]]] = {}
        self._readers: dict[Literal, list[Link]] = {}
        self.events: list[Event] = []

    def take(self, action: Event, events: list[Event]) -> None:
        """Apply an action, which these events stand for."""
        execution, lacking = self._execution, []
        for number, event in enumerate(events, len(self.events)):
            self.events.append(event)
            self._link(number, event)
            changes = [e for e in event.operator.changes if not execution.holds(e, event.binding)]
            # An instance of a universal precondition is a goal of its own, and serves no other.
            if any(each.bind(event.binding) in self._instances for each in changes):
                changes = [each for each in changes if each.atom.name not in self._domain.derived]
            lacking += [(effect.bind(event.binding), number, effect) for effect in changes]
        for fact, _, _ in lacking:
            for goal in self._interim.pop(fact, ()):
                self._credit(goal)
        execution.apply(action.operator, action.action)
        made: dict[Literal, list[tuple[int, Literal]]] = {}
        for fact, number, effect in lacking:
            if execution.holds(fact, {}):
                made.setdefault(fact, []).append((number, effect))
                self.events[number].breaks += self._readers.pop(fact.negated(), [])
        self._makers |= made

    def finish(self, goals: frozenset[Literal]) -> list[Formula]:
        """Credit each goal to the action that achieved it for good. Gives those that are unmet."""
        for goal in sorted(goals):
            self._credit(goal)
        return self._execution.unmet_goals()

    def _credit(self, goal: Literal) -> None:
        if goal in self._makers and self._execution.holds(goal, {}):
            number, effect = self._makers[goal][0]
            self.events[number].goals[goal] = effect

    def _link(self, number: int, event: Event) -> None:
        for condition in event.operator.conditions:
            fact = condition.bind(event.binding)
            is_fact = fact.atom.name in self._domain.fluents and not is_comparison(fact.atom)
            if is_fact and self._execution.holds(fact, {}):
                link = Link(fact, *self._maker(fact, event), number, condition)
                event.needs.append(link)
                self._readers.setdefault(fact, []).append(link)
                if link.producer != START:
                    self.events[link.producer].gives.append(link)

    def _maker(self, fact: Literal, consumer: Event) -> tuple[int, Literal | None]:
        """Of the events of one action, that with the fewest objects which the consumer lacks."""
        if fact not in self._makers:
            return START, None
        objects = set(consumer.binding.values())
        return min(
            self._makers[fact], key=lambda m: len({*self.events[m[0]].action.args} - objects)
        )
