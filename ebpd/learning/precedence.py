"""Goal order: A comes before B if B's routine destroys for good what A's needs, or A's undoes B."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import product
from sys import maxsize
from typing import NamedTuple

from ebpd.learning.replay import START, Event
from ebpd.learning.segments import achievers, final_state
from ebpd.model.atoms import Atom, Literal, Terms, is_variable, shape, substitute, within
from ebpd.model.domain import Domain
from ebpd.model.guarantee import Precedence
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.numeric import is_comparison
from ebpd.model.problem import Problem
from ebpd.model.schema import CLEARING, PURPOSE, Loop, Schema, Step
from ebpd.planning.order import one_way
from ebpd.planning.world import World
from ebpd.query.effort import Deadline, Effort
from ebpd.query.joins import Condition
from ebpd.semantics import regression
from ebpd.semantics.compiler import Compiler
from ebpd.semantics.methods import Method
from ebpd.semantics.steps import dropped


class _Fact(NamedTuple):
    """With the static facts that tie it to the goal of its routine."""

    literal: Literal
    given: tuple[Atom, ...]


class _Use(NamedTuple):
    """A routine, as used for one goal."""

    routine: tuple[Step, ...]
    goal: Literal
    needs: list[_Fact]
    changes: list[_Fact]
    spent: list[_Fact]


class Orderer:
    def __init__(
        self, domain: Domain, hierarchy: Hierarchy, problem: Problem, events: list[Event]
    ) -> None:
        self._domain, self._hierarchy, self._events = domain, hierarchy, events
        self._world = World(domain, hierarchy, problem, Effort(maxsize, Deadline()), seed=0)
        self._compiler = Compiler(domain, hierarchy, self._world.sorts)
        self._moved = {n for op in dropped(domain.operators, hierarchy) for n in op.exchanged}
        self._end = final_state(problem, events)
        self._met_at = {goal: number for goal, (number, _) in achievers(events).items()}

    def ordered(self, schema: Schema) -> Iterator[Schema]:
        """The schema, with the rules that the experience obeys.

        Routines for one predicate may need opposite orders, such as painting upwards and
        downwards. Before it then comes the schema with each of them alone, the most used first.
        """
        pairs = [
            pair
            for block in self._compiler.blocks(schema, {})
            if block.repeats
            for pair in product([u for m in block.methods for u in self._uses(m)], repeat=2)
        ]
        rules = [(use, rule) for use, other in pairs for rule in self._rules(use, other)]
        obeyed = {rule for rule in {rule for _, rule in rules} if self._is_obeyed(rule)}
        obeyed |= {
            rule
            for use, other in pairs
            for rule in self._successions(use, other)
            if self._is_obeyed(rule, strictly=True)
        }
        torn = {use.routine: use.goal for use, rule in rules if rule not in obeyed}
        used = Counter(self._hierarchy.parent_action(e.action) for e in self._events if e.goals)
        names = Counter(action.name for action in used.elements() if action)
        for chosen in sorted(torn, key=lambda routine: -names[routine[-1].head.name]):
            rivals = [
                r for r in torn if r != chosen and torn[r].atom.name == torn[chosen].atom.name
            ]
            if rivals:
                own = {rule for use, rule in rules if use.routine == chosen}
                yield replace(_without(schema, rivals), order=tuple(sorted(obeyed | own)))
        yield replace(schema, order=tuple(sorted(obeyed)))

    def _uses(self, method: Method) -> Iterator[_Use]:
        if not all(method.options):
            return
        fluents = self._domain.fluents
        needs = [e for e in regression.preconditions(method.actions) if not is_comparison(e.atom)]
        changes = regression.net_effects(method.actions)
        statics = [atom for atom, sign in needs if sign and atom.name not in {*fluents, "="}]
        needs += [each for need in needs for each in self._landmarks(need)]
        kept = [n for n in needs if n.atom.name in fluents and n.negated() not in changes]
        for goal in method.achieves():
            if goal.positive or method.role != CLEARING:
                facts = (
                    [n for n in kept if n != goal],
                    changes,
                    [n for n in needs if n.negated() in changes],
                )
                yield _Use(method.steps, goal, *(list(_tied(f, goal, statics)) for f in facts))

    def _landmarks(self, need: Literal) -> list[Literal]:
        """What every dropped operator that achieves a precondition asks of that one's objects.

        To be at a tile, a robot must have found it clear.
        """
        asked = []
        operators = dropped(self._domain.operators, self._hierarchy)
        for operator, effect in regression.achievers(operators, need):
            names = dict(zip(effect.args, need.atom.args, strict=True))
            asked.append({c.bind(names) for c in operator.conditions if within(c.atom.args, names)})
        return sorted(set.intersection(*asked)) if asked else []

    def _rules(self, earlier: _Use, later: _Use) -> Iterator[Precedence]:
        goals = earlier.goal, later.goal
        for need, change in product(earlier.needs, later.changes):
            if (rule := _clash(goals, need, change)) and self._is_for_good(later.goal, *change):
                yield rule
        for change in earlier.changes:
            rule = _clash(goals, change, _Fact(later.goal, ()))
            if rule and self._rows([rule.earlier, rule.later], rule.given, ()):
                yield rule

    def _successions(self, earlier: _Use, later: _Use) -> Iterator[Precedence]:
        """The rules for where one job takes over what the last has left, and a static fact must
        relate the two, as when each thing is stacked on a heavier one."""
        for left, taken in product(earlier.changes, later.spent):
            is_handed_on = left.literal.positive and left.literal.atom.name not in self._moved
            own = within(taken.literal.atom.args, later.goal.atom.args)
            if (
                is_handed_on
                and not own
                and later.routine[0].role == earlier.routine[0].role == PURPOSE
            ):
                goals = earlier.goal, later.goal
                if rule := _clash(goals, left, taken._replace(literal=taken.literal.negated())):
                    yield rule

    def _is_for_good(self, goal: Literal, change: Literal, given: tuple[Atom, ...]) -> bool:
        """Whether the experience has such goals, and the change stands at its end for each."""
        facts = [Atom(change.atom.name, row) for row in self._rows([goal], given, change.atom.args)]
        return bool(facts) and all((fact in self._end) == change.positive for fact in facts)

    def _is_obeyed(self, rule: Precedence, strictly: bool = False) -> bool:
        """If `strictly`, it must order some goals, and none that it would order both ways."""
        goals = [rule.earlier, rule.later]
        terms = rule.earlier.atom.args + rule.later.atom.args
        rows = self._rows(goals, rule.given, terms, one_way(rule) if strictly else ())
        if strictly and not rows:
            return False
        for row in rows:
            earlier, later = (goal.bind(dict(zip(terms, row, strict=True))) for goal in goals)
            if earlier == later or self._met_at.get(earlier, START) > self._met_at.get(
                later, START
            ):
                return False
        return True

    def _rows(
        self,
        goals: list[Literal],
        given: Iterable[Atom],
        outputs: Terms,
        also: Iterable[Literal] = (),
    ) -> list[Terms]:
        world = self._world
        conditions = list(map(world.condition, (*map(Literal, given), *also)))
        for atom, positive in goals:
            like = [
                a.args for a, s in world.problem.goal if (shape(a), s) == (shape(atom), positive)
            ]
            conditions.append(Condition(world.new_relation("goals", like), atom.args))
        world.effort.renew()
        return world.query(conditions, outputs).rows()


def _tied(facts: list[Literal], goal: Literal, statics: list[Atom]) -> Iterator[_Fact]:
    """The facts about the goal's objects, or about ones that static facts relate to those."""
    own = set(goal.atom.args)
    for fact in facts:
        others = set(filter(is_variable, fact.atom.args)) - own
        near = [atom for atom in statics if within(atom.args, own | others)]
        ties = tuple(atom for atom in near if own & {*atom.args} and others & {*atom.args})
        for first, second in product(statics, repeat=2) if others and not ties else ():
            between = set(first.args) - own
            if (
                own & {*first.args}
                and between
                and others & {*second.args}
                and not others & between
                and set(second.args) == between | others
            ):
                ties = first, second
        if others <= {term for atom in ties for term in atom.args}:
            yield _Fact(fact, ties)


