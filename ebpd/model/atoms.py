"""Atoms, literals, actions and key-properties. A term is a name, or a variable if it starts `?`."""

import re
from collections.abc import Container, Mapping
from typing import NamedTuple

Terms = tuple[str, ...]
Shape = tuple[str, int]  # a predicate's or an operator's name and arity

EQUALITY = "="
OBJECT = "object"  # the type above all others

# The paper's temporal symbols, and END_NOT for a negative goal.
STATIC, INIT, END, END_NOT = "static", "init", "end", "end-not"
# Unary properties that belong to a canonical name without being key-properties: an object's
# type, and its position among the task's arguments.
TYPE, TASK = "type", "task"


def is_variable(term: str) -> bool:
    return term[0] == "?"


def substitute(terms: Terms, binding: Mapping[str, str]) -> Terms:
    return tuple(map(binding.get, terms, terms))


def within(terms: Terms, known: Container[str]) -> bool:
    """Whether each of the terms is an object, or one of the known variables."""
    return all(term in known or not is_variable(term) for term in terms)


def fresh(stem: str, taken: set[str]) -> str:
    """`stem`, numbered if it is taken. The result is added to `taken`."""
    name, number = stem, 1
    while name in taken:
        number += 1
        name = f"{stem}{number}"
    taken.add(name)
    return name


def parenthesize(head: str, terms: Terms) -> str:
    return f"({' '.join((head, *terms))})"


class Template(str):
    """A name that is its atom's whole text, with `?0`, `?1` and so on for the arguments."""

    @staticmethod
    def binding(args: Terms) -> dict[str, str]:
        return {f"?{number}": arg for number, arg in enumerate(args)}

    def filled(self, args: Terms) -> str:
        return re.sub(r"\?([0-9]+)", lambda found: args[int(found[1])], self)


class Atom(NamedTuple):
    """A name applied to terms: a fact, an action, a task or a function term."""

    name: str
    args: Terms = ()

    def bind(self, binding: Mapping[str, str]) -> "Atom":
        return Atom(self.name, substitute(self.args, binding))

    def __str__(self) -> str:
        name, args = self
        return name.filled(args) if isinstance(name, Template) else parenthesize(name, args)


Plan = tuple[Atom, ...]


def shape(atom: Atom) -> Shape:
    return atom.name, len(atom.args)


class Literal(NamedTuple):
    atom: Atom
    positive: bool = True

    def bind(self, binding: Mapping[str, str]) -> "Literal":
        return Literal(self.atom.bind(binding), self.positive)

    def negated(self) -> "Literal":
        return Literal(self.atom, not self.positive)

    def __str__(self) -> str:
        return str(self.atom) if self.positive else f"(not {self.atom})"


class Parameter(NamedTuple):
    """A variable and the types that it may take (several for `either`)."""

    name: str
    types: tuple[str, ...] = (OBJECT,)

    def __str__(self) -> str:
        kinds = " ".join(self.types)
        return f"{self.name} - {kinds if len(self.types) == 1 else f'(either {kinds})'}"


class KeyProperty(NamedTuple):
    """A predicate under a temporal symbol, such as `(init (on a b))`."""

    tag: str
    name: str
    args: Terms

    @staticmethod
    def of_goal(goal: Literal) -> "KeyProperty":
        return KeyProperty(END if goal.positive else END_NOT, *goal.atom)

    @property
    def literal(self) -> Literal:
        return Literal(Atom(self.name, self.args), self.tag != END_NOT)

    def bind(self, binding: Mapping[str, str]) -> "KeyProperty":
        return KeyProperty(self.tag, self.name, substitute(self.args, binding))

    def __str__(self) -> str:
        return f"({END if self.tag == END_NOT else self.tag} {self.literal})"
