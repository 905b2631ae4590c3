"""The members of a scope, up to a number of objects on each node, as constraints for Z3."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import pairwise, product
from random import Random
from typing import NamedTuple

from ebpd.model.atoms import (
    END,
    END_NOT,
    EQUALITY,
    INIT,
    STATIC,
    TASK,
    TYPE,
    KeyProperty,
    Literal,
    fresh,
)
from ebpd.model.schema import ACYCLIC, FUNCTIONAL, Invariant
from ebpd.model.structure import Structure
from ebpd.scope.engines.smt import Constraints, at_most_one, both, either, implies, negation

# The most objects on a summary node, unless a scope has no member that small.
USUAL_BOUND = 3
# The chance that a drawn member is asked to have a fact that the scope leaves open.
_DENSITIES = (0.5, 0.8, 1.0)
# The chance that it is asked to have no fact at all where the scope has one value of 1/2.
_OMISSION = 0.1


class Members:
    """A Boolean for each object that may exist, and for each fact that may hold.

    Every model is a 2-valued structure that embeds in the scope. A summary node takes from one
    object up to `most`, unless it is a task argument.
    """

    def __init__(self, scope: Structure, most: int) -> None:
        self.constraints = Constraints()
        self.scope = scope
        several = scope.summaries - {fact.args[0] for fact in scope.definite if fact.tag == TASK}
        taken: set[str] = set()
        self.objects = {
            node: [fresh(f"{node[1:]}-{i}", taken) for i in range(1, most + 1)]
            if node in several
            else [fresh(node[1:], taken)]
            for node in sorted(scope.nodes)
        }
        self.exists = {o: self.constraints.symbol() for own in self.objects.values() for o in own}
        for own in self.objects.values():
            self.constraints.require(self.exists[own[0]])
            for earlier, later in pairwise(own):
                self.constraints.require(implies(self.exists[later], self.exists[earlier]))
        self.holds: dict[KeyProperty, str] = {}
        for image in sorted(scope.definite | scope.maybe):
            for fact in self.instances(image):
                self.holds[fact] = symbol = self.constraints.symbol()
                exist = both(self.exists[name] for name in fact.args)
                self.constraints.require(implies(symbol, exist))
                if image in scope.definite:
                    self.constraints.require(implies(exist, symbol))

    def instances(self, image: KeyProperty) -> Iterator[KeyProperty]:
        """The facts about objects that fall on a fact of the scope."""
        for names in product(*[self.objects[node] for node in image.args]):
            yield image._replace(args=names)

    @property
    def open_facts(self) -> list[str]:
        """The Booleans of the facts that fall where the scope says 1/2."""
        return [self.holds[f] for image in sorted(self.scope.maybe) for f in self.instances(image)]

    def mentions(self) -> dict[str, str]:
        """For each node, that some fact names each of its objects, as in a problem's universe."""
        uses: dict[str, list[str]] = {name: [] for name in self.exists}
        for fact, symbol in self.holds.items():
            for name in fact.args if fact.tag != TYPE else ():
                uses[name].append(symbol)
        return {
            node: both(implies(self.exists[name], either(uses[name])) for name in own)
            for node, own in self.objects.items()
        }

    def are_problems(self) -> None:
        """Require what the structure of any sensible problem has."""
        for node, named in self.mentions().items():
            reason = f"a problem has only objects that some fact names, also on {node}"
            self.constraints.require(named, reason)
        for image in sorted(self.scope.definite | self.scope.maybe):
            if image.tag == END_NOT:
                clashes = [
                    both([self.holds[fact], self.holds.get(fact._replace(tag=END), "false")])
                    for fact in self.instances(image)
                ]
                reason = f"no goal asks for both {image.literal.atom} and its negation"
                self.constraints.require(negation(either(clashes)), reason)

    def keep(self, invariants: Iterable[Invariant]) -> None:
        for kind, tag, name in sorted(invariants):
            pairs = {
                fact.args: symbol
                for fact, symbol in self.holds.items()
                if (fact.tag, fact.name, len(fact.args)) == (tag, name, 2)
            }
            if kind == ACYCLIC:
                rank = {each: self.constraints.symbol("Int") for each in self.exists}
                parts = [implies(s, f"(< {rank[a]} {rank[b]})") for (a, b), s in pairs.items()]
            else:
                groups: dict[str, list[str]] = {}
                for pair, symbol in pairs.items():
                    groups.setdefault(pair[0 if kind == FUNCTIONAL else 1], []).append(symbol)
                parts = [at_most_one(group) for group in groups.values()]
            self.constraints.require(both(parts), f"({tag} {name}) must be {kind}")

    def at_start(self, literal: Literal) -> str:
        """That a literal about objects holds in the first state."""
        (name, args), positive = literal
        true = either(self.holds.get(KeyProperty(t, name, args), "false") for t in (STATIC, INIT))
        if name == EQUALITY:
            true = "true" if args[0] == args[1] else "false"
        return true if positive else negation(true)

    def has_open_goal(self) -> str:
        """That some goal does not hold at the start."""
        unmet = []
        for fact, symbol in self.holds.items():
            if fact.tag in (END, END_NOT):
                unmet.append(both([symbol, self.at_start(fact.literal.negated())]))
        return either(unmet)

    def solve(self, preferences: Sequence[str]) -> tuple[Structure | None, tuple[str, ...]]:
        """A member that meets what preferences it can, or else demands that cannot all be met."""
        true, core = self.constraints.solve(preferences)
        if true is None:
            return None, core
        objects = frozenset(name for name, symbol in self.exists.items() if symbol in true)
        return Structure(objects, frozenset(f for f, s in self.holds.items() if s in true)), ()

    def smallest(self) -> tuple[Structure | None, tuple[str, ...]]:
        """`solve`, with a preference for few objects, then for few facts."""
        return self.solve([*map(negation, [*self.exists.values(), *self.open_facts])])

    def random_sizes(self, rng: Random) -> list[str]:
        """Preferences for a drawn number of objects on each node."""
        sizes = []
        for own in self.objects.values():
            size = rng.randint(1, len(own))
            symbols = [self.exists[name] for name in own]
            sizes += [*symbols[:size], *map(negation, symbols[size:])]
        return sizes


