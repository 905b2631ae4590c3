"""What a section of the benchmarks found, as Markdown."""

import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from benchmarks.processes import MeasurementError, Run

_LINEAR = 12  # the most that ten times the size may cost
_LONGEST_CAUSE = 300  # characters


class Target(NamedTuple):
    claim: str
    measured: float
    bound: float
    at_least: bool

    @property
    def met(self) -> bool:
        return self.measured >= self.bound if self.at_least else self.measured <= self.bound


class Point(NamedTuple):
    """A run in the plot. It is not `solved` if the planner was stopped."""

    series: str
    planner: str
    size: int
    seconds: float
    solved: bool


@dataclass
class Table:
    caption: str
    head: Sequence[str]
    is_detail: bool = False
    rows: list[list[str]] = field(default_factory=list)

    def add(self, *values: str | float | None) -> None:
        self.rows.append([cell(value) for value in values])
        print("  ".join(self.rows[-1]), file=sys.stderr)

    def __str__(self) -> str:
        rule = ["---", *["--:"] * (len(self.head) - 1)]
        lines = "".join(f"| {' | '.join(cells)} |\n" for cells in [self.head, rule, *self.rows])
        return f"{self.caption}\n\n{lines}" if self.caption else lines


@dataclass
class Report:
    tables: list[Table] = field(default_factory=list)
    targets: list[Target] = field(default_factory=list)
    points: list[Point] = field(default_factory=list)
    failures: list[tuple[str, str]] = field(default_factory=list)

    def table(self, caption: str, *head: str) -> Table:
        self.tables.append(Table(caption, head))
        return self.tables[-1]

    def details(self, caption: str, *head: str) -> Table:
        """A table that is printed, and left out of the manual."""
        self.tables.append(Table(caption, head, is_detail=True))
        return self.tables[-1]

    def at_most(self, claim: str, measured: float, bound: float) -> None:
        self.targets.append(Target(claim, measured, bound, at_least=False))

    def at_least(self, claim: str, measured: float, bound: float) -> None:
        self.targets.append(Target(claim, measured, bound, at_least=True))

    def linear(self, what: str, small: Run, large: Run) -> None:
        """`large` is for ten times the size."""
        self.at_most(f"{what}: growth of time", large.seconds / small.seconds, _LINEAR)
        self.at_most(f"{what}: growth of memory", large.megabytes / small.megabytes, _LINEAR)

    @contextmanager
    def trying(self, what: str) -> Iterator[None]:
        """A fault in the block is reported, and the run goes on after it."""
        try:
            yield
        except Exception as error:
            cause = str(error) if isinstance(error, MeasurementError) else repr(error)
            self.failures.append((what, " ".join(cause.split())[:_LONGEST_CAUSE]))
            print(f"{what}: {self.failures[-1][1]}", file=sys.stderr)

    def figures(self, details: bool = False) -> str:
        """What belongs in the manual. A failure's cause may name local paths, and is left out."""
        parts = [str(t) for t in self.tables if t.rows and (details or not t.is_detail)]
        if self.failures:
            parts.append(f"No figure for: {'; '.join(what for what, _ in self.failures)}.\n")
        return "\n".join(parts)


def cell(value: str | float | None) -> str:
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, int) or value >= 100:
        return f"{value:,.0f}"
    return f"{value:.3f}" if value < 0.1 else f"{value:.2f}" if value < 10 else f"{value:.1f}"


def verdicts(reports: Sequence[Report]) -> str:
    """Every target, and every failure with its cause."""
    targets = [target for report in reports for target in report.targets]
    met = sum(target.met for target in targets)
    table = Table(
        f"{met} of {len(targets)} targets are met.", ["target", "measured", "bound", "met"]
    )
    for target in targets:
        bound = f"{'≥' if target.at_least else '≤'} {target.bound:.3g}"
        table.rows.append(
            [target.claim, cell(target.measured), bound, "yes" if target.met else "**no**"]
        )
    failures = [f"- {what}: {why}\n" for report in reports for what, why in report.failures]
    return (
        str(table)
        + ("\nFailed, so that their targets are missed too:\n\n" if failures else "")
        + "".join(failures)
    )


def with_figures(page: str, section: str, figures: str) -> str:
    """The page with new figures between the section's two marks."""
    start, end = f"<!-- figures: {section} -->\n", "<!-- end -->"
    found = re.search(f"{start}(.*?){end}", page, re.DOTALL)
    if found is None:
        raise MeasurementError(f"the page has no place for the figures of {section}")
    return f"{page[: found.start(1)]}\n{figures}\n{page[found.end(1) :]}"
