"""Classification: problems are in one class when their task and abstraction are the same."""

from collections.abc import Sequence
from dataclasses import dataclass

from ebpd.model.atoms import Atom
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Problem
from ebpd.model.structure import Structure
from ebpd.scope.distinctions import distinctions
from ebpd.scope.engines.cross_check import confirm
from ebpd.scope.engines.selection import choose_engine
from ebpd.scope.key_properties import structure_of, task_in


@dataclass(frozen=True)
class ProblemClass:
    """`problems` are their files. No other class has all of `distinctions`."""

    number: int
    task: Atom
    scope: Structure
    problems: tuple[str, ...]
    distinctions: tuple[str, ...]


@dataclass(frozen=True)
class Classification:
    """Classes, largest first. `cross_checks` counts the embeddings that Z3 confirmed."""

    engine: str
    classes: tuple[ProblemClass, ...]
    cross_checks: int = 0


def classify(
    problems: Sequence[Problem], hierarchy: Hierarchy, engine: str, cross_check: bool = False
) -> Classification:
    structures = [structure_of(problem, hierarchy) for problem in problems]
    chosen = choose_engine(engine, structures)
    scopes = chosen.abstract(structures)
    groups: dict[tuple[Atom, Structure], list[str]] = {}
    for problem, scope in zip(problems, scopes, strict=True):
        groups.setdefault((task_in(scope, problem.task.name), scope), []).append(problem.source)
    ordered = sorted(groups, key=lambda key: -len(groups[key]))
    classes = tuple(
        ProblemClass(number, *key, tuple(groups[key]), marks)
        for number, (key, marks) in enumerate(zip(ordered, distinctions(ordered), strict=True), 1)
    )
    checks = 0
    if cross_check:
        for problem, structure, own in zip(problems, structures, scopes, strict=True):
            verdicts = chosen.embeds([(structure, each.scope) for each in classes])
            for each, verdict in zip(classes, verdicts, strict=True):
                case = f"{problem.source} in class {each.number}"
                for claim in {verdict, verdict or each.scope == own}:
                    confirm(structure, each.scope, claim, chosen.name, case)
                checks += 1
    return Classification(chosen.name, classes, checks)
