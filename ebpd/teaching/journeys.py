"""The steps that bring a robot, or another mover, to a named place."""

from collections import deque
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from ebpd.errors import listing, unknown
from ebpd.learning.abstraction import infer_hierarchy
from ebpd.learning.replay import replay
from ebpd.model.atoms import Atom, Literal, Plan, is_variable, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.formula import literals_in
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Experience, Problem
from ebpd.model.schema import Schema
from ebpd.planning.planner import follow
from ebpd.query.effort import Deadline
from ebpd.semantics.execution import Execution
from ebpd.semantics.travel import swaps
from ebpd.teaching.session import RefusedError, Session, applicable

_MOST_STATES = 2000


def journey(session: Session, place: str, mover: str | None, deadline: Deadline) -> Plan:
    """Travel, with what it takes on the way, such as opening a door or recharging.

    The planner finds it by following a schema with no steps, on the goal of being at the place.
    Where that fails, as for a drone that must first take off, a short search is tried.
    The mover need be named only if several can get there.
    """
    state, domain = session.state, session.domain.concrete
    for name in (place, mover or place):
        if name not in state.objects:
            raise RefusedError(unknown("object", name, state.objects))
    now = session.rest(goals=())
    hierarchy = infer_hierarchy(replay(domain, Experience(now, ())), Hierarchy(), only_travel=True)
    travel = [op for op in domain.operators if not hierarchy.parent_action(op.head)]
    arrivals = sorted({fact for operator in travel for fact in _arrivals(state, operator, place)})
    arrivals = [fact for fact in arrivals if mover is None or mover in fact.args]
    if not arrivals:
        reason = f"no travel operator takes {mover or 'anything'} to {place}"
        if mover and any(
            place in fact.args for op in travel for fact in _arrivals(state, op, mover)
        ):
            reason += f"; the place comes first, as in :to {mover} {place}"
        raise RefusedError(reason)
    away = [fact for fact in arrivals if fact not in state.facts]
    if not away:
        raise RefusedError(f"{arrivals[0]} holds already")

    def planned(fact: Atom) -> Plan | None:
        there = replace(now, goal=frozenset({Literal(fact)}))
        return follow(domain, hierarchy, there, Schema(now.task, None, ()), deadline).plan

    def searched(fact: Atom) -> Plan | None:
        return _search(domain, now, _with_enablers(domain, travel), fact, deadline)

    for route in (planned, searched):
        if found := dict(islice(((fact, plan) for fact in away if (plan := route(fact))), 2)):
            break
    if not found:
        raise RefusedError(f"found no journey from this state to {listing(away)}")
    if len(found) > 1:
        first, second = found
        raise RefusedError(f"{first} or {second}? Name the one that travels, after the place")
    return next(iter(found.values()))


def _arrivals(state: Execution, operator: Operator, place: str) -> Iterator[Atom]:
    """The facts that say of a mover of this operator that it is at the place."""
    types = dict(operator.parameters)
    static = [c for c in operator.conditions if not state.domain.can_change(c.atom.name)]
    for swap in swaps(operator):
        changed = [n for n in range(len(swap.here.args)) if n not in swap.kept]
        if len(changed) != 1:
            continue
        for fact in (Atom(*fact) for fact in state.facts if fact[0] == swap.here.name):
            if shape(fact) != shape(swap.here):
                continue
            args = tuple(place if n in changed else name for n, name in enumerate(fact.args))
            binding = dict(zip(swap.there.args, args, strict=True))
            if all(
                name in state.range_of(types[term]) if is_variable(term) else name == term
                for term, name in binding.items()
            ) and all(state.holds(c, binding) for c in static if {*c.atom.args} <= binding.keys()):
                yield Atom(fact.name, args)


def _with_enablers(domain: Domain, travel: list[Operator]) -> list[Operator]:
    """The travel operators, and those that bring about a precondition of one, at any depth."""
    found = list(travel)
    for operator in found:
        needed = {(each.atom.name, each.positive) for each in literals_in(operator.guard)}
        found += [
            other
            for other in domain.operators
            if other not in found
            and any((atom.name, sign) in needed for atom, sign in other.possible_effects)
        ]
    return found


def _search(
    domain: Domain, start: Problem, operators: list[Operator], goal: Atom, deadline: Deadline
) -> Plan | None:
    """The shortest way to the goal among the first states that a breadth-first search reaches."""
    queue: deque[Plan] = deque([()])
    seen: set[object] = set()
    while queue and len(seen) < _MOST_STATES:
        deadline.left()  # raises once the time is up
        state, plan = Execution(domain, start), queue.popleft()
        for action in plan:
            if operator := state.examine(action)[0]:
                state.apply(operator, action)
        if goal in state.facts:
            return plan
        if (key := (frozenset(state.facts - start.static), *state.values.items())) not in seen:
            seen.add(key)
            actions = {action for each in operators for action in applicable(state, each, {})}
            queue += [(*plan, action) for action in sorted(actions)]
    return None
