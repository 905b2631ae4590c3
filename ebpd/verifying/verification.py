"""Proving with TVLA that a formula holds in no state that a schema reaches, at any size."""

import time
from contextlib import suppress
from dataclasses import dataclass, replace

from ebpd.checking.members import small_member
from ebpd.errors import InputError, InternalError, TimeLimitError, bridge_errors
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.query.effort import Deadline
from ebpd.verifying import hints, remarks
from ebpd.verifying.properties import Hazard
from ebpd.verifying.refutation import Refuter, members_meeting
from ebpd.verifying.replay import Refutation
from ebpd.verifying.tvp_graph import END, Sink
from ebpd.verifying.tvp_layout import Grain
from ebpd.verifying.tvp_program import Inquiry, Program
from tvla_bridge import errors as bridge
from tvla_bridge.analysis import FixedPoint, analyse

TIME_LIMIT = 120.0  # seconds
SEARCH_LIMIT = 20.0  # seconds of those for refutations, which is seldom reached
# What TVLA makes in a few seconds, and in some ten. The coarsest abstraction needs no bound.
_MOST_STRUCTURES = {Grain.FINE: 8000, Grain.COARSE: 30_000}


@dataclass(frozen=True)
class Counterexample:
    """The first place where TVLA could not rule the formula out. `step` 0 is the first state.

    `step` is None after an action that is no step of the schema. In `state`, `init` marks the
    facts that hold at that place.
    """

    step: int | None
    place: str
    state: Structure


@dataclass(frozen=True)
class Finding:
    """A formula that is not proved may have a `refutation`, a real plan in which it holds.

    It has a `counterexample` unless the analysis was vacuous. `hint` says what may settle it.
    """

    formula: Hazard
    proved: bool
    counterexample: Counterexample | None = None
    refutation: Refutation | None = None
    hint: str = ""


@dataclass(frozen=True)
class Verification:
    """True if every formula is proved.

    `assumed` is what the proofs assume of the first state, and `assumptions` all that they rest
    on. `notes` are what may explain a surprise; `structures` is the size of the fixed point.
    Nothing is proved if the analysis was `vacuous`: no problem meets the assumptions, or steps that
    the demonstration took are `unreached`.
    """

    findings: tuple[Finding, ...]
    assumptions: tuple[str, ...]
    notes: tuple[str, ...]
    structures: int
    assumed: tuple[str, ...] = ()
    unreached: tuple[int, ...] = ()
    vacuous: bool = False

    def __bool__(self) -> bool:
        return not self.vacuous and all(finding.proved for finding in self.findings)


def verify(
    domain: PlanningDomain,
    schema: Schema,
    inquiry: Inquiry,
    seconds: float = TIME_LIMIT,
    search: float = SEARCH_LIMIT,
) -> Verification:
    """Try to prove that none of the formulas ever holds, and to refute those that are left."""
    if not seconds > 0:
        raise InputError(f"the time limit must be a positive number of seconds, not {seconds:g}")
    end = time.monotonic() + seconds
    with bridge_errors():
        try:
            program, result = _analysed(domain, schema, inquiry, end)
        except bridge.TimeLimitError as error:
            raise TimeLimitError(
                f"{schema.source}: TVLA reached the time limit of {seconds:g} s; allow more time, "
                "or check one formula at a time"
            ) from error
        if not (result.count(END) or inquiry.assumes):  # skipping every step leads there
            raise InternalError(f"{schema.source}: TVLA lost the scope, so it has proved nothing")
        idle, unreached = _idle_steps(program, result), _unreached(program, result)
        vacuity = remarks.vacuity(program, unreached, is_empty=not _has_member(program, result))
        is_vacuous = bool(vacuity)
        findings = [_finding(program, result, each, is_vacuous) for each in program.formulas]
        findings = _with_refutations(program, findings, min(search, end - time.monotonic()))
        if not is_vacuous:
            findings = _with_further_proofs(domain, program, findings, end)
    return Verification(
        tuple(findings),
        tuple(remarks.assumptions(program)),
        (*vacuity, *remarks.notes(program, result, [] if vacuity else idle)),
        result.size,
        tuple(each.text for each in program.assumptions),
        tuple(unreached),
        is_vacuous,
    )


