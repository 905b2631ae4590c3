"""Purposes for a schema that states none, as the paper's own files do not."""

from dataclasses import replace

from ebpd.model.atoms import END, STATIC, Atom, KeyProperty
from ebpd.model.domain import Domain, Operator
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import Loop, Schema, Step


def with_purposes(schema: Schema, domain: Domain, hierarchy: Hierarchy) -> Schema:
    """One loop, with a routine for each step that gives a goal: the steps that lead up to it.

    A schema that has purposes, or no such step, is returned as it is.
    """
    if any(step.goal for step in schema.steps):
        return schema
    reading = _Reading(schema, domain, hierarchy)
    routines: dict[object, list[Step]] = {}
    for number, goal in reading.goals.items():
        routine = reading.routine(number, goal)
        kinds = frozenset(
            (fact.name, fact.args[0] in goal.args) for fact in schema.steps[number].guards
        )
        routines.setdefault((tuple(step.head.name for step in routine), kinds), routine)
    steps = tuple(step for routine in routines.values() for step in routine)
    return replace(schema, plan=(Loop(steps),)) if steps else schema


class _Reading:
    """The steps' abstract preconditions and effects, over variables of each step's own."""

    def __init__(self, schema: Schema, domain: Domain, hierarchy: Hierarchy) -> None:
        self._steps: list[Step] = []
        self._needs: list[list[Atom]] = []
        self._gives: list[list[Atom]] = []
        self._task = schema.task.args
        self.goals: dict[int, Atom] = {}
        scope = schema.scope.definite | schema.scope.maybe if schema.scope else frozenset()
        stated = {f.name for s in schema.steps for f in s.features | scope if f.tag == END}
        needed = {c.atom.name for operator in domain.operators for c in operator.conditions}
        for number, step in enumerate(schema.steps):
            step = step.bind({t: f"{t}/{number}" for t in step.head.args if t not in self._task})
            operator, binding = _operator_for(step.head, domain, hierarchy)
            self._steps.append(step)
            self._needs.append([])
            self._gives.append([])
            for own, literals in (
                (self._needs, operator.conditions),
                (self._gives, operator.changes),
            ):
                for atom, positive in literals:
                    if positive and (kept := hierarchy.parent_fact(atom.bind(binding))):
                        own[-1].append(kept)
                        final = kept.name in stated or atom.name not in needed
                        if own is self._gives and final and atom.name not in operator.exchanged:
                            self.goals.setdefault(number, kept)

    def routine(self, last: int, goal: Atom) -> list[Step]:
        """Each precondition is traced to the nearest earlier step that gives its like."""
        members, same = {last}, {term: term for term in self._task}
        for number in range(last, -1, -1):
            for need in self._needs[number] if number in members else ():
                givers = [
                    (earlier, given)
                    for earlier in range(number)
                    for given in self._gives[earlier]
                    if given.name == need.name and earlier not in self.goals
                ]
                if givers:
                    earlier, given = givers[-1]
                    members.add(earlier)
                    for theirs, ours in zip(given.args, need.bind(same).args, strict=False):
                        same.setdefault(theirs, ours)
        kinds = {fact for fact in self._steps[last].guards if fact.args[0] in goal.args}
        purpose = frozenset({KeyProperty(END, *goal), *(f for f in kinds if f.tag == STATIC)})
        return [replace(self._steps[n], purpose=purpose).bind(same) for n in sorted(members)]


def _operator_for(
    head: Atom, domain: Domain, hierarchy: Hierarchy
) -> tuple[Operator, dict[str, str]]:
    for operator in domain.operators:
        parent = hierarchy.parent_action(operator.head)
        if parent and (parent.name, len(parent.args)) == (head.name, len(head.args)):
            return operator, dict(zip(parent.args, head.args, strict=True))
    return Operator(head.name, ()), {}
