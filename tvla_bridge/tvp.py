"""Writing TVLA's TVP format: declarations, actions and a control-flow graph. Formulas are text."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence

from tvla_bridge.names import comment, plain

TRUE, FALSE, UNKNOWN = "1", "0", "1/2"
_WIDTH = 100


def atom(predicate: str, variables: Iterable[str] = ()) -> str:
    return f"{predicate}({', '.join(variables)})"


def variables(arity: int) -> list[str]:
    return [f"v{position}" for position in range(1, arity + 1)]


def conjunction(formulas: Iterable[str]) -> str:
    parts = [part for part in dict.fromkeys(formulas) if part != TRUE]
    return FALSE if FALSE in parts else " & ".join(parts) or TRUE


def disjunction(formulas: Iterable[str]) -> str:
    parts = [part for part in dict.fromkeys(formulas) if part != FALSE]
    if TRUE in parts:
        return TRUE
    return f"({' | '.join(parts)})" if len(parts) > 1 else "".join(parts) or FALSE


def negation(formula: str) -> str:
    constants = {TRUE: FALSE, FALSE: TRUE, UNKNOWN: UNKNOWN}
    simple = re.fullmatch(r"[\w$.]*\([^()]*\)", formula)  # an atom, or in parentheses already
    return constants.get(formula) or (f"!{formula}" if simple else f"!({formula})")


def equal(left: str, right: str) -> str:
    return TRUE if left == right else f"{left} == {right}"


def exists(bound: Iterable[str], conjuncts: Iterable[tuple[str, Collection[str]]]) -> str:
    """A conjunction under E(bound), given each conjunct with its variables.

    TVLA tries every node for every variable, so each conjunct goes as far out as it can.
    """
    pending = list(conjuncts)
    mentioned = {name for _, used in pending for name in used}
    inside = TRUE
    for name in reversed(list(bound)):
        own = [formula for formula, used in pending if name in used]
        pending = [(formula, used) for formula, used in pending if name not in used]
        if name in mentioned:
            body = conjunction([*own, inside])
            inside = body if body in (TRUE, FALSE) else f"(E({name}) {body})"
    return conjunction([*(formula for formula, _ in pending), inside])


def mentions(formula: str, variable: str) -> bool:
    return variable in re.findall(r"[\w$.]+", formula)


def noted(line: str, note: str) -> str:
    return f"{line:<44} {comment(note)}" if note else line


def predicate(name: str, arity: int, flags: Iterable[str] = (), definition: str = "") -> str:
    """A core predicate or, with a definition over `variables(arity)`, an instrumentation one."""
    head = atom(name, variables(arity))
    return " ".join([f"%i {head} = {definition}" if definition else f"%p {head}", *flags])


def constraint(body: str, head: str) -> str:
    return _wrapped(f"%r {body} ==> {head}")


def named_set(name: str, members: Iterable[str]) -> str:
    return f"%s {name} {{{', '.join(members)}}}"


def action(
    name: str,
    title: str = "",
    focus: Sequence[str] = (),
    precondition: str = "",
    updates: Mapping[str, str] | None = None,
) -> str:
    lines = [f"%action {name}() {{", f'  %t "{plain(title or name)}"']
    if focus:
        lines.append("  %f { " + ",\n       ".join(dict.fromkeys(focus)) + " }")
    if precondition:
        lines.append(_wrapped(f"  %p {precondition}"))
    if updates:
        lines += ["  {", *(_wrapped(f"    {p} = {value}") for p, value in updates.items()), "  }"]
    return "\n".join([*lines, "}"])


def _wrapped(line: str) -> str:
    """A long formula, broken before its connectives."""
    lines = [""]
    for piece in re.split(r"(?= [&|] )", line):
        if lines[-1] and len(lines[-1] + piece) > _WIDTH:
            lines.append(" " * 7)
        lines[-1] += piece
    return "\n".join(lines)


def edge(source: str, name: str, target: str, arguments: Iterable[str] = ()) -> str:
    return f"{source} {atom(name, arguments)} {target}"


def program(
    declarations: Iterable[str],
    actions: Iterable[str],
    edges: Iterable[str],
    printed: Sequence[str] = (),
) -> str:
    """The analysis starts at the source of the first edge. `printed` limits TVLA's output."""
    sections = ["\n".join(declarations), "\n\n".join(actions), "\n".join(edges)]
    if printed:
        sections.append(",\n".join(printed))
    return "\n\n%%\n\n".join(sections) + "\n"
