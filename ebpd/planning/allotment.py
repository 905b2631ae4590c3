"""Setting objects aside for the goals that will use them up.

A proof asks only that no object is set aside for two goals. This is one greedy way to do it: it
takes linear time, and may miss an allotment that a search would find.
"""

from ebpd.model.atoms import Atom, Literal
from ebpd.model.domain import OBJECT
from ebpd.model.guarantee import ALLOTTED, Case, Claim, Guarantee, is_open
from ebpd.planning.survey import Survey

_SPARE = "spare"  # the tag of the objects that are not set aside yet


def allot(guarantee: Guarantee, survey: Survey) -> None:
    """The methods that ask the most choose first."""
    methods = [m for m in guarantee.methods if any(c.tag == ALLOTTED for c in m.needs.claims)]
    if not methods:
        return
    spare = survey.relation(_SPARE, Atom(_SPARE, ("?x",)))
    for member in survey.of_type((OBJECT,)).facts:
        spare.add(member)
    served: set[Literal] = set()
    for goal, needs, _ in sorted(methods, key=lambda method: -len(method.needs.claims)):
        things = tuple(claim.atom.args[-1] for claim in needs.claims if claim.tag == ALLOTTED)
        claims = [claim for claim in needs.claims if claim.tag != ALLOTTED]
        claims += [Claim(_SPARE, Atom(_SPARE, (thing,))) for thing in things]
        own = tuple(name for name in needs.variables if name in goal.atom.args)
        query = survey.query(Case(needs.parameters, tuple(claims)), own, things)
        for row in sorted(survey.query(Case((), is_open(goal)), (), own).rows()):
            binding = survey.task | dict(zip(own, row, strict=True))
            ground = goal.bind(binding)
            for found in query.rows(row, 1) if ground not in served else ():
                served.add(ground)
                for thing in found:
                    spare.discard((thing,))
                    share = Atom(ground.atom.name, (*ground.atom.args, thing))
                    survey.relation(ALLOTTED, share).add(share.args)
