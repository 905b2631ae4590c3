"""A guarantee as PDDL formulas, and as a section of its schema."""

from collections.abc import Iterable
from typing import NamedTuple

from ebpd.model.atoms import Literal, Parameter
from ebpd.model.guarantee import Case, Claim, Clause, Guarantee, Precedence, ProvedMethod, Stage
from ebpd.syntax.printing.guarantee_sentences import (
    GOALS,
    ORDER,
    TASK,
    TRAVEL,
    Piece,
    goals_sentence,
    sentence_of,
    subjects,
    wrapped,
)
from ebpd.syntax.printing.layout import block, filled, line, typed

_WIDTH = 84


class Statement(NamedTuple):
    """One condition of a guarantee, in words and in PDDL."""

    sentence: str
    formula: str


def statements(guarantee: Guarantee) -> list[Statement]:
    """All that a problem must meet, in the order in which it is tested."""
    return [Statement(said, _piece(part, piece)) for said, part, piece in subjects(guarantee)]


def _piece(guarantee: Guarantee, piece: Piece) -> str:
    if isinstance(piece, Stage):
        return "\n".join(_goal_rule(*rule) for rule in piece.rules)
    if not isinstance(piece, str):
        return "\n".join(_short_formula(clause) for clause in piece)
    return {
        TASK: line(":parameters", typed(guarantee.parameters)),
        GOALS: _goals_formula(guarantee),
        ORDER: "\n".join(map(_rule, guarantee.order)),
        TRAVEL: "\n".join(_travel(guarantee)),
    }[piece]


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
    return line(":order", (*precedence[:2], *precedence.given))


def _method(method: ProvedMethod, keyword: str = ":method") -> str:
    parts = [
        f":parameters {_declared(method.needs.parameters)}",
        f":goal {method.goal}",
        f":precondition\n{_conjunction(method.needs.claims)}",
        ":plan\n(" + "\n ".join(map(str, method.actions)) + ")",
    ]
    return block(keyword, [part.replace("\n", "\n  ") for part in parts])


def _goal_rule(goal: Literal, case: Case) -> str:
    rule = block("imply", [_conjunction(case.claims), goal])
    return block(":goal", [block(f"forall {_declared(case.parameters)}", [rule])])


def _travel(guarantee: Guarantee) -> list[str]:
    crossings = [_method(each, ":crossing") for each in guarantee.crossings]
    refills = [line(":refills", guarantee.refills)] if guarantee.refills else []
    one_way = ["(:one-way)"] if guarantee.one_way else []
    return [line(":travel", guarantee.travel), *refills, *one_way, *crossings]


def guarantee_sections(guarantee: Guarantee | None) -> list[str]:
    if guarantee is None:
        return []
    stages = [
        block(":stage", [*(_goal_rule(*rule) for rule in rules), *_body(part)])
        for rules, part in guarantee.stages
    ]
    return [
        block(
            ":guarantee",
            [line(":fingerprint", [guarantee.fingerprint]), *stages, *_body(guarantee)],
        )
    ]


def _body(guarantee: Guarantee) -> list[str]:
    parts = [
        line(":parameters", typed(guarantee.parameters)),
        *_travel(guarantee),
        *_comment(goals_sentence(guarantee)),
        line(":lasting", guarantee.lasting),
    ]
    for clause in guarantee.clauses:
        parts += [*_comment(sentence_of(clause)), block(":condition", [_formula(clause)])]
    return [*parts, *map(_rule, guarantee.order), *map(_method, guarantee.methods)]


def _comment(sentence: str) -> list[str]:
    return [f"; {text}" for text in wrapped(sentence, "", _WIDTH)]
