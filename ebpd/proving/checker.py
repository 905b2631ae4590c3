"""Putting a guarantee's obligations to Z3, and asking no question twice."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ebpd.guarantees.deciding import Decision, decide
from ebpd.guarantees.obligations import APPLIES, Obligation, Question, obligations
from ebpd.model.domain import Domain
from ebpd.model.guarantee import Clause, Guarantee
from ebpd.query.effort import Deadline
from ebpd.semantics.travel import roads_of


class Failure(NamedTuple):
    """An obligation of one stage's guarantee that Z3 did not prove."""

    guarantee: Guarantee
    obligation: Obligation
    answer: Decision


class Checker:
    def __init__(self, domain: Domain, deadline: Deadline) -> None:
        self._domain, self._deadline = domain, deadline
        # What is proved, with all else that was assumed, and from which clauses.
        self._used: dict[object, frozenset[Clause]] = {}
        self.asked = 0

    def failures(self, guarantee: Guarantee, hasty: bool = False) -> Iterator[Failure]:
        """A proof stands for as long as the clauses that it used do."""
        domain, clauses = self._domain, set(guarantee.clauses)
        setting = repr(
            (
                replace(guarantee, clauses=(), methods=()),
                guarantee.forms,
                guarantee.last(domain.fluents),
                roads_of(domain, guarantee),
            )
        )
        for obligation in obligations(domain, guarantee):
            of_all = guarantee.one_way or obligation.kind == APPLIES
            key = obligation, setting, guarantee.methods if of_all else ()
            if not (key in self._used and self._used[key] <= clauses):
                self.asked += 1
                answer = decide(
                    Question(domain, guarantee, obligation), guarantee, self._deadline, hasty
                )
                if answer.proved:
                    self._used[key] = answer.used
                else:
                    yield Failure(guarantee, obligation, answer)
