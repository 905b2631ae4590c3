"""A schema as the planner reads it: blocks of routines, each of which serves one goal."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import Loop, Schema, Step


class Routine(NamedTuple):
    """Steps in a row with one purpose. Its variables are its own. `goal` is a concrete literal."""

    steps: tuple[Step, ...]
    goal: Literal | None


class Block(NamedTuple):
    """A loop's routines, or one routine that runs at most once."""

    routines: tuple[Routine, ...]
    repeats: bool


def concrete_forms(atom: Atom, hierarchy: Hierarchy) -> list[Atom]:
    """The atoms whose parent is `atom`. Arguments that abstraction drops become new variables."""
    forms = [atom] if hierarchy.parent_fact(atom) == atom else []
    for concrete, abstract in hierarchy.predicates:
        if abstract and (abstract.name, len(abstract.args)) == (atom.name, len(atom.args)):
            hidden = {term: f"{term} hidden" for term in concrete.args}
            forms.append(concrete.bind(hidden | dict(zip(abstract.args, atom.args, strict=True))))
    return list(dict.fromkeys(forms))


def blocks(schema: Schema, task: dict[str, str], hierarchy: Hierarchy) -> Iterator[Block]:
    """`task` gives the objects for the schema's parameters."""

    def routines(steps: Iterable[Step]) -> Iterator[list[Routine]]:
        for goal, run in groupby(steps, key=lambda step: step.goal):
            bound = tuple(step.bind(task) for step in run)
            if goal is None:
                yield from ([Routine((step,), None)] for step in bound)
            else:
                atom, positive = goal.bind(task).literal
                forms = concrete_forms(atom, hierarchy)
                yield [Routine(bound, Literal(form, positive)) for form in forms]

    for looped, items in groupby(schema.plan, key=lambda item: isinstance(item, Loop)):
        if looped:
            for body in (item.body for item in items if isinstance(item, Loop)):
                yield Block(tuple(each for forms in routines(body) for each in forms), True)
        else:
            steps = [item for item in items if isinstance(item, Step)]
            yield from (Block(tuple(forms), False) for forms in routines(steps))
