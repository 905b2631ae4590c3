"""Asking Z3. Its work is bounded by a count, not by time, so that every machine gets one answer."""

from typing import NamedTuple

import z3

from ebpd.errors import TimeLimitError
from ebpd.guarantees.obligations import Question
from ebpd.model.guarantee import Clause, Guarantee
from ebpd.query.effort import Deadline

_WORK = 2_000_000  # Z3's `rlimit` for one question: under a second
_HASTE = 4  # how many times less it gets for a question that could only add a method
_UNIVERSES = (0, 6, 12, 18)  # the sizes in which a model is looked for; at first, any


class Decision(NamedTuple):
    """`used` are clauses that suffice for the proof. If Z3 gave up, it is not `refuted` either."""

    proved: bool
    refuted: bool = False
    used: frozenset[Clause] = frozenset()


def solver_for(text: str, deadline: Deadline, hasty: bool = False) -> z3.Solver:
    """It has a context of its own, so that no earlier question can sway it."""
    solver = z3.SimpleSolver(ctx=z3.Context())
    solver.set("rlimit", _WORK // _HASTE if hasty else _WORK)
    solver.from_string(text)
    if deadline.seconds is not None:
        solver.set("timeout", min(int(1000 * _left(deadline)) + 1, 2**31))
    return solver


def checked(solver: z3.Solver, assumed: list[z3.BoolRef], deadline: Deadline) -> z3.CheckSatResult:
    """Running out of time is never taken for Z3's own `unknown`, and nor is an interrupt."""
    result = solver.check(*assumed)
    if result == z3.unknown:
        _left(deadline)
        if "interrupted" in solver.reason_unknown():
            raise KeyboardInterrupt
    return result


def decide(
    question: Question, guarantee: Guarantee, deadline: Deadline, hasty: bool = False
) -> Decision:
    names = {f"clause-{number}": clause for number, clause in enumerate(guarantee.clauses)}
    for conclusion in dict.fromkeys((question.stronger, "")):
        solver = solver_for(question.text(assumed=True, conclusion=conclusion), deadline, hasty)
        result = checked(solver, [z3.Bool(name, solver.ctx) for name in names], deadline)
        if result == z3.unsat:
            return Decision(True, used=frozenset(names[str(each)] for each in solver.unsat_core()))
    return Decision(False, result == z3.sat)


def is_possible(question: Question, deadline: Deadline, hasty: bool = False) -> bool:
    """Z3 finds a model of the question's hypotheses, so they are no contradiction."""
    constants = sorted(question.script.domain.constants)
    for size in _UNIVERSES[: 1 if hasty else None]:
        things = [*constants, *(f"?:thing{number}" for number in range(size))]
        more = "\n".join(question.script.universe(things)) if size else ""
        result = checked(
            solver_for(question.text(more=more, conclusion="false"), deadline), [], deadline
        )
        if result == z3.sat or (result == z3.unsat and not size):
            return bool(result == z3.sat)
    return False


def _left(deadline: Deadline) -> float:
    try:
        return deadline.left()
    except TimeLimitError:
        raise TimeLimitError(f"no proof within the time limit of {deadline.seconds:g} s") from None
