"""A move as TVLA actions: markers to focus on, a precondition, updates, and flags to raise."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence

from ebpd.model.atoms import EQUALITY, TASK, Atom, fresh, shape
from ebpd.scope.engines.tvla_encoding import Predicate
from ebpd.verifying.consequences import consequence
from ebpd.verifying.moves import Transition
from ebpd.verifying.properties import Hazard
from ebpd.verifying.queries import Conjunction, now, terms_of
from ebpd.verifying.tvp_state import Arguments, StateEncoding
from tvla_bridge import names, tvp

ENFORCED = tvp.atom("enforced")  # the constraints apply only where this is 1

Valuation = Callable[[Predicate, Arguments], str]


def tvla_variables(terms: Iterable[str], kind: str) -> dict[str, str]:
    """A TVLA variable for each term. `kind` keeps a step's apart from a formula's."""
    taken: set[str] = set()
    return {t: fresh(names.encode(kind, t.lstrip("?_")), taken) for t in dict.fromkeys(terms)}


def _satisfied(
    state: StateEncoding, query: Conjunction, value: Valuation, free: Iterable[str] = ()
) -> str:
    """That the query, whose terms are TVLA's variables, holds for some objects."""
    conjuncts: list[tuple[str, Sequence[str]]] = [
        (state.has_type(kinds, variable), [variable]) for variable, kinds in query.types.items()
    ]
    for fact, positive in sorted(query.conditions, key=lambda condition: not condition.is_anchor):
        holds = (
            tvp.equal(*fact.args) if fact.name == EQUALITY else value(Predicate.of(fact), fact.args)
        )
        conjuncts.append((holds if positive else tvp.negation(holds), fact.args))
    outer = set(free)
    return tvp.exists([variable for variable in query.terms if variable not in outer], conjuncts)


def _binders(query: Conjunction, free: set[str], bound: Iterable[str] = ()) -> list[str]:
    """`x == x` for each free variable that TVLA would first meet in a negation, where it fails."""
    outer = [condition for condition in query.conditions if free.issuperset(condition.fact.args)]
    negated = terms_of(fact for fact, positive in outer if not positive)
    known = {*bound, *Conjunction(tuple(outer), {}).anchored}
    return [f"{variable} == {variable}" for variable in negated if variable not in known]


def at_start(state: StateEncoding, formula: Conjunction, assumed: Mapping[str, Hazard]) -> str:
    formula = formula.bind(tvla_variables(formula.terms, "w"))
    same, _ = consequence(formula.literals, assumed)
    return tvp.FALSE if same is None else _satisfied(state, formula.bind(same), state.value)


