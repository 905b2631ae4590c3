"""A block's steps as queries, in the order in which the planner prefers them.

A *job* is a routine under way for one goal. It waits at a stage, and carries the values of the
variables that it has bound. A move takes one job, or one pending goal, through one step.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ebpd.model.atoms import Literal, Terms, is_variable, substitute
from ebpd.model.routines import Routine
from ebpd.planning.agenda import Agenda
from ebpd.planning.kernels import Kernel, Kernels, Need, Way, variables_in
from ebpd.planning.world import CompiledOperator, World
from ebpd.query.joins import SAME, Condition
from ebpd.query.query import Query
from ebpd.query.relation import Picker, Relation, picker


@dataclass(eq=False)
class Stage:
    """`holds` gives, from what a job carries, the facts that it relies on."""

    routine: Routine
    number: int
    carried: Terms
    jobs: Relation
    after: "Stage | None"
    holds: list[tuple[Relation, Picker]] = field(default_factory=list)


class Move(NamedTuple):
    """A row of `query` is: the goal's objects, the step's, the job's, and those of `inserted`.

    The job's are those that it carries away or, for a move that only admits it, those it brings.
    """

    query: Query
    stage: Stage
    way: Way
    fresh: bool
    inserted: CompiledOperator | None
    cuts: tuple[int, int, int]


class Moves:
    """`ready` moves need no refinement, `near` ones one inserted action, `possible` ones any.

    `admissions` start jobs in mid-routine, for goals whose own earlier steps are not needed.
    Fresh moves are open only while `gate` holds.
    """

    def __init__(
        self,
        world: World,
        agenda: Agenda,
        kernels: Kernels,
        routines: list[tuple[Routine, list[list[Way]]]],
    ) -> None:
        self._world, self._agenda, self._kernels = world, agenda, kernels
        self.gate = world.new_relation("gate", [()])
        self._ranked: list[tuple[str, tuple[int, ...], Move]] = []
        for routine, ways in routines:
            stage = None
            for number in reversed(range(len(ways))):
                stage = self._stage(routine, ways, number, stage)
        self._ranked.sort(key=lambda entry: entry[1])
        self.ready, self.near, self.possible, self.admissions = (
            [move for own, _, move in self._ranked if own == kind]
            for kind in ("ready", "near", "possible", "admission")
        )

    def _stage(
        self, routine: Routine, ways: list[list[Way]], number: int, after: Stage | None
    ) -> Stage:
        world = self._world
        goal = routine.goal.atom.args if routine.goal else ()
        later = set(variables_in(routine, number, None))
        shared = [name for name in variables_in(routine, 0, number) if name in later]
        carried = tuple(dict.fromkeys([*filter(is_variable, goal), *shared]))
        stage = Stage(routine, number, carried, world.new_relation("jobs"), after)
        kernels = [self._kernels.kernel(routine, ways, number, way) for way in ways[number]]
        for literal in kernels[0].relied:
            bound = all(term in carried or not is_variable(term) for term in literal.atom.args)
            if bound and all(literal in kernel.relied for kernel in kernels):
                held = self._agenda.held(world.relation(literal.atom))
                stage.holds.append((held, picker(literal.atom.args, carried)))
        products = {effect for options in ways[:number] for effect in options[0].changes}
        for way, kernel in zip(ways[number], kernels, strict=True):
            personal = any(
                not set(goal).isdisjoint(literal.atom.args)
                and any(_alike(literal, product) for product in products)
                for literal in kernel.relied
            )
            self._add_moves(stage, way, kernel, personal)
        return stage

    def _add_moves(self, stage: Stage, way: Way, kernel: Kernel, personal: bool) -> None:
        """A `personal` stage needs what an earlier step made for this very goal."""
        world, goal = self._world, stage.routine.goal
        firm = [*map(world.condition, way.firm), *way.types, *kernel.ahead]
        now = [world.condition(need.literal) for need in way.needs]
        some_day = [need.possible for need in way.needs if need.possible]
        left = len(stage.routine.steps) - stage.number
        plainness = sum(len(step.guards) for step in stage.routine.steps)

        def add(kind: str, rank: tuple[int, ...], fresh: bool, rest: list[Condition]) -> None:
            move = self._move(stage, way, fresh, [*start, *firm, *rest], kind == "admission")
            self._ranked.append((kind, (*rank, plainness), move))

        for fresh in (False, True) if stage.number else (True,):
            start = [Condition(stage.jobs, stage.carried)]
            if fresh:
                start = [Condition(self.gate, ()), *self._spare(kernel.used_up, firm + now)]
                start += [Condition(self._agenda.pending(goal), goal.atom.args)] if goal else []
            if fresh and personal:
                add("admission", (left,), fresh, some_day)
                continue
            if fresh and kernel.upcoming:
                add("ready", (1, left, 0), fresh, now + kernel.upcoming)
            add("ready", (fresh, left, 1), fresh, now)
            if way.needs:
                add("possible", (fresh, left), fresh, some_day)
            for need in way.needs:
                others = [each for each in now if each != world.condition(need.literal)]
                for op, args, before in self._regressions(need):
                    conditions = [*start, *firm, *others, *before]
                    move = self._move(stage, way, fresh, conditions, False, op, args)
                    # Collect before delivering, so that one trip serves many goals.
                    self._ranked.append(
                        ("near", (0, left, plainness) if fresh else (1, -left), move)
                    )

    def _spare(self, used_up: list[Literal], known: list[Condition]) -> Iterator[Condition]:
        """A new job uses up nothing that another relies on."""
        terms = {term for condition in known for term in condition.terms}
        for atom, _ in used_up:
            if all(term in terms or not is_variable(term) for term in atom.args):
                yield Condition(self._agenda.held(self._world.relation(atom)), atom.args, False)

    def _regressions(self, need: Need) -> Iterator[tuple[CompiledOperator, Terms, list[Condition]]]:
        """For each way to meet a need with one action: that action, and when it would."""
        world, wanted = self._world, need.literal
        for op in need.achievers:
            for effect in op.operator.changes:
                if effect.positive == wanted.positive and effect.atom.name == wanted.atom.name:
                    binding = {name: f"{name} inserted" for name in op.operator.variables}
                    pairs = list(zip(effect.atom.args, wanted.atom.args, strict=False))
                    binding |= {theirs: ours for theirs, ours in pairs if is_variable(theirs)}
                    pairs = [(binding.get(theirs, theirs), ours) for theirs, ours in pairs]
                    conditions = [
                        world.condition(wanted.negated()),
                        *(Condition(SAME, pair) for pair in pairs if pair[0] != pair[1]),
                        *self._agenda.insertable(op, binding),
                    ]
                    yield op, substitute(op.operator.variables, binding), conditions

    def _move(
        self,
        stage: Stage,
        way: Way,
        fresh: bool,
        conditions: list[Condition],
        admits: bool,
        inserted: CompiledOperator | None = None,
        inserted_args: Terms = (),
    ) -> Move:
        goal = stage.routine.goal.atom.args if stage.routine.goal else ()
        target = stage if admits else stage.after
        carried = target.carried if target else ()
        first, second = len(goal), len(goal) + len(way.args)
        query = self._world.query(conditions, goal + way.args + carried + inserted_args)
        return Move(query, stage, way, fresh, inserted, (first, second, second + len(carried)))


def _alike(literal: Literal, product: Literal) -> bool:
    return (
        product.positive
        and product.atom.name == literal.atom.name
        and any(
            ours == theirs
            for ours, theirs in zip(literal.atom.args, product.atom.args, strict=False)
        )
    )
