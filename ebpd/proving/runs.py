"""A schema's routines as runs of concrete operators, alone and joined end to end."""

from collections.abc import Iterator
from itertools import islice, product
from typing import NamedTuple

from ebpd.model.atoms import Literal, fresh, is_variable
from ebpd.model.domain import Domain
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import Schema
from ebpd.proving.drafts import matching
from ebpd.proving.evidence import Evidence
from ebpd.proving.linking import Linker
from ebpd.semantics.methods import Method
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

    def runs(self, method: Method, goal: Literal) -> Iterator[Course]:
        """The choices of an operator for each step, in which some operator meets the goal."""
        choices = [[option.action for option in options] for options in method.options]
        shown = self._hierarchy.parent_fact(goal.atom)
        hidden = set(goal.atom.args) - set(shown.args if shown else ())
        for uses in islice(product(*choices), _MOST_READINGS):
            effects = [atom for use in uses for atom, sign in use.changes if sign == goal.positive]
            links = [matching(goal.atom, effect, hidden, {}) for effect in effects]
            for link in [each for each in links if each is not None][:1]:
                run = Course(list(uses), [goal.bind(link)])
                for number in range(1, len(uses)):
                    run = self._linked(run, number)
                yield run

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
        return Course(uses, goals).bind(linker.binding) if linker.binding else None
