"""Moves of several actions, or on a map that changes: through a door, or up in a lift."""

from collections.abc import Iterator

from ebpd.model.atoms import Atom, Literal, Terms, fresh, shape
from ebpd.model.domain import Operator
from ebpd.model.guarantee import Case, Claim, ProvedMethod
from ebpd.proving.drafts import covers, types_in
from ebpd.proving.material import Material
from ebpd.proving.plain import written
from ebpd.proving.rehearsal import Enactment
from ebpd.proving.weakest import Regression, Ways
from ebpd.semantics.steps import Instance
from ebpd.semantics.travel import changed_by, swaps


def crossings(material: Material, roads: Terms) -> list[ProvedMethod]:
    """Each way to end with an operator, other than the `roads`, that moves something."""
    needed = {shape(c.atom) for operator in material.kept for c in operator.conditions}
    moves = [swap for operator in material.usable for swap in swaps(operator)]
    places = {shape(swap.here): swap.place for swap in moves}
    found: list[ProvedMethod] = []
    for operator in material.usable:
        for there, positive in operator.changes if len(swaps(operator)) < 2 else ():
            place = places.get(shape(there))
            wanted = shape(there) in needed or material.evidence.was_goal(Literal(there))
            wanted &= not (operator.comparisons and operator.updates)
            if positive and wanted and place is not None and operator.name not in roads:
                found += _ending(material, operator, there, place)
    kept: list[ProvedMethod] = []
    for new in (each for each in found if _is_undisturbed(material, each)):
        if not any(_covers(material, old, new) for old in kept):
            kept = [*(old for old in kept if not _covers(material, new, old)), new]
    return kept


def narrowed(crossing: ProvedMethod, others: list[ProvedMethod]) -> ProvedMethod:
    """The crossing, only where the next longer way would be open too.

    A door that shuts behind the robot may be passed if it is not locked as well.
    """
    last, (parameters, claims) = crossing.steps[-1], crossing.needs
    for other in sorted(others, key=lambda each: len(each.steps)):
        if shape(other.steps[-1]) == shape(last) and len(other.steps) > len(crossing.steps):
            names = dict(zip(other.steps[-1].args, last.args, strict=True))
            own = [c.bind(names) for c in other.needs.claims if names.keys() >= set(c.atom.args)]
            more = [c for c in own if c._replace(positive=not c.positive) not in claims]
            return crossing._replace(needs=Case(parameters, tuple(dict.fromkeys((*claims, *more)))))
    return crossing


def _ending(material: Material, last: Operator, there: Atom, place: int) -> Iterator[ProvedMethod]:
    def is_optional(helper: Operator, need: Literal, depth: int) -> bool:
        """It opens this very door, or calls the lift. To fetch a key is a stage's work."""
        own = bool(need.atom.args) and set(need.atom.args) <= set(use.args)
        return depth < 2 and (own or need.atom.name in helper.exchanged)

    taken = set(material.task)
    use = Instance(last, {name: fresh(name, taken) for name in last.variables})
    there, ways = there.bind(use.binding), Ways(material.domain, {})
    left = [swap.here.bind(use.binding) for swap in swaps(last) if shape(swap.here) == shape(there)]
    args = (*there.args[:place], fresh("?from", taken), *there.args[place + 1 :])
    here = left[0] if left else Atom(there.name, args)
    helpers = [
        o for o in material.usable if not any(s and a.name == there.name for a, s in o.changes)
    ]
    types = types_in(material.domain, [use])
    start = Enactment(
        {here.args[place]: types[there.args[place]], **types},
        frozenset((*material.task, *there.args)),
    )
    for run in material.rehearsal(ways, helpers, is_optional).runs(
        [use], start.assuming(Literal(here))
    ):
        same = {
            a: b
            for each in run.uses[:-1]
            for fact, sign in each.conditions
            if sign and shape(fact) == shape(here)
            for a, b in zip(fact.args, here.args, strict=True)
            if a not in use.args
        }
        draft = Regression(ways, (), [each.bind(same) for each in run.uses]).draft(Literal(there))
        if draft and (first := Claim.holds(Literal(here))) in draft.method.needs.claims:
            parameters, claims = draft.method.needs
            yield draft.method._replace(
                needs=Case(parameters, tuple(dict.fromkeys((first, *claims))))
            )


def _covers(material: Material, general: ProvedMethod, special: ProvedMethod) -> bool:
    ours, theirs = (m.goal.atom.args + m.needs.claims[0].atom.args for m in (general, special))
    if shape(general.goal.atom) != shape(special.goal.atom):
        return False
    return covers(
        general.needs, special.needs, dict(zip(ours, theirs, strict=True)), material.domain
    )


def _is_undisturbed(material: Material, crossing: ProvedMethod) -> bool:
    """No routine and no other move changes what it needs of the places."""
    (there, _), (_, (here, *claims)), _ = crossing
    own, mover = {step.name for step in crossing.steps}, set(there.args) & set(here.atom.args)
    moves = [o for o in material.usable if written(o).name not in own and len(swaps(o)) > 1]
    changed = changed_by([*material.kept, *moves]) | {there.name}
    return not any(c.reads & changed and not mover.issuperset(c.atom.args) for c in claims)