class SmallMember(NamedTuple):
    """A member with up to `bound` objects on a summary node.

    If there is none, there is none of any size, and `core` has demands that cannot all be met.
    """

    member: Structure | None
    bound: int
    core: tuple[str, ...] = ()


def small_member(scope: Structure, invariants: Collection[Invariant]) -> SmallMember:
    """A member that keeps the invariants, under the least bound from the usual one upwards."""
    for bound in range(USUAL_BOUND, max(USUAL_BOUND, _sufficient_bound(scope)) + 1):
        member, core = keeping(scope, invariants, bound).smallest()
        if member:
            break
    return SmallMember(member, bound, core)


def _sufficient_bound(scope: Structure) -> int:
    """If the scope has any member, it has one with this many objects on a node at most.

    Keep one object of each node, and the objects of one fact that names it. What is left is a
    member too, as removing objects breaks no other demand.
    """
    images = [fact.args for fact in scope.definite | scope.maybe if fact.tag != TYPE]
    named = {fact.args[0] for fact in scope.definite if len(fact.args) == 1 and fact.tag != TYPE}
    needed = Counter(scope.nodes)
    for node in scope.nodes - named:
        partners: Counter[str] = Counter()
        for args in images:
            if node in args:
                partners |= Counter(args) - Counter([node])
        needed += partners
    return max((needed[node] for node in scope.summaries), default=1)


def random_member(
    scope: Structure, invariants: Iterable[Invariant], most: int, rng: Random
) -> Structure | None:
    """A member that keeps the invariants, as near to a random draw as they allow.

    Preferences come in this order: a goal that is still open; the drawn number of objects on each
    node; some fact for most values of 1/2, as the experience had; the drawn value of each fact.
    """
    members = keeping(scope, invariants, most)
    return draw(members, [members.has_open_goal(), *members.random_sizes(rng)], rng)


def possible_goals(scope: Structure, most: int, member: Structure) -> list[list[KeyProperty]]:
    """The goals that the scope allows on a drawn member's objects, by the scope's own facts."""
    members = Members(scope, most)
    return [
        [fact for fact in members.instances(image) if member.nodes.issuperset(fact.args)]
        for image in sorted(scope.definite | scope.maybe)
        if image.tag in (END, END_NOT)
    ]


def with_goal_among(
    scope: Structure,
    invariants: Iterable[Invariant],
    most: int,
    member: Structure,
    goals: Collection[KeyProperty],
    rng: Random,
) -> Structure | None:
    """A member with the objects and the start of a drawn one, and an open goal from `goals`."""
    members = keeping(scope, invariants, most)
    members.constraints.require(members.has_open_goal())
    for name, symbol in members.exists.items():
        members.constraints.require(symbol if name in member.nodes else negation(symbol))
    for fact, symbol in members.holds.items():
        if fact.tag not in (END, END_NOT):
            members.constraints.require(symbol if fact in member.definite else negation(symbol))
        elif fact not in goals:
            members.constraints.require(negation(symbol))
    return draw(members, [], rng)


def keeping(scope: Structure, invariants: Iterable[Invariant], most: int) -> Members:
    members = Members(scope, most)
    members.are_problems()
    members.keep(invariants)
    return members


def draw(members: Members, first: list[str], rng: Random) -> Structure | None:
    resemblance = [
        either(members.holds[fact] for fact in members.instances(image))
        for image in sorted(members.scope.maybe)
    ]
    resemblance = [negation(some) if rng.random() < _OMISSION else some for some in resemblance]
    density = rng.choice(_DENSITIES)
    values = [s if rng.random() < density else negation(s) for s in members.open_facts]
    rng.shuffle(resemblance)
    rng.shuffle(values)
    return members.solve([*first, *resemblance, *values])[0]
