"""A block's steps as queries, in the order in which the planner prefers them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import accumulate, pairwise

from ebpd.branching.branches import Branch
from ebpd.model.atoms import Literal, Terms, fresh, is_variable, within
from ebpd.model.numeric import is_comparison
from ebpd.model.schema import CLEARING
from ebpd.planning import strategy
from ebpd.planning.agenda import Agenda
from ebpd.planning.kernels import Kernel, Kernels, is_static
from ebpd.planning.operators import CompiledOperator
from ebpd.planning.positions import Move, Position, RowParts
from ebpd.planning.shift import Shift
from ebpd.planning.subgoals import SubgoalStack
from ebpd.planning.world import World
from ebpd.query.joins import SAME, Condition
from ebpd.query.relation import Relation, picker
from ebpd.semantics.methods import Achievable, Method, Option, kind_of
from ebpd.semantics.regression import achievers, net_effects
from ebpd.semantics.steps import Instance
from ebpd.semantics.trends import is_trend, remedies_in


@dataclass
class Tier:
    """`ready` moves need no refinement, `near` ones one inserted action, `possible` ones any.

    The `quick` ones are the ready and the near.
    """

    ready: list[Move] = field(default_factory=list)
    near: list[Move] = field(default_factory=list)
    possible: list[Move] = field(default_factory=list)
    quick: list[Move] = field(default_factory=list)

    def rank(self) -> None:
        self.ready = strategy.ranked(self.ready, strategy.WITHOUT_REFINEMENT)
        self.near = strategy.ranked(self.near, strategy.WITH_ONE_ACTION)
        self.possible = strategy.ranked(self.possible, strategy.WITHOUT_REFINEMENT)
        self.quick = strategy.ranked(self.ready + self.near, strategy.ACROSS_BOTH)


class Moves:
    """The `deferred` moves are made only when none of the `first` can be.

    `admissions` start jobs in mid-method, for goals
    whose own earlier steps are done already. Jobs for goals start only while `may_start` holds.
    If `reckless`, a step may add what a negative goal forbids.
    """

    def __init__(
        self,
        world: World,
        agenda: Agenda,
        kernels: Kernels,
        methods: list[Method],
        shift: Shift,
        reckless: bool,
    ) -> None:
        self._world, self._agenda, self._kernels, self._reckless = world, agenda, kernels, reckless
        self._shift, self.subgoals = shift, SubgoalStack(world, agenda)
        self.may_start = world.new_relation("may start", [()])
        self.first, self.deferred = Tier(), Tier()
        self.admissions: list[Move] = []
        options = [option for method in methods for step in method.options for option in step]
        subgoals = [each for option in options for each in option.subgoals]
        self._called = {kind_of(e) for g in subgoals for e in (g, *remedies_in(world.domain, g))}
        self._taught = [
            kind_of(each.goal) for each in methods if each.goal and each.role == CLEARING
        ]
        self._undone = {
            e.negated() for o in options for e in o.action.changes if within(e.atom.args, ())
        }
        self._reused = {kind_of(each) for option in options for each in _reusable(option)}
        # Where goals are in each other's way, only shared work makes it worth interleaving them.
        self.interleaves = not subgoals or any(o.achievable or _reusable(o) for o in options)
        for method in sorted(methods, key=lambda method: method.role == CLEARING):
            goals = [each for n in range(len(method.steps)) for each in method.achieves(n)]
            if not method.goal:
                self._add_method(method, for_subgoals=False)
            for goal in dict.fromkeys(goals):
                if self.interleaves and agenda.wanted(goal):
                    self._add_method(method._replace(goal=goal), for_subgoals=False)
                if subgoals and (agenda.wanted(goal) or kind_of(goal) in self._called):
                    self._add_method(method._replace(goal=goal), for_subgoals=True)
        self.admissions = strategy.ranked(self.admissions, strategy.WITHOUT_REFINEMENT)
        for tier in (self.first, self.deferred):
            tier.rank()

    def _add_method(self, method: Method, for_subgoals: bool) -> None:
        after = None
        for number in reversed(range(len(method.steps))):
            jobs = self._world.new_relation("jobs")
            after = Position(method, number, method.carried(number), jobs, after, for_subgoals)
            self._add_position(after)

    def _add_position(self, position: Position) -> None:
        world, method, number, after = self._world, position.method, position.number, position.after
        kernels = [self._kernels.kernel(method, number, each) for each in method.options[number]]
        is_shared = _is_shared(method, number)
        for literal in kernels[0].relied if self.interleaves else ():
            is_bound = within(literal.atom.args, position.carried)
            is_common = is_shared and set(literal.atom.args).isdisjoint(method.goal_args)
            if is_bound and not is_common and all(literal in kernel.relied for kernel in kernels):
                protected = self._agenda.protected(world.relation(literal.atom))
                position.protects.append((protected, picker(literal.atom.args, position.carried)))
        position.prepares = bool(after and after.prepares)
        products = {effect for action in method.actions[:number] for effect in action.changes}
        later = [e for action in method.actions[number + 1 :] for e in action.changes]
        spent = {
            *method.goal_args,
            *(a.args[0] for a, sign in later if not sign and len(a.args) == 1),
        }
        for option, kernel in zip(method.options[number], kernels, strict=True):
            adds = [effect for effect in option.action.changes if effect.positive]
            position.prepares |= bool(after and adds) and all(
                effect not in kernel.used_up and spent.isdisjoint(effect.atom.args)
                for effect in adds
            )
            if number:
                self._add(position, option, kernel, [Condition(position.jobs, position.carried)])
                if kernel.subgoals:
                    self._expect(position.jobs, position.carried, position, option, kernel)
            if method.goal and method.goal not in method.achieves(number):
                continue
            start = self._start(position, option, kernel)
            if not position.for_subgoals and _needs_own_product(method, kernel, products):
                admission = self._move(position, position, option, True, start + kernel.possible)
                self.admissions.append(admission)
            else:
                self._add(position, option, kernel, start, fresh=True)

    def _start(self, position: Position, option: Option, kernel: Kernel) -> list[Condition]:
        """A new job is for a pending goal, and uses up nothing that another relies on."""
        world, agenda, goal = self._world, self._agenda, position.method.goal
        known = [*kernel.own, *kernel.ahead, *kernel.achievable]
        terms = {term for condition in known for term in condition.terms}
        spared = [
            Condition(agenda.protected(world.relation(atom)), atom.args, False)
            for atom, _ in kernel.used_up
            if self.interleaves and within(atom.args, terms)
        ]
        if not goal:
            return [Condition(self.may_start, ()), *spared]
        if not position.for_subgoals:
            allowed = [Condition(each, ()) for each in (self.may_start, self.subgoals.none_open)]
            return [*allowed, *spared, Condition(agenda.pending(goal), goal.atom.args)]
        pending = self.subgoals.pending(goal)
        others = self._expect(pending, goal.atom.args, position, option, kernel)
        if agenda.wanted(goal):
            # What is open now is used for all its goals, before it is closed for another.
            steps = position.method.options[position.number :]
            for each in (e for step in steps for e in _reusable(step[0]) if e in kernel.subgoals):
                is_general = set(each.atom.args).isdisjoint(goal.atom.args)
                self.subgoals.offer(goal, [*others, world.condition(each)], is_general)
            self.subgoals.offer(goal, others, 2 + (position.method.role == CLEARING))
        unmet = [] if is_trend(goal) else [world.condition(goal.negated())]
        return [*unmet, *spared, Condition(pending, goal.atom.args)]

    def _expect(
        self, waiting: Relation, terms: Terms, position: Position, option: Option, kernel: Kernel
    ) -> list[Condition]:
        """Tell the stack of a step's subgoals, and give the step's other conditions.

        The subgoals about the goal's own objects come first, and then they are in the order in
        which their routines were shown.
        """
        world, method, taught = self._world, position.method, self._taught

        def rank(subgoal: Literal) -> tuple[bool, int]:
            kinds = map(kind_of, (subgoal, *remedies_in(world.domain, subgoal)))
            turn = min(
                (taught.index(each) for each in kinds if each in taught), default=len(taught)
            )
            return set(subgoal.atom.args).isdisjoint(method.goal_args), turn

        open_ = list(map(world.condition, kernel.subgoals))
        others = [each for each in kernel.possible if each not in open_]
        if method.role == CLEARING:  # where it will put a thing aside is seen when it comes to that
            others = [each for each in others if each in kernel.own or is_static(each)]
        if kernel.subgoals:
            harmless = [
                *self._harmless(method, option, kernel),
                *map(world.condition, option.apart),
            ]
            subgoals = sorted(kernel.subgoals, key=rank)
            effects = [e for action in method.actions[position.number :] for e in action.changes]
            shared = all(each.negated() not in effects for each in subgoals)
            self.subgoals.expect(waiting, terms, others + harmless, subgoals, shared)
        return others

    def _harmless(self, method: Method, option: Option, kernel: Kernel) -> list[Condition]:
        """The conditions that a step undoes no goal for good.

        Clearing spares what is settled or needed, and no step's choice of objects adds what a
        negative goal forbids.
        """
        agenda, goal = self._agenda, method.goal
        changes = option.action.changes if goal else []
        if method.role == CLEARING:
            spared = [] if self._reckless else agenda.numeric.spares(option.action)
            return spared + [
                self.subgoals.spares(effect, not within(effect.atom.args, method.subject))
                for effect in net_effects(method.actions)
                if effect in changes
                if agenda.wanted(effect.negated())
                or not effect.positive
                or kind_of(effect.negated()) in self._called
            ]
        forbidden = (
            (self._agenda.wanted(effect.negated()), effect.atom.args)
            for effect in changes
            if effect.positive and effect not in kernel.used_up and not self._reckless
            if not within(effect.atom.args, method.goal_args)
        )
        return [Condition(frozenset(own), terms, False) for own, terms in forbidden if own]

    def _add(
        self,
        position: Position,
        option: Option,
        kernel: Kernel,
        start: list[Condition],
        fresh: bool = False,
    ) -> None:
        """Add the moves that take one option of a step, for the jobs or the goals in `start`."""
        method, now = position.method, kernel.achievable
        firm = [*start, *kernel.own, *kernel.ahead, *self._harmless(method, option, kernel)]
        firm += self._shift.seat(option.action)
        if method.goal and is_trend(method.goal):
            firm += self._agenda.numeric.furthers(option.action, method.goal)
        made = set(map(kind_of, option.action.changes))
        lost = {kind_of(effect.negated()) for effect in option.action.changes} - made
        closes = len(method.steps) == 1 and not self._reused.isdisjoint(lost)
        is_last = (method.goal in self._undone or closes) and not position.for_subgoals
        tier = self.deferred if is_last or _is_shared(method, position.number) else self.first
        move = partial(self._move, position, position.after, option, fresh)
        if fresh and kernel.upcoming:
            tier.ready.append(move(firm + now + kernel.upcoming)._replace(looks_ahead=True))
        tier.ready.append(move(firm + now))
        if option.achievable:
            tier.possible.append(move(firm + kernel.reachable))
        for need, condition in zip(option.achievable, now, strict=True):
            others = [each for each in now if each != condition]
            for op, args, before in self._insertions(need, method.terms):
                for legs, tests in self._by_legs(method.goal):
                    near = move(firm + others + before + tests, args)
                    tier.near.append(near._replace(inserted=op, legs_after=legs))

    def _by_legs(self, goal: Literal | None) -> Iterator[tuple[int, list[Condition]]]:
        """Any goal; and for each number of legs, the waypoints that so many come after."""
        yield 0, []
        if goal:
            for legs, stops in self._agenda.stops(goal).items():
                yield legs, [Condition(frozenset(stops), goal.atom.args)]

    def _insertions(
        self, need: Achievable, taken: set[str]
    ) -> Iterator[tuple[CompiledOperator, Terms, list[Condition]]]:
        """Each single action that achieves a precondition, with the conditions for taking it."""
        world, wanted = self._world, need.literal
        for operator, effect in achievers(need.achievers, wanted):
            pairs = list(zip(effect.args, wanted.atom.args, strict=True))
            binding = {name: fresh(name, taken) for name in operator.variables}
            binding |= {theirs: ours for theirs, ours in pairs if is_variable(theirs)}
            pairs = [(binding.get(theirs, theirs), ours) for theirs, ours in pairs]
            action = Instance(operator, binding)
            conditions = [
                world.condition(wanted.negated()),
                *(Condition(SAME, pair) for pair in pairs if pair[0] != pair[1]),
                *self._agenda.insertable(action),
            ]
            yield world.compiled(operator), action.args, conditions

    def _move(
        self,
        position: Position,
        target: Position | None,
        option: Option,
        fresh: bool,
        conditions: list[Condition],
        inserted: Terms = (),
    ) -> Move:
        """`target` is where the move leaves the job."""
        world, method, action = self._world, position.method, option.action
        parts = (method.goal_args, action.args, target.carried if target else (), inserted)
        places = RowParts(*(slice(*ends) for ends in pairwise([0, *accumulate(map(len, parts))])))
        serves = None
        if goal := method.goal:
            own = (
                self.subgoals.pending(goal) if position.for_subgoals else world.relation(goal.atom)
            )
            serves = own, goal.positive
        query, op = world.query(conditions, sum(parts, ())), world.compiled(action.operator)
        return Move(query, places, position, option, op, fresh, serves)


def _needs_own_product(method: Method, kernel: Kernel, products: set[Literal]) -> bool:
    """Whether the step relies on what earlier ones make of the goal's objects: a parcel aboard."""
    return any(
        product.positive
        and product.atom.name == atom.name
        and any(ours == theirs for ours, theirs in zip(atom.args, product.atom.args, strict=False))
        for atom, _ in kernel.relied
        if not set(method.goal_args).isdisjoint(atom.args)
        for product in products
    )


def _reusable(option: Option) -> list[Literal]:
    """The subgoals that a step needs and leaves as they are, such as a tool's being mounted."""
    facts = (each for each in option.subgoals if not is_comparison(each.atom))
    return [each for each in facts if each.negated() not in option.action.changes]


def _is_shared(method: Method, number: int) -> bool:
    """Whether a job's steps from here on would serve all the jobs that have got this far.

    They do if the goal comes of a universal effect, and none of them takes the goal's objects as an
    argument. Such steps are put off while other jobs can still join.
    """
    own = set(filter(is_variable, method.goal_args))
    for action in method.actions[number:] if number else ():
        operator = action.operator
        written = operator.source.operator if isinstance(operator, Branch) else operator
        if not own.isdisjoint(action.args[: len(written.parameters)]):
            return False
        if own and own <= set(action.args):
            return True
    return False
