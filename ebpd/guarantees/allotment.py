"""Setting objects aside for the goals that will use them up.

A proof asks only that no object is set aside for two goals. This is one greedy way to do it: it
takes linear time, and may miss an allotment that a search would find.
"""

from ebpd.guarantees.claims import Claims
from ebpd.model.atoms import OBJECT, Atom, Terms, substitute
from ebpd.model.guarantee import ALLOTTED, Case, Claim, ProvedMethod, is_open
from ebpd.query.relation import picker

_SPARE = "spare"  # the tag of the objects that are not set aside yet


def allot(methods: list[ProvedMethod], asked: Claims) -> None:
    """Set objects aside for each open goal. The methods that ask the most choose first."""
    spare = asked.relation(_SPARE, Atom(_SPARE, ("?x",)))
    spare.facts.update(asked.state.of_type((OBJECT,)).facts)
    served: set[tuple[str, Terms]] = set()
    for goal, needs, _ in sorted(methods, key=lambda method: -len(method.needs.claims)):
        name, args = goal.atom.name, substitute(goal.atom.args, asked.task)
        things = tuple(claim.atom.args[-1] for claim in needs.claims if claim.tag == ALLOTTED)
        claims = [claim for claim in needs.claims if claim.tag != ALLOTTED]
        claims += [Claim(_SPARE, Atom(_SPARE, (thing,))) for thing in things]
        own = tuple(variable for variable in needs.variables if variable in args)
        query = asked.query(Case(needs.parameters, tuple(claims)), own, things)
        shares = asked.relation(ALLOTTED, Atom(name, (*args, "?thing")))
        ground = picker(args, own)
        for row in asked.query(Case((), is_open(goal)), (), own).rows():
            owner = ground(row)
            for found in query.rows(row, 1) if (name, owner) not in served else ():
                served.add((name, owner))
                for thing in found:
                    spare.discard((thing,))
                    shares.add((*owner, thing))
