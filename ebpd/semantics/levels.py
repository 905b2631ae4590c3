"""A problem whose levels are objects, read as one with numbers.

Where travel drains a counter, or a goal asks for a level, the learner and the planner work on that
reading. Its operators lack the parameters for levels, which are put back into what they give.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import count

from ebpd.model.atoms import Atom, Literal, Plan, Shape, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.hierarchy import Hierarchy, Rule
from ebpd.model.numeric import ASSIGN, INCREASE, comparison
from ebpd.model.problem import Problem
from ebpd.model.schema import Loop, Schema, Step
from ebpd.semantics.counters import RANK, Counter, Lost, UnreadableError, counters_in, counting
from ebpd.semantics.gauges import gauges_of
from ebpd.semantics.trends import is_trend, term_of, trend, trends_of


class Levels:
    """A domain and a problem with these counters as numbers, and the way there and back."""

    def __init__(self, domain: Domain, problem: Problem, counters: list[Counter]) -> None:
        self._written: dict[Shape, tuple[Operator, dict[str, Lost], Operator]] = {}
        self._counters = {each.predicate: each for each in counters}
        operators = []
        for operator in domain.operators:
            counted, lost = operator, dict[str, Lost]()
            for counter in counters:
                counted = counting(counted, counter, lost)
            operators.append(replace(counted, timing=None))
            self._written[shape(operator.head)] = operator, lost, counted
        self._counted = {shape(each[2].head): each for each in self._written.values()}
        self.domain = replace(domain, operators=tuple(operators))
        values = {
            Atom(RANK + each.chain, (level,)): Decimal(number)
            for each in counters
            for number, level in enumerate(each.levels)
        }

        def value(fact: Atom) -> tuple[Atom, Decimal]:
            counter = self._counters[shape(fact)]
            return counter.term(fact), values[
                Atom(RANK + counter.chain, (fact.args[counter.place],))
            ]

        facts = {fact for fact in problem.init if shape(fact) in self._counters}
        goals = {goal for goal in problem.goal if shape(goal.atom) in self._counters}
        self._start = dict(map(value, facts))
        compared = [Literal(comparison("=", *value(atom)), sign) for atom, sign in sorted(goals)]
        self.problem = replace(
            problem,
            init=problem.init - facts,
            goal=problem.goal - goals,
            goal_formulas=(*problem.goal_formulas, *compared),
            values={**problem.values, **values, **self._start},
        )

    def action(self, written: Atom) -> Atom:
        """An action or a step's head, without its levels."""
        if shape(written) not in self._written:
            return written
        operator, lost, _ = self._written[shape(written)]
        pairs = zip(operator.variables, written.args, strict=True)
        return Atom(written.name, tuple(term for name, term in pairs if name not in lost))

    def hierarchy(self, written: Hierarchy) -> Hierarchy:
        rules = [Rule(self.action(old), new and self.action(new)) for old, new in written.operators]
        return replace(written, operators=tuple(rules))

    def schema(self, written: Schema) -> Schema:
        """The schema without its steps' levels, and without what it says of them."""
        heads = [step.head for step in written.steps]
        gone = {t for head in heads for t in head.args} - {
            t for h in heads for t in self.action(h).args
        }

        def counted(step: Step) -> Step:
            features, purpose = (
                frozenset(f for f in facts if gone.isdisjoint(f.args))
                for facts in (step.features, step.purpose)
            )
            return Step(self.action(step.head), features, purpose, step.role)

        return _with_steps(written, counted)

    def written_schema(self, schema: Schema) -> Schema:
        """A schema of the counting domain, with a new variable for each level of each step."""
        fresh = (f"?level-{number}" for number in count(1))

        def head(atom: Atom, names: Iterator[str] | None = None) -> Atom:
            if shape(atom) not in self._counted:
                return atom
            (operator, lost, _), args = self._counted[shape(atom)], iter(atom.args)
            own = (
                next(args) if v not in lost else next(names) if names else v
                for v in operator.variables
            )
            return Atom(atom.name, tuple(own))

        hierarchy = schema.hierarchy or Hierarchy()
        rules = [Rule(head(old), new and head(new)) for old, new in hierarchy.operators]
        schema = _with_steps(schema, lambda step: replace(step, head=head(step.head, fresh)))
        return replace(schema, hierarchy=replace(hierarchy, operators=tuple(rules)))

    def written_plan(self, plan: Plan) -> Plan:
        """The plan with the levels that each action passes through."""
        now, ranks, actions = dict(self._start), self.problem.values, []
        for action in plan:
            operator, lost, counted = self._counted[shape(action)]
            binding = dict(zip(counted.variables, action.args, strict=True))
            for name, (counter, term, offset) in lost.items():
                binding[name] = counter.levels[int(now[term.bind(binding)]) + offset]
            for kind, term, by in (each.bind(binding) for each in counted.updates):
                if term in now:
                    amount = by if isinstance(by, Decimal) else ranks[Atom(*by)]
                    now[term] = (
                        amount
                        if kind == ASSIGN
                        else now[term] + (amount if kind == INCREASE else -amount)
                    )
            actions.append(operator.head.bind(binding))
        return tuple(actions)


