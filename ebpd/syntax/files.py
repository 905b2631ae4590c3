"""Reading files of any kind into the model."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import cast

from ebpd.errors import InputError, warn
from ebpd.model.atoms import Plan
from ebpd.model.domain import Domain
from ebpd.model.hierarchy import Hierarchy, PlanningDomain
from ebpd.model.problem import Experience, Problem
from ebpd.model.schema import Schema
from ebpd.syntax.reading import experience_reader, plan_reader, problem_reader, schema_reader
from ebpd.syntax.reading.domain_folder import abstract_domain, load_domain
from ebpd.syntax.reading.hierarchy_reader import read_hierarchies
from ebpd.syntax.reading.kinds import (
    Kind,
    find,
    kind_of,
    members,
    open_plan,
    open_source,
    skip_unreadable,
)
from ebpd.syntax.reading.text import read_text
from ebpd.syntax.reading.tokens import Source

__all__ = [
    "Kind",
    "demo_of",
    "find",
    "load_domain",
    "parse",
    "read",
    "read_demo",
    "read_experience",
    "read_experiences",
    "read_plan",
    "read_problem",
    "read_schema",
    "read_schemata",
    "read_scoped",
    "short_names",
    "stem",
]

Value = Domain | Hierarchy | Problem | Experience | Schema | Plan


def stem(path: Path | str) -> str:
    """A file's name without the extensions that these files go by."""
    path = Path(Path(path).name or "_")
    while path.suffix.lower() in (".ebpd", ".pddl", ".txt"):
        path = path.with_suffix("")
    return path.name


def short_names(paths: Iterable[str]) -> dict[str, str]:
    """Each file's stem or, if any two would clash, each file's whole path."""
    stems = {path: stem(path) for path in paths}
    return stems if len(set(stems.values())) == len(stems) else {path: path for path in stems}


def read_problem(path: Path | str, domain: PlanningDomain) -> Problem:
    return problem_reader.read_problem(open_source(path, Kind.PROBLEM), domain.concrete)


def read_experience(path: Path | str, domain: PlanningDomain) -> Experience:
    return experience_reader.read_experience(open_source(path, Kind.EXPERIENCE), domain.concrete)


def read_experiences(path: Path | str, domain: PlanningDomain) -> list[Experience]:
    return experience_reader.read_experiences(open_source(path, Kind.EXPERIENCE), domain.concrete)


def read_plan(path: Path | str, domain: PlanningDomain | None = None) -> Plan:
    return _plan(open_plan(path), str(path), domain)[0]


def _plan(text: str, name: str, domain: PlanningDomain | None) -> tuple[Plan, plan_reader.Places]:
    return plan_reader.read_plan(text, name, domain.concrete.operators_named if domain else ())


def read_demo(problem: Path | str, plan: Path | str, domain: PlanningDomain) -> Experience:
    return demo_of(read_problem(problem, domain), plan, domain)


def demo_of(problem: Problem, plan: Path | str | Plan, domain: PlanningDomain) -> Experience:
    """A problem and its plan, as an experience."""
    if isinstance(plan, tuple):
        return Experience(problem, plan)
    actions, places = _plan(open_plan(plan), str(plan), domain)
    return Experience(problem, actions, places=places)


def read_schema(path: Path | str, domain: PlanningDomain) -> Schema:
    schema = schema_reader.read_schema(open_source(path, Kind.SCHEMA), domain)
    return replace(schema, name=stem(path))


def read_schemata(
    paths: Iterable[Path | str], domain: PlanningDomain, may_be_empty: bool = False
) -> list[Schema]:
    """The schemata in files and folders.

    In a folder, one that is unreadable or for another domain is passed over with a warning,
    but an unreadable one is an error if no other is left. A schema is named after its file, and
    after its folder too where names would clash.
    """
    found: dict[Path, Schema] = {}
    unreadable: dict[Path, InputError] = {}
    for path in map(Path, paths):
        if may_be_empty and not path.is_file() and not members(path, Kind.SCHEMA):
            continue
        for file in find([path], Kind.SCHEMA):
            try:
                found.setdefault(file.absolute(), read_schema(file, domain))
            except InputError as error:
                if file == path:
                    raise
                if isinstance(error, schema_reader.ForeignSchemaError):
                    warn(str(file), "skipped: this schema is for another domain")
                else:
                    unreadable[file] = error
    for file, fault in unreadable.items():
        if not (found or may_be_empty):
            raise fault
        skip_unreadable(file, fault)
    uses = Counter(schema.name for schema in found.values())
    return [
        replace(schema, name=f"{file.parent.name}/{schema.name}")
        if uses[schema.name] > 1
        else schema
        for file, schema in found.items()
    ]


def parse(text: str, name: str, domain: PlanningDomain | None = None) -> Value:
    """A text of any kind. With `domain`, its names are checked and its types inferred."""
    source = Source(text, name)
    if kind_of(source.words) or source.words[:2] == ["(", "define"]:
        return _value(source, domain)
    return _plan(text, name, domain)[0]


def _value(source: Source, domain: PlanningDomain | None) -> Value:
    concrete = domain.concrete if domain else None
    match kind_of(source.words):
        case Kind.DOMAIN:
            return abstract_domain(source)
        case Kind.HIERARCHIES:
            return read_hierarchies(source, concrete)
        case Kind.PROBLEM:
            return problem_reader.read_problem(source, concrete)
        case Kind.EXPERIENCE:
            return experience_reader.read_experience(source, concrete)
        case Kind.SCHEMA:
            return replace(schema_reader.read_schema(source, domain), name=stem(source.name))
    raise source.error(
        min(3, len(source.words)),
        "expected (domain, (problem, (experience, (activity-schema or "
        "(abstraction-hierarchies after 'define'",
    )


def read(path: Path | str, domain: PlanningDomain | None = None) -> Value:
    return parse(read_text(Path(path)), str(path), domain)


def read_scoped(path: Path | str, domain: PlanningDomain) -> Problem | Experience | Schema:
    """A file of one of the kinds that have a scope."""
    source = Source(read_text(Path(path)), str(path))
    kind = kind_of(source.words)
    if kind not in (Kind.PROBLEM, Kind.EXPERIENCE, Kind.SCHEMA):
        found = f", found {kind.value}" if kind else ""
        raise source.error(0, f"expected a problem, an experience or an activity schema{found}")
    return cast("Problem | Experience | Schema", _value(source, domain))
