"""Counters: predicates whose argument is a level on a chain of objects.

Without numeric fluents, a count is a fact such as `(battery l3)`, with a chain `(next l2 l3)`.
`(battery ?l) (next ?less ?l)`, with a swap for `(battery ?less)`, then means "at least 1, and
decrease by 1".
"""

from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Shape, Terms, is_variable, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.formula import free_variables, literals_in
from ebpd.model.numeric import ASSIGN, DECREASE, INCREASE, Update, comparison, terms_in
from ebpd.model.problem import Problem
from ebpd.semantics.travel import swaps

RANK = "rank:"  # with a chain's name, the function that gives each of its levels' numbers


class Counter(NamedTuple):
    """A predicate with a level at position `place`. Its `levels` are in the order of `chain`.

    That is from the first argument of a `chain` fact to the second, or back if `step` is -1.
    """

    predicate: Shape
    place: int
    chain: str
    levels: Terms
    step: int = 1

    def term(self, fact: Atom) -> Atom:
        return Atom(fact.name, fact.args[: self.place] + fact.args[self.place + 1 :])

    def reversed(self) -> "Counter":
        return self._replace(levels=self.levels[::-1], step=-self.step)


class Lost(NamedTuple):
    """A parameter that is gone: it is the level that lies `offset` above that of `term`."""

    counter: Counter
    term: Atom
    offset: int


class UnreadableError(Exception):
    """An operator does more with a level than count."""


def counters_in(domain: Domain, problem: Problem) -> list[Counter]:
    """The predicates that every operator only counts with, along one chain of the problem's."""
    found: dict[Shape, Counter] = {}
    for operator in domain.operators:
        for swap in swaps(operator):
            places = [n for n in range(len(swap.here.args)) if n not in swap.kept]
            for (name, args), positive in operator.conditions if len(places) == 1 else ():
                links = positive and len(args) == 2 and swap.here.args[places[0]] in args
                if links and name not in domain.fluents and name in domain.predicates_named:
                    counter = Counter(shape(swap.here), places[0], name, ())
                    if counter.predicate not in found and _only_counts(domain, counter):
                        found[counter.predicate] = counter._replace(levels=_chain(problem, name))
    return [each for each in found.values() if _fits(domain, problem, each)]


def _only_counts(domain: Domain, counter: Counter) -> bool:
    try:
        for operator in domain.operators:
            counting(operator, counter, {})
    except UnreadableError:
        return False
    return not domain.axioms


def _chain(problem: Problem, name: str) -> Terms:
    """The objects in the order of a relation, if its facts make one path."""
    pairs = [fact.args for fact in problem.static if shape(fact) == (name, 2)]
    after = {pair[0]: pair[1] for pair in pairs}
    levels = list(after.keys() - after.values())
    if len(levels) != 1 or len(set(after.values())) != len(pairs):
        return ()
    while levels[-1] in after:
        levels.append(after[levels[-1]])
    return tuple(levels) if len(levels) == len(pairs) + 1 else ()


def _fits(domain: Domain, problem: Problem, counter: Counter) -> bool:
    """Whether each thing has one level at most, and that and its goal's are on the chain."""
    facts = [fact for fact in problem.init if shape(fact) == counter.predicate]
    goals = [goal.atom for goal in problem.goal if shape(goal.atom) == counter.predicate]
    inner = (each.atom for formula in problem.goal_formulas for each in literals_in(formula))
    kinds = {{**domain.constants, **problem.objects}.get(name) for name in counter.levels[:1]}
    kinds |= {problem.objects[name] for name in counter.levels if name in problem.objects}
    return (
        len(kinds) == 1
        and len(set(map(counter.term, facts))) == len(facts)
        and {fact.args[counter.place] for fact in facts + goals} <= set(counter.levels)
        and counter.predicate not in map(shape, inner)
    )


def counting(operator: Operator, counter: Counter, lost: dict[str, Lost]) -> Operator:
    """The operator with numbers in place of a counter. The parameters that go are put in `lost`."""

    def own(literals: Iterable[Literal]) -> list[Literal]:
        return [each for each in literals if shape(each.atom) == counter.predicate]

    def number(level: str) -> Atom:
        return Atom(RANK + counter.chain, (level,))

    conditions, effects, updates = list(operator.conditions), own(operator.effect), list[Update]()
    for needed in own(conditions):
        term, level = counter.term(needed.atom), needed.atom.args[counter.place]
        changes = [each for each in effects if counter.term(each.atom) == term]
        new = [atom.args[counter.place] for atom, positive in changes if positive]
        if not needed.positive or (changes and (len(new) != 1 or needed.negated() not in changes)):
            raise UnreadableError
        offsets, links = _offsets(level, conditions, counter)
        effects = [each for each in effects if each not in changes]
        conditions = [each for each in conditions if each != needed]
        rest = [each for each in conditions if each not in links]
        is_set = bool(new) and new[0] not in offsets
        if is_variable(level) and not any(t in offsets for each in rest for t in each.atom.args):
            lost |= {name: Lost(counter, term, offset) for name, offset in offsets.items()}
            least, most = -min(offsets.values()), len(counter.levels) - 1 - max(offsets.values())
            rises = max(offsets.values()) > 0
            conditions = rest + [Literal(comparison("<=", term, Decimal(most)))] * rises
            conditions += [Literal(comparison(">=", term, Decimal(least)))] * (
                least > 0 or not rises
            )
        elif is_set or not is_variable(level):
            conditions.append(Literal(comparison("=", term, number(level))))
        else:
            raise UnreadableError
        for after in new:
            by = offsets.get(after, 0)
            step = Update(INCREASE if by > 0 else DECREASE, term, Decimal(abs(by)))
            updates.append(Update(ASSIGN, term, number(after)) if is_set else step)
    others = tuple(each for each in operator.effect if shape(each.atom) != counter.predicate)
    result = replace(
        operator,
        parameters=tuple(each for each in operator.parameters if each.name not in lost),
        static=(),
        precondition=tuple(conditions),
        effect=others,
        updates=(*operator.updates, *updates),
    )
    formulas = [*result.formulas, *(each.condition for each in result.conditional)]
    amounts = [*result.costs, *(by for _, by in (result.timing.duration if result.timing else ()))]
    amounts += [each for update in result.possible_updates for each in update[1:]]
    literals = [
        *result.conditions,
        *result.possible_effects,
        *(e for f in formulas for e in literals_in(f)),
    ]
    used = {
        *(t for each in literals for t in free_variables(each)),
        *(t for a in terms_in(*amounts) for t in a.args),
    }
    if effects or own(literals) or not used.isdisjoint(lost):
        raise UnreadableError
    return result


def _offsets(
    level: str, conditions: list[Literal], counter: Counter
) -> tuple[dict[str, int], list[Literal]]:
    """The variables that the chain links to a level, each with its distance; and those links."""
    offsets, links = {level: 0}, list[Literal]()
    chain = [c for c in conditions if c.positive and shape(c.atom) == (counter.chain, 2)]
    for _ in chain:
        for link in (each for each in chain if all(map(is_variable, each.atom.args))):
            low, high = link.atom.args[:: counter.step]
            if (low in offsets) != (high in offsets):
                offsets |= {high: offsets[low] + 1} if low in offsets else {low: offsets[high] - 1}
                links.append(link)
    return offsets, links
