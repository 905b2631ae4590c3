"""The public functions. A value in memory may stand for a path; a folder means its files."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from os import PathLike
from typing import TYPE_CHECKING

from ebpd import arguments
from ebpd.errors import InputError, wrong_kind
from ebpd.learning import learner, storage
from ebpd.model.atoms import Atom, Plan
from ebpd.model.domain import Domain
from ebpd.model.hierarchy import Hierarchy, PlanningDomain
from ebpd.model.problem import Experience, Problem
from ebpd.model.schema import Schema
from ebpd.planning import validation
from ebpd.planning.solver import Result, Solver
from ebpd.planning.validation import Validation
from ebpd.query.effort import Deadline
from ebpd.scope import classes
from ebpd.scope.classes import Classification
from ebpd.syntax import files
from ebpd.syntax.tuple_reader import read_tuples

if TYPE_CHECKING:
    from ebpd.executing.executive import ExecutionResult

File = str | PathLike[str]
Facts = Iterable[Sequence[object]]
Problems = File | Problem | Iterable[File | Problem]
Schemata = File | Schema | Iterable[File | Schema]
Actions = File | Result | Iterable[Atom | Sequence[str]]

_TEXT = "<text>"  # what messages call a text that has no file


def load(domain: File) -> PlanningDomain:
    """A bundled domain by name, a domain file, or a folder with its hierarchies."""
    path = arguments.path("domain", domain, "a path, or a bundled domain's name")
    return files.load_domain(domain if isinstance(domain, str) else path)


def problem(
    domain: PlanningDomain,
    *,
    objects: Mapping[str, str | None] | Iterable[str],
    init: Facts,
    goal: Facts,
    task: Sequence[str] | None = None,
) -> Problem:
    """A problem from names and their types, and facts such as `("at", "car1", "quay")`."""
    return read_tuples(arguments.domain(domain).concrete, objects, init, goal, task)


def parse(domain: PlanningDomain, text: str) -> Problem | Experience | Schema | Plan:
    """What a file with this text would hold: a problem, an experience, a schema or a plan."""
    if not isinstance(text, str):
        raise wrong_kind("text", "a string", text)
    value = files.parse(text, _TEXT, arguments.domain(domain))
    if isinstance(value, Domain | Hierarchy):
        raise InputError(
            "text: expected a problem, an experience, a schema or a plan; "
            "a domain and its hierarchies are read from files, by ebpd.load"
        )
    return value


def classify(
    domain: PlanningDomain, problems: Problems, *, engine: str = "auto", cross_check: bool = False
) -> Classification:
    """Group problems by their canonical abstraction."""
    read = arguments.problems(arguments.domain(domain), problems)
    return classes.classify(read, domain.hierarchy, arguments.engine(engine), cross_check)


def learn(
    domain: PlanningDomain,
    source: File | Problem | Experience,
    plan: Actions | None = None,
    *,
    engine: str = "auto",
    save_in: File | None = None,
) -> Schema:
    """A schema from an experience, or from a problem and its plan. `save_in` is a folder."""
    experience = arguments.experience(domain, source, plan)
    folder = None if save_in is None else arguments.path("save_in", save_in)
    name = _name_of(experience.problem, in_memory=isinstance(source, Problem | Experience))
    schema = learner.learn(domain, experience, arguments.engine(engine), name).schema
    if folder is not None:
        storage.store(schema, folder, domain)
    return schema


def _name_of(problem: Problem, in_memory: bool) -> str:
    return problem.pddl_name or problem.task.name if in_memory else files.stem(problem.source)


def match(
    domain: PlanningDomain, problem: File | Problem, schemata: Schemata, *, engine: str = "auto"
) -> list[Schema]:
    """The schemata whose task and scope fit the problem, most specific first."""
    read = arguments.problem(domain, problem)
    return arguments.library(domain, schemata).match([read], arguments.engine(engine)).schemata[0]


def plan(
    domain: PlanningDomain,
    problem: File | Problem,
    schemata: Schemata,
    *,
    outside_scope: bool = False,
    fallback: bool = False,
    timeout: float | None = None,
) -> Result:
    """A validated plan, or the reasons for none. Raises TimeLimitError after `timeout` seconds."""
    deadline = Deadline(arguments.seconds(timeout))
    library = arguments.library(domain, schemata)
    solver = Solver(library, outside_scope=outside_scope, fallback=fallback)
    return solver.solve(arguments.problem(domain, problem), deadline)


def validate(domain: PlanningDomain, problem: File | Problem, plan: Actions) -> Validation:
    """Replay a plan."""
    read = arguments.problem(domain, problem)
    return validation.validate(domain.concrete, read, arguments.plan(plan))


def execute(
    domain: PlanningDomain,
    problem: File | Problem,
    schemata: Schemata,
    *,
    act: Callable[[Atom], object],
    observe: Callable[[], Facts],
    tries: int = 10,
    fallback: bool = False,
    timeout: float | None = None,
) -> "ExecutionResult":
    """Plan from what `observe` reports, `act` step by step, and plan again after a surprise."""
    from ebpd.executing import executive

    solver = Solver(arguments.library(domain, schemata), outside_scope=True, fallback=fallback)
    read, seconds = arguments.problem(domain, problem), arguments.seconds(timeout)
    return executive.execute(solver, read, act, observe, tries=tries, timeout=seconds)
