"""Binding an operator's open variables to what the operators before it have left.

A schema leaves them open so that the planner may choose. A proof is easier with one choice made.
"""

from collections.abc import Collection
from itertools import product

from ebpd.model.atoms import STATIC, Atom, Literal, is_variable, shape
from ebpd.model.domain import Domain
from ebpd.model.guarantee import HOLDS, Claim
from ebpd.proving.drafts import matching, may_be_alike, needs_of, types_in
from ebpd.proving.evidence import Evidence
from ebpd.proving.weakest import Ways
from ebpd.semantics.regression import last_effects
from ebpd.semantics.steps import Instance


class Linker:
    """Links `use`, which comes after `earlier` among `everything`. `known` terms stay."""

    def __init__(
        self,
        domain: Domain,
        use: Instance,
        earlier: list[Instance],
        everything: list[Instance],
        known: Collection[str],
    ) -> None:
        self._domain, self._use, self._known = domain, use, known
        self._types = types_in(domain, [*everything, use])
        self._all_needs = [claim for each in (*everything, use) for claim in needs_of(each)]
        self._had = [claim for each in earlier for claim in needs_of(each)]
        self._earlier = earlier
        self._changes = last_effects(earlier)[::-1]
        self._facts = [c.atom for c in needs_of(use) if c.tag == HOLDS and c.positive]
        self.binding: dict[str, str] = {}

    def take(self, restored: bool = True) -> None:
        """It takes what the earlier ones gave: with `restored`, also what they only put back."""
        given = [atom for atom, positive in self._changes if positive]
        given = [atom for atom in given if restored or not self._was_there(atom)]
        for fact in self._facts:
            self.binding |= next(iter(self._links(fact, given)), {})

    def finish(self) -> None:
        """It uses up what the earlier ones needed and left as it was, such as a held cup."""
        left = [
            c.atom for c in self._had if c.positive and Literal(c.atom, False) not in self._changes
        ]
        for fact in (each for each in self._facts if Literal(each, False) in self._use.changes):
            self.binding |= next(iter(self._links(fact, left)), {})

    def agree(self, evidence: Evidence) -> None:
        """Where a static fact had one value for an object, it is the value that others use."""
        others = [claim.atom for claim in self._all_needs if claim not in needs_of(self._use)]
        for fact, (tag, name, key) in product(self._facts, evidence.keys):
            keyed = (tag, name, 2) == (STATIC, *shape(fact))
            if keyed and fact.bind(self.binding).args[key] in self._known:
                self.binding |= next(iter(self._links(fact, others)), {})

    def share_movers(self, ways: Ways) -> None:
        """What it needs to be somewhere is what the others need to be somewhere."""
        others = [c.atom for c in self._all_needs if c.positive and c not in needs_of(self._use)]
        for fact, other in product(self._facts, others):
            if (roads := ways.roads.get(shape(fact))) and shape(other) == shape(fact):
                ours, theirs = (Atom("", roads[0].mover(each.args)) for each in (fact, other))
                self.binding |= next(iter(self._links(ours, [theirs])), {})

    def give_back(self) -> None:
        """It adds again what the earlier ones deleted, if that asks for nothing new."""
        taken = [atom for atom, positive in self._changes if not positive]
        for fact in (atom for atom, positive in self._use.changes if positive):
            needs = [claim.bind(self.binding) for claim in needs_of(self._use)]
            for link in self._links(fact, taken):
                if all(c.bind(link) in self._had for c in needs if c.bind(link) != c):
                    self.binding |= link
                    break

    def _was_there(self, fact: Atom) -> bool:
        """The earlier operators needed it before any of them added it."""
        for use in self._earlier:
            if Claim(HOLDS, fact) in needs_of(use) or Literal(fact) in use.changes:
                return Claim(HOLDS, fact) in needs_of(use)
        return False

    def _links(self, fact: Atom, targets: list[Atom]) -> list[dict[str, str]]:
        fact = fact.bind(self.binding)
        free = {term for term in fact.args if is_variable(term) and term not in self._known}
        links = [matching(fact, target, free, self._types) for target in targets]
        needs = self._all_needs
        return [
            link
            for link in links
            if link is not None
            if all(may_be_alike(self._domain, (a, needs), (b, needs)) for a, b in link.items())
        ]
