"""What sets each class of problems apart from the others, in a few statements."""

from collections.abc import Sequence

from ebpd.model.atoms import STATIC, TASK, TYPE, Atom
from ebpd.model.structure import Structure
from ebpd.scope.names import CanonicalName, canonical_names

Statement = tuple[int, str, str]  # how detailed it is, its wording, and that of its denial


def _statements(task: Atom, scope: Structure) -> set[Statement]:
    """Together they determine the class."""
    names = canonical_names(scope)
    labels = {node: _label(name) for node, name in names.items()}
    found = {(0, f"task {task.name}/{len(task.args)}", f"not task {task.name}/{len(task.args)}")}
    for node, label in labels.items():
        found.add((2, f"some {label}", f"no {label}"))
        if node in scope.summaries:
            found.add((3, f"several {label}", f"at most one {label}"))
    for fact in scope.definite | scope.maybe:
        if fact.tag not in (TYPE, TASK):
            bare = f"{fact.tag} {fact.name} fact"
            found.add((1, f"some {bare}", f"no {bare}"))
        if len(fact.args) > 1:
            shown = f"{fact.tag} {fact.name}({', '.join(fact.bind(labels).args)})"
            found.add((4, f"some {shown}", f"no {shown}"))
            if fact in scope.definite:
                found.add((5, f"every {shown}", f"not every {shown}"))
    return found


def _label(name: CanonicalName) -> str:
    """A kind of object, such as `waypoint[init at_soil_sample]`."""
    kind = next((word for tag, word in name if tag == TYPE), "object")
    prefixes = {STATIC: "", TASK: "task argument "}
    marks = [prefixes.get(tag, f"{tag} ") + word for tag, word in name if tag != TYPE]
    return f"{kind}[{' & '.join(sorted(marks))}]" if marks else f"plain {kind}"


def distinctions(classes: Sequence[tuple[Atom, Structure]]) -> list[tuple[str, ...]]:
    """For each class, statements chosen greedily until no other class satisfies them all."""
    holders: dict[Statement, int] = {}
    for number, key in enumerate(classes):
        for statement in _statements(*key):
            holders[statement] = holders.get(statement, 0) | 1 << number
    plainest: dict[int, Statement] = {}
    for statement in sorted(holders):
        plainest.setdefault(holders[statement], statement)
    result = []
    for number in range(len(classes)):
        options = {
            (mask if mask >> number & 1 else ~mask): yes if mask >> number & 1 else no
            for mask, (_, yes, no) in plainest.items()
        }
        rivals, chosen = (1 << len(classes)) - 1 - (1 << number), []
        while rivals:
            left = [(rivals & mask).bit_count() for mask in options]
            best = list(options)[left.index(min(left))]
            if rivals & best == rivals:
                break
            rivals &= best
            chosen.append(options[best])
        result.append(tuple(chosen))
    return result
