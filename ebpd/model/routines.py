"""A schema as the planner reads it: blocks of routines, each of which serves one goal."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms, fresh, is_variable, shape
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import Loop, Schema, Step


class Routine(NamedTuple):
    """Steps in a row with one purpose. Its variables are its own. `goal` is a concrete literal."""

    steps: tuple[Step, ...]
    goal: Literal | None

    @property
    def goal_args(self) -> Terms:
        return self.goal.atom.args if self.goal else ()

    @property
    def role(self) -> str:
        return self.steps[0].role

    def carried(self, number: int) -> Terms:
        """The goal's variables, and those that the first `number` steps bind for the others."""
        later = terms_in(self.steps[number:])
        bound = [term for step in self.steps[:number] for term in step.head.args if term in later]
        return tuple(dict.fromkeys(filter(is_variable, [*self.goal_args, *bound])))


class Block(NamedTuple):
    """A loop's routines, or one routine that runs at most once."""

    routines: tuple[Routine, ...]
    repeats: bool


def terms_in(steps: Iterable[Step]) -> set[str]:
    return {
        t
        for step in steps
        for args in (step.head.args, *(g.args for g in step.guards))
        for t in args
    }


def concrete_forms(atom: Atom, hierarchy: Hierarchy, taken: Iterable[str] = ()) -> list[Atom]:
    """The atoms whose parent is `atom`. Arguments that abstraction drops become new variables."""
    forms = [atom]
    for concrete, abstract in hierarchy.predicates:
        if abstract and shape(abstract) == shape(atom):
            used = {*taken, *atom.args}
            hidden = {term: fresh(term, used) for term in concrete.args}
            forms.append(concrete.bind(hidden | dict(zip(abstract.args, atom.args, strict=True))))
    return [form for form in dict.fromkeys(forms) if hierarchy.parent_fact(form) == atom]


def runs_of(steps: Iterable[Step]) -> Iterator[tuple[Step, ...]]:
    """The steps of each routine. A step with no purpose is a routine by itself."""
    for (goal, _), run in groupby(steps, key=lambda step: (step.goal, step.role)):
        own = tuple(run)
        yield from [own] if goal else zip(own)


def blocks(schema: Schema, task: dict[str, str], hierarchy: Hierarchy) -> Iterator[Block]:
    """`task` gives the objects for the schema's parameters."""

    def routines(steps: Iterable[Step]) -> Iterator[list[Routine]]:
        for run in runs_of(steps):
            bound = tuple(step.bind(task) for step in run)
            if (goal := bound[0].goal) is None:
                yield [Routine(bound, None)]
            else:
                atom, positive = goal.literal
                forms = concrete_forms(atom, hierarchy, terms_in(bound))
                yield [Routine(bound, Literal(form, positive)) for form in forms]

    for looped, items in groupby(schema.plan, key=lambda item: isinstance(item, Loop)):
        if looped:
            for body in (item.body for item in items if isinstance(item, Loop)):
                yield Block(tuple(each for forms in routines(body) for each in forms), True)
        else:
            steps = [item for item in items if isinstance(item, Step)]
            yield from (Block(tuple(forms), False) for forms in routines(steps))
