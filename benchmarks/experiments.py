"""The paper's experiments on its authors' files, beside the figures that it reports."""

import csv
import json
import sys
from collections import Counter
from pathlib import Path

from benchmarks.bench import Bench
from benchmarks.results import Results


def experiments(bench: Bench, results: Results, data: Path) -> None:
    home = data / "ebpd" / "stacking-blocks"
    if not home.is_dir():
        print(f"skipped: the authors' files are not in {home.parent}", file=sys.stderr)
        return
    bench.command("learn", home, home / "experiences", "--engine", "native", "-o", "stacking")
    _, text = bench.command("plan", home, home / "ebpd", "--schemata", "stacking", "--json")
    found = {Path(result["problem"]).name: result for result in json.loads(text)["results"]}
    totals: dict[str, Counter[str]] = {}
    with (home / "classes.tsv").open() as table:
        for row in csv.DictReader(table, delimiter="\t"):
            totals.setdefault(row["experience"], Counter()).update(
                {
                    "problems": 1,
                    "length": found[row["problem"]]["length"],
                    "paper's length": int(row["paper_plan_length"]),
                    "states": found[row["problem"]]["evaluated_states"],
                    "paper's states": int(row["paper_evaluated_states"]),
                }
            )
    rows = [[name, *(f"{n:,}" for n in totals[name].values())] for name in sorted(totals)]
    results.tables.append((["stacking class", *totals["1"]], rows))

    home = data / "ebpd" / "rover" / "pddl"
    rows = []
    for number in (1, 2):  # each runs once, because it changes the library
        options = ["--schemata", "self-taught", "--fallback", "--learn", "--json"]
        run, text = Bench(bench.folder, bench.limit, 1).command(
            "plan", home / "domain.pddl", home, *options
        )
        origins = Counter(result["origin"] for result in json.loads(text)["results"])
        rows.append(
            [
                f"pass {number}",
                str(origins["schema"]),
                str(origins["fallback"]),
                f"{run.seconds:.2f}",
            ]
        )
    results.tables.append(
        (["rover in PDDL, from no schemata", "by schema", "fallback calls", "s"], rows)
    )