def levels_of(
    domain: Domain, hierarchy: Hierarchy, problem: Problem, schema: Schema | None = None
) -> Levels | None:
    """The reading with numbers, if there are counters and it serves a purpose.

    It does where travel drains one. It also does where the schema counts, or with no schema yet,
    where a goal is a level that takes work to raise, or an operator does nothing but refill one.
    """
    renames = hierarchy.predicates or any(new and new != old for old, new in hierarchy.operators)
    if renames or len(domain.operators_named) < len(domain.operators):
        return None
    if not (counters := counters_in(domain, problem)):
        return None
    chains = {each.chain for each in counters if _is_backwards(each, domain, problem, schema)}
    try:
        levels = Levels(
            domain, problem, [c.reversed() if c.chain in chains else c for c in counters]
        )
    except UnreadableError:
        return None
    names, operators = {each.predicate[0] for each in counters}, levels.domain.operators
    if schema:
        counts = any(
            is_trend(s.goal.literal) and term_of(s.goal.literal)[0].name in names
            for s in schema.steps
            if s.goal
        )
    else:
        wanted = {goal.atom.name for goal in problem.goal} & names
        own = [op for op in operators if wanted & {each.term.name for each in op.updates}]
        counts = any(
            len(op.updates) > 1
            or op.changes
            or any(c.atom.name in domain.fluents for c in op.conditions)
            for op in own
        )
    drained = gauges_of(levels.domain, {op.name for op in operators if op.exchanged})
    refilled = any(
        each.kind == ASSIGN and each.term.name in names and not op.changes
        for op in operators
        for each in op.updates
    )
    if schema and _guards_levels(schema, levels, counters):
        return None
    return (
        levels
        if counts or (refilled and not schema) or any(each.term.name in names for each in drained)
        else None
    )


def _guards_levels(schema: Schema, levels: Levels, counters: list[Counter]) -> bool:
    """Whether a step demands more of a level than the chain that its operator follows anyway."""
    chains = {each.chain for each in counters}
    return any(
        guard.name not in chains and not set(guard.args) <= {*levels.action(step.head).args}
        for step in schema.steps
        for guard in step.guards
        if not set(guard.args).isdisjoint(set(step.head.args) - set(levels.action(step.head).args))
    )


def _is_backwards(
    counter: Counter, domain: Domain, problem: Problem, schema: Schema | None
) -> bool:
    """Whether its chain runs against the schema's trends, or else from the goals to the start."""
    if schema:
        stated = {(step.head.name, step.goal.name) for step in schema.steps if step.goal}
        own = [
            (operator.name, term_of(each))
            for operator in domain.operators
            for each in trends_of(counting(operator, counter, {}))
        ]
        agree, differ = ({(n, trend(t, way * s).atom.name) for n, (t, s) in own} for way in (1, -1))
        return bool(stated & (differ - agree))
    rank = {level: number for number, level in enumerate(counter.levels)}
    start, end = (
        {
            counter.term(fact): rank[fact.args[counter.place]]
            for fact in facts
            if shape(fact) == counter.predicate
        }
        for facts in (problem.init, [goal.atom for goal in problem.goal])
    )
    return sum(level - start.get(term, level) for term, level in end.items()) < 0


def _with_steps(schema: Schema, change: Callable[[Step], Step]) -> Schema:
    plan = (
        Loop(tuple(map(change, i.body))) if isinstance(i, Loop) else change(i) for i in schema.plan
    )
    return replace(schema, plan=tuple(plan))
