"""Stocking up: taking more of a quantity where some was taken before, which saves a journey.

A robot that loads one crate, delivers it, and then needs another, should have loaded two. So the
plan's end is taken back, the loading is repeated, and the rest is taken again if it still can be.
Thus it takes as much as is needed, or as its limit allows.
"""

from ebpd.model.atoms import Literal
from ebpd.planning.operators import GroundAction
from ebpd.planning.world import Done, World
from ebpd.semantics.steps import Instance
from ebpd.semantics.trends import term_of

_WINDOW = 64  # how many actions are taken back at most, which keeps the work linear
_DEPTH, _TRIES = 3, 8  # how deep and how often a repeated action's own shortages are made up so


def stock_up(world: World, trend: Literal) -> bool:
    """Move a quantity the way of a ground trend by repeating a recent action, or change nothing."""
    recent = world.history[-_WINDOW:]
    if (last := _last_supply(recent, trend)) is None or last == len(recent) - 1:
        return False
    (term, sign), rough = term_of(trend), world.quantities.tables.rough
    before, length = rough[term], len(world.history) - len(recent) + last + 1
    later = world.rewind(length)
    if _repeat(world, recent[: last + 1], recent[last][:2], _DEPTH):
        for op, args, _ in later:
            if not (op.is_ready(args) and args in op.is_computable):
                break
            world.record(op, args)
        else:
            if (rough[term] - before) * sign > 0:
                return True
    world.rewind(length)
    for op, args, _ in later:
        world.record(op, args)
    return False


def _repeat(world: World, earlier: list[Done], action: GroundAction, depth: int) -> bool:
    """Take an action again, if it changes only values."""
    op, args = action
    conditions = _instance(action).conditions
    for _ in range(_TRIES if depth else 0):
        if not (short := [each for condition in conditions for each in world.wanted(condition)]):
            break
        last = _last_supply(earlier, short[0])
        if last is None or not _repeat(world, earlier, earlier[last][:2], depth - 1):
            return False
    if not (op.is_ready(args) and args in op.is_computable) or op.flips(args):
        return False
    length = len(world.history)
    world.record(op, args)
    return len(world.history) > length


def _last_supply(actions: list[Done], trend: Literal) -> int | None:
    name, wanted = trend.atom
    for number in reversed(range(len(actions))):
        op, args, _ = actions[number]
        if name in op.trends and any(pick(args) == wanted for pick in op.trends[name]):
            return number
    return None


def _instance(action: GroundAction) -> Instance:
    operator = action[0].operator
    return Instance(operator, dict(zip(operator.variables, action[1], strict=True)))
