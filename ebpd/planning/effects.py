"""An operator's test and its effect on the planner's state, as straight-line Python."""

from collections.abc import Callable
from typing import Any

from ebpd.model.atoms import Terms
from ebpd.query.codegen import FunctionWriter, tuple_of
from ebpd.query.relation import Fact, Relation

Effect = tuple[Relation, Terms, bool]


def compiled_test(variables: Terms, conditions: list[Effect]) -> Callable[[Terms], bool]:
    """The function that says whether the conditions hold for values of `variables`."""
    writer = _ActionWriter(variables)
    tests = [
        f"{writer.fact(terms)} {'in' if positive else 'not in'} {writer.constant(relation.facts)}"
        for relation, terms, positive in conditions
    ]
    writer.write(1, f"return {' and '.join(tests) or True}")
    return writer.function("act")


def compiled_effect(
    variables: Terms, effects: list[Effect], touched: list[Fact], tracked: set[str]
) -> Callable[[Terms], int]:
    """The function that applies `effects`, deletes first.

    It gives a mask with a bit for each effect that changed a fact, and adds those of `tracked`
    predicates to `touched`.
    """
    writer = _ActionWriter(variables)
    touch = writer.constant(touched.append)
    writer.write(1, "changed = 0")
    for number, (relation, terms, positive) in enumerate(effects):
        tests = [f"fact {'not in' if positive else 'in'} {writer.constant(relation.facts)}"]
        if not positive:
            added = [own for other, own, sign in effects if sign and other is relation]
            tests += [f"fact != {writer.fact(own)}" for own in added]
        change = writer.constant(relation.add if positive else relation.discard)
        writer.write(1, f"fact = {writer.fact(terms)}", f"if {' and '.join(tests)}:")
        writer.write(2, f"{change}(fact)", f"changed |= {1 << number}")
        if relation.name in tracked:
            writer.write(2, f"{touch}(({writer.constant(relation)}, fact))")
    writer.write(1, "return changed")
    return writer.function("act")


def compiled_growth(
    owner: object, variables: Terms, conditions: list[Effect], effects: list[Effect]
) -> Callable[[list[Terms], dict[Fact, Any], dict[Fact, int]], None]:
    """The function `(actions, layer, costs)` that notes in `layer` what the actions would add.

    An action costs 1, and the `costs` of its preconditions. Each fact gets `owner` and the
    arguments of its cheapest action.
    """
    writer = _ActionWriter(variables, "actions, layer, costs", "for args in actions:")
    needs = [(writer.constant(r), writer.fact(terms)) for r, terms, sign in conditions if sign]
    cost = " + ".join(["1", *(f"costs.get(({relation}, {fact}), 0)" for relation, fact in needs)])
    for relation, terms, _ in (effect for effect in effects if effect[2]):
        writer.write(
            2, f"if (fact := {writer.fact(terms)}) not in {writer.constant(relation.facts)}:"
        )
        writer.write(3, f"cost, fact = {cost}, ({writer.constant(relation)}, fact)")
        writer.write(3, "if fact not in layer or cost < costs[fact]:")
        writer.write(4, f"layer[fact], costs[fact] = ({writer.constant(owner)}, args), cost")
    return writer.function("act")


class _ActionWriter(FunctionWriter):
    def __init__(self, variables: Terms, parameters: str = "args", *loops: str) -> None:
        super().__init__()
        self._names = {name: f"v{number}" for number, name in enumerate(variables)}
        self.write(0, f"def act({parameters}):")
        self.write(1, *loops)
        self.write(1 + len(loops), f"{tuple_of(f'v{n}' for n in range(len(variables)))} = args")

    def fact(self, terms: Terms) -> str:
        return tuple_of([self._names.get(term) or self.constant(term) for term in terms])
