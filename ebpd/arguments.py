"""The arguments of the public functions: from paths and values to the model, or a clear error."""

import math
import os
from collections.abc import Iterable, Mapping, Set
from dataclasses import replace
from numbers import Real
from pathlib import Path
from typing import TypeVar, cast

from ebpd import bundled
from ebpd.alarm import LONGEST_WAIT
from ebpd.errors import InputError, wrong_kind
from ebpd.model.atoms import Atom, Plan
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Experience, Problem
from ebpd.model.schema import Schema
from ebpd.model.timed import TimedPlan
from ebpd.planning.solver import Result
from ebpd.scope.engines.selection import ENGINES
from ebpd.scope.library import Library
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text
from ebpd.syntax.reading.plan_reader import read_plan
from ebpd.syntax.reading.text import normalize

T = TypeVar("T", Problem, Schema)

_PROBLEM = "a path, or a problem from ebpd.problem or ebpd.parse"


def path(argument: str, value: object, expected: str = "a path") -> Path:
    name = os.fspath(value) if isinstance(value, os.PathLike) else value
    if not isinstance(name, str) or "\0" in name:
        raise wrong_kind(argument, expected, value)
    is_text = "\n" in name or (name.lstrip().startswith(("(", ";")) and " " in name)
    if is_text and not os.path.lexists(name):
        advice = "" if argument == "domain" else "; ebpd.parse reads that"
        raise InputError(f"{argument}: expected {expected}, found a file's text{advice}")
    return Path(name)


def folder(value: object) -> Path | None:
    """The argument `save_in`."""
    return None if value is None else path("save_in", value)


def domain(value: object) -> PlanningDomain:
    if not isinstance(value, PlanningDomain):
        raise wrong_kind("domain", "a domain from ebpd.load", value)
    return value


def problem(within: PlanningDomain, value: object, argument: str = "problem") -> Problem:
    if isinstance(value, Problem):
        return _own(within, value)
    return files.read_problem(_file(within, argument, value, _PROBLEM, "problems"), within)


def problems(within: PlanningDomain, value: object) -> list[Problem]:
    """Those from memory are named after their place in the argument, as `problems[2]`."""
    found: dict[object, Problem] = {}
    for place, item in enumerate(_several(value)):
        if isinstance(item, Problem):
            found[place] = replace(_own(within, item), source=f"problems[{place}]")
            continue
        named = _file(within, "problems", item, _PROBLEM, "problems")
        for file in files.find([named], files.Kind.PROBLEM):
            found.setdefault(file.absolute(), files.read_problem(file, within))
    return list(found.values())


def plan(value: object, within: PlanningDomain) -> Plan:
    expected = "a path, a result of ebpd.plan, or a sequence of actions"
    if isinstance(value, Result):
        if value.plan is None:
            raise InputError(f"plan: this result has no plan: {'; '.join(value.reasons)}")
        return value.plan
    if isinstance(value, TimedPlan):
        return value
    if isinstance(value, str | os.PathLike):
        return files.read_plan(path("plan", value, expected), within)
    if isinstance(value, bytes | Mapping | Set) or not isinstance(value, Iterable):
        raise wrong_kind("plan", expected, value)
    steps = [item if isinstance(item, str) and "(" in item else _action(item) for item in value]
    actions = tuple(step for step in steps if isinstance(step, Atom))
    if len(actions) == len(steps):
        return actions
    return read_plan("\n".join(map(str, steps)), "plan", within.concrete.operators_named)[0]


def _action(item: object) -> Atom:
    words = item
    if isinstance(item, tuple) and len(item) == 2 and isinstance(item[1], tuple | list):
        words = (item[0], *item[1])
    if not (
        isinstance(words, tuple | list) and words and all(isinstance(w, str) and w for w in words)
    ):
        raise wrong_kind("plan", "an action, such as ('sail', 'quay', 'island')", item)
    name, *args = map(normalize, words)
    return Atom(name, tuple(args))


def experience(within: PlanningDomain, source: object, actions: object) -> Experience:
    """An experience or, with actions, a problem and its plan."""
    if actions is not None:
        read = problem(within, source, "source")
        if isinstance(actions, str | os.PathLike) and not isinstance(source, Problem):
            return files.read_demo(read.source, path("plan", actions), within)
        return Experience(read, plan(actions, within))
    if isinstance(source, Experience):
        return replace(source, problem=_own(within, source.problem))
    if isinstance(source, Problem):
        raise InputError("plan: expected a plan that solves the problem, found none")
    expected = "a path, an experience from ebpd.parse, or a problem with its plan"
    return files.read_experience(_file(within, "source", source, expected, "experiences"), within)


def schema(within: PlanningDomain, value: object) -> Schema:
    if isinstance(value, Schema):
        return _own(within, value)
    named = _file(within, "schema", value, "a path or a schema", "schemata")
    return files.read_schema(named, within)


def library(within: PlanningDomain, value: object) -> Library:
    items, expected = _several(value), "a path, a schema, or a list of them"
    given = [item for item in items if isinstance(item, Schema)]
    paths = [
        _file(within, "schemata", item, expected, "schemata")
        for item in items
        if not isinstance(item, Schema)
    ]
    return Library(domain(within), [*given, *files.read_schemata(paths, within)])


def scoped(within: PlanningDomain, value: object) -> Problem | Experience | Schema:
    """A value of one of the kinds that have a scope."""
    if isinstance(value, Problem):
        return _own(within, value)
    if isinstance(value, Schema):
        return _own(within, value)
    if isinstance(value, Experience):
        return experience(within, value, None)
    expected = "a path, a problem, an experience or a schema"
    named = _file(within, "source", value, expected, "schemata", "problems", "experiences")
    return files.read_scoped(named, within)


def engine(value: object) -> str:
    if not isinstance(value, str) or value not in ENGINES:
        raise wrong_kind("engine", " or ".join(map(repr, ENGINES)), value)
    return value


def seconds(value: object) -> float | None:
    if value is not None and (not isinstance(value, Real) or math.isnan(value)):
        raise wrong_kind("timeout", "a number of seconds", value)
    return None if value is None else min(float(value), LONGEST_WAIT)


def integer(argument: str, value: object) -> int:
    if not isinstance(value, int):
        raise wrong_kind(argument, "a whole number", value)
    return value


def texts(argument: str, value: object, expected: str) -> list[str]:
    """One string, or several."""
    items = _several(value)
    for item in items:
        if not isinstance(item, str):
            raise wrong_kind(argument, expected, item)
    return list(map(str, items))


def _file(
    within: PlanningDomain, argument: str, value: object, expected: str, *folders: str
) -> Path:
    """A path, or the short name of a file in one of a bundled domain's folders."""
    return bundled.resolved(domain(within).location, path(argument, value, expected), *folders)


def _own(within: PlanningDomain, value: T) -> T:
    """What was made for another domain is read again with this one, as its file would be."""
    if value.domain in (domain(within).concrete.name, ""):
        return value
    return cast("T", files.parse(to_text(value), value.source, within))


def _several(value: object) -> list[object]:
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        return [value]
    return list(value)
