"""A guarantee's conditions in plain sentences. Alternatives follow in an indented list."""

from collections import Counter
from collections.abc import Iterable, Iterator
from textwrap import wrap

from ebpd.model.atoms import EQUALITY, OBJECT, Literal
from ebpd.model.guarantee import (
    ALLOTTED,
    HOLDS,
    REACHABLE,
    Case,
    Claim,
    Clause,
    Guarantee,
    Nested,
    Precedence,
    Stage,
    variables_in,
)

WIDTH = 100
TASK, GOALS, ORDER, TRAVEL = "task", "goals", "order", "travel"
Piece = tuple[Clause, ...] | Stage | str  # what a sentence says


def laid_out(guarantee: Guarantee) -> list[str]:
    """The numbered conditions, in lines."""
    numbered = enumerate(sentences(guarantee), 1)
    return [line for number, each in numbered for line in wrapped(each, f"{number:3}. ")]


def wrapped(sentence: str, lead: str, width: int = WIDTH) -> list[str]:
    lines: list[str] = []
    for part in sentence.splitlines():
        text = part.lstrip(" -")
        first = (" " * len(lead) if lines else lead) + part[: len(part) - len(text)]
        rest = " " * len(first)
        lines += wrap(
            text,
            width,
            initial_indent=first,
            subsequent_indent=rest,
            break_on_hyphens=False,
            break_long_words=False,
        )
    return lines


def sentences(guarantee: Guarantee) -> Iterator[str]:
    """All that a problem must meet, in the order in which it is tested."""
    return (sentence for sentence, _, _ in subjects(guarantee))


def subjects(guarantee: Guarantee) -> Iterator[tuple[str, Guarantee, Piece]]:
    """Each sentence, with the part of the guarantee and the piece of it that it says."""
    if sentence := next(filter(None, map(task_sentence, guarantee.parts[::-1])), ""):
        yield sentence, guarantee, TASK
    for number, stage in enumerate(guarantee.stages):
        yield f"{'Then' if number else 'First'} {_stage_sentence(stage)}", stage.guarantee, stage
        for sentence, piece in _conditions(stage.guarantee, stage):
            yield f"For that stage: {sentence[0].lower()}{sentence[1:]}", stage.guarantee, piece
    first = goals_sentence(guarantee)
    lead = "All the rest is about the state after that. " if guarantee.stages else ""
    yield lead + first, guarantee, GOALS
    yield from ((sentence, guarantee, piece) for sentence, piece in _conditions(guarantee))


def _conditions(guarantee: Guarantee, stage: Stage | None = None) -> Iterator[tuple[str, Piece]]:
    """A stage's clause is not said if its rule says it already."""
    sorts = tuple(clause for clause in guarantee.clauses if _is_of_sorts(clause))
    for clause in (each for each in guarantee.clauses if each not in sorts):
        said = [
            {*case.claims} for goal, case in (stage.rules if stage else ()) if goal == clause.goal
        ]
        if not (
            said and all(any(own.issuperset(o.claims) for o in clause.options) for own in said)
        ):
            yield sentence_of(clause), (clause,)
    if sorts:
        pairs = (" and ".join(claim.atom.name for claim in each.premise.claims) for each in sorts)
        yield f"No object is both {'; or '.join(pairs)}.", sorts
    if guarantee.order:
        yield order_sentence(guarantee), ORDER
    if guarantee.crossings or guarantee.one_way or guarantee.refills:
        yield _travel_sentence(guarantee), TRAVEL


def _is_of_sorts(clause: Clause) -> bool:
    """It says only that two unary predicates are never true of one object."""
    parameters, claims = clause.premise
    facts = [c for c in claims if (c.tag, c.positive, c.reads) == (HOLDS, True, {c.atom.name})]
    unary = [types for _, types in parameters] == [(OBJECT,)] and len(facts) == len(claims) == 2
    return unary and not clause.options and all(c.atom.args == (parameters[0].name,) for c in facts)


