"""Writing TVLA's TVP format: declarations, actions and a control-flow graph. Formulas are text."""

from collections.abc import Iterable, Mapping, Sequence

from tvla_bridge.names import comment, plain


def atom(predicate: str, variables: Iterable[str] = ()) -> str:
    return f"{predicate}({', '.join(variables)})"


def variables(arity: int) -> list[str]:
    return [f"v{position}" for position in range(1, arity + 1)]


def conjunction(formulas: Iterable[str]) -> str:
    return " & ".join(dict.fromkeys(formulas)) or "1"


def disjunction(formulas: Iterable[str]) -> str:
    parts = list(dict.fromkeys(formulas))
    return f"({' | '.join(parts)})" if len(parts) > 1 else "".join(parts) or "0"


def exists(bound: Iterable[str], formula: str) -> str:
    names = ", ".join(bound)
    return f"(E({names}) {formula})" if names else f"({formula})"


def noted(line: str, note: str) -> str:
    return f"{line:<44} {comment(note)}" if note else line


def predicate(name: str, arity: int, flags: Iterable[str] = (), definition: str = "") -> str:
    """A core predicate or, with a definition over `variables(arity)`, an instrumentation one."""
    head = atom(name, variables(arity))
    return " ".join([f"%i {head} = {definition}" if definition else f"%p {head}", *flags])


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
        lines.append(f"  %p {precondition}")
    if updates:
        lines += ["  {", *(f"    {head} = {value}" for head, value in updates.items()), "  }"]
    return "\n".join([*lines, "}"])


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
