from hypothesis import given, settings
from hypothesis import strategies as st

from ebpd.learning.loops import choose, fold, repeats
from ebpd.learning.suffixes import Prefixes, suffix_array

strings = st.lists(st.integers(0, 2), max_size=30)
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)


def squares(symbols):
    """Every (start, period) at which a stretch is followed by its copy."""
    return {
        (start, period)
        for period in range(1, len(symbols))
        for start in range(len(symbols) - 2 * period + 1)
        if symbols[start : start + period] == symbols[start + period : start + 2 * period]
    }


@seeded
@given(strings)
def test_the_suffix_array_is_sorted(symbols):
    assert suffix_array(symbols) == sorted(range(len(symbols)), key=lambda i: symbols[i:])


@seeded
@given(strings)
def test_repeats_are_exactly_those_of_brute_force(symbols):
    found = {
        (position, period)
        for start, stop, period in repeats(symbols)
        for position in range(start, stop - 2 * period + 1)
    }
    assert found == squares(symbols)


@seeded
@given(strings)
def test_chosen_repeats_are_disjoint_and_leave_none_over(symbols):
    end = 0
    for start, stop, period in choose(symbols):
        assert start >= end
        assert not squares(symbols[end:start])
        assert stop - start >= 2 * period
        assert symbols[start : stop - period] == symbols[start + period : stop]
        end = stop
    assert not squares(symbols[end:])


def test_nlcp_stops_where_the_copies_would_overlap():
    prefixes = Prefixes([0, 1, 0, 1, 0, 1, 2])
    assert (prefixes.lcp(0, 2), prefixes.nlcp(0, 2)) == (4, 2)
    assert prefixes.is_cnlcp(0, 2)
    assert not prefixes.is_cnlcp(0, 4)


def test_a_loop_takes_in_a_neighbour_that_it_covers():
    symbols = [3, 1, 0, 0, 1, 0, 0, 1, 1, 2]
    parts = fold(symbols, [False] * 10, [False] * 10)
    assert parts == [([0], False), (list(range(1, 9)), True), ([9], False)]
