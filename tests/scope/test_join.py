"""The join of scopes holds their members, for all three engines."""

import random
from dataclasses import replace
from itertools import permutations, product

import pytest

from ebpd.errors import InputError
from ebpd.model.atoms import END, INIT, STATIC, TASK, TYPE, Atom, KeyProperty
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.scope.canonical import blur
from ebpd.scope.embedding import ambiguity, embeds
from ebpd.scope.engines.engine import NativeEngine
from ebpd.scope.engines.z3_embedding import decide
from ebpd.scope.join import can_be_stored, join
from ebpd.scope.key_properties import task_in
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text

SEEDS = range(30)
PREDICATES = [
    (INIT, "flag", 0),
    (STATIC, "red", 1),
    (INIT, "open", 1),
    (END, "done", 1),
    (INIT, "on", 2),
    (STATIC, "between", 3),
]


def demonstration(rng, types=("box", "room")):
    """A task of one argument, and some more objects of each type."""
    objects = {"o": types[0]} | {f"{t}{i}": t for t in types for i in range(rng.randint(1, 3))}
    facts = {KeyProperty(TYPE, kind, (name,)) for name, kind in objects.items()}
    for tag, name, arity in PREDICATES:
        odds = rng.choice([0, 0.5, 1] if arity < 2 else [0, 0.03, 1] if arity == 2 else [0, 0.02])
        tuples = product(objects, repeat=arity)
        facts |= {KeyProperty(tag, name, args) for args in tuples if rng.random() < odds}
    return Structure(frozenset(objects), frozenset({*facts, KeyProperty(TASK, "1", ("o",))}))


def case(seed):
    rng = random.Random(seed)
    shown = [demonstration(rng) for _ in range(rng.randint(2, 3))]
    return shown, [blur(each) for each in shown]


def with_a_twin(structure, one):
    facts = {
        fact._replace(args=args)
        for fact in structure.definite
        for args in product(*[[n, "twin"] if n == one else [n] for n in fact.args])
    }
    return Structure(structure.nodes | {"twin"}, frozenset(facts))


def questions(seed):
    """The demonstrations, and problems that differ from them by one object or one fact."""
    shown, scopes = case(seed)
    larger = [with_a_twin(each, "box0") for each in shown]
    flipped = {KeyProperty(INIT, "open", ("room0",))}
    changed = [replace(each, definite=each.definite ^ flipped) for each in shown]
    return [*shown, *larger, *changed], scopes


@pytest.mark.parametrize("seed", SEEDS)
def test_a_member_of_any_scope_is_in_the_join_and_z3_agrees(seed):
    problems, scopes = questions(seed)
    joined = join(scopes)
    assert not ambiguity(joined)
    for problem in problems:
        inside = embeds(blur(problem), joined)
        assert inside == decide(problem, joined).embeds
        assert inside or not any(embeds(problem, scope) for scope in scopes)


def test_tvla_agrees(tvla):
    pairs = []
    for seed in SEEDS[:12]:
        problems, scopes = questions(seed)
        joined = join(scopes, "tvla")
        assert joined == join(scopes)
        pairs += [(problem, joined) for problem in problems]
    answers = tvla.embeds(pairs)
    assert answers == NativeEngine().embeds(pairs) and set(answers) == {True, False}


@pytest.mark.parametrize("seed", SEEDS)
def test_order_and_repetition_change_nothing(seed):
    _, scopes = case(seed)
    (joined,) = {join(order) for order in permutations(scopes)}
    assert join([scopes[0], scopes[0]]) == scopes[0]
    assert join([joined, joined]) == joined == join([joined, scopes[0]])


@pytest.mark.parametrize("seed", SEEDS)
def test_the_task_keeps_its_node_and_the_join_reads_back(seed):
    joined = join(case(seed)[1])
    task = task_in(joined, "tidy")
    assert len(task.args) == 1 and task.args[0] not in joined.summaries
    assert can_be_stored(joined)
    schema = Schema(task, joined, ())
    assert files.parse(to_text(schema), "text", None) == schema


def test_a_problem_that_mixes_two_demonstrations_is_in_the_join():
    def shelf(**goals):
        facts = (KeyProperty(END, goal, (name,)) for name, goal in goals.items())
        return Structure(frozenset(goals), frozenset(facts))

    joined = join([blur(shelf(a="cold", b="cold")), blur(shelf(a="dry", b="dry"))])
    assert embeds(shelf(a="cold", b="dry", c="dry"), joined)
    assert not embeds(shelf(a="cold", b="wet"), joined)


def test_a_type_that_one_scope_lacks_is_joined_but_cannot_be_stored():
    rng = random.Random(0)
    shown = [demonstration(rng), demonstration(rng, ("box", "room", "key"))]
    joined = join([blur(each) for each in shown])
    assert all(decide(each, joined).embeds for each in shown)
    assert not can_be_stored(joined) and task_in(joined, "t") != Atom("t")


def test_nothing_holds_both_no_objects_and_some():
    empty = Structure(frozenset(), frozenset())
    flagged = replace(empty, definite=frozenset({KeyProperty(INIT, "flag", ())}))
    assert join([empty, flagged]).maybe == flagged.definite
    with pytest.raises(InputError, match="all have nodes"):
        join([empty, case(0)[1][0]])
