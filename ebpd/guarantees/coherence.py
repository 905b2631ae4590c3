"""What the obligations take for granted about a guarantee, and that is checked without a solver."""

from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import combinations

from ebpd.guarantees import smt
from ebpd.model.atoms import Atom, Template, is_variable, shape
from ebpd.model.domain import Domain, Operator, comparisons_in
from ebpd.model.formula import literals_in
from ebpd.model.guarantee import (
    HOLDS,
    REACHABLE,
    Case,
    Claim,
    Guarantee,
    Nested,
    variables_in,
    within,
)
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.numeric import ADDITIVE, SIGNS, Amount, Arithmetic, Comparison, sides
from ebpd.model.schema import Schema
from ebpd.semantics.constructs import DERIVED, NUMERIC, SYMBOLIC, used_by
from ebpd.semantics.travel import Roads, changed_by, has_a_duration, operator_of, roads_of


def incoherences(
    domain: Domain, hierarchy: Hierarchy, schema: Schema, guarantee: Guarantee
) -> Iterator[str]:
    """Only the first is to be relied on: each test assumes that those before it have passed."""
    task, shown = tuple(dict.fromkeys(schema.task.args)), {s.head.name for s in schema.steps}
    for rules, part in guarantee.stages:
        if part.stages:
            yield "a stage has stages of its own"
        for goal, case in rules:
            yield from _misnamed(domain, case, task, [goal.atom])
            yield from _misclaimed(domain, roads_of(domain, part), case.claims)
    for part in guarantee.parts:
        if tuple(name for name, _ in part.parameters) != task:
            yield f"the guarantee's parameters are not those of the task {schema.task}"
        yield from _faults(domain, part, task)
        for goal, step in ((m.goal, s) for m in (*part.methods, *part.crossings) for s in m.steps):
            parent = hierarchy.parent_action(step)
            if parent and not any(name.partition("/")[0] == parent.name for name in shown):
                yield f"the method for {goal} takes steps that are no routine of the schema"


def _faults(domain: Domain, guarantee: Guarantee, task: tuple[str, ...]) -> Iterator[str]:
    steps = [step for method in (*guarantee.methods, *guarantee.crossings) for step in method.steps]
    used: list[Operator] = []
    for name in dict.fromkeys(
        [*(step.name for step in steps), *guarantee.travel, *guarantee.refills]
    ):
        if name not in domain.operators_named:
            yield f"the domain has no operator {name}"
        used += domain.operators_named.get(name, ())
    heads, roads = {shape(operator.head) for operator in used}, roads_of(domain, guarantee)
    metered = {road.operator.name for own in roads.values() for road in own if road.meter}
    metered -= {step.name for step in steps}
    yield from filter(None, (unsupported(domain, each, each.name in metered) for each in used))
    yield from (f"no operator does {step}" for step in steps if shape(step) not in heads)
    for fact in (fact for method in guarantee.methods for fact in method.trips):
        if shape(fact) not in roads:
            yield f"no operator does (reach {fact})"
    yield from _unfixed(domain, guarantee, roads)
    yield from _mismetered(domain, guarantee, roads)
    for case, outer, atoms in _scopes(guarantee):
        yield from _misnamed(domain, case, (*task, *outer), atoms)
        yield from _misclaimed(domain, roads, case.claims)
    for fact in (fact for rule in guarantee.order for fact in rule.given):
        if fact.name in domain.fluents or isinstance(fact.name, Template):
            yield f"a rule of order depends on {fact}, which changes"
    if guarantee.one_way and (
        guarantee.order or any(len(m.trips) != 1 or m.only_travels for m in guarantee.methods)
    ):
        yield "on one-way roads, the proof needs goals in no order, each with one place to go to"


def _unfixed(domain: Domain, guarantee: Guarantee, roads: Roads) -> Iterator[str]:
    """Only crossings may change what a crossing needs, and nothing what another road does."""
    every = [road for own in roads.values() for road in own]
    crossed = changed_by(operator_of(domain, step) for road in every for step in road.steps)
    moved = changed_by(road.operator for road in every) | {name for name, _ in roads}
    worked = changed_by(operator_of(domain, s) for m in guarantee.methods for s in m.steps)
    if sum(bool(road.steps) for road in every) != len(guarantee.crossings):
        yield "a crossing does not take one thing from one place to another"
    for goal, needs, actions in guarantee.crossings:
        free = variables_in(Claim(HOLDS, a) for a in (goal.atom, *actions) if isinstance(a, Atom))
        fixed = all(claim.tag != REACHABLE and claim.reads for claim in within(needs.claims))
        own = set(needs.variables).issuperset((*free, *variables_in(needs.claims)))
        if not (own and fixed and all(isinstance(action, Atom) for action in actions)):
            yield f"the crossing to {goal} depends on goals, trips or the task"
    for own_roads in roads.values():
        marked = changed_by(road.operator for road in own_roads) | crossed
        for road in own_roads:
            changing = worked | moved | (set() if road.steps else crossed)
            unfixed = [claim for claim in road.conditions if claim.reads & changing]
            for claim in (*unfixed, *(gate for gate in road.gates if gate.reads & marked)):
                yield f"{road.operator.name} is no travel on a fixed map: {claim.atom} changes"
            others = {
                atom.name for s in road.steps for atom, _ in operator_of(domain, s).possible_effects
            }
            for name in (others - {road.here.name}) | {mark.name for mark in road.marks}:
                if any(name == mover for mover, _ in roads):
                    yield f"{road.operator.name} is no travel of one thing: it also changes {name}"
    premises = [claim for clause in guarantee.clauses for claim in clause.premise.claims]
    claims = [c for clause in guarantee.clauses for option in clause.options for c in option.claims]
    inner = [c for c in claims if isinstance(c.atom.name, Nested) or not c.positive]
    if guarantee.crossings and any(c.tag == REACHABLE for c in within((*premises, *inner))):
        yield "crossings may open new ways, so no condition can ask that a place be out of reach"


