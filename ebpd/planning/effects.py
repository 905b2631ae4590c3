"""An operator's test and its effect on the planner's state, as straight-line Python."""

from collections.abc import Callable

from ebpd.model.atoms import Terms
from ebpd.query.codegen import FunctionWriter, tuple_of
from ebpd.query.relation import Relation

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
    variables: Terms, effects: list[Effect], touched: list[tuple[Relation, Terms]]
) -> Callable[[Terms], int]:
    """The function that applies `effects`, deletes first, and adds what changed to `touched`.

    It gives a mask with a bit for each effect that changed a fact.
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
        writer.write(2, f"{change}(fact)", f"{touch}(({writer.constant(relation)}, fact))")
        writer.write(2, f"changed |= {1 << number}")
    writer.write(1, "return changed")
    return writer.function("act")


class _ActionWriter(FunctionWriter):
    def __init__(self, variables: Terms) -> None:
        super().__init__()
        self._names = {name: f"v{number}" for number, name in enumerate(variables)}
        self.write(0, "def act(args):")
        self.write(1, f"{tuple_of(f'v{n}' for n in range(len(variables)))} = args")

    def fact(self, terms: Terms) -> str:
        return tuple_of([self._names.get(term) or self.constant(term) for term in terms])
