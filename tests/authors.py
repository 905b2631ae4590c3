"""The authors' data: schemata learned from it, and its problems in disguise."""

import csv
import random
from dataclasses import replace
from functools import cache

from ebpd.learning.learner import learn
from ebpd.planning.solver import Solver
from ebpd.query.effort import Deadline
from ebpd.scope.library import Library
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text

PROBLEMS = {"satellite": "exp1"}
EXPERIENCES = {"rover": "probsets", "satellite": "."}


@cache
def library(shared, name):
    """The schemata are named 1, 2 ... in the order of their experiences."""
    home = shared / "data/ebpd" / name
    domain = files.load_domain(home)
    paths = files.find([home / EXPERIENCES.get(name, "experiences")], files.Kind.EXPERIENCE)
    read = [files.read_experience(path, domain) for path in paths]
    return Library(
        domain, [learn(domain, e, "native", str(n)).schema for n, e in enumerate(read, 1)]
    )


@cache
def problems(shared, name):
    """By file name."""
    paths = files.find(
        [shared / "data/ebpd" / name / PROBLEMS.get(name, "ebpd")], files.Kind.PROBLEM
    )
    return {path.name: files.read_problem(path, library(shared, name).domain) for path in paths}


def table(shared, name):
    with (shared / "data/ebpd" / name / "classes.tsv").open() as stream:
        return list(csv.reader(stream, delimiter="\t"))[1:]


def solve(library, problem, **options):
    return Solver(library, **options).solve(problem, Deadline())


def renaming(problem, seed):
    names = sorted(problem.objects)
    numbers = random.Random(seed).sample(range(10 * len(names)), len(names))
    return {name: f"x{number}" for name, number in zip(names, numbers, strict=True)}


def renamed(problem, names):
    return replace(
        problem,
        task=problem.task.bind(names),
        objects={names[name]: kind for name, kind in problem.objects.items()},
        static=frozenset(fact.bind(names) for fact in problem.static),
        init=frozenset(fact.bind(names) for fact in problem.init),
        goal=frozenset(goal.bind(names) for goal in problem.goal),
    )


def disguised_text(problem, seed):
    """Objects renamed, and the facts of each section in a random order."""
    shuffle = random.Random(seed).shuffle
    problem = renamed(problem, renaming(problem, seed))
    sections = [
        list(map(str, sorted(part))) for part in (problem.static, problem.init, problem.goal)
    ]
    for section in sections:
        shuffle(section)
    static, init, goal = map(" ".join, sections)
    head = to_text(problem).partition("(:static")[0]
    return f"{head}(:static {static}) (:init {init}) (:goal (and {goal})))"
