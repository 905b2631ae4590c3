"""A schema as a control-flow graph that covers everything the planner may do with it.

Position k lies after the kth part of the plan, and every part may be skipped. A step leads to
the next position. The steps of a loop, and the operators that refinement inserts, stay where
they are, so they run in any order and any number of times, with fresh objects each time.
"""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from ebpd.model.atoms import (
    EQUALITY,
    TASK,
    Atom,
    KeyProperty,
    Shape,
    Terms,
    fresh,
    is_variable,
    shape,
)
from ebpd.model.schema import Loop, Schema, Step
from ebpd.verifying.actions import AbstractDomain, Action, Effects
from ebpd.verifying.queries import Condition, Query, now, terms_of


class Move(NamedTuple):
    """An edge of the graph. `step` counts from 1, and is None for an inserted operator."""

    title: str
    step: int | None
    source: int
    target: int
    action: Action
    query: Query
    effects: Effects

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


def moves_of(schema: Schema, domain: AbstractDomain) -> list[Move]:
    """In the order of the plan. A step has a move for each action that it may stand for."""
    fluents = {shape(atom) for action in domain.actions for atom in action.effects.atoms}
    moves, number = list(_inserted(domain, 0, "before step 1")), 0
    for position, part in enumerate(parts_of(schema), 1):
        source = position if isinstance(part, Loop) else position - 1
        for step in part.body if isinstance(part, Loop) else [part]:
            number += 1
            required = _required(step, schema.task, domain, fluents)
            for action in domain.actions:
                if action.head and shape(action.head) == shape(step.head):
                    query, effects = _instance(action, action.head, step.head, required)
                    title = f"step {number}, {step.head}"
                    moves.append(Move(title, number, source, position, action, query, effects))
        moves += _inserted(domain, position, f"near step {max(number, 1)}")
    return moves


def _inserted(domain: AbstractDomain, position: int, where: str) -> Iterator[Move]:
    for action in domain.actions:
        if action.head is None:
            query, effects = _instance(action, Atom(""), Atom(""), [])
            title = f"{action.name}, which refinement inserts {where}"
            yield Move(title, None, position, position, action, query, effects)


def _required(
    step: Step, task: Atom, domain: AbstractDomain, fluents: set[Shape]
) -> list[KeyProperty]:
    """What a step demands beyond its operator, as far as the abstract state can tell."""
    facts = [step.goal] if step.goal else []
    facts += [now(g.literal.atom) for g in step.guards if shape(g.literal.atom) not in fluents]
    facts = [fact for fact in facts if shape(fact.literal.atom) in domain.predicates]
    used = terms_of([step.head, *facts])
    fixed = [KeyProperty(TASK, str(i), (t,)) for i, t in enumerate(task.args, 1) if t in used]
    return fixed + facts


def _instance(
    action: Action, head: Atom, call: Atom, required: list[KeyProperty]
) -> tuple[Query, Effects]:
    """The action's precondition and effects, in the terms of the step that calls it."""
    conditions = list(map(Condition.of, sorted(action.conditions)))
    binding: dict[str, str] = {}
    equalities = []
    for own, given in zip(head.args, call.args, strict=True):
        if not is_variable(own) or binding.setdefault(own, given) != given:
            equalities.append(now(Atom(EQUALITY, (binding.get(own, own), given))))
    taken = set(terms_of([call, *required]))
    used = terms_of([*(condition.fact for condition in conditions), *action.effects.atoms])
    for term in used:
        if is_variable(term) and term not in binding:
            binding[term] = fresh(term, taken)
    types = {term: kinds for term, kinds in action.types.items() if term in used}
    bound = Query(tuple(conditions), types).bind(binding)
    every = [*map(Condition, required), *bound.conditions, *map(Condition, equalities)]
    return Query(tuple(dict.fromkeys(every)), bound.types), action.effects.bind(binding)
