"""unified-planning's expressions and actions as the model's formulas and operators."""

from collections.abc import Collection, Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

from ebpd.errors import InputError
from ebpd.model.atoms import EQUALITY, Atom, Literal, Parameter, fresh, is_variable
from ebpd.model.domain import ConditionalEffect, Domain, Operator, Timing
from ebpd.model.formula import FALSE, TRUE, Exists, ForAll, Formula, conjunction, disjunction
from ebpd.model.numeric import KINDS, Amount, Arithmetic, Update, comparison
from ebpd.model.timed import TICK
from ebpd.semantics.amounts import as_decimal
from ebpd.semantics.net_amounts import NoNetEffectError
from ebpd.semantics.net_effect import durative_operator
from ebpd.semantics.normal_forms import split

_SIGNS = {"PLUS": "+", "MINUS": "-", "TIMES": "*", "DIV": "/"}
_RELATIONS = {"LT": "<", "LE": "<=", "EQUALS": "="}


def by_name(items: Iterable[Any]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for item in items:
        if not item.name or is_variable(item.name) or item.name == EQUALITY:
            raise InputError(f"the name '{item.name}' is not supported")
        if table.setdefault(item.name.lower(), item) is not item:
            raise InputError(f"two names differ only in letter case: {item.name}")
    return table


def is_number(item: Any) -> bool:
    """Whether a fluent or an expression is numeric."""
    return bool(item.type.is_int_type() or item.type.is_real_type())


def number(node: Any) -> Decimal | Fraction:
    """A fraction only where no decimal is exact."""
    value = Fraction(node.constant_value())
    near = as_decimal(value)
    return near if near == value else value


class Converter:
    """`types` names each user type, and `quantities` are the functions that some action changes.

    `objects_named` are those that it has met so far.
    """

    def __init__(self, types: Mapping[Any, str], quantities: Collection[str]) -> None:
        self._types, self._quantities = types, quantities
        self._taken: set[str] = set()
        self._variables: dict[Any, str] = {}
        self.objects_named: set[str] = set()

    def parameters(self, parameters: Iterable[Any]) -> tuple[Parameter, ...]:
        return tuple(self._typed(f"?{name}", each) for name, each in by_name(parameters).items())

    def operator(self, domain: Domain, name: str, action: Any) -> Operator:
        """`domain` gives the types."""
        head = Operator(name, self.parameters(action.parameters))
        self._taken, self._variables = set(head.variables), {}
        if not hasattr(action, "duration"):
            return self._part(head, action.preconditions, action.effects)
        needs: tuple[list[Any], ...] = ([], [], [])
        for span, conditions in action.conditions.items():
            first, last = _moment(name, span.lower), _moment(name, span.upper)
            for moment in range(first + span.is_left_open(), last + 1 - span.is_right_open()):
                needs[moment].extend(conditions)
        effects = {_moment(name, time): listed for time, listed in action.effects.items()}
        parts = [self._part(head, each, effects.get(at, ())) for at, each in enumerate(needs)]
        timing = Timing(self._bounds(action.duration), *parts)
        try:
            return durative_operator(domain, timing, self._quantities)
        except NoNetEffectError as error:
            raise InputError(f"'{name}' {error}; such numeric fluents are not supported") from None

    def formula(self, node: Any) -> Formula:
        if node.is_bool_constant():
            return TRUE if node.is_true() else FALSE
        if node.is_exists() or node.is_forall():
            kind = Exists if node.is_exists() else ForAll
            return kind(self._bound(node.variables()), self.formula(node.arg(0)))
        if node.is_and() or node.is_or():
            return (conjunction if node.is_and() else disjunction)(map(self.formula, node.args))
        if node.is_not():
            return self.formula(node.arg(0)).negated()
        if node.is_implies() or node.is_iff():
            one, other = map(self.formula, node.args)
            converse = disjunction([other.negated(), one]) if node.is_iff() else TRUE
            return conjunction([disjunction([one.negated(), other]), converse])
        if (relation := _RELATIONS.get(node.node_type.name)) and is_number(node.arg(0)):
            return Literal(comparison(relation, *map(self._amount, node.args)))
        return Literal(self.atom(node))

    def atom(self, node: Any) -> Atom:
        if not (node.is_equals() or node.is_fluent_exp()):
            raise InputError(f"the formula {node} is not supported")
        name = EQUALITY if node.is_equals() else node.fluent().name.lower()
        return Atom(name, tuple(map(self._term, node.args)))

    def _term(self, node: Any) -> str:
        if node.is_object_exp():
            name: str = node.object().name.lower()
            self.objects_named.add(name)
            return name
        if node.is_parameter_exp():
            return f"?{node.parameter().name.lower()}"
        if node.is_variable_exp() and node.variable() in self._variables:
            return self._variables[node.variable()]
        raise InputError(f"the term {node} is not supported")

    def _typed(self, name: str, declared: Any) -> Parameter:
        if declared.type not in self._types:
            raise InputError(f"the parameter {declared} is not supported: it must take objects")
        return Parameter(name, (self._types[declared.type],))

    def _bound(self, variables: Iterable[Any]) -> tuple[Parameter, ...]:
        """Each has a name that no parameter and no other variable has."""
        for each in variables:
            if each not in self._variables:
                self._variables[each] = fresh(f"?{each.name.lower()}", self._taken)
        return tuple(self._typed(self._variables[each], each) for each in variables)

    def _part(self, head: Operator, needs: Iterable[Any], effects: Iterable[Any]) -> Operator:
        precondition, formulas = split(conjunction(map(self.formula, needs)), ())
        rules: dict[tuple[tuple[Parameter, ...], Formula], ConditionalEffect] = {}
        for effect in effects:
            key = (self._bound(effect.forall), self.formula(effect.condition))
            rule, target = rules.get(key, ConditionalEffect(*key, ())), self.atom(effect.fluent)
            if effect.value.is_bool_constant():
                literal = Literal(target, effect.value.is_true())
                rules[key] = rule._replace(effect=(*rule.effect, literal))
            elif is_number(effect.fluent) and (kind := effect.kind.name.lower()) in KINDS:
                update = Update(kind, target, self._amount(effect.value))
                rules[key] = rule._replace(updates=(*rule.updates, update))
            else:
                raise InputError(f"{head.name}: the effect {effect} is not supported")
        certain = rules.pop(((), TRUE), ConditionalEffect((), TRUE, ()))
        return Operator(
            head.name,
            head.parameters,
            precondition=precondition,
            effect=certain.effect,
            formulas=formulas,
            conditional=tuple(rules.values()),
            updates=certain.updates,
        )

    def _bounds(self, duration: Any) -> tuple[tuple[str, Amount], ...]:
        least, most = self._amount(duration.lower), self._amount(duration.upper)
        least = Arithmetic("+", (least, TICK)) if duration.is_left_open() else least
        most = Arithmetic("-", (most, TICK)) if duration.is_right_open() else most
        return (("=", least),) if least == most else ((">=", least), ("<=", most))

    def _amount(self, node: Any) -> Amount:
        if node.is_constant():
            value = number(node)
            if isinstance(value, Decimal):
                return value
            return Arithmetic("/", tuple(map(Decimal, value.as_integer_ratio())))
        if sign := _SIGNS.get(node.node_type.name):
            return Arithmetic(sign, tuple(map(self._amount, node.args)))
        return self.atom(node)


def _moment(action: str, time: Any) -> int:
    """The place among the model's `MOMENTS`."""
    if time.delay or time.is_global():
        raise InputError(f"{action}: the time {time} is neither its start nor its end")
    return 0 if time.is_from_start() else 2
