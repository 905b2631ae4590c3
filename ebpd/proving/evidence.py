"""What a schema still tells of its demonstration. It guides the search; no proof uses it."""

from ebpd.model.atoms import END, END_NOT, INIT, STATIC, Atom, KeyProperty, Literal, Shape
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.schema import ACYCLIC, FUNCTIONAL, INJECTIVE, Schema


class Evidence:
    def __init__(self, schema: Schema, hierarchy: Hierarchy) -> None:
        self._scope, self._parent = schema.scope, hierarchy.parent_fact
        self._facts = self._scope.definite | self._scope.maybe if self._scope else frozenset()
        # For a binary predicate under a tag: the position whose object fixed the other.
        self.keys = sorted(
            (tag, name, int(kind == INJECTIVE))
            for kind, tag, name in schema.invariants
            if kind in (FUNCTIONAL, INJECTIVE)
        )
        self.started = {fact.name for each in schema.demonstrations for fact in each.init}
        self.prepared: set[str] = set()  # the predicates of which earlier stages add facts
        self.acyclic = {
            name for kind, tag, name in schema.invariants if (kind, tag) == (ACYCLIC, STATIC)
        }

    @property
    def goals(self) -> list[KeyProperty]:
        return sorted(fact for fact in self._facts if fact.tag in (END, END_NOT))

    def was_goal(self, goal: Literal) -> bool:
        parent, tag = self._parent(goal.atom), KeyProperty.of_goal(goal).tag
        return any(parent and (fact.tag, fact.name) == (tag, parent.name) for fact in self._facts)

    def never_held(self, fact: Atom) -> bool:
        """No fact of the predicate was there at the start, although the scope would show it."""
        names = {each.name for each in self._facts if each.tag in (INIT, STATIC)}
        parent = self._parent(fact)
        return bool(self._scope and parent and parent.name not in {*names, *self.prepared})

    def only_stayed(self, goal: Literal) -> bool:
        """There were such goals, and all seem to have held from the start."""
        own = [each for each in self.goals if (each.name, each.tag) == (goal.atom.name, END)]
        held = all(each._replace(tag=INIT) in self._facts for each in own)
        return bool(own) and goal.positive and held and not any(len(each.args) > 1 for each in own)

    def had_several(self, predicate: Shape, key: tuple[int, ...]) -> bool:
        """At the start, it seems, two facts of the predicate agreed at these positions."""
        name, arity = predicate
        facts = [each for each in self._facts if (each.tag, each.name) == (INIT, name)]
        if arity == 2 and facts:
            return (INIT, name, *key) not in self.keys
        many = self._scope.summaries if self._scope else ()
        return arity == 1 and (len(facts) > 1 or any(n in many for f in facts for n in f.args))

    def held_together(self, first: str, second: str) -> bool:
        """Some object had both of these unary static facts."""
        return any(
            fact._replace(name=second) in self._facts for fact in self._facts if fact.name == first
        )