def _stage_sentence(stage: Stage) -> str:
    parts = []
    for goal, (_, claims) in stage.rules:
        where = _phrases(tuple(each for each in claims if each != Claim.holds(goal.negated())))
        what = f"every {goal.atom} is made {str(goal.positive).lower()}"
        parts.append(
            f"{what if goal.atom.args else what.removeprefix('every ')}{where and ' where '}{where}"
        )
    return "; and ".join(parts) + "."


def stage_lead(guarantee: Guarantee, stage: Stage | None) -> str:
    """What to say before a condition of the stage, or else of the guarantee's own goals."""
    if stage:
        return f"For the stage that makes {_joined(goal for goal, _ in stage.rules)} true: "
    goals = _joined(goal for each in guarantee.stages for goal, _ in each.rules)
    return f"After {goals} is made true where it can be: " if goals else ""


def _travel_sentence(guarantee: Guarantee) -> str:
    ways = [*guarantee.travel]
    ways += [" then ".join(step.name for step in each.steps) for each in guarantee.crossings]
    by = "; or by ".join(dict.fromkeys(ways))
    if refills := _joined(guarantee.refills, "or"):
        return (
            f"A place is within reach if, by {by}, with {refills} on the way, one can get to the "
            f"nearest place for {refills}, and from there to that place and back, and to the start."
        )
    if guarantee.one_way:
        return f"A place is within reach if it is still ahead on the longest route, by {by}."
    return f"A place is within reach if one can go there and come back, by {by}."


def task_sentence(guarantee: Guarantee) -> str:
    kinds = [f"{name} is of type {' or '.join(t)}" for name, t in guarantee.parameters]
    known = any(types != (OBJECT,) for _, types in guarantee.parameters)
    return f"Of the task's arguments, {_joined(kinds)}." if known else ""


def goals_sentence(guarantee: Guarantee) -> str:
    forms = _joined((goal for goal, _ in guarantee.forms), "or")
    lasting = f", or is a fact of {_joined(guarantee.lasting, 'or')} that holds from the start"
    return f"Every goal has the form {forms}{lasting if guarantee.lasting else ''}."


def order_sentence(guarantee: Guarantee) -> str:
    return f"The goals can be put in an order with {_joined(map(_before, guarantee.order))}."


def _before(rule: Precedence) -> str:
    return f"{rule.earlier} before {rule.later}{' if ' * bool(rule.given)}{_joined(rule.given)}"


def sentence_of(clause: Clause) -> str:
    premise = clause.premise.claims
    if clause.goal and not clause.options:
        return f"Every goal {clause.goal} holds from the start."
    if clause.goal:
        return f"For every open goal {clause.goal}: {_options(clause.options)}."
    if clause.options and not premise:
        return f"For all {_joined(clause.premise.variables)}: {_options(clause.options)}."
    if clause.options:
        return f"If {_phrases(premise)}, then {_options(clause.options)}."
    if len(premise) == 3 and premise[2].atom.name == EQUALITY and not premise[2].positive:
        one, other = premise[2].atom.args
        if premise[0].positive and premise[0].bind({one: other}) == premise[1]:
            rest = _joined(term for term in premise[0].atom.args if term != one)
            return f"{f'For each {rest}, there' if rest else 'There'} is at most one {one} for " + (
                f"which {_phrases(premise[:1])}."
            )
    return f"It is never so that {_phrases(premise)}."


def _options(cases: tuple[Case, ...]) -> str:
    """An option that only asks more than another is left out."""
    asked = [{*case.parameters, *case.claims} for case in cases]
    cases = tuple(c for c, own in zip(cases, asked, strict=True) if not any(o < own for o in asked))
    return "\n".join(_factored(list(dict.fromkeys(cases))))


