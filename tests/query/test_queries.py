from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ebpd.query.effort import Deadline, Effort, ExhaustedError
from ebpd.query.joins import SAME, Condition
from ebpd.query.query import Query
from ebpd.query.relation import Relation

OBJECTS, VARIABLES = "abc", ("?x", "?y", "?z")
RANK = {name: number for number, name in enumerate(OBJECTS)}
ARITIES = (0, 1, 2, 2, 3)

facts = st.sampled_from([(n, f) for n, k in enumerate(ARITIES) for f in product(OBJECTS, repeat=k)])
terms = st.lists(st.sampled_from([*VARIABLES, "a"]), min_size=3, max_size=3)
literals = st.tuples(st.integers(0, len(ARITIES)), terms, st.sampled_from([True, True, False]))


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(st.lists(literals, max_size=5), st.lists(st.lists(facts, max_size=30), max_size=4))
def test_a_query_agrees_with_enumeration_as_the_state_changes(wanted, rounds):
    relations = [Relation(str(number), RANK) for number in range(len(ARITIES))]
    conditions = [
        Condition([*relations, SAME][n], tuple(own[: (*ARITIES, 2)[n]]), sign)
        for n, own, sign in wanted
    ]
    query = Query(
        conditions,
        (),
        VARIABLES,
        lambda: Relation("all", RANK, zip(OBJECTS)),
        Effort(0, Deadline()),
    )
    for flips in rounds:
        for number, fact in flips:
            relations[number].toggle(fact)
        expected = set()
        for row in product(OBJECTS, repeat=3):
            value = dict(zip(VARIABLES, row, strict=True), a="a").get
            if all(
                (tuple(map(value, own)) in getattr(r, "facts", r)) == s for r, own, s in conditions
            ):
                expected.add(row)
        assert query.first() in (expected or {None})
        assert set(query.rows()) == expected


def haystack(size):
    rank = {str(number): number for number in range(size)}
    every = Relation("every", rank, zip(rank))
    hay = Relation("hay", rank, zip(list(rank)[:-1]))
    effort = Effort(0, Deadline())
    return Query(
        [Condition(every, ("?x",)), Condition(hay, ("?x",), False)],
        (),
        ("?x",),
        lambda: every,
        effort,
    ), effort


def test_a_bounded_call_gives_up_and_a_full_one_carries_on_from_there():
    query, effort = haystack(50_000)
    assert query.first(bounded=True) is None
    assert query.gave_up
    assert query.first() == ("49999",)
    assert query.first() == ("49999",)
    assert effort.spent < 50_010


def test_a_slow_query_is_given_a_better_order():
    rooms, cups = [f"r{n}" for n in range(50)], [f"c{n}" for n in range(1000)]
    rank = {name: number for number, name in enumerate(rooms + cups)}
    room = Relation("room", rank, zip(rooms))
    wanted = Relation("wanted", rank, zip(cups, rooms * 20, strict=True))
    lies = Relation("lies", rank, [(cup, rooms[-1]) for cup in cups])
    parts = [(room, ("?a",)), (room, ("?b",)), (lies, ("?c", "?a")), (wanted, ("?c", "?b"))]
    effort = Effort(0, Deadline())
    query = Query(
        [Condition(*part) for part in parts], (), ("?a", "?b", "?c"), lambda: room, effort
    )
    rows, greedy = set(query.rows()), effort.spent
    assert set(query.rows()) == rows
    assert len(rows) == 1000
    assert effort.spent - greedy < greedy / 10


def test_work_is_bounded():
    query, effort = haystack(100)
    effort.limit = 50
    with pytest.raises(ExhaustedError):
        query.first()
