"""Problem abstraction: a problem as a 2-valued structure of key-properties."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from itertools import chain, filterfalse
from operator import itemgetter

from ebpd.errors import InputError
from ebpd.model.atoms import (
    END,
    END_NOT,
    EQUALITY,
    INIT,
    OBJECT,
    STATIC,
    TASK,
    TYPE,
    Atom,
    KeyProperty,
    Literal,
    Parameter,
    Terms,
    is_variable,
)
from ebpd.model.domain import Domain, Signature
from ebpd.model.formula import And, Formula, Junction
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.numeric import is_comparison, terms_compared
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.semantics.constructs import NUMERIC

# For each tag, name and arity, the distinct tuples on which the predicate holds. A large problem
# is abstracted from these, without ever becoming a set of key-properties.
Tables = dict[tuple[str, str, int], Collection[Terms]]

COMPARED = "compared"  # before the name of a function that a goal compares
_TRACES = ("or-", "exists-", "forall-", "not-", f"{COMPARED}-")


def key_properties(problem: Problem, hierarchy: Hierarchy) -> list[KeyProperty]:
    """The problem's facts under their temporal symbols, after the predicate hierarchy."""
    return _facts_in(_fact_tables(problem, hierarchy))


def structure_of(problem: Problem, hierarchy: Hierarchy) -> Structure:
    """The key-properties, with the type and the task positions of each object that they name."""
    nodes, tables = tables_of(problem, hierarchy)
    return Structure(nodes, frozenset(_facts_in(tables)))


def tables_of(problem: Problem, hierarchy: Hierarchy) -> tuple[frozenset[str], Tables]:
    """The universe and the facts of `structure_of`."""
    tables = _fact_tables(problem, hierarchy)
    for goal in problem.goal_formulas:
        for tag, name, args in _traces(goal, hierarchy):
            _add(tables, tag, name, [args])
    for position, name in enumerate(problem.task.args, 1):
        tables[TASK, str(position), 1] = [(name,)]
    nodes = frozenset(chain.from_iterable(chain.from_iterable(tables.values())))
    typed = defaultdict(list)
    for name, kind in problem.objects.items():
        if kind != OBJECT and name in nodes:
            typed[TYPE, kind, 1].append((name,))
    tables.update(typed)
    return nodes, tables


def parent_signatures(
    domain: Domain, hierarchy: Hierarchy
) -> Iterator[tuple[Signature, Signature | None]]:
    """Each predicate with its parent, if it has one. `?x2` there is the child's second argument."""
    for child in domain.predicates:
        types = {f"?x{place}": each.types for place, each in enumerate(child.parameters, 1)}
        parent = hierarchy.parent_fact(Atom(child.name, tuple(types)))
        kept = tuple(Parameter(name, types[name]) for name in parent.args) if parent else ()
        yield child, parent and Signature(parent.name, kept)


def task_in(structure: Structure, name: str) -> Atom:
    """The task, applied to the nodes that hold its arguments."""
    return Atom(name, structure.task_args)


def _facts_in(tables: Tables) -> list[KeyProperty]:
    return [
        KeyProperty(tag, name, args) for (tag, name, _), rows in tables.items() for args in rows
    ]


def _fact_tables(problem: Problem, hierarchy: Hierarchy) -> Tables:
    tables: Tables = {}
    for tag, atoms in (
        (STATIC, problem.static),
        (INIT, problem.init),
        (END, [atom for atom, positive in problem.goal if positive]),
        (END_NOT, [atom for atom, positive in problem.goal if not positive]),
    ):
        for name, rows in _by_predicate(atoms):
            places = tuple(map(str, range(len(rows[0]))))
            if parent := hierarchy.parent_fact(Atom(name, places)):
                kept = rows if parent.args == places else _projected(rows, parent.args)
                _add(tables, tag, parent.name, kept)
    return tables


def _by_predicate(atoms: Iterable[Atom]) -> Iterator[tuple[str, list[Terms]]]:
    named = defaultdict(list)
    for name, args in atoms:
        named[name].append(args)
    for name, rows in named.items():
        arities = set(map(len, rows))
        for arity in arities:
            yield name, rows if len(arities) == 1 else [row for row in rows if len(row) == arity]


def _projected(rows: list[Terms], places: Terms) -> set[Terms]:
    columns = [map(itemgetter(int(place)), rows) for place in places]
    return set(zip(*columns, strict=True)) if columns else {()}


def _add(tables: Tables, tag: str, name: str, rows: Collection[Terms]) -> None:
    """`rows` are distinct, and there is at least one."""
    key = tag, name, len(next(iter(rows)))
    if isinstance(present := tables.setdefault(key, rows), set):
        present.update(rows)
    elif present is not rows:
        tables[key] = {*present, *rows}


def is_trace(fact: KeyProperty) -> bool:
    """Whether it is named like the trace of a goal formula."""
    return fact.tag == END and fact.name.startswith(_TRACES)


def refuse_numeric_goals(command: str, schema: Schema, domain: Domain) -> None:
    """Raise an InputError if the scope has the trace of a comparison."""
    endings = tuple(f"-{COMPARED}-{function.name}" for function in domain.functions)
    facts = schema.scope.definite | schema.scope.maybe if schema.scope else frozenset()
    for fact in sorted(filter(is_trace, facts)):
        if f"-{fact.name}".endswith(endings) and fact.name not in domain.predicates_named:
            raise InputError(
                f"{schema.source}: the scope's {fact} stands for a goal with {NUMERIC}, "
                f"which {command} does not take"
            )


def _traces(goal: Formula, hierarchy: Hierarchy, around: Terms = ()) -> Iterator[KeyProperty]:
    """Each literal of a goal formula, as a goal about the objects that it names.

    Its predicate is prefixed with the connectives around it, so that it never passes for a plain
    goal: `(exists (?c) (at ?c hall))` gives `(end (exists-at hall))`. A comparison leaves only the
    terms that it reads: `(>= (charge r1) 50)` gives `(end (compared-charge r1))`.
    """
    if not isinstance(goal, Literal):
        around += () if isinstance(goal, And) else (type(goal).__name__.lower(),)
        for part in goal.parts if isinstance(goal, Junction) else [goal.body]:
            yield from _traces(part, hierarchy, around)
    elif is_comparison(goal.atom):
        for function, args in terms_compared(goal.atom):
            name = "-".join([*around, COMPARED, function])
            yield KeyProperty(END, name, tuple(filterfalse(is_variable, args)))
    elif parent := hierarchy.parent_fact(goal.atom):
        name = "equal" if parent.name == EQUALITY else parent.name
        words = [*around, *["not"] * (not goal.positive), name]
        yield KeyProperty(END, "-".join(words), tuple(filterfalse(is_variable, parent.args)))
