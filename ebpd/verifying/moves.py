"""A schema as a control-flow graph that covers everything the planner may do with it.

Position k lies after the kth part of the plan, and every part may be skipped. A step leads to
the next position. The steps of a loop, and the operators that refinement inserts, stay where
they are, so they run in any order and any number of times, with fresh objects each time.
"""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from ebpd.model.atoms import TASK, Atom, KeyProperty, Terms, shape
from ebpd.model.schema import Loop, Schema, Step
from ebpd.verifying.actions import AbstractAction, AbstractDomain, AbstractEffects
from ebpd.verifying.queries import Conjunct, Conjunction, now, terms_of


class Transition(NamedTuple):
    """An edge of the graph. `step` counts from 1, and is None for an inserted operator."""

    title: str
    step: int | None
    source: int
    target: int
    action: AbstractAction
    query: Conjunction

    @property
    def effects(self) -> AbstractEffects:
        return self.action.effects

    @property
    def changed(self) -> Terms:
        """The terms of the effects."""
        return terms_of(self.effects.atoms)


def parts_of(schema: Schema) -> list[Step | Loop]:
    """Steps in a row that serve one goal count as a loop: the planner may start them afresh."""
    parts: list[Step | Loop] = []
    for goal, items in groupby(schema.plan, lambda p: p.goal if isinstance(p, Step) else None):
        run = list(items)
        steps = tuple(item for item in run if isinstance(item, Step))
        parts += [Loop(steps)] if goal and len(steps) > 1 else run
    return parts


def moves_of(schema: Schema, domain: AbstractDomain) -> list[Transition]:
    """In the order of the plan. A step has a move for each action that it may stand for."""
    moves, number = list(_inserted(domain, 0, "before step 1")), 0
    for position, part in enumerate(parts_of(schema), 1):
        source = position if isinstance(part, Loop) else position - 1
        for step in part.body if isinstance(part, Loop) else [part]:
            number += 1
            title, required = f"step {number}, {step.head}", _required(step, schema.task, domain)
            moves += [
                Transition(title, number, source, position, action, _query(action, required))
                for action in domain.permitted(step.head, set(terms_of(required)))
            ]
        moves += _inserted(domain, position, f"near step {max(number, 1)}")
    return moves


def _inserted(domain: AbstractDomain, position: int, where: str) -> Iterator[Transition]:
    for action in domain.inserted:
        title = f"{action.operator.name}, which refinement inserts {where}"
        yield Transition(title, None, position, position, action, _query(action, []))


def _required(step: Step, task: Atom, domain: AbstractDomain) -> list[KeyProperty]:
    """What a step demands beyond its operator, as far as the abstract state can tell."""
    guards = [guard.literal.atom for guard in step.guards]
    facts = [step.goal] if step.goal else []
    facts += [now(atom) for atom in guards if shape(atom) not in domain.fluents]
    facts = [fact for fact in facts if shape(fact.literal.atom) in domain.predicates]
    used = terms_of([step.head, *facts])
    fixed = [KeyProperty(TASK, str(i), (t,)) for i, t in enumerate(task.args, 1) if t in used]
    return fixed + facts


def _query(action: AbstractAction, required: list[KeyProperty]) -> Conjunction:
    conditions = list(map(Conjunct.of, sorted(action.conditions)))
    used = terms_of([*(condition.fact for condition in conditions), *action.effects.atoms])
    types = {term: kinds for term, kinds in action.types.items() if term in used}
    return Conjunction(tuple(dict.fromkeys([*map(Conjunct, required), *conditions])), types)
