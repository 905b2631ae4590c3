"""For each variable and each mode of use, the time from which a conflicting use may follow."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from decimal import Decimal
from operator import itemgetter
from typing import NamedTuple

from ebpd.model.atoms import Terms, is_variable
from ebpd.model.domain import Domain, Operator
from ebpd.scheduling.footprints import FOLLOWS, Mode, Use, reads, writes

_ZERO = Decimal(0)

_Column = dict[Hashable, Decimal]  # by a variable's objects
_Entry = tuple[_Column, Callable[[Terms], Hashable]]


class Access(NamedTuple):
    """What one end of an action waits for, and what it makes others wait for.

    A `row` holds the ledger's constants, the action's arguments, and then a rule's own objects.
    """

    waits: Sequence[_Entry]
    marks: Sequence[_Entry]

    def earliest(self, row: Terms) -> Decimal:
        time = _ZERO
        for column, key in self.waits:
            if (free := column.get(key(row))) is not None and free > time:
                time = free
        return time

    def hold(self, row: Terms, until: Decimal) -> None:
        for column, key in self.marks:
            if column.setdefault(objects := key(row), until) < until:
                column[objects] = until


class Ledger:
    """It keeps only the uses that some operator's can conflict with, and so nothing static."""

    def __init__(self, domain: Domain) -> None:
        self._domain = domain
        parts = [(operator, part) for operator in domain.operators for part in operator.parts]
        uses = [use for operator, part in parts for use in reads(domain, operator, part)]
        self._families = {use._replace(terms=()) for use in uses if use.places is not None}
        for _, part in parts:
            uses += writes(part, self._families)
            uses += (use for rule in part.conditional for use in writes(rule, self._families))
        self._columns: dict[tuple[Mode, str, Hashable], _Column] = {
            (mode, name, places): {} for mode, name, _, places in uses
        }
        self.constants = tuple({t: None for use in uses for t in use.terms if not is_variable(t)})

    def accesses(self, operator: Operator, part: Operator) -> list[Access]:
        """That of the operator's start or end, and then one for each of its conditional effects.

        An `over all` condition waits with the start, and is held until the end.
        """
        own = [*reads(self._domain, operator, part), *writes(part, self._families)]
        during = [*reads(self._domain, operator, operator.timing.during)] if operator.timing else []
        waits, marks = (own + during, own) if part is operator.parts[0] else (own, own + during)
        accesses = [self._access(waits, marks, operator.variables)]
        for rule in part.conditional:
            uses = list(writes(rule, self._families))
            variables = (*operator.variables, *(name for name, _ in rule.parameters))
            accesses.append(self._access(uses, uses, variables))
        return accesses

    def _access(self, waits: Iterable[Use], marks: Iterable[Use], variables: Terms) -> Access:
        position = {term: i for i, term in enumerate(self.constants + variables)}

        def entries(uses: Iterable[Use]) -> list[_Entry]:
            return [
                (column, itemgetter(*map(position.__getitem__, terms)) if terms else _nothing)
                for mode, name, terms, places in dict.fromkeys(uses)
                if (column := self._columns.get((mode, name, places))) is not None
            ]

        earlier = (use._replace(mode=mode) for use in waits for mode in FOLLOWS[use.mode])
        return Access(entries(earlier), entries(filter(self._is_awaited, marks)))

    def _is_awaited(self, use: Use) -> bool:
        rivals = (mode for mode in Mode if use.mode in FOLLOWS[mode])
        return any((mode, use.name, use.places) in self._columns for mode in rivals)


def _nothing(_: Terms) -> Terms:
    return ()
