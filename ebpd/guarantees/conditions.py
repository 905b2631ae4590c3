"""Testing a guarantee's conditions on a problem. It needs no solver.

A stage whose conditions hold is played through on the facts, to give the state for the next.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice

from ebpd.errors import listing
from ebpd.guarantees.claims import Claims
from ebpd.guarantees.goal_order import GoalOrder
from ebpd.guarantees.serial import serve
from ebpd.guarantees.stages import claims_on, literal_goals, parts_on
from ebpd.model.atoms import Terms
from ebpd.model.domain import Domain
from ebpd.model.guarantee import Case, Clause, Guarantee
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.query.effort import Deadline, ExhaustedError
from ebpd.syntax.printing import guarantee_sentences as words

_SHOWN = 3  # how many ways in which a condition fails are named


def breaches(
    domain: Domain,
    schema: Schema,
    problem: Problem,
    deadline: Deadline | None = None,
    explain: bool = False,
) -> Iterator[str]:
    """Each condition that the problem fails, with objects that break it. None: it is guaranteed.

    Plain PDDL names no task, so it may go with any schema that has no parameters. With `explain`
    it takes longer, and names the same objects every time.
    """
    guarantee = schema.guarantee
    if guarantee is None:
        yield "it has no guarantee"
    elif not _is_for_task(schema, problem):
        yield f"it is for the task {schema.task}, not {problem.task}"
    else:
        try:
            yield from _breaches(
                guarantee, claims_on(domain, schema, problem, deadline or Deadline(), explain)
            )
        except ExhaustedError:
            yield "testing its conditions would take more than linear time on this problem"


def _breaches(guarantee: Guarantee, asked: Claims) -> Iterator[str]:
    goals, others = literal_goals(asked)
    if others:
        culprits = listing(others, _SHOWN)
        yield f"Every goal is a literal. A `forall` counts as its instances. Not so for {culprits}."
        return
    for stage, part in parts_on(guarantee, goals, asked):
        failed = False
        for failure in failures(part, asked):
            failed = True
            yield words.stage_lead(guarantee, stage) + failure
        if failed or not stage:
            return
        serve(part, asked)


def _is_for_task(schema: Schema, problem: Problem) -> bool:
    """Where the schema's task names one object twice, so must the problem's."""
    ours, theirs = schema.task, problem.task
    return (
        len(ours.args) == len(theirs.args)
        and ours.bind(dict(zip(ours.args, theirs.args, strict=True))).args == theirs.args
        and (ours.name == theirs.name or problem.pddl_name is not None)
    )


def failures(guarantee: Guarantee, asked: Claims) -> Iterator[str]:
    """Each condition of one part that the state and the goals fail, with objects that break it."""
    for sentence, culprits in _culprits(guarantee, asked):
        if culprits:
            said, where = sentence(), f"Not so for {listing(culprits, _SHOWN)}."
            yield f"{said}\n{where}" if "\n" in said else f"{said} {where}"


def _culprits(guarantee: Guarantee, asked: Claims) -> Iterator[tuple[Callable[[], str], list[str]]]:
    task = asked.task
    misfits = [
        n for n, kinds in guarantee.parameters if (task[n],) not in asked.state.of_type(kinds).facts
    ]
    yield partial(words.task_sentence, guarantee), [f"{name} = {task[name]}" for name in misfits]
    yield partial(words.goals_sentence, guarantee), _strays(guarantee, asked)
    for clause in guarantee.clauses:
        yield (
            partial(words.sentence_of, clause),
            list(islice(_counterexamples(clause, asked), _SHOWN)),
        )
    cycle = GoalOrder(guarantee.order, asked).cycle()
    yield partial(words.order_sentence, guarantee), [str(goal) for goal in cycle]


def _strays(guarantee: Guarantee, asked: Claims) -> list[str]:
    """The goals that have no clause's form and do not last."""
    formed: dict[tuple[str, bool], set[Terms]] = defaultdict(set)
    for goal, premise in guarantee.forms:
        rows = asked.arguments(goal, Case(premise.parameters, ()))
        formed[goal.atom.name, goal.positive].update(rows)
    if sum(map(len, formed.values())) == len(asked.goals):
        return []
    return sorted(
        str(goal)
        for goal in asked.goals
        if goal.atom.args not in formed[goal.atom.name, goal.positive]
        if not (goal.positive and goal.atom.name in guarantee.lasting and asked.state.holds(goal))
    )


def _counterexamples(clause: Clause, asked: Claims) -> Iterator[str]:
    variables, goal = clause.premise.variables, clause.goal
    rows = iter(asked.query(clause.premise, (), variables).rows((), -1 if clause.options else 1))
    for option in clause.options:
        rows = asked.failing(option, variables, rows)
    for row in rows:
        binding = dict(zip(variables, row, strict=True))
        objects = ", ".join(f"{name} = {value}" for name, value in binding.items())
        yield str(goal.bind(asked.task | binding)) if goal else objects
