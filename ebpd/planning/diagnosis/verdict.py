"""The cause of a failure, and what to do about it."""

from typing import NamedTuple

from ebpd.model.atoms import Atom
from ebpd.model.formula import Formula

NO_ROUTINE, NOT_SHOWN, USED_UP, UNREACHABLE = "no-routine", "not-shown", "used-up", "unreachable"

_FINDINGS = {
    NO_ROUTINE: "no routine meets such a goal",
    NOT_SHOWN: "nothing that was shown brings that about",
    USED_UP: "what that takes is used up",
    UNREACHABLE: "no action can bring that about",
}
HOW_TO_CUT = ": `plan --lessons DIR` cuts a small problem to `teach` it on"


class Diagnosis(NamedTuple):
    """A `goal` that stays open, a ground `step` on the way to it, and the fact that is `missing`.

    `operators` are those that a demonstration could use to bring that fact about. Only the cause
    `unreachable` says that the problem has no plan at all.
    """

    cause: str
    goal: Formula
    step: Atom | None
    missing: Formula
    operators: tuple[str, ...] = ()

    @property
    def advice(self) -> str:
        if self.cause == UNREACHABLE:
            return "the problem has no plan: check its facts and its goal"
        if self.cause == USED_UP:
            return "provide more of it, or ask for less; `--fallback` may find a thriftier plan"
        using = f", as by {' or '.join(self.operators)}" if self.operators else ""
        return f"show how to get {self.missing}{using}{HOW_TO_CUT}"

    def __str__(self) -> str:
        finding = _FINDINGS[self.cause]
        if self.missing == self.goal or self.step is None:
            would = f"; {self.step} would" if self.step and self.cause == NO_ROUTINE else ""
            return f"the goal {self.goal} stays open: {finding}{would}"
        return f"for the goal {self.goal}, {self.step} needs {self.missing}, and {finding}"
