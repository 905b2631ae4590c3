"""The paper's experiments on its authors' files, beside the figures that it reports."""

import csv
import json
from collections import Counter, defaultdict
from functools import partial
from pathlib import Path

from benchmarks import peers, subjects
from benchmarks.bench import Bench
from benchmarks.processes import MeasurementError, side_by_side
from benchmarks.report import Report

_PEER_LIMIT = 60  # seconds


def measure(bench: Bench, report: Report) -> None:
    for name, part in (("stacking", _stacking), ("rover", _rover), ("self-taught", _self_taught)):
        if bench.wants(name):
            with report.trying(name):
                part(bench, report)


def _stacking(bench: Bench, report: Report) -> None:
    subject = subjects.authors(bench, "stacking-blocks")
    with Path(subject.domain, "classes.tsv").open() as file:
        paper = {row["problem"]: row for row in csv.DictReader(file, delimiter="\t")}
    classes: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for result in bench.plan(subject, subject.problems, once=True).all_solved().results:
        row = paper[Path(result["problem"]).name]
        classes[row["experience"]].update(
            {
                "problems": 1,
                "length": result["length"],
                "paper's length": int(row["paper_plan_length"]),
                "states": result["evaluated_states"],
                "paper's states": int(row["paper_evaluated_states"]),
            }
        )
    table = report.table("Stacking, in totals:", "class", *next(iter(classes.values())))
    for name, totals in sorted(classes.items()):
        table.add(name, *totals.values())
        report.at_most(
            f"stacking class {name}: length / paper's",
            totals["length"] / totals["paper's length"],
            1,
        )


def _rover(bench: Bench, report: Report) -> None:
    table = report.table(
        "Rover, in one call of `plan` and in a call of `lama-first` for each problem:",
        *("files", "problems", "s", "length", "lama-first s", "lama-first length"),
    )
    for subject in (subjects.authors(bench, "rover"), subjects.ROVER):
        problems = subject.problems[: 2 if bench.quick else None]
        ours = bench.plan(subject, problems).all_solved()
        lama = side_by_side(
            partial(peers.attempt, bench, peers.LAMA, subject, limit=_PEER_LIMIT), problems
        )
        if any(found.plan is None for found in lama):
            raise MeasurementError(f"lama-first does not solve all of the {subject.name}")
        seconds, length = sum(f.run.seconds for f in lama), sum(len(f.plan or ()) for f in lama)
        table.add(
            subject.name, len(problems), ours.run.seconds, ours.total("length"), seconds, length
        )
        report.at_most(f"{subject.name}: our time / lama-first's", ours.run.seconds / seconds, 0.2)


def _self_taught(bench: Bench, report: Report) -> None:
    table = report.details(
        "`plan --fallback --learn` on their rover problems in plain PDDL, from no schemata:",
        *("pass", "by schema", "fallback calls", "s"),
    )
    home, library = Path(subjects.authors(bench, "rover").domain, "pddl"), bench.scratch()
    problems = sorted(set(home.glob("*.pddl")) - {home / "domain.pddl"})[
        : 2 if bench.quick else None
    ]
    for number in (1, 2):
        options = ["--schemata", library, "--fallback", "--learn", "--json"]
        run = bench.command("plan", home / "domain.pddl", *problems, *options, once=True).expect()
        origins = Counter(result["origin"] for result in json.loads(run.out)["results"])
        table.add(number, len(problems) - origins["fallback"], origins["fallback"], run.seconds)
