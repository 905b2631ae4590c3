"""Taking steps on variables instead of objects, with helpers put in where a step needs them.

What a step needs and nothing has decided is assumed of the start, or else is left to a helper.
Nothing here is trusted: it only proposes runs, which Z3 then checks.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ebpd.model.atoms import STATIC, Atom, Literal, Template, fresh, is_variable, shape
from ebpd.model.domain import Domain, Operator
from ebpd.model.guarantee import HOLDS
from ebpd.model.numeric import ASSIGN, terms_compared
from ebpd.proving.drafts import Types, matching, may_be_alike, needs_of, types_in
from ebpd.proving.evidence import Evidence
from ebpd.proving.linking import Linker
from ebpd.proving.mutexes import Mutexes
from ebpd.proving.weakest import Ways
from ebpd.semantics.steps import Instance
from ebpd.semantics.travel import gates_to, is_free

_BEAM = 12  # how many runs are kept at a time
_DEEPEST = 3  # helpers of helpers
_MOST_OPTIONS = 3
_Chain = tuple[Literal, ...]  # the needs that helpers are under way for


@dataclass(frozen=True)
class Enactment:
    """`assumed` is what it asks of the start, and `now` what is so after its `uses`.

    Terms that are not `fixed` may yet be bound to others. `doubts` counts the assumptions of a
    kind that the demonstration did not start with, and `doubles` the second ones of a predicate.
    """

    types: Types
    fixed: frozenset[str]
    uses: tuple[Instance, ...] = ()
    assumed: Mapping[Atom, bool] = field(default_factory=dict)
    now: Mapping[Atom, bool] = field(default_factory=dict)
    binding: Mapping[str, str] = field(default_factory=dict)
    doubts: int = 0
    doubles: int = 0
    options: int = 0  # how many of its helpers it could have done without

    @property
    def cost(self) -> tuple[int, ...]:
        return self.doubts, self.doubles, self.options, len(self.uses)

    @property
    def spends(self) -> list[Literal]:
        return [Literal(*each) for each in self.assumed.items() if self.now[each[0]] != each[1]]

    def open_in(self, fact: Atom) -> set[str]:
        return {term for term in fact.args if is_variable(term)} - self.fixed

    def linked(self, link: Mapping[str, str]) -> "Enactment":
        binding = {name: link.get(term, term) for name, term in self.binding.items()}
        types = {b: self.types[a] & self.types.get(b, self.types[a]) for a, b in link.items()}
        return replace(self, binding={**binding, **link}, types=self.types | types)

    def assuming(self, literal: Literal) -> "Enactment":
        own, fixed = dict([literal]), self.fixed.union(literal.atom.args)
        return replace(self, assumed={**self.assumed, **own}, now={**self.now, **own}, fixed=fixed)


@dataclass(frozen=True)
class Rehearsal:
    """`is_optional` says whether a helper is tried for a need that could also be assumed.

    It is given the helper, the need, and how many helpers deep that is. `is_unseen` tells the facts
    that a problem like the demonstration does not start with. A `strict` one assumes no more facts.
    """

    domain: Domain
    ways: Ways
    helpers: Sequence[Operator]
    mutexes: Mutexes
    evidence: Evidence
    is_unseen: Callable[[Atom], bool]
    is_optional: Callable[[Operator, Literal, int], bool]
    strict: bool = False
    eager: bool = True  # an unlikely need is helped as well as assumed

    def runs(self, uses: list[Instance], start: Enactment) -> list[Enactment]:
        """The ways to take the steps, the likeliest first."""
        runs = [start]
        for number, use in enumerate(uses):
            runs = _best(
                new for run in runs for new in self._take(run, use, uses[number + 1 :], ())
            )
        return runs

    def setting(self, fact: Atom) -> list[Operator]:
        """The helpers, and the carriers that could make the fact true whatever is so now."""
        return [*self.helpers, *(each for each in self.ways.carriers if is_free(each, fact.name))]

    def helped(
        self,
        run: Enactment,
        wanted: Literal,
        later: Sequence[Instance],
        chain: _Chain,
        helpers: Iterable[Operator],
    ) -> Iterator[Enactment]:
        """The run, and then a helper that makes the literal true."""
        if len(chain) >= _DEEPEST or wanted in chain:
            return
        for operator in helpers:
            own = [
                a
                for a, sign in operator.changes
                if (shape(a), sign) == (shape(wanted.atom), wanted.positive)
            ]
            for atom in own:
                yield from self._with(run, operator, atom, wanted.atom, later, (*chain, wanted))

    def _with(
        self,
        run: Enactment,
        helper: Operator,
        own: Atom,
        wanted: Atom,
        later: Sequence[Instance],
        chain: _Chain,
    ) -> Iterator[Enactment]:
        """The run, and then the helper with its `own` atom as the wanted one."""
        taken = {*run.types, *run.fixed}
        use = Instance(helper, {name: fresh(name, taken) for name in helper.variables})
        types = run.types | types_in(self.domain, [use])
        link = matching(own.bind(use.binding), wanted, use.args, types)
        if link is not None and len(chain) <= _DEEPEST:
            start = self._agreed(replace(run, types=types).linked(link), use, later)
            yield from self._take(start, use, later, chain)

    def _agreed(self, run: Enactment, helper: Instance, later: Sequence[Instance]) -> Enactment:
        """A helper's robot is that of the step that it helps, and so are that robot's parts."""
        steps, use = [each.bind(run.binding) for each in later], helper.bind(run.binding)
        context = [*run.uses, *steps]
        if not (
            self.ways.roads
            or any(not self._changes(c.atom) and len(c.atom.args) == 2 for c in use.conditions)
        ):
            return run
        known = {*run.fixed, *(term for each in context for term in each.args)}
        linker = Linker(self.domain, use, list(run.uses), context, known)
        linker.share_movers(self.ways)
        linker.agree(self.evidence)
        return run.linked(linker.binding)

    def _take(
        self, run: Enactment, use: Instance, later: Sequence[Instance], chain: _Chain
    ) -> list[Enactment]:
        """One need's helper may undo another, so they are all gone through twice."""
        changing = [each for each in use.conditions if self._changes(each.atom)]
        trips = self.ways.trips([*run.uses, use], use)

        def turn(need: Literal) -> tuple[bool, ...]:
            """A carrier may change what the others link to, and they may say where a trip goes."""
            is_trip = need.atom in trips
            return (
                is_trip or not self.ways.carriers_of(need, use, run.uses),
                not need.positive,
                is_trip,
            )

        needs = sorted(changing, key=turn)
        steps = [use, *later]
        runs = list(self._refilled(run, steps)) or [run]
        for first, need in [(first, need) for first in (True, False) for need in needs]:
            runs = _best(new for old in runs for new in self._meet(old, need, steps, chain, first))
        return [new for old in runs if (new := self._applied(old, use.bind(old.binding)))]

    def _refilled(self, run: Enactment, steps: list[Instance]) -> Iterator[Enactment]:
        """Before a step that needs some of an amount and uses it up, a helper sets it anew."""
        use = steps[0].bind(run.binding)
        compared = {term for need in use.conditions for term in terms_compared(need.atom)}
        for kind, term, _ in (update.bind(use.binding) for update in use.operator.updates):
            for helper in self.helpers if kind != ASSIGN and term in compared else ():
                for own in (u.term for u in helper.updates if u.kind == ASSIGN):
                    start = replace(run, fixed=run.fixed.union(term.args))
                    yield from self._with(start, helper, own, term, steps, (Literal(term),))

    def _changes(self, fact: Atom) -> bool:
        return fact.name in self.domain.fluents and not isinstance(fact.name, Template)

    def _meet(
        self, run: Enactment, need: Literal, steps: Sequence[Instance], chain: _Chain, first: bool
    ) -> Iterator[Enactment]:
        """`steps` are the one that has the need, and those that are yet to come."""
        need, rest = need.bind(run.binding), [each.bind(run.binding) for each in steps]
        (fact, positive), everything = need, [*run.uses, *rest]
        if (truth := run.now.get(fact)) == positive:
            yield run
            return
        if positive and fact in self.ways.trips(everything, rest[0]):
            yield from self._travel(run, fact, steps, chain, first)
            return
        lone = _lone([fact, *(each.atom.bind(run.binding) for each in chain)], rest)
        links = list(self._links(run, fact, rest, lone)) if positive else []
        yield from map(run.linked, links)
        carrying = any(each.atom.name == fact.name for each in chain)
        carriers = [] if carrying else self.ways.carriers_of(need, rest[0], everything)
        possible = truth is None and not (
            positive and (self.strict or self._is_excluded(run, fact))
        )
        sure = any(run.types[a] == run.types[b] for link in links for a, b in link.items())
        if possible and not (sure or carriers):
            yield self._assumed(run, need)
        unlikely = positive and self.eager and (self.is_unseen(fact) or self._is_double(run, fact))
        run = replace(run, fixed=run.fixed | (run.open_in(fact) - lone))
        if carriers or (not links and (unlikely or not possible)):
            yield from self.helped(run, need, steps, chain, carriers or self.helpers)
        elif first and run.options < _MOST_OPTIONS:
            depth = len(chain) - (rest[0].operator in self.ways.carriers)
            chosen = [each for each in self.setting(fact) if self.is_optional(each, need, depth)]
            run = replace(run, options=run.options + 1)
            yield from replace(self, eager=False).helped(run, need, steps, chain, chosen)

    def _travel(
        self,
        run: Enactment,
        fact: Atom,
        steps: Sequence[Instance],
        chain: _Chain,
        first: bool,
    ) -> Iterator[Enactment]:
        """A mover that cannot move, or is needed where it is, stays if any place will do."""
        roads = self.ways.roads[shape(fact)]
        gates = [Literal(g.atom, g.positive) for g in gates_to(roads, fact) if g.tag == HOLDS]
        mover = roads[0].mover(fact.args)
        here = [
            a
            for a, so in run.now.items()
            if so and shape(a) == shape(fact) and roads[0].mover(a.args) == mover
        ]
        needed = any(Literal(each) in steps[0].bind(run.binding).conditions for each in here)
        if needed or any(run.now.get(gate.atom) == (not gate.positive) for gate in gates):
            for place in here:
                if (link := matching(fact, place, run.open_in(fact), run.types)) is not None:
                    yield run.linked(link)
                    return
        early = {each.atom.name for helper in self.helpers for each in helper.conditions}
        runs = [replace(run, fixed=run.fixed.union(fact.args))]
        for gate in sorted(
            filter(lambda g: self._changes(g.atom), gates),
            key=lambda gate: gate.atom.name not in early,
        ):
            runs = _best(new for old in runs for new in self._meet(old, gate, steps, chain, first))
        for each in runs:
            left = {a: so for a, so in each.now.items() if a in each.assumed or a not in here}
            yield replace(each, now={**left, **{a: False for a in here if a in left}, fact: True})

    def _links(
        self, run: Enactment, fact: Atom, steps: list[Instance], lone: set[str]
    ) -> Iterator[dict[str, str]]:
        """A step takes what earlier ones gave, the only fact that there can be, or a free hand."""
        free = run.open_in(fact)
        untyped = free and len(self.domain.supertypes) == 1
        needs = [c for each in (*run.uses, *steps) for c in needs_of(each)] if untyped else []
        for known in reversed(
            [a for a, so in run.now.items() if so and a.name == fact.name] if free else []
        ):
            link = matching(fact, known, free, run.types)
            if link and all(
                may_be_alike(self.domain, (a, needs), (b, needs)) for a, b in link.items()
            ):
                new = not run.assumed.get(known) and set(link.values()).isdisjoint(steps[0].args)
                spare = free <= lone and set(link.values()).isdisjoint(steps[0].args)
                if new or spare or self.mutexes.exclude(fact, known):
                    yield link

    def _is_excluded(self, run: Enactment, fact: Atom) -> bool:
        return any(so and self.mutexes.exclude(fact, known) for known, so in run.assumed.items())

    def _is_double(self, run: Enactment, fact: Atom) -> bool:
        """It would ask for one more of what the run has asked for already, such as a hand."""
        free, had = run.open_in(fact), (atom for atom, so in run.assumed.items() if so)
        return bool(free) and any(matching(fact, atom, free, run.types) for atom in had)

    def _assumed(self, run: Enactment, need: Literal) -> Enactment:
        doubts = run.doubts + (need.positive and self.is_unseen(need.atom))
        doubles = run.doubles + (need.positive and self._is_double(run, need.atom))
        return replace(run.assuming(need), doubts=doubts, doubles=doubles)

    def _applied(self, run: Enactment, use: Instance) -> Enactment | None:
        for need in use.conditions:
            if need.atom not in run.now and not self._changes(need.atom):
                if need.positive and self.strict and self._is_second(run, need.atom):
                    return None
                run = run.assuming(need)
            if run.now.get(need.atom) != need.positive:
                return None
        if not all(run.types.get(term, True) for term in use.args):
            return None
        now = {atom: so for atom, so in run.now.items() if atom not in dict(use.changes)}
        fixed = run.fixed.union(use.args)
        return replace(run, uses=(*run.uses, use), now=now | dict(use.changes), fixed=fixed)

    def _is_second(self, run: Enactment, fact: Atom) -> bool:
        """With it, a static relation would have two values for an object, as none had."""
        pairs = [a.args for a, so in run.assumed.items() if so and shape(a) == (fact.name, 2)]
        keys = [key for tag, name, key in self.evidence.keys if (tag, name) == (STATIC, fact.name)]
        return any(pair[key] == fact.args[key] for pair in pairs for key in keys)


def _lone(facts: list[Atom], steps: Sequence[Instance]) -> set[str]:
    """The terms of the first fact of which the steps need nothing but these facts."""
    others = [need.atom for use in steps for need in use.conditions if need.atom not in facts]
    return set(facts[0].args) - {term for atom in others for term in atom.args}


def _best(runs: Iterable[Enactment]) -> list[Enactment]:
    return sorted(runs, key=lambda run: run.cost)[:_BEAM]
