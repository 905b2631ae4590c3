"""Competition domains in plain PDDL, each learned from one demonstration."""

import csv
import sys
from dataclasses import replace
from pathlib import Path

import ebpd
from benchmarks.bench import Bench
from benchmarks.results import Results, Row, Target
from ebpd.model.atoms import Atom, Literal
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.syntax import files
from ebpd.syntax.printer import to_text


def competition(bench: Bench, results: Results, data: Path) -> None:
    root = data / "pddl"
    if not root.is_dir():
        print(f"skipped: the competition domains are not in {root}", file=sys.stderr)
        return
    with (root / "reference-lengths.tsv").open() as table:
        references = {
            root / name: int(n) for name, n in list(csv.reader(table, delimiter="\t"))[1:]
        }
    for name in ("ferry", "miconic", "spanner", "gripper"):
        domain, schemata = ebpd.load(root / name / "domain.pddl"), bench.folder / name
        demo = root / name / "demos" / "demo.pddl"
        ebpd.learn(domain, demo, demo.with_suffix(".plan"), engine="native", save_in=schemata)
        problems = files.find([root / name / "problems"], files.Kind.PROBLEM)
        goals = {path: len(files.read_problem(path, domain).goal) for path in problems}
        whole = results.add(
            Row(
                name + ", all",
                len(problems),
                "problems",
                bench.ours(domain, problems, schemata),
                None,
            )
        )
        reference = sum(references.get(path, 3 * goals[path] - 1) for path in problems)
        ratio = (whole.ours.length or 0) / reference
        results.targets.append(Target(f"{name}: total length / reference", ratio, 1.25))
        for path in sorted(problems, key=goals.__getitem__)[3::4]:
            ours, lama = bench.ours(domain, [path], schemata), bench.lama(domain, [path])
            results.add(Row(name, goals[path], "goals", ours, lama))
        if name == "gripper":
            _many_balls(bench, results, domain, files.read_problem(demo, domain))


def _many_balls(bench: Bench, results: Results, domain: PlanningDomain, demo: Problem) -> None:
    runs = []
    for size in (5000, 50_000):
        balls = [f"extra{number}" for number in range(size - len(demo.goal))]
        problem = replace(
            demo,
            objects={**demo.objects, **dict.fromkeys(balls, "object")},
            static=demo.static | {Atom("ball", (ball,)) for ball in balls},
            init=demo.init | {Atom("at", (ball, "rooma")) for ball in balls},
            goal=demo.goal | {Literal(Atom("at", (ball, "roomb"))) for ball in balls},
        )
        (path := bench.folder / "balls.pddl").write_text(to_text(problem))
        runs.append(bench.ours(domain, [path], bench.folder / "gripper"))
        results.add(Row("gripper", size, "goals", runs[-1], None))
    results.scaling("gripper", *runs)
