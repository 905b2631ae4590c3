"""The state of a schema's analysis in TVLA's terms: declarations, atoms and structures."""

from collections.abc import Iterable, Iterator, Sequence

from ebpd.model.atoms import INIT, STATIC, TYPE, KeyProperty, fresh
from ebpd.model.structure import Structure
from ebpd.scope.engines.tvla_encoding import Predicate, Vocabulary
from ebpd.scope.names import canonical_names, variables_for
from ebpd.verifying.queries import NOW
from ebpd.verifying.tvp_layout import Layout
from tvla_bridge import tvp, tvs

# `is N` holds of the objects of the scope's node N. Where a fact of p can be the parent of
# several concrete facts, `now p` follows one of them, and `extra p` is 1/2 if there may be more.
IS, EXTRA = "is", "extra"

Arguments = Sequence[str | None]  # TVLA's variables; None is the object that a place is fixed to


class StateEncoding:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self._fixed = {predicate: layout.fixed[predicate] for predicate in layout.stored}
        for predicate in sorted(layout.merged.intersection(layout.stored)):
            self._fixed[predicate._replace(tag=EXTRA)] = layout.fixed[predicate]
        named = layout.others.union(
            *(places.values() for places in self._fixed.values()),
            *(nodes for predicate in layout.unknown for nodes in layout.ranges.places(predicate)),
        )
        taken: set[str] = set()
        self._marks = {n: Predicate(IS, fresh(n.lstrip("?_"), taken), 1) for n in sorted(named)}
        self._fixed |= {mark: {} for mark in self._marks.values()}
        self._vocabulary = Vocabulary(self._fixed)
        self._identifiers = self._vocabulary.identifiers

    def is_stored(self, predicate: Predicate) -> bool:
        return predicate in self._fixed

    def places(self, predicate: Predicate) -> Arguments:
        """The arguments of a stored predicate in its declaration and its updates."""
        free = iter(tvp.variables(predicate.arity))
        return [None if i in self._fixed[predicate] else next(free) for i in range(predicate.arity)]

    def same(self, predicate: Predicate, ours: Arguments, theirs: Sequence[str]) -> str:
        """That two lists of arguments are the same objects."""
        return tvp.conjunction(
            tvp.equal(one, other) if one else self._is(self._fixed[predicate][position], other)
            for position, (one, other) in enumerate(zip(ours, theirs, strict=True))
        )

    def _is(self, node: str, variable: str) -> str:
        return tvp.atom(self._identifiers[self._marks[node]], [variable])

    def value(self, predicate: Predicate, arguments: Arguments) -> str:
        parts = [self.stored(predicate, arguments), self.extra(predicate, arguments)]
        return tvp.disjunction(parts)

    def extra(self, predicate: Predicate, arguments: Arguments) -> str:
        if predicate not in self.layout.merged:
            return tvp.FALSE
        own = predicate._replace(tag=EXTRA)
        return self.stored(own if self.is_stored(own) else predicate, arguments)

    def stored(self, predicate: Predicate, arguments: Arguments) -> str:
        predicate = self.layout.holder(predicate)
        given = {position: name for position, name in enumerate(arguments) if name}
        if not self.is_stored(predicate):
            places = self.layout.ranges.places(predicate)
            within = [self._among(places[position], name) for position, name in given.items()]
            return tvp.conjunction([*within, tvp.UNKNOWN])
        fixed = self._fixed[predicate]
        guards = [self._is(fixed[i], name) for i, name in given.items() if i in fixed]
        return tvp.conjunction([*guards, self.atom(predicate, arguments)])

    def atom(self, predicate: Predicate, arguments: Arguments) -> str:
        """A stored predicate's atom, without the arguments in its fixed places."""
        return tvp.atom(self._identifiers[predicate], self.kept(predicate, arguments))

    def kept(self, predicate: Predicate, arguments: Arguments) -> list[str]:
        fixed = self._fixed[predicate]
        return [name for i, name in enumerate(arguments) if name and i not in fixed]

    def carriers(self, predicate: Predicate) -> list[Predicate]:
        """The stored predicates, any of which makes a fact true. Empty if it is unknown."""
        both = [self.layout.holder(predicate), predicate._replace(tag=EXTRA)]
        return [each for each in both if self.is_stored(each)]

    def fixing(self, predicate: Predicate, arguments: Sequence[str]) -> str:
        """That the arguments in its fixed places are the objects that belong there."""
        return tvp.conjunction(self._is(n, arguments[i]) for i, n in self._fixed[predicate].items())

    def _among(self, nodes: Iterable[str], variable: str) -> str:
        return tvp.disjunction(self._is(node, variable) for node in sorted(nodes))

    def has_type(self, kinds: Iterable[str], variable: str) -> str:
        types = [Predicate(TYPE, kind, 1) for kind in sorted(kinds)]
        known = [self.value(kind, [variable]) for kind in types if self.is_stored(kind)]
        return tvp.disjunction([*known, self._among(self.layout.others, variable)])

    def declarations(self) -> Iterator[str]:
        for predicate, identifier in self._identifiers.items():
            arity = predicate.arity - len(self._fixed[predicate])
            changes = predicate.tag == EXTRA or predicate in self.layout.changed
            quiet = changes and arity < 2 and predicate not in self.layout.watched
            line = tvp.predicate(identifier, arity, ["nonabs"] if quiet else [])
            yield tvp.noted(line, self._meaning(predicate))

    def _meaning(self, predicate: Predicate) -> str:
        if predicate.tag == IS:
            (node,) = (node for node, mark in self._marks.items() if mark == predicate)
            return (
                "v1 is in no fact at the start" if node in self.layout.others else f"v1 is {node}"
            )
        terms = [n or self._fixed[predicate][i] for i, n in enumerate(self.places(predicate))]
        if predicate.tag == EXTRA:
            return f"({' '.join([predicate.name, *terms])}) may hold by a further concrete fact"
        return predicate.meaning(terms)

    def first(self) -> tvs.Structure:
        """The scope, with the state that its problems start in."""
        start = self.layout.start
        marks = {KeyProperty(IS, mark.name, (node,)) for node, mark in self._marks.items()}
        extra = {f._replace(tag=EXTRA) for f in start.definite | start.maybe if f.tag == NOW}
        definite, maybe = (
            frozenset(fact for fact in facts if self.is_stored(Predicate.of(fact)))
            for facts in (start.definite | marks, start.maybe | extra)
        )
        stored = Structure(start.nodes, definite, maybe, start.summaries)
        return self._vocabulary.encode(stored, self._fixed)

    def decode(self, structure: tvs.Structure) -> Structure:
        """One of TVLA's structures, as the problem that is left: `init` is the current state."""
        predicates = {identifier: predicate for predicate, identifier in self._identifiers.items()}
        holders = {predicates.get(fact.predicate): fact.nodes for fact in structure.true}

        def restored(facts: Iterable[tvs.Fact]) -> Iterator[KeyProperty]:
            for identifier, nodes in facts:
                predicate = predicates.get(identifier)
                if predicate and self._is_shown(predicate):
                    args = list(nodes)
                    for position, node in self._fixed[predicate].items():
                        args.insert(position, holders[self._marks[node]][0])
                    tag = INIT if predicate.tag in (NOW, EXTRA) else predicate.tag
                    yield KeyProperty(tag, predicate.name, tuple(args))

        definite = frozenset(restored(structure.true))
        maybe = frozenset(restored(structure.unknown)) - definite
        state = Structure(structure.nodes, definite, maybe, structure.summaries)
        traits, taken = canonical_names(state), set[str]()
        variables = variables_for(traits.values())
        ordered = sorted(state.nodes, key=lambda node: (len(node), node))
        return state.renamed({node: fresh(variables[traits[node]], taken) for node in ordered})

    def _is_shown(self, predicate: Predicate) -> bool:
        if predicate.tag in (STATIC, INIT):
            return not self.is_stored(predicate._replace(tag=NOW))
        return predicate.tag != IS
