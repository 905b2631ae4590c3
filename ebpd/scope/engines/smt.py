"""Propositional questions for Z3, written as SMT-LIB text with numbered symbols.

Text is far quicker to build than Z3's Python terms, and no name from a user's file enters it.
"""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ebpd.errors import InternalError


def either(formulas: Iterable[str]) -> str:
    return f"(or false {' '.join(formulas)})"


def both(formulas: Iterable[str]) -> str:
    return f"(and true {' '.join(formulas)})"


def negation(formula: str) -> str:
    return f"(not {formula})"


def implies(premise: str, conclusion: str) -> str:
    return f"(=> {premise} {conclusion})"


def at_most_one(formulas: Sequence[str]) -> str:
    return f"((_ at-most 1) {' '.join(formulas)})" if len(formulas) > 1 else "true"


class Answer(NamedTuple):
    """The symbols that a model makes true, or else None and the reasons in a minimal core."""

    true: frozenset[str] | None
    core: tuple[str, ...] = ()


class Constraints:
    """Constraints that are gathered, then solved in a Z3 context of their own."""

    def __init__(self) -> None:
        self._lines: list[str] = []
        self._reasons: dict[str, str] = {}

    def symbol(self, sort: str = "Bool") -> str:
        name = f"s{len(self._lines)}"
        self._lines.append(f"(declare-const {name} {sort})")
        return name

    def require(self, formula: str, reason: str = "") -> None:
        """Add a constraint. With a `reason`, it can be named in a core."""
        if reason:
            label = self.symbol()
            self._reasons[label] = reason
            formula = implies(label, formula)
        self._lines.append(f"(assert {formula})")

    def solve(self, preferences: Sequence[str] = ()) -> Answer:
        """Decide the constraints, and meet each preference that the earlier ones leave possible.

        Which preferences are met thus depends on their order alone, not on Z3's search.
        """
        import z3

        wanted = [self.symbol() for _ in preferences]
        for label, preference in zip(wanted, preferences, strict=True):
            self.require(implies(label, preference))
        context = z3.Context()
        solver = z3.SimpleSolver(ctx=context)
        solver.set("core.minimize", True)
        solver.from_string("\n".join(self._lines))
        labels = [z3.Bool(label, context) for label in self._reasons]
        if not _satisfiable(solver, labels):
            core = {term.decl().name() for term in solver.unsat_core()}
            return Answer(None, tuple(r for label, r in self._reasons.items() if label in core))
        if wanted:
            solver.set("core.minimize", False)
            _meet(solver, labels, [z3.Bool(label, context) for label in wanted])
        definitions = (text.split() for text in solver.model().sexpr().split("(define-fun")[1:])
        return Answer(frozenset(words[0] for words in definitions if words[3] == "true)"))


def _meet(solver: Any, required: list[Any], preferences: list[Any]) -> None:
    """Leave the solver with a model of `required` and of the preferences that can be met."""
    position = {preference.get_id(): number for number, preference in enumerate(preferences)}
    solver.add(required)
    start = 0
    while True:
        stop = len(preferences)
        while not _satisfiable(solver, preferences[start:stop]):
            stop = max(position[preference.get_id()] for preference in solver.unsat_core())
        if stop == len(preferences):
            return
        solver.add(preferences[start:stop])
        start = stop + 1


def _satisfiable(solver: Any, assumptions: list[Any]) -> bool:
    import z3

    # Solver.check would test the sort of each assumption in Python, which dominates its time.
    terms = (z3.Ast * len(assumptions))(*[term.as_ast() for term in assumptions])
    result = z3.Z3_solver_check_assumptions(solver.ctx.ref(), solver.solver, len(terms), terms)
    if result == z3.Z3_L_UNDEF:
        reason = solver.reason_unknown()
        if "interrupt" in reason or "cancel" in reason:  # Z3 takes Ctrl-C itself while it runs
            raise KeyboardInterrupt
        raise InternalError(f"Z3 gave no answer: {reason}")
    return bool(result == z3.Z3_L_TRUE)
