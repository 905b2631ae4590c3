"""A schema, compiled to methods as in a hierarchical goal network.

A *method* is one routine of the schema: a goal, and steps that are resolved to concrete operators.
Each precondition of those is of one of three kinds:

- *achievable*, if an operator that abstraction drops can bring it about, as travel does;
- a *subgoal*, if a clearing method of the same loop can;
- a *filter* otherwise: it must hold, and so it selects the objects.

For `(drop ?hoist ?crate ?surface ?place)`, say, `(clear ?surface)` is a subgoal.
"""

from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Shape, Terms, fresh, is_variable, shape, within
from ebpd.model.domain import Domain, Operator
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import CLEARING, CLOSING, PURPOSE, Loop, Schema, Step, routines_in
from ebpd.semantics.intent import with_purposes
from ebpd.semantics.regression import net_effects
from ebpd.semantics.sorts import Sorts, sorts_of_types
from ebpd.semantics.steps import Instance, dropped, instances
from ebpd.semantics.trends import is_trend, remedies_in

TRIP = "trip"  # the role of a method that no routine stands behind: dropped operators do it all


class Achievable(NamedTuple):
    """A precondition, and the dropped operators that may achieve it.

    If `only_so`, no kept operator may, so it is out of reach wherever those cannot get.
    """

    literal: Literal
    achievers: tuple[Operator, ...]
    only_so: bool


class Option(NamedTuple):
    """One concrete operator for a step, with its preconditions by kind."""

    action: Instance
    filters: tuple[Literal, ...]
    achievable: tuple[Achievable, ...]
    subgoals: tuple[Literal, ...] = ()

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
        return {*every, *self.goal_args, *_terms_in(self.steps)}

    def achieves(self, start: int = 0) -> list[Literal]:
        """What it may be called for, from that step on: its goal or, if it is a clearing method,
        all that it does to its subject."""
        if self.role != CLEARING:
            return [self.goal] if self.goal else []
        own = [e for e in net_effects(self.actions[start:]) if within(e.atom.args, self.subject)]
        return [self.goal, *own] if self.goal and is_trend(self.goal) else own

    def carried(self, number: int) -> Terms:
        """The goal's variables, and those that the first `number` steps bind for the others."""
        later = _terms_in(self.steps[number:])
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


