"""Parenthesized text, laid out in lines and blocks."""

from collections.abc import Iterable, Mapping

from ebpd.model.atoms import OBJECT, Parameter

_WIDTH = 88


def block(head: str, items: Iterable[object]) -> str:
    return "\n".join([f"({head}", *map(str, items)]).replace("\n", "\n  ") + ")"


def define(title: str, parts: Iterable[str]) -> str:
    return block(f"define ({title})", parts) + "\n"


def line(head: str, items: Iterable[object]) -> str:
    return f"({' '.join([head, *map(str, items)]).strip()})"


def filled(items: Iterable[object], width: int = _WIDTH) -> list[str]:
    """The items in as few lines as `width` allows."""
    lines: list[str] = []
    for word in map(str, items):
        if lines and len(lines[-1]) + len(word) < width:
            lines[-1] += " " + word
        else:
            lines.append(word)
    return lines


def domain_line(domain: str) -> list[str]:
    return [f"(:domain {domain})"] if domain else []


def typed(parameters: Iterable[Parameter]) -> list[str]:
    """Types are left out only where every one is `object`."""
    entries = list(parameters)
    if all(types == (OBJECT,) for _, types in entries):
        return [name for name, _ in entries]
    return [
        f"{name} - {types[0] if len(types) == 1 else line('either', types)}"
        for name, types in entries
    ]


def declared(objects: Mapping[str, str]) -> list[str]:
    groups: dict[str, list[str]] = {}
    for name, kind in sorted(objects.items()):
        groups.setdefault(kind, []).append(name)
    if set(groups) == {OBJECT}:
        return filled(groups[OBJECT])
    return [text for kind in sorted(groups) for text in filled([*groups[kind], f"- {kind}"])]
