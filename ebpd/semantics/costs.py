"""Action costs: the increases of a function that nothing else depends on."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

from ebpd.model.atoms import Atom
from ebpd.model.domain import TOTAL_COST, Domain, Operator, Timing, comparisons_in
from ebpd.model.numeric import DURATION, INCREASE, Arithmetic, Update, terms_in
from ebpd.model.problem import Problem


def with_costs(domain: Domain) -> Domain:
    """The domain with the plain increases of its cost function as `costs`, if it has one.

    That is `total-cost`, or a function of another name if the domain has no other numeric fluents.
    """
    alone = len(domain.quantities) == 1 and not domain.comparisons
    name = min(domain.quantities) if alone else TOTAL_COST
    if name not in domain.quantities or not _is_cost(domain, name):
        return domain

    def priced(part: Operator) -> Operator:
        amounts = (each.amount for each in part.updates if each.term.name == name)
        return replace(
            part,
            costs=tuple(each for each in amounts if not isinstance(each, Arithmetic)),
            updates=tuple(each for each in part.updates if each.term.name != name),
        )

    functions = (f._replace(name=TOTAL_COST) if f.name == name else f for f in domain.functions)
    return replace(_changed(domain, priced), functions=tuple(functions), cost_name=name)


def _is_cost(domain: Domain, name: str) -> bool:
    def is_plain(update: Update) -> bool:
        kind, term, amount = update
        if kind != INCREASE or term.args or isinstance(amount, Arithmetic):
            return False
        return not isinstance(amount, Atom) or amount.name not in varying

    varying = domain.quantities | {DURATION.name}
    parts = [part for operator in domain.operators for part in operator.parts]
    amounts = [update.amount for part in parts for update in part.possible_updates]
    amounts += [by for each in domain.operators if each.timing for _, by in each.timing.duration]
    sometimes = (update for part in parts for rule in part.conditional for update in rule.updates)
    return (
        all(is_plain(each) for part in parts for each in part.updates if each.term.name == name)
        and all(update.term.name != name for update in sometimes)
        and all(term.name != name for term in terms_in(*amounts))
        and all(name not in each.functions for each in domain.comparisons)
    )


def _changed(domain: Domain, change: Callable[[Operator], Operator]) -> Domain:
    def whole(operator: Operator) -> Operator:
        timing = operator.timing and Timing(operator.timing.duration, *map(change, operator.parts))
        return replace(change(operator), timing=timing)

    return replace(domain, operators=tuple(map(whole, domain.operators)))


def with_costs_counted(domain: Domain, problem: Problem) -> tuple[Domain, Problem]:
    """Both, with the cost as a quantity again if a goal compares it, as in "pour five cups"."""
    compared = comparisons_in(problem.goal_formulas)
    if not (domain.has_costs and any(TOTAL_COST in each.functions for each in compared)):
        return domain, problem
    cost = Atom(TOTAL_COST)

    def counted(part: Operator) -> Operator:
        updates = (Update(INCREASE, cost, amount) for amount in part.costs)
        return replace(part, costs=(), updates=(*part.updates, *updates))

    return _changed(domain, counted), replace(problem, values={cost: Decimal(0), **problem.values})
