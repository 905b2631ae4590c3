"""Retrieval: the schemata whose task and scope fit a problem."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ebpd.model.hierarchy import Hierarchy, PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.scope.canonical import abstraction_of
from ebpd.scope.embedding import ambiguity, embeds, mismatches
from ebpd.scope.engines.cross_check import confirm
from ebpd.scope.engines.selection import choose_engine, is_surely_native
from ebpd.scope.key_properties import structure_of
from ebpd.scope.names import CanonicalName, canonical_names

Task = tuple[str, int]
Key = tuple[Task, frozenset[CanonicalName] | None]


def hierarchy_of(schema: Schema, domain: PlanningDomain) -> Hierarchy:
    return domain.hierarchy if schema.hierarchy is None else schema.hierarchy


def task_of(owner: Schema | Problem) -> Task:
    return owner.task.name, len(owner.task.args)


def _specificity(schema: Schema) -> tuple[bool, int, str]:
    """Of two nested scopes, the inner one has fewer values of 1/2 and fewer summary nodes."""
    scope = schema.scope
    return scope is None, len(scope.maybe) + len(scope.summaries) if scope else 0, schema.name


def _key(schema: Schema) -> Key:
    """A scope's canonical names are those of all its members, unless a unary fact is 1/2."""
    scope = schema.scope
    if scope is None or any(len(fact.args) == 1 for fact in scope.maybe):
        return task_of(schema), None
    return task_of(schema), frozenset(canonical_names(scope).values())


class Matches(NamedTuple):
    """For each problem, the schemata that fit, most specific first."""

    engine: str
    schemata: list[list[Schema]]


class Library:
    """Schemata, indexed by predicate hierarchy, task and canonical names."""

    def __init__(self, domain: PlanningDomain, schemata: Iterable[Schema] = ()) -> None:
        self.domain = domain
        self.schemata: list[Schema] = []
        self._index: dict[Hierarchy, dict[Key, list[Schema]]] = {}
        for schema in schemata:
            self.add(schema)

    def add(self, schema: Schema) -> None:
        self.schemata.append(schema)
        self._index.setdefault(self._view(schema), {}).setdefault(_key(schema), []).append(schema)

    def _view(self, schema: Schema) -> Hierarchy:
        return Hierarchy(hierarchy_of(schema, self.domain).predicates)

    def structures(self, problem: Problem) -> list[tuple[Schema, Structure]]:
        """Every schema, with the problem as its hierarchy sees it."""
        seen = {view: structure_of(problem, view) for view in self._index}
        return [(s, seen[self._view(s)]) for s in sorted(self.schemata, key=_specificity)]

    def retrieve(self, problem: Problem) -> list[Schema]:
        """The native engine's matches, through the index."""
        found = []
        for view, index in self._index.items():
            shape = abstraction_of(problem, view)
            for names in (frozenset(canonical_names(shape).values()), None):
                for schema in index.get((task_of(problem), names), ()):
                    if schema.scope is None or embeds(shape, schema.scope):
                        found.append(schema)
        return sorted(found, key=_specificity)

    def match(self, problems: Sequence[Problem], engine: str, cross_check: bool = False) -> Matches:
        """TVLA and Z3 are asked about every schema of the task: they do not lean on the index."""
        if is_surely_native(engine, problems) and not cross_check:
            return Matches("native", [self.retrieve(problem) for problem in problems])
        cases = [
            (number, schema, structure)
            for number, problem in enumerate(problems)
            for schema, structure in self.structures(problem)
            if task_of(schema) == task_of(problem)
        ]
        chosen = choose_engine(engine, {structure for _, _, structure in cases})
        verdicts = iter(chosen.embeds([(inner, s.scope) for _, s, inner in cases if s.scope]))
        found: list[list[Schema]] = [[] for _ in problems]
        for number, schema, structure in cases:
            fits = schema.scope is None or next(verdicts)
            if cross_check and schema.scope and not ambiguity(schema.scope):
                case = f"{problems[number].source} in {schema.name}"
                confirm(structure, schema.scope, fits, chosen.name, case)
            if fits:
                found[number].append(schema)
        return Matches(chosen.name, found)

    def nearest(self, problem: Problem) -> list[Schema]:
        """The schemata of the problem's task, by the number of ways in which the scope fails.

        Plain PDDL names no task, so any schema is a candidate.
        """
        any_task = problem.pddl_name is not None
        own = [each for each in self.schemata if any_task or task_of(each) == task_of(problem)]
        if len(own) < 2:
            return own
        distances = [
            (sum(1 for _ in mismatches(structure, schema.scope)) if schema.scope else 0, schema)
            for schema, structure in self.structures(problem)
            if any(schema is each for each in own)
        ]
        return [schema for _, schema in sorted(distances, key=lambda pair: pair[0])]
