"""A durative action as one operator: what it needs and does when nothing overlaps it.

Wherever that operator applies, the durative action can run alone, and leaves the same state. To
stay within literals, it may ask for two parameters to differ where their being equal would change
what the action does, and it does not count on their being equal.
"""

from collections.abc import Collection, Iterator

from ebpd.model.atoms import EQUALITY, Atom, Literal, Parameter, fresh, is_variable, shape
from ebpd.model.domain import ConditionalEffect, Domain, Operator, Timing
from ebpd.model.formula import (
    FALSE,
    TRUE,
    Exists,
    Formula,
    conjunction,
    conjuncts,
    disjunction,
    literals_in,
    rewritten,
)
from ebpd.model.numeric import Comparison, Update
from ebpd.semantics.net_amounts import NetAmounts, NoNetEffectError
from ebpd.semantics.normal_forms import is_within, split, term_types, unfolded


def durative_operator(domain: Domain, timing: Timing, quantities: Collection[str] = ()) -> Operator:
    """`domain` gives the types, constants and axioms; its operators are not looked at.

    `quantities` are the functions that can change. Raises NoNetEffectError.
    """
    _, start, during, end = timing
    regression = _Regression(domain, timing, quantities)
    needs = [regression.at_start(start.guard)]
    needs += map(regression.needed, conjuncts(during.guard) + conjuncts(end.guard))
    rules: list[ConditionalEffect] = []
    for parameters, stated, (effect,), _ in _rules(start):
        condition = regression.at_start(stated)
        undone = regression.undone(effect.atom) if effect.positive else FALSE
        if not parameters and _is_coincidence(undone):
            if effect not in end.effect:
                needs.append(undone.negated())
        else:
            condition = conjunction([condition, undone.negated()])
        rules.append(ConditionalEffect(parameters, condition, (effect,)))
    rules += [rule._replace(condition=regression.before(rule.condition)) for rule in _rules(end)]
    amounts = regression.amounts
    updates = amounts.certain_updates()
    sometimes: dict[tuple[tuple[Parameter, ...], Formula], tuple[Update, ...]] = {}
    for part, before in ((start, regression.at_start), (end, regression.before)):
        for rule in part.conditional:
            if rule.updates and (key := (rule.parameters, before(rule.condition)))[1] != FALSE:
                sometimes[key] = sometimes.get(key, ()) + amounts.updates(rule.updates, part is end)
    updates += sometimes.pop(((), TRUE), ())
    precondition, formulas = split(conjunction(needs + amounts.needs), domain.derived)
    grouped: dict[tuple[tuple[Parameter, ...], Formula], dict[Literal, None]] = {}
    for parameters, condition, (effect,), _ in rules:
        if condition != FALSE and (parameters or effect.positive or effect not in precondition):
            grouped.setdefault((parameters, condition), {})[effect] = None
    certain = tuple(grouped.pop(((), TRUE), ()))
    return Operator(
        start.name,
        start.parameters,
        precondition=precondition,
        effect=certain,
        costs=start.costs + end.costs,
        formulas=formulas,
        conditional=tuple(
            ConditionalEffect(*key, tuple(grouped.get(key, ())), sometimes.get(key, ()))
            for key in {**grouped, **sometimes}
        ),
        timing=timing,
        updates=updates,
    )


def _rules(part: Operator) -> Iterator[ConditionalEffect]:
    """Each effect on its own, with its condition."""
    for rule in (ConditionalEffect((), TRUE, part.effect), *part.conditional):
        for effect in rule.effect:
            yield rule._replace(effect=(effect,), updates=())


def _is_coincidence(formula: Formula) -> bool:
    """Whether it only says that terms happen to be equal."""
    names = {literal.atom.name for literal in literals_in(formula)}
    return names == {EQUALITY}


