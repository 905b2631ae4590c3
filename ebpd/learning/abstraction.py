"""Abstraction: which operators a schema keeps, when no hierarchy says."""

from collections import Counter
from dataclasses import replace

from ebpd.learning.brackets import bracket_of
from ebpd.learning.clearing import uncovering
from ebpd.learning.replay import Event, Trace
from ebpd.learning.supplies import supplies
from ebpd.model.atoms import shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.hierarchy import Hierarchy, Rule
from ebpd.model.problem import Problem
from ebpd.semantics.gauges import gauges_of
from ebpd.semantics.methods import kind_of
from ebpd.semantics.sorts import Sorts
from ebpd.semantics.travel import only_moves


def movers(domain: Domain, problem: Problem) -> set[str]:
    """The operators that only reposition: they swap facts for others of the same predicates.

    Any other effect of theirs is one that no goal asks for, and no operator but those that only
    prepare for such moves. So a door may shut behind a robot, which has to open it again.
    """
    asked = {(a.name, positive) for a, positive in problem.goal if (a in problem.init) != positive}
    side = [op for op in domain.operators if not (op.exchanged or op.possible_updates)]
    work = [op for op in domain.operators if op.possible_updates and not op.exchanged]
    while True:
        asked |= {(atom.name, sign) for op in work for atom, sign in op.conditions}
        if not (work := [op for op in side if any((a.name, s) in asked for a, s in op.changes)]):
            break
        side = [op for op in side if op not in work]
    asked |= {
        (a.name, sign) for op in domain.operators if op.exchanged for a, sign in op.conditions
    }
    uncovers = uncovering(domain, problem)
    return {
        name
        for name, own in domain.operators_named.items()
        if all(only_moves(operator, asked) and operator not in uncovers for operator in own)
    }


def tours(domain: Domain, problem: Problem, events: list[Event]) -> set[str]:
    """The operators that travel for the sake of it: some uses meet goals, and lead to the next."""
    moving = movers(domain, replace(problem, goal=frozenset()))
    travel = _travel(movers(domain, problem), events)
    meeting = {event.action.name for event in events if event.goals}
    return (moving - travel) & meeting & {e.action.name for e in events if _is_on_the_way(e)}


def _is_on_the_way(event: Event) -> bool:
    """Whether it meets no goal, or one that is just a mark left on the place that it comes to."""
    swapped = event.operator.exchanged
    places = [e.atom.args for e in event.operator.changes if e.positive and e.atom.name in swapped]
    return all(
        atom.name not in swapped and any({*atom.args} <= {*place} for place in places)
        for atom, _ in event.goals.values()
    )


def infer_hierarchy(trace: Trace, given: Hierarchy, only_travel: bool = False) -> Hierarchy:
    """`given`, with a rule for each operator. Left to refinement are travel, and those that serve
    no goal but where a traveller ends up, and

    - only free again what was free at the start, as emptying a store does, unless `only_travel`;
    - or only ever prepare for such operators, as getting into a truck does;
    - or only undo such a preparation, as getting out again does.
    So are those that refill what travel drains, and those not shown that only prepare for travel.

    Kept for all that are one that opens a bracket, and any where things are in each other's way.
    """
    domain, problem, events = trace.domain, trace.problem, trace.events
    named = domain.operators_named
    uses: dict[str, list[Event]] = {name: [] for name in named}
    for event in events:
        uses[event.action.name].append(event)
    customers = {
        name: {events[link.consumer].action.name for event in own for link in event.gives}
        for name, own in uses.items()
    }
    moving = movers(domain, problem)
    dropped = _travel(moving, events) | tours(domain, problem, events)
    gauges = gauges_of(domain, dropped)
    meeting = {event.action.name for event in events if event.goals}
    dropped |= {each.name for gauge in gauges for each in gauge.refills} - meeting
    sorts, travel = Sorts(domain, problem), [op for op in domain.operators if op.name in dropped]
    idle = named.keys() - {
        event.action.name
        for event in events
        if not all(sorts.can_achieve(travel, goal) for goal in event.goals)
    }
    idle -= {
        events[each.achiever].action.name for each in bracket_of(problem, events, moving).opening
    }
    idle -= {events[number].action.name for number in supplies(domain, problem, events)}
    if any(uses[operator.name] for operator in uncovering(domain, problem)):
        idle = set()
    if not only_travel:
        dropped |= {n for n in idle if all(_frees(op, uses[n], problem) for op in named[n])}
    helpers = {name for name in idle if any(use.gives or use.goals for use in uses[name])} - dropped
    while wanted := {name for name in helpers if customers[name] - dropped - helpers}:
        helpers -= wanted
    dropped |= helpers
    dropped |= {name for name in idle if all(_undoes(op, helpers, domain) for op in named[name])}
    unshown = {name for name in named if not uses[name]} - dropped
    while more := {name for name in unshown - dropped if _prepares(name, dropped, domain, problem)}:
        dropped |= more
    return dropping(domain, given, dropped)


def dropping(domain: Domain, given: Hierarchy, dropped: set[str]) -> Hierarchy:
    rules = {
        shape(op.head): Rule(op.head, None if op.name in dropped else op.head)
        for op in domain.operators
    }
    return Hierarchy(given.predicates, tuple(rules.values()), domain.name)


def _travel(moving: set[str], events: list[Event]) -> set[str]:
    """Repositioning is travel, unless it achieves most of the goals and leads to no other work.

    What needs no help leads to any work that asks where it is, even if it was there already.
    """
    served = Counter(event.action.name for event in events for _ in event.goals)
    work = (event for event in events if event.action.name not in moving)
    needed = {link.fact.atom.name for event in work for link in event.needs}
    leading = {
        event.action.name
        for event in events
        if any(events[link.consumer].action.name not in moving for link in event.gives)
        or {link.fact.atom.name for link in event.needs} <= event.operator.exchanged & needed
    }
    return {name for name in moving if name in leading or 2 * served[name] <= served.total()}


def _frees(operator: Operator, uses: list[Event], problem: Problem) -> bool:
    adds = [effect.atom for effect in operator.changes if effect.positive]
    at_start = {fact.name for fact in problem.init} - {goal.atom.name for goal in problem.goal}
    return (
        bool(adds)
        and all(len(atom.args) <= 1 and atom.name in at_start for atom in adds)
        and all(atom.bind(use.binding) in problem.init for use in uses for atom in adds)
    )


def _prepares(name: str, dropped: set[str], domain: Domain, problem: Problem) -> bool:
    """Whether a dropped operator needs one of its effects, and no other operator or goal does."""
    own = domain.operators_named[name]
    effects = {kind_of(effect) for operator in own for effect in operator.changes}
    users = {op.name for op in domain.operators if effects & {*map(kind_of, op.conditions)}} - {
        name
    }
    is_plain = not any(operator.possible_updates or operator.conditional for operator in own)
    return is_plain and set() < users <= dropped and effects.isdisjoint(map(kind_of, problem.goal))


def _undoes(operator: Operator, helpers: set[str], domain: Domain) -> bool:
    """Whether it deletes something, and nothing but what `helpers` alone add."""
    makers = [
        {
            op.name
            for op in domain.operators
            for e in op.changes
            if e.positive and e.atom.name == name
        }
        for (name, _), positive in operator.changes
        if not positive
    ]
    return bool(makers) and all(names and names <= helpers for names in makers)
