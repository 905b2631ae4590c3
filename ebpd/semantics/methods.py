"""A schema, compiled to methods as in a hierarchical goal network.

A *method* is one routine of the schema: a goal, and steps that are resolved to concrete operators.
Each precondition of those is of one of three kinds:

- *achievable*, if an operator that abstraction drops can bring it about, as travel does;
- a *subgoal*, if a clearing method of the same loop can;
- a *filter* otherwise: it must hold, and so it selects the objects.

For `(drop ?hoist ?crate ?surface ?place)`, say, `(clear ?surface)` is a subgoal.
"""

from collections.abc import Iterable
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Shape, Terms, fresh, is_variable, shape, within
from ebpd.model.domain import Operator
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import CLEARING, Step
from ebpd.semantics.regression import net_effects
from ebpd.semantics.steps import Instance
from ebpd.semantics.trends import is_trend

TRIP = "trip"  # the role of a method that no routine stands behind: dropped operators do it all


class Achievable(NamedTuple):
    """A precondition, and the dropped operators that may achieve it.

    If `only_so`, no kept operator may, so it is out of reach wherever those cannot get.
    """

    literal: Literal
    achievers: tuple[Operator, ...]
    only_so: bool


class Option(NamedTuple):
    """One concrete operator for a step, with its preconditions by kind.

    The subgoals are met before the method's first step, but for the `late` ones. They can be met
    together only for objects that are `apart`: the hand that holds is not the free one.
    """

    action: Instance
    filters: tuple[Literal, ...]
    achievable: tuple[Achievable, ...]
    subgoals: tuple[Literal, ...] = ()
    late: tuple[Literal, ...] = ()
    apart: tuple[Literal, ...] = ()

    @property
    def required(self) -> tuple[Literal, ...]:
        """The preconditions that refinement cannot supply."""
        return self.filters + self.subgoals


class Method(NamedTuple):
    """`options` has the operators for each of the `steps`. The variables are the method's own.

    The `subject` is the terms that the goal determines, such as the block that lies on the one to
    be cleared. The others are left to the planner's choice.
    """

    goal: Literal | None
    role: str
    steps: tuple[Step, ...]
    options: tuple[tuple[Option, ...], ...]
    subject: frozenset[str]

    @property
    def goal_args(self) -> Terms:
        return self.goal.atom.args if self.goal else ()

    @property
    def actions(self) -> list[Instance]:
        """The first operator for each step."""
        return [options[0].action for options in self.options]

    @property
    def terms(self) -> set[str]:
        every = (term for options in self.options for each in options for term in each.action.args)
        return {*every, *self.goal_args, *terms_of_steps(self.steps)}

    def achieves(self, start: int = 0) -> list[Literal]:
        """What it may be called for, from that step on: its goal or, if it is a clearing method,
        all that it does to its subject, and any fact that its only step uses up."""
        if self.role != CLEARING:
            return [self.goal] if self.goal else []
        effects, first = net_effects(self.actions[start:]), self.actions[start].conditions
        ends = [each.negated() for each in first if each.positive and len(self.steps) == 1]
        own = [each for each in effects if within(each.atom.args, self.subject) or each in ends]
        return [self.goal, *own] if self.goal and is_trend(self.goal) else own

    def carried(self, number: int) -> Terms:
        """The goal's variables, and those that the first `number` steps bind for the others."""
        later = terms_of_steps(self.steps[number:])
        bound = [term for step in self.steps[:number] for term in step.head.args if term in later]
        return tuple(dict.fromkeys(filter(is_variable, [*self.goal_args, *bound])))


class Block(NamedTuple):
    """A loop's methods, or one method that runs at most once."""

    methods: tuple[Method, ...]
    repeats: bool


def kind_of(literal: Literal) -> tuple[Shape, bool]:
    """Its predicate and its sign."""
    return shape(literal.atom), literal.positive


def concrete_forms(atom: Atom, hierarchy: Hierarchy, taken: Iterable[str] = ()) -> list[Atom]:
    """The atoms whose parent is `atom`. Arguments that abstraction drops become new variables."""
    forms = [atom]
    for concrete, abstract in hierarchy.predicates:
        if abstract and shape(abstract) == shape(atom):
            used = {*taken, *atom.args}
            hidden = {term: fresh(term, used) for term in concrete.args}
            forms.append(concrete.bind(hidden | dict(zip(abstract.args, atom.args, strict=True))))
    return [form for form in dict.fromkeys(forms) if hierarchy.parent_fact(form) == atom]


def terms_of_steps(steps: Iterable[Step]) -> set[str]:
    lists = (args for step in steps for args in (step.head.args, *(g.args for g in step.guards)))
    return {term for args in lists for term in args}
