"""A stored guarantee, proved again, and tried on concrete problems that are drawn from it."""

from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ebpd.errors import InternalError
from ebpd.guarantees.guaranteed import VOID, is_void
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.planning.solver import Solver
from ebpd.query.effort import Deadline
from ebpd.scope.library import Library


class Draw(NamedTuple):
    """A problem that meets a guarantee. A `failure` shows a fault in the prover or the planner."""

    problem: Problem
    failure: str = ""


@dataclass(frozen=True)
class GuaranteeCheck:
    """`proved` is about today's domain and steps, which a `void` guarantee was not made for.

    `draws` is None unless it was audited, and `saved` is the file of the smallest that failed.
    """

    schema: Schema
    void: bool
    proved: bool
    obligations: int
    fault: str | None = None
    draws: tuple[Draw, ...] | None = None
    saved: Path | None = None

    @property
    def failed(self) -> list[Draw]:
        """Smallest first."""
        found = [draw for draw in self.draws or () if draw.failure]
        return sorted(found, key=lambda draw: (len(draw.problem.objects), draw.problem.size))


def check_guarantee(domain: PlanningDomain, schema: Schema) -> GuaranteeCheck:
    from ebpd.proving.prover import prove_again

    void, proof = is_void(domain, schema), prove_again(domain, schema)
    fault = None if proof else f"the proof fails: {proof.reason}"
    if void:
        fault = f"{VOID}; {fault or 'the proof still passes, so `ebpd-tvla prove` can renew it'}"
    return GuaranteeCheck(schema, void, bool(proof), len(proof.certificates), fault)


def draws_from(domain: PlanningDomain, schema: Schema, number: int, seed: int) -> tuple[Draw, ...]:
    """Up to `number` problems of the concrete domain, each put to `plan`, which validates."""
    from ebpd.proving.samples import guaranteed_problems

    solver = Solver(Library(domain, [schema]))

    def failure(problem: Problem) -> str:
        try:
            result = solver.solve(problem, Deadline())
        except InternalError as error:
            return str(error)
        if not result.guaranteed:
            return "it was drawn from the guarantee, but fails the test of its conditions"
        return "" if result else str(result)

    problems = islice(guaranteed_problems(domain, schema, seed), number)
    return tuple(Draw(problem, failure(problem)) for problem in problems)
