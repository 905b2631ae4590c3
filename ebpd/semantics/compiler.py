"""Compiling a schema to methods, once for the planner, the learner and the prover alike."""

from collections.abc import Container, Iterator, Sequence
from itertools import groupby

from ebpd.model.atoms import Literal, Terms
from ebpd.model.domain import Domain, Operator
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import CLOSING, PURPOSE, Loop, Schema, Step, routines_in
from ebpd.semantics.clearing import Clearing
from ebpd.semantics.intent import with_purposes
from ebpd.semantics.methods import (
    TRIP,
    Achievable,
    Block,
    Method,
    Option,
    concrete_forms,
    kind_of,
    terms_of_steps,
)
from ebpd.semantics.sorts import Sorts, sorts_of_types
from ebpd.semantics.steps import Instance, dropped, instances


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
                clearing = Clearing(self._domain, self._sorts, methods := sum(routines, ()))
                blocks.append(Block(tuple(map(clearing.with_subgoals, methods)), True))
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
            forms = concrete_forms(atom, self._hierarchy, terms_of_steps(steps))
            goals = [Literal(form, positive) for form in forms]
        for goal in goals:
            own = goal.atom.args if goal else ()
            taken, operators = {*terms_of_steps(steps), *own, *task}, self._domain.operators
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


def _subject(terms: Terms, actions: list[Instance], fluents: Container[str]) -> frozenset[str]:
    """`terms`, and all that static facts or the first step's preconditions link to them."""
    first = [each for action in actions[:1] for each in action.conditions]
    statics = [c for action in actions for c in action.conditions if c.atom.name not in fluents]
    links = [set(atom.args) for atom, positive in first + statics if positive]
    found = set(terms)
    while more := [link for link in links if link & found and link - found]:
        found.update(*more)
    return frozenset(found)
