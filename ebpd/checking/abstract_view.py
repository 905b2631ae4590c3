"""A domain as a schema's scope sees it, in which a member of the scope is a whole problem.

A member says nothing of what the predicate hierarchy drops, so the concrete operators cannot
run on it. The view's operators ask for none of that.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from random import Random

from ebpd.errors import InputError
from ebpd.model.atoms import (
    END,
    END_NOT,
    EQUALITY,
    INIT,
    OBJECT,
    STATIC,
    TYPE,
    Atom,
    Literal,
    Parameter,
    fresh,
    shape,
)
from ebpd.model.domain import Domain, Operator, Signature
from ebpd.model.guarantee import Precedence
from ebpd.model.hierarchy import Hierarchy, PlanningDomain, Rule
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.scope.key_properties import is_trace, parent_signatures, refuse_numeric_goals, task_in
from ebpd.scope.library import hierarchy_of
from ebpd.semantics.constructs import DURATIVE, refuse_constructs
from ebpd.semantics.inference import infer_types
from ebpd.semantics.steps import instances

_LEFT_OUT = (":action-costs", ":durative-actions", ":duration-inequalities")


@dataclass(frozen=True)
class View:
    """A domain over the abstract predicates, and the schema with its hierarchy for that domain."""

    domain: Domain
    hierarchy: Hierarchy
    schema: Schema
    durative: bool = False

    def problem(self, member: Structure) -> Problem:
        """The problem whose structure is `member`, with the objects that operators also need."""
        facts = {
            tag: frozenset(Atom(f.name, f.args) for f in member.definite if f.tag == tag)
            for tag in (STATIC, INIT)
        }
        objects = dict.fromkeys(sorted(member.nodes - self.domain.constants.keys()), OBJECT)
        objects |= {fact.args[0]: fact.name for fact in member.definite if fact.tag == TYPE}
        return Problem(
            task_in(member, self.schema.task.name),
            self.domain.name,
            self._with_spares(objects),
            facts[STATIC],
            facts[INIT],
            frozenset(fact.literal for fact in member.definite if fact.tag in (END, END_NOT)),
        )

    def names(self, member: Structure, rng: Random) -> dict[str, str]:
        """A name for each object, the domain's constants among them.

        A scope does not say which objects are constants, so each is drawn from those that it
        fits. Constants carry no type in a structure.
        """
        taken = set(self.domain.constants)
        names = {name: fresh(name, taken) for name in sorted(member.nodes)}
        typed = {fact.args[0] for fact in member.definite if fact.tag == TYPE}
        uses = [fact.literal.atom for fact in member.definite]
        free = infer_types(self.domain, dict.fromkeys(sorted(member.nodes - typed), ""), uses)
        for constant, kind in sorted(self.domain.constants.items()):
            if fitting := [name for name in free if self.domain.fits(kind, (free[name],))]:
                names[chosen := rng.choice(fitting)] = constant
                del free[chosen]
        return names

    def _with_spares(self, objects: dict[str, str]) -> dict[str, str]:
        """One more object for each parameter that none fits. It is in no fact, so in no scope."""
        every = {**self.domain.constants, **objects}
        for types in sorted({p.types for each in self.domain.operators for p in each.parameters}):
            if not any(self.domain.fits(kind, types) for kind in every.values()):
                every[fresh(f"some-{types[0]}", set(every))] = types[0]
        return {name: kind for name, kind in every.items() if name not in self.domain.constants}


def abstract_view(domain: PlanningDomain, schema: Schema) -> View:
    """The abstract domain's operators, and the projection of those that it has no parent for.

    An operator that the hierarchy drops stays, for refinement to insert, if it changes a kept fact.
    A durative action is its net effect.
    """
    concrete, hierarchy = domain.concrete, hierarchy_of(schema, domain)
    for each in filter(None, (concrete, domain.abstract)):
        refuse_constructs("check --audit", each, but=[DURATIVE])
    refuse_numeric_goals("check --audit", schema, concrete)

    def kept(literal: Literal) -> Literal | None:
        return literal if hierarchy.parent_fact(literal.atom) else None

    def projected(literal: Literal) -> Literal | None:
        parent = hierarchy.parent_fact(literal.atom)
        return parent and Literal(parent, literal.positive)

    operators = []
    covered: set[Operator] = set()
    for stated in domain.abstract.operators if domain.abstract else ():
        permitted = instances(stated.head, concrete.operators, hierarchy, set())
        covered.update(each.operator for each in permitted)
        ways = dict.fromkeys(each.equalities for each in permitted)
        for equalities in [()] if () in ways else ways:
            narrowed = replace(stated, static=stated.static + equalities)
            operators.append(_restricted(concrete, narrowed, kept, stated.variables))
    taken = {operator.name for operator in operators}
    rules = []
    in_steps = {
        each.operator
        for step in schema.steps
        for each in instances(step.head, concrete.operators, hierarchy, set())
    }
    for operator in [each for each in concrete.operators if each not in covered]:
        parent = hierarchy.parent_action(operator.head)
        named = parent or (operator.head if operator in in_steps else None)
        own = _restricted(concrete, operator, projected, named.args if named else ())
        if named or own.changes:
            operators.append(own := replace(own, name=fresh(own.name, taken)))
            rules.append(Rule(own.head, parent))
    view = Domain(
        concrete.name,
        tuple(each for each in concrete.requirements if each not in _LEFT_OUT),
        concrete.types,
        concrete.constants,
        _signatures(concrete, hierarchy, operators),
        operators=tuple(operators),
    )
    _refuse_formula_goals(schema, view)
    inner = Hierarchy((), tuple(rules), concrete.name)
    seen = replace(schema, hierarchy=inner, order=_order(schema, hierarchy), guarantee=None)
    return View(view, inner, seen, concrete.is_durative)


def _order(schema: Schema, hierarchy: Hierarchy) -> tuple[Precedence, ...]:
    """The rules of goal order in the view's predicates, less those that lose an argument there."""
    rules = []
    for earlier, later, given in schema.order:
        atoms = [earlier.atom, later.atom, *given]
        parents = [
            parent
            for atom in atoms
            if (parent := hierarchy.parent_fact(atom)) and set(parent.args) == set(atom.args)
        ]
        if len(parents) == len(atoms):
            first, second = earlier._replace(atom=parents[0]), later._replace(atom=parents[1])
            rules.append(Precedence(first, second, tuple(parents[2:])))
    return tuple(rules)


