"""A schema in a few lines: its routines, and its rules of order."""

from itertools import groupby
from operator import itemgetter

from ebpd.model.guarantee import Precedence
from ebpd.model.schema import PURPOSE, Loop, Schema, Step
from ebpd.semantics.trends import is_trend


def outline(schema: Schema) -> list[str]:
    items = [
        f"loop({_routines(item)})" if isinstance(item, Loop) else item.head.name
        for item in schema.plan
    ]
    return [" ".join(items) or "no steps", *map(_rule, schema.order)]


def _routines(loop: Loop) -> str:
    """Such as `pickup stack | clearing: unstack putdown | more fuel: pump`."""
    routines = [list(own) for _, own in groupby(loop.body, lambda step: (step.role, step.goal))]
    labelled = [(_label(own[0]), " ".join(step.head.name for step in own)) for own in routines]
    return " | ".join(
        label + (", " if label else " | ").join(names for _, names in own)
        for label, own in groupby(labelled, itemgetter(0))
    )


def _label(step: Step) -> str:
    if step.goal and is_trend(step.goal.literal):
        return f"{step.goal.name.replace('/', ' ', 1)}: "
    return "" if step.role == PURPOSE else f"{step.role}: "


def _rule(rule: Precedence) -> str:
    given = f" where {' '.join(map(str, rule.given))}" if rule.given else ""
    return f"order: {rule.earlier} before {rule.later}{given}"
