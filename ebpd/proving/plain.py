"""A domain's operators as conjunctions, for drafting: one for each way to meet a precondition.

What is left of a `forall` is one literal, whose atom is a nested clause. The proof itself is about
the operators as they were written.
"""

from dataclasses import replace
from itertools import islice, product

from ebpd.branching.branches import Branch, BranchedDomain
from ebpd.model.atoms import OBJECT, Atom, Literal, fresh
from ebpd.model.domain import Domain, Operator
from ebpd.model.formula import And, Exists, ForAll, Formula, Or, conjuncts, free_variables
from ebpd.model.guarantee import Case, Claim, Clause, nested
from ebpd.semantics.steps import Instance

_MOST_WAYS = 8  # of one branch


def written(operator: Operator) -> Operator:
    """The domain's own operator, of which this may be a branch."""
    return operator.source.operator if isinstance(operator, Branch) else operator


def action_of(use: Instance) -> Atom:
    source = written(use.operator)
    return Atom(source.name, use.args[: len(source.parameters)])


def plain(domain: Domain, operator: Operator) -> list[Operator]:
    """A branch, with what its views stand for in their place."""
    if not isinstance(domain, BranchedDomain):
        return [operator]
    effect = tuple(each for each in operator.effect if each.atom.name not in domain.views)
    ways = product(*(_ways(domain, each) for each in operator.conditions))
    return [
        replace(operator, precondition=sum(way, ()), effect=effect, conditional=())
        for way in islice(ways, _MOST_WAYS)
    ]


def _ways(domain: BranchedDomain, literal: Literal) -> list[tuple[Literal, ...]]:
    if (view := domain.views.get(literal.atom.name)) is None:
        return [(literal,)]
    formula = view.of(literal)
    parts = formula.parts if isinstance(formula, Or) else (formula,)
    return [tuple(_literal(domain, each) for each in conjuncts(part)) for part in parts]


def _literal(domain: Domain, formula: Formula) -> Literal:
    if isinstance(formula, Literal):
        return formula
    premise, taken = Case((), ()), free_variables(formula)
    while isinstance(formula, ForAll):
        own, formula = _declaring(formula, taken)
        premise = Case(premise.parameters + own.parameters, ())
    parts = formula.parts if isinstance(formula, Or) else (formula,)
    unless = [p for p in parts if isinstance(p, Literal) and not p.positive and premise.parameters]
    if len(unless) == len(parts):  # what can be brought about is the conclusion
        unless = [each for each in unless if each.atom.name not in domain.fluents] or unless
    premise = premise._replace(claims=tuple(Claim.holds(each.negated()) for each in unless))
    options = tuple(_case(domain, part, set(taken)) for part in parts if part not in unless)
    return Literal(nested(Clause(premise, options)).atom)


def _case(domain: Domain, formula: Formula, taken: set[str]) -> Case:
    own = Case((), ())
    if isinstance(formula, Exists):
        own, formula = _declaring(formula, taken)
    parts = formula.parts if isinstance(formula, And) else (formula,)
    return own._replace(claims=tuple(Claim.holds(_literal(domain, part)) for part in parts))


def _declaring(formula: ForAll | Exists, taken: set[str]) -> tuple[Case, Formula]:
    """Its variables, named after their types, and its body."""
    names = {
        n: fresh("?x" if OBJECT in own else f"?{own[0]}", taken) for n, own in formula.parameters
    }
    return Case(formula.parameters, ()).bind(names), formula.body.bind(names)