def _analysed(
    domain: PlanningDomain, schema: Schema, inquiry: Inquiry, end: float
) -> tuple[Program, FixedPoint]:
    """With the first abstraction, unless that grows too large; then with the next coarser one."""
    for grain in sorted((each for each in _MOST_STRUCTURES if each <= inquiry.grain), reverse=True):
        program = Program(domain, schema, inquiry, grain)
        is_fine = any(each.arity > 1 for each in program.state.layout.watched)
        most = _MOST_STRUCTURES[Grain.FINE if is_fine else Grain.COARSE]
        with suppress(bridge.SizeLimitError):
            return program, _run(program, end, most)
        if not is_fine:
            break
    program = Program(domain, schema, inquiry, Grain.COARSEST)
    return program, _run(program, end, None)


def _with_further_proofs(
    domain: PlanningDomain, first: Program, findings: list[Finding], end: float
) -> list[Finding]:
    """What is still open is tried the other way: with constraints, or with a finer abstraction."""
    texts = [str(each.formula) for each in findings if not (each.proved or each.refutation)]
    grains = [Grain.FINE, Grain.COARSE] if first.inquiry.assumes else [Grain.COARSEST]
    tried = []
    for grain in grains if texts and first.grain not in grains else ():
        program = Program(domain, first.schema, first.inquiry._replace(never=texts), grain)
        if program.state.layout.watched not in tried:
            tried.append(program.state.layout.watched)
            with suppress(bridge.SizeLimitError, bridge.TimeLimitError):
                result = _run(program, end, _MOST_STRUCTURES[Grain.FINE])
                is_vacuous = bool(_unreached(program, result))
                again = [_finding(program, result, each, is_vacuous) for each in program.formulas]
                proved = {each.formula: each for each in again if each.proved}
                return [proved.get(each.formula, each) for each in findings]
    return findings


def _run(program: Program, end: float, most: int | None) -> FixedPoint:
    return analyse(program.text(), program.input(), end - time.monotonic(), most)


def _has_member(program: Program, result: FixedPoint) -> bool:
    """TVLA may miss that a user's assumptions contradict the scope, so Z3 looks for a member."""
    if not (result.count(END) and program.inquiry.assume_never):
        return bool(result.count(END))
    bound = small_member(program.scope, program.schema.invariants).bound
    members = members_meeting(program.schema, program.scope, program.assumptions, bound)
    return members.constraints.solve().true is not None


def _idle_steps(program: Program, result: FixedPoint) -> list[int]:
    numbers = range(1, len(program.schema.steps) + 1)
    return [n for n in numbers if not any(map(result.count, program.graph.done.get(n, ())))]


def _unreached(program: Program, result: FixedPoint) -> list[int]:
    """A step has features if it was taken in a demonstration. Assumptions may stop no step."""
    steps, assumes = program.schema.steps, program.inquiry.assumes
    return [n for n in _idle_steps(program, result) if assumes or steps[n - 1].features]


def _finding(program: Program, result: FixedPoint, formula: Hazard, is_vacuous: bool) -> Finding:
    for sink in program.graph.sinks:
        if sink.formula == formula and result.count(sink.location):
            hint = hints.for_unproved(program, formula, sink.move)
            return Finding(formula, False, _counterexample(program, result, sink), hint=hint)
    return Finding(formula, proved=not is_vacuous)


def _counterexample(program: Program, result: FixedPoint, sink: Sink) -> Counterexample:
    state = program.state.decode(result.smallest(sink.location))
    if sink.move is None:
        return Counterexample(0, "at the start", state)
    return Counterexample(sink.move.step, f"after {sink.move.title}", state)


def _with_refutations(program: Program, findings: list[Finding], seconds: float) -> list[Finding]:
    doubtful = [finding.formula for finding in findings if finding.counterexample]
    refuter = Refuter(
        program.domain, program.schema, program.scope, program.assumptions, Deadline(seconds)
    )
    found = refuter.refute(doubtful)
    return [
        replace(finding, refutation=run, hint=hints.for_refuted(program, run))
        if (run := found.get(finding.formula))
        else finding
        for finding in findings
    ]
