"""Integrity constraints, each of which applies only while no step may have broken it.

A constraint comes from an assumption, or from a *lemma*: a guess that the scope makes true at the
start. Its flag rises when a step may break it, and never falls. So a wrong guess costs only time.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations

from ebpd.model.atoms import EQUALITY, Atom, KeyProperty, Shape, fresh
from ebpd.model.schema import FUNCTIONAL, INJECTIVE
from ebpd.scope.engines.tvla_encoding import Predicate
from ebpd.scope.exclusions import overlaps
from ebpd.verifying.assumptions import cycle, fork
from ebpd.verifying.properties import Hazard, together
from ebpd.verifying.queries import Conjunct, Conjunction, terms_of
from ebpd.verifying.tvp_actions import ENFORCED, tvla_variables
from ebpd.verifying.tvp_state import StateEncoding
from tvla_bridge import tvp


def lemmas(predicates: Sequence[Shape]) -> Iterator[Hazard]:
    """Never both; at most one; functional; injective; and no object related to itself."""
    yield from (together(*pair) for pair in overlaps(predicates))
    for first, second in combinations(sorted(predicates, key=lambda each: each[1]), 2):
        if not first[1]:
            yield together(
                Atom(first[0]), Atom(second[0], tuple(f"?x{i}" for i in range(second[1])))
            )
    for name, arity in predicates:
        if arity == 1:
            yield together(Atom(name, ("?x",)), Atom(name, ("?y",)), apart=("?x", "?y"))
        elif arity == 2:
            yield from (fork(name, FUNCTIONAL), fork(name, INJECTIVE), cycle(name, 1))


def rules(state: StateEncoding, never: Conjunction, flag: str) -> Iterator[str]:
    """For each literal of a formula that never holds: if all the others hold, it does not."""
    conjuncts = _without_repeats(never.bind(tvla_variables(never.terms, "v")))
    for last in conjuncts:
        others = [(_surely(state, each), each.fact.args) for each in conjuncts if each != last]
        for given, head, free in _denials(state, last):
            body = [*others, (given, last.fact.args)]
            hidden = [t for t in terms_of(each.fact for each in conjuncts) if t not in free]
            guards = [ENFORCED, tvp.negation(tvp.atom(flag))]
            yield tvp.constraint(tvp.conjunction([*guards, tvp.exists(hidden, body)]), head)


def _without_repeats(query: Conjunction) -> list[Conjunct]:
    """TVLA misreads a constraint with an atom such as p(v, v), so that is p(v, w) & v == w."""
    taken, conjuncts = set(query.terms), []
    for fact, positive in query.conditions:
        args = [fresh(t, taken) if t in fact.args[:i] else t for i, t in enumerate(fact.args)]
        conjuncts.append(Conjunct(fact._replace(args=tuple(args)), positive))
        conjuncts += [
            Conjunct(KeyProperty(fact.tag, EQUALITY, pair))
            for pair in zip(fact.args, args, strict=True)
            if pair[0] != pair[1]
        ]
    return conjuncts


def _surely(state: StateEncoding, conjunct: Conjunct) -> str:
    """A conjunction that implies the literal."""
    fact, positive = conjunct
    if fact.name == EQUALITY:
        return tvp.equal(*fact.args) if positive else tvp.negation(tvp.equal(*fact.args))
    carriers = state.carriers(Predicate.of(fact))
    if positive:
        return state.stored(carriers[0], fact.args)
    return tvp.conjunction(tvp.negation(state.atom(each, fact.args)) for each in carriers)


def _denials(state: StateEncoding, conjunct: Conjunct) -> Iterator[tuple[str, str, Sequence[str]]]:
    """What follows if the literal is false: a further condition, a head, and its variables."""
    fact, positive = conjunct
    if fact.name == EQUALITY:
        if not positive:
            yield tvp.TRUE, tvp.equal(*fact.args), fact.args
        return
    carriers = state.carriers(Predicate.of(fact))
    for each in carriers if positive or len(carriers) == 1 else ():
        atom = state.atom(each, fact.args)
        head = tvp.negation(atom) if positive else atom
        yield state.fixing(each, fact.args), head, state.kept(each, fact.args)
