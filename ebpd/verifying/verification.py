"""Proving with TVLA that a formula holds in no state that a schema reaches, at any size."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ebpd.errors import InputError, InternalError, TimeLimitError, bridge_errors
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.verifying.properties import Hazard
from ebpd.verifying.tvp_program import END, Program
from tvla_bridge import errors as bridge
from tvla_bridge.analysis import FixedPoint, analyse

TIME_LIMIT = 120.0  # seconds
_MOST_STRUCTURES = 8000  # what TVLA makes in a few seconds


@dataclass(frozen=True)
class Counterexample:
    """The first place where TVLA could not rule the formula out. `step` 0 is the first state.

    `step` is None after an operator that refinement inserts. In `state`, `init` marks the facts
    that hold at that place.
    """

    step: int | None
    place: str
    state: Structure


@dataclass(frozen=True)
class Finding:
    formula: Hazard
    counterexample: Counterexample | None

    @property
    def proved(self) -> bool:
        return self.counterexample is None


@dataclass(frozen=True)
class Verification:
    """`notes` are what may explain a surprise; `structures` is the size of the fixed point."""

    findings: tuple[Finding, ...]
    assumptions: tuple[str, ...]
    notes: tuple[str, ...]
    structures: int

    def __bool__(self) -> bool:
        return all(finding.proved for finding in self.findings)


def verify(
    domain: PlanningDomain, schema: Schema, never: Sequence[str] = (), seconds: float = TIME_LIMIT
) -> Verification:
    """Try to prove that none of the formulas ever holds; with none, the candidate invariants."""
    if not seconds > 0:
        raise InputError(f"the time limit must be a positive number of seconds, not {seconds:g}")
    with bridge_errors():
        try:
            program, result = _analysed(domain, schema, never, time.monotonic() + seconds)
        except bridge.TimeLimitError as error:
            raise TimeLimitError(
                f"{schema.source}: TVLA reached the time limit of {seconds:g} s; allow more time, "
                "or check one formula at a time"
            ) from error
        if not result.count(END):  # skipping every step leads there
            raise InternalError(f"{schema.source}: TVLA lost the scope, so it has proved nothing")
        findings = [Finding(f, _counterexample(program, result, f)) for f in program.formulas]
    return Verification(
        tuple(findings), tuple(_assumptions(program)), tuple(_notes(program)), result.size
    )


def _analysed(
    domain: PlanningDomain, schema: Schema, never: Sequence[str], deadline: float
) -> tuple[Program, FixedPoint]:
    """With the finer abstraction, unless that grows too large."""

    def run(program: Program) -> tuple[Program, FixedPoint]:
        most = _MOST_STRUCTURES if program.state.layout.can_be_coarser else None
        return program, analyse(program.text(), program.input(), deadline - time.monotonic(), most)

    try:
        return run(Program(domain, schema, never))
    except bridge.SizeLimitError:
        return run(Program(domain, schema, never, coarse=True))


def _counterexample(program: Program, result: FixedPoint, formula: Hazard) -> Counterexample | None:
    for location, checked, move in program.sinks:
        if checked == formula and result.count(location):
            state = program.state.decode(result.smallest(location))
            if move is None:
                return Counterexample(0, "at the start", state)
            return Counterexample(move.step, f"after {move.title}", state)
    return None


def _assumptions(program: Program) -> Iterator[str]:
    yield f"The problem is in the scope of {program.schema.name}; --outside-scope is not covered."
    if program.followed != program.schema:
        yield (
            "The schema states no purposes, so the planner regroups its steps into one loop. That "
            f"loop is covered too, as steps {len(program.schema.steps) + 1} and later."
        )
    yield (
        "Steps run in the schema's order. Any may be skipped, and those of a loop, or in a row for "
        "one goal, may run in any order, any number of times."
    )
    yield (
        "A step keeps to its operator's preconditions, the task's arguments, and the goal and the "
        "static facts that the schema requires of it."
    )
    inserted = sorted({move.action.operator.name for move in program.moves if move.step is None})
    yield "Between steps, only operators that the hierarchy drops are inserted; " + (
        f"of these, {', '.join(inserted)} can change the abstract state, and may run anywhere."
        if inserted
        else "none of them changes the abstract state."
    )


def _notes(program: Program) -> Iterator[str]:
    domain, layout = program.domain, program.state.layout
    stated = {m.step for m in program.moves if m.action.stated}
    extra = [m for m in program.moves if m.step in stated and not m.action.stated]
    for name in sorted({move.action.operator.name for move in extra}):
        yield f"The concrete '{name}' does what its abstract operator does not; both were analysed."
    if program.coarse:
        yield "The analysis grew too large, and was repeated with an abstraction that proves less."
    for predicate in layout.unknown:
        if all(layout.ranges.places(predicate)):
            yield f"'{predicate.name}' has too many arguments for TVLA, and was taken as unknown."
    possible = {move.step for move in program.moves if move not in program.impossible}
    if idle := sorted({move.step for move in program.impossible if move.step} - possible):
        steps = f"step{'s' * (len(idle) > 1)} {', '.join(map(str, idle))}"
        yield f"No problem in the scope lets {steps} apply."
    for formula in program.formulas:
        if not layout.ranges.is_possible(formula.query(domain)):
            yield f"{formula} is ruled out by the kinds of its objects alone; check its arguments."
