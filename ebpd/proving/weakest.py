"""What must hold before a run of operators, with trips between them, for all of it to apply."""

from collections.abc import Sequence
from typing import NamedTuple

from ebpd.model.atoms import Atom, Literal, Terms, is_variable, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.guarantee import DEFINED, HOLDS, REACHABLE, Case, Claim, ProvedMethod, Trip, is_open
from ebpd.model.numeric import (
    ASSIGN,
    SIGNS,
    Amount,
    Arithmetic,
    Comparison,
    comparison,
    replaced,
    sides,
    terms_compared,
    terms_in,
)
from ebpd.proving import drafts
from ebpd.proving.drafts import ANYWHERE, Draft, may_be_same, needs_of, types_in
from ebpd.proving.plain import action_of
from ebpd.semantics.regression import last_effects, regress
from ebpd.semantics.steps import Instance
from ebpd.semantics.travel import Roads, gates_to, is_free


def takes(domain: Domain, operator: Instance, own: Atom, fact: Atom, uses: list[Instance]) -> bool:
    """Whether the operator's atom `own` can be about the objects of a fact that `uses` need."""
    apart = {name: f"{name}:other" for name in operator.args}
    other, needs = operator.bind(apart), [claim for use in uses for claim in needs_of(use)]
    args = own.bind(apart).args
    return (
        shape(own) == shape(fact)
        and may_be_same(args, fact.args, types_in(domain, [*uses, other]))
        and all(
            drafts.may_be_alike(domain, (theirs, needs_of(other)), (ours, needs))
            for theirs, ours in list(zip(args, fact.args, strict=True))[:1]
            if len(args) > 1
        )
    )


class Ways(NamedTuple):
    """How things get to where a step needs them: by trips over `roads`, or by `carriers`.

    Those are operators that lead from any place to any other, and change more than a trip may.
    """

    domain: Domain
    roads: Roads
    carriers: tuple[Operator, ...] = ()

    def trips(self, uses: Sequence[Instance], use: Instance) -> list[Atom]:
        """The preconditions of `use` to travel to.

        The routine itself does not move their movers, and `use` does not need them to stand still.
        """
        changed = [
            a for each in uses if each.operator not in self.carriers for a, _ in each.changes
        ]
        found = []
        for fact, positive in use.conditions:
            if positive and (own := self.roads.get(shape(fact))):
                moved = [own[0].mover(atom.args) for atom in changed if shape(atom) == shape(fact)]
                shut = [gate._replace(positive=not gate.positive) for gate in gates_to(own, fact)]
                if own[0].mover(fact.args) not in moved and set(shut).isdisjoint(needs_of(use)):
                    roads = [(Instance(road.operator, {}), road.here) for road in own]
                    fits = (takes(self.domain, *road, fact, list(uses)) for road in roads)
                    found += [fact] if any(fits) else []
        return found

    def carriers_of(self, need: Literal, use: Instance, uses: Sequence[Instance]) -> list[Operator]:
        """Those that a need is left to, as the routine does not bring the like about itself."""
        own = [each for each in (*uses, use) if each.operator not in self.carriers]
        if not need.positive or any(need.atom.name in each.operator.exchanged for each in own):
            return []
        return [
            each
            for each in self.carriers
            if is_free(each, need.atom.name) and each != use.operator
            if any(
                sign and takes(self.domain, Instance(each, {}), a, need.atom, own)
                for a, sign in each.changes
            )
        ]

    def leads_to(self, need: Literal, use: Instance, uses: Sequence[Instance]) -> bool:
        return bool(need.atom in self.trips([*uses, use], use) or self.carriers_of(need, use, uses))


