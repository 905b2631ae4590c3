"""The conditions to try: what each open goal needs, and what keeps goals out of each other's way.

Nothing here is trusted. Z3 checks the result, and what the proof does without is then dropped.
"""

from collections.abc import Iterator
from itertools import combinations, product
from typing import NamedTuple

from ebpd.model.atoms import END, Atom, Literal, Terms, fresh, is_variable, shape
from ebpd.model.domain import OBJECT, Domain
from ebpd.model.guarantee import (
    GOAL,
    HOLDS,
    Before,
    Case,
    Claim,
    Clause,
    Trip,
    is_open,
    variables_in,
)
from ebpd.proving.drafts import ANYWHERE, Draft, Types, declared, kinds, matching, may_be_same
from ebpd.proving.evidence import Evidence


class _Form(NamedTuple):
    """Open goals of one predicate and types, and the states from which they can be served."""

    goal: Literal
    types: Types
    options: dict[Case, None]


class Proposer:
    """`main` are the routines as they were shown."""

    def __init__(self, domain: Domain, task: Terms, evidence: Evidence, main: list[Draft]) -> None:
        self._domain, self._task, self._evidence, self._main = domain, task, evidence, main
        self._suppliers = [d for d in main if not d.method.only_travels]
        self._forms: dict[object, _Form] = {}
        self.order: dict[Before, None] = {}

    def needs(self, extra: list[Draft]) -> list[Clause]:
        """For each form of goal: if it is open, it has what some method needs, or soon will."""
        for draft in (*self._main, *extra):
            goal, (_, claims), _ = draft.method
            self._offer(goal, claims, draft.types)
            if draft in self._suppliers:
                self._wait(goal, claims, draft.types, list(claims))
        served = {(shape(form.goal.atom), form.goal.positive) for form in self._forms.values()}
        for draft in self._suppliers:
            for given in draft.gives:
                own = (shape(given.atom), given.positive)
                if own not in served and self._evidence.was_goal(given):
                    self._by_product(given, draft)
        return [
            Clause(self._case(is_open(goal), types, ()), tuple(options))
            for goal, types, options in self._forms.values()
        ]

    def lasting(self, drafts: list[Draft]) -> tuple[str, ...]:
        """The predicates that some method changes and puts back, or only adds to."""
        lost = {atom.name for draft in drafts for atom, positive in draft.gives if not positive}
        trips = [a for draft in drafts for a in draft.method.actions if isinstance(a, Trip)]
        lost |= {trip.fact.name for trip in trips}
        formed = {form.goal.atom.name for form in self._forms.values()}
        return tuple(sorted(self._domain.fluents - lost - formed - set(self._domain.derived)))

    def _offer(self, goal: Literal, claims: tuple[Claim, ...], types: Types) -> None:
        """Add an option to the goal's form, whose arguments are all different variables."""
        everything = kinds(self._domain, (OBJECT,))
        own = [
            types.get(term, everything) if is_variable(term) else everything
            for term in goal.atom.args
        ]
        key = (shape(goal.atom), goal.positive, *own)
        if key not in self._forms:
            taken = set(self._task)
            args = tuple(fresh(_stem(term), taken) for term in goal.atom.args)
            atom = Atom(goal.atom.name, args)
            self._forms[key] = _Form(
                goal._replace(atom=atom), dict(zip(args, own, strict=True)), {}
            )
        form = self._forms[key]
        pairs = list(zip(goal.atom.args, form.goal.atom.args, strict=True))
        names = {term: name for term, name in pairs if self._is_free(term)}
        same = [Claim.same(name, names.get(t, t)) for t, name in pairs if names.get(t) != name]
        taken = {*self._task, *form.goal.atom.args}
        for term in filter(self._is_free, variables_in(claims)):
            names[term] = names.get(term) or fresh(_stem(term), taken)
        renamed = {names.get(term, term): each for term, each in types.items() if term in names}
        claims = (*same, *(claim.bind(names) for claim in claims))
        form.options[self._case(claims, renamed, form.goal.atom.args)] = None

    def _wait(
        self, goal: Literal, claims: tuple[Claim, ...], types: Types, left: list[Claim]
    ) -> None:
        """Options in which a need among `left` is yet to be met by the method of another goal."""
        # A run that meets two goals is not waited for by either of them.
        served = {shape(claim.atom) for claim in left if claim.is_goal}
        suppliers = [each for each in self._suppliers if shape(each.method.goal.atom) not in served]
        for other in (self._apart(each, claims) for each in suppliers):
            variables = other.method.needs.variables
            for (number, need), given in product(enumerate(left), other.gives):
                both = types | other.types
                link = matching(given.atom, need.atom, variables, both)
                if (
                    link is None
                    or Claim.holds(given).bind(link) != need
                    or shape(given.atom) in served
                ):
                    continue
                earlier = other.method.goal.bind(link)
                free = set(earlier.atom.args) - set(goal.atom.args)
                itself = matching(earlier.atom, goal.atom, free, both) is not None
                if itself or set(link).isdisjoint(other.method.goal.atom.args):
                    continue
                rest = self._supplied(claims, other, link, both)
                self._precede(earlier, goal)
                self._offer(goal, rest, both)
                self._wait(goal, rest, both, [each for each in left[number:] if each in rest])

    def _by_product(self, given: Literal, draft: Draft) -> None:
        """A goal that has no routine, and is met by that of another goal."""
        other = self._apart(draft, (Claim.holds(given),))
        own = other.gives[draft.gives.index(given)]
        link = dict(zip(own.atom.args, given.atom.args, strict=True))
        types = draft.types | other.types
        self._offer(given, self._supplied((Claim.holds(given),), other, link, types), types)
        taken = set(self._task)
        pattern = Atom(given.atom.name, tuple(fresh(_stem(t), taken) for t in given.atom.args))
        self._precede(other.method.goal, given._replace(atom=pattern))

    def _supplied(
        self, claims: tuple[Claim, ...], other: Draft, link: dict[str, str], types: Types
    ) -> tuple[Claim, ...]:
        """The claims, with those that `other` gives replaced by its goal's being open."""
        goal, needs, _ = other.method
        for need, given in product(claims, other.gives):
            free = set(needs.variables) - set(link) - set(goal.atom.args)
            more = matching(given.atom.bind(link), need.atom, free, types)
            if more and Claim.holds(given).bind(link).bind(more) == need:
                link = link | more
        gone = [Claim.holds(given).bind(link) for given in other.gives]
        known = {*link, *goal.atom.args}
        ties = [
            claim.bind(link)
            for claim in needs.claims
            if known.issuperset(claim.atom.args) and len(claim.atom.args) > 1
            if not (set(link) - set(goal.atom.args) - set(self._task)).isdisjoint(claim.atom.args)
        ]
        return (*(c for c in claims if c not in gone), *is_open(goal.bind(link)), *ties)

    def _precede(self, earlier: Literal, later: Literal) -> None:
        taken = set(self._task)
        terms = dict.fromkeys((*later.atom.args, *earlier.atom.args))
        names = {term: fresh(_stem(term), taken) for term in terms if self._is_free(term)}
        rule = Before(earlier.bind(names), later.bind(names))
        if not any(_alike(rule, known) for known in self.order):
            self.order[rule] = None

    def spares(self) -> list[Clause]:
        """Conditions that the proof may or may not need, the least welcome first."""
        found: dict[object, Clause] = {}
        for claims, types in (*self._keys(), *self._kinds(), *self._rivals(), *self._conflicts()):
            taken = set(self._task)
            names = {t: fresh(_stem(t), taken) for t in variables_in(claims) if self._is_free(t)}
            renamed = {name: types[term] for term, name in names.items() if term in types}
            case = self._case(tuple(claim.bind(names) for claim in claims), renamed, ())
            numbers = {name: f"?{number}" for number, name in enumerate(case.variables)}
            key = (
                *(claim.bind(numbers) for claim in case.claims),
                *(p[1] for p in case.parameters),
            )
            found.pop(key, None)
            found[key] = Clause(case)
        return list(found.values())

    def _keys(self) -> Iterator[tuple[tuple[Claim, ...], Types]]:
        """At most one: binary predicates that were functional or injective in the demonstration."""
        claims = {
            (claim.tag, *shape(claim.atom)): claim
            for draft in self._main
            for claim in (*draft.method.needs.claims, Claim.wanted(draft.method.goal))
        }
        for tag, name, key in sorted(self._evidence.keys, key=lambda each: -each[2]):
            if (own := GOAL if tag == END else HOLDS, name, 2) in claims:
                first = Claim(own, Atom(name, ("?x", "?y")))
                second = first.bind({first.atom.args[1 - key]: "?z"})
                yield (first, second, Claim.same(first.atom.args[1 - key], "?z", False)), {}

    def _kinds(self) -> Iterator[tuple[tuple[Claim, ...], Types]]:
        """Never both: the unary static predicates that stand for types."""
        claims = [claim for draft in self._main for claim in draft.method.needs.claims]
        unary = [c.atom for c in claims if c.tag == HOLDS and c.positive and len(c.atom.args) == 1]
        for pair in combinations(sorted({atom.name for atom in unary} - self._domain.fluents), 2):
            if not self._evidence.held_together(*pair):
                yield tuple(Claim(HOLDS, Atom(name, ("?x",))) for name in pair), {}

    def _rivals(self) -> Iterator[tuple[tuple[Claim, ...], Types]]:
        """No two goals need a fact that one of them uses up, where that fact ties them together."""
        for draft, rival in product(self._main, repeat=2):
            other = self._apart(rival, draft.method.needs.claims)
            types = draft.types | other.types
            for spent, need in product(draft.spends, other.method.needs.claims):
                link = matching(need.atom, spent.atom, other.method.needs.variables, types)
                if link is not None and need.bind(link) == Claim.holds(spent):
                    yield from self._exclusive(
                        draft.method.goal, other.method.goal.bind(link), types
                    )

    def _conflicts(self) -> Iterator[tuple[tuple[Claim, ...], Types]]:
        """No goal is undone by the method of another."""
        for draft, form in product(self._main, self._forms.values()):
            for given in draft.gives:
                undone = given.negated()
                if (shape(undone.atom), undone.positive) == (
                    shape(form.goal.atom),
                    form.goal.positive,
                ):
                    own = tuple(f"{term}:form" for term in form.goal.atom.args)
                    theirs = dict(zip(own, form.types.values(), strict=True))
                    if may_be_same(undone.atom.args, own, draft.types | theirs):
                        goal = draft.method.goal
                        yield from self._exclusive(
                            goal, undone, draft.types, ANYWHERE in undone.atom.args
                        )

    def _exclusive(
        self, first: Literal, second: Literal, types: Types, tied: bool = False
    ) -> Iterator[tuple[tuple[Claim, ...], Types]]:
        """They are not two goals. Unless they share an object, that would rule out nearly all."""
        if tied or any(self._is_free(t) and t in second.atom.args for t in first.atom.args):
            both = Claim.wanted(first), Claim.wanted(second)
            if (shape(first.atom), first.positive) != (shape(second.atom), second.positive):
                yield both, types
                return
            pairs = [
                (a, b) for a, b in zip(first.atom.args, second.atom.args, strict=True) if a != b
            ]
            for a, b in pairs:
                twin = {b: types[a]} if b == ANYWHERE and a in types else {}
                named = {ANYWHERE: f"{a}:other"}
                claims = (*both, Claim.same(a, b, False))
                yield (
                    tuple(c.bind(named) for c in claims),
                    types | {named.get(t, t): k for t, k in twin.items()},
                )

    def _apart(self, draft: Draft, claims: tuple[Claim, ...]) -> Draft:
        """The draft, with variables that are not those of the claims or of any other draft."""
        taken = set(variables_in(claims))
        names = {name: fresh(f"{name}:other", taken) for name in draft.method.needs.variables}
        return Draft(
            draft.method.bind(names),
            tuple(given.bind(names) for given in draft.gives),
            {names.get(term, term): own for term, own in draft.types.items()},
        )

    def _case(self, claims: tuple[Claim, ...], types: Types, bound: Terms) -> Case:
        names = [name for name in variables_in(claims) if self._is_free(name) and name not in bound]
        return Case(declared(self._domain, names, types), tuple(dict.fromkeys(claims)))

    def _is_free(self, term: str) -> bool:
        return is_variable(term) and term not in self._task


def _stem(term: str) -> str:
    """A variable's name without its numbers, or a variable's name for an object."""
    name = term.lstrip("?_").partition(":")[0].partition(".")[0].rstrip("0123456789")
    return f"?{name or 'x'}"


def _alike(first: Before, second: Before) -> bool:
    def pattern(rule: Before) -> tuple[Literal, ...]:
        terms = dict.fromkeys(filter(is_variable, (*rule.earlier.atom.args, *rule.later.atom.args)))
        return tuple(goal.bind({t: f"?{n}" for n, t in enumerate(terms)}) for goal in rule)

    return pattern(first) == pattern(second)
