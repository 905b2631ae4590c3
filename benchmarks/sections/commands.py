"""The commands other than `plan` and `prove`, and the two engines."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from timeit import repeat

import ebpd
from benchmarks import peers, subjects
from benchmarks.bench import Bench
from benchmarks.processes import Run
from benchmarks.report import Report, Table
from ebpd import generators
from ebpd.model.atoms import STATIC, KeyProperty
from ebpd.scope.library import Library
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text

CHECK = ("check", "rover", "--engine", "native")


def measure(bench: Bench, report: Report) -> None:
    table = report.table("", "command", "s", "U", "MB")
    parts = {
        "validate": _validate,
        "check": _check,
        "learn": _learn,
        "classify": _classify,
        "engines": _engines,
        "retrieval": _retrieval,
    }
    for name, part in parts.items():
        if bench.wants(name):
            with report.trying(name):
                part(bench, report, table)


def long_validation(bench: Bench) -> tuple[str, tuple[str | Path, ...]]:
    """The name and the arguments of `validate` on a plan file of 40,000 steps."""
    problem = subjects.stacking(bench, "reversed", bench.size(10_000))
    steps = bench.plan(subjects.STACKING, [problem], once=True).all_solved().results[0]["plan"]
    plan = bench.file("long.plan", "\n".join(steps))
    return f"validate, {len(steps):,} steps", ("validate", "stacking-blocks", problem, plan)


def _timed(bench: Bench, table: Table, name: str, *arguments: object) -> Run:
    run = bench.command(*arguments).expect()
    table.add(name, run.seconds, run.seconds / peers.unit(bench), round(run.megabytes))
    return run


def _validate(bench: Bench, _: Report, table: Table) -> None:
    name, arguments = long_validation(bench)
    _timed(bench, table, name, *arguments)


def _check(bench: Bench, report: Report, table: Table) -> None:
    run = _timed(bench, table, " ".join(CHECK), *CHECK)
    report.at_most(f"{' '.join(CHECK)}: U", run.seconds / peers.unit(bench), 0.4)


def _learn(bench: Bench, report: Report, table: Table) -> None:
    for variant in ("table", "alternating-blue"):
        runs = []
        for half in map(bench.size, (50, 500) if bench.brief else (100, 1000)):
            shown = generators.module("stacking-blocks").demonstration(variant, half, half)
            arguments = [bench.file("shown.ebpd", to_text(shown)), "--engine", "native", "-o", "s"]
            name = f"learn, {variant}, {2 * half:,} blocks"
            runs.append(_timed(bench, table, name, "learn", "stacking-blocks", *arguments))
        report.linear(f"{name}, against a tenth", *runs)


def _classify(bench: Bench, report: Report, table: Table) -> None:
    folder, runs, written = bench.scratch(), [], 0
    for size in map(bench.size, (100, 1000) if bench.brief else (500, 5000)):
        for seed in range(written, size):
            (folder / f"p{seed}.ebpd").write_text(to_text(generators.generate("rover", seed=seed)))
        written, name = size, f"classify, {size:,} rover problems"
        runs.append(_timed(bench, table, name, "classify", "rover", folder, "--engine", "native"))
    report.linear(f"{name}, against a tenth", *runs)


def _engines(bench: Bench, report: Report, _: Table) -> None:
    table = report.table("`classify` with each engine:", "on", "TVLA, s", "native, s")
    inputs: dict[str, list[str | Path]] = {
        f"{size} blocks": ["stacking-blocks", subjects.stacking(bench, "table", size)]
        for size in map(bench.size, (20, 400))
    }
    for name, arguments in (inputs | {"the bundled rover problems": ["rover"]}).items():
        runs = (bench.command("classify", *arguments, "--engine", e) for e in ("tvla", "native"))
        table.add(name, *(run.expect().seconds for run in runs))


def _retrieval(bench: Bench, report: Report, _: Table) -> None:
    table = report.details("Retrieval, in one process:", "schemata in the library", "µs")
    seconds = {size: _retrieve(bench, size) for size in map(bench.size, (10, 1000))}
    for size, time in seconds.items():
        table.add(size, time * 1e6)
    few, many = seconds.values()
    report.at_most("retrieval among 1,000 schemata / among 10", many / few, 2)


def _retrieve(bench: Bench, size: int) -> float:
    """The schemata are copies of one, each but the first with a property of its own."""
    domain, calls = ebpd.load("stacking-blocks"), bench.size(200)
    schema = files.read_schema(bench.schemata(subjects.STACKING) / "table.ebpd", domain)
    library = Library(domain, [schema])
    for number in range(1, size):
        if scope := schema.scope:
            mark = KeyProperty(STATIC, f"mark{number}", (min(scope.nodes),))
            library.add(replace(schema, scope=replace(scope, definite=scope.definite | {mark})))
    problem = generators.generate("stacking-blocks", 20, variant="table")
    retrieve = partial(library.retrieve, problem)
    if retrieve() != [schema]:
        raise RuntimeError("retrieval did not find the one schema that fits")
    return min(repeat(retrieve, number=calls, repeat=5)) / calls
