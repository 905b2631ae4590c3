"""A small problem that meets a guarantee's conditions, and on which an obligation fails."""

from decimal import Decimal
from itertools import product

import z3

from ebpd.guarantees import smt
from ebpd.guarantees.deciding import checked, solver_for
from ebpd.guarantees.obligations import Question, way
from ebpd.model.atoms import Atom, Literal, Parameter, Shape, fresh
from ebpd.model.domain import Domain
from ebpd.model.guarantee import (
    ALLOTTED,
    DEFINED,
    GOAL,
    GOAL_NOT,
    HOLDS,
    POSITIVE,
    REACHABLE,
    Claim,
)
from ebpd.model.problem import Problem
from ebpd.query.effort import Deadline
from ebpd.semantics.travel import Road

_SIZES = range(1, 11)  # of the universes that are tried, besides the domain's constants


def counterexample(
    domain: Domain, task: Atom, question: Question, deadline: Deadline
) -> Problem | None:
    """It has as few objects as Z3 can do with, and no fact that could be left out."""
    script = question.script
    laws = [
        _one_move(script, script.roads[predicate], predicate)
        for tag, predicate in list(script.declared)
        if tag == REACHABLE
    ]
    laws += [
        _well_typed(script, Claim(tag, smt.general(p)))
        for tag, p in list(script.declared)
        if tag != ALLOTTED
    ]
    for size in _SIZES:
        things = [*sorted(domain.constants), *(f"?:thing{n}" for n in range(size))]
        facts = [
            Claim(tag, Atom(name, args))
            for tag, (name, arity) in script.declared
            if tag != REACHABLE
            for args in product(things, repeat=arity)
        ]
        types = [Parameter(thing, (kind,)) for thing in things for kind in domain.supertypes]
        roles = list(product(task.args, things))
        asked = [
            *map(script.claim, facts),
            *(script.typed([each]) for each in types),
            *(smt.equal((name,), (thing,)) for name, thing in roles),
        ]
        named = [
            f"(declare-const is-{n} Bool) (assert (= is-{n} {f}))" for n, f in enumerate(asked)
        ]
        more = [*script.universe(things), *(f"(assert {law})" for law in laws), *named]
        solver = solver_for(question.text(more="\n".join(more)), deadline)
        flags = [z3.Bool(f"is-{number}", solver.ctx) for number in range(len(asked))]
        if (model := _least(solver, flags[: len(facts)], deadline)) is not None:
            values = iter([z3.is_true(model.eval(flag, True)) for flag in flags])
            return _problem(
                domain,
                [fact for fact in facts if next(values)],
                [each for each in types if next(values)],
                task.bind({name: thing for name, thing in roles if next(values)}),
            )
    return None


def _well_typed(script: smt.Encoder, claim: Claim) -> str:
    name, args = claim.atom
    signatures = (*script.domain.predicates, *script.domain.functions)
    fits = smt.some(
        script.typed(Parameter(term, each.types) for term, each in zip(args, own, strict=True))
        for known, own in signatures
        if (known, len(own)) == (name, len(args))
    )
    return smt.quantified("forall", args, f"(=> {script.claim(claim)} {fits})")


def _one_move(script: smt.Encoder, roads: list[Road], predicate: Shape) -> str:
    """What is within reach is so in earnest: one move leads there, and one back."""
    fact, first = smt.general(predicate), roads[0]
    mover, end, start = first.mover(fact.args), fact.args[first.place], "?:start"

    def move(*ends: str) -> str:
        return way(script, roads, (*mover, *ends))

    here = script.claim(Claim(HOLDS, Atom(fact.name, first.placed(mover, start))))
    near = smt.quantified("exists", (start,), smt.every([here, move(start, end), move(end, start)]))
    reached = smt.some([script.claim(Claim(HOLDS, fact)), near])
    return smt.quantified(
        "forall", fact.args, f"(= {script.claim(Claim(REACHABLE, fact))} {reached})"
    )


def _least(solver: z3.Solver, flags: list[z3.BoolRef], deadline: Deadline) -> z3.ModelRef | None:
    """A model in which no flag that is true could be false as well as those that are."""
    if checked(solver, [], deadline) != z3.sat:
        return None
    model = solver.model()
    denied: dict[int, z3.BoolRef] = {flag.get_id(): z3.Not(flag) for flag in flags}
    freed = []
    while (result := checked(solver, list(denied.values()), deadline)) == z3.unsat:
        freed.append(denied.pop(solver.unsat_core()[0].arg(0).get_id()))
    if result == z3.sat:
        model = solver.model()
        solver.add(*denied.values())
        for denial in freed:
            if checked(solver, [denial], deadline) == z3.sat:
                model = solver.model()
                solver.add(denial)
    return model


def _problem(domain: Domain, facts: list[Claim], types: list[Parameter], task: Atom) -> Problem:
    lowest = sorted(types, key=lambda each: len(domain.supertypes[each.types[0]]))
    kinds = {name: kind for name, (kind,) in lowest if name not in domain.constants}
    taken = {*domain.constants, *kinds.values()}
    names = {thing: fresh(f"{kind}-", taken).rstrip("-") for thing, kind in sorted(kinds.items())}
    names = {thing: name if name != kinds[thing] else f"{name}-1" for thing, name in names.items()}
    facts = [fact.bind(names) for fact in facts]
    state = frozenset(fact.atom for fact in facts if fact.tag == HOLDS)
    init = frozenset(fact for fact in state if fact.name in domain.fluents)
    return Problem(
        task.bind(names),
        domain.name,
        {names[thing]: kind for thing, kind in kinds.items()},
        state - init,
        init,
        frozenset(Literal(f.atom, f.tag == GOAL) for f in facts if f.tag in (GOAL, GOAL_NOT)),
        {fact.atom: Decimal(1) for fact in facts if fact.tag in (DEFINED, POSITIVE)},
        pddl_name=None if task.args else "counterexample",
    )
