"""Planning in the paper's domains, with the bundled generators and schemata."""

from pathlib import Path

import ebpd
from benchmarks.bench import Bench
from benchmarks.results import Results, Row, Target
from ebpd import bundled, generators
from ebpd.syntax import files
from ebpd.syntax.printer import to_text

# lama-first is run up to the first size at which it is known to be slow.
_RIVAL_SIZES = {"table": 100, "reversed": 50, "alternating-blue": 22, "alternating-red": 22}


def _row(bench: Bench, name: str, variant: str, size: int, unit: str, rival: bool) -> Row:
    domain, path = ebpd.load(name), bench.folder / "generated.ebpd"
    path.write_text(to_text(generators.generate(name, size, variant=variant)))
    ours = bench.ours(domain, [path], bundled.data_folder("domains") / name / "schemata")
    series = f"{name.removesuffix('-blocks')} {variant}"
    return Row(series, size, unit, ours, bench.lama(domain, [path]) if rival else None)


def _planning_share(results: Results, row: Row) -> None:
    ratio = row.ours.phases["plan"] / row.ours.phases["validate"]
    results.targets.append(Target(f"{row.series}, {row.size:,}: planning / validating", ratio, 10))


def stacking(bench: Bench, results: Results, _: Path) -> None:
    for variant, most in _RIVAL_SIZES.items():
        rows = {
            size: results.add(_row(bench, "stacking-blocks", variant, size, "blocks", size <= most))
            for size in sorted({10, most, 1000, 10_000} | ({50} if most > 50 else set()))
        }
        large = rows[10_000].ours
        if (rival := rows[most].lama) and most == 100:
            speed_up = rival.seconds / rows[100].ours.seconds
            results.targets += [
                Target("100 blocks on the table: lama-first / ours", speed_up, 40, at_least=True),
                Target(
                    "ours on 10,000 blocks / lama-first on 100", large.seconds / rival.seconds, 1
                ),
            ]
        results.scaling(f"stacking {variant}", rows[1000].ours, large)
        results.targets.append(Target(f"stacking {variant}, 10,000: MB", large.megabytes, 500))
        _planning_share(results, rows[10_000])


def rover(bench: Bench, results: Results, data: Path) -> None:
    _, small, large = (
        results.add(_row(bench, "rover", "images", size, "goals", size <= 50))
        for size in (50, 500, 5000)
    )
    results.scaling("rover", small.ours, large.ours)
    _planning_share(results, large)
    home = bundled.data_folder("domains") / "rover"
    batches = [("bundled rover", home, home / "problems", home / "schemata")]
    if (home := data / "ebpd" / "rover").is_dir():
        bench.command("learn", home, home / "probsets", "--engine", "native", "-o", "rover")
        batches.append(("authors' rover", home, home / "ebpd", bench.folder / "rover"))
    for name, home, folder, schemata in batches:
        domain, problems = ebpd.load(home), files.find([folder], files.Kind.PROBLEM)
        ours, lama = bench.ours(domain, problems, schemata), bench.lama(domain, problems)
        results.add(Row(name, len(problems), "problems", ours, lama))
        claim = f"{name}: one call / {len(problems)} lama-first runs"
        results.targets.append(Target(claim, ours.seconds / lama.seconds, 0.2))
