"""A run of operators over variables, and what it needs and changes as a whole.

Nothing here is trusted: it only proposes methods, which Z3 then checks.
"""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms, is_variable, shape, substitute
from ebpd.model.domain import OBJECT, Domain, Operator, Parameter
from ebpd.model.guarantee import HOLDS, REACHABLE, Case, Claim, Method, Trip
from ebpd.model.travel import Road, requirements

ANYWHERE = "?:anywhere"  # the place that a trip leaves
Types = dict[str, frozenset[str]]  # for each term, all the declared types that its object may have


class Use(NamedTuple):
    """An operator with terms for its parameters."""

    operator: Operator
    args: Terms

    def bind(self, binding: Mapping[str, str]) -> "Use":
        return Use(self.operator, substitute(self.args, binding))

    @property
    def needs(self) -> list[Claim]:
        return [claim.bind(self._binding) for claim in requirements(self.operator)]

    @property
    def changes(self) -> list[Literal]:
        return [effect.bind(self._binding) for effect in self.operator.changes]

    @property
    def _binding(self) -> dict[str, str]:
        return dict(zip(self.operator.variables, self.args, strict=True))


class Draft(NamedTuple):
    """A method, with the literals that it makes true and that were not among its needs."""

    method: Method
    gives: tuple[Literal, ...]
    types: Types

    @property
    def spends(self) -> list[Literal]:
        """Its needs that no longer hold after it."""
        needs = self.method.needs.claims
        return [each.negated() for each in self.gives if Claim.holds(each.negated()) in needs]


def kinds(domain: Domain, types: Terms) -> frozenset[str]:
    return frozenset(kind for kind in domain.supertypes if domain.fits(kind, types))


def declared(domain: Domain, names: Iterable[str], types: Types) -> tuple[Parameter, ...]:
    """Each name with the most general of its types."""

    def highest(own: frozenset[str]) -> Terms:
        return tuple(sorted(k for k in own if len(domain.supertypes[k] & own) == 1)) or (OBJECT,)

    return tuple(Parameter(name, highest(types.get(name, frozenset()))) for name in names)


def types_in(domain: Domain, uses: Iterable[Use]) -> Types:
    types = {name: frozenset([kind]) for name, kind in domain.constants.items()}
    for operator, args in uses:
        for (_, own), name in zip(operator.parameters, args, strict=True):
            types[name] = kinds(domain, own).intersection(types.get(name, domain.supertypes))
    return types


def may_be_same(first: Terms, second: Terms, types: Types) -> bool:
    def may(a: str, b: str) -> bool:
        if a == b or a not in types or b not in types:
            return True
        return (is_variable(a) or is_variable(b)) and not types[a].isdisjoint(types[b])

    return all(map(may, first, second))


def matching(
    pattern: Atom, target: Atom, free: Collection[str], types: Types
) -> dict[str, str] | None:
    """The binding of `free` variables that turns the pattern into the target, if there is one."""
    if shape(pattern) != shape(target) or not may_be_same(pattern.args, target.args, types):
        return None
    binding = {a: b for a, b in zip(pattern.args, target.args, strict=True) if a in free}
    return binding if pattern.bind(binding) == target else None


def net_changes(uses: Iterable[Use]) -> list[Literal]:
    last = {atom: positive for use in uses for atom, positive in use.changes}
    return [Literal(*each) for each in last.items()]


def road_for(domain: Domain, roads: Iterable[Road], fact: Atom, types: Types) -> Road | None:
    """A road whose mover can be that of the fact."""
    for road in roads:
        own = {f"{n}:road": kinds(domain, each) for n, each in road.operator.parameters}
        here = tuple(f"{name}:road" for name in road.here.args)
        if shape(road.here) == shape(fact) and may_be_same(here, fact.args, types | own):
            return road
    return None


def trips_of(domain: Domain, roads: list[Road], uses: list[Use]) -> dict[Atom, Road]:
    """The preconditions to travel to: those of movers that the operators do not move themselves."""
    types, trips = types_in(domain, uses), {}
    changed = [atom for use in uses for atom, _ in use.changes]
    for tag, fact, positive in (claim for use in uses for claim in use.needs):
        if tag == HOLDS and positive and (road := road_for(domain, roads, fact, types)):
            movers = [road.mover(atom.args) for atom in changed if shape(atom) == shape(fact)]
            if road.mover(fact.args) not in movers:
                trips[fact] = road
    return trips


def regress(
    domain: Domain, roads: list[Road], goal: Literal, uses: list[Use], task: Terms
) -> Draft | None:
    """The operators with trips between them, and what must hold before. None if nothing will do.

    Two terms must differ where an earlier change would otherwise spoil a precondition.
    """
    types, trips = types_in(domain, uses), trips_of(domain, roads, uses)
    needs: list[Claim] = []
    actions: list[Atom | Trip] = []
    done: list[Literal] = []

    def require(literal: Literal) -> bool:
        for change in reversed(done):
            if change.atom == literal.atom:
                return change == literal
            if shape(change.atom) == shape(literal.atom) and change.positive != literal.positive:
                apart(change.atom.args, literal.atom.args)
        needs.append(Claim.holds(literal))
        return True

    def apart(first: Terms, second: Terms) -> None:
        pairs = [(a, b) for a, b in zip(first, second, strict=True) if b != a != ANYWHERE]
        if pairs and may_be_same(first, second, types):
            pair = max(pairs, key=lambda pair: sum(t in task or not is_variable(t) for t in pair))
            needs.append(Claim.same(min(pair), max(pair), False))

    for number, use in enumerate(uses):
        for fact in (claim.atom for claim in use.needs if claim.positive and claim.atom in trips):
            road = trips[fact]
            for atom, _ in net_changes(uses[:number]):
                if shape(atom) == shape(fact):
                    apart(road.mover(atom.args), road.mover(fact.args))
            left = Atom(fact.name, road.placed(road.mover(fact.args), ANYWHERE))
            if [e for e in done if e.atom == fact or e.atom == left][-1:] != [Literal(fact)]:
                needs.append(Claim(REACHABLE, fact))
                actions.append(Trip(fact))
                done += [Literal(left, False), Literal(fact)]
        for claim in use.needs:
            if claim.tag != HOLDS:
                needs.append(claim)
            elif not require(Literal(claim.atom, claim.positive)):
                return None
        actions.append(Atom(use.operator.name, use.args))
        done += use.changes
    gives = tuple(each for each in net_changes(uses) if Claim.holds(each) not in needs)
    if not require(goal) or not all(types.values()):
        return None
    terms = dict.fromkeys((*goal.atom.args, *(term for use in uses for term in use.args)))
    variables = [name for name in terms if is_variable(name) and name not in task]
    case = Case(declared(domain, variables, types), tuple(dict.fromkeys(needs)))
    return Draft(Method(goal, case, tuple(actions)), gives, types)
