"""The public functions. Each takes paths; a folder means the files of that kind in it."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from ebpd.learning import learner, storage
from ebpd.model.atoms import Plan
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.planning import validation
from ebpd.planning.solver import Result, Solver
from ebpd.planning.validation import Validation
from ebpd.query.effort import Deadline
from ebpd.scope import classes
from ebpd.scope.classes import Classification
from ebpd.scope.library import Library
from ebpd.syntax import files

File = str | PathLike[str]
Schemata = File | Schema | Iterable[File | Schema]


def load(domain: File) -> PlanningDomain:
    """A bundled domain by name, a domain file, or a folder with its hierarchies."""
    return files.load_domain(domain if isinstance(domain, str) else Path(domain))


def classify(
    domain: PlanningDomain,
    problems: File | Iterable[File],
    *,
    engine: str = "auto",
    cross_check: bool = False,
) -> Classification:
    """Group problems by their canonical abstraction."""
    named = [problems] if isinstance(problems, str | PathLike) else problems
    paths = files.find(map(Path, named), files.Kind.PROBLEM)
    read = [files.read_problem(path, domain) for path in paths]
    return classes.classify(read, domain.hierarchy, engine, cross_check)


def learn(
    domain: PlanningDomain,
    source: File,
    plan: File | None = None,
    *,
    engine: str = "auto",
    save_in: File | None = None,
) -> Schema:
    """A schema from an experience, or from a problem and its plan. `save_in` is a folder."""
    if plan is None:
        experience = files.read_experience(Path(source), domain)
    else:
        experience = files.read_demo(Path(source), Path(plan), domain)
    schema = learner.learn(domain, experience, engine, files.stem(Path(source))).schema
    if save_in is not None:
        storage.store(schema, Path(save_in), domain)
    return schema


def match(
    domain: PlanningDomain, problem: File, schemata: Schemata, *, engine: str = "auto"
) -> list[Schema]:
    """The schemata whose task and scope fit the problem, most specific first."""
    read = files.read_problem(Path(problem), domain)
    return _library(domain, schemata).match([read], engine).schemata[0]


def plan(
    domain: PlanningDomain,
    problem: File,
    schemata: Schemata,
    *,
    outside_scope: bool = False,
    fallback: bool = False,
    timeout: float | None = None,
) -> Result:
    """A validated plan, or the reasons for none. Raises TimeLimitError after `timeout` seconds."""
    deadline = Deadline(timeout)
    solver = Solver(_library(domain, schemata), outside_scope=outside_scope, fallback=fallback)
    return solver.solve(files.read_problem(Path(problem), domain), deadline)


def validate(domain: PlanningDomain, problem: File, plan: File | Plan) -> Validation:
    """Replay a plan file, or a result's `plan`."""
    actions = files.read_plan(Path(plan)) if isinstance(plan, str | PathLike) else plan
    return validation.validate(domain.concrete, files.read_problem(Path(problem), domain), actions)


def _library(domain: PlanningDomain, schemata: Schemata) -> Library:
    items = [schemata] if isinstance(schemata, str | PathLike | Schema) else list(schemata)
    read = files.read_schemata([Path(i) for i in items if not isinstance(i, Schema)], domain)
    return Library(domain, [*(item for item in items if isinstance(item, Schema)), *read])
