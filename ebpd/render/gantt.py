"""A plan as an SVG chart, with time across and a row for each robot.

A short plan has a bar for each action. A long one has columns: the height of each is the share of
its time for which the robot is busy, divided among the operators by colour.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from decimal import Decimal
from itertools import groupby
from math import floor, log10
from typing import NamedTuple

from ebpd.errors import count
from ebpd.model.atoms import Atom, Plan
from ebpd.model.domain import Domain
from ebpd.model.timed import TimedPlan, time_text
from ebpd.render.actors import actors
from ebpd.render.markup import escape

_LEFT, _SPAN, _RIGHT = 120, 800, 60  # pixels for the names, for time, and for the busy shares
_LANE, _GAP, _LETTER = 22, 8, 6.8  # pixels: a bar's height, between rows, and a letter's width
_MOST_BARS, _MOST_LANES, _MOST_ROWS = 150, 6, 50  # the first two are for one row
_COLUMNS = 160
_OUTLINE = ' stroke="white" stroke-width=".6"'  # it would hide a thin bar
# Light enough for black text. Operators beyond these share the last, a grey.
_COLOURS = ("#77aadd", "#ee8866", "#eedd88", "#44bb99", "#ffaabb", "#99ddff", "#bbcc33", "#cccccc")


class _Bar(NamedTuple):
    start: Decimal
    end: Decimal
    action: Atom


def gantt(domain: Domain, plan: Plan) -> str:
    """The text of the SVG file. In a plan with no times, each step takes one unit."""
    if isinstance(plan, TimedPlan):
        bars = [_Bar(start, start + (length or 0), each) for start, each, length in plan.steps()]
        title = f"{count(len(plan), 'action')}, makespan {time_text(plan.makespan)}"
    else:
        bars = [_Bar(Decimal(step), Decimal(step + 1), each) for step, each in enumerate(plan)]
        title = f"{count(len(plan), 'step')}, one at a time"
    makespan = float(max((bar.end for bar in bars), default=0)) or 1.0
    rows, colours = _rows(actors(domain, plan), bars), _colours(plan)
    lanes = {name: _lanes(row) for name, row in rows.items()}
    legend, top = _legend(colours)
    body, y = [], top
    for name, row in rows.items():
        if all(lanes.values()):
            shapes = [*_bars(name, lanes[name], colours, _SPAN / makespan)]
            height = _LANE * len(lanes[name])
        else:
            shapes, height = [*_columns(row, colours, makespan)], _LANE
        busy = sum(end - start for start, end in _busy(row)) / makespan
        body += [
            f'<g transform="translate({_LEFT} {y})">',
            f'<rect width="{_SPAN}" height="{height}" opacity=".05"/>',
            _text(-8, height / 2 + 4, _fitted(name, _LEFT - 12), "end"),
            _text(_SPAN + 44, height / 2 + 4, f"{busy:.0%}", "end"),
            *shapes,
            "</g>",
        ]
        y += height + _GAP
    if not all(lanes.values()):
        title += "; a column's height is the share of its time that is busy"
    width, height = _LEFT + _SPAN + _RIGHT, y + 28
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12">',
        f'<rect width="{width}" height="{height}" fill="white"/>',
        f'<text x="{_LEFT}" y="22" font-size="14">{escape(title)}</text>',
        _text(_LEFT + _SPAN + 44, top - 6, "busy", "end"),
        *legend,
        *_axis(makespan, top, y),
        *body,
        "</svg>\n",
    ]
    return "\n".join(lines)


def _rows(names: list[str], bars: list[_Bar]) -> dict[str, list[_Bar]]:
    """By name, with `r2` before `r10`. Of too many, those that do least share the last row."""
    uses = Counter(names)
    own = [name for name, _ in uses.most_common(_MOST_ROWS - (len(uses) > _MOST_ROWS))]
    own.sort(key=lambda name: re.sub("[0-9]+", lambda digits: digits[0].zfill(12), name))
    rows: dict[str, list[_Bar]] = {name: [] for name in own}
    others = f"{len(uses) - len(own):,} others"
    for name, bar in zip(names, bars, strict=True):
        rows.setdefault(name if name in rows else others, []).append(bar)
    return rows


def _colours(plan: Plan) -> dict[str, str]:
    names = [name for name, _ in Counter(action.name for action in plan).most_common()]
    return {name: _COLOURS[min(rank, len(_COLOURS) - 1)] for rank, name in enumerate(names)}


def _lanes(row: list[_Bar]) -> list[list[_Bar]]:
    """The row's bars, so that none in a lane overlap; no lanes if they are too many to draw."""
    lanes: list[list[_Bar]] = []
    for bar in row if len(row) <= _MOST_BARS else ():
        if free := next((lane for lane in lanes if lane[-1].end <= bar.start), None):
            free.append(bar)
        else:
            lanes.append([bar])
    return lanes if len(lanes) <= _MOST_LANES else []