class Regression:
    """Two terms must differ where an earlier change would otherwise spoil a precondition."""

    def __init__(self, ways: Ways, task: Terms, uses: list[Instance]) -> None:
        self._domain, self._roads, self._task, self._uses = ways.domain, ways.roads, task, uses
        self._types = types_in(ways.domain, uses)
        self._needs: list[Claim] = []
        self._actions: list[Atom | Trip] = []
        self._done: list[Literal] = []
        self._amounts: dict[Atom, Amount] = {}  # those that have changed, from what they were
        self.is_possible = all(self._types.values())
        for number, use in enumerate(uses):
            for fact in ways.trips(uses, use):
                self._travel(fact, last_effects(uses[:number]))
            for claim in needs_of(use):
                self._require(claim)
            if use.operator in ways.carriers:
                arrivals = [a for a, sign in use.changes if sign and shape(a) in ways.roads]
                self._needs += [Claim(REACHABLE, fact) for fact in arrivals]
            self._actions.append(action_of(use))
            self._done += use.changes
            self._update(use)

    def _update(self, use: Instance) -> None:
        new = dict(self._amounts)
        for kind, term, amount in (each.bind(use.binding) for each in use.operator.updates):
            by = self._before(amount)
            new[term] = by if kind == ASSIGN else Arithmetic(SIGNS[kind], (new.get(term, term), by))
            self._needs += [Claim(DEFINED, each) for each in terms_in(new[term])]
        self._amounts = new

    def _before(self, amount: Amount) -> Amount:
        return replaced(amount, lambda term: self._amounts.get(term, term))

    def draft(self, goal: Literal, also: tuple[Claim, ...] = ()) -> Draft | None:
        """The method that meets the goal, and needs `also`. None if no state will do."""
        gives = tuple(e for e in last_effects(self._uses) if Claim.holds(e) not in self._needs)
        self._require(Claim.holds(goal))
        if not self.is_possible or Claim.holds(goal) in self._needs:
            return None
        terms = dict.fromkeys((*goal.atom.args, *(t for use in self._uses for t in use.args)))
        variables = [name for name in terms if is_variable(name) and name not in self._task]
        compared = [Claim(DEFINED, term) for c in self._needs for term in terms_compared(c.atom)]
        implied = {*is_open(goal), *compared}
        claims = tuple(c for c in dict.fromkeys((*self._needs, *also)) if c not in implied)
        needs = Case(drafts.declared(self._domain, variables, self._types), claims)
        return Draft(ProvedMethod(goal, needs, tuple(self._actions)), gives, self._types)

    def _travel(self, fact: Atom, changes: list[Literal]) -> None:
        roads = self._roads[shape(fact)]
        mover = roads[0].mover(fact.args)
        for atom, _ in changes:
            if shape(atom) == shape(fact):
                self._apart(roads[0].mover(atom.args), mover)
        left = Atom(fact.name, roads[0].placed(mover, ANYWHERE))
        if [each for each in self._done if each.atom in (fact, left)][-1:] != [Literal(fact)]:
            for claim in (Claim(REACHABLE, fact), *gates_to(roads, fact)):
                self._require(claim)
            self._actions.append(Trip(fact))
            self._done += [Literal(left, False), Literal(fact)]

    def _require(self, claim: Claim) -> None:
        tag, fact, wanted = claim
        if isinstance(fact.name, Comparison):
            earlier = comparison(fact.name.relation, *map(self._before, sides(fact)))
            claim = claim._replace(atom=earlier)
            if not any(terms_compared(earlier)):
                return
        elif tag == HOLDS:
            truth, threats, _ = regress(Literal(fact, wanted), self._done)
            for args in threats:
                self._apart(args, fact.args)
            if truth is not None:
                self.is_possible &= truth
                return
        self.is_possible &= claim._replace(positive=not wanted) not in self._needs
        self._needs.append(claim)

    def _apart(self, first: Terms, second: Terms) -> None:
        """One pair will do: by preference, one of the task's arguments or of constants."""
        pairs = [(a, b) for a, b in zip(first, second, strict=True) if b != a != ANYWHERE]
        if pairs and may_be_same(first, second, self._types):
            pair = max(
                pairs, key=lambda own: sum(t in self._task or not is_variable(t) for t in own)
            )
            self._needs.append(Claim.same(min(pair), max(pair), False))
