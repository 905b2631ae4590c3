"""Reads a domain's operators: actions and durative actions."""

from collections.abc import Collection, Iterator
from copy import copy
from dataclasses import replace

from ebpd.errors import InputError, unknown
from ebpd.model.atoms import EQUALITY, Atom, Literal, Parameter
from ebpd.model.domain import (
    MOMENTS,
    NIL,
    TOTAL_COST,
    ConditionalEffect,
    Operator,
    Timing,
)
from ebpd.model.formula import FALSE, TRUE, Formula, conjunction
from ebpd.model.numeric import DURATION, KINDS, Amount, Update, terms_in
from ebpd.semantics.normal_forms import split
from ebpd.syntax.reading import formulas
from ebpd.syntax.reading.conditions import Context, FormulaReader
from ebpd.syntax.reading.numbers import Variables
from ebpd.syntax.reading.tokens import Node, Source

Placed = tuple[Node, Context]  # a formula, and what stands around it

_DURING = MOMENTS[1]
_DURATION_OPENINGS = {"= ?duration", "<= ?duration", ">= ?duration", "at start", "at end"}


class OperatorReader:
    """A durative action is given only its `timing`, and costs are left among the updates.

    Both need the whole domain.
    """

    def __init__(self, source: Source, reader: FormulaReader, derived: Collection[str]) -> None:
        self._source = source
        self._reader = reader
        self._derived = derived
        self._undeclared: dict[str, InputError] = {}  # functions that are changed
        self._read_at_end: dict[str, int] = {}  # those in `at end` bounds, each with a token

    def check_quantities(self, quantities: Collection[str]) -> None:
        """Only a cost may be undeclared, and a duration is settled at the action's start."""
        for name in sorted(quantities):
            if name in self._undeclared and name != TOTAL_COST:
                raise self._undeclared[name]
            if name in self._read_at_end:
                feature = "'at end' bounds on a duration by a number that changes"
                raise formulas.unsupported(self._source, self._read_at_end[name], feature, name)

    def operator(self, node: Node, parameters: tuple[Parameter, ...]) -> Operator:
        bare = Operator(self._source.word(node.title), parameters)
        context = Context({name: name for name in bare.variables})
        parent = self._parent(bare.name, node.parents, context.variables)
        static = self._reader.condition(node.statics, context.variables)
        if self._source.word(node) == ":action":
            needs = [(each, context) for each in node.preconditions]
            effects = [(each, context) for each in node.effects]
            return replace(self._filled(bare, static, needs, effects), parent=parent)
        if not node.durations:
            raise self._source.error(node.start, "expected a ':duration', found none")
        bounds = tuple(self._bounds(node.durations, context.variables))
        timed = copy(self)
        timed._reader = self._reader.knowing(DURATION.name)
        conditions = timed._by_moment(node.timedConditions, context, is_effect=False)
        changes = timed._by_moment(node.timedEffects, context, is_effect=True)
        parts = map(timed._filled, [bare] * 3, (static, TRUE, TRUE), conditions, changes)
        return replace(bare, parent=parent, timing=Timing(bounds, *parts))

    def _parent(self, name: str, clauses: list[Node], variables: Variables) -> Atom | None:
        parent = None
        for clause in clauses[:-1]:
            self._source.warn(
                clause.start, f"'{name}' has a later ':parent', which is the one read"
            )
        for clause in clauses:
            parent = Atom(self._source.word(clause.title), self._source.terms(clause.arguments))
            parent = NIL if parent.name == NIL.name != name else parent
            for term in parent.args:
                if term not in variables:
                    raise self._source.error(clause.start, unknown("parameter", term, variables))
        return parent

    def _filled(
        self, operator: Operator, static: Formula, needs: list[Placed], effects: list[Placed]
    ) -> Operator:
        reader = self._reader
        needed = conjunction(at.quantified(reader.condition([n], at.variables)) for n, at in needs)
        statics, static_formulas = split(static, self._derived)
        precondition, others = split(needed, self._derived)
        rules: dict[tuple[tuple[Parameter, ...], Formula], tuple[list[Literal], list[Update]]] = {}
        for effect, around in effects:
            for node, context in reader.effects([effect], around):
                literals, updates = rules.setdefault(context[1:], ([], []))
                if reader.numbers.is_numeric(node, KINDS, context.variables):
                    updates.append(self._update(node, context))
                else:
                    literals.append(self._effect(node, context))
        literals, updates = rules.pop(((), TRUE), ([], []))
        return replace(
            operator,
            static=statics,
            precondition=precondition,
            formulas=static_formulas + others,
            effect=tuple(literals),
            conditional=tuple(
                ConditionalEffect(*key, tuple(own), tuple(numeric))
                for key, (own, numeric) in rules.items()
                if key[1] != FALSE
            ),
            updates=tuple(updates),
        )

    def _effect(self, node: Node, context: Context) -> Literal:
        effect = self._reader.literal(node, context.variables)
        if effect.atom.name == EQUALITY:
            raise self._source.error(node.start, "an equality cannot be an effect")
        if effect.atom.name in self._derived:
            message = f"'{effect.atom.name}' is derived, so it cannot be an effect"
            raise self._source.error(node.start, message)
        return effect

    def _update(self, node: Node, context: Context) -> Update:
        update, fault = self._reader.numbers.update(node, context.variables)
        if fault:
            self._undeclared.setdefault(update.term.name, self._source.error(node.start + 2, fault))
        return update

    def _bounds(self, nodes: list[Node], variables: Variables) -> Iterator[tuple[str, Amount]]:
        for node in nodes:
            if node.value or node.moment:
                first, second = self._source.words[node.start + 1 : node.start + 3]
                if f"{first} {second}" not in _DURATION_OPENINGS:
                    message = "expected (= ?duration ...), or '<=' or '>=' in place of '='"
                    raise self._source.error(node.start, message)
            for relation, amount in self._bounds(node.parts, variables):
                if node.moment and second == "end":
                    self._read_at_end.update((term.name, node.start) for term in terms_in(amount))
                yield relation, amount
            if node.value:
                yield first, self._reader.numbers.amount(node.value, variables)

    def _by_moment(
        self, nodes: list[Node], context: Context, is_effect: bool
    ) -> list[list[Placed]]:
        timed = list(self._timed(nodes, context, is_effect))
        return [[placed for at, placed in timed if at == moment] for moment in MOMENTS]

    def _timed(
        self, nodes: list[Node], context: Context, is_effect: bool
    ) -> Iterator[tuple[str, Placed]]:
        source = self._source
        for node in nodes:
            yield from self._timed(node.parts, context, is_effect)
            if node.body:
                yield from self._timed([node.body], self._reader.within(node, context), is_effect)
            elif node.members and is_effect:
                yield from self._timed_when(node, context)
            elif node.members:
                raise source.error(node.start + 1, "'when' is an effect; here, use 'imply'")
            elif node.moment:
                moment = " ".join(source.terms(node.moment))
                allowed = [each for each in MOMENTS if not (is_effect and each == _DURING)]
                if source.word(node.moment) in KINDS and "#t" in source.terms(node):
                    raise formulas.refusal(source, source.words.index("#t", node.start))
                if moment not in allowed:
                    choice = " or ".join(f"({each} ...)" for each in allowed)
                    raise source.error(node.start + 1, f"expected {choice}, found '{moment}'")
                yield from ((moment, (stated, context)) for stated in node.stated)

    def _timed_when(self, node: Node, context: Context) -> Iterator[tuple[str, Placed]]:
        conditions = list(self._timed(node.members[:1], Context(context.variables), False))
        condition = conjunction(
            at.quantified(self._reader.condition([stated], at.variables))
            for _, (stated, at) in conditions
        )
        for moment, placed in self._timed(node.members[1:], context.under(condition), True):
            if any(other != moment for other, _ in conditions):
                message = (
                    "a 'when' whose condition and effect are at different times is not "
                    "supported; let an 'at start' effect record the condition in a predicate"
                )
                raise self._source.error(node.start + 1, message)
            yield moment, placed
