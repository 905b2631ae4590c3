"""Who does each action of a plan. PDDL does not say, so it is judged from the operators."""

from collections import defaultdict

from ebpd.model.atoms import OBJECT, Plan, Shape, shape
from ebpd.model.domain import Domain, Operator


def actors(domain: Domain, plan: Plan) -> list[str]:
    """For each action, the robot among its arguments, or "" if it has no arguments.

    A robot is what can move with nothing else moving. Of an operator's parameters, one for a robot
    comes first, and then the one that takes the fewest objects in the plan, as a machine does.
    """
    operators = {shape(each.head): each for each in domain.operators}
    taken: dict[tuple[Shape, int], set[str]] = defaultdict(set)
    for action in set(plan):
        for position, name in enumerate(action.args):
            taken[shape(action), position].add(name)
    movers = [(key, i) for key, each in operators.items() if (i := _sole_mover(each)) is not None]
    robots = {name for mover in movers for name in taken[mover]}
    types = tuple({t for key, i in movers for t in operators[key].parameters[i].types} - {OBJECT})

    def best(key: Shape) -> int:
        def rank(position: int) -> tuple[bool, int]:
            names, kinds = taken[key, position], operators[key].parameters[position].types
            is_robot = not robots.isdisjoint(names) or any(domain.fits(k, types) for k in kinds)
            return not is_robot, len(names)

        return min(range(key[1]), key=rank, default=0)

    positions = {key: best(key) for key in operators}
    return [action.args[positions[shape(action)]] if action.args else "" for action in plan]


def _sole_mover(operator: Operator) -> int | None:
    """The position of `?r`, if it alone goes from `(at ?r ?a)` to `(at ?r ?b)`."""
    moved = {
        term
        for old, old_is_added in operator.changes
        for new, new_is_added in operator.changes
        if new_is_added and not old_is_added and shape(old) == shape(new)
        for term, same in zip(old.args, new.args, strict=True)
        if term == same and term in operator.variables
    }
    return operator.variables.index(moved.pop()) if len(moved) == 1 else None
