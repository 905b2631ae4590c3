"""A classification as one HTML page that needs no other file and no script."""

import re
from collections.abc import Mapping
from pathlib import Path

from ebpd.errors import MissingComponentError, TimeLimitError, count, warn
from ebpd.model.structure import Structure
from ebpd.render import graphviz, structures
from ebpd.render.markup import COLOURS, MEANINGS, escape
from ebpd.scope.classes import Classification, ProblemClass
from ebpd.scope.distinctions import by_heading, notation
from ebpd.syntax.files import short_names
from ebpd.syntax.printing.printer import to_text

_PAGE = """<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}: problem classes</title>
<style>
{style}</style>
</head>
<body>
<h1>{title}: {totals}</h1>
<p class="faint">{method}</p>
{notice}
{key}
<table>
<tr><th>Class</th><th class="number">Problems</th><th colspan="2">Share</th>
<th>What sets it apart</th></tr>
{rows}
</table>
<p class="faint">{notation}</p>
{sections}
</body>
</html>
"""
_SMALLEST_SCALE = 0.75  # a wider drawing scrolls, so that its text stays legible
_COLUMN = 830  # pixels beside a class's text; a drawing that needs more goes below it


def report(classification: Classification, title: str) -> str:
    """Without Graphviz the page says how to get it, and gives each scope as text."""
    classes = classification.classes
    sources = [source for each in classes for source in each.problems]
    names = short_names(sources)
    notice = ""
    try:
        figures = [_figure(each) for each in classes]
    except MissingComponentError as error:
        warn("the report has no drawings", str(error))
        figures = [""] * len(classes)
        notice = f'<p class="notice">The scopes are given as text, as {escape(error)}</p>'
    if classification.advice:
        notice += f'<p class="notice">{escape(classification.advice)}</p>'
    largest = max((len(each.problems) for each in classes), default=1)
    return _PAGE.format(
        title=escape(title),
        style=Path(__file__).with_suffix(".css").read_text("utf-8"),
        totals=f"{count(len(sources), 'problem')} in {count(len(classes), 'class', 'classes')}",
        method=_method(classification),
        notice=notice,
        key=_key(classification),
        notation=escape(notation(each.distinctions for each in classes)),
        rows="\n".join(_row(each, len(sources), largest) for each in classes),
        sections="\n".join(
            _section(each, figure, names) for each, figure in zip(classes, figures, strict=True)
        ),
    )


def _method(classification: Classification) -> str:
    checks, kept = classification.cross_checks, ", ".join(classification.keep)
    rule = "their canonical abstractions are the same."
    if classification.coarse:
        rule = (
            f"they have the same kinds of object and of goal{kept and f', and agree on {kept}'}. "
            "A class's scope is the join of its members' abstractions."
        )
    return (
        f"Two problems are in one class when {escape(rule)} "
        f"Engine: <b>{escape(classification.engine)}</b>."
        + (f" Z3 agrees on all {count(checks, 'embedding')}." if checks else "")
    )


def _definitions(style: str, entries: Mapping[str, list[str]]) -> str:
    rows = [
        f"<dt>{escape(term)}</dt>" + "".join(f"<dd>{escape(text)}</dd>" for text in texts)
        for term, texts in entries.items()
    ]
    return f'<dl class="{style}">{"".join(rows)}</dl>'


def _key(classification: Classification) -> str:
    entries = {name: [meaning] for name, meaning in classification.key.items()}
    title = "<h3>Key to the kinds of object</h3>"
    return title + _definitions("key", entries) if entries else ""


def _marks(each: ProblemClass) -> str:
    return _definitions("marks", by_heading(each.distinctions))


def _named(each: ProblemClass, prefix: str = "") -> Structure:
    """The scope, with its nodes called as in the key."""
    names = {node: prefix + name for node, name in each.kinds.items()}
    return each.scope.renamed(names) if names else each.scope


def _row(each: ProblemClass, total: int, largest: int) -> str:
    size = len(each.problems)
    return (
        f'<tr><td><a href="#class-{each.number}">Class {each.number}</a></td>'
        f'<td class="number">{size}</td><td class="number">{size / total:.0%}</td>'
        f'<td class="share"><div class="bar" style="width: {size / largest:.1%}"></div></td>'
        f"<td>{_marks(each)}</td></tr>"
    )


def _section(each: ProblemClass, figure: str, names: dict[str, str]) -> str:
    problems = "".join(
        f'<li title="{escape(source)}">{escape(names[source])}</li>' for source in each.problems
    )
    text = "\n".join(map(escape, to_text(_named(each, "?")).split("\n")))
    return f"""<section class="class" id="class-{each.number}">
<div>
<h2>Class {each.number} <small>{count(len(each.problems), "problem")}</small></h2>
<h3>Task</h3><code>{escape(each.task.bind(each.kinds))}</code>
<h3>What sets it apart</h3>{_marks(each)}
<h3>Problems</h3><ul class="problems">{problems}</ul>
</div>
<div>
{figure}
<details{"" if "<svg" in figure else " open"}><summary>The scope as text</summary>
<pre>{text}</pre></details>
</div>
</section>"""


def _figure(each: ProblemClass) -> str:
    try:
        picture = graphviz.render(structures.draw(_named(each), legend=False), "svg")
    except TimeLimitError as error:
        return f'<p class="notice">{escape(error)}</p>'
    colours = "".join(
        f'<span style="color: {COLOURS[tag]}">■ {tag}: {meaning}</span>'
        for tag, meaning in MEANINGS.items()
    )
    lines = map(escape, structures.notation(each.scope))
    svg = _inline(picture.decode(), f"The scope of class {each.number}")
    return f"<figure>{svg}<figcaption>{'<br>'.join([colours, *lines])}</figcaption></figure>"


def _inline(svg: str, description: str) -> str:
    """An SVG file as an element, without the ids and tooltips that every drawing repeats."""
    opening, _, body = svg[svg.index("<svg") :].partition(">")
    box = opening.split('viewBox="')[1].split('"')[0]
    width = float(box.split()[2]) * 96 / 72
    style = f"width: clamp({width * _SMALLEST_SCALE:.0f}px, 100%, {width:.0f}px)"
    body = re.sub(r'<title>[^<]*</title>|<!--.*?-->|(?<=<g) id="[^"]*"', "", body)
    look = f'class="{"wide" if width * _SMALLEST_SCALE > _COLUMN else ""}" style="{style}"'
    return f'<svg role="img" aria-label="{description}" viewBox="{box}" {look}>{body}'