def _mismetered(domain: Domain, guarantee: Guarantee, roads: Roads) -> Iterator[str]:
    """Only a mover's own trips may change its battery, or move it."""
    methods = (*guarantee.methods, *guarantee.crossings)
    worked = changed_by(operator_of(domain, step) for each in methods for step in each.steps)
    for predicate, own in roads.items():
        others = changed_by(
            r.operator for key, rest in roads.items() if key != predicate for r in rest
        )
        places = smt.places(predicate[1])
        terms = {
            r.meter.term.bind(dict(zip(r.here.args, places, strict=True))) for r in own if r.meter
        }
        for term in terms:
            if len(terms) > 1 or guarantee.one_way or {term.name, predicate[0]} & (worked | others):
                yield f"more than travel changes {term.name}, or where its mover is"


def _misclaimed(domain: Domain, roads: Roads, claims: Iterable[Claim]) -> Iterator[str]:
    for tag, atom, _ in within(claims):
        if tag == REACHABLE and shape(atom) not in roads:
            yield f"no travel leads to {atom}"
        if atom.name in domain.derived:
            yield f"{atom} is of a derived predicate, which prove does not take"
        if isinstance(atom.name, Comparison) and _divides(*sides(atom)):
            yield f"{atom} divides, which prove does not take"


def _divides(*amounts: Amount) -> bool:
    """By anything but a number other than zero."""
    return any(
        (each.sign == "/" and not all(isinstance(by, Decimal) and by for by in each.operands[1:]))
        or _divides(*each.operands)
        for each in amounts
        if isinstance(each, Arithmetic)
    )


def _untaken(domain: Domain, operator: Operator) -> Iterator[str]:
    yield from (name for name in used_by(operator) if name not in (*SYMBOLIC, NUMERIC))
    conditions, updates = [rule.condition for rule in operator.conditional], operator.updates
    for atom, _ in (each for f in (operator.guard, *conditions) for each in literals_in(f)):
        if atom.name in domain.derived:
            yield f"{DERIVED} ({atom.name})"
    if comparisons_in(conditions) or operator.possible_updates != updates:
        yield "numbers in a conditional effect"
    amounts = [side for each in operator.comparisons for side in (each.left, each.right)]
    amounts += [Arithmetic(SIGNS.get(u.kind, "+"), (u.term, u.amount)) for u in updates]
    if _divides(*amounts):
        yield "division by an amount that may be zero"
    if any(part.reads_duration for part in (operator, *operator.parts)):
        yield "?duration in a condition or an effect"
    for one, other in combinations(updates, 2):
        if shape(one.term) == shape(other.term) and not {one.kind, other.kind} <= set(ADDITIVE):
            yield f"two updates of {one.term.name} that may conflict"


def unsupported(domain: Domain, operator: Operator, metered: bool = False) -> str:
    """What a proof cannot take in an operator that it has to use, if anything.

    The amounts of a `metered` road are worked out on the problem, and never by Z3.
    """
    for found in () if metered else _untaken(domain, operator):
        return f"the operator {operator.name} uses {found}, which prove does not take"
    if not has_a_duration(operator):
        return f"the operator {operator.name} has a duration that prove cannot tell is above zero"
    if sum(shape(each.head) == shape(operator.head) for each in domain.operators) > 1:
        return f"several operators are named {operator.name}, which prove does not take"
    return ""


def _scopes(guarantee: Guarantee) -> Iterator[tuple[Case, tuple[str, ...], list[Atom]]]:
    """Each case, with the variables around it and the other atoms that may use its own."""
    for premise, options in guarantee.clauses:
        yield premise, (), []
        yield from ((option, premise.variables, []) for option in options)
    for method in (*guarantee.methods, *guarantee.crossings):
        yield method.needs, (), [method.goal.atom, *method.trips, *method.steps]
    for earlier, later, given in guarantee.order:
        atoms = (earlier.atom, later.atom, *given)
        constants = tuple(term for atom in atoms for term in atom.args if not is_variable(term))
        yield Case((), ()), (), [Atom("order", constants)]


def _misnamed(
    domain: Domain, case: Case, outer: tuple[str, ...], atoms: Iterable[Atom]
) -> Iterator[str]:
    names = [*outer, *case.variables]
    for name, types in case.parameters:
        if names.count(name) > 1 or not is_variable(name):
            yield f"{name} cannot be declared as a new variable"
        yield from (f"the domain has no type {t}" for t in types if t not in domain.supertypes)
    for atom in (*atoms, *(claim.atom for claim in case.claims)):
        for term in atom.args:
            if term not in names and term not in domain.constants:
                yield f"{term} in {atom} is neither declared nor a constant of the domain"
        if isinstance(atom.name, Nested):
            (premise, options), around = atom.name.about(atom.args), tuple(dict.fromkeys(atom.args))
            yield from _misnamed(domain, premise, around, [])
            for option in options:
                yield from _misnamed(domain, option, (*around, *premise.variables), [])
