"""The files that arguments name, and those that stand in when none is named."""

from collections.abc import Sequence
from pathlib import Path

import click

from ebpd import bundled
from ebpd.cli import console
from ebpd.errors import InputError, listing
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.syntax import files
from ebpd.syntax.reading.kinds import Kind, members

_FOLDERS = {Kind.PROBLEM: "problems", Kind.EXPERIENCE: "experiences", Kind.SCHEMA: "schemata"}
_ADVICE = {
    Kind.PROBLEM: "name the problems",
    Kind.EXPERIENCE: "name the experiences, or a problem and its plan with --demo",
    Kind.SCHEMA: "name the schemata with --schemata; `ebpd-tvla learn` makes them",
}


def paths_or_bundled(domain: PlanningDomain, paths: Sequence[Path], kind: Kind) -> list[Path]:
    """The files of a kind that `paths` name or, with no paths, those in the domain's folder."""
    if paths:
        return files.find([resolved(domain, path, kind) for path in paths], kind)
    if found := _own(domain, kind):
        return found
    raise click.UsageError(f"{domain.location} brings no {_FOLDERS[kind]}: {_ADVICE[kind]}")


def single(domain: PlanningDomain, path: Path, *kinds: Kind) -> Path:
    """One file, which a folder may stand for if it holds no other of these kinds."""
    first, *others = files.find([resolved(domain, path, *kinds)], *kinds)
    if others:
        raise InputError(f"{path}: name one file of this folder: {listing([first, *others])}")
    return first


def _own(domain: PlanningDomain, kind: Kind) -> list[Path]:
    home = domain.location
    folders = [home / _FOLDERS[kind], home / "ebpd", home] if home else []
    return next((found for f in folders if f.is_dir() and (found := members(f, kind))), [])


def resolved(domain: PlanningDomain, path: Path, *kinds: Kind) -> Path:
    return bundled.resolved(domain.location, path, *(_FOLDERS[kind] for kind in kinds))


def read_problems(domain: PlanningDomain, named: Sequence[Path]) -> list[Problem]:
    """The problems that are named or, with none, the domain's own."""
    paths = paths_or_bundled(domain, named, Kind.PROBLEM)
    return [files.read_problem(path, domain) for path in console.progress(paths, len(paths))]


def read_schemata(
    domain: PlanningDomain, paths: Sequence[Path], may_be_empty: bool = False
) -> list[Schema]:
    """Folders are passed on whole, so that their schemata for other domains are passed over."""
    named = [resolved(domain, path, Kind.SCHEMA) for path in paths]
    if not named and not may_be_empty:
        named = paths_or_bundled(domain, (), Kind.SCHEMA)
    return files.read_schemata(named or _own(domain, Kind.SCHEMA), domain, may_be_empty)
