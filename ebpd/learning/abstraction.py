"""Abstraction: which operators a schema keeps, when no hierarchy says."""

from ebpd.learning.replay import Event
from ebpd.model.domain import Domain, Operator
from ebpd.model.hierarchy import Hierarchy, Rule
from ebpd.model.problem import Problem


def repositions(operator: Operator) -> bool:
    """Whether all that it does is to swap facts for others of their predicates, as travel does."""
    return bool(operator.changes) and all(
        effect.atom.name in operator.exchanged for effect in operator.changes
    )


def infer_hierarchy(
    domain: Domain, given: Hierarchy, problem: Problem, events: list[Event]
) -> Hierarchy:
    """`given`, with a rule for each operator. One is left to refinement if it

    - only repositions, and serves no goal or is also used to reach some other work;
    - only frees again what was free at the start, and serves no goal;
    - or only ever prepares for such operators, and serves no goal.
    """
    uses: dict[str, list[Event]] = {name: [] for name in domain.operators_named}
    for event in events:
        uses[event.action.name].append(event)
    serving = {name for name, own in uses.items() if any(event.goals for event in own)}
    customers = {
        name: {events[link.consumer].action.name for event in own for link in event.gives}
        for name, own in uses.items()
    }
    moving = {
        name for name, named in domain.operators_named.items() if all(map(repositions, named))
    }
    dropped = {name for name in moving if name not in serving or customers[name] - moving}
    dropped |= {
        name
        for name, named in domain.operators_named.items()
        if name not in serving and all(_frees(each, uses[name], problem) for each in named)
    }
    helpers = {name for name in uses if name not in serving and customers[name]} - dropped
    while wanted := {name for name in helpers if customers[name] - dropped - helpers}:
        helpers -= wanted
    rules = {
        (op.name, len(op.parameters)): Rule(
            op.head, None if op.name in dropped | helpers else op.head
        )
        for op in domain.operators
    }
    return Hierarchy(given.predicates, tuple(rules.values()), domain.name)


def _frees(operator: Operator, uses: list[Event], problem: Problem) -> bool:
    adds = [effect.atom for effect in operator.changes if effect.positive]
    at_start = {fact.name for fact in problem.init} - {goal.atom.name for goal in problem.goal}
    return (
        bool(adds)
        and all(len(atom.args) <= 1 and atom.name in at_start for atom in adds)
        and all(atom.bind(use.binding) in problem.init for use in uses for atom in adds)
    )
