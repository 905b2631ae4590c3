"""What a step of a schema permits: which concrete operators, under which bindings.

The planner, `verify`, the audit and `prove` all read it here.
"""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ebpd.model.atoms import EQUALITY, Atom, Literal, Terms, fresh, shape, substitute
from ebpd.model.domain import Operator
from ebpd.model.hierarchy import Hierarchy


class Instance(NamedTuple):
    """A concrete operator in the terms of a step that permits it.

    `hidden` are the variables for the parameters that abstraction drops. `equalities` must hold
    where the operator's parent repeats a parameter and the step has two terms there.
    """

    operator: Operator
    binding: dict[str, str]
    hidden: Terms = ()
    equalities: tuple[Literal, ...] = ()

    @property
    def args(self) -> Terms:
        return substitute(self.operator.variables, self.binding)

    @property
    def conditions(self) -> list[Literal]:
        return [condition.bind(self.binding) for condition in self.operator.conditions]

    @property
    def changes(self) -> list[Literal]:
        return [effect.bind(self.binding) for effect in self.operator.changes]

    def bind(self, binding: Mapping[str, str]) -> "Instance":
        args = substitute(self.args, binding)
        return Instance(self.operator, dict(zip(self.operator.variables, args, strict=True)))


def instances(
    head: Atom, operators: Iterable[Operator], hierarchy: Hierarchy, taken: set[str]
) -> list[Instance]:
    """Each operator whose parent can be `head`. With none, `head` may name a dropped operator,
    which is then both a step and the way to the next, as in a tour.

    The hidden variables are kept apart from `taken`, and added to it. The instances of one step
    share those of one name.
    """
    taken.update(head.args)
    names: dict[str, str] = {}
    found = []
    parents = [(operator, hierarchy.parent_action(operator.head)) for operator in operators]
    if not any(parent and shape(parent) == shape(head) for _, parent in parents):
        parents = [(operator, operator.head) for operator, parent in parents if not parent]
    for operator, parent in parents:
        if parent and shape(parent) == shape(head):
            pairs = list(zip(parent.args, head.args, strict=True))
            binding = dict(pairs)
            same = [Atom(EQUALITY, (binding[own], t)) for own, t in pairs if binding[own] != t]
            hidden = [name for name in operator.variables if name not in binding]
            for name in hidden:
                binding[name] = names[name] = names.get(name) or fresh(name, taken)
            own = substitute(tuple(hidden), binding)
            found.append(Instance(operator, binding, own, tuple(map(Literal, same))))
    return found


def dropped(operators: Iterable[Operator], hierarchy: Hierarchy) -> list[Operator]:
    """The operators that abstraction drops. Refinement may insert them anywhere."""
    return [each for each in operators if hierarchy.parent_action(each.head) is None]