def _refuse_formula_goals(schema: Schema, view: Domain) -> None:
    """A scope keeps only traces of those, from which no goal can be rebuilt."""
    for fact in sorted(schema.scope.definite | schema.scope.maybe) if schema.scope else ():
        if is_trace(fact) and fact.name not in view.predicates_named:
            raise InputError(
                f"{schema.source}: the scope's {fact} stands for goals with disjunctions or "
                "quantifiers, which check --audit does not take"
            )


def _restricted(
    domain: Domain,
    operator: Operator,
    image: Callable[[Literal], Literal | None],
    needed: Iterable[str],
) -> Operator:
    """The operator over the images of its literals, without the parameters that fall idle."""

    def is_exact(literal: Literal) -> bool:
        """That one fact is false says nothing of a parent that has fewer arguments."""
        parent = image(literal)
        return literal.positive or not parent or len(parent.atom.args) == len(literal.atom.args)

    def images(literals: Iterable[Literal]) -> tuple[Literal, ...]:
        return tuple(dict.fromkeys(filter(None, map(image, literals))))

    static = images(filter(is_exact, operator.static))
    precondition = images(filter(is_exact, operator.precondition))
    effect = images(operator.effect)
    facts = [atom for atom, _ in static + precondition + effect if atom.name != EQUALITY]
    idle = set(operator.variables).difference(needed, *(atom.args for atom in facts))
    parameters = [
        Parameter(name, types if set(types) <= domain.supertypes.keys() else (OBJECT,))
        for name, types in operator.parameters
        if name not in idle
    ]
    return Operator(
        operator.name,
        tuple(parameters),
        tuple(literal for literal in static if idle.isdisjoint(literal.atom.args)),
        tuple(literal for literal in precondition if idle.isdisjoint(literal.atom.args)),
        effect,
    )


def _signatures(
    domain: Domain, hierarchy: Hierarchy, operators: Iterable[Operator]
) -> tuple[Signature, ...]:
    """The parents of the concrete predicates, and any other that an abstract operator uses."""
    found = [parent for _, parent in parent_signatures(domain, hierarchy) if parent]
    used = {shape(atom) for each in operators for atom, _ in each.conditions + each.effect}
    known = {(EQUALITY, 2), *((each.name, len(each.parameters)) for each in found)}
    for name, arity in sorted(used - known):
        found.append(Signature(name, tuple(Parameter(f"?x{i + 1}") for i in range(arity))))
    return tuple(dict.fromkeys(found))