def _clash(goals: tuple[Literal, Literal], ours: _Fact, theirs: _Fact) -> Precedence | None:
    """The rule for where a fact of the earlier goal's routine is the opposite of the later's."""
    (atom, positive), (other, sign) = ours.literal, theirs.literal
    if shape(atom) != shape(other) or positive == sign:
        return None
    apart = {term: f"{term}'" for term in goals[1].atom.args + other.args if is_variable(term)}
    same = regression.unifier(atom.args, substitute(other.args, apart))
    given = (*ours.given, *(each.bind(apart) for each in theirs.given))
    rule = Precedence(goals[0], goals[1].bind(apart), given)
    return None if same is None else _plainly(_bound(rule, same))


def _bound(rule: Precedence, names: dict[str, str]) -> Precedence:
    given = tuple(dict.fromkeys(atom.bind(names) for atom in rule.given))
    return Precedence(rule.earlier.bind(names), rule.later.bind(names), given)


def _plainly(rule: Precedence) -> Precedence:
    """With its variables numbered in turn, so that equal rules look alike."""
    atoms = (rule.earlier.atom, rule.later.atom, *rule.given)
    variables = dict.fromkeys(t for atom in atoms for t in atom.args if is_variable(t))
    return _bound(rule, {name: f"?x{number}" for number, name in enumerate(variables, 1)})


def _without(schema: Schema, routines: list[tuple[Step, ...]]) -> Schema:
    steps = {step for routine in routines for step in routine}
    plan = [
        Loop(tuple(step for step in item.body if step not in steps))
        if isinstance(item, Loop)
        else item
        for item in schema.plan
    ]
    return replace(schema, plan=tuple(plan))
