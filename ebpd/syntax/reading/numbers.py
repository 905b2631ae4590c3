"""Reads amounts, comparisons and updates."""

from collections.abc import Callable, Collection, Mapping
from copy import copy
from typing import Self

from ebpd.model.atoms import EQUALITY, Atom
from ebpd.model.numeric import DURATION, INCREASE, KINDS, Amount, Arithmetic, Update, comparison
from ebpd.syntax.reading import formulas
from ebpd.syntax.reading.parser import parse
from ebpd.syntax.reading.tokens import Node, Source

Variables = Mapping[str, str]  # those that are declared here, each with its name in the model


class NumberReader:
    """`check` is given each function term, its first token and the variables around it, and may
    mend it. With no domain, `functions` is None and any name will do.
    """

    def __init__(
        self,
        source: Source,
        functions: formulas.Arities | None,
        predicates: Collection[str],
        check: Callable[[Atom, int, Variables], Atom],
    ) -> None:
        self._source = source
        self._functions = functions
        self._predicates = predicates
        self._check = check

    def knowing(self, *names: str) -> Self:
        """A reader that also takes these functions of no arguments."""
        other = copy(self)
        if self._functions is not None:
            other._functions = {**dict.fromkeys(names, (0,)), **self._functions}
        return other

    def is_numeric(self, node: Node, heads: Collection[str], variables: Variables) -> bool:
        """Whether a formula opens with one of these words, and is no atom or equality of terms."""
        head = self._source.words[node.start + 1]
        if head not in heads:
            return False
        words = self._source.words[node.start + 2 : node.stop - 1]
        if "(" in words or self._functions is None or head in self._predicates:
            return "(" in words
        if DURATION.name in words and DURATION.name not in variables:
            return True
        named = [0 in self._functions.get(word, ()) for word in words]
        if head == EQUALITY:
            others = (word for word, known in zip(words, named, strict=True) if not known)
            return any(named) and all(word[0] in "-.0123456789" for word in others)
        return any(named) or head not in KINDS or head == INCREASE

    def comparison(self, node: Node, variables: Variables) -> Atom:
        node = parse(self._source, "numericFormula", node.start)
        left, right = (self.amount(side, variables) for side in (node.left, node.right))
        return comparison(self._source.words[node.start + 1], left, right)

    def update(self, node: Node, variables: Variables) -> tuple[Update, str | None]:
        """The update, and what is wrong with its function if that has no arguments."""
        source = self._source
        node = parse(source, "numericFormula", node.start)
        kind = source.words[node.start + 1]
        words = [word for word in source.terms(node.left) if word not in ("(", ")")]
        term = (self.knowing(*words) if len(words) == 1 else self).amount(node.left, variables)
        if not isinstance(term, Atom) or term.name[0] == "?":
            raise source.error(node.left.start, f"expected a function for '{kind}' to change")
        return Update(kind, term, self.amount(node.right, variables)), self._misuse(term)

    def amount(self, node: Node, variables: Variables) -> Amount:
        """`?duration` may stand in it if the reader is `knowing` it."""
        source = self._source
        if (value := formulas.number(source, node.start, node.stop)) is not None:
            return value
        if (word := source.word(node)) == "#t":
            raise formulas.refusal(source, node.start)
        if word != "(":
            used = Atom(word)
            if word[0] == "?" and word not in (self._functions or ()):
                raise source.error(node.start, f"expected a number or a function, found '{word}'")
        elif (sign := source.words[node.start + 1]) in ("+", "-", "*", "/"):
            if len(node.operands) < (1 if sign == "-" else 2):
                raise source.error(node.start, f"'{sign}' takes 2 numbers")
            return Arithmetic(sign, tuple(self.amount(n, variables) for n in node.operands))
        elif sign == "is-violated":
            raise formulas.refusal(source, node.start + 1)
        else:
            used = formulas.flat_atom(source, node)
        if fault := self._misuse(used):
            raise source.error(node.start, fault)
        return self._check(used, node.start, variables).bind(variables)

    def _misuse(self, term: Atom) -> str | None:
        if self._functions is None:
            return None
        return formulas.misuse(term, self._functions, "function")
