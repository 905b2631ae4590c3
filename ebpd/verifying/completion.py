"""A concrete problem for a member of a scope, which says nothing of what the hierarchy drops."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from itertools import islice, product
from random import Random

from ebpd.checking.abstract_view import View
from ebpd.model.atoms import (
    EQUALITY,
    OBJECT,
    Atom,
    Literal,
    Shape,
    Terms,
    fresh,
    is_variable,
    shape,
)
from ebpd.model.domain import TOTAL_COST, Domain, Signature
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.semantics.methods import concrete_forms

Place = tuple[Shape, int]

_MOST_FACTS = 500  # of one dropped predicate: more would make the problem no small one


def completed(
    domain: Domain, hierarchy: Hierarchy, schema: Schema, member: Structure, rng: Random
) -> Problem:
    """A dropped fact holds wherever an operator could ask for it, so that none is in the way.

    Where an operator asks for a fact to be false too, chance decides.
    """
    view = View(domain, hierarchy, schema)
    seen = view.problem(member.renamed(view.names(member, rng)))
    given = sorted(seen.static | seen.init | {goal.atom for goal in seen.goal})
    options = {fact: typed_forms(domain, hierarchy, seen, fact) for fact in given}
    forms = {fact: rng.choice(children) for fact, children in options.items() if children}
    cast = _Cast(domain, seen, list(forms.values()))
    child = {fact: cast.ground(form, rng) for fact, form in forms.items()}
    asked = {(shape(a), sign) for each in domain.operators for a, sign in each.conditions}
    dropped = [
        fact
        for signature in domain.predicates
        for key in [(signature.name, len(signature.parameters))]
        if hierarchy.parent_fact(Atom(key[0], ("?",) * key[1])) is None and (key, True) in asked
        for fact in cast.facts(signature)
        if (key, False) not in asked or rng.random() < 1 / 2
    ]
    functions = [each for each in domain.functions if each.name != TOTAL_COST]
    values = {term: Decimal(1) for each in functions for term in cast.facts(each)}
    is_plain = not seen.task.args and seen.task.name == domain.name
    start = {child[fact] for fact in seen.static | seen.init if fact in child}.union(dropped)
    static = {fact for fact in start if fact.name not in domain.fluents}
    if not is_plain:  # only the paper's format lets a problem say which facts are static
        static -= {child[fact] for fact in seen.init if fact in child}
        static |= {child[fact] for fact in seen.static if fact in child}
    return replace(
        seen,
        objects=cast.objects,
        static=frozenset(static),
        init=frozenset(start - static),
        goal=frozenset(Literal(child[atom], sign) for atom, sign in seen.goal if atom in child),
        values=values,
        pddl_name="refutation" if is_plain else None,
    )


def typed_forms(domain: Domain, hierarchy: Hierarchy, problem: Problem, fact: Atom) -> list[Atom]:
    """The concrete forms of an abstract fact that the domain declares for its objects' types."""
    kinds = {**domain.constants, **problem.objects}
    return [
        form
        for form in concrete_forms(fact, hierarchy)
        for _, parameters in domain.predicates_named.get(form.name, ())
        if len(parameters) == len(form.args)
        and all(
            is_variable(term) or domain.fits(kinds[term], types)
            for term, (_, types) in zip(form.args, parameters, strict=True)
        )
    ]


class _Cast:
    """The objects for each place of each predicate.

    Places that share an operator's variable take the same objects. Where the member has none for
    them, there is one more object, named after its static fact or that variable.
    """

    def __init__(self, domain: Domain, problem: Problem, facts: list[Atom]) -> None:
        self._domain, self.objects = domain, dict(problem.objects)
        self._groups: dict[Place, set[Place]] = {}
        self._variables: dict[Place, str] = {}
        for operator in domain.operators:
            atoms = [atom for atom, _ in operator.conditions + operator.effect]
            for variable in operator.variables:
                places = [place for place, term in _uses(atoms) if term == variable]
                group = set(places).union(*(self._groups.get(place, ()) for place in places))
                self._groups |= dict.fromkeys(group, group)
                self._variables |= dict.fromkeys(places, variable)
        atoms = [atom for each in domain.operators for atom, _ in each.conditions + each.effect]
        self._known = {
            (place, term) for place, term in _uses(facts + atoms) if not is_variable(term)
        }

    def _takers(self, place: Place, types: Terms) -> list[str]:
        group = self._groups.get(place, {place})
        kinds = {**self._domain.constants, **self.objects}
        names = kinds if OBJECT not in types else {n for own, n in self._known if own in group}
        if found := sorted(name for name in names if self._domain.fits(kinds[name], types)):
            return found
        marks = [name for (name, arity), _ in sorted(group) if arity == 1]
        marks = [name for name in marks if name not in self._domain.fluents]
        stem = marks[0] if marks else self._variables.get(place, "?some")[1:]
        self.objects[name := fresh(stem, set(kinds))] = types[0]
        self._known.add((place, name))
        return [name]

    def _columns(self, signature: Signature) -> list[list[str]]:
        key = (signature.name, len(signature.parameters))
        return [self._takers((key, i), each.types) for i, each in enumerate(signature.parameters)]

    def facts(self, signature: Signature) -> list[Atom]:
        rows = islice(product(*self._columns(signature)), _MOST_FACTS)
        return [Atom(signature.name, row) for row in rows]

    def ground(self, form: Atom, rng: Random) -> Atom:
        """A fact, with objects for the arguments that abstraction drops."""
        for signature in self._domain.predicates_named.get(form.name, ()):
            if len(signature.parameters) == len(form.args) and any(map(is_variable, form.args)):
                pairs = zip(form.args, self._columns(signature), strict=True)
                return form.bind({t: rng.choice(names) for t, names in pairs if is_variable(t)})
        return form


def _uses(atoms: list[Atom]) -> Iterator[tuple[Place, str]]:
    for atom in atoms:
        if atom.name != EQUALITY:
            yield from (((shape(atom), i), term) for i, term in enumerate(atom.args))