def _factored(cases: list[Case]) -> list[str]:
    """What all the options have in common is said once, and so is what some of them have."""
    if len(cases) == 1:
        return [_option(cases[0])]
    common, lines = _common(cases), list[str]()
    rests = [
        Case(
            tuple(each for each in case.parameters if each not in common.parameters),
            tuple(claim for claim in case.claims if claim not in common.claims),
        )
        for case in cases
    ]
    while rests:
        counts = Counter(claim for case in rests for claim in case.claims)
        groups = ([case for case in rests if claim in case.claims] for claim in counts)
        shared = [
            own for own in groups if 1 < len(own) < len(cases) and len(_common(own).claims) > 1
        ]
        group = max(
            shared, key=lambda own: (len(own) - 1) * len(_common(own).claims), default=rests[:1]
        )
        first, *more = _factored(group)
        lines += [f"- {first}", *(f"  {line}" for line in more)]
        rests = [case for case in rests if case not in group]
    return [f"{_option(common)}; and one of these:" if common.claims else "one of these:", *lines]


def _common(cases: list[Case]) -> Case:
    parameters = [p for p in cases[0].parameters if all(p in case.parameters for case in cases)]
    own = {name for case in cases for name in case.variables} - {name for name, _ in parameters}
    shared = (c for c in cases[0].claims if all(c in case.claims for case in cases))
    claims = tuple(claim for claim in shared if own.isdisjoint(claim.atom.args))
    return Case(tuple(each for each in parameters if each.name in variables_in(claims)), claims)


def _inner(clause: Clause) -> str:
    either = ", or ".join(map(_option, clause.options))
    where = f" where {_phrases(clause.premise.claims)}" if clause.premise.claims else ""
    if not clause.options:
        return f"there is no {_joined(clause.premise.variables)}{where}"
    return (
        f"[for every {_joined(clause.premise.variables)}{where}: {either}]"
        if clause.premise.parameters
        else f"[{either}]"
    )


def _option(case: Case) -> str:
    some = f"for some {_joined(case.variables)}, " if case.parameters else ""
    return some + (_phrases(case.claims) or "nothing more is needed")


def _phrases(claims: tuple[Claim, ...]) -> str:
    """Claims of one kind share a verb."""
    groups: dict[tuple[str, str], list[object]] = {}
    for claim in claims:
        if claim.tag == HOLDS and claim.atom.name == EQUALITY:
            verb = " is " if claim.positive else " is not "
            groups.setdefault(("", ""), []).append(verb.join(claim.atom.args))
        elif isinstance(name := claim.atom.name, Nested):
            denial = "" if claim.positive else "it is not so that "
            groups.setdefault(("", ""), []).append(
                denial + _inner(name.about(claim.atom.args + variables_in(claims)))
            )
        elif claim.tag == ALLOTTED:
            groups.setdefault(_verbs(claim), []).append(claim.atom.args[-1])
        elif claim.is_goal and Claim.holds(claim.subject.negated()) in claims and claim.positive:
            groups.setdefault(("is an open goal", "are open goals"), []).append(claim.subject)
        elif (
            claim.tag != HOLDS
            or Claim.wanted(Literal(claim.atom, not claim.positive)) not in claims
        ):
            groups.setdefault(_verbs(claim), []).append(claim.subject)
    parts = [f"{_joined(own)} {verbs[len(own) > 1]}".strip() for verbs, own in groups.items()]
    return ", and ".join(parts)


def _verbs(claim: Claim) -> tuple[str, str]:
    if claim.tag == HOLDS:
        return ("holds", "hold") if claim.positive else ("does not hold", "do not hold")
    state = {REACHABLE: "within reach", ALLOTTED: "set aside for it alone"}.get(
        claim.tag, claim.tag
    )
    one, several = ("a goal", "goals") if claim.is_goal else (state, state)
    denial = "" if claim.positive else "not "
    return f"is {denial}{one}", f"are {denial}{several}"


def _joined(items: Iterable[object], word: str = "and") -> str:
    *most, last = [*dict.fromkeys(map(str, items))] or [""]
    return f"{', '.join(most)} {word} {last}" if most else last
