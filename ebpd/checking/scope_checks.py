"""Z3's checks of a set of schemata: each scope, each pair of scopes, and an engine's verdicts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import combinations

from ebpd.checking.members import USUAL_BOUND, small_member
from ebpd.checking.scope_relations import ScopeComparison, compare
from ebpd.errors import InternalError
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.scope.embedding import ambiguity, embeds
from ebpd.scope.engines.engine import Engine
from ebpd.scope.engines.selection import choose_engine
from ebpd.scope.engines.z3_embedding import Verdict, decide
from ebpd.scope.key_properties import parent_signatures, structure_of
from ebpd.scope.library import hierarchy_of, task_of


@dataclass(frozen=True)
class ScopeCheck:
    """A member that keeps the schema's invariants, or a fault. With no scope there is neither."""

    schema: Schema
    well_formed: bool
    member: Structure | None = None
    fault: str | None = None
    bound: int = USUAL_BOUND


@dataclass(frozen=True)
class ScopePair:
    """`comparison` is None if the two schemata keep different predicates."""

    first: Schema
    second: Schema
    comparison: ScopeComparison | None


@dataclass(frozen=True)
class EmbeddingCase:
    """Z3's verdict on a problem and a scope, and the engine's claim."""

    problem: Problem
    schema: Schema
    verdict: Verdict
    claim: bool

    @property
    def agrees(self) -> bool:
        return self.verdict.embeds == self.claim


def check_scope(schema: Schema) -> ScopeCheck:
    if schema.scope is None:
        return ScopeCheck(schema, well_formed=True)
    if pair := ambiguity(schema.scope):
        fault = f"no definite unary fact tells {pair[0]} from {pair[1]}"
        return ScopeCheck(schema, well_formed=False, fault=fault)
    member, bound, core = small_member(schema.scope, schema.invariants)
    if member is None:
        return ScopeCheck(schema, well_formed=True, fault="; ".join(core), bound=bound)
    _confirm(member, schema, expected=True)
    return ScopeCheck(schema, well_formed=True, member=member, bound=bound)


def compare_scopes(domain: PlanningDomain, schemata: Sequence[Schema]) -> Iterator[ScopePair]:
    """Each pair of schemata of one task whose scopes are well formed."""
    concrete = domain.concrete
    for (first, one), (second, other) in combinations(_scoped(schemata), 2):
        if task_of(first) != task_of(second):
            continue
        ours, theirs = (hierarchy_of(each, domain) for each in (first, second))
        if [*parent_signatures(concrete, ours)] != [*parent_signatures(concrete, theirs)]:
            yield ScopePair(first, second, None)
            continue
        found = compare(one, other)
        for witness, in_first, in_second in (
            (found.common, True, True),
            (found.only_first, True, False),
            (found.only_second, False, True),
        ):
            if witness:
                _confirm(witness, first, in_first)
                _confirm(witness, second, in_second)
        yield ScopePair(first, second, found)


def check_embeddings(
    domain: PlanningDomain, schemata: Sequence[Schema], problems: Sequence[Problem], engine: str
) -> tuple[Engine, list[EmbeddingCase]]:
    """Ask an engine and Z3 about each problem and each well-formed scope of its task."""
    scoped, asked = _scoped(schemata), []
    for problem in problems:
        seen = cache(partial(structure_of, problem))
        asked += [
            (problem, schema, (seen(hierarchy_of(schema, domain)), scope))
            for schema, scope in scoped
            if task_of(problem) == task_of(schema)
        ]
    pairs = [pair for _, _, pair in asked]
    chosen = choose_engine(engine, {structure for structure, _ in pairs})
    return chosen, [
        EmbeddingCase(problem, schema, decide(*pair, claim), claim)
        for (problem, schema, pair), claim in zip(asked, chosen.embeds(pairs), strict=True)
    ]


def _scoped(schemata: Sequence[Schema]) -> list[tuple[Schema, Structure]]:
    return [(each, each.scope) for each in schemata if each.scope and not ambiguity(each.scope)]


def _confirm(witness: Structure, schema: Schema, expected: bool) -> None:
    """Hold a structure that Z3 built to the native engine."""
    if schema.scope and embeds(witness, schema.scope) != expected:
        facts = " ".join(map(str, sorted(witness.definite)))
        side = "inside" if expected else "outside"
        raise InternalError(
            f"{schema.source}: Z3 built a structure {side} the scope, and the native engine "
            f"disagrees: {facts}"
        )
