"""A run of operators over variables, and what it needs and changes as a whole.

Nothing here is trusted: it only proposes methods, which Z3 then checks.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from itertools import count
from typing import NamedTuple

from ebpd.model.atoms import EQUALITY, OBJECT, Atom, Literal, Parameter, Terms, is_variable, shape
from ebpd.model.domain import Domain
from ebpd.model.guarantee import ALLOTTED, HOLDS, Case, Claim, ProvedMethod
from ebpd.semantics.steps import Instance
from ebpd.semantics.travel import requirements

_MOST_TRIES = 300  # of matching one claim to another
ANYWHERE = "?:anywhere"  # the place that a trip leaves
Types = dict[str, frozenset[str]]  # for each term, all the declared types that its object may have


def needs_of(action: Instance) -> list[Claim]:
    return [claim.bind(action.binding) for claim in requirements(action.operator)]


class Draft(NamedTuple):
    """A method, with the literals that it makes true and that were not among its needs."""

    method: ProvedMethod
    gives: tuple[Literal, ...]
    types: Types

    @property
    def spends(self) -> list[Literal]:
        """Its needs that no longer hold after it."""
        needs = self.method.needs.claims
        return [each.negated() for each in self.gives if Claim.holds(each.negated()) in needs]

    @property
    def shared(self) -> list[Literal]:
        """What it uses up that is neither about its goal's objects nor swapped for the like."""
        own = set(self.method.goal.atom.args)
        swapped = {atom.name for atom, positive in self.gives if positive}
        spent = [each for each in self.spends if each.positive and each.atom.name not in swapped]
        return [each for each in spent if own.isdisjoint(each.atom.args)]

    def allotting(self) -> "Draft":
        """The method, with one object of each fact that it shares set aside for its goal."""
        goal, needs, _ = self.method
        facts = [[t for t in atom.args if t in needs.variables] for atom, _ in self.shared]
        uses = Counter(term for terms in facts for term in terms)
        things = dict.fromkeys(max(terms, key=uses.__getitem__) for terms in facts if terms)
        shares = [Claim(ALLOTTED, Atom(goal.atom.name, (*goal.atom.args, t))) for t in things]
        needs = needs._replace(claims=(*needs.claims, *shares))
        return self._replace(method=self.method._replace(needs=needs))


def kinds(domain: Domain, types: Terms) -> frozenset[str]:
    return frozenset(kind for kind in domain.supertypes if domain.fits(kind, types))


def declared(domain: Domain, names: Iterable[str], types: Types) -> tuple[Parameter, ...]:
    """Each name with the most general of its types."""

    def highest(own: frozenset[str]) -> Terms:
        return tuple(sorted(k for k in own if len(domain.supertypes[k] & own) == 1)) or (OBJECT,)

    return tuple(Parameter(name, highest(types.get(name, frozenset()))) for name in names)


def types_in(domain: Domain, uses: Iterable[Instance]) -> Types:
    types = {name: frozenset([kind]) for name, kind in domain.constants.items()}
    for use in uses:
        for (_, own), name in zip(use.operator.parameters, use.args, strict=True):
            types[name] = kinds(domain, own).intersection(types.get(name, domain.supertypes))
    return types


def may_be_same(first: Terms, second: Terms, types: Types) -> bool:
    def may(a: str, b: str) -> bool:
        if a == b or a not in types or b not in types:
            return True
        return (is_variable(a) or is_variable(b)) and not types[a].isdisjoint(types[b])

    return all(map(may, first, second))


def may_be_alike(domain: Domain, *terms: tuple[str, Iterable[Claim]]) -> bool:
    """In an untyped domain, the unary static facts among claims tell a parcel from a truck."""
    first, second = (
        {c.atom.name for c in claims if c.positive and c.atom.args == (term,)} - domain.fluents
        for term, claims in terms
    )
    typed = len(domain.supertypes) > 1
    return typed or not first or not second or not first.isdisjoint(second)


def matching(
    pattern: Atom, target: Atom, free: Collection[str], types: Types
) -> dict[str, str] | None:
    """The binding of `free` variables that turns the pattern into the target, if there is one."""
    if shape(pattern) != shape(target) or not may_be_same(pattern.args, target.args, types):
        return None
    binding = {a: b for a, b in zip(pattern.args, target.args, strict=True) if a in free}
    return binding if pattern.bind(binding) == target else None


def covers(general: Case, special: Case, binding: dict[str, str], domain: Domain) -> bool:
    """Whatever meets the special case meets the general one, with variables bound as given.

    The claim with the fewest matches is matched first, and the search gives up if it is long.
    """
    ours, theirs, tries = dict(general.parameters), dict(special.parameters), count()
    targets = dict.fromkeys((*special.claims, *map(_mirrored, special.claims)))

    def fits(name: str, term: str) -> bool:
        given = theirs.get(term) or (domain.constants.get(term, OBJECT),)
        return (
            all(domain.fits(kind, ours[name]) for kind in given) if name in ours else name == term
        )

    def links(claim: Claim) -> Iterator[dict[str, str]]:
        for other in (
            t for t in targets if (t.tag, shape(t.atom)) == (claim.tag, shape(claim.atom))
        ):
            link = dict(zip(claim.atom.args, other.atom.args, strict=True))
            if claim.bind(link) == other and all(map(fits, link, link.values())):
                yield link

    def extends(link: dict[str, str], left: list[list[dict[str, str]]]) -> bool:
        left = [[o for o in own if all(link.get(n, t) == t for n, t in o.items())] for own in left]
        left.sort(key=len)
        return not left or any(
            next(tries) < _MOST_TRIES and extends(each, left[1:]) for each in left[0]
        )

    typed = all(map(fits, binding, binding.values()))
    return typed and extends(binding, [list(links(claim)) for claim in general.claims])


def _mirrored(claim: Claim) -> Claim:
    is_same = (claim.tag, claim.atom.name) == (HOLDS, EQUALITY)
    return claim._replace(atom=Atom(EQUALITY, claim.atom.args[::-1])) if is_same else claim


def serves_all_of(general: ProvedMethod, special: ProvedMethod, domain: Domain) -> bool:
    """Wherever the special method applies, so does the general one."""
    binding = dict(zip(general.goal.atom.args, special.goal.atom.args, strict=False))
    same = general.goal.bind(binding) == special.goal
    return same and covers(general.needs, special.needs, binding, domain)


def widest(methods: list[ProvedMethod], domain: Domain) -> list[ProvedMethod]:
    """Those that apply somewhere that no other does. Of two that are alike, the first."""
    kept: list[ProvedMethod] = []
    for method in methods:
        if not any(serves_all_of(each, method, domain) for each in kept):
            kept = [*(each for each in kept if not serves_all_of(method, each, domain)), method]
    return kept
