"""What must hold before a run of operators, with trips between them, for all of it to apply."""

from collections.abc import Mapping

from ebpd.model.atoms import Atom, Literal, Shape, Terms, is_variable, shape
from ebpd.model.domain import Domain
from ebpd.model.guarantee import HOLDS, REACHABLE, Case, Claim, ProvedMethod, Trip, is_open
from ebpd.proving import drafts
from ebpd.proving.drafts import ANYWHERE, Draft, may_be_same, needs_of, types_in
from ebpd.semantics.regression import last_effects, regress
from ebpd.semantics.steps import Instance
from ebpd.semantics.travel import Road, gates_to

Roads = Mapping[Shape, list[Road]]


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


def trips_of(domain: Domain, roads: Roads, uses: list[Instance], use: Instance) -> list[Atom]:
    """The preconditions of `use` to travel to.

    Their movers are not moved by the run itself, and `use` does not need them to stand still.
    """
    changed = [atom for each in uses for atom, _ in each.changes]
    found = []
    for tag, fact, positive in needs_of(use):
        if tag == HOLDS and positive and (own := roads.get(shape(fact))):
            moved = [own[0].mover(atom.args) for atom in changed if shape(atom) == shape(fact)]
            shut = [gate._replace(positive=not gate.positive) for gate in gates_to(own, fact)]
            if own[0].mover(fact.args) not in moved and set(shut).isdisjoint(needs_of(use)):
                fits = (
                    takes(domain, Instance(road.operator, {}), road.here, fact, uses)
                    for road in own
                )
                found += [fact] if any(fits) else []
    return found


class Regression:
    """Two terms must differ where an earlier change would otherwise spoil a precondition."""

    def __init__(self, domain: Domain, roads: Roads, task: Terms, uses: list[Instance]) -> None:
        self._domain, self._roads, self._task, self._uses = domain, roads, task, uses
        self._types = types_in(domain, uses)
        self._needs: list[Claim] = []
        self._actions: list[Atom | Trip] = []
        self._done: list[Literal] = []
        self.is_possible = all(self._types.values())
        for number, use in enumerate(uses):
            for fact in trips_of(domain, roads, uses, use):
                self._travel(fact, last_effects(uses[:number]))
            for claim in needs_of(use):
                self._require(claim)
            self._actions.append(Atom(use.operator.name, use.args))
            self._done += use.changes

    def draft(self, goal: Literal, also: tuple[Claim, ...] = ()) -> Draft | None:
        """The method that meets the goal, and needs `also`. None if no state will do."""
        gives = tuple(e for e in last_effects(self._uses) if Claim.holds(e) not in self._needs)
        self._require(Claim.holds(goal))
        if not self.is_possible or Claim.holds(goal) in self._needs:
            return None
        terms = dict.fromkeys((*goal.atom.args, *(t for use in self._uses for t in use.args)))
        variables = [name for name in terms if is_variable(name) and name not in self._task]
        claims = tuple(c for c in dict.fromkeys((*self._needs, *also)) if c not in is_open(goal))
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
        if tag == HOLDS:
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
