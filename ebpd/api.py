"""The public functions. A value in memory may stand for a path; a folder means its files."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from os import PathLike, fspath
from typing import TYPE_CHECKING

from ebpd import arguments, output
from ebpd.errors import InputError, InternalError, warn, wrong_kind
from ebpd.learning import learner, storage
from ebpd.matching import Match
from ebpd.model.atoms import Atom, Plan
from ebpd.model.domain import Domain
from ebpd.model.hierarchy import Hierarchy, PlanningDomain
from ebpd.model.problem import Experience, Problem
from ebpd.model.schema import Schema
from ebpd.planning.solver import Result, Solver
from ebpd.query.effort import Deadline
from ebpd.scope import classes
from ebpd.scope.classes import Classification
from ebpd.syntax import files
from ebpd.syntax.reading import tuple_reader
from ebpd.teaching.joining import joined, partners
from ebpd.validating import validation
from ebpd.validating.validation import Validation

if TYPE_CHECKING:
    from ebpd.checking.check_report import CheckReport
    from ebpd.executing.executive import ExecutionResult
    from ebpd.proving.prover import Proof
    from ebpd.render.formats import Scope
    from ebpd.verifying.export import Export
    from ebpd.verifying.tvp_program import Inquiry
    from ebpd.verifying.verification import Verification

File = str | PathLike[str]
Facts = Iterable[Sequence[object]]
Problems = File | Problem | Iterable[File | Problem]
Schemata = File | Schema | Iterable[File | Schema]
Actions = File | Result | Iterable[Atom | Sequence[str] | str]
Formulas = str | Iterable[str]

_FORMULA = "a formula's text, or a list of them"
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
    return tuple_reader.read_tuples(arguments.domain(domain).concrete, objects, init, goal, task)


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
    return replace(value, name=value.task.name) if isinstance(value, Schema) else value


def classify(
    domain: PlanningDomain,
    problems: Problems,
    *,
    engine: str = "auto",
    cross_check: bool = False,
    coarse: bool = False,
    keep: str | Iterable[str] = (),
) -> Classification:
    """Group problems by their canonical abstraction, or by a `coarse` one plus what to `keep`."""
    read = arguments.problems(arguments.domain(domain), problems)
    kept = arguments.texts("keep", keep, "predicate names")
    return classes.classify(read, domain, arguments.engine(engine), cross_check, coarse, kept)


def scope(
    domain: PlanningDomain, source: File | Problem | Experience | Schema, *, engine: str = "auto"
) -> "Scope":
    """A schema's own scope, or the canonical abstraction of a problem or an experience."""
    from ebpd.render.formats import scope_of

    return scope_of(domain, arguments.scoped(domain, source), arguments.engine(engine))


def learn(
    domain: PlanningDomain,
    source: File | Problem | Experience,
    plan: Actions | None = None,
    *,
    engine: str = "auto",
    save_in: File | None = None,
    merge_with: Schemata = (),
) -> Schema:
    """A schema from an experience, or from a problem and its plan. `save_in` is a folder.

    It also has the routines of those schemata in `merge_with` that are for its task, and its scope
    holds theirs.
    """
    experience = arguments.experience(domain, source, plan)
    folder = arguments.folder(save_in)
    name, known = _name_of(experience), arguments.library(domain, merge_with).schemata
    lesson = learner.learn(domain, experience, arguments.engine(engine), name)
    if doubt := lesson.failure or lesson.remark:
        warn(experience.problem.source, doubt)
    schema = lesson.schema
    if others := partners(domain, schema, known):
        schema = joined(domain, [*others, schema], f"{schema.task.name}-merged", engine)
    if folder is not None:
        storage.store(schema, folder, domain)
    return schema


def prove(
    domain: PlanningDomain,
    schema: File | Schema,
    *,
    timeout: float | None = None,
    save_in: File | None = None,
) -> "Proof":
    """Find conditions under which the schema reaches the goal at any size, and prove it with Z3."""
    from ebpd.proving import prover

    folder = arguments.folder(save_in)
    deadline = Deadline(arguments.seconds(timeout))
    proof = prover.prove(domain, arguments.schema(domain, schema), deadline)
    if proof and folder is not None:
        storage.store(proof.schema, folder, domain)
    return proof


