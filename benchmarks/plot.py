"""Seconds against size, for this project and its peers."""

from collections.abc import Sequence
from io import BytesIO

from matplotlib.figure import Figure

from benchmarks.report import Point

_COLUMNS = 3


def png(points: Sequence[Point]) -> bytes:
    """One panel for each series that a peer has run."""
    planners = list(dict.fromkeys(point.planner for point in points))
    names = list(dict.fromkeys(point.series for point in points if point.planner != planners[0]))
    rows = max(1, -(-len(names) // _COLUMNS))
    figure = Figure(figsize=(10, 0.6 + 2.7 * rows), layout="constrained")
    panels = list(figure.subplots(rows, _COLUMNS, sharey=True, squeeze=False).flat)
    for name, axes in zip(names, panels, strict=False):
        for number, planner in enumerate(planners):
            own = [p for p in points if (p.series, p.planner) == (name, planner)]
            sizes, seconds = [p.size for p in own], [p.seconds for p in own]
            label = planner if name == names[0] else None
            axes.loglog(sizes, seconds, "o-", color=f"C{number}", ms=4, label=label)
            for point in (p for p in own if not p.solved):
                size = 18 - 5 * number  # peers that stop together both stay visible
                axes.loglog(point.size, point.seconds, "^", color=f"C{number}", ms=size)
        axes.set_title(name, fontsize=10)
        axes.grid(alpha=0.3)
        axes.minorticks_off()
        axes.xaxis.set_major_formatter("{x:,g}")
        axes.yaxis.set_major_formatter("{x:g}")
    for axes in panels[len(names) :]:
        axes.remove()
    panels[0].plot([], [], "^", color="grey", ms=9, label="stopped with no plan")
    figure.supxlabel("size", fontsize=10)
    figure.supylabel("seconds, whole process", fontsize=10)
    figure.legend(loc="outside upper center", ncols=len(planners) + 1, frameon=False)
    figure.savefig(picture := BytesIO(), format="png", dpi=100)
    return picture.getvalue()