class _Regression:
    """Formulas about the state after an action's start, as formulas about the state before it."""

    def __init__(self, domain: Domain, timing: Timing, quantities: Collection[str]) -> None:
        self._domain = domain
        _, self._start, during, self._end = timing
        rules = self._start.conditional + self._end.conditional
        self._types = dict(
            term_types(
                [*self._start.parameters, *(each for rule in rules for each in rule.parameters)],
                [during.guard, self._end.guard, *(rule.condition for rule in rules)],
            )
        )
        self.amounts = NetAmounts(timing, quantities, self._equal)

    def at_start(self, formula: Formula) -> Formula:
        """A formula about the state before the start, with no `?duration` in it."""
        if not self._start.reads_duration:
            return formula
        return rewritten(formula, lambda literal: self.amounts.literal(literal, started=False))

    def before(self, formula: Formula) -> Formula:
        formula = unfolded(self._domain, formula, self._types)
        for name, types in term_types([], [formula]).items():
            self._types[name] = self._types.get(name, ()) + types
        return rewritten(formula, self._literal)

    def needed(self, condition: Formula) -> Formula:
        """A contradiction stays in literals, so that the operator shows what is at odds."""
        if not isinstance(condition, Literal) or condition.atom.name in self._domain.derived:
            return self.before(condition)
        needed = self._literal(condition, by_chance=False)
        return conjunction([condition, condition.negated()]) if needed == FALSE else needed

    def undone(self, atom: Atom) -> Formula:
        """When the end deletes a fact."""
        return self.before(self._causes(self._end, Literal(atom, False)))

    def _literal(self, literal: Literal, by_chance: bool = True) -> Formula:
        if isinstance(name := literal.atom.name, Comparison):
            return self.amounts.literal(literal, started=True)
        for used in self._domain.rests_on.get(name, ()):
            changed = (each.term.name for each in self._start.possible_updates)
            if isinstance(used, Comparison) and not used.functions.isdisjoint(changed):
                raise NoNetEffectError(f"changes a number that the recursive '{name}' rests on")
        made = self._causes(self._start, literal)
        if not by_chance and _is_coincidence(made):
            made = FALSE
        spared = self._causes(self._start, literal.negated()).negated()
        if literal.positive:  # adds win over deletes
            return disjunction([made, conjunction([literal, spared])])
        return conjunction([spared, disjunction([made, literal])])

    def _causes(self, part: Operator, literal: Literal) -> Formula:
        """When the part has the literal as an effect."""
        causes = disjunction(
            self._when_equal(rule, literal.atom)
            for rule in _rules(part)
            if rule.effect[0].positive == literal.positive
            and shape(rule.effect[0].atom) == shape(literal.atom)
        )
        return self.at_start(causes) if part is self._start else causes

    def _when_equal(self, rule: ConditionalEffect, atom: Atom) -> Formula:
        parameters, condition, (effect,), _ = rule
        pairs = list(zip(effect.atom.args, atom.args, strict=True))
        binding: dict[str, str] = {}
        unbound = []
        for name, types in parameters:
            met = (
                b for a, b in pairs if a == name and is_within(self._domain, b, types, self._types)
            )
            if (term := next(met, None)) is None:
                term = fresh(name, set(self._types))
                self._types[term] = types
                unbound.append(Parameter(term, types))
            binding[name] = term
        equalities = [self._equal(binding.get(a, a), b) for a, b in pairs]
        body = conjunction([*equalities, condition.bind(binding)])
        return Exists(tuple(unbound), body) if unbound and body != FALSE else body

    def _equal(self, one: str, other: str) -> Formula:
        if one == other:
            return TRUE
        if not (is_variable(one) or is_variable(other)):
            return FALSE
        if self._kinds(one).isdisjoint(self._kinds(other)):
            return FALSE
        return Literal(Atom(EQUALITY, tuple(sorted((one, other)))))

    def _kinds(self, term: str) -> set[str]:
        """The types that the object behind a term may have."""
        domain = self._domain
        if term not in self._types:
            return set(domain.supertypes)
        return {kind for kind in domain.supertypes if domain.fits(kind, self._types[term])}
