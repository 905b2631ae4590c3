"""The planner's choices: which move it prefers, and how it tries again after a dead end."""

from collections.abc import Callable, Iterable
from sys import maxsize
from typing import NamedTuple

from ebpd.model.atoms import within
from ebpd.model.schema import CLEARING
from ebpd.planning.positions import Move
from ebpd.semantics.regression import net_effects

Preference = Callable[[Move], int]  # the lower, the sooner


def jobs_under_way_first(move: Move) -> int:
    """A job ties up a hand or a seat until it ends."""
    return move.fresh


def own_routine_first(move: Move) -> int:
    """A clearing method serves a goal only if no routine that was shown for such goals can."""
    return move.position.method.role == CLEARING


def taking_no_room_first(move: Move) -> int:
    """What is cleared away onto something else, as onto another pile, may be in the way again."""
    method = move.position.method
    effects = net_effects(method.actions[move.position.number :]) if method.role == CLEARING else []
    return any(not positive and not within(atom.args, method.subject) for atom, positive in effects)


def nearest_its_goal_first(move: Move) -> int:
    """Work that is partly done should not be started over."""
    return move.position.steps_left


def next_step_ready_first(move: Move) -> int:
    """Two steps in one place save a journey."""
    return not move.looks_ahead


def least_demanding_first(move: Move) -> int:
    """Ordinary goals go first, which spares the objects that only special ones need."""
    return sum(len(step.guards) for step in move.position.method.steps)


def collect_before_delivering(move: Move) -> int:
    """One trip then serves many goals: new jobs go first, and then those with most left to do."""
    return -maxsize if move.fresh else -move.position.steps_left


def earlier_legs_first(move: Move) -> int:
    """A vehicle that waits for what others bring can take it all in one trip."""
    return -move.legs_after


def use_what_is_prepared(move: Move) -> int:
    """What one job has set up for good, such as a calibration, may serve all the others."""
    return move.fresh and move.position.prepares


def _if_fresh(preference: Preference) -> Preference:
    return lambda move: move.fresh and preference(move)


# Each preference breaks the ties of those before it.
WITHOUT_REFINEMENT = (
    jobs_under_way_first,
    _if_fresh(own_routine_first),
    _if_fresh(taking_no_room_first),
    nearest_its_goal_first,
    next_step_ready_first,
    least_demanding_first,
)
WITH_ONE_ACTION = (
    earlier_legs_first,
    collect_before_delivering,
    _if_fresh(nearest_its_goal_first),
    _if_fresh(least_demanding_first),
)
ACROSS_BOTH = (use_what_is_prepared,)


def ranked(moves: Iterable[Move], preferences: Iterable[Preference]) -> list[Move]:
    return sorted(moves, key=lambda move: [preference(move) for preference in preferences])


class Strategy(NamedTuple):
    """One way to follow a schema.

    When `careful`, routines that only clear the way also run for goals that hold
    already. When `serial`, a loop finishes each job before it starts another.
    A `reckless` one ignores the schema's order, which a problem's goals may make cyclic, and lets
    steps add what a negative goal forbids, in the hope that later ones delete it.
    A `shuffle` other than 0 seeds another order of the objects.
    When `sharing`, the robot that is free first takes the next step.
    """

    careful: bool = False
    serial: bool = False
    reckless: bool = False
    shuffle: int = 0
    sharing: bool = False


GREEDY, CAREFUL = Strategy(), Strategy(careful=True)
ONE_JOB_AT_A_TIME = Strategy(careful=True, serial=True)

SHARING = Strategy(sharing=True)

ALWAYS_TRIED = (GREEDY, CAREFUL, ONE_JOB_AT_A_TIME)
TRIED_WHILE_CHEAP = (
    CAREFUL._replace(shuffle=1),
    ONE_JOB_AT_A_TIME._replace(shuffle=2),
    CAREFUL._replace(shuffle=3, reckless=True),
    ONE_JOB_AT_A_TIME._replace(shuffle=4),
    CAREFUL._replace(shuffle=5, reckless=True),
)
CHEAP = 300_000  # facts examined in all: about a second, which a failure may always take
