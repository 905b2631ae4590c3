"""The conditions that every guarantee has: each open goal has what some method needs, or soon will.

Nothing here is trusted: Z3 checks the result.
"""

from itertools import product

from ebpd.model.atoms import OBJECT, Atom, Literal, Shape, is_variable, shape
from ebpd.model.guarantee import Case, Claim, Clause, Precedence, Trip, is_open, variables_in
from ebpd.proving.drafts import Draft, Types, declared, kinds, matching
from ebpd.proving.evidence import Evidence
from ebpd.proving.naming import Namer, apart


class Needs:
    """`main` are the routines as they were shown. Only their goals wait for one another."""

    def __init__(
        self, namer: Namer, evidence: Evidence, main: list[Draft], extra: list[Draft]
    ) -> None:
        self._namer, self._drafts = namer, [*main, *extra]
        self._suppliers = [draft for draft in main if not draft.method.only_travels]
        self._forms: dict[object, Clause] = {}
        self._order: dict[tuple[Literal, ...], Precedence] = {}
        for draft in self._drafts:
            goal, (_, claims), _ = draft.method
            self._offer(goal, claims, draft.types)
            if draft in self._suppliers:
                self._wait(goal, claims, draft.types, claims)
        served = {_sign(draft.method.goal) for draft in self._drafts}
        for draft in self._suppliers:
            for given in draft.gives:
                if _sign(given) not in served and evidence.was_goal(given):
                    self._by_product(given, draft)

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
        return tuple(sorted(domain.fluents - lost - formed - set(domain.derived)))

    def _offer(self, goal: Literal, claims: tuple[Claim, ...], types: Types) -> None:
        """Add an option to the goal's form, whose arguments are all different variables."""
        namer, (predicate, terms) = self._namer, goal.atom
        anything = kinds(namer.domain, (OBJECT,))
        own = [types.get(term, anything) if is_variable(term) else anything for term in terms]
        if (key := (_sign(goal), *own)) not in self._forms:
            taken = set(namer.task)
            args = tuple(namer.name(term, types, taken) for term in terms)
            parameters = declared(namer.domain, args, dict(zip(args, own, strict=True)))
            form = Literal(Atom(predicate, args), goal.positive)
            self._forms[key] = Clause(Case(parameters, is_open(form)))
        premise, options = self._forms[key]
        pairs = list(zip(terms, premise.variables, strict=True))
        names = {term: name for term, name in pairs if namer.is_free(term)}
        same = [Claim.same(name, names.get(t, t)) for t, name in pairs if names.get(t) != name]
        rest = [term for term in variables_in(claims) if term not in names]
        names |= namer.names(rest, types, premise.variables)
        option = namer.case(claims, types, names, premise.variables)
        option = option._replace(claims=(*same, *option.claims))
        self._forms[key] = Clause(premise, tuple(dict.fromkeys((*options, option))))

    def _wait(
        self, goal: Literal, claims: tuple[Claim, ...], types: Types, left: tuple[Claim, ...]
    ) -> None:
        """Options in which a need among `left` is yet to be met by the method of another goal."""
        # A run that meets two goals is not waited for by either of them.
        served = {shape(claim.atom) for claim in left if claim.is_goal}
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
                    rest = self._supplied(claims, other, link, both)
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

    def _precede(self, earlier: Literal, later: Literal, types: Types) -> None:
        names = self._namer.names((*later.atom.args, *earlier.atom.args), types)
        numbers = {term: f"?:{number}" for number, term in enumerate(names)}
        key = earlier.bind(numbers), later.bind(numbers)
        self._order.setdefault(key, Precedence(earlier.bind(names), later.bind(names)))


def _sign(literal: Literal) -> tuple[Shape, bool]:
    return shape(literal.atom), literal.positive
