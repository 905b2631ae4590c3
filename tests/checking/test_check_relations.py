"""Members of scopes and relations between scopes, held to enumeration."""

import random
from collections import Counter
from dataclasses import replace
from itertools import chain, combinations, product

from ebpd.checking.members import random_member, small_member
from ebpd.checking.scope_relations import ScopeRelation, compare
from ebpd.model.atoms import KeyProperty
from ebpd.model.schema import ACYCLIC, FUNCTIONAL, INJECTIVE, Invariant
from ebpd.model.structure import Structure
from ebpd.scope.canonical import blur
from ebpd.scope.embedding import ambiguity, embeds
from ebpd.scope.engines.smt import Constraints, at_most_one, either, negation


def fact(name, *args):
    return KeyProperty("init", name, args)


def facts_over(nodes):
    pairs = product(nodes, repeat=2)
    return [fact("u", node) for node in nodes] + [fact("b", *pair) for pair in pairs]


def subsets(items):
    return chain.from_iterable(combinations(items, size) for size in range(len(items) + 1))


def random_scope(rng):
    while True:
        nodes = [f"?n{i}" for i in range(rng.randint(1, 2))]
        values = {each: rng.choice("01???") for each in facts_over(nodes)}
        scope = Structure(
            frozenset(nodes),
            frozenset(each for each, value in values.items() if value == "1"),
            frozenset(each for each, value in values.items() if value == "?"),
            frozenset(node for node in nodes if rng.random() < 0.7),
        )
        if not ambiguity(scope):
            return scope


def test_relations_agree_with_every_problem_of_up_to_three_objects():
    shapes = {
        blur(Structure(frozenset(names), frozenset(true)))
        for names in ("a", "ab", "abc")
        for true in subsets(facts_over(names))
        if {name for each in true for name in each.args} == set(names)
    }
    rng, seen = random.Random(2), Counter()
    scopes = [random_scope(rng) for _ in range(14)]
    held = {scope: {shape for shape in shapes if embeds(shape, scope)} for scope in scopes}
    for first, second in product(scopes[:8], scopes):
        found = compare(first, second)
        ours, theirs = held[first], held[second]
        seen[found.relation] += 1
        assert bool(found.common) == bool(ours & theirs)
        if not found.common:
            assert found.core or not ours
            continue
        assert embeds(found.common, first) and embeds(found.common, second)
        assert bool(found.only_first) == bool(ours - theirs)
        assert bool(found.only_second) == bool(theirs - ours)
        if found.only_first:
            assert embeds(found.only_first, first) and not embeds(found.only_first, second)
    assert seen.keys() == set(ScopeRelation)


def summary(definite=(), maybe=()):
    return Structure(frozenset(["?x"]), frozenset(definite), frozenset(maybe), frozenset(["?x"]))


def test_the_bound_grows_with_the_nodes_that_one_summary_must_fill():
    loose = summary(maybe=[fact("u", "?x"), fact("v", "?x")])
    marks = [fact("u", "?a"), fact("v", "?b"), fact("u", "?c"), fact("v", "?c")]
    found = compare(loose, Structure(frozenset(["?a", "?b", "?c"]), frozenset(marks)))
    assert (found.relation, found.bound, len(found.common.nodes)) == (ScopeRelation.CONTAINS, 3, 3)


def test_scopes_that_differ_only_in_names_are_equal():
    scope = summary([fact("u", "?x")], [fact("t", "?x", "?x", "?x")])
    assert compare(scope, scope.renamed({"?x": "?y"})).relation is ScopeRelation.EQUAL


CHAIN = summary([fact("u", "?x")], [fact("b", "?x", "?x")])
ORDERLY = [Invariant(kind, "init", "b") for kind in (FUNCTIONAL, INJECTIVE, ACYCLIC)]


def test_random_members_are_varied_and_keep_the_invariants():
    rng = random.Random(3)
    members = {random_member(CHAIN, ORDERLY, 4, rng) for _ in range(25)}
    assert len(members) > 8
    for member in members:
        pairs = [each.args for each in member.definite if each.name == "b"]
        assert embeds(member, CHAIN)
        assert len(pairs) == len({a for a, _ in pairs}) == len({b for _, b in pairs})
        onward, reached = dict(pairs), member.nodes
        for _ in member.nodes:
            reached = {onward[name] for name in reached if name in onward}
        assert not reached


def test_a_scope_that_contradicts_its_invariants_is_empty():
    looped = replace(CHAIN, definite=CHAIN.definite | CHAIN.maybe, maybe=frozenset())
    assert len(small_member(looped, []).member.nodes) == 1
    assert small_member(looped, ORDERLY) == (None, 3, ("(init b) must be acyclic",))


def test_a_scope_is_empty_only_if_it_has_no_member_of_any_size():
    """Each of five objects needs a partner of its own, from one node."""
    owners = [f"?o{i}" for i in range(5)]
    kinds = [KeyProperty("type", node[1:], (node,)) for node in owners]
    nodes, links = frozenset(["?x", *owners]), frozenset(fact("b", o, "?x") for o in owners)
    scope = Structure(nodes, frozenset([fact("u", "?x"), *kinds]), links, frozenset(["?x"]))
    member, bound, _ = small_member(scope, ORDERLY)
    assert (len(member.nodes), bound) == (10, 5)
    assert small_member(replace(scope, summaries=frozenset()), ORDERLY).member is None


def test_no_member_has_a_goal_and_its_negation():
    goals = [KeyProperty(tag, "u", ("?x",)) for tag in ("end", "end-not")]
    member, _, core = small_member(summary(goals), [])
    assert member is None and "no goal asks for both (u ?x)" in core[0]


def test_each_preference_is_met_that_the_earlier_ones_leave_possible():
    constraints = Constraints()
    a, b, c, d = (constraints.symbol() for _ in range(4))
    constraints.require(at_most_one([a, b]))
    constraints.require(either([negation(b), negation(c)]))
    true = constraints.solve([a, b, c, negation(a), negation(d), d]).true
    assert true & {a, b, c, d} == {a, c}
