"""A guarantee as PDDL formulas, as plain sentences, and as a section of its schema."""

from collections.abc import Iterable
from textwrap import wrap
from typing import NamedTuple

from ebpd.model.atoms import EQUALITY, OBJECT, Literal, Parameter
from ebpd.model.guarantee import (
    ALLOTTED,
    HOLDS,
    REACHABLE,
    Case,
    Claim,
    Clause,
    Guarantee,
    Precedence,
    ProvedMethod,
    variables_in,
)
from ebpd.syntax.printing.layout import block, filled, line, typed

_WIDTH = 84


class Statement(NamedTuple):
    """One condition of a guarantee, in words and in PDDL."""

    sentence: str
    formula: str


def statements(guarantee: Guarantee) -> list[Statement]:
    """All that a problem must meet, in the order in which it is tested."""
    found = []
    if sentence := task_sentence(guarantee):
        found.append(Statement(sentence, line(":parameters", typed(guarantee.parameters))))
    found.append(Statement(goals_sentence(guarantee), _goals_formula(guarantee)))
    found += [Statement(sentence_of(each), _short_formula(each)) for each in guarantee.clauses]
    if guarantee.order:
        found.append(Statement(order_sentence(guarantee), "\n".join(map(_rule, guarantee.order))))
    return found


def task_sentence(guarantee: Guarantee) -> str:
    kinds = [f"{name} is of type {' or '.join(t)}" for name, t in guarantee.parameters]
    known = any(types != (OBJECT,) for _, types in guarantee.parameters)
    return f"Of the task's arguments, {_joined(kinds)}." if known else ""


def goals_sentence(guarantee: Guarantee) -> str:
    forms = _joined((goal for goal, _ in guarantee.forms), "or")
    lasting = f", or is a fact of {_joined(guarantee.lasting, 'or')} that holds from the start"
    return f"Every goal has the form {forms}{lasting if guarantee.lasting else ''}."


def order_sentence(guarantee: Guarantee) -> str:
    rules = _joined(f"{earlier} before {later}" for earlier, later, _ in guarantee.order)
    return f"The goals can be put in an order with {rules}."


def sentence_of(clause: Clause) -> str:
    premise = clause.premise.claims
    if clause.goal and not clause.options:
        return f"Every goal {clause.goal} holds from the start."
    if clause.goal:
        return f"For every open goal {clause.goal}: {_options(clause.options)}."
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
    """What all the options have in common is said once. One that only asks more is left out."""
    asked = [{*case.parameters, *case.claims} for case in cases]
    cases = tuple(c for c, own in zip(cases, asked, strict=True) if not any(o < own for o in asked))
    shared = Case(
        tuple(p for p in cases[0].parameters if all(p in case.parameters for case in cases)),
        tuple(c for c in cases[0].claims if all(c in case.claims for case in cases)),
    )
    own = {name for case in cases for name in case.variables} - set(shared.variables)
    claims = tuple(claim for claim in shared.claims if own.isdisjoint(claim.atom.args))
    parameters = tuple(p for p in shared.parameters if p.name in variables_in(claims))
    common = _option(Case(parameters, claims))
    if len(cases) == 1:
        return _option(cases[0])
    rests = [
        Case(
            tuple(each for each in case.parameters if each not in parameters),
            tuple(claim for claim in case.claims if claim not in claims),
        )
        for case in cases
    ]
    either = "either " + "; or ".join(map(_option, rests))
    return f"{common}; and {either}" if claims else either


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


def _declared(parameters: Iterable[Parameter]) -> str:
    return "(" + "\n ".join(filled(typed(parameters), _WIDTH - 20)) + ")"


def _conjunction(claims: Iterable[Claim]) -> str:
    return "(" + "\n     ".join(filled(["and", *claims], _WIDTH - 10)) + ")"


def _formula(clause: Clause) -> str:
    options = [
        block(f"exists {_declared(case.parameters)}", [_conjunction(case.claims)])
        if case.parameters
        else _conjunction(case.claims)
        for case in clause.options
    ]
    short = len(options) == 1 and "\n" not in options[0]
    either = line("or", options) if short else block("or", options)
    body = block("imply", [_conjunction(clause.premise.claims), either])
    return block(f"forall {_declared(clause.premise.parameters)}", [body])


def _short_formula(clause: Clause) -> str:
    """The same as the formula that is stored, with no `and`, `or` or `forall` that is idle."""

    def conjoined(claims: tuple[Claim, ...]) -> str:
        return str(claims[0]) if len(claims) == 1 else _conjunction(claims)

    def bound(word: str, case: Case, body: str) -> str:
        return block(f"{word} {_declared(case.parameters)}", [body]) if case.parameters else body

    options = [bound("exists", case, conjoined(case.claims)) for case in clause.options]
    premise = conjoined(clause.premise.claims)
    either = options[0] if len(options) == 1 else block("or", options)
    body = block("imply", [premise, either]) if options else block("not", [premise])
    return bound("forall", clause.premise, body)


def _goals_formula(guarantee: Guarantee) -> str:
    forms = [f"{goal}" for goal, _ in guarantee.forms]
    lasting = [line(":lasting", guarantee.lasting)] if guarantee.lasting else []
    return "\n".join(filled([line(":goals", forms), *lasting], _WIDTH))


def _rule(precedence: Precedence) -> str:
    return line(":order", precedence[:2])


def _method(method: ProvedMethod) -> str:
    parts = [
        f":parameters {_declared(method.needs.parameters)}",
        f":goal {method.goal}",
        f":precondition\n{_conjunction(method.needs.claims)}",
        ":plan\n(" + "\n ".join(map(str, method.actions)) + ")",
    ]
    return block(":method", [part.replace("\n", "\n  ") for part in parts])


def guarantee_sections(guarantee: Guarantee | None) -> list[str]:
    if guarantee is None:
        return []
    parts = [
        line(":fingerprint", [guarantee.fingerprint]),
        line(":parameters", typed(guarantee.parameters)),
        line(":travel", guarantee.travel),
        *_comment(goals_sentence(guarantee)),
        line(":lasting", guarantee.lasting),
    ]
    for clause in guarantee.clauses:
        parts += [*_comment(sentence_of(clause)), block(":condition", [_formula(clause)])]
    parts += [*map(_rule, guarantee.order), *map(_method, guarantee.methods)]
    return [block(":guarantee", parts)]


def _comment(sentence: str) -> list[str]:
    return [f"; {text}" for text in wrap(sentence, _WIDTH, break_on_hyphens=False)]