class Compiler:
    """`sorts` tell which objects an operator can change, and so which precondition it achieves."""

    def __init__(self, domain: Domain, hierarchy: Hierarchy, sorts: Sorts) -> None:
        self._domain, self._hierarchy, self._sorts = domain, hierarchy, sorts
        self._dropped = dropped(domain.operators, hierarchy)
        self._kept = [each for each in domain.operators if hierarchy.parent_action(each.head)]

    def blocks(self, schema: Schema, task: dict[str, str]) -> list[Block]:
        """The schema's loops and single routines. `task` gives the objects for its parameters."""
        blocks: list[Block] = []
        plan = with_purposes(schema, self._domain, self._hierarchy).plan
        for _, items in groupby(plan, key=lambda item: isinstance(item, Loop) and id(item)):
            first, *_ = own = list(items)
            steps = (
                first.body if isinstance(first, Loop) else [s for s in own if isinstance(s, Step)]
            )
            routines = [tuple(self._methods(each, task)) for each in routines_in(steps)]
            if isinstance(first, Loop):
                blocks.append(Block(_with_subgoals(sum(routines, ()), self._domain), True))
            else:
                blocks += [Block(methods, False) for methods in routines]
        return blocks

    def program(self, schema: Schema, task: dict[str, str]) -> list[Block]:
        """The blocks, with the trips last, and also before whatever closes a bracket."""
        trips, program = self._trips(), []
        for block in self.blocks(schema, task):
            program += [*trips, block] if any(m.role == CLOSING for m in block.methods) else [block]
        return program + trips

    def _methods(self, routine: Sequence[Step], task: dict[str, str]) -> Iterator[Method]:
        """One for each concrete goal that the routine's abstract goal stands for."""
        steps = tuple(step.bind(task) for step in routine)
        goals: list[Literal | None] = [None]
        if stated := steps[0].goal:
            atom, positive = stated.literal
            forms = concrete_forms(atom, self._hierarchy, _terms_in(steps))
            goals = [Literal(form, positive) for form in forms]
        for goal in goals:
            own = goal.atom.args if goal else ()
            taken, operators = {*_terms_in(steps), *own, *task}, self._domain.operators
            options = tuple(
                tuple(map(self._option, instances(step.head, operators, self._hierarchy, taken)))
                for step in steps
            )
            actions = [each[0].action for each in options if each]
            subject = _subject(own, actions, self._domain.fluents)
            yield Method(goal, steps[0].role if goal else PURPOSE, steps, options, subject)

    def _trips(self) -> list[Block]:
        """For each effect of a dropped operator, a method whose one step only needs that effect.

        So a goal such as `(at truck1 depot)` is met by the refinement of that step. What cannot
        move without help goes first, as a truck does before its driver.
        """
        trips: dict[object, Method] = {}
        unaided, fluents = set[object](), self._domain.fluents
        for operator in self._dropped:
            asked = {each.atom.name for each in operator.conditions} & fluents
            for goal in operator.changes:
                own = goal.atom.args
                key = kind_of(goal), *(frozenset(self._sorts.range(operator, t)) for t in own)
                unaided.update([key] if asked <= {goal.atom.name} else [])
                parameters = tuple(each for each in operator.parameters if each.name in own)
                unary = [
                    c for c in operator.conditions if c.atom.args in [*zip(own)] and c.positive
                ]
                kinds = tuple(each for each in unary if each.atom.name not in fluents)
                arrive = Instance(Operator(goal.atom.name, parameters, kinds, (goal,)), {})
                options = ((self._option(arrive),),)
                trips.setdefault(
                    key, Method(goal, TRIP, (Step(goal.atom),), options, frozenset(own))
                )
        aided = tuple(method for key, method in trips.items() if key not in unaided)
        return [Block(aided, True), Block(tuple(trips.values()), True)]

    def _option(self, action: Instance) -> Option:
        filters, achievable = list(action.equalities), []
        operator, can_achieve = action.operator, self._sorts.can_achieve
        for literal in operator.conditions:
            achievers = tuple(op for op in self._dropped if can_achieve([op], literal, operator))
            if achievers:
                only_so = not can_achieve(self._kept, literal, operator)
                achievable.append(Achievable(literal.bind(action.binding), achievers, only_so))
            else:
                filters.append(literal.bind(action.binding))
        return Option(action, tuple(filters), tuple(achievable))


def methods_of(schema: Schema, domain: Domain, hierarchy: Hierarchy) -> list[Method]:
    """The schema's methods for any problem, with the task's parameters left as variables."""
    task = {name: name for name in schema.task.args}
    blocks = Compiler(domain, hierarchy, sorts_of_types(domain)).blocks(schema, task)
    return [method for block in blocks for method in block.methods]


def _with_subgoals(methods: tuple[Method, ...], domain: Domain) -> tuple[Method, ...]:
    """The methods of one loop, with the filters that its clearing methods achieve as subgoals.

    Only a fact about the subject is one: any other is met by choosing its objects well. A
    comparison is one if any method moves a quantity the way that it wants.
    """
    clearable = {
        kind_of(literal)
        for method in methods
        if (method.role == CLEARING or is_trend(method.goal)) and all(method.options)
        for start in range(len(method.steps))
        for literal in method.achieves(start)
    }

    def is_subgoal(literal: Literal, subject: frozenset[str]) -> bool:
        if not clearable.isdisjoint(map(kind_of, remedies_in(domain, literal))):
            return True
        return kind_of(literal) in clearable and within(literal.atom.args, subject)

    def split(option: Option, subject: frozenset[str]) -> Option:
        own = [each for each in option.filters if is_subgoal(each, subject)]
        filters = tuple(each for each in option.filters if each not in own)
        return option._replace(filters=filters, subgoals=tuple(own))

    return tuple(
        m._replace(options=tuple(tuple(split(o, m.subject) for o in step) for step in m.options))
        for m in methods
    )


def _subject(terms: Terms, actions: list[Instance], fluents: Container[str]) -> frozenset[str]:
    """`terms`, and all that static facts or the first step's preconditions link to them."""
    first = [each for action in actions[:1] for each in action.conditions]
    statics = [c for action in actions for c in action.conditions if c.atom.name not in fluents]
    links = [set(atom.args) for atom, positive in first + statics if positive]
    found = set(terms)
    while more := [link for link in links if link & found and link - found]:
        found.update(*more)
    return frozenset(found)


def _terms_in(steps: Iterable[Step]) -> set[str]:
    lists = (args for step in steps for args in (step.head.args, *(g.args for g in step.guards)))
    return {term for args in lists for term in args}
