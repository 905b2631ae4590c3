"""The conditions that every guarantee has: each open goal has what some method needs, or soon will.

Nothing here is trusted: Z3 checks the result.
"""

from collections.abc import Sequence
from itertools import product

from ebpd.model.atoms import OBJECT, Atom, Literal, Shape, is_variable, shape
from ebpd.model.guarantee import (
    HOLDS,
    Case,
    Claim,
    Clause,
    Nested,
    Precedence,
    Trip,
    is_open,
    nested,
    variables_in,
)
from ebpd.proving.drafts import Draft, Types, covers, declared, kinds, matching
from ebpd.proving.evidence import Evidence
from ebpd.proving.naming import Namer, apart


class Needs:
    """`main` are the routines as they were shown. Only their goals wait for one another.

    Goals like those that are `standing` may be asked for if they hold from the start. A stage
    has None, as its goals are only those of its methods.
    """

    def __init__(
        self,
        namer: Namer,
        evidence: Evidence,
        main: list[Draft],
        extra: list[Draft],
        standing: Sequence[Literal] | None,
    ) -> None:
        self._namer, self._drafts = namer, [*main, *extra]
        self._suppliers = [draft for draft in main if not draft.method.only_travels]
        self._forms: dict[object, Clause] = {}
        self._order: dict[Precedence, Precedence] = {}
        for first, second in product(self._suppliers, repeat=2):
            self._spare(first, apart(second, first.method.needs.claims))
        for draft in self._drafts:
            goal, (_, claims), _ = draft.method
            claims = tuple(self._awaiting(claim, goal, draft.types) for claim in claims)
            self._offer(goal, claims, draft.types)
            if draft in self._suppliers:
                self._wait(goal, claims, draft.types, claims)
        served = {_sign(draft.method.goal) for draft in self._drafts}
        for draft in self._suppliers if standing is not None else ():
            for given in draft.gives:
                if _sign(given) not in served and evidence.was_goal(given):
                    self._by_product(given, draft)
        for draft in self._suppliers:
            self._follow(draft, evidence)
        formed = {_sign(clause.goal) for clause in self.clauses if clause.goal}
        for goal in standing or ():
            if _sign(goal) not in formed and goal.atom.name not in self.lasting:
                self._form(goal, {})

    @property
    def clauses(self) -> tuple[Clause, ...]:
        """One for each form of goal."""
        return tuple(self._forms.values())

    @property
    def order(self) -> tuple[Precedence, ...]:
        return tuple(self._order.values())

    @property
    def lasting(self) -> tuple[str, ...]:
        """The other predicates that change, but of which no method leaves a fact deleted."""
        domain, drafts = self._namer.domain, self._drafts
        lost = {atom.name for draft in drafts for atom, positive in draft.gives if not positive}
        lost |= {
            a.fact.name for draft in drafts for a in draft.method.actions if isinstance(a, Trip)
        }
        formed = {clause.goal.atom.name for clause in self.clauses if clause.goal}
        return tuple(
            sorted(
                (domain.fluents & domain.predicates_named.keys())
                - lost
                - formed
                - set(domain.derived)
            )
        )

    def _form(self, goal: Literal, types: Types) -> object:
        """The key of the goal's form, whose arguments are all different variables."""
        namer, (predicate, terms) = self._namer, goal.atom
        anything = kinds(namer.domain, (OBJECT,))
        own = [types.get(term, anything) if is_variable(term) else anything for term in terms]
        if (key := (_sign(goal), *own)) not in self._forms:
            taken = set(namer.task)
            args = tuple(namer.name(term, types, taken) for term in terms)
            parameters = declared(namer.domain, args, dict(zip(args, own, strict=True)))
            form = Literal(Atom(predicate, args), goal.positive)
            self._forms[key] = Clause(Case(parameters, is_open(form)))
        return key

    def _offer(self, goal: Literal, claims: tuple[Claim, ...], types: Types) -> None:
        """Add an option to the goal's form."""
        namer, terms = self._namer, goal.atom.args
        premise, options = self._forms[key := self._form(goal, types)]
        pairs = list(zip(terms, premise.variables, strict=True))
        names = {term: name for term, name in pairs if namer.is_free(term)}
        same = [Claim.same(name, names.get(t, t)) for t, name in pairs if names.get(t) != name]
        rest = [term for term in variables_in(claims) if term not in names]
        names |= namer.names(rest, types, premise.variables)
        option = namer.case(claims, types, names, premise.variables)
        option = option._replace(claims=(*same, *option.claims))
        same_terms = {term: term for term in premise.variables}
        if not any(covers(each, option, same_terms, namer.domain) for each in options):
            options = tuple(o for o in options if not covers(option, o, same_terms, namer.domain))
            self._forms[key] = Clause(premise, (*options, option))

    def _wait(
        self, goal: Literal, claims: tuple[Claim, ...], types: Types, left: tuple[Claim, ...]
    ) -> None:
        """Options in which a need among `left` is yet to be met by the method of another goal."""
        # A run that meets two goals is not waited for by either, nor is a later goal.
        served = {shape(claim.atom) for claim in left if claim.is_goal}
        served |= {
            shape(r.later.atom)
            for r in self.order
            if _sign(r.earlier) == _sign(goal) != _sign(r.later)
        }
        suppliers = [each for each in self._suppliers if shape(each.method.goal.atom) not in served]
        for other in (apart(each, claims) for each in suppliers):
            both, theirs = types | other.types, other.method.goal
            for (number, need), given in product(enumerate(left), other.gives):
                link = matching(given.atom, need.atom, other.method.needs.variables, both)
                if not link or Claim.holds(given).bind(link) != need or shape(need.atom) in served:
                    continue
                earlier = theirs.bind(link)
                free = set(earlier.atom.args) - set(goal.atom.args)
                itself = matching(earlier.atom, goal.atom, free, both) is not None
                if not itself and not set(link).isdisjoint(theirs.atom.args):
                    rest = self._loosened(
                        self._supplied(claims, other, link, both), other, goal, both
                    )
                    self._precede(earlier, goal, both)
                    self._offer(goal, rest, both)
                    self._wait(goal, rest, both, tuple(c for c in left[number:] if c in rest))

    def _by_product(self, given: Literal, draft: Draft) -> None:
        """A goal that has no routine, and is met by that of another goal. It comes after those."""
        other = apart(draft, [Claim.holds(given)])
        own = other.gives[draft.gives.index(given)]
        link = dict(zip(own.atom.args, given.atom.args, strict=True))
        types = draft.types | other.types
        self._offer(given, self._supplied((Claim.holds(given),), other, link, types), types)
        args = tuple(f"?{term.lstrip('?')}:{n}" for n, term in enumerate(given.atom.args))
        self._precede(other.method.goal, given._replace(atom=Atom(given.atom.name, args)), types)

    def _supplied(
        self, claims: tuple[Claim, ...], other: Draft, link: dict[str, str], types: Types
    ) -> tuple[Claim, ...]:
        """The claims, with those that `other` gives replaced by its goal's being open.

        Where its goal does not say to which objects it will give them, those of its needs do.
        """
        goal, needs, _ = other.method
        for need, given in product(claims, other.gives):
            free = set(needs.variables) - set(link) - set(goal.atom.args)
            more = matching(given.atom.bind(link), need.atom, free, types)
            if more and Claim.holds(given).bind(link).bind(more) == need:
                link = link | more
        gone = [Claim.holds(given).bind(link) for given in other.gives]
        unsaid = set(link) - set(goal.atom.args) - set(self._namer.task)
        ties = [
            claim.bind(link)
            for claim in needs.claims
            if len(claim.atom.args) > 1 and not unsaid.isdisjoint(claim.atom.args)
            if {*link, *goal.atom.args}.issuperset(claim.atom.args)
        ]
        return (*(c for c in claims if c not in gone), *is_open(goal.bind(link)), *ties)

    def _loosened(
        self, claims: tuple[Claim, ...], other: Draft, goal: Literal, types: Types
    ) -> tuple[Claim, ...]:
        """Where a tower will stand is not known until its base does, so any place must do."""
        given = {shape(atom) for atom, positive in other.gives if positive}
        waited = {term for claim in claims if claim.is_goal for term in claim.atom.args}
        ties = [c for c in claims if c.tag == HOLDS and shape(c.atom) in given]
        ties = [c for c in ties if not (waited - set(goal.atom.args)).isdisjoint(c.atom.args)]
        places = set(filter(self._namer.is_free, variables_in(ties))) - waited - set(goal.atom.args)
        return tuple(claim for claim in claims if places.isdisjoint(claim.atom.args))

    def _awaiting(self, claim: Claim, goal: Literal, types: Types) -> Claim:
        """What must hold of all the goal's predecessors may be goals that come before it."""
        if not isinstance(claim.atom.name, Nested):
            return claim
        premise, options = claim.atom.name.about(claim.atom.args)
        given = tuple(each.atom for each in premise.claims if each.positive and each.tag == HOLDS)
        if [(o.parameters, len(o.claims)) for o in options] != [((), 1)] or not given:
            return claim
        earlier = Literal(options[0].claims[0].atom, options[0].claims[0].positive)
        served = _sign(earlier) in [_sign(each.method.goal) for each in self._suppliers]
        if not served or any(fact.name in self._namer.domain.fluents for fact in given):
            return claim
        own = {name: kinds(self._namer.domain, each) for name, each in premise.parameters}
        self._precede(earlier, goal, types | own, given)
        return nested(Clause(premise, (*options, Case((), (Claim.wanted(earlier),)))))

    def _spare(self, first: Draft, second: Draft) -> None:
        """A goal comes before one that uses up what it needs, unless that is mutual."""
        goal, needs, _ = second.method
        for spent, need in product((*first.spends, first.method.goal.negated()), needs.claims):
            link = matching(
                need.atom, spent.atom, needs.variables, both := first.types | second.types
            )
            if link is not None and need.bind(link) == Claim.holds(spent):
                earlier, later = goal.bind(link), first.method.goal
                mutual = any(
                    Claim.holds(each.bind(link)) in first.method.needs.claims
                    for each in second.spends
                )
                free = set(earlier.atom.args) - set(later.atom.args)
                itself = (
                    earlier.positive == later.positive
                    and matching(earlier.atom, later.atom, free, both) is not None
                )
                if not (mutual or itself):
                    self._precede(earlier, later, both)

    def _follow(self, draft: Draft, evidence: Evidence) -> None:
        """A method that builds on a met goal, along a static order, serves goals in that order."""
        goal, (_, claims), _ = draft.method
        facts = [claim.atom for claim in claims if claim.tag == HOLDS and claim.positive]
        for met, tie in product(facts, repeat=2):
            alike = goal.positive and shape(met) == shape(goal.atom) and len(met.args) == 1
            if (
                alike
                and tie.name in evidence.acyclic
                and {*tie.args} == {*met.args, *goal.atom.args}
            ):
                self._precede(Literal(met), goal, draft.types, (tie,))

    def _precede(
        self, earlier: Literal, later: Literal, types: Types, given: tuple[Atom, ...] = ()
    ) -> None:
        terms = [term for atom in (later.atom, earlier.atom, *given) for term in atom.args]
        rule, names = Precedence(earlier, later, given), self._namer.names(terms, types)
        numbers = {term: f"?:{number}" for number, term in enumerate(names)}
        self._order.setdefault(rule.bind(numbers), rule.bind(names))


def _sign(literal: Literal) -> tuple[Shape, bool]:
    return shape(literal.atom), literal.positive
