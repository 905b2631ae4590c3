"""Formulas brought as near to conjunctions of literals as they go."""

from collections import ChainMap
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import chain, islice

from ebpd.model.atoms import EQUALITY, OBJECT, Atom, Literal, Parameter, Terms, is_variable
from ebpd.model.domain import Axiom, Domain, comparisons_in
from ebpd.model.formula import (
    FALSE,
    TRUE,
    Exists,
    ForAll,
    Formula,
    Or,
    Quantified,
    conjunction,
    conjuncts,
    disjunction,
    literals_in,
    renamed,
    rewritten,
    subformulas,
)
from ebpd.model.numeric import Comparison, comparison, is_comparison, sides
from ebpd.model.problem import Problem
from ebpd.semantics.state import GroundState

Types = Mapping[str, tuple[str, ...]]

MAX_INSTANCES = 1_000_000  # of one universal goal; past this it stays a formula, to spare memory


def split(
    formula: Formula, derived: Collection[str]
) -> tuple[tuple[Literal, ...], tuple[Formula, ...]]:
    """The conjuncts that are literals of basic predicates, and the others."""
    literals, others = [], []
    for part in conjuncts(formula):
        if isinstance(part, Literal) and part.atom.name not in derived:
            literals.append(part)
        else:
            others.append(part)
    return tuple(literals), tuple(others)


def term_types(parameters: Iterable[Parameter], formulas: Iterable[Formula] = ()) -> Types:
    """The types that each of these terms, and each variable that the formulas bind, may have."""
    parts = (part for formula in formulas for part in subformulas(formula))
    bound = (each for part in parts if isinstance(part, Quantified) for each in part.parameters)
    table: dict[str, tuple[str, ...]] = {}
    for name, types in chain(parameters, bound):
        table[name] = table.get(name, ()) + types
    return table


def is_within(domain: Domain, term: str, wanted: tuple[str, ...], types: Types) -> bool:
    """Whether a term's own types make sure that it is of one of the wanted ones."""
    own = types.get(term) or (domain.constants.get(term, OBJECT),)
    return all(domain.fits(kind, wanted) for kind in own)


def unfolded(domain: Domain, formula: Formula, types: Types) -> Formula:
    """The formula with each derived predicate that is not recursive replaced by its definition.

    `types` are those of its free terms, such as `dict(operator.parameters)`.
    """
    if not domain.axioms:
        return rewritten(formula, lambda literal: literal)
    inner = term_types([], [formula])
    types = ChainMap({name: kinds + types.get(name, ()) for name, kinds in inner.items()}, types)  # type: ignore[arg-type]

    def instance(axiom: Axiom, args: Terms) -> Formula:
        pairs = list(zip(axiom.head.parameters, args, strict=True))
        typed = [
            Exists((each,), Literal(Atom(EQUALITY, (each.name, "?")))).bind({"?": term})
            for each, term in pairs
            if not is_within(domain, term, each.types, types)
        ]
        body = unfolded(domain, axiom.body, dict(axiom.head.parameters))
        return conjunction([*typed, body.bind({each.name: term for each, term in pairs})])

    def unfold(literal: Literal) -> Formula:
        name, args = literal.atom
        if name not in domain.derived or name in domain.rests_on[name]:
            return literal
        axioms = [each for each in domain.derived[name] if len(each.head.parameters) == len(args)]
        body = disjunction(instance(axiom, args) for axiom in axioms)
        return body if literal.positive else body.negated()

    return rewritten(formula, unfold)


def with_goals(domain: Domain, problem: Problem, goals: Iterable[Formula]) -> Problem:
    """The problem with these goals too: a universal one as one goal for each object.

    Derived predicates are unfolded, and what static facts settle is worked out.
    """
    state = GroundState(
        domain, problem.objects, chain(problem.static, problem.init), problem.values
    )
    types = {name: (kind,) for name, kind in problem.objects.items()}
    goals = tuple(goals)
    parts = [part for goal in goals for part in _instances(state, unfolded(domain, goal, types))]
    if comparisons_in(goals) or domain.comparisons:
        parts = [renamed(part, _canonical, lambda parameter: parameter) for part in parts]
    literals, others = split(conjunction(parts), domain.derived)
    others += tuple(each for each in literals if is_comparison(each.atom))
    literals = tuple(each for each in literals if not is_comparison(each.atom))
    return replace(
        problem,
        goal=problem.goal.union(literals),
        goal_formulas=tuple(sorted({*problem.goal_formulas, *others}, key=str)),
        written_goal=(*problem.goal, *problem.goal_formulas, *goals),
    )


def _canonical(atom: Atom) -> Atom:
    """A comparison with each object once among its arguments, as it is when read."""
    if isinstance(atom.name, Comparison) and len(set(atom.args)) < len(atom.args):
        return comparison(atom.name.relation, *sides(atom))
    return atom


def _is_static(domain: Domain, formula: Formula) -> bool:
    return not any(domain.can_change(each.atom.name) for each in literals_in(formula))


def _instances(state: GroundState, goal: Formula) -> Iterator[Formula]:
    def settle(literal: Literal) -> Formula:
        name, args = literal.atom
        if name == EQUALITY and args[0] == args[1]:
            return TRUE if literal.positive else FALSE
        if state.domain.can_change(name) or any(map(is_variable, args)):
            return literal
        return TRUE if state.holds(literal, {}) else FALSE

    def settled(formula: Formula) -> Formula:
        if _is_static(state.domain, formula):
            return TRUE if state.holds(formula, {}) else FALSE
        if isinstance(formula, Or):
            return disjunction(map(settled, formula.parts))
        return rewritten(formula, settle)

    for part in conjuncts(goal):
        simple = settled(part)
        if simple == FALSE:
            yield part  # it can never hold, and messages should show why
        elif simple != part:
            yield from _instances(state, simple)
        elif isinstance(part, ForAll):
            options = part.body.parts if isinstance(part.body, Or) else ()
            known = (o for o in options if _is_static(state.domain, o) and not comparisons_in([o]))
            premise = conjunction(option.negated() for option in known)
            found = list(islice(state.solutions(part.parameters, premise, {}), MAX_INSTANCES + 1))
            if len(found) > MAX_INSTANCES:
                yield part
            else:
                for binding in found:
                    yield from _instances(state, part.body.bind(binding))
        else:
            yield part
