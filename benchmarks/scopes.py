"""Learning, classifying and retrieving."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from timeit import repeat

import ebpd
from benchmarks.bench import Bench
from benchmarks.results import Results, Target
from ebpd import bundled, generators
from ebpd.model.atoms import STATIC, KeyProperty
from ebpd.scope.engines.selection import tvla_is_ready
from ebpd.scope.library import Library
from ebpd.syntax import files
from ebpd.syntax.printer import to_text


def scopes(bench: Bench, results: Results, _: Path) -> None:
    def timed(name: str, *arguments: object) -> None:
        results.others.append((name, bench.command(*arguments)[0]))

    for variant in ("table", "alternating-blue"):
        for size in (200, 2000):
            shown = generators.module("stacking-blocks").demonstration(
                variant, size // 2, size // 2
            )
            (bench.folder / "shown.ebpd").write_text(to_text(shown))
            arguments = ["stacking-blocks", "shown.ebpd", "--engine", "native", "-o", "learned"]
            timed(f"learn, {variant}, {size:,} blocks", "learn", *arguments)
        results.scaling(f"learn, {variant}", results.others[-2][1], results.others[-1][1])
    (folder := bench.folder / "many").mkdir()
    for seeds in (range(500), range(500, 5000)):
        for seed in seeds:
            (folder / f"p{seed}.ebpd").write_text(to_text(generators.generate("rover", seed=seed)))
        timed(
            f"classify, {seeds.stop:,} rover problems",
            "classify",
            "rover",
            folder,
            "--engine",
            "native",
        )
    results.scaling("classify", results.others[-2][1], results.others[-1][1])
    for engine in ["native", "tvla"] if tvla_is_ready() else ["native"]:
        timed(
            f"classify, 50 rover problems, {engine} engine", "classify", "rover", "--engine", engine
        )
    ratio = _retrieval(1000) / _retrieval(10)
    results.targets.append(Target("retrieval among 1,000 schemata / among 10", ratio, 2))


def _retrieval(size: int) -> float:
    """The schemata are copies of one, each but the first with a property of its own."""
    domain = ebpd.load("stacking-blocks")
    path = bundled.data_folder("domains") / "stacking-blocks" / "schemata" / "table.ebpd"
    schema = files.read_schema(path, domain)
    library = Library(domain, [schema])
    for number in range(1, size):
        if scope := schema.scope:
            mark = KeyProperty(STATIC, f"mark{number}", (min(scope.nodes),))
            library.add(replace(schema, scope=replace(scope, definite=scope.definite | {mark})))
    retrieve = partial(
        library.retrieve, generators.generate("stacking-blocks", 20, variant="table")
    )
    if retrieve() != [schema]:
        raise RuntimeError("retrieval did not find the one schema that fits")
    return min(repeat(retrieve, number=200, repeat=5))