def match(
    domain: PlanningDomain, problem: File | Problem, schemata: Schemata, *, engine: str = "auto"
) -> Match:
    """The schemata whose task and scope fit the problem, with `reasons` and `guaranteed`."""
    read = arguments.problem(domain, problem)
    library = arguments.library(domain, schemata)
    return Match(library, read, library.match([read], arguments.engine(engine)).schemata[0])


def plan(
    domain: PlanningDomain,
    problem: File | Problem,
    schemata: Schemata,
    *,
    outside_scope: bool = False,
    fallback: bool = False,
    timeout: float | None = None,
    parallel: bool = False,
) -> Result:
    """A validated plan, or the reasons for none. Raises TimeLimitError after `timeout` seconds.

    If `parallel`, robots share the work, and each durative action starts as early as is safe.
    """
    deadline = Deadline(arguments.seconds(timeout))
    library = arguments.library(domain, schemata)
    solver = Solver(
        library, outside_scope=outside_scope, fallback=fallback, explains=True, parallel=parallel
    )
    return solver.solve(arguments.problem(domain, problem), deadline)


def validate(domain: PlanningDomain, problem: File | Problem, plan: Actions) -> Validation:
    """Replay a plan."""
    read = arguments.problem(domain, problem)
    return validation.validate(domain.concrete, read, arguments.plan(plan, domain))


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


def export(
    domain: PlanningDomain,
    source: File | Problem | Experience | Schema,
    *,
    never: Formulas = (),
    well_formed: bool = False,
    assume_never: Formulas = (),
    save_in: File | None = None,
) -> "Export":
    """The two texts that stock TVLA runs. In the folder `save_in`, they are NAME.tvp and .tvs."""
    from ebpd.verifying.export import export

    value, inquiry = arguments.scoped(domain, source), _inquiry(never, well_formed, assume_never)
    if (inquiry.never or inquiry.assumes) and not isinstance(value, Schema):
        raise InputError("source: expected a schema, as its analysis is what checks a formula")
    folder = arguments.folder(save_in)
    texts = export(domain, value, _name_of(value), inquiry)
    if folder is not None:
        inputs = [*domain.files, *([fspath(source)] if isinstance(source, str | PathLike) else [])]
        for extension, text in (("tvp", texts.tvp), ("tvs", texts.tvs)):
            path = folder / f"{output.file_name(_name_of(value))}.{extension}"
            output.write(path, text, map(str, inputs))
    return texts


def verify(
    domain: PlanningDomain,
    schema: File | Schema,
    *,
    never: Formulas = (),
    well_formed: bool = False,
    assume_never: Formulas = (),
    timeout: float | None = None,
) -> "Verification":
    """Have TVLA prove that no formula ever holds while the schema is followed, at any size."""
    from ebpd.verifying import verification

    seconds = arguments.seconds(timeout)
    return verification.verify(
        domain,
        arguments.schema(domain, schema),
        _inquiry(never, well_formed, assume_never),
        verification.TIME_LIMIT if seconds is None else seconds,
    )


def _inquiry(never: Formulas, well_formed: bool, assume_never: Formulas) -> "Inquiry":
    from ebpd.verifying.tvp_program import Inquiry

    formulas = arguments.texts("never", never, _FORMULA)
    return Inquiry(formulas, well_formed, arguments.texts("assume_never", assume_never, _FORMULA))


def check(
    domain: PlanningDomain,
    schemata: Schemata,
    problems: Problems = (),
    *,
    engine: str = "auto",
    audit: bool = False,
    members: int = 50,
    seed: int = 0,
    save_in: File | None = None,
) -> "CheckReport":
    """Have Z3 examine each scope, each pair of scopes, and which of them hold each problem."""
    from ebpd.checking import check_report, checking

    report = checking.check(
        domain,
        arguments.library(domain, schemata).schemata,
        arguments.problems(domain, problems),
        arguments.engine(engine),
        audit=audit,
        members=arguments.integer("members", members),
        seed=arguments.integer("seed", seed),
        save_in=arguments.folder(save_in),
    )
    if disagreement := check_report.disagreements(report):
        raise InternalError(disagreement)
    return report


def _name_of(value: Problem | Experience | Schema) -> str:
    """The name of its file or, for what was made in memory, of the problem or its task."""
    if isinstance(value, Schema):
        return value.name
    own = value.problem if isinstance(value, Experience) else value
    if own.source in (_TEXT, tuple_reader.NAME):
        return own.pddl_name or own.task.name
    return files.stem(own.source)
