"""What a run of the benchmarks found, as Markdown tables and as a plot."""

import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from benchmarks.bench import Run

_PHASES = ("read", "match", "plan", "validate")


class Row(NamedTuple):
    """Rows of one `series` differ in size alone, and are plotted if they have a `unit`."""

    series: str
    size: int
    unit: str
    ours: Run
    lama: Run | None


class Target(NamedTuple):
    claim: str
    measured: float
    bound: float
    at_least: bool = False

    @property
    def met(self) -> bool:
        return self.measured >= self.bound if self.at_least else self.measured <= self.bound


@dataclass
class Results:
    rows: list[Row] = field(default_factory=list)
    others: list[tuple[str, Run]] = field(default_factory=list)
    targets: list[Target] = field(default_factory=list)
    tables: list[tuple[list[str], list[list[str]]]] = field(default_factory=list)

    def add(self, row: Row) -> Row:
        print(f"{row.series}, {row.size} {row.unit}: {row.ours.seconds:.2f} s", file=sys.stderr)
        self.rows.append(row)
        return row

    def scaling(self, what: str, small: Run, large: Run) -> None:
        growth = max(large.seconds / small.seconds, large.megabytes / small.megabytes)
        self.targets.append(
            Target(f"{what}: growth of time or memory at 10 times the size", growth, 12)
        )

    def markdown(self) -> str:
        targets = [
            [
                t.claim,
                f"{t.measured:.3g}",
                f"{'≥' if t.at_least else '≤'} {t.bound:g}",
                "yes" if t.met else "**no**",
            ]
            for t in self.targets
        ]
        head = [
            "problem",
            "s",
            *_PHASES,
            "MB",
            "states",
            "length",
            "lama s",
            "lama MB",
            "lama length",
        ]
        others = [[name, f"{run.seconds:.2f}", f"{run.megabytes:.0f}"] for name, run in self.others]
        return "\n".join(
            _table(*pair)
            for pair in (
                (["target", "measured", "bound", "met"], targets),
                (head, [_cells(row) for row in self.rows]),
                (["command", "s", "MB"], others),
                *self.tables,
            )
            if pair[1]
        )

    def plot(self, path: Path) -> None:
        from matplotlib.figure import Figure

        figure = Figure(figsize=(9, 5), layout="constrained")
        axes = figure.subplots()
        names = [row.series for row in self.rows if row.unit != "problems"]
        for number, name in enumerate(dict.fromkeys(names)):
            rows, colour = [row for row in self.rows if row.series == name], f"C{number}"
            times = [row.ours.seconds for row in rows]
            axes.loglog([row.size for row in rows], times, "o-", color=colour, label=name, ms=4)
            rivals = [(row.size, row.lama) for row in rows if row.lama]
            axes.loglog([n for n, _ in rivals], [r.seconds for _, r in rivals], "x--", color=colour)
            for size, run in rivals:
                if run.length is None:
                    axes.loglog(size, run.seconds, "^", color=colour, ms=9)
        for style, label in (
            ("ko-", "ebpd-tvla"),
            ("kx--", "lama-first"),
            ("k^", "lama-first, stopped"),
        ):
            axes.plot([], [], style, label=label)
        axes.set(xlabel="size (blocks, goals, cars ...)", ylabel="seconds, whole process")
        axes.grid(alpha=0.3)
        figure.legend(loc="outside right center")
        figure.savefig(path, dpi=100)


def _cells(row: Row) -> list[str]:
    series, size, unit, ours, lama = row
    cells = [f"{series}, {size:,} {unit}", f"{ours.seconds:.2f}"]
    cells += [f"{ours.phases[phase]:.3f}" for phase in _PHASES]
    cells += [f"{ours.megabytes:.0f}", f"{ours.states:,}", f"{ours.length:,}"]
    if lama is None or lama.length is None:
        return [*cells, f"over {lama.seconds:.0f}" if lama else "", "", ""]
    return [*cells, f"{lama.seconds:.2f}", f"{lama.megabytes:.0f}", f"{lama.length:,}"]


def _table(head: list[str], rows: list[list[str]]) -> str:
    rule = ["---", *["--:"] * (len(head) - 1)]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in [head, rule, *rows])
