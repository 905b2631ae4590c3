"""A scope, or a schema's steps, in each format that can be asked for."""

from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.render import graphviz, schemata, structures
from ebpd.render.markup import printable
from ebpd.scope.engines.tvla_encoding import to_tvs
from ebpd.syntax.printer import to_text
from tvla_bridge.names import comment

DRAWINGS = ("dot", "svg", "png")
FORMATS = ("ebpd", "tvs", *DRAWINGS)


def scope_as(scope: Structure, format: str, title: str) -> str | bytes:
    """`title` is a drawing's caption, or a text's opening comment. Only `png` gives bytes."""
    if format == "ebpd":
        return f"; {printable(title)}\n{to_text(scope)}"
    if format == "tvs":
        return f"{comment(printable(title))}\n{to_tvs(scope)}"
    return _drawing_as(structures.draw(scope, title), format)


def steps_as(schema: Schema, format: str, title: str) -> str | bytes:
    return _drawing_as(schemata.draw(schema, title), format)


def _drawing_as(dot: str, format: str) -> str | bytes:
    if format == "dot":
        return dot
    picture = graphviz.render(dot, format)
    return picture.decode() if format == "svg" else picture
