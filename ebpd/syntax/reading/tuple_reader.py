"""Reads a problem from Python values. They become tokens, and so get the checks of a file."""

import reprlib
from collections.abc import Iterable, Mapping
from decimal import Decimal
from numbers import Real

from ebpd.errors import InputError, wrong_kind
from ebpd.model.atoms import EQUALITY, Atom
from ebpd.model.domain import Domain
from ebpd.model.numeric import RELATIONS, SIGNS
from ebpd.model.problem import Problem
from ebpd.syntax.reading.problem_reader import read_problem
from ebpd.syntax.reading.text import normalize
from ebpd.syntax.reading.tokens import MAX_NESTING, Source, first_words

NAME = "<problem>"
_FACT = "a tuple of names, such as ('at', 'car1', 'quay')"
_PUNCTUATION = set("()[],:!?")
_BEFORE_NUMBERS = {*RELATIONS, *SIGNS.values()}

Line = tuple[str, object, str]  # an argument's name, one of its items, and the item's text


class _Lines(Source):
    """A place is the item that the line was made from."""

    def __init__(self, lines: list[Line]) -> None:
        super().__init__("\n".join([text for _, _, text in lines]), NAME)
        self._lines = lines

    def place(self, token: int) -> str:
        number = int(super().place(token).split(":")[1])
        argument, item, _ = self._lines[number - 1]
        return f"{argument}, at {reprlib.repr(item)}" if argument else NAME


def read_tuples(
    domain: Domain, objects: object, init: object, goal: object, task: object
) -> Problem:
    """Without a task it is plain PDDL. Either way, the facts that no action changes are static."""
    writer = _Writer()
    facts = [writer.fact("init", item) for item in _items("init", init, "facts")]
    if task is None:
        title: Line = ("", None, "problem")
        sections = {":init": facts}
    else:
        _, _, text = writer.fact("task", (task,) if isinstance(task, str) else task)
        title = ("task", task, text[1:-1])
        changing = {*domain.fluents, EQUALITY, "not"}
        sections = {":static": [], ":init": []}
        for fact in facts:
            name = fact[2][1:-1].partition(" ")[0]
            sections[":init" if name in changing else ":static"].append(fact)
    goals = [writer.fact("goal", item) for item in _items("goal", goal, "facts")]
    lines = [_fixed("(define (problem"), title, _fixed(f") (:domain {domain.name})")]
    for keyword, parts in {":objects": writer.objects(objects), **sections}.items():
        lines += [_fixed(f"({keyword}"), *parts, _fixed(")")]
    lines += [_fixed("(:goal (and"), *goals, _fixed(")))")]
    return read_problem(_Lines(lines), domain)


def _fixed(text: str) -> Line:
    return "", None, text


def _items(argument: str, value: object, expected: str) -> Iterable[object]:
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        raise wrong_kind(argument, f"a collection of {expected}", value)
    return value


class _Writer:
    def __init__(self) -> None:
        self._names: dict[str, str] = {}

    def objects(self, objects: object) -> list[Line]:
        """Those with no type come last, or they would take the next one's."""
        if not isinstance(objects, Mapping):
            names = _items("objects", objects, "names, or a mapping from names to types")
            return [("objects", name, self._object(name)) for name in names]
        typed: list[Line] = [
            ("objects", {name: kind}, f"{self._object(name)} - {self._object(kind)}")
            for name, kind in objects.items()
            if kind is not None
        ]
        return typed + self.objects([name for name, kind in objects.items() if kind is None])

    def fact(self, argument: str, item: object) -> Line:
        if not (isinstance(item, tuple | list) and item and isinstance(item[0], str)):
            raise wrong_kind(argument, _FACT, item)
        return argument, item, self._text(argument, item, 0)

    def _text(self, argument: str, item: tuple[object, ...] | list[object], depth: int) -> str:
        if depth > MAX_NESTING:
            raise InputError(f"{argument}: tuples nest deeper than the limit of {MAX_NESTING}")
        words = []
        for part in (item.name, *item.args) if isinstance(item, Atom) else item:
            if isinstance(part, str):
                words.append(self._name(argument, part))
            elif isinstance(part, tuple | list):
                words.append(self._text(argument, part, depth + 1))
            elif (
                words and words[0] in _BEFORE_NUMBERS and isinstance(part, Real | Decimal)
            ):  # NumPy's too
                exact = part + 0 if isinstance(part, int | Decimal) else float(part)
                words.append(f"{Decimal(str(exact)):f}")
            else:
                raise wrong_kind(argument, _FACT, item)
        return f"({' '.join(words)})"

    def _object(self, name: object) -> str:
        if not isinstance(name, str) or name == "-":
            raise wrong_kind("objects", "a name", name)
        return self._name("objects", name)

    def _name(self, argument: str, name: str) -> str:
        if name not in self._names:
            word = normalize(name)
            if first_words(word, 2) != [word] or word in _PUNCTUATION or word[0] == ":":
                raise wrong_kind(argument, "a name, with no space or punctuation", name)
            self._names[name] = word
        return self._names[name]
