"""Solves problem.pddl of domain.pddl into the file `plan`, as lama-first does, with pymimir.

Successors are lifted. The search is lazy greedy best-first, with the FF heuristic.
"""

import re
from pathlib import Path

import pymimir


def mended(domain: str) -> str:
    """Without two slips of the competitions' files that pymimir alone refuses.

    One is types with no `:typing`. The other is a predicate declared as `(in ?x ?x)`.
    """
    declarations, action, rest = domain.partition("(:action")
    if ":typing" not in declarations and ":adl" not in declarations:
        declarations = declarations.replace("(:requirements", "(:requirements :typing")
    return re.sub(r"(\?[\w-]+) \1\)", r"\1 \1-2)", declarations) + action + rest


if __name__ == "__main__":
    Path("mended.pddl").write_text(mended(Path("domain.pddl").read_text()))
    domain = pymimir.Domain(Path("mended.pddl"))
    problem = pymimir.Problem(domain, Path("problem.pddl"), mode="lifted")
    found = pymimir.gbfs_lazy(problem, problem.get_initial_state(), pymimir.FFHeuristic(problem))
    if found.status != "solved":
        raise SystemExit(found.status)
    Path("plan").write_text("".join(f"{action}\n" for action in found.solution or ()))
