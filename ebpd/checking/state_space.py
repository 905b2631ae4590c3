"""The states of a small problem, searched with no schema: is there any plan, and to where?"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from heapq import heappop, heappush
from itertools import islice
from random import Random
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Plan
from ebpd.model.domain import Domain, Operator
from ebpd.model.formula import And
from ebpd.model.problem import Problem
from ebpd.semantics.constructs import refuse_constructs
from ebpd.semantics.state import Binding, GroundState

MOST_STATES, _MOST_EXPLORED, _MOST_ACTIONS = 20_000, 2_000, 200_000


class Existence(NamedTuple):
    """A plan, or None. With none, `certain` says that there is none, rather than none found."""

    plan: Plan | None
    certain: bool = True


class _GroundAction(NamedTuple):
    """Each set of facts is a bit mask."""

    head: Atom
    requires: int
    forbids: int
    adds: int
    deletes: int


_Parents = dict[int, tuple[int, Atom] | None]


class StateSpace:
    """The states that are reachable from a problem's start, whatever its goal."""

    def __init__(self, domain: Domain, problem: Problem) -> None:
        refuse_constructs("the search for any plan", domain)
        self._bit: dict[Atom, int] = {}
        self._start = self._mask(sorted(problem.static | problem.init))
        grounded = _ground(domain, problem)
        self._whole = grounded is not None
        actions = [self._action(*each, domain.fluents) for each in grounded or ()]
        self._actions, self._together = _reachable_pairs(self._start, actions)

    def _mask(self, facts: Iterable[Atom]) -> int:
        return sum({self._bit.setdefault(fact, 1 << len(self._bit)) for fact in facts})

    def _action(
        self, operator: Operator, binding: Binding, fluents: frozenset[str]
    ) -> _GroundAction:
        needs = self._masks(c.bind(binding) for c in operator.conditions if c.atom.name in fluents)
        effects = self._masks(effect.bind(binding) for effect in operator.effect)
        return _GroundAction(operator.head.bind(binding), *needs, *effects)

    def _masks(self, literals: Iterable[Literal]) -> tuple[int, int]:
        """The facts that the literals want, and those that they do not."""
        ordered = sorted(literals)
        return (
            self._mask(atom for atom, positive in ordered if positive),
            self._mask(atom for atom, positive in ordered if not positive),
        )

    def plan_for(self, goal: Iterable[Literal], most: int = MOST_STATES) -> Existence:
        """Rule out goals that cannot hold together, then search every state, nearest first."""
        wanted, unwanted = self._masks(goal)
        if any(wanted & ~self._together.get(bit, 0) for bit in _bits(wanted)):
            return Existence(None, self._whole)

        def unmet(state: int) -> int:
            return (wanted & ~state).bit_count() + (unwanted & state).bit_count()

        parents: _Parents = {}
        actions = _relevant(self._actions, wanted | unwanted)
        for state in _best_first(self._start, actions, unmet, parents):
            if not unmet(state):
                plan = []
                while link := parents[state]:
                    state, head = link
                    plan.append(head)
                return Existence(tuple(reversed(plan)))
            if len(parents) > most:
                return Existence(None, certain=False)
        return Existence(None, self._whole)

    def attainable(self, groups: Sequence[Sequence[Literal]], rng: Random) -> set[Literal]:
        """Literals that hold together in a reachable state, from as many groups as were found."""
        masks = [self._masks(group) for group in groups]
        named = self._mask(literal.atom for group in groups for literal in group)

        def distance(state: int) -> float:
            met = [(wanted & state | unwanted & ~state).bit_count() for wanted, unwanted in masks]
            return met.count(0) + (1 + rng.random()) / (3 + sum(met))

        states = _best_first(self._start, _relevant(self._actions, named), distance, {})
        best = min(islice(states, _MOST_EXPLORED), key=distance)
        return {
            literal
            for group in groups
            for literal in group
            if bool(best & self._mask([literal.atom])) == literal.positive
        }


def _ground(domain: Domain, problem: Problem) -> list[tuple[Operator, Binding]] | None:
    """Each operator with each binding that meets its static preconditions; None if too many."""
    start = GroundState(domain, problem.objects, problem.static | problem.init)
    found: list[tuple[Operator, Binding]] = []
    for operator in domain.operators:
        static = And(tuple(c for c in operator.conditions if c.atom.name not in domain.fluents))
        bindings = islice(start.solutions(operator.parameters, static, {}), _MOST_ACTIONS)
        found += [(operator, each) for each in sorted(bindings, key=operator.head.bind)]
        if len(found) >= _MOST_ACTIONS:
            return None
    return found


def _bits(mask: int) -> Iterator[int]:
    while mask:
        yield (bit := mask & -mask)
        mask ^= bit


def _reachable_pairs(
    start: int, actions: list[_GroundAction]
) -> tuple[list[_GroundAction], dict[int, int]]:
    """The actions that may apply and, for each fact, those that may hold with it (h^2)."""
    together = dict.fromkeys(_bits(start), start)
    reached, changed = start, True
    usable: list[_GroundAction] = []
    while changed:
        changed, usable = False, []
        for action in actions:
            beside = reached
            for bit in _bits(action.requires):
                beside &= together.get(bit, 0)
            if action.requires & ~beside:
                continue
            usable.append(action)
            reached |= action.adds
            after = beside & ~action.deletes | action.adds
            for bit in _bits(action.adds):
                for other in _bits(after & ~together.get(bit, 0)):
                    together[bit] = together.get(bit, 0) | other
                    together[other] = together.get(other, 0) | bit
                    changed = True
    return usable, together


def _relevant(actions: list[_GroundAction], goals: int) -> list[_GroundAction]:
    """The actions that change a goal fact, or a condition of another such action."""
    matters, before = goals, -1
    while matters != before:
        before = matters
        for action in actions:
            if (action.adds | action.deletes) & matters:
                matters |= action.requires | action.forbids
    return [action for action in actions if (action.adds | action.deletes) & matters]


def _best_first(
    start: int, actions: list[_GroundAction], distance: Callable[[int], float], parents: _Parents
) -> Iterator[int]:
    """Every reachable state, once. `parents` is filled with the way to each state seen."""
    parents[start] = None
    frontier = [(0.0, 0, start)]
    while frontier:
        _, _, state = heappop(frontier)
        yield state
        for head, requires, forbids, adds, deletes in actions:
            if state & requires == requires and not state & forbids:
                after = state & ~deletes | adds
                if after not in parents:
                    parents[after] = state, head
                    heappush(frontier, (distance(after), len(parents), after))
