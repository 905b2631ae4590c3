"""A scope, or a schema's steps, in each format that can be asked for."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ebpd.errors import InputError, MissingComponentError, unknown
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Experience, Problem
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.render import graphviz
from ebpd.render.markup import printable
from ebpd.scope.engines.selection import choose_engine
from ebpd.scope.engines.tvla_encoding import to_tvs
from ebpd.scope.key_properties import structure_of
from ebpd.syntax.files import stem
from ebpd.syntax.printing.printer import to_text
from tvla_bridge.names import comment

DRAWINGS = ("dot", "svg", "png")
FORMATS = ("ebpd", "tvs", *DRAWINGS)


@dataclass(frozen=True)
class Scope:
    """The scope of what `name` names. `engine` computed it, or is None if a schema stored it."""

    structure: Structure
    name: str
    engine: str | None = None

    def as_format(self, format: str) -> str | bytes:
        """One of ebpd, tvs, dot, svg and png. Only png gives bytes."""
        if format not in FORMATS:
            raise InputError(unknown("format", format, FORMATS))
        origin = f"engine: {self.engine}" if self.engine else "as stored in the schema"
        return scope_as(self.structure, format, f"Scope of {self.name} ({origin})")

    def __str__(self) -> str:
        return str(self.as_format("ebpd"))

    def _repr_svg_(self) -> str | None:
        return notebook_picture(self)


def notebook_picture(value: Scope | Schema) -> str | None:
    """A scope or a schema's steps as SVG. With no Graphviz it is None, and the text is shown."""
    with suppress(MissingComponentError):
        if isinstance(value, Scope):
            return str(value.as_format("svg"))
        return str(steps_as(value, "svg", f"Steps of {value.name}"))
    return None


def scope_of(
    domain: PlanningDomain, value: Problem | Experience | Schema, engine: str = "auto"
) -> Scope:
    """A schema's own scope, or the canonical abstraction of a problem or an experience."""
    if isinstance(value, Schema):
        if value.scope is None:
            raise InputError(f"{value.source}: the schema has no ':scope'; --steps draws its plan")
        return Scope(value.scope, value.name)
    problem = value.problem if isinstance(value, Experience) else value
    structure = structure_of(problem, domain.hierarchy)
    chosen = choose_engine(engine, [structure])
    return Scope(chosen.abstract([structure])[0], stem(Path(problem.source)), chosen.name)


def scope_as(scope: Structure, format: str, title: str) -> str | bytes:
    """`title` is a drawing's caption, or a text's opening comment. Only `png` gives bytes."""
    if format == "ebpd":
        return f"; {printable(title)}\n{to_text(scope)}"
    if format == "tvs":
        return f"{comment(printable(title))}\n{to_tvs(scope)}"
    from ebpd.render import structures

    return _drawing_as(structures.draw(scope, title), format)


def steps_as(schema: Schema, format: str, title: str) -> str | bytes:
    from ebpd.render import schemata

    return _drawing_as(schemata.draw(schema, title), format)


def _drawing_as(dot: str, format: str) -> str | bytes:
    if format == "dot":
        return dot
    picture = graphviz.render(dot, format)
    return picture.decode() if format == "svg" else picture
