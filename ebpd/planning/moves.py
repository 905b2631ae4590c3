"""A block's steps as queries, in the order in which the planner prefers them."""

from collections.abc import Iterator
from functools import partial
from itertools import accumulate, pairwise

from ebpd.model.atoms import Literal, Terms, fresh, is_variable, substitute
from ebpd.model.routines import Routine
from ebpd.model.summaries import within
from ebpd.planning.agenda import Agenda
from ebpd.planning.kernels import Kernel, Kernels, Option, Refinable, Script
from ebpd.planning.stages import Move, RowParts, Stage
from ebpd.planning.strategy import (
    ACROSS_BOTH,
    WITH_ONE_ACTION,
    WITHOUT_REFINEMENT,
    Strategy,
    ranked,
)
from ebpd.planning.world import CompiledOperator, World
from ebpd.query.joins import SAME, Condition
from ebpd.query.relation import picker


class Moves:
    """`ready` moves need no refinement, `near` ones one inserted action, `possible` ones any.

    The `quick` ones are the ready and the near. `admissions` start jobs in mid-routine, for goals
    whose own earlier steps are not needed. Jobs start only while `may_start` holds.
    """

    def __init__(
        self,
        world: World,
        agenda: Agenda,
        kernels: Kernels,
        scripts: list[Script],
        strategy: Strategy,
    ) -> None:
        self._world, self._agenda, self._kernels = world, agenda, kernels
        self._reckless = strategy.reckless
        self.may_start = world.new_relation("may start", [()])
        self.ready: list[Move] = []
        self.near: list[Move] = []
        self.possible: list[Move] = []
        self.admissions: list[Move] = []
        for script in scripts:
            stage = None
            for number in reversed(range(len(script.options))):
                stage = self._stage(script, number, stage)
        self.near = ranked(self.near, WITH_ONE_ACTION)
        for moves in (self.ready, self.possible, self.admissions):
            moves[:] = ranked(moves, WITHOUT_REFINEMENT)
        self.quick = ranked(self.ready + self.near, ACROSS_BOTH)

    def _stage(self, script: Script, number: int, after: Stage | None) -> Stage:
        world, (routine, options, _) = self._world, script
        stage = Stage(routine, number, routine.carried(number), world.new_relation("jobs"), after)
        kernels = [self._kernels.kernel(script, number, option) for option in options[number]]
        for literal in kernels[0].relied:
            bound = all(t in stage.carried or not is_variable(t) for t in literal.atom.args)
            if bound and all(literal in kernel.relied for kernel in kernels):
                held = self._agenda.held(world.relation(literal.atom))
                stage.holds.append((held, picker(literal.atom.args, stage.carried)))
        stage.prepares = bool(after and after.prepares)
        products = {effect for earlier in options[:number] for effect in earlier[0].changes}
        for option, kernel in zip(options[number], kernels, strict=True):
            made = [effect for effect in option.changes if effect.positive]
            stage.prepares |= bool(after and made) and all(
                effect not in kernel.used_up and set(routine.goal_args).isdisjoint(effect.atom.args)
                for effect in made
            )
            if number:
                self._add(script, stage, option, kernel, [Condition(stage.jobs, stage.carried)])
            needs_own_product = any(
                not set(routine.goal_args).isdisjoint(literal.atom.args)
                and any(_alike(literal, product) for product in products)
                for literal in kernel.relied
            )
            start = self._start(stage, option, kernel)
            if needs_own_product:
                conditions = [*start, *option.firm_conditions, *kernel.ahead, *option.reachable]
                self.admissions.append(self._move(stage, stage, option, True, conditions))
            else:
                self._add(script, stage, option, kernel, start, fresh=True)
        return stage

    def _start(self, stage: Stage, option: Option, kernel: Kernel) -> list[Condition]:
        """A new job is for a pending goal, and uses up nothing that another relies on."""
        agenda, goal = self._agenda, stage.routine.goal
        known = [*option.firm_conditions, *kernel.ahead, *option.refined]
        terms = {term for condition in known for term in condition.terms}
        spared = [
            Condition(agenda.held(self._world.relation(atom)), atom.args, False)
            for atom, _ in kernel.used_up
            if all(term in terms or not is_variable(term) for term in atom.args)
        ]
        pending = [Condition(agenda.pending(goal), goal.atom.args)] if goal else []
        return [Condition(self.may_start, ()), *spared, *pending]

    def _allowed(self, routine: Routine, option: Option, kernel: Kernel) -> list[Condition]:
        """The step's choice of objects adds for good nothing that a negative goal forbids."""
        forbidden = (
            (self._agenda.wanted(effect.negated()), effect.atom.args)
            for effect in (option.changes if routine.goal and not self._reckless else ())
            if effect.positive
            and effect not in kernel.used_up
            and not within(effect.atom.args, routine.goal_args)
        )
        return [Condition(frozenset(facts), terms, False) for facts, terms in forbidden if facts]

    def _add(
        self,
        script: Script,
        stage: Stage,
        option: Option,
        kernel: Kernel,
        start: list[Condition],
        fresh: bool = False,
    ) -> None:
        allowed = self._allowed(stage.routine, option, kernel)
        firm, now = [*start, *option.firm_conditions, *kernel.ahead, *allowed], option.refined
        move = partial(self._move, stage, stage.after, option, fresh)
        if fresh and kernel.upcoming:
            self.ready.append(move(firm + now + kernel.upcoming)._replace(looks_ahead=True))
        self.ready.append(move(firm + now))
        if option.refinable:
            self.possible.append(move(firm + option.reachable))
        for need in option.refinable:
            others = [each for each in now if each != need.condition]
            for op, args, before in self._regressions(need, script.terms):
                for legs, tests in self._by_legs(stage.routine.goal):
                    near = move(firm + others + before + tests, args)
                    self.near.append(near._replace(inserted=op, legs_after=legs))

    def _by_legs(self, goal: Literal | None) -> Iterator[tuple[int, list[Condition]]]:
        """Any goal; and for each number of legs, the waypoints that so many come after."""
        yield 0, []
        if goal:
            for legs, stops in self._agenda.stops(goal).items():
                yield legs, [Condition(frozenset(stops), goal.atom.args)]

    def _regressions(
        self, need: Refinable, taken: set[str]
    ) -> Iterator[tuple[CompiledOperator, Terms, list[Condition]]]:
        """For each way to meet a precondition with one action: that action, and when it would."""
        wanted = need.literal
        for op in need.achievers:
            for effect in op.operator.changes:
                if effect.positive == wanted.positive and effect.atom.name == wanted.atom.name:
                    binding = {name: fresh(name, taken) for name in op.operator.variables}
                    pairs = list(zip(effect.atom.args, wanted.atom.args, strict=False))
                    binding |= {theirs: ours for theirs, ours in pairs if is_variable(theirs)}
                    pairs = [(binding.get(theirs, theirs), ours) for theirs, ours in pairs]
                    conditions = [
                        self._world.condition(wanted.negated()),
                        *(Condition(SAME, pair) for pair in pairs if pair[0] != pair[1]),
                        *self._agenda.insertable(op, binding),
                    ]
                    yield op, substitute(op.operator.variables, binding), conditions

    def _move(
        self,
        stage: Stage,
        target: Stage | None,
        option: Option,
        fresh: bool,
        conditions: list[Condition],
        inserted: Terms = (),
    ) -> Move:
        """`target` is where the move leaves the job."""
        parts = (stage.routine.goal_args, option.args, target.carried if target else (), inserted)
        places = RowParts(*(slice(*ends) for ends in pairwise([0, *accumulate(map(len, parts))])))
        query = self._world.query(conditions, sum(parts, ()))
        goal = stage.routine.goal
        serves = goal and (self._world.relation(goal.atom), goal.positive)
        return Move(query, places, stage, option, fresh, False, None, serves)


def _alike(literal: Literal, product: Literal) -> bool:
    pairs = zip(literal.atom.args, product.atom.args, strict=False)
    same = product.positive and product.atom.name == literal.atom.name
    return same and any(ours == theirs for ours, theirs in pairs)
