"""Finding objects that make a conjunction of literals true of a set of facts."""

from collections.abc import Iterable, Iterator, Sequence

from ebpd.model.atoms import EQUALITY, OBJECT, Atom, Literal, Parameter, is_variable
from ebpd.model.domain import Domain
from ebpd.semantics.state import Binding, GroundState


def state_of(facts: Iterable[Atom]) -> GroundState:
    """The state in which just these facts hold, of untyped objects."""
    true = list(facts)
    return GroundState(Domain(""), {term: OBJECT for fact in true for term in fact.args}, true)


def matches(state: GroundState, atoms: Sequence[Atom], binding: Binding) -> Iterator[Binding]:
    """Each extension of `binding` under which all the atoms hold, in the same order on every run.

    The atom with the most known terms is matched first, against its facts in sorted order.
    """
    if not atoms:
        yield binding
        return
    atom = max(atoms, key=lambda each: sum(t in binding or not is_variable(t) for t in each.args))
    unbound = [Parameter(term) for term in atom.args if is_variable(term) and term not in binding]
    for extended in sorted(state.solutions(unbound, Literal(atom), binding), key=atom.bind):
        yield from matches(state, [other for other in atoms if other != atom], extended)


def witness(state: GroundState, literals: Sequence[Literal]) -> Binding | None:
    """The first binding under which all the literals hold. Each variable is in a positive one."""
    atoms = [atom for atom, positive in literals if positive and atom.name != EQUALITY]
    found = matches(state, atoms, {})
    return next((each for each in found if all(state.holds(c, each) for c in literals)), None)
