"""What `verify` says beside its verdicts: what they rest on, and what may explain a surprise."""

from collections.abc import Iterator, Sequence

from ebpd.model.schema import CLEARING, LEG
from ebpd.semantics.constructs import CONDITIONAL, DURATIVE, QUANTIFIERS, constructs
from ebpd.verifying.moves import has_plain_goals
from ebpd.verifying.tvp_program import Program
from tvla_bridge.analysis import FixedPoint


def assumptions(program: Program) -> Iterator[str]:
    schema, domain = program.schema, program.domain
    yield f"The problem is in the scope of {schema.name}; --outside-scope is not covered."
    yield from (f"At the start, {each.text}." for each in program.assumptions)
    if program.followed != schema:
        yield (
            "The schema states no purposes, so the planner regroups its steps into one loop. That "
            f"loop is covered too, as steps {len(schema.steps) + 1} and later."
        )
    if schema.guarantee:
        yield (
            "The methods of the schema's guarantee, which are the planner's last resort, are "
            "covered too. A guaranteed problem outside the scope is not."
        )
    yield (
        "Steps run in the schema's order. Any may be skipped, and those of a loop, or in a row for "
        "one goal, may run in any order, any number of times."
    )
    has_aims = any(step.role in (CLEARING, LEG) for step in schema.steps)
    yield (
        "A step keeps to its operator's preconditions, the task's arguments, and the goal and the "
        "static facts that the schema requires of it."
    ) + " Legs, and the steps of a loop that clears the way, keep to no goal." * has_aims
    if not has_plain_goals(schema, domain):
        yield "The planner sets itself goals to meet formulas, so here no step keeps to a goal."
    if DURATIVE in constructs(domain.concrete):
        yield "Durative actions run one at a time. The states within them are covered too."
    inserted = sorted({action.operator.name for action in domain.inserted})
    shields = ", or that stop a conditional effect," * (CONDITIONAL in constructs(domain.concrete))
    yield f"Between steps, only operators that the hierarchy drops{shields} are inserted; " + (
        f"of these, {', '.join(inserted)} can change the abstract state, and may run anywhere."
        if inserted
        else "none of them changes the abstract state."
    )


def vacuity(program: Program, unreached: Sequence[int], is_empty: bool) -> list[str]:
    """Why nothing is proved, if that is so."""
    if is_empty:
        return ["Nothing is proved: no problem in the scope was found to meet the assumptions."]
    cause = "The assumptions rule" if program.assumptions else "The domain or the scope rules"
    sentence = (
        f"Nothing is proved: the analysis never reaches {_steps(unreached)}. {cause} out the "
        "schema's own demonstration, so a proof would be vacuous."
    )
    return [sentence] if unreached else []


def notes(program: Program, result: FixedPoint, idle: Sequence[int]) -> Iterator[str]:
    """The `idle` steps never apply."""
    domain, layout = program.domain, program.state.layout
    stated = {m.step for m in program.moves if m.action.stated}
    extra = [m for m in program.moves if m.step in stated and not m.action.stated]
    for name in sorted({move.action.operator.name for move in extra}):
        yield f"The concrete '{name}' does what its abstract operator does not; both were analysed."
    if program.grain < program.inquiry.grain:
        yield "The analysis grew too large, and was repeated with an abstraction that proves less."
    for predicate in layout.unknown:
        if all(layout.ranges.places(predicate)):
            yield f"'{predicate.name}' has too many arguments for TVLA, and was taken as unknown."
    yield from _left_out(program)
    if idle:
        yield f"No problem in the scope lets {_steps(idle)} apply."
    if program.inquiry.well_formed and not (program.schema.invariants or program.schema.exclusions):
        yield "The schema has no :invariants for --well-formed to assume; 'learn' stores them."
    lost = {hazard for hazard, location in program.graph.lost.items() if result.count(location)}
    for assumption in program.assumptions:
        if not lost.isdisjoint(program.hazards(assumption)):
            yield f'A step may break "{assumption.name}", so it was used only up to such a step.'
    for formula in program.formulas:
        if not layout.ranges.is_possible(formula.query(domain)):
            yield f"{formula} is ruled out by the kinds of its objects alone; check its arguments."


def _left_out(program: Program) -> Iterator[str]:
    used = constructs(program.domain.concrete)
    if QUANTIFIERS in used:
        yield "Universal preconditions were taken as true."
    for (name, _), construct in sorted(program.domain.opaque.items()):
        yield f"'{name}' depends on {construct}, and restrained no step."


def _steps(numbers: Sequence[int]) -> str:
    return f"step{'s' * (len(numbers) > 1)} {', '.join(map(str, numbers))}"
