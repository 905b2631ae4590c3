"""Classification: problems are in one class when their task and abstraction are the same."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from ebpd.errors import InputError
from ebpd.model.atoms import Atom
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.structure import Structure
from ebpd.scope.coarse import coarseness, join
from ebpd.scope.distinctions import distinctions
from ebpd.scope.engines.cross_check import confirm
from ebpd.scope.engines.engine import Engine
from ebpd.scope.engines.selection import choose_engine
from ebpd.scope.key_properties import structure_of, task_in
from ebpd.scope.names import canonical_names
from ebpd.scope.short_names import object_kinds


@dataclass(frozen=True)
class ProblemClass:
    """`problems` are their files. No other class has all of `distinctions`.

    `kinds` gives each node of the scope the short name that the distinctions use.
    """

    number: int
    task: Atom
    scope: Structure
    problems: tuple[str, ...]
    distinctions: tuple[str, ...]
    kinds: Mapping[str, str] = field(default_factory=dict, compare=False)


@dataclass(frozen=True)
class Classification:
    """Classes, largest first. `cross_checks` counts the embeddings that Z3 confirmed.

    `key` explains the short names of the kinds of object.
    """

    engine: str
    classes: tuple[ProblemClass, ...]
    cross_checks: int = 0
    key: Mapping[str, str] = field(default_factory=dict, compare=False)
    coarse: bool = False
    keep: tuple[str, ...] = ()

    @property
    def advice(self) -> str:
        """A suggestion of the coarse classes, where most of these hold one problem."""
        lone = sum(len(each.problems) == 1 for each in self.classes)
        if self.coarse or lone < 2 or 2 * lone <= len(self.classes):
            return ""
        return (
            f"{lone} of the {len(self.classes)} classes hold one problem. "
            "--coarse groups problems by their kinds of object and their goals alone."
        )


def classify(
    problems: Sequence[Problem],
    domain: PlanningDomain,
    engine: str,
    cross_check: bool = False,
    coarse: bool = False,
    keep: Collection[str] = (),
) -> Classification:
    """With `coarse`, the problems of a class share only an outline, and its scope is their join."""
    if keep and not coarse:
        raise InputError("--keep needs --coarse: without it, every predicate is kept")
    structures = [structure_of(problem, domain.hierarchy) for problem in problems]
    view = coarseness(domain, structures, keep) if coarse else None
    chosen = choose_engine(engine, structures)
    scopes = chosen.abstract(structures, view.ignored) if view else chosen.abstract(structures)
    groups: dict[tuple[Atom, Structure], list[int]] = {}
    for index, (problem, scope) in enumerate(zip(problems, scopes, strict=True)):
        shared = view.outline(scope) if view else scope
        groups.setdefault((task_in(scope, problem.task.name), shared), []).append(index)
    ordered = sorted(groups, key=lambda key: -len(groups[key]))
    kinds = object_kinds(n for _, shared in ordered for n in canonical_names(shared).values())
    classes: list[ProblemClass] = []
    for (task, shared), marks in zip(ordered, distinctions(ordered, kinds), strict=True):
        members = groups[task, shared]
        classes.append(
            ProblemClass(
                len(classes) + 1,
                task,
                join([scopes[index] for index in members]) if view else shared,
                tuple(problems[index].source for index in members),
                marks,
                {node: kinds[name].name for node, name in canonical_names(shared).items()},
            )
        )
    if cross_check:
        homes = {i: each for each, key in zip(classes, ordered, strict=True) for i in groups[key]}
        for index, (problem, structure) in enumerate(zip(problems, structures, strict=True)):
            _cross_check(chosen, problem, structure, homes[index], classes)
    checks = len(problems) * len(classes) if cross_check else 0
    key = {kind.name: kind.meaning for kind in kinds.values() if kind.meaning}
    return Classification(chosen.name, tuple(classes), checks, key, coarse, tuple(sorted({*keep})))


def _cross_check(
    engine: Engine,
    problem: Problem,
    structure: Structure,
    home: ProblemClass,
    classes: Sequence[ProblemClass],
) -> None:
    """Z3 must agree with the engine on every class, and find the problem inside its own."""
    verdicts = engine.embeds([(structure, each.scope) for each in classes])
    for each, verdict in zip(classes, verdicts, strict=True):
        case = f"{problem.source} in class {each.number}"
        for claim in {verdict, verdict or each is home}:
            confirm(structure, each.scope, claim, engine.name, case)
