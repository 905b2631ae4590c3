"""The pieces of a drawing: a pydot graph, and Graphviz's HTML-like labels.

Names from a user's files appear in labels only, and only through `text`.
"""

from collections.abc import Iterable
from typing import Any

import pydot

from ebpd.model.atoms import END_NOT, INIT
from ebpd.render.markup import COLOURS, MEANINGS, NOW, escape

INK, FAINT, SHADE = "#1c2128", "#5f6874", "#e9eef5"

_FONT = "Arial"
_LONGEST_TEXT = 200  # Graphviz refuses very long labels


def text(content: object, colour: str = INK, bold: bool = False) -> str:
    plain = str(content)
    plain = plain if len(plain) <= _LONGEST_TEXT else plain[:_LONGEST_TEXT] + "…"
    # Graphviz expands \N, \G and the like even in these labels.
    safe = escape(plain).replace("\\", "\\\\") or " "
    return f'<font color="{colour}">{f"<b>{safe}</b>" if bold else safe}</font>'


def tagged(tag: str, content: str) -> str:
    """A key-property, in the colour of its temporal symbol."""
    return text(f"{'end: not' if tag == END_NOT else tag + ':'} {content}", COLOURS[tag])


def _table(rows: Iterable[str]) -> str:
    body = "".join(f"<tr>{cells}</tr>" for cells in rows)
    return f'<table border="0" cellspacing="0" cellpadding="1">{body}</table>'


def label(lines: Iterable[str]) -> str:
    return f"<{_table(f'<td>{line}</td>' for line in lines)}>"


def colour_key(midway: bool = False) -> str:
    meanings = [(NOW, "at this step") if midway and p[0] == INIT else p for p in MEANINGS.items()]
    entries = [text(f"■ {tag}: {meaning}  ", COLOURS[tag]) for tag, meaning in meanings]
    return _table(["".join(f"<td>{entry}</td>" for entry in entries)])


def graph(title: str, legend: list[str], **attributes: Any) -> pydot.Dot:
    """An empty graph, with the title and the legend as its caption."""
    drawing = pydot.Dot("drawing", fontname=_FONT, fontsize=11, pad=0.15, **attributes)
    caption = [text(title, bold=True), *legend] if title else legend
    if caption:
        drawing.set("label", label([" ", *caption]))
    drawing.set_node_defaults(fontname=_FONT, fontsize=11, color=INK)
    drawing.set_edge_defaults(fontname=_FONT, fontsize=11, arrowsize=0.7)
    return drawing
