"""Propositional questions for Z3, written as SMT-LIB text with numbered symbols.

Text is far quicker to build than Z3's Python terms, and no name from a user's file enters it.
"""

import threading
from collections.abc import Collection, Iterable, Sequence
from typing import Any, NamedTuple

from ebpd.errors import InternalError

_SHORT = 4000  # characters, up to which Z3's SAT solver wins by being quicker to set up
_own = (
    threading.local()
)  # a Z3 context takes longer to make than most questions, but is unshareable


def either(formulas: Iterable[str]) -> str:
    return _joined("or", list(formulas), "false")


def both(formulas: Iterable[str]) -> str:
    return _joined("and", list(formulas), "true")


def _joined(connective: str, parts: list[str], unit: str) -> str:
    return f"({connective} {' '.join(parts)})" if len(parts) > 1 else (parts or [unit])[0]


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
    """Constraints that are gathered, then solved once. Unless `explained`, there is no core."""

    def __init__(self, explained: bool = True) -> None:
        self._explained = explained
        self._lines: list[str] = []
        self._reasons: dict[str, str] = {}

    def symbol(self, sort: str = "Bool") -> str:
        name = f"s{len(self._lines)}"
        self._lines.append(f"(declare-const {name} {sort})")
        return name

    def require(self, formula: str, reason: str = "") -> None:
        """Add a constraint. With a `reason`, it can be named in a core."""
        if reason and self._explained:
            label = self.symbol()
            self._reasons[label] = reason
            formula = implies(label, formula)
        self._lines.append(f"(assert {formula})")

    def solve(self, preferences: Sequence[str] = ()) -> Answer:
        """Decide the constraints, and meet each preference that the earlier ones leave possible.

        Which preferences are met thus depends on their order alone, not on Z3's search.
        """
        wanted = [self.symbol() for _ in preferences]
        for label, preference in zip(wanted, preferences, strict=True):
            self.require(implies(label, preference))
        solver = _Solver("\n".join(self._lines))
        core = solver.conflict(list(self._reasons), minimal=True)
        if core is not None:
            return Answer(None, tuple(r for label, r in self._reasons.items() if label in core))
        if wanted:
            solver.fix(self._reasons)
            _meet(solver, wanted)
        return Answer(solver.true_symbols())


def _meet(solver: "_Solver", preferences: list[str]) -> None:
    """Leave the solver with a model of the preferences that can be met."""
    position = {preference: number for number, preference in enumerate(preferences)}
    start = 0
    while True:
        stop = len(preferences)
        while (core := solver.conflict(preferences[start:stop])) is not None:
            stop = max(map(position.__getitem__, core))
        if stop == len(preferences):
            return
        solver.fix(preferences[start:stop])
        start = stop + 1


class _Solver:
    """Z3's solver, on Boolean symbols. Its Python terms would cost more than the solving."""

    def __init__(self, text: str) -> None:
        import z3

        if not hasattr(_own, "context"):
            _own.context, _own.terms = z3.Context(), {}
        if len(text) < _SHORT and " Int)" not in text:
            self._solver = z3.SolverFor("QF_FD", ctx=_own.context)
        else:
            self._solver = z3.SimpleSolver(ctx=_own.context)
        self._solver.from_string(text)

    def _terms(self, symbols: Collection[str]) -> list[Any]:
        import z3

        known = _own.terms
        for symbol in symbols:
            if symbol not in known:
                known[symbol] = z3.Bool(symbol, _own.context)
        return [known[symbol].ast for symbol in symbols]

    def fix(self, symbols: Collection[str]) -> None:
        import z3

        for term in self._terms(symbols):
            z3.Z3_solver_assert(_own.context.ref(), self._solver.solver, term)

    def conflict(self, symbols: Sequence[str], minimal: bool = False) -> set[str] | None:
        """Some of the symbols that cannot be true together, or None if all can."""
        import z3

        solver, terms = self._solver, (z3.Ast * len(symbols))(*self._terms(symbols))
        solver.set("core.minimize", minimal)
        result = z3.Z3_solver_check_assumptions(solver.ctx.ref(), solver.solver, len(terms), terms)
        if result == z3.Z3_L_UNDEF:
            reason = solver.reason_unknown()
            if "interrupt" in reason or "cancel" in reason:  # Z3 takes Ctrl-C itself while it runs
                raise KeyboardInterrupt
            raise InternalError(f"Z3 gave no answer: {reason}")
        return None if result == z3.Z3_L_TRUE else {term.sexpr() for term in solver.unsat_core()}

    def true_symbols(self) -> frozenset[str]:
        definitions = (text.split() for text in self._solver.model().sexpr().split("(define-fun"))
        return frozenset(words[0] for words in definitions if words[3:4] == ["true)"])
