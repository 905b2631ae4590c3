"""What the obligations take for granted about a guarantee, and that is checked without a solver."""

from collections.abc import Iterable, Iterator

from ebpd.model.atoms import Atom, is_variable, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.guarantee import HOLDS, REACHABLE, Case, Guarantee, ProvedMethod, Trip
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import Schema
from ebpd.semantics.compiler import methods_of
from ebpd.semantics.constructs import unread
from ebpd.semantics.travel import changed_by, has_a_duration, roads_named


def incoherences(
    domain: Domain, hierarchy: Hierarchy, schema: Schema, guarantee: Guarantee
) -> Iterator[str]:
    """Only the first is to be relied on: each test assumes that those before it have passed."""
    if tuple(name for name, _ in guarantee.parameters) != tuple(dict.fromkeys(schema.task.args)):
        yield f"the guarantee's parameters are not those of the task {schema.task}"
    actions = [action for method in guarantee.methods for action in method.actions]
    used: list[Operator] = []
    for name in dict.fromkeys(
        [*(a.name for a in actions if isinstance(a, Atom)), *guarantee.travel]
    ):
        if name not in domain.operators_named:
            yield f"the domain has no operator {name}"
        used += domain.operators_named.get(name, ())
    yield from filter(None, (unsupported(domain, operator) for operator in used))
    if any(rule.given for rule in guarantee.order):
        yield "a rule of order depends on static facts, which prove does not take"
    heads = {shape(operator.head) for operator in used}
    roads = roads_named(domain, guarantee.travel)
    for action in actions:
        if (
            shape(action.fact) not in roads
            if isinstance(action, Trip)
            else shape(action) not in heads
        ):
            yield f"no operator does {action}"
    for own in roads.values():
        changing, marked = changed_by(used), changed_by(road.operator for road in own)
        for road in own:
            unfixed = [c for c in road.conditions if c.tag == HOLDS and c.atom.name in changing]
            for claim in (*unfixed, *(gate for gate in road.gates if gate.atom.name in marked)):
                yield f"{road.operator.name} is no travel on a fixed map: {claim.atom} changes"
            for mark in road.marks:
                if shape(mark) in roads:
                    yield f"{road.operator.name} is no travel of one thing: it also adds {mark}"
    for case, outer, atoms in _scopes(guarantee):
        yield from _misnamed(domain, case, (*dict.fromkeys(schema.task.args), *outer), atoms)
        for claim in case.claims:
            if claim.tag == REACHABLE and shape(claim.atom) not in roads:
                yield f"no travel leads to {claim.atom}"
            if claim.atom.name in domain.derived:
                yield f"{claim.atom} is of a derived predicate, which prove does not take"
    for method in guarantee.methods:
        if not _follows(method, domain, hierarchy, schema):
            yield f"the method for {method.goal} takes steps that are no routine of the schema"


def unsupported(domain: Domain, operator: Operator) -> str:
    """What a proof cannot take in an operator that it has to use, if anything."""
    if found := unread(operator):
        return f"the operator {operator.name} uses {found[0]}, which prove does not take"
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
    for goal, needs, actions in guarantee.methods:
        yield needs, (), [goal.atom, *(a.fact if isinstance(a, Trip) else a for a in actions)]
    for rule in guarantee.order:
        constants = tuple(t for goal in rule[:2] for t in goal.atom.args if not is_variable(t))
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


def _follows(method: ProvedMethod, domain: Domain, hierarchy: Hierarchy, schema: Schema) -> bool:
    """Its kept operators are those of routines, one after another, each from some step on."""
    names = {p.name for each in domain.operators if (p := hierarchy.parent_action(each.head))}
    parents = [hierarchy.parent_action(each) for each in method.actions if isinstance(each, Atom)]
    own = [parent.name for parent in parents if parent]
    routines = methods_of(schema, domain, hierarchy)
    kept = [[step.head.name for step in r.steps if step.head.name in names] for r in routines]
    tails = [steps[start:] for steps in kept for start in range(len(steps))]
    ends = {0}
    for start in range(len(own)):
        if start in ends:
            ends |= {start + len(tail) for tail in tails if own[start : start + len(tail)] == tail}
    return len(own) in ends
