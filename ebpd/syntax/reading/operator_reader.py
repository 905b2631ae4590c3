"""Reads a domain's operators: actions and durative actions."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from decimal import Decimal

from ebpd.errors import unknown
from ebpd.model.atoms import EQUALITY, Atom, Literal, Parameter
from ebpd.model.domain import (
    MOMENTS,
    NIL,
    TOTAL_COST,
    Amount,
    Arithmetic,
    ConditionalEffect,
    Operator,
    Signature,
    Timing,
)
from ebpd.model.formula import FALSE, TRUE, Formula, conjunction
from ebpd.semantics.normal_forms import split
from ebpd.syntax.reading import formulas
from ebpd.syntax.reading.conditions import Context, FormulaReader, Variables
from ebpd.syntax.reading.parser import Run
from ebpd.syntax.reading.tokens import Node, Source

Placed = tuple[Node, Context]  # a formula, and what stands around it

_DURING = MOMENTS[1]
_NUMERIC = "numeric fluents"
_DURATION_OPENINGS = {"= ?duration", "<= ?duration", ">= ?duration", "at start", "at end"}


class OperatorReader:
    """A durative action is given only its `timing`: its net effect needs the whole domain."""

    def __init__(
        self,
        source: Source,
        reader: FormulaReader,
        check_terms: Callable[[Atom, int, Variables], None],
        functions: Iterable[Signature],
        derived: Collection[str],
    ) -> None:
        self._source = source
        self._reader = reader
        self._check_terms = check_terms
        self._functions = formulas.arities_of(functions)
        self._derived = derived
        self._increased: dict[str, int] = {}  # each function with a token, for messages
        self._consulted: set[str] = set()

    def cost_name(self) -> str:
        """The one function that the operators increase. Nothing else may depend on it."""
        name = TOTAL_COST if TOTAL_COST in self._increased else next(iter(self._increased), None)
        for other, token in self._increased.items():
            if other != name or other in self._consulted:
                raise formulas.refusal(self._source, token)
        return name or TOTAL_COST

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
        conditions = self._by_moment(node.timedConditions, context, is_effect=False)
        changes = self._by_moment(node.timedEffects, context, is_effect=True)
        parts = map(self._filled, [bare] * 3, (static, TRUE, TRUE), conditions, changes)
        bounds = tuple(self._bounds(node.durations, context.variables))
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
        rules: dict[tuple[tuple[Parameter, ...], Formula], list[Literal]] = {}
        costs = []
        for effect, around in effects:
            for node, context in reader.effects([effect], around):
                if not isinstance(node, Run) and node.target:
                    costs.append(self._cost(node, context))
                else:
                    rules.setdefault(context[1:], []).append(self._effect(node, context))
        return replace(
            operator,
            static=statics,
            precondition=precondition,
            formulas=static_formulas + others,
            effect=tuple(rules.pop(((), TRUE), ())),
            conditional=tuple(
                ConditionalEffect(*key, tuple(each))
                for key, each in rules.items()
                if key[1] != FALSE
            ),
            costs=tuple(costs),
        )

    def _effect(self, node: Node, context: Context) -> Literal:
        effect = self._reader.literal(node, context.variables)
        if effect.atom.name == EQUALITY:
            raise self._source.error(node.start, "an equality cannot be an effect")
        if effect.atom.name in self._derived:
            message = f"'{effect.atom.name}' is derived, so it cannot be an effect"
            raise self._source.error(node.start, message)
        return effect

    def _cost(self, node: Node, context: Context) -> Decimal | Atom:
        source = self._source
        target = [word for word in source.terms(node.target) if word not in ("(", ")")]
        if len(target) != 1:
            raise formulas.refusal(source, node.start + 1)
        if context.parameters or context.condition != TRUE:
            what = "a cost under 'when' or 'forall'"
            raise formulas.unsupported(source, node.start + 1, _NUMERIC, what)
        self._increased.setdefault(target[0], node.start + 1)
        amount = self._amount(node.increment, context.variables)
        if isinstance(amount, Arithmetic):
            raise formulas.unsupported(source, node.increment.start, _NUMERIC, "arithmetic")
        return amount

    def _amount(self, node: Node, variables: Variables) -> Amount:
        source = self._source
        if (value := formulas.number(source, node.start, node.stop)) is not None:
            return value
        if source.word(node) != "(":
            used = Atom(source.word(node))
            if used.name not in self._functions:
                raise formulas.unsupported(source, node.start, _NUMERIC, f"'{used.name}'")
        elif (sign := source.words[node.start + 1]) in ("+", "-", "*", "/"):
            if len(node.operands) < (1 if sign == "-" else 2):
                raise source.error(node.start, f"'{sign}' takes 2 numbers")
            return Arithmetic(sign, tuple(self._amount(n, variables) for n in node.operands))
        else:
            used = formulas.flat_atom(source, node)
        self._check_terms(used, node.start, variables)
        if fault := formulas.misuse(used, self._functions, "function"):
            raise source.error(node.start, fault)
        self._consulted.add(used.name)
        return used

    def _bounds(self, nodes: list[Node], variables: Variables) -> Iterator[tuple[str, Amount]]:
        for node in nodes:
            if node.value or node.moment:
                first, second = self._source.words[node.start + 1 : node.start + 3]
                if f"{first} {second}" not in _DURATION_OPENINGS:
                    message = "expected (= ?duration ...), or '<=' or '>=' in place of '='"
                    raise self._source.error(node.start, message)
            yield from self._bounds(node.parts, variables)
            if node.value:
                yield first, self._amount(node.value, variables)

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
                if source.word(node.moment) in ("increase", "decrease"):
                    raise formulas.refusal(source, node.start + 1)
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
