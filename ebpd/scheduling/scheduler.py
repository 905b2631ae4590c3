"""A sequential plan with each action started as early as is safe.

Two uses of a variable that conflict keep their order in the sequence, a gap apart. So every
condition, amount and duration reads what it read there, and the plan ends in the same state.
"""

from collections.abc import Hashable, Iterable, Sequence
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from ebpd import collector
from ebpd.model.atoms import Atom, Literal, Terms
from ebpd.model.domain import Domain, Operator
from ebpd.model.numeric import DURATION, terms_compared
from ebpd.model.problem import Problem
from ebpd.model.timed import TICK, TimedPlan
from ebpd.scheduling.footprints import checks
from ebpd.scheduling.gaps import just_after
from ebpd.scheduling.ledger import Access, Ledger
from ebpd.scheduling.stocks import Stocks
from ebpd.semantics.amounts import GroundUpdate, Number, durations, updated
from ebpd.semantics.execution import Execution, binding_of

_ZERO = Decimal(0)


class Slot(NamedTuple):
    """`duration` is as a plan writes it, and None for an action that is not durative."""

    start: Decimal
    end: Decimal
    duration: Decimal | None


class _Prepared(NamedTuple):
    """An operator's start and any end with their accesses, and its checks with their terms."""

    ends: list[tuple[Operator, list[Access]]]
    checks: list[Literal]
    compared: list[Atom]


class _Happening(NamedTuple):
    """One end of an action: the accesses that it makes in this state, and its updates."""

    accesses: list[tuple[Access, Terms]]
    updates: Sequence[GroundUpdate]


class Scheduler:
    """Takes the actions of a valid sequential plan in turn. None is moved once it has its slot.

    Of operators that share a name, an action means the first that applies.
    """

    def __init__(self, domain: Domain, problem: Problem, least_gap: Decimal = TICK) -> None:
        self._state = Execution(domain, problem)
        self._needs_facts = len(domain.operators_named) < len(domain.operators) or any(
            part.conditional for operator in domain.operators for part in operator.parts
        )
        self._after = partial(just_after, least_gap=least_gap)
        self._stocks = Stocks(domain, self._after)
        ledger = Ledger(domain)
        self._constants = ledger.constants
        self._prepared = {id(each): _prepared(each, ledger) for each in domain.operators}
        self._durations: dict[Hashable, tuple[Decimal, Number]] = {}  # by the values that they read
        self._busy: dict[str, Decimal] = {}

    def busy_until(self, name: str) -> Decimal:
        """When the last action that has this object among its arguments ends, or 0."""
        return self._busy.get(name, _ZERO)

    def add(self, action: Atom) -> Slot:
        operator, *others = self._state.domain.operators_named[action.name]
        if others:
            operator = self._state.examine(action)[0] or operator
        ends, needs, compared = self._prepared[id(operator)]
        duration = self._duration(operator, action)
        if needs:
            binding, values = binding_of(operator, action), self._state.values
            read = {(term := each.bind(binding)): values[term] for each in compared}
        happenings = [self._take(action, part, accesses) for part, accesses in ends]
        start, offsets = _ZERO, (_ZERO, duration or _ZERO)
        for (accesses, _), offset in zip(happenings, offsets, strict=False):
            for access, row in accesses:
                start = max(start, access.earliest(row) - offset)
        if needs:
            start = self._stocks.admit(needs, binding, read, start)
        for (accesses, updates), offset in zip(happenings, offsets, strict=False):
            until = self._after(end := start + offset)
            for access, row in accesses:
                access.hold(row, until)
            if updates:
                self._stocks.record(updates, end)
        for name in action.args:
            if self._busy.setdefault(name, end) < end:
                self._busy[name] = end
        return Slot(start, end, duration)

    def _duration(self, operator: Operator, action: Atom) -> Decimal | None:
        """The shortest that is allowed. It becomes the value of `?duration`."""
        if operator.timing is None:
            return None
        values, terms = self._state.values, operator.duration_terms
        binding = binding_of(operator, action) if terms else {}
        key = (id(operator), *[values.get(term.bind(binding)) for term in terms])
        if key not in self._durations:
            self._durations[key] = durations(operator.timing, binding_of(operator, action), values)
        written, values[DURATION] = self._durations[key]
        return written

    def _take(self, action: Atom, part: Operator, accesses: list[Access]) -> _Happening:
        """Moves the state of the sequence over one end, as far as any later step depends on it."""
        state, row = self._state, self._constants + action.args
        made = [(accesses[0], row)]
        if part.conditional:
            for rule, binding in state.fired(part, action):
                own = tuple(binding[name] for name, _ in rule.parameters)
                made.append((accesses[1 + part.conditional.index(rule)], row + own))
        updates = state.updates(part, action) if part.possible_updates else ()
        if self._needs_facts:
            state.change(*state.outcome(part, action), updated(updates, state.values))
        elif updates:
            state.change((), (), updated(updates, state.values))
        return _Happening(made, updates)


def _prepared(operator: Operator, ledger: Ledger) -> _Prepared:
    ends = [(part, ledger.accesses(operator, part)) for part in operator.parts[::2]]
    needs = checks(operator)
    compared = {term: None for each in needs for term in terms_compared(each.atom)}
    return _Prepared(ends, needs, list(compared))


def can_overlap(domain: Domain) -> bool:
    """Whether its plans are scheduled: it has durations, and each name means one operator."""
    return domain.is_durative and len(domain.operators_named) == len(domain.operators)


@collector.paused()
def schedule(domain: Domain, problem: Problem, sequence: Iterable[Atom]) -> TimedPlan:
    add = Scheduler(domain, problem).add
    return TimedPlan.of(((slot := add(each)).start, each, slot.duration) for each in sequence)
