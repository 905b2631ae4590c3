"""Reads conditions and effects: literals, comparisons, connectives and quantifiers."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Parameter, fresh
from ebpd.model.formula import FALSE, TRUE, Exists, ForAll, Formula, conjunction, disjunction
from ebpd.model.numeric import RELATIONS
from ebpd.syntax.reading import formulas
from ebpd.syntax.reading.numbers import NumberReader, Variables
from ebpd.syntax.reading.parser import Run
from ebpd.syntax.reading.tokens import Node, Source


class Context(NamedTuple):
    """What stands around a part of a formula: declared variables, `forall` and `when`."""

    variables: Variables
    parameters: tuple[Parameter, ...] = ()
    condition: Formula = TRUE

    def under(self, condition: Formula) -> "Context":
        return self._replace(condition=conjunction([self.condition, condition]))

    def quantified(self, formula: Formula) -> Formula:
        return ForAll(self.parameters, formula) if self.parameters else formula


class FormulaReader:
    """`check` is given each atom, its first token and the variables around it, and may mend it.

    A variable that hides another is renamed, so that each name in an operator means one thing.
    """

    def __init__(
        self,
        source: Source,
        declare: Callable[[list[Node]], tuple[Parameter, ...]],
        check: Callable[[Atom, int, Variables], Atom],
        numbers: NumberReader,
    ) -> None:
        self.numbers = numbers
        self._source = source
        self._declare = declare
        self._check = check

    def knowing(self, *names: str) -> "FormulaReader":
        """A reader that also takes these functions of no arguments."""
        return FormulaReader(self._source, self._declare, self._check, self.numbers.knowing(*names))

    def within(self, node: Node, context: Context) -> Context:
        """The context of a quantifier's body."""
        variables = dict(context.variables)
        taken = set(variables.values()).union(name for name, _ in context.parameters)
        own = []
        for name, types in self._declare([node.variables]):
            variables[name] = fresh(name, taken)
            own.append(Parameter(variables[name], types))
        return Context(variables, (*context.parameters, *own), context.condition)

    def condition(self, nodes: Iterable[Node], variables: Variables) -> Formula:
        """The conjunction of these formulas."""
        return conjunction(self._leaf(n, variables) for n in formulas.leaves(self._source, nodes))

    def _leaf(self, node: Node, variables: Variables) -> Formula:
        word = self._source.words[node.start + 1]
        if self.numbers.is_numeric(node, RELATIONS, variables):
            return Literal(self.numbers.comparison(node, variables))
        if isinstance(node, Run):
            return self.literal(node, variables)
        if node.negated:
            return self.condition([node.negated], variables).negated()
        if node.variables:
            inner = self.within(node, Context(variables))
            body = self.condition([node.body], inner.variables)
            return (Exists if word == "exists" else ForAll)(inner.parameters, body)
        if node.members:
            members = [self.condition([member], variables) for member in node.members]
            if word == "when":
                raise self._source.error(node.start + 1, "'when' is an effect; here, use 'imply'")
            if word == "imply":
                self._expect_two(node)
                members[0] = members[0].negated()
            return disjunction(members)
        if self._source.terms(node) == ("(", "or", ")"):
            return FALSE
        return self.literal(node, variables)

    def literal(self, node: Node, variables: Variables) -> Literal:
        stated, positive = formulas.literal(self._source, node)
        return Literal(self._check(stated, node.start, variables).bind(variables), positive)

    def _expect_two(self, node: Node) -> None:
        if len(node.members) != 2:
            message = f"'{self._source.words[node.start + 1]}' takes 2 formulas"
            raise self._source.error(node.start + 1, f"{message}, not {len(node.members)}")

    def effects(self, nodes: Iterable[Node], context: Context) -> Iterator[tuple[Node, Context]]:
        """The literals and the updates in these effects, each with what stands around it."""
        for node in formulas.leaves(self._source, nodes):
            word = self._source.words[node.start + 1]
            if isinstance(node, Run) or not (node.variables or node.members):
                yield node, context
            elif word in ("forall", "loop"):
                yield from self.effects([node.body], self.within(node, context))
            elif word == "when":
                self._expect_two(node)
                condition = self.condition(node.members[:1], context.variables)
                yield from self.effects(node.members[1:], context.under(condition))
            else:
                raise self._source.error(node.start + 1, f"'{word}' cannot be an effect")
