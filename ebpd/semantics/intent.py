"""Purposes for a schema that states none, as the paper's own files do not."""

from dataclasses import replace
from typing import NamedTuple

from ebpd.model.atoms import END, Atom, KeyProperty, Literal
from ebpd.model.domain import Domain
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import Loop, Schema, Step


class _Reading(NamedTuple):
    """A step over variables of its own, with its abstract preconditions, effects and goal."""

    step: Step
    needs: list[Atom]
    gives: list[Atom]
    goal: Atom | None


def with_purposes(schema: Schema, domain: Domain, hierarchy: Hierarchy) -> Schema:
    """One loop, with a routine for each step that gives a goal: the steps that lead up to it.

    A schema that has purposes, or no such step, is returned as it is.
    """
    if any(step.goal for step in schema.steps):
        return schema
    readings = [_read(schema, n, step, domain, hierarchy) for n, step in enumerate(schema.steps)]
    routines: dict[object, list[Step]] = {}
    for number, (step, _, _, goal) in enumerate(readings):
        if goal:
            kinds = [fact for fact in step.guards if fact.args[0] in goal.args]
            purpose = frozenset([KeyProperty(END, *goal), *kinds])
            key = (step.head.name, *sorted((goal.args.index(k.args[0]), k.name) for k in kinds))
            routines.setdefault(key, _routine(readings[: number + 1], purpose, schema.task))
    steps = tuple(step for routine in routines.values() for step in routine)
    return replace(schema, plan=(Loop(steps),)) if steps else schema


def _read(
    schema: Schema, number: int, step: Step, domain: Domain, hierarchy: Hierarchy
) -> _Reading:
    """A goal is an effect that the schema has under `end`, or that no operator needs."""
    args = [
        t if t in schema.task.args else f"{t}.{number}.{i}" for i, t in enumerate(step.head.args)
    ]
    renamed = step.bind(dict(zip(step.head.args, args, strict=True)))
    step = replace(renamed, head=Atom(step.head.name, tuple(args)))
    scope = schema.scope.definite | schema.scope.maybe if schema.scope else frozenset()
    stated = {
        fact.name for each in schema.steps for fact in each.features | scope if fact.tag == END
    }
    needed = {c.atom.name for operator in domain.operators for c in operator.conditions}
    for operator in domain.operators:
        parent = hierarchy.parent_action(operator.head)
        if parent and (parent.name, len(parent.args)) == (step.head.name, len(args)):
            binding = dict(zip(parent.args, args, strict=True))
            gives = _kept(operator.changes, binding, hierarchy)
            goals = [atom for atom in gives if atom.name in stated or atom.name not in needed]
            goal = next((atom for atom in goals if atom.name not in operator.exchanged), None)
            return _Reading(step, _kept(operator.conditions, binding, hierarchy), gives, goal)
    return _Reading(step, [], [], None)


def _kept(
    literals: tuple[Literal, ...], binding: dict[str, str], hierarchy: Hierarchy
) -> list[Atom]:
    parents = [hierarchy.parent_fact(atom.bind(binding)) for atom, positive in literals if positive]
    return [parent for parent in parents if parent]


def _routine(readings: list[_Reading], purpose: frozenset[KeyProperty], task: Atom) -> list[Step]:
    """From the last step back, each precondition is traced to the nearest step that gives it."""
    members = {len(readings) - 1}
    same = {term: term for reading in readings for term in reading.step.head.args}
    for number in reversed(range(len(readings))):
        for need in readings[number].needs if number in members else ():
            givers = [
                (earlier, given)
                for earlier, (_, _, gives, goal) in enumerate(readings[:number])
                for given in gives
                if given.name == need.name and not goal
            ]
            for earlier, given in givers[-1:]:
                members.add(earlier)
                for pair in zip(given.bind(same).args, need.bind(same).args, strict=False):
                    old, new = sorted(pair, key=lambda term: term in task.args)
                    same = {term: new if name == old else name for term, name in same.items()}
    return [replace(readings[n].step, purpose=purpose).bind(same) for n in sorted(members)]
