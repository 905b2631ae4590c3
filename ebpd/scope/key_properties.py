"""Problem abstraction: a problem as a 2-valued structure of key-properties."""

from ebpd.model.atoms import END, END_NOT, INIT, STATIC, TASK, TYPE, Atom, KeyProperty
from ebpd.model.domain import OBJECT
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.problem import Problem
from ebpd.model.structure import Structure


def key_properties(problem: Problem, hierarchy: Hierarchy) -> list[KeyProperty]:
    """The problem's facts under their temporal symbols, after the predicate hierarchy."""
    parent = hierarchy.parent_fact
    return [
        KeyProperty(tag, *kept)
        for tag, atoms in (
            (STATIC, problem.static),
            (INIT, problem.init),
            (END, [goal.atom for goal in problem.goal if goal.positive]),
            (END_NOT, [goal.atom for goal in problem.goal if not goal.positive]),
        )
        for atom in atoms
        if (kept := parent(atom))
    ]


def structure_of(problem: Problem, hierarchy: Hierarchy) -> Structure:
    """The key-properties, with the type and the task positions of each object that they name."""
    facts = key_properties(problem, hierarchy)
    facts += [KeyProperty(TASK, str(i), (name,)) for i, name in enumerate(problem.task.args, 1)]
    nodes = frozenset(name for fact in facts for name in fact.args)
    facts += [
        KeyProperty(TYPE, kind, (name,))
        for name in nodes
        if (kind := problem.objects.get(name, OBJECT)) != OBJECT
    ]
    return Structure(nodes, frozenset(facts))


def task_in(structure: Structure, name: str) -> Atom:
    """The task, applied to the nodes that hold its arguments."""
    return Atom(name, structure.task_args)
