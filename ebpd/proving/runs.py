"""A schema's routines as runs of concrete operators, alone and joined end to end."""

from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

from ebpd.model.atoms import Literal, fresh, is_variable
from ebpd.model.domain import Domain
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import Schema
from ebpd.proving.drafts import matching, types_in
from ebpd.proving.evidence import Evidence
from ebpd.proving.linking import Linker
from ebpd.semantics.steps import Instance

_MOST_READINGS = 8  # of a routine whose steps each stand for several operators


class Course(NamedTuple):
    """Operators in a row, and the goals that they meet."""

    uses: list[Instance]
    goals: list[Literal]

    @property
    def terms(self) -> set[str]:
        return {term for use in self.uses for term in use.args}

    def bind(self, binding: dict[str, str]) -> "Course":
        return Course([u.bind(binding) for u in self.uses], [g.bind(binding) for g in self.goals])


class Concretizer:
    def __init__(self, domain: Domain, hierarchy: Hierarchy, schema: Schema) -> None:
        self._domain, self._hierarchy, self._task = domain, hierarchy, schema.task.args
        self._evidence = Evidence(schema, hierarchy)

    def readings(self, choices: list[list[Instance]]) -> list[list[Instance]]:
        """The choices of an operator for each step."""
        return [list(uses) for uses in islice(product(*choices), _MOST_READINGS)]

    def runs(self, readings: list[list[Instance]], goal: Literal) -> Iterator[Course]:
        """Those in which some operator meets the goal."""
        shown = self._hierarchy.parent_fact(goal.atom)
        hidden = set(goal.atom.args) - set(shown.args if shown else ())
        for uses in readings:
            effects = [atom for use in uses for atom, sign in use.changes if sign == goal.positive]
            links = [matching(goal.atom, effect, hidden, {}) for effect in effects]
            for link in [each for each in links if each is not None][:1]:
                yield self.linked(Course(list(uses), [goal.bind(link)]))

    def linked(self, run: Course) -> Course:
        for number in range(1, len(run.uses)):
            run = self._linked(run, number)
        return run.bind(self._borrowed(run))

    def _borrowed(self, run: Course) -> dict[str, str]:
        """Where it uses up the same of its goal's object and of another, its own will do.

        The other might be some other goal's, as a glass to mix in is.
        """
        own, types = set(run.goals[0].atom.args), types_in(self._domain, run.uses)
        spent = [
            a for u in run.uses for a, sign in u.changes if not sign and Literal(a) in u.conditions
        ]
        return {
            other: term
            for first, second in product(spent, repeat=2)
            if first.name == second.name and len(first.args) == len(second.args) == 1
            for term, other in [(*first.args, *second.args)]
            if term in own and is_variable(other) and other not in {*own, *self._task}
            if types[term] == types[other] != frozenset(self._domain.supertypes)
        }

    def _linked(self, run: Course, number: int) -> Course:
        """Only the variables that no other step has are open."""
        others = Course([*run.uses[:number], *run.uses[number + 1 :]], [])
        known = {*self._task, *others.terms, *run.goals[0].atom.args}
        linker = Linker(self._domain, run.uses[number], run.uses[:number], run.uses, known)
        linker.take()
        linker.agree(self._evidence)
        linker.give_back()
        return run.bind(linker.binding)

    def joined(self, first: Course, second: Course) -> Course | None:
        """`second` after `first`, if it can go on from something that `first` has left."""
        known = {*self._task, *first.terms}
        taken = known | second.terms
        own = [term for term in sorted(second.terms) if is_variable(term)]
        second = second.bind({term: fresh(term, taken) for term in own if term not in self._task})
        goals, uses = first.goals + second.goals, first.uses + second.uses
        linker = Linker(self._domain, second.uses[0], first.uses, uses, known)
        linker.take(restored=False)
        if not linker.binding:
            linker.finish()
        return Course(uses, goals).bind(linker.binding) if linker.binding else None
