"""Abstraction: which operators a schema keeps, when no hierarchy says."""

from ebpd.learning.replay import Event
from ebpd.model.domain import Domain, Operator
from ebpd.model.hierarchy import Hierarchy, Rule
from ebpd.model.problem import Problem
from ebpd.model.sorts import Sorts


def repositions(operator: Operator) -> bool:
    """Whether all that it does is to swap facts for others of their predicates, as travel does."""
    return bool(operator.changes) and all(
        effect.atom.name in operator.exchanged for effect in operator.changes
    )


def infer_hierarchy(
    domain: Domain, given: Hierarchy, problem: Problem, events: list[Event]
) -> Hierarchy:
    """`given`, with a rule for each operator. Left to refinement are travel, and those that serve
    no goal but where a traveller ends up, and

    - only free again what was free at the start, as emptying a store does;
    - or only ever prepare for such operators, as getting into a truck does;
    - or only undo such a preparation, as getting out again does.
    """
    named = domain.operators_named
    uses: dict[str, list[Event]] = {name: [] for name in named}
    for event in events:
        uses[event.action.name].append(event)
    customers = {
        name: {events[link.consumer].action.name for event in own for link in event.gives}
        for name, own in uses.items()
    }
    dropped = _travel(domain, uses, customers) | _travel_with_traces(domain, problem, uses)
    sorts, travel = Sorts(domain, problem), [op for op in domain.operators if op.name in dropped]
    idle = named.keys() - {
        event.action.name
        for event in events
        if not all(sorts.can_achieve(travel, goal) for goal in event.goals)
    }
    dropped |= {name for name in idle if all(_frees(op, uses[name], problem) for op in named[name])}
    helpers = {name for name in idle if any(use.gives or use.goals for use in uses[name])} - dropped
    while wanted := {name for name in helpers if customers[name] - dropped - helpers}:
        helpers -= wanted
    dropped |= helpers
    dropped |= {name for name in idle if all(_undoes(op, helpers, domain) for op in named[name])}
    rules = {
        (op.name, len(op.parameters)): Rule(op.head, None if op.name in dropped else op.head)
        for op in domain.operators
    }
    return Hierarchy(given.predicates, tuple(rules.values()), domain.name)


def _travel(
    domain: Domain, uses: dict[str, list[Event]], customers: dict[str, set[str]]
) -> set[str]:
    """Repositioning is travel, unless it leads to no other work and achieves most of the goals."""
    moving = {name for name, own in domain.operators_named.items() if all(map(repositions, own))}
    served = {name: sum(len(event.goals) for event in own) for name, own in uses.items()}
    return {
        name
        for name in moving
        if customers[name] - moving or 2 * served[name] <= sum(served.values())
    }


def _travel_with_traces(domain: Domain, problem: Problem, uses: dict[str, list[Event]]) -> set[str]:
    """Moving that serves no goal, and whose other effects add nothing that is ever asked for."""
    asked = {each.atom.name for operator in domain.operators for each in operator.conditions}
    asked |= {goal.atom.name for goal in problem.goal}
    return {
        name
        for name, own in domain.operators_named.items()
        if any(use.gives for use in uses[name])
        and not any(use.goals for use in uses[name])
        and all(
            op.exchanged and asked & {e.atom.name for e in op.changes if e.positive} <= op.exchanged
            for op in own
        )
    }


def _frees(operator: Operator, uses: list[Event], problem: Problem) -> bool:
    adds = [effect.atom for effect in operator.changes if effect.positive]
    at_start = {fact.name for fact in problem.init} - {goal.atom.name for goal in problem.goal}
    return (
        bool(adds)
        and all(len(atom.args) <= 1 and atom.name in at_start for atom in adds)
        and all(atom.bind(use.binding) in problem.init for use in uses for atom in adds)
    )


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
