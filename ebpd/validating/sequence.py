"""A plan with no times, replayed one step after another."""

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from operator import itemgetter
from typing import NamedTuple

from ebpd.model.atoms import EQUALITY, Atom, Plan, Terms
from ebpd.model.domain import Operator
from ebpd.model.execution import Execution, StepError
from ebpd.model.timed import UndefinedAmountError

_Picks = list[tuple[str, Callable[[Terms], Terms]]]  # names, and how to get their arguments


class _Template(NamedTuple):
    """An operator of literals alone. Its facts are picked from `action.args + constants`.

    `accepted` holds the rows of argument types that are known to fit.
    """

    accepted: set[tuple[str | None, ...]]
    constants: Terms
    true: _Picks
    false: _Picks
    deleted: _Picks
    added: _Picks
    priced: bool


def run_sequence(execution: Execution, plan: Plan, chosen: Mapping[int, Operator]) -> Decimal:
    """The plan's cost. Raises StepError. `chosen` says which operator of its name a step means.

    A step is examined in full unless its template shows, much faster, that it applies.
    """
    templates = _templates(execution)
    named = execution.domain.operators_named
    facts, kind_of = execution.facts, execution.objects.get
    cost = Decimal(0)
    for index, action in enumerate(plan):
        name, args = action
        if template := templates.get(name):
            accepted, constants, true, false, deleted, added, priced = template
            if (kinds := tuple(map(kind_of, args))) in accepted:
                terms = args + constants
                if _applies(facts, true, false, terms):
                    for predicate, pick in deleted:
                        facts.discard((predicate, pick(terms)))
                    for predicate, pick in added:
                        facts.add((predicate, pick(terms)))
                    if priced:
                        cost += _cost(execution, named[name][0], action, index)
                    continue
            accepted.add(kinds)  # if they do not fit, the replay ends just below
        operator, fault = execution.examine(action, [chosen[index]] if index in chosen else ())
        if fault or operator is None:
            raise StepError(index, str(fault))
        execution.apply(operator, action)
        cost += _cost(execution, operator, action, index)
    return cost


def _applies(facts: set[tuple[str, Terms]], true: _Picks, false: _Picks, terms: Terms) -> bool:
    for predicate, pick in true:
        if (predicate, pick(terms)) not in facts:
            return False
    for predicate, pick in false:
        args = pick(terms)
        if args[0] == args[1] if predicate == EQUALITY else (predicate, args) in facts:
            return False
    return True


def _cost(execution: Execution, operator: Operator, action: Atom, index: int) -> Decimal:
    try:
        return execution.cost_of(operator, action)
    except UndefinedAmountError as error:
        raise StepError(index, str(error)) from None


def _templates(execution: Execution) -> dict[str, _Template]:
    """None where formulas are evaluated, as templates do not keep the indexes that those use."""
    domain = execution.domain
    if any(operator.formulas or operator.conditional for operator in domain.operators):
        return {}
    named = domain.operators_named.items()
    return {name: _template(operators[0]) for name, operators in named if len(operators) == 1}


def _template(operator: Operator) -> _Template:
    used = [term for atom, _ in operator.conditions + operator.effect for term in atom.args]
    terms = tuple(dict.fromkeys([*operator.variables, *used]))

    def picks(atoms: Iterable[Atom]) -> _Picks:
        return [(name, _picker([terms.index(term) for term in args])) for name, args in atoms]

    return _Template(
        set(),
        terms[len(operator.variables) :],
        picks(atom for atom, positive in operator.conditions if positive),
        picks(atom for atom, positive in operator.conditions if not positive),
        picks(atom for atom, positive in operator.effect if not positive),
        picks(atom for atom, positive in operator.effect if positive),
        bool(operator.costs),
    )


def _picker(places: list[int]) -> Callable[[Terms], Terms]:
    if len(places) > 1:
        return itemgetter(*places)
    return itemgetter(slice(places[0], places[0] + 1) if places else slice(0))
