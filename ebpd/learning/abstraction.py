"""Abstraction: which operators a schema keeps, when no hierarchy says."""

from ebpd.learning.replay import Event
from ebpd.model.domain import Domain, Operator
from ebpd.model.hierarchy import Hierarchy, Rule
from ebpd.model.problem import Problem
from ebpd.model.sorts import Sorts


def movers(domain: Domain, problem: Problem) -> set[str]:
    """The operators that only reposition: they swap facts for others of the same predicates.

    Any other effect of theirs is one that no precondition and no goal asks for.
    """
    wanted = [*problem.goal, *(each for op in domain.operators for each in op.conditions)]
    asked = {(atom.name, positive) for atom, positive in wanted}

    def repositions(operator: Operator) -> bool:
        useful = {atom.name for atom, sign in operator.changes if (atom.name, sign) in asked}
        return bool(operator.exchanged) and useful <= operator.exchanged

    return {name for name, own in domain.operators_named.items() if all(map(repositions, own))}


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
    dropped = _travel(movers(domain, problem), uses, customers)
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
    moving: set[str], uses: dict[str, list[Event]], customers: dict[str, set[str]]
) -> set[str]:
    """Repositioning is travel, unless it leads to no other work and achieves most of the goals."""
    served = {name: sum(len(event.goals) for event in own) for name, own in uses.items()}
    return {
        name
        for name in moving
        if customers[name] - moving or 2 * served[name] <= sum(served.values())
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
