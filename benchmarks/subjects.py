"""The domains that are measured, each with what it is learned from and its problems."""

import csv
import subprocess
import sys
from pathlib import Path

from benchmarks import generators
from benchmarks.bench import Bench, Subject
from benchmarks.processes import ROOT, MeasurementError
from ebpd.generators import generate
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text


def bundled(name: str) -> Subject:
    problems = files.find([ROOT / "domains" / name / "problems"], files.Kind.PROBLEM)
    return Subject(f"bundled {name}", name, (), tuple(problems))


STACKING, ROVER, CAFE = map(bundled, ("stacking-blocks", "rover", "cafe"))


def stacking(bench: Bench, variant: str, size: int) -> Path:
    return bench.file("p.ebpd", to_text(generate("stacking-blocks", size, variant=variant)))


def rover(bench: Bench, size: int) -> Path:
    return bench.file("p.ebpd", to_text(generate("rover", size, variant="images")))


def lamps(bench: Bench) -> Subject:
    shown = bench.file("demo.pddl", generators.lamps(2))
    plan = bench.file("demo.plan", generators.lamps_plan(2))
    return Subject("lamps", Path(__file__).with_name("lamps.pddl"), ("--demo", shown, plan))


def authors(bench: Bench, name: str) -> Subject:
    """The authors' stacking-blocks or rover, learned from their experiences."""
    home = data(bench, "ebpd", name)
    shown = home / ("probsets" if name == "rover" else "experiences")
    problems = files.find([home / "ebpd"], files.Kind.PROBLEM)
    return Subject(
        f"authors' {name}", home, (shown,), tuple(problems[: 2 if bench.quick else None])
    )


def competition(bench: Bench, name: str, demo: str = "demo") -> Subject:
    """A competition's domain from one demonstration, with its problems from small to large."""
    home = data(bench, "pddl", name)
    lesson = ("--demo", home / "demos" / f"{demo}.pddl", home / "demos" / f"{demo}.plan")
    problems = sorted((home / "problems").glob("*.pddl"), key=lambda p: (p.stat().st_size, p))
    label = name if demo == "demo" else f"{name}, {demo} demonstration"
    return Subject(
        label, home / "domain.pddl", lesson, tuple(problems[: 1 if bench.quick else None])
    )


def competitions(bench: Bench) -> list[Subject]:
    names = sorted(path.parent.name for path in data(bench, "pddl").glob("*/domain.pddl"))
    return [competition(bench, name) for name in names if bench.wants(name)]


def demonstrated(bench: Bench, home: Path) -> Subject:
    """A folder with a domain, `demo.pddl` and `demo.plan`, and any problems from small to large."""
    lesson = ("--demo", home / "demo.pddl", home / "demo.plan")
    problems = sorted(home.glob("problems/*.pddl"), key=lambda p: (p.stat().st_size, p))
    return Subject(
        home.name, home / "domain.pddl", lesson, tuple(problems[: 1 if bench.quick else None])
    )


def plansys2(bench: Bench, name: str, objects: int, agents: int, seed: int = 1) -> Path:
    """A problem from the generator that comes with PlanSys2's domains."""
    make = data(bench, "plansys2") / "make.py"
    line = [sys.executable, make, name, objects, agents, seed]
    return bench.file("p.pddl", subprocess.check_output(list(map(str, line)), text=True))


def reference_lengths(bench: Bench) -> dict[str, int]:
    """The best known length for each problem of IPC 2023, by its path."""
    root = data(bench, "pddl")
    with (root / "reference-lengths.tsv").open() as table:
        rows = csv.DictReader(table, delimiter="\t")
        return {str(root / row["problem"]): int(row["length"]) for row in rows}


def data(bench: Bench, *parts: str) -> Path:
    if not (folder := bench.data.joinpath(*parts)).is_dir():
        raise MeasurementError(f"there is no folder {folder}; give --data")
    return folder