def _bars(
    actor: str, lanes: list[list[_Bar]], colours: Mapping[str, str], scale: float
) -> Iterator[str]:
    for number, lane in enumerate(lanes):
        for start, end, action in sorted(lane, key=lambda bar: bar.start - bar.end):  # thin on top
            x, y, width = float(start) * scale, number * _LANE, max(float(end - start) * scale, 2)
            yield (
                f'<rect x="{x:.1f}" y="{y}" width="{width:.1f}" height="{_LANE}" '
                f'fill="{colours[action.name]}"{_OUTLINE if width > 4 else ""}>'
                f"<title>{escape(action)}, {time_text(start)} to {time_text(end)}</title></rect>"
            )
            words = [action.name, *(name for name in action.args if name != actor)]
            while words and len(" ".join(words)) * _LETTER > width - 4:
                words.pop()
            if words:
                yield _text(x + 3, y + 15, " ".join(words))


def _columns(row: list[_Bar], colours: Mapping[str, str], makespan: float) -> Iterator[str]:
    """An outline for each colour, each drawn over the taller ones."""
    spans = defaultdict(list)
    for start, end, action in row:
        spans[colours[action.name]].append((float(start), float(end)))
    layers = {each: _shares(spans[each], makespan) for each in _COLOURS if each in spans}
    busy = _shares(_busy(row), makespan)
    totals = left = [sum(shares) for shares in zip(*layers.values(), strict=True)]
    for colour, shares in reversed(layers.items()):
        parts = zip(busy, left, totals, strict=True)
        tops = [
            round(_LANE * (1 - b * part / total), 1) if total else _LANE for b, part, total in parts
        ]
        steps = (f"V{y:g}h{len([*run]) * _SPAN / _COLUMNS:g}" for y, run in groupby(tops))
        yield f'<path d="M0 {_LANE}{"".join(steps)}V{_LANE}z" fill="{colour}"/>'
        left = [part - share for part, share in zip(left, shares, strict=True)]


def _shares(spans: list[tuple[float, float]], makespan: float) -> list[float]:
    """How many times over the spans cover each column."""
    shares = [0.0] * _COLUMNS
    for span in spans:
        start, end = (time / makespan * _COLUMNS for time in span)
        for column in range(int(start), min(int(end) + 1, _COLUMNS)):
            shares[column] += min(end, column + 1) - max(start, column)
    return shares


def _busy(row: list[_Bar]) -> list[tuple[float, float]]:
    """Spans that do not overlap, and that cover the time in which any of its actions runs."""
    spans, reached = [], Decimal(0)
    for start, end, _ in row:
        if end > reached:
            spans.append((float(max(start, reached)), float(end)))
            reached = end
    return spans


def _legend(colours: Mapping[str, str]) -> tuple[list[str], int]:
    """Its shapes, and the height at which the rows may begin."""
    shapes, x, y = [], float(_LEFT), 34
    for colour, group in groupby(colours, colours.__getitem__):
        first, *rest = group
        label = _fitted(first, _SPAN / 3) + (f" and {len(rest)} more" if rest else "")
        if x + (width := 32 + len(label) * _LETTER) > _LEFT + _SPAN:
            x, y = _LEFT, y + 18
        shapes.append(f'<rect x="{x:.1f}" y="{y}" width="12" height="12" fill="{colour}"/>')
        shapes.append(_text(x + 16, y + 10, label))
        x += width
    return shapes, y + 26


def _axis(makespan: float, top: int, bottom: int) -> Iterator[str]:
    power = 10 ** floor(log10(makespan / 10))
    step = next(power * each for each in (1, 2, 5, 10) if makespan <= 10 * power * each)
    for tick in range(int(makespan / step) + 1):
        x = _LEFT + tick * step / makespan * _SPAN
        yield f'<path d="M{x:.1f} {top}V{bottom}" stroke="#dddddd"/>'
        yield _text(x, bottom + 14, f"{tick * step:,.10g}", "middle")


def _text(x: float, y: float, text: str, anchor: str = "start") -> str:
    return f'<text x="{x:.1f}" y="{y:g}" text-anchor="{anchor}">{escape(text)}</text>'


def _fitted(name: str, pixels: float) -> str:
    """With its middle left out if it is too long, as names often differ only at the end."""
    half = int(pixels / _LETTER - 1) // 2
    return name if len(name) <= 2 * half + 1 else f"{name[:half]}…{name[-half:]}"
