"""Variants of a PDDL problem, made on its text so that the project's reader has no part in them."""

import re
from random import Random
from typing import Any

Tree = list[Any]  # of words and trees


def disguised(text: str, seed: int = 1) -> str:
    """The same problem, with other names for its objects, and all its lists in another order."""
    random, problem = Random(seed), _read(text)
    declared, kind = [], []
    words = _part(problem, ":objects")[1:]
    while words:  # from the end, as a type follows its objects
        if words[-2:-1] == ["-"]:
            kind, words = words[-2:], words[:-2]
        declared.append([words.pop(), *kind])
    numbers = random.sample(range(len(declared)), len(declared))
    names = {entry[0]: f"x{number}" for entry, number in zip(declared, numbers, strict=True)}
    random.shuffle(declared)
    declared.sort(key=len, reverse=True)  # objects with no type must come last
    _part(problem, ":objects")[1:] = [w for name, *kind in declared for w in (names[name], *kind)]

    def renamed(tree: Tree) -> Tree:
        head, *rest = tree
        rest = [renamed(x) if isinstance(x, list) else names.get(x, x) for x in rest]
        if head in (":init", "and"):
            random.shuffle(rest)
        return [head, *rest]

    for part in (_part(problem, ":init"), _part(problem, ":goal")):
        part[:] = renamed(part)
    return _written(problem)


def with_goals_of(text: str, predicate: str) -> str:
    """The problem with only those of its goals that have this predicate."""
    problem = _read(text)
    goals = _part(problem, ":goal")[1]
    goals[1:] = [goal for goal in goals[1:] if goal[0] == predicate]
    return _written(problem)


def _part(problem: Tree, keyword: str) -> Tree:
    found: Tree = next(part for part in problem if part[0] == keyword)
    return found


def _read(text: str) -> Tree:
    stack: list[Tree] = [[]]
    for word in re.findall(r"[()]|[^\s()]+", re.sub(";.*", "", text.lower())):
        if word == "(":
            stack.append([])
        else:
            done = stack.pop() if word == ")" else word
            stack[-1].append(done)
    return list(stack[0][0])


def _written(tree: Tree) -> str:
    return f"({' '.join(_written(x) if isinstance(x, list) else x for x in tree)})\n"
