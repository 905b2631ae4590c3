"""A schema as a control-flow graph that covers everything the planner may do with it.

Position k lies after the kth part of the plan, and every part may be skipped. A step leads to
the next position. The steps of a loop, and the operators that refinement inserts, stay where
they are, so they run in any order and any number of times, with fresh objects each time.
A schema with a guarantee has one more position, reached from the first, for the last resort.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ebpd.model.atoms import TASK, Atom, KeyProperty, Literal, Terms, shape
from ebpd.model.guarantee import Guarantee
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import CLEARING, LEG, PURPOSE, Loop, Schema, Step
from ebpd.scope.key_properties import is_trace
from ebpd.semantics.constructs import is_strips
from ebpd.semantics.steps import instances
from ebpd.verifying.actions import AbstractAction, AbstractDomain, AbstractEffects
from ebpd.verifying.queries import NOW, Conjunct, Conjunction, now, terms_of


class Transition(NamedTuple):
    """An edge of the graph. `step` counts from 1, and is None for what is no step.

    One that never `ends` leads only to the state within a durative action, which is checked too.
    """

    title: str
    step: int | None
    source: int
    target: int
    action: AbstractAction
    query: Conjunction
    ends: bool = True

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
        parts += [Loop(steps)] if goal and (len(steps) > 1 or steps[0].role != PURPOSE) else run
    return parts


def moves_of(schema: Schema, domain: AbstractDomain) -> list[Transition]:
    """In the order of the plan. A step has a move for each action that it may stand for."""
    moves, number = list(_inserted(domain, 0, "before step 1")), 0
    for position, part in enumerate(parts_of(schema), 1):
        source = position if isinstance(part, Loop) else position - 1
        steps = part.body if isinstance(part, Loop) else (part,)
        for step in steps:
            number += 1
            goal = step.goal if _serves_only_goals(step, steps, schema, domain) else None
            title, required = f"step {number}, {step.head}", _required(step, goal, schema, domain)
            moves += [
                Transition(title, number, source, position, action, _query(action, required))
                for action in domain.permitted(step.head, set(terms_of(required)))
            ]
        moves += _inserted(domain, position, f"near step {max(number, 1)}")
    if schema.guarantee:
        position = len(parts_of(schema)) + 1
        moves += _methods(schema, schema.guarantee, domain, position)
        moves += _inserted(domain, position, "in the guarantee's methods")
    return [each for move in moves for each in (*_begun(move, domain), move)]


def _methods(
    schema: Schema, guarantee: Guarantee, domain: AbstractDomain, position: int
) -> Iterator[Transition]:
    """The actions of the planner's last resort, each for a goal of its method's form."""
    operators = domain.concrete.operators
    for (atom, positive), _, actions in (
        m for part in guarantee.parts for m in (*part.methods, *part.crossings)
    ):
        parent = domain.hierarchy.parent_fact(atom) if has_plain_goals(schema, domain) else None
        goal = parent and KeyProperty.of_goal(Literal(parent, positive))
        for head in (action for action in actions if isinstance(action, Atom)):
            required = _required(Step(head), goal, schema, domain)
            title = f"{head}, in the guarantee's method for {Literal(atom, positive)}"
            for instance in instances(head, operators, Hierarchy(), set(terms_of(required))):
                if domain.hierarchy.parent_action(head):
                    action = domain.image(instance)
                    yield Transition(
                        title, None, position, position, action, _query(action, required)
                    )


def _begun(move: Transition, domain: AbstractDomain) -> Iterator[Transition]:
    if start := domain.begun(move.action):
        required = [fact for fact, _ in move.query.conditions if fact.tag != NOW]
        query = _query(start, required)
        yield move._replace(
            title=f"the start of {move.title}", action=start, query=query, ends=False
        )


def _inserted(domain: AbstractDomain, position: int, where: str) -> Iterator[Transition]:
    for action in domain.inserted:
        title = f"{action.operator.name}, which refinement inserts {where}"
        yield Transition(title, None, position, position, action, _query(action, []))


def _serves_only_goals(
    step: Step, loop: Sequence[Step], schema: Schema, domain: AbstractDomain
) -> bool:
    """Whether the fact in its purpose is always one of the problem's `end` key-properties.

    It is not where the planner sets itself aims: obstacles to clear, waypoints, or the literals
    that it chooses to meet a formula.
    """
    legs = {each.goal.name for each in schema.steps if each.goal and each.role == LEG}
    return (
        has_plain_goals(schema, domain)
        and not any(each.role == CLEARING for each in loop)
        and not (step.goal and step.goal.name in legs)
    )


def has_plain_goals(schema: Schema, domain: AbstractDomain) -> bool:
    facts = schema.scope.definite | schema.scope.maybe if schema.scope else frozenset()
    return is_strips(domain.concrete) and not any(map(is_trace, facts))


def _required(
    step: Step, goal: KeyProperty | None, schema: Schema, domain: AbstractDomain
) -> list[KeyProperty]:
    """What a step demands beyond its operator, as far as the abstract state can tell."""
    guards = [guard.literal.atom for guard in step.guards]
    facts = [goal] if goal else []
    facts += [now(atom) for atom in guards if shape(atom) not in domain.fluents]
    facts = [fact for fact in facts if shape(fact.literal.atom) in domain.predicates]
    used, task = terms_of([step.head, *facts]), schema.task.args
    return [KeyProperty(TASK, str(i), (t,)) for i, t in enumerate(task, 1) if t in used] + facts


def _query(action: AbstractAction, required: list[KeyProperty]) -> Conjunction:
    conditions = list(map(Conjunct.of, sorted(action.conditions)))
    used = terms_of([*(condition.fact for condition in conditions), *action.effects.atoms])
    types = {term: kinds for term, kinds in action.types.items() if term in used}
    return Conjunction(tuple(dict.fromkeys([*map(Conjunct, required), *conditions])), types)