class Transformer:
    """The variables of the effects, and the task's arguments, are free in the precondition.

    It focuses on its preconditions of the `constrained` predicates, for TVLA to draw consequences.
    """

    def __init__(
        self, state: StateEncoding, move: Transition, constrained: Collection[Predicate]
    ) -> None:
        self._state, self._constrained = state, constrained
        variables = tvla_variables([*move.query.terms, *move.changed], "v")
        self._query, self._effects = move.query.bind(variables), move.effects.bind(variables)
        fixed = [fact.args[0] for fact, _ in self._query.conditions if fact.tag == TASK]
        self._free = {*fixed, *(variables[term] for term in move.changed)}
        layout = state.layout
        sharpened = terms_of(f for f, _ in move.query.conditions if Predicate.of(f) in constrained)
        several = [
            variables[term]
            for term in move.changed
            if term in sharpened or layout.ranges.of(move.query, term) & layout.start.summaries
        ]
        self.markers = {f"marker{number}": name for number, name in enumerate(several, 1)}

    def choose(self, name: str, title: str) -> str:
        updates = {}
        for marker, variable in self.markers.items():
            query = self._query.bind({variable: "v1"})
            types = {v: kinds for v, kinds in query.types.items() if v in (*query.terms, "v1")}
            fits = _satisfied(self._state, query._replace(types=types), self._state.value, ["v1"])
            # TVLA fails on an update that is a conjunction without the variable of its head.
            limits = [*_binders(query, {"v1"}), fits] if tvp.mentions(fits, "v1") else []
            updates[tvp.atom(marker, ["v1"])] = tvp.conjunction([*limits, tvp.UNKNOWN])
        return tvp.action(name, f"choose for {title}", updates=updates)

    def apply(self, name: str, title: str, flags: Mapping[str, str]) -> str:
        marked = [tvp.atom(marker, [variable]) for marker, variable in self.markers.items()]
        updates = dict(self._updates())
        updates |= {tvp.atom(flag): formula for flag, formula in flags.items()}
        updates |= {tvp.atom(marker, ["v1"]): tvp.FALSE for marker in self.markers}
        if self._constrained:
            marked.append(ENFORCED)
            updates[ENFORCED] = tvp.UNKNOWN
        precondition = tvp.conjunction([*marked, self.precondition])
        return tvp.action(name, title, [*marked, *self._focus()], precondition, updates)

    def _focus(self) -> Iterator[str]:
        """Only between objects that are singled out, as TVLA cannot focus between summaries."""
        state, markers = self._state, {name: marker for marker, name in self.markers.items()}
        for fact, _ in self._query.conditions:
            if (predicate := Predicate.of(fact)) in self._constrained:
                holder = state.layout.holder(predicate)
                kept = state.kept(holder, fact.args)
                if len(kept) == len(markers.keys() & kept):
                    marked = [tvp.atom(markers[name], [name]) for name in kept]
                    yield tvp.conjunction([*marked, state.atom(holder, fact.args)])

    @property
    def precondition(self) -> str:
        holds = _satisfied(self._state, self._query, self._state.value, self._free)
        return tvp.conjunction([*_binders(self._query, self._free, self.markers.values()), holds])

    def _updates(self) -> Iterator[tuple[str, str]]:
        state = self._state
        for predicate in sorted({Predicate.of(now(atom)) for atom in self._effects.atoms}):
            if state.is_stored(predicate):
                places = state.places(predicate)
                before = state.stored(predicate, places)
                added = self._hits(predicate, places, self._effects.adds)
                kept = self._kept(predicate, places, before)
                yield before, tvp.disjunction([*added, kept])
                doubtful = self._hits(predicate, places, self._effects.doubtful)
                causes = [tvp.conjunction([hit, before]) for hit in doubtful]
                for number, hit in enumerate(added):
                    causes.append(tvp.conjunction([hit, tvp.disjunction([kept, *added[:number]])]))
                if causes and predicate in state.layout.merged:
                    extra = state.extra(predicate, places)
                    perhaps = tvp.conjunction([tvp.disjunction(causes), tvp.UNKNOWN])
                    yield extra, tvp.disjunction([extra, perhaps])

    def _hits(self, predicate: Predicate, arguments: Arguments, atoms: Iterable[Atom]) -> list[str]:
        """For each of the atoms that has the predicate, that it is the fact in inquiry."""
        own = [atom for atom in sorted(atoms) if Predicate.of(now(atom)) == predicate]
        return [self._state.same(predicate, arguments, atom.args) for atom in own]

    def _kept(self, predicate: Predicate, arguments: Arguments, before: str) -> str:
        deleted = self._hits(predicate, arguments, self._effects.deletes + self._effects.doubtful)
        return tvp.conjunction([before, tvp.negation(tvp.disjunction(deleted))])

    def _outcome(self, predicate: Predicate, arguments: Arguments) -> str:
        """A fact's value after the move, given that the precondition held before it."""
        state = self._state
        known: dict[bool, list[str]] = {True: [], False: []}
        for fact, positive in self._query.conditions:
            if Predicate.of(fact) == predicate and self._free.issuperset(fact.args):
                known[positive].append(state.same(predicate, arguments, fact.args))
        true = tvp.disjunction([*known[True], state.stored(predicate, arguments)])
        before = tvp.conjunction([true, tvp.negation(tvp.disjunction(known[False]))])
        doubtful = tvp.disjunction(self._hits(predicate, arguments, self._effects.doubtful))
        return tvp.disjunction(
            [
                *self._hits(predicate, arguments, self._effects.adds),
                self._kept(predicate, arguments, before),
                tvp.conjunction([doubtful, before, tvp.UNKNOWN]),
                state.extra(predicate, arguments),
            ]
        )

    def breaks(self, formula: Conjunction, constraints: Mapping[str, Hazard]) -> str:
        """That the formula holds after the move, and that the move made one of its literals so."""
        formula = formula.bind(tvla_variables(formula.terms, "w"))
        effects, cases = self._effects, list[str]()
        for fact, positive in formula.conditions:
            for atom in sorted(effects.adds if positive else effects.deletes + effects.doubtful):
                if Predicate.of(now(atom)) == Predicate.of(fact):
                    binding = dict(zip(fact.args, atom.args, strict=True))
                    query = formula.bind(binding)
                    cases += self._cases(query, constraints)
        return tvp.disjunction(cases)

    def _cases(self, formula: Conjunction, constraints: Mapping[str, Hazard]) -> Iterator[str]:
        """A literal that the move cannot make true held before it, where the constraints apply."""
        made = {(shape(atom), positive) for atom, positive in self._effects.literals}
        before = [each for each in formula.literals if (shape(each[0]), each[1]) not in made]
        same, used = consequence(before + self._query.literals, constraints, self._free)
        if used:
            holds = _satisfied(self._state, formula, self._outcome, self._free)
            yield tvp.conjunction([tvp.disjunction(map(tvp.atom, used)), holds])
        if same is not None:
            yield _satisfied(self._state, formula.bind(same), self._outcome, self._free)
