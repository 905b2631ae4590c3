"""The coarse abstraction: objects differ only by kind, task position, goals and what is kept."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from ebpd.errors import InputError, unknown
from ebpd.model.atoms import END, END_NOT, OBJECT, STATIC, TASK, TYPE, KeyProperty
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.structure import Structure
from ebpd.scope.key_properties import parent_signatures
from ebpd.scope.names import Ignored, canonical_names, families
from ebpd.semantics.constructs import NUMERIC, SYMBOLIC, refuse_constructs


@dataclass(frozen=True)
class Coarseness:
    """`ignored` are the unary predicates that tell no objects apart, and `kept` those of --keep."""

    ignored: Ignored
    kept: frozenset[str]

    def outline(self, abstraction: Structure) -> Structure:
        """What a class's members share: the nodes, and where goals and kept facts occur at all."""

        def is_telling(fact: KeyProperty) -> bool:
            if len(fact.args) == 1:
                return fact[:2] not in self.ignored
            return fact.tag in (END, END_NOT) or fact.name in self.kept

        telling = frozenset(filter(is_telling, abstraction.definite | abstraction.maybe))
        links = frozenset(fact for fact in telling if len(fact.args) > 1)
        return Structure(abstraction.nodes, telling - links, links)


def coarseness(
    domain: PlanningDomain, structures: Iterable[Structure], keep: Collection[str] = ()
) -> Coarseness:
    """An object's kind is its type. With none, it is the static predicates that operators use as
    types or, failing those too, the object's most widespread one.
    """
    refuse_constructs("classify --coarse", domain.concrete, but=[*SYMBOLIC, NUMERIC])
    kept = frozenset(parent for name in keep for parent in _parents(domain, name.lower()))
    names = {name for each in structures for name in canonical_names(each).values()}
    kinds = set(_typing_predicates(domain))
    typing = {(STATIC, word) for word in kinds}
    kinds.update(families(n for n in names if not n & typing and TYPE not in dict(n)))
    ignored = frozenset(
        (tag, word)
        for name in names
        for tag, word in name
        if tag not in (TYPE, TASK, END, END_NOT)
        and word not in kept
        and not (tag == STATIC and word in kinds)
    )
    return Coarseness(ignored, kept)


def join(abstractions: Sequence[Structure]) -> Structure:
    """The least scope that holds abstractions with the same nodes, at any number of objects.

    Only a task argument stays one object.
    """
    first = abstractions[0]
    definite = first.definite.intersection(*(each.definite for each in abstractions))
    possible = frozenset(fact for each in abstractions for fact in each.definite | each.maybe)
    several = first.nodes.difference(first.task_args)
    return replace(first, definite=definite, maybe=possible - definite, summaries=several)


def _typing_predicates(domain: PlanningDomain) -> Iterator[str]:
    """Those that are all that some operator asks, statically, of a parameter with no type."""
    untyping = domain.concrete.fluents | domain.concrete.comparisons
    for operator in domain.concrete.operators:
        for variable, types in operator.parameters:
            asked = [
                atom
                for atom, positive in operator.conditions
                if positive and atom.args == (variable,) and atom.name not in untyping
            ]
            parent = domain.hierarchy.parent_fact(asked[0]) if len(asked) == 1 else None
            if parent and types == (OBJECT,):
                yield parent.name


def _parents(domain: PlanningDomain, name: str) -> set[str]:
    """What a predicate is called in scopes. It may be named as it is, or as its parent."""
    known: dict[str, set[str]] = {}
    for child, parent in parent_signatures(domain.concrete, domain.hierarchy):
        known.setdefault(child.name, set())
        if parent:
            known[child.name].add(parent.name)
            known.setdefault(parent.name, set()).add(parent.name)
    if name not in known:
        raise InputError(f"--keep: {unknown('predicate', name, known)}")
    if name in domain.concrete.derived:
        raise InputError(f"--keep: '{name}' is derived; keep the predicates that define it")
    if not known[name]:
        raise InputError(f"--keep: the predicate hierarchy drops '{name}', so no scope has it")
    return known[name]
